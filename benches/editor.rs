//! Speaks to the real binary's server through its pipes, as an editor does.

use std::io::BufReader;
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, anyhow};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use url::Url;

/// A server with one open file.
pub struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    uri: String,
    pub version: usize,
    diagnostics: Vec<Value>,
}

fn rest_of_line(line: usize, character: usize, text: &str) -> Value {
    let range = json!({"start": {"line": line, "character": character}, "end": {"line": line, "character": 1 << 20}});
    json!({"range": range, "text": text})
}

impl Editor {
    /// Returns once the first diagnostics have come.
    pub fn open(text: &str, uri: &str, workspace: Option<&Path>) -> Result<Self> {
        Self::open_with_library(text, uri, workspace, concat!(env!("CARGO_MANIFEST_DIR"), "/test/library").as_ref())
    }

    pub fn open_with_library(text: &str, uri: &str, workspace: Option<&Path>, library: &Path) -> Result<Self> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
        let mut server = command.arg("server").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let output = BufReader::new(server.stdout.take().context("no pipe")?);
        let mut editor = Self { server, output, uri: uri.into(), version: 0, diagnostics: Vec::new() };
        let root = workspace.and_then(|path| Url::from_file_path(path).ok()).map(String::from);
        let options = json!({"library": library.canonicalize()?});
        editor.ask("initialize", json!({"rootUri": root, "capabilities": {}, "initializationOptions": options}))?;
        let file = json!({"uri": uri, "languageId": "koka", "version": 0, "text": text});
        editor.send(Notification::new("textDocument/didOpen".into(), json!({"textDocument": file})))?;
        editor.read_diagnostics()?;
        Ok(editor)
    }

    fn send(&mut self, message: impl Into<Message>) -> Result<()> {
        Ok(message.into().write(self.server.stdin.as_mut().context("no pipe")?)?)
    }

    /// Waits for the next ones of the current version.
    fn read_diagnostics(&mut self) -> Result<()> {
        loop {
            match Message::read(&mut self.output)?.context("the server stopped")? {
                Message::Notification(mut it) if it.params["version"] == self.version => {
                    self.diagnostics = serde_json::from_value(it.params["diagnostics"].take())?;
                    return Ok(());
                }
                _ => {}
            }
        }
    }

    /// The result of a request. A refusal is an error.
    pub fn ask(&mut self, method: &str, params: Value) -> Result<Value> {
        self.send(Request::new(0.into(), method.into(), params))?;
        loop {
            if let Message::Response(it) = Message::read(&mut self.output)?.context("the server stopped")? {
                return it.response_result.map_err(|error| anyhow!(error.message));
            }
        }
    }

    fn send_changes(&mut self, changes: Vec<Value>) -> Result<()> {
        self.version += 1;
        let params = json!({"textDocument": {"uri": self.uri, "version": self.version}, "contentChanges": changes});
        self.send(Notification::new("textDocument/didChange".into(), params))
    }

    /// Gives the seconds until the diagnostics have come.
    pub fn change(&mut self, changes: Vec<Value>) -> Result<f64> {
        let start = Instant::now();
        self.send_changes(changes)?;
        self.read_diagnostics()?;
        Ok(start.elapsed().as_secs_f64())
    }

    /// Replaces the rest of a line.
    pub fn replace(&mut self, line: usize, character: usize, text: &str) -> Result<f64> {
        self.change(vec![rest_of_line(line, character, text)])
    }

    /// The same, without waiting for the diagnostics.
    pub fn replace_quietly(&mut self, line: usize, character: usize, text: &str) -> Result<()> {
        self.send_changes(vec![rest_of_line(line, character, text)])
    }

    /// Writes a name as an indented line, and gives the seconds until a finding has it.
    pub fn await_finding(&mut self, line: usize, name: &str) -> Result<f64> {
        let (start, quoted) = (Instant::now(), format!("`{name}`"));
        self.replace(line, 2, name)?;
        while !self.diagnostics.iter().any(|it| it["message"].as_str().is_some_and(|it| it.contains(&quoted))) {
            self.read_diagnostics()?;
        }
        Ok(start.elapsed().as_secs_f64())
    }

    /// Deletes a random line of code, and types it again with no help for brackets. Gives the time of each key.
    pub fn retype_line(&mut self, text: &str, random: &mut fastrand::Rng) -> Result<Vec<f64>> {
        let is_code =
            |(_, line): &(_, &str)| line.len() <= 200 && !line.trim().is_empty() && !line.trim().starts_with("//");
        let (number, line) =
            random.choice(text.lines().enumerate().filter(is_code).collect::<Vec<_>>()).context("no code")?;
        let indentation = line.len() - line.trim_start().len();
        self.replace(number, indentation, "")?;
        let keys = line.char_indices().skip(indentation);
        keys.map(|(at, key)| self.replace(number, line[..at].encode_utf16().count(), &key.to_string())).collect()
    }

    /// Only Linux tells this.
    pub fn peak_bytes(&self) -> Result<f64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.server.id()))?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).context("the peak is not told")?;
        Ok(peak.trim_end_matches("kB").trim().parse::<f64>()? * 1024.0)
    }

    pub fn kilobytes(&self) -> Result<f64> {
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
