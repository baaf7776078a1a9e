//! Habits in declaring a named function. Those in the rest of its head are in `signatures.rs`.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const OTHER_KEYWORD: Habit = Habit {
    description: "A function is declared with another word, such as `def`, `fn` or `function`.",
    example: Example { form: Form::Function, mistake: "def twice(x)\n  x * 2", mended: "fun twice(x)\n  x * 2" },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "[[ def|fn|function|func|proc|sub|define|void ]] <word:name> (|<",
    repair: Repair::Text("fun"),
    fix: HabitFix::SameAsRepair,
};

pub const DEF_WITH_COLON: Habit = Habit {
    description: "A head starts with `def` and ends with `:`, as in Python, where `fun` alone does not help.",
    example: Example { form: Form::Clause, mistake: "def ask(question):\n  42", mended: "fun ask(question)\n  42" },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "def <name> ( <maybe> ) : END",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const OTHER_KEYWORD_WITHOUT_PARAMETERS: Habit = Habit {
    description: "A function is declared with another word and no parentheses, as in Ruby.",
    example: Example {
        form: Form::Function,
        mistake: "def greet\n  println(\"hi\")",
        mended: "fun greet()\n  println(\"hi\")",
    },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "START [[ def|fn|function|func <word:name> ]] END",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const RESULT_TYPE_FIRST: Habit = Habit {
    description: "A function starts with its result type, as in C or Java.",
    example: Example {
        form: Form::Function,
        mistake: "int twice(int x) { x * 2 }",
        mended: "fun twice(x : int) : int { x * 2 }",
    },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "START [[ int|long|float|double|char|bool|string <name> ( <maybe> ) ]]",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const BARE_PARAMETERS: Habit = Habit {
    description: "Parameters have no parentheses, as in Standard ML.",
    example: Example { form: Form::Function, mistake: "fun add a b = a + b", mended: "fun add(a, b) a + b" },
    code: Code::BareParameters,
    strength: Strength::Sure,
    pattern: "fun <name> [[ <word> <maybe> =|-> ]]",
    repair: Repair::Text("()"),
    fix: HabitFix::None,
};

pub const SIGNATURE_AND_EQUATION: Habit = Habit {
    description: "A function is a line with its type and an equation below that, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "twice :: Int -> Int\ntwice x = x * 2",
        mended: "fun twice(x : int) : int\n  x * 2",
    },
    code: Code::MissingFun,
    strength: Strength::Sure,
    pattern: "TOP <name> :: <item> TOP <name> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const SIGNATURE: Habit = Habit {
    description: "A function's type stands on a line of its own, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "twice :: Int -> Int\nfun twice(x) x * 2",
        mended: "fun twice(x : int) : int\n  x * 2",
    },
    code: Code::MissingFun,
    strength: Strength::Sure,
    pattern: "TOP <name> :: <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const LET_REC: Habit = Habit {
    description: "A recursive function is declared with `let rec`, as in OCaml.",
    example: Example {
        form: Form::Function,
        mistake: "let rec spin n = spin(n + 1)",
        mended: "fun spin(n) spin(n + 1)",
    },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "let rec <name> <maybe> =",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const LET_WITH_PARAMETERS: Habit = Habit {
    description: "A function is declared with `let`, as in OCaml.",
    example: Example { form: Form::Function, mistake: "let twice x = x * 2", mended: "fun twice(x) x * 2" },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "let <name> <rest> =",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const EQUATION: Habit = Habit {
    description: "A top-level function is an equation, as in Haskell.",
    example: Example { form: Form::Declaration, mistake: "add a b = a + b", mended: "fun add(a, b) a + b" },
    code: Code::MissingFun,
    strength: Strength::Sure,
    pattern: "TOP [[ <name> <rest> = ]]",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const NO_KEYWORD: Habit = Habit {
    description: "A top-level function has no keyword.",
    example: Example {
        form: Form::Declaration,
        mistake: "main()\n  println(\"hi\")",
        mended: "fun main()\n  println(\"hi\")",
    },
    code: Code::MissingFun,
    strength: Strength::Likely,
    pattern: "TOP [[ <name> ]] (",
    repair: Repair::Text("fun x"),
    fix: HabitFix::Template("fun {written}"),
};
