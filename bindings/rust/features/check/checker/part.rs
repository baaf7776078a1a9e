//! A part of a file that can be read on its own, and what the rules find in it.

use std::ops::Range;
use std::sync::Arc;

use super::abridgement::{Abridgement, Passages, Sound};
use crate::features::check::{Report, diagnosis, rules};
use crate::features::layout::TokenStream;
use crate::tree::depth::Excess;
use crate::tree::document::Document;

/// A part of more bytes than this is abridged.
const LONG: usize = 4096;

#[derive(Debug)]
pub(super) struct Part {
    pub text: String,
    /// What was parsed. The offsets below are into this.
    pub short: Abridgement,
    pub reports: Vec<Report>,
    pub too_deep: Option<Range<usize>>,
    /// Whether a report may have a better cause than its own.
    pub needs_diagnosis: bool,
    pub sound: Arc<Sound>,
}

impl Part {
    /// `earlier` is what was sound in the part that this one replaces.
    pub fn new(file: &str, tokens: &TokenStream<'_>, bytes: Range<usize>, earlier: &Arc<Sound>) -> Self {
        let text = &file[bytes.clone()];
        if text.len() <= LONG {
            return Self::read(text, Abridgement::whole(text), Arc::default());
        }
        let passages = Passages::new(file, tokens, bytes);
        let part = Self::read(text, passages.abridge(earlier), Arc::clone(earlier));
        // An error can hide others, so its part teaches nothing.
        if part.too_deep.is_some() || part.reports.iter().any(|report| report.category.is_error()) {
            return part;
        }
        let findings: Vec<_> = part.reports.iter().map(|it| part.short.original(it.bytes.start, false)).collect();
        let sound = Arc::new(passages.sound(&findings));
        // A part that stayed long would slow down the diagnosis of its neighbours.
        let shorter = (part.short.text.len() > 2 * LONG).then(|| passages.abridge(&sound));
        match shorter.filter(|shorter| 2 * shorter.text.len() < part.short.text.len()) {
            Some(shorter) => Self::read(text, shorter, sound),
            None => Self { sound, ..part },
        }
    }

    fn read(text: &str, short: Abridgement, sound: Arc<Sound>) -> Self {
        let document = Document::parse(short.text.as_str()).expect("a part is no larger than its document");
        let tokens = TokenStream::new(&document);
        let reports: Vec<_> = rules::apply(&document, &tokens).into_iter().map(|it| it.fixed_by([])).collect();
        let needs_diagnosis = reports.iter().any(|report| diagnosis::is_suspect(report, &tokens));
        let too_deep = Excess::find(document.root(), &(0..short.text.len())).deep;
        Self { text: text.to_owned(), short, reports, too_deep, needs_diagnosis, sound }
    }
}

/// The order of a file's heading matters, and whether anything follows it. So the first part is the heading
/// with the next declaration, and each later declaration is a part.
pub(super) fn divide(text: &str, tokens: &TokenStream<'_>) -> Vec<Range<usize>> {
    let heading_end = end_of_heading(tokens);
    let later = tokens.declarations_at_margin().skip_while(|&index| index < heading_end).skip(1);
    let ends = later.map(|index| tokens.start_of(index)).chain([text.len()]);
    ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end)).collect()
}

/// The index after the last word that belongs in a heading, or 0.
pub(super) fn end_of_heading(tokens: &TokenStream<'_>) -> usize {
    let is_heading = |&index: &usize| {
        matches!(tokens.lexemes[index].text, "module" | "import" | "infix" | "infixl" | "infixr")
            && !tokens.before(index).is_some_and(|previous| previous.is("extern"))
    };
    (0..tokens.lexemes.len()).rfind(is_heading).map_or(0, |last| last + 1)
}
