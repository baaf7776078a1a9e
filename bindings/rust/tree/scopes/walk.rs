//! The one walk over the tree that finds the scopes.
//!
//! A binder first waits, and comes into scope when the node that holds it is complete. That is why the
//! second `name` in `val name = name ++ "!"` is the outer one.

use std::collections::HashMap;
use std::ops::Range;

use tree_sitter::Node;

use super::environment::Environment;
use super::frame::Frame;
use super::role::{self, NameRole};
use super::type_variables::TypeVariables;
use super::{
    DeclarationKind, DefinitionKind, Local, LocalId, Meaning, Mention, MentionId, Namespace, Owner, Scopes,
    UnpackedParameter, calls,
};
use crate::grammar::kinds::Kind::{self, *};
use crate::grammar::kinds::{Field, TypedNode};
use crate::tree::ast::{self, AstNode, OperationKeyword};
use crate::tree::document::Document;
use crate::tree::qualified_name::QualifiedName;

struct Walker<'a> {
    text: &'a str,
    wanted: Range<usize>,
    scopes: Scopes<'a>,
    environment: Environment<'a>,
    type_variables: TypeVariables<'a>,
    waiting: Vec<LocalId>,
    frames: Vec<Frame<'a>>,
    /// The height of the environment before a broken item at the top level, while its names are still in scope.
    before_error: Option<usize>,
    /// The functions that were bound ahead of their place, by the start of their names.
    bound_ahead: HashMap<usize, LocalId>,
}

pub(super) fn walk(document: &Document, wanted: Range<usize>) -> Scopes<'_> {
    // Growing these would take a tenth of the time in a large file.
    let nodes = document.root().descendant_count().min(wanted.len());
    let mut walker = Walker {
        text: document.text(),
        wanted,
        scopes: Scopes { mentions: Vec::with_capacity(nodes / 2), ..Scopes::default() },
        environment: Environment::with_capacity(nodes / 8),
        type_variables: TypeVariables::new(),
        waiting: Vec::new(),
        frames: vec![Frame::root(document)],
        before_error: None,
        bound_ahead: HashMap::new(),
    };
    let mut cursor = document.tree().walk();
    let mut has_node = cursor.goto_first_child();
    while has_node {
        if walker.enter(cursor.node(), || cursor.field_id().and_then(Field::from_id)) {
            if cursor.goto_first_child() {
                continue;
            }
            walker.leave();
        }
        while has_node && !cursor.goto_next_sibling() {
            has_node = cursor.goto_parent() && walker.frames.len() > 1;
            walker.leave();
        }
    }
    Scopes { history: walker.environment.history, ..walker.scopes }
}

impl<'a> Walker<'a> {
    fn parent(&self) -> Frame<'a> {
        self.frames[self.frames.len() - 1]
    }

    fn parent_mut(&mut self) -> &mut Frame<'a> {
        let last = self.frames.len() - 1;
        &mut self.frames[last]
    }

    /// Returns whether to go inside. Finding the field takes time, so it is done on demand.
    fn enter(&mut self, node: Node<'a>, field: impl Fn() -> Option<Field>) -> bool {
        let (kind, parent) = (Kind::of(node), self.parent());
        if !kind.is_named() || kind.is_comment() {
            return false;
        }
        self.environment.offset = node.start_byte();
        calls::count(&mut self.scopes.calls, kind, &parent, &field);
        if parent.holds_top_level && !self.enter_top_level_item(node, kind) {
            return false;
        }
        let ends_binders = matches!(parent.kind, MatchRule | ValueExpression | WithExpression)
            && (kind == GuardClause || field() == Some(Field::Body));
        if ends_binders {
            self.bind_waiting(parent.waiting);
        }
        // The parameters of a `val` with a type have the names that the type gives them, not those of its `fn`.
        if matches!(parent.kind, ValueDeclaration | ValueExpression) && kind.is_type() && field() == Some(Field::Type) {
            self.parent_mut().name = None;
        }
        if kind.is_name() || matches!(kind, Operator | ModulePath | TypeVariable) {
            if !node.is_missing() {
                self.name(node, kind, field());
            }
            return false;
        }
        if kind == Wildcard && role::holds_operands(parent.kind) && field() != Some(Field::Member) {
            self.scopes.placeholders.push(node.byte_range());
        }
        if kind.is_literal() || node.child_count() == 0 {
            return false;
        }
        if kind == FunctionDeclaration && !parent.holds_top_level {
            self.bind_joined_functions(node);
        }
        self.open(node, kind, parent, field);
        true
    }

    /// The names that a statement at the top level binds reach as far as the next real declaration, and those
    /// of a broken item only into its body. So an error in one declaration does not affect another.
    fn enter_top_level_item(&mut self, item: Node<'_>, kind: Kind) -> bool {
        if let Some(height) = self.before_error.take_if(|_| kind != Block) {
            self.environment.unwind(height);
        }
        if item.has_error() || kind == Error {
            self.before_error.get_or_insert(self.environment.height());
        }
        let is_declaration = kind.is_declaration() && !matches!(kind, ValueDeclaration | VariableDeclaration);
        if is_declaration {
            self.environment.unwind(0);
        }
        let is_before = item.end_byte() < self.wanted.start;
        let is_skipped = item.start_byte() > self.wanted.end || (is_before && is_declaration);
        !is_skipped || matches!(kind, EffectDeclaration | ModuleDeclaration | Block)
    }

    fn open(&mut self, node: Node<'a>, kind: Kind, parent: Frame<'a>, field: impl Fn() -> Option<Field>) {
        // A file's items may all stand in one block. Any other block there is the body of something broken.
        let is_first = self.scopes.globals.is_empty() && self.before_error.is_none();
        let owner = match (kind, parent.kind) {
            (Parameters, FunctionDeclaration | LambdaExpression | ExternDeclaration | OperationDeclaration) => {
                Some(parent.name.map_or(Owner::Anonymous, Owner::Named))
            }
            (Parameters, _) | (Parameter, ReturnClause | Error) => Some(Owner::Clause),
            (_, Parameter) if field() == Some(Field::Default) => None,
            _ => parent.owner,
        };
        let is_named_fn = kind == LambdaExpression
            && matches!(parent.kind, ValueDeclaration | ValueExpression)
            && field() == Some(Field::Value);
        let name = parent.name.filter(|_| is_named_fn);
        if let Some(local) = name.and_then(|name| self.scopes.mentions[name].local()) {
            self.scopes.locals[local].is_function = true;
        }
        let gets_extra_argument = calls::passes_extra_argument(&parent, &field);
        let joins_group =
            kind.is_pattern() || matches!(kind, Parameter | AnnotatedPattern | NamedPattern | TypeParameter);
        self.frames.push(Frame {
            node,
            document: parent.document,
            kind,
            holds_top_level: kind == ModuleBody || (kind == Block && parent.kind == SourceFile && is_first),
            is_top_level: parent.holds_top_level,
            is_in_error: parent.is_in_error || kind == Error,
            height: self.environment.height(),
            waiting: self.waiting.len(),
            name,
            call: calls::open(&mut self.scopes.calls, node, kind, &parent, gets_extra_argument),
            gets_extra_argument,
            owner,
            group: if joins_group { parent.group } else { node.start_byte() },
            type_scope: self.type_variables.scope_within(kind, parent.type_scope),
        });
    }

    fn leave(&mut self) {
        let Some(frame) = self.frames.pop() else { return };
        self.environment.offset = frame.node.end_byte();
        match frame.kind {
            // The names in a parameter's pattern are bound only in the body, so no default value sees them.
            Parameter if frame.name.is_none() && self.parent().kind == Parameters => {}
            Parameters | Parameter | FieldDeclaration | ValueDeclaration | VariableDeclaration | WithStatement
            | Error => {
                self.bind_waiting(frame.waiting);
            }
            Block
            | MatchRule
            | ValueExpression
            | WithExpression
            | LambdaExpression
            | FunctionDeclaration
            | ExternDeclaration
            | OperationDeclaration
            | ConstructorDeclaration
            | StructDeclaration
            | OperationClause
            | ReturnClause
            | InitiallyClause => {
                self.waiting.truncate(frame.waiting);
                self.environment.unwind(frame.height);
            }
            _ => {}
        }
    }

    fn bind_waiting(&mut self, from: usize) {
        for local in self.waiting.drain(from.min(self.waiting.len())..) {
            self.environment.bind(self.scopes.binder(local).name, local);
        }
    }

    /// Local functions with nothing between them, not even a line break, see one another.
    fn bind_joined_functions<'tree>(&mut self, first: Node<'tree>) {
        let is_joined = |function: &Node<'_>| {
            let rest = self.text[function.end_byte()..].trim_start_matches(' ');
            rest.starts_with(|c: char| c.is_ascii_lowercase())
        };
        let next = |function: &Node<'tree>| Some(*function).filter(is_joined)?.next_sibling();
        let later = std::iter::successors(next(&first), next).take_while(|it| it.is(FunctionDeclaration));
        for name in later.filter_map(|function| function.field(Field::Name)) {
            if self.bound_ahead.contains_key(&name.start_byte()) {
                return;
            }
            // Its binder is filled in when the walk gets there.
            let local = self.scopes.locals.len();
            let (kind, group) = (DefinitionKind::Function, first.start_byte());
            self.scopes.locals.push(Local { kind, binder: 0, group, owner: None, is_function: true });
            self.environment.bind(QualifiedName::parse(&self.text[name.byte_range()]), local);
            self.bound_ahead.insert(name.start_byte(), local);
        }
    }

    fn name(&mut self, node: Node<'_>, kind: Kind, field: Option<Field>) {
        let (parent, bytes) = (self.parent(), node.byte_range());
        let Some(role) = role::of(kind, field, &parent, &self.text[..bytes.start]) else {
            return;
        };
        if role == NameRole::NameInType {
            self.scopes.names_in_types.push(bytes);
            return;
        }
        let text = &self.text[bytes.clone()];
        let is_one_part = matches!(kind, Operator | ModulePath);
        let name = if is_one_part { QualifiedName::plain(text) } else { QualifiedName::parse(text) };
        let (id, namespace) = (self.scopes.mentions.len(), role::namespace(kind));
        let is_clause = parent.kind == OperationClause && field == Some(Field::Name);
        let keyword = || parent.typed::<ast::OperationClause>()?.keyword();
        let meaning = match role {
            NameRole::Use if is_clause => {
                // The compiler looks for the operation of a `val` clause under a hidden name.
                if keyword() != Some(OperationKeyword::Value) && self.environment.look_up(name) != Meaning::Global {
                    self.scopes.hidden_clauses.push(id);
                }
                Meaning::Global
            }
            NameRole::Use if namespace == Namespace::Value => self.environment.look_up(name),
            NameRole::Use if namespace == Namespace::Type => self.use_type(id, name, kind),
            NameRole::Use => Meaning::Global,
            NameRole::Label | NameRole::NameInType => Meaning::Label,
            NameRole::Argument => self.name_argument(id),
            NameRole::Declaration(declared) => self.declare(id, declared),
            NameRole::TypeBinder => {
                let local = self.new_local(id, DefinitionKind::TypeVariable);
                self.type_variables.bind_listed(parent.type_scope, name.stem, local);
                Meaning::Binds(local)
            }
            NameRole::Binder(DefinitionKind::Function) => Meaning::Binds(self.bind_function(id, node, name)),
            NameRole::Binder(bound) => Meaning::Binds(self.await_binding(id, bound)),
        };
        let usage = calls::usage(&mut self.scopes.calls, id, kind, &parent, field);
        self.scopes.mentions.push(Mention { bytes, name, namespace, meaning, usage, is_in_error: parent.is_in_error });

        match (parent.kind, field) {
            _ if is_clause => self.bind_resume(id, keyword()),
            (FieldDeclaration, Some(Field::Name)) => _ = self.await_binding(id, DefinitionKind::Field),
            (_, Some(Field::Name)) => self.parent_mut().name = Some(id),
            _ => {}
        }
        if let [.., function, parameters, _] = self.frames[..]
            && (parent.kind, field) == (Parameter, Some(Field::Name))
            && let Some(parameter) = parent.typed::<ast::Parameter<'_>>().filter(|it| it.is_unpacked())
        {
            let type_name = parameter.written_type().and_then(ast::Type::head_name).map(AstNode::bytes);
            let body = parameters.node.end_byte()..function.node.end_byte();
            self.scopes.unpacked.push(UnpackedParameter { name: id, type_name, body });
        }
    }

    /// A variable that is not bound yet is bound by this use.
    fn use_type(&mut self, mention: MentionId, name: QualifiedName<'a>, kind: Kind) -> Meaning {
        let scope = self.parent().type_scope;
        match self.type_variables.look_up(scope, name.stem).filter(|_| name.is_plain()) {
            Some(local) => Meaning::Uses(local),
            None if kind == TypeVariable && !self.parent().is_in_error => {
                let local = self.new_local(mention, DefinitionKind::TypeVariable);
                self.type_variables.bind_unlisted(scope, name.stem, local);
                Meaning::Binds(local)
            }
            None => Meaning::Global,
        }
    }

    fn name_argument(&mut self, mention: MentionId) -> Meaning {
        let call = self.parent().call;
        if let Some(call) = call {
            self.scopes.calls[call].named.push(mention);
        }
        Meaning::Argument(call)
    }

    fn declare(&mut self, name: MentionId, kind: DeclarationKind) -> Meaning {
        self.scopes.globals.push((name, kind));
        // An effect without a name takes that of its one operation.
        if let [.., effect, _] = self.frames[..]
            && effect.kind == EffectDeclaration
            && effect.name.is_none()
        {
            self.scopes.globals.push((name, DeclarationKind::Effect));
        }
        Meaning::Declares
    }

    fn new_local(&mut self, binder: MentionId, kind: DefinitionKind) -> LocalId {
        let Frame { group, owner, .. } = self.parent();
        let owner = owner.filter(|_| kind != DefinitionKind::TypeVariable);
        self.scopes.locals.push(Local { kind, binder, group, owner, is_function: kind == DefinitionKind::Function });
        self.scopes.locals.len() - 1
    }

    fn await_binding(&mut self, binder: MentionId, kind: DefinitionKind) -> LocalId {
        let local = self.new_local(binder, kind);
        self.waiting.push(local);
        local
    }

    /// A function sees itself, and its name outlasts its own scope.
    fn bind_function(&mut self, binder: MentionId, node: Node<'_>, name: QualifiedName<'a>) -> LocalId {
        let ahead = self.bound_ahead.get(&node.start_byte()).copied();
        let local = ahead.unwrap_or_else(|| self.new_local(binder, DefinitionKind::Function));
        self.scopes.locals[local].binder = binder;
        self.environment.bind(name, local);
        self.parent_mut().height = self.environment.height();
        local
    }

    fn bind_resume(&mut self, clause: MentionId, keyword: Option<OperationKeyword>) {
        let name = match keyword {
            Some(OperationKeyword::Control) | None => "resume",
            Some(OperationKeyword::RawControl) => "rcontext",
            _ => return,
        };
        let local = self.new_local(clause, DefinitionKind::Resume);
        self.environment.bind(QualifiedName::plain(name), local);
    }
}
