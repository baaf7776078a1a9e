//! Whether the compiler can find the implicit arguments of a call, and at what cost.

use super::Inference;
use super::overloads::{Fit, Trial};
use super::scope::Candidate;
use crate::program::summary::written_types::Passing;
use crate::tree::qualified_name::QualifiedName;
use crate::types::model::{FunctionParts, Label, Type};

/// Past this length, a chain of implicit arguments may fit.
const LONGEST_CHAIN: usize = 4;

impl Inference<'_, '_> {
    /// The search for an implicit argument can tell the compiler about the variables in its type.
    pub(super) fn doubt_implicits(&mut self, function: FunctionParts<'_>) {
        for (_, wanted) in
            function.labels.iter().zip(function.parameters).filter(|(it, _)| it.passing == Passing::Implicit)
        {
            self.unifier.doubt(wanted);
        }
    }

    /// Adds the implicit parameters that are not given to a trial. It returns the first that has no argument.
    pub(super) fn add_implicits(
        &mut self,
        trial: &mut Trial,
        function: FunctionParts<'_>,
        given: &[usize],
        offset: usize,
        chain: usize,
    ) -> Option<usize> {
        let is_sought = |&index: &usize| function.labels[index].passing == Passing::Implicit && !given.contains(&index);
        (0..function.labels.len()).filter(is_sought).find(|&index| {
            let (fit, cost) = self.find_implicit(&function.labels[index], &function.parameters[index], offset, chain);
            (trial.fit, trial.cost) = (trial.fit.min(fit), trial.cost + 1 + cost);
            fit == Fit::No
        })
    }

    fn find_implicit(&mut self, label: &Label, wanted: &Type, offset: usize, chain: usize) -> (Fit, u32) {
        if chain > LONGEST_CHAIN || self.is_unpacking(offset) || !self.unifier.take_step() {
            return (Fit::Maybe, 0);
        }
        let name = label.qualified_name();
        let all = self.overloads_at(QualifiedName::plain(name.stem), offset);
        // The compiler itself supplies some, and a qualifier or a default value may lead to another name.
        let is_plain =
            name.qualifier == "?" && !label.module.text()[label.written_type.end..].trim_start().starts_with('=');
        if !all.is_complete || !is_plain || name.stem.starts_with("kk-") || all.candidates.is_empty() {
            return (Fit::Maybe, 0);
        }
        let (mut best, mut cheapest_maybe) = (None::<u32>, None::<u32>);
        for candidate in all.candidates.iter() {
            let trial = self.try_completed(&mut candidate.clone(), |it, candidate| {
                it.try_value(candidate, wanted, offset, chain + 1)
            });
            let least = match trial.fit {
                Fit::No => continue,
                Fit::Maybe => &mut cheapest_maybe,
                Fit::Certain => &mut best,
            };
            *least = Some(least.unwrap_or(u32::MAX).min(trial.cost));
            // The locals come first, and then those without implicit parameters, so no later one is cheaper.
            if !candidate.has_implicits() && (trial.fit == Fit::Certain || candidate.global().is_some()) {
                break;
            }
        }
        match (best, cheapest_maybe) {
            (Some(cost), maybe) if maybe.is_none_or(|it| it >= cost) => (Fit::Certain, cost),
            (_, Some(cost)) => (Fit::Maybe, cost),
            _ => (Fit::No, 0),
        }
    }

    /// Tries a candidate for a name that is not called.
    pub(super) fn try_value(&mut self, candidate: &Candidate, wanted: &Type, offset: usize, chain: usize) -> Trial {
        let wanted = self.unifier.head_of(wanted);
        let first = |it: &Type| it.as_function().and_then(|it| it.parameters.first().cloned());
        if self.is_plainly_other(first(&candidate.scheme.body).as_ref(), first(&wanted).as_ref()) {
            return Trial::of(candidate, Fit::No);
        }
        let whole = self.unifier.instantiate(&candidate.scheme);
        let (whole, doubts) = (self.unifier.head_of(&whole), self.unifier.doubts);
        let function = whole.as_function();
        // A function that needs no argument can stand for its result.
        let stands_for_result = function.filter(|it| it.required() == 0 && (chain > 0 || it.has_implicits()));
        let value = stands_for_result.filter(|_| wanted.name().is_some() || matches!(wanted, Type::Rigid(_)));
        if !self.unifier.unify(value.map_or(&whole, |it| it.result), &wanted) {
            return Trial::of(candidate, Fit::No);
        }
        let mut trial = Trial::of(candidate, if self.unifier.doubts == doubts { Fit::Certain } else { Fit::Maybe });
        if let Some(function) = function {
            let given: Vec<_> = (0..wanted.as_function().map_or(0, |it| it.labels.len())).collect();
            self.add_implicits(&mut trial, function, &given, offset, chain);
        }
        trial
    }
}
