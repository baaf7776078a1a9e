//! What a type is, once its effects are dropped.

use std::ops::Range;
use std::sync::Arc;

use crate::program::Module;
use crate::program::sight::Global;
use crate::program::summary::written_types::Passing;
use crate::tree::qualified_name::QualifiedName;

/// A type can double with each line. One that has more parts than this counts as unknown.
pub(super) const MOST_PARTS: u32 = 400;

#[derive(Clone, Debug)]
pub(super) enum Type {
    /// It fits everything.
    Unknown,
    /// One that the inference of a declaration has yet to solve.
    Variable(usize),
    /// An index into [`Scheme::variables`].
    Generic(usize),
    /// A variable of a function's signature, as its body sees it: it fits only itself.
    Rigid(Arc<str>),
    Compound(Arc<Compound>),
}

#[derive(Debug)]
pub(super) struct Compound {
    pub head: Head,
    /// For a function, the parameters and then the result.
    pub arguments: Box<[Type]>,
    parts: u32,
    /// Whether no variable of any sort is within it.
    is_fixed: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Head {
    Named(Arc<TypeName>),
    Function(Arc<[Label]>),
}

#[derive(Debug)]
pub(super) struct TypeName {
    pub stem: Box<str>,
    /// Whether it is one of `std/core/types`. The language has syntax for those, so they are known without a library.
    pub is_core: bool,
    pub declaration: Option<Global>,
}

/// What a function's type says of a parameter, besides its type.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub passing: Passing,
    /// The module in whose text these ranges count.
    pub module: Module,
    /// It is empty if the parameter has no name.
    pub name: Range<usize>,
    /// It is empty if no type is written.
    pub written_type: Range<usize>,
}

/// The type of a name, whose variables each use fills afresh.
#[derive(Clone, Debug)]
pub(super) struct Scheme {
    pub variables: Vec<SchemeVariable>,
    pub body: Type,
}

#[derive(Clone, Debug)]
pub(super) struct SchemeVariable {
    pub name: Box<str>,
    pub role: VariableRole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum VariableRole {
    Generic,
    /// The compiler also learns it in ways that we do not follow, as from an effect.
    Hidden,
    /// It stands for an annotation that is not written, or for a `_`.
    Missing,
    /// It stands for a wildcard with a name, such as `_a`. We do not tie it to the others of that name.
    Wildcard,
}

impl Type {
    pub fn compound(head: Head, arguments: Box<[Self]>) -> Self {
        let parts = arguments.iter().fold(1, |sum: u32, it| sum.saturating_add(it.parts()));
        let is_fixed = arguments.iter().all(Self::is_fixed);
        Self::Compound(Arc::new(Compound { head, arguments, parts, is_fixed }))
    }

    pub fn core(stem: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        let name = TypeName { stem: stem.into(), is_core: true, declaration: None };
        Self::compound(Head::Named(Arc::new(name)), arguments.into_iter().collect())
    }

    pub fn tuple(elements: Vec<Self>) -> Self {
        if elements.is_empty() {
            Self::core("unit", [])
        } else {
            Self::core(&format!("tuple{}", elements.len()), elements)
        }
    }

    pub fn function(labels: Arc<[Label]>, parameters: impl IntoIterator<Item = Self>, result: Self) -> Self {
        Self::compound(Head::Function(labels), parameters.into_iter().chain([result]).collect())
    }

    pub fn parts(&self) -> u32 {
        if let Self::Compound(compound) = self { compound.parts } else { 1 }
    }

    fn is_fixed(&self) -> bool {
        match self {
            Self::Compound(compound) => compound.is_fixed,
            _ => matches!(self, Self::Unknown),
        }
    }

    pub fn arguments(&self) -> &[Self] {
        if let Self::Compound(compound) = self { &compound.arguments } else { &[] }
    }

    pub fn name(&self) -> Option<&TypeName> {
        let Self::Compound(compound) = self else { return None };
        if let Head::Named(name) = &compound.head { Some(name) } else { None }
    }

    pub fn is_core(&self, stem: &str) -> bool {
        self.name().is_some_and(|name| name.is_core && *name.stem == *stem)
    }

    pub fn as_function(&self) -> Option<FunctionParts<'_>> {
        let Self::Compound(compound) = self else { return None };
        let (Head::Function(labels), [parameters @ .., result]) = (&compound.head, &*compound.arguments) else {
            return None;
        };
        Some(FunctionParts { labels, parameters, result })
    }

    /// The same type with another one in place of each variable.
    pub fn replace(&self, with: &mut impl FnMut(&Self) -> Self) -> Self {
        match self {
            _ if self.is_fixed() => self.clone(),
            Self::Compound(it) => {
                Self::compound(it.head.clone(), it.arguments.iter().map(|it| it.replace(with)).collect())
            }
            _ => with(self),
        }
    }

    /// Fills the variables of a scheme.
    pub fn with_generics(&self, types: &[Self]) -> Self {
        self.replace(&mut |it| if let Self::Generic(index) = it { types[*index].clone() } else { it.clone() })
    }

    pub fn any_leaf(&self, passes: &mut impl FnMut(&Self) -> bool) -> bool {
        if let Self::Compound(it) = self { it.arguments.iter().any(|it| it.any_leaf(passes)) } else { passes(self) }
    }

    /// Whether nothing in it is unknown or unsolved.
    pub fn is_settled(&self) -> bool {
        !self.any_leaf(&mut |it| matches!(it, Self::Unknown | Self::Variable(_)))
    }

    /// Whether nothing in it is unknown or a function.
    pub fn is_plain_data(&self) -> bool {
        !matches!(self, Self::Unknown)
            && self.as_function().is_none()
            && self.arguments().iter().all(Self::is_plain_data)
    }

    /// Whether two types are written alike.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unknown, Self::Unknown) => true,
            (Self::Variable(a), Self::Variable(b)) | (Self::Generic(a), Self::Generic(b)) => a == b,
            (Self::Rigid(a), Self::Rigid(b)) => a == b,
            (Self::Compound(a), Self::Compound(b)) => {
                self.name() == other.name()
                    && a.arguments.len() == b.arguments.len()
                    && a.arguments.iter().zip(&b.arguments).all(|(a, b)| a.is_same(b))
            }
            _ => false,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct FunctionParts<'t> {
    pub labels: &'t Arc<[Label]>,
    pub parameters: &'t [Type],
    pub result: &'t Type,
}

impl FunctionParts<'_> {
    pub fn required(self) -> usize {
        self.labels.iter().filter(|it| it.passing == Passing::Required).count()
    }

    pub fn has_implicits(self) -> bool {
        self.labels.iter().any(|it| it.passing == Passing::Implicit)
    }
}

/// One file can have two readings in a program: the text in an editor, and the one that its importers see.
impl PartialEq for TypeName {
    fn eq(&self, other: &Self) -> bool {
        let is_same_file = |(a, b): (&Global, &Global)| a.module == b.module || a.module.path() == b.module.path();
        self.stem == other.stem
            && self.is_core == other.is_core
            && (self.is_core || self.declaration.as_ref().zip(other.declaration.as_ref()).is_some_and(is_same_file))
    }
}

impl Label {
    pub fn unnamed(module: &Module) -> Self {
        Self { passing: Passing::Required, module: module.clone(), name: 0..0, written_type: 0..0 }
    }

    pub fn text(&self) -> &str {
        &self.module.text()[self.name.clone()]
    }

    pub fn qualified_name(&self) -> QualifiedName<'_> {
        QualifiedName::parse(self.text())
    }
}

impl Scheme {
    pub fn of(body: Type) -> Self {
        Self { variables: Vec::new(), body }
    }

    /// The same scheme with a type in each gap. The list has one for each variable, of which the others are not used.
    pub fn filling_gaps(&self, types: &[Type]) -> Self {
        let (mut variables, mut filled) = (self.variables.clone(), types.to_vec());
        for (index, variable) in variables.iter_mut().enumerate() {
            if variable.role.is_gap() {
                variable.role = VariableRole::Generic;
            } else {
                filled[index] = Type::Generic(index);
            }
        }
        Self { variables, body: self.body.with_generics(&filled) }
    }

    /// Whether some part of it has to be inferred.
    pub fn has_gaps(&self) -> bool {
        self.variables.iter().any(|it| it.role.is_gap())
    }
}

impl VariableRole {
    pub fn is_gap(self) -> bool {
        matches!(self, Self::Missing | Self::Wildcard)
    }
}
