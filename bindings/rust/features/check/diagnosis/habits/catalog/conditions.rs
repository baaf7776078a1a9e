//! Habits in `if`, and in the conditions of `if` and of guards.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const ELSIF: Habit = Habit {
    description: "A further condition starts with `elsif` or `elseif`, as in Ruby or Lua.",
    example: Example {
        form: Form::Expression,
        mistake: "if a then 1 elsif b then 2 else 3",
        mended: "if a then 1 elif b then 2 else 3",
    },
    code: Code::ForeignElif,
    strength: Strength::Sure,
    pattern: "elsif|elseif",
    repair: Repair::Text("elif"),
    fix: HabitFix::SameAsRepair,
};

pub const COLON_AFTER_CONDITION: Habit = Habit {
    description: "A condition ends with `:` or `do`, as in Python or Elixir.",
    example: Example { form: Form::Statement, mistake: "if n < 0:\n  stop()", mended: "if n < 0 then\n  stop()" },
    code: Code::ColonAfterCondition,
    strength: Strength::Sure,
    pattern: "if|elif <condition> [[ :|do ]]",
    repair: Repair::Text("then"),
    fix: HabitFix::SameAsRepair,
};

pub const COLON_AFTER_ELSE: Habit = Habit {
    description: "A `:` follows `else` or `then`, as in Python.",
    example: Example {
        form: Form::Statement,
        mistake: "if n < 0 then stop()\nelse:\n  go()",
        mended: "if n < 0 then stop()\nelse\n  go()",
    },
    code: Code::ColonBeforeBlock,
    strength: Strength::Sure,
    pattern: "else|then [[ : ]]",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const EQUALS_AFTER_IF: Habit = Habit {
    description: "A condition compares with a single `=`, as in OCaml.",
    example: Example { form: Form::Expression, mistake: "if n = 0 then 1 else n", mended: "if n == 0 then 1 else n" },
    code: Code::ComparisonWithEquals,
    strength: Strength::Sure,
    pattern: "if|elif|&& <condition> HERE [[ = ]]",
    repair: Repair::Text("=="),
    fix: HabitFix::SameAsRepair,
};

pub const EQUALS_IN_PARENTHESES: Habit = Habit {
    description: "A condition in parentheses compares with a single `=`.",
    example: Example {
        form: Form::Expression,
        mistake: "if (n % 2 = 0) then 1 else n",
        mended: "if (n % 2 == 0) then 1 else n",
    },
    code: Code::ComparisonWithEquals,
    strength: Strength::Sure,
    pattern: "if|elif ( <condition> HERE [[ = ]]",
    repair: Repair::Text("=="),
    fix: HabitFix::SameAsRepair,
};

pub const EQUALS_IN_GUARD: Habit = Habit {
    description: "A guard compares with a single `=`.",
    example: Example { form: Form::Rule, mistake: r#"n | n % 2 = 0 -> "even""#, mended: r#"n | n % 2 == 0 -> "even""# },
    code: Code::ComparisonWithEquals,
    strength: Strength::Sure,
    pattern: "| <condition> HERE [[ = ]] <condition> ->",
    repair: Repair::Text("=="),
    fix: HabitFix::SameAsRepair,
};

pub const EQUALS_BEFORE_THEN: Habit = Habit {
    description: "A condition compares with a single `=`, and only the `then` after it shows that it is one.",
    example: Example {
        form: Form::Expression,
        mistake: "if xs.any fn(x) x = 0 then 1 else 2",
        mended: "if xs.any fn(x) x == 0 then 1 else 2",
    },
    code: Code::ComparisonWithEquals,
    strength: Strength::Sure,
    pattern: "HERE [[ = ]] <condition> then",
    repair: Repair::Text("=="),
    fix: HabitFix::SameAsRepair,
};

pub const EQUALS_AFTER_OR: Habit = Habit {
    description: "The right operand of `||` compares with a single `=`.",
    example: Example { form: Form::Expression, mistake: "is-done || n = 0", mended: "is-done || n == 0" },
    code: Code::ComparisonWithEquals,
    strength: Strength::Sure,
    pattern: "|| <condition> HERE [[ = ]]",
    repair: Repair::Text("=="),
    fix: HabitFix::SameAsRepair,
};

pub const QUESTION_MARK: Habit = Habit {
    description: "A value is chosen with `?` and `:`, as in C.",
    example: Example { form: Form::Expression, mistake: "a > b ? a : b", mended: "if a > b then a else b" },
    code: Code::ConditionalOperator,
    strength: Strength::Sure,
    pattern: "?… <maybe:yes> :",
    repair: Repair::Text("&&"),
    fix: HabitFix::Computed(edits::conditional),
};

pub const IF_AFTER_VALUE: Habit = Habit {
    description: "A value comes before its condition, as in Python.",
    example: Example { form: Form::Expression, mistake: "a if a > b else b", mended: "if a > b then a else b" },
    code: Code::ConditionalOperator,
    strength: Strength::Likely,
    pattern: "HERE if <run> else",
    repair: Repair::Text("&&"),
    fix: HabitFix::None,
};

pub const IF_LET: Habit = Habit {
    description: "A condition matches a pattern with `if let` or `while let`, as in Rust or Swift.",
    example: Example {
        form: Form::Statement,
        mistake: "if let Just(x) = found { show(x) }",
        mended: "match found\n  Just(x) -> show(x)\n  _ -> ()",
    },
    code: Code::PatternInCondition,
    strength: Strength::Sure,
    pattern: "if|while let <run:value> = <rest:subject> <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const DECLARATION_FIRST: Habit = Habit {
    description: "A condition starts with a declaration, as in Go.",
    example: Example {
        form: Form::Statement,
        mistake: "if n := size(); n > 0 { stop() }",
        mended: "val n = size()\nif n > 0 then stop()",
    },
    code: Code::DeclarationInCondition,
    strength: Strength::Sure,
    pattern: "if <name> <maybe> := <run> ; <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const NOT_WITH_COLON: Habit = Habit {
    description: "A condition starts with `not` and ends with `:`, as in Python.",
    example: Example {
        form: Form::Statement,
        mistake: "if not xs.is-empty: go()",
        mended: "if !xs.is-empty then go()",
    },
    code: Code::NegationWithColon,
    strength: Strength::Sure,
    pattern: "if|elif [[ not <condition:value> STUCK : ]]",
    repair: Repair::Text("x then"),
    fix: HabitFix::None,
};
