//! Calls in one form, whether they are written with a dot, an operator, brackets or `with`.

use std::ops::Range;

use crate::program::summary::written_types::Passing;
use crate::program::targets::names;
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::types::model::FunctionParts;

/// Something that has a type. Not each is a node.
#[derive(Clone, Copy)]
pub(super) enum Term<'t, 'a> {
    /// A block here is a function without parameters.
    Node(AnyNode<'a>),
    /// One entry of a row of operators, which their fixities have put in order.
    Operation(&'t [RowEntry<'a>], usize),
    /// The function that a `with` makes of what follows it.
    Rest(&'t Continuation<'t, 'a>),
}

#[derive(Clone)]
pub(super) enum RowEntry<'a> {
    Operand(AnyNode<'a>),
    Applied { operator: ast::Operator<'a>, left: usize, right: usize, bytes: Range<usize> },
}

pub(super) struct Continuation<'t, 'a> {
    pub binder: Binder<'a>,
    pub statements: &'t [AnyNode<'a>],
    pub bytes: Range<usize>,
}

/// What a `val` or a `with` binds.
#[derive(Clone, Copy)]
pub(super) struct Binder<'a> {
    /// A name or a pattern.
    pub target: Option<AnyNode<'a>>,
    pub written_type: Option<ast::Type<'a>>,
}

macro_rules! binders {
    ($($node:ident)*) => { $(impl<'a> From<ast::$node<'a>> for Binder<'a> {
        fn from(node: ast::$node<'a>) -> Self {
            let target = node.name().or_else(|| node.pattern().map(AstNode::to_any));
            Self { target, written_type: node.written_type() }
        }
    })* };
}

binders! { ValueDeclaration ValueExpression WithStatement WithExpression }

pub(super) struct CallSite<'t, 'a> {
    pub bytes: Range<usize>,
    /// The name, or the expression that is called.
    pub callee: Range<usize>,
    pub positional: Vec<Term<'t, 'a>>,
    pub named: Vec<(AnyNode<'a>, Term<'t, 'a>)>,
    /// Whether it has a syntax error, so that arguments may be missing.
    pub is_broken: bool,
}

/// Why a function cannot take the arguments of a call, whatever their types.
pub(super) enum ArityFault {
    TooMany,
    /// It has the indices of the parameters.
    Missing(Vec<usize>),
    UnknownName,
}

impl<'t, 'a> Term<'t, 'a> {
    pub fn of_entry(row: &'t [RowEntry<'a>], index: usize) -> Self {
        if let RowEntry::Operand(node) = row[index] { Self::Node(node) } else { Self::Operation(row, index) }
    }

    pub fn bytes(self) -> Range<usize> {
        match self {
            Self::Node(node) => node.bytes(),
            Self::Operation(row, index) => row[index].bytes(),
            Self::Rest(rest) => rest.bytes.clone(),
        }
    }
}

impl RowEntry<'_> {
    pub fn bytes(&self) -> Range<usize> {
        match self {
            Self::Operand(node) => node.bytes(),
            Self::Applied { bytes, .. } => bytes.clone(),
        }
    }
}

impl<'t, 'a> CallSite<'t, 'a> {
    pub fn new(bytes: Range<usize>, callee: Range<usize>, positional: Vec<Term<'t, 'a>>) -> Self {
        Self { bytes, callee, positional, named: Vec::new(), is_broken: false }
    }

    pub fn add_written(&mut self, argument: AnyNode<'a>) {
        match argument {
            AnyNode::NamedArgument(named) => self.named.extend(named.name().zip(named.value().map(Term::Node))),
            _ => self.positional.push(Term::Node(argument)),
        }
    }

    /// Those without a name come first.
    pub fn arguments(&self) -> impl Iterator<Item = Term<'t, 'a>> {
        self.positional.iter().copied().chain(self.named.iter().map(|&(_, value)| value))
    }

    /// The index of the parameter for each argument.
    pub fn slots(&self, function: FunctionParts<'_>) -> Result<Vec<usize>, ArityFault> {
        let (labels, mut named) = (function.labels, Vec::new());
        for (name, _) in &self.named {
            let name = QualifiedName::parse(name.text());
            let unused = || (0..labels.len()).filter(|index| !named.contains(index));
            let exact = unused().find(|&index| labels[index].qualified_name() == name);
            let slot = exact.or_else(|| unused().find(|&index| names(name, labels[index].qualified_name())));
            named.push(slot.ok_or(ArityFault::UnknownName)?);
        }
        let mut unused = (0..labels.len()).filter(|index| !named.contains(index));
        let mut slots: Vec<_> = unused.by_ref().take(self.positional.len()).collect();
        let missing: Vec<_> = unused.filter(|&index| labels[index].passing == Passing::Required).collect();
        if slots.len() < self.positional.len() {
            return Err(ArityFault::TooMany);
        }
        if !missing.is_empty() && !self.is_broken {
            return Err(ArityFault::Missing(missing));
        }
        slots.extend(named);
        Ok(slots)
    }
}
