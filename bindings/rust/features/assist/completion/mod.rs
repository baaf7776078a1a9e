//! What can be written at the cursor.

mod habits;
mod keywords;
mod offers;
mod place;
mod unimported;

use std::ops::Range;

use super::catalog::CatalogSlot;
use super::description::{Describer, Description};
use super::draft::{Typing, with_filler};
use super::recent::AskedFile;
use crate::text::edit::Edit;
use crate::tree::document::Document;
use crate::types::FileTypes;
use offers::{OfferSource, Offering};
use place::WordSlot;

/// Nobody reads further, and one more letter brings the others.
const MOST_OFFERS: usize = 200;

/// The offers for one place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completions {
    /// What an offer replaces: the part of the word before the cursor, after its qualifier.
    pub bytes: Range<usize>,
    /// From the likeliest. The overloads of a name share one.
    pub items: Vec<Completion>,
    /// Whether a longer word, or a later survey, may get further offers.
    pub is_incomplete: bool,
}

/// One offer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// What is matched against the typed letters.
    pub name: String,
    /// What is written. It is the name, and ` = ` after that of an argument.
    pub text: String,
    /// What it is.
    pub kind: CompletionKind,
    /// That of the overload which fits best. A keyword has none.
    pub description: Option<Description>,
    /// The module that must be imported for it, and the edit that does so.
    pub import: Option<(String, Edit)>,
}

/// What an offer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CompletionKind {
    /// A parameter or another local that is no function.
    Local,
    /// A function.
    Function,
    /// A `val` at the top level.
    Value,
    /// An operation of an effect.
    Operation,
    /// A constructor.
    Constructor,
    /// The function that reads a field.
    Field,
    /// The name of an argument.
    Argument,
    /// A type, an alias or a type variable.
    Type,
    /// An effect.
    Effect,
    /// A module.
    Module,
    /// A keyword.
    Keyword,
}

pub(super) fn find(
    describer: &Describer,
    catalog: &CatalogSlot,
    asked: AskedFile<'_>,
    document: &Document,
    offset: usize,
) -> Option<Completions> {
    let filled = with_filler(document, offset)?;
    let typing = Typing::new(&filled, offset);
    let index = typing.word_index()?;
    let draft = typing.draft(index, typing.typed(index))?;
    asked.resolve(&draft.document, |file| {
        let (slot, types) = (place::slot_of(file, &typing.tokens, index, draft.word.start), FileTypes::new(file));
        let offering = Offering::new(file, &types, &typing, index, slot);
        let mut offers = offering.in_sight();
        let (mut is_incomplete, typed) = (offers.len() > MOST_OFFERS, offering.typed);
        offers.truncate(MOST_OFFERS);
        let wants_imports = slot.takes_declarations() && typed.is_plain();
        let (mut bytes, mut later) = (offset - typed.stem.len()..offset, Vec::new());
        if slot == WordSlot::Module {
            let catalog = catalog.latest(asked.program);
            bytes.start = draft.word.start;
            later = unimported::modules(&catalog, file, typing.typed(index));
            is_incomplete = true;
        } else if wants_imports {
            // They are found by all the typed letters, and not by the first alone.
            is_incomplete = true;
            if !typed.stem.is_empty() {
                later = unimported::names(&catalog.latest(asked.program), &offering, &offers);
                offers.retain(|it| !it.is_unfit() || later.iter().all(|fitting| fitting.name != it.name));
            }
        }
        let describe = |source: &OfferSource| match source {
            OfferSource::Global(global) => Some(describer.describe(file, &types, global)),
            OfferSource::Described(signature) => {
                Some(Description { signature: signature.clone(), ..Description::default() })
            }
            OfferSource::Word => None,
        };
        let mut imports = unimported::ImportEdits::new(document, &draft, file);
        let items = offers.into_iter().chain(later).map(|offer| Completion {
            text: [offer.name.as_str(), if offer.kind == CompletionKind::Argument { " = " } else { "" }].concat(),
            description: describe(&offer.source),
            import: offer.import.and_then(|module| imports.edit_for(&module).map(|edit| (module, edit))),
            name: offer.name,
            kind: offer.kind,
        });
        Some(Completions { bytes, items: items.collect(), is_incomplete })
    })
}
