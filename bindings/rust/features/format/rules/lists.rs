//! Elements with commas between them.

use super::cost;
use crate::features::format::draft::{BreakStyle, ColumnOf, Draft, Gap, GapRole, Group, STEP};
use crate::features::format::syntax::{SyntaxNode, TokenId};
use crate::grammar::kinds::Kind;

#[derive(Clone, Copy)]
pub(super) struct ListStyle {
    pub space_after_comma: bool,
    /// For later lines, if they cannot stand under the first element and the last one ends the list.
    pub hanging_offset: usize,
    pub cost: usize,
}

impl ListStyle {
    pub const PLAIN: Self = Self { space_after_comma: true, hanging_offset: STEP, cost: cost::NONE };
}

fn is_opener(kind: Kind) -> bool {
    matches!(kind, Kind::OpenParen | Kind::OpenBracket | Kind::OpenAngle)
}

fn is_closer(kind: Kind) -> bool {
    matches!(kind, Kind::CloseParen | Kind::CloseBracket | Kind::CloseAngle)
}

/// Whether it can open on the line of the list, and go on below: `f(a, fn(x)`.
fn may_hug(element: SyntaxNode<'_>) -> bool {
    use Kind::*;
    matches!(element.kind(), LambdaExpression | Block | HandlerExpression | ListExpression)
}

/// A bracketed list's children.
struct List<'a, Inside> {
    open: SyntaxNode<'a>,
    /// The elements, and what parts them.
    inside: Inside,
    close: SyntaxNode<'a>,
    style: ListStyle,
}

impl Draft<'_> {
    /// The children of a node from its opening bracket to its closing one.
    pub(super) fn list(&mut self, node: SyntaxNode<'_>, style: ListStyle) {
        let Some(open) = node.children().find(|child| is_opener(child.kind())) else { return };
        let Some(close) = node.children().find(|child| is_closer(child.kind())) else { return };
        let inside = node.children().filter(move |child| (open.first() + 1..close.first()).contains(&child.first()));

        let mut previous = open;
        for child in inside.clone().chain([close]) {
            // Predicates need no comma between them.
            let lacks_comma = node.is(Kind::Predicates) && previous.kind().is_named() && child.kind().is_named();
            if !(lacks_comma || (previous.is(Kind::Comma) && style.space_after_comma)) || is_closer(child.kind()) {
                self.tight(child);
            }
            if previous.is(Kind::Comma) && self.is_broken(previous) && !is_closer(child.kind()) {
                (self.gap(child).has_space, self.gap(child).is_margin) = (true, true);
            }
            previous = child;
        }
        let gap = self.gap(close);
        *gap = Gap { role: GapRole::CloseBracket, beside: open.first(), anchor: open.first(), offset: 0, ..*gap };
        let list = List { open, inside, close, style };
        self.indent_elements(&list);
        self.group_elements(&list);
    }

    /// The first element that starts a line decides the column of all that do.
    fn indent_elements<'n>(&mut self, list: &List<'n, impl Iterator<Item = SyntaxNode<'n>> + Clone>) {
        let (bracket, close) = (list.open.first(), list.close);
        let starts_beside = !self.starts_line[bracket + 1];
        let offset = if self.is_broken(close) { STEP } else { list.style.hanging_offset };
        let under = |token| starts_beside.then_some(ColumnOf { token, last: close.first() });

        // In `[ a` over `, b` the elements line up. That cannot be done for a comma that ends a block.
        let mut commas = list.inside.clone().filter(|child| child.is(Kind::Comma)).map(SyntaxNode::first).peekable();
        let has_comma_column = commas.peek().is_some_and(|&comma| self.starts_line[comma])
            && commas.all(|comma| !self.ends_block[comma - 1] && !self.starts_line[comma + 1]);
        if has_comma_column && starts_beside {
            (self.gaps[bracket + 1].has_space, self.gaps[bracket + 1].is_margin) = (true, self.is_broken(list.open));
            self.gap(close).in_column_of = under(bracket);
        }
        let (mut first_line, mut first_comma) = (None, None);
        for child in list.inside.clone() {
            if has_comma_column && child.is(Kind::Comma) {
                if let Some(first) = first_comma {
                    self.indent(child, first, 0);
                } else {
                    first_comma = Some(child.first());
                    self.indent(child, bracket, if starts_beside && !self.is_broken(list.open) { offset } else { 0 });
                    self.gap(child).in_column_of = under(bracket);
                }
            } else if let Some(first) = first_line {
                self.indent(child, first, 0);
            } else if !self.is_broken(child) {
                self.indent(child, bracket, offset);
            } else {
                first_line = Some(child.first());
                let follows_closer = child.first() > bracket + 2 && self.is_lone_closer(child.first() - 2);
                self.indent(child, bracket, if follows_closer { 0 } else { offset });
                if self.may_stand_under_first(list.open, close) {
                    (self.gap(child).in_column_of, self.gap(close).in_column_of) = (under(bracket + 1), under(bracket));
                }
            }
        }
    }

    /// Arguments do not if they end in a line of their own, or would go far to the right.
    fn may_stand_under_first(&self, open: SyntaxNode<'_>, close: SyntaxNode<'_>) -> bool {
        const MAX_CALLEE_WIDTH: usize = 20;
        if !open.parent().is(Kind::Arguments) {
            return true;
        }
        let callee = (open.parent().parent().first()..open.first()).rev().take(MAX_CALLEE_WIDTH + 1);
        let on_this_line = callee.take_while(|&token| !self.starts_line[token + 1]);
        let width: usize = on_this_line.map(|token| self.syntax.piece(token).width).sum();
        width <= MAX_CALLEE_WIDTH && !self.is_broken(close)
    }

    /// Whether a closing bracket starts its line, and the next line may share its indentation.
    pub(super) fn is_lone_closer(&self, token: TokenId) -> bool {
        let kind = self.syntax.piece(token).kind;
        let is_closer = matches!(kind, Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace);
        is_closer && self.starts_line[token] && !self.ends_block[token]
    }

    /// One group puts the elements on lines of their own, and another parts them.
    fn group_elements<'n>(&mut self, list: &List<'n, impl Iterator<Item = SyntaxNode<'n>> + Clone>) {
        let (open, close) = (list.open, list.close);
        let elements = list.inside.clone().filter(|child| child.kind().is_named());
        let (Some(first), Some(last)) = (elements.clone().next(), elements.clone().last()) else { return };
        let syntax = self.syntax;
        let after_commas =
            elements.clone().map(SyntaxNode::first).filter(|token| syntax.piece(token - 1).kind == Kind::Comma);
        let has_rows = after_commas.clone().any(|token| self.starts_line[token] || self.starts_line[token - 1]);
        let is_alone = first.first() == last.first();
        let hugs = may_hug(last) || (is_alone && matches!(last.kind(), Kind::CallExpression | Kind::TupleExpression));
        let group =
            Group { cost: list.style.cost, hug: hugs.then_some(last.first()), ..Group::over(open, BreakStyle::Fill) };

        let is_angled = open.is(Kind::OpenAngle);
        if !is_alone {
            let is_data = open.is(Kind::OpenBracket) && elements.clone().all(SyntaxNode::is_token);
            let style = if has_rows || is_data || is_angled { BreakStyle::Fill } else { BreakStyle::All };
            let in_rows = if has_rows { after_commas.clone().collect() } else { Vec::new() };
            self.group(Group { style, span: first.first()..=last.last(), in_rows, ..group }, after_commas);
        }
        if !is_angled {
            let mut group =
                Group { style: BreakStyle::Enclose(close.first()), span: open.first()..=close.first(), ..group };
            if has_rows || open.parent().is(Kind::ParenthesizedExpression) {
                (group.cost, group.skip) = (group.cost + cost::PLAIN, cost::NONE);
            } else if may_hug(last) || syntax.piece(close.first() + 1).kind == Kind::FnKeyword {
                group.cost += cost::SLIGHT;
            }
            // A bracket on a line of its own would part a signature from a result that is already below it.
            let after = close.first() + 1;
            if self.starts_line[after] && syntax.piece(after).kind == Kind::Colon {
                group.style = BreakStyle::All;
            }
            self.group(group, [first.first()]);
        }
    }

    /// Names or patterns with no brackets around them.
    pub(super) fn bare_list(&mut self, node: SyntaxNode<'_>) {
        let commas = node.children().filter(|child| child.is(Kind::Comma));
        if commas.clone().next().is_some() {
            let group = Group { cost: cost::PLAIN, skip: cost::NONE, ..Group::over(node, BreakStyle::Fill) };
            self.group(group, commas.map(|comma| comma.first() + 1));
        }
    }
}
