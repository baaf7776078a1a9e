//! Words that other languages put before a declaration.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const BEFORE_KEYWORD: Habit = Habit {
    description: "A word such as `export`, `static` or `async` stands before a declaration.",
    example: Example { form: Form::Declaration, mistake: "export fun one() 1", mended: "pub fun one() 1" },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "[[ export|static|async|protected ]] <keyword>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const BEFORE_FOREIGN_DECLARATION: Habit = Habit {
    description: "A word such as `export` or `static` stands before a declaration that is not Koka either.",
    example: Example { form: Form::Statement, mistake: "static int count = 0", mended: "val count : int = 0" },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "[[ export|static|async|protected ]] <name> <word>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const BEFORE_FOREIGN_FUNCTION: Habit = Habit {
    description: "A function starts with `export function` or `async def`, as in JavaScript or Python.",
    example: Example { form: Form::Declaration, mistake: "export function one() { 1 }", mended: "pub fun one() { 1 }" },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "export|static|async function|def|fn",
    repair: Repair::Text("fun"),
    fix: HabitFix::None,
};

pub const BEFORE_FOREIGN_VALUE: Habit = Habit {
    description: "A value starts with `export const` or `export let`, as in JavaScript.",
    example: Example {
        form: Form::Declaration,
        mistake: "export const (a, b) = (1, 2)",
        mended: "pub val a = 1\npub val b = 2",
    },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "export const|let",
    repair: Repair::Text("val"),
    fix: HabitFix::None,
};

pub const BEFORE_MODIFIER: Habit = Habit {
    description: "A word such as `export` stands before one of Koka's own modifiers.",
    example: Example {
        form: Form::Declaration,
        mistake: "export inline fun one() 1",
        mended: "pub inline fun one() 1",
    },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "[[ export|static|async|protected ]] <words> <keyword>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const EXPORT_LIST: Habit = Habit {
    description: "Names are exported after their declarations, as in JavaScript.",
    example: Example { form: Form::Declaration, mistake: "fun one() 1\nexport { one }", mended: "pub fun one() 1" },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "TOP export default|{ <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const SCOPE_OF_PUB: Habit = Habit {
    description: "`pub` says how far a name is exported, as in Rust.",
    example: Example { form: Form::Declaration, mistake: "pub(crate) fun one() 1", mended: "pub fun one() 1" },
    code: Code::ForeignPrefix,
    strength: Strength::Sure,
    pattern: "pub [[ ( <word> ) ]]",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const DECORATOR: Habit = Habit {
    description: "A decorator or attribute stands above a declaration, as in Python or Rust.",
    example: Example {
        form: Form::Declaration,
        mistake: "@dataclass\nstruct point\n  x : int",
        mended: "struct point\n  x : int",
    },
    code: Code::ForeignAnnotation,
    strength: Strength::Sure,
    pattern: "TOP @…|#[… <line>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const BEFORE_TOP_LEVEL_DECLARATION: Habit = Habit {
    description: "A word such as `static` stands before a top-level declaration that starts with its type.",
    example: Example { form: Form::Declaration, mistake: "static int limit = 9", mended: "val limit : int = 9" },
    code: Code::ForeignModifier,
    strength: Strength::Sure,
    pattern: "TOP static|protected <basic> <word> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};
