//! The fixes that a rule cannot propose, since it may see only a copy of a part of the file.

use std::cell::LazyCell;
use std::collections::HashMap;

use super::renaming::{BadName, is_value_binder};
use super::rivals::{self, ListMeaning};
use super::top_level::{dedent, export_declarations};
use super::{clauses, tabs};
use crate::features::check::spelling::{lower_case, replace_misplaced_dashes};
use crate::features::check::{Code, Report};
use crate::features::layout::TokenStream;
use crate::program::memory::with_one_document;
use crate::program::resolved::ResolvedFile;
use crate::tree::document::Document;

/// Gives each report the edits of such a fix, or corrects the fix that its rule has proposed.
pub(super) fn propose(
    document: &Document,
    tokens: &TokenStream<'_>,
    file: Option<&ResolvedFile<'_>>,
    reports: &mut [Report],
) {
    let text = document.code();
    let ambiguous_items = LazyCell::new(|| tabs::ambiguous_items(document, tokens));
    let faulted_tabs = LazyCell::new(|| tabs::faulted(tokens));
    let has_several_index_functions = LazyCell::new(|| rivals::has_several_index_functions(tokens));
    let mut renamings = HashMap::new();

    for report in reports.iter_mut() {
        let (start, found) = (report.bytes.start, &text[report.bytes.clone()]);
        let item = || document.item_around(start);
        report.fix = match report.code {
            Code::Tab if ambiguous_items.as_ref().is_some_and(|items| !items.contains(&item().start_byte())) => {
                tabs::replace_on_line(text, tokens, &faulted_tabs, start)
            }
            Code::IndentedFile if !document.root().has_error() => dedent(document, tokens),
            Code::PublicModule if !document.root().has_error() => export_declarations(document, report),
            Code::CapitalName if !is_value_binder(tokens, start) => continue,
            Code::MalformedDeclaredName | Code::CapitalName | Code::NewlyReservedWord | Code::ReservedWord => {
                // A word that Koka has always reserved is a keyword in the other declarations.
                let within = if report.code == Code::ReservedWord { item().byte_range() } else { 0..text.len() };
                let name = BadName { document, tokens, word: found, within: within.clone() };
                let all = renamings.entry((found, within.start)).or_insert_with(|| match report.code {
                    Code::MalformedDeclaredName => name.rename(&replace_misplaced_dashes(found, ""), |_| true),
                    Code::CapitalName => name.remove_capital(&lower_case(found)),
                    _ => name.add_primes(),
                });
                all.remove(&start).unwrap_or_default()
            }
            Code::IndexFunctionName => {
                report.is_fix_in_doubt = *has_several_index_functions;
                continue;
            }
            _ => continue,
        };
    }

    let needs_names = |report: &Report| {
        matches!(report.code, Code::ClauseWithoutKeyword | Code::BracketedListType | Code::SymbolicTypeConstructor)
    };
    if let Some(file) = file {
        propose_from_names(file, reports);
    } else if reports.iter().any(needs_names) {
        with_one_document(document, |program, module| {
            program.resolve(module, |file| propose_from_names(file, reports))
        });
    }
}

/// Completes the fixes that depend on what the file's names mean.
fn propose_from_names(file: &ResolvedFile<'_>, reports: &mut [Report]) {
    let list = LazyCell::new(|| rivals::meaning_of_list(file));
    for report in reports {
        match report.code {
            Code::ClauseWithoutKeyword => clauses::add_keyword(file, report),
            Code::BracketedListType | Code::SymbolicTypeConstructor => match *list {
                ListMeaning::Core => {}
                ListMeaning::Unknown => report.is_fix_in_doubt = true,
                ListMeaning::Rival => report.fix.clear(),
            },
            _ => {}
        }
    }
}
