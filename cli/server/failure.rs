//! The error with which a request is answered.

use lsp_server::{ErrorCode, RequestId, Response};

use super::transport;

/// Why a request has no answer.
#[derive(Debug)]
pub struct Failure {
    pub code: ErrorCode,
    message: String,
}

impl Failure {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    pub fn send(self, id: RequestId) {
        transport::send(Response::new_err(id, self.code as i32, self.message));
    }
}

/// An error of the library is a refusal, which the editor shows.
impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::new(ErrorCode::RequestFailed, error.to_string())
    }
}
