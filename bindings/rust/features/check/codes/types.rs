//! The entries for mistakes in types, which only a `NameChecker` with types reports.

use super::entry::Trait::IsAboutTypes;
use super::entry::{Entry, error, warning};

pub const TOO_MANY_ARGUMENTS: Entry =
    error("`{signature}` takes {expected}, but is given {count}").label("declared here").traits(&[IsAboutTypes]);

pub const TOO_FEW_ARGUMENTS: Entry =
    error("this call of `{signature}` lacks {parameters}").label("declared here").traits(&[IsAboutTypes]);

pub const TYPE_MISMATCH: Entry = error("`{found}` has the type `{type}`, but {demand} `{expected}`{advice}")
    .label("the other type comes from here")
    .suggests("{fix}")
    .traits(&[IsAboutTypes]);

pub const NOT_A_FUNCTION: Entry = error("`{found}` is called, but it is a value of the type `{type}`, and no function")
    .label("declared here")
    .traits(&[IsAboutTypes]);

pub const NO_MATCHING_OVERLOAD: Entry = error("no `{name}` takes {arguments}{advice}; the nearest {signature}")
    .label("the nearest is declared here")
    .suggests("{fix}")
    .traits(&[IsAboutTypes]);

pub const NO_IMPLICIT_ARGUMENT: Entry = error(
    "`{found}` needs a `{name}` of the type `{type}`, and none is in sight; declare one, or add a parameter `?{name}`",
)
.label("declared here")
.traits(&[IsAboutTypes]);

pub const AMBIGUOUS_NAME: Entry = error("`{found}` is ambiguous, since {signature} fit equally well; add a qualifier")
    .suggests("Write `{fix}`")
    .traits(&[IsAboutTypes]);

pub const MISSING_RULE: Entry =
    warning("this `match` has no rule for {arguments}, and its function has no effect `exn` to fail with")
        .label("the type is declared here")
        .suggests("Add the missing rules")
        .traits(&[IsAboutTypes]);
