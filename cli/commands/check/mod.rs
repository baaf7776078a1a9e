//! The `check` subcommand.

mod excerpt;
mod printing;
mod program;

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use anyhow::Result;
use clap::{ArgGroup, Args};
use tree_sitter_koka::check::{self, Finding, Mode, Severity};
use tree_sitter_koka::document::{Document, Position};
use tree_sitter_koka::source::{DecodeError, Encoding, StoredFile};

use super::parse::ParseOptions;
use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::{self, Input};
use crate::io::output::{Output, counted, is_closed, print};
use crate::io::project::InputProjects;
use crate::io::rewrite;
use printing::{OutputFormat, PrintedFinding, Printer};
use program::{CheckedProgram, NameOptions};

#[derive(Args)]
#[command(group(ArgGroup::new("of_names").multiple(true)))]
pub struct CheckOptions {
    #[command(flatten)]
    parse: ParseOptions,
    /// Make an error of whatever the Koka 3.1.3 compiler rejects
    #[arg(long, overrides_with = "no_strict")]
    strict: bool,
    /// Do not, even if koka-syntax.toml says so
    #[arg(long)]
    no_strict: bool,
    #[command(flatten)]
    names: NameOptions,
    /// Exit with 1 for warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Apply the safe fixes, and report what remains; with -, print the fixed text
    #[arg(long)]
    fix: bool,
    /// With --fix: write nothing, print the changes for `patch -p0`, and exit with 1 if there are any
    #[arg(long, requires = "fix", conflicts_with = "json")]
    diff: bool,
    /// How to print the findings
    #[arg(long, value_name = "FORMAT", default_value = "text", conflicts_with = "json")]
    output_format: OutputFormat,
}

/// Counts over all inputs.
#[derive(Default)]
struct Totals {
    fixed: AtomicUsize,
    changed_files: AtomicUsize,
    fixable: AtomicUsize,
}

pub fn run(options: &CheckOptions) -> Result<Status> {
    let files = &options.parse.files;
    let mut inputs = if options.fix { input::find_to_rewrite(&files.paths, &files.stdin) } else { files.inputs() };
    let projects = InputProjects::new(&mut inputs, &files.paths);
    if options.fix {
        projects.require_no_mistakes()?;
    }
    let format = if files.json { OutputFormat::Json } else { options.output_format };
    let (totals, program) = (Totals::default(), CheckedProgram::new(&options.names, &files.paths, options.fix)?);
    if let Some(program) = program.as_ref().filter(|_| !options.fix) {
        program.inputs.files.expect(&inputs);
    }
    let status = for_each_input(&inputs, Headings::NotNeeded, |input, output| {
        check_one(input, options, (&projects, program.as_ref()), format, &totals, output)
    })?;
    let status = if projects.have_mistakes() { Status::Failure } else { status };
    program.iter().for_each(CheckedProgram::tell_what_was_unchecked);

    let (fixed, fixable) = (counted(totals.fixed.into_inner(), "finding"), totals.fixable.into_inner());
    let summary = if options.fix {
        let verb = if options.diff { "would be fixed" } else { "fixed" };
        format!("{fixed} {verb} in {}\n", counted(totals.changed_files.into_inner(), "file"))
    } else if fixable > 0 && format == OutputFormat::Text && io::stdout().is_terminal() {
        format!("{} can be fixed with `check --fix`\n", counted(fixable, "finding"))
    } else {
        return Ok(status);
    };
    if options.fix && !is_closed() {
        _ = io::stderr().write_all(summary.as_bytes());
    } else {
        print(summary.as_bytes())?;
    }
    Ok(status)
}

fn check_one(
    input: &Input,
    options: &CheckOptions,
    (projects, program): (&InputProjects, Option<&CheckedProgram>),
    format: OutputFormat,
    totals: &Totals,
    output: &mut Output,
) -> Result<Outcome> {
    // Where standard output carries the text or its diff, the findings go to standard error.
    let is_filter = options.fix && (options.diff || matches!(input, Input::Stdin(_)));
    let printer = Printer::new(format, !is_filter);
    let (bytes, mut fixed) = (input.bytes()?, 0);
    let findings = match StoredFile::decode(&bytes) {
        _ if projects.excludes(input) => {
            output.write_all(if is_filter && !options.diff { &bytes } else { &[] })?;
            Vec::new()
        }
        Ok(mut stored) => {
            let mut parsed = program.and_then(|program| program.inputs.files.expected_document(input));
            if options.fix {
                let original = input.parse(stored.text().to_owned(), options.parse.layout())?;
                let result = program.map_or_else(|| check::fix(&original), |program| program.fix(input, &original));
                rewrite::deliver(input, &stored, result.document.text(), options.diff, output)?;
                (stored, fixed) = (StoredFile::decode(&stored.encode(result.document.text()))?, result.count);
                parsed = Some(result.document);
            }
            // The line ends stay, since the edits of a fix must have the same.
            let text = stored.text().strip_prefix('\u{FEFF}').unwrap_or(stored.text());
            let is_source = |it: &Document| {
                (it.text(), it.layout(), it.is_literate()) == (text, options.parse.layout(), input.is_literate())
            };
            let document = match parsed.filter(is_source) {
                Some(document) => document,
                None => input.parse(text.to_owned(), options.parse.layout())?,
            };
            let is_strict = options.strict || (!options.no_strict && projects.of(input).settings.strict == Some(true));
            let mode = if is_strict { Mode::Strict } else { Mode::Lenient };
            let found = program.map_or_else(|| check::check(&document, mode), |it| it.check(input, &document, mode));
            printed_findings(found, &document, stored.encoding(), &printer)
        }
        Err(error) => {
            if is_filter && !options.diff && !matches!(error, DecodeError::TooLarge(_)) {
                output.write_all(&bytes)?;
            }
            vec![PrintedFinding::about_encoding(error.position().ok_or(error.clone())?, error.to_string())]
        }
    };
    totals.fixed.fetch_add(fixed, Relaxed);
    totals.changed_files.fetch_add(usize::from(fixed > 0), Relaxed);
    totals.fixable.fetch_add(findings.iter().filter(|finding| finding.has_safe_fix()).count(), Relaxed);

    let fails = findings.iter().any(|finding| finding.severity == Severity::Error || options.deny_warnings);
    let status = if fails || (options.diff && fixed > 0) { Status::Findings } else { Status::Clean };
    if is_filter {
        output.switch_to_standard_error()?;
    }
    printer.print(input, &findings, output)?;
    Ok(Outcome { complaint: None, status })
}

fn printed_findings(
    found: Vec<Finding>,
    document: &Document,
    encoding: Encoding,
    printer: &Printer,
) -> Vec<PrintedFinding> {
    let not_utf8 = || {
        PrintedFinding::about_encoding(
            Position { line: 1, column: 1 },
            "the file is UTF-16, but the compiler needs UTF-8".into(),
        )
    };
    let printed = found.into_iter().map(|finding| printer.prepare(document, finding));
    (encoding != Encoding::Utf8).then(not_utf8).into_iter().chain(printed).collect()
}
