//! Completion, hover and signature help, right after a key.

use std::path::Path;
use std::time::Instant;

use anyhow::Result;
use serde_json::json;
use tree_sitter_koka::Document;
use url::Url;

use crate::editor::Editor;
use crate::{race, server, workspace};

const CALLS_PER_FILE: usize = 40;
const METHODS: [&str; 3] = ["completion", "hover", "signatureHelp"];

pub fn report(texts: &[String], library: &Path) -> Result<()> {
    println!("from a key to the answer, beside the file's full parse:");
    let (empty, large) = (tempfile::tempdir()?, tempfile::tempdir()?);
    workspace::write_workspace(large.path())?;
    for (name, folder) in [("alone", empty.path()), ("while 5,000 files are being read", large.path())] {
        let (mut ratios, mut random) = (METHODS.map(|_| Vec::new()), fastrand::Rng::with_seed(1));
        let uri = Url::from_file_path(folder.join("typed.kk")).expect("the path is absolute");
        for text in server::largest(texts) {
            let parse = race(9, 1, |_| Document::parse(text.as_str()))[0];
            let mut editor = Editor::open_with_library(text, uri.as_str(), Some(folder), library)?;
            let calls: Vec<_> =
                text.lines().enumerate().filter_map(|(number, line)| Some((number, line, first_call(line)?))).collect();
            for (round, &(number, line, bracket)) in
                random.choose_multiple(&calls, CALLS_PER_FILE).into_iter().enumerate()
            {
                // The line stops after the name's first letter for a completion, and otherwise after the bracket.
                let name = line[..bracket].trim_end_matches(|it: char| it.is_ascii_alphanumeric() || it == '-').len();
                let (end, cursor) = [(name + 1, name + 1), (bracket + 1, name), (bracket + 1, bracket + 1)][round % 3];
                let start = Instant::now();
                editor.replace_quietly(number, end, "")?;
                let params =
                    json!({"textDocument": {"uri": uri.as_str()}, "position": {"line": number, "character": cursor}});
                editor.ask(&format!("textDocument/{}", METHODS[round % 3]), params)?;
                ratios[round % 3].push(start.elapsed().as_secs_f64() / parse);
                editor.replace(number, end, &line[end..])?;
            }
        }
        let medians =
            METHODS.iter().zip(&mut ratios).map(|(method, it)| format!("{method} {:.2}x", server::median(it)));
        println!("  {name}, at the median: {}", medians.collect::<Vec<_>>().join(", "));
    }
    Ok(())
}

/// The offset of the first bracket after a name, in a line of a function's body.
fn first_call(line: &str) -> Option<usize> {
    let bracket = line.find('(').filter(|_| line.is_ascii() && line.starts_with(' '))?;
    let before = &line[..bracket];
    let is_call = before.ends_with(|it: char| it.is_ascii_lowercase())
        && !["fun ", "fn", "//", "\""].iter().any(|it| before.contains(it));
    is_call.then_some(bracket)
}
