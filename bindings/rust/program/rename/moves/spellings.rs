//! Chooses the names by which modules are imported after a move.
//!
//! The compiler takes each name for a module of its own. So all imports that share a name get the same new one, and no
//! two files get one name.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use foldhash::{HashMap, HashSet};

use super::IsModuleName;
use super::moved_files::MovedFiles;
use crate::program::rename::qualifiers::is_short_for;
use crate::program::rename::{RefusedRename, RenameError, RenamePlan};
use crate::program::sight::Sight;
use crate::program::summary::TextRange;
use crate::program::{FileSystem, Module, Program};
use crate::text::literate::is_literate;

/// A module that gets other names.
pub(super) struct NewNames {
    pub module: Module,
    /// Each old name and its new one: those of its imports, and last the one that it has in its own text.
    pairs: Vec<(String, String)>,
}

impl NewNames {
    pub fn old_names(&self) -> Vec<&str> {
        self.pairs.iter().filter(|(old, new)| old != new).map(|(old, _)| old.as_str()).collect()
    }

    pub fn old_last_part(&self) -> &str {
        endings(&self.pairs[0].0).next().unwrap_or_default()
    }

    pub fn as_seen_in(&self, sight: &Sight<'_>) -> (&str, &str) {
        let imported = sight.modules[1..].iter().filter(|seen| seen.module == self.module);
        let names: Vec<_> = imported.filter_map(|seen| seen.names().next()).collect();
        let (old, new) = self.pairs.iter().find(|(old, _)| names.contains(&old.as_str())).unwrap_or(&self.pairs[0]);
        (old, new)
    }
}

/// The imports of one module by one name.
struct ImportGroup {
    module: Module,
    name: String,
    lines: Vec<(Module, TextRange)>,
}

/// The last parts of a name, from the fewest.
pub(super) fn endings(name: &str) -> impl Iterator<Item = &str> {
    name.rmatch_indices('/').map(|(slash, _)| &name[slash + 1..]).chain([name])
}

/// Adds the edits of the imports and of the `module` lines to a plan.
pub(super) fn choose(
    program: &Program<'_>,
    own: &[Module],
    files: &MovedFiles<'_>,
    is_name: IsModuleName,
    plan: &mut RenamePlan,
) -> Result<Vec<NewNames>, RefusedRename> {
    let groups = import_groups(program, own);
    let mut chooser = Chooser::new(program, files, own, &groups, is_name);
    let mut pairs = HashMap::<&Module, Vec<_>>::default();
    for group in groups.iter().filter(|it| !program.is_in_library(&it.module)) {
        let name = chooser.name_for(group)?;
        if name != group.name {
            group.lines.iter().for_each(|(importer, line)| plan.replace(importer, line.bytes(), &name));
        }
        pairs.entry(&group.module).or_default().push((group.name.clone(), name));
    }
    let mut renamed = Vec::new();
    for module in own {
        let mut pairs = pairs.remove(module).unwrap_or_default();
        if files.moves(module.path()) || pairs.iter().any(|(old, new)| old != new) {
            pairs.extend(chooser.own_name(module, &pairs, plan)?);
        }
        if pairs.iter().any(|(old, new)| old != new) {
            renamed.push(NewNames { module: module.clone(), pairs });
        }
    }
    Ok(renamed)
}

fn import_groups(program: &Program<'_>, importers: &[Module]) -> Vec<ImportGroup> {
    let mut groups = BTreeMap::new();
    for importer in importers {
        for import in program.imports_of(importer).iter() {
            let (Some(line), [module], name) = (import.line, &import.modules[..], import.name(importer)) else {
                continue;
            };
            let empty = || ImportGroup { module: module.clone(), name: name.into(), lines: Vec::new() };
            groups
                .entry((module.path().to_owned(), name.to_owned()))
                .or_insert_with(empty)
                .lines
                .push((importer.clone(), line.name));
        }
    }
    groups.into_values().collect()
}

/// A path without its ending and with slashes, unless it is no Koka file's.
fn as_name(path: &Path) -> Option<String> {
    let path = path.to_str()?;
    Some(path.strip_suffix(".kk").or_else(|| path.strip_suffix(".kk.md"))?.replace('\\', "/"))
}

/// The folder from which a name leads to a file.
fn root_of<'p>(path: &'p Path, name: &str) -> Option<&'p Path> {
    path.ancestors().nth(name.split('/').count()).filter(|_| as_name(path).is_some_and(|it| is_short_for(name, &it)))
}

/// The name that a file has if the compiler is started on it, in the innermost folder of the workspace.
fn starting_name(program: &Program<'_>, file: &Path) -> Option<String> {
    let relative = program.folders().workspace.iter().filter_map(|folder| file.strip_prefix(folder).ok());
    as_name(relative.min_by_key(|it| it.as_os_str().len())?)
}

struct Chooser<'c> {
    program: &'c Program<'c>,
    files: &'c MovedFiles<'c>,
    is_name: IsModuleName,
    /// The folders that no setting names, but that the imports show the compiler to search.
    implied_roots: HashSet<PathBuf>,
    /// The file that has each name, in lower case.
    owners: HashMap<String, PathBuf>,
}

impl<'c> Chooser<'c> {
    fn new(
        program: &'c Program<'c>,
        files: &'c MovedFiles<'c>,
        own: &[Module],
        groups: &[ImportGroup],
        is_name: IsModuleName,
    ) -> Self {
        let (mut implied_roots, mut owners) = (HashSet::default(), HashMap::default());
        for module in own.iter().filter(|it| !files.moves(it.path())) {
            owners.extend(
                starting_name(program, module.path()).map(|name| (name.to_ascii_lowercase(), module.path().to_owned())),
            );
        }
        for ImportGroup { module, name, lines } in groups {
            owners.insert(name.to_ascii_lowercase(), module.path().to_owned());
            let is_implied = |root: &&Path| {
                lines.iter().any(|(importer, _)| !program.named_folders(importer.path()).iter().any(|it| it == root))
            };
            implied_roots.extend(root_of(module.path(), name).filter(is_implied).map(|root| files.new_path(root)));
        }
        Self { program, files, is_name, implied_roots, owners }
    }

    fn name_for(&mut self, group: &ImportGroup) -> Result<String, RefusedRename> {
        let (old, new) = (group.module.path(), self.files.new_path(group.module.path()));
        let importers: Vec<_> = group.lines.iter().map(|(importer, _)| importer.path()).collect();
        if old == new && !importers.iter().any(|it| self.files.moves(it)) {
            return Ok(group.name.clone());
        }
        let out_of_reach = || RenameError::OutOfReach(new.clone()).in_file(&group.lines[0].0);
        // Koka 3.1.3 does not find a literate file by an import.
        if is_literate(&new) && !is_literate(old) {
            return Err(out_of_reach());
        }
        let (whole, old_root) = (as_name(&new).ok_or_else(out_of_reach)?, root_of(old, &group.name));
        let leads_there = |name: &&str| importers.iter().all(|it| self.leads(&self.files.new_path(it), name, &new));
        let is_free = |name: &&str| *name == group.name || self.is_free(name, old);
        let mut names: Vec<_> = endings(&whole).filter(|it| !it.starts_with('/')).filter(leads_there).collect();
        names.sort_by_key(|name| (*name != group.name, root_of(&new, name) != old_root));
        let Some(&best) = names.first() else { return Err(out_of_reach()) };
        let fault = if is_free(&best) { RenameError::InvalidModuleName } else { RenameError::TakenModuleName };
        let name = names.into_iter().filter(is_free).find(|it| (self.is_name)(it)).ok_or_else(|| fault(best.into()))?;
        // No other group of imports may get it, not even one of the same file.
        self.owners.insert(name.to_ascii_lowercase(), new.clone());
        Ok(name.into())
    }

    /// Whether no file but one has a name, in the program or in Koka's library.
    fn is_free(&self, name: &str, file: &Path) -> bool {
        let mut library = self.program.folders().library.iter();
        self.owners.get(&name.to_ascii_lowercase()).is_none_or(|owner| owner == file)
            && library.all(|folder| self.program.module_below(folder, name).is_none())
    }

    /// Whether the compiler will find a file by a name. That one file of the workspace ends so is not enough.
    fn leads(&self, importer: &Path, name: &str, file: &Path) -> bool {
        let in_folder = |folder: &PathBuf| {
            [".kk", ".kk.md"].iter().find_map(|end| self.files.find(&folder.join(format!("{name}{end}"))))
        };
        match self.program.named_folders(importer).iter().find_map(in_folder) {
            Some(found) => found.real_path == file,
            None => root_of(file, name).is_some_and(|root| self.implied_roots.contains(root)),
        }
    }

    /// Edits the `module` line, which must end each name of the module. It gives the old and the new name in its own text.
    fn own_name(
        &self,
        module: &Module,
        imported: &[(String, String)],
        plan: &mut RenamePlan,
    ) -> Result<Option<(String, String)>, RefusedRename> {
        let (old_path, new_path) = (module.path(), self.files.new_path(module.path()));
        let (Some(old_whole), Some(new_whole)) = (as_name(old_path), as_name(&new_path)) else { return Ok(None) };
        let as_started = starting_name(self.program, &new_path).filter(|_| imported.is_empty());
        if let Some(name) = as_started.filter(|name| !self.is_free(name, old_path)) {
            return Err(RenameError::TakenModuleName(name).into());
        }
        let last_part = |whole: &str| endings(whole).next().unwrap_or_default().to_owned();
        let Some((line, declared)) = module.summary().module_name.zip(module.declared_name()) else {
            let (old, new) = (last_part(&old_whole), last_part(&new_whole));
            // The compiler makes such a module's name from that of its file, and takes a `_` there for a slash.
            if old != new && new.contains('_') {
                return Err(RenameError::NeedsModuleLine(new).in_file(module));
            }
            return Ok(Some((old, new)));
        };
        // It may have been edited for this move already.
        let Some(old_root) = root_of(old_path, declared) else { return Ok(None) };
        let parts = declared.split('/').count();
        let name = match imported.iter().min_by_key(|(_, new)| new.len()) {
            Some((old, new)) if old == declared && self.files.moves(old_path) => new,
            Some((_, new)) => endings(new).take(parts).last().unwrap_or(new),
            None => {
                let root = self.files.new_path(old_root);
                let is_from_root =
                    |name: &&str| root_of(&new_path, name).is_some_and(|it| it == root || it == old_root);
                let from_root = endings(&new_whole).find(is_from_root).filter(|it| parts > 1 && (self.is_name)(it));
                from_root.or_else(|| endings(&new_whole).next()).unwrap_or_default()
            }
        };
        if name != declared {
            if !(self.is_name)(name) {
                return Err(RenameError::InvalidModuleName(name.into()).into());
            }
            plan.replace(module, line.bytes(), name);
        }
        Ok(Some((declared.into(), name.into())))
    }
}
