//! The one walk over the tree that finds the scopes.
//!
//! A binder first waits, and comes into scope when the node that holds it is complete. That is why the
//! second `name` in `val name = name ++ "!"` is the outer one.

use std::collections::HashMap;
use std::ops::Range;

use tree_sitter::Node;

use super::environment::{Environment, split};
use super::role::{self, NameRole};
use super::{
    DeclarationKind, DefinitionKind, Local, LocalId, Meaning, Mention, MentionId, Namespace, Owner, Scopes, Usage,
};
use crate::grammar::kinds::Kind::{self, *};
use crate::grammar::kinds::{Field, TypedNode};
use crate::tree::document::Document;

/// A node that the walk is inside.
#[derive(Clone, Copy)]
struct Frame {
    kind: Kind,
    start: usize,
    /// Whether its children are the items of a module.
    holds_top_level: bool,
    is_top_level: bool,
    is_in_error: bool,
    /// The height of the environment, and the number of waiting binders, when it opened.
    height: usize,
    waiting: usize,
    /// The name that it declares or calls. An `fn` inherits that of its `val`, and arguments that of their call.
    name: Option<MentionId>,
    /// Within a parameter list, but not within a default value.
    owner: Option<Owner>,
    /// The start of the node whose binders the next one joins.
    group: usize,
}

struct Walker<'a> {
    text: &'a str,
    wanted: Range<usize>,
    scopes: Scopes<'a>,
    environment: Environment<'a>,
    waiting: Vec<LocalId>,
    frames: Vec<Frame>,
    /// The height of the environment before a broken item at the top level, while its names are still in scope.
    before_error: Option<usize>,
    /// The functions that were bound ahead of their place, by the start of their names.
    bound_ahead: HashMap<usize, LocalId>,
}

pub(super) fn walk(document: &Document, wanted: Range<usize>) -> Scopes<'_> {
    let root = Frame {
        kind: SourceFile,
        start: 0,
        holds_top_level: true,
        is_top_level: false,
        is_in_error: false,
        height: 0,
        waiting: 0,
        name: None,
        owner: None,
        group: 0,
    };
    // Growing these would take a tenth of the time in a large file.
    let nodes = document.root().descendant_count().min(wanted.len());
    let mut walker = Walker {
        text: document.text(),
        wanted,
        scopes: Scopes { mentions: Vec::with_capacity(nodes / 2), ..Scopes::default() },
        environment: Environment::with_capacity(nodes / 8),
        waiting: Vec::new(),
        frames: vec![root],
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
    walker.scopes
}

impl<'a> Walker<'a> {
    fn parent(&self) -> Frame {
        self.frames[self.frames.len() - 1]
    }

    /// Returns whether to go inside. Finding the field takes time, so it is done on demand.
    fn enter(&mut self, node: Node<'_>, field: impl Fn() -> Option<Field>) -> bool {
        let (kind, parent) = (Kind::of(node), self.parent());
        if !kind.is_named() || kind.is_comment() {
            return false;
        }
        if parent.holds_top_level && !self.enter_top_level_item(node, kind) {
            return false;
        }
        let ends_binders = matches!(parent.kind, MatchRule | ValueExpression | WithExpression)
            && (kind == GuardClause || field() == Some(Field::Body));
        if ends_binders {
            self.bind_waiting(parent.waiting);
        }
        if kind.is_name() || matches!(kind, Operator | ModulePath) {
            if !node.is_missing() {
                self.name(node, kind, field());
            }
            return false;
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

    fn open(&mut self, node: Node<'_>, kind: Kind, parent: Frame, field: impl Fn() -> Option<Field>) {
        // A file's items may all stand in one block. Any other block there is the body of something broken.
        let is_first = || self.scopes.globals.is_empty() && self.before_error.is_none();
        let owner = match (kind, parent.kind) {
            (Parameters, FunctionDeclaration | LambdaExpression | ExternDeclaration | OperationDeclaration) => {
                Some(parent.name.map_or(Owner::Anonymous, Owner::Named))
            }
            (Parameters, _) | (Parameter, ReturnClause | Error) => Some(Owner::Clause),
            (_, Parameter) if field() == Some(Field::Default) => None,
            _ => parent.owner,
        };
        let inherits_name = matches!((kind, parent.kind), (LambdaExpression, ValueDeclaration | ValueExpression))
            || matches!(kind, Arguments | NamedArgument);
        let joins_group = kind.is_pattern() || matches!(kind, Parameter | AnnotatedPattern | NamedPattern);
        self.frames.push(Frame {
            kind,
            start: node.start_byte(),
            holds_top_level: kind == ModuleBody || (kind == Block && parent.kind == SourceFile && is_first()),
            is_top_level: parent.holds_top_level,
            is_in_error: parent.is_in_error || kind == Error,
            height: self.environment.height(),
            waiting: self.waiting.len(),
            name: parent.name.filter(|_| inherits_name && field() != Some(Field::Body)),
            owner,
            group: if joins_group { parent.group } else { node.start_byte() },
        });
    }

    fn leave(&mut self) {
        let Some(frame) = self.frames.pop() else { return };
        match frame.kind {
            Parameter | FieldDeclaration | ValueDeclaration | VariableDeclaration | WithStatement | Error => {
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
            let binder = &self.scopes.mentions[self.scopes.locals[local].binder];
            self.environment.bind((binder.qualifier, binder.stem), local);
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
            self.scopes.locals.push(Local { kind, binder: 0, group, owner: None });
            self.environment.bind(split(&self.text[name.byte_range()]), local);
            self.bound_ahead.insert(name.start_byte(), local);
        }
    }

    fn name(&mut self, node: Node<'_>, kind: Kind, field: Option<Field>) {
        let (parent, bytes) = (self.parent(), node.byte_range());
        let Some(role) = role::of(kind, field, parent.kind, parent.is_top_level, &self.text[..bytes.start]) else {
            return;
        };
        let text = &self.text[bytes.clone()];
        let (qualifier, stem) = if matches!(kind, Operator | ModulePath) { ("", text) } else { split(text) };
        let (id, namespace) = (self.scopes.mentions.len(), role::namespace(kind));
        let meaning = match role {
            NameRole::Use if namespace == Namespace::Value => self.environment.look_up((qualifier, stem)),
            NameRole::Use => Meaning::Global,
            NameRole::Label => Meaning::Label,
            NameRole::Argument => Meaning::Argument(parent.name),
            NameRole::Declaration(declared) => self.declare(id, declared),
            NameRole::Binder(DefinitionKind::Function) => {
                Meaning::Binds(self.bind_function(id, node, (qualifier, stem)))
            }
            NameRole::Binder(bound) => Meaning::Binds(self.await_binding(id, bound)),
        };
        let usage = match field {
            _ if kind == Operator => Usage::Applied,
            Some(Field::Function | Field::Member) => Usage::Called,
            Some(Field::Left) if parent.kind == AssignmentExpression => Usage::Assigned,
            _ => Usage::Read,
        };
        let is_in_error = parent.is_in_error;
        self.scopes.mentions.push(Mention {
            bytes: bytes.clone(),
            qualifier,
            stem,
            namespace,
            meaning,
            usage,
            is_in_error,
        });

        match (parent.kind, field) {
            (FieldDeclaration, Some(Field::Name)) => _ = self.await_binding(id, DefinitionKind::Field),
            (OperationClause, Some(Field::Name)) => self.bind_resume(id, &self.text[parent.start..bytes.start]),
            (_, Some(Field::Name | Field::Function)) => {
                self.frames.last_mut().into_iter().for_each(|it| it.name = Some(id))
            }
            _ => {}
        }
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
        self.scopes.locals.push(Local { kind, binder, group, owner });
        self.scopes.locals.len() - 1
    }

    fn await_binding(&mut self, binder: MentionId, kind: DefinitionKind) -> LocalId {
        let local = self.new_local(binder, kind);
        self.waiting.push(local);
        local
    }

    /// A function sees itself, and its name outlasts its own scope.
    fn bind_function(&mut self, binder: MentionId, name: Node<'_>, key: (&'a str, &'a str)) -> LocalId {
        let ahead = self.bound_ahead.get(&name.start_byte()).copied();
        let local = ahead.unwrap_or_else(|| self.new_local(binder, DefinitionKind::Function));
        self.scopes.locals[local].binder = binder;
        self.environment.bind(key, local);
        let height = self.environment.height();
        self.frames.last_mut().into_iter().for_each(|function| function.height = height);
        local
    }

    fn bind_resume(&mut self, clause: MentionId, keywords: &str) {
        let name = match keywords.split(|c: char| !c.is_ascii_lowercase()).next() {
            Some("ctl" | "control" | "") => "resume",
            Some("raw" | "rawctl" | "rcontrol") => "rcontext",
            _ => return,
        };
        let local = self.new_local(clause, DefinitionKind::Resume);
        self.environment.bind(("", name), local);
    }
}
