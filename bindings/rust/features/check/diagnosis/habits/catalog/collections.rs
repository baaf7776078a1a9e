//! The literals of other languages for lists, maps and records, and their ways to slice and search a list.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const SLICE: Habit = Habit {
    description: "A part of a list is taken with `[first:last]`, as in Python or Go.",
    example: Example { form: Form::Expression, mistake: "xs[1:3]", mended: "xs.drop(1).take(2)" },
    code: Code::ForeignSlice,
    strength: Strength::Sure,
    pattern: "<name> TIGHT [[ [ <maybe> TIGHT :|:-|::… <inside> ] ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const TYPED_MAP: Habit = Habit {
    description: "A map is written after its type, as in Go.",
    example: Example { form: Form::Expression, mistake: r#"map[string]int{"a": 1}"#, mended: r#"[("a", 1)]"# },
    code: Code::ForeignCollection,
    strength: Strength::Sure,
    pattern: "map [ <word> ] <word> { <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const MAP: Habit = Habit {
    description: "A map stands in braces, as in Python or JavaScript.",
    example: Example {
        form: Form::Statement,
        mistake: r#"val ages = {"ann": 31, "bo": 4}"#,
        mended: r#"val ages = [("ann", 31), ("bo", 4)]"#,
    },
    code: Code::ForeignCollection,
    strength: Strength::Sure,
    pattern: "OPERAND { <literal> : <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const SET: Habit = Habit {
    description: "A set or an array stands in braces, as in Python or C.",
    example: Example { form: Form::Statement, mistake: "val primes = {2, 3, 5}", mended: "val primes = [2, 3, 5]" },
    code: Code::ForeignCollection,
    strength: Strength::Sure,
    pattern: "OPERAND { <literal> , <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const UPDATE_WITH_SPREAD: Habit = Habit {
    description: "An object is copied with `...`, as in JavaScript.",
    example: Example { form: Form::Statement, mistake: "val moved = { ...p, x: 1 }", mended: "val moved = p(x = 1)" },
    code: Code::ForeignUpdate,
    strength: Strength::Sure,
    pattern: "{ ... <name> <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const UPDATE_WITH: Habit = Habit {
    description: "A record is copied with `with`, as in OCaml.",
    example: Example { form: Form::Statement, mistake: "val moved = { p with x = 1 }", mended: "val moved = p(x = 1)" },
    code: Code::ForeignUpdate,
    strength: Strength::Sure,
    pattern: "{ <name> STUCK with <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const UPDATE_IN_BRACES: Habit = Habit {
    description: "A record is copied with its new fields in braces, as in Haskell.",
    example: Example { form: Form::Statement, mistake: "val moved = p { x = 1 }", mended: "val moved = p(x = 1)" },
    code: Code::ForeignUpdate,
    strength: Strength::Sure,
    pattern: "= [[ <name> { <word> STUCK = <inside> } ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const OBJECT: Habit = Habit {
    description: "An object stands in braces, as in JavaScript.",
    example: Example {
        form: Form::Statement,
        mistake: "val p = { x: 1, y: 2 }",
        mended: "val p = Point(x = 1, y = 2)",
    },
    code: Code::ForeignRecord,
    strength: Strength::Sure,
    pattern: "OPERAND { <name> STUCK : <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const RECORD: Habit = Habit {
    description: "A record stands in braces, as in OCaml.",
    example: Example {
        form: Form::Statement,
        mistake: "val p = { x = 1; y = 2 }",
        mended: "val p = Point(x = 1, y = 2)",
    },
    code: Code::ForeignRecord,
    strength: Strength::Sure,
    pattern: "=|(|,|[ [[ { <name> STUCK = <inside> } ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const VEC: Habit = Habit {
    description: "A list starts with `vec!`, as in Rust.",
    example: Example { form: Form::Expression, mistake: "vec![1, 2]", mended: "[1, 2]" },
    code: Code::ForeignList,
    strength: Strength::Sure,
    pattern: "vec TIGHT ! [ <inside> ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const TYPED_LIST: Habit = Habit {
    description: "A list is written after its type, as in Go.",
    example: Example { form: Form::Expression, mistake: "[]int{1, 2}", mended: "[1, 2]" },
    code: Code::ForeignList,
    strength: Strength::Sure,
    pattern: "OPERAND [ <maybe> ] TIGHT <word> { <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const SEMICOLONS: Habit = Habit {
    description: "A list has `;` between its elements, as in OCaml, or before its length, as in Rust.",
    example: Example { form: Form::Expression, mistake: "[1; 2; 3]", mended: "[1, 2, 3]" },
    code: Code::ForeignList,
    strength: Strength::Sure,
    pattern: "[ <run> STUCK ; <any> <inside> ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const ARRAY: Habit = Habit {
    description: "An array stands between `[|` and `|]`, as in OCaml.",
    example: Example { form: Form::Expression, mistake: "[|1; 2|]", mended: "[1, 2].vector" },
    code: Code::ForeignList,
    strength: Strength::Sure,
    pattern: "[ TIGHT STUCK | <inside> ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const SPREAD: Habit = Habit {
    description: "A list is spread into another with `...`, as in JavaScript.",
    example: Example { form: Form::Expression, mistake: "[...xs, 1]", mended: "xs ++ [1]" },
    code: Code::ForeignSpread,
    strength: Strength::Sure,
    pattern: "STUCK [[ ... ]] TIGHT <name>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const NOT_IN: Habit = Habit {
    description: "A list is searched with `not in`, as in Python.",
    example: Example { form: Form::Expression, mistake: "x not in xs", mended: "!xs.any(fn(y) y == x)" },
    code: Code::ForeignMembership,
    strength: Strength::Sure,
    pattern: "not in <rest:value>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const IN: Habit = Habit {
    description: "A list is searched with `in`, as in Python.",
    example: Example {
        form: Form::Expression,
        mistake: "if x in xs then 1 else 2",
        mended: "if xs.any(fn(y) y == x) then 1 else 2",
    },
    code: Code::ForeignMembership,
    strength: Strength::Sure,
    pattern: "STUCK in <rest:value>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const OPEN_SLICE: Habit = Habit {
    description: "A part of a list is taken with `[first..]`, as in Rust.",
    example: Example { form: Form::Expression, mistake: "xs[1..]", mended: "xs.drop(1)" },
    code: Code::ForeignSlice,
    strength: Strength::Sure,
    pattern: "<name> TIGHT [[ [ <maybe> .. <maybe> ] ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const ENDLESS_RANGE: Habit = Habit {
    description: "A range has no end, as in Haskell.",
    example: Example { form: Form::Expression, mistake: "[1..]", mended: "list(1, 100)" },
    code: Code::ForeignRange,
    strength: Strength::Sure,
    pattern: "[ <run> .. STUCK ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const RANGE_WITH_WORD: Habit = Habit {
    description: "A range is written with `to` or `until`, as in Scala or Kotlin.",
    example: Example { form: Form::Expression, mistake: "1 to 10", mended: "list(1, 10)" },
    code: Code::ForeignRange,
    strength: Strength::Sure,
    pattern: "<number> STUCK [[ to|until <rest> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const SPREAD_AFTER: Habit = Habit {
    description: "A list is spread with `...` after it, as in Go.",
    example: Example { form: Form::Expression, mistake: "append(xs, ys...)", mended: "append(xs, ys)" },
    code: Code::ForeignSpread,
    strength: Strength::Sure,
    pattern: "<name> TIGHT [[ ... ]] STUCK )",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const UPDATE_IN_TIGHT_BRACES: Habit = Habit {
    description: "A record is copied with its new fields in braces that touch its name.",
    example: Example { form: Form::Expression, mistake: "p{ x = 1 }", mended: "p(x = 1)" },
    code: Code::ForeignUpdate,
    strength: Strength::Sure,
    pattern: "<name> TIGHT { <word> STUCK = <inside> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const RECORD_AFTER_TYPE: Habit = Habit {
    description: "A record's fields follow the name of its type, as in Go.",
    example: Example {
        form: Form::Statement,
        mistake: "val p = point { x: 1, y: 2 }",
        mended: "val p = Point(x = 1, y = 2)",
    },
    code: Code::ForeignRecord,
    strength: Strength::Sure,
    pattern: "= [[ <name> { <name> STUCK : <inside> } ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};
