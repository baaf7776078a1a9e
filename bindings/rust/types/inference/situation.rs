//! Notes what is known on reaching a name that is still being typed.

use std::ops::Range;

use super::overloads::{Fit, KnownCall};
use super::scope::{Candidate, Overloads};
use super::term::{CallSite, Term};
use super::{Expected, Inference, Question};
use crate::tree::ast::{AnyNode, AstNode};
use crate::types::ValueType;
use crate::types::model::{Scheme, Type};
use crate::types::situation::{OpenCallee, OpenParameter};

impl<'a> Inference<'_, 'a> {
    pub(super) fn asks_situation_in(&self, name: &Range<usize>) -> bool {
        self.question == Some(Question::SituationAt(name.start))
    }

    /// The innermost expression that starts there counts.
    pub(super) fn note_expectation(&mut self, bytes: &Range<usize>, expected: &Expected) {
        if self.asks_situation_in(bytes) {
            let wanted = self.unifier.solved(&expected.wanted);
            self.outcome.situation.get_or_insert_default().expected.get_or_insert(wanted);
        }
    }

    pub(super) fn describe_call(&mut self, all: &Overloads, site: &CallSite<'_, 'a>, expected: &Expected) {
        self.note_expectation(&site.callee, expected);
        let known: Vec<_> = site.arguments().map(|it| self.check_in_doubt(it)).collect();
        let receiver = known.first().map(|it| self.unifier.solved(it));
        self.describe_callees(all, site, &known);
        self.outcome.situation.get_or_insert_default().receiver = receiver;
        self.unifier.doubt(&expected.wanted);
    }

    pub(super) fn describe_pattern(&mut self, all: &Overloads, name: AnyNode<'a>, arguments: &[AnyNode<'a>]) {
        let mut site = CallSite::new(name.bytes(), name.bytes(), Vec::new());
        for &argument in arguments {
            match argument {
                AnyNode::NamedPattern(named) => site.named.extend(named.name().map(|it| (it, Term::Node(argument)))),
                _ => site.positional.push(Term::Node(argument)),
            }
        }
        self.describe_callees(all, &site, &vec![Type::Unknown; arguments.len()]);
    }

    fn describe_callees(&mut self, all: &Overloads, site: &CallSite<'_, 'a>, known: &[Type]) {
        let unfinished = |positional, named| CallSite {
            named,
            is_broken: true,
            ..CallSite::new(site.bytes.clone(), site.callee.clone(), positional)
        };
        let whole = unfinished(site.positional.clone(), site.named.clone());
        // The arguments of a `with` and its rest come later.
        let written = site.arguments().enumerate().filter(|(_, it)| it.bytes().start > site.callee.start);
        let last = written.max_by_key(|(_, it)| it.bytes().start).map(|(index, _)| index);
        let (mut earlier, mut known) = (unfinished(site.positional.clone(), site.named.clone()), known.to_vec());
        if let Some(last) = last.filter(|&it| it < site.positional.len()) {
            earlier.positional.truncate(last);
            known.drain(last..site.positional.len());
        }
        let call = KnownCall { site: &earlier, arguments: &known, result: None, with_implicits: false };
        let mut callees = Vec::new();
        for mut candidate in all.candidates.iter().cloned() {
            self.complete(&mut candidate);
            let fits = self.try_completed(&mut candidate, |it, candidate| it.try_call(candidate, call)).fit != Fit::No;
            callees.extend(self.open_callee(&candidate, (&earlier, &whole), last).map(|it| (fits, it)));
        }
        // A wrong argument should not take the help away.
        let any_fits = callees.iter().any(|&(fits, _)| fits);
        let kept = callees.into_iter().filter(|&(fits, _)| fits == any_fits).map(|(_, it)| it);
        self.outcome.situation.get_or_insert_default().callees = kept.collect();
    }

    fn open_callee(
        &mut self,
        candidate: &Candidate,
        (earlier, whole): (&CallSite<'_, 'a>, &CallSite<'_, 'a>),
        last: Option<usize>,
    ) -> Option<OpenCallee> {
        let mut scheme = Scheme { body: self.unifier.solved(&candidate.scheme.body), ..(*candidate.scheme).clone() };
        let (mut global, mut is_copy) = (candidate.global().cloned(), false);
        let value = self.unifier.instantiate(&scheme);
        if let Some((constructor, copy)) = self.copy_function(&value) {
            (global, scheme, is_copy) = (Some(constructor), Scheme::of(self.unifier.solved(&copy)), true);
        }
        let function = scheme.body.as_function()?;
        let given = earlier.slots(function).unwrap_or_default();
        let current = last.and_then(|last| whole.slots(function).ok()?.get(last).copied());
        let parameters = function.labels.iter().zip(function.parameters).enumerate().map(|(slot, (label, it))| {
            let written = label.written(it, &scheme.variables);
            OpenParameter { name: label.text().into(), written, is_given: given.contains(&slot) }
        });
        Some(OpenCallee { global, is_copy, parameters: parameters.collect(), current, value_type: ValueType(scheme) })
    }

    pub(super) fn finish_situation(&mut self) {
        if matches!(self.question, Some(Question::SituationAt(_))) {
            let solve = |(&local, scheme): (_, &std::sync::Arc<Scheme>)| {
                (local, Scheme { body: self.unifier.solved(&scheme.body), variables: scheme.variables.clone() })
            };
            let locals = self.locals.iter().map(solve).collect();
            self.outcome.situation.get_or_insert_default().locals = locals;
        }
    }
}
