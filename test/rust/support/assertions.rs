//! Reads the comments of test/highlight and test/tags, which have the format of `tree-sitter test`.

use std::fs;

/// `// ^ name` speaks of the character above the `^`, and `// <- name` of the one above the comment's start.
/// Each is checked against the names that a function gives for ranges of the text.
pub fn check_folder(folder: &str, names_in: impl Fn(&str) -> Vec<(std::ops::Range<usize>, String)>) {
    for path in super::files(folder) {
        let text = fs::read_to_string(&path).unwrap();
        let (names, mut code_line, mut offset, mut count) = (names_in(&text), 0, 0, 0);
        for (row, line) in text.split_inclusive('\n').enumerate() {
            match assertion(line) {
                Some((column, expected)) => {
                    let here = names.iter().filter(|(bytes, _)| bytes.contains(&(code_line + column)));
                    let found: Vec<_> = here.map(|(_, name)| name.as_str()).collect();
                    let holds =
                        expected.strip_prefix('!').map_or(found.contains(&expected), |name| !found.contains(&name));
                    assert!(holds, "{}:{}: expected {expected}, found {found:?}", path.display(), row + 1);
                    count += 1;
                }
                None => code_line = offset,
            }
            offset += line.len();
        }
        assert!(count > 0, "{} asserts nothing", path.display());
    }
}

fn assertion(line: &str) -> Option<(usize, &str)> {
    let comment = line.trim_start().strip_prefix("//")?.trim_start();
    match comment.strip_prefix("<-") {
        Some(name) => Some((line.find("//")?, name.trim())),
        None => Some((line.find('^')?, comment.strip_prefix('^')?.trim_start_matches('^').trim())),
    }
}
