//! The locals that are in scope at one point of the walk. Each step takes constant time.

use foldhash::{HashMap, HashMapExt};

use super::{LocalId, Meaning};

/// A qualifier and a stem.
type Key<'a> = (&'a str, &'a str);

/// An index into [`Environment::bindings`].
type BindingId = usize;

struct Binding<'a> {
    qualifier: &'a str,
    local: LocalId,
    /// Where it stands in [`Environment::innermost`].
    slot: usize,
    /// The one with the same stem, and likewise plain or not, that it hides.
    hidden: Option<BindingId>,
}

pub(super) struct Environment<'a> {
    /// Gives each stem two places in `innermost`: for plain locals, and after that for implicit or qualified ones.
    slots: HashMap<&'a str, usize>,
    innermost: Vec<Option<BindingId>>,
    bindings: Vec<Binding<'a>>,
}

impl<'a> Environment<'a> {
    pub fn with_capacity(stems: usize) -> Self {
        Self { slots: HashMap::with_capacity(stems), innermost: Vec::new(), bindings: Vec::new() }
    }

    pub fn bind(&mut self, (qualifier, stem): Key<'a>, local: LocalId) {
        let plain = *self.slots.entry(stem).or_insert(self.innermost.len());
        self.innermost.resize(self.innermost.len().max(plain + 2), None);
        let slot = plain + usize::from(!qualifier.is_empty());
        let hidden = self.innermost[slot].replace(self.bindings.len());
        self.bindings.push(Binding { qualifier, local, slot, hidden });
    }

    /// What [`unwind`](Self::unwind) goes back to.
    pub fn height(&self) -> usize {
        self.bindings.len()
    }

    pub fn unwind(&mut self, height: usize) {
        for binding in self.bindings.drain(height.min(self.bindings.len())..).rev() {
            self.innermost[binding.slot] = binding.hidden;
        }
    }

    pub fn look_up(&self, (qualifier, stem): Key<'a>) -> Meaning {
        /// Real code has a few qualifiers for one stem. The limit keeps a step constant.
        const MOST_QUALIFIERS: usize = 256;
        let Some(&slot) = self.slots.get(stem) else { return Meaning::Global };
        let outwards = |slot: usize| {
            let ids = std::iter::successors(self.innermost[slot], |&id| self.bindings[id].hidden);
            ids.map(|id| &self.bindings[id]).take(MOST_QUALIFIERS)
        };
        let exact = outwards(slot + usize::from(!qualifier.is_empty())).find(|it| it.qualifier == qualifier);
        let shortened = || outwards(slot + 1).find(|it| it.qualifier.ends_with(qualifier));
        let meaning = exact.map(|it| Meaning::Uses(it.local)).or_else(|| Some(Meaning::MayUse(shortened()?.local)));
        meaning.unwrap_or(Meaning::Global)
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
