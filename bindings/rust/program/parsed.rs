//! A file with its tree and its scopes.

use std::sync::Arc;

use crate::tree::document::Document;
use crate::tree::scopes::Scopes;

self_cell::self_cell! {
    pub(crate) struct ParsedFile {
        owner: Document,
        #[covariant]
        dependent: Scopes,
    }
}

impl ParsedFile {
    pub fn of_document(document: Document) -> Arc<Self> {
        Arc::new(Self::new(document, |document| Scopes::new(document)))
    }

    pub fn document(&self) -> &Document {
        self.borrow_owner()
    }

    pub fn scopes(&self) -> &Scopes<'_> {
        self.borrow_dependent()
    }
}
