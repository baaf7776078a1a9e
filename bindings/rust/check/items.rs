//! Which items may stand where, in which order, and what must separate them.

use tree_sitter::Node;

use super::context::{Class, Context, named_children};
use crate::kinds::{Field, Kind, TypedNode};
use crate::layout::Token;

const UNEXPECTED_INDENTATION: &str = "unexpected indentation: the line above takes no block";

pub(super) fn check(context: &mut Context<'_>, node: Node<'_>) {
    match Kind::of(node) {
        Kind::SourceFile | Kind::ModuleBody => top_level(context, node),
        Kind::Block if context.ancestor(1) == Some(Kind::SourceFile) => top_level(context, node),
        Kind::Block => block(context, node),
        Kind::MatchBody | Kind::HandlerBody => {
            separators(context, node, |_, _| false);
            named_children(node)
                .into_iter()
                .filter(|item| item.is(Kind::Block))
                .for_each(|stray| misplaced_block(context, stray));
        }
        Kind::ImportBody
        | Kind::TypeBody
        | Kind::EffectBody
        | Kind::ExternBody
        | Kind::ExternImportBody
        | Kind::ExternOptionList => {
            separators(context, node, |_, _| false);
        }
        Kind::FieldList if !context.text(node).starts_with('(') => separators(context, node, |_, _| false),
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
            context.error(item, "this is outside the module's body, which is indented or in braces above");
        } else if is_statement(item) && !is_body {
            let message = "only declarations stand at the top level; put this in a function, or indent it further";
            context.report(Class::Syntax, item.byte_range(), message);
        } else if section == Section::Name && (reached.is_some() || !is_file) {
            context.error(item, "`module` must come first in the file");
        } else if Some(section) < reached && section == Section::Imports {
            context.error(item, "late import: imports must come before all other declarations");
        } else if Some(section) < reached {
            context.error(item, "a fixity must come after the imports and before all other declarations");
        } else if let Some(pattern) = item.field(Field::Pattern).filter(|_| item.is(Kind::ValueDeclaration)) {
            context.error(pattern, "a value at the top level binds a name, not a pattern");
        }
        reached = reached.max(Some(section));
        body_is_closed |= is_body || (section == Section::Name && item.field(Field::Body).is_some());
    }
}

fn block(context: &mut Context<'_>, block: Node<'_>) {
    let items = named_children(block);
    let last = items.last().copied();
    separators(context, block, |first, second| {
        let are_functions = first.is(Kind::FunctionDeclaration) && second.is(Kind::FunctionDeclaration);
        are_functions || (second.is(Kind::ReturnExpression) && Some(second) == last)
    });
    for &item in &items {
        match Kind::of(item) {
            Kind::Block => misplaced_block(context, item),
            Kind::ValueExpression => context.error(item, "a `val` statement takes no `in`; start a new line instead"),
            _ if !is_statement(item) && !is_binding(item) => {
                context.error(item, "this declaration is allowed only at the top level")
            }
            _ => {}
        }
    }
    let is_stray = context.field().is_none()
        && matches!(context.ancestor(1), Some(Kind::Block | Kind::MatchBody | Kind::HandlerBody));
    if let Some(last) = last.filter(|last| is_binding(*last) && !block.has_error() && !is_stray) {
        let message = "this block ends in a declaration; its last statement must be an expression";
        let end = context.code_end_before(last.end_byte());
        context.report(Class::Syntax, end..end, message);
    }
}

fn misplaced_block(context: &mut Context<'_>, block: Node<'_>) {
    let lexemes = &context.tokens.lexemes;
    let index = lexemes.partition_point(|lexeme| lexeme.start < block.start_byte());
    let Some(first) = lexemes.get(index) else { return };
    let previous_end = context.code_end_before(block.start_byte());
    let follows_dedent = context.insertions(previous_end, previous_end).iter().any(|i| i.token == Token::CloseBrace);
    let message = match (first.is("{"), follows_dedent) {
        (true, _) => "unexpected `{`: nothing before it takes a block",
        (false, true) => "too little indentation for the block above, and too much for the one around it",
        (false, false) => UNEXPECTED_INDENTATION,
    };
    context.report(Class::Syntax, first.bytes(), message);
}

/// The parser lets some items share a line. `may_join` says for which the compiler does too.
fn separators<'a>(context: &mut Context<'_>, list: Node<'a>, may_join: impl Fn(Node<'a>, Node<'a>) -> bool) {
    let mut previous = None::<Node<'_>>;
    for child in list.children(&mut list.walk()).filter(|child| !child.is_extra() || child.is_error()) {
        let item = Some(child).filter(|child| child.is_named() && !child.has_error() && !child.is(Kind::Block));
        if let Some((first, second)) = previous.zip(item) {
            let inserted = context.insertions(context.code_end_before(first.end_byte()), second.start_byte());
            let message = match inserted.last().map(|insertion| insertion.token) {
                Some(Token::OpenBrace) => Some(UNEXPECTED_INDENTATION),
                Some(Token::Semicolon) => None,
                _ => (!may_join(first, second)).then_some("expected `;` or a new line before this"),
            };
            if let Some(message) = message {
                context.report(Class::Syntax, second.start_byte()..second.start_byte(), message);
            }
        }
        previous = item;
    }
}
