//! The places on the two pages of a module to which a link can lead.
//!
//! A name has a dot only within parentheses. So an id with any other dot, such as `type.list`, is never a function's.

use foldhash::HashMap;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::program::Module;
use crate::program::summary::{Declared, DeclaredId, Summary};
use crate::tree::scopes::Namespace;

pub(super) struct ModuleAnchors {
    /// One for each declaration.
    ids: Vec<String>,
    line_breaks: Vec<usize>,
}

impl ModuleAnchors {
    pub fn new(module: &Module) -> Self {
        let (summary, mut counts) = (module.summary(), HashMap::<String, usize>::default());
        let id_of = |declared: &Declared| {
            let name = spelling(summary, declared);
            let id = match (declared.namespace, declared.container()) {
                _ if !declared.is_exported => return String::new(),
                (Namespace::Type, _) => format!("type.{name}"),
                (Namespace::Field, Some(it)) => {
                    format!("field.{}.{name}", spelling(summary, &summary.declarations[it]))
                }
                _ => name,
            };
            // Constructors share their fields' names, and Koka 2 had overloads without a qualifier.
            match *counts.entry(id.clone()).and_modify(|count| *count += 1).or_insert(1) {
                1 => id,
                count => format!("{id}.{count}"),
            }
        };
        let ids = summary.declarations.iter().map(id_of).collect();
        Self { ids, line_breaks: memchr::memchr_iter(b'\n', module.text().as_bytes()).collect() }
    }

    /// That of a public declaration on the module's page.
    pub fn id(&self, declared: DeclaredId) -> &str {
        &self.ids[declared]
    }

    /// From 1.
    pub fn line(&self, offset: usize) -> usize {
        1 + self.line_breaks.partition_point(|&it| it < offset)
    }
}

/// A name with its qualifier, and with an operator's parentheses.
pub(super) fn spelling(summary: &Summary, declared: &Declared) -> String {
    let name = summary.name(declared.name);
    let is_word = name.stem.chars().all(|it| it.is_ascii_alphanumeric() || "-_'@".contains(it));
    if (is_word && !name.stem.starts_with('-')) || declared.namespace == Namespace::Type {
        [name.qualifier, name.stem].concat()
    } else {
        format!("{}({})", name.qualifier, name.stem)
    }
}

/// The end of a URL that leads to an id. It needs no further escapes in HTML.
pub(super) fn fragment(id: &str) -> String {
    const ENCODED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'/').remove(b'(').remove(b')');
    format!("#{}", utf8_percent_encode(id, ENCODED))
}
