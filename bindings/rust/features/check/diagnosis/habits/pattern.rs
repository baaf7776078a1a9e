//! Matches the patterns in which habits are written. `table.rs` has their legend.

use std::ops::Range;

use crate::features::check::diagnosis::site::Site;
use crate::features::layout::Token;
use crate::features::layout::lexer::{Lexeme, LexemeKind};

/// The most lexemes in a `<run>`, `<maybe>` or `<text>`.
const LONGEST_RUN: usize = 80;

/// The keywords that nobody takes for a name.
const GRAMMAR_WORDS: &str = "if then elif else fun return with";

#[derive(Clone, Copy)]
enum PatternPart {
    Lexemes(&'static str),
    Kind(fn(&Lexeme<'_>) -> bool),
    /// Gives the ends that it may have, the preferred one first.
    Sequence(fn(&Site<'_>, usize) -> Vec<usize>),
    Place(fn(&Site<'_>, usize) -> bool),
    WrongStart,
    WrongEnd,
}

pub(super) struct Pattern(Vec<(PatternPart, &'static str)>);

/// Ranges of lexemes.
#[derive(Default)]
pub(super) struct PatternMatch {
    /// Of the whole pattern.
    pub start: usize,
    pub wrong: Range<usize>,
    pub blanks: Vec<(&'static str, Range<usize>)>,
}

impl PatternMatch {
    pub fn blank(&self, name: &str) -> Option<Range<usize>> {
        self.blanks.iter().find(|(blank, _)| *blank == name).map(|(_, range)| range.clone())
    }
}

impl Pattern {
    pub fn new(source: &'static str) -> Self {
        let part = |text: &'static str| {
            let hole = text.strip_prefix('<').and_then(|it| it.strip_suffix('>')).filter(|it| !it.is_empty());
            let (class, blank) = hole.map_or((text, ""), |hole| hole.split_once(':').unwrap_or((hole, hole)));
            (if hole.is_some() { PatternPart::hole(class) } else { PatternPart::plain(text) }, blank)
        };
        Self(source.split(' ').map(part).collect())
    }

    pub fn match_at(&self, site: &Site<'_>, index: usize) -> Option<PatternMatch> {
        let mut found = PatternMatch { start: index, wrong: index..usize::MAX, blanks: Vec::new() };
        let end = match_parts(&self.0, site, index, &mut found)?;
        found.wrong.end = found.wrong.end.min(end);
        Some(found)
    }
}

/// Recurses only as deep as the pattern is long.
fn match_parts(
    parts: &[(PatternPart, &'static str)],
    site: &Site<'_>,
    index: usize,
    found: &mut PatternMatch,
) -> Option<usize> {
    let Some((&(part, blank), rest)) = parts.split_first() else { return Some(index) };
    let lexeme = site.tokens.lexemes.get(index);
    let mut go_on = |end: usize| {
        let last = match_parts(rest, site, end, found)?;
        match part {
            PatternPart::WrongStart => found.wrong.start = index,
            PatternPart::WrongEnd => found.wrong.end = index,
            _ if !blank.is_empty() => found.blanks.push((blank, index..end)),
            _ => {}
        }
        Some(last)
    };
    match part {
        PatternPart::Lexemes(choices) => {
            lexeme.filter(|lexeme| is_among(lexeme.text, choices)).and_then(|_| go_on(index + 1))
        }
        PatternPart::Kind(fits) => lexeme.filter(|lexeme| fits(lexeme)).and_then(|_| go_on(index + 1)),
        PatternPart::Sequence(ends) => ends(site, index).into_iter().find_map(go_on),
        PatternPart::Place(holds) => holds(site, index).then(|| go_on(index)).flatten(),
        PatternPart::WrongStart | PatternPart::WrongEnd => go_on(index),
    }
}

fn is_among(text: &str, choices: &str) -> bool {
    let fits = |choice: &str| match choice.split_once('…') {
        Some((start, end)) => {
            let middle = text.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
            middle.is_some_and(|middle| !middle.is_empty() || start.is_empty() || end.is_empty())
        }
        None => text == choice,
    };
    text == choices || choices.split('|').any(fits)
}

impl PatternPart {
    fn plain(text: &'static str) -> Self {
        match text {
            "[[" => Self::WrongStart,
            "]]" => Self::WrongEnd,
            "HERE" => Self::Place(|site, index| index == site.index && site.lexeme().is_some()),
            "TIGHT" => Self::Place(|site, index| site.tokens.end_before(index) == site.tokens.start_of(index)),
            "END" => Self::Place(|site, index| {
                site.tokens.lexemes.get(index).is_none_or(|next| next.starts_line || next.is_one_of("; }"))
            }),
            "START" => Self::Place(|site, index| {
                let previous = site.tokens.before(index);
                site.tokens.starts_item(index) || previous.is_some_and(|it| it.is_one_of("pub then else ->"))
            }),
            "NEXT" => Self::Place(|site, index| {
                site.tokens.starts_item(index) && site.tokens.inserted_before(index).eq([Token::Semicolon])
            }),
            "TOP" => Self::Place(|site, index| {
                let first = site.tokens.before(index).filter(|it| it.is("pub")).or(site.tokens.lexemes.get(index));
                first.is_some_and(|first| first.column == 1)
            }),
            _ => Self::Lexemes(text),
        }
    }

    fn hole(class: &str) -> Self {
        match class {
            "name" => Self::Kind(|it| it.is_word() && !it.is_capitalized()),
            "Name" => Self::Kind(|it| it.is_capitalized()),
            "any" => Self::Kind(|_| true),
            "word" => Self::Kind(|it| it.is_word()),
            "keyword" => Self::Kind(|it| it.kind == LexemeKind::Keyword),
            "noun" => Self::Sequence(|site, start| match &site.tokens.lexemes[start..] {
                _ if !site.is_failure() => Vec::new(),
                [word, next, ..] if matches!((word.text, next.text), ("fn", "(") | ("var", ":=")) => Vec::new(),
                [word, ..] if word.kind == LexemeKind::Keyword && !word.is_one_of(GRAMMAR_WORDS) => vec![start + 1],
                _ => Vec::new(),
            }),
            "operator" => Self::Kind(|it| matches!(it.kind, LexemeKind::Operator | LexemeKind::Prefix) || it.is(":=")),
            "string" => Self::Kind(|it| it.kind == LexemeKind::String),
            "run" => Self::Sequence(|site, start| run_ends(site, start).collect()),
            "maybe" => Self::Sequence(|site, start| [start].into_iter().chain(run_ends(site, start)).collect()),
            "condition" => Self::Sequence(|site, start| {
                let is_inside =
                    |&end: &usize| !site.tokens.lexemes[end - 1].is_one_of("then else elif return fn -> ; }");
                run_ends(site, start).take_while(is_inside).collect()
            }),
            "rest" => Self::Sequence(|site, start| {
                let is_operand = |it: &Lexeme<'_>| it.is_word() || it.is_literal() || it.is_one_of("( [ ! ~");
                let starts_well = site.tokens.lexemes.get(start).is_some_and(is_operand);
                run_up_to(site, start, ", ; { = -> | : then else elif in fn")
                    .filter(|_| starts_well)
                    .into_iter()
                    .collect()
            }),
            "result" => Self::Sequence(|site, start| result_end(site, start).into_iter().collect()),
            "head" => Self::Sequence(|site, start| run_up_to(site, start, "{ ;").into_iter().collect()),
            "line" => Self::Sequence(|site, start| vec![site.tokens.next_line(start.saturating_sub(1))]),
            "item" => Self::Sequence(|site, start| vec![site.tokens.item_end(start.saturating_sub(1)).max(start)]),
            "text" => Self::Sequence(|site, start| (start..site.tokens.lexemes.len()).take(LONGEST_RUN).collect()),
            _ => panic!("<{class}> is no part of a pattern"),
        }
    }
}

/// The places after a lexeme where all brackets are paired, up to the end of the line or bracket.
fn run_ends(site: &Site<'_>, start: usize) -> impl Iterator<Item = usize> {
    let lexemes = site.tokens.lexemes.iter().enumerate().skip(start).take(LONGEST_RUN);
    let depths = lexemes.scan(0, |depth, (index, lexeme)| {
        let is_past_line = *depth == 0 && lexeme.starts_line && site.tokens.starts_item(index);
        *depth += lexeme.nesting();
        (*depth >= 0 && !is_past_line).then_some((index + 1, *depth))
    });
    depths.filter(|&(_, depth)| depth == 0).map(|(end, _)| end)
}

fn run_up_to(site: &Site<'_>, start: usize, stops: &str) -> Option<usize> {
    let mut last = None;
    for end in run_ends(site, start) {
        last = Some(end);
        if site.tokens.lexemes.get(end).is_some_and(|next| next.is_one_of(stops)) {
            break;
        }
    }
    last
}

/// Where a result type ends and the body starts. Of two words, the first is an effect if a block follows them.
fn result_end(site: &Site<'_>, start: usize) -> Option<usize> {
    let tokens = site.tokens;
    let is_block = |index: usize| {
        tokens.inserted_before(index).next() == Some(Token::OpenBrace)
            || tokens.lexemes.get(index).is_some_and(|it| it.is_one_of("{ ->"))
    };
    let is_body = |&index: &usize| {
        let is_apart = tokens.end_before(index) < tokens.start_of(index);
        is_block(index)
            || tokens.lexemes.get(index).is_some_and(|it| !it.starts_line && is_apart && it.can_start_item())
    };
    let first = type_end(site, start)?;
    let is_effect = tokens.lexemes[start].is_one_of("< e io exn div pure total console");
    type_end(site, first)
        .filter(|&second| is_effect || is_block(second))
        .filter(is_body)
        .or(Some(first).filter(is_body))
}

/// The end of a name with its type arguments, or of a type in brackets, on this line.
fn type_end(site: &Site<'_>, start: usize) -> Option<usize> {
    let lexemes = &site.tokens.lexemes;
    let first = lexemes.get(start).filter(|it| !it.starts_line && (it.is_word() || it.is_one_of("( <")))?;
    let has_arguments = first.is_word() && lexemes.get(start + 1).is_some_and(|next| next.is("<"));
    let mut depth = 0;
    let last = (start + usize::from(has_arguments)..lexemes.len()).take(LONGEST_RUN).find(|&index| {
        depth += lexemes[index].nesting() + isize::from(lexemes[index].is("<")) - isize::from(lexemes[index].is(">"));
        depth == 0
    });
    last.map(|last| last + 1)
}
