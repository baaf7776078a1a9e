//! The addresses that the pages of one module link to. Each is ready for an attribute of HTML.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::addresses::{Addresses, ModuleAddress};
use super::anchors::{ModuleAnchors, fragment};
use super::code::escaped;
use super::official;
use crate::program::Module;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::Derivation;

/// Which of a module's two pages.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum PageKind {
    Documentation,
    Source,
}

pub(super) struct Linker<'a> {
    pub file: &'a ResolvedFile<'a>,
    pub own: &'a ModuleAddress,
    pub anchors: Arc<ModuleAnchors>,
    pub to_root: String,
    addresses: &'a Addresses,
    known: RefCell<KnownLinks>,
}

type KnownLinks = HashMap<(Global, PageKind), Option<Rc<str>>>;

impl<'a> Linker<'a> {
    pub fn new(addresses: &'a Addresses, own: &'a ModuleAddress, file: &'a ResolvedFile<'a>) -> Self {
        let anchors = addresses.anchors(file.module());
        Self { file, own, anchors, to_root: own.to_root(), addresses, known: RefCell::default() }
    }

    /// That of its `module` line, or else its path.
    pub fn module_name(&self) -> &str {
        let path = &self.own.shown_path;
        self.file.module().declared_name().unwrap_or(path.rsplit_once(".kk").map_or(path, |(name, _)| name))
    }

    /// A page of a module of the site. One of Koka's library has its official page instead.
    pub fn module(&self, module: &Module, kind: PageKind) -> Option<String> {
        match (self.addresses.of(module), kind) {
            (Some(address), PageKind::Documentation) => Some(self.to_root.clone() + &address.page()),
            (Some(address), PageKind::Source) => Some(self.to_root.clone() + &address.source_page()),
            (None, _) => self.official_page(module),
        }
    }

    fn official_page(&self, module: &Module) -> Option<String> {
        let program = self.file.sight.program;
        let library = program.folders().library.as_ref().filter(|_| program.is_in_library(module))?;
        let path = module.path().strip_prefix(library).ok()?.with_extension("");
        let name = path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/");
        Some(escaped(&self.addresses.library_url) + &official::page(&name))
    }

    /// A line in the source of a module of the site, as seen from a page of some kind.
    pub fn line(&self, module: &Module, offset: usize, from: PageKind) -> Option<String> {
        if module == self.file.module() && from == PageKind::Source {
            return Some(format!("#L{}", self.anchors.line(offset)));
        }
        let page = self.addresses.of(module)?.source_page();
        Some(format!("{}{page}#L{}", self.to_root, self.addresses.anchors(module).line(offset)))
    }

    /// A declaration on a page of the kind that has the link. A private one is only in the source.
    pub fn declaration(&self, global: &Global, kind: PageKind) -> Option<Rc<str>> {
        let mut known = self.known.borrow_mut();
        known.entry((global.clone(), kind)).or_insert_with(|| self.find(global, kind).map(Rc::from)).clone()
    }

    fn find(&self, global: &Global, kind: PageKind) -> Option<String> {
        if self.addresses.of(&global.module).is_none() {
            return Some(format!("{}#{}", self.official_page(&global.module)?, official::anchor(global)));
        }
        // Whether these exist is not always known, and what they come from has the doc.
        let is_derived = matches!(global.declared().derivation, Derivation::Accessor | Derivation::Tester);
        let global = if is_derived { &global.root() } else { global };
        if kind == PageKind::Source || !global.declared().is_exported {
            return self.line(&global.module, global.declared().written.start(), kind);
        }
        let page =
            if global.module == *self.file.module() { String::new() } else { self.module(&global.module, kind)? };
        Some(page + &fragment(self.addresses.anchors(&global.module).id(global.id)))
    }

    /// The page of the module that an import of some name would lead to.
    pub fn imported_module(&self, name: &str) -> Option<String> {
        self.module(&self.find_module(name)?, PageKind::Documentation)
    }

    fn find_module(&self, name: &str) -> Option<Module> {
        let is_name = |part: &str| !part.is_empty() && part.chars().all(|it| it.is_alphanumeric() || "-_".contains(it));
        let found = name.split('/').all(is_name).then(|| self.file.sight.program.find_import(self.file.module(), name));
        found?.into_iter().next()
    }

    /// What a link means that was written for the pages of `koka --html`, such as `std_time.html#now`.
    pub fn translated(&self, address: &str) -> Option<String> {
        let (page, anchor) = address.split_once('#').unwrap_or((address, ""));
        let module = self.find_module(&official::module_of(page)?)?;
        let mut declarations = (0..module.summary().declarations.len()).map(|id| Global { module: module.clone(), id });
        match (!anchor.is_empty()).then(|| declarations.find(|it| official::anchor(it) == anchor)).flatten() {
            Some(global) => self.find(&global, PageKind::Documentation),
            None => self.module(&module, PageKind::Documentation),
        }
    }
}
