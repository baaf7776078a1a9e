//! The keywords of current Koka that can stand in each sort of place.

use super::place::Slot;

const OF_EXPRESSIONS: &str = "fn if match handler handle mask return ctx";

/// Takes the text of the lexeme before the word. The usual ones come first.
pub(super) fn for_slot(slot: Slot, before: &str) -> impl Iterator<Item = &'static str> {
    let lists = match slot {
        Slot::Declaration => [
            "fun val type struct effect alias import extern",
            if before == "pub" {
                "value reference open named linear inline"
            } else {
                "pub abstract module infixl infixr infix value reference open named linear inline"
            },
        ],
        Slot::Operation => ["fun ctl val final", ""],
        Slot::Clause => ["fun ctl val return final raw finally initially", ""],
        Slot::Statement => ["val var with fun else elif then", OF_EXPRESSIONS],
        Slot::Expression if before == "with" => ["fun ctl val final raw override named", OF_EXPRESSIONS],
        Slot::Expression | Slot::Argument => [OF_EXPRESSIONS, ""],
        Slot::Continuation => ["then else elif fn in as", ""],
        Slot::Type => ["forall", ""],
        _ => ["", ""],
    };
    lists.into_iter().flat_map(str::split_whitespace)
}
