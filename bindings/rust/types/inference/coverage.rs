//! Finds the constructors for which a `match` has no rule at all. It does not look into nested patterns.

use super::Inference;
use crate::program::sight::Global;
use crate::program::summary::TypeSort;
use crate::program::summary::written_types::{TypeReader, WrittenType};
use crate::program::targets::members;
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::qualified_name::{QualifiedName, is_same_stem};
use crate::tree::scopes::Namespace;
use crate::types::mistakes::TypeFault;
use crate::types::model::Type;

const MOST_ALIASES_IN_EFFECT: usize = 64;

impl<'a> Inference<'_, 'a> {
    pub(super) fn check_coverage(&mut self, node: ast::MatchExpression<'a>, subject: &Type) {
        let rules: Vec<ast::MatchRule<'a>> = node.body().into_iter().flat_map(AstNode::children).collect();
        let Some(covered) = rules.iter().map(|&rule| constructor_of(rule)).collect::<Option<Vec<_>>>() else { return };
        let (Some(&any), Some(first), Some(last)) = (covered.first(), rules.first(), rules.last()) else { return };
        let Some(declaration) = self.type_with(any, subject).filter(|_| node.child::<ast::Modifier<'a>>().is_none())
        else {
            return;
        };
        let summary = declaration.module.summary();
        let is_missing = |it: &Global| {
            let declared = it.declared();
            declared.namespace == Namespace::Constructor
                && !declared.is_lazy
                && !covered.iter().any(|name| is_same_stem(name.stem, it.name().stem))
        };
        let missing: Vec<_> = members(&declaration).filter(is_missing).collect();
        if missing.is_empty() || missing.iter().any(|it| !it.declared().is_exported && it.module != *self.module()) {
            return;
        }
        let pattern = |it: &Global| match summary.parameters_of(it.declared()).map_or(0, <[_]>::len) {
            0 => it.name().stem.to_owned(),
            fields => format!("{}({})", it.name().stem, vec!["_"; fields].join(", ")),
        };
        let (patterns, written_rules) =
            (missing.iter().map(pattern).collect(), first.bytes().start..last.code_bytes().end);
        let head = node.bytes().start..node.value().map_or(node.bytes(), AstNode::bytes).end;
        let place = (declaration.module.clone(), summary.bytes_of(declaration.declared().written));
        self.report(
            head,
            TypeFault::MissingRules { patterns, written_rules, may_throw: self.may_throw() },
            Some(place),
        );
    }

    /// The declaration of the matched type, if all its constructors are known.
    fn type_with(&mut self, constructor: QualifiedName<'a>, subject: &Type) -> Option<Global> {
        let all = self.scope.overloads(constructor, Namespace::Constructor);
        let global = all.candidates.iter().find(|it| self.is_of(it, subject))?.global()?;
        let declaration = Global { module: global.module.clone(), id: global.declared().container()? };
        let declared = declaration.declared();
        (declared.namespace == Namespace::Type && declared.sort == TypeSort::Closed).then_some(declaration)
    }

    /// Whether the nearest function may raise the exception of a failed match, going by what it writes.
    fn may_throw(&self) -> bool {
        let Some(head) = self.functions.last().map(|it| it.head).filter(|it| it.result.is_some()) else { return true };
        let Some(effect) = head.effect else { return false };
        let mut parts = Vec::new();
        TypeReader::new(&mut parts).annotation(Some(effect));
        let mut aliases_left = MOST_ALIASES_IN_EFFECT;
        WrittenType::first_of(&parts)
            .is_none_or(|it| self.scope.signatures.may_throw(self.module(), it, &mut aliases_left))
    }
}

/// `None` if the rule may match more than one.
fn constructor_of(rule: ast::MatchRule<'_>) -> Option<QualifiedName<'_>> {
    let mut patterns = rule.pattern();
    let mut pattern = patterns.next().filter(|_| patterns.next().is_none())?;
    loop {
        pattern = match pattern {
            AnyNode::ConstructorIdentifier(_) | AnyNode::QualifiedConstructor(_) => {
                return Some(QualifiedName::parse(pattern.text()));
            }
            AnyNode::ListPattern(list) => {
                return Some(QualifiedName::plain(if list.child::<AnyNode<'_>>().is_some() { "Cons" } else { "Nil" }));
            }
            AnyNode::ConstructorPattern(written) => written.constructor()?,
            AnyNode::AsPattern(written) => written.pattern()?,
            AnyNode::AnnotatedPattern(written) => written.pattern()?.to_any(),
            AnyNode::ParenthesizedPattern(written) => written.child()?,
            _ => return None,
        };
    }
}
