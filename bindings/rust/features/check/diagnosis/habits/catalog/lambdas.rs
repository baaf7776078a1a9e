//! The anonymous functions of other languages.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const BACKSLASH: Habit = Habit {
    description: r"An anonymous function starts with `\`, as in Haskell.",
    example: Example { form: Form::Expression, mistake: r"xs.map(\x -> x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "\\ <run:parameters> ->|.",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const LAMBDA: Habit = Habit {
    description: "An anonymous function starts with `lambda`, as in Python.",
    example: Example { form: Form::Expression, mistake: "xs.map(lambda x: x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "lambda <maybe:parameters> :",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const BARE_PARAMETERS: Habit = Habit {
    description: "The parameters after `fn` have no parentheses, as in Elixir.",
    example: Example {
        form: Form::Expression,
        mistake: "xs.foldl(0, fn sum x -> sum + x)",
        mended: "xs.foldl(0, fn(sum, x) sum + x)",
    },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "fn|fun HERE <rest:parameters> ->",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const ONE_BARE_PARAMETER: Habit = Habit {
    description: "The names after `fn` or `fun` have no parentheses, as in OCaml or Standard ML.",
    example: Example { form: Form::Expression, mistake: "xs.map(fn x => x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "fn|fun <words:parameters> ->|=>",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const OTHER_KEYWORD: Habit = Habit {
    description: "An anonymous function starts with `function` or `func`, as in JavaScript or Go.",
    example: Example { form: Form::Expression, mistake: "xs.map(function(x) x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "function|func|lambda ( <maybe:parameters> )",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const BARS: Habit = Habit {
    description: "The parameters of an anonymous function stand between bars, as in Rust.",
    example: Example { form: Form::Expression, mistake: "xs.map(|x| x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "HERE | <condition:parameters> |",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const EMPTY_BARS: Habit = Habit {
    description: "An anonymous function without parameters starts with `||`, as in Rust.",
    example: Example { form: Form::Expression, mistake: "run(|| 1)", mended: "run(fn() 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "HERE [[ || <maybe:parameters> ]]",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const FAT_ARROW_AFTER_NAME: Habit = Habit {
    description: "An anonymous function is written `x => { … }`, as in JavaScript.",
    example: Example { form: Form::Expression, mistake: "xs.map(x => { x + 1 })", mended: "xs.map(fn(x) { x + 1 })" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "(|,|= [[ <name:parameters> => ]] HERE",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const FAT_ARROW_AFTER_PARENTHESES: Habit = Habit {
    description: "An anonymous function is written `(x, y) => { … }`, as in JavaScript.",
    example: Example {
        form: Form::Expression,
        mistake: "xs.foldl(0, (sum, x) => { sum + x })",
        mended: "xs.foldl(0, fn(sum, x) { sum + x })",
    },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "(|,|= [[ ( <maybe:parameters> ) => ]] HERE",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const FUN_WITHOUT_NAME: Habit = Habit {
    description: "An anonymous function starts with `fun`, as in Kotlin.",
    example: Example { form: Form::Expression, mistake: "xs.map(fun(x) x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::FunctionWithoutName,
    strength: Strength::Likely,
    pattern: "[[ fun ]] (",
    repair: Repair::Text("fn"),
    fix: HabitFix::SameAsRepair,
};

pub const ARROW_AFTER_NAME: Habit = Habit {
    description: "An anonymous function is written `x -> …`, as in Java.",
    example: Example { form: Form::Expression, mistake: "xs.map(x -> x + 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::ForeignLambda,
    strength: Strength::Likely,
    pattern: "(|,|= [[ <name:parameters> HERE -> ]]",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const ARROW_AFTER_PARENTHESES: Habit = Habit {
    description: "An anonymous function is written `(x, y) -> …`, as in Java.",
    example: Example {
        form: Form::Expression,
        mistake: "xs.foldl(0, (sum, x) -> sum + x)",
        mended: "xs.foldl(0, fn(sum, x) sum + x)",
    },
    code: Code::ForeignLambda,
    strength: Strength::Likely,
    pattern: "(|,|= [[ ( <maybe:parameters> ) HERE -> ]]",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};

pub const RULES: Habit = Habit {
    description: "An anonymous function is `function` with rules, as in OCaml.",
    example: Example {
        form: Form::Statement,
        mistake: "val name = function\n  | 0 -> \"none\"\n  | _ -> \"some\"",
        mended: "val name = fn(x) match x\n  0 -> \"none\"\n  _ -> \"some\"",
    },
    code: Code::FunctionOfRules,
    strength: Strength::Sure,
    pattern: "function | <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const ARROW_IN_BRACES: Habit = Habit {
    description: "The parameters of an anonymous function stand inside its braces, as in Kotlin.",
    example: Example { form: Form::Expression, mistake: "xs.map { x -> x + 1 }", mended: "xs.map fn(x) { x + 1 }" },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "map|filter|foreach|foldl|any|all|) [[ { <words:parameters> STUCK -> ]]",
    repair: Repair::Text("{"),
    fix: HabitFix::Template("fn({parameters}) {"),
};

pub const BARS_AFTER_DO: Habit = Habit {
    description: "A block starts with `do` and its parameters between bars, as in Ruby.",
    example: Example {
        form: Form::Statement,
        mistake: "xs.foreach do |x|\n  g(x)",
        mended: "xs.foreach fn(x)\n  g(x)",
    },
    code: Code::ForeignLambda,
    strength: Strength::Sure,
    pattern: "STUCK do | <words:parameters> |",
    repair: Repair::Text("fn(x)"),
    fix: HabitFix::Template("fn({parameters})"),
};
