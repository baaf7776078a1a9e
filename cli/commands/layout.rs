//! The `layout` subcommand.

use anyhow::Result;
use serde::Serialize;
use tree_sitter_koka::document::{Layout, Position};
use tree_sitter_koka::layout;

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::Files;

pub fn run(files: &Files) -> Result<Status> {
    #[derive(Serialize)]
    struct JsonInsertion {
        token: &'static str,
        position: Position,
    }

    for_each_input(&files.inputs(), Headings::unless(files.json), |input, output| {
        let document = input.document(Layout::On)?;
        if files.json {
            let describe = |it: layout::Insertion| JsonInsertion {
                token: it.token.text(),
                position: document.position(it.offset),
            };
            output.json_list("insertions", layout::insertions(&document).into_iter().map(describe))?;
        } else {
            output.source(&layout::elaborate(&document))?;
        }
        Ok(Outcome::noting_syntax_errors(input, &document))
    })
}
