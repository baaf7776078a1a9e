//! Two fixes write a name that the source does not have: `list` and `@index`. Another declaration may have that name.

use crate::features::layout::TokenStream;
use crate::program::resolved::ResolvedFile;
use crate::tree::scopes::{Meaning, Namespace};

/// What the type `list` would mean in a file.
#[derive(Clone, Copy)]
pub(super) enum ListMeaning {
    /// It is the list of the core library.
    Core,
    /// A module of the user's that is not in sight may declare its own.
    Unknown,
    /// The file has a type, effect or type variable of that name.
    Rival,
}

pub(super) fn meaning_of_list(file: &ResolvedFile<'_>) -> ListMeaning {
    let mut declarations = file.module().summary().declarations_of("list");
    let is_declared = declarations.any(|(_, declared)| declared.namespace == Namespace::Type);
    let mut types = file.scopes.mentions.iter().filter(|it| it.namespace == Namespace::Type && it.name.stem == "list");
    let is_variable = types.any(|it| matches!(it.meaning, Meaning::Binds(_)));
    if is_declared || is_variable {
        ListMeaning::Rival
    } else if file.sight.lacks_at_most_library() {
        ListMeaning::Core
    } else {
        ListMeaning::Unknown
    }
}

/// Koka 2 let a module have several indexing functions. Koka 3 needs a qualifier on each `@index` but one.
pub(super) fn has_several_index_functions(tokens: &TokenStream<'_>) -> bool {
    let heads = tokens.lexemes.windows(2).filter(|it| it[0].is_one_of("fun extern") && it[1].is_one_of("[ @index"));
    heads.count() > 1
}
