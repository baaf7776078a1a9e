//! Elements with commas between them.

use super::cost;
use crate::format::draft::{Draft, Gap, Group, Role, STEP, Style, Under};
use crate::format::syntax::Node;
use crate::kinds::Kind;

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
fn may_hug(element: Node<'_>) -> bool {
    use Kind::*;
    matches!(element.kind(), LambdaExpression | Block | HandlerExpression | ListExpression)
}

impl Draft<'_> {
    /// The children of a node from its opening bracket to its closing one.
    pub(super) fn list(&mut self, node: Node<'_>, style: ListStyle) {
        let Some(open) = node.children().find(|child| is_opener(child.kind())) else { return };
        let Some(close) = node.children().find(|child| is_closer(child.kind())) else { return };
        let inside = node.children().filter(move |child| (open.first() + 1..close.first()).contains(&child.first()));

        let mut previous = open;
        for child in inside.clone().chain([close]) {
            if !(previous.is(Kind::Comma) && style.space_after_comma) || is_closer(child.kind()) {
                self.tight(child);
            }
            previous = child;
        }
        let gap = self.gap(close);
        *gap = Gap { role: Role::CloseBracket, beside: open.first(), anchor: open.first(), offset: 0, ..*gap };
        self.indent_elements(open, inside.clone(), close, style);
        self.group_elements(open, inside, close, style);
    }

    fn indent_elements<'n>(
        &mut self,
        open: Node<'n>,
        inside: impl Iterator<Item = Node<'n>> + Clone,
        close: Node<'n>,
        style: ListStyle,
    ) {
        let (bracket, starts_beside) = (open.first(), !self.starts_line[open.first() + 1]);
        let offset = if self.is_broken(close) { STEP } else { style.hanging_offset };
        let commas = inside.clone().filter(|child| child.is(Kind::Comma));
        // In `[ a` over `, b` the elements line up. That cannot be done for a comma that ends a block.
        let has_comma_column = commas.clone().next().is_some_and(|comma| self.is_broken(comma))
            && commas.clone().all(|comma| !self.ends_block[comma.first() - 1] && !self.starts_line[comma.first() + 1]);
        if has_comma_column && starts_beside {
            self.gaps[bracket + 1].has_space = true;
            self.gap(close).under = Some(Under { token: bracket, last: close.first() });
        }
        let mut first_line = None;
        for child in inside {
            if has_comma_column && child.is(Kind::Comma) {
                self.indent(child, bracket, if starts_beside && !self.is_broken(open) { offset } else { 0 });
                self.gap(child).under = starts_beside.then_some(Under { token: bracket, last: close.first() });
                self.gaps[child.first() + 1].has_space = true;
            } else if let Some(first) = first_line {
                self.indent(child, first, 0);
            } else {
                self.indent(child, bracket, offset);
                if self.is_broken(child) {
                    first_line = Some(child.first());
                    let is_head = matches!(open.parent().kind(), Kind::Parameters | Kind::FieldList);
                    let may_align = starts_beside && (is_head || !self.is_broken(close));
                    self.gap(child).under = may_align.then_some(Under { token: bracket + 1, last: close.first() });
                }
            }
        }
    }

    fn group_elements<'n>(
        &mut self,
        open: Node<'n>,
        inside: impl Iterator<Item = Node<'n>> + Clone,
        close: Node<'n>,
        style: ListStyle,
    ) {
        let elements = inside.filter(|child| child.kind().is_named());
        let (Some(first), Some(last)) = (elements.clone().next(), elements.clone().last()) else { return };
        let after_commas =
            elements.clone().skip(1).filter(|element| self.syntax.piece(element.first() - 1).kind == Kind::Comma);
        let has_rows =
            after_commas.clone().any(|element| self.is_broken(element) || self.starts_line[element.first() - 1]);
        let is_data = open.is(Kind::OpenBracket) && elements.clone().all(|element| element.is_token());
        let is_alone = first.first() == last.first();
        let hug = (may_hug(last) || (is_alone && matches!(last.kind(), Kind::CallExpression | Kind::TupleExpression)))
            .then_some(last.first());
        let group = Group { cost: style.cost, hug, ..Group::over(open.parent(), Style::Fill) };

        let is_angled = open.is(Kind::OpenAngle);
        if !is_alone {
            let style = if has_rows || is_data || is_angled { Style::Fill } else { Style::All };
            let tokens: Vec<_> = after_commas.map(Node::first).collect();
            self.group(Group { style, span: first.first()..=last.last(), ..group.clone() }, tokens);
        }
        if !is_angled {
            let mut group = Group { style: Style::Enclose(close.first()), span: open.first()..=close.first(), ..group };
            if has_rows || open.parent().is(Kind::ParenthesizedExpression) {
                (group.cost, group.skip) = (group.cost + cost::PLAIN, cost::NONE);
            } else if may_hug(last) || self.syntax.piece(close.first() + 1).kind == Kind::FnKeyword {
                group.cost += cost::SLIGHT;
            }
            self.group(group, [first.first()]);
        }
    }

    /// Names or patterns with no brackets around them.
    pub(super) fn bare_list(&mut self, node: Node<'_>) {
        let commas = node.children().filter(|child| child.is(Kind::Comma));
        if commas.clone().next().is_some() {
            let group = Group { cost: cost::PLAIN, skip: cost::NONE, ..Group::over(node, Style::Fill) };
            self.group(group, commas.map(|comma| comma.first() + 1));
        }
    }
}
