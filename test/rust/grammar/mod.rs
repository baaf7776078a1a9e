//! The parser and the queries.

mod corpus_trees;
mod error_recovery;
mod highlights_query;
mod incremental_parse;
mod released_node_names;
mod scanner;
mod tags_query;
