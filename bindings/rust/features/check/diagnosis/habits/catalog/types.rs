//! Habits in declaring types and in writing them.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const OTHER_KEYWORD: Habit = Habit {
    description: "A type is declared with another word, such as `data`, `enum` or `class`.",
    example: Example {
        form: Form::Declaration,
        mistake: "enum Color { Red, Green }",
        mended: "type color { Red; Green }",
    },
    code: Code::ForeignType,
    strength: Strength::Sure,
    pattern: "START [[ data|enum|newtype|class|record|interface|trait|impl|instance|typedef|union <word> <item> ]]",
    repair: Repair::Text("alias xs = x"),
    fix: HabitFix::None,
};

pub const ALIAS_OF_BRACKETS: Habit = Habit {
    description: "A tuple, a function type or a record gets a name with `type … =`, as in OCaml.",
    example: Example { form: Form::Declaration, mistake: "type pair = (int, int)", mended: "alias pair = (int, int)" },
    code: Code::TypeForAlias,
    strength: Strength::Sure,
    pattern: "type <word> <maybe> [[ = (|{ <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::alias),
};

pub const ALIAS_OF_NAME: Habit = Habit {
    description: "A type gets a second name with `type … =`, as in Haskell or Rust.",
    example: Example { form: Form::Declaration, mistake: "type id = int", mended: "alias id = int" },
    code: Code::TypeForAlias,
    strength: Strength::Sure,
    pattern: "type <word> <maybe> [[ = <name> <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::alias),
};

pub const CONSTRUCTORS_AFTER_EQUALS: Habit = Habit {
    description: "Constructors follow `=` with `|` between them, as in OCaml.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color = Red | Green",
        mended: "type color { Red; Green }",
    },
    code: Code::ConstructorsAfterEquals,
    strength: Strength::Sure,
    pattern: "type <word> <maybe> [[ = <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::constructors),
};

pub const DOUBLE_COLON: Habit = Habit {
    description: "A type follows `::`, as in Haskell.",
    example: Example { form: Form::Function, mistake: "fun twice(x :: int) x * 2", mended: "fun twice(x : int) x * 2" },
    code: Code::DoubleColon,
    strength: Strength::Likely,
    pattern: "<word> HERE [[ :: ]]",
    repair: Repair::Text(":"),
    fix: HabitFix::SameAsRepair,
};

pub const ARGUMENTS_IN_SQUARE_BRACKETS: Habit = Habit {
    description: "Type arguments stand in square brackets, as in Python, Scala or Go.",
    example: Example { form: Form::Type, mistake: "list[int]", mended: "list<int>" },
    code: Code::ForeignTypeArguments,
    strength: Strength::Likely,
    pattern: "<name> HERE [[ [ <maybe:types> ] ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Template("<{types}>"),
};

pub const ARGUMENTS_IN_PARENTHESES: Habit = Habit {
    description: "Type arguments stand in parentheses, as in Gleam.",
    example: Example { form: Form::Type, mistake: "list(int)", mended: "list<int>" },
    code: Code::ForeignTypeArguments,
    strength: Strength::Likely,
    pattern: ": <name> HERE [[ ( <run:types> ) ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Template("<{types}>"),
};

pub const BARE_ARGUMENT: Habit = Habit {
    description: "A type argument has no brackets, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "fun first(m : maybe int) m",
        mended: "fun first(m : maybe<int>) m",
    },
    code: Code::ForeignTypeArguments,
    strength: Strength::Likely,
    pattern: ":|type|struct|alias <name> HERE [[ <word> ]]",
    repair: Repair::Text("<x>"),
    fix: HabitFix::None,
};

pub const BARE_FIELDS: Habit = Habit {
    description: "A constructor's fields are types without parentheses, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "type shape\n  Box Int Int",
        mended: "type shape\n  Box(width : int, height : int)",
    },
    code: Code::BareFields,
    strength: Strength::Likely,
    pattern: "START <Name:name> HERE [[ <Name> <head> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const ONE_BARE_FIELD: Habit = Habit {
    description: "A constructor's one field is a type without parentheses, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "type shape\n  Circle Int",
        mended: "type shape\n  Circle(radius : int)",
    },
    code: Code::BareFields,
    strength: Strength::Likely,
    pattern: "START <Name:name> HERE [[ <Name> ]] END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};
