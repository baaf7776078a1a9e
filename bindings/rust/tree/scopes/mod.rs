//! Ties each local name to its binder, by the rules of the compiler's type checker.
//!
//! A local of exactly that name always wins. Any other name is overloaded by type, so all that can be
//! said of it is which declarations at the top level have that name.

// Highlighting and queries read only a part of this.
#![cfg_attr(not(feature = "names"), allow(dead_code))]

mod environment;
mod role;
mod walk;

use std::ops::Range;

use super::document::Document;

/// An index into [`Scopes::mentions`].
pub type MentionId = usize;
/// An index into [`Scopes::locals`].
pub type LocalId = usize;

#[derive(Clone, Debug, Default)]
pub struct Scopes<'a> {
    /// Every name but type variables, in the order of the text.
    pub mentions: Vec<Mention<'a>>,
    pub locals: Vec<Local>,
    /// The names that are declared at the top level.
    pub globals: Vec<(MentionId, DeclarationKind)>,
}

/// One place where a name is written.
#[derive(Clone, Debug)]
pub struct Mention<'a> {
    /// With its qualifier.
    pub bytes: Range<usize>,
    /// All before the last part, such as `list/` or `?`.
    pub qualifier: &'a str,
    /// The last part. An operator is without its parentheses.
    pub stem: &'a str,
    pub namespace: Namespace,
    pub meaning: Meaning,
    pub usage: Usage,
    /// Whether it stands in code that the parser gave up.
    pub is_in_error: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Value,
    Constructor,
    Type,
    Module,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Binds(LocalId),
    Uses(LocalId),
    /// The short name of an implicit or qualified local, which only types tell from a top-level name.
    MayUse(LocalId),
    Declares,
    /// A use of something at the top level of this or another module.
    Global,
    /// The name of an argument, with that of the function if the call has one.
    Argument(Option<MentionId>),
    /// The name in a clause, a fixity, an import, or a pattern's field.
    Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Read,
    Called,
    Assigned,
    /// As an operator, without parentheses.
    Applied,
}

#[derive(Clone, Debug)]
pub struct Local {
    pub kind: DefinitionKind,
    /// For `resume`, the name of its clause.
    pub binder: MentionId,
    /// The start of the parameter list or pattern that binds it. No name may stand twice in one.
    pub group: usize,
    /// For a parameter, or a name in a parameter's pattern.
    pub owner: Option<Owner>,
}

/// What has a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    /// A function, an operation, or an `fn` that is the whole of a `val`.
    Named(MentionId),
    Anonymous,
    /// No call can name its arguments.
    Clause,
}

/// What binds a local name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum DefinitionKind {
    /// A function or clause.
    Parameter,
    /// `val` or `with`.
    Value,
    /// `var`.
    Variable,
    /// `fun`.
    Function,
    /// A pattern, wherever that stands.
    Pattern,
    /// A constructor, for the default values of its later fields and for a lazy body.
    Field,
    /// A `ctl` clause binds `resume` without writing it, and a `raw ctl` clause `rcontext`.
    Resume,
}

/// What a declaration at the top level declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum DeclarationKind {
    /// `fun` or `extern`.
    Function,
    /// `val`.
    Value,
    /// An operation of an effect.
    Operation,
    /// A constructor of a type.
    Constructor,
    /// A field of a struct or constructor.
    Field,
    /// `type` or `alias`.
    Type,
    /// `struct`, which declares a type and its constructor.
    Struct,
    /// `effect`.
    Effect,
}

impl<'a> Scopes<'a> {
    pub fn new(document: &'a Document) -> Self {
        Self::around(document, 0..usize::MAX)
    }

    /// Reads only the declarations that bear on the names in a range, and the effects.
    pub fn around(document: &'a Document, bytes: Range<usize>) -> Self {
        walk::walk(document, bytes)
    }

    /// The name at an offset, or else the one that ends there.
    pub fn mention_at(&self, offset: usize) -> Option<MentionId> {
        let id = self.mentions.partition_point(|mention| mention.bytes.start <= offset).checked_sub(1)?;
        (offset <= self.mentions[id].bytes.end).then_some(id)
    }

    /// The binder and the uses of a local, in order.
    pub fn mentions_of(&self, local: LocalId) -> impl Iterator<Item = &Mention<'a>> {
        self.mentions.iter().filter(move |mention| mention.local() == Some(local))
    }
}

impl Mention<'_> {
    /// The local that it surely binds or uses.
    pub fn local(&self) -> Option<LocalId> {
        match self.meaning {
            Meaning::Binds(local) | Meaning::Uses(local) => Some(local),
            _ => None,
        }
    }

    /// The same, or the local that it may use.
    pub fn likely_local(&self) -> Option<LocalId> {
        if let Meaning::MayUse(local) = self.meaning { Some(local) } else { self.local() }
    }

    /// Of the last part, as it is written.
    #[cfg_attr(not(any(feature = "highlight", feature = "query")), allow(dead_code))]
    pub fn last_part(&self) -> Range<usize> {
        self.bytes.start + self.qualifier.len()..self.bytes.end
    }
}
