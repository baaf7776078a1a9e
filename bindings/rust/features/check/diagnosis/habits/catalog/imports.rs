//! Habits in importing and naming modules.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const FROM_IMPORT: Habit = Habit {
    description: "Names are imported with `from … import`, as in Python.",
    example: Example { form: Form::Import, mistake: "from std/os/path import basename", mended: "import std/os/path" },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "START from <run> import <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const OTHER_KEYWORD: Habit = Habit {
    description: "A module is imported with another word, such as Rust's `use` or OCaml's `open`.",
    example: Example { form: Form::Import, mistake: "use std::os::path;", mended: "import std/os/path" },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "TOP use|using|open|require|include <word> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const NAMES_BEFORE_MODULE: Habit = Habit {
    description: "A list of names, a string or `qualified` follows `import`, as in JavaScript, Go or Haskell.",
    example: Example {
        form: Form::Import,
        mistake: r#"import { basename } from "std/os/path""#,
        mended: "import std/os/path",
    },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "import {|*|(|qualified|\"… <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const RENAMED_WITH_AS: Habit = Habit {
    description: "A module gets another name with `as`, as in Python.",
    example: Example { form: Form::Import, mistake: "import std/os/path as p", mended: "import p = std/os/path" },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "import <name:module> as <name:alias> END",
    repair: Repair::WithoutItem,
    fix: HabitFix::Template("import {alias} = {module}"),
};

pub const CLAUSE_AFTER_MODULE: Habit = Habit {
    description: "An import goes on after the module's name, as in Haskell or JavaScript.",
    example: Example {
        form: Form::Import,
        mistake: "import std/os/path hiding (basename)",
        mended: "import std/os/path",
    },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "import <run> as|from|hiding|( <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const SEPARATOR: Habit = Habit {
    description: r"The parts of a module's name are joined by `.`, `::` or `\`.",
    example: Example { form: Form::Import, mistake: "import std.os.path", mended: "import std/os/path" },
    code: Code::ImportSeparator,
    strength: Strength::Sure,
    pattern: "import|module [[ <word> .|::|\\ <head> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const SEPARATOR_AFTER_ALIAS: Habit = Habit {
    description: r"The parts of a renamed module's name are joined by `.`, `::` or `\`.",
    example: Example { form: Form::Import, mistake: "import p = std.os.path", mended: "import p = std/os/path" },
    code: Code::ImportSeparator,
    strength: Strength::Sure,
    pattern: "import <name> = [[ <word> .|::|\\ <head> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};
