//! Infers the types in one declaration at the top level, in the compiler's order.
//!
//! Each expression is checked against an expected type. Where nothing is expected, that is a new variable. Whatever
//! is not followed here must [doubt](Unifier::doubt) the types that it touches.

mod arguments;
mod calls;
mod coverage;
mod expressions;
mod functions;
mod handlers;
mod implicits;
mod names;
mod operators;
mod overloads;
mod patterns;
mod remedies;
mod scope;
mod situation;
mod statements;
mod term;

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;

use super::mistakes::{Demand, TypeFault, TypeMistake};
use super::model::{Scheme, Type};
use super::situation::TypingSituation;
use super::unifier::Unifier;
use crate::program::Module;
use crate::program::sight::Global;
use crate::program::summary::written_types::FunctionHead;
use crate::tree::ast::{AnyNode, AstNode};
use crate::tree::scopes::LocalId;
pub(super) use scope::FileScope;

/// A declaration gets this many steps, and as many again for each twenty of its nodes. Real code takes a twentieth.
const STEPS: usize = 20_000;
const MOST_NESTED_EXPRESSIONS: usize = 2_000;

/// Gives the type of a declaration whose signature has gaps.
pub(super) type InferSignature<'c> = &'c dyn Fn(&Global) -> Arc<Scheme>;

/// What types leave of the things that a name can mean.
#[derive(Clone, Debug, Default)]
pub(crate) struct NameChoice {
    pub globals: Box<[Global]>,
    pub locals: Box<[LocalId]>,
    /// Those that fit too, and that only the preference of some version of Koka leaves out.
    pub outranked: Box<[Global]>,
}

/// What is asked about one offset, besides the inference of its declaration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Question {
    TypeAt(usize),
    SituationAt(usize),
}

#[derive(Default)]
pub(super) struct Inferred {
    /// That of the declaration, if it is a function or a value.
    pub scheme: Option<Scheme>,
    /// By the start of the name.
    pub choices: Vec<(usize, NameChoice)>,
    pub mistakes: Vec<TypeMistake>,
    /// The innermost name or expression at the offset that was asked for.
    pub noted: Option<(Range<usize>, Scheme)>,
    pub situation: Option<Box<TypingSituation>>,
}

struct Inference<'c, 'a> {
    scope: &'c FileScope<'a>,
    infer_signature: InferSignature<'c>,
    unifier: Unifier,
    locals: HashMap<LocalId, Arc<Scheme>>,
    /// The stems of those.
    local_stems: foldhash::HashSet<&'a str>,
    /// The declaration, and the type that it has in its own body.
    itself: Option<(Global, Arc<Scheme>)>,
    /// The functions around the current place.
    functions: Vec<OpenFunction<'a>>,
    depth: usize,
    /// Within a `ctx`, a `_` is no parameter.
    is_in_context: bool,
    question: Option<Question>,
    /// The type that was found in the latest mismatch.
    last_misfit: Type,
    outcome: Inferred,
}

struct OpenFunction<'a> {
    head: FunctionHead<'a>,
    result: Expected,
}

#[derive(Clone)]
struct Expected {
    wanted: Type,
    demand: Demand,
    place: Option<(Module, Range<usize>)>,
}

impl Expected {
    fn just(wanted: Type) -> Self {
        Self { wanted, demand: Demand::Context, place: None }
    }
}

/// Infers an item at the top level.
pub(super) fn infer<'a>(
    scope: &FileScope<'a>,
    infer_signature: InferSignature<'_>,
    item: AnyNode<'a>,
    question: Option<Question>,
) -> Inferred {
    let mut inference = Inference {
        scope,
        infer_signature,
        unifier: Unifier::new(STEPS + item.node().descendant_count().saturating_mul(STEPS / 20)),
        locals: HashMap::default(),
        local_stems: foldhash::HashSet::default(),
        itself: None,
        functions: Vec::new(),
        depth: 0,
        is_in_context: false,
        question,
        last_misfit: Type::Unknown,
        outcome: Inferred::default(),
    };
    inference.unifier.doubts_everything = item.has_error();
    let scheme = inference.top_level_item(item);
    inference.finish_situation();
    let Inference { mut unifier, outcome, .. } = inference;
    let noted = outcome.noted.map(|(bytes, it)| (bytes, Scheme { body: unifier.solved(&it.body), ..it }));
    let is_sound =
        !item.has_error() && outcome.mistakes.iter().all(|it| matches!(it.fault, TypeFault::MissingRules { .. }));
    Inferred { scheme: scheme.filter(|_| is_sound), noted, ..outcome }
}

impl<'a> Inference<'_, 'a> {
    fn module(&self) -> &Module {
        self.scope.file.module()
    }

    fn expected(&self, wanted: Type, demand: Demand, place: Range<usize>) -> Expected {
        Expected { wanted, demand, place: (!place.is_empty()).then(|| (self.module().clone(), place)) }
    }

    /// Requires that what stands at a place has the expected type, and returns whether it may.
    fn expect(&mut self, bytes: Range<usize>, found: &Type, expected: &Expected) -> bool {
        self.note(&bytes, found);
        self.note_expectation(&bytes, expected);
        if self.unifier.unify(found, &expected.wanted) {
            return true;
        }
        self.last_misfit = self.unifier.solved(found);
        let (found_text, expected_text) = (self.last_misfit.written(), self.unifier.solved(&expected.wanted).written());
        let fault = TypeFault::Mismatch { found: found_text, expected: expected_text, demand: expected.demand.clone() };
        self.report(bytes, fault, expected.place.clone());
        self.unifier.doubt(found);
        self.unifier.doubt(&expected.wanted);
        false
    }

    fn report(&mut self, bytes: Range<usize>, fault: TypeFault, related: Option<(Module, Range<usize>)>) {
        if !self.unifier.has_given_up() {
            self.outcome.mistakes.push(TypeMistake { bytes, fault, related, remedy: None });
        }
    }

    fn note(&mut self, bytes: &Range<usize>, found: &Type) {
        if self.question.is_some() {
            self.note_scheme(bytes, &Scheme::of(found.clone()));
        }
    }

    fn note_scheme(&mut self, bytes: &Range<usize>, found: &Scheme) {
        let is_inner = self.outcome.noted.as_ref().is_none_or(|(noted, _)| bytes.len() < noted.len());
        if is_inner && matches!(self.question, Some(Question::TypeAt(offset)) if bytes.contains(&offset)) {
            self.outcome.noted = Some((bytes.clone(), found.clone()));
        }
    }

    /// Goes one level deeper, unless the code nests beyond reason.
    fn nested(&mut self, expected: &Expected, check: impl FnOnce(&mut Self)) {
        if self.depth > MOST_NESTED_EXPRESSIONS || !self.unifier.take_step() {
            self.unifier.doubts_everything = true;
            return self.unifier.doubt(&expected.wanted);
        }
        self.depth += 1;
        with_room_on_stack(|| check(self));
        self.depth -= 1;
    }
}

/// The library runs on other people's threads, whose stacks may be small.
pub(super) fn with_room_on_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(512 << 10, 4 << 20, work)
}
