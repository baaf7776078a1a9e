//! Where a part of a pattern such as `<run>` or `<item>` can end. `pattern.rs` says what each of them matches.
//!
//! Each part has the function of its name. That takes the index of the lexeme at which the part starts, and gives
//! the indexes before which it may end, with the preferred one first. It gives none if the part does not fit.

use crate::features::check::diagnosis::site::Site;
use crate::features::layout::Token;
use crate::features::layout::lexer::{Lexeme, LexemeKind};

/// The most lexemes in a run, a type or a `<text>`. The limit keeps matching linear in a very long line.
const LONGEST_RUN: usize = 80;

/// The keywords that nobody takes for a name.
const GRAMMAR_WORDS: &str = "if then elif else fun return with";

pub(super) fn noun(site: &Site<'_>, start: usize) -> Vec<usize> {
    let lexemes = &site.tokens.lexemes;
    let Some(word) = lexemes.get(start) else { return Vec::new() };
    if !site.is_failure() || word.kind != LexemeKind::Keyword || word.is_one_of(GRAMMAR_WORDS) {
        return Vec::new();
    }
    let next = lexemes.get(start + 1).map_or("", |next| next.text);
    let is_meant_as_keyword = matches!((word.text, next), ("fn", "(") | ("var", ":="));
    if is_meant_as_keyword { Vec::new() } else { vec![start + 1] }
}

pub(super) fn run(site: &Site<'_>, start: usize) -> Vec<usize> {
    let starts_line = site.tokens.lexemes.get(start).is_some_and(|first| first.starts_line);
    if starts_line && site.tokens.starts_item(start) { Vec::new() } else { run_in_statement(site, start) }
}

/// Unlike a `<run>`, this may be the start of its statement.
fn run_in_statement(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut depth = 0;
    for (index, lexeme) in site.tokens.lexemes.iter().enumerate().skip(start).take(LONGEST_RUN) {
        let starts_next_statement = index > start && depth == 0 && lexeme.starts_line && site.tokens.starts_item(index);
        depth += lexeme.nesting();
        if starts_next_statement || depth < 0 {
            break;
        }
        if depth == 0 {
            ends.push(index + 1);
        }
    }
    ends
}

pub(super) fn maybe(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut ends = run(site, start);
    ends.insert(0, start);
    ends
}

pub(super) fn earlier(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut ends = maybe(site, start);
    ends.retain(|&end| end == start || site.tokens.lexemes[end - 1].is(","));
    ends
}

pub(super) fn condition(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut ends = Vec::new();
    for end in run(site, start) {
        if site.tokens.lexemes[end - 1].is_one_of("then else elif return fn -> ; }") {
            break;
        }
        ends.push(end);
    }
    ends
}

pub(super) fn text(site: &Site<'_>, start: usize) -> Vec<usize> {
    (start..site.tokens.lexemes.len()).take(LONGEST_RUN).collect()
}

pub(super) fn rest(site: &Site<'_>, start: usize) -> Vec<usize> {
    let first = site.tokens.lexemes.get(start);
    let starts_with_operand = first.is_some_and(|it| it.is_word() || it.is_literal() || it.is_one_of("( [ ! ~"));
    if starts_with_operand { run_up_to(site, start, ", ; { = -> | : then else elif in fn") } else { Vec::new() }
}

pub(super) fn head(site: &Site<'_>, start: usize) -> Vec<usize> {
    run_up_to(site, start, "{ ;")
}

pub(super) fn line(site: &Site<'_>, start: usize) -> Vec<usize> {
    vec![site.tokens.next_line(start.saturating_sub(1))]
}

pub(super) fn item(site: &Site<'_>, start: usize) -> Vec<usize> {
    vec![site.tokens.item_end(start.saturating_sub(1)).max(start)]
}

pub(super) fn clauses(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut end = site.tokens.item_end(start.saturating_sub(1)).max(start);
    while site.tokens.lexemes.get(end).is_some_and(|next| next.is_one_of("except catch finally")) {
        end = site.tokens.item_end(end).max(end + 1);
    }
    vec![end]
}

pub(super) fn rules(site: &Site<'_>, start: usize) -> Vec<usize> {
    let lexemes = &site.tokens.lexemes;
    let is_rule = |first: usize| {
        let is_level = lexemes.get(first).is_some_and(|it| it.starts_line && it.column == lexemes[start].column);
        let mut outermost = run_in_statement(site, first).into_iter().map(|end| &lexemes[end - 1]);
        is_level && outermost.find(|it| it.is("->") || it.kind == LexemeKind::Keyword).is_some_and(|it| it.is("->"))
    };
    let mut end = start;
    while is_rule(end) {
        end = site.tokens.item_end(end).max(end + 1);
    }
    if end > start { vec![end] } else { Vec::new() }
}

pub(super) fn cases(site: &Site<'_>, start: usize) -> Vec<usize> {
    let rest_of_line = start..site.tokens.next_line(start.saturating_sub(1));
    let brace = rest_of_line.take(LONGEST_RUN).find(|&index| site.tokens.lexemes[index].is("{"));
    match brace.and_then(|brace| inside(site, brace + 1).pop()) {
        Some(closer) => vec![closer + 1],
        None => item(site, start),
    }
}

pub(super) fn inside(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut depth = 0;
    for (index, lexeme) in site.tokens.lexemes.iter().enumerate().skip(start).take(4 * LONGEST_RUN) {
        depth += lexeme.nesting();
        if depth < 0 {
            return vec![index];
        }
    }
    Vec::new()
}

pub(super) fn atom(site: &Site<'_>, start: usize) -> Vec<usize> {
    let has_arguments =
        matches!(&site.tokens.lexemes[start..], [name, open, ..] if name.is_capitalized() && open.is("("));
    Vec::from_iter(run_in_statement(site, start).get(usize::from(has_arguments)).copied())
}

pub(super) fn words(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut last_end = None;
    for end in run(site, start) {
        let lexeme = &site.tokens.lexemes[end - 1];
        if is_binder(lexeme) {
            last_end = Some(end);
        } else if !lexeme.is(",") || last_end.is_none() {
            break;
        }
    }
    Vec::from_iter(last_end)
}

pub(super) fn names(site: &Site<'_>, start: usize) -> Vec<usize> {
    let lexemes = &site.tokens.lexemes;
    if !lexemes.get(start).is_some_and(is_binder) {
        return Vec::new();
    }
    let mut end = start + 1;
    while end < start + LONGEST_RUN && matches!(&lexemes[end..], [comma, name, ..] if comma.is(",") && is_binder(name))
    {
        end += 2;
    }
    if end > start + 1 { vec![end] } else { Vec::new() }
}

fn is_binder(lexeme: &Lexeme<'_>) -> bool {
    lexeme.is_word() || lexeme.is("_")
}

/// The part `<type>`: names and brackets in a row, with arrows between them, and with nothing that only a value has.
pub(super) fn whole_type(site: &Site<'_>, start: usize) -> Vec<usize> {
    let lexemes = &site.tokens.lexemes;
    let (mut next, mut last_end) = (start, None);
    while let Some(end) = type_end(site, next).filter(|&end| end < start + LONGEST_RUN) {
        let is_call = next > start && lexemes[next].is("(") && site.tokens.end_before(next) == lexemes[next].start;
        if is_call || !lexemes[next..end].iter().all(|it| it.is_word() || it.is_one_of("( ) < > , -> : | _")) {
            break;
        }
        last_end = Some(end);
        next = end + usize::from(lexemes.get(end).is_some_and(|it| it.is("->")));
    }
    Vec::from_iter(last_end)
}

/// The part `<arrows>`.
pub(super) fn function_type(site: &Site<'_>, start: usize) -> Vec<usize> {
    let mut ends = whole_type(site, start);
    ends.retain(|&end| run(site, start).iter().any(|&it| it < end && site.tokens.lexemes[it - 1].is("->")));
    ends
}

/// Two types in a row are an effect and a result, or else a result and the start of the body. The first is taken
/// for an effect if it looks like one, or if a block follows the second.
pub(super) fn result(site: &Site<'_>, start: usize) -> Vec<usize> {
    let Some(first_end) = type_end(site, start) else { return Vec::new() };
    if let Some(second_end) = type_end(site, first_end) {
        let looks_like_effect = site.tokens.lexemes[start].is_one_of("< e io exn div pure total console");
        if starts_block(site, second_end) || (looks_like_effect && starts_body(site, second_end)) {
            return vec![second_end];
        }
    }
    if starts_body(site, first_end) { vec![first_end] } else { Vec::new() }
}

/// The end of the shortest run that one of the stops follows, or else of the longest run.
fn run_up_to(site: &Site<'_>, start: usize, stops: &str) -> Vec<usize> {
    let ends = run(site, start);
    for &end in &ends {
        if site.tokens.lexemes.get(end).is_some_and(|next| next.is_one_of(stops)) {
            return vec![end];
        }
    }
    Vec::from_iter(ends.last().copied())
}

pub(super) fn opens_block(site: &Site<'_>, index: usize) -> bool {
    site.tokens.inserted_before(index).next() == Some(Token::OpenBrace)
        || site.tokens.lexemes.get(index).is_some_and(|it| it.is("{"))
}

fn starts_block(site: &Site<'_>, index: usize) -> bool {
    opens_block(site, index) || site.tokens.lexemes.get(index).is_some_and(|it| it.is("->"))
}

/// A body is a block, or it follows on the same line after a space.
fn starts_body(site: &Site<'_>, index: usize) -> bool {
    let follows_space = site.tokens.end_before(index) < site.tokens.start_of(index);
    starts_block(site, index)
        || site.tokens.lexemes.get(index).is_some_and(|it| !it.starts_line && follows_space && it.can_start_item())
}

/// The end of a name with its type arguments, or of a type in brackets. It must not start a line.
fn type_end(site: &Site<'_>, start: usize) -> Option<usize> {
    let lexemes = &site.tokens.lexemes;
    let first = lexemes.get(start)?;
    if first.starts_line || !(first.is_word() || first.is_one_of("( <")) {
        return None;
    }
    let has_arguments = first.is_word() && lexemes.get(start + 1).is_some_and(|next| next.is("<"));
    let skipped = if has_arguments { start + 1 } else { start };
    let mut depth = 0;
    for (index, lexeme) in lexemes.iter().enumerate().skip(skipped).take(LONGEST_RUN) {
        depth += match lexeme.text {
            "<" => 1,
            ">" => -1,
            _ => lexeme.nesting(),
        };
        if depth == 0 {
            return Some(index + 1);
        }
    }
    None
}
