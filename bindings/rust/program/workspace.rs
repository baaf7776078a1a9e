//! The modules of the workspace, and which of them depend on a given one.

use std::sync::atomic::{AtomicUsize, Ordering};

use foldhash::{HashMap, HashSet};

use super::parallel::map_in_parallel;
use super::{Module, Program};

/// Starting a thread takes as long as looking at a dozen files, or as parsing a small part of one.
const LOOKS_PER_THREAD: usize = 200;
const PARSES_PER_THREAD: usize = 2;

impl Program<'_> {
    /// The workspace's files and all modules that they import, however indirectly.
    ///
    /// The imports bring in the library, and the modules behind a link or in an ignored folder.
    pub(crate) fn all_modules(&self) -> &[Module] {
        self.workspace.get_or_init(|| {
            let modules = self.reachable_from(self.read_workspace());
            self.store.forget_deleted(&modules, self.files);
            modules
        })
    }

    fn read_workspace(&self) -> Vec<Module> {
        let (files, store, paths) = (self.files, self.store, self.files.workspace_files());
        let found = map_in_parallel(&paths, LOOKS_PER_THREAD, |path| files.find(path).map(|it| (store.get(&it), it)));

        let changed: Vec<_> = found.iter().flatten().filter(|(module, _)| module.is_none()).collect();
        let done = AtomicUsize::new(0);
        map_in_parallel(&changed, PARSES_PER_THREAD, |(_, version)| {
            store.get_or_read(version, files);
            files.report_progress(done.fetch_add(1, Ordering::Relaxed) + 1, changed.len());
        });

        let mut modules = Vec::with_capacity(paths.len());
        let mut known = self.modules_by_path.borrow_mut();
        known.reserve(paths.len());
        for (path, found) in paths.into_iter().zip(found) {
            let Some((stored, version)) = found else {
                modules.push(Module::unreadable(path, "it cannot be opened".into()));
                continue;
            };
            let current = stored.unwrap_or_else(|| store.get_or_read(&version, files));
            let module = known.entry(version.real_path.into()).or_insert(current);
            modules.push(self.current_version(module.clone()));
        }
        modules
    }

    /// Some modules, and then all that they import, however indirectly. Each comes once.
    pub(crate) fn reachable_from(&self, mut modules: Vec<Module>) -> Vec<Module> {
        let mut seen = HashSet::default();
        modules.retain(|module| seen.insert(module.clone()));
        let mut done = 0;
        while let Some(importer) = modules.get(done) {
            for imported in self.imports_of(importer).iter().flat_map(|import| import.modules.iter()) {
                if seen.insert(imported.clone()) {
                    modules.push(imported.clone());
                }
            }
            done += 1;
        }
        modules
    }

    /// A module, and all that an import of it brings into sight.
    pub(crate) fn passed_on_by(&self, module: &Module) -> Vec<Module> {
        let (mut modules, mut seen, mut done) = (vec![module.clone()], HashSet::from_iter([module.clone()]), 0);
        while let Some(exporter) = modules.get(done) {
            for import in self.imports_of(exporter).iter().filter(|import| import.is_public()) {
                modules.extend(import.modules.iter().filter(|&it| seen.insert(it.clone())).cloned());
            }
            done += 1;
        }
        modules
    }

    /// A module, and then each one that sees what it exports.
    pub(crate) fn modules_that_see(&self, home: &Module) -> Vec<Module> {
        let mut public_importers = HashMap::<Module, Vec<&Module>>::default();
        for importer in self.all_modules().iter().filter(|it| it.summary().imports.iter().any(|line| line.is_public)) {
            for import in self.imports_of(importer).iter().filter(|import| import.is_public()) {
                import.modules.iter().for_each(|it| public_importers.entry(it.clone()).or_default().push(importer));
            }
        }
        let (mut exporters, mut pending) = (HashSet::from_iter([home]), vec![home]);
        while let Some(exporter) = pending.pop() {
            pending.extend(public_importers.get(exporter).into_iter().flatten().filter(|&&it| exporters.insert(it)));
        }
        let imports_exporter = |module: &Module| {
            self.imports_of(module).iter().flat_map(|it| it.modules.iter()).any(|it| exporters.contains(it))
        };
        let others = self.all_modules().iter().filter(|&module| module != home && imports_exporter(module));
        [home].into_iter().chain(others).cloned().collect()
    }

    /// The modules that can name a declaration of a module, which comes first.
    pub(crate) fn possible_users(&self, home: &Module, is_exported: bool) -> Vec<Module> {
        let others = if is_exported { self.all_modules() } else { &[] };
        [home].into_iter().chain(others.iter().filter(|&other| other != home)).cloned().collect()
    }
}
