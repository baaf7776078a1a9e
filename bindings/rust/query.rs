//! Runs tree-sitter queries.
//!
//! ```
//! let query = tree_sitter_koka::query::Query::new("(function_declaration name: (_) @name)")?;
//! let document = tree_sitter_koka::Document::parse("fun main() ()")?;
//! assert_eq!(query.captures(&document)[0].text, "main");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use tree_sitter::{QueryCursor, QueryErrorKind, StreamingIterator};

use crate::Document;
use crate::document::{Location, Position};

/// What is wrong with a query.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{position}: {cause}")]
#[non_exhaustive]
pub struct QueryError {
    /// Where in the query.
    pub position: Position,
    /// A sentence for the query's author.
    pub cause: String,
}

impl QueryError {
    fn new(source: &str, offset: usize, cause: String) -> Self {
        Self { position: Position::after(source.get(..offset).unwrap_or(source)), cause }
    }

    fn from_tree_sitter(source: &str, error: tree_sitter::QueryError) -> Self {
        let (message, mut offset) = (error.message, error.offset);
        let cause = match error.kind {
            QueryErrorKind::NodeType => format!("Koka has no node named {message}"),
            QueryErrorKind::Field => format!("Koka has no field named {message}"),
            QueryErrorKind::Capture => format!("the pattern has no capture named {message}"),
            QueryErrorKind::Structure => "this pattern cannot match: Koka has no such node in that place".into(),
            QueryErrorKind::Syntax if offset >= source.len() => "the query ends too soon".into(),
            QueryErrorKind::Syntax => "invalid query syntax".into(),
            QueryErrorKind::Predicate | QueryErrorKind::Language => {
                offset = source.split_inclusive('\n').take(error.row).map(str::len).sum();
                message
            }
        };
        Self::new(source, offset, cause)
    }
}

/// A node that a query captured.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Capture<'a> {
    /// The capture's name, without the `@`.
    pub name: &'a str,
    /// The index of the pattern in the query.
    pub pattern: usize,
    /// The node's type.
    pub kind: &'a str,
    /// The node's source.
    pub text: &'a str,
    /// Where the node is.
    pub range: Location,
}

/// A compiled query. Compile it once, and share it between documents and threads.
#[derive(Debug)]
pub struct Query(tree_sitter::Query);

impl Query {
    /// Compiles a query.
    ///
    /// It may use tree-sitter's own predicates, such as `#eq?`, `#match?` and `#any-of?`. Any other
    /// predicate is an error, since it would filter nothing. Directives such as `#set!` are ignored.
    pub fn new(source: &str) -> Result<Self, QueryError> {
        let query = tree_sitter::Query::new(&crate::LANGUAGE.into(), source)
            .map_err(|error| QueryError::from_tree_sitter(source, error))?;
        for pattern in 0..query.pattern_count() {
            let mut names = query.general_predicates(pattern).iter().map(|predicate| &*predicate.operator);
            if let Some(name) = names.find(|name| name.ends_with('?')) {
                let start = query.start_byte_for_pattern(pattern);
                let offset = start + source[start..].find(&format!("#{name}")).unwrap_or(0);
                return Err(QueryError::new(source, offset, format!("unknown predicate #{name}")));
            }
        }
        if query.capture_names().is_empty() {
            return Err(QueryError::new(source, 0, "the query captures nothing: add a name such as @node".into()));
        }
        Ok(Self(query))
    }

    /// The captures in the order of the text, without those whose name starts with `_`.
    pub fn captures<'a>(&'a self, document: &'a Document) -> Vec<Capture<'a>> {
        let mut captures = Vec::new();
        let mut cursor = QueryCursor::new();
        let mut matches = cursor.matches(&self.0, document.root(), document.text().as_bytes());
        while let Some(found) = matches.next() {
            captures.extend(found.captures().iter().map(|capture| Capture {
                name: self.0.capture_names()[capture.index as usize],
                pattern: found.pattern_index,
                kind: capture.node.kind(),
                text: document.text_of(capture.node),
                range: document.locate(capture.node.byte_range()),
            }));
        }
        captures.retain(|capture| !capture.name.starts_with('_'));
        captures.sort_by_key(|capture| {
            let bytes = &capture.range.bytes;
            (bytes.start, std::cmp::Reverse(bytes.end), capture.pattern, capture.name)
        });
        captures.dedup_by(|a, b| (&a.range, a.pattern, a.name, a.kind) == (&b.range, b.pattern, b.name, b.kind));
        captures
    }
}
