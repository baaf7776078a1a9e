//! Finds which function a call means. As in the compiler, the arguments are inferred from the left until one is left.

use super::expressions::type_of_literal;
use super::overloads::{Fit, KnownCall, Trial, Verdict};
use super::scope::{Candidate, Overloads};
use super::term::{CallSite, Term};
use super::{Expected, Inference};
use crate::tree::ast::{AnyNode, AstNode};
use crate::types::mistakes::{TypeFault, TypeMistake};
use crate::types::model::Type;

impl<'a> Inference<'_, 'a> {
    /// A `with` gives a last argument. If the node is no call, it is called with that alone.
    pub(super) fn written_call(&mut self, node: AnyNode<'a>, last: Option<Term<'_, 'a>>, expected: &Expected) {
        let mut call = CallSite::new(node.bytes(), 0..0, Vec::new());
        let callee = match node {
            AnyNode::CallExpression(written) => {
                let arguments = written.arguments();
                call.is_broken = arguments.is_some_and(|it| it.has_error() && !it.children().any(is_long_and_broken));
                call.positional.extend(written.receiver().map(|it| Term::Node(it.to_any())));
                arguments.into_iter().flat_map(AstNode::children).for_each(|it| call.add_written(it));
                call.positional.extend(written.trailing().map(Term::Node));
                // Such a callee is itself a call, which a trailing function joins.
                let is_joined =
                    |it: &AnyNode<'a>| matches!(it, AnyNode::IndexExpression(_) | AnyNode::DotExpression(_));
                written.function().map(AstNode::to_any).filter(|it| arguments.is_some() || !is_joined(it))
            }
            AnyNode::DotExpression(written) => {
                call.positional.extend(written.receiver().map(|it| Term::Node(it.to_any())));
                written.member()
            }
            AnyNode::HandleExpression(_) | AnyNode::IndexExpression(_) | AnyNode::UnaryExpression(_) => None,
            _ => Some(node),
        };
        call.positional.extend(last);
        let Some(callee) = callee else {
            self.unknown(node, expected);
            return last.into_iter().for_each(|it| _ = self.check_in_doubt(it));
        };
        call.callee = callee.bytes();
        self.call_of(callee, &call, expected);
    }

    pub(super) fn call_of(&mut self, callee: AnyNode<'a>, call: &CallSite<'_, 'a>, expected: &Expected) {
        let all = match callee {
            _ if callee.kind().is_name() || matches!(callee, AnyNode::Operator(_)) => self.overloads_of(callee),
            AnyNode::HandlerExpression(_) if call.positional.len() == 1 && call.named.is_empty() => {
                return self.applied_handler(callee, Some(call.positional[0]), expected);
            }
            _ => Overloads::of_value(self.infer(Term::Node(callee))),
        };
        self.call(&all, call, expected);
    }

    pub(super) fn call(&mut self, all: &Overloads, site: &CallSite<'_, 'a>, expected: &Expected) {
        if self.asks_situation_in(&site.callee) {
            return self.describe_call(all, site, expected);
        }
        let (mut left, mut known, mistakes) = (all.candidates.to_vec(), Vec::new(), self.outcome.mistakes.len());
        let mut trials = Vec::new();
        while left.len() > 1 || (!all.is_complete && known.is_empty() && !site.positional.is_empty()) {
            let next = site.arguments().nth(known.len());
            // Nothing that is expected of a local or a literal changes its type, so it can be looked at first.
            if let Some(term) = next.filter(|&it| self.is_self_evident(it)) {
                known.push(self.infer(term));
            } else {
                let mut call =
                    KnownCall { site, arguments: &known, result: Some(&expected.wanted), with_implicits: false };
                trials = self.narrow(&mut left, &mut call, next.is_none());
                let Some(term) = next.filter(|_| left.len() > 1 || !all.is_complete) else { break };
                let is_undecided = all.is_complete && known.len() < site.positional.len() && are_rivals(&left, &trials);
                known.push(self.check_in_doubt_unless(is_undecided, term));
            }
            let call = KnownCall { site, arguments: &known, result: None, with_implicits: false };
            self.sift(&mut left, |it, candidate| it.try_call(candidate, call));
        }
        let mut fitting = Vec::new();
        if left.len() > 1 && all.is_complete {
            fitting.clone_from(&left);
            self.choose(&mut left, &mut trials, site, &known);
        }
        match &mut left[..] {
            [only] if all.is_complete || self.is_made_for(only, known.first()) => {
                self.complete(only);
                self.apply(only, site, &known, expected);
            }
            _ => {
                let rest: Vec<_> = site.arguments().skip(known.len()).map(|it| self.check_in_doubt(it)).collect();
                known.extend(rest);
                let is_fresh = self.outcome.mistakes.len() == mistakes;
                if left.is_empty() && all.is_complete && is_fresh && !site.is_broken {
                    self.no_overload(all, site, &known);
                }
                known.iter().for_each(|it| self.unifier.doubt(it));
                let agrees = |it: &Trial| it.result.is_settled() && it.result.is_same(&trials[0].result);
                let is_known = all.is_complete && left.len() > 1 && !trials.is_empty() && trials.iter().all(agrees);
                let result = if is_known && self.outcome.mistakes.len() == mistakes {
                    &trials[0].result
                } else {
                    &Type::Unknown
                };
                self.note(&site.callee, &Type::Unknown);
                self.expect(site.bytes.clone(), result, expected);
            }
        }
        // If none has its implicit arguments, one was taken only to tell of that.
        let lacks_implicit =
            |it: &TypeMistake| it.bytes == site.callee && matches!(it.fault, TypeFault::NoImplicitArgument { .. });
        if !self.outcome.mistakes[mistakes..].iter().any(lacks_implicit) {
            self.record_choice(site.callee.start, all, &fitting, &left);
        }
    }

    fn is_self_evident(&self, term: Term<'_, 'a>) -> bool {
        let Term::Node(node) = term else { return false };
        let is_local = || self.mention_of(node).is_some_and(|it| it.local().is_some());
        if node.kind().is_name() { is_local() } else { node.kind().is_literal() && type_of_literal(node).is_some() }
    }

    /// Drops the candidates that the arguments rule out. Those that the expected result or an implicit parameter rules
    /// out are dropped only if some remain, since the mistake is told better of one that takes the arguments.
    fn narrow(&mut self, left: &mut Vec<Candidate>, call: &mut KnownCall<'_, '_, 'a>, is_last: bool) -> Vec<Trial> {
        let mut trials = self.prefer(left, *call).unwrap_or_else(|| {
            call.result = None;
            self.sift(left, |it, candidate| it.try_call(candidate, *call))
        });
        // One that surely fits by itself beats any chain in 3.1.3, and current Koka takes no other in its place.
        let mut plain = left.iter().zip(&trials).filter(|(it, _)| !it.has_implicits());
        let is_won = matches!((plain.next(), plain.next()), (Some((it, trial)), None) if trial.fit == Fit::Certain && !it.is_default());
        if left.iter().any(Candidate::has_implicits) && left.len() > 1 {
            if is_last && is_won && left.iter().all(|it| it.local().is_none()) {
                for (_, trial) in left.iter().zip(&mut trials).filter(|(it, _)| it.has_implicits()) {
                    (trial.fit, trial.cost) = (Fit::Maybe, trial.cost + 1);
                }
            } else {
                call.with_implicits = true;
                trials = self.prefer(left, *call).unwrap_or_else(|| {
                    left.truncate(usize::from(is_last));
                    Vec::new()
                });
            }
        }
        trials
    }

    /// Keeps those that fit, if any does.
    fn prefer(&mut self, left: &mut Vec<Candidate>, call: KnownCall<'_, '_, 'a>) -> Option<Vec<Trial>> {
        let mut fitting = left.clone();
        let trials = self.sift(&mut fitting, |it, candidate| it.try_call(candidate, call));
        (!fitting.is_empty()).then(|| {
            *left = fitting;
            trials
        })
    }

    fn choose(&mut self, left: &mut Vec<Candidate>, trials: &mut Vec<Trial>, site: &CallSite<'_, 'a>, known: &[Type]) {
        let verdict = self.decide(left, trials);
        let kept = match &verdict {
            Verdict::Chosen(index) => std::slice::from_ref(index),
            Verdict::Ambiguous(indices) | Verdict::Open(indices) => indices,
        };
        *left = kept.iter().map(|&index| left[index].clone()).collect();
        *trials = kept.iter().map(|&index| trials[index].clone()).collect();
        let is_all_known = site.named.is_empty() && known.iter().all(|it| self.unifier.solved(it).is_settled());
        if matches!(verdict, Verdict::Ambiguous(_)) && is_all_known && self.is_surely_ambiguous(left) {
            let rivals = left.iter().filter_map(Candidate::global).cloned().collect();
            self.report(site.callee.clone(), TypeFault::Ambiguous { rivals }, None);
        }
    }

    /// Whether a function is written for the type of the first argument, so that no unknown one would be preferred.
    fn is_made_for(&mut self, candidate: &Candidate, first: Option<&Type>) -> bool {
        let parameter = candidate.scheme.body.as_function().and_then(|it| it.parameters.first()).and_then(Type::name);
        let head = first.map(|it| self.unifier.head_of(it));
        let is_own = parameter.is_some_and(|it| !it.is_core)
            && candidate.global().is_some_and(|it| it.declared().container().is_some());
        is_own && !self.scope.file.sight.has_guess && head.is_some_and(|head| head.name() == parameter)
    }
}

/// A syntax error in the body of a function that is passed leaves the list of arguments whole.
fn is_long_and_broken(argument: AnyNode<'_>) -> bool {
    matches!(argument, AnyNode::LambdaExpression(_)) && argument.has_error()
}

/// Whether the compiler surely has two different candidates left too, and so expects nothing of the next argument.
fn are_rivals(left: &[Candidate], trials: &[Trial]) -> bool {
    let mut certain = left.iter().zip(trials).filter(|(_, it)| it.fit == Fit::Certain && !it.is_result_in_doubt);
    let required = |it: &Candidate| it.scheme.body.as_function().map(|it| it.parameters[..it.required()].to_vec());
    let Some(first) = certain.next().and_then(|(it, _)| required(it)) else { return false };
    certain.filter_map(|(it, _)| required(it)).any(|other| first.iter().zip(&other).any(|(a, b)| !a.is_same(b)))
}
