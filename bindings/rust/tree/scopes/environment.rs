//! The locals that are in scope at one point of the walk, and the record of that for every point.

use foldhash::{HashMap, HashMapExt, HashSet};

use super::{LocalId, Meaning};
use crate::tree::qualified_name::QualifiedName;

/// An index into [`ScopeHistory::bindings`]. A later binding has a higher one.
type BindingId = usize;

#[derive(Clone, Debug)]
struct Binding<'a> {
    name: QualifiedName<'a>,
    local: LocalId,
    /// The innermost binding, of whatever name, before this one was made.
    outer: Option<BindingId>,
    /// Where it stands in [`Environment::innermost_by_slot`].
    slot: usize,
    /// The one with the same stem, and likewise plain or not, that it hides.
    hidden: Option<BindingId>,
}

/// The scopes as a tree, in which each binding points to the one around it.
#[derive(Clone, Debug, Default)]
pub(super) struct ScopeHistory<'a> {
    bindings: Vec<Binding<'a>>,
    /// Each offset at which the innermost binding changes, in order.
    changes: Vec<(usize, Option<BindingId>)>,
}

impl<'a> ScopeHistory<'a> {
    pub fn visible_at(&self, offset: usize) -> Vec<(QualifiedName<'a>, LocalId)> {
        let earlier = &self.changes[..self.changes.partition_point(|&(start, _)| start <= offset)];
        let innermost = earlier.last().and_then(|&(_, binding)| binding);
        let outwards = std::iter::successors(innermost, |&id| self.bindings[id].outer).map(|id| &self.bindings[id]);
        let mut names = HashSet::default();
        outwards.filter(|binding| names.insert(binding.name)).map(|binding| (binding.name, binding.local)).collect()
    }
}

/// Each step takes constant time.
pub(super) struct Environment<'a> {
    /// Gives each stem two places in `innermost_by_slot`: for plain locals, and after that for implicit or qualified ones.
    slots: HashMap<&'a str, usize>,
    innermost_by_slot: Vec<Option<BindingId>>,
    innermost: Option<BindingId>,
    /// How far the walk has come in the text.
    pub offset: usize,
    pub history: ScopeHistory<'a>,
}

impl<'a> Environment<'a> {
    pub fn with_capacity(stems: usize) -> Self {
        let slots = HashMap::with_capacity(stems);
        Self { slots, innermost_by_slot: Vec::new(), innermost: None, offset: 0, history: ScopeHistory::default() }
    }

    pub fn bind(&mut self, name: QualifiedName<'a>, local: LocalId) {
        let id = self.history.bindings.len();
        let plain = *self.slots.entry(name.stem).or_insert(self.innermost_by_slot.len());
        self.innermost_by_slot.resize(self.innermost_by_slot.len().max(plain + 2), None);
        let slot = plain + usize::from(!name.is_plain());
        let hidden = self.innermost_by_slot[slot].replace(id);
        self.history.bindings.push(Binding { name, local, outer: self.innermost, slot, hidden });
        self.set_innermost(Some(id));
    }

    /// What [`unwind`](Self::unwind) goes back to.
    pub fn height(&self) -> usize {
        self.history.bindings.len()
    }

    /// Ends the scope of each binding that was made since the environment had this height.
    pub fn unwind(&mut self, height: usize) {
        while let Some(id) = self.innermost.filter(|&id| id >= height) {
            let Binding { slot, hidden, outer, .. } = self.history.bindings[id];
            self.innermost_by_slot[slot] = hidden;
            self.set_innermost(outer);
        }
    }

    fn set_innermost(&mut self, binding: Option<BindingId>) {
        self.innermost = binding;
        match self.history.changes.last_mut() {
            Some((offset, last)) if *offset >= self.offset => *last = binding,
            _ => self.history.changes.push((self.offset, binding)),
        }
    }

    pub fn look_up(&self, name: QualifiedName<'a>) -> Meaning {
        /// Real code has a few qualifiers for one stem. The limit keeps a step constant.
        const MOST_QUALIFIERS: usize = 256;
        let Some(&plain_slot) = self.slots.get(name.stem) else { return Meaning::Global };
        let bindings = &self.history.bindings;
        let outwards = |slot: usize| {
            let ids = std::iter::successors(self.innermost_by_slot[slot], |&id| bindings[id].hidden);
            ids.map(|id| &bindings[id]).take(MOST_QUALIFIERS)
        };
        if let Some(exact) = outwards(plain_slot + usize::from(!name.is_plain())).find(|it| it.name == name) {
            return Meaning::Uses(exact.local);
        }
        let shortened = outwards(plain_slot + 1).find(|it| name.is_short_for(it.name));
        shortened.map_or(Meaning::Global, |it| Meaning::MayUse(it.local))
    }
}
