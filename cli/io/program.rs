//! The program around a command's inputs: its folders, and Koka's library.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use rayon::prelude::*;
use tree_sitter_koka::program::{self, Folders, ModuleStore, Program};

use super::output::complain;
use super::shared_files::SharedFiles;

pub struct InputProgram {
    pub files: SharedFiles,
    pub folders: Folders,
    pub store: ModuleStore,
}

impl InputProgram {
    /// The arguments are the files and folders that the command was given. The user is told of the loss if there is no library.
    pub fn new(
        arguments: &[PathBuf],
        library: Option<&Path>,
        include: &[PathBuf],
        rewrites: bool,
        loss: &str,
    ) -> Result<Self> {
        let included = include.iter().map(|it| ("--include", it.as_path()));
        for (option, folder) in included.chain(library.map(|it| ("--library", it))) {
            ensure!(folder.is_dir(), "{option} names {}, which is not a folder", folder.display());
        }
        let files = SharedFiles::new(arguments);
        let mut folders = Folders::default();
        folders.workspace = files.workspace.clone();
        folders.include = include.iter().cloned().chain(program::included_by_environment()).collect();
        folders.library = find_library(library, loss);
        let store = if rewrites { ModuleStore::default() } else { ModuleStore::for_unchanging_files() };
        Ok(Self { files, folders, store })
    }

    /// Every file imports all of it. Left to the first input, it would be read on one core while the others wait.
    pub fn read_core_library(&self) {
        let Some(library) = &self.folders.library else { return };
        let mut paths = vec![library.join("std/core.kk")];
        paths.extend(library.join("std/core").read_dir().into_iter().flatten().flatten().map(|entry| entry.path()));
        paths.retain(|path| path.extension().is_some_and(|it| it == "kk"));
        paths.par_iter().with_max_len(1).for_each(|path| _ = self.program().module(path));
    }

    pub fn program(&self) -> Program<'_> {
        Program::new(&self.files, &self.folders, &self.store)
    }
}

fn find_library(named: Option<&Path>, loss: &str) -> Option<PathBuf> {
    let cause = match named.map(Path::to_owned).map_or_else(program::installed_library, Ok) {
        Ok(folder) if folder.join("std/core.kk").is_file() => return Some(folder),
        Ok(folder) => format!("{} has no std/core.kk", folder.display()),
        Err(cause) => cause.to_string(),
    };
    complain(&format!(
        "Koka's library was not found, since {cause}. {loss} until --library names the folder that has std/core.kk."
    ));
    None
}
