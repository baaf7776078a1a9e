//! What `check --names` knows of the program around its inputs.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use anyhow::Result;
use clap::Args;
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Finding, Fixed, Mode, NameChecker};

use crate::io::input::Input;
use crate::io::output::{complain, counted};
use crate::io::program::InputProgram;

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
    pub inputs: InputProgram,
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
        let loss = "Unknown names are not reported";
        let inputs = InputProgram::new(arguments, options.library.as_deref(), &options.include, rewrites, loss)?;
        let checker = if options.unused { NameChecker::with_unused() } else { NameChecker::default() };
        let checker = if options.types { checker.with_types() } else { checker };
        inputs.read_core_library();
        Ok(Some(Self { inputs, checker, unchecked: Mutex::default() }))
    }

    pub fn check(&self, input: &Input, document: &Document, mode: Mode) -> Vec<Finding> {
        let (findings, unchecked) =
            self.checker.check_and_explain(&self.inputs.program(), input.path_or_stand_in(), document, mode);
        self.inputs.files.finish(input);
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
        self.checker.fix(&self.inputs.program(), input.path_or_stand_in(), document)
    }
}
