//! Patterns, and the rules of a `match`.

use std::ops::Range;

use super::expressions::type_of_literal;
use super::overloads::{Fit, Trial};
use super::scope::Candidate;
use super::{Expected, Inference};
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::types::mistakes::{Demand, TypeFault};
use crate::types::model::Type;

impl<'a> Inference<'_, 'a> {
    pub(super) fn matching(&mut self, node: ast::MatchExpression<'a>, expected: &Expected) {
        let (matched, mistakes) = (self.unifier.free_variable(), self.outcome.mistakes.len());
        self.check_body(node.value(), &Expected::just(matched.clone()));
        let mut subject = self.expected(matched, Demand::MatchedValue, node.value().map_or(0..0, AstNode::bytes));
        let (mut each, mut is_sound) = (expected.clone(), self.outcome.mistakes.len() == mistakes);
        for rule in node.body().into_iter().flat_map(AstNode::children::<ast::MatchRule<'a>>) {
            let (patterns, mistakes) = (rule.pattern().collect::<Vec<_>>(), self.outcome.mistakes.len());
            match patterns[..] {
                [] => {}
                [only] => self.pattern(Some(only), &subject),
                [first, .., last] => self.tuple_pattern(first.bytes().start..last.bytes().end, &patterns, &subject),
            }
            if self.outcome.mistakes.len() > mistakes {
                // The matched value may be what is wrong, and then each rule would be.
                (subject.wanted, is_sound) = (Type::Unknown, false);
            }
            for guarded in rule.children::<ast::GuardClause<'a>>() {
                self.condition(guarded.guard());
                self.branch(guarded.body(), &mut each);
            }
            if rule.body().is_some() {
                self.branch(rule.body(), &mut each);
            }
        }
        self.note(&node.bytes(), &expected.wanted);
        if is_sound && !node.has_error() {
            self.check_coverage(node, &subject.wanted);
        }
    }

    pub(super) fn pattern(&mut self, pattern: Option<AnyNode<'a>>, subject: &Expected) {
        if let Some(pattern) = pattern {
            self.nested(subject, |it| it.check_pattern(pattern, subject));
        }
    }

    fn check_pattern(&mut self, node: AnyNode<'a>, subject: &Expected) {
        self.note_expectation(&node.bytes(), subject);
        match node {
            AnyNode::Wildcard(_) => self.note(&node.bytes(), &subject.wanted),
            AnyNode::ConstructorIdentifier(_) | AnyNode::QualifiedConstructor(_) => {
                self.constructor_pattern(node, &[], subject)
            }
            _ if node.kind().is_name() => self.bind_name(Some(node), &subject.wanted),
            _ if node.has_error() => self.unifier.doubt(&subject.wanted),
            AnyNode::ConstructorPattern(written) => {
                if let Some(name) = written.constructor() {
                    self.constructor_pattern(name, &written.argument().collect::<Vec<_>>(), subject);
                }
            }
            AnyNode::AsPattern(written) => {
                self.pattern(written.pattern(), subject);
                self.bind_name(written.name(), &subject.wanted);
            }
            AnyNode::AnnotatedPattern(written) => {
                let annotation = self.annotation(written.written_type());
                self.expect(node.bytes(), &annotation.wanted, subject);
                self.pattern(written.pattern().map(AstNode::to_any), &annotation);
            }
            AnyNode::ParenthesizedPattern(_) => self.pattern(node.child(), subject),
            AnyNode::TuplePattern(_) => self.tuple_pattern(node.bytes(), &node.children().collect::<Vec<_>>(), subject),
            AnyNode::ListPattern(_) => {
                let element = Expected { wanted: self.unifier.free_variable(), ..subject.clone() };
                self.expect(node.bytes(), &Type::core("list", [element.wanted.clone()]), subject);
                node.children().for_each(|it| self.pattern(Some(it), &element));
            }
            _ => _ = self.expect(node.bytes(), &type_of_literal(node).unwrap_or(Type::Unknown), subject),
        }
    }

    fn tuple_pattern(&mut self, bytes: Range<usize>, elements: &[AnyNode<'a>], subject: &Expected) {
        if elements.iter().any(|it| matches!(it, AnyNode::NamedPattern(_))) {
            return self.unifier.doubt(&subject.wanted);
        }
        let whole = Type::tuple(elements.iter().map(|_| self.unifier.free_variable()).collect());
        self.expect(bytes, &whole, subject);
        for (&element, wanted) in elements.iter().zip(whole.arguments()) {
            self.pattern(Some(element), &Expected { wanted: wanted.clone(), ..subject.clone() });
        }
    }

    /// The compiler lets a pattern leave out any of the last fields.
    fn constructor_pattern(&mut self, name: AnyNode<'a>, arguments: &[AnyNode<'a>], subject: &Expected) {
        let all = self.overloads_of(name);
        if self.asks_situation_in(&name.bytes()) {
            return self.describe_pattern(&all, name, arguments);
        }
        let mut left = all.candidates.to_vec();
        if left.len() > 1 {
            self.sift(&mut left, |it, candidate| it.try_pattern(candidate, arguments.len(), &subject.wanted));
            self.record_choice(name.bytes().start, &all, &left, &left);
        }
        let chosen =
            left.first().filter(|_| left.len() == 1 && (all.is_complete || self.is_of(&left[0], &subject.wanted)));
        let whole = chosen.map_or(Type::Unknown, |it| self.unifier.instantiate(&it.scheme));
        let function = whole.as_function();
        let (labels, fields) = function.map_or((&[][..], &[][..]), |it| (&it.labels[..], it.parameters));
        self.note(&name.bytes(), &whole);
        let mut fits = self.expect(name.bytes(), function.map_or(&whole, |it| it.result), subject);
        if let Some(chosen) =
            chosen.filter(|_| fits && arguments.len() > fields.len() && matches!(whole, Type::Compound(_)))
        {
            let signature = self.signature_of(chosen, &name.bytes());
            let fault = TypeFault::TooManyArguments { signature, given: arguments.len(), most: fields.len() };
            self.report(name.bytes(), fault, self.place_of(chosen));
            fits = false;
        }
        let name_of = |it: &AnyNode<'a>| it.to::<ast::NamedPattern<'a>>()?.name();
        let named = |name: AnyNode<'a>| labels.iter().position(|it| it.text() == name.text());
        let taken: Vec<_> = arguments.iter().filter_map(name_of).filter_map(named).collect();
        let mut unnamed = (0..fields.len()).filter(|slot| !taken.contains(slot));
        for argument in arguments {
            let (slot, inner) = match (argument, name_of(argument)) {
                (AnyNode::NamedPattern(written), Some(name)) => {
                    self.record_argument_name(name.bytes().start, chosen.and_then(Candidate::global));
                    (named(name), written.pattern())
                }
                _ => (unnamed.next(), Some(*argument)),
            };
            let field = slot.filter(|_| fits).map(|slot| {
                let place = Some((labels[slot].module.clone(), labels[slot].written_type.clone()));
                Expected { wanted: fields[slot].clone(), demand: Demand::Argument(name.bytes()), place }
            });
            self.pattern(inner, &field.unwrap_or(Expected::just(Type::Unknown)));
        }
    }

    fn try_pattern(&mut self, candidate: &Candidate, arguments: usize, subject: &Type) -> Trial {
        let whole = self.unifier.instantiate(&candidate.scheme);
        let (fields, result) = whole.as_function().map_or((0, &whole), |it| (it.parameters.len(), it.result));
        let has_room = arguments <= fields || matches!(whole, Type::Unknown);
        Trial::of(candidate, if has_room && self.unifier.unify(result, subject) { Fit::Maybe } else { Fit::No })
    }

    /// Whether a constructor is surely one of a type.
    pub(super) fn is_of(&mut self, constructor: &Candidate, subject: &Type) -> bool {
        let (whole, head) = (&constructor.scheme.body, self.unifier.head_of(subject));
        head.name().is_some() && whole.as_function().map_or(whole, |it| it.result).name() == head.name()
    }
}
