//! The language server. It only translates: each answer comes from a function of the library.
//!
//! This thread reads the messages and keeps the open files. A second answers requests, two more check the files,
//! and one reads the workspace for completion. They work on snapshots, so none waits for another or holds up the typing.

mod answers;
mod changes;
mod diagnostics;
mod failure;
mod files;
mod library;
mod option_names;
mod progress;
mod requests;
mod settings;
mod shared;
mod snapshot;
mod survey;
mod transport;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result};
use gen_lsp_types::{self as lsp, LspNotificationMethod as Method, Uri};
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId};
use serde_json::from_value;

use crate::io::batch::Status;
use diagnostics::{OpenVersion, Publisher};
use failure::Failure;
use requests::{Job, Responder};
use settings::Settings;
use shared::Shared;
use snapshot::{Snapshot, path_of};
use survey::{SurveyJob, Surveyor};

/// Deep trees are walked without recursion, but nested answers are serialized with it.
const STACK_BYTES: usize = 16 << 20;

/// Serves until `exit` or the end of the input. As the protocol asks, the status is 1 without a `shutdown`.
pub fn run() -> Status {
    let (mut session, mut is_shut_down) = (None::<Session>, false);
    for message in transport::incoming(std::io::stdin().lock()) {
        match (message, &mut session) {
            (Message::Notification(it), _) if it.method == "exit" => break,
            (Message::Request(request), _) if is_shut_down => {
                Failure::new(ErrorCode::InvalidRequest, "the server is shut down").send(request.id);
            }
            (Message::Request(request), None) if request.method == "initialize" => session = Session::start(request),
            (Message::Request(request), None) => {
                Failure::new(ErrorCode::ServerNotInitialized, "`initialize` must come first").send(request.id);
            }
            (Message::Request(request), Some(session)) => {
                is_shut_down = request.method == "shutdown";
                if request.method == "textDocument/completion" {
                    session.survey_around(&request.params["textDocument"]["uri"]);
                }
                let (settings, open, folders) =
                    (Arc::clone(&session.settings), session.open.clone(), session.folders.clone());
                session.responder.queue(Job { request, settings, open, folders });
            }
            (Message::Notification(notification), Some(session)) if !is_shut_down => {
                let method = notification.method.clone();
                if let Err(error) = session.take_note(notification) {
                    transport::show_warning(format!("ignored `{method}`: {error:#}"));
                }
            }
            (Message::Response(response), Some(session)) => session.shared.progress_tokens.take_answer(response),
            _ => {}
        }
    }
    session.into_iter().for_each(|session| session.responder.finish());
    // Otherwise the process could end in the middle of a message with diagnostics.
    std::mem::forget(std::io::stdout().lock());
    if is_shut_down { Status::Clean } else { Status::Findings }
}

fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> std::thread::JoinHandle<()> {
    std::thread::Builder::new().name(name.into()).stack_size(STACK_BYTES).spawn(work).expect("a thread can be started")
}

struct Session {
    shared: Arc<Shared>,
    settings: Arc<Settings>,
    open: BTreeMap<String, Arc<Snapshot>>,
    /// The file that was changed last.
    typed: Option<Uri>,
    folders: Vec<PathBuf>,
    responder: Responder,
    publisher: Publisher,
    surveyor: Surveyor,
}

impl Session {
    fn start(request: Request) -> Option<Self> {
        if !request.params.is_object() {
            Failure::new(ErrorCode::InvalidParams, "`initialize` needs its parameters").send(request.id);
            return None;
        }
        option_names::initialize(&request.params);
        let settings = Arc::new(Settings::new(&request.params));
        transport::send(lsp_server::Response::new_ok(request.id, settings.announcement(answers::tokens::legend())));
        let (shared, folders) = (Arc::<Shared>::default(), settings::folders(&request.params));
        shared.library.prepare(&settings, &folders);
        let (responder, publisher) = (Responder::start(Arc::clone(&shared)), Publisher::start(Arc::clone(&shared)));
        let surveyor = Surveyor::start(Arc::clone(&shared));
        Some(Self { surveyor, shared, settings, open: BTreeMap::new(), typed: None, folders, responder, publisher })
    }

    fn take_note(&mut self, Notification { method, params }: Notification) -> Result<()> {
        let method = Method::from(method.as_str());
        if !matches!(method, Method::TextDocumentDidChange | Method::CancelRequest) {
            self.shared.forget_listings();
        }
        match method {
            Method::TextDocumentDidOpen => {
                let item = from_value::<lsp::DidOpenTextDocumentParams>(params)?.text_document;
                self.store(Snapshot::opened(item, self.settings.unit));
            }
            Method::TextDocumentDidChange => {
                let params: lsp::DidChangeTextDocumentParams = from_value(params)?;
                let uri = params.text_document.text_document_identifier.uri;
                if self.typed.replace(uri.clone()).as_ref() != Some(&uri) {
                    self.shared.forget_listings();
                }
                let old = self.open.get(&uri.0);
                self.store(
                    old.context("the file is not open")?.changed(params.text_document.version, params.content_changes),
                );
            }
            Method::TextDocumentDidSave => {
                let saved = params["textDocument"]["uri"].as_str().and_then(|uri| self.open.get(uri));
                saved.inspect(|file| _ = file.note_presence(true));
            }
            Method::TextDocumentDidClose => {
                let uri: Uri = from_value::<lsp::DidCloseTextDocumentParams>(params)?.text_document.uri;
                self.open.remove(&uri.0);
                self.publisher.forget(&uri);
            }
            Method::WorkspaceDidChangeWorkspaceFolders => {
                let event = from_value::<lsp::DidChangeWorkspaceFoldersParams>(params)?.event;
                let removed: Vec<_> = event.removed.iter().filter_map(|folder| path_of(&folder.uri)).collect();
                self.folders.retain(|folder| !removed.contains(folder));
                self.folders.extend(event.added.iter().filter_map(|folder| path_of(&folder.uri)));
                self.open.values().for_each(|file| self.check(file));
            }
            Method::WorkspaceDidChangeConfiguration => {
                if let Some(settings) = self.settings.reconfigured(&params["settings"]) {
                    let changes = [
                        ("library", settings.library != self.settings.library),
                        ("include", settings.include != self.settings.include),
                    ];
                    for (option, _) in changes.into_iter().filter(|&(_, has_changed)| has_changed) {
                        self.shared.library.forget_warnings_about(option);
                    }
                    self.shared.library.prepare(&settings, &self.folders);
                    self.settings = Arc::new(settings);
                    self.open.values().for_each(|file| self.check(file));
                }
            }
            Method::CancelRequest => self.responder.cancel(&from_value::<RequestId>(params["id"].clone())?),
            _ => {}
        }
        Ok(())
    }

    fn survey_around(&mut self, uri: &serde_json::Value) {
        self.surveyor.refresh(self.shared.listing_epoch(), || SurveyJob {
            settings: Arc::clone(&self.settings),
            open: self.open.values().cloned().collect(),
            folders: self.folders.clone(),
            file: uri.as_str().unwrap_or_default().into(),
        });
    }

    fn store(&mut self, snapshot: Snapshot) {
        let snapshot = Arc::new(snapshot);
        self.open.insert(snapshot.uri.0.clone(), Arc::clone(&snapshot));
        self.check(&snapshot);
    }

    fn check(&self, snapshot: &Arc<Snapshot>) {
        let (snapshot, settings) = (Arc::clone(snapshot), Arc::clone(&self.settings));
        self.publisher.check(OpenVersion::new(snapshot, settings, self.folders.clone(), &self.shared));
    }
}
