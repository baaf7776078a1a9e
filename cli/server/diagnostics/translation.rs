//! Turns a finding into the protocol's diagnostic.

use gen_lsp_types::{self as lsp, Diagnostic, DiagnosticSeverity, DiagnosticTag};
use tree_sitter_koka::check::{Code, Finding, Related, Severity};
use tree_sitter_koka::position::ProtocolLines;

use crate::server::option_names;
use crate::server::settings::Settings;
use crate::server::snapshot::{Snapshot, range_in, uri_of};

pub fn diagnostic(finding: &Finding, snapshot: &Snapshot, settings: &Settings) -> Diagnostic {
    let related =
        finding.related.as_ref().filter(|_| settings.supports("/textDocument/publishDiagnostics/relatedInformation"));
    let related =
        related.map(|it| lsp::DiagnosticRelatedInformation::new(locate(it, snapshot, settings), it.message.clone()));
    let (severity, tag) = match finding.severity {
        _ if finding.code.is_unused() => (DiagnosticSeverity::Hint, Some(DiagnosticTag::Unnecessary)),
        Severity::Error => (DiagnosticSeverity::Error, None),
        Severity::Warning => (DiagnosticSeverity::Warning, None),
    };
    let tag = tag.or(finding.code.is_deprecated().then_some(DiagnosticTag::Deprecated));
    Diagnostic {
        severity: Some(severity),
        tags: tag.filter(|_| settings.supports("/textDocument/publishDiagnostics/tagSupport")).map(|it| vec![it]),
        related_information: related.map(|it| vec![it]),
        ..warning(snapshot.range(&finding.range.bytes), finding.code.name(), message(finding))
    }
}

/// An editor has no command line.
fn message(finding: &Finding) -> String {
    match finding.code {
        Code::UnknownModule => finding.message.replace("`--include`", &option_names::name_of("include")),
        _ => finding.message.clone(),
    }
}

fn locate(related: &Related, snapshot: &Snapshot, settings: &Settings) -> lsp::Location {
    let Some(module) = &related.module else { return snapshot.location(&related.range.bytes) };
    lsp::Location::new(
        uri_of(module.path()),
        range_in(&ProtocolLines::new(module.text(), settings.unit), &related.range.bytes),
    )
}

pub fn warning(range: lsp::Range, code: &str, message: String) -> Diagnostic {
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
