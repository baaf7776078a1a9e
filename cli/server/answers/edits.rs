//! Fixes and formatting.

use std::ops::Range;

use gen_lsp_types::{self as lsp, CodeAction, CodeActionKind, TextEdit};
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Code, Finding, Fix, check, fix};
use tree_sitter_koka::document::Position;
use tree_sitter_koka::format::edits_in_range;

use super::{Failure, FileEdits, Reply, Scene, Snapshot};
use crate::io::diff;
use crate::server::diagnostics::translation::diagnostic;

pub fn code_actions(scene: &Scene<'_>, params: lsp::CodeActionParams) -> Reply<Vec<CodeAction>> {
    let file = &*scene.file(&params.text_document)?;
    let (project, is_excluded) = scene.shared.project(&file.uri);
    let mode = scene.settings.mode(&project);
    let Some(document) = file.document().ok().filter(|_| scene.settings.supports_code_actions() && !is_excluded) else {
        return Ok(Vec::new());
    };
    let is_wanted = |kind: CodeActionKind| {
        let includes = |only: &CodeActionKind| format!("{kind}.").starts_with(&format!("{only}."));
        params.context.only.as_ref().is_none_or(|kinds| kinds.iter().any(includes))
    };
    let files = scene
        .settings
        .checks_names(file)
        .then(|| scene.files_around([&file.uri]).with_listings_of(scene.shared.listing_epoch()));
    let in_program = files.as_ref().map(|files| {
        (
            scene.shared.name_checker(scene.settings),
            scene.shared.program(files, scene.settings),
            files.real_path(&file.uri),
        )
    });
    let findings = match &in_program {
        Some((checker, program, path)) => checker.check(program, path, document, mode),
        None => check(document, mode),
    };
    let mut actions = Vec::new();
    if is_wanted(CodeActionKind::QuickFix) {
        let asked = file.bytes(params.range);
        for finding in nearest(&findings, &asked, document) {
            let fixes = finding.fix.as_deref().into_iter().chain(&finding.other_fixes);
            actions.extend(fixes.map(|fix| quick_fix(scene, file, Some(finding), fix)));
        }
        let offers = in_program
            .iter()
            .flat_map(|(checker, program, path)| checker.offers(program, path, document, asked.clone()));
        actions.extend(offers.map(|fix| quick_fix(scene, file, None, &fix)));
    }
    if is_wanted(CodeActionKind::SourceFixAll) && findings.iter().any(|it| it.fix.as_ref().is_some_and(|fix| fix.safe))
    {
        let fixed = match &in_program {
            Some((checker, program, path)) => checker.fix(program, path, document).document,
            None => fix(document).document,
        };
        actions.push(source_action(scene, file, ("Apply all safe fixes", CodeActionKind::SourceFixAll), fixed.text()));
    }
    if is_wanted(CodeActionKind::SourceOrganizeImports)
        && findings.iter().any(|it| matches!(it.code, Code::UnusedImport | Code::RepeatedImport))
        && let Some((checker, program, path)) = &in_program
    {
        let organized = checker.organize_imports(program, path, document);
        let name = ("Remove unused and repeated imports", CodeActionKind::SourceOrganizeImports);
        actions.push(source_action(scene, file, name, organized.text()));
    }
    Ok(actions)
}

fn source_action(
    scene: &Scene<'_>,
    file: &Snapshot,
    (title, kind): (&str, CodeActionKind),
    result: &str,
) -> CodeAction {
    let changes = diff::changes(file.text(), result).into_iter();
    let edits = changes.map(|(bytes, text)| TextEdit::new(file.range(&bytes), text.to_owned()));
    let edit = scene.workspace_edit(vec![FileEdits::new(file, edits.collect())]);
    CodeAction { title: title.into(), kind: Some(kind), edit: Some(edit), ..Default::default() }
}

/// The findings on the lines of a range, since a cursor is seldom on the very token. Those that it touches come first.
fn nearest<'a>(findings: &'a [Finding], asked: &Range<usize>, document: &Document) -> Vec<&'a Finding> {
    let Position { line: first, .. } = document.position(asked.start);
    let Position { line: last, .. } = document.position(asked.end.saturating_sub(1).max(asked.start));
    let mut near: Vec<_> =
        findings.iter().filter(|it| it.range.start.line <= last && first <= it.range.end.line).collect();
    near.sort_by_key(|it| it.range.bytes.start > asked.end || it.range.bytes.end < asked.start);
    near
}

fn quick_fix(scene: &Scene<'_>, file: &Snapshot, finding: Option<&Finding>, fix: &Fix) -> CodeAction {
    CodeAction {
        title: fix.message.clone(),
        kind: Some(CodeActionKind::QuickFix),
        diagnostics: finding.map(|it| vec![diagnostic(it, file, scene.settings)]),
        is_preferred: scene.settings.supports("/textDocument/codeAction/isPreferredSupport").then_some(fix.safe),
        edit: Some(scene.workspace_edit(vec![FileEdits::new(file, file.text_edits(&fix.edits))])),
        ..Default::default()
    }
}

pub fn format(scene: &Scene<'_>, params: lsp::DocumentFormattingParams) -> Reply<Vec<TextEdit>> {
    format_bytes(scene, &*scene.file(&params.text_document)?, 0..usize::MAX)
}

pub fn format_range(scene: &Scene<'_>, params: lsp::DocumentRangeFormattingParams) -> Reply<Vec<TextEdit>> {
    let file = &*scene.file(&params.text_document)?;
    format_bytes(scene, file, file.bytes(params.range))
}

fn format_bytes(scene: &Scene<'_>, file: &Snapshot, bytes: Range<usize>) -> Reply<Vec<TextEdit>> {
    let (project, is_excluded) = scene.shared.project(&file.uri);
    if is_excluded {
        return Ok(Vec::new());
    }
    match edits_in_range(file.document()?, bytes, scene.settings.format(&project)) {
        Ok(edits) => Ok(file.text_edits(&edits)),
        Err(error) => Err(Failure::not_formatted(&format!("{}: {error}", error.position()))),
    }
}
