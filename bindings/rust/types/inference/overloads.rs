//! Tries the candidates for a name, and chooses among those that fit as both versions of Koka would.

use super::Inference;
use super::scope::Candidate;
use super::term::CallSite;
use crate::tree::scopes::Namespace;
use crate::types::model::Type;

/// What Koka 3.1.3 charges for a name at the top level. A local is free, and each implicit argument costs one more.
const COST_OF_GLOBAL: u32 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    No,
    Maybe,
    Certain,
}

#[derive(Clone)]
pub(super) struct Trial {
    pub fit: Fit,
    /// That of its chain of implicit arguments. Unless the fit is certain, the compiler's may be higher.
    pub cost: u32,
    /// Whether the compiler may expect a result that it does not have.
    pub is_result_in_doubt: bool,
    pub result: Type,
}

pub(super) enum Verdict {
    Chosen(usize),
    /// Each version of Koka refuses to choose among these.
    Ambiguous(Vec<usize>),
    /// It is one of these.
    Open(Vec<usize>),
}

/// What is known of a call so far.
#[derive(Clone, Copy)]
pub(super) struct KnownCall<'k, 't, 'a> {
    pub site: &'k CallSite<'t, 'a>,
    /// The types of its first arguments.
    pub arguments: &'k [Type],
    pub result: Option<&'k Type>,
    pub with_implicits: bool,
}

impl Trial {
    pub fn of(candidate: &Candidate, fit: Fit) -> Self {
        let cost = if candidate.global().is_some() { COST_OF_GLOBAL } else { 0 };
        let fit = if candidate.is_certain() { fit } else { fit.min(Fit::Maybe) };
        Self { fit, cost, is_result_in_doubt: false, result: Type::Unknown }
    }
}

impl<'a> Inference<'_, 'a> {
    /// Drops the candidates that certainly do not fit, and returns the trials of the others.
    pub(super) fn sift(
        &mut self,
        candidates: &mut Vec<Candidate>,
        mut try_one: impl FnMut(&mut Self, &Candidate) -> Trial,
    ) -> Vec<Trial> {
        let mut trials = Vec::new();
        candidates.retain_mut(|candidate| {
            let trial = self.try_completed(candidate, &mut try_one);
            let fits = trial.fit != Fit::No;
            trials.extend(fits.then_some(trial));
            fits
        });
        trials
    }

    pub(super) fn try_completed(
        &mut self,
        candidate: &mut Candidate,
        mut try_one: impl FnMut(&mut Self, &Candidate) -> Trial,
    ) -> Trial {
        let mut attempt = |it: &mut Self, candidate: &Candidate| {
            let before = it.unifier.checkpoint();
            let trial = try_one(it, candidate);
            it.unifier.roll_back(before);
            trial
        };
        let trial = attempt(self, candidate);
        if trial.fit == Fit::No || !candidate.scheme.has_gaps() {
            return trial;
        }
        self.complete(candidate);
        attempt(self, candidate)
    }

    /// Most candidates fail on the head of their first parameter, which takes no fresh variables to see.
    pub(super) fn is_plainly_other(&mut self, parameter: Option<&Type>, argument: Option<&Type>) -> bool {
        let Some((name, argument)) = parameter.and_then(Type::name).zip(argument) else { return false };
        match self.unifier.head_of(argument) {
            Type::Rigid(_) => true,
            head @ Type::Compound(_) => head.name() != Some(name),
            _ => false,
        }
    }

    pub(super) fn try_call(&mut self, candidate: &Candidate, call: KnownCall<'_, '_, 'a>) -> Trial {
        let first = candidate.scheme.body.as_function().and_then(|it| it.parameters.first());
        if call.site.named.is_empty() && self.is_plainly_other(first, call.arguments.first()) {
            return Trial::of(candidate, Fit::No);
        }
        let whole = self.unifier.instantiate(&candidate.scheme);
        let whole = self.unifier.head_of(&whole);
        let Some(function) = whole.as_function() else {
            let is_copy = call.site.positional.is_empty() && !call.site.named.is_empty();
            let may_be_called = is_copy || matches!(whole, Type::Unknown | Type::Variable(_));
            return Trial::of(candidate, if may_be_called { Fit::Maybe } else { Fit::No });
        };
        let Ok(slots) = call.site.slots(function) else { return Trial::of(candidate, Fit::No) };
        let doubts = |it: &Self| it.unifier.doubts + it.unifier.functions_met;
        let before = doubts(self);
        if !slots.iter().zip(call.arguments).all(|(&slot, given)| self.unifier.unify(&function.parameters[slot], given))
        {
            return Trial::of(candidate, Fit::No);
        }
        let is_certain = doubts(self) == before && !call.site.is_broken;
        let mut trial = Trial::of(candidate, if is_certain { Fit::Certain } else { Fit::Maybe });
        trial.result = self.unifier.solved(function.result);
        let before = doubts(self);
        if call.result.is_some_and(|wanted| !self.unifier.unify(function.result, wanted)) {
            return Trial::of(candidate, Fit::No);
        }
        trial.is_result_in_doubt = doubts(self) != before;
        if call.with_implicits {
            self.add_implicits(&mut trial, function, &slots, call.site.callee.start, 0);
        }
        trial
    }

    /// The arguments have no more to tell, and more than one candidate may fit.
    pub(super) fn decide(&self, candidates: &[Candidate], trials: &[Trial]) -> Verdict {
        let all = || 0..candidates.len();
        // Within a function whose type is not all written, its own name means only itself.
        let itself = self.itself.as_ref().map(|(global, _)| global).filter(|it| !it.declared().is_fully_typed);
        if let Some(index) = all().find(|&it| itself.is_some() && candidates[it].global() == itself) {
            let is_alone = itself.is_some_and(|it| it.name().is_plain());
            return if is_alone { Verdict::Chosen(index) } else { Verdict::Open(all().collect()) };
        }
        let results_agree = trials.iter().all(|it| it.result.is_settled() && it.result.is_same(&trials[0].result));
        let is_certain =
            |&it: &usize| trials[it].fit == Fit::Certain && (results_agree || !trials[it].is_result_in_doubt);

        // Koka 3.1.3 takes the cheapest.
        let least = all().filter(is_certain).map(|it| trials[it].cost).min().unwrap_or(u32::MAX);
        let older: Vec<_> = all().filter(|&it| trials[it].cost <= least).collect();
        // Current Koka takes a local, or else one that is no default.
        let rank = |it: usize| (candidates[it].local().is_some(), !candidates[it].is_default());
        let best = all().filter(is_certain).map(rank).max().unwrap_or_default();
        let current: Vec<_> = all().filter(|&it| rank(it) >= best).collect();

        let is_stuck = |among: &[usize]| among.len() > 1 && among.iter().all(is_certain) && !best.0;
        let either = || all().filter(|it| older.contains(it) || current.contains(it)).collect();
        match (&older[..], &current[..]) {
            ([a], [b]) if a != b => Verdict::Open(either()),
            ([one], _) | (_, [one]) if older.contains(one) && current.contains(one) => Verdict::Chosen(*one),
            ([one], other) | (other, [one]) if is_stuck(other) => Verdict::Chosen(*one),
            _ if is_stuck(&older) && is_stuck(&current) => Verdict::Ambiguous(either()),
            _ => Verdict::Open(either()),
        }
    }

    /// Whether the compiler would say that these are ambiguous, and has no other way to tell them apart.
    pub(super) fn is_surely_ambiguous(&self, rivals: &[Candidate]) -> bool {
        let mut globals = rivals.iter().filter_map(Candidate::global);
        // One that is not fully typed may be in a circle of calls with this one, and then hides the others.
        let is_plain = |it: &Candidate| {
            it.global().is_some_and(|global| {
                let (declared, is_own) = (global.declared(), global.module == *self.module());
                !is_own
                    || declared.is_fully_typed
                    || declared.container().is_some()
                    || declared.namespace != Namespace::Value
            })
        };
        let first = globals.next();
        let are_duplicates =
            globals.any(|it| first.is_some_and(|first| first.module == it.module && first.name() == it.name()));
        rivals.iter().all(|it| is_plain(it) && !it.has_implicits()) && !are_duplicates
    }
}
