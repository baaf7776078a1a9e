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

pub const ARROW_FUNCTION: Habit = Habit {
    description: "A function is a constant with an arrow, as in JavaScript.",
    example: Example { form: Form::Function, mistake: "const add = (a, b) => a + b", mended: "fun add(a, b) a + b" },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "START let|const <name> = ( <maybe:parameters> ) =>",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::Template("fun {name}({parameters})"),
};

pub const AND: Habit = Habit {
    description: "A further function is declared with `and`, as in OCaml.",
    example: Example {
        form: Form::Declaration,
        mistake: "fun ping(n) pong(n)\nand pong n = ping(n)",
        mended: "fun ping(n) pong(n)\nfun pong(n) ping(n)",
    },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "TOP and <name> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const GUARDED_EQUATION: Habit = Habit {
    description: "A top-level function is an equation with guards, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "sign n\n  | n > 0 = 1\n  | otherwise = 0",
        mended: "fun sign(n)\n  if n > 0 then 1 else 0",
    },
    code: Code::MissingFun,
    strength: Strength::Sure,
    pattern: "TOP [[ <name> <words> | <clauses> ]]",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const GUARDS: Habit = Habit {
    description: "Guards follow a function's parameters, as in Haskell.",
    example: Example {
        form: Form::Function,
        mistake: "fun sign(n)\n  | n > 0 -> 1\n  | True -> 0",
        mended: "fun sign(n)\n  if n > 0 then 1 else 0",
    },
    code: Code::GuardsWithoutMatch,
    strength: Strength::Sure,
    pattern: "fun <name> ( <maybe> ) <maybe> STUCK [[ | <condition> =|-> <item> ]]",
    repair: Repair::Text("{ x }"),
    fix: HabitFix::None,
};

pub const IMPL: Habit = Habit {
    description: "Methods are declared in an `impl` or `instance` block, as in Rust or Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "impl Point {\n  fn norm(self) { 1 }\n}",
        mended: "fun norm(p : point) 1",
    },
    code: Code::ForeignMethod,
    strength: Strength::Sure,
    pattern: "TOP impl|instance <word> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const RECEIVER: Habit = Habit {
    description: "A method names its receiver first, as in Go.",
    example: Example {
        form: Form::Declaration,
        mistake: "func (p Point) norm() int { 1 }",
        mended: "fun norm(p : point) : int { 1 }",
    },
    code: Code::ForeignMethod,
    strength: Strength::Sure,
    pattern: "TOP func|fun ( <run> ) <word> ( <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const TYPE_BEFORE_NAME: Habit = Habit {
    description: "A method's name follows its type and a dot, as in Kotlin or Lua.",
    example: Example { form: Form::Declaration, mistake: "fun point.norm() 1", mended: "fun norm(p : point) 1" },
    code: Code::ForeignMethod,
    strength: Strength::Sure,
    pattern: "TOP fun <word> . <name> ( <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const VAL_WITH_PARAMETERS: Habit = Habit {
    description: "A function is declared with `val`.",
    example: Example { form: Form::Function, mistake: "val twice(x) = x * 2", mended: "fun twice(x) x * 2" },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "val <name> STUCK ( <maybe> ) <maybe> =",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const LET_WITH_TYPES: Habit = Habit {
    description: "A function with typed parameters is declared with `let`, as in OCaml.",
    example: Example {
        form: Form::Function,
        mistake: "let twice (x : int) : int = x * 2",
        mended: "fun twice(x : int) : int\n  x * 2",
    },
    code: Code::ForeignFunction,
    strength: Strength::Sure,
    pattern: "let <name> ( <maybe> ) <maybe> : <run> =",
    repair: Repair::Text("fun x()"),
    fix: HabitFix::None,
};

pub const SEPARATE_TYPE: Habit = Habit {
    description: "A function's type is declared on the line above it, as in Elm or OCaml.",
    example: Example {
        form: Form::Declaration,
        mistake: "twice : int -> int\nfun twice(x) x * 2",
        mended: "fun twice(x : int) : int\n  x * 2",
    },
    code: Code::MissingFun,
    strength: Strength::Sure,
    pattern: "TOP <name> : <arrows> END",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const JAVA_MAIN: Habit = Habit {
    description: "A program starts with `public static void main`, as in Java.",
    example: Example {
        form: Form::Declaration,
        mistake: "public static void main(String[] args) {\n  run()\n}",
        mended: "fun main()\n  run()",
    },
    code: Code::ForeignMain,
    strength: Strength::Sure,
    pattern: "public static void main <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};
