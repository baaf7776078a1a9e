//! Habits in changing a variable.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const PLUS_PLUS_BEFORE_NAME: Habit = Habit {
    description: "A variable is counted up or down with `++` or `--` before it, as in C.",
    example: Example {
        form: Form::Statement,
        mistake: "repeat(3) { ++count }",
        mended: "repeat(3) { count := count + 1 }",
    },
    code: Code::Increment,
    strength: Strength::Sure,
    pattern: "FIRST ++|-- TIGHT <name> END",
    repair: Repair::Text("x"),
    fix: HabitFix::Computed(edits::increment),
};

pub const MINUS_MINUS: Habit = Habit {
    description: "A variable is counted down with `--` after it, as in C.",
    example: Example { form: Form::Statement, mistake: "count--", mended: "count := count - 1" },
    code: Code::Increment,
    strength: Strength::Sure,
    pattern: "HERE …--",
    repair: Repair::Text("x"),
    fix: HabitFix::Computed(edits::increment),
};

pub const STEP_IN_PARENTHESES: Habit = Habit {
    description: "A variable is counted up or down inside parentheses, as in C.",
    example: Example {
        form: Form::Statement,
        mistake: "println(count--)",
        mended: "println(count)\ncount := count - 1",
    },
    code: Code::Increment,
    strength: Strength::Sure,
    pattern: "HERE (…--)|(…++)",
    repair: Repair::Text("(x)"),
    fix: HabitFix::None,
};

pub const PLUS_PLUS: Habit = Habit {
    description: "A variable is counted up with `++` after it, as in C.",
    example: Example { form: Form::Statement, mistake: "count++;", mended: "count := count + 1;" },
    code: Code::Increment,
    strength: Strength::Sure,
    pattern: "<name> TIGHT ++ END",
    repair: Repair::Text("x"),
    fix: HabitFix::Computed(edits::increment),
};

pub const MINUS_EQUALS: Habit = Habit {
    description: "A variable is changed with `-=`, whose dash Koka reads as a part of the name.",
    example: Example { form: Form::Statement, mistake: "count-=1", mended: "count := count - 1" },
    code: Code::CompoundAssignment,
    strength: Strength::Sure,
    pattern: "START [[ …- TIGHT = ]] <rest:value>",
    repair: Repair::Text("x :="),
    fix: HabitFix::Computed(edits::compound_assignment),
};

pub const SLASH_EQUALS: Habit = Habit {
    description: "A variable is changed with `/=`, as in C.",
    example: Example { form: Form::Statement, mistake: "count /= 2", mended: "count := count / 2" },
    code: Code::CompoundAssignment,
    strength: Strength::Sure,
    pattern: "START [[ <name> / TIGHT = ]] <rest:value> NEXT",
    repair: Repair::Text("x :="),
    fix: HabitFix::Computed(edits::compound_assignment),
};

pub const EQUALS: Habit = Habit {
    description: "A variable is changed with `=`.",
    example: Example { form: Form::Statement, mistake: "count = 2", mended: "count := 2" },
    code: Code::AssignmentWithEquals,
    strength: Strength::Likely,
    pattern: "HERE =",
    repair: Repair::Text(":="),
    fix: HabitFix::SameAsRepair,
};

pub const LEFT_ARROW: Habit = Habit {
    description: "A name gets a value with `<-`, as in Haskell or OCaml.",
    example: Example { form: Form::Statement, mistake: "line <- readline()", mended: "val line = readline()" },
    code: Code::ArrowWithoutWith,
    strength: Strength::Likely,
    pattern: "HERE <-",
    repair: Repair::Text(":="),
    fix: HabitFix::None,
};

pub const LEFT_ARROW_AT_TOP_LEVEL: Habit = Habit {
    description: "A top-level name gets its value with `<-`, as in R.",
    example: Example { form: Form::Declaration, mistake: "limit <- 10", mended: "val limit = 10" },
    code: Code::ArrowWithoutWith,
    strength: Strength::Sure,
    pattern: "TOP <name> <-",
    repair: Repair::Text("val x ="),
    fix: HabitFix::None,
};
