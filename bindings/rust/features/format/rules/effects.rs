//! Effects, handlers and their clauses.

use super::cost;
use super::lists::ListStyle;
use crate::features::format::draft::Draft;
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::{Field, Kind};

impl Draft<'_> {
    pub(super) fn effect_declaration(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::TypeParameters]);
    }

    /// `handler<ask>`, `handle(action)` and `mask behind<exn>`.
    pub(super) fn handler(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::OpenAngle]);
        self.list(node, ListStyle { space_after_comma: false, cost: cost::UGLY, ..ListStyle::PLAIN });
        if let Some(action) = node.field(Field::Action).filter(|action| action.is(Kind::ParenthesizedExpression)) {
            self.tight(action);
        }
    }

    pub(super) fn clause(&mut self, node: SyntaxNode<'_>) {
        self.function(node);
        if node.child(Kind::Equals).is_some() {
            self.body_after_sign(node.field(Field::Body));
        }
    }
}
