//! Whatever has a signature.

use super::cost;
use super::lists::ListStyle;
use crate::features::format::draft::{Draft, STEP};
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::{Field, Kind};

/// The later lines of a head go deeper than the body, so that the two do not run together.
pub(super) const HEAD_OFFSET: usize = 2 * STEP;

impl Draft<'_> {
    pub(super) fn function(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::TypeParameters, Kind::Parameters]);
        let body = node.field(Field::Body);
        if body.is_some() {
            node.children().skip(1).for_each(|child| self.indent(child, node.first(), HEAD_OFFSET));
        }
        self.may_break_before(node.child(Kind::Colon), cost::PLAIN);
        if let Some(body) = body {
            self.body(body, node.first());
        }
    }

    pub(super) fn parameters(&mut self, node: SyntaxNode<'_>) {
        let hanging_offset = if node.parent().is(Kind::OperationDeclaration) { STEP } else { HEAD_OFFSET };
        let cost = if node.parent().is(Kind::LambdaExpression) { cost::UGLY } else { cost::NONE };
        self.list(node, ListStyle { hanging_offset, cost, ..ListStyle::PLAIN });
    }

    pub(super) fn parameter(&mut self, node: SyntaxNode<'_>) {
        for (mark, name) in node.children().zip(node.children().skip(1)) {
            if matches!(mark.kind(), Kind::Caret | Kind::Dot) && !name.is(Kind::Colon) {
                self.tight(name);
            }
        }
        // A field may have no name. Its `private` would become one at the end of a line.
        let has_name = node.field(Field::Name).or(node.field(Field::Pattern)).is_some();
        self.may_break_before(node.child(Kind::Colon).filter(|_| has_name), cost::LAST_RESORT);
        self.may_break_before(node.child(Kind::Equals), cost::UGLY);
    }
}
