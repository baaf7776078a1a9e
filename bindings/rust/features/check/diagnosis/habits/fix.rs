//! The edits that turn a habit into Koka.

use std::ops::Range;

use super::advice::with_commas;
use super::pattern::PatternMatch;
use crate::features::check::Code;
use crate::features::check::diagnosis::site::Site;
use crate::features::check::message::fill_blanks;
use crate::features::check::spacing;
use crate::features::layout::lexer::{Lexeme, LexemeKind};
use crate::text::edit::Replacement;

/// What goes in the place of the wrong lexemes.
#[derive(Clone, Copy)]
pub(super) enum HabitFix {
    /// It would have to invent or drop code.
    NoFix,
    /// The repair.
    Same,
    /// This, with the pattern's blanks, `{fix}`, `{found}` for the first wrong lexeme, and `{written}` for all.
    Text(&'static str),
    /// A function below works it out.
    Own,
}

type Edits = Option<Vec<Replacement>>;

impl HabitFix {
    /// `advised` is what the message tells the user to write.
    pub fn edits(self, site: &Site<'_>, code: Code, found: &PatternMatch, repair: &str, advised: &str) -> Edits {
        let habit = FoundHabit { site, found };
        match (self, code) {
            (Self::NoFix, _) => None,
            (Self::Same, _) => habit.becomes(repair),
            (Self::Text(template), _) => habit.becomes(&habit.fill(template, advised)),
            (Self::Own, Code::Increment) => habit.increment(),
            (Self::Own, Code::ForeignComment) => habit.comment(),
            (Self::Own, Code::TypeForAlias) => Some(vec![site.rewrite(found.start..found.start + 1, "alias")]),
            (Self::Own, Code::ConstructorsAfterEquals) => habit.constructors(),
            (Self::Own, Code::EqualsBeforeBody | Code::FatArrowBeforeBody) => habit.sign_before_body(),
            (Self::Own, Code::ForLoop) => habit.for_loop(),
            (Self::Own, Code::ConditionalOperator) => habit.conditional(),
            (Self::Own, Code::ForeignOperator) => habit.operator(advised),
            (Self::Own, Code::CompoundAssignment) => {
                Some(vec![site.rewrite(found.wrong.start..found.blank("value")?.end, advised)])
            }
            (Self::Own, Code::DashBeforeArrow) => {
                Some(vec![Replacement::insert(habit.wrong().first()?.bytes().end - 1, " ")])
            }
            // The item may run on into the next element of a list.
            (Self::Own, Code::OperandNeedsParentheses) => habit
                .outermost(found.wrong.clone())
                .all(|it| !it.is(","))
                .then(|| habit.becomes(&habit.fill("({written})", "")))?,
            (Self::Own, Code::CallWithoutParentheses) => {
                let bytes = site.tokens.end_before(found.wrong.start)..site.bytes_of(&found.wrong).end;
                Some(vec![Replacement::new(bytes, advised)])
            }
            (Self::Own, _) => None,
        }
    }
}

struct FoundHabit<'a> {
    site: &'a Site<'a>,
    found: &'a PatternMatch,
}

impl<'a> FoundHabit<'a> {
    fn wrong(&self) -> &'a [Lexeme<'a>] {
        &self.site.tokens.lexemes[self.found.wrong.clone()]
    }

    fn source(&self, lexemes: &Range<usize>) -> &'a str {
        &self.site.text[self.site.bytes_of(lexemes)]
    }

    /// The lexemes of a range that are in none of its brackets.
    fn outermost(&self, lexemes: Range<usize>) -> impl Iterator<Item = &'a Lexeme<'a>> {
        let mut depth = 0;
        self.site.tokens.lexemes[lexemes].iter().filter(move |lexeme| {
            depth += lexeme.nesting();
            depth == 0 && lexeme.nesting() == 0
        })
    }

    fn becomes(&self, text: &str) -> Edits {
        Some(vec![self.site.rewrite(self.found.wrong.clone(), text)])
    }

    fn fill(&self, template: &str, advised: &str) -> String {
        let words_for = |blank: &str| match (blank, self.found.blank(blank)) {
            ("parameters", Some(lexemes)) => Some(with_commas(self.site, &lexemes)),
            (_, Some(lexemes)) => Some(self.source(&lexemes).to_owned()),
            ("fix", _) => Some(advised.to_owned()),
            ("found", _) => Some(self.wrong().first()?.text.to_owned()),
            ("written", _) => Some(self.source(&self.found.wrong).to_owned()),
            _ => None,
        };
        fill_blanks(template, words_for)
    }

    /// Only a whole statement can become an assignment.
    fn increment(&self) -> Edits {
        let (tokens, wrong) = (self.site.tokens, &self.found.wrong);
        let ends_statement = tokens.lexemes.get(wrong.end).is_none_or(|next| next.starts_line || next.is_one_of("; }"));
        let written = self.source(wrong);
        let (name, sign) = (written.trim_matches(['+', '-']), if written.contains('+') { '+' } else { '-' });
        (tokens.starts_item(wrong.start) && ends_statement)
            .then(|| self.becomes(&format!("{name} := {name} {sign} 1")))?
    }

    fn comment(&self) -> Edits {
        let bytes = self.site.bytes_of(&self.found.wrong);
        let text = &self.site.text[bytes.clone()];
        let marker = text.chars().next()?;
        match marker {
            '#' | '-' | ';' => {
                let length = text.len() - text.trim_start_matches(marker).len();
                Some(vec![Replacement::new(bytes.start..bytes.start + length, "//")])
            }
            '(' | '{' if text.len() >= 4 => Some(vec![
                Replacement::new(bytes.start..bytes.start + 2, "/*"),
                Replacement::new(bytes.end - 2..bytes.end, "*/"),
            ]),
            _ => None,
        }
    }

    /// `= A | B` goes in braces. Constructors on lines of their own only lose their signs.
    fn constructors(&self) -> Edits {
        let (site, wrong) = (self.site, self.found.wrong.clone());
        let is_one_line = !self.wrong()[1..].iter().any(|lexeme| lexeme.starts_line);
        let signs = self.outermost(wrong.clone()).filter(|lexeme| lexeme.is_one_of("= |"));
        let mut edits: Vec<_> = signs
            .map(|sign| match (is_one_line, sign.text) {
                (false, _) => spacing::rewrite(site.text, sign.bytes(), ""),
                (true, "=") => spacing::rewrite(site.text, sign.bytes(), "{"),
                (true, _) => spacing::rewrite(site.text, sign.bytes(), ";"),
            })
            .collect();
        edits.extend(is_one_line.then(|| site.write_after(wrong.end, "}")));
        Some(edits)
    }

    /// Directly after a result type, the start of the body could be read as a part of that type.
    fn sign_before_body(&self) -> Edits {
        let (tokens, PatternMatch { start, wrong, .. }) = (self.site.tokens, self.found);
        let has_result = self.outermost(*start..wrong.start).any(|it| it.is(":"));
        let Some(body) = tokens.lexemes.get(wrong.end).filter(|body| has_result && !body.starts_line && !body.is("{"))
        else {
            return self.becomes("");
        };
        let first = tokens.line_start(*start);
        let is_declaration = tokens.lexemes[*start].is("fun") && !tokens.lexemes[first].is_one_of("val var with");
        let is_whole_line = is_declaration && tokens.item_end(first) == tokens.next_line(wrong.start);
        let line_break = format!("\n{}", " ".repeat(tokens.lexemes[first].column + 1));
        if is_whole_line {
            Some(vec![Replacement::new(tokens.end_before(wrong.start)..body.start, line_break)])
        } else {
            self.becomes("->")
        }
    }

    fn for_loop(&self) -> Edits {
        let mut list = self.found.blank("list")?;
        let binder = self.found.blank("binder").unwrap_or(self.found.start + 1..list.start - 1);
        list.end -= usize::from(self.site.tokens.before(list.end)?.is_one_of(": do"));
        let is_simple = self.outermost(list.clone()).all(|it| it.is_word() || it.is("."));
        let is_in = self.site.tokens.before(list.start)?.is_one_of("in <-");
        (is_simple && is_in)
            .then(|| self.becomes(&format!("{}.foreach fn({})", self.source(&list), self.source(&binder))))?
    }

    fn conditional(&self) -> Edits {
        let (site, wrong) = (self.site, &self.found.wrong);
        let mut depth = 0;
        let is_first = |&index: &usize| {
            depth += site.tokens.lexemes[index].nesting();
            let follows_delimiter =
                site.tokens.before(index).is_none_or(|it| it.is_one_of("( [ { , ; = -> | then else return"));
            depth == 0 && (follows_delimiter || site.tokens.starts_item(index))
        };
        let first = (site.tokens.line_start(wrong.start)..wrong.start).rev().find(is_first)?;
        let is_plain =
            self.wrong()[0].is("?") && self.outermost(first..wrong.start).all(|it| it.kind != LexemeKind::Keyword);
        is_plain.then(|| {
            let start = Replacement::insert(site.tokens.start_of(first), "if ");
            vec![
                start,
                site.rewrite(wrong.start..wrong.start + 1, "then"),
                site.rewrite(wrong.end - 1..wrong.end, "else"),
            ]
        })
    }

    /// `not a == b` negates the comparison, which `!a == b` would not.
    fn operator(&self, advised: &str) -> Edits {
        let operand = self.found.wrong.end..self.site.tokens.next_line(self.found.wrong.start);
        let mut operand = self.outermost(operand).take_while(|it| !it.is_one_of("then -> , && || and or"));
        let is_compound = advised == "!" && operand.any(|it| it.kind == LexemeKind::Operator);
        (!is_compound).then(|| self.becomes(advised))?
    }
}
