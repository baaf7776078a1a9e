//! The thread that checks the names of each open file, and again when another file that bears on them has changed.

use std::collections::{HashMap, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use gen_lsp_types::Uri;
use tree_sitter_koka::Document;
use tree_sitter_koka::check::NameFindings;
use tree_sitter_koka::program::Program;

use super::{FileEvent, OpenVersion};
use crate::server::files::EditorFiles;
use crate::server::shared::Shared;

/// The other files are looked at once the typing pauses for this long.
const PAUSE_AFTER_CHANGE: Duration = Duration::from_millis(100);
/// Not every editor reports changes on the disk, so that is looked at again this often.
const PAUSE_WHEN_IDLE: Duration = Duration::from_secs(2);

/// In a large workspace the pause is longer, so that looking takes at most one part in so many of the time.
const IDLE_SHARE: u32 = 30;

struct NamedFile {
    version: Arc<OpenVersion>,
    /// The text that was checked last. Its tree is edited, since a full parse would take longer than the check.
    document: Option<Document>,
    findings: Option<NameFindings>,
    /// An edited tree may recover from an error in another way than a fresh one, so a pause is used to parse afresh.
    needs_fresh_tree: bool,
}

struct NamedFiles<'a> {
    shared: &'a Shared,
    files: HashMap<Uri, NamedFile>,
    pending: VecDeque<Uri>,
}

pub(super) fn run(events: &Receiver<FileEvent>, results: &Sender<FileEvent>, shared: &Shared) {
    let mut all = NamedFiles { shared, files: HashMap::new(), pending: VecDeque::new() };
    let (mut pause, mut listed) = (PAUSE_WHEN_IDLE, Instant::now());
    loop {
        match events.recv_timeout(if all.pending.is_empty() { pause } else { Duration::ZERO }) {
            Ok(event) => {
                all.take_note(event);
                pause = PAUSE_AFTER_CHANGE;
            }
            Err(RecvTimeoutError::Disconnected) => return,
            // A panic costs only one version of one file its findings.
            Err(RecvTimeoutError::Timeout) => {
                _ = catch_unwind(AssertUnwindSafe(|| match all.pending.pop_front() {
                    Some(uri) => all.check(&uri).into_iter().for_each(|result| _ = results.send(result)),
                    None => {
                        let start = Instant::now();
                        if listed.elapsed() >= PAUSE_WHEN_IDLE {
                            shared.forget_listings();
                            listed = start;
                        }
                        pause = PAUSE_WHEN_IDLE;
                        all.pending = all.outdated();
                        all.follow_projects(results);
                        pause = (start.elapsed() * IDLE_SHARE).clamp(pause, 5 * PAUSE_WHEN_IDLE);
                    }
                }));
            }
        }
    }
}

impl NamedFiles<'_> {
    fn take_note(&mut self, event: FileEvent) {
        match event {
            FileEvent::Changed(version) => {
                let uri = version.snapshot.uri.clone();
                let document = self.files.remove(&uri).and_then(|old| old.document);
                self.files
                    .insert(uri.clone(), NamedFile { version, document, findings: None, needs_fresh_tree: false });
                self.pending.retain(|earlier| *earlier != uri);
                self.pending.push_front(uri);
            }
            FileEvent::Closed(uri) => _ = self.files.remove(&uri),
            FileEvent::NamesChecked(..) | FileEvent::Replaced { .. } => {}
        }
    }

    fn ask<T>(&self, version: &OpenVersion, question: impl FnOnce(&Program<'_>, &EditorFiles<'_>) -> T) -> T {
        let open = self.files.values().map(|file| &file.version.snapshot);
        let files = EditorFiles::new(open, &version.folders, [&version.snapshot.uri], None);
        let files = files.with_listings_of(self.shared.listing_epoch());
        question(&self.shared.program(&files, &version.settings), &files)
    }

    fn check(&mut self, uri: &Uri) -> Option<FileEvent> {
        let file = self.files.get_mut(uri)?;
        let (version, earlier) = (Arc::clone(&file.version), file.document.take().filter(|_| !file.needs_fresh_tree));
        let new = version.snapshot.document().ok().filter(|_| version.checks_names())?;
        let edited = earlier
            .filter(|old| old.is_literate() == new.is_literate())
            .and_then(|mut old| old.edit_into(new.text()).ok().map(|_| old));
        let needs_fresh_tree = edited.as_ref().is_some_and(|it| it.root().has_error());
        let document = edited.unwrap_or_else(|| new.clone());
        let checker = self.shared.name_checker(&version.settings);
        let findings =
            self.ask(&version, |program, files| checker.check_names(program, &files.real_path(uri), &document));

        let file = self.files.get_mut(uri)?;
        (file.document, file.findings) = (Some(document), Some(findings.clone()));
        file.needs_fresh_tree = needs_fresh_tree;
        Some(FileEvent::NamesChecked(Arc::clone(&version), Box::new(findings.in_mode(version.mode))))
    }

    fn follow_projects(&mut self, results: &Sender<FileEvent>) {
        let versions = self.files.values().map(|file| Arc::clone(&file.version)).collect::<Vec<_>>();
        for old in versions {
            let Some(new) = old.with_new_project(self.shared).map(Arc::new) else { continue };
            self.take_note(FileEvent::Changed(Arc::clone(&new)));
            _ = results.send(FileEvent::Replaced { old, new });
        }
    }

    /// The files whose findings depend on another that has changed, come or gone since, and those that need a fresh tree.
    fn outdated(&self) -> VecDeque<Uri> {
        let is_outdated = |file: &NamedFile| {
            file.findings
                .as_ref()
                .is_some_and(|findings| !self.ask(&file.version, |program, _| findings.is_current(program)))
        };
        self.files
            .iter()
            .filter(|(_, file)| file.needs_fresh_tree || is_outdated(file))
            .map(|(uri, _)| uri.clone())
            .collect()
    }
}
