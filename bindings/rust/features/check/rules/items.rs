//! Which items may stand where, in which order, and what must separate them.

use std::cell::LazyCell;

use tree_sitter::Node;

use super::context::{Context, named_children};
use crate::features::check::Code;
use crate::features::check::spacing;
use crate::features::layout::Token;
use crate::features::layout::lexer::Lexeme;
use crate::grammar::kinds::{Field, Kind, TypedNode};

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
    match kind {
        Kind::SourceFile | Kind::ModuleBody => top_level(context, node),
        Kind::Block if context.ancestor(1) == Some(Kind::SourceFile) => top_level(context, node),
        Kind::Block => block(context, node),
        Kind::MatchBody | Kind::HandlerBody => {
            separators(context, node, |_, _| false)
                .into_iter()
                .filter(|item| item.is(Kind::Block))
                .for_each(|stray| misplaced_block(context, stray));
        }
        Kind::ImportBody | Kind::TypeBody | Kind::EffectBody => _ = separators(context, node, |_, _| false),
        Kind::ExternBody | Kind::ExternImportBody | Kind::ExternOptionList => {
            _ = separators(context, node, |_, _| false)
        }
        Kind::FieldList if !context.text(node).starts_with('(') => _ = separators(context, node, |_, _| false),
        _ => {}
    }
}

/// The parts of a module, in the order in which they must come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    Name,
    Imports,
    Fixities,
    Declarations,
}

impl Section {
    fn of(item: Node<'_>) -> Self {
        match Kind::of(item) {
            Kind::ModuleDeclaration => Self::Name,
            Kind::ImportDeclaration => Self::Imports,
            Kind::FixityDeclaration => Self::Fixities,
            _ => Self::Declarations,
        }
    }
}

fn is_statement(item: Node<'_>) -> bool {
    !Kind::of(item).is_declaration() || item.is(Kind::VariableDeclaration)
}

/// An item that a block may hold, but not end in.
fn is_binding(item: Node<'_>) -> bool {
    matches!(
        Kind::of(item),
        Kind::FunctionDeclaration | Kind::ValueDeclaration | Kind::VariableDeclaration | Kind::WithStatement
    )
}

fn top_level(context: &mut Context<'_>, list: Node<'_>) {
    let is_file = list.is(Kind::SourceFile);
    separators(context, list, |first, second| Section::of(first) < Section::of(second));
    let mut reached = None;
    let mut body_is_closed = false;
    for item in named_children(list) {
        let section = Section::of(item);
        let is_body = item.is(Kind::Block) && is_file && reached <= Some(Section::Name) && !list.has_error();
        if item.is(Kind::Block) && !is_body {
            misplaced_block(context, item);
        } else if body_is_closed {
            body_is_closed = false;
            context.flag(item, Code::OutsideModule);
        } else if item.is(Kind::VariableDeclaration) {
            context.flag(item, Code::TopLevelVariable);
        } else if is_statement(item) && !is_body {
            context.flag(item, Code::StatementAtTopLevel);
        } else if section == Section::Name && (reached.is_some() || !is_file) {
            context.flag(item, Code::LateModule);
        } else if Some(section) < reached && section == Section::Imports {
            context.flag(item, Code::LateImport);
        } else if Some(section) < reached {
            context.flag(item, Code::LateFixity);
        } else if let Some(pattern) = item.field(Field::Pattern).filter(|_| item.is(Kind::ValueDeclaration)) {
            context.flag(pattern, Code::TopLevelPattern);
        }
        // What is broken may have been meant as anything, and so makes nothing after it late.
        if is_body || !(is_statement(item) || item.has_error()) {
            reached = reached.max(Some(section));
        }
        body_is_closed |= is_body || (section == Section::Name && item.field(Field::Body).is_some());
    }
}

fn block(context: &mut Context<'_>, block: Node<'_>) {
    let last_item = LazyCell::new(|| named_children(block).pop());
    let items = separators(context, block, |first, second| {
        let are_functions = first.is(Kind::FunctionDeclaration) && second.is(Kind::FunctionDeclaration);
        are_functions || (second.is(Kind::ReturnExpression) && Some(&second) == last_item.as_ref())
    });
    let last = items.last().copied();
    for &item in &items {
        match Kind::of(item) {
            Kind::Block => misplaced_block(context, item),
            Kind::ValueExpression => context.flag(item, Code::StatementWithIn),
            _ if !is_statement(item) && !is_binding(item) => context.flag(item, Code::NestedDeclaration),
            _ => {}
        }
    }
    let is_stray = context.field().is_none()
        && matches!(context.ancestor(1), Some(Kind::Block | Kind::MatchBody | Kind::HandlerBody));
    if let Some(last) = last.filter(|last| is_binding(*last) && !block.has_error() && !is_stray) {
        let end = context.code_end_before(last.end_byte());
        context.report(match minus_below(context, last) {
            Some(minus) => Code::MinusStartsLine.at(minus.bytes()).fixed_by([spacing::rewrite(
                context.document.code(),
                minus.bytes(),
                "~",
            )]),
            None if last.is(Kind::WithStatement) => Code::EndsInDeclaration
                .at(end..end)
                .with("advice", ", so put the `with` above the statements that it is for"),
            None => Code::EndsInDeclaration.at(end..end).with("advice", ""),
        });
    }
}

/// The `-` that starts an item's last line, if that is in the column of the item as a statement would be.
fn minus_below<'a>(context: &Context<'a>, item: Node<'_>) -> Option<&'a Lexeme<'a>> {
    let tokens = context.tokens;
    let first = context.lexeme_from(item.start_byte())?;
    let line = tokens.lexemes.get(tokens.line_start(tokens.index_at(item.end_byte()).checked_sub(1)?))?;
    (line.is("-") && line.start > first.start && line.column == first.column).then_some(line)
}

fn misplaced_block(context: &mut Context<'_>, block: Node<'_>) {
    let Some(first) = context.lexeme_from(block.start_byte()) else { return };
    let previous_end = context.code_end_before(block.start_byte());
    let follows_dedent = context.insertions(previous_end, previous_end).iter().any(|i| i.token == Token::CloseBrace);
    let code = match (first.is("{"), follows_dedent) {
        (true, _) => Code::StrayBrace,
        (false, true) => Code::BetweenBlocks,
        (false, false) => Code::StrayIndentation,
    };
    context.report(code.at(first.bytes()));
}

/// The parser lets some items share a line. `may_join` says for which the compiler does too. Gives the items.
fn separators<'a>(
    context: &mut Context<'_>,
    list: Node<'a>,
    may_join: impl Fn(Node<'a>, Node<'a>) -> bool,
) -> Vec<Node<'a>> {
    let (mut previous, mut items) = (None::<Node<'_>>, Vec::new());
    for child in list.children(&mut list.walk()).filter(|child| !child.is_extra() || child.is_error()) {
        let item = Some(child).filter(|child| child.is_named() && !child.has_error() && !child.is(Kind::Block));
        if let Some((first, second)) = previous.zip(item) {
            let inserted = context.insertions(context.code_end_before(first.end_byte()), second.start_byte());
            let code = match inserted.last().map(|insertion| insertion.token) {
                Some(Token::OpenBrace) => Some(Code::StrayIndentation),
                Some(Token::Semicolon) => None,
                _ => (!may_join(first, second)).then_some(Code::MissingSeparator),
            };
            if let Some((code, lexeme)) = code.zip(context.lexeme_from(second.start_byte())) {
                context.report(code.at(lexeme.bytes()));
            }
        }
        previous = item;
        items.extend(Some(child).filter(|child| child.is_named() && !child.is_error()));
    }
    items
}
