//! The modules of the workspace, and which of them depend on a given one.

use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::listing::FileList;
use super::{FileVersion, Module, Program};

/// Handing work to another thread takes as long as looking at a dozen files, or as parsing a small part of one.
const LOOKS_PER_JOB: usize = 200;
pub(crate) const PARSES_PER_JOB: usize = 2;

/// Some items, for rayon to hand out in jobs of at least some length.
///
/// A thread of rayon's own does them all itself. While it waited for others it would take up one of its caller's
/// further jobs, which could in turn wait for this one.
pub(crate) fn in_jobs<T: Sync>(items: &[T], least: usize) -> impl IndexedParallelIterator<Item = &T> {
    items.par_iter().with_min_len(if rayon::current_thread_index().is_some() { usize::MAX } else { least })
}

impl Program<'_> {
    /// Stands for the list of a folder's files, or of the workspace's, so that a cache can keep what is made from that.
    pub(super) fn listing_version(&self, folder: Option<&Path>) -> FileVersion {
        static UNIQUE: AtomicU64 = AtomicU64::new(u64::MAX);
        let own = || self.files.listing_stamp().unwrap_or_else(|| UNIQUE.fetch_sub(1, Ordering::Relaxed));
        FileVersion { real_path: folder.unwrap_or(Path::new("")).into(), stamp: *self.listing_stamp.get_or_init(own) }
    }

    /// The files in a folder, or else in the workspace.
    pub(crate) fn list(&self, folder: Option<&Path>) -> Arc<FileList> {
        self.store.lists.get_or_make(&self.listing_version(folder), || Arc::new(FileList::new(folder, self.files)))
    }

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
        let (files, store, paths) = (self.files, self.store, &self.list(None).paths);
        let found: Vec<_> =
            in_jobs(paths, LOOKS_PER_JOB).map(|path| files.find(path).map(|it| (store.get(&it), it))).collect();

        let changed: Vec<_> = found.iter().flatten().filter(|(module, _)| module.is_none()).collect();
        let done = AtomicUsize::new(0);
        in_jobs(&changed, PARSES_PER_JOB).filter(|_| !files.is_cancelled()).for_each(|(_, version)| {
            store.get_or_read(version, files);
            files.report_progress(done.fetch_add(1, Ordering::Relaxed) + 1, changed.len());
        });

        if files.is_cancelled() {
            return Vec::new();
        }
        let mut modules = Vec::with_capacity(paths.len());
        let mut known = self.modules_by_path.borrow_mut();
        known.reserve(paths.len());
        for (path, found) in paths.iter().zip(found) {
            let Some((stored, version)) = found else {
                modules.push(Module::unreadable(path.clone(), "it cannot be opened".into()));
                continue;
            };
            let current = stored.unwrap_or_else(|| store.get_or_read(&version, files).0);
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

    /// The same for one module. A request asks that again and again about one.
    pub(crate) fn reached_by(&self, module: &Module) -> Rc<[Module]> {
        let known = self.latest_reached.take().filter(|known| known.first() == Some(module));
        let reached = known.unwrap_or_else(|| self.reachable_from(vec![module.clone()]).into());
        self.latest_reached.set(Some(Rc::clone(&reached)));
        reached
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
