//! The error with which a request is answered.

use lsp_server::{ErrorCode, RequestId, Response, ResponseError};
use serde_json::{Value, json};

use super::{option_names, transport};

/// Why a request has no answer.
#[derive(Debug)]
pub struct Failure {
    pub code: ErrorCode,
    message: String,
    /// What an editor can tell the failure by, whatever its words.
    data: Option<Value>,
}

impl Failure {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        let (message, option) = option_names::reword(message.into());
        Self { code, message, data: option.map(|option| json!({"option": option})) }
    }

    pub fn not_formatted(reason: &str) -> Self {
        let message = format!("not formatted: {reason}");
        Self { code: ErrorCode::RequestFailed, message, data: Some(json!({"notFormatted": true})) }
    }

    pub fn send(self, id: RequestId) {
        let error = ResponseError { code: self.code as i32, message: self.message, data: self.data };
        transport::send(Response { id, response_result: Err(error) });
    }
}

/// An error of the library is a refusal, which the editor shows.
impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::new(ErrorCode::RequestFailed, error.to_string())
    }
}
