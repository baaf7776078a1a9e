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

pub const FILE_AFTER_ALIAS: Habit = Habit {
    description: "A renamed module is named by its file.",
    example: Example { form: Form::Import, mistake: "import u = lib/util.kk", mended: "import u = lib/util" },
    code: Code::ImportOfFile,
    strength: Strength::Sure,
    pattern: "import <name> = [[ <run> . kk <line> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const FILE: Habit = Habit {
    description: "A module is named by its file, with the extension.",
    example: Example { form: Form::Import, mistake: "import lib/util.kk", mended: "import lib/util" },
    code: Code::ImportOfFile,
    strength: Strength::Sure,
    pattern: "import|module [[ <run> . kk <line> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const RELATIVE_PATH: Habit = Habit {
    description: "A module's name starts with `./`.",
    example: Example { form: Form::Import, mistake: "import ./util", mended: "import util" },
    code: Code::ImportOfFile,
    strength: Strength::Sure,
    pattern: "import [[ . TIGHT / <line> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const QUOTED_FILE: Habit = Habit {
    description: "A module's file is named in quotes, as in C or JavaScript.",
    example: Example { form: Form::Import, mistake: r#"import "./lib/util.kk""#, mended: "import lib/util" },
    code: Code::ImportOfFile,
    strength: Strength::Sure,
    pattern: r#"import [[ "….kk"|"./… ]] END"#,
    repair: Repair::Text("x"),
    fix: HabitFix::Template("{fix}"),
};

pub const DIGIT_FIRST: Habit = Habit {
    description: "A part of a module's name starts with a digit.",
    example: Example { form: Form::Import, mistake: "import puzzles/01/input", mended: "import puzzles/day01/input" },
    code: Code::DigitInModuleName,
    strength: Strength::Sure,
    pattern: "import|module [[ <maybe> <number> <line> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const SEVERAL: Habit = Habit {
    description: "One import names several modules, as in Python.",
    example: Example {
        form: Form::Import,
        mistake: "import std/os/path, std/os/file",
        mended: "import std/os/path\nimport std/os/file",
    },
    code: Code::SeveralImports,
    strength: Strength::Sure,
    pattern: "import <run> HERE [[ , <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const REQUIRE: Habit = Habit {
    description: "A module is loaded with `require`, as in JavaScript.",
    example: Example { form: Form::Import, mistake: r#"const path = require("path")"#, mended: "import std/os/path" },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "TOP const|let|var <run> = require <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const PACKAGE: Habit = Habit {
    description: "A module is declared with `package`, `namespace` or `mod`, as in Go, C# or Rust.",
    example: Example { form: Form::Import, mistake: "package shapes", mended: "module shapes" },
    code: Code::ForeignModule,
    strength: Strength::Sure,
    pattern: "TOP package|namespace|mod <word:name> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const MODULE_WHERE: Habit = Habit {
    description: "A module's head ends with `where`, as in Haskell.",
    example: Example { form: Form::Import, mistake: "module Shapes (area) where", mended: "module shapes" },
    code: Code::ModuleHeader,
    strength: Strength::Sure,
    pattern: "TOP module <run> where",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const MODULE_STRUCT: Habit = Habit {
    description: "A module stands between `struct` and `end`, as in OCaml.",
    example: Example {
        form: Form::Import,
        mistake: "module Shapes = struct\n  val sides = 4\nend",
        mended: "module shapes\npub val sides = 4",
    },
    code: Code::ModuleHeader,
    strength: Strength::Sure,
    pattern: "TOP module <word> = <item> end",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const GLOB: Habit = Habit {
    description: "An import ends with `*`, as in Java or Rust.",
    example: Example { form: Form::Import, mistake: "import std/os/path.*", mended: "import std/os/path" },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "import <run> .*|::* <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const NAMES_IN_BRACES: Habit = Habit {
    description: "An import ends with names in braces, as in Scala or Rust.",
    example: Example { form: Form::Import, mistake: "import std/os/path.{basename}", mended: "import std/os/path" },
    code: Code::ForeignImport,
    strength: Strength::Sure,
    pattern: "import <run> .|:: { <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const PARENT_FOLDER: Habit = Habit {
    description: "A module's name starts with `../`.",
    example: Example { form: Form::Import, mistake: "import ../util", mended: "import lib/util" },
    code: Code::ImportFromParent,
    strength: Strength::Sure,
    pattern: r#"import [[ ..|"../… <line> ]]"#,
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};
