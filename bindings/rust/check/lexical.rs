//! Findings about lexemes and layout, and about lexemes that the parser split unlike the compiler.

use std::ops::Range;

use tree_sitter::Node;

use super::context::{Class, Context, koka_2_message, quote};
use crate::kinds::{Kind, TypedNode};
use crate::layout::fault::{Cause, Fault};
use crate::layout::lexer::{Lexeme, LexemeKind};

pub(super) fn report_faults(context: &mut Context<'_>) {
    let mut last_line = None;
    for Fault { cause, bytes } in &context.tokens.faults {
        // One finding stands for all the tabs of a line, or for all its stray characters.
        if matches!(cause, Cause::Tab | Cause::IllegalCharacter(_)) {
            let line = Some((context.document.position(bytes.start).line, *cause == Cause::Tab));
            if std::mem::replace(&mut last_line, line) == line {
                continue;
            }
        }
        if upsets_blocks(*cause) {
            if context.is_explained(bytes.start) {
                continue;
            }
            context.explained.push(reach(context, bytes));
        }
        let is_dialect = matches!(
            cause,
            Cause::SpecialComment | Cause::UnrecognizedDirective | Cause::IndentedFile | Cause::EmptyBracesOnTwoLines
        );
        let message = describe(context, *cause, bytes.start, &context.document.text()[bytes.clone()]);
        context.report(if is_dialect { Class::Dialect } else { Class::Error }, bytes.clone(), message);
    }
}

fn upsets_blocks(cause: Cause) -> bool {
    matches!(
        cause,
        Cause::BraceNotIndented
            | Cause::TooLittleIndentation { .. }
            | Cause::BraceClosedByDedent(_)
            | Cause::BraceOpenAtEnd(_)
            | Cause::UnmatchedCloseBrace
    )
}

/// From the lexeme before a fault to the next declaration at the margin.
fn reach(context: &Context<'_>, fault: &Range<usize>) -> Range<usize> {
    let lexemes = &context.tokens.lexemes;
    let (before, after) = lexemes.split_at(lexemes.partition_point(|lexeme| lexeme.start < fault.start));
    let next = after.iter().find(|lexeme| lexeme.column == 1 && lexeme.kind == LexemeKind::Keyword);
    before.last().map_or(0, |lexeme| lexeme.bytes().end)..next.map_or(usize::MAX, |lexeme| lexeme.start)
}

fn describe(context: &Context<'_>, cause: Cause, start: usize, text: &str) -> String {
    let place = |offset| context.document.position(offset);
    match cause {
        Cause::Tab => "a tab is not allowed here; use spaces, or `\\t` in a string".into(),
        Cause::IllegalCharacter('\r') => "a carriage return without a line feed is not allowed".into(),
        Cause::IllegalCharacter(c) => format!("illegal character U+{:04X} {}", u32::from(c), quote(text)),
        Cause::BidirectionalControl(c) => {
            format!("the bidirectional control character U+{:04X} can disguise code, and is not allowed", u32::from(c))
        }
        Cause::MalformedName => format!(
            "{} is not a name: a dash needs a letter or digit before it and a letter after it; to subtract, write {}",
            quote(text),
            quote(&space_out_dashes(text)),
        ),
        Cause::BadEscape => {
            format!(r#"bad escape {}; Koka has \n, \r, \t, \\, \", \', \xHH, \uHHHH and \UHHHHHH"#, quote(text))
        }
        Cause::BadCharacterLiteral => "a character literal is exactly one character between single quotes".into(),
        Cause::UnclosedString => "unclosed string: it must end with `\"` on the same line".into(),
        Cause::UnclosedRawString => format!("unclosed raw string: nothing ends this {}", quote(text)),
        Cause::TooManyHashes => "this raw string ends with more `#` than it starts with".into(),
        Cause::UnclosedComment if context.document.text()[start + text.len() - 1..].starts_with("*/") => {
            "unclosed comment: the symbols after `/*` belong to its opening, so put a space before `*/`".into()
        }
        Cause::UnclosedComment => "unclosed comment: no `*/` ends this `/*`".into(),
        Cause::SpecialComment => koka_2_message("a comment of one word that starts with a dot"),
        Cause::UnrecognizedDirective => koka_2_message("a `#` line at the top of the file or right after a comment"),
        Cause::CommentInIndentation => "a comment cannot stand in the indentation of a line".into(),
        Cause::IndentedFile => koka_2_message("indenting the whole file"),
        Cause::BraceNotIndented => "too little indentation after this `{`: its block must be indented".into(),
        Cause::EmptyBracesOnTwoLines => koka_2_message("an unindented `}` right after its `{`"),
        Cause::TooLittleIndentation { expected } => {
            format!("too little indentation: the lines of this block start at column {expected}")
        }
        Cause::BraceClosedByDedent(brace) => {
            format!("the brace `{{` at {} is closed by a dedent; add its `}}` or indent the next line", place(brace))
        }
        Cause::BraceOpenAtEnd(brace) => format!("unclosed brace: the `{{` at {} has no `}}`", place(brace)),
        Cause::UnmatchedCloseBrace => "unmatched closing brace `}`".into(),
    }
}

/// `n-x-1` becomes `n-x - 1`.
fn space_out_dashes(name: &str) -> String {
    let mut parts = name.split('-');
    let mut spaced = parts.next().unwrap_or_default().to_owned();
    for part in parts {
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
            context.koka_2(node, "a `?` in an operator");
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
    let text = quote(lexeme.text);
    let message = match lexeme.kind {
        LexemeKind::Number if lexeme.text.starts_with('-') => {
            format!(
                "{text} is a negative number here; to subtract, write {}",
                quote(&lexeme.text.replacen('-', "- ", 1))
            )
        }
        LexemeKind::Operator | LexemeKind::ReservedOperator if matches!(lexeme.text, "<" | ">" | "|") => {
            "an operator cannot be made of `<`, `>` and `|` alone, other than `||`".into()
        }
        LexemeKind::Operator | LexemeKind::ReservedOperator | LexemeKind::OperatorName => {
            format!("the compiler reads {text} as one token; put a space between its parts")
        }
        _ => return,
    };
    context.report(Class::Syntax, lexeme.bytes(), message);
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
        context.koka_2(node, &format!("the reserved word `{word}` as a name"));
    } else if is_name {
        context.error(node, format!("`{word}` is a reserved word, and cannot be a name"));
    }
}
