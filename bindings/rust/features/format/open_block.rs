//! A block of the layout rule, while its lines are being placed.

use super::syntax::TokenId;

#[derive(Clone, Copy)]
pub(super) struct OpenBlock {
    /// The column of its items in the result.
    pub column: usize,
    /// The column of its items in the source. A block that a new line break opens has none.
    pub written_column: Option<usize>,
    /// The token at which it ends.
    pub last: TokenId,
    pub has_braces: bool,
}
