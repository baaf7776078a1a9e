//! A name with its qualifier, and the compiler's rules for what a qualifier can stand for.

use std::cmp::Ordering;

/// A name such as `show`, `list/show` or `?key/(==)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct QualifiedName<'a> {
    /// All before the last part, such as `list/` or `?`.
    pub qualifier: &'a str,
    /// The last part. An operator is without its parentheses.
    pub stem: &'a str,
}

impl<'a> QualifiedName<'a> {
    pub fn plain(stem: &'a str) -> Self {
        Self { qualifier: "", stem }
    }

    pub fn parse(name: &'a str) -> Self {
        let is_bare_operator = !name.starts_with(|c: char| c.is_ascii_alphabetic() || matches!(c, '@' | '?' | '('));
        let parenthesis = name.find('(').filter(|_| name.ends_with(')'));
        let (qualifier, stem) = match parenthesis {
            _ if is_bare_operator => ("", name),
            Some(open) => (&name[..open], &name[open + 1..name.len() - 1]),
            None => name.split_at(name.rfind(['/', '?', '#']).map_or(0, |last| last + 1)),
        };
        Self { qualifier, stem }
    }

    pub fn is_plain(self) -> bool {
        self.qualifier.is_empty()
    }

    pub fn is_implicit(self) -> bool {
        self.qualifier.starts_with('?')
    }

    /// The part of the qualifier that stands just before the stem.
    pub fn last_qualifier(self) -> Option<&'a str> {
        parts_from_the_end(self.qualifier).next()
    }

    /// Whether this is the declared name with none, some or all of its qualifier.
    pub fn is_short_for(self, declared: QualifiedName<'_>) -> bool {
        self.stem == declared.stem && starts(parts_from_the_end(self.qualifier), parts_from_the_end(declared.qualifier))
    }

    /// Whether this can mean a declaration of a module, which is given by its name or by an alias.
    ///
    /// The full name is the module's followed by the declared one, and any number of its first parts may be left out.
    pub fn can_mean(self, declared: QualifiedName<'_>, module: &str) -> bool {
        let full = parts_from_the_end(declared.qualifier).chain(parts_from_the_end(module));
        is_same_stem(self.stem, declared.stem) && starts(parts_from_the_end(self.qualifier), full)
    }
}

/// Among names at the top level and those of arguments, the compiler heeds the case of the first letter only.
pub fn is_same_stem(a: &str, b: &str) -> bool {
    a.as_bytes().first() == b.as_bytes().first() && a.eq_ignore_ascii_case(b)
}

/// An order in which those stems are equal that [`is_same_stem`] takes for the same.
pub fn compare_stems(a: &str, b: &str) -> Ordering {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let by_letters = || a.iter().map(u8::to_ascii_lowercase).cmp(b.iter().map(u8::to_ascii_lowercase));
    (a.len(), a.first()).cmp(&(b.len(), b.first())).then_with(by_letters)
}

/// `point` becomes `Point`.
pub fn with_capital(stem: &str) -> String {
    let (first, rest) = stem.split_at_checked(1).unwrap_or(("", stem));
    first.to_ascii_uppercase() + rest
}

/// `Point` becomes `point`. Later capitals stay.
pub fn without_capital(stem: &str) -> String {
    let (first, rest) = stem.split_at_checked(1).unwrap_or(("", stem));
    first.to_ascii_lowercase() + rest
}

/// The mark of an implicit name counts as a part. A `#` only says where a module's name ends.
fn parts_from_the_end(qualifier: &str) -> impl Iterator<Item = &str> {
    let (mark, path) = qualifier.split_at(usize::from(qualifier.starts_with('?')));
    path.rsplit(['/', '\\', '#']).chain([mark]).filter(|part| !part.is_empty())
}

/// Whether the second list starts with the first.
fn starts<'a, 'b>(mut first: impl Iterator<Item = &'a str>, mut second: impl Iterator<Item = &'b str>) -> bool {
    first.all(|part| second.next() == Some(part))
}
