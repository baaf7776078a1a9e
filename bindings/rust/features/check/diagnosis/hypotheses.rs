//! The possible causes of an obstacle, and which of them wins. The log tells of each, at level `debug`.

use super::habits::{self, Strength};
use super::site::{Evidence, Hypothesis, Proposal, Site};
use super::{brackets, expectation, indentation, keywords, last_resort, line_breaks};

/// In the order in which they are tried.
const HYPOTHESES: &[(&str, Hypothesis)] = &[
    ("a missing brace before a bracket", brackets::brace_is_missing),
    ("a missing closing bracket", brackets::one_is_missing),
    ("a missing comma between lines", brackets::comma_is_missing),
    ("a sure habit", |site| habits::recognize(site, Strength::Sure)),
    ("a misspelt keyword", keywords::misspelt),
    ("a body in the column of its `return`", indentation::body_below_return),
    ("a likely habit", |site| {
        if brackets::is_unbalanced(site) { Ok(None) } else { habits::recognize(site, Strength::Likely) }
    }),
    ("a function after a semicolon", line_breaks::before_function),
    ("a line in the wrong column", indentation::misplaced_line),
    ("another unpaired bracket", brackets::unbalanced),
    ("a token that the parser expected", expectation::unmet),
    ("a line break too many", line_breaks::superfluous),
    ("a line break too few", line_breaks::missing),
    ("the obstacle itself", last_resort::take_as_it_is),
];

/// `None` if the obstacle is its own cause, and harms nothing else.
pub(super) fn likeliest(site: &Site<'_>) -> Proposal {
    let mut guess = None;
    for (name, hypothesis) in HYPOTHESES {
        match hypothesis(site).inspect_err(|_| log::debug!("  {name}: out of budget"))? {
            None => log::debug!("  {name}: does not fit"),
            // Without an edit, the next round would meet the same obstacle, until the budget is used up.
            Some(found) if found.evidence == Evidence::Guess || (site.is_blocking && found.edits.is_empty()) => {
                log::debug!("  {name}: {} is a guess, since no edit makes all well", found.report.code);
                guess = guess.or(Some(found));
                site.has_guess.set(true);
            }
            Some(found) => {
                log::debug!("  {name}: {} wins, as the first with a repair: {:?}", found.report.code, found.edits);
                return Ok(Some(found));
            }
        }
    }
    let Some(guess) = guess else { return Ok(None) };
    log::debug!("  {} wins, as the first guess", guess.report.code);
    if guess.edits.is_empty() { last_resort::leave_out_item(site, guess.report).map(Some) } else { Ok(Some(guess)) }
}
