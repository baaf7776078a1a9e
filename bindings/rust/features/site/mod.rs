//! The documentation of a program, as a static site that also works when it is opened from the disk.
//!
//! ```
//! use tree_sitter_koka::Document;
//! use tree_sitter_koka::program::{Folders, MemoryFiles, ModuleStore};
//! use tree_sitter_koka::site::{ProjectSite, SiteOptions};
//!
//! let shapes = Document::parse("// A place.\npub struct point(x : int)\n")?;
//! let (files, store) = (MemoryFiles::new([("/app/shapes.kk", &shapes)]), ModuleStore::default());
//! let folders = Folders::new("/app");
//! let site = ProjectSite::new(&files, &folders, &store, &["/app/shapes.kk".into()], SiteOptions::default());
//!
//! let output = tempfile::tempdir()?;
//! assert_eq!(site.write(output.path(), |_| {})?.documented, 1);
//! assert!(std::fs::read_to_string(output.path().join("modules/shapes.html"))?.contains("<p>A place.</p>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod addresses;
mod anchors;
mod code;
mod comments;
mod declarations;
mod frame;
mod front_page;
mod index;
mod links;
mod meanings;
mod module_page;
mod official;
mod output;
mod signature;
mod snippets;
mod source_page;

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::highlight::{Classes, Highlights, stylesheet};
use crate::program::resolved::ResolvedFile;
use crate::program::{FileSystem, Folders, ModuleStore, Program};
use crate::types::FileTypes;
use addresses::{Addresses, FRONT_PAGE, ModuleAddress, SEARCH_INDEX, SEARCH_SCRIPT, STYLESHEET};
use declarations::DeclarationWriter;
use frame::PageFrame;
use index::IndexedModule;
use links::Linker;
use meanings::NameMeanings;
use output::OutputFolder;
pub use output::SiteError;

/// What can be chosen about a site.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SiteOptions {
    /// The name of the project. The default is that of its folder.
    pub title: Option<String>,
    /// The folder on the web that has the pages which `koka --html` made of Koka's library.
    pub library_url: String,
    /// A page is named after its file's path from the nearest folder that holds all these and all files.
    pub folders: Vec<PathBuf>,
}

impl SiteOptions {
    /// The default of [`library_url`](Self::library_url).
    pub const OFFICIAL_PAGES: &str = "https://koka-lang.github.io/koka/doc/";
}

impl Default for SiteOptions {
    fn default() -> Self {
        Self { title: None, library_url: Self::OFFICIAL_PAGES.into(), folders: Vec::new() }
    }
}

/// How it went for the files of a site. Their paths are as they were given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SiteReport {
    /// The number of modules that have a page.
    pub documented: usize,
    /// Those that are documented only as far as they parse.
    pub with_syntax_errors: Vec<PathBuf>,
    /// Those that have no page, each with the cause.
    pub unreadable: Vec<(PathBuf, String)>,
}

/// The documentation of some files of a program. The same files always give the same bytes.
pub struct ProjectSite<'a> {
    files: &'a dyn FileSystem,
    folders: &'a Folders,
    store: &'a ModuleStore,
    addresses: Addresses,
    title: String,
}

impl<'a> ProjectSite<'a> {
    /// Takes what a [`Program`] does, and the files to document. It reads none of them yet.
    pub fn new(
        files: &'a dyn FileSystem,
        folders: &'a Folders,
        store: &'a ModuleStore,
        paths: &[PathBuf],
        options: SiteOptions,
    ) -> Self {
        let addresses = Addresses::new(files, paths, &options.folders, &options.library_url);
        let of_folder = || addresses.root.file_name().unwrap_or("Koka".as_ref()).to_string_lossy().into_owned();
        Self { files, folders, store, title: options.title.unwrap_or_else(of_folder), addresses }
    }

    /// The number of its files. One that was given twice counts once.
    pub fn module_count(&self) -> usize {
        self.addresses.modules.len()
    }

    /// Writes it into a folder, on several threads. Each file is passed to `tell_done` once it has been dealt with.
    ///
    /// It replaces or removes only what it wrote there before. If anything else is in the way, it writes nothing.
    pub fn write(&self, folder: &Path, tell_done: impl Fn(&Path) + Sync) -> Result<SiteReport, SiteError> {
        let output = OutputFolder::claim(folder, self.addresses.file_names())?;
        let write_module = |program: &mut Program<'_>, address: &ModuleAddress| {
            let outcome = match program.module(&address.given_path) {
                Some(module) => match module.read_error() {
                    None => Ok(program.resolve(&module, |file| self.write_pages(file, address, &output))?),
                    Some(cause) => Err(cause.to_owned()),
                },
                None => Err("it is not a file that can be opened".to_owned()),
            };
            tell_done(&address.given_path);
            Ok(outcome)
        };
        let program = || Program::new(self.files, self.folders, self.store);
        let outcomes = self.addresses.modules.par_iter().map_init(program, write_module);
        let outcomes = outcomes.collect::<Result<Vec<_>, SiteError>>()?;

        let (mut report, mut modules) = (SiteReport::default(), Vec::new());
        for (address, outcome) in self.addresses.modules.iter().zip(outcomes) {
            match outcome {
                Ok(module) => {
                    report.with_syntax_errors.extend(module.has_syntax_error.then(|| address.given_path.clone()));
                    modules.push(module);
                }
                Err(cause) => report.unreadable.push((address.given_path.clone(), cause)),
            }
        }
        report.documented = modules.len();
        modules.sort_by(|a, b| (a.top_folder(), &a.name, &a.page).cmp(&(b.top_folder(), &b.name, &b.page)));
        output.write(FRONT_PAGE, &front_page::render(&PageFrame { project: &self.title, to_root: "" }, &modules))?;
        output.write(SEARCH_INDEX, &index::script(&modules))?;
        output.write(SEARCH_SCRIPT, include_str!("search.js"))?;
        output.write(STYLESHEET, &(include_str!("site.css").to_owned() + &stylesheet(Classes::Captures)))?;
        output.finish()?;
        Ok(report)
    }

    fn write_pages(
        &self,
        file: &ResolvedFile<'_>,
        address: &ModuleAddress,
        output: &OutputFolder,
    ) -> Result<IndexedModule, SiteError> {
        let (linker, types) = (Linker::new(&self.addresses, address, file), FileTypes::new(file));
        let highlights = Highlights::with_scopes(file.document, 0..file.document.text().len(), Some(file.scopes));
        let meanings = NameMeanings::new(file, &types);
        let frame = PageFrame { project: &self.title, to_root: &linker.to_root };
        output.write(&address.source_page(), &source_page::render(&frame, &linker, &meanings, highlights.spans()))?;
        let writer = DeclarationWriter::new(&linker, &types, &meanings, highlights.spans());
        let (page, indexed) = module_page::render(&frame, &linker, writer);
        output.write(&address.page(), &page)?;
        Ok(indexed)
    }
}

impl std::fmt::Debug for ProjectSite<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("ProjectSite").field("title", &self.title).finish_non_exhaustive()
    }
}
