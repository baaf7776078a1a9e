//! Collects the names in sight that fit a place, and ranks them.

use foldhash::{HashMap, HashSet};

use super::habits::{self, WordUse};
use super::place::WordSlot;
use super::{CompletionKind, keywords};
use crate::features::assist::description::with_type;
use crate::features::assist::draft::Typing;
use crate::features::assist::signature::call_around;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::written_types::{TypeForm, WrittenType};
use crate::program::summary::{Declared, Derivation, ReferenceRole, TypeSort};
use crate::tree::ast::{self, AstNode};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DeclarationKind, DefinitionKind, Namespace};
use crate::types::FileTypes;
use crate::types::situation::{Affinities, Affinity, TypingSituation};

/// These are in sight everywhere, but are mostly for the code that the compiler generates.
const INTERNAL_MODULES: [&str; 3] = ["std/core/hnd", "std/core/lazy", "std/core/unsafe"];

pub(super) struct Offer {
    pub name: String,
    pub kind: CompletionKind,
    pub source: OfferSource,
    pub import: Option<String>,
    /// Any offer of a higher tier comes first, and the score decides within one.
    rank: (Tier, f32),
}

pub(super) enum OfferSource {
    Global(Global),
    /// It has the signature.
    Described(String),
    Word,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Tier {
    /// Its type rules it out, but the user may be about to change that.
    Unfit,
    Usual,
    /// A field of the receiver, a constructor of the matched value, or an operation that the handler lacks.
    Demanded,
}

pub(super) struct Offering<'o, 'a> {
    pub file: &'a ResolvedFile<'a>,
    pub typed: QualifiedName<'o>,
    types: &'o FileTypes<'a>,
    typing: &'o Typing<'o>,
    /// That of the word among the lexemes.
    index: usize,
    slot: WordSlot,
    situation: TypingSituation,
    /// For the name of a clause, the operations that its handler has already.
    handled: Vec<Global>,
}

impl Offer {
    pub fn new(name: &str, kind: CompletionKind, source: OfferSource) -> Self {
        Self { name: name.into(), kind, source, import: None, rank: (Tier::Usual, 0.0) }
    }

    pub fn is_unfit(&self) -> bool {
        self.rank.0 == Tier::Unfit
    }
}

impl<'o, 'a> Offering<'o, 'a> {
    pub fn new(
        file: &'a ResolvedFile<'a>,
        types: &'o FileTypes<'a>,
        typing: &'o Typing<'o>,
        index: usize,
        slot: WordSlot,
    ) -> Self {
        let (typed, start) = (typing.typed(index), typing.tokens.lexemes[index].start);
        let (qualifier, stem) = typed.split_at(typed.rfind(['/', '?']).map_or(0, |last| last + 1));
        let typed = QualifiedName { qualifier, stem };
        let has_type = slot.takes_values() || slot == WordSlot::Pattern;
        let situation = if has_type { types.situation_at(start) } else { TypingSituation::default() };
        let handled = if slot == WordSlot::ClauseName { handled_operations(file, start) } else { Vec::new() };
        Self { file, typed, types, typing, index, slot, situation, handled }
    }

    fn start(&self) -> usize {
        self.typing.tokens.lexemes[self.index].start
    }

    /// An editor matches the other letters itself, and may find them in any part of a name.
    fn matches(&self, stem: &str) -> bool {
        let starts_alike =
            |part: &str, first: &u8| part.as_bytes().first().is_some_and(|it| it.eq_ignore_ascii_case(first));
        stem.starts_with(|it: char| it.is_ascii_alphabetic())
            && self.typed.stem.as_bytes().first().is_none_or(|first| stem.split('-').any(|it| starts_alike(it, first)))
    }

    /// From the likeliest.
    pub fn in_sight(&self) -> Vec<Offer> {
        // A word in lower case is a new name there.
        if self.slot == WordSlot::Pattern && self.typed.stem.starts_with(|it: char| !it.is_ascii_uppercase()) {
            return Vec::new();
        }
        let locals = self.locals();
        let hidden: HashSet<_> = locals.iter().map(|it| &it.name).collect();
        let mut offers = self.globals();
        offers.retain(|it| !hidden.contains(&it.name));
        offers.extend(locals);
        if self.typed.is_plain() {
            let before = self.typing.tokens.before(self.index).map_or("", |it| it.text);
            let keywords = keywords::for_slot(self.slot, before).enumerate().filter(|(_, it)| self.matches(it));
            offers.extend(keywords.map(|(place, word)| Offer {
                rank: (Tier::Usual, 1.0 - place as f32 / 20.0),
                ..Offer::new(word, CompletionKind::Keyword, OfferSource::Word)
            }));
        }
        offers.extend(self.argument_names());
        let uses = WordUse::new(&self.typing.tokens, self.index, |stem| self.matches(stem));
        for offer in &mut offers {
            let own = if offer.kind == CompletionKind::Argument { 0.0 } else { uses.in_file(&offer.name) };
            let starts_so = !self.typed.stem.is_empty() && offer.name.starts_with(self.typed.stem);
            offer.rank.1 += 2.0 * own.ln_1p() + if own > 0.0 { 1.5 } else { 0.0 } + if starts_so { 20.0 } else { 0.0 };
        }
        offers.sort_by(|a, b| {
            // What is demanded comes in the order of its declaration.
            let place = |it: &Offer| match &it.source {
                OfferSource::Global(global) if it.rank.0 == Tier::Demanded && self.typed.stem.is_empty() => global.id,
                _ => 0,
            };
            b.rank
                .0
                .cmp(&a.rank.0)
                .then(place(a).cmp(&place(b)))
                .then(b.rank.1.total_cmp(&a.rank.1))
                .then_with(|| a.name.cmp(&b.name))
        });
        offers
    }

    fn locals(&self) -> Vec<Offer> {
        let (scopes, start) = (self.file.scopes, self.start());
        if self.slot.takes_types() && self.typed.is_plain() {
            let item = self.file.document.item_around(start).start_byte();
            let binders = scopes
                .locals
                .iter()
                .filter(|it| it.kind == DefinitionKind::TypeVariable)
                .map(|it| &scopes.mentions[it.binder]);
            let names: HashSet<_> =
                binders.filter(|it| (item..start).contains(&it.bytes.start)).map(|it| it.name.stem).collect();
            return names
                .into_iter()
                .filter(|it| self.matches(it))
                .map(|it| Offer::new(it, CompletionKind::Type, OfferSource::Word))
                .collect();
        }
        let visible = if self.slot.takes_values() { scopes.visible_at(start) } else { Vec::new() };
        let mut seen = HashSet::default();
        let fitting = visible.into_iter().filter(|(name, _)| {
            self.matches(name.stem)
                && QualifiedName { stem: name.stem, ..self.typed }.is_short_for(*name)
                && seen.insert(name.stem)
        });
        let offers = fitting.enumerate().map(|(distance, (name, local))| {
            let kind = if scopes.locals[local].is_function { CompletionKind::Function } else { CompletionKind::Local };
            let signature = with_type(&[name.qualifier, name.stem].concat(), self.situation.type_of_local(local));
            let (tier, score) = self.rank_by_type(self.situation.affinities_of_local(local));
            let nearness = if self.slot == WordSlot::Member { 0.0 } else { 2.0 + 1.0 / (1.0 + distance as f32) };
            Offer { rank: (tier, score + nearness), ..Offer::new(name.stem, kind, OfferSource::Described(signature)) }
        });
        offers.collect()
    }

    fn globals(&self) -> Vec<Offer> {
        let (sight, mut best) = (&self.file.sight, HashMap::<&str, Offer>::default());
        for (place, seen) in sight.modules.iter().enumerate().filter(|_| self.slot.takes_declarations()) {
            let summary = seen.module.summary();
            for (id, declared) in summary.declarations.iter().enumerate().filter(|(_, it)| place == 0 || it.is_exported)
            {
                let name = summary.name(declared.name);
                let is_named =
                    || seen.names().any(|it| QualifiedName { stem: name.stem, ..self.typed }.can_mean(name, it));
                if !self.matches(name.stem) || !(self.typed.is_plain() || is_named()) {
                    continue;
                }
                let Some(mut offer) = self.offer_of(Global { module: seen.module.clone(), id }) else { continue };
                offer.rank.1 += match place {
                    0 => 1.0,
                    _ if !sight.program.is_in_library(&seen.module) => 1.0,
                    _ if seen.own_line.is_some() => 0.5,
                    _ => 0.0,
                };
                if best.get(name.stem).is_none_or(|known| known.rank < offer.rank) {
                    best.insert(name.stem, offer);
                }
            }
        }
        let with_fame = |(stem, mut offer): (&str, Offer)| {
            offer.rank.1 += 0.4 * habits::in_imports(sight, stem).ln_1p();
            offer
        };
        best.into_iter().map(with_fame).collect()
    }

    /// `None` if a declaration of that sort cannot stand here.
    pub fn offer_of(&self, global: Global) -> Option<Offer> {
        let (declared, stem) = (global.declared(), global.name().stem);
        let kind = kind_of(&global, declared)?;
        let is_type = matches!(kind, CompletionKind::Type | CompletionKind::Effect);
        let fits = match self.slot {
            WordSlot::Type => kind == CompletionKind::Type || declared.sort == TypeSort::Handler,
            WordSlot::Effect => kind == CompletionKind::Effect,
            WordSlot::TypeOrEffect => is_type,
            WordSlot::Pattern => kind == CompletionKind::Constructor && !declared.is_lazy,
            WordSlot::ClauseName => kind == CompletionKind::Operation && !self.handled.contains(&global),
            _ => !is_type,
        };
        if !fits || !self.types.may_exist(&global) {
            return None;
        }
        let affinities = if is_type { Affinities::UNKNOWN } else { self.types.affinities(&global, &self.situation) };
        let (mut tier, mut score) = self.rank_by_type(affinities);
        let is_of_same_effect =
            |other: &Global| other.module == global.module && other.declared().container() == declared.container();
        match self.slot {
            WordSlot::Member if kind == CompletionKind::Field && affinities.receiver == Affinity::Exact => {
                let is_own = !self.file.sight.program.is_in_library(&global.module);
                if is_own || self.typed.stem.is_empty() { tier = Tier::Demanded } else { score += 1.0 }
            }
            WordSlot::Pattern if affinities.result == Affinity::Exact => tier = Tier::Demanded,
            WordSlot::Pattern if affinities.result == Affinity::Unfit => tier = Tier::Unfit,
            WordSlot::ClauseName if self.handled.iter().any(is_of_same_effect) => tier = Tier::Demanded,
            _ => {}
        }
        if global.module.declared_name().is_some_and(|it| INTERNAL_MODULES.contains(&it)) && !is_type {
            score -= 2.0;
        }
        // The library marks what is not for everyday use.
        if stem.starts_with("unsafe") || declared.derivation == Derivation::Tester {
            score -= 1.0;
        }
        Some(Offer { rank: (tier, score), ..Offer::new(stem, kind, OfferSource::Global(global.clone())) })
    }

    fn rank_by_type(&self, Affinities { receiver, result }: Affinities) -> (Tier, f32) {
        // A further call after a dot can still give what is expected.
        let score = match result {
            Affinity::Exact => 1.0,
            Affinity::Possible => 0.5,
            Affinity::Unfit => 0.0,
        };
        match receiver {
            Affinity::Exact => (Tier::Usual, score + 3.0),
            Affinity::Possible => (Tier::Usual, score),
            Affinity::Unfit => (Tier::Unfit, score),
        }
    }

    /// The parameters of the call around the word that have no argument yet.
    fn argument_names(&self) -> Vec<Offer> {
        let tokens = &self.typing.tokens;
        let call =
            call_around(tokens, self.index).filter(|it| self.slot == WordSlot::Argument && it.argument == self.index);
        let callees =
            call.map(|it| self.types.situation_at(tokens.lexemes[it.callee].start).callees).unwrap_or_default();
        let (mut seen, mut offers) = (HashSet::default(), Vec::new());
        for callee in &callees {
            for parameter in callee.parameters.iter().filter(|it| !it.is_given) {
                let name = QualifiedName::parse(&parameter.name);
                if name.qualifier == self.typed.qualifier && self.matches(name.stem) && seen.insert(name.stem) {
                    let source = OfferSource::Described(parameter.written.clone());
                    let is_optional = parameter.written.contains(": ?");
                    let rank = if callee.is_copy {
                        (Tier::Demanded, 0.0)
                    } else {
                        (Tier::Usual, if is_optional { 2.5 } else { 0.0 })
                    };
                    offers.push(Offer { rank, ..Offer::new(name.stem, CompletionKind::Argument, source) });
                }
            }
        }
        offers
    }
}

fn kind_of(global: &Global, declared: &Declared) -> Option<CompletionKind> {
    let is_row = || global.module.summary().written_type(declared).is_some_and(is_effect);
    Some(match (declared.namespace, declared.kind) {
        (Namespace::Type, kind) if kind == DeclarationKind::Effect || declared.sort == TypeSort::NoValue => {
            CompletionKind::Effect
        }
        (Namespace::Type, _) => {
            if declared.is_alias && is_row() {
                CompletionKind::Effect
            } else {
                CompletionKind::Type
            }
        }
        (Namespace::Constructor, _) => CompletionKind::Constructor,
        (Namespace::Value, DeclarationKind::Field) => CompletionKind::Field,
        (Namespace::Value, DeclarationKind::Operation) => CompletionKind::Operation,
        (Namespace::Value, DeclarationKind::Value) => CompletionKind::Value,
        (Namespace::Value, _) => CompletionKind::Function,
        _ => return None,
    })
}

fn is_effect(meaning: WrittenType<'_>) -> bool {
    match meaning.form() {
        TypeForm::Forall => meaning.children().last().is_some_and(is_effect),
        form => form == TypeForm::Row,
    }
}

/// Those of the other clauses of the handler that holds an offset.
fn handled_operations(file: &ResolvedFile<'_>, start: usize) -> Vec<Global> {
    let around = file.document.nodes_around(start).filter_map(|node| ast::HandlerBody::cast(node, file.document));
    let clauses = around.last().into_iter().flat_map(AstNode::children::<ast::OperationClause<'_>>);
    let references = clauses.filter_map(|clause| file.reference(file.mention_at(clause.name()?.bytes().start)?));
    references.filter(|it| it.role == ReferenceRole::Clause).flat_map(|it| file.sight.candidates(it)).collect()
}
