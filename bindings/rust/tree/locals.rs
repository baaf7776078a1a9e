//! Follows the captures of the locals query, to find the definition that a name refers to.

use std::collections::HashMap;

use tree_sitter::Query;

use crate::tree::captures::Captured;

/// What a node is to the locals query, with the value that was given to its definition.
pub(crate) enum Local<T> {
    Definition,
    Reference(T),
}

/// The names in scope. Finding one takes constant time, where tree-sitter-highlight searches them all.
pub(crate) struct Scopes<'text, T> {
    text: &'text str,
    /// The numbers of the captures for a scope, a definition and a reference.
    roles: [Option<u32>; 3],
    /// The end of each open scope, and the length of `defined` when it opened.
    open: Vec<(usize, usize)>,
    defined: Vec<&'text str>,
    values: HashMap<&'text str, Vec<T>>,
}

impl<'text, T: Copy> Scopes<'text, T> {
    pub fn new(query: &Query, text: &'text str) -> Self {
        let roles =
            ["local.scope", "local.definition", "local.reference"].map(|name| query.capture_index_for_name(name));
        Self { text, roles, open: Vec::new(), defined: Vec::new(), values: HashMap::new() }
    }

    /// Takes all captures of the next node. If it is a definition, its references get `value()`.
    pub fn visit(&mut self, captures: &[Captured], value: impl FnOnce() -> T) -> Option<Local<T>> {
        let bytes = captures.first()?.bytes();
        while let Some((_, outer)) = self.open.pop_if(|(end, _)| *end < bytes.start) {
            for name in self.defined.drain(outer..) {
                self.values.get_mut(name).and_then(Vec::pop);
            }
        }
        let [is_scope, is_definition, is_reference] =
            self.roles.map(|role| captures.iter().any(|it| Some(it.capture.into()) == role));
        if is_scope {
            self.open.push((bytes.end, self.defined.len()));
        }
        let name = self.text.get(bytes)?;
        if is_definition {
            self.defined.push(name);
            self.values.entry(name).or_default().push(value());
            return Some(Local::Definition);
        }
        is_reference.then(|| self.values.get(name)?.last().copied()).flatten().map(Local::Reference)
    }
}
