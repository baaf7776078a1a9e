//! Types as they are written, in a form that outlives the tree.
//!
//! A type is a flat list of parts, in which each part is followed by its children.

use std::ops::Range;

use super::TextRange;
use crate::tree::ast::{self, AnyNode, AnyParameter, AstNode, Declares};

/// Real types nest a few levels. What lies deeper is not read.
const MOST_LEVELS: usize = 64;

#[derive(Clone, Copy, Debug)]
pub struct TypePart {
    form: TypeForm,
    /// The number of parts that follow within it.
    inner: u16,
    bytes: TextRange,
}

/// What a part is. Unless that says otherwise, its bytes are all of its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeForm {
    /// Nothing is written, so it is inferred.
    Missing,
    Wildcard,
    /// It is broken or of a rare form.
    Opaque,
    /// Its bytes are the name, and its children the arguments. A list of type parameters may make it a variable.
    Name,
    /// The same for a single letter.
    Variable,
    /// Without children, it is the unit type.
    Tuple,
    List,
    /// Its children are effects.
    Row,
    /// Its children are the parameters, the effect and the result.
    Function,
    /// Its bytes are the name, and its child is the type.
    Parameter(Passing),
    /// Its children are binders, and then the type.
    Forall,
    Binder,
    /// A variable that the types of values do not settle: that of an effect, or a constructor's own.
    HiddenBinder,
}

/// How a call gives a parameter its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Required,
    Optional,
    Implicit,
}

/// One part with its children.
#[derive(Clone, Copy, Debug)]
pub struct WrittenType<'a>(&'a [TypePart]);

impl<'a> WrittenType<'a> {
    /// The type that starts a list.
    pub fn first_of(parts: &'a [TypePart]) -> Option<Self> {
        Some(Self(&parts[..=usize::from(parts.first()?.inner)]))
    }

    pub fn form(self) -> TypeForm {
        self.0[0].form
    }

    pub fn bytes(self) -> Range<usize> {
        self.0[0].bytes.bytes()
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let mut rest = &self.0[1..];
        std::iter::from_fn(move || {
            let child = Self::first_of(rest)?;
            rest = &rest[child.0.len()..];
            Some(child)
        })
    }
}

/// Appends types to a list of parts.
pub struct TypeReader<'p> {
    parts: &'p mut Vec<TypePart>,
    level: usize,
}

/// What a function, an `fn`, an operation or a clause writes before its body.
#[derive(Clone, Copy, Default)]
pub struct FunctionHead<'a> {
    pub type_parameters: Option<ast::TypeParameters<'a>>,
    /// The list, or the one parameter of a `return` clause.
    pub parameters: Option<AnyNode<'a>>,
    pub effect: Option<ast::Type<'a>>,
    pub result: Option<ast::Type<'a>>,
}

macro_rules! function_heads {
    ($($node:ident)*) => { $(impl<'a> From<ast::$node<'a>> for FunctionHead<'a> {
        fn from(node: ast::$node<'a>) -> Self {
            let (type_parameters, parameters) = (node.type_parameters(), node.parameters().map(AstNode::to_any));
            Self { type_parameters, parameters, effect: node.effect(), result: node.return_type() }
        }
    })* };
}

function_heads! { FunctionDeclaration LambdaExpression ExternDeclaration OperationDeclaration }

impl<'a> FunctionHead<'a> {
    pub fn each_parameter(self) -> impl Iterator<Item = AnyParameter<'a>> {
        let lone = self.parameters.and_then(AstNode::to);
        self.parameters.filter(|_| lone.is_none()).into_iter().flat_map(AstNode::children).chain(lone)
    }
}

impl<'p> TypeReader<'p> {
    pub fn new(parts: &'p mut Vec<TypePart>) -> Self {
        Self { parts, level: 0 }
    }

    /// The annotation of a value.
    pub fn annotation(&mut self, written: Option<ast::Type<'_>>) {
        self.part(TypeForm::Forall, 0..0, |it| it.read_or(written, TypeForm::Missing));
    }

    pub fn function(&mut self, head: FunctionHead<'_>) {
        self.part(TypeForm::Forall, 0..0, |it| {
            it.binders(head.type_parameters, TypeForm::Binder);
            it.signature(head, None);
        });
    }

    pub fn operation(&mut self, effect: ast::EffectDeclaration<'_>, operation: ast::OperationDeclaration<'_>) {
        let handler = effect.declared_name().filter(|_| effect.has_modifier("named"));
        self.part(TypeForm::Forall, 0..0, |it| {
            it.binders(effect.type_parameters(), TypeForm::HiddenBinder);
            // An effect without a name may take its parameters from its one operation.
            let own = if effect.name().is_some() { TypeForm::Binder } else { TypeForm::HiddenBinder };
            it.binders(operation.type_parameters(), own);
            match operation.keyword() {
                Some(ast::OperationKeyword::Value) if handler.is_none() && operation.parameters().is_none() => {
                    it.read_or(operation.return_type(), TypeForm::Opaque);
                }
                _ => it.signature(operation.into(), handler),
            }
        });
    }

    /// It is a function even if it has no fields.
    pub fn constructor<'a>(
        &mut self,
        (type_name, of_type): (Option<AnyNode<'a>>, Option<ast::TypeParameters<'a>>),
        constructor: impl Declares<'a>,
    ) {
        let own = constructor.to::<ast::ConstructorDeclaration<'_>>().and_then(|it| it.type_parameters());
        let Some(type_name) = type_name.filter(|_| !constructor.has_error()) else {
            return self.leaf(TypeForm::Opaque, 0..0);
        };
        self.part(TypeForm::Forall, 0..0, |it| {
            it.binders(of_type, TypeForm::Binder);
            it.binders(own, TypeForm::HiddenBinder);
            it.part(TypeForm::Function, 0..0, |it| {
                constructor.declared_parameters().for_each(|field| it.parameter(field));
                it.leaf(TypeForm::Row, 0..0);
                it.part(TypeForm::Name, type_name.bytes(), |it| it.binders(of_type, TypeForm::Name));
            });
        });
    }

    pub fn alias(&mut self, alias: ast::AliasDeclaration<'_>) {
        self.part(TypeForm::Forall, 0..0, |it| {
            it.binders(alias.type_parameters(), TypeForm::Binder);
            it.read_or(alias.written_type().filter(|_| !alias.has_error()), TypeForm::Opaque);
        });
    }

    fn signature(&mut self, head: FunctionHead<'_>, handler: Option<AnyNode<'_>>) {
        if head.parameters.is_none_or(AstNode::has_error) {
            return self.leaf(TypeForm::Opaque, 0..0);
        }
        self.part(TypeForm::Function, 0..0, |it| {
            if let Some(name) = handler {
                it.part(TypeForm::Parameter(Passing::Required), 0..0, |it| it.leaf(TypeForm::Name, name.bytes()));
            }
            head.each_parameter().for_each(|parameter| it.parameter(parameter));
            it.read_or(head.effect, if head.result.is_some() { TypeForm::Row } else { TypeForm::Missing });
            it.read_or(head.result, TypeForm::Missing);
        });
    }

    fn parameter(&mut self, parameter: AnyParameter<'_>) {
        let written = parameter.written_type();
        let is_optional = parameter.default().is_some() || matches!(written, Some(ast::Type::OptionalType(_)));
        let passing = passing(parameter.is_implicit(), is_optional);
        self.part(TypeForm::Parameter(passing), parameter.name().map_or(0..0, AstNode::bytes), |it| {
            match (parameter, written, parameter.name()) {
                (_, Some(ast::Type::OptionalType(inner)), _) => it.read_or(inner.written_type(), TypeForm::Opaque),
                (AnyParameter::FieldDeclaration(_), None, _) => it.leaf(TypeForm::Opaque, 0..0),
                _ => it.read_or(written, TypeForm::Missing),
            }
        });
    }

    fn binders(&mut self, list: Option<ast::TypeParameters<'_>>, form: TypeForm) {
        for name in list.into_iter().flat_map(AstNode::children).filter_map(ast::TypeParameter::name) {
            self.leaf(form, name.bytes());
        }
    }

    fn read_or<'a>(&mut self, written: Option<impl AstNode<'a>>, absent: TypeForm) {
        match written {
            Some(written) => self.read(written.to_any()),
            None => self.leaf(absent, 0..0),
        }
    }

    fn read(&mut self, node: AnyNode<'_>) {
        use TypeForm::*;
        let bytes = node.bytes();
        match node {
            _ if node.has_error() || self.level > MOST_LEVELS => self.leaf(Opaque, bytes),
            AnyNode::TypeIdentifier(_) | AnyNode::QualifiedTypeIdentifier(_) => self.leaf(Name, bytes),
            AnyNode::TypeVariable(_) => self.leaf(Variable, bytes),
            AnyNode::Wildcard(_) => self.leaf(Wildcard, bytes),
            AnyNode::GenericType(generic) => {
                let (form, bytes) = match generic.name() {
                    Some(AnyNode::TypeVariable(name)) => (Variable, name.bytes()),
                    Some(name @ (AnyNode::TypeIdentifier(_) | AnyNode::QualifiedTypeIdentifier(_))) => {
                        (Name, name.bytes())
                    }
                    _ => (Opaque, bytes),
                };
                self.part(form, bytes, |it| generic.type_arguments().into_iter().for_each(|list| it.read_all(list)));
            }
            AnyNode::UnitType(_) | AnyNode::TupleType(_) => self.part(Tuple, bytes, |it| it.read_all(node)),
            AnyNode::ListType(_) => self.part(List, bytes, |it| it.read_all(node)),
            AnyNode::EffectRow(_) => self.part(Row, bytes, |it| it.read_all(node)),
            AnyNode::FunctionType(function) => self.part(Function, bytes, |it| it.function_type(function)),
            AnyNode::QuantifiedType(quantified) => self.part(Forall, bytes, |it| {
                let is_forall = quantified.quantifier().is_some_and(|word| word.text() == "forall");
                it.binders(quantified.type_parameters(), if is_forall { Binder } else { HiddenBinder });
                it.read_or(quantified.written_type(), Opaque);
            }),
            AnyNode::ParenthesizedType(_) => self.read_within(node.child()),
            AnyNode::AnnotatedType(inner) => self.read_within(inner.written_type().map(AstNode::to_any)),
            AnyNode::ConstrainedType(inner) => self.read_within(inner.written_type().map(AstNode::to_any)),
            AnyNode::NamedType(inner) => self.read_within(inner.written_type()),
            _ => self.part(Opaque, bytes, |it| it.read_all(node)),
        }
    }

    fn read_within(&mut self, inner: Option<AnyNode<'_>>) {
        self.level += 1;
        self.read_or(inner, TypeForm::Opaque);
        self.level -= 1;
    }

    fn read_all<'a>(&mut self, parent: impl AstNode<'a>) {
        parent.children().for_each(|child| self.read(child));
    }

    fn function_type(&mut self, function: ast::FunctionType<'_>) {
        match function.parameters().map(AstNode::to_any) {
            Some(list @ (AnyNode::UnitType(_) | AnyNode::TupleType(_) | AnyNode::ParenthesizedType(_))) => {
                list.children().for_each(|parameter| self.parameter_in_type(parameter));
            }
            lone => lone.into_iter().for_each(|parameter| self.parameter_in_type(parameter)),
        }
        self.read_or(function.effect(), TypeForm::Row);
        self.read_or(function.return_type(), TypeForm::Opaque);
    }

    fn parameter_in_type(&mut self, parameter: AnyNode<'_>) {
        let named = parameter.to::<ast::NamedType<'_>>();
        let (name, written) = named.map_or((None, Some(parameter)), |it| (it.name(), it.written_type()));
        let optional = written.and_then(AstNode::to::<ast::OptionalType<'_>>);
        let passing = passing(name.is_some_and(|name| name.text().starts_with('?')), optional.is_some());
        self.part(TypeForm::Parameter(passing), name.map_or(0..0, AstNode::bytes), |it| {
            it.read_or(optional.map_or(written, |it| it.written_type().map(AstNode::to_any)), TypeForm::Opaque);
        });
    }

    fn leaf(&mut self, form: TypeForm, bytes: Range<usize>) {
        self.parts.push(TypePart { form, inner: 0, bytes: TextRange::new(bytes) });
    }

    fn part(&mut self, form: TypeForm, bytes: Range<usize>, read_children: impl FnOnce(&mut Self)) {
        let index = self.parts.len();
        self.leaf(form, bytes);
        self.level += 1;
        read_children(self);
        self.level -= 1;
        match u16::try_from(self.parts.len() - index - 1) {
            Ok(inner) => self.parts[index].inner = inner,
            Err(_) => {
                self.parts.truncate(index + 1);
                self.parts[index].form = TypeForm::Opaque;
            }
        }
    }
}

fn passing(is_implicit: bool, is_optional: bool) -> Passing {
    match (is_implicit, is_optional) {
        (true, _) => Passing::Implicit,
        (false, true) => Passing::Optional,
        (false, false) => Passing::Required,
    }
}
