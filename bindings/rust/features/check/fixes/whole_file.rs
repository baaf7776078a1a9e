//! The fixes that a rule cannot propose, since it may see only a copy of a part of the file.

use std::cell::LazyCell;
use std::collections::HashMap;

use tree_sitter::Node;

use super::renaming::{BadName, is_value_binder};
use super::rivals::{self, ListMeaning};
use super::{clauses, spacing, tabs};
use crate::features::check::rules::lexical::{lower_case, replace_misplaced_dashes};
use crate::features::check::{Code, Report};
use crate::features::layout::lexer::LexemeKind;
use crate::features::layout::{TokenStream, margin};
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::program::memory::with_one_document;
use crate::program::resolved::ResolvedFile;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

pub(super) fn propose(document: &Document, tokens: &TokenStream<'_>, reports: &mut [Report]) {
    let text = document.code();
    let ambiguous_items = LazyCell::new(|| tabs::ambiguous_items(document, tokens));
    let faulted_tabs = LazyCell::new(|| tabs::faulted(tokens));
    let has_several_index_functions = LazyCell::new(|| rivals::has_several_index_functions(tokens));
    let mut renamings = HashMap::new();

    for report in reports.iter_mut() {
        let (start, found) = (report.bytes.start, &text[report.bytes.clone()]);
        let item = || item_around(document, start);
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
    if reports.iter().any(needs_names) {
        with_one_document(document, |program, module| {
            propose_from_names(&ResolvedFile::new(program, module, document), reports);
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

/// The item at the top level that holds an offset, or else follows it.
pub(super) fn item_around(document: &Document, offset: usize) -> Node<'_> {
    document.root().first_child_for_byte(offset).unwrap_or(document.root())
}

/// Comments move too, but no line of a raw string.
fn dedent(document: &Document, tokens: &TokenStream<'_>) -> Vec<Replacement> {
    let (text, margin) = (document.code(), margin(document, &tokens.lexemes) as isize);
    let starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
    let firsts = starts.map(|start| text.len() - text[start..].trim_start_matches([' ', '\r', '\u{FEFF}']).len());
    let is_movable = |&first: &usize| {
        let holder = tokens.lexemes.get(tokens.index_at(first)).filter(|lexeme| lexeme.start < first);
        !text[first..].starts_with('\n')
            && first < text.len()
            && holder.is_none_or(|it| it.kind != LexemeKind::RawString)
    };
    firsts.filter(is_movable).map(|first| spacing::shift(text, first, 1 - margin)).collect()
}

/// `public module` made each declaration public, unless that said otherwise. It never did so for an import.
fn export_declarations(document: &Document, report: &Report) -> Vec<Replacement> {
    let root = document.root();
    let body = root.child_of_kind(Kind::ModuleDeclaration).and_then(|module| module.field(Field::Body));
    let list = body.or_else(|| root.child_of_kind(Kind::Block)).unwrap_or(root);
    let takes_pub = |item: &Node<'_>| {
        let is_other = matches!(
            Kind::of(*item),
            Kind::ModuleDeclaration | Kind::ImportDeclaration | Kind::ExternImportDeclaration
        );
        Kind::of(*item).is_declaration() && !is_other && item.child_of_kind(Kind::VisibilityModifier).is_none()
    };
    let mut edits = vec![spacing::rewrite(document.code(), report.bytes.clone(), "")];
    edits.extend(
        list.children(&mut list.walk()).filter(takes_pub).map(|item| Replacement::insert(item.start_byte(), "pub ")),
    );
    edits
}
