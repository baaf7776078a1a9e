//! Makes edits with the spaces that a person would write around them, and no more.

use std::ops::Range;

use crate::features::layout::lexer::after_tab;
use crate::text::blanked;
use crate::text::edit::Replacement;
use crate::text::lines::starts_line;

/// Puts a text in the place of some bytes. It gets a space where it would run into its neighbour.
pub fn rewrite(text: &str, mut bytes: Range<usize>, new: &str) -> Replacement {
    let (Some(first), Some(last)) = (new.chars().next(), new.chars().next_back()) else { return remove(text, bytes) };
    if matches!(new, "~" | "!") {
        bytes.end += blanks_after(text, bytes.end);
    } else if matches!(new, ";" | ",") || new.starts_with('<') && new.ends_with('>') {
        bytes.start -= if starts_line(text, bytes.start) { 0 } else { blanks_before(text, bytes.start) };
    }
    let (before, after) = (text[..bytes.start].chars().next_back(), text[bytes.end..].chars().next());
    let is_spaced = |neighbour: Option<char>| neighbour.is_none_or(char::is_whitespace);
    // These have a space on both sides, unless their author wrote none on either.
    let is_infix =
        matches!(new, "->" | "<-" | "=" | ":=" | "==" | "!=" | "&&" | "||" | "|" | "%" | ":" | "{" | "{}" | "}")
            && (bytes.is_empty() || is_spaced(before) || is_spaced(after));
    let is_word = new.split(' ').all(|word| matches!(word, "then" | "else" | "elif" | "named" | "handler"));
    let wants_space = is_infix || is_word;
    let pads_before = !is_spaced(before) && before.is_some_and(|it| wants_space || would_merge(it, first));
    let is_closed = after.is_some_and(|it| ")],;".contains(it));
    let ends_head = new.starts_with("fn(") || matches!(new, "," | ";");
    let pads_after =
        !is_spaced(after) && !is_closed && after.is_some_and(|it| wants_space || ends_head || would_merge(last, it));
    let padded = format!("{}{new}{}", if pads_before { " " } else { "" }, if pads_after { " " } else { "" });
    least(text, Replacement::new(bytes, padded))
}

/// Also removes the blanks that would be left over, and the line if nothing else is on it.
fn remove(text: &str, Range { mut start, mut end }: Range<usize>) -> Replacement {
    let (before, after) = (blanks_before(text, start), blanks_after(text, end));
    let rest = &text[end + after..];
    let line_break = ["\n", "\r\n"].into_iter().find(|it| rest.starts_with(it)).or(rest.is_empty().then_some(""));
    match line_break {
        Some(line_break) if starts_line(text, start) => {
            (start, end) = (text[..start].rfind('\n').map_or(start, |at| at + 1), end + after + line_break.len());
        }
        Some(_) => (start, end) = (start - before, end + after),
        None if before > 0 || starts_line(text, start) || text[..start].ends_with(['(', '[']) => end += after,
        None => {}
    }
    let (previous, next) = (text[..start].chars().next_back(), text[end..].chars().next());
    let merges = previous.zip(next).is_some_and(|(previous, next)| would_merge(previous, next));
    Replacement::new(start..end, if merges { " " } else { "" })
}

/// Moves the first lexeme of a line by some columns, as far as the spaces before it allow.
pub fn shift(text: &str, first: usize, columns: isize) -> Replacement {
    let removed = blanks_before(text, first).min(columns.min(0).unsigned_abs());
    Replacement::new(first - removed..first, " ".repeat(columns.max(0).unsigned_abs()))
}

/// Leaves out the words at either end that stay as they are.
pub fn least(text: &str, Replacement { bytes, text: new }: Replacement) -> Replacement {
    let old = &text[bytes.clone()];
    let is_separator = |c: char| !is_name_character(c);
    let same = |(a, b): &(&str, &str)| a == b;
    let head: usize = old
        .split_inclusive(is_separator)
        .zip(new.split_inclusive(is_separator))
        .take_while(same)
        .map(|it| it.0.len())
        .sum();
    let (old, new) = (&old[head..], &new[head..]);
    let common =
        old.chars().rev().zip(new.chars().rev()).take_while(|(a, b)| a == b).map(|it| it.0.len_utf8()).sum::<usize>();
    let is_whole = common == old.len() || common == new.len();
    let tail = if is_whole { common } else { old[old.len() - common..].trim_start_matches(|c| c != ' ').len() };
    Replacement::new(bytes.start + head..bytes.end - tail, &new[..new.len() - tail])
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\'' | '@')
}

fn would_merge(before: char, after: char) -> bool {
    let is_symbol = |c: char| "$%&*+~!\\^#=.:|<>?-/".contains(c);
    // The lexer splits a run of these.
    let are_angles = "<>".contains(before) && "<>|".contains(after);
    (is_name_character(after) && (is_name_character(before) || before == '?'))
        || (after == '-' && is_name_character(before))
        || (is_symbol(before) && is_symbol(after) && !are_angles)
}

fn blanks_before(text: &str, offset: usize) -> usize {
    offset - text[..offset].trim_end_matches(' ').len()
}

fn blanks_after(text: &str, offset: usize) -> usize {
    text.len() - offset - text[offset..].trim_start_matches(' ').len()
}

/// The column after a byte, as the layout rule counts. The first column is 0.
pub fn column_after(column: usize, byte: u8) -> usize {
    match byte {
        b'\n' => 0,
        b'\t' => after_tab(column),
        _ if blanked::is_padding(byte) => column,
        _ => column + 1,
    }
}
