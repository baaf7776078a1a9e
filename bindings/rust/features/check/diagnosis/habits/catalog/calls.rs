//! Habits in calls, in their arguments, and in returning from them.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const STRING_PREFIX: Habit = Habit {
    description: "A string has a prefix, such as Python's `f` or the `$` of C#.",
    example: Example { form: Form::Expression, mistake: r#"f"{n} left""#, mended: r#"n.show ++ " left""# },
    code: Code::Interpolation,
    strength: Strength::Sure,
    pattern: r#"f|F|b|s|u|$ TIGHT "…|'…"#,
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const NAMED_ARGUMENT_WITH_COLON: Habit = Habit {
    description: "A named argument has `:`, as in Swift or C#.",
    example: Example { form: Form::Expression, mistake: "pad(width: 8)", mended: "pad(width = 8)" },
    code: Code::NamedArgumentWithColon,
    strength: Strength::Likely,
    pattern: "(|, <name> [[ : ]] HERE",
    repair: Repair::Text("="),
    fix: HabitFix::SameAsRepair,
};

pub const FIELDS_IN_BRACES: Habit = Habit {
    description: "A constructor gets its fields in braces, as in Rust or Haskell.",
    example: Example { form: Form::Expression, mistake: "Point { x: 1, y: 2 }", mended: "Point(x = 1, y = 2)" },
    code: Code::FieldsInBraces,
    strength: Strength::Likely,
    pattern: "<Name:name> [[ { <word> :|= <inside> } ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const RETURN_OF_BARE_TUPLE: Habit = Habit {
    description: "Several values are returned without parentheses, as in Python or Go.",
    example: Example { form: Form::Statement, mistake: "return x, y", mended: "return (x, y)" },
    code: Code::BareTuple,
    strength: Strength::Likely,
    pattern: "return <run> HERE [[ , <head> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const WORD_BEFORE_EXPRESSION: Habit = Habit {
    description: "A word such as `new` or `await` stands before an expression, as in Java or JavaScript.",
    example: Example { form: Form::Expression, mistake: "new Point(1, 2)", mended: "Point(1, 2)" },
    code: Code::ForeignPrefix,
    strength: Strength::Likely,
    pattern: "[[ new|await|mut|mutable|do|global|nonlocal ]] <word>",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const MACRO_CALL: Habit = Habit {
    description: "A call has a `!` after the name, as a macro has in Rust.",
    example: Example { form: Form::Expression, mistake: r#"println!("hi")"#, mended: r#"println("hi")"# },
    code: Code::ForeignPrefix,
    strength: Strength::Likely,
    pattern: "<name> TIGHT HERE [[ ! ]] TIGHT (|[",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const REFERENCE: Habit = Habit {
    description: "A name has `&` or `*` before it, as in C or Rust.",
    example: Example { form: Form::Expression, mistake: "length(&xs)", mended: "length(xs)" },
    code: Code::ForeignPrefix,
    strength: Strength::Likely,
    pattern: "HERE [[ &|* ]] TIGHT <word>",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const BARE_ARGUMENTS: Habit = Habit {
    description: "A call has no parentheses, as in Haskell or OCaml.",
    example: Example { form: Form::Expression, mistake: "max 1 n", mended: "max(1, n)" },
    code: Code::CallWithoutParentheses,
    strength: Strength::Likely,
    pattern: "<word:name> HERE [[ <rest:arguments> ]]",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::arguments),
};

pub const RETURN_WITHOUT_VALUE: Habit = Habit {
    description: "A function is left by `return` alone.",
    example: Example { form: Form::Statement, mistake: "if n < 0 then return", mended: "if n < 0 then return ()" },
    code: Code::ReturnWithoutValue,
    strength: Strength::Likely,
    pattern: "[[ return ]] END",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("return ()"),
};

pub const VALUES_IN_BRACES: Habit = Habit {
    description: "A constructor gets its fields in braces and without names, as in Go or Rust.",
    example: Example { form: Form::Expression, mistake: "Point{1, 2}", mended: "Point(1, 2)" },
    code: Code::FieldsInBraces,
    strength: Strength::Likely,
    pattern: "<Name:name> [[ { <rest> , <inside> } ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FORMAT_MACRO: Habit = Habit {
    description: "A macro fills the braces in a string, as in Rust.",
    example: Example {
        form: Form::Expression,
        mistake: r#"println!("{} left", n)"#,
        mended: r#"println(n.show ++ " left")"#,
    },
    code: Code::FormatMacro,
    strength: Strength::Sure,
    pattern: "<name> TIGHT ! ( <template> <inside> )",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const NAMED_LITERAL_WITH_COLON: Habit = Habit {
    description: "Several named arguments have `:`, as in Swift or C#.",
    example: Example { form: Form::Expression, mistake: "Point(x: 1, y: 2)", mended: "Point(x = 1, y = 2)" },
    code: Code::NamedArgumentWithColon,
    strength: Strength::Sure,
    pattern: "(|, <name> [[ : STUCK <literal> , <word> : <inside> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const LABEL: Habit = Habit {
    description: "A named argument is written `~name:`, as in OCaml.",
    example: Example { form: Form::Expression, mistake: "pad(~width:8)", mended: "pad(width = 8)" },
    code: Code::NamedArgumentWithColon,
    strength: Strength::Sure,
    pattern: "~ TIGHT <name> TIGHT :",
    repair: Repair::Text("x ="),
    fix: HabitFix::None,
};

pub const TURBOFISH: Habit = Habit {
    description: "A call gets its type arguments after `::`, as in Rust.",
    example: Example { form: Form::Expression, mistake: "xs.collect::<list<int>>()", mended: "xs.collect()" },
    code: Code::ForeignPrefix,
    strength: Strength::Sure,
    pattern: "[[ ::< <run> …> ]] (",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const GO: Habit = Habit {
    description: "A call is started with `go`, as in Go.",
    example: Example { form: Form::Statement, mistake: "go work()", mended: "work()" },
    code: Code::ForeignPrefix,
    strength: Strength::Sure,
    pattern: "START [[ go ]] STUCK <name> TIGHT ( <maybe> ) END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const REFERENCE_TO_CONSTRUCTOR: Habit = Habit {
    description: "A constructor has `&` before it, as in Go.",
    example: Example { form: Form::Expression, mistake: "&Point{x: 1}", mended: "Point(x = 1)" },
    code: Code::FieldsInBraces,
    strength: Strength::Sure,
    pattern: "STUCK & <Name:name> { <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const STRINGS_SIDE_BY_SIDE: Habit = Habit {
    description: "Strings stand side by side, or between triple quotes, as in Python.",
    example: Example { form: Form::Expression, mistake: r#"g("""one""")"#, mended: r#"g(r"one")"# },
    code: Code::StringsSideBySide,
    strength: Strength::Sure,
    pattern: r#""" TIGHT STUCK <string> TIGHT """#,
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};
