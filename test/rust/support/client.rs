//! Speaks to `koka-syntax server` through its pipes, as an editor does.

use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use url::Url;

use super::command::command;
use super::root;

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Client {
    server: Child,
    messages: Receiver<Message>,
    folder: PathBuf,
    count: i32,
    /// The notifications that have come, and that no test has waited for.
    pub unread: Vec<Notification>,
}

impl Client {
    /// The library is the stand-in, unless the options name another.
    pub fn start(folder: &Path, options: Value) -> Self {
        Self::with_capabilities(
            folder,
            options,
            json!({"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}}),
        )
    }

    pub fn with_capabilities(folder: &Path, mut options: Value, capabilities: Value) -> Self {
        let mut server = command(folder, &["server"]).spawn().unwrap();
        let (mut output, (sender, messages)) = (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || {
            while let Ok(Some(message)) = Message::read(&mut output) {
                _ = sender.send(message)
            }
        });
        let mut client = Self { server, messages, folder: folder.to_owned(), count: 0, unread: Vec::new() };
        options.as_object_mut().unwrap().entry("library").or_insert(json!(root().join("test/library")));
        let params = json!({"rootUri": client.uri(""), "capabilities": capabilities, "initializationOptions": options});
        client.ask("initialize", params).unwrap();
        client
    }

    pub fn uri(&self, file: &str) -> String {
        Url::from_file_path(self.folder.join(file)).unwrap().into()
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params)).write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    pub fn open(&mut self, file: &str, text: &str) {
        let item = json!({"uri": self.uri(file), "languageId": "koka", "version": 0, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": item}));
    }

    /// The result, or the message of the error.
    pub fn ask(&mut self, method: &str, params: Value) -> Result<Value, String> {
        self.count += 1;
        let request = Request::new(self.count.into(), method.into(), params);
        Message::from(request).write(self.server.stdin.as_mut().unwrap()).unwrap();
        loop {
            match self.messages.recv_timeout(PATIENCE).unwrap() {
                Message::Response(response) => return response.response_result.map_err(|error| error.message),
                Message::Notification(notification) => self.unread.push(notification),
                Message::Request(_) => {}
            }
        }
    }

    /// Asks about a line and a column of a file, with some further parameters.
    pub fn ask_at(&mut self, method: &str, file: &str, place: (u32, u32), mut params: Value) -> Result<Value, String> {
        params["textDocument"] = json!({"uri": self.uri(file)});
        params["position"] = json!({"line": place.0, "character": place.1});
        self.ask(&format!("textDocument/{method}"), params)
    }

    /// Waits for a notification that passes a test, and gives its parameters.
    #[track_caller]
    pub fn wait_for(&mut self, method: &str, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(index) = self.unread.iter().position(|it| it.method == method && is_wanted(&it.params)) {
                return self.unread.remove(index).params;
            }
            match self.messages.recv_timeout(PATIENCE) {
                Ok(Message::Notification(notification)) => self.unread.push(notification),
                Ok(_) => {}
                Err(_) => panic!("no such {method} came, but {:#?}", self.unread),
            }
        }
    }

    /// Waits until a file has diagnostics with just these codes, and gives them. Earlier ones are forgotten.
    #[track_caller]
    pub fn wait_for_codes(&mut self, file: &str, codes: &[&str]) -> Vec<Value> {
        let (uri, method) = (self.uri(file), "textDocument/publishDiagnostics");
        let has_codes = |it: &Value| it["diagnostics"].as_array().unwrap().iter().map(|it| &it["code"]).eq(codes);
        let found = self.wait_for(method, |it| it["uri"] == uri && has_codes(it));
        self.unread.retain(|it| it.method != method || it.params["uri"] != uri);
        found["diagnostics"].as_array().unwrap().clone()
    }

    /// Ends the session, and gives the exit status.
    pub fn stop(mut self) -> Option<i32> {
        self.ask("shutdown", Value::Null).unwrap();
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}
