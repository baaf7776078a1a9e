use crate::support::{corpus, examples, nodes, parse};

const INSERTIONS: &[&str] = &[
    "", " ", "  ", "\n", "\n  ", "\n    ", "\t", "// c\n", "\n  // c", " /* c */", "/*", "*/", "\n#x\n", "{", "}", "(",
    ")", ",", ";", " +", ".", "/", "\"", "r\"", "é", "x", "?", " then ", "fip ",
];

/// Two random edits and their undoing, compared with a fresh parse after each.
#[test]
fn an_incremental_parse_equals_a_fresh_one() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut compared = 0;
    for text in examples().iter().cycle().take(30).chain(&corpus()).cycle().take(3000) {
        let mut document = parse(text);
        let mut undo = Vec::new();
        for step in 0..4 {
            let before = document.text().to_owned();
            let (range, replacement) = if step < 2 {
                // Half of the edits are at the start of a line.
                let at_lines = random.bool();
                let places = before.char_indices().map(|(offset, _)| offset);
                let places: Vec<_> =
                    places.filter(|&at| !at_lines || at == 0 || before[..at].ends_with('\n')).collect();
                let start = random.choice(places).unwrap_or(0);
                let replacement = *random.choice(INSERTIONS).unwrap();
                let removed = before[start..].chars().take(random.usize(..3)).map(char::len_utf8).sum::<usize>();
                undo.push((start..start + replacement.len(), before[start..start + removed].to_owned()));
                (start..start + removed, replacement.to_owned())
            } else {
                undo.pop().unwrap()
            };
            document.edit(range.clone(), &replacement).unwrap();

            // The runtime does not promise the same recovery from an error, only the same valid trees.
            let fresh = parse(document.text());
            if !(fresh.root().has_error() && document.root().has_error()) {
                assert_eq!(nodes(&document), nodes(&fresh), "{replacement:?} at {range:?} in {before:?}");
                compared += 1;
            }
        }
    }
    assert!(compared > 4000, "{compared}");
}
