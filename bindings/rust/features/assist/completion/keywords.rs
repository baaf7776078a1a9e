//! The keywords of current Koka that can stand in each sort of place.

use super::place::WordSlot;

const OF_EXPRESSIONS: &str = "fn if match handler handle mask return ctx";

/// Takes the text of the lexeme before the word. The usual ones come first.
pub(super) fn for_slot(slot: WordSlot, before: &str) -> impl Iterator<Item = &'static str> {
    let lists = match slot {
        WordSlot::Declaration => [
            "fun val type struct effect alias import extern",
            if before == "pub" {
                "value reference open named linear inline"
            } else {
                "pub abstract module infixl infixr infix value reference open named linear inline"
            },
        ],
        WordSlot::Operation => ["fun ctl val final", ""],
        WordSlot::Clause => ["fun ctl val return final raw finally initially", ""],
        WordSlot::Statement => ["val var with fun else elif then", OF_EXPRESSIONS],
        WordSlot::Expression if before == "with" => ["fun ctl val final raw override named", OF_EXPRESSIONS],
        WordSlot::Expression | WordSlot::Argument => [OF_EXPRESSIONS, ""],
        WordSlot::Continuation => ["then else elif fn in as", ""],
        WordSlot::Type => ["forall", ""],
        _ => ["", ""],
    };
    lists.into_iter().flat_map(str::split_whitespace)
}
