//! Corrects the findings whose advice depends on the rest of the file.

use std::cell::LazyCell;
use std::collections::HashSet;

use super::spelling::replace_misplaced_dashes;
use super::{Code, Report};
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::tree::document::{Document, Visit};

/// The types and effects that need no import, other than those that take arguments.
const BUILT_IN_TYPES: &str = "int bool string char float64 float32 int8 int16 int32 int64 order void any sslice \
    io exn div pure total console ndet ui";

pub(super) fn correct(document: &Document, mut reports: Vec<Report>) -> Vec<Report> {
    let file = LazyCell::new(|| Contents::of(document));
    let text = |bytes: &std::ops::Range<usize>| document.text().get(bytes.clone()).unwrap_or_default();
    let result_types: HashSet<_> = reports
        .iter()
        .filter(|report| matches!(report.code, Code::ResultAsBody | Code::FunctionAsResult | Code::ResultWithoutColon))
        .filter_map(|report| report.related.clone().filter(|result| file.is_type(text(result))))
        .collect();
    let mut malformed_names = HashSet::new();
    reports.retain_mut(|report| {
        let found = text(&report.bytes);
        match report.code {
            Code::PrivateWithoutModule if file.is_private_by_default => {
                report.code = Code::DeprecatedPrivate;
                true
            }
            // Its uses are the same mistake.
            Code::MalformedName if file.declared_names.contains(found) => {
                *report = Code::MalformedDeclaredName
                    .at(report.bytes.clone())
                    .quoting("fix", &replace_misplaced_dashes(found, ""));
                malformed_names.insert(found)
            }
            Code::CompoundAssignment | Code::FatArrowLambda => !file.named_operators.contains(found),
            Code::UnknownOperator => !file.named_operators.contains(found) && !file.imports_own_modules,
            Code::WhileWithParentheses => !file.declared_names.contains(found),
            // An imported type of such a name would clash with that of the core library.
            Code::EffectWithoutResult => !file.declared_types.contains(found),
            Code::ListPatternAsType => !file.declared_types.contains(found) && !file.imports_own_modules,
            // A report without a related place comes from a failure of the parser, and is not in doubt.
            Code::ResultAsBody | Code::FunctionAsResult | Code::ResultWithoutColon => {
                report.related.take().is_none_or(|result| result_types.contains(&result))
            }
            Code::IndentedAfterValue => !report.related.as_ref().is_some_and(|value| result_types.contains(value)),
            _ => true,
        }
    });
    reports
}

#[derive(Default)]
struct Contents<'a> {
    is_private_by_default: bool,
    /// Whether it imports a module from outside `std`, which may declare anything.
    imports_own_modules: bool,
    declared_types: HashSet<&'a str>,
    /// The names that stand where no expression can.
    declared_names: HashSet<&'a str>,
    function_names: HashSet<&'a str>,
    type_names: HashSet<&'a str>,
    /// The operators that stand in parentheses, as in a definition or a fixity.
    named_operators: HashSet<&'a str>,
}

impl<'a> Contents<'a> {
    fn of(document: &'a Document) -> Self {
        let (mut contents, mut path) = (Self::default(), Vec::<Kind>::new());
        for Visit { node, kind, role, depth, .. } in document.nodes() {
            path.truncate(depth);
            let (text, parent) = (document.text_of(node), path.last().copied().unwrap_or(kind));
            path.push(kind);
            match kind {
                Kind::ModuleDeclaration => {
                    contents.is_private_by_default = node.child_of_kind(Kind::VisibilityModifier).is_none();
                }
                Kind::OperatorIdentifier => _ = contents.named_operators.insert(text.trim_matches(['(', ')'])),
                Kind::ModulePath if parent == Kind::ImportDeclaration && !text.starts_with("std/") => {
                    contents.imports_own_modules = true;
                }
                Kind::TypeIdentifier | Kind::TypeVariable => {
                    contents.type_names.insert(text);
                    if parent.is_declaration() && role == Some(Field::Name) {
                        contents.declared_types.insert(text);
                    }
                }
                Kind::Identifier if parent == Kind::FunctionDeclaration && role == Some(Field::Name) => {
                    contents.function_names.insert(text);
                }
                _ => {}
            }
            let is_in_pattern = parent.is_pattern() && !parent.is_name();
            let is_binder = is_in_pattern || matches!(role, Some(Field::Name | Field::Pattern));
            if matches!(kind, Kind::ModulePath | Kind::TypeIdentifier) || (kind == Kind::Identifier && is_binder) {
                contents.declared_names.insert(text);
            }
        }
        contents
    }

    fn is_type(&self, text: &str) -> bool {
        let is_known = self.type_names.contains(text) || BUILT_IN_TYPES.split_whitespace().any(|name| name == text);
        text.starts_with('(') || (is_known && !self.function_names.contains(text))
    }
}
