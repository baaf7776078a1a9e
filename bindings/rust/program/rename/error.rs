//! Why a rename is refused.

use std::fmt;
use std::path::PathBuf;

use crate::program::Module;
use crate::tree::document::{Position, TooLarge};

/// Why a name was not renamed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RenameError {
    /// The offset is at no name.
    #[error("there is no name here")]
    NoName,
    /// The name is not a local, and the function that was called renames only those.
    #[error("`{0}` is not a local name; to rename it, call `names::rename` with the whole program")]
    NotLocal(String),
    /// It is `resume` or `rcontext`.
    #[error("`{0}` is bound by its clause, and cannot have another name")]
    BoundByClause(String),
    /// It is an operator, or an implicit or qualified local.
    #[error("`{0}` can be used without being written in full, so only the compiler knows its uses")]
    NotPlain(String),
    /// The old or the new name is that of an implicit parameter.
    #[error("an implicit parameter has the name `{0}`, so a call may use whatever has that name without writing it")]
    Implicit(String),
    /// The new name is malformed or reserved.
    #[error("`{0}` cannot be the name of a value: {rule}", rule = rule(.0, "that starts in lower case, and is no reserved word"))]
    InvalidName(String),
    /// The new name would capture, be captured by, or repeat the name at this place.
    #[error("the new name would clash with the name at {0}")]
    Clash(Position),
    /// The name stands in code with a syntax error.
    #[error("the name also stands at {0}, in code with a syntax error; mend that first")]
    InBrokenCode(Position),
    /// A call has an argument of the old or the new name, and only types tell which function it calls.
    #[error("the call with the named argument at {position}{} may or may not be of this function", if .file.is_some() { " in another file" } else { "" })]
    DoubtfulCall {
        /// The index of the other file, if it is in one of those that `Names::rename` or a `Workspace` was given.
        file: Option<usize>,
        /// Of the argument's name.
        position: Position,
    },
    /// With the new name, the code at this place would be read differently.
    #[error("with the new name, the code at {0} would be read differently")]
    ChangesSyntax(Position),
    /// The result would be too large.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The new name does not suit a constructor.
    #[error("`{0}` cannot be the name of a constructor: {rule}", rule = rule(.0, "that starts with a capital"))]
    InvalidConstructorName(String),
    /// The new name does not suit a type.
    #[error(
        "`{0}` cannot be the name of a type: {rule}",
        rule = rule(.0, "that starts in lower case, is more than one letter and its digits, and is no reserved word")
    )]
    InvalidTypeName(String),
    /// The new name does not suit a type variable.
    #[error("`{0}` cannot be the name of a type variable: that is one letter, which digits may follow")]
    InvalidTypeVariable(String),
    /// No declaration in sight has the name.
    #[error("no declaration of `{0}` is in sight")]
    Undeclared(String),
    /// It is the name of a module.
    #[error("`{0}` is a module, whose name is that of its file; move or rename the file instead")]
    NamesModule(String),
    /// The compiler generates the name.
    #[error("the compiler generates `{name}`; rename `{source_name}` instead")]
    Generated {
        /// The generated name.
        name: String,
        /// The name from which it is generated.
        source_name: String,
    },
    /// The name is declared in Koka's library.
    #[error("`{0}` belongs to Koka's library, which is never edited")]
    InLibrary(String),
    /// The rename would have to edit a file outside the workspace.
    #[error("the file is outside the workspace, so it is not edited")]
    OutsideWorkspace,
    /// The old or the new name is `main`.
    #[error("a program starts at `main`, so no function can lose or gain that name")]
    EntryPoint,
    /// Only types tell whether a use means the renamed declaration or another one.
    #[error("only types tell whether the name at {position} means this declaration or the one at {}:{rival_position}", .rival_path.display())]
    Overloaded {
        /// Of the use.
        position: Position,
        /// The file of the other declaration.
        rival_path: PathBuf,
        /// Of the other declaration.
        rival_position: Position,
    },
    /// Only types tell whether a named argument is the renamed field or a function's parameter.
    #[error("only types tell whether the argument at {0} names this field or a function's parameter")]
    DoubtfulCopy(Position),
    /// A parameter such as `.?num` finds its struct by that name.
    #[error("the parameter at {0} unpacks the struct of this name")]
    Unpacked(Position),
    /// Inline code, or a file that an extern imports, has the name.
    #[error("the foreign code at {0} has the name too, and is not edited")]
    InForeignCode(Position),
    /// A name that starts with `@` is made from it.
    #[error("the compiler's own name at {0} is made from this one")]
    InHiddenName(Position),
    /// The new name is a word of C or JavaScript.
    #[error("`{0}` is a word of C or JavaScript, so the code that the compiler makes of it would not compile")]
    ForeignWord(String),
    /// The new name would change the order of the type variables of a function that another one calls back.
    #[error(
        "the compiler fails if functions that call each other sort their type variables differently; choose a letter that keeps their order"
    )]
    ReordersTypeVariables,
    /// Koka's library is not known.
    #[error("this rename may depend on Koka's library, which was not found; name its folder with the option `library`")]
    MissingLibrary,
    /// An imported module was not found.
    #[error(
        "this rename may depend on the module `{0}`, which was not found; name its folder with the option `include`"
    )]
    MissingModule(String),
    /// A file has the name, and an import with a syntax error.
    #[error("this rename may depend on the import at {0}, which has a syntax error; mend that first")]
    BrokenImport(Position),
    /// A file that may use the name cannot be read.
    #[error("this rename may depend on a file that cannot be read ({0}); mend the file, or list it in `.ignore`")]
    Unreadable(String),
    /// A file is too large to be read twice for the proof.
    #[error("a file of more than {0} MiB is too large to prove a rename in")]
    TooLargeToProve(usize),
    /// A module would get a path that no import can name.
    #[error(
        "`{0}` cannot be the name of a module: each part starts in lower case, is no reserved word, and has a letter after each dash"
    )]
    InvalidModuleName(String),
    /// A module would get the name of another.
    #[error("another module has the name `{0}`, and the compiler would take the two for one")]
    TakenModuleName(String),
    /// A file without a `module` line would get a name that the compiler misreads.
    #[error("Koka 3.1.3 misreads the `_` in `{0}`, since the file has no `module` line; write a dash instead")]
    NeedsModuleLine(String),
    /// No one import leads to a module from all its importers.
    #[error("no import would lead from here to {}; add its folder to `include`", .0.display())]
    OutOfReach(PathBuf),
    /// After a move, an import would lead to another file, or it is not known to which it leads now.
    #[error("the import at {0} might not lead to the same file afterwards")]
    ChangesImport(Position),
    /// An extern names a file by its place beside the module.
    #[error("the extern at {0} names a file that would no longer be found there; move the two together")]
    LosesForeignFile(Position),
    /// A module would take the place of another file.
    #[error("there is a file {} already", .0.display())]
    FileExists(PathBuf),
    /// The file system has said that the answer is no longer wanted.
    #[error("the rename was cancelled")]
    Cancelled,
}

/// The rule that a name breaks, or else the usual one.
fn rule<'r>(name: &str, usual: &'r str) -> &'r str {
    let has_stray_dash = name.split('-').skip(1).any(|after| !after.starts_with(|it: char| it.is_ascii_alphabetic()));
    let is_allowed = |it: char| it.is_ascii_alphanumeric() || "_-".contains(it);
    match () {
        () if !name.trim_end_matches('\'').chars().all(is_allowed) => {
            "that has only ASCII letters, digits, `_` and `-`, and `'` at its end"
        }
        () if has_stray_dash || name.contains("_-") => {
            "a dash in a name stands after a letter or a digit, and before a letter"
        }
        () => usual,
    }
}

/// A rename that was not carried out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RefusedRename {
    /// Why not.
    pub reason: RenameError,
    /// The file that the reason speaks of, unless that is the one in which the rename was asked for.
    pub path: Option<PathBuf>,
    /// If the reason is a use that may mean another declaration, the further uses of which that is true.
    pub other_doubtful_uses: Vec<(PathBuf, Position)>,
}

impl RenameError {
    pub(crate) fn in_file(self, module: &Module) -> RefusedRename {
        RefusedRename { path: Some(module.path().to_owned()), ..self.into() }
    }
}

/// Refuses for a reason that has a place.
pub(crate) fn refuse_at(reason: impl FnOnce(Position) -> RenameError, module: &Module, offset: usize) -> RefusedRename {
    reason(position_in(module, offset)).in_file(module)
}

pub(super) fn position_in(module: &Module, offset: usize) -> Position {
    Position::after(&module.text()[..offset])
}

impl From<RenameError> for RefusedRename {
    fn from(reason: RenameError) -> Self {
        Self { reason, path: None, other_doubtful_uses: Vec::new() }
    }
}

impl fmt::Display for RefusedRename {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_LISTED: usize = 20;
        self.path.iter().try_for_each(|path| write!(formatter, "in {}, ", path.display()))?;
        self.reason.fmt(formatter)?;
        for (index, (path, position)) in self.other_doubtful_uses.iter().take(MOST_LISTED).enumerate() {
            write!(
                formatter,
                "{} {}:{position}",
                if index == 0 { "; the same holds at" } else { "," },
                path.display()
            )?;
        }
        if let Some(more @ 1..) = self.other_doubtful_uses.len().checked_sub(MOST_LISTED) {
            write!(formatter, " and {more} more places")?;
        }
        match (&self.reason, self.other_doubtful_uses.len()) {
            (RenameError::Overloaded { .. }, 0) => {
                formatter.write_str("; qualify that use, and the rename can go ahead")
            }
            (RenameError::Overloaded { .. }, _) => {
                formatter.write_str("; qualify those uses, and the rename can go ahead")
            }
            _ => Ok(()),
        }
    }
}

impl std::error::Error for RefusedRename {}
