//! Renames a local whose name is a reserved word.
//!
//! The parser takes some uses of such a word for the keyword. So the names are resolved in a copy of the
//! text in which a free name of the same length stands for the word.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::whole_file::item_around;
use crate::features::layout::TokenStream;
use crate::text::edit::Replacement;
use crate::tree::document::Document;
use crate::tree::scopes::{DefinitionKind, Meaning, Owner, Scopes};

/// With more uses than this, only the binder's finding has the fix. Otherwise the output would be quadratic.
const MOST_REPEATED_EDITS: usize = 100;

/// The edits for each local of this name within some bytes, by the start of each place where it stands.
pub(super) fn renamings(
    document: &Document,
    tokens: &TokenStream<'_>,
    word: &str,
    within: Range<usize>,
) -> Option<HashMap<usize, Vec<Replacement>>> {
    let lexemes = &tokens.lexemes[tokens.index_at(within.start)..tokens.index_at(within.end)];
    let names: HashSet<_> = lexemes.iter().map(|lexeme| lexeme.text).collect();
    let is_free = |name: &String| !names.contains(name.as_str());
    let new_name = (1..).map(|primes| format!("{word}{}", "'".repeat(primes))).find(is_free)?;
    let stand_in = ('a'..='z').map(|letter| letter.to_string().repeat(word.len())).find(is_free)?;

    let mut copy = document.code()[within.clone()].to_owned();
    for lexeme in lexemes.iter().filter(|lexeme| lexeme.is(word)) {
        copy.replace_range(lexeme.start - within.start..lexeme.bytes().end - within.start, &stand_in);
    }
    let copy = Document::parse_with(copy, document.layout()).ok()?;
    let scopes = Scopes::new(&copy);

    let mut places = HashMap::<usize, Vec<usize>>::new();
    let mut parameters = HashMap::new();
    let mentions = || scopes.mentions.iter().filter(|mention| mention.stem == stand_in && mention.qualifier.is_empty());
    for (local, mention) in mentions().filter_map(|mention| Some((mention.local()?, mention))) {
        places.entry(local).or_default().push(mention.bytes.start);
        if let Some(Owner::Named(function)) = scopes.locals[local].owner {
            parameters.insert(scopes.mentions[function].stem, local);
        }
    }
    for mention in mentions() {
        if let Meaning::Argument(Some(called)) = mention.meaning
            && let Some(local) = parameters.get(scopes.mentions[called].stem)
        {
            places.entry(*local).or_default().push(mention.bytes.start);
        }
    }

    let mut renamings = HashMap::new();
    for (local, mut starts) in places {
        let binder = scopes.mentions[scopes.locals[local].binder].bytes.start;
        if scopes.locals[local].kind == DefinitionKind::Field || item_around(&copy, binder).has_error() {
            continue;
        }
        starts.sort();
        let edit = |start: &usize| Replacement::new(within.start + start..within.start + start + word.len(), &new_name);
        let edits: Vec<_> = starts.iter().map(edit).collect();
        let offered = starts.iter().filter(|&&start| start == binder || starts.len() <= MOST_REPEATED_EDITS);
        renamings.extend(offered.map(|start| (within.start + start, edits.clone())));
    }
    Some(renamings)
}
