//! The forms in which findings are printed.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use annotate_snippets::Renderer;
use anstyle::AnsiColor;
use clap::ValueEnum;
use serde_json::{Value, json};
use tree_sitter_koka::check::{Code, Finding, Fix, Related, Severity};
use tree_sitter_koka::document::{Document, Position};

use super::excerpt::excerpt;
use crate::io::input::Input;
use crate::io::output::{Output, uses_colour};
use crate::io::rewrite::from_current_folder;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    /// One line for each finding, and on a terminal its line of source
    Text,
    /// The same as --json
    Json,
    /// Annotations for GitHub Actions
    Github,
}

/// A finding of the library, or one about the file's encoding.
pub struct PrintedFinding {
    pub severity: Severity,
    code: Code,
    message: String,
    start: Position,
    end: Position,
    related: Option<Box<Related>>,
    fix: Option<Box<Fix>>,
    excerpt: String,
}

impl PrintedFinding {
    pub fn about_encoding(at: Position, message: String) -> Self {
        let (severity, code) = (Severity::Error, Code::Encoding);
        Self { severity, code, message, start: at, end: at, related: None, fix: None, excerpt: String::new() }
    }

    pub fn has_safe_fix(&self) -> bool {
        self.fix.as_ref().is_some_and(|fix| fix.safe)
    }

    fn json(&self) -> Value {
        let Self { severity, code, message, start, end, related, fix, .. } = self;
        let range = json!({"start": start, "end": end});
        json!({"severity": severity, "code": code, "message": message, "range": range, "related": related, "fix": fix})
    }

    /// GitHub takes columns only for a place on one line, and counts the last one in.
    fn annotation(&self, path: &str) -> String {
        let Self { severity, code, message, start, end, .. } = self;
        let data = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
        let file = data(path).replace(':', "%3A").replace(',', "%2C");
        let place = if start.line == end.line {
            format!("col={},endColumn={}", start.column, start.column.max(end.column - 1))
        } else {
            format!("endLine={}", end.line)
        };
        format!("::{severity} file={file},line={},{place},title={code}::{}\n", start.line, data(message))
    }
}

/// GitHub looks for a file from the top of its workspace, in whichever folder a step runs.
fn path_for_github(path: &Path) -> PathBuf {
    let from_workspace = || {
        let workspace = Path::new(&std::env::var_os("GITHUB_WORKSPACE")?).canonicalize().ok()?;
        let absolute = std::path::absolute(path).ok()?;
        // A name for standard input need not exist, and a link to a file elsewhere is known by its own name.
        absolute.ancestors().find_map(|start| {
            let real_start = start.canonicalize().ok()?;
            let parts = real_start.strip_prefix(&workspace).ok()?.iter().chain(absolute.strip_prefix(start).ok()?);
            Some(parts.collect::<PathBuf>()).filter(|found| found.iter().all(|part| part != ".."))
        })
    };
    from_workspace().unwrap_or_else(|| from_current_folder(path))
}

pub struct Printer {
    format: OutputFormat,
    uses_colour: bool,
    /// On a terminal, a finding also shows its code and its source.
    renderer: Option<Renderer>,
}

impl Printer {
    pub fn new(format: OutputFormat, is_for_standard_output: bool) -> Self {
        let uses_colour = is_for_standard_output && uses_colour();
        let is_terminal = if is_for_standard_output { io::stdout().is_terminal() } else { io::stderr().is_terminal() };
        let renderer = || if uses_colour { Renderer::styled() } else { Renderer::plain() };
        Self { format, uses_colour, renderer: (is_terminal && format == OutputFormat::Text).then(renderer) }
    }

    pub fn prepare(&self, document: &Document, finding: Finding) -> PrintedFinding {
        let excerpt = self.renderer.as_ref().map(|renderer| excerpt(renderer, document, &finding)).unwrap_or_default();
        let Finding { severity, code, message, range, related, fix, .. } = finding;
        PrintedFinding { severity, code, message, start: range.start, end: range.end, related, fix, excerpt }
    }

    pub fn print(&self, input: &Input, findings: &[PrintedFinding], output: &mut Output) -> io::Result<()> {
        match self.format {
            OutputFormat::Json => output.json_list("findings", findings.iter().map(PrintedFinding::json)),
            OutputFormat::Github => {
                let path = input.path().map_or(input.name(), |path| path_for_github(path).display().to_string());
                let path = path.replace(std::path::MAIN_SEPARATOR, "/");
                findings.iter().try_for_each(|finding| output.text(&finding.annotation(&path)))
            }
            OutputFormat::Text => {
                let path = input.shown_name();
                findings.iter().try_for_each(|PrintedFinding { severity, code, message, start, excerpt, .. }| {
                    let colour = if *severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
                    let style = if self.uses_colour { colour.on_default().bold() } else { anstyle::Style::new() };
                    let code = self.renderer.as_ref().map(|_| format!(" [{code}]")).unwrap_or_default();
                    write!(output, "{path}:{start}: {style}{severity}{style:#}: {message}{code}\n{excerpt}")
                })
            }
        }
    }
}
