//! Blocks, their items, and bodies.

use super::cost;
use crate::features::format::draft::{BreakStyle, Draft, Gap, GapRole, Group, STEP};
use crate::features::format::syntax::{SyntaxNode, TokenId};
use crate::grammar::kinds::{Field, Kind};

impl Draft<'_> {
    pub(super) fn block(&mut self, node: SyntaxNode<'_>) {
        let role = if node.is(Kind::ModuleBody) { GapRole::TopLevelItem } else { GapRole::Item };
        if !node.has_braces() {
            // A written `}` may close an indented block. It then stands as one of the items.
            return self.items(node.children(), role);
        }
        let (open, close) = (node.first(), node.last());
        let groups = self.groups.len();
        self.items(node.children().skip(1).filter(|child| child.first() < close), role);
        let companion = (self.groups.len() > groups).then_some(groups);
        let inside = Gap { has_space: close > open + 1, beside: open, anchor: open, ..Gap::default() };
        self.gaps[close] = Gap { role: GapRole::CloseBrace, ..inside };
        self.gaps[open + 1] = Gap { role: GapRole::OpenBrace(close), offset: STEP, ..inside };
        if close > open + 1 {
            let mut group = Group { companion, ..Group::over(node, BreakStyle::Enclose(close)) };
            // Braces that start a line already mark its margin.
            if self.is_broken(node) {
                (group.cost, group.skip) = (cost::PLAIN, cost::NONE);
            }
            self.group(group, [open + 1]);
        }
    }

    pub(super) fn items<'n>(&mut self, items: impl Iterator<Item = SyntaxNode<'n>> + Clone, role: GapRole) {
        let mut after_semicolons = Vec::new();
        let mut span = None;
        for (previous, item) in items.clone().zip(items.skip(1)) {
            let has_space = !item.is(Kind::Semicolon);
            *self.gap(item) = Gap { role, has_space, beside: previous.first(), ..Gap::default() };
            if previous.is(Kind::Semicolon) && item.is_block() && !item.has_braces() {
                // Semicolons may stand before the indented body of a module that has no name.
                self.hang(item, previous.first());
            } else if previous.is(Kind::Semicolon) && item.kind().is_named() && !item.is_block() {
                after_semicolons.push(item.first());
                span = Some((span.map_or(previous.parent().first(), |(first, _)| first), item));
            }
        }
        if let Some((first, last)) = span {
            let first = first + usize::from(last.parent().has_braces());
            self.group(Group { span: first..=last.last(), ..Group::over(last, BreakStyle::All) }, after_semicolons);
        }
    }

    /// Hangs a block, or a body that may become one, from the base of its head.
    pub(super) fn hang(&mut self, body: SyntaxNode<'_>, head: TokenId) {
        let gap = Gap { has_space: true, beside: head, anchor: head, offset: STEP, ..Gap::default() };
        *self.gap(body) = if body.has_braces() {
            // A `{` on a line of its own stands under its head, unless that is waiting for a value.
            let before = self.syntax.piece(body.first() - 1).kind;
            let is_awaited = matches!(before, Kind::Arrow | Kind::Equals | Kind::ThenKeyword | Kind::ElseKeyword);
            let stands_alone = self.starts_line[body.first() + 1] && !is_awaited;
            Gap { offset: if stands_alone { 0 } else { STEP }, ..gap }
        } else {
            Gap { role: GapRole::Indent(body.last()), ..gap }
        };
    }

    /// What follows `=`, `->`, `then`, `else` or a function's head, and means the same on the next line.
    pub(super) fn body(&mut self, body: SyntaxNode<'_>, head: TokenId) {
        self.hang(body, head);
        if body.is_block() {
            return;
        }
        let owner = body.parent();
        // Koka 2's result `: io [a]` would be read as a list with a trailing block.
        if owner.field(Field::Effect).and(owner.field(Field::ReturnType)).is_some_and(|it| it.is(Kind::ListType)) {
            return;
        }
        if !body.may_become_block() {
            let sign = owner.children().find(|child| matches!(child.kind(), Kind::Arrow | Kind::Equals));
            return self.may_break_before(sign, cost::NONE);
        }
        let mut group = Group { span: owner.first()..=body.last(), ..Group::over(owner, BreakStyle::Body) };
        if !matches!(owner.kind(), Kind::FunctionDeclaration | Kind::LambdaExpression | Kind::OperationClause) {
            use Kind::*;
            match body.kind() {
                ListExpression if owner.kind().is_declaration() => {
                    (group.hug, group.cost) = (Some(body.first()), cost::UGLY);
                }
                CallExpression | DotExpression | ListExpression | TupleExpression => group.hug = Some(body.first()),
                LambdaExpression | HandlerExpression => (group.hug, group.cost) = (Some(body.first()), cost::SLIGHT),
                BinaryExpression => group.skip = cost::SLIGHT,
                _ => {}
            }
        }
        let pattern = owner.field(Field::Pattern).filter(|_| owner.is(Kind::ValueDeclaration));
        group.pattern_end =
            pattern.filter(|it| it.first() < it.last() && it.last() + 2 == body.first()).map(SyntaxNode::last);
        if self.follows_leading_sign(body) {
            self.gap(body).is_margin = body.is(Kind::IfExpression);
            (group.cost, group.skip) = (cost::UGLY, cost::NONE);
        }
        self.group(group, [body.first()]);
    }

    pub(super) fn follows_leading_sign(&self, body: SyntaxNode<'_>) -> bool {
        let before = body.first().checked_sub(1).filter(|&before| self.starts_line[before]);
        before.is_some_and(|before| matches!(self.syntax.piece(before).kind, Kind::Arrow | Kind::Equals))
    }

    /// The body after an `=` or `->`. It hangs from that sign if the sign starts a line.
    pub(super) fn body_after_sign(&mut self, body: Option<SyntaxNode<'_>>) {
        if let Some(body) = body {
            let sign = body.first() - 1;
            self.body(body, if self.starts_line[sign] { sign } else { body.parent().first() });
        }
    }
}
