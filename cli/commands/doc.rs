//! The `doc` subcommand.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use clap::Args;
use tree_sitter_koka::site::{ProjectSite, SiteOptions};
use tree_sitter_koka::terminal::printable;

use crate::io::batch::Status;
use crate::io::input::{self, Input, Stdin};
use crate::io::output::{complain, counted};
use crate::io::program::InputProgram;
use crate::io::progress::ProgressLine;
use crate::io::project::InputProjects;

#[derive(Args)]
pub struct DocOptions {
    /// Files, or folders to search for *.kk, *.kk.md and *.kk.mdk
    #[arg(default_value = ".")]
    paths: Vec<PathBuf>,
    /// The folder for the site; only files that an earlier run wrote there are replaced
    #[arg(long, short, value_name = "FOLDER")]
    output: PathBuf,
    /// The name of the project [default: that of its folder]
    #[arg(long)]
    title: Option<String>,
    /// The folder that has std/core.kk [default: what `koka --version` tells]
    #[arg(long, value_name = "FOLDER")]
    library: Option<PathBuf>,
    /// The address of the pages of Koka's library
    #[arg(long, value_name = "URL", default_value = SiteOptions::OFFICIAL_PAGES)]
    library_url: String,
    /// One more folder in which modules are looked for, as with the compiler's -i
    #[arg(long, value_name = "FOLDER")]
    include: Vec<PathBuf>,
}

pub fn run(options: &DocOptions) -> Result<Status> {
    let inputs = inputs(&options.paths)?;
    let (rewrites, loss) = (false, "Its names are not linked");
    let program = InputProgram::new(&options.paths, options.library.as_deref(), &options.include, rewrites, loss)?;
    program.files.expect(&inputs);
    program.read_core_library();

    let mut site_options = SiteOptions::default();
    (site_options.title, site_options.library_url) = (options.title.clone(), options.library_url.clone());
    site_options.folders = options.paths.iter().filter(|it| it.is_dir()).cloned().collect();
    let paths: Vec<_> = inputs.iter().map(|input| input.path_or_stand_in().to_owned()).collect();
    let site = ProjectSite::new(&program.files, &program.folders, &program.store, &paths, site_options);
    let progress = ProgressLine::start("Documenting", site.module_count());
    let report = site.write(&options.output, |path| {
        program.files.finish(&Input::File(path.to_owned()));
        progress.advance();
    })?;
    drop(progress);

    for path in report.with_syntax_errors {
        let name = Input::File(path).shown_name();
        complain(&format!(
            "{name}: warning: it is documented as far as it parses; `koka-syntax check` lists its errors"
        ));
    }
    for (path, cause) in &report.unreadable {
        complain(&format!("{}: {}", Input::File(path.clone()).shown_name(), printable(cause)));
    }
    let front_page = Input::File(options.output.join("index.html")).shown_name();
    _ = writeln!(io::stderr(), "{} documented in {front_page}", counted(report.documented, "module"));
    Ok(if report.unreadable.is_empty() { Status::Clean } else { Status::Failure })
}

/// A mistake here stops the command, since it would otherwise remove the pages of the files that it missed.
fn inputs(arguments: &[PathBuf]) -> Result<Vec<Input>> {
    let mut inputs = input::find(arguments, &Stdin { stdin_filename: None });
    InputProjects::new(&mut inputs, arguments).require_no_mistakes()?;
    for input in &inputs {
        match input {
            Input::Stdin(_) => bail!("`doc` needs files or folders, and cannot read standard input"),
            Input::Unlisted(_, error) => bail!("{}: {error}", input.shown_name()),
            Input::File(path) if arguments.contains(path) && !path.exists() => {
                bail!("{}: there is no such file or folder", input.shown_name())
            }
            Input::File(_) => {}
        }
    }
    ensure!(!inputs.is_empty(), "there is no module to document, so nothing was written");
    Ok(inputs)
}
