//! Divides a file into parts that can be read on their own, and applies the rules to one part.

use std::ops::Range;
use std::sync::Arc;

use super::abridgement::{Abridgement, Passages, SoundPassages};
use crate::features::check::{Report, diagnosis, rules};
use crate::features::layout::TokenStream;
use crate::tree::depth::Excess;
use crate::tree::document::Document;

/// A part of more bytes than this is abridged.
const LONG: usize = 4096;

#[derive(Debug)]
pub(super) struct Part {
    pub text: String,
    /// This is the text that was parsed. The offsets in the next two fields count from its start.
    pub short: Abridgement,
    pub reports: Vec<Report>,
    pub too_deep: Option<Range<usize>>,
    /// This is true if diagnosis may find a better cause for one of the reports.
    pub needs_diagnosis: bool,
    /// The next version of a long part can leave these out.
    pub sound: Arc<SoundPassages>,
}

impl Part {
    /// Reads the part at these bytes of a file. `earlier` is what was sound in the part that this one replaces.
    pub fn new(file: &str, tokens: &TokenStream<'_>, bytes: Range<usize>, earlier: &Arc<SoundPassages>) -> Self {
        let text = &file[bytes.clone()];
        if text.len() <= LONG {
            return Self::read(text, Abridgement::whole(text), Arc::default());
        }
        let passages = Passages::new(file, tokens, bytes);
        let part = Self::read(text, passages.abridge(earlier), Arc::clone(earlier));
        // An error can hide others, so nothing new is known to be sound in a part that has one.
        if part.too_deep.is_some() || part.reports.iter().any(|report| report.category.is_error()) {
            return part;
        }
        let findings: Vec<_> = part.reports.iter().map(|it| part.short.original(it.bytes.start, false)).collect();
        let sound = Arc::new(passages.sound(&findings));
        // A part that stayed long would slow down the diagnosis of its neighbours. So it is abridged once more.
        if part.short.text.len() > 2 * LONG {
            let shorter = passages.abridge(&sound);
            if 2 * shorter.text.len() < part.short.text.len() {
                return Self::read(text, shorter, sound);
            }
        }
        Self { sound, ..part }
    }

    fn read(text: &str, short: Abridgement, sound: Arc<SoundPassages>) -> Self {
        let document = Document::parse(short.text.as_str()).expect("a part is no larger than its document");
        let tokens = TokenStream::new(&document);
        let reports: Vec<_> = rules::apply(&document, &tokens).into_iter().map(|it| it.fixed_by([])).collect();
        let needs_diagnosis = reports.iter().any(|report| diagnosis::is_suspect(report, &tokens));
        let too_deep = Excess::find(document.root(), &(0..short.text.len())).deep;
        Self { text: text.to_owned(), short, reports, too_deep, needs_diagnosis, sound }
    }
}

/// Gives the bytes of each part.
///
/// The heading of a file is its module line, imports and fixities. The rules check their order, and whether anything
/// follows them. So the first part is the heading with the next declaration, and each later declaration is a part.
pub(super) fn divide(text: &str, tokens: &TokenStream<'_>) -> Vec<Range<usize>> {
    let heading_end = end_of_heading(tokens);
    let later = tokens.declarations_at_margin().skip_while(|&index| index < heading_end).skip(1);
    let mut parts = Vec::new();
    let mut start = 0;
    for first_lexeme in later {
        let end = tokens.start_of(first_lexeme);
        parts.push(start..end);
        start = end;
    }
    parts.push(start..text.len());
    parts
}

/// Gives the index after the last keyword that belongs in a heading, or 0 if there is none.
pub(super) fn end_of_heading(tokens: &TokenStream<'_>) -> usize {
    let is_heading = |&index: &usize| {
        matches!(tokens.lexemes[index].text, "module" | "import" | "infix" | "infixl" | "infixr")
            && !tokens.before(index).is_some_and(|previous| previous.is("extern"))
    };
    (0..tokens.lexemes.len()).rfind(is_heading).map_or(0, |last| last + 1)
}
