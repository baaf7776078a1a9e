//! The modules that could be imported, and their public names.

use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use foldhash::{HashMap, HashSet};

use crate::features::check::module_paths::spelling_of;
use crate::program::sight::Global;
use crate::program::summary::Presence;
use crate::program::{Module, Program};
use crate::tree::scopes::Namespace;

#[derive(Debug, Default)]
pub(super) struct Catalog {
    pub modules: Vec<Module>,
    /// The index of a module, and of one of its declarations. They are sorted by stem.
    names: Vec<(u32, u32)>,
    /// How many modules import one by each name.
    spellings: HashMap<String, usize>,
    importers: HashMap<PathBuf, Vec<PathBuf>>,
    library: Option<PathBuf>,
}

/// The latest catalog.
#[derive(Debug, Default)]
pub(super) struct CatalogSlot(RwLock<Arc<Catalog>>);

impl CatalogSlot {
    pub fn survey(&self, program: &Program<'_>) {
        let (folders, mut modules) = (program.folders(), program.all_modules().to_vec());
        let mut others: Vec<_> = standard_folder(program).into_iter().chain(folders.include.clone()).collect();
        let own_folders: HashSet<_> =
            modules.iter().filter(|it| !program.is_in_library(it)).map(Module::folder).collect();
        others.extend(own_folders.into_iter().flat_map(|folder| program.folders_in_settings(folder).to_vec()));
        others.sort();
        others.dedup();
        modules.extend(others.iter().flat_map(|folder| modules_below(program, folder)));
        let mut catalog = Catalog::new(program, modules);
        for importer in catalog.modules.iter().filter(|it| !program.is_in_library(it)) {
            for import in program.imports_of(importer).iter().filter(|it| it.line.is_some()) {
                *catalog.spellings.entry(import.name(importer).into()).or_default() += 1;
                for imported in import.modules.iter() {
                    catalog.importers.entry(imported.path().into()).or_default().push(importer.path().into());
                }
            }
        }
        *self.0.write().unwrap_or_else(PoisonError::into_inner) = Arc::new(catalog);
    }

    /// Before a survey, this reads the library.
    pub fn latest(&self, program: &Program<'_>) -> Arc<Catalog> {
        let (library, known) =
            (&program.folders().library, Arc::clone(&self.0.read().unwrap_or_else(PoisonError::into_inner)));
        if known.library == *library {
            return known;
        }
        let made = Arc::new(Catalog::new(
            program,
            standard_folder(program).iter().flat_map(|it| modules_below(program, it)).collect(),
        ));
        let mut slot = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if slot.library != *library {
            *slot = made;
        }
        Arc::clone(&slot)
    }
}

/// The rest of the library's folder is for older versions of Koka.
fn standard_folder(program: &Program<'_>) -> Option<PathBuf> {
    program.folders().library.as_ref().map(|folder| folder.join("std"))
}

fn modules_below(program: &Program<'_>, folder: &Path) -> Vec<Module> {
    program.list(Some(folder)).paths.iter().filter_map(|path| program.module_at(path)).collect()
}

impl Catalog {
    fn new(program: &Program<'_>, mut modules: Vec<Module>) -> Self {
        let mut seen = HashSet::default();
        modules.retain(|it| seen.insert(it.clone()));
        let mut catalog = Self { modules, library: program.folders().library.clone(), ..Self::default() };
        let mut names = Vec::new();
        for (index, module) in catalog.modules.iter().enumerate() {
            let declarations = module.summary().declarations.iter().enumerate();
            let public = declarations.filter(|(_, it)| {
                it.is_exported && it.presence == Presence::Certain && it.namespace != Namespace::Field
            });
            names.extend(public.map(|(id, _)| (index as u32, id as u32)));
        }
        names.sort_by(|&a, &b| catalog.stem_of(a).cmp(catalog.stem_of(b)));
        catalog.names = names;
        catalog
    }

    fn stem_of(&self, (module, id): (u32, u32)) -> &str {
        let summary = self.modules[module as usize].summary();
        summary.get(summary.declarations[id as usize].name.stem)
    }

    pub fn names_starting_with<'s>(&'s self, start: &'s str) -> impl Iterator<Item = Global> {
        let first = self.names.partition_point(|&it| self.stem_of(it) < start);
        let alike = self.names[first..].iter().take_while(move |&&it| self.stem_of(it).starts_with(start));
        alike.map(|&(module, id)| Global { module: self.modules[module as usize].clone(), id: id as usize })
    }

    /// A file, and all that import it however indirectly. It may import none of these, since Koka allows no circle.
    pub fn dependents<'s>(&'s self, file: &'s Path) -> HashSet<&'s Path> {
        let (mut found, mut pending) = (HashSet::from_iter([file]), vec![file]);
        while let Some(imported) = pending.pop() {
            let importers = self.importers.get(imported).into_iter().flatten().map(PathBuf::as_path);
            pending.extend(importers.filter(|it| found.insert(it)));
        }
        found
    }

    /// The name by which a module is imported from one whose imports are looked for below some prefixes.
    pub fn spelling(&self, module: &Module, prefixes: &[String]) -> Option<String> {
        spelling_of(
            |name| self.spellings.get(name).copied().unwrap_or(0),
            prefixes,
            module.path(),
            module.declared_name(),
        )
    }
}
