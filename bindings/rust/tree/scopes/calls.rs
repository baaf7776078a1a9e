//! Counts the arguments of each call as the compiler does, since they tell overloaded functions apart.

use tree_sitter::Node;

use super::frame::Frame;
use super::{Call, CallId, MentionId, Usage};
use crate::grammar::kinds::Field;
use crate::grammar::kinds::Kind::{self, *};

/// Whether a child of this node is called with one more argument than it shows.
pub(super) fn passes_extra_argument(parent: &Frame<'_>, field: impl Fn() -> Option<Field>) -> bool {
    match parent.kind {
        WithStatement | WithExpression => field() == Some(Field::Value),
        AssignmentExpression => field() == Some(Field::Left),
        ParenthesizedExpression => parent.gets_extra_argument,
        _ => false,
    }
}

/// The call to which a node belongs. If the node is one, it is added.
pub(super) fn open(
    calls: &mut Vec<Call>,
    node: Node<'_>,
    kind: Kind,
    parent: &Frame<'_>,
    extra: bool,
) -> Option<CallId> {
    let positional = match kind {
        CallExpression | DotExpression => (!node.has_error()).then_some(usize::from(extra)),
        ConstructorPattern | IndexExpression => None,
        Arguments | NamedArgument | NamedPattern => return parent.call,
        _ => return None,
    };
    calls.push(Call { callee: None, positional, named: Vec::new() });
    Some(calls.len() - 1)
}

/// Counts a child if it is an argument without a name.
pub(super) fn count(calls: &mut [Call], child: Kind, parent: &Frame<'_>, field: impl Fn() -> Option<Field>) {
    let Some(call) = parent.call else { return };
    let is_positional = match parent.kind {
        Arguments => child != NamedArgument,
        CallExpression | DotExpression => {
            child != Arguments && matches!(field(), Some(Field::Receiver | Field::Trailing))
        }
        _ => false,
    };
    if let Some(count) = &mut calls[call].positional {
        *count += usize::from(is_positional);
    }
}

/// How a name is used. If it is what a call calls, the call learns that.
pub(super) fn usage(
    calls: &mut Vec<Call>,
    name: MentionId,
    kind: Kind,
    parent: &Frame<'_>,
    field: Option<Field>,
) -> Usage {
    match (parent.kind, field, parent.call) {
        _ if kind == Operator => Usage::Applied,
        (ConstructorPattern, Some(Field::Constructor), Some(call)) => {
            calls[call].callee = Some(name);
            Usage::Matched
        }
        (_, Some(Field::Function | Field::Member), Some(call)) => {
            calls[call].callee = Some(name);
            Usage::Called(call)
        }
        (WithStatement | WithExpression, Some(Field::Value), _) => {
            calls.push(Call { callee: Some(name), positional: Some(1), named: Vec::new() });
            Usage::Called(calls.len() - 1)
        }
        (AssignmentExpression, Some(Field::Left), _) => Usage::Assigned,
        (OperationClause, Some(Field::Name), _) => Usage::Handled,
        (_, Some(Field::Pattern), _) if kind != Identifier => Usage::Matched,
        _ if parent.kind.is_pattern() && kind != Identifier => Usage::Matched,
        _ => Usage::Read,
    }
}
