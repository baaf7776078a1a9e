//! The items of blocks and lists, found from the lexemes alone, since the text may not parse.

use std::ops::Range;

use crate::features::layout::{Token, TokenStream};

/// An item of a block or an element of a list, whose place the next one could take.
pub(super) struct RemovableItem {
    /// Up to the next item.
    pub lexemes: Range<usize>,
    /// The first lexeme in its block or list.
    pub list: usize,
}

/// Those in a range of lexemes, in the order of their ends.
pub(super) fn removable_items(tokens: &TokenStream<'_>, within: Range<usize>) -> Vec<RemovableItem> {
    let mut items = Vec::new();
    // For each open block or bracket: what opened it, its first lexeme, and the start of its current item.
    let mut open = vec![("{", within.start, None::<usize>)];
    for index in within {
        let lexeme = &tokens.lexemes[index];
        for token in tokens.inserted_before(index) {
            match token {
                Token::OpenBrace => open.push(("{", index, None)),
                Token::CloseBrace if open.len() > 1 => drop(open.pop()),
                _ => while open.pop_if(|(opener, ..)| *opener != "{").is_some() {},
            }
        }
        if let Some((opener, list, start)) = open.last_mut() {
            let is_next = match *opener {
                "{" => tokens.starts_item(index),
                "[" => tokens.before(index).is_some_and(|previous| previous.is(",")),
                _ => false,
            };
            if let Some(first) = is_next.then(|| start.replace(index)).flatten() {
                let can_move_up = *opener == "[" || lexeme.starts_line == tokens.lexemes[first].starts_line;
                items.extend(can_move_up.then_some(RemovableItem { lexemes: first..index, list: *list }));
            }
        }
        let innermost = open.last().map_or("", |(opener, ..)| *opener);
        match lexeme.text {
            "(" | "[" | "{" => open.push((lexeme.text, index + 1, None)),
            ")" | "]" if innermost != "{" => drop(open.pop()),
            "}" if open.len() > 1 => drop(open.pop()),
            _ => {}
        }
    }
    items
}
