//! The thread that answers requests, in the order in which they came.

use std::collections::{BTreeMap, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;

use lsp_server::{ErrorCode, Request, RequestId, Response};
use serde_json::Value;

use super::answers::{self, Scene};
use super::disk::Disk;
use super::settings::Settings;
use super::snapshot::Snapshot;
use super::transport;

/// A request, and the state of the editor when it was made.
pub struct Job {
    pub request: Request,
    pub open: BTreeMap<String, Arc<Snapshot>>,
    pub folders: Vec<PathBuf>,
}

/// Why a request has no answer.
#[derive(Debug)]
pub struct Failure {
    code: ErrorCode,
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

/// Whoever removes a request from this set sends its response.
#[derive(Clone, Default)]
struct Unanswered(Arc<Mutex<HashSet<RequestId>>>);

impl Unanswered {
    fn lock(&self) -> MutexGuard<'_, HashSet<RequestId>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Responder {
    jobs: Sender<Job>,
    unanswered: Unanswered,
    thread: JoinHandle<()>,
}

impl Responder {
    pub fn start(settings: Arc<Settings>) -> Self {
        let ((jobs, queue), unanswered) = (mpsc::channel::<Job>(), Unanswered::default());
        let waiting = unanswered.clone();
        let thread = super::spawn("requests", move || {
            let disk = Disk::default();
            for Job { request, open, folders } in queue.iter().filter(|job| waiting.lock().contains(&job.request.id)) {
                let scene = Scene { settings: &settings, open: &open, folders: &folders, disk: &disk };
                let answer = despite_panic(|| answers::answer(&scene, &request.method, request.params));
                match answer {
                    _ if !waiting.lock().remove(&request.id) => {}
                    Ok(result) => transport::send(Response { id: request.id, response_result: Ok(result) }),
                    Err(failure) => failure.send(request.id),
                }
            }
        });
        Self { jobs, unanswered, thread }
    }

    pub fn queue(&self, job: Job) {
        self.unanswered.lock().insert(job.request.id.clone());
        _ = self.jobs.send(job);
    }

    pub fn cancel(&self, id: &RequestId) {
        if self.unanswered.lock().remove(id) {
            Failure::new(ErrorCode::RequestCanceled, "the request was cancelled").send(id.clone());
        }
    }

    /// Waits until each request has its response.
    pub fn finish(self) {
        drop(self.jobs);
        _ = self.thread.join();
    }
}

fn despite_panic(answer: impl FnOnce() -> Result<Value, Failure>) -> Result<Value, Failure> {
    catch_unwind(AssertUnwindSafe(answer)).unwrap_or_else(|_| {
        Err(Failure::new(ErrorCode::InternalError, "koka-syntax has a fault; please report it with the server's log"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_fails_its_request() {
        let failure = despite_panic(|| panic!("on purpose")).unwrap_err();
        assert!(matches!(failure.code, ErrorCode::InternalError));
    }
}
