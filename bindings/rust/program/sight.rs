//! The modules whose names one module can use.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::imports::{CORE, is_part_of_core};
use super::summary::{Declared, DeclaredId, Derivation, ImportLine, StemKey};
use super::{Module, Program};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::Namespace;

/// The implicit parameters of the core library, for when that is not at hand, and what the compiler supplies for them.
const CORE_IMPLICIT_NAMES: &[&str] = &["cmp", "kk-file", "kk-file-line", "kk-line", "kk-module", "order2", "show"];

/// A module, its imports, and whatever those import publicly.
pub(crate) struct Sight<'p> {
    pub program: &'p Program<'p>,
    /// The module itself comes first. One that has two aliases comes twice.
    pub modules: Vec<SeenModule>,
    /// The imports in sight that lead to no file, or to one that cannot be read.
    pub gaps: Vec<ImportGap>,
    /// Whether any of the modules is only a guess.
    pub has_guess: bool,
    has_core: bool,
    /// The fields that a call of a value can name, by their stems.
    pub(super) copied_fields: RefCell<HashMap<String, Rc<[Global]>>>,
}

pub(crate) struct SeenModule {
    pub module: Module,
    /// The module that imports it, and the line that does so.
    import: Option<(Module, ImportLine)>,
    /// The own module's line through which it comes into sight.
    pub own_line: Option<ImportLine>,
}

/// An import whose names are not known.
#[derive(Clone, Debug)]
pub(crate) struct ImportGap {
    pub importer: Module,
    pub name: String,
    /// The file, if there is one but it cannot be read.
    pub unreadable: Option<Module>,
    pub own_line: Option<ImportLine>,
}

/// A declaration of some module.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Global {
    pub module: Module,
    pub id: DeclaredId,
}

impl<'p> Sight<'p> {
    pub fn new(program: &'p Program<'p>, own: &Module) -> Self {
        let modules = vec![SeenModule { module: own.clone(), import: None, own_line: None }];
        let mut sight = Self {
            program,
            modules,
            gaps: Vec::new(),
            has_guess: false,
            has_core: is_part_of_core(own),
            copied_fields: RefCell::default(),
        };
        let (mut seen, mut pending) = (HashSet::from_iter([own.clone()]), vec![(own.clone(), None)]);
        while let Some((importer, outer_line)) = pending.pop() {
            for import in program.imports_of(&importer).iter().filter(|it| it.is_public() || importer == *own) {
                let own_line = if importer == *own { import.line } else { outer_line };
                let unreadable = import.modules.iter().find(|it| it.read_error().is_some()).cloned();
                if import.modules.is_empty() || unreadable.is_some() {
                    let name = import.name(&importer).to_owned();
                    sight.gaps.push(ImportGap { importer: importer.clone(), name, unreadable, own_line });
                }
                sight.has_core |= import.is_core && !import.modules.is_empty();
                sight.has_guess |= import.is_guess;
                for module in import.modules.iter() {
                    let is_new = seen.insert(module.clone());
                    if is_new && module.summary().imports.iter().any(|line| line.is_public) {
                        pending.push((module.clone(), own_line));
                    }
                    if is_new || (module != own && import.line.is_some_and(|line| line.alias.is_some())) {
                        let import = import.line.map(|line| (importer.clone(), line));
                        sight.modules.push(SeenModule { module: module.clone(), import, own_line });
                    }
                }
            }
        }
        sight
    }

    pub fn own(&self) -> &Module {
        &self.modules[0].module
    }

    pub fn sees(&self, module: &Module) -> bool {
        self.modules.iter().any(|seen| seen.module == *module)
    }

    /// Whether a module is in sight as one alternative of a conditional import.
    pub fn is_alternative(&self, module: &Module) -> bool {
        let is_conditional = |seen: &SeenModule| seen.import.as_ref().is_some_and(|(_, line)| line.is_alternative);
        self.modules.iter().any(|seen| is_conditional(seen) && seen.module == *module)
    }

    pub fn lacks_core(&self) -> bool {
        !self.has_core || self.gaps.iter().any(|gap| gap.name == CORE)
    }

    /// Whether every module that is missing would be one of Koka's own.
    pub fn lacks_at_most_library(&self) -> bool {
        self.gaps.iter().all(|gap| gap.is_in_library(self.program))
    }

    /// The declarations in sight that pass a test, and that a name can mean going by its spelling alone.
    pub fn declarations_named(&self, name: QualifiedName<'_>, is_wanted: impl Fn(&Declared) -> bool) -> Vec<Global> {
        self.declarations_where(name.stem, |seen, declared| {
            let declared_name = seen.module.summary().name(declared.name);
            is_wanted(declared) && (name.is_plain() || seen.names().any(|module| name.can_mean(declared_name, module)))
        })
    }

    /// The declarations in sight that have a stem, and pass a test.
    pub fn declarations_where(&self, stem: &str, is_wanted: impl Fn(&SeenModule, &Declared) -> bool) -> Vec<Global> {
        let (mut found, key) = (Vec::new(), StemKey::of(stem));
        for (index, seen) in self.modules.iter().enumerate().filter(|(_, it)| it.module.summary().may_declare(key)) {
            let has_alias = seen.import.as_ref().is_some_and(|(_, line)| line.alias.is_some());
            for (id, declared) in seen.module.summary().declarations_of(stem) {
                if (index == 0 || declared.is_exported) && is_wanted(seen, declared) {
                    let global = Global { module: seen.module.clone(), id };
                    if !(has_alias && found.contains(&global)) {
                        found.push(global);
                    }
                }
            }
        }
        found
    }

    /// Whether a function in sight has an implicit parameter, so that a call may use this name without writing it.
    pub fn may_pass_implicitly(&self, stem: &str) -> bool {
        if self.lacks_core() && CORE_IMPLICIT_NAMES.contains(&stem) {
            return true;
        }
        self.modules.iter().enumerate().any(|(index, seen)| seen.module.summary().has_implicit(stem, index == 0))
    }
}

impl SeenModule {
    /// Each name that a qualifier can give the module.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let summary = self.module.summary();
        let as_imported = self.import.iter().flat_map(|(importer, line)| {
            [Some(line.name), line.alias].into_iter().flatten().map(|name| importer.summary().get(name))
        });
        let by_path = self.import.is_none().then(|| self.module.path_as_name());
        as_imported.chain(summary.module_name.map(|name| summary.get(name))).chain(by_path)
    }
}

impl ImportGap {
    /// Whether the module would be one of Koka's own.
    pub fn is_in_library(&self, program: &Program<'_>) -> bool {
        self.name == CORE || (self.name.starts_with("std/") && program.folders().library.is_none())
    }
}

impl Global {
    pub fn declared(&self) -> &Declared {
        &self.module.summary().declarations[self.id]
    }

    pub fn name(&self) -> QualifiedName<'_> {
        self.module.summary().name(self.declared().name)
    }

    /// What a use of it leads to: itself, but for an accessor its field in each constructor.
    pub fn as_written(&self) -> Vec<Global> {
        if self.declared().derivation == Derivation::Accessor { self.family() } else { vec![self.clone()] }
    }

    /// A value may hold a function that has implicit parameters.
    pub fn may_take_implicits(&self) -> bool {
        let (summary, declared) = (self.module.summary(), self.declared());
        let parameters = summary.parameters_of(declared);
        declared.namespace == Namespace::Value
            && parameters.is_none_or(|all| all.iter().any(|it| summary.name(it.name).is_implicit()))
    }

    /// The written declaration whose name decides this one's.
    pub fn root(&self) -> Global {
        Global { module: self.module.clone(), id: self.declared().root() }
    }

    /// Its root, and all else that has the same root.
    pub fn family(&self) -> Vec<Global> {
        let root = self.declared().root();
        let members = self.module.summary().declarations.iter().enumerate().skip(root);
        members.filter(|(_, it)| it.root() == root).map(|(id, _)| Global { module: self.module.clone(), id }).collect()
    }
}
