//! Entries for one platform, in externs and imports.

use super::cost;
use super::lists::ListStyle;
use crate::format::draft::Draft;
use crate::format::syntax::Node;
use crate::kinds::Kind;

impl Draft<'_> {
    pub(super) fn platform_entry(&mut self, node: Node<'_>) {
        self.tight_before(node, &[Kind::TargetGuard]);
    }

    /// `[host=libc,os=windows]`
    pub(super) fn target_guard(&mut self, node: Node<'_>) {
        self.list(node, ListStyle { space_after_comma: false, cost: cost::UGLY, ..ListStyle::PLAIN });
    }
}
