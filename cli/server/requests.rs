//! The thread that answers requests, in the order in which they came.

use std::collections::{BTreeMap, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use lsp_server::{ErrorCode, Request, RequestId, Response};
use serde_json::Value;

use super::answers::{self, Scene};
use super::failure::Failure;
use super::progress::ProgressReport;
use super::settings::Settings;
use super::shared::Shared;
use super::snapshot::Snapshot;
use super::transport;

/// When the server ends, this is how long the requests that still wait may take. It lets a script pipe in a few
/// requests and get their answers, but no queue keeps the server running after its editor has gone.
const TIME_TO_FINISH: Duration = Duration::from_millis(500);

/// A request, and the state of the editor when it was made.
pub struct Job {
    pub request: Request,
    pub settings: Arc<Settings>,
    pub open: BTreeMap<String, Arc<Snapshot>>,
    pub folders: Vec<PathBuf>,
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
    /// Its sender is dropped when the thread ends.
    ended: Receiver<()>,
}

impl Responder {
    pub fn start(shared: Arc<Shared>) -> Self {
        let ((jobs, queue), unanswered) = (mpsc::channel::<Job>(), Unanswered::default());
        let (waiting, (running, ended)) = (unanswered.clone(), mpsc::channel());
        super::spawn("requests", move || {
            let _running = running;
            for job in queue.iter().filter(|job| waiting.lock().contains(&job.request.id)) {
                let Job { request, settings, open, folders } = job;
                let token = request.params.get("workDoneToken").filter(|it| !it.is_null()).cloned();
                let answer = despite_panic(|| {
                    let tokens =
                        settings.supports("/window/workDoneProgress").then(|| Arc::clone(&shared.progress_tokens));
                    let progress = &ProgressReport::new(token, tokens);
                    let (settings, shared) = (&settings, &shared);
                    let is_cancelled = &|| !waiting.lock().contains(&request.id);
                    let scene = Scene { settings, open: &open, folders: &folders, shared, progress, is_cancelled };
                    answers::answer(&scene, &request.method, request.params)
                });
                match answer {
                    _ if !waiting.lock().remove(&request.id) => {}
                    Ok(result) => transport::send(Response { id: request.id, response_result: Ok(result) }),
                    Err(failure) => failure.send(request.id),
                }
            }
        });
        Self { jobs, unanswered, ended }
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

    /// Waits a moment for the responses that are due. The process then ends, and the rest of the queue with it.
    pub fn finish(self) {
        drop(self.jobs);
        _ = self.ended.recv_timeout(TIME_TO_FINISH);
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
