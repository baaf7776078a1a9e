//! The order of the passes.
//!
//! The `rules` describe each gap in a `draft`. `indentation` places the lines and has `breaking` and `rows`
//! shorten them, `alignment` pads them, and `output` writes them.

use super::draft::Draft;
use super::indentation::Indenter;
use super::protection::Protection;
use super::syntax::{Syntax, SyntaxNode};
use super::{alignment, output};

/// The text, or the offset in the source at which it grew too large.
pub(super) fn rewrite(syntax: &Syntax<'_>, width_at: &dyn Fn(usize) -> usize) -> Result<String, usize> {
    let protection = Protection::new(syntax);
    let mut draft = Draft::new(syntax);
    let mut indenter = Indenter::new(&mut draft, &protection);
    // No choice reaches across a blank line between declarations.
    let items: Vec<_> = syntax.root().children().collect();
    for section in items.chunk_by(|_, next| !syntax.follows_blank_line(next.first())) {
        indenter.width = width_at(syntax.piece(section[0].first()).bytes.start);
        settle(&mut draft, &mut indenter, &protection, section);
    }
    output::write(&draft, &protection)
}

/// Lays items out until no line break is added. The last round then did what a second run will do,
/// which is why that changes nothing.
fn settle(draft: &mut Draft<'_>, indenter: &mut Indenter<'_>, protection: &Protection, items: &[SyntaxNode<'_>]) {
    /// Real code needs three or four. The limits keep the time linear.
    const MAX_ROUNDS: usize = 12;
    const MAX_ALIGNMENTS: usize = 4;
    let tokens = items[0].first()..items[items.len() - 1].last() + 1;
    for round in 1..=MAX_ROUNDS {
        let may_break = round < MAX_ROUNDS;
        draft.padding[tokens.clone()].fill(0);
        draft.apply_rules(items);
        let mut has_added_breaks = indenter.run(draft, tokens.clone(), may_break);
        for _ in 0..MAX_ALIGNMENTS {
            if has_added_breaks || !alignment::align(draft, protection, tokens.clone()) {
                break;
            }
            has_added_breaks = indenter.run(draft, tokens.clone(), may_break);
        }
        if !has_added_breaks {
            break;
        }
    }
}
