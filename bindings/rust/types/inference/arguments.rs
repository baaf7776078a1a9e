//! Checks the arguments of a call whose function is known, or of a copy.

use std::ops::Range;

use super::overloads::{Fit, Trial};
use super::scope::Candidate;
use super::term::{ArityFault, CallSite};
use super::{Expected, Inference, NameChoice};
use crate::program::Module;
use crate::program::sight::Global;
use crate::program::summary::TypeSort;
use crate::program::summary::written_types::Passing;
use crate::program::targets::members;
use crate::tree::ast::AstNode;
use crate::tree::scopes::Namespace;
use crate::types::mistakes::{Demand, TypeFault};
use crate::types::model::{FunctionParts, Label, Type};

/// Values of these have no fields, so a call cannot be a copy.
const NEVER_CALLED: [&str; 7] = ["bool", "char", "float64", "int", "list", "maybe", "string"];

impl<'a> Inference<'_, 'a> {
    /// The first arguments have been inferred already.
    pub(super) fn apply(&mut self, callee: &Candidate, site: &CallSite<'_, 'a>, known: &[Type], expected: &Expected) {
        let whole = self.unifier.instantiate(&callee.scheme);
        self.note(&site.callee, &whole);
        let mut head = self.unifier.head_of(&whole);
        if matches!(head, Type::Variable(_)) && !self.unifier.is_unknown(&head) && site.named.is_empty() {
            let labels = site.positional.iter().map(|_| Label::unnamed(self.module())).collect();
            let parameters: Vec<_> = site.positional.iter().map(|_| self.unifier.free_variable()).collect();
            head = Type::function(labels, parameters, self.unifier.free_variable());
            self.unifier.unify(&whole, &head);
        }
        let copied = self.copy_function(&head);
        let owner = copied.as_ref().map(|(constructor, _)| constructor).or(callee.global());
        self.record_named_arguments(site, owner.filter(|_| copied.is_some() || head.as_function().is_some()));
        let Some(function) = copied.as_ref().map_or(&head, |(_, copy)| copy).as_function() else {
            let is_constructor = callee.global().is_some_and(|it| it.declared().namespace == Namespace::Constructor);
            let has_arguments = site.arguments().next().is_some();
            if NEVER_CALLED.iter().any(|stem| head.is_core(stem))
                || (is_constructor && has_arguments && head.name().is_some())
            {
                let found = self.unifier.solved(&head).written();
                self.report(site.callee.clone(), TypeFault::NotAFunction { found }, self.place_of(callee));
                callee.local().and_then(|local| self.locals.remove(&local));
            }
            self.unifier.doubt(&whole);
            return self.skip_arguments(site, known, expected);
        };
        match site.slots(function) {
            Ok(slots) => {
                self.doubt_implicits(function);
                self.expect_around(site.bytes.clone(), function.result, expected, |it| {
                    if it.arguments(function, &slots, site, known) {
                        it.require_implicits(callee, function, &slots, site);
                    }
                });
            }
            Err(fault) => {
                if !site.is_broken && copied.is_none() {
                    self.wrong_number(callee, function, site, &fault);
                }
                self.unifier.doubt(&whole);
                self.skip_arguments(site, known, expected);
            }
        }
    }

    fn skip_arguments(&mut self, site: &CallSite<'_, 'a>, known: &[Type], expected: &Expected) {
        known.iter().for_each(|it| self.unifier.doubt(it));
        site.arguments().skip(known.len()).for_each(|it| _ = self.check_in_doubt(it));
        self.expect(site.bytes.clone(), &Type::Unknown, expected);
    }

    /// Returns whether they have no mistake. After one that has the wrong type, the others are not judged.
    fn arguments(
        &mut self,
        function: FunctionParts<'_>,
        slots: &[usize],
        site: &CallSite<'_, 'a>,
        known: &[Type],
    ) -> bool {
        let (first_mistake, mut found) = (self.outcome.mistakes.len(), Vec::new());
        for (index, (term, &slot)) in site.arguments().zip(slots).enumerate() {
            let Label { module, written_type, .. } = &function.labels[slot];
            let wanted = function.parameters[slot].clone();
            let place = (!written_type.is_empty()).then(|| (module.clone(), written_type.clone()));
            let (expected, mistakes) = (
                Expected { wanted, demand: Demand::Argument(site.callee.clone()), place },
                self.outcome.mistakes.len(),
            );
            match known.get(index) {
                Some(given) => _ = self.expect(term.bytes(), given, &expected),
                None => self.check(term, &expected),
            }
            if self.outcome.mistakes.get(mistakes).is_some_and(|it| it.bytes == term.bytes()) {
                self.forget(term);
                found.push(self.last_misfit.clone());
                for (index, later) in site.arguments().enumerate().skip(index + 1) {
                    found.push(known.get(index).cloned().unwrap_or_else(|| self.check_in_doubt(later)));
                }
                function.parameters.iter().for_each(|it| self.unifier.doubt(it));
                let remedy = self.remedy(site, &found, |it, order| {
                    slots.iter().zip(order).all(|(&slot, given)| it.unifier.unify(&function.parameters[slot], given))
                });
                self.outcome.mistakes[mistakes].remedy = remedy;
                break;
            }
            found.push(expected.wanted);
        }
        self.outcome.mistakes.len() == first_mistake
    }

    fn require_implicits(
        &mut self,
        callee: &Candidate,
        function: FunctionParts<'_>,
        slots: &[usize],
        site: &CallSite<'_, 'a>,
    ) {
        if !function.has_implicits() || site.is_broken || callee.global().is_none() {
            return;
        }
        if let Some(slot) =
            self.add_implicits(&mut Trial::of(callee, Fit::Certain), function, slots, site.callee.start, 0)
        {
            let parameter = function.labels[slot].qualified_name().stem.to_owned();
            let wanted = self.unifier.solved(&function.parameters[slot]).written();
            self.report(
                site.callee.clone(),
                TypeFault::NoImplicitArgument { parameter, wanted },
                self.place_of(callee),
            );
        }
    }

    fn wrong_number(
        &mut self,
        callee: &Candidate,
        function: FunctionParts<'_>,
        site: &CallSite<'_, 'a>,
        fault: &ArityFault,
    ) {
        let signature = self.signature_of(callee, &site.callee);
        let fault = match fault {
            ArityFault::TooMany => {
                let most = function.labels.iter().filter(|it| it.passing != Passing::Implicit).count();
                TypeFault::TooManyArguments { signature, given: site.arguments().count(), most }
            }
            ArityFault::Missing(slots) => {
                let describe = |&slot: &usize| match function.labels[slot].text() {
                    "" => format!("argument {}", slot + 1),
                    name => format!("`{name}`"),
                };
                TypeFault::TooFewArguments { signature, missing: slots.iter().map(describe).collect() }
            }
            // The checks of names tell that.
            ArityFault::UnknownName => return,
        };
        self.report(site.callee.clone(), fault, self.place_of(callee));
    }

    pub(super) fn signature_of(&mut self, callee: &Candidate, written: &Range<usize>) -> String {
        let text = &self.scope.file.document.text()[written.clone()];
        let name = match callee.global().map(Global::name) {
            Some(name) if name.stem.starts_with(|it: char| it.is_alphabetic() || it == '@') => {
                [name.qualifier, name.stem].concat()
            }
            Some(name) => format!("{}({})", name.qualifier, name.stem),
            None => if callee.local().is_some() { text } else { "fn" }.to_owned(),
        };
        let mut scheme = (*callee.scheme).clone();
        scheme.body = self.unifier.solved(&scheme.body);
        name + &scheme.written_parameters().unwrap_or_default()
    }

    pub(super) fn place_of(&self, callee: &Candidate) -> Option<(Module, Range<usize>)> {
        match (callee.global(), callee.local()) {
            (Some(it), _) => Some((it.module.clone(), it.module.summary().bytes_of(it.declared().written))),
            (_, local) => Some((self.module().clone(), self.scope.file.scopes.binder(local?).bytes.clone())),
        }
    }

    /// A value with one constructor can be called, to copy it with some fields changed.
    pub(super) fn copy_function(&mut self, value: &Type) -> Option<(Global, Type)> {
        let declaration = value.name()?.declaration.as_ref().filter(|it| it.declared().sort == TypeSort::Closed)?;
        let mut constructors = members(declaration).filter(|it| it.declared().namespace == Namespace::Constructor);
        let constructor = constructors.next().filter(|_| constructors.next().is_none())?;
        let whole = self.unifier.instantiate(&self.scope.signatures.of(&constructor));
        let function = whole.as_function().filter(|it| self.unifier.unify(it.result, value))?;
        let labels = function.labels.iter().map(|it| Label { passing: Passing::Optional, ..it.clone() }).collect();
        Some((constructor, Type::function(labels, function.parameters.iter().cloned(), value.clone())))
    }

    fn record_named_arguments(&mut self, site: &CallSite<'_, 'a>, owner: Option<&Global>) {
        for (name, _) in &site.named {
            self.record_argument_name(name.bytes().start, owner);
        }
    }

    /// The name of an argument belongs to the function that is called, or to the type of a constructor.
    pub(super) fn record_argument_name(&mut self, start: usize, owner: Option<&Global>) {
        if let Some(owner) = owner.filter(|it| it.module.summary().parameters_of(it.declared()).is_some()) {
            self.outcome.choices.push((start, NameChoice { globals: [owner.clone()].into(), ..NameChoice::default() }));
        }
    }
}
