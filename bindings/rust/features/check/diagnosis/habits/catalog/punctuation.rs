//! The signs and words with which other languages open a block, close it, and separate its items.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const COLON_BEFORE_BLOCK: Habit = Habit {
    description: "A line ends with `:` before an indented block, as in Python.",
    example: Example {
        form: Form::Declaration,
        mistake: "struct point:\n  x : int",
        mended: "struct point\n  x : int",
    },
    code: Code::ColonBeforeBlock,
    strength: Strength::Likely,
    pattern: "HERE [[ : ]] END",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const COMMA_AT_END_OF_LINE: Habit = Habit {
    description: "A rule, field or statement ends its line with a comma, as in Rust.",
    example: Example { form: Form::Rule, mistake: r#"0 -> "none","#, mended: r#"0 -> "none""# },
    code: Code::SeparatorBetweenItems,
    strength: Strength::Likely,
    pattern: "HERE [[ , ]] END",
    repair: Repair::Text(";"),
    fix: HabitFix::Template(""),
};

pub const COMMA_IN_BRACES: Habit = Habit {
    description: "Commas stand between the fields or rules in braces, as in Rust.",
    example: Example {
        form: Form::Declaration,
        mistake: "struct point { x : int, y : int }",
        mended: "struct point { x : int; y : int }",
    },
    code: Code::SeparatorBetweenItems,
    strength: Strength::Likely,
    pattern: "{ <run> HERE [[ , <run> ]] }",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const BAR_BETWEEN_CONSTRUCTORS: Habit = Habit {
    description: "A `|` stands between constructors, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color { Red | Green }",
        mended: "type color { Red; Green }",
    },
    code: Code::SeparatorBetweenItems,
    strength: Strength::Likely,
    pattern: "HERE [[ | ]] <Name>",
    repair: Repair::Text(";"),
    fix: HabitFix::SameAsRepair,
};

pub const COMMA_BETWEEN_CONSTRUCTORS: Habit = Habit {
    description: "Commas stand between the constructors on a line.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color\n  Red, Green",
        mended: "type color\n  Red\n  Green",
    },
    code: Code::SeparatorBetweenItems,
    strength: Strength::Likely,
    pattern: "<Name> HERE [[ , <head> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const END_OF_BLOCK: Habit = Habit {
    description: "A block is closed by `end`, `done` or `fi`, as in Ruby or a shell.",
    example: Example {
        form: Form::Declaration,
        mistake: "fun greet()\n  println(\"hi\")\nend",
        mended: "fun greet()\n  println(\"hi\")",
    },
    code: Code::ForeignPrefix,
    strength: Strength::Likely,
    pattern: "TOP end|done|fi END",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const END_ON_LINE: Habit = Habit {
    description: "A line ends with `end`, `done` or `fi`, as in Lua or a shell.",
    example: Example { form: Form::Statement, mistake: "if ready then go() end", mended: "if ready then go()" },
    code: Code::ForeignPrefix,
    strength: Strength::Likely,
    pattern: "STUCK end|done|fi END",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};
