//! What the name under the cursor is.

use std::ops::Range;

use super::description::{Describer, Description, WrittenHead, with_type};
use super::draft::ClosedDraft;
use super::recent::AskedFile;
use crate::features::layout::TokenStream;
use crate::features::names::{modules_named, narrowed_subject};
use crate::program::resolved::{ResolvedFile, Subject};
use crate::program::sight::Global;
use crate::tree::ast::{AnyNode, AstNode};
use crate::tree::document::Document;
use crate::tree::scopes::{DefinitionKind, LocalId, Mention, Namespace};
use crate::types::FileTypes;

/// What a name can stand for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hover {
    /// Of the name.
    pub bytes: Range<usize>,
    /// There are several if types do not tell which overload is meant.
    pub descriptions: Vec<Description>,
}

pub(super) fn find(describer: &Describer, asked: AskedFile<'_>, document: &Document, offset: usize) -> Option<Hover> {
    let tokens = TokenStream::new(document);
    let index = tokens.index_at(offset.saturating_sub(1)).min(tokens.lexemes.len().checked_sub(1)?);
    let index = if tokens.lexemes.get(index + 1).is_some_and(|it| it.start == offset) { index + 1 } else { index };
    let draft = ClosedDraft::closing_brackets(document, &tokens, index);
    asked.resolve(draft.as_ref().map_or(document, |it| &it.document), |file| {
        let mention = file.mention_at(offset).filter(|it| it.bytes.start <= tokens.lexemes[index].start)?;
        let descriptions = describe(describer, file, mention);
        (!descriptions.is_empty()).then(|| Hover { bytes: mention.bytes.clone(), descriptions })
    })
}

fn describe(describer: &Describer, file: &ResolvedFile<'_>, mention: &Mention<'_>) -> Vec<Description> {
    if mention.namespace == Namespace::Module {
        return modules_named(file, mention).iter().map(|it| describer.describe_module(file, it)).collect();
    }
    let types = FileTypes::new(file);
    let (local, targets) = match narrowed_subject(file, mention) {
        Subject::Local(local) => (Some(local), Vec::new()),
        Subject::Targets(targets, local) => (local, targets),
    };
    let of_global = |global: &Global| {
        let inferred = types.has_unwritten_part(global).then(|| types.known_type_of(global)).flatten();
        Description { inferred_type: inferred.map(|it| it.to_string()), ..describer.describe(file, &types, global) }
    };
    let of_local = local.map(|local| describe_local(file, &types, local, mention));
    of_local.into_iter().chain(targets.iter().map(|it| of_global(&it.global))).collect()
}

fn describe_local(
    file: &ResolvedFile<'_>,
    types: &FileTypes<'_>,
    local: LocalId,
    mention: &Mention<'_>,
) -> Description {
    let (kind, binder) = (file.scopes.locals[local].kind, file.scopes.binder(local));
    let named = if kind == DefinitionKind::Resume { mention } else { binder };
    let known = types.known_type_at(named.bytes.start).filter(|it| it.bytes == named.bytes).map(|it| it.value_type);
    let name = &file.document.text()[named.bytes.clone()];
    let head = WrittenHead::at(file.document, binder.bytes.start).unwrap_or_default();
    if kind == DefinitionKind::Function && !head.signature.is_empty() {
        let inferred_type = known.map(|it| it.to_string());
        return Description {
            signature: head.signature,
            inferred_type,
            module: None,
            documentation: head.documentation,
        };
    }
    let signature = match (kind, written_type_of(file.document, binder.bytes.start)) {
        (DefinitionKind::TypeVariable, _) => name.to_owned(),
        (_, Some(written)) if kind != DefinitionKind::Resume => with_type(name, Some(written)),
        _ => with_type(name, known),
    };
    let keyword = match kind {
        DefinitionKind::Value => "val ",
        DefinitionKind::Variable => "var ",
        _ => "",
    };
    Description { signature: [keyword, &signature].concat(), ..Description::default() }
}

/// The annotation of a binder, which has the effects that inference drops.
fn written_type_of(document: &Document, binder: usize) -> Option<&str> {
    let around: Vec<_> = document.nodes_around(binder).filter_map(|node| AnyNode::cast(node, document)).collect();
    let written = match around.iter().rev().find(|it| !it.kind().is_name() && it.kind().is_named())? {
        AnyNode::Parameter(it) => it.written_type(),
        AnyNode::ValueDeclaration(it) => it.written_type(),
        AnyNode::VariableDeclaration(it) => it.written_type(),
        _ => None,
    };
    written.map(AstNode::text).filter(|text| !text.contains(['_', '\n']))
}
