//! Splits text into lexemes exactly as the compiler does: by the longest match, without context.

use std::ops::Range;

use logos::Logos;

use super::fault::{Fault, FaultKind};
use crate::text::blanked;
use crate::text::terminal::is_bidirectional_control;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(subpattern tail = r"[a-zA-Z0-9_@-]*")]
#[logos(subpattern lower = r"@?[a-z](?&tail)'*")]
#[logos(subpattern upper = r"@?[A-Z](?&tail)'*")]
#[logos(subpattern path = r"((?&lower)/)+(#((?&lower)/)*)?|\?((?&lower)/)*")]
#[logos(subpattern symbol = r"[$%&*+~!\\^#=.:|<>-]")]
#[logos(subpattern digits = r"[0-9]+(_[0-9]+)*")]
#[logos(subpattern hex = r"[0-9a-fA-F]+(_[0-9a-fA-F]+)*")]
pub(crate) enum LexemeKind {
    #[regex(r"(?&lower)")]
    Name,
    #[regex(r"(?&path)(?&lower)|(?&path)?(?&upper)|@?_(?&tail)")]
    OtherName,
    #[regex(r"(?&path)?\(((?&lower)?(?&symbol)+|/)\)")]
    OperatorName,
    #[regex(r"-?(0|[1-9](_?(?&digits))?)(\.(?&digits))?([eE][+-]?[0-9]+)?")]
    #[regex(r"-?0[xX](?&hex)(\.(?&hex))?([pP][+-]?[0-9]+)?")]
    Number,
    #[regex(r"(?&symbol)+|/")]
    Operator,
    #[regex(r"[()\[\]{};,?]")]
    Special,
    #[regex(r"'([^'\\\r\n]|\\[^\r\n])*'?", allow_greedy = true)]
    Character,
    #[regex(r#""([^"\\\r\n]|\\[^\r\n])*"#, allow_greedy = true)]
    String,
    #[regex(r##"r#*""##)]
    RawString,
    #[regex(r"//[^\r\n]*", allow_greedy = true)]
    LineComment,
    // The symbols belong to the opening, so `/**/` is not a whole comment.
    #[regex(r"/\*(?&symbol)*")]
    BlockComment,
    #[regex(r"[ \t]+|\r?\n")]
    White,

    // `Lexer::refine` tells these from the patterns above.
    Keyword,
    ReservedOperator,
    Prefix,
    Directive,
}

#[rustfmt::skip]
fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "abstract" | "alias" | "ambient" | "as" | "break" | "brk" | "con" | "context" | "continue" | "control" |
        "ctl" | "ctx" | "effect" | "elif" | "else" | "except" | "exists" | "extern" | "final" | "fn" | "forall" |
        "fun" | "function" | "handle" | "handler" | "hole" | "if" | "import" | "in" | "infix" | "infixl" |
        "infixr" | "inject" | "instance" | "interface" | "mask" | "match" | "module" | "named" | "override" |
        "postfix" | "prefix" | "private" | "pub" | "public" | "raw" | "rawctl" | "rcontrol" | "return" | "some" |
        "struct" | "then" | "type" | "unsafe" | "use" | "using" | "val" | "var" | "with"
    )
}

/// Counting from 0, the compiler advances to the next multiple of two.
pub(crate) fn after_tab(column: usize) -> usize {
    column + 2 - column % 2
}

/// Koka 3.1.3 takes a comment such as `//.sum` for a token, unless it has joined it with another.
/// It joins a line comment at the margin with the one that ends the line above.
pub(crate) fn is_dotted_word(comment: &str) -> bool {
    comment.starts_with("//.") && !comment.trim_end().contains(char::is_whitespace)
}

#[derive(Clone, Debug)]
pub(crate) struct Lexeme<'a> {
    pub kind: LexemeKind,
    pub text: &'a str,
    pub start: usize,
    /// From 1, in bytes, with a tab advancing to the next multiple of two.
    pub column: usize,
    pub starts_line: bool,
    pub comment_in_indentation: Option<Range<usize>>,
}

impl Lexeme<'_> {
    pub fn bytes(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }
}

/// The lexemes without white space and comments, and what is wrong with any of them.
pub(super) fn lex(text: &str, is_literate: bool) -> (Vec<Lexeme<'_>>, Vec<Fault>) {
    let mut lexer = Lexer { text, is_literate, faults: Vec::new(), angles_end: 0 };
    let mut lexemes = Vec::with_capacity(text.len() / 8);
    let mut start = text.len() - text.strip_prefix('\u{FEFF}').unwrap_or(text).len();
    let (mut column, mut starts_line, mut comment) = (1, true, None);
    let (mut previous, mut is_below_comment) = ([None; 2], false);

    while start < text.len() {
        let (kind, end) = lexer.next(start, column);
        let matched = &text[start..end];
        match kind {
            Some(LexemeKind::BlockComment) => comment = Some(start..end),
            Some(LexemeKind::Directive)
                if is_below_comment
                    || matches!(previous[0], None | Some(LexemeKind::LineComment | LexemeKind::Directive)) =>
            {
                lexer.fault(FaultKind::UnrecognizedDirective, start..end);
            }
            Some(LexemeKind::LineComment) if is_dotted_word(matched) => {
                let is_joined_above = column == 1 && previous[0] == Some(LexemeKind::LineComment);
                // A comment that the end of the file cuts short is dropped.
                let below = text[end..].split_once('\n').map(|(_, below)| blanked::after_padding(below));
                if !is_joined_above && below.is_some_and(|below| !(below.starts_with("//") && below.contains('\n'))) {
                    lexer.fault(FaultKind::SpecialComment, start..end);
                }
            }
            Some(LexemeKind::White) if matched.ends_with('\n') => {
                is_below_comment = comment.take().is_some() && starts_line;
            }
            None | Some(LexemeKind::White | LexemeKind::LineComment | LexemeKind::Directive) => {}
            Some(kind) => {
                let comment_in_indentation = comment.take().filter(|_| starts_line);
                lexemes.push(Lexeme { kind, text: matched, start, column, starts_line, comment_in_indentation });
                starts_line = false;
            }
        }
        starts_line |= matches!(kind, Some(LexemeKind::White | LexemeKind::BlockComment))
            && matched.bytes().any(|byte| byte == b'\n');
        column = matched.bytes().fold(column, |column, byte| match byte {
            b'\n' => 1,
            _ if is_literate && blanked::is_padding(byte) => column,
            b'\t' => after_tab(column - 1) + 1,
            _ => column + 1,
        });
        if kind.is_some() || !is_literate {
            previous = [previous[1].or(kind), kind.or(Some(LexemeKind::White))];
        }
        start = end;
    }
    (lexemes, lexer.faults)
}

struct Lexer<'a> {
    text: &'a str,
    /// If so, the text has padding in place of each fence's indentation.
    is_literate: bool,
    faults: Vec<Fault>,
    /// The end of the run of `<`, `>` and `|` that is being handed out one at a time.
    angles_end: usize,
}

impl Lexer<'_> {
    fn fault(&mut self, kind: FaultKind, bytes: Range<usize>) {
        self.faults.push(Fault { kind, bytes });
    }

    /// The kind and the end of what starts here. An illegal character has no kind.
    fn next(&mut self, start: usize, column: usize) -> (Option<LexemeKind>, usize) {
        let rest = &self.text[start..];
        let (kind, length) = if column == 1 && rest.starts_with('#') {
            (Some(LexemeKind::Directive), rest.find(['\r', '\n']).unwrap_or(rest.len()))
        } else if start < self.angles_end {
            (Some(LexemeKind::Operator), (self.angles_end - start).min(3))
        } else {
            let mut patterns = LexemeKind::lexer(rest);
            (patterns.next().and_then(Result::ok), patterns.span().end)
        };
        let Some(kind) = kind else {
            let illegal = rest.chars().next().unwrap_or_default();
            self.illegal(illegal, start);
            return (None, start + illegal.len_utf8());
        };
        let (kind, end) = self.refine(kind, start..start + length);
        (Some(kind), end)
    }

    fn refine(&mut self, kind: LexemeKind, bytes: Range<usize>) -> (LexemeKind, usize) {
        let (matched, Range { start, mut end }) = (&self.text[bytes.clone()], bytes.clone());
        match kind {
            LexemeKind::Name if is_keyword(matched) => return (LexemeKind::Keyword, end),
            LexemeKind::Name if has_misplaced_dash(matched) => self.fault(FaultKind::MalformedName, bytes),
            LexemeKind::Operator => return self.operator(bytes),
            LexemeKind::White => {
                if let Some(tab) = matched.bytes().position(|byte| byte == b'\t') {
                    self.fault(FaultKind::Tab, start + tab..start + tab + 1);
                }
            }
            LexemeKind::Character => self.character(bytes),
            LexemeKind::String => {
                self.quoted(start + 1..end);
                if self.text[end..].starts_with('"') {
                    end += 1;
                } else {
                    self.fault(FaultKind::UnclosedString, bytes);
                }
            }
            LexemeKind::RawString => end = self.raw_string(bytes),
            LexemeKind::BlockComment => end = self.block_comment(bytes),
            LexemeKind::LineComment | LexemeKind::Directive => self.free_text(bytes),
            _ => {}
        }
        (kind, end)
    }

    fn operator(&mut self, Range { start, mut end }: Range<usize>) -> (LexemeKind, usize) {
        let matched = &self.text[start..end];
        if matched != "||" && matched.bytes().all(|byte| b"<>|".contains(&byte)) {
            self.angles_end = self.angles_end.max(end);
            end = start + 1;
        }
        let kind = match &self.text[start..end] {
            "=" | "." | ":" | "->" | "<-" | ":=" | "|" => LexemeKind::ReservedOperator,
            "!" | "~" => LexemeKind::Prefix,
            _ => LexemeKind::Operator,
        };
        (kind, end)
    }

    fn illegal(&mut self, character: char, start: usize) {
        let kind = match character {
            _ if self.is_literate && blanked::is_padding(character) => return,
            '\t' => FaultKind::Tab,
            _ if is_bidirectional_control(character) => FaultKind::BidirectionalControl(character),
            _ => FaultKind::IllegalCharacter(character),
        };
        self.fault(kind, start..start + character.len_utf8());
    }

    /// The inside of a comment or raw string.
    fn free_text(&mut self, bytes: Range<usize>) {
        let text = self.text;
        for (offset, character) in text[bytes.clone()].char_indices().map(|(offset, c)| (bytes.start + offset, c)) {
            let is_white = matches!(character, '\t' | '\n') || text[offset..].starts_with("\r\n");
            if (character.is_ascii_control() && !is_white) || is_bidirectional_control(character) {
                self.illegal(character, offset);
            }
        }
    }

    /// The inside of a string or character. Returns how many characters it stands for.
    fn quoted(&mut self, Range { mut start, end }: Range<usize>) -> usize {
        let mut count = 0;
        while let Some(character) = self.text[start..end].chars().next() {
            let mut length = character.len_utf8();
            if character == '\\' {
                length = escape_length(&self.text[start..end]).unwrap_or_else(|| {
                    let shown = self.text[start..end].chars().take(2).map(char::len_utf8).sum();
                    self.fault(FaultKind::BadEscape, start..start + shown);
                    shown
                });
            } else if character.is_ascii_control() || is_bidirectional_control(character) {
                self.illegal(character, start);
            }
            start += length;
            count += 1;
        }
        count
    }

    fn character(&mut self, bytes: Range<usize>) {
        let (is_closed, faults) = (bytes.len() > 1 && self.text[bytes.clone()].ends_with('\''), self.faults.len());
        let is_one = is_closed && self.quoted(bytes.start + 1..bytes.end - 1) == 1;
        if !is_one && self.faults.len() == faults {
            self.fault(FaultKind::BadCharacterLiteral, bytes);
        }
    }

    fn raw_string(&mut self, opening: Range<usize>) -> usize {
        let terminator = format!("\"{}", "#".repeat(opening.len() - 2));
        let Some(length) = self.text[opening.end..].find(&terminator) else {
            self.fault(FaultKind::UnclosedRawString, opening);
            return self.text.len();
        };
        self.free_text(opening.end..opening.end + length);
        let expected_end = opening.end + length + terminator.len();
        let end = self.text.len() - self.text[expected_end..].trim_start_matches('#').len();
        if end > expected_end {
            self.fault(FaultKind::TooManyHashes, expected_end..end);
        }
        end
    }

    fn block_comment(&mut self, opening: Range<usize>) -> usize {
        let (mut end, mut nesting) = (opening.end, 1);
        while nesting > 0 {
            match self.text.as_bytes()[end..] {
                [b'*', b'/', ..] => (end, nesting) = (end + 2, nesting - 1),
                [b'/', b'*', ..] => (end, nesting) = (end + 2, nesting + 1),
                [_, ..] => end += 1,
                [] => {
                    self.fault(FaultKind::UnclosedComment, opening.clone());
                    break;
                }
            }
        }
        self.free_text(opening.end..end);
        end
    }
}

fn escape_length(text: &str) -> Option<usize> {
    let digits = match text.as_bytes().get(1)? {
        b'n' | b'r' | b't' | b'\\' | b'\'' | b'"' => 0,
        b'x' => 2,
        b'u' => 4,
        b'U' => 6,
        _ => return None,
    };
    text.as_bytes().get(2..2 + digits)?.iter().all(u8::is_ascii_hexdigit).then_some(2 + digits)
}

/// Whether a text is one unqualified name in lower case that is free to be chosen.
#[cfg(feature = "names")]
pub(crate) fn is_plain_name(text: &str) -> bool {
    let (lexemes, faults) = lex(text, false);
    let is_name = matches!(&lexemes[..], [only] if only.kind == LexemeKind::Name && only.text == text);
    is_name && faults.is_empty() && !text.contains('@')
}

/// Whether a text can be the name of a module. Only a whole name can be a reserved word.
#[cfg(feature = "names")]
pub(crate) fn is_module_name(text: &str) -> bool {
    is_plain_name(text) || (text.contains('/') && text.split('/').all(|part| is_plain_name(part) || is_keyword(part)))
}

fn has_misplaced_dash(name: &str) -> bool {
    name.as_bytes().windows(2).any(|pair| match pair {
        [b'-', next] => !next.is_ascii_alphabetic() && *next != b'@',
        [previous, b'-'] => !previous.is_ascii_alphanumeric(),
        _ => false,
    })
}
