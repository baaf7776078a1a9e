//! Checks a file again after each key, at the cost of the declaration that changed.

mod abridgement;

use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::diagnosis::{self, Goal};
use super::{Finding, Mode, Report, finding, rules, whole_file};
use crate::features::layout::TokenStream;
use crate::tree::depth::Excess;
use crate::tree::document::{Document, Layout, TooDeep};
use abridgement::Abridgement;

/// Checks one version of a file after another. It parses each declaration on its own, and only if its text is new.
///
/// In a very long declaration it also passes over the items that were sound before.
///
/// ```
/// use tree_sitter_koka::Document;
/// use tree_sitter_koka::check::{Checker, Mode};
///
/// let mut checker = Checker::new(Mode::Lenient);
/// for (text, count) in [("val a = 1\nval b = f(", 1), ("val a = 1\nval b = f(a)", 0)] {
///     assert_eq!(checker.check(&Document::deferred(text, false)?).findings.len(), count);
/// }
/// # Ok::<(), tree_sitter_koka::document::TooLarge>(())
/// ```
#[derive(Debug, Default)]
pub struct Checker {
    mode: Mode,
    /// The parts of the last version, by their text.
    known: HashMap<String, Part>,
    /// The hashes of the passages that had no finding, when their part had no error.
    sound: HashSet<u64>,
}

/// What a [`Checker`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    /// In order, and without their fixes, which [`check`](super::check) gives.
    pub findings: Vec<Finding>,
    /// The first place that is nested too deeply to be highlighted or formatted.
    pub too_deep: Option<TooDeep>,
}

/// What the rules find in a part of a file, with offsets from its start.
#[derive(Clone, Debug, Default)]
struct Part {
    reports: Vec<Report>,
    too_deep: Option<Range<usize>>,
}

impl Checker {
    /// A checker that has seen nothing yet.
    pub fn new(mode: Mode) -> Self {
        Self { mode, ..Self::default() }
    }

    /// Checks the next version. Pass a [deferred](Document::deferred) document, since its tree is seldom needed.
    pub fn check(&mut self, document: &Document) -> Checked {
        let tokens = TokenStream::new(document);
        let whole = if can_be_cut(document, &tokens) {
            self.check_in_parts(document, &tokens)
        } else {
            Part::of(document, &tokens).explained(document, &tokens)
        };
        let reports = whole_file::correct(document, whole.reports);
        Checked {
            findings: reports.into_iter().filter_map(|report| finding(document, report, self.mode)).collect(),
            too_deep: document.describe(&Excess { deep: whole.too_deep, unparsed: None }),
        }
    }

    fn check_in_parts(&mut self, document: &Document, tokens: &TokenStream<'_>) -> Part {
        let long_parts = parts(document, tokens).into_iter().filter(|part| part.len() > abridgement::LONG);
        let passages = |part| (abridgement::passages(document.text(), tokens, &part), part);
        let long_parts: Vec<_> = long_parts.map(passages).collect();
        let mut find_and_explain = |document: &Document, tokens: &TokenStream<'_>| {
            let found = join_parts(&mut self.known, document, tokens);
            [found.clone(), found.explained(document, tokens)]
        };
        let all_passages = long_parts.iter().map(|(passages, _)| &passages[..]);
        let [found, explained] = match Abridgement::new(document.text(), all_passages, &self.sound) {
            None => find_and_explain(document, tokens),
            Some(short) => {
                let document = Document::deferred(short.text.as_str(), false).expect("it is shorter than its document");
                find_and_explain(&document, &TokenStream::new(&document)).map(|it| it.moved(|bytes| short.original(bytes)))
            }
        };

        // An error can hide others, so its part teaches nothing. What was sound before may yet come back.
        let errors = found.reports.iter().filter(|it| it.category.is_error()).map(|it| it.bytes.start);
        let faults: Vec<_> = errors.chain(found.too_deep.clone().map(|bytes| bytes.start)).collect();
        let is_whole = |(_, part): &&(_, Range<usize>)| !faults.iter().any(|at| (part.start..=part.end).contains(at));
        let whole_parts: Vec<_> = long_parts.iter().filter(is_whole).collect();
        if whole_parts.len() == long_parts.len() {
            self.sound.clear();
        }
        self.sound.extend(whole_parts.iter().flat_map(|(passages, _)| abridgement::sound(passages, &found.reports)));
        explained
    }
}

/// What the rules find in all the parts. Afterwards, just those parts are known.
fn join_parts(known: &mut HashMap<String, Part>, document: &Document, tokens: &TokenStream<'_>) -> Part {
    let (mut whole, mut earlier) = (Part::default(), std::mem::take(known));
    for Range { start, end } in parts(document, tokens) {
        let text = &document.text()[start..end];
        if !known.contains_key(text) {
            let (text, part) = earlier.remove_entry(text).unwrap_or_else(|| {
                let document = Document::parse(text).expect("a part is no larger than its document");
                (text.to_owned(), Part::of(&document, &TokenStream::new(&document)))
            });
            known.insert(text, part);
        }
        let part = known[text].clone().moved(|bytes| start + bytes.start..start + bytes.end);
        whole.too_deep = whole.too_deep.or(part.too_deep);
        whole.reports.extend(part.reports);
    }
    whole
}

impl Part {
    fn of(document: &Document, tokens: &TokenStream<'_>) -> Self {
        Self {
            reports: rules::apply(document, tokens).into_iter().map(|report| report.fixed_by([])).collect(),
            too_deep: Excess::find(document.root(), &(0..document.text().len())).deep,
        }
    }

    fn explained(self, document: &Document, tokens: &TokenStream<'_>) -> Self {
        Self { reports: diagnosis::explain(self.reports, document, tokens, Goal::Causes), ..self }
    }

    fn moved(mut self, place: impl Fn(&Range<usize>) -> Range<usize>) -> Self {
        for report in &mut self.reports {
            (report.bytes, report.related) = (place(&report.bytes), report.related.as_ref().map(&place));
        }
        Self { too_deep: self.too_deep.as_ref().map(place), ..self }
    }
}

/// Whether its declarations can be read on their own.
fn can_be_cut(document: &Document, tokens: &TokenStream<'_>) -> bool {
    let starts_at_margin = tokens.lexemes.first().is_some_and(|first| first.column == 1 && !first.is("{"));
    starts_at_margin && !document.is_literate() && document.layout() == Layout::On
}

/// The order of a file's heading matters, and whether anything follows it. So the first part is the heading
/// with the next declaration, and each later declaration is a part.
fn parts(document: &Document, tokens: &TokenStream<'_>) -> Vec<Range<usize>> {
    let is_heading = |&index: &usize| {
        matches!(tokens.lexemes[index].text, "module" | "import" | "infix" | "infixl" | "infixr")
            && !tokens.before(index).is_some_and(|previous| previous.is("extern"))
    };
    let heading_end = (0..tokens.lexemes.len()).rfind(is_heading).map_or(0, |last| last + 1);
    let later = tokens.declarations_at_margin().skip_while(|&index| index < heading_end).skip(1);
    let ends = later.map(|index| tokens.start_of(index)).chain([document.text().len()]);
    ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end)).collect()
}
