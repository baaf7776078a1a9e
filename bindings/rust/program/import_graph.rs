//! Which file imports which, as numbers, so that looking for a circle from each of thousands of files stays cheap.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use foldhash::HashMap;

#[derive(Debug, Default)]
pub(super) struct ImportGraph {
    index_by_path: HashMap<PathBuf, usize>,
    /// For each file, the index of each file that it imports, and the name by which it does so.
    imports: Vec<Vec<(usize, Box<str>)>>,
}

impl ImportGraph {
    pub fn has(&self, path: &Path) -> bool {
        self.index_by_path.contains_key(path)
    }

    /// Whatever those files import must be added too, before the graph is asked again.
    pub fn set_imports(&mut self, importer: &Path, imports: Vec<(PathBuf, Box<str>)>) {
        let imports = imports.into_iter().map(|(path, name)| (self.index_of(&path), name)).collect();
        let importer = self.index_of(importer);
        self.imports[importer] = imports;
    }

    fn index_of(&mut self, path: &Path) -> usize {
        let index = *self.index_by_path.entry(path.into()).or_insert(self.imports.len());
        self.imports.resize_with(self.imports.len().max(index + 1), Vec::new);
        index
    }

    /// For each import of a file that leads back to it, its name and those of the further imports on the shortest way.
    ///
    /// Where several imports share the way back, only the first is given.
    pub fn circles_through(&self, path: &Path) -> Vec<Vec<Box<str>>> {
        let Some(&start) = self.index_by_path.get(path) else { return Vec::new() };
        // For each file that has been reached, its importer and the name in that.
        let mut reached_by = vec![None::<(usize, &Box<str>)>; self.imports.len()];
        let (mut circles, mut pending) = (Vec::<Vec<Box<str>>>::new(), VecDeque::from([start]));
        while let Some(importer) = pending.pop_front() {
            for (imported, name) in &self.imports[importer] {
                if *imported == start {
                    let backwards = std::iter::successors(Some((importer, name)), |&(file, _)| reached_by[file]);
                    let names: Vec<_> = backwards.map(|(_, name)| name).collect();
                    if circles.iter().all(|circle| circle.first() != names.last().copied()) {
                        circles.push(names.into_iter().rev().cloned().collect());
                    }
                } else if reached_by[*imported].is_none() {
                    reached_by[*imported] = Some((importer, name));
                    pending.push_back(*imported);
                }
            }
        }
        circles
    }
}
