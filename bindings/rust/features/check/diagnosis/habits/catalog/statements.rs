//! The statements of other languages for which Koka has a function or an effect.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const MAIN_GUARD: Habit = Habit {
    description: "A program starts with a test of `__name__`, as in Python.",
    example: Example {
        form: Form::Declaration,
        mistake: "if __name__ == \"__main__\":\n  run()",
        mended: "fun main()\n  run()",
    },
    code: Code::ForeignMain,
    strength: Strength::Sure,
    pattern: "TOP if __name__ <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const MAIN_WITH_SIGNATURE: Habit = Habit {
    description: "`main` is a type and an equation, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "main :: IO ()\nmain = do\n  run()",
        mended: "fun main()\n  run()",
    },
    code: Code::ForeignMain,
    strength: Strength::Sure,
    pattern: "TOP main :: <item> TOP main <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const MAIN_EQUATION: Habit = Habit {
    description: "`main` is an equation, as in Haskell.",
    example: Example { form: Form::Declaration, mistake: "main = do\n  run()", mended: "fun main()\n  run()" },
    code: Code::ForeignMain,
    strength: Strength::Sure,
    pattern: "TOP main = <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const MAIN_AS_UNIT: Habit = Habit {
    description: "A program starts with `let () =`, as in OCaml.",
    example: Example { form: Form::Declaration, mistake: "let () = run()", mended: "fun main() run()" },
    code: Code::ForeignMain,
    strength: Strength::Sure,
    pattern: "TOP let ( ) = <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const RAISE: Habit = Habit {
    description: "An exception object is raised, as in Python or OCaml.",
    example: Example { form: Form::Statement, mistake: r#"raise ValueError("empty")"#, mended: r#"throw("empty")"# },
    code: Code::ForeignThrow,
    strength: Strength::Sure,
    pattern: "raise|throw HERE <Name> <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const THROW_NEW: Habit = Habit {
    description: "An exception is made with `new`, as in JavaScript or Java.",
    example: Example { form: Form::Statement, mistake: r#"throw new Error("empty")"#, mended: r#"throw("empty")"# },
    code: Code::ForeignThrow,
    strength: Strength::Sure,
    pattern: "throw new <word> <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const FAILWITH: Habit = Habit {
    description: "A failure is reported with `failwith` or `error`, as in OCaml or Haskell.",
    example: Example { form: Form::Expression, mistake: r#"failwith "empty""#, mended: r#"throw("empty")"# },
    code: Code::ForeignThrow,
    strength: Strength::Sure,
    pattern: "failwith|error HERE <string>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const PANIC: Habit = Habit {
    description: "A failure is reported with `panic!`, as in Rust.",
    example: Example { form: Form::Expression, mistake: r#"panic!("empty")"#, mended: r#"throw("empty")"# },
    code: Code::ForeignThrow,
    strength: Strength::Sure,
    pattern: "panic|unreachable|todo TIGHT ! ( <inside> )",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const EXCEPTION: Habit = Habit {
    description: "An exception is declared, as in OCaml.",
    example: Example { form: Form::Declaration, mistake: "exception Empty", mended: r#"fun empty() throw("empty")"# },
    code: Code::ForeignThrow,
    strength: Strength::Sure,
    pattern: "TOP exception <Name> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const ASSERT: Habit = Habit {
    description: "`assert` is a statement, as in Python, or a macro, as in Rust.",
    example: Example {
        form: Form::Statement,
        mistake: r#"assert n > 0, "positive""#,
        mended: r#"assert("positive", n > 0)"#,
    },
    code: Code::ForeignAssert,
    strength: Strength::Sure,
    pattern: "START assert|assert_eq HERE <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const YIELD: Habit = Habit {
    description: "A generator hands out a value with `yield`, as in Python or JavaScript.",
    example: Example { form: Form::Statement, mistake: "yield n", mended: "yield(n)" },
    code: Code::ForeignYield,
    strength: Strength::Sure,
    pattern: "START yield HERE <rest:value>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const DEFER: Habit = Habit {
    description: "Cleaning up is put off with `defer`, as in Go.",
    example: Example { form: Form::Statement, mistake: "defer close(file)", mended: "with finally { close(file) }" },
    code: Code::ForeignDefer,
    strength: Strength::Sure,
    pattern: "START defer HERE <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const WITH_AS: Habit = Habit {
    description: "A resource is named by `with … as`, as in Python.",
    example: Example {
        form: Form::Statement,
        mistake: "with opened(path) as file:\n  read(file)",
        mended: "with file <- opened(path)\nread(file)",
    },
    code: Code::WithAs,
    strength: Strength::Sure,
    pattern: "START with <run:value> as <name> <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};
