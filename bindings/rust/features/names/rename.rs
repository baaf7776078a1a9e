//! Renames a local, or says why that cannot be proved right.

use super::{Definition, DefinitionKind, Names, library};
use crate::features::check;
use crate::features::layout::TokenStream;
use crate::features::layout::lexer::is_plain_name;
use crate::text::edit::{self, Edit};
use crate::tree::document::{Position, TooLarge};
use crate::tree::scopes::{LocalId, Meaning, Mention};

/// Another file of the same workspace. Its implicit parameters and named arguments bear on a rename.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct OtherFile<'a> {
    /// Its names.
    pub names: &'a Names<'a>,
    /// Whether it imports the document in which the name is renamed, directly or through a `pub import`.
    pub is_importer: bool,
}

impl<'a> OtherFile<'a> {
    /// See the fields.
    pub fn new(names: &'a Names<'a>, is_importer: bool) -> Self {
        Self { names, is_importer }
    }
}

/// The edits of a rename, each list in order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Renaming {
    /// For the document itself.
    pub edits: Vec<Edit>,
    /// For those of the other files that have any, each with its index.
    pub edits_elsewhere: Vec<(usize, Vec<Edit>)>,
}

/// Why a name was not renamed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RenameError {
    /// The offset is at no name.
    #[error("there is no name here")]
    NoName,
    /// The name is not a local.
    #[error("`{0}` is not a local name; Koka overloads other names by type, so only the compiler knows their uses")]
    NotLocal(String),
    /// It is `resume` or `rcontext`.
    #[error("`{0}` is bound by its clause, and cannot have another name")]
    BoundByClause(String),
    /// It is an operator, or an implicit or qualified local.
    #[error("`{0}` can be used without being written in full, so only the compiler knows its uses")]
    NotPlain(String),
    /// The old or the new name is that of an implicit parameter.
    #[error("an implicit parameter has the name `{0}`, so a call may use a local of that name without writing it")]
    Implicit(String),
    /// The new name is malformed or reserved.
    #[error("`{0}` cannot be the name of a local: that starts in lower case, and is no reserved word")]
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
        /// The index of the other file, if it is in one.
        file: Option<usize>,
        /// Of the argument's name.
        position: Position,
    },
    /// With the new name, the code at this place would be read differently.
    #[error(
        "with the new name, the code at {0} would be read differently; if a block starts there, give it a new line"
    )]
    ChangesSyntax(Position),
    /// The result would be too large.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
}

impl Names<'_> {
    /// The definition of the name at an offset, or else why no new name would do for it.
    pub fn prepare_rename(&self, offset: usize, others: &[OtherFile<'_>]) -> Result<Definition, RenameError> {
        let name = self.mention(offset).ok_or(RenameError::NoName)?;
        let written = || self.document.text()[name.bytes.clone()].to_owned();
        let local = name.local().ok_or_else(|| match name.meaning {
            Meaning::MayUse(_) => RenameError::NotPlain(written()),
            _ => RenameError::NotLocal(written()),
        })?;
        match self.scopes.locals[local].kind {
            DefinitionKind::Field => return Err(RenameError::NotLocal(written())),
            DefinitionKind::Resume => return Err(RenameError::BoundByClause(written())),
            _ if !name.qualifier.is_empty()
                || !name.stem.starts_with(char::is_alphabetic)
                || written() != name.stem =>
            {
                return Err(RenameError::NotPlain(written()));
            }
            _ => self.refuse_implicit(name.stem, others)?,
        }
        // Recovery may have put a name of this declaration in the wrong scope.
        let item = self.ancestors(name.bytes.start).get(1).map_or(0..0, |item| item.byte_range());
        let is_doubtful = |it: &&Mention<'_>| it.is_in_error && it.stem == name.stem && item.contains(&it.bytes.start);
        match self.scopes.mentions.iter().find(is_doubtful) {
            Some(doubtful) => Err(RenameError::InBrokenCode(self.locate(doubtful).start)),
            None => Ok(self.define(local)),
        }
    }

    /// Renames the local at an offset. For a parameter, that takes in the named arguments in calls of its function.
    ///
    /// The result is read again before it is handed over: every name must resolve as it did.
    pub fn rename(&self, offset: usize, new_name: &str, others: &[OtherFile<'_>]) -> Result<Renaming, RenameError> {
        let local = self.prepare_rename(offset, others)?.local;
        if !is_plain_name(new_name) {
            return Err(RenameError::InvalidName(new_name.into()));
        }
        self.refuse_implicit(new_name, others)?;
        self.refuse_repetition(local, new_name)?;

        let mut names: Vec<_> = self.scopes.mentions_of(local).collect();
        names.extend(self.arguments_for(local, new_name, None, others)?);
        let edits = self.checked_edits(names, new_name)?;
        let mut edits_elsewhere = Vec::new();
        for (index, other) in others.iter().enumerate().filter(|(_, other)| other.is_importer) {
            let arguments = self.arguments_for(local, new_name, Some(index), others)?;
            if !arguments.is_empty() {
                edits_elsewhere.push((index, other.names.checked_edits(arguments, new_name)?));
            }
        }
        Ok(Renaming { edits, edits_elsewhere })
    }

    fn refuse_implicit(&self, stem: &str, others: &[OtherFile<'_>]) -> Result<(), RenameError> {
        let is_implicit = |name: &Mention<'_>| name.qualifier.starts_with('?') && name.stem == stem;
        let mut files = others.iter().map(|other| &other.names.scopes.mentions[..]).chain([&self.scopes.mentions[..]]);
        let is_taken = library::IMPLICIT_NAMES.contains(&stem) || files.any(|names| names.iter().any(is_implicit));
        if is_taken { Err(RenameError::Implicit(stem.into())) } else { Ok(()) }
    }

    /// Two parameters of one name are an error even if neither is used.
    fn refuse_repetition(&self, renamed: LocalId, new_name: &str) -> Result<(), RenameError> {
        let locals = &self.scopes.locals;
        let neighbours =
            (0..locals.len()).filter(|&other| other != renamed && locals[other].group == locals[renamed].group);
        let mut binders = neighbours.map(|other| &self.scopes.mentions[locals[other].binder]);
        binders
            .find(|binder| binder.stem == new_name)
            .map_or(Ok(()), |it| Err(RenameError::Clash(self.locate(it).start)))
    }

    /// The edits for some of this document's names, if they change nothing else about it.
    fn checked_edits(&self, names: Vec<&Mention<'_>>, new_name: &str) -> Result<Vec<Edit>, RenameError> {
        let mut edits: Vec<_> =
            names.into_iter().map(|name| Edit { range: self.locate(name), text: new_name.into() }).collect();
        edits.sort_by_key(|edit| edit.range.bytes.start);
        let renamed = self.document.with_text(edit::apply(self.document.text(), &edits))?;

        let (before, after) = (TokenStream::new(self.document), TokenStream::new(&renamed));
        let new_finding = check::new_findings((self.document, &before), (&renamed, &after)).into_iter().next();
        let mut lexemes = 0..=before.lexemes.len();
        let other_layout = lexemes.find(|&index| !before.inserted_before(index).eq(after.inserted_before(index)));
        if let Some(index) = other_layout.or(new_finding.map(|(_, index)| index)) {
            return Err(RenameError::ChangesSyntax(self.document.position(before.start_of(index))));
        }

        let meanings = Names::new(&renamed).scopes.mentions.into_iter().map(|name| Some(name.meaning));
        let mut pairs = self.scopes.mentions.iter().zip(meanings.chain(std::iter::repeat(None)));
        match pairs.find(|(name, meaning)| Some(name.meaning) != *meaning) {
            Some((name, _)) => Err(RenameError::Clash(self.locate(name).start)),
            None => Ok(edits),
        }
    }
}
