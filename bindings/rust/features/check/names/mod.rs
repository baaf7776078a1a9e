//! Finds the mistakes in names, which needs the modules that a file imports but no types.
//!
//! A false error is worse than none. So each rule here keeps silent unless it knows all that bears on a name.

mod assignments;
mod causes;
mod circular_imports;
mod context;
mod duplicates;
mod exported_words;
mod handlers;
mod index;
pub(super) mod missing_imports;
mod module_line;
pub(crate) mod module_paths;
mod nearest;
mod silence;
mod unchecked;
mod unknown;
mod unknown_modules;
mod unused;
mod unused_imports;
mod versions;

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::codes::Category;
use super::diagnosis::Goal;
use super::report::Report;
use super::{Code, Finding, Fix, Fixed, Mode, Severity, types};
use crate::features::layout::TokenStream;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Sight;
use crate::program::{Module, Program};
use crate::text::edit::{self, Edit};
use crate::tree::document::Document;
use crate::types::{FileTypes, TypeInputs};
use context::NameContext;
use index::DeclarationIndex;
use silence::Silence;
pub use unchecked::Unchecked;

/// An editor does not wait for more modules than this to be read in search of a circle. It finds one in a pause instead.
const MOST_READ_WHILE_TYPING: usize = 16;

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
/// A clone shares those notes.
#[derive(Clone, Debug, Default)]
pub struct NameChecker {
    reports_unused: bool,
    reports_types: bool,
    index: Arc<DeclarationIndex>,
}

/// The findings about the names of one version of a file. They have no fixes.
#[derive(Clone, Debug)]
pub struct NameFindings {
    /// Each has the severity that it has in `Mode::Strict`.
    findings: Vec<(Finding, Category)>,
    mode: Mode,
    silence: Silence,
    unchecked: Option<Unchecked>,
    /// The file itself, and then the other modules in sight.
    modules: Vec<Module>,
    circles: Vec<Vec<Box<str>>>,
    /// That of all files which could be imported, if some advice depends on them.
    index_stamp: Option<u64>,
    type_inputs: TypeInputs,
}

impl NameChecker {
    /// One that also warns of unused code.
    pub fn with_unused() -> Self {
        Self { reports_unused: true, ..Self::default() }
    }

    /// One that also finds mistakes in types.
    pub fn with_types(&self) -> Self {
        Self { reports_types: true, ..self.clone() }
    }

    /// The changes that an editor can offer on the lines of a range although nothing is wrong there: the missing rules of
    /// a `match` in a function that may raise an exception.
    pub fn offers(&self, program: &Program<'_>, path: &Path, document: &Document, bytes: Range<usize>) -> Vec<Fix> {
        let line = |offset| document.position(offset).line;
        let is_near = |at: &Range<usize>| line(at.start) <= line(bytes.end) && line(bytes.start) <= line(at.end);
        if !self.reports_types {
            return Vec::new();
        }
        program.resolve_document(path, document, |file| {
            let mistakes = FileTypes::new(file).mistakes_around(bytes.start).into_iter();
            let allowed = mistakes.filter(|it| types::is_allowed(it) && is_near(&it.bytes));
            let mut reports: Vec<_> = allowed.map(|it| types::report(file, it)).collect();
            if reports.is_empty() {
                return Vec::new();
            }
            super::fixes::offer(document, &TokenStream::new(document), Some(file), &mut reports)
                .into_iter()
                .flatten()
                .collect()
        })
    }

    /// What [`check`](super::check) finds, and the mistakes in names, in order and with their fixes.
    pub fn check(&self, program: &Program<'_>, path: &Path, document: &Document, mode: Mode) -> Vec<Finding> {
        self.check_and_explain(program, path, document, mode).0
    }

    /// The same, with the reason if unknown names could not be reported.
    pub fn check_and_explain(
        &self,
        program: &Program<'_>,
        path: &Path,
        document: &Document,
        mode: Mode,
    ) -> (Vec<Finding>, Option<Unchecked>) {
        let tokens = TokenStream::new(document);
        let (mut findings, unchecked) = program.resolve_document(path, document, |file| {
            let reports = self.all_reports(file, &tokens, Goal::Fixes);
            (
                super::findings_with_fixes(document, &tokens, Some(file), reports, mode),
                unchecked::find(&file.sight, document),
            )
        });
        findings.iter_mut().filter_map(|finding| finding.fix.as_mut()).for_each(|fix| join_touching(&mut fix.edits));
        (findings, unchecked)
    }

    /// Applies the safe fixes of all those findings, as [`fix`](super::fix) does for its own.
    pub fn fix(&self, program: &Program<'_>, path: &Path, document: &Document) -> Fixed {
        super::fix_in_rounds(document, |document, tokens| {
            program.resolve_document(path, document, |file| {
                super::fixes::apply_safe(document, tokens, Some(file), self.all_reports(file, tokens, Goal::Causes))
            })
        })
    }

    /// The document without the imports that are unused or repeated. Comments, and the blank lines between groups, stay.
    pub fn organize_imports(&self, program: &Program<'_>, path: &Path, document: &Document) -> Document {
        let (checker, mut document) =
            (Self { reports_unused: true, reports_types: false, ..self.clone() }, document.clone());
        // What a removal does with a blank line depends on its neighbours, so those wait for the next round.
        loop {
            let mut edits = Vec::<Edit>::new();
            for finding in checker.check(program, path, &document, Mode::Lenient) {
                let fix = finding.fix.filter(|_| matches!(finding.code, Code::UnusedImport | Code::RepeatedImport));
                let is_apart =
                    |fix: &Fix| edits.last().is_none_or(|last| last.range.end.line + 1 < fix.edits[0].range.start.line);
                edits.extend(fix.filter(|fix| is_apart(fix)).into_iter().flat_map(|fix| fix.edits));
            }
            match document.with_text(edit::apply(document.text(), &edits)) {
                Ok(edited) if edited.text().len() < document.text().len() => document = edited,
                _ => return document,
            }
        }
    }

    /// Only the mistakes in names, for an editor that has the other findings from a [`Checker`](super::Checker).
    pub fn check_names(&self, program: &Program<'_>, path: &Path, document: &Document) -> NameFindings {
        program.resolve_document(path, document, |file| {
            let circles = program.circles_through(file.module(), MOST_READ_WHILE_TYPING);
            let (reports, silence, type_inputs) = self.name_reports(file, &circles);
            let has_advice = reports
                .iter()
                .any(|it| matches!(it.code, Code::UnknownName | Code::MissingImport | Code::UnknownModule));
            let strictly = |report: Report| {
                let category = report.category;
                Some((super::finding(document, report, Mode::Strict)?, category))
            };
            NameFindings {
                findings: reports.into_iter().filter_map(strictly).collect(),
                mode: Mode::Lenient,
                silence,
                unchecked: unchecked::find(&file.sight, document),
                modules: file.sight.modules.iter().map(|seen| seen.module.clone()).collect(),
                circles,
                type_inputs,
                index_stamp: has_advice.then(|| index::stamp(program, file.module())),
            }
        })
    }

    fn all_reports(&self, file: &ResolvedFile<'_>, tokens: &TokenStream<'_>, goal: Goal) -> Vec<Report> {
        let mut reports = super::reports(file.document, tokens, goal);
        let circles = file.sight.program.circles_through(file.module(), usize::MAX);
        let (mut of_names, silence, _) = self.name_reports(file, &circles);
        let of_syntax = reports.iter().map(|report| (report.bytes.clone(), report.category.is_error()));
        let silence = silence.with_syntax_findings(of_syntax);
        of_names.retain(|report| silence.allows(report.code, &report.bytes));
        reports.extend(of_names);
        reports.sort_by_key(|report| report.bytes.start);
        reports
    }

    fn name_reports(&self, file: &ResolvedFile<'_>, circles: &[Vec<Box<str>>]) -> (Vec<Report>, Silence, TypeInputs) {
        let mut context = NameContext::new(file, &self.index);
        module_line::check(&mut context);
        circular_imports::check(&mut context, circles);
        versions::check_placeholders(&mut context);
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
        let mut type_inputs = TypeInputs::default();
        if self.reports_types {
            let (inferred, mut taken) = (FileTypes::new(file), Vec::new());
            // A call that has a mistake in a name, such as a clause that is no operation, gets no second finding.
            taken.extend(reports.iter().filter(|it| it.category.is_error()).map(|it| it.bytes.start));
            taken.sort_unstable();
            let is_told = |at: &Range<usize>| {
                taken.get(taken.partition_point(|&it| it < at.start)).is_some_and(|&it| it < at.end)
            };
            let mistakes = inferred.mistakes().into_iter().filter(|it| !types::is_allowed(it) && !is_told(&it.bytes));
            reports.extend(mistakes.map(|it| types::report(file, it)));
            type_inputs = inferred.inputs();
        }
        reports.iter_mut().for_each(|report| versions::excuse_wrong_definition(&context, report));
        reports.retain(|report| silence.allows(report.code, &report.bytes));
        reports.sort_by_key(|report| report.bytes.start);
        (reports, silence, type_inputs)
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
    /// The same findings, as a mode has them. At first that is [`Mode::Lenient`].
    pub fn in_mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// Why unknown names could not be reported, if so.
    pub fn unchecked(&self) -> Option<&Unchecked> {
        self.unchecked.as_ref()
    }

    /// Those that do not merely follow from one of the same text's other findings.
    pub fn beside(&self, syntax_findings: &[Finding]) -> Vec<Finding> {
        let of_syntax = syntax_findings.iter().map(|it| (it.range.bytes.clone(), it.severity == Severity::Error));
        let silence = self.silence.clone().with_syntax_findings(of_syntax);
        let allowed = self.findings.iter().filter(|(it, _)| silence.allows(it.code, &it.range.bytes));
        allowed
            .filter_map(|(it, category)| Some(Finding { severity: self.mode.severity(*category)?, ..it.clone() }))
            .collect()
    }

    /// Whether all other files that the findings depend on are still the same in a later program.
    pub fn is_current(&self, program: &Program<'_>) -> bool {
        let own = &self.modules[0];
        Sight::new(program, own).modules.iter().map(|seen| &seen.module).eq(&self.modules)
            && self.index_stamp.is_none_or(|stamp| stamp == index::stamp(program, own))
            && self.type_inputs.are_current(program)
            && self.circles == program.circles_through(own, usize::MAX)
    }
}
