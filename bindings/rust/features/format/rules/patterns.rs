//! Patterns, and the rules of a `match`.

use super::cost;
use super::lists::ListStyle;
use crate::features::format::draft::{BreakStyle, ColumnOf, Draft, Group, STEP};
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::{Field, Kind};

impl Draft<'_> {
    pub(super) fn pattern_list(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::OpenParen]);
        // A value rather goes below its `=`.
        let cost = if node.parent().is(Kind::ValueDeclaration) { cost::LAST_RESORT } else { cost::PLAIN };
        self.list(node, ListStyle { cost, ..ListStyle::PLAIN });
    }

    pub(super) fn match_rule(&mut self, node: SyntaxNode<'_>) {
        self.bare_list(node);
        self.body_after_sign(node.field(Field::Body));
        let guards = node.children().filter(|child| child.is(Kind::GuardClause));
        let Some(first) = guards.clone().next() else { return };
        // Later guards go under the first, or else all are one step in.
        let mut anchor = (node.first(), STEP);
        for guard in guards.clone() {
            self.indent(guard, anchor.0, anchor.1);
            if self.is_broken(guard) {
                if anchor.1 > 0 && guard.first() > first.first() {
                    self.gap(guard).in_column_of = Some(ColumnOf { token: first.first(), last: node.last() });
                }
                anchor = (guard.first(), 0);
            }
        }
        let has_later_line = anchor.1 == 0 && !self.is_broken(first);
        if let Some(body) = first.field(Field::Body).filter(|body| has_later_line && self.ends_block[body.last()]) {
            self.gap(body).offset += STEP;
        }
        let is_alone = guards.clone().nth(1).is_none();
        for guard in guards {
            // It comes before any break in the pattern or the condition, but not before one in the result.
            let span = node.first()..=guard.field(Field::Guard).unwrap_or(guard).last();
            let cost = if is_alone { cost::PLAIN } else { cost::NONE };
            self.group(
                Group { span, cost, skip: cost::LAST_RESORT, ..Group::over(node, BreakStyle::All) },
                [guard.first()],
            );
        }
    }

    pub(super) fn guard_clause(&mut self, node: SyntaxNode<'_>) {
        if let Some(arrow) = node.child(Kind::Arrow).filter(|_| self.is_broken(node)) {
            self.indent(arrow, node.first(), 0);
        }
        self.body_after_sign(node.field(Field::Body));
    }
}
