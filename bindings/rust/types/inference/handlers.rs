//! A handler is a function that takes an action. Its clauses get their types from the operations.

use std::sync::Arc;

use super::term::Term;
use super::{Expected, Inference};
use crate::program::summary::written_types::FunctionHead;
use crate::tree::ast::{self, AnyNode, AstNode, OperationKeyword};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DeclarationKind, DefinitionKind, Namespace};
use crate::types::mistakes::Demand;
use crate::types::model::{Label, Scheme, Type};

impl<'a> Inference<'_, 'a> {
    pub(super) fn handler(&mut self, node: AnyNode<'a>, expected: &Expected) {
        if let AnyNode::HandleExpression(handle) = node {
            return self.applied_handler(node, handle.action().map(|it| Term::Node(it.to_any())), expected);
        }
        let whole = self.handler_type(node, None);
        self.expect(node.bytes(), &whole, expected);
    }

    pub(super) fn applied_handler(&mut self, node: AnyNode<'a>, action: Option<Term<'_, 'a>>, expected: &Expected) {
        let whole = self.handler_type(node, Some(expected));
        match action {
            Some(action) => self.check(action, &Expected { wanted: whole.arguments()[0].clone(), ..expected.clone() }),
            None => self.unifier.doubt(&whole),
        }
        self.note(&node.bytes(), &expected.wanted);
    }

    /// If the handler is applied at once, it is told what is expected of the result.
    fn handler_type(&mut self, node: AnyNode<'a>, result: Option<&Expected>) -> Type {
        let clauses: Vec<_> = match node {
            AnyNode::HandlerExpression(handler) => handler.clauses().collect(),
            _ => node.to::<ast::HandleExpression<'a>>().into_iter().flat_map(|it| it.clauses()).collect(),
        };
        let mut result = result.cloned().unwrap_or_else(|| Expected::just(self.unifier.free_variable()));
        let returning = clauses.iter().find_map(|it| it.to::<ast::ReturnClause<'a>>());
        let of_action = match returning {
            Some(clause) => {
                // The compiler knows the action only after the clauses, but current Koka may differ.
                let value = self.unifier.doubtful_variable();
                let head = FunctionHead { parameters: clause.parameters(), ..FunctionHead::default() };
                self.clause(head, std::slice::from_ref(&value), clause.body(), &mut result);
                value
            }
            None if node.has_error() => Type::Unknown,
            None => result.wanted.clone(),
        };
        for &clause in &clauses {
            match clause {
                AnyNode::OperationClause(clause) => self.operation_clause(clause, &mut result),
                AnyNode::FinallyClause(clause) => self.side_clause(clause.body()),
                AnyNode::InitiallyClause(clause) => self.side_clause(clause.body()),
                _ => {}
            }
        }
        let is_named = node.children::<ast::Modifier<'a>>().any(|it| it.text() == "named");
        let handler = is_named.then(|| self.handler_of(&clauses).unwrap_or(Type::Unknown));
        let action =
            Type::function(handler.iter().map(|_| Label::unnamed(self.module())).collect(), handler, of_action);
        Type::function([Label::unnamed(self.module())].into(), [action], result.wanted)
    }

    fn side_clause(&mut self, body: Option<AnyNode<'a>>) {
        self.clause(FunctionHead::default(), &[], body, &mut Expected::just(Type::Unknown));
    }

    fn clause(
        &mut self,
        head: FunctionHead<'a>,
        parameters: &[Type],
        body: Option<AnyNode<'a>>,
        result: &mut Expected,
    ) {
        for (index, parameter) in head.each_parameter().filter_map(AstNode::to::<ast::Parameter<'a>>).enumerate() {
            let mut held = Expected::just(parameters.get(index).cloned().unwrap_or(Type::Unknown));
            if parameter.written_type().is_some() {
                let (given, written) =
                    (Expected { demand: Demand::Operation, ..held }, self.annotation(parameter.written_type()));
                self.expect(parameter.bytes(), &written.wanted, &given);
                held = written;
            }
            self.pattern(parameter.name().or_else(|| parameter.pattern().map(AstNode::to_any)), &held);
        }
        self.within_function(head, result.clone(), |it, _| it.branch(body, result));
    }

    /// The type of the operation that a clause handles, and whether that takes a handler first.
    fn operation_of(&mut self, clause: ast::OperationClause<'a>) -> Option<(Type, bool)> {
        let all = self.scope.overloads(QualifiedName::parse(clause.name()?.text()), Namespace::Value);
        let mut operations = all
            .candidates
            .iter()
            .filter(|it| it.global().is_some_and(|it| it.declared().kind == DeclarationKind::Operation));
        let only = operations.next().filter(|_| operations.next().is_none() && all.is_complete)?;
        // Its variables are those of the effect, or else generic in the clause.
        let whole = only.scheme.body.with_generics(&vec![Type::Unknown; only.scheme.variables.len()]);
        let declared = only.global()?.declared();
        let is_value = |keyword| keyword == Some(OperationKeyword::Value);
        (is_value(declared.operation) == is_value(clause.keyword())).then_some((whole, declared.takes_handler))
    }

    fn handler_of(&mut self, clauses: &[AnyNode<'a>]) -> Option<Type> {
        let (operation, takes_handler) = self.operation_of(clauses.iter().find_map(|it| it.to())?)?;
        operation.as_function()?.parameters.first().filter(|_| takes_handler).cloned()
    }

    fn operation_clause(&mut self, clause: ast::OperationClause<'a>, result: &mut Expected) {
        let (operation, takes_handler) = self.operation_of(clause).unwrap_or((Type::Unknown, false));
        let name = clause.name().map_or(0..0, AstNode::bytes);
        self.note(&name, &operation);
        let head = FunctionHead { parameters: clause.parameters().map(AstNode::to_any), ..FunctionHead::default() };
        let (parameters, answer) = match operation.as_function() {
            _ if clause.keyword() == Some(OperationKeyword::Value) => (&[][..], &operation),
            Some(function) => (&function.parameters[usize::from(takes_handler)..], function.result),
            None => (&[][..], &Type::Unknown),
        };
        let parameters = if parameters.len() == head.each_parameter().count() { parameters } else { &[] };
        if matches!(clause.keyword(), Some(OperationKeyword::Value | OperationKeyword::Function)) {
            let mut answer = self.expected(answer.clone(), Demand::Operation, name);
            return self.clause(head, parameters, clause.body(), &mut answer);
        }
        let scopes = self.scope.file.scopes;
        let in_body = scopes.visible_at(clause.body().map_or(0, |it| it.bytes().start));
        let is_own =
            |local: usize| scopes.locals[local].kind == DefinitionKind::Resume && scopes.binder(local).bytes == name;
        if let Some(&(_, local)) = in_body.iter().find(|&&(name, local)| name.stem == "resume" && is_own(local)) {
            let resume =
                Type::function([Label::unnamed(self.module())].into(), [answer.clone()], result.wanted.clone());
            self.locals.insert(local, Arc::new(Scheme::of(resume)));
        } else {
            self.unifier.doubt(&result.wanted);
        }
        self.clause(head, parameters, clause.body(), result);
    }
}
