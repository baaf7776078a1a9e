//! The patterns of other languages. Those for lists are in `matches.rs`.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const AT_SIGN: Habit = Habit {
    description: "A pattern is named with `@`, as in Haskell or Rust.",
    example: Example { form: Form::Pattern, mistake: "whole@Cons(h, _)", mended: "whole as Cons(h, _)" },
    code: Code::AtPattern,
    strength: Strength::Sure,
    pattern: "[[ <tagged> ]] (",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const NAME_AFTER_AS: Habit = Habit {
    description: "A pattern's name follows it, as in OCaml or Python.",
    example: Example { form: Form::Pattern, mistake: "Cons(h, _) as whole", mended: "whole as Cons(h, _)" },
    code: Code::NameAfterPattern,
    strength: Strength::Sure,
    pattern: "STUCK as <name>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const TYPE_BEFORE_CONSTRUCTOR: Habit = Habit {
    description: "A constructor follows the name of its type, as in Rust or Python.",
    example: Example { form: Form::Pattern, mistake: "Color::Red", mended: "Red" },
    code: Code::QualifiedConstructor,
    strength: Strength::Sure,
    pattern: "[[ <Name:type> STUCK ::|. TIGHT ]] <Name:name>",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const RANGE: Habit = Habit {
    description: "A pattern is a range, as in Rust.",
    example: Example { form: Form::Pattern, mistake: "1..=5", mended: "n | n >= 1 && n <= 5" },
    code: Code::RangePattern,
    strength: Strength::Sure,
    pattern: "<literal> STUCK [[ ..… <literal> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const ALTERNATIVES: Habit = Habit {
    description: "One rule has several patterns with `|` between them, as in Rust or OCaml.",
    example: Example { form: Form::Rule, mistake: r#"1 | 2 | 3 -> "few""#, mended: r#"n | n >= 1 && n <= 3 -> "few""# },
    code: Code::AlternativePatterns,
    strength: Strength::Sure,
    pattern: "START <atom> [[ | <rest> STUCK | <condition> ]] ->|=>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const ELSE: Habit = Habit {
    description: "The last rule starts with `else`, as in Kotlin.",
    example: Example { form: Form::Rule, mistake: "else -> 1", mended: "_ -> 1" },
    code: Code::ElseAsPattern,
    strength: Strength::Sure,
    pattern: "FIRST [[ else ]] ->",
    repair: Repair::Text("_"),
    fix: HabitFix::SameAsRepair,
};

pub const CONDITION: Habit = Habit {
    description: "A pattern is a comparison or a sum.",
    example: Example { form: Form::Rule, mistake: r#"n > 0 -> "some""#, mended: r#"n | n > 0 -> "some""# },
    code: Code::ConditionAsPattern,
    strength: Strength::Likely,
    pattern: "START <atom> STUCK [[ <|>|<=|>=|==|!=|+|++ <rest> ]] ->",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FIELDS_LEFT_OUT: Habit = Habit {
    description: "The other fields of a pattern are left out with `..`, as in Rust.",
    example: Example { form: Form::Pattern, mistake: "Point(x, ..)", mended: "Point(x, _)" },
    code: Code::FieldsLeftOut,
    strength: Strength::Sure,
    pattern: "(|, STUCK [[ .. ]] )",
    repair: Repair::Text("_"),
    fix: HabitFix::None,
};

pub const ALTERNATIVES_WITH_OR: Habit = Habit {
    description: "One rule has several patterns with `or` between them.",
    example: Example { form: Form::Rule, mistake: r#"1 or 2 -> "few""#, mended: r#"n | n == 1 || n == 2 -> "few""# },
    code: Code::AlternativePatterns,
    strength: Strength::Sure,
    pattern: "START <atom> STUCK [[ or <condition> ]] ->",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const ELSE_WITHOUT_ARROW: Habit = Habit {
    description: "The last rule starts with `else` and has no arrow, as in Ruby.",
    example: Example {
        form: Form::Statement,
        mistake: "match n\n  0 -> 1\n  else 2",
        mended: "match n\n  0 -> 1\n  _ -> 2",
    },
    code: Code::ElseAsPattern,
    strength: Strength::Sure,
    pattern: "RULE HERE [[ else ]] <rest>",
    repair: Repair::Text("_ ->"),
    fix: HabitFix::SameAsRepair,
};
