//! Entries for one platform, in externs and imports.

use super::cost;
use super::lists::ListStyle;
use crate::features::format::draft::Draft;
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::Kind;

impl Draft<'_> {
    pub(super) fn platform_entry(&mut self, node: SyntaxNode<'_>) {
        self.tight_before(node, &[Kind::TargetGuard]);
    }

    /// `[host=libc,os=windows]`
    pub(super) fn target_guard(&mut self, node: SyntaxNode<'_>) {
        self.list(node, ListStyle { space_after_comma: false, cost: cost::UGLY, ..ListStyle::PLAIN });
    }
}
