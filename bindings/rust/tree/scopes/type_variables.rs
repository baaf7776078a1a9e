//! The scopes of type variables.
//!
//! A signature's variables do not reach into its body: each annotation there has new ones. So a variable is
//! looked for only in the nearest annotation or declaration, and in the `forall`, constructor or operation within that.

use foldhash::HashMap;

use super::LocalId;
use crate::grammar::kinds::Kind::{self, *};

/// An index into [`TypeVariables::scopes`].
pub(super) type TypeScopeId = usize;

struct TypeScope {
    /// The scope whose variables this one sees too.
    outer: Option<TypeScopeId>,
    /// The scope to which a variable belongs that no list of parameters has.
    home_of_unlisted: TypeScopeId,
}

pub(super) struct TypeVariables<'a> {
    scopes: Vec<TypeScope>,
    bound: HashMap<(TypeScopeId, &'a str), LocalId>,
}

impl<'a> TypeVariables<'a> {
    /// The scope of the file itself is 0.
    pub fn new() -> Self {
        Self { scopes: vec![TypeScope { outer: None, home_of_unlisted: 0 }], bound: HashMap::default() }
    }

    /// The scope inside a node that stands in another scope.
    pub fn scope_within(&mut self, node: Kind, around: TypeScopeId) -> TypeScopeId {
        let new = self.scopes.len();
        self.scopes.push(match node {
            QuantifiedType => TypeScope { outer: Some(around), home_of_unlisted: self.scopes[around].home_of_unlisted },
            ConstructorDeclaration | OperationDeclaration => TypeScope { outer: Some(around), home_of_unlisted: new },
            _ if starts_afresh(node) => TypeScope { outer: None, home_of_unlisted: new },
            _ => return around,
        });
        new
    }

    /// Binds a name in a list of type parameters.
    pub fn bind_listed(&mut self, scope: TypeScopeId, name: &'a str, local: LocalId) {
        self.bound.insert((scope, name), local);
    }

    /// Binds a variable at its first use.
    pub fn bind_unlisted(&mut self, scope: TypeScopeId, name: &'a str, local: LocalId) {
        self.bound.insert((self.scopes[scope].home_of_unlisted, name), local);
    }

    pub fn look_up(&self, scope: TypeScopeId, name: &'a str) -> Option<LocalId> {
        /// Real types nest two or three. The limit keeps a step constant.
        const MOST_SCOPES: usize = 64;
        let outwards = std::iter::successors(Some(scope), |&inner| self.scopes[inner].outer);
        outwards.take(MOST_SCOPES).find_map(|scope| self.bound.get(&(scope, name)).copied())
    }
}

fn starts_afresh(node: Kind) -> bool {
    node.is_declaration()
        || matches!(node, LambdaExpression | ValueExpression | WithStatement | WithExpression)
        || matches!(node, AnnotatedExpression | AnnotatedPattern | MaskExpression)
        || matches!(node, HandlerExpression | HandleExpression | OperationClause | ReturnClause | InitiallyClause)
}
