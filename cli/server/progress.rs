//! Shows in the editor how much of the workspace has been read.

use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use lsp_server::{Notification, Request, RequestId, Response};
use serde_json::{Value, json};

use super::transport;

/// Fewer files are read before the user could see the report.
const MIN_FILES: usize = 50;

/// The tokens that the editor has agreed to. Nothing may be sent for one before that.
#[derive(Default)]
pub struct ProgressTokens {
    count: AtomicUsize,
    /// Each is also the id of the request for it.
    accepted: Mutex<HashSet<RequestId>>,
}

impl ProgressTokens {
    pub fn take_answer(&self, response: Response) {
        if response.response_result.is_ok() {
            self.accepted.lock().unwrap_or_else(PoisonError::into_inner).insert(response.id);
        }
    }

    fn ask(&self) -> String {
        let token = format!("koka-syntax/{}", self.count.fetch_add(1, Ordering::Relaxed));
        transport::send(Request::new(
            token.clone().into(),
            "window/workDoneProgress/create".into(),
            json!({"token": token}),
        ));
        token
    }

    fn is_accepted(&self, token: &str) -> bool {
        self.accepted.lock().unwrap_or_else(PoisonError::into_inner).remove(&token.to_owned().into())
    }
}

/// The progress of one request. It ends when this is dropped.
pub struct ProgressReport {
    /// The token that came with the request.
    given_token: Option<Value>,
    /// `None` if the editor cannot be asked for a token.
    tokens: Option<Arc<ProgressTokens>>,
    asked_token: OnceLock<String>,
    /// The token and the latest percentage, once it has begun.
    shown: Mutex<Option<(Value, usize)>>,
}

impl ProgressReport {
    pub fn new(given_token: Option<Value>, tokens: Option<Arc<ProgressTokens>>) -> Self {
        Self { given_token, tokens, asked_token: OnceLock::new(), shown: Mutex::new(None) }
    }

    pub fn update(&self, done: usize, total: usize) {
        if total < MIN_FILES {
            return;
        }
        let percentage = done * 100 / total;
        let mut shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner);
        match &mut *shown {
            Some((token, latest)) if percentage >= *latest + 5 => {
                *latest = percentage;
                send(token, json!({"kind": "report", "message": format!("{done}/{total}"), "percentage": percentage}));
            }
            Some(_) => {}
            None => {
                let Some(token) = self.given_token.clone().or_else(|| self.created_token()) else { return };
                send(&token, json!({"kind": "begin", "title": "Reading Koka files", "percentage": percentage}));
                *shown = Some((token, percentage));
            }
        }
    }

    /// The work goes on while the editor's answer is awaited.
    fn created_token(&self) -> Option<Value> {
        let tokens = self.tokens.as_ref()?;
        let token = self.asked_token.get_or_init(|| tokens.ask());
        tokens.is_accepted(token).then(|| token.as_str().into())
    }
}

impl Drop for ProgressReport {
    fn drop(&mut self) {
        if let Ok(Some((token, _))) = self.shown.get_mut() {
            send(token, json!({"kind": "end"}));
        }
    }
}

fn send(token: &Value, value: Value) {
    transport::send(Notification::new("$/progress".into(), json!({"token": token, "value": value})));
}
