//! The thread that reads the workspace for completion, so that no request waits for that.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};

use gen_lsp_types::Uri;

use super::files::EditorFiles;
use super::settings::Settings;
use super::shared::Shared;
use super::snapshot::Snapshot;

/// The state of the editor when a survey was asked for.
pub struct SurveyJob {
    pub settings: Arc<Settings>,
    pub open: Vec<Arc<Snapshot>>,
    pub folders: Vec<PathBuf>,
    pub file: Uri,
}

pub struct Surveyor {
    jobs: Sender<SurveyJob>,
    /// That of the lists of files, when the latest survey was asked for.
    epoch: Option<u64>,
}

impl Surveyor {
    pub fn start(shared: Arc<Shared>) -> Self {
        let (jobs, queue) = mpsc::channel::<SurveyJob>();
        super::spawn("survey", move || {
            while let Ok(first) = queue.recv() {
                let job = queue.try_iter().last().unwrap_or(first);
                let files = EditorFiles::new(&job.open, &job.folders, [&job.file], None)
                    .with_listings_of(shared.listing_epoch());
                // In a pool of its own it takes one processor, and leaves the others to the typing.
                let survey = || shared.assistant.survey(&shared.program(&files, &job.settings));
                _ = rayon::ThreadPoolBuilder::new()
                    .num_threads(1)
                    .stack_size(super::STACK_BYTES)
                    .build()
                    .map(|it| it.install(survey));
            }
        });
        Self { jobs, epoch: None }
    }

    /// Asks for a survey, unless the files cannot have changed since the last.
    pub fn refresh(&mut self, epoch: u64, job: impl FnOnce() -> SurveyJob) {
        if self.epoch.replace(epoch) != Some(epoch) {
            _ = self.jobs.send(job());
        }
    }
}
