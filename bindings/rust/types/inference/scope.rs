//! What all declarations of one file share: the overloads and the fixities in sight.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::{Fixity, Presence};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{LocalId, Namespace};
use crate::types::model::{Scheme, Type};
use crate::types::signatures::Signatures;

pub(in crate::types) struct FileScope<'a> {
    pub file: &'a ResolvedFile<'a>,
    pub signatures: Signatures<'a>,
    /// Whether to do without what is true, but what the compiler may not know yet on reaching a name.
    pub is_cautious: bool,
    overloads: RefCell<HashMap<(String, bool), Overloads>>,
    /// It has `None` for an operator about which two imports disagree.
    fixities: OnceCell<HashMap<&'a str, Option<Fixity>>>,
    implicit_stems: OnceCell<HashSet<&'a str>>,
}

/// All that a name can mean.
#[derive(Clone)]
pub(super) struct Overloads {
    pub candidates: Rc<[Candidate]>,
    /// Whether no missing module or broken declaration can have another.
    pub is_complete: bool,
}

#[derive(Clone)]
pub(super) struct Candidate {
    pub source: CandidateSource,
    pub scheme: Arc<Scheme>,
}

#[derive(Clone)]
pub(super) enum CandidateSource {
    Global(Global),
    Local(LocalId),
    /// An expression that is called.
    Value,
}

impl Candidate {
    pub fn global(&self) -> Option<&Global> {
        if let CandidateSource::Global(global) = &self.source { Some(global) } else { None }
    }

    pub fn local(&self) -> Option<LocalId> {
        if let CandidateSource::Local(local) = self.source { Some(local) } else { None }
    }

    pub fn has_implicits(&self) -> bool {
        self.scheme.body.as_function().is_some_and(|function| function.has_implicits())
    }

    /// Current Koka takes such a one only if no other fits.
    pub fn is_default(&self) -> bool {
        self.global().is_some_and(|global| global.name().qualifier.starts_with("default/"))
    }

    /// Whether the compiler surely has it.
    pub fn is_certain(&self) -> bool {
        self.global().is_none_or(|global| global.declared().presence == Presence::Certain)
    }
}

impl Overloads {
    pub fn only(source: CandidateSource, scheme: Arc<Scheme>) -> Self {
        Self { candidates: [Candidate { source, scheme }].into(), is_complete: true }
    }

    pub fn of_value(value: Type) -> Self {
        Self::only(CandidateSource::Value, Arc::new(Scheme::of(value)))
    }
}

impl<'a> FileScope<'a> {
    pub fn new(file: &'a ResolvedFile<'a>) -> Self {
        let signatures = Signatures::new(file.sight.program);
        Self {
            file,
            signatures,
            is_cautious: false,
            overloads: RefCell::default(),
            fixities: OnceCell::new(),
            implicit_stems: OnceCell::new(),
        }
    }

    pub(super) fn sees_everything(&self) -> bool {
        self.file.sight.gaps.is_empty() && !self.file.sight.has_guess
    }

    /// Whether a call may pass a local of this name without writing it.
    pub(super) fn may_pass_implicitly(&self, stem: &str) -> bool {
        let summaries = self.file.sight.modules.iter().map(|seen| seen.module.summary());
        let all = || summaries.flat_map(|it| it.implicit_names.iter().map(|&(stem, _)| it.get(stem))).collect();
        !self.sees_everything() || self.implicit_stems.get_or_init(all).contains(stem)
    }

    /// The declarations at the top level that a name can mean, with their written types.
    pub(super) fn overloads(&self, name: QualifiedName<'_>, namespace: Namespace) -> Overloads {
        let key = ([name.qualifier, name.stem].concat(), namespace == Namespace::Constructor);
        self.overloads.borrow_mut().entry(key).or_insert_with(|| self.look_up(name, namespace)).clone()
    }

    fn look_up(&self, name: QualifiedName<'_>, namespace: Namespace) -> Overloads {
        let sight = &self.file.sight;
        let mut globals = sight.look_up(name, namespace);
        globals.retain(|it| self.signatures.may_exist(it));
        // Which alternative of a conditional import counts depends on the target.
        let is_chosen = |global: &Global| !sight.is_alternative(&global.module);
        let is_complete = self.sees_everything()
            && globals.iter().all(is_chosen)
            && !sight.modules.iter().any(|seen| seen.module.summary().may_hide(name.stem));
        let candidate =
            |global| Candidate { scheme: self.signatures.of(&global), source: CandidateSource::Global(global) };
        let mut candidates: Vec<_> = globals.into_iter().map(candidate).collect();
        candidates.sort_by_key(Candidate::has_implicits);
        Overloads { candidates: candidates.into(), is_complete }
    }

    /// `None` if a module that is not at hand may have another.
    pub(super) fn fixity(&self, operator: &str) -> Option<Fixity> {
        const DEFAULT: Fixity = Fixity { precedence: 50, is_right_associative: false };
        let declared = self.fixities.get_or_init(|| self.fixities_in_sight()).get(operator).copied();
        declared.unwrap_or(self.sees_everything().then_some(DEFAULT))
    }

    fn fixities_in_sight(&self) -> HashMap<&'a str, Option<Fixity>> {
        let mut fixities = HashMap::default();
        for (index, seen) in self.file.sight.modules.iter().enumerate().rev() {
            let summary = seen.module.summary();
            for declared in summary.fixities.iter().filter(|it| index == 0 || it.is_exported) {
                let known = fixities.entry(summary.get(declared.stem)).or_insert(Some(declared.fixity));
                *known = (index == 0 || *known == Some(declared.fixity)).then_some(declared.fixity);
            }
        }
        fixities
    }
}
