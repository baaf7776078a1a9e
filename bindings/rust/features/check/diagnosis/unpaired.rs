//! Finds the round and square brackets that have no partner.

use crate::features::layout::TokenStream;

/// The brackets without a partner, as indices of lexemes. No bracket outlasts its item.
#[derive(Default)]
pub(super) struct Unpaired {
    /// Each comes with the lexeme before which it had to be closed.
    pub openers: Vec<(usize, usize)>,
    /// Each comes with the bracket that is open around its block, if there is one.
    pub closers: Vec<(usize, Option<usize>)>,
}

pub(super) fn partner(bracket: &str) -> &'static str {
    match bracket {
        "(" => ")",
        ")" => "(",
        "[" => "]",
        _ => "[",
    }
}

impl Unpaired {
    pub fn find(tokens: &TokenStream<'_>) -> Self {
        let mut unpaired = Self::default();
        // This holds the index of each open bracket, and `None` for each open brace.
        let mut open = Vec::<Option<usize>>::new();
        let mut brackets = Vec::new();
        for index in 0..=tokens.lexemes.len() {
            let written = tokens.lexemes.get(index).map_or(";", |lexeme| lexeme.text);
            for token in tokens.inserted_before(index).map(|token| -> &str { token.text() }).chain([written]) {
                match token {
                    "{" => open.push(None),
                    "(" | "[" => {
                        open.push(Some(index));
                        brackets.push(index);
                    }
                    ")" | "]" => {
                        let fits = |depth: usize| {
                            let opener = open.iter().rev().take(depth + 1).map_while(|it| *it).nth(depth);
                            opener.is_some_and(|opener| tokens.lexemes[opener].is(partner(token)))
                        };
                        let Some(depth) = (0..2).find(|&depth| fits(depth)) else {
                            unpaired.closers.push((index, brackets.last().copied()));
                            continue;
                        };
                        open.truncate(open.len() - depth - 1);
                        let closed = brackets.drain(brackets.len() - depth - 1..);
                        unpaired.openers.extend(closed.skip(1).map(|opener| (opener, index)));
                    }
                    ";" | "}" => {
                        while open.pop_if(|it| it.is_some()).is_some() {
                            unpaired.openers.extend(brackets.pop().map(|opener| (opener, index)));
                        }
                        open.pop_if(|_| token == "}");
                    }
                    _ => {}
                }
            }
        }
        unpaired
    }
}
