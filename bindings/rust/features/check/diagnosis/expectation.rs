//! Says what the parser expected where it failed. It is asked with a sample of each thing that a
//! user would name, so the answer has no hidden token and does not depend on the parse table.

use super::edited_text::EditedText;
use super::probe::OutOfBudget;
use super::site::{Diagnosis, Proposal, Site};
use super::{constructs, indentation, line_breaks, window};
use crate::features::check::message::listed;
use crate::features::check::{Code, Report};
use crate::features::layout::Token;
use crate::features::layout::lexer::Lexeme;

struct Expectation {
    words: &'static str,
    /// Text that starts such a thing, and as little else as possible.
    sample: &'static str,
    /// A whole one.
    whole: &'static str,
    /// The samples of the things that take this one in, or make it not worth a mention.
    hidden_by: Samples,
}

type Samples = &'static [&'static str];

const fn expect(words: &'static str, sample: &'static str, whole: &'static str, hidden_by: Samples) -> Expectation {
    Expectation { words, sample, whole, hidden_by }
}

const STATEMENT: &str = "var";
const EXPRESSION: &str = "~";
const OPERATOR: &str = "*";
const PATTERN: &str = "'x'";
const TYPE: &str = "forall";
const CLAUSE: &str = "final";
const DECLARATION: &str = "alias";
const BLOCK: &str = "{";
const END: &str = ";";
const NAME: &str = "xs";

/// In the order in which they are listed. Those up to `NAME` can start a line.
const EXPECTATIONS: &[Expectation] = &[
    expect("a statement", STATEMENT, "x", &[]),
    expect("an expression", EXPRESSION, "x", &[STATEMENT, "then"]),
    expect("a pattern", PATTERN, "x", &[EXPRESSION, "^ x"]),
    expect("a parameter", "^ x", "x", &[OPERATOR, STATEMENT]),
    expect("a type", TYPE, "x", &[EXPRESSION, END, BLOCK]),
    expect("a declaration such as `fun` or `val`", DECLARATION, "fun", &[STATEMENT, END]),
    expect("`fun`, `ctl` or `val`", CLAUSE, "fun", &[EXPRESSION, OPERATOR]),
    expect("`ctl`", "ctl", "ctl", &[CLAUSE]),
    expect("a constructor", "con", "X", &[DECLARATION]),
    expect("a name with a capital", "Xs", "Xs", &[PATTERN, "con"]),
    expect("a name such as `?x`", "?x", "?x", &[NAME]),
    expect("a string", "\"\"", "\"\"", &[PATTERN]),
    expect("a number", "1", "1", &[PATTERN]),
    expect("a name", NAME, "xs", &[PATTERN, TYPE, CLAUSE]),
    expect("`then`", "then", "then", &[]),
    expect("`,`", ",", ",", &[]),
    expect("`)`", ")", ")", &[]),
    expect("`]`", "]", "]", &[]),
    expect("`>`", ">", ">", &[OPERATOR]),
    expect("`->`", "->", "->", &[EXPRESSION, TYPE, ")", ">", "=", ":=", END]),
    expect("a guard", "| x", "|", &[OPERATOR, ">"]),
    expect("`=`", "=", "=", &[")", "]", END]),
    expect("`:=`", ":=", ":=", &[OPERATOR]),
    expect("`(`", "(", "(", &[PATTERN, TYPE, OPERATOR, "=", "| x", ")", NAME]),
    expect("`<`", "<", "<", &[OPERATOR, TYPE, "(", "->", BLOCK, END, ","]),
    expect("`:`", ":", ":", &[EXPRESSION, OPERATOR, "| x", NAME]),
    expect("`in`", "in", "in", &[END]),
    expect("an operator", OPERATOR, "+", &[]),
    expect("an indented block", BLOCK, "{}", &[EXPRESSION, ")", "]", "| x", "->", END]),
    expect("the end of the line", END, ";", &[STATEMENT]),
];
const MODULE: Expectation = expect("the name of a module", NAME, "xs", &[]);
const MOST_LISTED: usize = 4;

pub(super) fn unmet(site: &Site<'_>) -> Proposal {
    if !site.is_failure() {
        return Ok(None);
    }
    if site.has_guess.get() && site.tokens.surplus_openers() != 0 && !may_pair_brackets(site)? {
        return Ok(None);
    }
    let accepted = accepted_samples(site)?;
    let is_shown = |expectation: &&Expectation| {
        accepted.contains(&expectation.sample) && !expectation.hidden_by.iter().any(|other| accepted.contains(other))
    };
    let mut expected: Vec<_> = EXPECTATIONS.iter().filter(is_shown).collect();
    if expected.is_empty() {
        expected.extend(EXPECTATIONS.iter().find(|expectation| accepted.contains(&expectation.sample)));
    }
    // No word is reserved there, so it takes every keyword.
    if [STATEMENT, TYPE, "in"].iter().all(|sample| accepted.contains(sample)) {
        expected = vec![&MODULE];
    }
    expected.truncate(MOST_LISTED);

    // Where writing one of them is all that it takes, only those are named.
    let mut cures = Vec::new();
    for expectation in &expected {
        cures.extend(site.first_clean([vec![site.insert(expectation.whole)]])?.map(|edits| (*expectation, edits)));
    }
    let removal = site.first_clean(site.lexeme().map(|_| vec![site.replace(site.index..site.index + 1, "")]))?;
    let joining = site.first_clean(line_breaks::join(site, site.index).filter(|_| site.lexeme().is_none()))?;
    if !cures.is_empty() && joining.is_none() {
        expected = cures.iter().map(|(expectation, _)| *expectation).collect();
    }
    let is_stray =
        removal.is_some() && (cures.is_empty() || !site.lexeme().is_some_and(|it| it.is_word() || it.is_literal()));
    let report = Situation { site, accepted, expected, is_stray, is_split: joining.is_some() }.report();
    // A fix invents and drops no code, and does not choose between two cures.
    let is_punctuation = site.lexeme().is_some_and(|it| !it.is_word() && !it.is_literal());
    let is_literal = |cure: &Expectation| cure.words.starts_with('`') || cure.sample == END;
    let cure = match cures[..] {
        [(only, _)] => Some(only).filter(|only| is_literal(only)),
        // Which operator it would be is anyone's guess.
        [(first, _), (second, _)] => Some(first).filter(|first| (first.sample, second.sample) == (",", OPERATOR)),
        _ => None,
    };
    let fix = match report.code {
        Code::StrayToken => is_punctuation.then(|| vec![site.rewrite(site.index..site.index + 1, "")]),
        Code::SplitLine => joining.clone(),
        _ => cure.map(|cure| vec![site.write_after(site.index, cure.whole)]),
    };
    let report = report.with("cure", cure.map_or("", |cure| cure.whole)).fixed_by(fix.into_iter().flatten());

    let mut edits = removal.or(joining).or(cures.into_iter().next().map(|(_, edits)| edits));
    if edits.is_none() {
        // The parser may fail a little after a stray token.
        let before = (site.tokens.line_start(site.anchor())..site.index).rev().take(3);
        let removals = before.map(|index| vec![site.replace(index..index + 1, "")]);
        let moves = if site.lexeme().is_none() { indentation::into_body(site) } else { Vec::new() };
        edits = site.first_clean(moves.into_iter().chain(removals))?;
    }
    Ok(Some(match edits {
        Some(edits) => Diagnosis::repair(report, edits),
        None => Diagnosis::without_repair(report),
    }))
}

/// Whether one of the repairs above mends unpaired brackets. If none does, asking the parser could only add a second guess.
fn may_pair_brackets(site: &Site<'_>) -> Result<bool, OutOfBudget> {
    let near = site.index.saturating_sub(3)..site.tokens.lexemes.len().min(site.index + 1);
    let removals =
        near.filter(|&index| site.tokens.lexemes[index].nesting() != 0).map(|index| site.replace(index..index + 1, ""));
    let repairs = ["(", ")", "]"].map(|bracket| site.insert(bracket)).into_iter().chain(removals);
    Ok(site.first_clean(repairs.map(|edit| vec![edit]))?.is_some())
}

fn accepted_samples(site: &Site<'_>) -> Result<Vec<&'static str>, OutOfBudget> {
    // At the start of an item, a sample that continues a line would be judged as part of the line above.
    let starts_item = site.lexeme().is_some_and(|it| it.starts_line) && site.tokens.starts_item(site.index);
    let last = EXPECTATIONS
        .iter()
        .position(|expectation| starts_item && expectation.sample == NAME)
        .unwrap_or(EXPECTATIONS.len() - 1);
    let mut accepted = Vec::new();
    let is_after_dedent = site.tokens.inserted_before(site.index).any(|token| token == Token::CloseBrace);
    let stays_in_place = site.lexeme().is_some_and(|it| it.starts_line) && (starts_item || is_after_dedent);
    let before = if stays_in_place { site.obstacle.bytes.start } else { site.tokens.end_before(site.index) };
    let mut cuts = window::cuts(site.text, site.tokens, site.anchor().saturating_sub(1)..usize::MAX);
    cuts.retain(|cut| cut.bytes.end <= before);
    let prefix = EditedText::new(site.text, 0..before).edited(&cuts).text + if stays_in_place { "" } else { " " };
    for expectation in &EXPECTATIONS[..=last] {
        let text = format!("{prefix}{}", expectation.sample);
        if site.prober.first_failure(&text)?.is_none_or(|failure| failure.accepted >= text.len()) {
            accepted.push(expectation.sample);
        }
    }
    Ok(accepted)
}

/// What is known of a failure once the samples have been tried.
struct Situation<'a> {
    site: &'a Site<'a>,
    accepted: Vec<&'static str>,
    expected: Vec<&'static Expectation>,
    /// All is well without the lexeme.
    is_stray: bool,
    /// All is well once the next line is joined to this one.
    is_split: bool,
}

impl Situation<'_> {
    fn report(&self) -> Report {
        let Site { tokens, index, obstacle, .. } = *self.site;
        let code = match self.site.lexeme() {
            Some(found) => self.code_at_lexeme(found),
            None => self.code_at_line_end(),
        };
        let next = tokens.lexemes.get(index);
        let bytes = next.filter(|_| code == Code::BetweenBlocks).map_or(obstacle.bytes.clone(), Lexeme::bytes);
        let report =
            code.at(bytes).with("expected", self.expected_in_words()).with("form", constructs::form_at(self.site));
        let last = tokens.before(index).map_or("", |last| last.text);
        report.quoting("found", next.map_or("", |next| next.text)).quoting("last", last)
    }

    fn code_at_lexeme(&self, found: &Lexeme<'_>) -> Code {
        let fits_no_block = self.expected.is_empty() && found.starts_line;
        let is_branch_between_items =
            found.is_one_of("then else elif") && (self.accepts(END) || self.accepts(STATEMENT));
        let is_rule_among_statements =
            found.is("->") && self.accepts(END) && self.accepts(OPERATOR) && !self.line_has("->");
        first_that_holds(&[
            (fits_no_block, Code::BetweenBlocks),
            (self.expected.is_empty(), Code::Unexplained),
            (is_branch_between_items, Code::MissingIf),
            (self.is_stray, Code::StrayToken),
            (is_rule_among_statements, Code::MissingMatch),
            (self.expects_only(END), Code::MissingSeparator),
            (self.expects_only(","), Code::MissingComma),
        ])
        .unwrap_or(Code::Unexpected)
    }

    fn code_at_line_end(&self) -> Code {
        let Site { tokens, index, .. } = *self.site;
        let inserted: Vec<_> = tokens.inserted_before(index).collect();
        let opens_block = inserted.first() == Some(&Token::OpenBrace);
        let closes_block_of_whole_line = self.accepts(END) && inserted.contains(&Token::CloseBrace);
        let reopens_block = inserted.last() == Some(&Token::OpenBrace) && index < tokens.lexemes.len();
        let is_after_subject = self.accepts(BLOCK) && self.accepts(OPERATOR) && self.line_has("match");
        let is_enclosed = ["then", ")", "]"].into_iter().any(|closer| self.accepts(closer));
        first_that_holds(&[
            (self.expected.is_empty(), Code::Unexplained),
            (self.is_after_signature(), Code::MissingBody),
            (is_after_subject && !is_enclosed, Code::MissingRules),
            (opens_block && self.accepts(END), Code::StrayIndentation),
            (closes_block_of_whole_line && reopens_block, Code::BetweenBlocks),
            (closes_block_of_whole_line, Code::UnfinishedAfterBlock),
            (self.is_split, Code::SplitLine),
            (opens_block, Code::UnexpectedBlock),
        ])
        .unwrap_or(Code::EndsTooSoon)
    }

    fn expected_in_words(&self) -> String {
        let words: Vec<_> = self.expected.iter().map(|expectation| expectation.words).collect();
        let is_at_top_level = self.site.lexeme().is_some_and(|found| found.column == 1) && self.accepts(STATEMENT);
        if is_at_top_level {
            "a declaration".to_owned()
        } else if self.is_after_signature() {
            "the function's body".to_owned()
        } else {
            listed(&words, "or")
        }
    }

    fn accepts(&self, sample: &str) -> bool {
        self.accepted.contains(&sample)
    }

    fn expects_only(&self, sample: &str) -> bool {
        matches!(self.expected[..], [only] if only.sample == sample)
    }

    fn is_after_signature(&self) -> bool {
        self.expects_only(EXPRESSION) && self.accepts("->")
    }

    fn line_has(&self, text: &str) -> bool {
        let tokens = self.site.tokens;
        tokens.lexemes[tokens.line_start(self.site.anchor())..self.site.index].iter().any(|lexeme| lexeme.is(text))
    }
}

fn first_that_holds(cases: &[(bool, Code)]) -> Option<Code> {
    cases.iter().find(|(holds, _)| *holds).map(|&(_, code)| code)
}
