//! The loops and comprehensions of other languages. Koka has functions for these.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const PYTHON_COMPREHENSION: Habit = Habit {
    description: "A list is built with `[… for … in …]`, as in Python.",
    example: Example { form: Form::Expression, mistake: "[x * 2 for x in xs]", mended: "xs.map(fn(x) x * 2)" },
    code: Code::Comprehension,
    strength: Strength::Sure,
    pattern: "[ <run> for <run> in <run> ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const HASKELL_COMPREHENSION: Habit = Habit {
    description: "A list is built with `[… | … <- …]`, as in Haskell.",
    example: Example { form: Form::Expression, mistake: "[x * 2 | x <- xs]", mended: "xs.map(fn(x) x * 2)" },
    code: Code::Comprehension,
    strength: Strength::Sure,
    pattern: "[ <run> | <run> <- <run> ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const GENERATOR: Habit = Habit {
    description: "Values are produced by `(… for … in …)`, as in Python.",
    example: Example { form: Form::Expression, mistake: "sum(x * 2 for x in xs)", mended: "sum(xs.map(fn(x) x * 2))" },
    code: Code::Comprehension,
    strength: Strength::Sure,
    pattern: "( <run> for <run> in <run> )",
    repair: Repair::Text("(x)"),
    fix: HabitFix::None,
};

pub const FOR_IN: Habit = Habit {
    description: "A loop is written `for x in xs`, as in Python or Rust.",
    example: Example {
        form: Form::Statement,
        mistake: "for x in xs\n  println(x)",
        mended: "xs.foreach fn(x)\n  println(x)",
    },
    code: Code::ForLoop,
    strength: Strength::Sure,
    pattern: "for|foreach HERE <run:binder> in|=|<-|from|of <head:list>",
    repair: Repair::Text("x()"),
    fix: HabitFix::Computed(edits::for_loop),
};

pub const FOR_TUPLE_IN: Habit = Habit {
    description: "A loop takes tuples apart with `for (a, b) in xs`, as in Python or Rust.",
    example: Example {
        form: Form::Statement,
        mistake: "for (key, n) in pairs\n  println(key)",
        mended: "pairs.foreach fn((key, n))\n  println(key)",
    },
    code: Code::ForLoop,
    strength: Strength::Sure,
    pattern: "for ( <run> ) HERE in <head:list>",
    repair: Repair::Text("x()"),
    fix: HabitFix::Computed(edits::for_loop),
};

pub const FOR_IN_PARENTHESES: Habit = Habit {
    description: "The head of a `for` stands in parentheses, as in C, Java or JavaScript.",
    example: Example {
        form: Form::Statement,
        mistake: "for (x of xs) { println(x) }",
        mended: "xs.foreach fn(x) { println(x) }",
    },
    code: Code::ForLoop,
    strength: Strength::Sure,
    pattern: "for|foreach ( <maybe> in|of|;|:|<- <maybe> )",
    repair: Repair::Text("x()"),
    fix: HabitFix::None,
};

pub const WHILE_PARENTHESES_COLON: Habit = Habit {
    description: "The condition of a `while` is in parentheses, and ends with `:` or `do`.",
    example: Example {
        form: Form::Statement,
        mistake: "while (i < 9):\n  step()",
        mended: "while { (i < 9) }\n  step()",
    },
    code: Code::WhileLoop,
    strength: Strength::Sure,
    pattern: "while <condition:condition> HERE :|do",
    repair: Repair::Text("x()"),
    fix: HabitFix::Template("while { {condition} }"),
};

pub const WHILE_COLON: Habit = Habit {
    description: "The condition of a `while` is bare and ends with `:` or `do`, as in Python or Lua.",
    example: Example { form: Form::Statement, mistake: "while i < 9:\n  step()", mended: "while { i < 9 }\n  step()" },
    code: Code::WhileLoop,
    strength: Strength::Sure,
    pattern: "while HERE <condition:condition> :|do",
    repair: Repair::Text("x()"),
    fix: HabitFix::Template("while { {condition} }"),
};

pub const WHILE: Habit = Habit {
    description: "The condition of a `while` has no braces, as in Rust.",
    example: Example { form: Form::Statement, mistake: "while i < 9 { step() }", mended: "while { i < 9 } { step() }" },
    code: Code::WhileLoop,
    strength: Strength::Sure,
    pattern: "while HERE <rest:condition>",
    repair: Repair::Text("x()"),
    fix: HabitFix::Template("while { {condition} }"),
};

pub const BREAK: Habit = Habit {
    description: "A loop is left with `break` or `continue`.",
    example: Example {
        form: Form::Statement,
        mistake: "xs.foreach fn(x)\n  if x < 0 then break",
        mended: "xs.foreach-while fn(x)\n  if x < 0 then Just(x) else Nothing",
    },
    code: Code::LoopExit,
    strength: Strength::Sure,
    pattern: "START HERE break|continue END",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const DO_WHILE: Habit = Habit {
    description: "A loop tests its condition last, as in C or JavaScript.",
    example: Example {
        form: Form::Statement,
        mistake: "do { step() } while (i < 9)",
        mended: "step()\nwhile { i < 9 } { step() }",
    },
    code: Code::WhileLoop,
    strength: Strength::Sure,
    pattern: "START do { <inside> } while <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const FOR_WITH_THREE_PARTS: Habit = Habit {
    description: "A loop counts in three parts without parentheses, as in Go.",
    example: Example {
        form: Form::Statement,
        mistake: "for i := 0; i < 9; i++ { show(i) }",
        mended: "for(0, 8) fn(i) { show(i) }",
    },
    code: Code::ForLoop,
    strength: Strength::Sure,
    pattern: "for HERE <run> ; <run> ; <head>",
    repair: Repair::Text("x()"),
    fix: HabitFix::None,
};

pub const FOR_RANGE: Habit = Habit {
    description: "A loop goes over a list with `range`, as in Go.",
    example: Example {
        form: Form::Statement,
        mistake: "for _, x := range xs { show(x) }",
        mended: "xs.foreach fn(x) { show(x) }",
    },
    code: Code::ForLoop,
    strength: Strength::Sure,
    pattern: "for HERE <run> := range <head>",
    repair: Repair::Text("x()"),
    fix: HabitFix::None,
};

pub const FOR_CONDITION: Habit = Habit {
    description: "A `for` has only a condition, as in Go.",
    example: Example { form: Form::Statement, mistake: "for i < 9 { step() }", mended: "while { i < 9 } { step() }" },
    code: Code::WhileLoop,
    strength: Strength::Sure,
    pattern: "for HERE <rest:condition> BLOCK",
    repair: Repair::Text("x()"),
    fix: HabitFix::Template("while { {condition} }"),
};

pub const BRACED_COMPREHENSION: Habit = Habit {
    description: "A map or set is built with `{… for … in …}`, as in Python.",
    example: Example {
        form: Form::Statement,
        mistake: "val squares = {x: x * x for x in xs}",
        mended: "val squares = xs.map(fn(x) (x, x * x))",
    },
    code: Code::Comprehension,
    strength: Strength::Sure,
    pattern: "OPERAND { <any> <maybe> for <run> in <run> }",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};
