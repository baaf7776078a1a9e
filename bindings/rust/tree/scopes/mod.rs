//! Ties each local name to its binder, by the rules of the compiler's type checker.
//!
//! A local of exactly that name always wins. Any other name is overloaded by type, so all that can be
//! said of it is which declarations at the top level have that name.

// Highlighting and queries read only a part of this.
#![cfg_attr(not(feature = "names"), allow(dead_code))]

mod calls;
mod environment;
mod frame;
mod role;
mod type_variables;
mod walk;

use std::ops::Range;
use std::sync::OnceLock;

use super::document::Document;
use super::qualified_name::QualifiedName;
use environment::ScopeHistory;

/// An index into [`Scopes::mentions`].
pub type MentionId = usize;
/// An index into [`Scopes::locals`].
pub type LocalId = usize;
/// An index into [`Scopes::calls`].
pub type CallId = usize;

#[derive(Clone, Debug, Default)]
pub struct Scopes<'a> {
    /// Every name, in the order of the text.
    pub mentions: Vec<Mention<'a>>,
    pub locals: Vec<Local>,
    pub calls: Vec<Call>,
    /// The names that are declared at the top level.
    pub globals: Vec<(MentionId, DeclarationKind)>,
    /// Where a function's type names a parameter, as in `(x : int) -> int`.
    pub names_in_types: Vec<Range<usize>>,
    pub unpacked: Vec<UnpackedParameter>,
    /// Each `_` that stands for an expression.
    pub placeholders: Vec<Range<usize>>,
    /// The names of clauses that a local has too. Each means its operation, but the compiler may fail to see that.
    pub hidden_clauses: Vec<MentionId>,
    history: ScopeHistory<'a>,
    /// The mentions that bind or use a local, sorted by that local.
    by_local: OnceLock<Vec<MentionId>>,
}

/// A parameter such as `.?num`, which binds the fields of a struct.
#[derive(Clone, Debug)]
pub struct UnpackedParameter {
    pub name: MentionId,
    /// The name at the head of its type.
    pub type_name: Option<Range<usize>>,
    pub body: Range<usize>,
}

/// One place where a name is written.
#[derive(Clone, Debug)]
pub struct Mention<'a> {
    /// With its qualifier.
    pub bytes: Range<usize>,
    pub name: QualifiedName<'a>,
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
    /// A field, as an argument or a pattern names it. Only declarations are in this namespace.
    Field,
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
    /// The name of an argument in a call, or of a field in a pattern. A tuple's pattern is no call.
    Argument(Option<CallId>),
    /// The name in a fixity or an import, which no local can hide.
    Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Read,
    Called(CallId),
    /// As the constructor of a pattern.
    Matched,
    Assigned,
    /// As an operator, without parentheses.
    Applied,
    /// As the name of a handler's clause.
    Handled,
}

/// A call, or a constructor's pattern.
#[derive(Clone, Debug)]
pub struct Call {
    /// `None` if what is called is not a name.
    pub callee: Option<MentionId>,
    /// The arguments without a name, with the one before a dot, trailing functions, and the rest of a `with`.
    /// `None` in a pattern, which may leave some out, and in a call with a syntax error.
    pub positional: Option<usize>,
    pub named: Vec<MentionId>,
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
    /// Whether it is a `fun`, or a `val` that is the owner of an `fn`'s parameters.
    pub is_function: bool,
}

/// What has a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    /// A function, an operation, or an `fn` that is the whole of a `val` without a type.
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
    /// A list of type parameters, or else the first place in a signature or an annotation that has the variable.
    TypeVariable,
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
        let local_of = |&id: &MentionId| self.mentions[id].local();
        let sorted = self.by_local.get_or_init(|| {
            let mut ids: Vec<_> = (0..self.mentions.len()).filter(|id| local_of(id).is_some()).collect();
            ids.sort_by_key(local_of);
            ids
        });
        let first = sorted.partition_point(|id| local_of(id) < Some(local));
        sorted[first..].iter().map(|&id| &self.mentions[id]).take_while(move |it| it.local() == Some(local))
    }

    /// The local values that can be used at an offset, each with its name, from the innermost.
    pub fn visible_at(&self, offset: usize) -> Vec<(QualifiedName<'a>, LocalId)> {
        self.history.visible_at(offset)
    }

    /// The mention that binds a local.
    pub fn binder(&self, local: LocalId) -> &Mention<'a> {
        &self.mentions[self.locals[local].binder]
    }

    /// Whether a local function is used other than by a call, so that it may later be called under any name.
    pub fn is_passed_on(&self, function: LocalId) -> bool {
        let is_read = |it: &Mention<'_>| it.meaning == Meaning::Uses(function) && it.usage == Usage::Read;
        // The uses of a qualified local are not all known.
        !self.binder(function).name.is_plain() || self.mentions_of(function).any(is_read)
    }

    /// Records that a mention means a field which an unpacked parameter binds, and so none of the locals.
    pub fn give_to_unpacked_field(&mut self, mention: MentionId) {
        self.mentions[mention].meaning = Meaning::Global;
        self.by_local = OnceLock::new();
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
    pub fn last_part(&self) -> Range<usize> {
        self.bytes.start + self.name.qualifier.len()..self.bytes.end
    }
}
