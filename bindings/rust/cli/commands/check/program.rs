//! What `check --names` knows of the program around its inputs.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Args;
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Finding, Fixed, Mode, NameChecker};
use tree_sitter_koka::program::{self, DiskFiles, FileSystem, FileVersion, Folders, ModuleStore, Program};

use crate::io::input::Input;
use crate::io::output::complain;
use crate::io::search;

#[derive(Args)]
pub struct NameOptions {
    /// Also find mistakes in names, by reading the imported modules and Koka's library
    #[arg(long, group = "of_names")]
    names: bool,
    /// As --names, and also warn of unused locals, imports and declarations
    #[arg(long, group = "of_names")]
    unused: bool,
    /// With --names: the folder that has std/core.kk [default: what `koka --version` tells]
    #[arg(long, value_name = "FOLDER", requires = "of_names")]
    library: Option<PathBuf>,
    /// With --names: one more folder in which modules are looked for, as with the compiler's -i
    #[arg(long, value_name = "FOLDER", requires = "of_names")]
    include: Vec<PathBuf>,
}

pub struct CheckedProgram {
    disk: DiskFiles,
    folders: Folders,
    store: ModuleStore,
    checker: NameChecker,
}

impl CheckedProgram {
    /// `None` if the options do not ask for names. The arguments are the files and folders that are checked.
    pub fn new(options: &NameOptions, arguments: &[PathBuf]) -> Result<Option<Self>> {
        if !options.names && !options.unused {
            return Ok(None);
        }
        for (option, folder) in
            options.include.iter().map(|it| ("--include", it)).chain(options.library.iter().map(|it| ("--library", it)))
        {
            ensure!(folder.is_dir(), "{option} names {}, which is not a folder", folder.display());
        }
        let disk = DiskFiles::default();
        let mut folders = Folders::default();
        folders.workspace = workspace(&disk, arguments);
        folders.include = options.include.iter().cloned().chain(program::included_by_environment()).collect();
        folders.library = library(options);
        let checker = if options.unused { NameChecker::with_unused() } else { NameChecker::default() };
        Ok(Some(Self { disk, folders, store: ModuleStore::default(), checker }))
    }

    pub fn check(&self, input: &Input, document: &Document, mode: Mode) -> Vec<Finding> {
        self.checker.check(&Program::new(self, &self.folders, &self.store), path_of(input), document, mode)
    }

    pub fn fix(&self, input: &Input, document: &Document) -> Fixed {
        self.checker.fix(&Program::new(self, &self.folders, &self.store), path_of(input), document)
    }
}

/// Standard input without a name is taken for a file in the current folder.
fn path_of(input: &Input) -> &Path {
    input.path().unwrap_or(Path::new("<stdin>"))
}

/// The current folder. A user may also start the compiler in a folder that is checked, or in its repository.
fn workspace(disk: &DiskFiles, arguments: &[PathBuf]) -> Vec<PathBuf> {
    let current = disk.real_folder(Path::new("."));
    let mut starts: Vec<_> =
        arguments.iter().map(|it| disk.real_folder(if it.is_dir() { it } else { it.parent().unwrap_or(it) })).collect();
    starts.dedup();
    let mut folders = vec![current.clone()];
    let named =
        arguments.iter().filter(|it| it.is_dir()).map(|it| disk.real_folder(it)).filter(|it| !it.starts_with(&current));
    for folder in starts.iter().filter_map(|it| search::repository_of(it)).map(Path::to_owned).chain(named) {
        if !folders.contains(&folder) {
            folders.push(folder);
        }
    }
    folders
}

fn library(options: &NameOptions) -> Option<PathBuf> {
    let cause = match options.library.clone().map_or_else(program::installed_library, Ok) {
        Ok(folder) if folder.join("std/core.kk").is_file() => return Some(folder),
        Ok(folder) => format!("{} has no std/core.kk", folder.display()),
        Err(cause) => cause.to_string(),
    };
    complain(&format!(
        "Koka's library was not found, since {cause}. Unknown names are not reported until --library names the folder that has std/core.kk."
    ));
    None
}

impl FileSystem for CheckedProgram {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        self.disk.find(path)
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        self.disk.read(real_path)
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        let folders = &self.folders.workspace;
        let outermost = folders.iter().filter(|&it| {
            !folders.iter().any(|outer| outer != it && it.starts_with(outer) && !search::holds_everything(outer))
        });
        outermost.flat_map(|folder| search::workspace_files(folder)).collect()
    }

    fn files_below(&self, folder: &Path) -> Vec<PathBuf> {
        search::workspace_files(folder)
    }

    fn real_folder(&self, folder: &Path) -> PathBuf {
        self.disk.real_folder(folder)
    }
}
