//! A finding before it is put in words.

use std::ops::Range;

use super::codes::{Category, Code};
use crate::program::Module;
use crate::text::edit::Replacement;
use crate::text::terminal::printable;

#[derive(Clone, Debug)]
pub(super) struct Report {
    pub code: Code,
    pub category: Category,
    pub bytes: Range<usize>,
    pub related: Option<Range<usize>>,
    /// The file of the related place, if that is another one.
    pub related_module: Option<Module>,
    /// Where a line should start, as the layout rule counts.
    pub column: Option<usize>,
    /// What goes in the blanks of the code's wording.
    pub details: Vec<(&'static str, String)>,
    /// The edits of its fix, in order. Without any it has no fix.
    pub fix: Vec<Replacement>,
    /// Further fixes that are as likely. Each replaces the same bytes as the first, with this text.
    pub other_fixes: Vec<String>,
    /// Whether its fix is only suggested here, although it is safe for most reports of its code.
    pub is_fix_in_doubt: bool,
}

impl Code {
    pub(super) fn at(self, bytes: Range<usize>) -> Report {
        Report {
            code: self,
            category: self.entry().category,
            bytes,
            related: None,
            related_module: None,
            column: None,
            details: Vec::new(),
            fix: Vec::new(),
            other_fixes: Vec::new(),
            is_fix_in_doubt: false,
        }
    }
}

impl Report {
    pub fn with(mut self, blank: &'static str, words: impl Into<String>) -> Self {
        self.details.push((blank, words.into()));
        self
    }

    /// Fills a blank with text from the source.
    pub fn quoting(self, blank: &'static str, source: &str) -> Self {
        self.with(blank, excerpt(source))
    }

    pub fn fixed_by(self, edits: impl IntoIterator<Item = Replacement>) -> Self {
        Self { fix: edits.into_iter().collect(), ..self }
    }

    pub fn in_column(self, column: usize) -> Self {
        Self { column: Some(column), ..self }
    }

    pub fn related_in(self, module: &Module, bytes: Range<usize>) -> Self {
        Self { related_module: Some(module.clone()), ..self.related_to(bytes) }
    }

    pub fn related_to(self, bytes: Range<usize>) -> Self {
        Self { related: Some(bytes), ..self }
    }
}

/// Source text for a message: on one line, short and safe to print.
pub(super) fn excerpt(source: &str) -> String {
    let shown: String = source.chars().take_while(|c| !matches!(c, '\n' | '\r')).take(40).collect();
    format!("{}{}", printable(&shown), if shown.len() < source.len() { "…" } else { "" })
}
