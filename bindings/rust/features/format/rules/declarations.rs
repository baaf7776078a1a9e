//! Values and types that are declared.

use super::cost;

use crate::features::format::draft::Draft;
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::{Field, Kind};

impl Draft<'_> {
    pub(super) fn value_declaration(&mut self, node: SyntaxNode<'_>) {
        self.may_break_before(node.child(Kind::Colon), cost::UGLY);
        self.body_after_sign(node.field(Field::Value));
    }

    pub(super) fn type_declaration(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::TypeParameters]);
        self.may_break_before(node.child(Kind::Equals), cost::NONE);
        if let Some(fields) = node.field(Field::Fields).filter(|&fields| !fields.is_block()) {
            self.tight(fields);
        }
        if node.is(Kind::ConstructorDeclaration) {
            self.body_after_sign(node.field(Field::Body));
        }
    }
}
