//! The call around the cursor, and the functions that it can still be of.

use std::ops::Range;

use super::description::{Describer, Description, WrittenHead};
use super::draft::{Typing, with_filler};
use super::recent::AskedFile;
use crate::features::layout::TokenStream;
use crate::features::layout::lexer::LexemeKind;
use crate::program::resolved::ResolvedFile;
use crate::program::summary::Derivation;
use crate::tree::document::Document;
use crate::tree::scopes::Meaning;
use crate::types::FileTypes;
use crate::types::situation::OpenCallee;

/// The overloads that fit the arguments before the cursor. If none does, it has them all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SignatureHelp {
    /// There is at least one. Those that have a parameter for the argument at the cursor come first.
    pub signatures: Vec<CallSignature>,
}

/// One function that a call can be of.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallSignature {
    /// The function.
    pub description: Description,
    /// The bytes of each parameter in the description's signature.
    pub parameters: Vec<Range<usize>>,
    /// The index of the parameter for the argument at the cursor.
    pub current: Option<usize>,
}

/// The indices of two lexemes of a call.
pub(super) struct CallAround {
    pub callee: usize,
    /// The start of the argument at the cursor, or of its value if it has a name.
    pub argument: usize,
}

/// The innermost call of a name whose parentheses hold a lexeme. A block of statements is in no call.
pub(super) fn call_around(tokens: &TokenStream<'_>, cursor: usize) -> Option<CallAround> {
    let (lexemes, mut depth, mut argument) = (&tokens.lexemes, 0, None);
    for index in (0..cursor).rev() {
        if depth == 0 && tokens.starts_item(index + 1) {
            return None;
        }
        depth -= lexemes[index].nesting();
        if depth == 0 && lexemes[index].is(",") {
            argument.get_or_insert(index + 1);
        } else if depth < 0 {
            let is_callee = |it: &_| [LexemeKind::Name, LexemeKind::OtherName, LexemeKind::OperatorName].contains(it);
            if lexemes[index].is("(") && tokens.before(index).is_some_and(|it| is_callee(&it.kind)) {
                let argument = argument.unwrap_or(index + 1);
                let is_named = argument + 2 <= cursor && lexemes[argument + 1].is("=");
                return Some(CallAround { callee: index - 1, argument: argument + if is_named { 2 } else { 0 } });
            }
            (depth, argument) = (0, None);
        }
    }
    None
}

pub(super) fn find(
    describer: &Describer,
    asked: AskedFile<'_>,
    document: &Document,
    offset: usize,
) -> Option<SignatureHelp> {
    let filled = with_filler(document, offset)?;
    let typing = Typing::new(&filled, offset);
    let call = call_around(&typing.tokens, typing.index()?)?;
    let (callee, draft) = (&typing.tokens.lexemes[call.callee], typing.draft(call.argument, "")?);
    asked.resolve(&draft.document, |file| {
        let types = FileTypes::new(file);
        let mut callees = types.situation_at(callee.start).callees;
        let is_first = call.argument == call.callee + 2;
        if !is_first && callees.iter().any(|it| it.current.is_some()) {
            callees.retain(|it| it.current.is_some());
        }
        callees.sort_by_key(|it| it.current.is_none());
        let signatures: Vec<_> =
            callees.iter().map(|it| signature_of(describer, file, &types, it, callee.bytes())).collect();
        (!signatures.is_empty()).then_some(SignatureHelp { signatures })
    })
}

fn signature_of(
    describer: &Describer,
    file: &ResolvedFile<'_>,
    types: &FileTypes<'_>,
    callee: &OpenCallee,
    name: Range<usize>,
) -> CallSignature {
    let mut description = callee.global.as_ref().map(|it| describer.describe(file, types, it)).unwrap_or_default();
    let head = match (&callee.global, file.mention_at(name.start).map(|it| it.meaning)) {
        _ if callee.is_copy => None,
        (Some(global), _) => {
            let is_written =
                matches!(global.declared().derivation, Derivation::Written | Derivation::StructConstructor);
            is_written.then(|| describer.head(file, &global.module, global.declared().written.start()))
        }
        (None, Some(Meaning::Uses(local))) => WrittenHead::at(file.document, file.scopes.binder(local).bytes.start),
        _ => None,
    };
    // The first parameter of a named effect's operation is not written.
    let hidden = usize::from(callee.global.as_ref().is_some_and(|it| it.declared().takes_handler));
    if let Some(head) =
        head.filter(|it| it.parameters.len() + hidden == callee.parameters.len() && it.signature.contains('('))
    {
        (description.signature, description.documentation) = (head.signature, head.documentation);
        let current = callee.current.and_then(|it| it.checked_sub(hidden));
        return CallSignature { description, parameters: head.parameters, current };
    }
    let name = &file.document.text()[name];
    description.signature = format!("{name} : {}", callee.value_type);
    let mut start = name.len() + " : (".len();
    let places = callee.parameters.iter().map(|parameter| {
        let bytes = start..start + parameter.written.len();
        start = bytes.end + ", ".len();
        bytes
    });
    CallSignature { parameters: places.collect(), description, current: callee.current }
}
