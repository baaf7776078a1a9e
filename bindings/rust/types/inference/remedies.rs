//! What to say of a call that no overload takes, and the usual ways out of a wrong call.

use super::Inference;
use super::overloads::KnownCall;
use super::scope::{Candidate, Overloads};
use super::term::{ArityFault, CallSite, Term};
use crate::tree::ast::{AnyNode, AstNode};
use crate::types::mistakes::{Remedy, TypeFault};
use crate::types::model::Type;

const MOST_SIGNATURES: usize = 3;
/// Looking for two that are swapped takes a trial for each pair.
const MOST_SWAPPED: usize = 8;
/// The library has a `show` for each of these.
const SHOWN: [&str; 4] = ["bool", "char", "float64", "int"];

impl<'a> Inference<'_, 'a> {
    pub(super) fn no_overload(&mut self, all: &Overloads, site: &CallSite<'_, 'a>, found: &[Type]) {
        let slots = |it: &Candidate| it.scheme.body.as_function().map(|function| site.slots(function));
        // The checks of names tell of an unknown name, of a function or of an argument.
        if all.candidates.iter().all(|it| matches!(slots(it), Some(Err(ArityFault::UnknownName)))) {
            return;
        }
        let mut ranked: Vec<_> = all.candidates.iter().map(|it| (self.nearness(it, site, found), it)).collect();
        ranked.sort_by_key(|&(nearness, _)| std::cmp::Reverse(nearness));
        let signatures =
            ranked.iter().take(MOST_SIGNATURES).map(|(_, it)| self.signature_of(it, &site.callee)).collect();
        let argument_types = Some(found.iter().map(|it| self.unifier.solved(it).written()).collect());
        let argument_types =
            argument_types.filter(|_| all.candidates.iter().any(|it| matches!(slots(it), Some(Ok(_)))));
        let remedy = self.remedy(site, found, |it, arguments| {
            let call = KnownCall { site, arguments, result: None, with_implicits: true };
            !it.sift(&mut all.candidates.to_vec(), |it, candidate| it.try_call(candidate, call)).is_empty()
        });
        let (given, mistakes) = (found.len(), self.outcome.mistakes.len());
        self.report(
            site.callee.clone(),
            TypeFault::NoOverload { given, argument_types, signatures },
            self.place_of(ranked[0].1),
        );
        self.outcome.mistakes[mistakes..].iter_mut().for_each(|it| it.remedy.clone_from(&remedy));
        site.arguments().for_each(|it| self.forget(it));
    }

    /// The more of its parameters fit, and the nearer their number is, the higher it is.
    fn nearness(&mut self, candidate: &Candidate, site: &CallSite<'_, 'a>, found: &[Type]) -> (i64, bool) {
        let before = self.unifier.checkpoint();
        let whole = self.unifier.instantiate(&candidate.scheme);
        let nearness = whole.as_function().map_or(i64::MIN, |function| {
            let pairs = function.parameters.iter().zip(found).enumerate();
            let fitting = pairs.filter(|(_, (parameter, given))| self.unifier.unify(parameter, given));
            let score: i64 = fitting
                .map(|(index, (parameter, _))| 2 + i64::from(index == 0) + i64::from(parameter.name().is_some()))
                .sum();
            score - if site.slots(function).is_ok() { 0 } else { function.required().abs_diff(found.len()) as i64 }
        });
        self.unifier.roll_back(before);
        (nearness, candidate.global().is_some_and(|it| it.module == *self.module()))
    }

    /// The last argument says whether the function would take some other types.
    pub(super) fn remedy(
        &mut self,
        site: &CallSite<'_, 'a>,
        found: &[Type],
        takes: impl Fn(&mut Self, &[Type]) -> bool,
    ) -> Option<Remedy> {
        let heads: Vec<_> = found.iter().map(|it| self.unifier.head_of(it)).collect();
        let is_shown = |it: &Type| SHOWN.iter().any(|stem| it.is_core(stem));
        match (&self.scope.file.document.text()[site.callee.clone()], &heads[..]) {
            ("+", [a, b]) if a.name() == b.name() && (a.is_core("string") || a.is_core("list")) => {
                return Some(Remedy::Append(site.callee.clone()));
            }
            ("++", [a, b]) if (a.is_core("string") && is_shown(b)) || (is_shown(a) && b.is_core("string")) => {
                let operand = site.positional[usize::from(is_shown(b))];
                let is_whole = matches!(operand, Term::Node(it) if !matches!(it, AnyNode::UnaryExpression(_)) && !it.text().starts_with('-'));
                return Some(Remedy::Show(operand.bytes(), !is_whole));
            }
            _ => {}
        }
        let is_written = |&index: &usize| matches!(site.positional[index], Term::Node(it) if !it.text().contains('\n'));
        let written = || (0..site.positional.len().min(MOST_SWAPPED)).filter(is_written);
        let mut pairs = written().flat_map(|b| written().take_while(move |&a| a < b).map(move |a| (a, b)));
        let (a, b) = pairs.find(|&(a, b)| {
            let (mut swapped, before, doubts) = (found.to_vec(), self.unifier.checkpoint(), self.unifier.doubts);
            swapped.swap(a, b);
            let fits = [a, b].iter().all(|&it| matches!(heads[it], Type::Compound(_))) && takes(self, &swapped);
            self.unifier.roll_back(before);
            self.unifier.doubts = doubts;
            fits
        })?;
        Some(Remedy::Swap(site.positional[a].bytes(), site.positional[b].bytes()))
    }
}
