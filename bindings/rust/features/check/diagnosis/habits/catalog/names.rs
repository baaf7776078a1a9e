//! Names that start in the wrong case, and keywords that are taken for names.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const KEYWORD_DECLARED: Habit = Habit {
    description: "A keyword of Koka is declared as a value or a parameter.",
    example: Example { form: Form::Statement, mistake: "val type = 1", mended: "val type' = 1" },
    code: Code::ReservedWord,
    strength: Strength::Sure,
    pattern: "(|,|val|var HERE [[ <noun> ]] ,|)|:|=|:=",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const CAPITAL_AFTER_KEYWORD: Habit = Habit {
    description: "A type, function, value or module is declared with a capital.",
    example: Example {
        form: Form::Declaration,
        mistake: "type Color { Red; Green }",
        mended: "type color { Red; Green }",
    },
    code: Code::CapitalName,
    strength: Strength::Sure,
    pattern: "type|struct|effect|alias|fun|ctl|val|var|module|import|extern HERE [[ <Name> ]]",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const CAPITAL_FIELD: Habit = Habit {
    description: "A field is declared with a capital, as in Go or C#.",
    example: Example {
        form: Form::Declaration,
        mistake: "struct person\n  Age : int",
        mended: "struct person\n  age : int",
    },
    code: Code::CapitalName,
    strength: Strength::Sure,
    pattern: "HERE [[ <Name> ]] :",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const CAPITAL_TYPE: Habit = Habit {
    description: "A type is written with a capital, as in Haskell or Java.",
    example: Example { form: Form::Type, mistake: "list<Int>", mended: "list<int>" },
    code: Code::CapitalType,
    strength: Strength::Sure,
    pattern: "HERE <Name>",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const LOWER_CASE_CONSTRUCTOR: Habit = Habit {
    description: "A constructor is declared in lower case.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color { Red; green }",
        mended: "type color { Red; Green }",
    },
    code: Code::LowerCaseConstructor,
    strength: Strength::Likely,
    pattern: "HERE <name>",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const LOWER_CASE_CONSTRUCTOR_IN_PATTERN: Habit = Habit {
    description: "A constructor with fields is matched in lower case.",
    example: Example { form: Form::Pattern, mistake: "just(x)", mended: "Just(x)" },
    code: Code::LowerCaseConstructor,
    strength: Strength::Likely,
    pattern: "[[ <name> ]] HERE (",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const KEYWORD_BEFORE_TYPE_OR_VALUE: Habit = Habit {
    description: "A keyword of Koka names a field or an argument.",
    example: Example {
        form: Form::Declaration,
        mistake: "struct gate\n  if : bool",
        mended: "struct gate\n  is-open : bool",
    },
    code: Code::ReservedWord,
    strength: Strength::Likely,
    pattern: "[[ <keyword> ]] :|=",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const KEYWORD_BEFORE_PUNCTUATION: Habit = Habit {
    description: "A keyword of Koka is used as a name before a bracket, a dot or the like.",
    example: Example { form: Form::Expression, mistake: "handle.close", mended: "file.close" },
    code: Code::ReservedWord,
    strength: Strength::Likely,
    pattern: "[[ <noun> ]] ,|)|.|]|(|->|:=|then",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const KEYWORD_BEFORE_OPERATOR: Habit = Habit {
    description: "A keyword of Koka is used as a name before an operator.",
    example: Example { form: Form::Expression, mistake: "mask + 1", mended: "bits + 1" },
    code: Code::ReservedWord,
    strength: Strength::Likely,
    pattern: "[[ <noun> ]] <operator>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const KEYWORD_AT_OBSTACLE: Habit = Habit {
    description: "A keyword of Koka is used as a name, and the parser stops at it.",
    example: Example { form: Form::Expression, mistake: "token.type", mended: "token.kind" },
    code: Code::ReservedWord,
    strength: Strength::Likely,
    pattern: "HERE <noun>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const KEYWORD_AT_END_OF_LINE: Habit = Habit {
    description: "A keyword of Koka is used as a name at the end of a line.",
    example: Example { form: Form::Statement, mistake: "val bits = mask", mended: "val bits = filter" },
    code: Code::ReservedWord,
    strength: Strength::Likely,
    pattern: "[[ <noun> ]] END",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const KEYWORD_AS_OPERAND: Habit = Habit {
    description: "A keyword of Koka is used as a name between an operator and a dot.",
    example: Example { form: Form::Expression, mistake: "1 + handle.size", mended: "1 + file.size" },
    code: Code::ReservedWord,
    strength: Strength::Sure,
    pattern: "<operator> HERE [[ <noun> ]] .",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const QUESTION_MARK_AT_END: Habit = Habit {
    description: "A function's name ends with `?`, as in Ruby or Scheme.",
    example: Example { form: Form::Function, mistake: "fun empty?(xs) xs.is-nil", mended: "fun empty(xs) xs.is-nil" },
    code: Code::MarkAfterName,
    strength: Strength::Sure,
    pattern: "fun <name> TIGHT STUCK [[ ? ]] (",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};
