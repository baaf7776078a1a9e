//! The types of values, as far as they can be known. Effects are not inferred.
//!
//! ```
//! use tree_sitter_koka::Document;
//! use tree_sitter_koka::program::{Folders, MemoryFiles, ModuleStore, Program};
//! use tree_sitter_koka::types;
//!
//! let main = Document::parse("fun pair(x : int)\n  (x, [\"a\"])\n")?;
//! let (files, store) = (MemoryFiles::new([("/app/main.kk", &main)]), ModuleStore::default());
//! let program = Program::new(&files, &Folders::new("/app"), &store);
//! let module = program.module("/app/main.kk").unwrap();
//! let found = types::type_at(&program, &module, 4).unwrap();
//! assert_eq!(found.value_type.to_string(), "(x : int) -> _ (int, list<string>)");
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```
//!
//! A type may be unknown in whole or in part, but is never another than the compiler's in a program that compiles.

// Without `assist`, only a part of this is used.
#![cfg_attr(not(feature = "assist"), allow(dead_code, unused_imports))]

#[cfg(feature = "site")]
mod declared;
mod display;
mod file;
mod inference;
pub(crate) mod mistakes;
mod model;
mod signatures;
pub(crate) mod situation;
mod stamps;
mod unifier;

use std::fmt;
use std::ops::Range;

use crate::program::sight::Global;
use crate::program::{Module, Program};
use crate::tree::scopes::Namespace;
pub(crate) use file::{FileTypes, NameChoices};
pub(crate) use inference::NameChoice;
use model::{Scheme, Type};
pub(crate) use stamps::{Stamps, TypeInputs};

/// The type of a value. It is displayed as Koka writes it, with a `_` for each effect and for each unknown part.
#[derive(Clone, Debug)]
pub struct ValueType(Scheme);

impl ValueType {
    fn if_known(scheme: Scheme) -> Option<Self> {
        (!matches!(scheme.body, Type::Unknown | Type::Variable(_))).then_some(Self(scheme))
    }

    /// Whether all of it is known, apart from effects.
    pub fn is_complete(&self) -> bool {
        self.0.body.is_settled()
    }
}

impl fmt::Display for ValueType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.written())
    }
}

/// A name or an expression, and its type.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TypedPlace {
    /// Where it stands in the module's [text](Module::text).
    pub bytes: Range<usize>,
    /// Its type.
    pub value_type: ValueType,
}

/// A function, value, operation or constructor that a module declares, or that the compiler generates for it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DeclaredValue {
    /// Its name, with the qualifier that it is declared with. An operator is without its parentheses.
    pub name: String,
    /// Where its name stands, or else the name from which it is generated.
    pub bytes: Range<usize>,
    /// Whether other modules can use it.
    pub is_public: bool,
    /// Its type.
    pub value_type: ValueType,
}

/// The type of the innermost name or expression at an offset. It is `None` if nothing is known of that.
///
/// Only the declaration around the offset is inferred, and those that it needs and whose types are not written.
pub fn type_at(program: &Program<'_>, module: &Module, offset: usize) -> Option<TypedPlace> {
    program.resolve(module, |file| FileTypes::new(file).known_type_at(offset))
}

impl FileTypes<'_> {
    pub(crate) fn known_type_at(&self, offset: usize) -> Option<TypedPlace> {
        let (bytes, scheme) = self.type_at(offset)?;
        Some(TypedPlace { bytes, value_type: ValueType::if_known(scheme)? })
    }

    pub(crate) fn known_type_of(&self, global: &Global) -> Option<ValueType> {
        ValueType::if_known((*self.scheme_of(global)).clone())
    }
}

/// All values at the top level of a module, in the order of the text.
pub fn declared_values(program: &Program<'_>, module: &Module) -> Vec<DeclaredValue> {
    program.resolve(module, |file| {
        let (types, summary) = (FileTypes::new(file), module.summary());
        let all = (0..summary.declarations.len()).map(|id| Global { module: module.clone(), id });
        let is_value = |it: &Global| matches!(it.declared().namespace, Namespace::Value | Namespace::Constructor);
        let values = all.filter(|it| is_value(it) && types.may_exist(it)).map(|global| {
            let declared = global.declared();
            DeclaredValue {
                name: [global.name().qualifier, global.name().stem].concat(),
                bytes: summary.bytes_of(declared.written),
                is_public: declared.is_exported,
                value_type: ValueType((*types.scheme_of(&global)).clone()),
            }
        });
        values.collect()
    })
}
