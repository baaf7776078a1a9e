//! Calls, chains of them, and bracketed expressions.

use super::cost;
use super::lists::ListStyle;
use super::operators::continuation_offset;
use crate::features::format::draft::{BreakStyle, Draft, Group};
use crate::features::format::syntax::{SyntaxNode, TokenId};
use crate::grammar::kinds::{Field, Kind};

fn is_postfix(node: SyntaxNode<'_>) -> bool {
    matches!(node.kind(), Kind::CallExpression | Kind::DotExpression | Kind::IndexExpression)
}

/// The children of a postfix expression and of those that it starts with, in order.
fn links(node: SyntaxNode<'_>) -> Vec<SyntaxNode<'_>> {
    let mut links = Vec::new();
    let mut rest = Some(node);
    while let Some(outer) = rest.filter(|&rest| is_postfix(rest)) {
        let start = links.len();
        links.extend(outer.children().skip(1));
        links[start..].reverse();
        rest = outer.children().next();
    }
    links.extend(rest);
    links.reverse();
    links
}

impl Draft<'_> {
    pub(super) fn postfix_chain(&mut self, node: SyntaxNode<'_>) {
        if node.is(Kind::IndexExpression) {
            self.tight_before(node, &[Kind::OpenBracket]);
            self.list(node, ListStyle { cost: cost::UGLY, ..ListStyle::PLAIN });
        }
        if is_postfix(node.parent()) && node.parent().first() == node.first() {
            return;
        }
        let links = links(node);
        let (mut anchor, mut offset) = (node.first(), continuation_offset(node));
        let (mut line, mut has_broken) = (node.first(), false);
        for (&previous, &link) in links.iter().zip(&links[1..]) {
            if link.plays(Field::Trailing) {
                if link.is_block() {
                    self.hang(link, line);
                }
                self.gap(link).beside = line;
            } else if link.is(Kind::Dot) || previous.is(Kind::Dot) || link.is(Kind::Arguments) {
                self.tight(link);
                self.gap(link).beside = line;
                if self.is_broken(link) && !has_broken && self.is_lone_closer(link.first() - 1) {
                    (anchor, offset) = (link.first() - 1, 0);
                }
                self.indent(link, anchor, offset);
                if self.is_broken(link) {
                    (anchor, offset, has_broken) = (link.first(), 0, true);
                }
                line = link.first();
            } else if link.is(Kind::OpenBracket) {
                self.gap(link).beside = line;
            }
            if link.is(Kind::Dot) && self.would_extend_number(link.first()) {
                self.gap(link).has_space = true;
            }
        }
        self.group_dots(node, &links);
    }

    /// `1 .5` and `0x1 .abs` would be floats.
    fn would_extend_number(&self, dot: TokenId) -> bool {
        let (before, after) = (self.syntax.piece(dot - 1), self.syntax.piece(dot + 1));
        let radix = if self.syntax.text_of(before).contains(['x', 'X']) { 16 } else { 10 };
        before.kind == Kind::IntegerLiteral && self.syntax.text_of(after).starts_with(|c: char| c.is_digit(radix))
    }

    /// A chain of calls breaks before each dot. The fields that it starts with stay together.
    fn group_dots(&mut self, node: SyntaxNode<'_>, links: &[SyntaxNode<'_>]) {
        let dots = links.iter().filter(|link| link.is(Kind::Dot));
        let Some(last_dot) = dots.clone().next_back() else { return };
        let is_call = |link: &&SyntaxNode<'_>| link.is(Kind::Arguments) || link.plays(Field::Trailing);
        let first_call = links.iter().find(is_call).map_or(usize::MAX, |call| call.first());
        // The dot of the first call is two tokens before its arguments.
        let is_step = |dot: &&SyntaxNode<'_>| last_dot.first() > first_call && dot.first() + 2 >= first_call;

        let others = Group { cost: cost::UGLY, skip: cost::NONE, ..Group::over(node, BreakStyle::Fill) };
        self.group(others, dots.clone().filter(|dot| !is_step(dot)).map(|dot| dot.first()));
        let hug = links.last().filter(|last| last.plays(Field::Trailing)).map(|last| last.first());
        let calls_again = dots.clone().any(|dot| dot.first() > first_call && dot.parent().is(Kind::CallExpression));
        let skip = if calls_again { cost::UGLY } else { cost::SLIGHT };
        self.group(
            Group { hug, skip, ..Group::over(node, BreakStyle::All) },
            dots.filter(is_step).map(|dot| dot.first()),
        );
    }

    /// `name = value` and `value : type`.
    pub(super) fn labelled_expression(&mut self, node: SyntaxNode<'_>) {
        self.may_break_before(node.child(Kind::Equals), cost::LAST_RESORT);
        self.may_break_before(node.child(Kind::Colon), cost::UGLY);
    }
}
