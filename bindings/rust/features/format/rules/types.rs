//! Types and kinds.

use super::cost;
use super::lists::ListStyle;
use crate::features::format::draft::Draft;
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::{Field, Kind};

impl Draft<'_> {
    /// `either<a,b>`, `(a,b)` and `<exn|e>`, but `(index : int, item : a)`.
    pub(super) fn type_list(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::OpenParen]);
        let space_after_comma = node.child(Kind::NamedType).is_some();
        let cost = if node.is(Kind::TupleType) { cost::PLAIN } else { cost::UGLY };
        self.list(node, ListStyle { space_after_comma, cost, ..ListStyle::PLAIN });

        // Without spaces, `(<>)` and `(a<>)` would be the names of operators.
        let Some(open) = node.child(Kind::OpenParen).map(SyntaxNode::first) else { return };
        let close = node.last();
        if (3..=4).contains(&(close - open)) && self.syntax.piece(close - 2).kind == Kind::OpenAngle {
            (self.gaps[open + 1].has_space, self.gaps[close].has_space) = (true, true);
        }
    }

    /// `forall<a> t` and `$t`.
    pub(super) fn prefixed_type(&mut self, node: SyntaxNode<'_>) {
        if let Some(second) = node.children().nth(1) {
            self.tight(second);
        }
    }

    pub(super) fn function_type(&mut self, node: SyntaxNode<'_>) {
        let is_short = node.field(Field::Parameters).is_some_and(|parameters| parameters.last() <= node.first() + 2);
        let is_of_parameter =
            matches!(node.parent().kind(), Kind::Parameter | Kind::FieldDeclaration | Kind::NamedType);
        let cost = if is_short || is_of_parameter { cost::BARELY_BETTER_THAN_OVERFLOW } else { cost::PLAIN };
        self.may_break_before(node.child(Kind::Arrow), cost);
    }

    /// A space decides how these are split: `?a` is a name, and `(->)` one lexeme.
    pub(super) fn spaced_as_written(&mut self, node: SyntaxNode<'_>) {
        for child in node.children().skip(1) {
            self.gap(child).has_space = self.syntax.piece(child.first()).white > 0;
        }
    }
}
