//! How much a file and the modules in its sight use each word. What has been written nearby is likely to come again.

use foldhash::HashMap;

use crate::features::layout::TokenStream;
use crate::features::layout::lexer::LexemeKind;
use crate::program::sight::Sight;
use crate::tree::qualified_name::QualifiedName;

/// A use at this many lexemes from the cursor counts half.
const HALF_DISTANCE: f32 = 150.0;

pub(super) struct WordUse<'a> {
    in_file: HashMap<&'a str, f32>,
}

impl<'a> WordUse<'a> {
    /// Counts the stems that pass a test. A use after the same lexeme as the word at the cursor counts more.
    pub fn new(tokens: &TokenStream<'a>, cursor: usize, is_wanted: impl Fn(&str) -> bool) -> Self {
        let setting =
            |index| if tokens.starts_item(index) { "" } else { tokens.before(index).map_or("", |it| it.text) };
        let (mut in_file, at_cursor) = (HashMap::default(), setting(cursor));
        let words = tokens.lexemes.iter().enumerate().filter(|(_, it)| it.is_word() || it.kind == LexemeKind::Keyword);
        for (index, word) in words.filter(|&(index, _)| index != cursor && setting(index) != "fun") {
            let stem = QualifiedName::parse(word.text).stem;
            if is_wanted(stem) {
                let likeness = if setting(index) == at_cursor { 3.0 } else { 1.0 };
                *in_file.entry(stem).or_default() += likeness / (1.0 + index.abs_diff(cursor) as f32 / HALF_DISTANCE);
            }
        }
        Self { in_file }
    }

    pub fn in_file(&self, stem: &str) -> f32 {
        self.in_file.get(stem).copied().unwrap_or(0.0)
    }
}

/// How often the imported modules use a stem.
pub(super) fn in_imports(sight: &Sight<'_>, stem: &str) -> f32 {
    sight.modules[1..].iter().map(|seen| seen.module.summary().references_to(stem).len()).sum::<usize>() as f32
}
