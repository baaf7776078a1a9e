//! The thread that checks the open files, and publishes what it finds in their latest versions.

use std::collections::{HashMap, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

use gen_lsp_types::{self as lsp, Diagnostic, DiagnosticSeverity, Uri};
use tree_sitter_koka::check::{Checker, Finding, Severity};

use super::settings::Settings;
use super::snapshot::Snapshot;
use super::transport;

/// A file with its new version and the settings for it, or with none once it is closed.
type Update = (Uri, Option<(Arc<Snapshot>, Arc<Settings>)>);

pub struct Publisher {
    updates: Sender<Update>,
}

impl Publisher {
    pub fn start() -> Self {
        let (updates, received) = mpsc::channel();
        super::spawn("diagnostics", move || publish_all(&received));
        Self { updates }
    }

    pub fn check(&self, snapshot: Arc<Snapshot>, settings: Arc<Settings>) {
        _ = self.updates.send((snapshot.uri.clone(), Some((snapshot, settings))));
    }

    pub fn forget(&self, uri: Uri) {
        _ = self.updates.send((uri, None));
    }
}

fn publish_all(updates: &Receiver<Update>) {
    let (mut pending, mut checkers) = (VecDeque::<Update>::new(), HashMap::new());
    // Takes in the updates that have come, and tells whether one of them outdates a file.
    let is_outdated = |uri: &Uri, pending: &mut VecDeque<Update>| {
        for update in updates.try_iter() {
            pending.retain(|(earlier, _)| *earlier != update.0);
            pending.push_back(update);
        }
        pending.iter().any(|(later, _)| later == uri)
    };
    while let Some((uri, version)) = pending.pop_front().or_else(|| updates.recv().ok()) {
        if is_outdated(&uri, &mut pending) {
            continue;
        }
        let earlier_checker = checkers.remove(&uri);
        let mut diagnostics = Vec::new();
        if let Some((snapshot, settings)) = &version {
            let reusable = earlier_checker.filter(|(mode, _)| *mode == settings.mode);
            let mut checker = reusable.map_or_else(|| Checker::new(settings.mode), |(_, checker)| checker);
            // After a panic, the checker is dropped and the old diagnostics are cleared.
            if let Ok(found) = catch_unwind(AssertUnwindSafe(|| diagnose(snapshot, &mut checker, settings))) {
                diagnostics = found;
                checkers.insert(uri.clone(), (settings.mode, checker));
            }
        }
        if !is_outdated(&uri, &mut pending) {
            let version = version.and_then(|(snapshot, _)| snapshot.version);
            transport::notify::<lsp::PublishDiagnosticsNotification>(lsp::PublishDiagnosticsParams {
                uri,
                version,
                diagnostics,
            });
        }
    }
}

fn diagnose(snapshot: &Snapshot, checker: &mut Checker, settings: &Settings) -> Vec<Diagnostic> {
    let checked = match snapshot.document() {
        Ok(document) => checker.check(document),
        Err(too_large) => return vec![warning(lsp::Range::default(), "too-large", too_large.to_string())],
    };
    let too_deep = checked.too_deep.map(|it| {
        let start = it.range.bytes.start;
        warning(snapshot.range(&(start..start)), "too-deep", it.to_string())
    });
    let shown = checked.findings.iter().filter(|it| settings.shows_errors || it.severity != Severity::Error);
    shown.map(|finding| diagnostic(finding, snapshot, settings)).chain(too_deep).collect()
}

pub fn diagnostic(finding: &Finding, snapshot: &Snapshot, settings: &Settings) -> Diagnostic {
    let related =
        finding.related.as_ref().filter(|_| settings.supports("/textDocument/publishDiagnostics/relatedInformation"));
    let related = related
        .map(|it| lsp::DiagnosticRelatedInformation::new(snapshot.location(&it.range.bytes), it.message.clone()));
    let is_tagged = finding.code.is_deprecated() && settings.supports("/textDocument/publishDiagnostics/tagSupport");
    let is_error = finding.severity == Severity::Error;
    Diagnostic {
        severity: Some(if is_error { DiagnosticSeverity::Error } else { DiagnosticSeverity::Warning }),
        tags: is_tagged.then(|| vec![lsp::DiagnosticTag::Deprecated]),
        related_information: related.map(|it| vec![it]),
        ..warning(snapshot.range(&finding.range.bytes), finding.code.name(), finding.message.clone())
    }
}

fn warning(range: lsp::Range, code: &str, message: String) -> Diagnostic {
    Diagnostic {
        range,
        severity: Some(DiagnosticSeverity::Warning),
        code: Some(lsp::Code::String(code.into())),
        code_description: None,
        source: Some("koka-syntax".into()),
        message: message.into(),
        tags: None,
        related_information: None,
        data: None,
    }
}
