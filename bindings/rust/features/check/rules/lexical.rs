//! Findings about lexemes and layout, and about lexemes that the parser split unlike the compiler.

use std::ops::Range;

use tree_sitter::Node;

use super::context::Context;
use crate::features::check::spelling::replace_misplaced_dashes;
use crate::features::check::{Code, Report};
use crate::features::layout::TokenStream;
use crate::features::layout::fault::{Fault, FaultKind};
use crate::features::layout::lexer::{Lexeme, LexemeKind};
use crate::grammar::kinds::Kind;
use crate::text::edit::Replacement;
use crate::text::literate::fences;

/// The reports for what the lexer and the layout rule have found.
pub fn faults(text: &str, tokens: &TokenStream<'_>) -> Vec<Report> {
    let (mut reports, mut previous) = (Vec::new(), None);
    for fault in &tokens.faults {
        if !previous.is_some_and(|previous| is_repeated(text, fault, previous)) {
            reports.push(describe(text, fault));
        }
        previous = Some(fault);
    }
    reports
}

/// One finding stands for all the tabs of a line, or for all its stray characters.
fn is_repeated(text: &str, fault: &Fault, previous: &Fault) -> bool {
    let are_alike = matches!(
        (fault.kind, previous.kind),
        (FaultKind::Tab, FaultKind::Tab) | (FaultKind::IllegalCharacter(_), FaultKind::IllegalCharacter(_))
    );
    are_alike && text.get(previous.bytes.end..fault.bytes.start).is_some_and(|between| !between.contains('\n'))
}

/// The compiler takes a fence that is still open at the end of a literate file for prose.
pub(super) fn unclosed_fence(text: &str) -> Option<Report> {
    let code = fences(&format!("{text}\n```")).pop().filter(|last| last.bytes.end > text.len())?;
    let backticks = text[..code.bytes.start.min(text.len())].rfind("```")?;
    Some(Code::UnclosedFence.at(backticks..backticks + 3))
}

fn describe(text: &str, Fault { kind, bytes }: &Fault) -> Report {
    let report = |code: Code| code.at(bytes.clone());
    let found = &text[bytes.clone()];
    let becomes = |new: &str| [Replacement::new(bytes.clone(), new)];
    let character = |code, character: char| report(code).with("number", format!("{:04X}", u32::from(character)));
    match *kind {
        FaultKind::Tab => report(Code::Tab),
        FaultKind::IllegalCharacter('\r') => report(Code::CarriageReturn),
        FaultKind::IllegalCharacter('@') => report(Code::AtSign),
        FaultKind::IllegalCharacter('`') if in_backticks(text, bytes.end).contains("${") => {
            report(Code::TemplateString)
        }
        FaultKind::IllegalCharacter('`') if is_infix_call(text, bytes) => {
            report(Code::InfixCall).quoting("name", in_backticks(text, bytes.end))
        }
        FaultKind::IllegalCharacter(c) if is_foreign_quote(c) => {
            character(Code::ForeignQuote, c).fixed_by(plain_quotes(text, bytes.start))
        }
        FaultKind::IllegalCharacter(c) if c.is_ascii_control() => character(Code::ControlCharacter, c),
        FaultKind::IllegalCharacter(c) => character(Code::IllegalCharacter, c),
        FaultKind::BidirectionalControl(c) => character(Code::BidirectionalControl, c),
        FaultKind::MalformedName => {
            let operand = if found.ends_with('-') { "…" } else { "" };
            let spaced = replace_misplaced_dashes(&format!("{found}{operand}"), " - ");
            let report = report(Code::MalformedName).quoting("fix", &spaced);
            if operand.is_empty() && !found.contains("--") { report.fixed_by(becomes(&spaced)) } else { report }
        }
        FaultKind::BadEscape => report(Code::BadEscape),
        FaultKind::BadCharacterLiteral if is_type_variable(text, bytes.start) => report(Code::QuotedTypeVariable),
        FaultKind::BadCharacterLiteral => {
            let inside = found[1..].strip_suffix('\'').filter(|inside| !inside.contains('"'));
            report(Code::BadCharacterLiteral).fixed_by(inside.into_iter().flat_map(|it| becomes(&format!("\"{it}\""))))
        }
        FaultKind::UnclosedString => report(Code::UnclosedString),
        FaultKind::UnclosedRawString => report(Code::UnclosedRawString),
        FaultKind::TooManyHashes => report(Code::TooManyHashes),
        FaultKind::UnclosedComment if text[bytes.end - 1..].starts_with("*/") => {
            report(Code::CommentOfSymbols).fixed_by([Replacement::insert(bytes.end - 1, " ")])
        }
        FaultKind::UnclosedComment if ends_import(text, bytes.start) => report(Code::ImportOfFolder),
        FaultKind::UnclosedComment => report(Code::UnclosedComment),
        FaultKind::SpecialComment => report(Code::DottedComment).fixed_by([Replacement::insert(bytes.start + 2, " ")]),
        FaultKind::UnrecognizedDirective => {
            report(Code::MisplacedDirective).fixed_by([Replacement::new(bytes.start..bytes.start + 1, "//")])
        }
        FaultKind::CommentInIndentation => report(Code::CommentInIndentation),
        FaultKind::IndentedFile => report(Code::IndentedFile),
        FaultKind::BraceNotIndented => report(Code::BraceNotIndented),
        FaultKind::EmptyBracesOnTwoLines => {
            let white = bytes.end..text.len() - text[bytes.end..].trim_start().len();
            let is_blank = text[white.end..].starts_with('}');
            report(Code::EmptyBracesOnTwoLines).fixed_by(is_blank.then(|| Replacement::new(white, "")))
        }
        FaultKind::TooLittleIndentation { expected } => report(Code::TooLittleIndentation).in_column(expected),
        FaultKind::BraceClosedByDedent(brace) => report(Code::BraceClosedByDedent).related_to(brace..brace + 1),
        FaultKind::BraceOpenAtEnd(brace) => report(Code::UnclosedBrace).related_to(brace..brace + 1),
        FaultKind::LongOperator => report(Code::LongOperator),
        FaultKind::UnmatchedCloseBrace => report(Code::UnmatchedBrace),
    }
}

/// Whether an offset directly follows the name in an import.
fn ends_import(text: &str, offset: usize) -> bool {
    let before = text[..offset].trim_end_matches(|it: char| it.is_ascii_alphanumeric() || "/-_".contains(it));
    before.len() < offset && before.ends_with("import ")
}

/// The text from an offset to the next backtick on its line, if that is near.
fn in_backticks(text: &str, start: usize) -> &str {
    let end = text[start..].char_indices().take(200).find(|&(_, character)| matches!(character, '`' | '\n'));
    match end {
        Some((length, '`')) => &text[start..start + length],
        _ => "",
    }
}

/// Whether a backtick follows an operand and quotes one name, as in Haskell.
fn is_infix_call(text: &str, backtick: &Range<usize>) -> bool {
    let (name, before) = (in_backticks(text, backtick.end), text[..backtick.start].trim_end_matches(' '));
    let follows_operand = before.ends_with(|last: char| last.is_alphanumeric() || matches!(last, ')' | ']'));
    let follows_keyword = ["val", "var", "fun", "then", "else", "return"].iter().any(|word| before.ends_with(word));
    follows_operand && !follows_keyword && !name.is_empty() && name.chars().all(char::is_alphanumeric)
}

/// Whether a quote stands where a type does, and before a single letter, as in OCaml.
fn is_type_variable(text: &str, quote: usize) -> bool {
    let before = text[..quote].trim_end_matches([' ', '(']);
    let is_in_type = before.ends_with([':', '<']) || before.ends_with("type");
    is_in_type && matches!(text.as_bytes()[quote + 1..], [b'a'..=b'z', b' ' | b',' | b')' | b'>', ..])
}

/// The quote at an offset, and the next one on its line.
fn plain_quotes(text: &str, start: usize) -> Vec<Replacement> {
    let line = text[start..].char_indices().take_while(|&(_, character)| character != '\n').take(1000);
    let quotes = line.filter(|&(_, character)| is_foreign_quote(character) || character == '"').take(2);
    let edits: Vec<_> =
        quotes.map(|(at, quote)| Replacement::new(start + at..start + at + quote.len_utf8(), "\"")).collect();
    if edits.len() == 2 { edits } else { Vec::new() }
}

pub fn is_foreign_quote(character: char) -> bool {
    matches!(character, '`' | '“' | '”' | '„' | '‘' | '’')
}

/// Walks the compiler's lexemes beside the tree. The parser lexes by what it expects, so it splits
/// `x=-1` as its author meant, whereas the compiler sees the operator `=-`.
#[derive(Default)]
pub(super) struct LexemeComparison {
    next: usize,
    is_matched: bool,
    /// The end of the last Koka 2 operator with a `?`, which has a finding of its own.
    excused_to: usize,
}

impl LexemeComparison {
    pub fn compare(&mut self, context: &mut Context<'_>, node: Node<'_>, kind: Kind) {
        let start = node.start_byte();
        self.pass(context, start);
        if matches!(kind, Kind::Operator | Kind::OperatorIdentifier) && context.text(node).contains('?') {
            context.flag(node, Code::QuestionMarkOperator);
            self.excused_to = node.end_byte();
        }
        let lexeme = context.tokens.lexemes.get(self.next);
        if let Some(lexeme) = lexeme.filter(|lexeme| lexeme.start == start && lexeme.bytes().end == node.end_byte()) {
            self.is_matched |=
                !kind.is_named() || kind.is_name() || kind == Kind::TypeConstructor || node.child_count() == 0;
            if lexeme.kind == LexemeKind::Keyword && !context.is_inside_error() {
                keyword_as_name(context, node, lexeme);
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
            let report = Code::NegativeNumber.at(lexeme.bytes()).quoting("fix", &lexeme.text.replacen('-', "- ", 1));
            report.fixed_by([Replacement::insert(lexeme.start + 1, " ")])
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

fn keyword_as_name(context: &mut Context<'_>, node: Node<'_>, word: &Lexeme<'_>) {
    /// Koka 2 allows these as names.
    const NEWLY_RESERVED: &str = "ambient brk context control ctx except function hole inject instance postfix \
        prefix private public rawctl rcontrol use using";
    let is_name = match Kind::of(node) {
        Kind::TypeIdentifier => !word.is("ctx") || context.ancestor(1) == Some(Kind::TypeParameter),
        kind => matches!(kind, Kind::Identifier | Kind::ModulePath),
    };
    if is_name {
        context.flag(node, if word.is_one_of(NEWLY_RESERVED) { Code::NewlyReservedWord } else { Code::ReservedWord });
    }
}
