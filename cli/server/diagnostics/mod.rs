//! Checks the open files, and publishes what is found in their latest versions.
//!
//! One thread checks the syntax and publishes. Another checks the names, which can take longer, and hands its findings
//! to the first. So the findings about the syntax never wait for those about names.

mod names;
mod publishing;
pub mod translation;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};

use gen_lsp_types::Uri;
use tree_sitter_koka::check::{Mode, NameFindings};

use super::settings::Settings;
use super::shared::Shared;
use super::snapshot::Snapshot;

/// A version of an open file, and all else that its findings depend on in the editor.
pub struct OpenVersion {
    pub snapshot: Arc<Snapshot>,
    pub settings: Arc<Settings>,
    pub folders: Vec<PathBuf>,
    pub mode: Mode,
    /// Whether the project's settings leave the file out.
    pub is_excluded: bool,
}

impl OpenVersion {
    pub fn new(snapshot: Arc<Snapshot>, settings: Arc<Settings>, folders: Vec<PathBuf>, shared: &Shared) -> Self {
        let (project, is_excluded) = shared.project(&snapshot.uri);
        Self { mode: settings.mode(&project), is_excluded, snapshot, settings, folders }
    }

    /// The same with the project's settings as they are now, if that makes a difference.
    fn with_new_project(&self, shared: &Shared) -> Option<Self> {
        let new = Self::new(Arc::clone(&self.snapshot), Arc::clone(&self.settings), self.folders.clone(), shared);
        Some(new).filter(|new| (new.mode, new.is_excluded) != (self.mode, self.is_excluded))
    }

    fn checks_names(&self) -> bool {
        !self.is_excluded && self.settings.checks_names(&self.snapshot)
    }
}

/// What a thread that checks is told.
enum FileEvent {
    Changed(Arc<OpenVersion>),
    /// The project's settings have changed. It counts only if the old version is still the latest.
    Replaced {
        old: Arc<OpenVersion>,
        new: Arc<OpenVersion>,
    },
    Closed(Uri),
    NamesChecked(Arc<OpenVersion>, Box<NameFindings>),
}

pub struct Publisher {
    threads: [Sender<FileEvent>; 2],
}

impl Publisher {
    pub fn start(shared: Arc<Shared>) -> Self {
        let ((to_syntax, for_syntax), (to_names, for_names)) = (mpsc::channel(), mpsc::channel());
        let results = to_syntax.clone();
        super::spawn("diagnostics", move || publishing::run(&for_syntax));
        super::spawn("names", move || names::run(&for_names, &results, &shared));
        Self { threads: [to_syntax, to_names] }
    }

    pub fn check(&self, version: OpenVersion) {
        let version = Arc::new(version);
        for thread in &self.threads {
            _ = thread.send(FileEvent::Changed(Arc::clone(&version)));
        }
    }

    pub fn forget(&self, uri: &Uri) {
        for thread in &self.threads {
            _ = thread.send(FileEvent::Closed(uri.clone()));
        }
    }
}
