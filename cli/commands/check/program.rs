//! What `check --names` knows of the program around its inputs.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use anyhow::{Result, ensure};
use clap::Args;
use rayon::prelude::*;
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Finding, Fixed, Mode, NameChecker};
use tree_sitter_koka::program::{self, Folders, ModuleStore, Program};

use super::files::SharedFiles;
use crate::io::input::Input;
use crate::io::output::{complain, counted};

#[derive(Args)]
pub struct NameOptions {
    /// Also find mistakes in names, by reading the imported modules and Koka's library
    #[arg(long, group = "of_names")]
    names: bool,
    /// As --names, and also find mistakes in the types of values
    #[arg(long, group = "of_names")]
    types: bool,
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
    pub files: SharedFiles,
    folders: Folders,
    store: ModuleStore,
    checker: NameChecker,
    /// For each cause, the files whose unknown names it has kept from being reported.
    unchecked: Mutex<BTreeMap<String, Vec<String>>>,
}

impl CheckedProgram {
    /// `None` if the options do not ask for names. The arguments are the files and folders that are checked.
    pub fn new(options: &NameOptions, arguments: &[PathBuf], rewrites: bool) -> Result<Option<Self>> {
        if !options.names && !options.types && !options.unused {
            return Ok(None);
        }
        for (option, folder) in
            options.include.iter().map(|it| ("--include", it)).chain(options.library.iter().map(|it| ("--library", it)))
        {
            ensure!(folder.is_dir(), "{option} names {}, which is not a folder", folder.display());
        }
        let files = SharedFiles::new(arguments);
        let mut folders = Folders::default();
        folders.workspace = files.workspace.clone();
        folders.include = options.include.iter().cloned().chain(program::included_by_environment()).collect();
        folders.library = library(options);
        let checker = if options.unused { NameChecker::with_unused() } else { NameChecker::default() };
        let checker = if options.types { checker.with_types() } else { checker };
        let store = if rewrites { ModuleStore::default() } else { ModuleStore::for_unchanging_files() };
        let checked = Self { files, folders, store, checker, unchecked: Mutex::default() };
        checked.read_core_library();
        Ok(Some(checked))
    }

    /// Every file imports all of it. Left to the first input, it would be read on one core while the others wait.
    fn read_core_library(&self) {
        let Some(library) = &self.folders.library else { return };
        let mut paths = vec![library.join("std/core.kk")];
        paths.extend(library.join("std/core").read_dir().into_iter().flatten().flatten().map(|entry| entry.path()));
        paths.retain(|path| path.extension().is_some_and(|it| it == "kk"));
        paths.par_iter().with_max_len(1).for_each(|path| _ = self.program().module(path));
    }

    fn program(&self) -> Program<'_> {
        Program::new(&self.files, &self.folders, &self.store)
    }

    pub fn check(&self, input: &Input, document: &Document, mode: Mode) -> Vec<Finding> {
        let (findings, unchecked) =
            self.checker.check_and_explain(&self.program(), input.path_or_stand_in(), document, mode);
        self.files.finish(input);
        if let Some(unchecked) = unchecked {
            let mut causes = self.unchecked.lock().unwrap_or_else(PoisonError::into_inner);
            causes.entry(unchecked.cause).or_default().push(input.shown_name());
        }
        findings
    }

    /// Tells each cause once.
    pub fn tell_what_was_unchecked(&self) {
        for (cause, files) in self.unchecked.lock().unwrap_or_else(PoisonError::into_inner).iter() {
            let first = files.iter().min().map_or("", String::as_str);
            let others = if files.len() > 1 {
                format!(" and {}", counted(files.len() - 1, "other file"))
            } else {
                String::new()
            };
            complain(&format!("unknown names are not reported in {first}{others}, since {cause}"));
        }
    }

    pub fn fix(&self, input: &Input, document: &Document) -> Fixed {
        self.checker.fix(&self.program(), input.path_or_stand_in(), document)
    }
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
