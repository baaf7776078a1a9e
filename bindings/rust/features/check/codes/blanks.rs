//! The blanks of messages. A blank is a word in braces, such as `{found}`, which is filled for each finding.
//!
//! An entry with an unknown blank does not compile. In a debug build, and so in every test, `message.rs` panics if a
//! report leaves a blank unfilled.

/// Every blank that a message or the title of a fix may have.
const BLANKS: &[&str] = &[
    // `message.rs` fills these from the report's places.
    "column", // where a line should start
    "found",  // the source at the finding
    "line",   // the line of the related place
    "place",  // the line and column of the related place
    // A report fills the others with `with` or `quoting`.
    "advice",     // the way out, where that varies
    "alias",      // the short name of an import
    "arguments",  // those of a call, with commas
    "before",     // the lexeme before the mistake
    "circle",     // the modules that import one another
    "closer",     // a closing bracket
    "count",      // a number of arguments
    "cure",       // the one token whose insertion repairs the code
    "demand",     // what asks for a type
    "expected",   // what the parser accepts, in words
    "fix",        // what to write instead
    "folders",    // those in which a module was looked for
    "form",       // the construct around a mistake, and how it is written
    "head",       // the first element of a list
    "last",       // the last lexeme that the parser read
    "module",     // the name of a module
    "name",       // the name that the finding is about
    "next",       // the lexeme after the mistake
    "number",     // a character's code point
    "opener",     // an opening bracket
    "operator",   // the operator that was written
    "parameters", // those of a function, with commas
    "problem",    // a whole message that comes from elsewhere
    "result",     // a function's result type
    "sign",       // `+` or `-`
    "signature",  // the name and the parameters of one or more functions
    "sort",       // what a name stands for, such as a type or an operator
    "subject",    // what a `match` looks at
    "tail",       // a list without its first element
    "type",       // the type of what was found
    "value",      // the expression that the finding is about
    "word",       // a keyword or modifier
    "written",    // all the lexemes that are wrong
];

/// Whether a word is the name of a blank.
pub const fn is_blank(word: &str) -> bool {
    let mut index = 0;
    while index < BLANKS.len() {
        // A `const fn` cannot use `==` on text. The words are in lower case, so this comes to the same.
        if BLANKS[index].eq_ignore_ascii_case(word) {
            return true;
        }
        index += 1;
    }
    false
}

/// Whether each word in braces is a blank. Braces around anything else, as in `{ body }`, are only text.
pub const fn are_all_known(wording: &str) -> bool {
    let bytes = wording.as_bytes();
    let mut start = 0;
    while start < bytes.len() {
        let mut end = start + 1;
        if bytes[start] == b'{' {
            while end < bytes.len() && (bytes[end].is_ascii_alphanumeric() || matches!(bytes[end], b'-' | b'_')) {
                end += 1;
            }
            let is_word_in_braces = end > start + 1 && end < bytes.len() && bytes[end] == b'}';
            if is_word_in_braces && !is_blank(wording.split_at(end).0.split_at(start + 1).1) {
                return false;
            }
        }
        start = end;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::features::check::Code;

    #[test]
    fn only_an_unknown_word_in_braces_is_refused() {
        assert!(are_all_known("the `{` at {place} has no `}`; write `{}` or `{ body }`, not {"));
        assert!(!are_all_known("`{found}` → `{fixx}`"));
        assert!(!are_all_known("{{found-it}"));
    }

    #[test]
    fn each_blank_is_used() {
        for blank in BLANKS {
            let written = format!("{{{blank}}}");
            let has_it = |code: &Code| {
                let title = code.entry().fix.map_or("", |(_, title)| title);
                code.wording().contains(&written) || title.contains(&written)
            };
            assert!(Code::ALL.iter().any(has_it), "no entry has {written}");
        }
    }
}
