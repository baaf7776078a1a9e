//! The operators of other languages, and operators in places where Koka takes none.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const BARE_IN_DECLARATION: Habit = Habit {
    description: "An operator is declared without parentheses around it, as in Swift.",
    example: Example { form: Form::Function, mistake: "fun +++(a, b) a ++ b", mended: "fun (+++)(a, b) a ++ b" },
    code: Code::BareOperator,
    strength: Strength::Sure,
    pattern: "fun|extern HERE [[ <operator> ]] (",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const BARE_IN_FIXITY: Habit = Habit {
    description: "An operator gets its precedence without parentheses around it, as in Haskell.",
    example: Example { form: Form::Declaration, mistake: "infixl 6 +++", mended: "infixl 6 (+++)" },
    code: Code::BareOperator,
    strength: Strength::Sure,
    pattern: "infix|infixl|infixr <run> HERE [[ <operator> ]]",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const IS_NOT: Habit = Habit {
    description: "Two values are compared with `is not`, as in Python.",
    example: Example { form: Form::Expression, mistake: "a is not b", mended: "a != b" },
    code: Code::ForeignOperator,
    strength: Strength::Sure,
    pattern: "is not",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::operator),
};

pub const WORD: Habit = Habit {
    description: "An operator is a word, such as `and`, `or` or `mod`.",
    example: Example { form: Form::Expression, mistake: "a and b", mended: "a && b" },
    code: Code::ForeignOperator,
    strength: Strength::Sure,
    pattern: "[[ and|or|mod|div|is|andalso|orelse ]] <rest>",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::operator),
};

pub const WORD_AT_END_OF_LINE: Habit = Habit {
    description: "A line ends with `and` or `or`, and the condition goes on below.",
    example: Example { form: Form::Expression, mistake: "is-small and\n  is-even", mended: "is-small &&\n  is-even" },
    code: Code::ForeignOperator,
    strength: Strength::Sure,
    pattern: "[[ and|or ]] END",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::operator),
};

pub const NOT: Habit = Habit {
    description: "A condition is negated with `not`, as in Python.",
    example: Example { form: Form::Expression, mistake: "not is-done", mended: "!is-done" },
    code: Code::ForeignOperator,
    strength: Strength::Sure,
    pattern: "[[ not ]] <word>",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::operator),
};

pub const SLASH_EQUALS: Habit = Habit {
    description: "Inequality is written `/=`, as in Haskell.",
    example: Example { form: Form::Expression, mistake: "a /= b", mended: "a != b" },
    code: Code::ForeignOperator,
    strength: Strength::Sure,
    pattern: "/ TIGHT =",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::operator),
};

pub const BLOCK_AS_OPERAND: Habit = Habit {
    description: "An `if`, a `match` or a function is an operand without parentheses, as in Rust or Haskell.",
    example: Example { form: Form::Expression, mistake: "1 + if a then 2 else 3", mended: "1 + (if a then 2 else 3)" },
    code: Code::OperandNeedsParentheses,
    strength: Strength::Sure,
    pattern: "<operator:before> HERE [[ match|if|fn|handler|handle|with <item> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Computed(edits::operand),
};

pub const MINUS_AT_START: Habit = Habit {
    description: "An expression starts with `-` to negate a value.",
    example: Example { form: Form::Expression, mistake: "abs(- x)", mended: "abs(~x)" },
    code: Code::Negation,
    strength: Strength::Sure,
    pattern: "(|,|[|=|->|then|else|return HERE [[ - ]] <rest>",
    repair: Repair::Text("~"),
    fix: HabitFix::SameAsRepair,
};

pub const ANGLE_BRACKETS: Habit = Habit {
    description: "Inequality is written `<>`, as in OCaml or SQL.",
    example: Example { form: Form::Expression, mistake: "a <> b", mended: "a != b" },
    code: Code::ForeignOperator,
    strength: Strength::Likely,
    pattern: "< TIGHT >",
    repair: Repair::Advice,
    fix: HabitFix::Computed(edits::operator),
};

pub const MINUS_AFTER_OPERATOR: Habit = Habit {
    description: "A value is negated with `-` inside an expression, such as after an operator.",
    example: Example { form: Form::Expression, mistake: "2 * - x", mended: "2 * ~x" },
    code: Code::Negation,
    strength: Strength::Likely,
    pattern: "HERE [[ - ]] <rest>",
    repair: Repair::Text("~"),
    fix: HabitFix::SameAsRepair,
};

pub const BARE_AS_LAST_ARGUMENT: Habit = Habit {
    description: "An operator is the last argument of a call, without parentheses around it.",
    example: Example { form: Form::Expression, mistake: "xs.foldl(0, +)", mended: "xs.foldl(0, (+))" },
    code: Code::BareOperator,
    strength: Strength::Likely,
    pattern: ", HERE [[ <operator> ]] )",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const BARE_AS_FIRST_ARGUMENT: Habit = Habit {
    description: "An operator is the first argument of a call, without parentheses around it.",
    example: Example { form: Form::Expression, mistake: "combine(+, xs)", mended: "combine((+), xs)" },
    code: Code::BareOperator,
    strength: Strength::Likely,
    pattern: "( HERE [[ <operator> ]] ,",
    repair: Repair::Advice,
    fix: HabitFix::SameAsRepair,
};

pub const CAST: Habit = Habit {
    description: "A value is converted with `as`, as in Rust or TypeScript.",
    example: Example { form: Form::Expression, mistake: "n as float64", mended: "n.float64" },
    code: Code::ForeignCast,
    strength: Strength::Sure,
    pattern: "STUCK as <basic>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const NUMBER_SUFFIX: Habit = Habit {
    description: "A number has a suffix for its type, as in Rust or C.",
    example: Example { form: Form::Expression, mistake: "1u32", mended: "1" },
    code: Code::ForeignNumber,
    strength: Strength::Sure,
    pattern: "<number> TIGHT STUCK <word>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const FRACTION: Habit = Habit {
    description: "A fraction starts with its point, as in Python or C.",
    example: Example { form: Form::Expression, mistake: "g(.5)", mended: "g(0.5)" },
    code: Code::ForeignNumber,
    strength: Strength::Sure,
    pattern: "OPERAND STUCK . TIGHT <number>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const QUESTION_MARK_AFTER_CALL: Habit = Habit {
    description: "An error is passed on with `?`, as in Rust.",
    example: Example { form: Form::Statement, mistake: "val n = parse(text)?", mended: "val n = parse(text)" },
    code: Code::ForeignOptionalOperator,
    strength: Strength::Sure,
    pattern: ") TIGHT [[ ? ]] END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const PIPE: Habit = Habit {
    description: "A value is passed on with `|>`, as in OCaml or Elixir.",
    example: Example { form: Form::Expression, mistake: "xs |> sum", mended: "xs.sum" },
    code: Code::ForeignPipe,
    strength: Strength::Sure,
    pattern: "[[ | TIGHT > ]] <word:name>",
    repair: Repair::Text("."),
    fix: HabitFix::None,
};

pub const SECTION: Habit = Habit {
    description: "An operator with one operand is a function, as in Haskell.",
    example: Example { form: Form::Expression, mistake: "xs.map(+ 1)", mended: "xs.map(fn(x) x + 1)" },
    code: Code::OperatorSection,
    strength: Strength::Likely,
    pattern: "( STUCK [[ <operator> <rest:value> ]] )",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const SHIFT: Habit = Habit {
    description: "Bits are shifted with `<<`, as in C.",
    example: Example { form: Form::Expression, mistake: "bits << 2", mended: "bits.shl(2)" },
    code: Code::ForeignBitOperator,
    strength: Strength::Sure,
    pattern: "<any> [[ < TIGHT < ]] <number>",
    repair: Repair::Text("+"),
    fix: HabitFix::None,
};

pub const NUMBER_IN_OTHER_BASE: Habit = Habit {
    description: "A number is binary or octal.",
    example: Example { form: Form::Expression, mistake: "0b101", mended: "5" },
    code: Code::NumberInOtherBase,
    strength: Strength::Sure,
    pattern: "0 TIGHT STUCK b0…|b1…|o0…|o1…|o2…|o3…|o4…|o5…|o6…|o7…",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const POINT_AT_END: Habit = Habit {
    description: "A number ends with its point, as in OCaml or Python.",
    example: Example {
        form: Form::Function,
        mistake: "fun one()\n  val x = 1.\n  x",
        mended: "fun one()\n  val x = 1.0\n  x",
    },
    code: Code::ForeignNumber,
    strength: Strength::Sure,
    pattern: "<number> TIGHT . END",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};
