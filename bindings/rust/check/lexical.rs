//! Findings about lexemes and layout, and about lexemes that the parser split unlike the compiler.

use tree_sitter::Node;

use super::Code;
use super::context::Context;
use super::report::Report;
use crate::kinds::{Kind, TypedNode};
use crate::layout::TokenStream;
use crate::layout::fault::{Cause, Fault};
use crate::layout::lexer::{Lexeme, LexemeKind};
use crate::literate::fences;

pub(super) fn faults(text: &str, tokens: &TokenStream<'_>) -> Vec<Report> {
    let mut previous = None::<&Fault>;
    let is_repeated = |fault: &Fault, previous: &Fault| {
        // One finding stands for all the tabs of a line, or for all its stray characters.
        matches!(
            (fault.cause, previous.cause),
            (Cause::Tab, Cause::Tab) | (Cause::IllegalCharacter(_), Cause::IllegalCharacter(_))
        ) && text.get(previous.bytes.end..fault.bytes.start).is_some_and(|between| !between.contains('\n'))
    };
    let first_ones =
        tokens.faults.iter().filter(|fault| !previous.replace(fault).is_some_and(|it| is_repeated(fault, it)));
    first_ones.map(|fault| describe(text, fault)).collect()
}

/// The compiler takes a fence that is still open at the end of a literate file for prose.
pub(super) fn unclosed_fence(text: &str) -> Option<Report> {
    let code = fences(&format!("{text}\n```")).pop().filter(|last| last.bytes.end > text.len())?;
    let backticks = text[..code.bytes.start.min(text.len())].rfind("```")?;
    Some(Code::UnclosedFence.at(backticks..backticks + 3))
}

fn describe(text: &str, Fault { cause, bytes }: &Fault) -> Report {
    let report = |code: Code| code.at(bytes.clone());
    let character = |code, character: char| report(code).with("number", format!("{:04X}", u32::from(character)));
    match *cause {
        Cause::Tab => report(Code::Tab),
        Cause::IllegalCharacter('\r') => report(Code::CarriageReturn),
        Cause::IllegalCharacter(c) if is_foreign_quote(c) => character(Code::ForeignQuote, c),
        Cause::IllegalCharacter(c) if c.is_ascii_control() => character(Code::ControlCharacter, c),
        Cause::IllegalCharacter(c) => character(Code::IllegalCharacter, c),
        Cause::BidirectionalControl(c) => character(Code::BidirectionalControl, c),
        Cause::MalformedName => report(Code::MalformedName).quoting("fix", &space_out_dashes(&text[bytes.clone()])),
        Cause::BadEscape => report(Code::BadEscape),
        Cause::BadCharacterLiteral => report(Code::BadCharacterLiteral),
        Cause::UnclosedString => report(Code::UnclosedString),
        Cause::UnclosedRawString => report(Code::UnclosedRawString),
        Cause::TooManyHashes => report(Code::TooManyHashes),
        Cause::UnclosedComment if text[bytes.end - 1..].starts_with("*/") => report(Code::CommentOfSymbols),
        Cause::UnclosedComment => report(Code::UnclosedComment),
        Cause::SpecialComment => report(Code::DottedComment),
        Cause::UnrecognizedDirective => report(Code::MisplacedDirective),
        Cause::CommentInIndentation => report(Code::CommentInIndentation),
        Cause::IndentedFile => report(Code::IndentedFile),
        Cause::BraceNotIndented => report(Code::BraceNotIndented),
        Cause::EmptyBracesOnTwoLines => report(Code::EmptyBracesOnTwoLines),
        Cause::TooLittleIndentation { expected } => report(Code::TooLittleIndentation).in_column(expected),
        Cause::BraceClosedByDedent(brace) => report(Code::BraceClosedByDedent).related_to(brace..brace + 1),
        Cause::BraceOpenAtEnd(brace) => report(Code::UnclosedBrace).related_to(brace..brace + 1),
        Cause::LongOperator => report(Code::LongOperator),
        Cause::UnmatchedCloseBrace => report(Code::UnmatchedBrace),
    }
}

pub(super) fn is_foreign_quote(character: char) -> bool {
    matches!(character, '`' | '“' | '”' | '„' | '‘' | '’')
}

/// `n-x-1` becomes `n-x - 1`, and `n-` becomes `n - …`.
fn space_out_dashes(name: &str) -> String {
    let mut parts = name.split('-').filter(|part| !part.is_empty());
    let mut spaced = parts.next().unwrap_or_default().to_owned();
    for part in parts.chain(name.ends_with('-').then_some("…")) {
        let joins = spaced.ends_with(char::is_alphanumeric) && part.starts_with(char::is_alphabetic);
        spaced.extend([if joins { "-" } else { " - " }, part]);
    }
    spaced
}

/// Walks the compiler's lexemes beside the tree. The parser lexes by what it expects, so it splits
/// `x=-1` as its author meant, whereas the compiler sees the operator `=-`.
#[derive(Default)]
pub(super) struct Agreement {
    next: usize,
    is_matched: bool,
    /// The end of the last Koka 2 operator with a `?`, which has a finding of its own.
    excused_to: usize,
}

impl Agreement {
    pub fn compare(&mut self, context: &mut Context<'_>, node: Node<'_>) {
        self.pass(context, node.start_byte());
        if matches!(Kind::of(node), Kind::Operator | Kind::OperatorIdentifier) && context.text(node).contains('?') {
            context.flag(node, Code::QuestionMarkOperator);
            self.excused_to = node.end_byte();
        }
        let lexeme = context.tokens.lexemes.get(self.next);
        if let Some(lexeme) = lexeme.filter(|lexeme| lexeme.bytes() == node.byte_range()) {
            self.is_matched |= node.child_count() == 0 || Kind::of(node).is_name() || node.is(Kind::TypeConstructor);
            if lexeme.kind == LexemeKind::Keyword && !context.is_inside_error() {
                keyword_as_name(context, node, lexeme.text);
            }
        }
    }

    pub fn finish(mut self, context: &mut Context<'_>) {
        self.pass(context, usize::MAX);
    }

    fn pass(&mut self, context: &mut Context<'_>, offset: usize) {
        while let Some(lexeme) = context.tokens.lexemes.get(self.next).filter(|lexeme| lexeme.start < offset) {
            if !std::mem::take(&mut self.is_matched) && lexeme.start >= self.excused_to && !context.is_inside_error() {
                disagreement(context, lexeme);
            }
            self.next += 1;
        }
    }
}

fn disagreement(context: &mut Context<'_>, lexeme: &Lexeme<'_>) {
    let report = match lexeme.kind {
        LexemeKind::Number if lexeme.text.starts_with('-') => {
            Code::NegativeNumber.at(lexeme.bytes()).quoting("fix", &lexeme.text.replacen('-', "- ", 1))
        }
        LexemeKind::Operator | LexemeKind::ReservedOperator if matches!(lexeme.text, "<" | ">" | "|") => {
            Code::AngleOperator.at(lexeme.bytes())
        }
        LexemeKind::Operator | LexemeKind::ReservedOperator | LexemeKind::OperatorName => {
            Code::JoinedSymbols.at(lexeme.bytes())
        }
        _ => return,
    };
    context.report(report);
}

fn keyword_as_name(context: &mut Context<'_>, node: Node<'_>, word: &str) {
    let is_name = match Kind::of(node) {
        Kind::TypeIdentifier => word != "ctx" || context.ancestor(1) == Some(Kind::TypeParameter),
        kind => matches!(kind, Kind::Identifier | Kind::ModulePath),
    };
    if is_name
        && matches!(
            word,
            "ambient"
                | "brk"
                | "context"
                | "control"
                | "ctx"
                | "except"
                | "function"
                | "hole"
                | "inject"
                | "instance"
                | "postfix"
                | "prefix"
                | "private"
                | "public"
                | "rawctl"
                | "rcontrol"
                | "use"
                | "using"
        )
    {
        context.flag(node, Code::NewlyReservedWord);
    } else if is_name {
        context.flag(node, Code::ReservedWord);
    }
}
