//! `if`, with its ladder of `elif`, `else if` and `else`.

use super::statements::{has_braces, is_block};
use crate::format::draft::{Draft, Group, STEP, Style, Under};
use crate::format::syntax::Node;
use crate::kinds::{Field, Kind};

/// One step of a ladder.
#[derive(Clone, Copy)]
struct Arm<'a> {
    /// Starts with `if`, `elif` or `else`.
    head: Node<'a>,
    then: Option<Node<'a>>,
    body: Node<'a>,
}

impl Draft<'_> {
    fn is_else_if(&self, node: Node<'_>) -> bool {
        node.is(Kind::IfExpression) && node.parent().is(Kind::ElseClause) && !self.is_broken(node)
    }

    fn arms<'n>(&self, ladder: Node<'n>) -> Vec<Arm<'n>> {
        let arm = |head, node: Node<'n>| {
            let body = node.field(Field::Consequence).or_else(|| node.field(Field::Body))?;
            Some(Arm { head, then: node.child(Kind::ThenKeyword), body })
        };
        let (mut arms, mut next) = (Vec::new(), Some((ladder, ladder)));
        while let Some((head, node)) = next.take() {
            arms.extend(arm(head, node));
            for clause in node.children().filter(|child| child.plays(Field::Alternative)) {
                match clause.field(Field::Body).filter(|&body| self.is_else_if(body)) {
                    Some(inner) => next = Some((clause, inner)),
                    None => arms.extend(arm(clause, clause)),
                }
            }
        }
        arms
    }

    pub(super) fn conditional(&mut self, node: Node<'_>) {
        if self.is_else_if(node) {
            return;
        }
        let arms = self.arms(node);
        let has_own_then = |draft: &Self, arm: &Arm<'_>| arm.then.is_some_and(|then| draft.is_broken(then));
        // An `if` in mid-line has no column of its own for `else`, so that goes one step in.
        let first_line = arms.windows(2).position(|pair| has_own_then(self, &pair[0]) || self.is_broken(pair[1].head));
        let is_inset = !self.is_broken(node)
            && first_line.is_some_and(|index| !has_own_then(self, &arms[index]) && !has_braces(arms[index].body));

        // `line` has the base of the latest line of the ladder, and `rung` of the one with its latest condition.
        let (mut line, mut rung, mut rung_offset) = (node.first(), node.first(), if is_inset { STEP } else { 0 });
        let mut follows_own_then = false;
        for (index, arm) in arms.iter().enumerate() {
            if index > 0 {
                self.gap(arm.head).beside = line;
                let pairs_with_then = follows_own_then && !(arm.head.is(Kind::ElifClause) && has_own_then(self, arm));
                self.indent(arm.head, if pairs_with_then { line } else { rung }, rung_offset);
                if self.is_broken(arm.head) {
                    if rung_offset > 0 {
                        self.gap(arm.head).under = Some(Under { token: node.first(), last: node.last() });
                    }
                    (line, rung, rung_offset, follows_own_then) = (arm.head.first(), arm.head.first(), 0, false);
                }
            }
            if let Some(then) = arm.then {
                self.gap(then).beside = line;
                self.indent(then, rung, STEP);
                if self.is_broken(then) {
                    (line, follows_own_then) = (then.first(), true);
                }
            }
            let may_move = arm.then.is_some() || arm.body.parent().is(Kind::ElseClause);
            if may_move {
                self.body(arm.body, line)
            } else {
                self.hang(arm.body, line)
            }
            if !has_braces(arm.body) {
                self.gap(arm.body).offset += rung_offset;
            }
        }
        self.group_arms(node, &arms);
    }

    fn group_arms(&mut self, node: Node<'_>, arms: &[Arm<'_>]) {
        let is_plain = |arm: &Arm<'_>| !is_block(arm.body) && !self.is_broken(arm.body);
        match arms {
            [_] => {}
            [first @ Arm { then: Some(then), .. }, last @ Arm { then: None, .. }]
                if is_plain(first) && is_plain(last) && !self.is_broken(*then) =>
            {
                self.group(Group::over(node, Style::Enclose(last.head.first())), [then.first()]);
            }
            _ => {
                // `} else {` stays together.
                let heads =
                    arms.windows(2).filter(|pair| !has_braces(pair[0].body) || !self.starts_line[pair[0].body.last()]);
                let heads: Vec<_> = heads.map(|pair| pair[1].head.first()).collect();
                self.group(Group::over(node, Style::All), heads);
            }
        }
    }
}
