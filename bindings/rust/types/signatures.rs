//! Turns the types that are written in a program into schemes.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

use super::model::{Head, Label, MOST_PARTS, Scheme, SchemeVariable, Type, TypeName, VariableRole};
use crate::program::sight::{Global, Sight};
use crate::program::summary::written_types::{TypeForm, WrittenType};
use crate::program::summary::{Derivation, Presence, TypeSort};
use crate::program::{Module, Program};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DeclarationKind, Namespace};

const CORE_TYPES: &str = "std/core/types";
/// These are known even where Koka's library is not.
const CORE_STEMS: [&str; 9] = ["bool", "char", "either", "float64", "int", "list", "maybe", "string", "vector"];
const MOST_NESTED_ALIASES: usize = 32;

/// The written signatures of a program, as far as they have been asked for.
pub(super) struct Signatures<'p> {
    pub program: &'p Program<'p>,
    schemes: RefCell<HashMap<Global, Arc<Scheme>>>,
    namespaces: RefCell<HashMap<Module, Rc<TypeNamespace<'p>>>>,
    nested_aliases: Cell<usize>,
}

/// What the names of types mean in one module.
struct TypeNamespace<'p> {
    sight: Sight<'p>,
    meanings: RefCell<HashMap<Box<str>, TypeMeaning>>,
}

#[derive(Clone)]
enum TypeMeaning {
    Unknown,
    /// It has no arguments yet.
    Named(Type),
    /// The handler of a named effect. Its arguments come from effects, and are dropped.
    Handler(Type),
    Alias(Global),
}

impl<'p> Signatures<'p> {
    pub fn new(program: &'p Program<'p>) -> Self {
        Self { program, schemes: RefCell::default(), namespaces: RefCell::default(), nested_aliases: Cell::new(0) }
    }

    /// The type of a value, with gaps where it is not written. For an alias, it is what that stands for.
    pub fn of(&self, global: &Global) -> Arc<Scheme> {
        if let Some(known) = self.schemes.borrow().get(global) {
            return Arc::clone(known);
        }
        if global.declared().is_alias {
            // An alias may lead back to itself.
            self.schemes.borrow_mut().insert(global.clone(), Arc::new(Scheme::of(Type::Unknown)));
        }
        let scheme = Arc::new(self.read(global).unwrap_or(Scheme::of(Type::Unknown)));
        self.schemes.borrow_mut().insert(global.clone(), Arc::clone(&scheme));
        scheme
    }

    /// The compiler generates no accessor for a field whose type differs among the constructors.
    pub fn may_exist(&self, global: &Global) -> bool {
        if global.declared().presence != Presence::Possible {
            return global.declared().presence == Presence::Certain;
        }
        let fields = global.family().into_iter().filter(|it| it.declared().namespace == Namespace::Field);
        let known: Vec<_> = fields.map(|it| self.of(&it)).filter(|it| it.body.is_settled()).collect();
        known.iter().all(|it| it.body.is_same(&known[0].body))
    }

    fn read(&self, global: &Global) -> Option<Scheme> {
        let declared = global.declared();
        let Scheme { variables, body } = self.convert(&global.module, global.module.summary().written_type(declared)?);
        if declared.container().is_none() || declared.kind == DeclarationKind::Operation {
            return Some(Scheme { variables, body });
        }
        let constructor = body.as_function()?;
        let of_value = |result: Type| {
            let name = global.module.summary().parameters_of(declared).and_then(<[_]>::first).map(|it| it.name.stem);
            let name = name.map(|it| it.bytes()).filter(|it| it.end <= global.module.text().len()).unwrap_or_default();
            Type::function(
                [Label { name, ..Label::unnamed(&global.module) }].into(),
                [constructor.result.clone()],
                result,
            )
        };
        let field = || {
            let mut fields = constructor.labels.iter().zip(constructor.parameters);
            fields.find(|(label, _)| label.name.start == declared.written.start()).map(|(_, it)| it.clone())
        };
        let body = match declared.derivation {
            Derivation::Tester => of_value(Type::core("bool", [])),
            Derivation::Accessor => of_value(field()?),
            Derivation::LazyHelper => return None,
            _ if declared.namespace == Namespace::Field => field()?,
            _ if constructor.parameters.is_empty() => constructor.result.clone(),
            _ => body.clone(),
        };
        Some(Scheme { variables, body })
    }

    pub fn convert(&self, module: &Module, written: WrittenType<'_>) -> Scheme {
        let mut conversion = Conversion { signatures: self, module, variables: Vec::new(), shadowed: Vec::new() };
        let body = conversion.outermost(written);
        Scheme { variables: conversion.variables, body: if body.parts() > MOST_PARTS { Type::Unknown } else { body } }
    }

    /// Whether an effect may allow an exception, for all that is known.
    pub fn may_throw(&self, module: &Module, effect: WrittenType<'_>, aliases_left: &mut usize) -> bool {
        match effect.form() {
            TypeForm::Variable => false,
            TypeForm::Row | TypeForm::Forall => effect.children().any(|it| self.may_throw(module, it, aliases_left)),
            TypeForm::Binder => false,
            TypeForm::Name => {
                let name = QualifiedName::parse(&module.text()[effect.bytes()]);
                match &self.namespace(module).sight.look_up(name, Namespace::Type)[..] {
                    [alias] if alias.declared().is_alias && *aliases_left > 0 => {
                        *aliases_left -= 1;
                        let meaning = alias.module.summary().written_type(alias.declared());
                        effect.children().any(|it| self.may_throw(module, it, aliases_left))
                            || meaning.is_none_or(|it| self.may_throw(&alias.module, it, aliases_left))
                    }
                    [only] => only.declared().is_alias || name.stem == "exn",
                    _ => true,
                }
            }
            _ => true,
        }
    }

    /// The modules on which the schemes so far depend.
    pub fn modules_read(&self) -> foldhash::HashSet<Module> {
        let namespaces = self.namespaces.borrow();
        namespaces.values().flat_map(|it| &it.sight.modules).map(|seen| seen.module.clone()).collect()
    }

    fn namespace(&self, module: &Module) -> Rc<TypeNamespace<'p>> {
        let make = || Rc::new(TypeNamespace { sight: Sight::new(self.program, module), meanings: RefCell::default() });
        Rc::clone(self.namespaces.borrow_mut().entry(module.clone()).or_insert_with(make))
    }

    fn meaning(&self, module: &Module, name: &str) -> TypeMeaning {
        let namespace = self.namespace(module);
        if let Some(known) = namespace.meanings.borrow().get(name) {
            return known.clone();
        }
        let meaning = meaning_in(&namespace.sight, QualifiedName::parse(name));
        namespace.meanings.borrow_mut().insert(name.into(), meaning.clone());
        meaning
    }
}

fn meaning_in(sight: &Sight<'_>, name: QualifiedName<'_>) -> TypeMeaning {
    let global = match &sight.look_up(name, Namespace::Type)[..] {
        [] if sight.lacks_core() && CORE_STEMS.contains(&name.stem) => {
            return TypeMeaning::Named(Type::core(name.stem, []));
        }
        [only] if only.module == *sight.own() || !(sight.has_guess || sight.own().summary().may_hide(name.stem)) => {
            only.clone()
        }
        _ => return TypeMeaning::Unknown,
    };
    let (declared, home) = (global.declared(), global.module.declared_name());
    let (stem, is_core) = (global.name().stem.into(), home == Some(CORE_TYPES));
    let name = TypeName { stem, is_core, declaration: Some(global.clone()) };
    let named = Type::compound(Head::Named(Arc::new(name)), Box::default());
    match declared.sort {
        _ if declared.is_alias => TypeMeaning::Alias(global),
        // The compiler reads what such a value holds without being asked, in some places and not in others.
        _ if is_core && global.name().stem == "local-var" => TypeMeaning::Unknown,
        // The type of a named handler is another spelling of this one.
        _ if global.name().stem == "ev" && home == Some("std/core/hnd") => TypeMeaning::Unknown,
        // What is left of a broken declaration may have been meant for an alias.
        _ if global.module.summary().is_in_broken_item(declared.written.start()) => TypeMeaning::Unknown,
        TypeSort::NoValue => TypeMeaning::Unknown,
        TypeSort::Handler => TypeMeaning::Handler(named),
        TypeSort::Closed | TypeSort::Open => TypeMeaning::Named(named),
    }
}

/// The conversion of one annotation.
struct Conversion<'c, 'p> {
    signatures: &'c Signatures<'p>,
    module: &'c Module,
    variables: Vec<SchemeVariable>,
    /// The variables of the inner `forall`s around the current part. They are unknown.
    shadowed: Vec<&'c str>,
}

impl<'c> Conversion<'c, '_> {
    fn text(&self, written: WrittenType<'_>) -> &'c str {
        &self.module.text()[written.bytes()]
    }

    fn add_variable(&mut self, name: &str, role: VariableRole) -> Type {
        self.variables.push(SchemeVariable { name: name.into(), role });
        Type::Generic(self.variables.len() - 1)
    }

    fn outermost(&mut self, written: WrittenType<'_>) -> Type {
        if written.form() != TypeForm::Forall {
            return self.convert(written);
        }
        let converted = written.children().map(|child| match child.form() {
            TypeForm::Binder => self.add_variable(self.text(child), VariableRole::Generic),
            TypeForm::HiddenBinder => self.add_variable(self.text(child), VariableRole::Hidden),
            _ => self.outermost(child),
        });
        converted.fold(Type::Unknown, |_, last| last)
    }

    fn convert(&mut self, written: WrittenType<'_>) -> Type {
        match written.form() {
            TypeForm::Missing => self.add_variable("_", VariableRole::Missing),
            TypeForm::Wildcard if self.text(written) == "_" => self.add_variable("_", VariableRole::Missing),
            TypeForm::Wildcard => self.add_variable("_", VariableRole::Wildcard),
            TypeForm::Name | TypeForm::Variable => self.named(written),
            TypeForm::Tuple => Type::tuple(self.children(written)),
            TypeForm::List => Type::core("list", self.children(written)),
            TypeForm::Function => self.function(written),
            TypeForm::Forall => {
                let (outer, mut body) = (self.shadowed.len(), Type::Unknown);
                for child in written.children() {
                    match child.form() {
                        TypeForm::Binder | TypeForm::HiddenBinder => self.shadowed.push(self.text(child)),
                        _ => body = self.convert(child),
                    }
                }
                self.shadowed.truncate(outer);
                body
            }
            _ => self.drop_type(written),
        }
    }

    fn children(&mut self, written: WrittenType<'_>) -> Vec<Type> {
        written.children().map(|child| self.convert(child)).collect()
    }

    /// The compiler can still learn from the variables in what we drop.
    fn drop_type(&mut self, written: WrittenType<'_>) -> Type {
        if let Some(variable) = self.variable(written) {
            self.hide(&variable);
        }
        written.children().for_each(|child| _ = self.drop_type(child));
        Type::Unknown
    }

    fn hide(&mut self, dropped: &Type) {
        dropped.any_leaf(&mut |leaf| {
            if let Type::Generic(index) = *leaf
                && self.variables[index].role == VariableRole::Generic
            {
                self.variables[index].role = VariableRole::Hidden;
            }
            false
        });
    }

    fn variable(&mut self, written: WrittenType<'_>) -> Option<Type> {
        let name = self.text(written);
        match self.variables.iter().rposition(|it| *it.name == *name) {
            _ if !matches!(written.form(), TypeForm::Name | TypeForm::Variable) => None,
            _ if self.shadowed.contains(&name) => Some(Type::Unknown),
            Some(index) => Some(Type::Generic(index)),
            None => (written.form() == TypeForm::Variable).then(|| self.add_variable(name, VariableRole::Generic)),
        }
    }

    fn named(&mut self, written: WrittenType<'_>) -> Type {
        let has_arguments = written.children().next().is_some();
        if let Some(variable) = self.variable(written) {
            return if has_arguments { self.drop_type(written) } else { variable };
        }
        match self.signatures.meaning(self.module, self.text(written)) {
            TypeMeaning::Named(Type::Compound(bare)) if has_arguments => {
                Type::compound(bare.head.clone(), self.children(written).into())
            }
            TypeMeaning::Named(bare) => bare,
            TypeMeaning::Handler(handler) => {
                self.drop_type(written);
                handler
            }
            TypeMeaning::Alias(alias) => self.expand(&alias, written).unwrap_or_else(|| self.drop_type(written)),
            TypeMeaning::Unknown => self.drop_type(written),
        }
    }

    fn expand(&mut self, alias: &Global, written: WrittenType<'_>) -> Option<Type> {
        let nested = &self.signatures.nested_aliases;
        let outer = Some(nested.get()).filter(|&count| count < MOST_NESTED_ALIASES)?;
        nested.set(outer + 1);
        let meaning = self.signatures.of(alias);
        nested.set(outer);
        if meaning.variables.len() != written.children().count() || meaning.has_gaps() {
            return None;
        }
        let arguments = self.children(written);
        let expanded = meaning.body.with_generics(&arguments);
        let is_dropped = expanded.parts() > MOST_PARTS || matches!(expanded, Type::Unknown);
        for (variable, argument) in meaning.variables.iter().zip(&arguments) {
            if is_dropped || variable.role == VariableRole::Hidden {
                self.hide(argument);
            }
        }
        Some(if is_dropped { Type::Unknown } else { expanded })
    }

    fn function(&mut self, written: WrittenType<'_>) -> Type {
        let (mut labels, mut parameters, mut children) = (Vec::new(), Vec::new(), written.children().peekable());
        while let Some(parameter) = children.next_if(|it| matches!(it.form(), TypeForm::Parameter(_))) {
            let (TypeForm::Parameter(passing), Some(inner)) = (parameter.form(), parameter.children().next()) else {
                continue;
            };
            labels.push(Label {
                passing,
                module: self.module.clone(),
                name: parameter.bytes(),
                written_type: inner.bytes(),
            });
            parameters.push(self.convert(inner));
        }
        let (Some(effect), Some(result)) = (children.next(), children.next()) else { return Type::Unknown };
        self.drop_type(effect);
        Type::function(labels.into(), parameters, self.convert(result))
    }
}
