//! The items of blocks and lists, found from the lexemes alone, since the text may not parse.

use std::ops::Range;

use crate::features::layout::{Token, TokenStream};

/// An item of a block, an element of a list or an `elif` branch, whose place the next one could take.
pub(super) struct RemovableItem {
    /// Up to the next item.
    pub lexemes: Range<usize>,
    /// The first lexeme in its block or list.
    pub list: usize,
}

/// An open block or bracket.
struct Level<'a> {
    opener: &'a str,
    first: usize,
    /// The start of its current item.
    item: Option<usize>,
    /// The last `elif` in that item that starts a line.
    branch: Option<usize>,
}

/// Those in a range of lexemes, in the order of their ends.
pub(super) fn removable_items(tokens: &TokenStream<'_>, within: Range<usize>) -> Vec<RemovableItem> {
    let level = |opener, first| Level { opener, first, item: None, branch: None };
    let (mut items, mut open) = (Vec::new(), vec![level("{", within.start)]);
    for index in within {
        let lexeme = &tokens.lexemes[index];
        let is_aligned_with =
            |other: usize| tokens.lexemes[other].starts_line && tokens.lexemes[other].column == lexeme.column;
        for token in tokens.inserted_before(index) {
            match token {
                Token::OpenBrace => {
                    // After a missing comma, the rest of a list is in a block. It is still that list.
                    let around = open.iter().rev().take(4).find(|level| level.opener != "(");
                    let list = around.filter(|level| level.opener == "[" && is_aligned_with(level.first));
                    open.push(list.map_or(level("{", index), |list| level("[", list.first)));
                }
                Token::CloseBrace if open.len() > 1 => drop(open.pop()),
                _ => while open.pop_if(|level| level.opener != "{").is_some() {},
            }
        }
        // So it is after a missing `)`.
        if let [.., list, inner] = &mut open[..]
            && (list.opener, inner.opener) == ("[", "(")
            && lexeme.starts_line
            && is_aligned_with(list.first)
            && !lexeme.is(")")
        {
            *inner = level("[", list.first);
        }
        let Some(level_here) = open.last_mut() else { break };
        let (opener, list) = (level_here.opener, level_here.first);
        let is_next = match opener {
            "{" => tokens.starts_item(index),
            "[" => tokens.before(index).is_some_and(|previous| previous.is(",")),
            _ => false,
        };
        let previous = if is_next {
            level_here.branch = None;
            let can_move_up = |&first: &usize| opener == "[" || lexeme.starts_line == tokens.lexemes[first].starts_line;
            level_here.item.replace(index).filter(can_move_up)
        } else if lexeme.starts_line && lexeme.is("elif") {
            level_here.branch.replace(index).filter(|&first| is_aligned_with(first))
        } else {
            level_here.branch.take_if(|_| matches!(lexeme.text, "else" | ","));
            None
        };
        items.extend(previous.map(|first| RemovableItem { lexemes: first..index, list }));
        match lexeme.text {
            "(" | "[" | "{" => open.push(level(lexeme.text, index + 1)),
            ")" | "]" if opener != "{" => drop(open.pop()),
            "}" if open.len() > 1 => drop(open.pop()),
            _ => {}
        }
    }
    items
}
