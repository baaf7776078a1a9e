//! Semantic tokens, which colour Koka in an editor that has no tree-sitter.

use std::ops::Range;

use gen_lsp_types::{self as lsp, SemanticToken, SemanticTokens};
use tree_sitter_koka::highlight::Highlights;

use super::{Reply, Scene, Snapshot};

/// The protocol's type for a capture, and for the longer names that start with it. The first match counts.
const TYPES: &[(&str, &str)] = &[
    ("attribute", "decorator"),
    ("comment", "comment"),
    ("constant", "enumMember"),
    ("constructor", "enumMember"),
    ("function.operation", "method"),
    ("function", "function"),
    ("keyword.modifier", "modifier"),
    ("keyword", "keyword"),
    ("module", "namespace"),
    ("number", "number"),
    ("operator", "operator"),
    ("property", "property"),
    ("string", "string"),
    ("type.effect", "interface"),
    ("type.parameter", "typeParameter"),
    ("type", "type"),
    ("variable.parameter", "parameter"),
    ("variable", "variable"),
];

/// Each modifier with the captures that have it. An editor that does not know a modifier still has the token's type.
const MODIFIERS: &[(&str, &[&str])] = &[
    ("defaultLibrary", &["constant.builtin", "function.builtin", "type.builtin", "variable.builtin"]),
    ("controlFlow", &["keyword.conditional", "keyword.return"]),
    ("escape", &["string.escape"]),
];

fn modifier_bits(capture: &str) -> u32 {
    MODIFIERS.iter().enumerate().map(|(bit, (_, captures))| u32::from(captures.contains(&capture)) << bit).sum()
}

fn type_names() -> Vec<&'static str> {
    let mut names: Vec<_> = TYPES.iter().map(|&(_, name)| name).collect();
    names.dedup();
    names
}

pub fn legend() -> lsp::SemanticTokensLegend {
    let modifiers = MODIFIERS.iter().map(|&(name, _)| name.into()).collect();
    lsp::SemanticTokensLegend::new(type_names().into_iter().map(Into::into).collect(), modifiers)
}

pub fn of_document(scene: &Scene<'_>, params: lsp::SemanticTokensParams) -> Reply<SemanticTokens> {
    Ok(tokens(&*scene.file(&params.text_document)?, 0..usize::MAX))
}

pub fn of_range(scene: &Scene<'_>, params: lsp::SemanticTokensRangeParams) -> Reply<SemanticTokens> {
    let file = &*scene.file(&params.text_document)?;
    Ok(tokens(file, file.bytes(params.range)))
}

fn tokens(file: &Snapshot, bytes: Range<usize>) -> SemanticTokens {
    let Ok(document) = file.document() else { return SemanticTokens::default() };
    let (names, mut data, mut previous) = (type_names(), Vec::new(), lsp::Position::default());
    for span in Highlights::in_range(document, bytes).spans() {
        let name = TYPES.iter().find(|(capture, _)| span.capture().starts_with(capture)).map(|&(_, name)| name);
        let Some(token_type) = names.iter().position(|&known| Some(known) == name) else { continue };
        // Not every editor takes a token of several lines.
        let mut offset = span.bytes.start;
        for piece in document.text()[span.bytes.clone()].split(['\r', '\n']) {
            if !piece.is_empty() {
                let lsp::Range { start, end } = file.range(&(offset..offset + piece.len()));
                data.push(SemanticToken {
                    delta_line: start.line - previous.line,
                    delta_start: start.character - if start.line == previous.line { previous.character } else { 0 },
                    length: end.character - start.character,
                    token_type: token_type as u32,
                    token_modifiers_bitset: modifier_bits(span.capture()),
                });
                previous = start;
            }
            offset += piece.len() + 1;
        }
    }
    SemanticTokens { result_id: None, data }
}
