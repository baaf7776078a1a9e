//! The comments of other languages.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const LINE_COMMENT: Habit = Habit {
    description: "A comment starts with `#`, `--` or `;;`, as in Python, Haskell or Lisp.",
    example: Example { form: Form::Statement, mistake: "# add them up", mended: "// add them up" },
    code: Code::ForeignComment,
    strength: Strength::Sure,
    pattern: "#…|--…|;; <line>",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::comment),
};

pub const OCAML_BLOCK: Habit = Habit {
    description: "A comment stands between `(*` and `*)`, as in OCaml.",
    example: Example { form: Form::Statement, mistake: "(* add them up *)", mended: "/* add them up */" },
    code: Code::ForeignComment,
    strength: Strength::Sure,
    pattern: "( TIGHT *… <text> …* TIGHT )",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::comment),
};

pub const HASKELL_BLOCK: Habit = Habit {
    description: "A comment stands between `{-` and `-}`, as in Haskell.",
    example: Example { form: Form::Statement, mistake: "{- add them up -}", mended: "/* add them up */" },
    code: Code::ForeignComment,
    strength: Strength::Sure,
    pattern: "{ TIGHT -… <text> …- TIGHT }",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::comment),
};

pub const DOCSTRING: Habit = Habit {
    description: "A comment stands between triple quotes, as in Python.",
    example: Example { form: Form::Statement, mistake: r#""""Adds them up.""""#, mended: "// Adds them up." },
    code: Code::ForeignComment,
    strength: Strength::Sure,
    pattern: "START \"\" TIGHT \"… <text> \"\" END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const DOCSTRING_IN_SINGLE_QUOTES: Habit = Habit {
    description: "A comment stands between three single quotes, as in Python.",
    example: Example { form: Form::Statement, mistake: "'''Adds them up.'''", mended: "// Adds them up." },
    code: Code::ForeignComment,
    strength: Strength::Sure,
    pattern: "START ''… <text> ''… END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};
