//! Shows in the editor how much of the workspace has been read.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use lsp_server::{Notification, Request};
use serde_json::{Value, json};

use super::transport;

/// Fewer files are read before the user could see the report.
const MIN_FILES: usize = 50;

/// The progress of one request. It ends when this is dropped.
pub struct ProgressReport {
    /// The token that came with the request.
    given_token: Option<Value>,
    can_create_token: bool,
    /// The token and the latest percentage, once it has begun.
    shown: Mutex<Option<(Value, usize)>>,
}

impl ProgressReport {
    pub fn new(given_token: Option<Value>, can_create_token: bool) -> Self {
        Self { given_token, can_create_token, shown: Mutex::new(None) }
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
                let Some(token) = self.given_token.clone().or_else(|| self.create_token()) else { return };
                send(&token, json!({"kind": "begin", "title": "Reading Koka files", "percentage": 0}));
                *shown = Some((token, 0));
            }
        }
    }

    fn create_token(&self) -> Option<Value> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let token = self.can_create_token.then(|| format!("koka-syntax/{}", COUNT.fetch_add(1, Ordering::Relaxed)))?;
        transport::send(Request::new(
            token.clone().into(),
            "window/workDoneProgress/create".into(),
            json!({"token": token}),
        ));
        Some(token.into())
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
