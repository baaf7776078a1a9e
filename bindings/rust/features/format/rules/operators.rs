//! Binary operators and assignment.

use super::cost;
use super::functions::HEAD_OFFSET;
use crate::features::format::draft::{BreakStyle, ColumnOf, Draft, Group, STEP};
use crate::features::format::syntax::SyntaxNode;
use crate::grammar::MAX_OPERATOR_LENGTH;
use crate::grammar::kinds::{Field, Kind};

/// Operators of one precedence form one chain.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Precedence {
    Power,
    Product,
    Sum,
    Apply,
    Other,
    Comparison,
    And,
    Or,
}

fn precedence(node: SyntaxNode<'_>) -> Option<Precedence> {
    let operator = node.is(Kind::BinaryExpression).then(|| node.field(Field::Operator))??;
    Some(match operator.text() {
        "^" => Precedence::Power,
        "*" | "/" | "%" => Precedence::Product,
        "+" | "-" | "++" => Precedence::Sum,
        "++." => Precedence::Apply,
        "==" | "!=" | "<" | "<=" | ">" | ">=" => Precedence::Comparison,
        "&&" => Precedence::And,
        "||" => Precedence::Or,
        _ => Precedence::Other,
    })
}

/// The operands and operators of a chain, in order.
fn links(chain: SyntaxNode<'_>) -> Vec<SyntaxNode<'_>> {
    let (mut links, mut pending, chain_precedence) = (Vec::new(), vec![chain], precedence(chain));
    while let Some(node) = pending.pop() {
        if precedence(node) == chain_precedence { pending.extend(node.children()) } else { links.push(node) }
    }
    links.reverse();
    links
}

/// For the later lines of an expression. Those of a condition go deeper than the branches.
pub(super) fn continuation_offset(node: SyntaxNode<'_>) -> usize {
    let mut whole = node;
    while whole.plays(Field::Left) && precedence(whole.parent()) != precedence(whole) {
        whole = whole.parent();
    }
    if whole.parent().is(Kind::ParenthesizedExpression) {
        whole = whole.parent();
    }
    let is_subject = whole.plays(Field::Value) && whole.parent().is(Kind::MatchExpression);
    if is_subject || whole.plays(Field::Condition) || whole.plays(Field::Guard) { HEAD_OFFSET } else { STEP }
}

/// The compiler ends an operator of Koka 2 at its `?`. What is before that may be a lexeme that starts a statement.
fn cannot_continue_line(start: &str) -> bool {
    matches!(start, "!" | "~" | "<-") || (start.starts_with('<') && start.chars().all(|c| "<>|".contains(c)))
}

impl Draft<'_> {
    pub(super) fn operator_chain(&mut self, node: SyntaxNode<'_>) {
        if precedence(node.parent()) == precedence(node) {
            return;
        }
        let links = links(node);
        let (mut first_line, mut has_trailing_operators) = (None, false);
        for (&previous, &link) in links.iter().zip(&links[1..]) {
            self.gap(link).beside = previous.first();
            if let Some(first) = first_line {
                self.indent(link, first, 0);
                continue;
            }
            self.indent(link, node.first(), continuation_offset(node));
            if self.is_broken(link) {
                first_line = Some(link.first());
                has_trailing_operators = previous.plays(Field::Operator);
                if has_trailing_operators && !(node.plays(Field::Right) && self.is_broken(node)) {
                    self.align_operand(node, link);
                }
            }
        }
        let operators = links.iter().filter(|link| link.plays(Field::Operator));
        let tokens = operators.filter_map(|operator| match operator.text() {
            // A line cannot start with `<`, or end with `>`. The compiler splits a run of them.
            "<" => Some(operator.first() + 1),
            ">" => Some(operator.first()),
            text if text != "||" && text.chars().all(|c| "<>|".contains(c)) => None,
            text if text.split_once('?').is_some_and(|(start, _)| cannot_continue_line(start)) => None,
            // At the end of a line, the scanner would not read the first whole, and the compiler would split the second.
            text if text.len() > MAX_OPERATOR_LENGTH || text.contains('?') => {
                Some(operator.first()).filter(|_| !has_trailing_operators)
            }
            _ => Some(operator.first() + usize::from(has_trailing_operators)),
        });
        let cost = match precedence(node) {
            // A guard rather goes on a line of its own.
            _ if node.plays(Field::Guard) => cost::PLAIN,
            Some(Precedence::Comparison) => cost::SLIGHT,
            _ => cost::NONE,
        };
        self.group(Group { cost, ..Group::over(node, BreakStyle::Fill) }, tokens);
    }

    /// After an operator that ends its line, the next operand goes under the first.
    fn align_operand(&mut self, chain: SyntaxNode<'_>, operand: SyntaxNode<'_>) {
        if self.is_broken(chain) {
            self.indent(operand, chain.first(), 0);
        } else {
            self.gap(operand).in_column_of = Some(ColumnOf { token: chain.first(), last: chain.last() });
        }
    }

    /// A line break after `:=` would make a block, which is a function there.
    pub(super) fn assignment(&mut self, node: SyntaxNode<'_>) {
        self.may_break_before(node.field(Field::Operator), cost::UGLY);
    }
}
