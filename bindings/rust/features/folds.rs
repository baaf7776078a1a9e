//! The ranges of lines that an editor can fold.
//!
//! ```
//! let document = tree_sitter_koka::Document::parse("fun main()\n  one()\n  two()\n")?;
//! let folds = tree_sitter_koka::folds::folds(&document);
//! assert_eq!((folds[0].start_line, folds[0].end_line), (0, 2));
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

use std::cmp::Reverse;
use std::sync::LazyLock;

use tree_sitter::Node;

use crate::grammar::FOLDS_QUERY;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::tree::document::{Document, Visit};

/// What a fold holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum FoldKind {
    /// A declaration, expression, rule or clause.
    Code,
    /// A block comment, or a run of line comments.
    Comment,
    /// A run of imports.
    Imports,
}

impl FoldKind {
    /// The name in lower case, as it is serialized.
    pub fn name(self) -> &'static str {
        match self {
            Self::Code => "code",
            Self::Comment => "comment",
            Self::Imports => "imports",
        }
    }
}

/// Two or more lines. Serializes as LSP's `FoldingRange`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Fold {
    /// The line that stays visible, from 0.
    pub start_line: usize,
    /// The last line that is hidden, from 0.
    pub end_line: usize,
    /// What the lines hold.
    pub kind: FoldKind,
}

/// The kinds that have a line of the folds query to themselves. Looking one up is linear in a tree
/// of any shape, which running the query is not.
static FOLDED: LazyLock<Vec<Kind>> = LazyLock::new(|| {
    let names: Vec<_> = FOLDS_QUERY.lines().map(|line| line.trim_matches([' ', '(', ')'])).collect();
    Kind::ALL.iter().copied().filter(|kind| kind.is_named() && names.contains(&kind.name())).collect()
});

/// The folds of a document in order. At most one starts on a line, and none crosses another.
pub fn folds(document: &Document) -> Vec<Fold> {
    let mut folds = runs(document);
    for Visit { node, kind, .. } in document.nodes() {
        match kind {
            Kind::BlockComment => folds.push(fold_of(node, FoldKind::Comment)),
            Kind::IfExpression => folds.extend(branches(node)),
            Kind::ImportDeclaration => folds.push(fold_of(node, FoldKind::Imports)),
            _ if FOLDED.contains(&kind) => folds.push(fold_of(node, FoldKind::Code)),
            _ => {}
        }
    }
    folds.retain(|fold| fold.start_line < fold.end_line);
    folds.sort_by_key(|fold| (fold.start_line, Reverse(fold.end_line)));
    folds.dedup_by_key(|fold| fold.start_line);
    untangle(&mut folds);
    folds
}

/// The first branch of an `if`, and the whole of it. Where both would start on one line the branch
/// wins, since the other branches have folds of their own.
fn branches(node: Node<'_>) -> impl Iterator<Item = Fold> {
    let whole = fold_of(node, FoldKind::Code);
    let first = node.field(Field::Consequence).map(|branch| {
        let head = node.child_of_kind(Kind::ThenKeyword).or_else(|| node.field(Field::Condition));
        Fold { start_line: head.unwrap_or(node).end_position().row, ..fold_of(branch, FoldKind::Code) }
    });
    let first = first.filter(|first| first.start_line < first.end_line);
    let is_hidden = first.is_some_and(|first| first.start_line == whole.start_line);
    first.into_iter().chain((!is_hidden).then_some(whole))
}

fn fold_of(node: Node<'_>, kind: FoldKind) -> Fold {
    // An unclosed comment ends at the start of a line that does not exist.
    let end = node.end_position();
    let end_line = end.row.saturating_sub(usize::from(end.column == 0));
    Fold { start_line: node.start_position().row, end_line, kind }
}

/// Imports with no other code between them, and comments that have consecutive lines to themselves.
fn runs(document: &Document) -> Vec<Fold> {
    let (mut imports, mut comments) = (Vec::<Fold>::new(), Vec::<Fold>::new());
    let mut imports_end = 0;
    let mut last_lexeme = None::<Node<'_>>;
    for node in document.nodes().map(|visit| visit.node) {
        let (runs, kind, continues) = match Kind::of(node) {
            Kind::ImportDeclaration => {
                let continues = last_lexeme.is_some_and(|lexeme| lexeme.end_byte() == imports_end);
                imports_end = node.end_byte();
                (&mut imports, FoldKind::Imports, continues)
            }
            Kind::LineComment => {
                let row = node.start_position().row;
                if last_lexeme.is_some_and(|lexeme| lexeme.end_position().row == row) {
                    continue;
                }
                let continues = comments.last().is_some_and(|run| run.end_line + 1 == row);
                (&mut comments, FoldKind::Comment, continues)
            }
            kind => {
                if node.child_count() == 0 && !node.is_extra() && kind != Kind::Semicolon {
                    last_lexeme = Some(node);
                }
                continue;
            }
        };
        let fold = fold_of(node, kind);
        match runs.last_mut() {
            Some(run) if continues => run.end_line = fold.end_line,
            _ => runs.push(fold),
        }
    }
    imports.append(&mut comments);
    imports
}

/// Where a fold starts on the last line of another, as after `}` or `)`, the first gives up that line.
fn untangle(folds: &mut Vec<Fold>) {
    let mut open = Vec::<usize>::new();
    for index in 0..folds.len() {
        let Fold { start_line, end_line, .. } = folds[index];
        while let Some(outer) = open.pop_if(|outer| folds[*outer].end_line < end_line) {
            folds[outer].end_line = folds[outer].end_line.min(start_line - 1);
        }
        open.push(index);
    }
    folds.retain(|fold| fold.start_line < fold.end_line);
}
