//! What is written down about each habit.

use super::found::FoundHabit;
use crate::features::check::Code;
use crate::text::edit::Replacement;

/// One way in which people write another language in a Koka file.
pub struct Habit {
    /// One sentence on what the author did. It stands in the log and in the manual.
    pub description: &'static str,
    #[cfg_attr(not(test), expect(dead_code, reason = "only the tests read the examples"))]
    pub example: Example,
    /// The code of the finding, which also gives it its words.
    pub code: Code,
    pub strength: Strength,
    /// What the habit looks like, in the language that `pattern.rs` explains.
    pub pattern: &'static str,
    pub repair: Repair,
    pub fix: HabitFix,
}

/// A piece of code with the habit, and the same piece in Koka. Every example is a test.
#[cfg_attr(not(test), expect(dead_code, reason = "only the tests read the examples"))]
pub struct Example {
    pub form: Form,
    /// This has one finding, which comes from this habit.
    pub mistake: &'static str,
    /// This has no finding. If the habit has a fix, it is what the fix makes of the mistake.
    pub mended: &'static str,
}

/// What an example is, and so where in a file it can stand.
#[derive(Clone, Copy)]
pub enum Form {
    /// It has a value, so it can also be a statement, an argument or the result of a rule.
    Expression,
    /// It is one or more statements of a block.
    Statement,
    /// It declares a function, at the top level or in a block.
    Function,
    /// It stands only at the top level.
    Declaration,
    /// It stands at the top level, before the declarations.
    Import,
    /// It is a clause of a handler.
    Clause,
    /// It is a rule of a `match`, with its pattern and its result.
    Rule,
    /// It is the pattern of such a rule.
    Pattern,
    /// It is a type, such as that of a parameter.
    Type,
}

/// How much a repair must achieve before its habit is believed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strength {
    /// The repair need only get past the obstacle, since the line may hold other habits.
    Sure,
    /// Other slips look the same, so the repair must make the whole line parse.
    Likely,
}

/// What is tried in the place of the wrong lexemes, to see whether the parser then gets further.
/// It only has to parse, and the user never sees it.
#[derive(Clone, Copy)]
pub enum Repair {
    /// This text is tried. In it, `x` stands for any name or expression.
    Text(&'static str),
    /// What the message advises is tried, which `advice.rs` works out from the wrong lexemes.
    Advice,
    /// The item is left out at the top level. Elsewhere it becomes a name, so that its block is not left empty.
    WithoutItem,
}

/// What the user is offered in the place of the wrong lexemes. Unlike a repair, it is what the author meant.
#[derive(Clone, Copy)]
pub enum HabitFix {
    /// Nothing is offered, since a fix would have to invent or drop code.
    None,
    /// The repair is also what the author meant.
    SameAsRepair,
    /// This text is offered, with its blanks filled. Besides those of the pattern, it may have `{fix}` for what the
    /// message advises, `{found}` for the first wrong lexeme, and `{written}` for all of them.
    Template(&'static str),
    /// A function of `edits.rs` works out the edits, or finds that there are none in this case.
    Computed(fn(&FoundHabit<'_>) -> Option<Vec<Replacement>>),
}
