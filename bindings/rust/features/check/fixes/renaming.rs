//! The fixes that rename: for a reserved word, a capital or a misplaced dash in a name that is declared or bound.
//!
//! The parser misreads such a name. So the rename is planned and proved in a copy of the text, in which a proper name
//! of the same length stands in for it.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::same_syntax::replace_names;
use crate::features::layout::TokenStream;
use crate::features::layout::lexer::Lexeme;
use crate::program::memory::with_one_document;
use crate::program::rename::{self, Renamed, proof};
use crate::program::summary::Derivation;
use crate::text::edit::Replacement;
use crate::tree::document::Document;
use crate::tree::scopes::{DeclarationKind, Meaning, Namespace, Scopes, Usage};

/// With more uses than this, only the binder's finding has the fix. Otherwise the output would be quadratic.
const MOST_REPEATED_EDITS: usize = 100;
/// Planning one rename is linear in the text, so their number is limited.
const MOST_RENAMES: usize = 1000;
/// The constructors that need no import.
const CORE_CONSTRUCTORS: [&str; 11] =
    ["Cons", "Eq", "False", "Gt", "Just", "Left", "Lt", "Nil", "Nothing", "Right", "True"];

/// The edits of some renames, by the start of each place that they change.
pub(super) type EditsByPlace = HashMap<usize, Vec<Replacement>>;

/// A word that cannot be a name, and the part of the file in which it is meant as one.
pub(super) struct BadName<'a> {
    pub document: &'a Document,
    pub tokens: &'a TokenStream<'a>,
    pub word: &'a str,
    pub within: Range<usize>,
}

impl BadName<'_> {
    /// Adds primes to a reserved word until it is new.
    pub fn add_primes(&self) -> EditsByPlace {
        let taken = self.words();
        let mut primed = (1..).map(|primes| format!("{}{}", self.word, "'".repeat(primes)));
        let new_name = primed.find(|name| !taken.contains(name.as_str())).unwrap_or_default();
        self.rename(&new_name, |_| true)
    }

    /// Renames a value whose name has a capital. If a constructor has that name too, the uses are left to it.
    pub fn remove_capital(&self, new_name: &str) -> EditsByPlace {
        let is_shared = self.names_constructor();
        self.rename(new_name, |start| !is_shared || is_value_binder(self.tokens, start))
    }

    /// Takes the word for a name at each place that passes a test.
    pub fn rename(&self, new_name: &str, is_name: impl Fn(usize) -> bool) -> EditsByPlace {
        let taken = self.words();
        let mut stand_ins = ('a'..='z').map(|letter| letter.to_string().repeat(self.word.len()));
        let stand_in = stand_ins.find(|name| !taken.contains(name.as_str()) && name != new_name);
        // Only a name that is new makes the renames independent, so that one proof serves all of them.
        let Some(stand_in) = stand_in.filter(|_| !taken.contains(new_name)) else { return EditsByPlace::new() };

        let offset = self.within.start;
        let mut copy = self.document.code()[self.within.clone()].to_owned();
        for lexeme in self.lexemes().iter().filter(|it| it.text == self.word && is_name(it.start)) {
            copy.replace_range(lexeme.start - offset..lexeme.bytes().end - offset, &stand_in);
        }
        let Ok(copy) = Document::parse_with(copy, self.document.layout()) else { return EditsByPlace::new() };
        let is_whole_file = self.within == (0..self.document.text().len());

        let mut by_place = EditsByPlace::new();
        for (binder, mut edits) in proved_renames(&copy, &stand_in, new_name, is_whole_file) {
            edits.iter_mut().for_each(|edit| edit.bytes = edit.bytes.start + offset..edit.bytes.end + offset);
            for start in edits.iter().map(|edit| edit.bytes.start) {
                if start == binder + offset || edits.len() <= MOST_REPEATED_EDITS {
                    by_place.insert(start, edits.clone());
                }
            }
        }
        by_place
    }

    fn lexemes(&self) -> &[Lexeme<'_>] {
        &self.tokens.lexemes[self.tokens.index_at(self.within.start)..self.tokens.index_at(self.within.end)]
    }

    fn words(&self) -> HashSet<&str> {
        self.lexemes().iter().map(|lexeme| lexeme.text).collect()
    }

    /// Whether the word is declared as a constructor, or stands in a pattern as one.
    fn names_constructor(&self) -> bool {
        let scopes = Scopes::new(self.document);
        let mut structs = scopes.globals.iter().filter(|(_, kind)| *kind == DeclarationKind::Struct);
        let mut alike = scopes.mentions.iter().filter(|it| it.name.stem == self.word);
        CORE_CONSTRUCTORS.contains(&self.word)
            || structs
                .any(|&(id, _)| Derivation::StructConstructor.stem_from(scopes.mentions[id].name.stem) == self.word)
            || alike.any(|it| {
                it.namespace == Namespace::Constructor
                    && (it.meaning == Meaning::Declares || it.usage == Usage::Matched)
                    && !is_value_binder(self.tokens, it.bytes.start)
            })
    }
}

pub(super) fn is_value_binder(tokens: &TokenStream<'_>, start: usize) -> bool {
    tokens.before(tokens.index_at(start)).is_some_and(|keyword| keyword.is_one_of("fun val var ctl extern"))
}

/// The edits for each thing that has the old name, with the start of its binder. A part of a file can only tell the
/// uses of its locals.
fn proved_renames(
    document: &Document,
    old_name: &str,
    new_name: &str,
    is_whole_file: bool,
) -> Vec<(usize, Vec<Replacement>)> {
    with_one_document(document, |program, module| {
        // The compiler rejects the old name, so no other module can have declared or used it.
        let program = program.with_import_correction(&|_, _, imports| imports.retain(|it| !it.modules.is_empty()));
        let (binders, plans): (Vec<_>, Vec<_>) = program.resolve(module, |file| {
            let alike = file.scopes.mentions.iter().filter(|it| it.name.stem == old_name);
            let binders = alike.filter(|it| matches!(it.meaning, Meaning::Binds(_) | Meaning::Declares));
            let plan = |binder: usize| {
                let (renamed, _) = rename::subject(file, binder, &|_, _, _| {}).ok()?;
                let is_misread = document.item_around(binder).has_error();
                if is_misread || !(is_whole_file || matches!(renamed, Renamed::Local(_))) {
                    return None;
                }
                Some((binder, rename::plan(file, &renamed, new_name, &|_, _, _| {}).ok()?))
            };
            binders.take(MOST_RENAMES).filter_map(|it| plan(it.bytes.start)).unzip()
        });
        let Ok(proved) = proof::prove(&program, plans, replace_names) else { return Vec::new() };
        binders.into_iter().zip(proved.of_each_plan(module).map(<[_]>::to_vec)).collect()
    })
}
