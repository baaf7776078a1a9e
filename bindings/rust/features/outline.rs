//! The declarations of a file, nested as they are in the source.
//!
//! ```
//! let document = tree_sitter_koka::Document::parse("// Doubles.\npub fun twice(x : int)\n  x + x\n")?;
//! let symbols = tree_sitter_koka::outline::outline(&document);
//! assert_eq!(symbols[0].signature, "pub fun twice(x : int)");
//! assert_eq!(symbols[0].doc.as_deref(), Some("Doubles."));
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

use crate::grammar::kinds::Kind;
use crate::tree::ast::{AnyDeclaration, AstNode, Declares};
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

    fn of(kind: Kind, is_top_level: bool) -> Option<Self> {
        Some(match kind {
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
    for Visit { node, kind, depth, .. } in document.nodes() {
        kinds.truncate(depth);
        let is_top_level = matches!(kinds[..], [_] | [_, Kind::Block] | [.., Kind::ModuleBody]);
        kinds.push(kind);
        close(&mut open, &mut symbols, depth);

        let declared = SymbolKind::of(kind, is_top_level);
        if let Some(symbol) = declared.and_then(|kind| read(AnyDeclaration::cast(node, document)?, kind)) {
            if let Some(&(deepest, _)) = open.get(MAX_DEPTH - 1) {
                close(&mut open, &mut symbols, deepest);
            }
            open.push((depth, symbol));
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

fn read(declaration: AnyDeclaration<'_>, kind: SymbolKind) -> Option<Symbol> {
    let (document, name) = (declaration.document(), declaration.declared_name()?);
    Some(Symbol {
        kind,
        name: name.text().to_owned(),
        signature: declaration.signature().to_string(),
        doc: declaration.doc_comment().map(|doc| doc.to_string()).filter(|text| !text.is_empty()),
        range: document.locate(declaration.bytes()),
        name_range: document.locate(name.bytes()),
        children: Vec::new(),
    })
}
