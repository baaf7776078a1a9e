//! The locals that are in scope at one point of the walk. Each step takes constant time.

use std::collections::HashMap;

use super::{LocalId, Meaning};

/// A qualifier and a stem.
type Key<'a> = (&'a str, &'a str);
/// A local with its qualifier.
type Qualified<'a> = (&'a str, LocalId);

#[derive(Default)]
pub(super) struct Environment<'a> {
    exact: HashMap<Key<'a>, LocalId>,
    /// The implicit and qualified locals, by their stems.
    by_stem: HashMap<&'a str, Qualified<'a>>,
    /// Each binding in order, with what it hides in those two.
    history: Vec<(Key<'a>, Option<LocalId>, Option<Qualified<'a>>)>,
}

impl<'a> Environment<'a> {
    pub fn bind(&mut self, key @ (qualifier, stem): Key<'a>, local: LocalId) {
        let hidden_by_stem = if qualifier.is_empty() { None } else { self.by_stem.insert(stem, (qualifier, local)) };
        self.history.push((key, self.exact.insert(key, local), hidden_by_stem));
    }

    /// What [`unwind`](Self::unwind) goes back to.
    pub fn height(&self) -> usize {
        self.history.len()
    }

    pub fn unwind(&mut self, height: usize) {
        for (key @ (qualifier, stem), exact, by_stem) in self.history.drain(height.min(self.history.len())..).rev() {
            _ = match exact {
                Some(hidden) => self.exact.insert(key, hidden),
                None => self.exact.remove(&key),
            };
            _ = match by_stem {
                _ if qualifier.is_empty() => None,
                Some(hidden) => self.by_stem.insert(stem, hidden),
                None => self.by_stem.remove(stem),
            };
        }
    }

    pub fn look_up(&self, key @ (qualifier, stem): Key<'a>) -> Meaning {
        let shortened = || self.by_stem.get(stem).filter(|(whole, _)| whole.ends_with(qualifier));
        match self.exact.get(&key) {
            Some(&local) => Meaning::Uses(local),
            None => shortened().map_or(Meaning::Global, |&(_, local)| Meaning::MayUse(local)),
        }
    }
}

/// Splits `list/show`, `?key/(==)` or `/` into its qualifier and its stem.
pub(super) fn split(name: &str) -> Key<'_> {
    let is_operator = !name.starts_with(|c: char| c.is_ascii_alphabetic() || matches!(c, '@' | '?' | '('));
    let operator = name.find('(').filter(|_| name.ends_with(')'));
    match operator {
        _ if is_operator => ("", name),
        Some(open) => (&name[..open], &name[open + 1..name.len() - 1]),
        None => name.split_at(name.rfind(['/', '?', '#']).map_or(0, |last| last + 1)),
    }
}
