//! Completion, hover and signature help.

use std::path::Path;

use gen_lsp_types::{self as lsp, CompletionItemKind as ItemKind, TextDocumentPositionParams as Cursor};
use serde_json::{Value, json};
use tree_sitter_koka::Document;
use tree_sitter_koka::assist::{Assistant, CallSignature, Completion, CompletionKind, Description};
use tree_sitter_koka::program::Program;

use super::{Reply, Scene, Snapshot};

/// A hover of more overloads would cover the code.
const MOST_IN_HOVER: usize = 5;

fn ask<T>(
    scene: &Scene<'_>,
    cursor: &Cursor,
    question: fn(&Assistant, &Program<'_>, &Path, &Document, usize) -> T,
) -> Reply<(std::sync::Arc<Snapshot>, T)> {
    let file = scene.file(&cursor.text_document)?;
    let files = scene.files_around([&file.uri]).with_listings_of(scene.shared.listing_epoch());
    let (program, path) = (scene.shared.program(&files, scene.settings), files.real_path(&file.uri));
    let answer = question(&scene.shared.assistant, &program, &path, file.document()?, file.offset(cursor.position));
    Ok((file, answer))
}

pub fn completions(scene: &Scene<'_>, cursor: Cursor) -> Reply<Value> {
    let (file, found) = ask(scene, &cursor, Assistant::completions)?;
    let range = json!(file.range(&found.bytes));
    let markup = Markup::of(scene, "/textDocument/completion/completionItem/documentationFormat");
    let has_details = scene.settings.supports("/textDocument/completion/completionItem/labelDetailsSupport");
    let item = |(place, it): (usize, Completion)| {
        let mut item = json!({
            "label": if it.kind == CompletionKind::Argument { it.text.trim_end() } else { &it.name },
            "kind": item_kind(it.kind),
            "filterText": it.name,
            "sortText": format!("{place:04}"),
            "textEdit": {"range": range, "newText": it.text},
        });
        if let Some(description) = it.description {
            item["detail"] = description.signature.into();
            if !description.documentation.is_empty() {
                item["documentation"] = markup.content(description.documentation);
            }
        }
        if let Some((module, edit)) = it.import {
            item["additionalTextEdits"] = json!(file.text_edits(&[edit]));
            match has_details {
                true => item["labelDetails"] = json!({"description": format!("import {module}")}),
                false => item["label"] = format!("{} (import {module})", it.name).into(),
            }
        }
        item
    };
    let items: Vec<_> = found.items.into_iter().enumerate().map(item).collect();
    let mut list = json!({"isIncomplete": found.is_incomplete});
    list["items"] = items.into();
    Ok(list)
}

fn item_kind(kind: CompletionKind) -> ItemKind {
    match kind {
        CompletionKind::Function => ItemKind::Function,
        CompletionKind::Value => ItemKind::Constant,
        CompletionKind::Operation => ItemKind::Method,
        CompletionKind::Constructor => ItemKind::Constructor,
        CompletionKind::Field => ItemKind::Field,
        CompletionKind::Argument => ItemKind::Property,
        CompletionKind::Type => ItemKind::Struct,
        CompletionKind::Effect => ItemKind::Interface,
        CompletionKind::Module => ItemKind::Module,
        CompletionKind::Keyword => ItemKind::Keyword,
        _ => ItemKind::Variable,
    }
}

pub fn hover(scene: &Scene<'_>, cursor: Cursor) -> Reply<Option<Value>> {
    let (file, Some(found)) = ask(scene, &cursor, Assistant::hover)? else { return Ok(None) };
    let markup = Markup::of(scene, "/textDocument/hover/contentFormat");
    let mut parts: Vec<_> = found.descriptions.iter().take(MOST_IN_HOVER).map(|it| markup.describe(it)).collect();
    if let Some(more @ 1..) = found.descriptions.len().checked_sub(MOST_IN_HOVER) {
        parts.push(format!("The name has {more} more in sight."));
    }
    Ok(Some(json!({"contents": markup.content(parts.join("\n\n---\n\n")), "range": file.range(&found.bytes)})))
}

pub fn signature_help(scene: &Scene<'_>, cursor: Cursor) -> Reply<Option<Value>> {
    const CAPABILITY: &str = "/textDocument/signatureHelp/signatureInformation";
    let (_, Some(found)) = ask(scene, &cursor, Assistant::signature_help)? else { return Ok(None) };
    let markup = Markup::of(scene, &format!("{CAPABILITY}/documentationFormat"));
    let takes_offsets = scene.settings.supports(&format!("{CAPABILITY}/parameterInformation/labelOffsetSupport"));
    // An index past the last parameter marks none.
    let current = |it: &CallSignature| it.current.unwrap_or(it.parameters.len());
    let signature = |it: &CallSignature| {
        let label = &it.description.signature;
        // These offsets are in UTF-16, whatever the positions are in.
        let units = |offset: usize| label[..offset].encode_utf16().count();
        let parameters = it.parameters.iter().map(|bytes| match takes_offsets {
            true => json!({"label": [units(bytes.start), units(bytes.end)]}),
            false => json!({"label": label[bytes.clone()]}),
        });
        let mut signature =
            json!({"label": label, "parameters": parameters.collect::<Vec<_>>(), "activeParameter": current(it)});
        if !it.description.documentation.is_empty() {
            signature["documentation"] = markup.content(it.description.documentation.clone());
        }
        signature
    };
    let signatures: Vec<_> = found.signatures.iter().map(signature).collect();
    Ok(Some(json!({"signatures": signatures, "activeSignature": 0, "activeParameter": current(&found.signatures[0])})))
}

#[derive(Clone, Copy)]
struct Markup {
    is_markdown: bool,
}

impl Markup {
    /// Takes the capability that lists the editor's formats. Markdown is taken unless that leaves it out.
    fn of(scene: &Scene<'_>, capability: &str) -> Self {
        let formats = scene.settings.capability(capability).and_then(Value::as_array);
        Self { is_markdown: formats.is_none_or(|formats| formats.iter().any(|it| it == "markdown")) }
    }

    fn content(self, text: String) -> Value {
        let kind = if self.is_markdown { lsp::MarkupKind::Markdown } else { lsp::MarkupKind::PlainText };
        json!({"kind": kind, "value": text})
    }

    fn describe(self, it: &Description) -> String {
        // A default value can hold a string with backticks.
        let ticks = "`".repeat(it.signature.matches('`').count().max(2) + 1);
        let code =
            if self.is_markdown { format!("{ticks}koka\n{}\n{ticks}", it.signature) } else { it.signature.clone() };
        let inferred = it.inferred_type.as_ref().map(|known| format!("Its type is `{known}`."));
        let has_gaps = it.inferred_type.as_ref().is_some_and(|known| known.contains('_'));
        let gaps = has_gaps.then(|| "A `_` is an effect or a type that was not inferred.".to_owned());
        let module = it.module.as_ref().map(|name| format!("From `{name}`."));
        let facts = [module, inferred, gaps].into_iter().flatten().collect::<Vec<_>>().join(" ");
        let parts = [code, facts, it.documentation.clone()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
    }
}
