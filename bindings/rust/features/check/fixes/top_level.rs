//! Makes the fixes that edit all items at the top level.

use crate::features::check::{Report, spacing};
use crate::features::layout::lexer::LexemeKind;
use crate::features::layout::{TokenStream, margin};
use crate::text::edit::Replacement;
use crate::text::lines::is_indentation;
use crate::tree::ast::{self, AstNode, Declaration, Declares};
use crate::tree::document::Document;

/// Moves an indented file to the margin. Comments move too, but no line of a raw string does.
pub(super) fn dedent(document: &Document, tokens: &TokenStream<'_>) -> Vec<Replacement> {
    let (text, margin) = (document.code(), margin(document, &tokens.lexemes) as isize);
    let (mut edits, mut line_end) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        line_end += line.len();
        let rest = line.trim_start_matches(|it| it != '\t' && is_indentation(it));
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
    let takes_pub = |item: &Declaration<'_>| {
        use Declaration::{ExternImportDeclaration, ImportDeclaration, ModuleDeclaration};
        !matches!(item, ModuleDeclaration(_) | ImportDeclaration(_) | ExternImportDeclaration(_))
            && item.visibility().is_none()
    };
    let declarations = ast::top_level_items(document).filter_map(AstNode::to).filter(takes_pub);
    let mut edits = vec![spacing::rewrite(document.code(), report.bytes.clone(), "")];
    edits.extend(declarations.map(|item| Replacement::insert(item.bytes().start, "pub ")));
    edits
}
