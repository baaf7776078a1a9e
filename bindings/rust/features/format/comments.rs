//! Gives a column to each comment that starts a line.

use super::draft::{Draft, GapRole, STEP};
use super::open_block::OpenBlock;
use super::protection::{Marker, Protection};
use super::syntax::{Piece, Syntax, TokenId};
use crate::features::layout::lexer::is_dotted_word;
use crate::grammar::kinds::Kind;

/// How many tokens above a comment are searched for the line that it is level with. It keeps the time linear.
const LOOK_BACK: usize = 400;

/// Places the comments before a token. Each goes in the column `otherwise`, unless its author indented it to
/// one of the blocks that end here, or to the continued lines above it.
pub(super) fn place(
    draft: &mut Draft<'_>,
    protection: &Protection,
    token: TokenId,
    mut closed: &[OpenBlock],
    otherwise: usize,
) {
    let (syntax, next) = (draft.syntax, draft.syntax.piece(token));
    let mut is_attached = !matches!(draft.gaps[token].role, GapRole::Indent(_) | GapRole::OpenBrace(_));
    for index in syntax.tokens[token].comments.clone() {
        let comment = &syntax.comments[index];
        if let Some(column) = column_of_markers(draft, protection, token, comment) {
            (draft.comment_columns[index], is_attached) = (column, false);
            continue;
        }
        let holds =
            |block: &OpenBlock| !block.has_braces && block.written_column.is_some_and(|at| at <= comment.column);
        if comment.line_breaks > 0 && comment.kind != Kind::Directive {
            closed = &closed[..closed.iter().rposition(holds).map_or(0, |innermost| innermost + 1)];
        }
        is_attached &= comment.line_breaks < 2;
        let is_in_indentation = next.line_breaks == 0 && comment.indentation == next.indentation;
        let holder = closed.last().filter(|_| !is_in_indentation);
        let usual = holder.map_or(otherwise, |block| block.column);
        let is_further_in = comment.column > holder.and_then(|block| block.written_column).unwrap_or(next.indentation);
        let continues = is_attached && is_further_in && comment.line_breaks > 0;
        let continued = continues.then(|| column_of_continuation(draft, token, comment)).flatten();
        draft.comment_columns[index] = continued.unwrap_or(0).max(usual);
    }
}

/// For each comment before a token, whether it stays at the margin whatever its column would be.
/// A directive must, and so must the comments that the compiler joins with a dotted word.
pub(super) fn held_at_margin<'a>(syntax: &'a Syntax<'_>, token: TokenId) -> impl Iterator<Item = bool> + 'a {
    let are_joined = |above: &Piece, below: &Piece| {
        [above.kind, below.kind] == [Kind::LineComment; 2] && below.line_breaks == 1 && below.column == 0
    };
    syntax.comments_before(token).chunk_by(are_joined).flat_map(|joined| {
        let must_stay_joined = joined.len() > 1 && joined.iter().any(|comment| is_dotted_word(syntax.text_of(comment)));
        joined.iter().map(move |comment| comment.kind == Kind::Directive || (must_stay_joined && comment.column == 0))
    })
}

/// The compiler overlooks a last comment or directive that no line break follows, and may reject it with one.
pub(super) fn needs_open_end(syntax: &Syntax<'_>) -> bool {
    syntax.comments_before(syntax.tokens.len() - 1).last().is_some_and(|comment| {
        let may_be_rejected = comment.kind == Kind::Directive || is_dotted_word(syntax.text_of(comment));
        may_be_rejected && !syntax.text[comment.bytes.end..].contains('\n')
    })
}

/// Two markers within one expression both stand over the first line that they protect.
fn column_of_markers(draft: &Draft<'_>, protection: &Protection, token: TokenId, comment: &Piece) -> Option<usize> {
    let protected = Marker::of(draft.syntax, comment).and_then(|_| protection.bounded_by(token))?;
    let is_within = |token: TokenId| matches!(draft.gaps[token].role, GapRole::Continuation | GapRole::CloseBracket);
    (is_within(protected.start) && is_within(protected.end)).then(|| draft.syntax.piece(protected.start).indentation)
}

/// The column of the line above that a comment was level with. Code that is commented out, such as
/// `// .sum`, may also have been the first line to go one step in.
fn column_of_continuation(draft: &Draft<'_>, token: TokenId, comment: &Piece) -> Option<usize> {
    let syntax = draft.syntax;
    let above = (0..token).rev().take(LOOK_BACK);
    let was_outside =
        |&line: &TokenId| syntax.tokens[line].starts_line && syntax.piece(line).indentation <= comment.column;
    let line = above.clone().find(was_outside)?;
    let may_step_in = looks_like_continuation(syntax.text_of(comment));
    let is_level = syntax.piece(line).indentation == comment.column;
    let column = (is_level || may_step_in).then(|| draft.columns[line] + if is_level { 0 } else { STEP })?;

    // A second run will measure the comment against the lines as they now stand, and must agree.
    let model =
        above.filter(|&line| draft.starts_line[line]).map(|line| draft.columns[line]).find(|&at| at <= column)?;
    Some(if may_step_in && model + STEP == column { column } else { model })
}

fn looks_like_continuation(comment: &str) -> bool {
    let code = comment.trim_start_matches('/').trim_start();
    let is_operator = |word: &str| word.len() <= 2 && word.chars().all(|c| "+-*/%&|<>=!".contains(c));
    let is_keyword = |word| matches!(word, "then" | "elif" | "else");
    comment.starts_with("//")
        && code
            .split(' ')
            .next()
            .is_some_and(|word| word.starts_with('.') || is_keyword(word) || (!word.is_empty() && is_operator(word)))
}
