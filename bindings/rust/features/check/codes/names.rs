//! The entries for mistakes in names, which only a `NameChecker` reports.

use super::entry::Trait::*;
use super::entry::{Entry, error, warning};

pub const UNKNOWN_NAME: Entry = error("there is no {sort} `{found}` in sight; {advice}").suggests("Write `{fix}`");

pub const UNKNOWN_ARGUMENT: Entry = error("`{name}` has no {sort} `{found}`; {advice}").suggests("Write `{fix}`");

pub const OUTDATED_NAME: Entry = error("Koka no longer has `{found}`; write `{fix}`").suggests("Write `{fix}`");

pub const SUBTRACTION_WITHOUT_SPACES: Entry =
    error("`{found}` is read as one name, which is not declared; to subtract, write `{fix}`").suggests("Write `{fix}`");

pub const MISSING_IMPORT: Entry =
    error("`{found}` is declared in a module that is not imported; add `import {module}`")
        .suggests("Add `import {module}`");

pub const PRIVATE_NAME: Entry = error("`{found}` is private to the module `{module}`; {advice}").label("declared here");

pub const BOUND_LATER: Entry =
    error("`{found}` is bound further down, at {place}; a local is known only after its definition, so move that up")
        .label("bound here");

pub const OUT_OF_SCOPE: Entry =
    error("the `{found}` that is bound at {place} is known only in its own block; bind it before that block")
        .label("bound here");

pub const UNKNOWN_MODULE: Entry = error(
    "there is no module `{found}` in {folders}; {advice}add its folder to `include` in koka-syntax.toml, or name it with `--include`",
)
.suggests("Write `{fix}`");

pub const MISMATCHED_MODULE_NAME: Entry =
    error("a module is named after its file, so this one cannot be `{found}`; {advice}")
        .suggests("Write `module {fix}`");

pub const INVALID_FILE_NAME: Entry = error(
    "a module is named after its file, and `{name}` cannot be its name; start the file's name with a small letter, and use only letters, digits, `-` and `_`",
);

pub const CIRCULAR_IMPORT: Entry = error(
    "these modules import one another in a circle: {circle}; move what they need of one another into a further module",
);

pub const IMPORT_OF_ITSELF: Entry = error(
    "`{found}` is this very file, and a module cannot import itself; remove the import, or rename this file if you mean another module",
)
.suggests("Remove the import");

pub const ASSIGNMENT_TO_VALUE: Entry = error("`{found}` is a `val`, which cannot be assigned; {advice}")
    .label("declared here")
    .suggests("Declare it with `var`");

pub const ASSIGNMENT_TO_PARAMETER: Entry = error(
    "`{found}` is a parameter, which cannot be assigned; make a variable of it first, with `var {found} := {found}`",
)
.label("declared here");

pub const LONG_TYPE_VARIABLE: Entry = error(
    "`{found}` is read as a type here; a type variable is one letter, which digits may follow, such as `a` or `t1`",
)
.label("listed here");

pub const RESUME_WITHOUT_CONTROL: Entry = error("only a `ctl` clause has `resume`; {advice}");

pub const MISSING_CLAUSE: Entry =
    error("this handler of `{name}` has no clause for {expected}; it needs one for each operation of the effect")
        .suggests("Add the missing clauses");

pub const REPEATED_OPERATION: Entry =
    error("this handler has a clause for `{found}` already, at {place}; keep one of the two").label("handled here");

pub const DUPLICATE_DECLARATION: Entry =
    error("`{name}` is declared at {place} too; {advice}").label("the other declaration").safe_fix("Write `{fix}`");

pub const UNUSED_LOCAL: Entry = warning("`{found}` is never used").traits(&[IsUnused]).suggests("{advice}");

pub const UNUSED_IMPORT: Entry =
    warning("nothing of `{found}` is used").traits(&[IsUnused]).suggests("Remove the import");

pub const REPEATED_IMPORT: Entry = warning("`{found}` is imported at {place} too")
    .label("the other import")
    .traits(&[IsUnused])
    .suggests("Remove the import");

pub const UNUSED_DECLARATION: Entry =
    warning("`{found}` is never used, and is not exported").traits(&[IsUnused]).suggests("{advice}");
