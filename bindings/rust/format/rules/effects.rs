//! Effects, handlers and their clauses.

use super::cost;
use super::lists::ListStyle;
use crate::format::draft::Draft;
use crate::format::syntax::Node;
use crate::kinds::{Field, Kind};

impl Draft<'_> {
    pub(super) fn effect_declaration(&mut self, node: Node<'_>) {
        self.tight_before(node, &[Kind::TypeParameters]);
    }

    /// `handler<ask>`, `handle(action)` and `mask behind<exn>`.
    pub(super) fn handler(&mut self, node: Node<'_>) {
        self.tight_before(node, &[Kind::OpenAngle]);
        self.list(node, ListStyle { space_after_comma: false, cost: cost::UGLY, ..ListStyle::PLAIN });
        if let Some(action) = node.field(Field::Action).filter(|action| action.is(Kind::ParenthesizedExpression)) {
            self.tight(action);
        }
    }

    pub(super) fn clause(&mut self, node: Node<'_>) {
        self.function(node);
        if node.child(Kind::Equals).is_some() {
            self.body_after_sign(node.field(Field::Body));
        }
        // The compiler takes a `()` after `finally` for parameters. Before a block the grammar takes it for a value.
        let (keyword, syntax) = (node.first(), self.syntax);
        if node.is(Kind::FinallyClause)
            && !self.starts_line[keyword + 1]
            && syntax.piece(keyword + 1).kind == Kind::OpenParen
            && syntax.piece(keyword + 2).kind == Kind::CloseParen
            && let Some(body) = node.field(Field::Body)
        {
            (self.gaps[keyword + 1].has_space, self.gap(body).group) = (false, None);
        }
    }
}
