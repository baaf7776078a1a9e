//! The operations of an effect, and the clauses that handle them.

use super::declarations::first_word;
use super::{
    AnyNode, AstNode, EffectDeclaration, HandleExpression, HandlerExpression, OperationClause, OperationDeclaration,
};

/// How an operation is declared or handled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OperationKeyword {
    /// `val`.
    Value,
    /// `fun`.
    Function,
    /// `ctl`.
    Control,
    /// `final ctl`.
    FinalControl,
    /// `raw ctl`.
    RawControl,
}

impl OperationKeyword {
    /// As current Koka writes it.
    pub fn text(self) -> &'static str {
        match self {
            Self::Value => "val",
            Self::Function => "fun",
            Self::Control => "ctl",
            Self::FinalControl => "final ctl",
            Self::RawControl => "raw ctl",
        }
    }

    fn of<'a>(node: impl AstNode<'a>) -> Option<Self> {
        let word = first_word(node).filter(|it| matches!(it, AnyNode::Token(_) | AnyNode::DeprecatedKeyword(_)))?;
        Some(match word.text() {
            "val" => Self::Value,
            "fun" => Self::Function,
            "ctl" | "control" => Self::Control,
            "final" | "brk" | "except" => Self::FinalControl,
            "raw" | "rawctl" | "rcontrol" => Self::RawControl,
            _ => return None,
        })
    }
}

impl OperationDeclaration<'_> {
    /// Its keyword, in whichever spelling.
    pub fn keyword(self) -> Option<OperationKeyword> {
        OperationKeyword::of(self)
    }
}

impl OperationClause<'_> {
    /// Its keyword, in whichever spelling. Koka 2 needed none, and such a clause works as one with `ctl`.
    pub fn keyword(self) -> Option<OperationKeyword> {
        OperationKeyword::of(self)
    }
}

impl<'a> EffectDeclaration<'a> {
    /// Its operations, whether it has a block of them or just one.
    pub fn operations(self) -> impl Iterator<Item = OperationDeclaration<'a>> {
        members(self.body()).filter_map(AstNode::to)
    }
}

impl<'a> HandlerExpression<'a> {
    /// Its clauses, whether it has a block of them or just one.
    pub fn clauses(self) -> impl Iterator<Item = AnyNode<'a>> {
        members(self.body())
    }
}

impl<'a> HandleExpression<'a> {
    /// Its clauses, whether it has a block of them or just one.
    pub fn clauses(self) -> impl Iterator<Item = AnyNode<'a>> {
        members(self.body())
    }
}

fn members<'a>(body: Option<AnyNode<'a>>) -> impl Iterator<Item = AnyNode<'a>> {
    let block = body.filter(|it| matches!(it, AnyNode::EffectBody(_) | AnyNode::HandlerBody(_)));
    block.into_iter().flat_map(AstNode::children).chain(body.filter(|_| block.is_none()))
}
