//! The language in which a habit says what it looks like, and the matcher for it.
//!
//! A pattern is a row of parts with one space between them. It is matched against the lexemes near the obstacle,
//! which is the place where the parser failed or a rule found a fault. Spaces and comments in the code do not count.
//! Take this pattern, which fits `var count = 0`:
//!
//! ```text
//! var <run> HERE [[ =|<- ]]
//! ```
//!
//! It asks for the lexeme `var`, then for some lexemes on that line, and then for `=` or `<-`. `HERE` requires that
//! this sign is the obstacle, and the double brackets say that only the sign is wrong. There are five sorts of parts.
//!
//! **Plain text matches one lexeme.** `let` matches that word, and `let|const` matches either. `|` and `||` on their
//! own match themselves. `…` stands for any characters, so `--…` matches a lexeme that starts with `--`, and `…--` one
//! that ends so. In the middle of a part, as in `(…--)`, it stands for at least one character.
//!
//! **These words in angle brackets match one lexeme of a kind.**
//!
//! - `<name>` matches a word that does not start with a capital, `<Name>` one that does, and `<word>` either.
//! - `<keyword>`, `<operator>` and `<string>` match what they say, and `<any>` matches every lexeme.
//! - `<literal>` matches a number, character or string, `<number>` only a number, and `<template>` a string with `{`.
//! - `<plural>` matches a name that is usual for the rest of a list, and `<tagged>` a name such as `whole@Cons`.
//! - `<basic>` matches the name of a common type, of Koka or of another language.
//! - `<noun>` matches a keyword that could be taken for a name, such as `type`, but only if the parser has failed.
//!
//! **These words in angle brackets match a stretch of lexemes.** The first four take as few as will let the rest of
//! the pattern match, and each of the others has only one possible end.
//!
//! - `<run>` matches one or more lexemes in which all brackets are paired. It stays within its statement.
//! - `<maybe>` matches a run or nothing.
//! - `<condition>` matches a run that does not go on into a branch or a body.
//! - `<text>` matches any lexemes or none, on any number of lines.
//! - `<rest>` matches an expression, up to whatever must end it, such as a comma or `then`.
//! - `<result>` matches a result type with its effect, if a body follows it.
//! - `<head>` matches a run up to the next `{` or `;`, or else as far as a run can go.
//! - `<type>` matches as much as looks like a type, and `<arrows>` the same if that is a function type.
//! - `<words>` matches one or more words, with or without commas, and `<names>` two or more with commas.
//! - `<atom>` matches one lexeme or one pair of brackets, and a constructor with its arguments.
//! - `<rules>` matches one or more statements in a row that each look like a rule of a `match`.
//! - `<cases>` matches up to the end of the next braces, however they are indented, or else the rest of the statement.
//! - `<earlier>` matches nothing, or a run that ends with a comma.
//! - `<inside>` matches everything up to the bracket that closes the one around it.
//! - `<clauses>` matches the rest of the statement, and the `except`, `catch` and `finally` statements after it.
//! - `<line>` matches the rest of the line, and `<item>` the rest of the statement or declaration with its blocks.
//!
//! **A word in capitals matches no lexeme, but requires something of its place.**
//!
//! - `HERE` requires that the next lexeme is the obstacle, and `STUCK` also that the parser has failed there.
//! - `OPERAND` requires a place where an expression can start, and `FIRST` the start of a line or statement.
//! - `BLOCK` requires that a block follows, indented or in braces.
//! - `TIGHT` requires that no space separates the lexemes on either side.
//! - `START` requires the start of a statement or declaration, or a place after `pub`, `then`, `else` or `->`.
//! - `TOP` requires that the next lexeme, or a `pub` before it, is at the left margin.
//! - `END` requires the end of a line, or that `;` or `}` follows.
//! - `NEXT` requires that the next lexeme starts a further statement of the same block.
//! - `CONSTRUCTOR`, `FIELD`, `OPERATION` and `RULE` require the start of a line in the block of a `type`, a `struct`,
//!   an `effect` and a `match`.
//!
//! **`[[` and `]]` enclose the wrong lexemes.** The finding points at the first of those, and the repair and the fix
//! replace them. Without these marks, the whole match is wrong.
//!
//! What a word in angle brackets has matched fills a blank in the message and in the fix. `<run:subject>` fills
//! `{subject}`. Without a colon the blank has the name of the word, so `<name>` fills `{name}`.

use std::ops::Range;

use foldhash::HashSet;

use super::stretches;
use crate::features::check::diagnosis::constructs::owner_line;
use crate::features::check::diagnosis::site::Site;
use crate::features::check::tokens::NAMES_OF_TAILS;
use crate::features::layout::Token;
use crate::features::layout::lexer::{Lexeme, LexemeKind};

const BASIC_TYPES: &str = "int string bool char float64 float32 int32 int64 list maybe vector float double long \
    str number boolean i32 i64 u8 u32 u64 usize f32 f64 byte rune";

pub(super) struct Pattern {
    parts: Vec<PatternPart>,
    /// For each part of plain text without `…`, its choices.
    needed_texts: Vec<Vec<&'static str>>,
}

struct PatternPart {
    matcher: PartMatcher,
    /// The name of the blank that this part fills, if it fills one.
    blank: Option<&'static str>,
}

#[derive(Clone, Copy)]
enum PartMatcher {
    /// It takes one lexeme whose text is among these choices.
    Text(&'static str),
    /// It takes one lexeme that passes this test.
    Kind(fn(&Lexeme<'_>) -> bool),
    /// It takes the lexemes up to one of the ends that this function gives, and prefers the earlier in that list.
    Stretch(fn(&Site<'_>, usize) -> Vec<usize>),
    /// It takes nothing, and the place before the lexeme of this index must pass this test.
    Place(fn(&Site<'_>, usize) -> bool),
    WrongStart,
    WrongEnd,
}

/// Where a pattern fits. All its numbers are indexes of lexemes.
pub(super) struct PatternMatch {
    /// Where the whole match starts.
    pub start: usize,
    pub wrong: Range<usize>,
    /// The name and the content of each blank, from the last in the pattern to the first.
    pub blanks: Vec<(&'static str, Range<usize>)>,
}

impl Pattern {
    pub fn new(source: &'static str) -> Self {
        let parts: Vec<_> = source.split(' ').map(PatternPart::new).collect();
        let needed_text = |part: &PatternPart| match part.matcher {
            PartMatcher::Text(choices) if !choices.contains('…') => {
                Some(choices.split('|').chain([choices]).collect())
            }
            _ => None,
        };
        Self { needed_texts: parts.iter().filter_map(needed_text).collect(), parts }
    }

    /// Takes the texts of the lexemes at hand. Most patterns need a word that is not there, and need no search.
    pub fn may_match_among(&self, texts: &HashSet<&str>) -> bool {
        self.needed_texts.iter().all(|choices| choices.iter().any(|choice| texts.contains(choice)))
    }

    pub fn match_at(&self, site: &Site<'_>, start: usize) -> Option<PatternMatch> {
        let mut matched = PatternMatch { start, wrong: start..usize::MAX, blanks: Vec::new() };
        let end = match_parts(&self.parts, site, start, &mut matched)?;
        matched.wrong.end = matched.wrong.end.min(end);
        Some(matched)
    }
}

/// Gives the end of the match, if the parts fit at this index. It recurses only as deep as the pattern is long.
fn match_parts(parts: &[PatternPart], site: &Site<'_>, index: usize, matched: &mut PatternMatch) -> Option<usize> {
    let Some((part, later_parts)) = parts.split_first() else { return Some(index) };
    // A part is recorded only once all later parts have matched, so a failed try leaves nothing behind.
    let mut go_on_from = |part_end: usize| {
        let match_end = match_parts(later_parts, site, part_end, matched)?;
        match (part.matcher, part.blank) {
            (PartMatcher::WrongStart, _) => matched.wrong.start = index,
            (PartMatcher::WrongEnd, _) => matched.wrong.end = index,
            (_, Some(blank)) => matched.blanks.push((blank, index..part_end)),
            (_, None) => {}
        }
        Some(match_end)
    };
    let lexemes = &site.tokens.lexemes;
    match part.matcher {
        PartMatcher::Text(choices) if is_among(lexemes.get(index)?.text, choices) => go_on_from(index + 1),
        PartMatcher::Kind(fits) if fits(lexemes.get(index)?) => go_on_from(index + 1),
        PartMatcher::Place(holds) if holds(site, index) => go_on_from(index),
        PartMatcher::Text(_) | PartMatcher::Kind(_) | PartMatcher::Place(_) => None,
        PartMatcher::Stretch(ends) => ends(site, index).into_iter().find_map(go_on_from),
        PartMatcher::WrongStart | PartMatcher::WrongEnd => go_on_from(index),
    }
}

fn is_among(text: &str, choices: &str) -> bool {
    // The first test lets `|` and `||` match themselves.
    text == choices || choices.split('|').any(|choice| fits_choice(text, choice))
}

fn fits_choice(text: &str, choice: &str) -> bool {
    let Some((prefix, suffix)) = choice.split_once('…') else { return text == choice };
    let Some(after_prefix) = text.strip_prefix(prefix) else { return false };
    let Some(middle) = after_prefix.strip_suffix(suffix) else { return false };
    !middle.is_empty() || prefix.is_empty() || suffix.is_empty()
}

impl PatternPart {
    fn new(text: &'static str) -> Self {
        let is_in_angle_brackets = text.len() > 2 && text.starts_with('<') && text.ends_with('>');
        if !is_in_angle_brackets {
            return Self { matcher: PartMatcher::plain(text), blank: None };
        }
        let inside = &text[1..text.len() - 1];
        let (word, blank) = inside.split_once(':').unwrap_or((inside, inside));
        Self { matcher: PartMatcher::in_angle_brackets(word), blank: Some(blank) }
    }
}

impl PartMatcher {
    fn plain(text: &'static str) -> Self {
        match text {
            "[[" => Self::WrongStart,
            "]]" => Self::WrongEnd,
            "HERE" => Self::Place(is_at_obstacle),
            "STUCK" => Self::Place(|site, index| site.is_failure() && is_at_obstacle(site, index)),
            "OPERAND" => Self::Place(is_before_operand),
            "FIRST" => Self::Place(is_first),
            "BLOCK" => Self::Place(stretches::opens_block),
            "TIGHT" => Self::Place(is_tight),
            "START" => Self::Place(is_at_start),
            "TOP" => Self::Place(is_at_margin),
            "END" => Self::Place(is_at_end),
            "CONSTRUCTOR" => Self::Place(|site, index| is_in_block_of(site, index, "type")),
            "FIELD" => Self::Place(|site, index| is_in_block_of(site, index, "struct")),
            "OPERATION" => Self::Place(|site, index| is_in_block_of(site, index, "effect")),
            "RULE" => Self::Place(|site, index| is_in_block_of(site, index, "match")),
            "NEXT" => Self::Place(is_before_next_statement),
            _ => Self::Text(text),
        }
    }

    fn in_angle_brackets(word: &str) -> Self {
        match word {
            "name" => Self::Kind(|it| it.is_word() && !it.is_capitalized()),
            "Name" => Self::Kind(|it| it.is_capitalized()),
            "word" => Self::Kind(|it| it.is_word()),
            "keyword" => Self::Kind(|it| it.kind == LexemeKind::Keyword),
            "operator" => Self::Kind(|it| matches!(it.kind, LexemeKind::Operator | LexemeKind::Prefix) || it.is(":=")),
            "string" => Self::Kind(|it| it.kind == LexemeKind::String),
            "literal" => Self::Kind(|it| it.is_literal()),
            "number" => Self::Kind(|it| it.kind == LexemeKind::Number),
            "template" => Self::Kind(|it| it.kind == LexemeKind::String && it.text.contains('{')),
            "plural" => Self::Kind(|it| it.is_one_of(NAMES_OF_TAILS)),
            "tagged" => Self::Kind(|it| it.is_word() && it.text.rfind('@').is_some_and(|at| at > 0)),
            "basic" => Self::Kind(|it| it.is_one_of(BASIC_TYPES)),
            "any" => Self::Kind(|_| true),
            "noun" => Self::Stretch(stretches::noun),
            "run" => Self::Stretch(stretches::run),
            "maybe" => Self::Stretch(stretches::maybe),
            "condition" => Self::Stretch(stretches::condition),
            "text" => Self::Stretch(stretches::text),
            "rest" => Self::Stretch(stretches::rest),
            "result" => Self::Stretch(stretches::result),
            "head" => Self::Stretch(stretches::head),
            "type" => Self::Stretch(stretches::whole_type),
            "arrows" => Self::Stretch(stretches::function_type),
            "atom" => Self::Stretch(stretches::atom),
            "rules" => Self::Stretch(stretches::rules),
            "cases" => Self::Stretch(stretches::cases),
            "earlier" => Self::Stretch(stretches::earlier),
            "words" => Self::Stretch(stretches::words),
            "names" => Self::Stretch(stretches::names),
            "inside" => Self::Stretch(stretches::inside),
            "clauses" => Self::Stretch(stretches::clauses),
            "line" => Self::Stretch(stretches::line),
            "item" => Self::Stretch(stretches::item),
            _ => panic!("<{word}> is no part of a pattern"),
        }
    }
}

fn is_at_obstacle(site: &Site<'_>, index: usize) -> bool {
    index == site.index && site.lexeme().is_some()
}

fn is_tight(site: &Site<'_>, index: usize) -> bool {
    site.tokens.end_before(index) == site.tokens.start_of(index)
}

fn is_at_start(site: &Site<'_>, index: usize) -> bool {
    site.tokens.starts_item(index) || site.tokens.before(index).is_some_and(|it| it.is_one_of("pub then else ->"))
}

fn is_first(site: &Site<'_>, index: usize) -> bool {
    is_at_start(site, index) || site.tokens.lexemes.get(index).is_some_and(|next| next.starts_line)
}

fn is_before_operand(site: &Site<'_>, index: usize) -> bool {
    let takes_operand = |it: &Lexeme<'_>| {
        (it.kind == LexemeKind::Operator && !it.is(">")) || it.is_one_of("( [ , = := -> if then else return")
    };
    site.tokens.starts_item(index) || site.tokens.before(index).is_some_and(takes_operand)
}

fn is_at_margin(site: &Site<'_>, index: usize) -> bool {
    match site.tokens.before(index) {
        Some(previous) if previous.is("pub") => previous.column == 1,
        _ => site.tokens.lexemes.get(index).is_some_and(|next| next.column == 1),
    }
}

fn is_at_end(site: &Site<'_>, index: usize) -> bool {
    site.tokens.lexemes.get(index).is_none_or(|next| next.starts_line || next.is_one_of("; }"))
}

fn is_before_next_statement(site: &Site<'_>, index: usize) -> bool {
    site.tokens.starts_item(index) && site.tokens.inserted_before(index).eq([Token::Semicolon])
}

fn is_in_block_of(site: &Site<'_>, index: usize, keyword: &str) -> bool {
    let starts_line = site.tokens.lexemes.get(index).is_some_and(|next| next.starts_line);
    starts_line && owner_line(site.tokens, index).is_some_and(|line| line.iter().any(|it| it.is(keyword)))
}
