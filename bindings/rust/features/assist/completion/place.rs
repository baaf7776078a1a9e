//! Tells what sort of word can stand at the cursor.

use crate::features::layout::TokenStream;
use crate::grammar::kinds::{Field, TypedNode};
use crate::program::resolved::ResolvedFile;
use crate::tree::ast::{AnyNode, AstNode};
use crate::tree::scopes::{DefinitionKind, Meaning, Namespace, Usage};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum WordSlot {
    /// A new name is declared here.
    NewName,
    Module,
    Declaration,
    /// The start of an operation's declaration.
    Operation,
    /// The start of a handler's clause.
    Clause,
    ClauseName,
    Type,
    Effect,
    /// The first word of a function's result.
    TypeOrEffect,
    Pattern,
    /// After a dot.
    Member,
    Statement,
    /// The start of an argument.
    Argument,
    Expression,
    /// After a whole expression or pattern, where only a keyword such as `then` can go on.
    Continuation,
}

impl WordSlot {
    pub fn takes_values(self) -> bool {
        matches!(self, Self::Member | Self::Statement | Self::Argument | Self::Expression)
    }

    pub fn takes_types(self) -> bool {
        matches!(self, Self::Type | Self::Effect | Self::TypeOrEffect)
    }

    pub fn takes_declarations(self) -> bool {
        self.takes_values() || self.takes_types() || matches!(self, Self::Pattern | Self::ClauseName)
    }
}

/// Takes the index of the word among the lexemes, and its start in the file.
pub(super) fn slot_of(file: &ResolvedFile<'_>, tokens: &TokenStream<'_>, index: usize, start: usize) -> WordSlot {
    let document = file.document;
    let around = document.nodes_around(start).filter_map(|node| AnyNode::cast(node, document));
    let holders: Vec<_> = around.take_while(|it| !it.kind().is_name() && it.node().child_count() > 0).collect();
    let (before, starts_item) = (tokens.before(index), tokens.starts_item(index));
    let follows = |words: &str| !starts_item && before.is_some_and(|it| it.is_one_of(words));
    let mention = file.mention_at(start).filter(|it| it.bytes.start == start);
    // A word that starts an item may be the start of its keyword, whatever the tree makes of it.
    let list = holders.iter().rev().find(|it| it.bytes().start < start);
    let is_in_handler = || matches!(list, Some(AnyNode::HandlerBody(_)));
    let is_import = || matches!(holders.last(), Some(AnyNode::ImportDeclaration(_) | AnyNode::ImportAlternative(_)));
    match (mention.map(|it| (it.meaning, it.namespace, it.usage)), list) {
        _ if follows("import") => WordSlot::Module,
        (Some((_, Namespace::Module, _)), _) => {
            if is_import() {
                WordSlot::Module
            } else {
                WordSlot::NewName
            }
        }
        (Some((_, _, Usage::Handled)), _) if !starts_item && !follows("handler with") => WordSlot::ClauseName,
        (_, None | Some(AnyNode::ModuleBody(_))) if starts_item || follows("pub abstract") => WordSlot::Declaration,
        _ if follows("pub abstract") && holders.len() <= 2 && !is_field(&holders) => WordSlot::Declaration,
        (_, Some(AnyNode::EffectBody(_))) if starts_item => WordSlot::Operation,
        _ if (starts_item && is_in_handler()) || follows("handler") => WordSlot::Clause,
        (Some((Meaning::Binds(local), ..)), _) if file.scopes.locals[local].kind == DefinitionKind::Pattern => {
            WordSlot::Pattern
        }
        (Some((Meaning::Binds(_) | Meaning::Declares, ..)), _) => WordSlot::NewName,
        (Some((_, Namespace::Type, _)), _) => slot_in_type(&holders, start),
        (Some((_, Namespace::Constructor, Usage::Matched)), _) => WordSlot::Pattern,
        (Some((_, Namespace::Constructor, _)), _) if is_in_pattern(&holders, start) => WordSlot::Pattern,
        _ if follows("fun val var type struct alias effect extern module ctl con as") => WordSlot::NewName,
        _ if follows(":") => WordSlot::Type,
        _ if before.is_some_and(|it| it.is(".")) => WordSlot::Member,
        _ if starts_item => WordSlot::Statement,
        (_, Some(AnyNode::Arguments(_))) if follows("( ,") => WordSlot::Argument,
        // Only a function's body follows its head on the same line.
        _ if before.is_some_and(|it| it.is_word() || it.is_literal() || it.nesting() < 0)
            && !starts_body(&holders, start) =>
        {
            WordSlot::Continuation
        }
        _ => WordSlot::Expression,
    }
}

fn is_field(holders: &[AnyNode<'_>]) -> bool {
    holders.iter().any(|it| matches!(it, AnyNode::FieldList(_) | AnyNode::TypeBody(_)))
}

fn is_in_pattern(holders: &[AnyNode<'_>], start: usize) -> bool {
    match holders.last() {
        Some(AnyNode::MatchRule(rule)) => rule.pattern().any(|it| it.bytes().start == start),
        Some(AnyNode::ValueDeclaration(value)) => value.pattern().is_some_and(|it| it.bytes().start == start),
        holder => holder.is_some_and(|it| it.kind().is_pattern() || matches!(it, AnyNode::NamedPattern(_))),
    }
}

fn starts_body(holders: &[AnyNode<'_>], start: usize) -> bool {
    let is_at_start = |body: AnyNode<'_>| body.bytes().start == start;
    holders.iter().any(|holder| match holder {
        AnyNode::FunctionDeclaration(it) => it.body().is_some_and(is_at_start),
        AnyNode::LambdaExpression(it) => it.body().is_some_and(is_at_start),
        AnyNode::OperationClause(it) => it.body().is_some_and(is_at_start),
        AnyNode::ReturnClause(it) => it.body().is_some_and(is_at_start),
        _ => false,
    })
}

fn slot_in_type(holders: &[AnyNode<'_>], start: usize) -> WordSlot {
    let Some(holder) = holders.iter().rev().find(|it| it.bytes().start < start) else { return WordSlot::Type };
    let is_in = |field| holder.node().field(field).is_some_and(|it| it.start_byte() == start);
    match holder {
        AnyNode::EffectRow(_)
        | AnyNode::MaskExpression(_)
        | AnyNode::HandlerExpression(_)
        | AnyNode::HandleExpression(_) => WordSlot::Effect,
        AnyNode::EffectDeclaration(_) => WordSlot::Effect,
        _ if is_in(Field::Effect) => WordSlot::Effect,
        _ if is_in(Field::ReturnType) && holder.node().field(Field::Effect).is_none() => WordSlot::TypeOrEffect,
        AnyNode::AliasDeclaration(_) | AnyNode::TypeArguments(_) => WordSlot::TypeOrEffect,
        _ => WordSlot::Type,
    }
}
