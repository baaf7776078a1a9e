//! Chooses the name that a misspelt one most likely stands for.

use std::cmp::Reverse;

/// How far two names are apart. Less is nearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Distance {
    /// They differ only in letter case, `_` and `-`.
    SameWords,
    /// Two neighbouring letters have changed places.
    Swap,
    /// So many letters are missing, wrong, too many or swapped.
    Edits(usize),
}

/// `None` if they are too far apart for one to be a slip for the other.
pub(super) fn distance(written: &str, known: &str) -> Option<Distance> {
    // A short name is near to too many others.
    let limit = written.len() / 3;
    if written == known || written.len() > MOST_LETTERS || !may_be_within(limit, written, known) {
        return None;
    }
    let is_word = |name: &str| name.starts_with(char::is_alphabetic);
    let (plain_written, plain_known) =
        if is_word(written) { (plain(written), plain(known)) } else { (written.into(), known.into()) };
    match strsim::osa_distance(&plain_written, &plain_known) {
        _ if is_word(written) != is_word(known) => None,
        0 => Some(Distance::SameWords),
        1 if strsim::hamming(written, known) == Ok(2) && strsim::osa_distance(written, known) == 1 => {
            Some(Distance::Swap)
        }
        edits => (edits <= limit).then_some(Distance::Edits(edits)),
    }
}

/// Rules out at once most of the names that are more than some edits apart, whatever their case, `-` and `_`.
///
/// One edit takes away at most one letter and adds at most one, so it is enough to count the letters.
pub(super) fn may_be_within(edits: usize, written: &str, known: &str) -> bool {
    let mut surplus = [0_i16; 32];
    for (name, step) in [(written, 1), (known, -1)] {
        for letter in name.bytes().filter(|byte| !matches!(byte, b'-' | b'_')) {
            // A capital and its small letter differ by 32.
            let count = &mut surplus[usize::from(letter % 32)];
            *count = count.wrapping_add(step);
        }
    }
    let total = |sign: i16| surplus.iter().map(|count| count.wrapping_mul(sign).max(0) as usize).sum::<usize>();
    total(1).max(total(-1)) <= edits
}

/// Comparing is quadratic, and no real name is longer.
const MOST_LETTERS: usize = 100;

fn plain(name: &str) -> String {
    name.chars().filter(|letter| !matches!(letter, '-' | '_')).map(|letter| letter.to_ascii_lowercase()).collect()
}

/// Of those that are equally near, the one with the fewest edits as it is written wins. After that the longest does,
/// since a letter is more often left out than added, and then the first.
pub(super) fn nearest<T: AsRef<str>>(written: &str, known: impl IntoIterator<Item = T>) -> Option<(T, Distance)> {
    let near = known.into_iter().filter_map(|name| distance(written, name.as_ref()).map(|distance| (name, distance)));
    near.min_by_key(|(name, distance)| {
        (*distance, strsim::osa_distance(written, name.as_ref()), Reverse(name.as_ref().len()))
    })
}

/// What a name was called in Koka 2, and what it is called now.
const RENAMED_WORDS: &[(&str, &str)] =
    &[("double", "float64"), ("dbl", "flt"), ("compare", "cmp"), ("unsafe", "pretend"), ("size_t", "ssize_t")];

/// The name with one of its words as Koka has renamed that.
pub(super) fn modern_names(name: &str) -> impl Iterator<Item = String> {
    RENAMED_WORDS.iter().filter_map(move |&(old, new)| {
        let words: Vec<_> = name.split('-').map(|word| if word == old { new } else { word }).collect();
        Some(words.join("-")).filter(|modern| modern != name)
    })
}

/// What other languages call something, and what Koka calls it.
const FOREIGN_NAMES: &[(&str, &str)] = &[
    ("None", "Nothing"),
    ("Some", "Just"),
    ("array", "vector"),
    ("boolean", "bool"),
    ("float", "float64"),
    ("fold", "foldl"),
    ("integer", "int"),
    ("len", "length"),
    ("null", "Nothing"),
    ("option", "maybe"),
    ("printf", "print"),
    ("reduce", "foldl"),
    ("str", "string"),
    ("to-string", "show"),
];

pub(super) fn koka_name(foreign: &str) -> Option<&'static str> {
    FOREIGN_NAMES
        .iter()
        .find(|(known, _)| *known == foreign || distance(foreign, known) == Some(Distance::SameWords))
        .map(|&(_, koka)| koka)
}
