//! `if`, with its ladder of `elif`, `else if` and `else`.

use crate::features::format::draft::{BreakStyle, ColumnOf, Draft, Group, STEP};
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::kinds::{Field, Kind};

/// One step of a ladder.
#[derive(Clone, Copy)]
struct Arm<'a> {
    /// Starts with `if`, `elif` or `else`.
    head: SyntaxNode<'a>,
    then: Option<SyntaxNode<'a>>,
    body: SyntaxNode<'a>,
}

impl Draft<'_> {
    fn is_else_if(&self, node: SyntaxNode<'_>) -> bool {
        node.is(Kind::IfExpression) && node.parent().is(Kind::ElseClause) && !self.is_broken(node)
    }

    fn arms<'n>(&self, ladder: SyntaxNode<'n>) -> Vec<Arm<'n>> {
        let arm = |head, node: SyntaxNode<'n>| {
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

    pub(super) fn conditional(&mut self, node: SyntaxNode<'_>) {
        if self.is_else_if(node) {
            return;
        }
        let arms = self.arms(node);
        // `line` has the base of the ladder's latest line, and `rung` of the latest that has a condition.
        let (mut line, mut rung) = (node.first(), node.first());
        let mut inset = if self.is_inset(node, &arms) { STEP } else { 0 };
        let mut follows_own_then = false;
        for (index, arm) in arms.iter().enumerate() {
            if index > 0 {
                self.gap(arm.head).beside = line;
                if follows_own_then && !self.is_rung_above_then(arm) {
                    self.indent(arm.head, line, 0);
                } else {
                    self.indent(arm.head, rung, inset);
                    self.gap(arm.head).in_column_of =
                        (inset > 0).then_some(ColumnOf { token: node.first(), last: node.last() });
                }
                if self.is_broken(arm.head) {
                    (line, rung, inset, follows_own_then) = (arm.head.first(), arm.head.first(), 0, false);
                }
            }
            if let Some(then) = arm.then {
                self.gap(then).beside = line;
                self.indent(then, rung, inset + STEP);
                if self.is_broken(then) {
                    (line, follows_own_then) = (then.first(), true);
                }
            }
            // Without a keyword before it, a body on the next line could be read as an argument.
            if arm.then.is_some() || arm.body.parent().is(Kind::ElseClause) {
                self.body(arm.body, line);
            } else {
                self.hang(arm.body, line);
            }
            if !arm.body.has_braces() && !follows_own_then {
                self.gap(arm.body).offset += inset;
            }
        }
        self.group_arms(node, &arms);
    }

    fn has_own_then(&self, arm: &Arm<'_>) -> bool {
        arm.then.is_some_and(|then| self.is_broken(then))
    }

    /// Such an `elif` stands under the `if`. Any other arm that follows a line of `then` stands under that.
    fn is_rung_above_then(&self, arm: &Arm<'_>) -> bool {
        arm.head.is(Kind::ElifClause) && self.has_own_then(arm)
    }

    /// An `if` in mid-line has no indentation for its rungs to share, so they go one step in.
    fn is_inset(&self, node: SyntaxNode<'_>, arms: &[Arm<'_>]) -> bool {
        let ends_in_closer = |arm: &Arm<'_>| self.is_lone_closer(arm.body.last());
        let first_break = arms.windows(2).find(|pair| self.is_broken(pair[1].head) || ends_in_closer(&pair[0]));
        !self.is_broken(node)
            && !self.follows_leading_sign(node)
            && first_break.is_some_and(|pair| {
                !ends_in_closer(&pair[0]) && (!self.has_own_then(&pair[0]) || self.is_rung_above_then(&pair[1]))
            })
    }

    fn group_arms(&mut self, node: SyntaxNode<'_>, arms: &[Arm<'_>]) {
        let is_plain = |arm: &Arm<'_>| !arm.body.is_block() && !self.is_broken(arm.body);
        match arms {
            [_] => {}
            [first @ Arm { then: Some(then), .. }, last @ Arm { then: None, .. }]
                if is_plain(first) && is_plain(last) && !self.is_broken(*then) =>
            {
                self.group(Group::over(node, BreakStyle::Enclose(last.head.first())), [then.first()]);
            }
            _ => {
                // `} else {` stays together.
                let heads =
                    arms.windows(2).filter(|pair| !pair[0].body.has_braces() || !self.starts_line[pair[0].body.last()]);
                let heads: Vec<_> = heads.map(|pair| pair[1].head.first()).collect();
                self.group(Group::over(node, BreakStyle::All), heads);
            }
        }
    }
}
