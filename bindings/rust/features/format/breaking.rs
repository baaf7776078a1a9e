//! Chooses where to break a line that is too long.
//!
//! It tries the line's outermost groups, each with the best way to break what is left, and takes
//! the cheapest. Only that first step is kept: the new lines are looked at again in their real columns.

use std::cmp::Reverse;
use std::ops::Range;

use super::draft::{BreakStyle, Draft, GapRole, Group, STEP};
use super::protection::Protection;
use super::rows::Table;
use super::ruler::Ruler;
use super::syntax::TokenId;
use crate::grammar::kinds::Kind;

/// The costs that those of a [`Group`] are added to. Each column beyond the width costs one more.
const BREAK_COST: usize = 20;
const HUG_COST: usize = 5;
const STRANDED_CLOSER_COST: usize = 300;
const OVERFLOW_COST: usize = 1000;
/// Brackets around fewer columns than this are seldom worth lines of their own.
const SHORT_CONTENT: usize = 24;

/// These bound the search, so that it is linear in a line's length and needs little stack.
const MAX_CANDIDATES: usize = 8;
const MAX_LEVELS: usize = 12;
const STEPS_PER_TOKEN: usize = 100;
const MAX_SEARCHED_TOKENS: usize = 200;

/// Breaks the line that starts with a token until that part of it fits, or nothing helps.
/// Returns whether it broke it.
pub(super) fn shorten(
    draft: &mut Draft<'_>,
    ruler: &Ruler,
    protection: &Protection,
    width: usize,
    first: TokenId,
    indentation: usize,
) -> bool {
    let (mut has_broken, mut steps) = (false, None);
    loop {
        let end =
            measured_end(draft, first, first + MAX_SEARCHED_TOKENS.max(width.saturating_add(1).min(draft.gaps.len())));
        let line = Line { tokens: first..end, indentation };
        if indentation >= width || indentation + ruler.width(first..end) <= width {
            return has_broken;
        }
        let left = steps.unwrap_or(STEPS_PER_TOKEN * line.tokens.len());
        let mut search = Search { draft, ruler, protection, width, end, steps: left };
        let mut breaks = if left == 0 || line.tokens.len() >= MAX_SEARCHED_TOKENS {
            search.outermost(&line)
        } else {
            search.best(line.clone(), 0).1
        };
        if breaks.is_empty() {
            return has_broken;
        }
        (has_broken, steps) = (true, Some(search.steps));
        if let Some(id) = draft.gaps[breaks[0]].group.filter(|&id| !draft.groups[id].in_rows.is_empty()) {
            let in_all_rows = search.breaks_of_rows(&line, id, breaks[0]);
            // Once is enough for all the rows, unless they have only moved below the bracket.
            if in_all_rows.first() != Some(draft.groups[id].span.start()) {
                draft.groups[id].in_rows.clear();
            }
            // If this line is still too long, it is searched afresh.
            if !in_all_rows.is_empty() {
                (breaks, steps) = (in_all_rows, None);
            }
        }
        breaks.into_iter().for_each(|token| draft.starts_line[token] = true);
    }
}

/// Where a line ends, or else the limit. What follows a string of several lines is on another line.
fn measured_end(draft: &Draft<'_>, first: TokenId, limit: TokenId) -> TokenId {
    let ends_line = |&token: &TokenId| draft.starts_line[token] || draft.syntax.piece(token - 1).is_multiline;
    (first + 1..limit).find(ends_line).unwrap_or(limit)
}

#[derive(Clone)]
struct Line {
    tokens: Range<TokenId>,
    indentation: usize,
}

struct Search<'a> {
    draft: &'a Draft<'a>,
    ruler: &'a Ruler,
    protection: &'a Protection,
    width: usize,
    /// Of the whole line. Each part that is tried ends here, or at a break that is being tried.
    end: TokenId,
    steps: usize,
}

impl Search<'_> {
    fn excess(&self, line: &Line) -> usize {
        (line.indentation + self.ruler.width(line.tokens.clone())).saturating_sub(self.width)
    }

    /// The cost of the best way to break a line, and its first breaks.
    fn best(&mut self, line: Line, level: usize) -> (usize, Vec<TokenId>) {
        let excess = self.excess(&line);
        let mut best = (if excess == 0 { 0 } else { OVERFLOW_COST + excess }, Vec::new());
        if excess == 0 || level == MAX_LEVELS || line.indentation >= self.width {
            return best;
        }
        let candidates = self.candidates(&line);
        for (index, &id) in candidates.iter().enumerate() {
            let mut cost = self.cost(&line, id, &candidates[..index]);
            if cost >= best.0 {
                continue;
            }
            let Some(breaks) = self.breaks(&line, id) else { continue };
            self.steps = self.steps.saturating_sub(line.tokens.len());
            let starts =
                [line.tokens.start].into_iter().chain(breaks.iter().copied().filter(|&at| at < line.tokens.end));
            let ends = starts.clone().skip(1).chain([line.tokens.end]);
            for tokens in starts.zip(ends).map(|(start, end)| start..end) {
                if cost >= best.0 {
                    break;
                }
                let indentation = self.indentation(&line, tokens.start);
                cost += self.best(Line { tokens, indentation }, level + 1).0;
            }
            if cost < best.0 {
                best = (cost, breaks);
            }
            if self.steps == 0 {
                break;
            }
        }
        best
    }

    /// Without a search: the breaks of the widest group in the start of a line.
    fn outermost(&mut self, start: &Line) -> Vec<TokenId> {
        let breaks = self.candidates(start).into_iter().find_map(|id| {
            let group = &self.draft.groups[id];
            let has_many_gaps = matches!(group.style, BreakStyle::All | BreakStyle::Fill) || group.companion.is_some();
            let limit = if has_many_gaps { start.tokens.end.max(group.span.end() + 2) } else { start.tokens.end };
            self.end = measured_end(self.draft, start.tokens.start, limit);
            self.breaks(&Line { tokens: start.tokens.start..self.end, ..*start }, id)
        });
        breaks.unwrap_or_default()
    }

    /// The groups with a gap in the line, widest first, so that each comes before those within it.
    fn candidates(&self, line: &Line) -> Vec<usize> {
        let key = |&id: &usize| {
            let group = &self.draft.groups[id];
            Reverse((self.width_within(line, group), group.span.end() - group.span.start(), id))
        };
        let mut widest = Vec::with_capacity(MAX_CANDIDATES + 1);
        for id in self.draft.gaps[line.tokens.start + 1..line.tokens.end].iter().filter_map(|gap| gap.group) {
            let key = key(&id);
            if let Err(place @ ..MAX_CANDIDATES) = widest.binary_search(&key) {
                widest.insert(place, key);
                widest.truncate(MAX_CANDIDATES);
            }
        }
        widest.into_iter().map(|Reverse((.., id))| id).collect()
    }

    fn width_within(&self, line: &Line, group: &Group) -> usize {
        self.ruler.width(line.tokens.start.max(*group.span.start())..line.tokens.end.min(group.span.end() + 1))
    }

    fn cost(&self, line: &Line, id: usize, wider: &[usize]) -> usize {
        let group = &self.draft.groups[id];
        let outer = wider.iter().map(|&id| &self.draft.groups[id]);
        let outer =
            outer.filter(|outer| outer.span.contains(group.span.start()) && outer.span.contains(group.span.end()));
        let outer = outer.filter(|outer| !self.strands_closer(line, outer));
        let hugs = |outer: &Group| outer.hug.is_some_and(|from| from <= *group.span.start());
        let skipped: usize = outer.map(|outer| if hugs(outer) { HUG_COST.min(outer.skip) } else { outer.skip }).sum();
        let shortness = match group.style {
            BreakStyle::Enclose(close) if close < line.tokens.end => {
                SHORT_CONTENT.saturating_sub(self.width_within(line, group))
            }
            _ => 0,
        };
        let stranding = if self.strands_closer(line, group) { STRANDED_CLOSER_COST } else { 0 };
        BREAK_COST + group.cost + skipped + 4 * shortness + stranding
    }

    /// Whether breaking before a value leaves only `) =` on a line, now or once its pattern is broken.
    fn strands_closer(&self, line: &Line, group: &Group) -> bool {
        let Some(close) = group.pattern_end.filter(|close| line.tokens.contains(&(close + 1))) else { return false };
        close == line.tokens.start || self.excess(&Line { tokens: line.tokens.start..close + 2, ..*line }) > 0
    }

    /// A guess, which the rules correct once the break is made.
    fn indentation(&self, line: &Line, first: TokenId) -> usize {
        let gap = &self.draft.gaps[first];
        let is_level = first == line.tokens.start
            || matches!(gap.role, GapRole::Item | GapRole::TopLevelItem | GapRole::CloseBracket | GapRole::CloseBrace)
            || gap.group.is_some_and(|id| {
                let group = &self.draft.groups[id];
                let is_separator = self.draft.syntax.piece(first - 1).kind == Kind::Comma || gap.offset == 0;
                is_separator && group.style != BreakStyle::Body && *group.span.start() <= line.tokens.start
            });
        if is_level { line.indentation } else { line.indentation + gap.offset.max(STEP) }
    }

    /// The tokens that start a line if a group is broken, in order. The last may be beyond this line.
    fn breaks(&self, line: &Line, id: usize) -> Option<Vec<TokenId>> {
        let group = &self.draft.groups[id];
        let is_member = |other| other == id || Some(other) == group.companion;
        let gaps = (line.tokens.start + 1..line.tokens.end)
            .filter(|&token| self.draft.gaps[token].group.is_some_and(is_member));
        let after = group.span.end() + 1;
        let breaks: Vec<_> = match group.style {
            BreakStyle::All => gaps.collect(),
            BreakStyle::Fill => self.fill(line, gaps.collect()),
            BreakStyle::Enclose(close) => gaps.chain([close]).collect(),
            BreakStyle::Body => {
                let role = self.draft.gaps[after].role;
                let ends_line = self.draft.starts_line[after] || (after == line.tokens.end && after < self.end);
                let may_end_line =
                    role == GapRole::CloseBracket && self.draft.syntax.piece(after).kind != Kind::CloseAngle;
                // A block or brace that follows would be taken for part of the new block's last line.
                let is_followed =
                    matches!(role, GapRole::Indent(_)) || self.draft.syntax.piece(after).kind == Kind::OpenBrace;
                if !(ends_line || may_end_line) || is_followed || self.protection.touches(after..=after) {
                    return None;
                }
                gaps.chain([after]).collect()
            }
        };
        let changed = *breaks.first()?..=*breaks.last()?;
        (!self.protection.touches(changed)).then_some(breaks)
    }

    /// What to do in all the rows of a list, instead of breaking only this one before an element.
    fn breaks_of_rows(&self, line: &Line, id: usize, element: TokenId) -> Vec<TokenId> {
        let Self { draft, ruler, protection, width, .. } = *self;
        let first = *draft.groups[id].span.start();
        let first_column = if line.tokens.contains(&first) {
            line.indentation + ruler.width(line.tokens.start..first + 1) - draft.syntax.piece(first).width
        } else {
            draft.columns[first]
        };
        let later_column = self.indentation(line, element);
        let table = Table { draft, ruler, protection, width, group: id, first_column, later_column };
        let brackets = draft.gaps[first].group.filter(|_| first > line.tokens.start);
        let opening = brackets.filter(|_| table.belongs_below_bracket()).and_then(|id| self.breaks(line, id));
        opening.unwrap_or_else(|| table.breaks())
    }

    fn fill(&self, line: &Line, gaps: Vec<TokenId>) -> Vec<TokenId> {
        let (mut breaks, mut start) = (Vec::new(), line.tokens.start);
        for (&gap, &next) in gaps.iter().zip(gaps[1..].iter().chain([&line.tokens.end])) {
            if self.excess(&Line { tokens: start..next, indentation: self.indentation(line, start) }) > 0 {
                breaks.push(gap);
                start = gap;
            }
        }
        breaks
    }
}
