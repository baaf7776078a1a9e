//! An obstacle that comes from a slip in a keyword.

use super::site::{Diagnosis, Progress, Proposal, Site};
use crate::features::check::Code;
use crate::features::layout::lexer::LexemeKind;
use crate::text::edit::Replacement;

/// A keyword of two letters is near to too many names.
const KEYWORDS: &str = "val var fun pub match import module type struct effect alias extern handler handle with \
    return then else elif ctl abstract";
/// How many lexemes before the obstacle the slip is looked for.
const LOOK_BACK: usize = 12;

/// A word on the obstacle's line, or on the line above, that is one letter away from a keyword with which all is well.
pub(super) fn misspelt(site: &Site<'_>) -> Proposal {
    let (tokens, anchor) = (site.tokens, site.anchor());
    let above = tokens.line_start(tokens.line_start(anchor).saturating_sub(1));
    let near = tokens.lexemes.iter().take(anchor + 1).skip(above.max(anchor.saturating_sub(LOOK_BACK)));
    for word in near.filter(|it| it.kind == LexemeKind::Name && (2..=9).contains(&it.text.len())) {
        for keyword in KEYWORDS.split(' ').filter(|keyword| strsim::osa_distance(word.text, keyword) == 1) {
            let edits = vec![Replacement::new(word.bytes(), keyword)];
            if site.attempt(&edits)? >= Progress::Item {
                return Ok(Some(Diagnosis::fix(Code::MisspeltKeyword.at(word.bytes()).with("fix", keyword), edits)));
            }
        }
    }
    Ok(None)
}
