//! Runs tree-sitter queries.
//!
//! ```
//! let query = tree_sitter_koka::query::Query::new("(function_declaration name: (_) @name body: (_) @body)")?;
//! let document = tree_sitter_koka::Document::parse("fun main() ()")?;
//! let found = &query.matches(&document)?[0];
//! assert_eq!(found.capture("name").unwrap().text, "main");
//! assert_eq!(found.capture("body").unwrap().node.child_count(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::collections::HashSet;
use std::ops::Range;

use tree_sitter::{Node, QueryErrorKind, QueryMatch};

use crate::text::position::{Location, Position};
use crate::tree::captures::for_each_match;
use crate::tree::depth::{Excess, TooDeep};
use crate::tree::document::Document;
use crate::tree::scopes::{Namespace, Scopes};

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
    /// The index of its match among the document's [matches](Query::matches).
    #[cfg_attr(feature = "serde", serde(rename = "match"))]
    pub match_index: usize,
    /// From [`Query::captures`], the further matches in which its pattern captures the node again.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Vec::is_empty"))]
    pub later_matches: Vec<usize>,
    /// The node.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub node: Node<'a>,
}

/// One way in which a pattern fits the tree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Match<'a> {
    /// The index of the pattern in the query.
    pub pattern: usize,
    /// In the order of the text, without those whose name starts with `_`. Never empty.
    pub captures: Vec<Capture<'a>>,
}

impl<'a> Match<'a> {
    /// The first capture of this name, given without the `@`.
    pub fn capture(&self, name: &str) -> Option<&Capture<'a>> {
        self.captures.iter().find(|capture| capture.name == name)
    }
}

impl<'a> Capture<'a> {
    fn order(&self) -> (usize, std::cmp::Reverse<usize>, usize, &'a str) {
        (self.range.bytes.start, std::cmp::Reverse(self.range.bytes.end), self.pattern, self.name)
    }
}

/// A compiled query. Compile it once, and share it between documents and threads.
#[derive(Debug)]
pub struct Query(tree_sitter::Query);

impl Query {
    /// Compiles a query.
    ///
    /// It may use tree-sitter's own predicates, such as `#eq?`, `#match?` and `#any-of?`, and also
    /// `(#is? local)` and `(#is-not? local)`: whether a captured name binds or uses a local.
    /// Any other predicate is an error, since it would filter nothing. Directives such as `#set!` are ignored.
    pub fn new(source: &str) -> Result<Self, QueryError> {
        let query = tree_sitter::Query::new(&crate::grammar::LANGUAGE.into(), source)
            .map_err(|error| QueryError::from_tree_sitter(source, error))?;
        for pattern in 0..query.pattern_count() {
            let mut names = query.general_predicates(pattern).iter().map(|predicate| &*predicate.operator);
            let mut properties = query.property_predicates(pattern).iter().map(|(property, _)| &*property.key);
            let unknown = names
                .find(|name| name.ends_with('?'))
                .map(|name| (format!("#{name}"), format!("unknown predicate #{name}")));
            let unknown = unknown.or_else(|| {
                let key = properties.find(|key| *key != "local")?;
                Some(("#is".into(), format!("unknown property {key}: only `local` can be tested")))
            });
            if let Some((written, cause)) = unknown {
                let start = query.start_byte_for_pattern(pattern);
                return Err(QueryError::new(source, start + source[start..].find(&written).unwrap_or(0), cause));
            }
        }
        if query.capture_names().is_empty() {
            return Err(QueryError::new(source, 0, "the query captures nothing: add a name such as @node".into()));
        }
        Ok(Self(query))
    }

    /// The matches, in the order of their first captures. Fails on a tree that is past the limits.
    pub fn matches<'a>(&'a self, document: &'a Document) -> Result<Vec<Match<'a>>, TooDeep> {
        document.check_depth()?;
        Ok(self.matches_within(document, &Excess::default()))
    }

    /// The captures in the order of the text, without those whose name starts with `_`. A node that
    /// one pattern captures in several matches is listed once.
    ///
    /// What is past the limits is left out; [`Document::check_depth`] says whether anything is.
    pub fn captures<'a>(&'a self, document: &'a Document) -> Vec<Capture<'a>> {
        let excess = Excess::find(document.root(), &(0..document.text().len()));
        let mut captures: Vec<_> =
            self.matches_within(document, &excess).into_iter().flat_map(|it| it.captures).collect();
        captures.sort_by_key(Capture::order);
        captures.dedup_by(|later, first| {
            let is_same = (later.order(), later.kind) == (first.order(), first.kind);
            first.later_matches.extend(is_same.then_some(later.match_index));
            is_same
        });
        captures
    }

    fn matches_within<'a>(&'a self, document: &'a Document, excess: &Excess) -> Vec<Match<'a>> {
        let mut locals = None;
        let mut matches = Vec::new();
        for_each_match(&self.0, document, 0..u32::MAX as usize, excess, |found| {
            let holds = self.0.property_predicates(found.pattern_index).iter().all(|(property, is_wanted)| {
                let locals = locals.get_or_insert_with(|| local_names(document));
                let mut tested =
                    found.captures().iter().filter(|it| property.capture_id.is_none_or(|id| id == it.index as usize));
                tested.any(|it| locals.contains(&it.node.byte_range())) == *is_wanted
            });
            matches.extend(holds.then(|| self.read(document, found)).filter(|it| !it.captures.is_empty()));
        });
        matches.sort_by(|a, b| a.captures.iter().map(Capture::order).cmp(b.captures.iter().map(Capture::order)));
        matches.dedup();
        for (index, found) in matches.iter_mut().enumerate() {
            found.captures.iter_mut().for_each(|capture| capture.match_index = index);
        }
        matches
    }

    fn read<'a>(&'a self, document: &'a Document, found: &QueryMatch<'_, 'a>) -> Match<'a> {
        let named =
            found.captures().iter().map(|capture| (self.0.capture_names()[capture.index as usize], capture.node));
        let mut captures = Vec::with_capacity(found.captures().len());
        captures.extend(named.filter(|(name, _)| !name.starts_with('_')).map(|(name, node)| Capture {
            name,
            pattern: found.pattern_index,
            kind: node.kind(),
            text: document.text_of(node),
            range: document.locate(node.byte_range()),
            match_index: 0,
            later_matches: Vec::new(),
            node,
        }));
        captures.sort_by_key(Capture::order);
        Match { pattern: found.pattern_index, captures }
    }
}

/// Each binder of a local and each use of one, both whole and without its qualifier.
fn local_names(document: &Document) -> HashSet<Range<usize>> {
    let scopes = Scopes::new(document);
    let locals =
        scopes.mentions.iter().filter(|name| name.namespace == Namespace::Value && name.likely_local().is_some());
    locals.flat_map(|name| [name.bytes.clone(), name.last_part()]).collect()
}
