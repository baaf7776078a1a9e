//! A place in the text where a habit's pattern fits.

use std::ops::Range;

use super::pattern::PatternMatch;
use crate::features::check::Code;
use crate::features::check::diagnosis::site::Site;
use crate::features::layout::lexer::Lexeme;

/// Each range in here and in its methods is a range of lexemes.
pub struct FoundHabit<'a> {
    pub(super) site: &'a Site<'a>,
    pub(super) code: Code,
    pub(super) matched: PatternMatch,
}

impl<'a> FoundHabit<'a> {
    /// The part of the match that is wrong.
    pub(super) fn wrong(&self) -> Range<usize> {
        self.matched.wrong.clone()
    }

    pub(super) fn wrong_lexemes(&self) -> &'a [Lexeme<'a>] {
        &self.site.tokens.lexemes[self.wrong()]
    }

    /// The text of the wrong part, as the author wrote it.
    pub(super) fn written(&self) -> &'a str {
        self.source(&self.matched.wrong)
    }

    /// What the pattern has put in the blank of this name, if it has such a blank.
    pub(super) fn blank(&self, name: &str) -> Option<Range<usize>> {
        let (_, range) = self.matched.blanks.iter().find(|(blank, _)| *blank == name)?;
        Some(range.clone())
    }

    pub(super) fn source(&self, range: &Range<usize>) -> &'a str {
        &self.site.text[self.site.bytes_of(range)]
    }

    /// The text of a range with commas between its operands, so that `a (b + 1) c` becomes `a, (b + 1), c`.
    pub(super) fn with_commas(&self, range: &Range<usize>) -> String {
        let lexemes = &self.site.tokens.lexemes;
        let mut list = String::new();
        let mut depth = 0;
        for index in range.clone() {
            let lexeme = &lexemes[index];
            if index > range.start && lexemes[index - 1].bytes().end < lexeme.start {
                let previous = &lexemes[index - 1];
                let ends_operand = previous.is_word() || previous.is_literal() || previous.nesting() == -1;
                let starts_operand = lexeme.is_word() || lexeme.is_literal() || lexeme.nesting() == 1;
                list += if depth == 0 && ends_operand && starts_operand { ", " } else { " " };
            }
            list += lexeme.text;
            depth += lexeme.nesting();
        }
        list
    }

    /// The lexemes of a range that are in none of its brackets, without the brackets themselves.
    pub(super) fn outermost(&self, range: Range<usize>) -> Vec<&'a Lexeme<'a>> {
        let mut outermost = Vec::new();
        let mut depth = 0;
        for lexeme in &self.site.tokens.lexemes[range] {
            depth += lexeme.nesting();
            if depth == 0 && lexeme.nesting() == 0 {
                outermost.push(lexeme);
            }
        }
        outermost
    }
}
