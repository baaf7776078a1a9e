//! Reads and writes messages. `lsp-server`'s own reader stops at the first malformed one, and this one goes on.

use std::io::{self, BufRead, Read, Write};

use gen_lsp_types::{self as lsp, MessageType};
use lsp_server::{ErrorCode, Message, Notification};
use serde::Deserialize;
use serde_json::{Value, json};

use super::option_names;

/// The messages up to the end of the input. A malformed one is answered with an error, and left out.
pub fn incoming(mut input: impl BufRead) -> impl Iterator<Item = Message> {
    std::iter::from_fn(move || next_body(&mut input)).filter_map(|body| {
        let text = String::from_utf8_lossy(&body);
        let value = serde_json::from_str(&text).or_else(|_| serde_json::from_str(&without_lone_surrogates(&text)));
        let value: Value =
            value.inspect_err(|error| refuse(&Value::Null, ErrorCode::ParseError, &error.to_string())).ok()?;
        match Message::deserialize(&value) {
            Ok(Message::Notification(_)) if value.get("id").is_some() => {
                refuse(&value["id"], ErrorCode::InvalidRequest, "an id must be a string or an integer of 32 bits");
            }
            Ok(message) => return Some(message),
            Err(_) => refuse(&value["id"], ErrorCode::InvalidRequest, "this is no request, response or notification"),
        }
        None
    })
}

/// The header is looked for anywhere in a line, so that one message with a bad length does not hide all the others.
fn next_body(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let (mut length, mut line) = (None, Vec::new());
    loop {
        line.clear();
        input.read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let header = String::from_utf8_lossy(&line).to_ascii_lowercase();
        match (header.rsplit_once("content-length:"), length) {
            (Some((_, number)), _) => length = number.trim().parse().ok(),
            (None, Some(length)) if header.trim().is_empty() => {
                let mut body = Vec::new();
                return input.take(length).read_to_end(&mut body).ok().map(|_| body);
            }
            _ => {}
        }
    }
}

/// An editor's text may hold half of a surrogate pair, and Rust's may not. U+FFFD takes as many UTF-16 units.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::new(), json);
    while let Some(backslash) = rest.find('\\') {
        let escape = &rest[backslash..];
        let (length, is_lone) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (12, false),
            (Some(0xD800..=0xDFFF), _) => (6, true),
            _ => (1 + usize::from(escape.starts_with("\\\\")), false),
        };
        mended.extend([&rest[..backslash], if is_lone { "\\ufffd" } else { &escape[..length] }]);
        rest = &escape[length..];
    }
    mended + rest
}

/// `lsp-server` has no response without a proper id.
fn refuse(id: &Value, code: ErrorCode, message: &str) {
    let body = json!({"jsonrpc": "2.0", "id": id, "error": {"code": code as i32, "message": message}}).to_string();
    write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
}

pub fn send(message: impl Into<Message>) {
    let mut bytes = Vec::new();
    if message.into().write(&mut bytes).is_ok() {
        write(&bytes);
    }
}

pub fn notify<N: lsp::Notification>(params: N::Params) {
    send(Notification::new(N::METHOD.to_string(), params));
}

pub fn show_warning(message: String) {
    match option_names::reword(message) {
        (message, Some(option)) if option_names::are_settings() => {
            send(Notification::new("koka-syntax/optionWarning".into(), json!({"message": message, "option": option})));
        }
        (message, _) => {
            let message = format!("koka-syntax: {message}");
            notify::<lsp::ShowMessageNotification>(lsp::ShowMessageParams { kind: MessageType::Warning, message });
        }
    }
}

/// If the editor has gone, the input ends too, and that stops the server.
fn write(bytes: &[u8]) {
    let mut output = io::stdout().lock();
    _ = output.write_all(bytes).and_then(|()| output.flush());
}
