//! The `folds` subcommand.

use std::io::Write;

use anyhow::Result;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::folds;

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::Files;

pub fn run(files: &Files) -> Result<Status> {
    for_each_input(&files.inputs(), Headings::unless(files.json), |input, output| {
        let folds = folds::folds(&input.document(Layout::On)?);
        if files.json {
            output.json_list("folds", folds)?;
        } else {
            for fold in folds {
                writeln!(output, "{}-{} {}", fold.start_line + 1, fold.end_line + 1, fold.kind.name())?;
            }
        }
        Ok(Outcome::default())
    })
}
