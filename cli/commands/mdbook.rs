//! The `mdbook` subcommand, which speaks mdBook's protocol for preprocessors.

use std::io::{self, IsTerminal};

use anyhow::{Context, Result, ensure};
use clap::{Args, Subcommand};
use serde_json::Value;
use tree_sitter_koka::markdown::highlight_chapter;

use crate::io::batch::Status;
use crate::io::output::{complain, print};

const USAGE: &str = "mdBook runs this command itself, once book.toml has `command = \"koka-syntax mdbook\"` and `after = [\"links\"]` under `[preprocessor.koka]`";

#[derive(Args)]
#[command(after_help = USAGE)]
pub struct MdbookOptions {
    #[command(subcommand)]
    question: Option<MdbookQuestion>,
}

#[derive(Subcommand)]
enum MdbookQuestion {
    /// Exit with 0 for the renderer `html`, and with 1 for any other
    Supports { renderer: String },
}

pub fn run(options: &MdbookOptions) -> Result<Status> {
    if let Some(MdbookQuestion::Supports { renderer }) = &options.question {
        return Ok(if renderer == "html" { Status::Clean } else { Status::Findings });
    }
    ensure!(!io::stdin().is_terminal(), USAGE);
    let not_a_book = || format!("standard input is not mdBook's `[context, book]`; {USAGE}");
    let (_context, mut book): (Value, Value) = serde_json::from_reader(io::stdin().lock()).with_context(not_a_book)?;
    // mdBook 0.5 renamed the list.
    let list = if book.get("items").is_some() { "items" } else { "sections" };
    let mut pending = Vec::from_iter(book.get_mut(list).and_then(Value::as_array_mut).with_context(not_a_book)?);
    let mut awaits_include = false;
    while let Some(item) = pending.pop() {
        for (key, value) in item.get_mut("Chapter").and_then(Value::as_object_mut).into_iter().flatten() {
            match (key.as_str(), value) {
                ("content", Value::String(text)) => {
                    let chapter = highlight_chapter(text)?;
                    awaits_include |= chapter.awaits_include;
                    *text = chapter.text;
                }
                ("sub_items", Value::Array(items)) => pending.extend(items),
                _ => {}
            }
        }
    }
    if awaits_include {
        complain(
            "warning: a fence with {{#include}} has no colours until book.toml has `after = [\"links\"]` under `[preprocessor.koka]`",
        );
    }
    print(&serde_json::to_vec(&book)?)?;
    Ok(Status::Clean)
}
