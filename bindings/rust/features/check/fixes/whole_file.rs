//! The fixes that a rule cannot propose, since it may see only a copy of a part of the file.

use std::cell::LazyCell;
use std::collections::HashMap;

use tree_sitter::Node;

use super::{reserved_words, spacing, tabs};
use crate::features::check::rules::lexical::{lower_case, replace_misplaced_dashes};
use crate::features::check::{Code, Report};
use crate::features::layout::lexer::LexemeKind;
use crate::features::layout::{TokenStream, margin};
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::text::edit::Replacement;
use crate::tree::document::Document;

pub(super) fn propose(document: &Document, tokens: &TokenStream<'_>, reports: &mut [Report]) {
    let text = document.code();
    let ambiguous_items = LazyCell::new(|| tabs::ambiguous_items(document, tokens));
    let faulted_tabs = LazyCell::new(|| tabs::faulted(tokens));
    let places = LazyCell::new(|| {
        let mut places = HashMap::<_, Vec<_>>::new();
        tokens.lexemes.iter().for_each(|lexeme| places.entry(lexeme.text).or_default().push(lexeme.bytes()));
        places
    });
    let rename_everywhere = |old: &str, new: &str| {
        let places = places.get(old).filter(|_| !places.contains_key(new)).into_iter().flatten();
        places.map(|bytes| Replacement::new(bytes.clone(), new)).collect()
    };
    let declares_list =
        LazyCell::new(|| tokens.lexemes.windows(2).any(|it| it[0].is_one_of("type struct alias") && it[1].is("list")));
    let mut renamings = HashMap::new();

    for report in reports {
        let (start, found) = (report.bytes.start, &text[report.bytes.clone()]);
        let item = || item_around(document, start);
        report.fix = match report.code {
            Code::Tab if ambiguous_items.as_ref().is_some_and(|items| !items.contains(&item().start_byte())) => {
                tabs::replace_on_line(text, tokens, &faulted_tabs, start)
            }
            Code::IndentedFile if !document.root().has_error() => dedent(document, tokens),
            Code::PublicModule if !document.root().has_error() => export_declarations(document, report),
            Code::MalformedDeclaredName => rename_everywhere(found, &replace_misplaced_dashes(found, "")),
            // The other uses of a value would be read as a constructor.
            Code::CapitalName if is_value_name(tokens, start) => rename_everywhere(found, &lower_case(found)),
            Code::NewlyReservedWord | Code::ReservedWord => {
                // A word that Koka has always reserved is a keyword in the other declarations.
                let within = if report.code == Code::ReservedWord { item().byte_range() } else { 0..text.len() };
                let all = renamings.entry((found, within.start));
                let all = all.or_insert_with(|| reserved_words::renamings(document, tokens, found, within));
                all.as_mut().and_then(|all| all.remove(&start)).unwrap_or_default()
            }
            Code::BracketedListType | Code::SymbolicTypeConstructor if *declares_list => Vec::new(),
            _ => continue,
        };
    }
}

/// The item at the top level that holds an offset, or else follows it.
pub(super) fn item_around(document: &Document, offset: usize) -> Node<'_> {
    document.root().first_child_for_byte(offset).unwrap_or(document.root())
}

fn is_value_name(tokens: &TokenStream<'_>, start: usize) -> bool {
    tokens.before(tokens.index_at(start)).is_some_and(|keyword| keyword.is_one_of("fun val var ctl extern"))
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
