//! The thread that checks the syntax of each open file, and publishes all findings.

use std::collections::{HashMap, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

use gen_lsp_types::{self as lsp, Diagnostic, Uri};
use tree_sitter_koka::check::{Checker, Finding, NameFindings, Severity};
use tree_sitter_koka::edit::difference;

use super::translation::{diagnostic, warning};
use super::{FileEvent, OpenVersion};
use crate::server::settings::MAX_NAMED_MIB;
use crate::server::snapshot::Snapshot;
use crate::server::transport;

/// After the typing has paused for this long, a file with errors is checked once more from scratch.
const PAUSE: Duration = Duration::from_millis(700);

struct CheckedFile {
    version: Arc<OpenVersion>,
    checker: Option<Checker>,
    /// Whether the checker has found errors with the help of earlier versions, which can make a difference to them.
    needs_fresh_checker: bool,
    /// For this version, once they are known. The diagnostic tells of a limit that the file is past.
    syntax: Option<(Vec<Finding>, Option<Diagnostic>)>,
    names: Option<NameFindings>,
    published: Option<Vec<Diagnostic>>,
    /// The findings about names that were published last, with the text that they are for.
    shown_names: Option<(Arc<Snapshot>, Vec<Finding>)>,
    shown_cause: Option<Diagnostic>,
}

#[derive(Default)]
struct CheckedFiles {
    files: HashMap<Uri, CheckedFile>,
    /// The files whose diagnostics may have changed, each once.
    pending: VecDeque<Uri>,
}

pub(super) fn run(events: &Receiver<FileEvent>) {
    let mut all = CheckedFiles::default();
    loop {
        events.try_iter().for_each(|event| all.take_note(event));
        let Some(uri) = all.pending.front().cloned() else {
            let is_settled = !all.files.values().any(|file| file.needs_fresh_checker);
            match events.recv_timeout(if is_settled { Duration::MAX } else { PAUSE }) {
                Ok(event) => all.take_note(event),
                Err(RecvTimeoutError::Timeout) => all.start_afresh(),
                Err(RecvTimeoutError::Disconnected) => return,
            }
            continue;
        };
        match all.files.get_mut(&uri) {
            // The next round publishes the result, unless a newer version has come by then.
            Some(file) if file.syntax.is_none() => {
                file.check_syntax();
                continue;
            }
            Some(file) => file.publish(),
            None => send(uri, None, Vec::new()),
        }
        all.pending.pop_front();
    }
}

impl CheckedFiles {
    fn start_afresh(&mut self) {
        for (uri, file) in self.files.iter_mut().filter(|(_, file)| file.needs_fresh_checker) {
            (file.checker, file.syntax, file.needs_fresh_checker) = (None, None, false);
            self.pending.push_back(uri.clone());
        }
    }

    fn is_latest(&self, version: &Arc<OpenVersion>) -> bool {
        self.files.get(&version.snapshot.uri).is_some_and(|file| Arc::ptr_eq(&file.version, version))
    }

    fn take_note(&mut self, event: FileEvent) {
        let uri = match event {
            FileEvent::Replaced { old, .. } if !self.is_latest(&old) => return,
            FileEvent::Changed(version) | FileEvent::Replaced { new: version, .. } => {
                let uri = version.snapshot.uri.clone();
                let (mut checker, mut shown_names, mut shown_cause) = (None, None, None);
                if let Some(old) = self.files.remove(&uri) {
                    checker = old.checker.filter(|_| old.version.mode == version.mode);
                    shown_names = old.shown_names.filter(|_| version.checks_names());
                    shown_cause = old.shown_cause.filter(|_| old.version.checks_names());
                }
                let file = CheckedFile {
                    version,
                    checker,
                    needs_fresh_checker: false,
                    syntax: None,
                    names: None,
                    published: None,
                    shown_names,
                    shown_cause,
                };
                self.files.insert(uri.clone(), file);
                uri
            }
            FileEvent::Closed(uri) => {
                self.files.remove(&uri);
                uri
            }
            FileEvent::NamesChecked(version, names) => {
                let uri = &version.snapshot.uri;
                let Some(file) = self.files.get_mut(uri).filter(|file| Arc::ptr_eq(&file.version, &version)) else {
                    return;
                };
                file.names = Some(*names);
                if self.pending.contains(uri) {
                    return;
                }
                uri.clone()
            }
        };
        self.pending.retain(|earlier| *earlier != uri);
        self.pending.push_back(uri);
    }
}

impl CheckedFile {
    fn check_syntax(&mut self) {
        let OpenVersion { snapshot, mode, is_excluded, .. } = &*self.version;
        if *is_excluded {
            self.syntax = Some((Vec::new(), None));
            return;
        }
        let document = match snapshot.document() {
            Ok(document) => document,
            Err(too_large) => {
                self.syntax =
                    Some((Vec::new(), Some(warning(lsp::Range::default(), "too-large", too_large.to_string()))));
                return;
            }
        };
        // After a panic, the checker is dropped and the old diagnostics are cleared.
        let is_reused = self.checker.is_some();
        let mut checker = self.checker.take().unwrap_or_else(|| Checker::new(*mode));
        let Ok(checked) = catch_unwind(AssertUnwindSafe(|| checker.check(document))) else {
            self.syntax = Some((Vec::new(), None));
            return;
        };
        let too_deep = checked.too_deep.map(|it| {
            let start = it.range.bytes.start;
            warning(snapshot.range(&(start..start)), "too-deep", it.to_string())
        });
        self.needs_fresh_checker = is_reused && checked.findings.iter().any(|it| it.severity == Severity::Error);
        (self.checker, self.syntax) = (Some(checker), Some((checked.findings, too_deep)));
    }

    /// Says why unknown names are not reported. Until the names of this version are checked, the last word on that stays.
    fn unchecked_names(&self) -> Option<Diagnostic> {
        let OpenVersion { snapshot, settings, is_excluded, .. } = &*self.version;
        let (bytes, cause) = match &self.names {
            _ if *is_excluded || !settings.shows_name_errors => return None,
            // A file that is too large to parse has its own warning.
            _ if snapshot.document().is_err() => return None,
            _ if !settings.checks_names(snapshot) => (0..0, format!("the file has more than {MAX_NAMED_MIB} MiB")),
            Some(names) => names.unchecked().map(|it| (it.range.bytes.clone(), it.cause.clone()))?,
            None => return self.shown_cause.clone(),
        };
        let message = format!("unknown names are not reported in this file, since {cause}");
        let diagnostic = warning(snapshot.range(&bytes), "names-unchecked", message);
        Some(Diagnostic { severity: Some(lsp::DiagnosticSeverity::Information), ..diagnostic })
    }

    fn publish(&mut self) {
        self.shown_cause = self.unchecked_names();
        let OpenVersion { snapshot, settings, .. } = &*self.version;
        let Some((syntax, limit)) = &self.syntax else { return };
        let names = match (&self.names, self.shown_names.take()) {
            (Some(names), _) => names.beside(syntax),
            (None, Some((old, findings))) => untouched(findings, &old, snapshot),
            (None, None) => Vec::new(),
        };
        let of_syntax = syntax.iter().filter(|it| settings.shows_errors || it.severity != Severity::Error);
        let shows_error = |it: &Finding| {
            if it.code.is_about_types() { settings.shows_type_errors } else { settings.shows_name_errors }
        };
        let of_names = names.iter().filter(|it| shows_error(it) || it.severity != Severity::Error);
        let diagnostics: Vec<_> = of_syntax
            .chain(of_names)
            .map(|it| diagnostic(it, snapshot, settings))
            .chain(limit.clone())
            .chain(self.shown_cause.clone())
            .collect();
        self.shown_names = (!names.is_empty()).then(|| (Arc::clone(snapshot), names));
        if self.published.as_ref() != Some(&diagnostics) {
            send(snapshot.uri.clone(), snapshot.version, diagnostics.clone());
            self.published = Some(diagnostics);
        }
    }
}

/// Until the names of a new version are checked, the old findings outside the change stay. Otherwise they would flicker.
fn untouched(mut findings: Vec<Finding>, old: &Snapshot, new: &Snapshot) -> Vec<Finding> {
    let (removed, added) = difference(old.text(), new.text());
    findings.retain(|it| it.range.bytes.end < removed.start || it.range.bytes.start > removed.end);
    for finding in &mut findings {
        let bytes = &mut finding.range.bytes;
        if bytes.start > removed.end {
            *bytes = bytes.start - removed.end + added.end..bytes.end - removed.end + added.end;
        }
        finding.related = None;
    }
    findings
}

fn send(uri: Uri, version: Option<i32>, diagnostics: Vec<Diagnostic>) {
    transport::notify::<lsp::PublishDiagnosticsNotification>(lsp::PublishDiagnosticsParams {
        uri,
        version,
        diagnostics,
    });
}
