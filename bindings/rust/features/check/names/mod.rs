//! Finds the mistakes in names, which needs the modules that a file imports but no types.
//!
//! A false error is worse than none. So each rule here keeps silent unless it knows all that bears on a name.

mod assignments;
mod causes;
mod context;
mod duplicates;
mod exported_words;
mod handlers;
mod index;
mod missing_imports;
mod module_paths;
mod nearest;
mod silence;
mod unknown;
mod unknown_modules;
mod unused;
mod unused_imports;

use std::path::Path;

use super::diagnosis::Goal;
use super::report::Report;
use super::{Finding, Fixed, Mode, Severity};
use crate::features::layout::TokenStream;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Sight;
use crate::program::{Module, Program};
use crate::text::edit::Edit;
use crate::tree::document::Document;
use context::NameContext;
use index::DeclarationIndex;
use silence::Silence;

/// Checks a file together with the modules that it imports.
///
/// ```
/// use tree_sitter_koka::Document;
/// use tree_sitter_koka::check::{Mode, NameChecker};
/// use tree_sitter_koka::program::{Folders, MemoryFiles, ModuleStore, Program};
///
/// let core = Document::parse("module std/core\npub fun println(text) ()")?;
/// let (files, store) = (MemoryFiles::new([("/app/std/core.kk", &core)]), ModuleStore::default());
/// let program = Program::new(&files, &Folders::new("/app"), &store);
/// let main = Document::parse("fun main()\n  printn(1)\n")?;
/// let findings = NameChecker::default().check(&program, "/app/main.kk".as_ref(), &main, Mode::Lenient);
/// assert!(findings[0].message.contains("`println`"));
/// # Ok::<(), tree_sitter_koka::document::TooLarge>(())
/// ```
///
/// Each method takes the path from which the document's imports are looked for. No file need be there.
///
/// To suggest an import, it notes which files declare which names. Keep it, so that only changed files are read again.
#[derive(Debug, Default)]
pub struct NameChecker {
    reports_unused: bool,
    index: DeclarationIndex,
}

/// The findings about the names of one version of a file. They have no fixes.
#[derive(Clone, Debug)]
pub struct NameFindings {
    findings: Vec<Finding>,
    silence: Silence,
    /// The file itself, and then the other modules in sight.
    modules: Vec<Module>,
}

impl NameChecker {
    /// One that also warns of unused code.
    pub fn with_unused() -> Self {
        Self { reports_unused: true, ..Self::default() }
    }

    /// What [`check`](super::check) finds, and the mistakes in names, in order and with their fixes.
    pub fn check(&self, program: &Program<'_>, path: &Path, document: &Document, mode: Mode) -> Vec<Finding> {
        let tokens = TokenStream::new(document);
        let mut findings = program.resolve_document(path, document, |file| {
            let reports = self.all_reports(file, &tokens, Goal::Fixes);
            super::findings_with_fixes(document, &tokens, Some(file), reports, mode)
        });
        findings.iter_mut().filter_map(|finding| finding.fix.as_mut()).for_each(|fix| join_touching(&mut fix.edits));
        findings
    }

    /// Applies the safe fixes of all those findings, as [`fix`](super::fix) does for its own.
    pub fn fix(&self, program: &Program<'_>, path: &Path, document: &Document) -> Fixed {
        super::fix_in_rounds(document, |document, tokens| {
            program.resolve_document(path, document, |file| {
                super::fixes::apply_safe(document, tokens, Some(file), self.all_reports(file, tokens, Goal::Causes))
            })
        })
    }

    /// Only the mistakes in names, for an editor that has the other findings from a [`Checker`](super::Checker).
    pub fn check_names(&self, program: &Program<'_>, path: &Path, document: &Document) -> NameFindings {
        program.resolve_document(path, document, |file| {
            let (reports, silence) = self.name_reports(file);
            let findings = reports.into_iter().filter_map(|report| super::finding(document, report, Mode::Lenient));
            let modules = file.sight.modules.iter().map(|seen| seen.module.clone()).collect();
            NameFindings { findings: findings.collect(), silence, modules }
        })
    }

    fn all_reports(&self, file: &ResolvedFile<'_>, tokens: &TokenStream<'_>, goal: Goal) -> Vec<Report> {
        let mut reports = super::reports(file.document, tokens, goal);
        let (mut of_names, silence) = self.name_reports(file);
        let of_syntax = reports.iter().map(|report| (report.bytes.clone(), report.category.is_error()));
        let silence = silence.with_syntax_findings(of_syntax);
        of_names.retain(|report| silence.allows(report.code, &report.bytes));
        reports.extend(of_names);
        reports.sort_by_key(|report| report.bytes.start);
        reports
    }

    fn name_reports(&self, file: &ResolvedFile<'_>) -> (Vec<Report>, Silence) {
        let mut context = NameContext::new(file, &self.index);
        unknown_modules::check(&mut context);
        unknown::check(&mut context);
        assignments::check(&mut context);
        handlers::check(&mut context);
        duplicates::check(&mut context);
        if self.reports_unused {
            unused::check(&mut context);
            unused_imports::check(&mut context);
        }
        let (mut reports, silence) = context.finish();
        reports.retain(|report| silence.allows(report.code, &report.bytes));
        reports.sort_by_key(|report| report.bytes.start);
        (reports, silence)
    }
}

/// Not every tool applies two insertions at one place in their order.
fn join_touching(edits: &mut Vec<Edit>) {
    edits.dedup_by(|next, previous| {
        let touches = previous.range.bytes.end == next.range.bytes.start;
        if touches {
            (previous.range.bytes.end, previous.range.end) = (next.range.bytes.end, next.range.end);
            previous.text.push_str(&next.text);
        }
        touches
    });
}

impl NameFindings {
    /// Those that do not merely follow from one of the same text's other findings.
    pub fn beside(&self, syntax_findings: &[Finding]) -> Vec<Finding> {
        let of_syntax = syntax_findings.iter().map(|it| (it.range.bytes.clone(), it.severity == Severity::Error));
        let silence = self.silence.clone().with_syntax_findings(of_syntax);
        self.findings.iter().filter(|it| silence.allows(it.code, &it.range.bytes)).cloned().collect()
    }

    /// Whether the modules that the file imports are still the same in a later program.
    pub fn is_current(&self, program: &Program<'_>) -> bool {
        Sight::new(program, &self.modules[0]).modules.iter().map(|seen| &seen.module).eq(&self.modules)
    }
}
