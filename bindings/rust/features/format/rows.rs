//! Breaks the rows that the author gave a list at the same places, so that a table stays one.

use std::collections::BTreeMap;
use std::ops::Range;

use super::draft::Draft;
use super::protection::Protection;
use super::ruler::Ruler;
use super::syntax::TokenId;

/// A list in which a row has to be broken.
pub(super) struct Table<'a> {
    pub draft: &'a Draft<'a>,
    pub ruler: &'a Ruler,
    pub protection: &'a Protection,
    pub width: usize,
    /// The group that parts the elements.
    pub group: usize,
    /// Of the first element, and of the lines below it.
    pub first_column: usize,
    pub later_column: usize,
}

/// The first token of each element, or its comma where commas start lines, and then the token after the row.
type Row = Vec<TokenId>;

impl Table<'_> {
    /// Whether the first row is like another, and should start a line too. It should if all rows then fit,
    /// or if not even its first element fits beside the bracket.
    pub fn belongs_below_bracket(&self) -> bool {
        let rows = self.rows();
        let fits = |row: &Row| self.later_column + self.ruler.width(row[0]..row[row.len() - 1]) <= self.width;
        let is_like_first = |row: &Row| row.len() == rows[0].len();
        rows[1..].iter().any(is_like_first)
            && (!self.fits(rows[0][0]..rows[0][1]) || rows.iter().all(|row| self.is_breakable(row) && fits(row)))
    }

    /// The tokens that should start a line. A row that is like no other is left to the usual search.
    pub fn breaks(&self) -> Vec<TokenId> {
        let rows = self.rows();
        let mut by_length: BTreeMap<usize, Vec<&Row>> = BTreeMap::new();
        for row in rows.iter().filter(|row| self.is_breakable(row)) {
            by_length.entry(row.len()).or_default().push(row);
        }
        let mut breaks = Vec::new();
        let mut last_row = rows.last().filter(|row| self.is_breakable(row));
        for (length, mut alike) in by_length {
            if 2 * alike.len() <= rows.len() {
                // In a list that merely fills its lines, some rows have one length by chance.
                alike.retain(|row| !self.fits_in_parts(row, &[]));
            } else if let Some(short) = last_row.take_if(|row| row.len() < length) {
                breaks.retain(|&token| token < short[0]);
                alike.push(short);
            }
            if alike.len() > 1 && !alike.iter().all(|row| self.fits_in_parts(row, &[])) {
                let cuts = self.fewest_cuts(&alike, length - 1);
                for row in alike {
                    breaks.extend(cuts.iter().take_while(|&&cut| cut < row.len() - 1).map(|&cut| row[cut]));
                }
            }
        }
        // As everywhere, no line is broken beside a comment.
        breaks.retain(|&token| self.draft.syntax.comments_before(token).is_empty());
        breaks
    }

    /// As they were written, since the lines that filling has made are alike only by chance.
    fn rows(&self) -> Vec<Row> {
        let (draft, span) = (self.draft, &self.draft.groups[self.group].span);
        let was_broken = |token: TokenId| draft.syntax.tokens[token].starts_line;
        let (mut rows, mut row) = (Vec::new(), vec![*span.start()]);
        let elements = &draft.groups[self.group].in_rows;
        let has_leading_commas = elements.iter().all(|&element| !was_broken(element));
        for &element in elements {
            let comma = element - 1;
            let start = if has_leading_commas || was_broken(comma) { comma } else { element };
            if was_broken(start) {
                row.push(start);
                rows.push(std::mem::take(&mut row));
            }
            row.push(start);
        }
        // What follows the list on its last line needs room too, unless no break in the list would make that.
        let (after, line_end) = (span.end() + 1, draft.line_end(*span.end()));
        let has_room = self.later_column + self.ruler.width(row[row.len() - 1]..line_end) <= self.width;
        row.push(if has_room { line_end } else { line_end.min(after + 1) });
        rows.push(row);
        rows
    }

    /// Whether it is still on one line, which is not protected.
    fn is_breakable(&self, row: &Row) -> bool {
        let (first, end) = (row[0], row[row.len() - 1]);
        let starts_line = |token| self.draft.starts_line[token] || self.draft.syntax.piece(token - 1).is_multiline;
        !(first + 1..end).any(starts_line) && !self.protection.touches(first..=end - 1)
    }

    /// The indices of the elements that start a part, if each row is cut into the fewest even parts that fit.
    fn fewest_cuts(&self, rows: &[&Row], elements: usize) -> Vec<usize> {
        for longest in (2..=elements.div_ceil(2).min(self.width)).rev() {
            let parts = elements.div_ceil(longest);
            let cuts: Vec<_> = (1..parts).map(|part| (part * elements).div_ceil(parts)).collect();
            if rows.iter().all(|row| self.fits_in_parts(row, &cuts)) {
                return cuts;
            }
        }
        (1..elements).collect()
    }

    fn fits_in_parts(&self, row: &Row, cuts: &[usize]) -> bool {
        let (mut start, end) = (0, row.len() - 1);
        for &cut in cuts.iter().take_while(|&&cut| cut < end).chain([&end]) {
            if !self.fits(row[start]..row[cut]) {
                return false;
            }
            start = cut;
        }
        true
    }

    fn fits(&self, tokens: Range<TokenId>) -> bool {
        let is_first = tokens.start == *self.draft.groups[self.group].span.start();
        let column = if is_first { self.first_column } else { self.later_column };
        column + self.ruler.width(tokens) <= self.width
    }
}
