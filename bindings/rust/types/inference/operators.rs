//! Puts a row of operators in order. The grammar knows only the standard fixities, and a file may declare others.

use super::term::{CallSite, RowEntry, Term};
use super::{Expected, Inference};
use crate::program::summary::Fixity;
use crate::tree::ast::{self, AnyNode, AstNode};

impl<'a> Inference<'_, 'a> {
    pub(super) fn operators(&mut self, node: ast::BinaryExpression<'a>, expected: &Expected) {
        let Some((operands, operators)) = flatten(node) else { return self.unknown(node.to_any(), expected) };
        let is_alone = operators.len() == 1;
        let any = Fixity { precedence: 0, is_right_associative: false };
        let fixity = |it: &ast::Operator<'a>| if is_alone { Some(any) } else { self.scope.fixity(it.text()) };
        let Some(fixities) = operators.iter().map(fixity).collect::<Option<Vec<_>>>() else {
            operands.into_iter().for_each(|it| _ = self.check_in_doubt(Term::Node(it)));
            return self.unifier.doubt(&expected.wanted);
        };
        let row = in_order(operands, operators.into_iter().zip(fixities));
        self.operation(&row, row.len() - 1, expected);
    }

    pub(super) fn operation(&mut self, row: &[RowEntry<'a>], index: usize, expected: &Expected) {
        let RowEntry::Applied { operator, left, right, bytes } = &row[index] else { return };
        let operands = vec![Term::of_entry(row, *left), Term::of_entry(row, *right)];
        self.call_of(operator.to_any(), &CallSite::new(bytes.clone(), operator.bytes(), operands), expected);
    }
}

/// The operands and the operators, in the order of the text.
fn flatten(whole: ast::BinaryExpression<'_>) -> Option<(Vec<AnyNode<'_>>, Vec<ast::Operator<'_>>)> {
    let (mut operands, mut operators, mut pending) = (Vec::new(), Vec::new(), vec![whole.to_any()]);
    while let Some(node) = pending.pop() {
        match node {
            AnyNode::BinaryExpression(it) => {
                pending.extend([it.right()?.to_any(), it.operator()?.to_any(), it.left()?.to_any()])
            }
            AnyNode::Operator(operator) => operators.push(operator),
            _ => operands.push(node),
        }
    }
    Some((operands, operators))
}

/// The operands come first, and the whole row last.
fn in_order<'a>(
    operands: Vec<AnyNode<'a>>,
    operators: impl Iterator<Item = (ast::Operator<'a>, Fixity)>,
) -> Vec<RowEntry<'a>> {
    let mut row: Vec<_> = operands.into_iter().map(RowEntry::Operand).collect();
    // Each operator that waits has its left operand.
    let (mut waiting, mut right) = (Vec::<(usize, ast::Operator<'a>, Fixity)>::new(), 0);
    for (index, next) in operators.map(Some).chain([None]).enumerate() {
        let binds_tighter = |earlier: Fixity| {
            next.is_none_or(|(_, later)| earlier.precedence >= later.precedence + u32::from(later.is_right_associative))
        };
        while let Some((left, operator, _)) = waiting.pop_if(|(_, _, fixity)| binds_tighter(*fixity)) {
            let bytes = row[left].bytes().start..row[right].bytes().end;
            row.push(RowEntry::Applied { operator, left, right, bytes });
            right = row.len() - 1;
        }
        waiting.extend(next.map(|(operator, fixity)| (right, operator, fixity)));
        right = index + 1;
    }
    row
}
