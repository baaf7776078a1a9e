//! Makes the fixes that edit all items at the top level.

use tree_sitter::Node;

use crate::features::check::{Report, spacing};
use crate::features::layout::lexer::LexemeKind;
use crate::features::layout::{TokenStream, margin};
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::text::blanked;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

/// Moves an indented file to the margin. Comments move too, but no line of a raw string does.
pub(super) fn dedent(document: &Document, tokens: &TokenStream<'_>) -> Vec<Replacement> {
    let (text, margin) = (document.code(), margin(document, &tokens.lexemes) as isize);
    let (mut edits, mut line_end) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        line_end += line.len();
        let rest = line.trim_start_matches(|it| matches!(it, ' ' | '\u{FEFF}') || blanked::is_padding(it));
        let first = line_end - rest.len();
        let holder = tokens.lexemes.get(tokens.index_at(first)).filter(|lexeme| lexeme.start < first);
        let is_in_raw_string = holder.is_some_and(|it| it.kind == LexemeKind::RawString);
        if !matches!(rest, "" | "\n") && !is_in_raw_string {
            edits.push(spacing::shift(text, first, 1 - margin));
        }
    }
    edits
}

/// `public module` made each declaration public, unless that said otherwise. It never did so for an import.
pub(super) fn export_declarations(document: &Document, report: &Report) -> Vec<Replacement> {
    let root = document.root();
    let body = root.child_of_kind(Kind::ModuleDeclaration).and_then(|module| module.field(Field::Body));
    let list = body.or_else(|| root.child_of_kind(Kind::Block)).unwrap_or(root);
    let takes_pub = |item: &Node<'_>| {
        let is_other = matches!(
            Kind::of(*item),
            Kind::ModuleDeclaration | Kind::ImportDeclaration | Kind::ExternImportDeclaration
        );
        Kind::of(*item).is_declaration() && !is_other && item.child_of_kind(Kind::VisibilityModifier).is_none()
    };
    let mut edits = vec![spacing::rewrite(document.code(), report.bytes.clone(), "")];
    edits.extend(
        list.children(&mut list.walk()).filter(takes_pub).map(|item| Replacement::insert(item.start_byte(), "pub ")),
    );
    edits
}
