//! What the documentation of a declaration says about its type.

use super::ValueType;
use super::model::{Scheme, Type};
use crate::program::sight::Global;

impl ValueType {
    /// For a function. It says nothing of the effect.
    pub(crate) fn result(&self) -> Option<Self> {
        let body = self.0.body.as_function()?.result.clone();
        Some(Self(Scheme { variables: self.0.variables.clone(), body }))
    }

    /// The declarations of the types that it names. Those that the language has syntax for may be missing.
    pub(crate) fn named_types(&self) -> Vec<Global> {
        let (mut named, mut pending) = (Vec::new(), Vec::<&Type>::from([&self.0.body]));
        while let Some(part) = pending.pop() {
            named.extend(part.name().and_then(|name| name.declaration.clone()));
            pending.extend(part.arguments());
        }
        named
    }
}
