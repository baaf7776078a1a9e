//! The language server, as an editor meets it: through the real binary's pipes.

use std::io::BufReader;
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use tree_sitter_koka::Document;
use url::Url;

use crate::race;

const LARGEST_FILES: usize = 5;
const LINES_PER_FILE: usize = 20;
const URI: &str = "untitled:typed.kk";

/// A server with one open file.
struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    version: usize,
}

impl Editor {
    /// Returns once the first diagnostics have come.
    fn open(text: &str, workspace: Option<&Path>) -> Result<Self> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
        let mut server = command.arg("server").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let output = BufReader::new(server.stdout.take().context("no pipe")?);
        let mut editor = Self { server, output, version: 0 };
        let root = workspace.and_then(|path| Url::from_file_path(path).ok()).map(String::from);
        editor.send(Request::new(0.into(), "initialize".into(), json!({"rootUri": root, "capabilities": {}})))?;
        let file = json!({"uri": URI, "languageId": "koka", "version": 0, "text": text});
        editor.await_diagnostics("textDocument/didOpen", json!({"textDocument": file}))?;
        Ok(editor)
    }

    fn send(&mut self, message: impl Into<Message>) -> Result<()> {
        Ok(message.into().write(self.server.stdin.as_mut().context("no pipe")?)?)
    }

    fn await_diagnostics(&mut self, method: &str, params: Value) -> Result<()> {
        self.send(Notification::new(method.into(), params))?;
        loop {
            match Message::read(&mut self.output)?.context("the server stopped")? {
                Message::Notification(it) if it.params["version"] == self.version => return Ok(()),
                _ => {}
            }
        }
    }

    /// Replaces the rest of a line, and gives the seconds until the diagnostics have come.
    fn replace(&mut self, line: usize, character: usize, text: &str) -> Result<f64> {
        self.version += 1;
        let range =
            json!({"start": {"line": line, "character": character}, "end": {"line": line, "character": 1 << 20}});
        let file = json!({"uri": URI, "version": self.version});
        let start = Instant::now();
        let params = json!({"textDocument": file, "contentChanges": [{"range": range, "text": text}]});
        self.await_diagnostics("textDocument/didChange", params)?;
        Ok(start.elapsed().as_secs_f64())
    }

    /// Deletes a random line of code, and types it again with no help for brackets. Gives the time of each key.
    fn retype_line(&mut self, text: &str, random: &mut fastrand::Rng) -> Result<Vec<f64>> {
        let is_code =
            |(_, line): &(_, &str)| line.len() <= 200 && !line.trim().is_empty() && !line.trim().starts_with("//");
        let (number, line) =
            random.choice(text.lines().enumerate().filter(is_code).collect::<Vec<_>>()).context("no code")?;
        let indentation = line.len() - line.trim_start().len();
        self.replace(number, indentation, "")?;
        let keys = line.char_indices().skip(indentation);
        keys.map(|(at, key)| self.replace(number, line[..at].encode_utf16().count(), &key.to_string())).collect()
    }

    fn kilobytes(&self) -> Result<f64> {
        let output = Command::new("ps").args(["-o", "rss=", "-p", &self.server.id().to_string()]).output()?;
        Ok(String::from_utf8(output.stdout)?.trim().parse()?)
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        drop(self.server.stdin.take());
        _ = self.server.wait();
    }
}

pub fn report(texts: &[String]) -> Result<()> {
    let mut largest: Vec<_> = texts.iter().collect();
    largest.sort_by_key(|text| std::cmp::Reverse(text.len()));
    largest.truncate(LARGEST_FILES);
    typing(&largest)?;
    memory(largest[largest.len() - 1])?;
    first_diagnostics(texts)
}

fn typing(texts: &[&String]) -> Result<()> {
    let describe = |ratios: &mut [f64]| {
        ratios.sort_by(f64::total_cmp);
        let [median, high] = [50, 95].map(|percent| ratios[ratios.len() * percent / 100]);
        format!("median {median:.2}x, 95th percentile {high:.2}x, of {} keys", ratios.len())
    };
    println!("from a key to its diagnostics, beside the file's full parse:");
    let (mut all, mut random) = (Vec::new(), fastrand::Rng::with_seed(1));
    for text in texts {
        let parse = race(9, 1, |_| Document::parse(text.as_str()))[0];
        let (mut editor, mut ratios) = (Editor::open(text, None)?, Vec::new());
        for _ in 0..LINES_PER_FILE {
            ratios.extend(editor.retype_line(text, &mut random)?.into_iter().map(|seconds| seconds / parse));
        }
        println!("  {} KB, parsed in {:.1} ms: {}", text.len() / 1000, parse * 1e3, describe(&mut ratios));
        all.extend(ratios);
    }
    println!("  together: {}", describe(&mut all));
    Ok(())
}

fn memory(text: &str) -> Result<()> {
    let (mut editor, mut random) = (Editor::open(text, None)?, fastrand::Rng::with_seed(2));
    let mut after = |edits| {
        while editor.version < edits {
            editor.retype_line(text, &mut random)?;
        }
        editor.kilobytes()
    };
    let (early, late) = (after(1000)?, after(10_000)?);
    println!("the server's memory after 10,000 edits: {:.2}x the {:.1} MB after 1,000", late / early, early / 1e3);
    Ok(())
}

fn first_diagnostics(texts: &[String]) -> Result<()> {
    let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
    for (folder, count) in folders.iter().zip([1, 2000]) {
        for (index, text) in texts.iter().cycle().take(count).enumerate() {
            std::fs::write(folder.path().join(format!("m{index}.kk")), text)?;
        }
    }
    let best = race(15, 2, |task| Editor::open(&texts[0], Some(folders[task].path())).expect("the server starts"));
    println!("first diagnostics with 2,000 files: {:.2}x the {:.1} ms with one", best[1] / best[0], best[0] * 1e3);
    Ok(())
}
