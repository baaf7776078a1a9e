//! A declaration's signature as HTML, and what is known of the types that it leaves out.

use std::ops::Range;

use foldhash::HashSet;

use super::code::LinkedCode;
use super::links::Linker;
use super::snippets;
use crate::grammar::kinds::{Kind, TypedNode};
use crate::program::sight::Global;
use crate::tree::ast::{AnyDeclaration, AstNode, Declares};
use crate::types::FileTypes;

/// A longer signature has each parameter on a line of its own.
const MOST_COLUMNS: usize = 88;

pub(super) const ABOUT_INFERRED: &str =
    "A type in italics is inferred. A _ in it stands for an effect, or for a type that is not known.";

/// The code has the links within the signature.
pub(super) fn written(declaration: AnyDeclaration<'_>, code: &LinkedCode<'_>, hides_fields: bool) -> String {
    let list = declaration.parameter_list().map(AstNode::bytes);
    let end = list.as_ref().filter(|_| hides_fields).map_or(usize::MAX, |it| it.start);
    let all = declaration.signature().pieces().filter(|it| !it.byte_range().is_empty());
    let pieces: Vec<_> = all.take_while(|it| it.start_byte() < end).collect();
    let has_space = |before: &Range<usize>, after: &Range<usize>| {
        before.end < after.start && &code.text[before.clone()] != "(" && !matches!(&code.text[after.clone()], ")" | ",")
    };
    let spaces = pieces.windows(2).filter(|it| has_space(&it[0].byte_range(), &it[1].byte_range())).count();
    let is_long = spaces + pieces.iter().map(|it| it.byte_range().len()).sum::<usize>() > MOST_COLUMNS;
    let broken = declaration.declared_parameters().filter(|_| is_long);
    let line_starts: HashSet<_> = broken.map(|it| it.bytes().start).collect();
    let closer = list.filter(|_| !line_starts.is_empty()).map(|it| it.end);

    // A link may have several pieces, so those that touch are written together.
    let (mut html, mut run, mut last) = (String::new(), 0..0, None);
    for piece in pieces {
        let bytes = piece.byte_range();
        let gap = match &last {
            Some(_) if line_starts.contains(&bytes.start) => "\n  ",
            Some(_) if closer == Some(bytes.end) && &code.text[bytes.clone()] == ")" => "\n",
            Some(last) if has_space(last, &bytes) => " ",
            _ => "",
        };
        if !gap.is_empty() || run.end != bytes.start || piece.is(Kind::Block) {
            code.write(run, &mut html);
            html += gap;
            run = bytes.start..bytes.start;
        }
        if piece.is(Kind::Block) {
            html += "{ … }";
            run.start = bytes.end;
        }
        (run.end, last) = (bytes.end, Some(bytes));
    }
    code.write(run, &mut html);
    html
}

/// What follows the signature of a function or a value whose result is not written, if something is known of that.
pub(super) fn inferred(
    declaration: AnyDeclaration<'_>,
    global: &Global,
    types: &FileTypes<'_>,
    linker: &Linker<'_>,
) -> Option<String> {
    let is_function = match declaration {
        AnyDeclaration::FunctionDeclaration(it) if it.return_type().is_none() => true,
        AnyDeclaration::ValueDeclaration(it) if it.written_type().is_none() => false,
        _ => return None,
    };
    let whole = types.known_type_of(global)?;
    let (lead, text) = match whole.result().filter(|_| is_function) {
        Some(result) if result.to_string() == "_" => return None,
        // The `_` stands for the effect, without which the function would read as total.
        Some(result) if declaration.declared_parameters().all(|it| it.written_type().is_some()) => {
            (" : ", if result.result().is_some() { format!("_ ({result})") } else { format!("_ {result}") })
        }
        // The result may have the type variables of the parameters, which only the whole type shows.
        Some(_) => ("\n  <small>has the type</small> ", whole.to_string()),
        None if is_function => return None,
        None => (" : ", whole.to_string()),
    };
    // Without the space, the type of an optional parameter would read as an implicit name.
    let code = snippets::inferred_type(&text.replace(": ?", ": ? "), &whole.named_types(), linker);
    Some(format!(r#"<span class="inferred" title="{ABOUT_INFERRED}">{lead}{code}</span>"#))
}
