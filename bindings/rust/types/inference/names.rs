//! What a name can mean, and the type of one that is not called.

use std::sync::Arc;

use super::overloads::{Fit, Verdict};
use super::scope::{Candidate, CandidateSource, Overloads};
use super::term::Term;
use super::{Expected, Inference, NameChoice};
use crate::tree::ast::{AnyNode, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{LocalId, Meaning, Mention, Namespace};
use crate::types::model::{Scheme, Type};

impl<'a> Inference<'_, 'a> {
    pub(super) fn mention_of(&self, name: AnyNode<'a>) -> Option<&'a Mention<'a>> {
        let (scopes, start) = (self.scope.file.scopes, name.bytes().start);
        scopes.mention_at(start).map(|id| &scopes.mentions[id]).filter(|it| it.bytes.start == start)
    }

    pub(super) fn overloads_of(&self, name: AnyNode<'a>) -> Overloads {
        let (file, Some(mention)) = (self.scope.file, self.mention_of(name)) else {
            return Overloads::of_value(Type::Unknown);
        };
        let is_unpacking = self.is_unpacking(mention.bytes.start);
        let reference = is_unpacking.then(|| file.reference(mention)).flatten();
        if let Some(field) = reference.and_then(|it| file.sight.unpacked_field(it)) {
            let scheme = self.scope.signatures.of(&field);
            return Overloads::of_value(scheme.body.with_generics(&vec![Type::Unknown; scheme.variables.len()]));
        }
        match mention.meaning {
            Meaning::Uses(local) => Overloads::only(CandidateSource::Local(local), self.scheme_of_local(local)),
            Meaning::MayUse(_) => self.overloads_at(mention.name, mention.bytes.start),
            Meaning::Global => self.scope.overloads(mention.name, mention.namespace),
            _ => Overloads::of_value(Type::Unknown),
        }
    }

    pub(super) fn is_unpacking(&self, offset: usize) -> bool {
        self.module().summary().unpackings_around(offset).next().is_some()
    }

    fn scheme_of_local(&self, local: LocalId) -> Arc<Scheme> {
        self.locals.get(&local).cloned().unwrap_or_else(|| Arc::new(Scheme::of(Type::Unknown)))
    }

    /// The values that a name would mean at an offset, with the locals first.
    pub(super) fn overloads_at(&self, name: QualifiedName<'_>, offset: usize) -> Overloads {
        let globals = self.scope.overloads(name, Namespace::Value);
        if !self.local_stems.contains(name.stem) {
            return globals;
        }
        let visible = self.scope.file.scopes.visible_at(offset);
        if let Some(&(_, exact)) = visible.iter().find(|(local, _)| *local == name) {
            return Overloads::only(CandidateSource::Local(exact), self.scheme_of_local(exact));
        }
        let locals = visible.iter().filter(|(local, _)| name.is_short_for(*local));
        let locals =
            locals.map(|&(_, id)| Candidate { source: CandidateSource::Local(id), scheme: self.scheme_of_local(id) });
        Overloads { candidates: locals.chain(globals.candidates.iter().cloned()).collect(), ..globals }
    }

    /// Infers what its signature leaves out. That can take long, so it is put off until the written part fits.
    pub(super) fn complete(&self, candidate: &mut Candidate) {
        if let Some(global) = candidate.global().filter(|_| candidate.scheme.has_gaps()) {
            candidate.scheme = match &self.itself {
                Some((itself, scheme)) if itself == global => Arc::clone(scheme),
                _ => (self.infer_signature)(global),
            };
        }
    }

    /// Takes the candidates that fit, and those that are left of them in the end.
    pub(super) fn record_choice(&mut self, start: usize, all: &Overloads, fitting: &[Candidate], left: &[Candidate]) {
        if !left.is_empty() && left.len() < all.candidates.len() && !self.unifier.has_given_up() {
            let globals: Box<[_]> = left.iter().filter_map(Candidate::global).cloned().collect();
            let outranked =
                fitting.iter().filter_map(Candidate::global).filter(|it| !globals.contains(it)).cloned().collect();
            let locals = left.iter().filter_map(Candidate::local).collect();
            self.outcome.choices.push((start, NameChoice { globals, locals, outranked }));
        }
    }

    pub(super) fn name(&mut self, node: AnyNode<'a>, expected: &Expected) {
        let all = self.overloads_of(node);
        let mut left = all.candidates.to_vec();
        if left.len() > 1 {
            let trials =
                self.sift(&mut left, |it, candidate| it.try_value(candidate, &expected.wanted, node.bytes().start, 0));
            let is_argument_known = trials.iter().all(|it| it.fit == Fit::Certain);
            let fitting = left.clone();
            if all.is_complete && left.len() > 1 && is_argument_known {
                if let Verdict::Chosen(index) = self.decide(&left, &trials) {
                    left = vec![left.swap_remove(index)];
                }
            }
            self.record_choice(node.bytes().start, &all, &fitting, &left);
        }
        let found = match &mut left[..] {
            [only] if all.is_complete => {
                self.complete(only);
                let found = self.unifier.instantiate(&only.scheme);
                self.as_value(found)
            }
            _ => Type::Unknown,
        };
        if !self.expect(node.bytes(), &found, expected) {
            self.forget(Term::Node(node));
        }
    }

    /// The compiler supplies the implicit arguments of a function that is passed on, and may call it with just those.
    fn as_value(&mut self, found: Type) -> Type {
        let head = self.unifier.head_of(&found);
        let Some(function) = head.as_function() else { return found };
        self.doubt_implicits(function);
        if function.required() == 0 && function.has_implicits() { Type::Unknown } else { found }
    }

    /// A local that has once had the wrong type would have it at each use.
    pub(super) fn forget(&mut self, term: Term<'_, 'a>) {
        if let Term::Node(node) = term
            && node.kind().is_name()
            && let Some(local) = self.mention_of(node).and_then(Mention::local)
        {
            self.locals.remove(&local);
        }
    }
}
