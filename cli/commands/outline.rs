//! The `outline` subcommand.

use std::io::{self, Write};

use anyhow::Result;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::outline::{self, Symbol};
use tree_sitter_koka::terminal::printable;

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::Files;
use crate::io::output::Output;

pub fn run(files: &Files) -> Result<Status> {
    // `outline::MAX_DEPTH` bounds the recursion.
    fn write_lines(symbols: &[Symbol], depth: usize, output: &mut Output) -> io::Result<()> {
        for Symbol { kind, signature, range, children, .. } in symbols {
            writeln!(output, "{}{} {} {}", "  ".repeat(depth), range.start, kind.name(), printable(signature))?;
            write_lines(children, depth + 1, output)?;
        }
        Ok(())
    }
    for_each_input(&files.inputs(), Headings::unless(files.json), |input, output| {
        let symbols = outline::outline(&input.document(Layout::On)?);
        if files.json {
            output.json_list("symbols", &symbols)?
        } else {
            write_lines(&symbols, 0, output)?
        }
        Ok(Outcome::default())
    })
}
