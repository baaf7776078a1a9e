//! The part of a rename's proof that is about syntax.

use super::alignment::HangingBlocks;
use crate::features::check::new_findings;
use crate::features::layout::TokenStream;
use crate::program::rename::RenameError;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

/// A [`Rewrite`](crate::program::rename::proof::Rewrite). The result has the same layout, and no new finding.
pub(crate) fn replace_names(
    document: &Document,
    edits: Vec<Replacement>,
) -> Result<(Vec<Replacement>, Document), RenameError> {
    let before = TokenStream::new(document);
    let edits = HangingBlocks::new(document.code(), &before).realign(edits);
    let changes_syntax = |offset| RenameError::ChangesSyntax(document.position(offset));
    let text = Replacement::apply(document.text(), &edits).ok_or_else(|| changes_syntax(edits[0].bytes.start))?;
    let edited = document.with_text(text)?;

    let after = TokenStream::new(&edited);
    let mut lexemes = 0..=before.lexemes.len().min(after.lexemes.len());
    let other_layout = lexemes.find(|&index| !before.inserted_before(index).eq(after.inserted_before(index)));
    let new_finding = || new_findings((document, &before), (&edited, &after)).first().map(|&(_, index)| index);
    match other_layout.or_else(new_finding) {
        Some(index) => Err(changes_syntax(before.start_of(index.min(before.lexemes.len())))),
        None => Ok((edits, edited)),
    }
}
