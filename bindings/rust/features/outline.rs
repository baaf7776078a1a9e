//! The declarations of a file, nested as they are in the source.
//!
//! ```
//! let document = tree_sitter_koka::Document::parse("// Doubles.\npub fun twice(x : int)\n  x + x\n")?;
//! let symbols = tree_sitter_koka::outline::outline(&document);
//! assert_eq!(symbols[0].signature, "pub fun twice(x : int)");
//! assert_eq!(symbols[0].doc.as_deref(), Some("Doubles."));
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

use tree_sitter::Node;

use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::tree::document::{Document, Location, Visit};

/// Symbols nested deeper than this are listed at this depth, so that a recursive reader is safe.
pub const MAX_DEPTH: usize = 60;

/// What a symbol declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum SymbolKind {
    /// `module`.
    Module,
    /// `fun`, at any depth.
    Function,
    /// `extern`.
    Extern,
    /// `val` at the top level.
    Value,
    /// `alias`.
    Alias,
    /// `type`.
    Type,
    /// `struct`.
    Struct,
    /// A constructor of a type.
    Constructor,
    /// A field of a struct or constructor.
    Field,
    /// `effect`.
    Effect,
    /// An operation of an effect.
    Operation,
}

impl SymbolKind {
    /// The name in lower case, as it is serialized.
    pub fn name(self) -> &'static str {
        match self {
            Self::Module => "module",
            Self::Function => "function",
            Self::Extern => "extern",
            Self::Value => "value",
            Self::Alias => "alias",
            Self::Type => "type",
            Self::Struct => "struct",
            Self::Constructor => "constructor",
            Self::Field => "field",
            Self::Effect => "effect",
            Self::Operation => "operation",
        }
    }

    fn of(node: Node<'_>, is_top_level: bool) -> Option<Self> {
        Some(match Kind::of(node) {
            Kind::ModuleDeclaration => Self::Module,
            Kind::FunctionDeclaration => Self::Function,
            Kind::ExternDeclaration => Self::Extern,
            Kind::ValueDeclaration if is_top_level => Self::Value,
            Kind::AliasDeclaration => Self::Alias,
            Kind::TypeDeclaration => Self::Type,
            Kind::StructDeclaration => Self::Struct,
            Kind::ConstructorDeclaration => Self::Constructor,
            Kind::FieldDeclaration => Self::Field,
            Kind::EffectDeclaration => Self::Effect,
            Kind::OperationDeclaration => Self::Operation,
            _ => return None,
        })
    }
}

/// One declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Symbol {
    /// What it declares.
    pub kind: SymbolKind,
    /// The name, with its qualifier if it has one.
    pub name: String,
    /// The declaration without its body and comments, on one line.
    pub signature: String,
    /// The comment on the lines directly above, without its markers.
    pub doc: Option<String>,
    /// The whole declaration.
    pub range: Location,
    /// The name.
    pub name_range: Location,
    /// The declarations inside it.
    pub children: Vec<Symbol>,
}

/// The symbols of a document, in order.
pub fn outline(document: &Document) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    let mut open = Vec::<(usize, Symbol)>::new();
    let mut kinds = Vec::new();
    let mut comments = Vec::<Node<'_>>::new();
    let mut last_code_row = None;

    for Visit { node, depth, .. } in document.nodes() {
        kinds.truncate(depth);
        let row = node.start_position().row;
        let is_top_level = matches!(kinds[..], [_] | [_, Kind::Block] | [.., Kind::ModuleBody]);
        kinds.push(Kind::of(node));
        close(&mut open, &mut symbols, depth);

        if comments.last().is_some_and(|comment| comment.end_position().row + 1 < row) {
            comments.clear();
        }
        if let Some(symbol) = SymbolKind::of(node, is_top_level).and_then(|kind| read(document, node, kind, &comments))
        {
            if let Some(&(deepest, _)) = open.get(MAX_DEPTH - 1) {
                close(&mut open, &mut symbols, deepest);
            }
            open.push((depth, symbol));
        } else if matches!(Kind::of(node), Kind::LineComment | Kind::BlockComment) {
            if node.is(Kind::BlockComment) || comments.last().is_some_and(|last| !last.is(Kind::of(node))) {
                comments.clear();
            }
            comments.extend((last_code_row != Some(row)).then_some(node));
        } else if node.child_count() == 0 {
            comments.clear();
            last_code_row = Some(node.end_position().row);
        }
    }
    close(&mut open, &mut symbols, 0);
    symbols
}

/// Hands each open symbol at this depth of the tree, or deeper, to its parent.
fn close(open: &mut Vec<(usize, Symbol)>, symbols: &mut Vec<Symbol>, depth: usize) {
    while let Some((_, symbol)) = open.pop_if(|(own_depth, _)| *own_depth >= depth) {
        open.last_mut().map_or(&mut *symbols, |(_, parent)| &mut parent.children).push(symbol);
    }
}

fn read(document: &Document, node: Node<'_>, kind: SymbolKind, comments: &[Node<'_>]) -> Option<Symbol> {
    // An effect with a single operation may take that operation's name.
    let operation = || node.field(Field::Body).filter(|_| kind == SymbolKind::Effect);
    let name = node.field(Field::Name).or_else(|| operation()?.field(Field::Name))?;
    (!name.is_missing()).then(|| Symbol {
        kind,
        name: document.text_of(name).to_owned(),
        signature: signature(document, node),
        doc: doc(document, comments),
        range: document.locate(node.byte_range()),
        name_range: document.locate(name.byte_range()),
        children: Vec::new(),
    })
}

fn signature(document: &Document, declaration: Node<'_>) -> String {
    let is_parenthesized = |fields: &Node<'_>| document.text_of(*fields).starts_with('(');
    let body = declaration
        .field(Field::Fields)
        .filter(|fields| !is_parenthesized(fields))
        .or_else(|| declaration.field(Field::Value))
        .or_else(|| declaration.field(Field::Body).filter(|body| !body.is(Kind::OperationDeclaration)));
    let end = body.map_or(declaration.end_byte(), |body| body.start_byte());

    let mut signature = String::new();
    let mut written_to = declaration.start_byte();
    let mut pending = vec![declaration];
    while let Some(node) = pending.pop() {
        if node.start_byte() >= end || (node.is_extra() && !node.is_error()) {
            continue;
        }
        // A block in a default value is elided, since it may hold further declarations.
        let is_whole = node.child_count() == 0 || Kind::of(node).is_literal();
        if is_whole || node.is(Kind::Block) {
            signature += if node.start_byte() > written_to { " " } else { "" };
            signature += if is_whole { document.text_of(node) } else { "{ … }" };
            written_to = node.end_byte();
        } else {
            let first = pending.len();
            pending.extend(node.children(&mut node.walk()));
            pending[first..].reverse();
        }
    }
    let introducer = ["=", "->"].into_iter().find(|&token| body.is_some() && signature.ends_with(token));
    signature.truncate(signature.len() - introducer.map_or(0, str::len));
    signature.trim_end().replace(['\n', '\r'], " ")
}

fn doc(document: &Document, comments: &[Node<'_>]) -> Option<String> {
    let mut lines = Vec::new();
    for text in comments.iter().map(|&comment| document.text_of(comment)) {
        if text.starts_with("//") {
            let line = text.trim_start_matches('/');
            lines.push(line.strip_prefix(' ').unwrap_or(line));
        } else {
            lines.extend(block_comment_lines(text));
        }
    }
    let text = lines.into_iter().map(str::trim_end).collect::<Vec<_>>().join("\n");
    Some(text.trim_matches('\n').to_owned()).filter(|text| !text.is_empty())
}

/// Without the markers, a column of stars, and the indentation that all lines below the first share.
fn block_comment_lines(comment: &str) -> Vec<&str> {
    let inside = comment[1..].strip_suffix("*/").unwrap_or(&comment[1..]).trim_matches('*');
    let mut lines = inside.lines();
    let first = lines.next().unwrap_or_default().trim_start();
    let mut rest: Vec<_> = lines.map(str::trim_end).collect();
    if rest.iter().all(|line| line.is_empty() || line.trim_start().starts_with('*')) {
        rest.iter_mut().for_each(|line| *line = line.trim_start().strip_prefix('*').unwrap_or_default());
    }
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared = rest.iter().filter(|line| !line.is_empty()).map(|line| indentation(line)).min().unwrap_or(0);
    [first].into_iter().chain(rest.into_iter().map(|line| line.get(shared..).unwrap_or_default())).collect()
}
