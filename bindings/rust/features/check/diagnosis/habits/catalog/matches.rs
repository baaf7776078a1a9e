//! Habits in `match`, in its rules and in their patterns.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const SWITCH_WITH_PARENTHESES: Habit = Habit {
    description: "Cases are told apart with `switch (…)`, as in C.",
    example: Example {
        form: Form::Statement,
        mistake: "switch (n) {\n  case 0: stop();\n  default: go();\n}",
        mended: "match n\n  0 -> stop()\n  _ -> go()",
    },
    code: Code::ForeignMatch,
    strength: Strength::Sure,
    pattern: "switch ( <run:subject> ) <cases>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const SWITCH: Habit = Habit {
    description: "Cases are told apart with `switch`, as in Go or Swift.",
    example: Example {
        form: Form::Statement,
        mistake: "switch n {\n  case 0: stop()\n  default: go()\n}",
        mended: "match n\n  0 -> stop()\n  _ -> go()",
    },
    code: Code::ForeignMatch,
    strength: Strength::Sure,
    pattern: "switch <head:subject> <cases>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const CASE_OF: Habit = Habit {
    description: "Cases are told apart with `case … of`, as in Haskell.",
    example: Example {
        form: Form::Expression,
        mistake: "case n of\n  0 -> \"none\"\n  _ -> \"some\"",
        mended: "match n\n  0 -> \"none\"\n  _ -> \"some\"",
    },
    code: Code::ForeignMatch,
    strength: Strength::Sure,
    pattern: "case <run:subject> of",
    repair: Repair::Text("match x"),
    fix: HabitFix::Template("match {subject}"),
};

pub const CASE_OF_AS_OPERAND: Habit = Habit {
    description: "Haskell's `case … of` stands where a `match` could not, such as after an operator.",
    example: Example {
        form: Form::Expression,
        mistake: "1 + case n of { 0 -> 1; _ -> 2 }",
        mended: "1 + (match n { 0 -> 1; _ -> 2 })",
    },
    code: Code::ForeignMatch,
    strength: Strength::Sure,
    pattern: "case <run:subject> of <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const MATCH_WITH: Habit = Habit {
    description: "The rules follow `match … with`, as in OCaml.",
    example: Example {
        form: Form::Expression,
        mistake: "match n with\n| 0 -> \"none\"\n| _ -> \"some\"",
        mended: "match n\n  0 -> \"none\"\n  _ -> \"some\"",
    },
    code: Code::MatchWith,
    strength: Strength::Sure,
    pattern: "match <run:subject> [[ with|of <item> ]]",
    repair: Repair::Text("{ _ -> x }"),
    fix: HabitFix::None,
};

pub const DASH_BEFORE_ARROW: Habit = Habit {
    description: "An arrow directly follows a name, so that its dash is read as a part of that name.",
    example: Example { form: Form::Rule, mistake: "n-> n + 1", mended: "n -> n + 1" },
    code: Code::DashBeforeArrow,
    strength: Strength::Sure,
    pattern: "…- TIGHT >",
    repair: Repair::Text("x ->"),
    fix: HabitFix::Computed(edits::space_before_arrow),
};

pub const FAT_ARROW: Habit = Habit {
    description: "An arrow is written `=>`, as in Rust or Scala.",
    example: Example { form: Form::Rule, mistake: "Just(x) => x", mended: "Just(x) -> x" },
    code: Code::FatArrow,
    strength: Strength::Sure,
    pattern: "HERE =>",
    repair: Repair::Text("->"),
    fix: HabitFix::SameAsRepair,
};

pub const FAT_ARROW_AFTER_GUARD: Habit = Habit {
    description: "A guard ends with `=>`, which Koka reads as an operator in that guard.",
    example: Example { form: Form::Rule, mistake: "n | n > 0 => n", mended: "n | n > 0 -> n" },
    code: Code::FatArrow,
    strength: Strength::Sure,
    pattern: "| <run> [[ => ]]",
    repair: Repair::Text("->"),
    fix: HabitFix::SameAsRepair,
};

pub const GUARD_KEYWORD: Habit = Habit {
    description: "A guard starts with `if`, `when` or `where`, as in Rust, OCaml or Swift.",
    example: Example { form: Form::Rule, mistake: "Just(x) if x > 0 -> x", mended: "Just(x) | x > 0 -> x" },
    code: Code::ForeignGuard,
    strength: Strength::Sure,
    pattern: "HERE [[ if|when|where ]] <run> ->|=>",
    repair: Repair::Text("|"),
    fix: HabitFix::SameAsRepair,
};

pub const REST_AFTER_DOTS: Habit = Habit {
    description: "The rest of a list follows `..`, `...` or `*`, as in JavaScript or Python.",
    example: Example { form: Form::Pattern, mistake: "[x, ...rest]", mended: "Cons(x, rest)" },
    code: Code::ForeignRest,
    strength: Strength::Sure,
    pattern: "[ <run:elements> , HERE ..|...|* <maybe:rest> ]",
    repair: Repair::Text("[]"),
    fix: HabitFix::Template("{fix}"),
};

pub const REST_BEFORE_DOTS: Habit = Habit {
    description: "The rest of a list is written `rest @ ..`, as in Rust.",
    example: Example { form: Form::Pattern, mistake: "[x, rest @ ..]", mended: "Cons(x, rest)" },
    code: Code::ForeignRest,
    strength: Strength::Sure,
    pattern: "[ <run:elements> , <name:rest> HERE .. ]",
    repair: Repair::Text("[]"),
    fix: HabitFix::Template("{fix}"),
};

pub const CASE_BEFORE_RULE: Habit = Habit {
    description: "A rule starts with `case` or `when`, as in Scala or Ruby.",
    example: Example { form: Form::Rule, mistake: r#"case 0 => "none""#, mended: r#"0 -> "none""# },
    code: Code::RulePrefix,
    strength: Strength::Sure,
    pattern: "START [[ case|when <run> ->|=>|: ]]",
    repair: Repair::Text("_ ->"),
    fix: HabitFix::None,
};

pub const BAR_BEFORE_RULE: Habit = Habit {
    description: "Each rule starts with `|`, as in OCaml.",
    example: Example {
        form: Form::Expression,
        mistake: "match n\n  | 0 -> \"none\"\n  | _ -> \"some\"",
        mended: "match n\n  0 -> \"none\"\n  _ -> \"some\"",
    },
    code: Code::RulePrefix,
    strength: Strength::Sure,
    pattern: "match <run> HERE [[ | <item> ]]",
    repair: Repair::Text("{ _ -> x }"),
    fix: HabitFix::None,
};

pub const CONS_WITH_COLONS: Habit = Habit {
    description: "A list is taken apart with `::`, as in OCaml or Scala.",
    example: Example { form: Form::Pattern, mistake: "x :: rest", mended: "Cons(x, rest)" },
    code: Code::ForeignCons,
    strength: Strength::Likely,
    pattern: "OPERAND [[ <atom:head> STUCK :: <run:tail> ]] ->|=>",
    repair: Repair::Text("_"),
    fix: HabitFix::Template("{fix}"),
};

pub const CONS_WITH_BAR: Habit = Habit {
    description: "A list is taken apart with `[head | tail]`, as in Erlang or Elixir.",
    example: Example { form: Form::Pattern, mistake: "[x | rest]", mended: "Cons(x, rest)" },
    code: Code::ForeignCons,
    strength: Strength::Likely,
    pattern: "[ <run:head> HERE | <run:tail> ]",
    repair: Repair::Text("_"),
    fix: HabitFix::Template("Cons({head}, {tail})"),
};

pub const EQUALS_FOR_ARROW: Habit = Habit {
    description: "A rule has `=` for its arrow, or a `:` at which the parser stops.",
    example: Example { form: Form::Rule, mistake: r#"Nothing = "none""#, mended: r#"Nothing -> "none""# },
    code: Code::FatArrow,
    strength: Strength::Likely,
    pattern: "HERE =|:",
    repair: Repair::Text("->"),
    fix: HabitFix::SameAsRepair,
};

pub const COLON_FOR_ARROW: Habit = Habit {
    description: "A rule has `:` for its arrow, which Koka reads as the start of the pattern's type.",
    example: Example { form: Form::Rule, mistake: r#"0: "none""#, mended: r#"0 -> "none""# },
    code: Code::FatArrow,
    strength: Strength::Likely,
    pattern: "START <any> <maybe> [[ : ]] HERE",
    repair: Repair::Text("->"),
    fix: HabitFix::SameAsRepair,
};

pub const WITH_BEFORE_BLOCK: Habit = Habit {
    description: "`with` stands between `match` and its indented rules.",
    example: Example {
        form: Form::Expression,
        mistake: "match n with\n  0 -> \"none\"\n  _ -> \"some\"",
        mended: "match n\n  0 -> \"none\"\n  _ -> \"some\"",
    },
    code: Code::MatchWith,
    strength: Strength::Sure,
    pattern: "match <run:subject> [[ with|of ]] BLOCK",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const CONS_WITH_COLON: Habit = Habit {
    description: "A list is taken apart with `:`, as in Haskell.",
    example: Example { form: Form::Rule, mistake: "x:xs -> x", mended: "Cons(x, xs) -> x" },
    code: Code::ForeignCons,
    strength: Strength::Sure,
    pattern: "START [[ <any:head> : <plural:tail> ]] ->",
    repair: Repair::Text("_"),
    fix: HabitFix::Template("Cons({head}, {tail})"),
};

pub const CONS_IN_EXPRESSION: Habit = Habit {
    description: "A list is built with `:`, as in Haskell.",
    example: Example { form: Form::Statement, mistake: "val all = x : xs", mended: "val all = Cons(x, xs)" },
    code: Code::ForeignCons,
    strength: Strength::Sure,
    pattern: "OPERAND <any:head> STUCK : <plural:tail> END",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("Cons({head}, {tail})"),
};

pub const CONS_IN_PARENTHESES: Habit = Habit {
    description: "A list inside a pattern is taken apart with `::`, as in OCaml or Scala.",
    example: Example { form: Form::Pattern, mistake: "Just(x :: xs)", mended: "Just(Cons(x, xs))" },
    code: Code::ForeignCons,
    strength: Strength::Likely,
    pattern: "OPERAND [[ <atom:head> STUCK :: <plural:tail> ]] )|,",
    repair: Repair::Text("_"),
    fix: HabitFix::Template("{fix}"),
};

pub const SEVERAL_SUBJECTS: Habit = Habit {
    description: "A `match` has several subjects without parentheses, as in OCaml or Python.",
    example: Example {
        form: Form::Statement,
        mistake: "match a, b\n  (1, 2) -> go()",
        mended: "match (a, b)\n  (1, 2) -> go()",
    },
    code: Code::BareTuple,
    strength: Strength::Sure,
    pattern: "match [[ <run> STUCK , <head> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("({written})"),
};

pub const RULES_NOT_INDENTED: Habit = Habit {
    description: "The rules are level with their `match`.",
    example: Example {
        form: Form::Statement,
        mistake: "match n\n0 -> stop()\n_ -> go()",
        mended: "match n\n  0 -> stop()\n  _ -> go()",
    },
    code: Code::RulesNotIndented,
    strength: Strength::Sure,
    pattern: "match <rest> NEXT <rules>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const AFTER_SUBJECT: Habit = Habit {
    description: "`match` follows its subject, as in Scala.",
    example: Example {
        form: Form::Statement,
        mistake: "n.match\n  0 -> 1\n  _ -> 2",
        mended: "match n\n  0 -> 1\n  _ -> 2",
    },
    code: Code::MatchAfterSubject,
    strength: Strength::Sure,
    pattern: "START <name:subject> . match BLOCK",
    repair: Repair::Text("match x"),
    fix: HabitFix::Template("match {subject}"),
};

pub const AFTER_SUBJECT_AND_SPACE: Habit = Habit {
    description: "`match` follows its subject and a space, as in Scala.",
    example: Example {
        form: Form::Statement,
        mistake: "n match\n  0 -> 1\n  _ -> 2",
        mended: "match n\n  0 -> 1\n  _ -> 2",
    },
    code: Code::MatchAfterSubject,
    strength: Strength::Sure,
    pattern: "START <name:subject> STUCK match BLOCK",
    repair: Repair::Text("match x"),
    fix: HabitFix::Template("match {subject}"),
};
