//! The `parse` subcommand.

use std::io::{self, Write};

use anyhow::Result;
use clap::Args;
use tree_sitter_koka::document::{Document, Layout, Visit};

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::Files;
use crate::io::output::Output;

/// Further indentation would make the output of deep trees quadratic.
const MAX_INDENTATION: usize = 100;

#[derive(Args)]
pub struct ParseOptions {
    #[command(flatten)]
    pub files: Files,
    /// Insert no braces or semicolons
    #[arg(long)]
    nolayout: bool,
}

impl ParseOptions {
    pub fn layout(&self) -> Layout {
        if self.nolayout { Layout::Off } else { Layout::On }
    }
}

pub fn run(options: &ParseOptions) -> Result<Status> {
    let files = &options.files;
    for_each_input(&files.inputs(), Headings::unless(files.json), |input, output| {
        let document = input.document(options.layout())?;
        if files.json {
            output.json_line("tree", |output| write_json(&document, output))?;
        } else {
            write_text(&document, output)?;
        }
        Ok(Outcome::noting_syntax_errors(input, &document))
    })
}

/// An S-expression of the named and MISSING nodes. Neither form uses recursion.
fn write_text(document: &Document, output: &mut Output) -> io::Result<()> {
    let mut open = Vec::new();
    for Visit { node, kind, depth, field, .. } in
        document.nodes().filter(|visit| visit.kind.is_named() || visit.node.is_missing())
    {
        while open.pop_if(|open| *open >= depth).is_some() {
            output.text(")")?;
        }
        if depth > 0 {
            write!(output, "\n{}", "  ".repeat(open.len().min(MAX_INDENTATION)))?;
        }
        let field = field.map(|name| format!("{name}: ")).unwrap_or_default();
        let missing = if node.is_missing() { "MISSING " } else { "" };
        let kind = if kind.is_named() { kind.name().into() } else { format!("{:?}", kind.name()) };
        let range = document.locate(node.byte_range());
        write!(output, "{field}({missing}{kind} {}-{}", range.start, range.end)?;
        open.push(depth);
    }
    writeln!(output, "{}", ")".repeat(open.len()))
}

/// Nested objects for all nodes.
fn write_json(document: &Document, output: &mut Output) -> io::Result<()> {
    let mut open = 0;
    for Visit { node, kind, depth, field, .. } in document.nodes() {
        if depth < open {
            write!(output, "{},", "]}".repeat(open - depth))?;
        }
        output.text(r#"{"kind":"#)?;
        output.json(kind.name())?;
        write!(output, r#","named":{},"missing":{},"field":"#, kind.is_named(), node.is_missing())?;
        output.json(&field)?;
        output.text(r#","range":"#)?;
        output.json(&document.locate(node.byte_range()))?;
        output.text(r#","text":"#)?;
        output.json(&(node.child_count() == 0).then(|| document.text_of(node)))?;
        output.text(r#","children":["#)?;
        open = depth + 1;
    }
    output.text(&"]}".repeat(open))
}
