//! What a name that is no local can mean, as far as that needs no types.

use super::Module;
use super::imports::CORE;
use super::sight::{Global, SeenModule, Sight};
use super::summary::{
    Callee, Declared, DeclaredParameter, Derivation, LocalRival, Presence, Reference, ReferenceRole, Summary,
};
use crate::tree::qualified_name::{QualifiedName, is_same_stem};
use crate::tree::scopes::{DeclarationKind, Namespace};

/// One thing that a reference can mean.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Target {
    pub global: Global,
    /// For the name of an argument, the index of the function's parameter. A field is a declaration of its own.
    pub parameter: Option<usize>,
}

impl Sight<'_> {
    /// All that a reference of the own module can mean.
    pub fn targets(&self, reference: &Reference) -> Vec<Target> {
        if reference.role == ReferenceRole::Argument {
            return self.argument_targets(reference);
        }
        self.candidates(reference).into_iter().map(|global| Target { global, parameter: None }).collect()
    }

    /// The declarations that a reference other than an argument's name can mean.
    ///
    /// Those that cannot take its arguments are left out, unless none can: a call is often half written.
    pub fn candidates(&self, reference: &Reference) -> Vec<Global> {
        let mut candidates = self.namesakes(reference);
        let fits = |candidate: &Global| match reference.role {
            ReferenceRole::Clause => candidate.declared().kind == DeclarationKind::Operation,
            _ => accepts(candidate, reference, self.own().summary()),
        };
        if candidates.iter().any(fits) {
            candidates.retain(fits);
        }
        candidates
    }

    /// The declarations that a reference can mean, whatever its arguments.
    pub fn namesakes(&self, reference: &Reference) -> Vec<Global> {
        let name = self.own().summary().name(reference.name);
        if let Some(field) = self.unpacked_field(reference) {
            return vec![field];
        }
        if reference.local == LocalRival::UnlessUnpacked {
            return Vec::new();
        }
        self.look_up(name, reference.namespace)
    }

    /// The declarations that a name can mean anywhere in the own module, unless a local hides them.
    pub fn look_up(&self, name: QualifiedName<'_>, namespace: Namespace) -> Vec<Global> {
        let mut found = self.declarations_named(name, |it| it.namespace == namespace);
        if found.is_empty() && !name.is_plain() {
            found = self.loosely_qualified(name, namespace);
        }
        prefer(&mut found, |it| it.declared().presence != Presence::Absent);
        // Types are not overloaded, and a module's own type hides one that it imports.
        if namespace == Namespace::Type {
            prefer(&mut found, |it| it.module == *self.own());
        }
        found
    }

    /// What a name is plainly meant for, although its qualifier does not fit by the rules of Koka 3.1.3.
    fn loosely_qualified(&self, name: QualifiedName<'_>, namespace: Namespace) -> Vec<Global> {
        let names_module = |module: &str| name.can_mean(QualifiedName::plain(name.stem), module);
        // A module's name may stand for the declaration's own qualifier.
        let found =
            self.declarations_where(name.stem, |seen, it| it.namespace == namespace && seen.names().any(names_module));
        let (own, summary) = (self.own(), self.own().summary());
        let imported =
            summary.imports.iter().map(|it| summary.get(it.name)).chain(self.gaps.iter().map(|it| &*it.name));
        let is_foreign =
            self.modules.iter().flat_map(SeenModule::names).chain(imported).chain([CORE]).any(names_module);
        if is_foreign || summary.module_name.is_some() || !self.lacks_core() {
            return found;
        }
        // A text without a `module` line, and away from any library, may have been copied from a file of another name.
        self.declarations_where(name.stem, |seen, it| {
            seen.module == *own && it.namespace == namespace && summary.name(it.name).is_short_for(name)
        })
    }

    /// Whether the call of a named argument may be of a value, which holds an unknown function or is copied.
    pub fn may_call_value(&self, argument: &Reference) -> bool {
        match self.own().summary().callee_of(argument) {
            None | Some(Callee::LocalFunction) => false,
            Some(Callee::Value) => true,
            Some(Callee::Global(callee)) => {
                let candidates = self.candidates(&callee);
                let is_value = |it: &Global| it.module.summary().parameters_of(it.declared()).is_none();
                let is_unknown = candidates.is_empty() && callee.namespace == Namespace::Value;
                callee.local != LocalRival::None || is_unknown || candidates.iter().any(is_value)
            }
        }
    }

    fn argument_targets(&self, argument: &Reference) -> Vec<Target> {
        let summary = self.own().summary();
        let name = summary.name(argument.name);
        let mut targets = Vec::new();
        if let Some(Callee::Global(callee)) = summary.callee_of(argument) {
            targets.extend(self.candidates(&callee).into_iter().filter_map(|it| parameter_named(it, name)));
        }
        if self.may_call_value(argument) {
            let mut known = self.copied_fields.borrow_mut();
            let fields = known.entry(name.stem.into()).or_insert_with(|| self.fields_of_values(name.stem).into());
            let further = fields.iter().filter(|&field| targets.iter().all(|it| it.global != *field));
            targets.extend(further.map(|it| Target { global: it.clone(), parameter: None }).collect::<Vec<_>>());
        }
        targets
    }

    /// The fields that a call of a value can name. The value is then a struct that is copied, or a constructor.
    ///
    /// Its type need not be in sight, since an imported function can return it.
    fn fields_of_values(&self, stem: &str) -> Vec<Global> {
        let reachable = self.program.reached_by(self.own());
        let mut fields = Vec::new();
        for module in reachable.iter() {
            for (id, field) in module.summary().declarations_of(stem).filter(|(_, it)| it.namespace == Namespace::Field)
            {
                let Some(container) = field.container().map(|id| Global { module: module.clone(), id }) else {
                    continue;
                };
                let is_constructor = |it: &Global| it.declared().namespace == Namespace::Constructor;
                let constructors: Vec<_> = members(&container).filter(is_constructor).collect();
                let is_copied = constructors.len() == 1 && (field.is_exported || module == self.own());
                if is_copied || constructors.iter().any(|it| is_passed_on(it, &reachable)) {
                    fields.push(Global { module: module.clone(), id });
                }
            }
        }
        fields
    }
}

/// Whether any of some modules may use a function other than by calling it. It may then be called under any name.
pub(crate) fn is_passed_on(function: &Global, modules: &[Module]) -> bool {
    let declared = function.declared();
    let is_read = |it: &Reference| it.role == ReferenceRole::Read && it.namespace == declared.namespace;
    let mut users = modules.iter().filter(|&module| declared.is_exported || *module == function.module);
    users.any(|module| module.summary().references_to(function.name().stem).iter().any(is_read))
}

/// The constructors, fields, generated functions or operations of a type or an effect.
pub(crate) fn members(container: &Global) -> impl Iterator<Item = Global> {
    // They follow it, except that an effect without a name follows its one operation.
    let first = container.id - usize::from(container.declared().derivation == Derivation::EffectType);
    let is_member = |declared: &Declared| declared.container() == Some(container.id);
    let following = container.module.summary().declarations.iter().enumerate().skip(first);
    let own = following.take_while(move |&(id, declared)| id == container.id || is_member(declared));
    own.filter(move |(_, declared)| is_member(declared)).map(|(id, _)| Global { module: container.module.clone(), id })
}

/// Keeps only those that pass a test, if any does.
fn prefer(globals: &mut Vec<Global>, is_preferred: impl Fn(&Global) -> bool) {
    if globals.iter().any(&is_preferred) {
        globals.retain(is_preferred);
    }
}

/// Whether a declaration can take the arguments of a reference, going by their number and their names.
fn accepts(candidate: &Global, call: &Reference, caller: &Summary) -> bool {
    let summary = candidate.module.summary();
    let (Some(parameters), Some(positional)) = (summary.parameters_of(candidate.declared()), call.positional) else {
        return true;
    };
    let Some(rest) = parameters.get(usize::from(positional)..) else { return false };
    let named = caller.argument_names(call);
    let is_for = |argument, parameter: &DeclaredParameter| names(caller.name(argument), summary.name(parameter.name));
    named.len() <= rest.len()
        && named.iter().all(|&argument| rest.iter().any(|parameter| is_for(argument, parameter)))
        && rest.iter().all(|parameter| parameter.is_optional || named.iter().any(|&it| is_for(it, parameter)))
}

/// Whether the name of an argument can be that of a parameter.
pub(crate) fn names(argument: QualifiedName<'_>, parameter: QualifiedName<'_>) -> bool {
    is_same_stem(argument.stem, parameter.stem) && (argument.is_plain() || !parameter.is_plain())
}

fn parameter_named(function: Global, argument: QualifiedName<'_>) -> Option<Target> {
    let summary = function.module.summary();
    let parameters = summary.parameters_of(function.declared())?;
    let exact = parameters.iter().position(|it| summary.name(it.name) == argument);
    let index = exact.or_else(|| parameters.iter().position(|it| names(argument, summary.name(it.name))))?;
    if function.declared().namespace != Namespace::Constructor {
        return Some(Target { global: function, parameter: Some(index) });
    }
    let is_field =
        |declared: &Declared| declared.namespace == Namespace::Field && declared.name == parameters[index].name;
    let (id, _) = summary.declarations_of(argument.stem).find(|(_, declared)| is_field(declared))?;
    Some(Target { global: Global { module: function.module.clone(), id }, parameter: None })
}
