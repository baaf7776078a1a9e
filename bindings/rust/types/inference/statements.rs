//! Blocks, and what binds a local for the rest of one.

use std::sync::Arc;

use super::term::{Binder, Continuation, Term};
use super::{Expected, Inference};
use crate::program::summary::written_types::{TypePart, TypeReader, WrittenType};
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::types::mistakes::Demand;
use crate::types::model::{Scheme, Type};

impl<'a> Inference<'_, 'a> {
    pub(super) fn block(&mut self, block: ast::Block<'a>, expected: &Expected) {
        self.statements(&block.children().collect::<Vec<_>>(), expected);
    }

    pub(super) fn statements(&mut self, statements: &[AnyNode<'a>], expected: &Expected) {
        for (index, &statement) in statements.iter().enumerate() {
            let rest = &statements[index + 1..];
            match statement {
                AnyNode::ValueDeclaration(value) => self.value(value.into(), value.value()),
                AnyNode::VariableDeclaration(variable) => {
                    let held = self.annotation(variable.written_type());
                    self.check_body(variable.value(), &held);
                    self.bind_name(variable.name(), &held.wanted);
                }
                AnyNode::FunctionDeclaration(function) => self.local_function(function),
                AnyNode::WithStatement(with) => {
                    let rest = Continuation { binder: with.into(), statements: rest, bytes: with.bytes() };
                    return self.with(with.value(), &rest, expected);
                }
                // A block that stands alone is most likely indented by mistake.
                AnyNode::Block(_) => self.check_body(Some(statement), &Expected::just(Type::Unknown)),
                _ if rest.is_empty() => return self.check(Term::Node(statement), expected),
                _ => _ = self.infer(Term::Node(statement)),
            }
        }
        self.unifier.doubt(&expected.wanted);
    }

    pub(super) fn value(&mut self, binder: Binder<'a>, value: Option<AnyNode<'a>>) {
        self.unifier.level += 1;
        let held = self.annotation(binder.written_type);
        self.check_body(value, &held);
        self.unifier.level -= 1;
        self.unifier.doubt_inner_variables(&held.wanted);
        let subject = self.expected(held.wanted, Demand::MatchedValue, value.map_or(0..0, AstNode::bytes));
        self.pattern(binder.target, &subject);
    }

    pub(super) fn with_in(&mut self, with: ast::WithExpression<'a>, expected: &Expected) {
        let statements: Vec<_> = match with.body() {
            Some(AnyNode::Block(block)) => block.children().collect(),
            body => body.into_iter().collect(),
        };
        self.with(
            with.value(),
            &Continuation { binder: with.into(), statements: &statements, bytes: with.bytes() },
            expected,
        );
    }

    fn with(&mut self, value: Option<ast::Expression<'a>>, rest: &Continuation<'_, 'a>, expected: &Expected) {
        let Some(mut value) = value.map(AstNode::to_any) else {
            self.unifier.doubt(&expected.wanted);
            self.check_in_doubt(Term::Rest(rest));
            return;
        };
        while let Some(inner) = value.to::<ast::ParenthesizedExpression<'a>>().and_then(AstNode::child) {
            value = inner;
        }
        self.written_call(value, Some(Term::Rest(rest)), expected);
    }

    /// What an annotation in a body asks for. Without one, that is a free variable.
    pub(super) fn annotation(&mut self, written: Option<ast::Type<'a>>) -> Expected {
        let Some(node) = written else { return Expected::just(self.unifier.free_variable()) };
        let scheme = self.read_scheme(|reader| reader.annotation(written));
        let variables: Vec<_> = scheme.variables.iter().map(|_| Type::Unknown).collect();
        let wanted = if scheme.has_gaps() && scheme.variables.iter().all(|it| it.role.is_gap()) {
            self.unifier.instantiate(&scheme)
        } else {
            scheme.body.with_generics(&variables)
        };
        self.expected(wanted, Demand::Annotation, node.bytes())
    }

    pub(super) fn read_scheme(&self, read: impl FnOnce(&mut TypeReader<'_>)) -> Scheme {
        let mut parts = Vec::<TypePart>::new();
        read(&mut TypeReader::new(&mut parts));
        let convert = |written| self.scope.signatures.convert(self.module(), written);
        WrittenType::first_of(&parts).map_or(Scheme::of(Type::Unknown), convert)
    }

    pub(super) fn bind_name(&mut self, name: Option<AnyNode<'a>>, held: &Type) {
        let Some(name) = name else { return };
        self.note(&name.bytes(), held);
        let written = QualifiedName::parse(name.text());
        if !written.is_plain() || self.scope.may_pass_implicitly(written.stem) {
            self.unifier.doubt(held);
        }
        let held = self.unifier.for_local(held);
        self.bind_scheme(name, Scheme::of(held));
    }

    pub(super) fn bind_scheme(&mut self, name: AnyNode<'a>, scheme: Scheme) {
        if let Some((stem, local)) = self.mention_of(name).and_then(|it| Some((it.name.stem, it.local()?))) {
            self.local_stems.insert(stem);
            self.locals.insert(local, Arc::new(scheme));
        }
    }
}
