//! A rule for each kind of node. It describes the gaps between that node's children, and no others.
//!
//! Children come before their parents, so the rule for a chain can take over the gaps of its links.
//! A rule may ask where lines start, and is applied again when that changes.

mod conditionals;
mod declarations;
mod effects;
mod expressions;
mod externs;
mod functions;
mod lists;
mod operators;
mod patterns;
mod statements;
mod types;

use super::draft::{BreakStyle, Draft, Gap, GapRole, Group, STEP};
use super::syntax::{SyntaxNode, TokenId};
use crate::grammar::kinds::Kind;

/// Values for [`Group::cost`] and [`Group::skip`]. Breaking a second group costs about as much as `PLAIN`.
mod cost {
    pub const NONE: usize = 0;
    pub const SLIGHT: usize = 10;
    pub const PLAIN: usize = 25;
    pub const UGLY: usize = 70;
    pub const LAST_RESORT: usize = 150;
    pub const BARELY_BETTER_THAN_OVERFLOW: usize = 400;
}

impl Draft<'_> {
    /// Applies the rules to neighbouring children of the root.
    pub(super) fn apply_rules(&mut self, items: &[SyntaxNode<'_>]) {
        self.groups.clear();
        let nodes = || items.iter().flat_map(|item| item.descendants().rev());
        for node in nodes().filter(|node| (node.is_block() || node.may_become_block()) && !node.has_braces()) {
            self.ends_block[node.last()] |= self.is_broken(node);
        }
        for node in nodes().filter(|node| !node.is_token()) {
            self.sequence(node);
            self.rule(node);
        }
        self.items(items.iter().copied(), GapRole::TopLevelItem);
    }

    fn rule(&mut self, node: SyntaxNode<'_>) {
        use Kind::*;
        match node.kind() {
            _ if node.is_block() => self.block(node),

            ValueDeclaration | VariableDeclaration => self.value_declaration(node),
            AliasDeclaration | TypeDeclaration | StructDeclaration | ConstructorDeclaration => {
                self.type_declaration(node);
            }
            FixityDeclaration => self.bare_list(node),
            FieldList => self.list(node, lists::ListStyle::PLAIN),
            FipModifier => self.unspaced(node),

            FunctionDeclaration | LambdaExpression | ExternDeclaration | OperationDeclaration => self.function(node),
            Parameters => self.parameters(node),
            Parameter | FieldDeclaration => self.parameter(node),

            EffectDeclaration => self.effect_declaration(node),
            HandlerExpression | HandleExpression | MaskExpression => self.handler(node),
            OperationClause | ReturnClause | InitiallyClause | FinallyClause => self.clause(node),

            ExternImplementation | ExternImport | ImportAlternative => self.platform_entry(node),
            ExternOption | TargetCondition => self.unspaced(node),
            TargetGuard => self.target_guard(node),

            CallExpression | DotExpression | IndexExpression => self.postfix_chain(node),
            Arguments | ListExpression => self.list(node, lists::ListStyle::PLAIN),
            TupleExpression | ParenthesizedExpression | UnitExpression => self.list(node, lists::ListStyle::PLAIN),
            NamedArgument | AnnotatedExpression => self.labelled_expression(node),
            BinaryExpression => self.operator_chain(node),
            AssignmentExpression => self.assignment(node),
            UnaryExpression => self.unspaced(node),
            IfExpression => self.conditional(node),

            MatchRule => self.match_rule(node),
            GuardClause => self.guard_clause(node),
            ConstructorPattern | TuplePattern | ListPattern | ParenthesizedPattern | UnitPattern => {
                self.pattern_list(node);
            }

            TypeArguments | TypeParameters | EffectRow | TupleType | ParenthesizedType | UnitType | ListType
            | TupleKind | Predicates | SomeParameters => self.type_list(node),
            GenericType | TypeParameter | AnnotatedType => self.unspaced(node),
            QuantifiedType | DelayedType => self.prefixed_type(node),
            FunctionType => self.function_type(node),
            OptionalType | TypeConstructor => self.spaced_as_written(node),

            // The rest are words with a space between them.
            _ => {}
        }
    }

    /// What holds unless a rule says otherwise: a space between children, and one step for a new line.
    fn sequence(&mut self, node: SyntaxNode<'_>) {
        for (previous, child) in node.children().zip(node.children().skip(1)) {
            let gap = Gap { beside: previous.first(), anchor: node.first(), offset: STEP, ..Gap::default() };
            self.gaps[child.first()] = Gap { has_space: true, ..gap };
            if matches!(child.kind(), Kind::Comma | Kind::Semicolon) {
                self.tight(child);
            } else if child.is_block() {
                self.hang(child, previous.first());
            } else if let Some(block) = child.children().next().filter(|it| it.is_block() && !it.has_braces()) {
                // After `with`, a handler may be nothing but its clauses.
                self.hang(block, previous.first());
            }
        }
    }

    fn gap(&mut self, node: SyntaxNode<'_>) -> &mut Gap {
        &mut self.gaps[node.first()]
    }

    fn is_broken(&self, node: SyntaxNode<'_>) -> bool {
        self.starts_line[node.first()]
    }

    /// If the node starts a line, that is indented by so much from the anchor.
    fn indent(&mut self, node: SyntaxNode<'_>, anchor: TokenId, offset: usize) {
        let gap = self.gap(node);
        (gap.anchor, gap.offset) = (anchor, offset);
    }

    /// No space before the node, unless that is all that keeps two lexemes apart.
    fn tight(&mut self, node: SyntaxNode<'_>) {
        let (before, after) = (self.syntax.piece(node.first() - 1), self.syntax.piece(node.first()));
        let has_space = after.white > 0 && would_merge(self.syntax.text_of(before), self.syntax.text_of(after));
        self.gap(node).has_space = has_space || self.would_close_operator_name(node.first());
    }

    /// A name may end in a dash, but `(b-)` is one lexeme. A source that has it so is left as it is.
    fn would_close_operator_name(&self, closer: TokenId) -> bool {
        let Some(opener) = closer.checked_sub(2) else { return false };
        let [open, name, close] = [opener, opener + 1, closer].map(|token| self.syntax.piece(token));
        let text = self.syntax.text_of(name);
        let is_bare = |token: TokenId| !self.starts_line[token] && self.syntax.comments_before(token).is_empty();
        (self.syntax.text_of(open), self.syntax.text_of(close)) == ("(", ")")
            && text.ends_with('-')
            && text.trim_start_matches('@').starts_with(|it: char| it.is_ascii_lowercase())
            && !text.contains('/')
            && is_bare(opener + 1)
            && is_bare(closer)
            && name.white + close.white > 0
    }

    fn tight_before(&mut self, node: SyntaxNode<'_>, kinds: &[Kind]) {
        for child in node.children().skip(1).filter(|child| kinds.contains(&child.kind())) {
            self.tight(child);
        }
    }

    fn unspaced(&mut self, node: SyntaxNode<'_>) {
        node.children().skip(1).for_each(|child| self.tight(child));
    }

    /// Lets a long line be broken before these tokens.
    fn group(&mut self, group: Group, tokens: impl IntoIterator<Item = TokenId>) {
        let id = self.groups.len();
        self.groups.push(group);
        // A comment may not stand in the indentation, and would describe other code at the end of a line.
        for token in tokens.into_iter().filter(|&token| self.syntax.comments_before(token).is_empty()) {
            self.gaps[token].group = Some(id);
        }
    }

    /// Lets a line be broken before a child, whatever is broken around it.
    fn may_break_before(&mut self, child: Option<SyntaxNode<'_>>, cost: usize) {
        if let Some(child) = child {
            self.group(
                Group { cost, skip: cost::NONE, ..Group::over(child.parent(), BreakStyle::All) },
                [child.first()],
            );
        }
    }
}

impl Group {
    /// One that is to be broken before any within it.
    fn over(node: SyntaxNode<'_>, style: BreakStyle) -> Self {
        Self {
            style,
            span: node.first()..=node.last(),
            cost: cost::NONE,
            skip: cost::UGLY,
            hug: None,
            companion: None,
            pattern_end: None,
            in_rows: Vec::new(),
        }
    }
}

fn would_merge(before: &str, after: &str) -> bool {
    let is_symbol = |c: char| "$%&*+~!\\^#=.:|<>?-/".contains(c);
    // The lexer splits a run of these.
    let is_angle = |text: &str| matches!(text, "<" | ">" | "|");
    let is_borrowed_implicit = before == "^" && after.starts_with('?');
    before.ends_with(is_symbol)
        && !is_borrowed_implicit
        && after.starts_with(is_symbol)
        && !(is_angle(before) && is_angle(after))
}
