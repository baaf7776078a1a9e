//! Declarations at the top level, and every kind of function.

use std::ops::Range;
use std::sync::Arc;

use super::term::Continuation;
use super::{Expected, Inference, OpenFunction};
use crate::program::summary::written_types::FunctionHead;
use crate::tree::ast::{self, AnyNode, AnyParameter, AstNode, Declares};
use crate::types::mistakes::Demand;
use crate::types::model::{Label, Scheme, Type, VariableRole};

impl<'a> Inference<'_, 'a> {
    /// Returns the type of a function or a value.
    pub(super) fn top_level_item(&mut self, item: AnyNode<'a>) -> Option<Scheme> {
        match item {
            AnyNode::FunctionDeclaration(function) => self.top_level_definition(function.name()?, |it, whole| {
                it.function_body(function.into(), whole, function.body(), &Expected::just(Type::Unknown));
            }),
            AnyNode::ValueDeclaration(value) => self.top_level_definition(value.name()?, |it, whole| {
                let place = value.written_type().map_or(0..0, AstNode::bytes);
                let demand = if place.is_empty() { Demand::Context } else { Demand::Annotation };
                it.check_body(value.value(), &it.expected(whole.clone(), demand, place));
            }),
            AnyNode::StructDeclaration(_) | AnyNode::TypeDeclaration(_) => {
                let constructors = item.to::<ast::TypeDeclaration<'a>>().into_iter().flat_map(|it| it.constructors());
                constructors.for_each(|it| self.fields(it, it.body()));
                item.to::<ast::StructDeclaration<'a>>().into_iter().for_each(|it| self.fields(it, None));
                None
            }
            AnyNode::Error(_) | AnyNode::Block(_) => {
                self.unknown(item, &Expected::just(Type::Unknown));
                None
            }
            _ => None,
        }
    }

    fn top_level_definition(&mut self, name: AnyNode<'a>, check: impl FnOnce(&mut Self, &Type)) -> Option<Scheme> {
        let global = self.scope.file.declaration(self.mention_of(name)?)?;
        let written = self.scope.signatures.of(&global);
        self.unifier.level += 1;
        let variables = self.open(&written, |_, name| Type::Rigid(name.into()));
        // A function that calls itself is generic only in the variables that are written.
        self.itself = Some((global, Arc::new(written.filling_gaps(&variables))));
        check(self, &written.body.with_generics(&variables));
        self.unifier.level -= 1;
        let scheme = self.unifier.generalize(&written, &variables);
        self.note_scheme(&name.bytes(), &scheme);
        Some(scheme)
    }

    /// The default values of a constructor's fields, and the body of a lazy one.
    fn fields(&mut self, constructor: impl Declares<'a>, lazy_body: Option<AnyNode<'a>>) {
        for field in constructor.declared_parameters().filter(|it| it.written_type().is_some()) {
            let held = self.annotation(field.written_type());
            if field.default().is_some() {
                self.check_value(field.default(), &held);
            }
            self.bind_name(field.name(), &held.wanted);
        }
        self.check_body(lazy_body, &Expected::just(Type::Unknown));
    }

    /// What each variable of a signature is within its function.
    fn open(&mut self, written: &Scheme, generic: impl Fn(&mut Self, &str) -> Type) -> Vec<Type> {
        let opened = written.variables.iter().map(|variable| match variable.role {
            VariableRole::Missing => self.unifier.free_variable(),
            VariableRole::Wildcard => self.unifier.doubtful_variable(),
            VariableRole::Generic | VariableRole::Hidden => generic(self, &variable.name),
        });
        opened.collect()
    }

    pub(super) fn local_function(&mut self, function: ast::FunctionDeclaration<'a>) {
        let Some(name) = function.name() else { return };
        let written = self.read_scheme(|reader| reader.function(function.into()));
        self.unifier.level += 1;
        // A variable may be new, or else that of the function around it.
        let variables = self.open(&written, |_, _| Type::Unknown);
        self.bind_scheme(name, written.filling_gaps(&variables));
        let mistakes = self.outcome.mistakes.len();
        let whole = written.body.with_generics(&variables);
        self.function_body(function.into(), &whole, function.body(), &Expected::just(Type::Unknown));
        self.unifier.level -= 1;
        let is_sound = self.outcome.mistakes.len() == mistakes;
        let scheme = if is_sound { self.unifier.generalize(&written, &variables) } else { written };
        self.note_scheme(&name.bytes(), &scheme);
        self.bind_scheme(name, scheme);
    }

    pub(super) fn lambda(&mut self, lambda: ast::LambdaExpression<'a>, expected: &Expected) {
        let written = self.read_scheme(|reader| reader.function(lambda.into()));
        let variables = self.open(&written, |_, _| Type::Unknown);
        let whole = written.body.with_generics(&variables);
        let head = lambda.bytes().start..lambda.parameters().map_or(lambda.bytes(), AstNode::bytes).end;
        let is_passed_down = matches!(expected.demand, Demand::Argument(_) | Demand::Annotation | Demand::Result);
        if self.scope.is_cautious && !is_passed_down {
            self.function_body(lambda.into(), &whole, lambda.body(), &Expected::just(Type::Unknown));
            self.expect(head, &whole, expected);
            return;
        }
        self.expect_around(head, &whole, expected, |it| {
            it.function_body(lambda.into(), &whole, lambda.body(), expected)
        });
    }

    /// Binds the parameters, and checks the body. The last argument is what is expected of the whole function.
    pub(super) fn function_body(
        &mut self,
        head: FunctionHead<'a>,
        whole: &Type,
        body: Option<AnyNode<'a>>,
        around: &Expected,
    ) {
        let function = whole.as_function();
        for (index, parameter) in head.each_parameter().enumerate() {
            self.parameter(parameter, function.and_then(|it| it.parameters.get(index)).unwrap_or(&Type::Unknown));
        }
        let result = function.map_or(Type::Unknown, |it| it.result.clone());
        let result = match head.result {
            Some(written) => self.expected(result, Demand::Result, written.bytes()),
            None => result_within(result, around),
        };
        self.within_function(head, result, |it, result| it.check_body(body, result));
    }

    fn parameter(&mut self, parameter: AnyParameter<'a>, held: &Type) {
        let AnyParameter::Parameter(node) = parameter else { return };
        let held = match node.written_type() {
            Some(ast::Type::OptionalType(_)) if node.default().is_none() => Type::Unknown,
            _ => held.clone(),
        };
        let held = self.expected(held, Demand::Annotation, node.written_type().map_or(0..0, AstNode::bytes));
        if node.is_unpacked() || (parameter.is_implicit() && node.default().is_some()) {
            self.unifier.doubt(&held.wanted);
        } else if node.default().is_some() {
            self.check_value(node.default(), &held);
        }
        self.pattern(node.name().or_else(|| node.pattern().map(AstNode::to_any)), &held);
    }

    pub(super) fn within_function(
        &mut self,
        head: FunctionHead<'a>,
        result: Expected,
        check: impl FnOnce(&mut Self, &Expected),
    ) {
        self.functions.push(OpenFunction { head, result: result.clone() });
        check(self, &result);
        self.functions.pop();
    }

    pub(super) fn block_as_function(&mut self, block: ast::Block<'a>, expected: &Expected) {
        self.unwritten_function(block.bytes(), None, expected, |it, result| it.block(block, result));
    }

    pub(super) fn continuation(&mut self, rest: &Continuation<'_, 'a>, expected: &Expected) {
        let parameter = rest.binder.target.map(|_| self.annotation(rest.binder.written_type));
        let held = parameter.as_ref().map(|it| it.wanted.clone());
        self.unwritten_function(rest.bytes.clone(), held, expected, |it, result| {
            if let Some(parameter) = &parameter {
                it.pattern(rest.binder.target, parameter);
            }
            it.statements(rest.statements, result);
        });
    }

    fn unwritten_function(
        &mut self,
        bytes: Range<usize>,
        parameter: Option<Type>,
        expected: &Expected,
        check: impl FnOnce(&mut Self, &Expected),
    ) {
        let (result, labels) = (self.unifier.free_variable(), parameter.iter().map(|_| Label::unnamed(self.module())));
        let whole = Type::function(labels.collect(), parameter, result.clone());
        let result = result_within(result, expected);
        self.expect_around(bytes, &whole, expected, |it| it.within_function(FunctionHead::default(), result, check));
    }
}

/// What is expected of the result of a function, of which something is expected as a whole.
fn result_within(wanted: Type, around: &Expected) -> Expected {
    match &around.demand {
        Demand::Argument(callee) => {
            Expected { wanted, demand: Demand::ResultOfArgument(callee.clone()), ..around.clone() }
        }
        _ => Expected { wanted, ..around.clone() },
    }
}
