//! The expressions that need no choice among overloads.

use super::term::{CallSite, Term};
use super::{Expected, Inference};
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DefinitionKind, Namespace};
use crate::types::mistakes::Demand;
use crate::types::model::{Label, Type};

/// The function that brackets call.
const INDEX: QualifiedName<'_> = QualifiedName { qualifier: "", stem: "@index" };

pub(super) fn type_of_literal(node: AnyNode<'_>) -> Option<Type> {
    let stem = match node {
        AnyNode::IntegerLiteral(_) => "int",
        AnyNode::FloatLiteral(_) => "float64",
        AnyNode::CharLiteral(_) => "char",
        AnyNode::StringLiteral(_) | AnyNode::RawStringLiteral(_) => "string",
        AnyNode::UnitExpression(_) | AnyNode::UnitPattern(_) => "unit",
        _ => return None,
    };
    Some(Type::core(stem, []))
}

impl<'a> Inference<'_, 'a> {
    pub(super) fn check(&mut self, term: Term<'_, 'a>, expected: &Expected) {
        self.nested(expected, |it| match term {
            Term::Node(node) if it.may_be_lambda(node) => {
                it.unifier.doubt(&expected.wanted);
                it.note(&node.bytes(), &Type::Unknown);
                it.check_node(node, &Expected::just(Type::Unknown));
            }
            Term::Node(node) => it.check_node(node, expected),
            Term::Operation(row, index) => it.operation(row, index, expected),
            Term::Rest(rest) => it.continuation(rest, expected),
        });
    }

    /// The same where a block is a list of statements.
    pub(super) fn check_body(&mut self, body: Option<impl AstNode<'a>>, expected: &Expected) {
        match body.map(AstNode::to_any) {
            Some(AnyNode::Block(block)) => self.nested(expected, |it| it.block(block, expected)),
            Some(body) => self.check(Term::Node(body), expected),
            None => self.unifier.doubt(&expected.wanted),
        }
    }

    /// The same where the versions of Koka may differ on what a block is.
    pub(super) fn check_value(&mut self, value: Option<AnyNode<'a>>, expected: &Expected) {
        if matches!(value, Some(AnyNode::Block(_))) {
            self.unifier.doubt(&expected.wanted);
            return self.check_body(value, &Expected::just(Type::Unknown));
        }
        self.check_body(value, expected);
    }

    /// The type of a term of which nothing is expected.
    pub(super) fn infer(&mut self, term: Term<'_, 'a>) -> Type {
        let found = self.unifier.free_variable();
        self.check(term, &Expected::just(found.clone()));
        found
    }

    /// Goes through a term of which the compiler may expect anything.
    pub(super) fn check_in_doubt(&mut self, term: Term<'_, 'a>) -> Type {
        let found = self.unifier.doubtful_variable();
        self.check(term, &Expected::just(found.clone()));
        found
    }

    /// In current Koka, a `_` makes a function of some expression around it.
    fn may_be_lambda(&self, node: AnyNode<'a>) -> bool {
        let (all, bytes) = (&self.scope.file.scopes.placeholders, node.bytes());
        let has_one = all.get(all.partition_point(|it| it.start < bytes.start)).is_some_and(|it| it.start < bytes.end);
        let is_closed =
            matches!(node, AnyNode::Block(_) | AnyNode::LambdaExpression(_) | AnyNode::ContextExpression(_));
        has_one && !self.is_in_context && !is_closed
    }

    fn check_node(&mut self, node: AnyNode<'a>, expected: &Expected) {
        match node {
            _ if node.kind().is_name() => self.name(node, expected),
            AnyNode::CallExpression(_) | AnyNode::DotExpression(_) => self.written_call(node, None, expected),
            AnyNode::BinaryExpression(binary) => self.operators(binary, expected),
            AnyNode::UnaryExpression(unary) => match unary.operator().zip(unary.operand()) {
                Some((operator, operand)) => {
                    let call = CallSite::new(node.bytes(), operator.bytes(), vec![Term::Node(operand.to_any())]);
                    self.call_of(operator.to_any(), &call, expected);
                }
                None => self.unknown(node, expected),
            },
            AnyNode::IndexExpression(index) => self.index(index, expected),
            AnyNode::AssignmentExpression(assignment) => self.assignment(assignment, expected),
            AnyNode::ParenthesizedExpression(_) if !node.has_error() => match node.child() {
                Some(inner) => self.check(Term::Node(inner), expected),
                None => self.unknown(node, expected),
            },
            AnyNode::AnnotatedExpression(annotated) => {
                let written = self.annotation(annotated.written_type());
                self.check_value(annotated.value(), &written);
                self.expect(node.bytes(), &written.wanted, expected);
            }
            AnyNode::TupleExpression(_) if !node.has_error() => self.tuple(node, expected),
            AnyNode::ListExpression(_) => self.list(node, expected),
            AnyNode::IfExpression(conditional) => self.conditional(conditional, expected),
            AnyNode::MatchExpression(matching) => self.matching(matching, expected),
            AnyNode::LambdaExpression(lambda) => self.lambda(lambda, expected),
            AnyNode::Block(block) => self.block_as_function(block, expected),
            AnyNode::ReturnExpression(leaving) => {
                let result = self.functions.last().map_or(Expected::just(Type::Unknown), |it| it.result.clone());
                self.check_value(leaving.value(), &result);
            }
            AnyNode::ValueExpression(binding) => {
                self.value(binding.into(), binding.value());
                self.check_value(binding.body(), expected);
            }
            AnyNode::WithExpression(with) => self.with_in(with, expected),
            AnyNode::HandlerExpression(_) | AnyNode::HandleExpression(_) => self.handler(node, expected),
            AnyNode::MaskExpression(_) => {
                let result = self.unifier.free_variable();
                let action = Type::function([].into(), [], result.clone());
                let mask = Type::function([Label::unnamed(self.module())].into(), [action], result);
                self.expect(node.bytes(), &mask, expected);
            }
            AnyNode::ContextExpression(context) => {
                let (whole, outer) =
                    (self.unifier.doubtful_variable(), std::mem::replace(&mut self.is_in_context, true));
                self.check_body(context.value(), &Expected::just(whole.clone()));
                self.is_in_context = outer;
                self.expect(node.bytes(), &Type::core("cctx", [whole, Type::Unknown]), expected);
            }
            _ => match type_of_literal(node) {
                Some(literal) => _ = self.expect(node.bytes(), &literal, expected),
                None => self.unknown(node, expected),
            },
        }
    }

    /// What is broken may still hold whole expressions and declarations.
    pub(super) fn unknown(&mut self, node: AnyNode<'a>, expected: &Expected) {
        self.expect(node.bytes(), &Type::Unknown, expected);
        if !node.kind().is_type() {
            self.statements(&node.children().collect::<Vec<_>>(), &Expected::just(Type::Unknown));
        }
    }

    fn tuple(&mut self, node: AnyNode<'a>, expected: &Expected) {
        let elements: Vec<AnyNode<'a>> = node.children().collect();
        let whole = Type::tuple(elements.iter().map(|_| self.unifier.free_variable()).collect());
        self.expect_around(node.bytes(), &whole, expected, |it| {
            for (&element, wanted) in elements.iter().zip(whole.arguments()) {
                it.check(Term::Node(element), &Expected { wanted: wanted.clone(), ..expected.clone() });
            }
        });
    }

    fn list(&mut self, node: AnyNode<'a>, expected: &Expected) {
        let element = self.unifier.free_variable();
        self.expect_around(node.bytes(), &Type::core("list", [element.clone()]), expected, |it| {
            let mut each = Expected { wanted: element, ..expected.clone() };
            for element in node.children() {
                it.one_of_several(element, &mut each, Demand::EarlierElement, |it, each| {
                    it.check(Term::Node(element), each)
                });
            }
        });
    }

    /// Lets the parts of an expression see what is expected of it. A mismatch of the whole is told after them, since
    /// they complete its type, and only if they have no mistake.
    pub(super) fn expect_around(
        &mut self,
        bytes: std::ops::Range<usize>,
        whole: &Type,
        expected: &Expected,
        check_parts: impl FnOnce(&mut Self),
    ) {
        let (fits, mistakes) = (self.unifier.unify(whole, &expected.wanted), self.outcome.mistakes.len());
        if !fits {
            self.unifier.doubt(whole);
        }
        check_parts(self);
        self.note(&bytes, whole);
        if !fits && self.outcome.mistakes.len() == mistakes {
            self.expect(bytes, whole, expected);
        }
    }

    /// Checks a branch or an element. If it is the one that settles their type, it is what asks for that from then on.
    pub(super) fn one_of_several(
        &mut self,
        node: AnyNode<'a>,
        each: &mut Expected,
        demand: Demand,
        check: impl FnOnce(&mut Self, &Expected),
    ) {
        let head = self.unifier.head_of(&each.wanted);
        if matches!(head, Type::Unknown) {
            each.wanted = self.unifier.doubtful_variable();
        }
        let mistakes = self.outcome.mistakes.len();
        let is_blamed = matches!(each.demand, Demand::EarlierBranch | Demand::EarlierElement);
        if is_blamed && self.scope.is_cautious {
            let own = self.unifier.free_variable();
            check(self, &Expected::just(own.clone()));
            self.expect(node.bytes(), &own, each);
        } else {
            check(self, each);
        }
        if is_blamed && self.outcome.mistakes.len() > mistakes {
            // The earlier one may be the odd one out.
            each.wanted = self.unifier.doubtful_variable();
        } else if matches!(head, Type::Unknown | Type::Variable(_)) {
            let last = if let AnyNode::Block(block) = node { block.children().last() } else { None };
            *each = self.expected(each.wanted.clone(), demand, last.unwrap_or(node).bytes());
        }
    }

    pub(super) fn branch(&mut self, body: Option<AnyNode<'a>>, each: &mut Expected) {
        match body {
            Some(body) => {
                self.one_of_several(body, each, Demand::EarlierBranch, |it, each| it.check_body(Some(body), each))
            }
            None => self.unifier.doubt(&each.wanted),
        }
    }

    pub(super) fn condition(&mut self, condition: Option<impl AstNode<'a>>) {
        let expected = Expected { demand: Demand::Condition, ..Expected::just(Type::core("bool", [])) };
        self.check_value(condition.map(AstNode::to_any), &expected);
    }

    fn conditional(&mut self, node: ast::IfExpression<'a>, expected: &Expected) {
        let has_else = node.has_error() || node.alternative().any(|it| matches!(it, AnyNode::ElseClause(_)));
        let check_branches = |it: &mut Self, mut each: Expected| {
            it.condition(node.condition());
            it.branch(node.consequence(), &mut each);
            for alternative in node.alternative() {
                match alternative {
                    AnyNode::ElifClause(clause) => {
                        it.condition(clause.condition());
                        it.branch(clause.consequence(), &mut each);
                    }
                    AnyNode::ElseClause(clause) => it.branch(clause.body(), &mut each),
                    _ => {}
                }
            }
        };
        if has_else {
            check_branches(self, expected.clone());
            return self.note(&node.bytes(), &expected.wanted);
        }
        let unit = Expected { demand: Demand::MissingElse, ..Expected::just(Type::tuple(Vec::new())) };
        self.expect_around(node.bytes(), &unit.wanted.clone(), expected, |it| check_branches(it, unit));
    }

    fn index(&mut self, node: ast::IndexExpression<'a>, expected: &Expected) {
        let is_plain = |index: AnyNode<'a>| !matches!(index, AnyNode::ContextExpression(_) | AnyNode::NamedArgument(_));
        let Some(value) = node.value().filter(|_| !node.has_error() && node.index().all(is_plain)) else {
            return self.unknown(node.to_any(), expected);
        };
        let arguments = [value.to_any()].into_iter().chain(node.index()).map(Term::Node).collect();
        let call = CallSite::new(node.bytes(), value.bytes().end..node.bytes().end, arguments);
        self.call(&self.scope.overloads(INDEX, Namespace::Value), &call, expected);
    }

    fn assignment(&mut self, node: ast::AssignmentExpression<'a>, expected: &Expected) {
        let (scopes, target) = (self.scope.file.scopes, node.left().map(AstNode::to_any));
        let local = target.filter(|it| it.kind().is_name()).and_then(|name| self.mention_of(name)?.local());
        let (content, place) = match target {
            Some(name) if name.kind().is_name() => {
                let held = self.check_in_doubt_unless(local.is_some(), Term::Node(name));
                let is_variable = local.is_some_and(|it| scopes.locals[it].kind == DefinitionKind::Variable);
                let head = self.unifier.head_of(&held);
                let content = match head.arguments() {
                    _ if is_variable => held,
                    [_, content] if head.is_core("ref") => content.clone(),
                    _ => {
                        self.unifier.doubt(&held);
                        Type::Unknown
                    }
                };
                (content, local.map(|it| scopes.binder(it).bytes.clone()))
            }
            Some(AnyNode::IndexExpression(index)) => {
                let container = index.value().map(|value| self.check_in_doubt(Term::Node(value.to_any())));
                index.index().for_each(|it| _ = self.check_in_doubt(Term::Node(it)));
                let container = self.unifier.head_of(&container.unwrap_or(Type::Unknown));
                let element = container.arguments().first().filter(|_| container.is_core("vector"));
                (element.cloned().unwrap_or(Type::Unknown), None)
            }
            // The value is a last argument.
            Some(call @ (AnyNode::CallExpression(_) | AnyNode::DotExpression(_))) if !node.has_error() => {
                return self.written_call(call, node.right().map(|it| Term::Node(it.to_any())), expected);
            }
            _ => return self.unknown(node.to_any(), expected),
        };
        let result =
            if matches!(target, Some(AnyNode::IndexExpression(_))) { Type::Unknown } else { Type::tuple(Vec::new()) };
        let content = self.expected(content, Demand::Assignment, place.unwrap_or_default());
        self.expect_around(node.bytes(), &result, expected, |it| it.check_body(node.right(), &content));
    }

    pub(super) fn check_in_doubt_unless(&mut self, is_sure: bool, term: Term<'_, 'a>) -> Type {
        if is_sure { self.infer(term) } else { self.check_in_doubt(term) }
    }
}
