//! The limit on the depth of a tree, within which every call takes linear time.

use std::fmt;
use std::ops::Range;

use tree_sitter::Node;

/// The deepest level of a tree that is highlighted, queried or formatted. Real code stays under 200.
pub const MAX_DEPTH: usize = 1000;

/// The tree is deeper than [`MAX_DEPTH`], or has more unparsed symbols than that in a row, such as
/// brackets that nothing closes. Tree-sitter's query engine is quadratic in both.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct TooDeep {
    /// The first place that is past the limit.
    pub range: crate::text::position::Location,
    pub(crate) is_unparsed: bool,
}

impl fmt::Display for TooDeep {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start = self.range.start;
        if self.is_unparsed {
            write!(
                formatter,
                "more than {MAX_DEPTH} symbols in a row from {start} cannot be parsed, which is the limit"
            )
        } else {
            write!(formatter, "the code at {start} is nested or chained past the limit of {MAX_DEPTH} levels")
        }
    }
}

/// What lies past the limits in a part of a tree.
#[derive(Default)]
pub(crate) struct Excess {
    /// The first node that is too deep.
    pub deep: Option<Range<usize>>,
    /// From the first overlong row of unparsed symbols to the end of the last.
    pub unparsed: Option<Range<usize>>,
}

impl Excess {
    pub fn find(root: Node<'_>, within: &Range<usize>) -> Self {
        let mut excess = Self::default();
        let mut cursor = root.walk();
        let mut pending = vec![(root, 0)];
        while let Some((node, depth)) = pending.pop() {
            if depth > MAX_DEPTH {
                excess.deep.get_or_insert(node.byte_range());
                continue;
            }
            let first = pending.len();
            let (mut row_start, mut row_length) = (0, 0);
            for child in node.children(&mut cursor) {
                row_start = if row_length == 0 { child.start_byte() } else { row_start };
                row_length = if child.is_named() || !node.is_error() { 0 } else { row_length + 1 };
                if row_length > MAX_DEPTH {
                    let all = excess.unparsed.get_or_insert(row_start..child.end_byte());
                    *all = all.start.min(row_start)..all.end.max(child.end_byte());
                }
                // A small subtree can be neither.
                let may_exceed = depth + child.descendant_count() > MAX_DEPTH;
                if may_exceed && child.start_byte() <= within.end && within.start <= child.end_byte() {
                    pending.push((child, depth + 1));
                }
            }
            pending[first..].reverse();
        }
        excess
    }
}
