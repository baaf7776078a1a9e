//! Checks the names of a sample's first file.

use tree_sitter_koka::check::{Code, Finding, Mode, NameChecker};
use tree_sitter_koka::edit::apply;

use super::sample::Sample;

pub fn findings_of(checker: &NameChecker, sample: &Sample) -> Vec<Finding> {
    sample.ask(|program, module, _| checker.check(program, module.path(), &sample.files[0].1, Mode::Lenient))
}

pub fn findings(case: &str) -> Vec<Finding> {
    findings_of(&NameChecker::default(), &Sample::new(case))
}

#[track_caller]
pub fn only(found: Vec<Finding>, case: &str) -> Finding {
    let [finding] = <[_; 1]>::try_from(found).unwrap_or_else(|found| panic!("{case}: {found:#?}"));
    finding
}

/// Each case has one finding, whose fix gives the expected text, which has none.
#[track_caller]
pub fn assert_fixes(checker: fn() -> NameChecker, cases: &[(&str, Code, &str)]) {
    for &(case, code, expected) in cases {
        let mut sample = Sample::new(case);
        let finding = only(findings_of(&checker(), &sample), case);
        let fix = finding.fix.unwrap_or_else(|| panic!("{case} has no fix"));
        assert!(fix.edits.windows(2).all(|pair| pair[0].range.bytes.end < pair[1].range.bytes.start), "{case}");
        let fixed = apply(sample.files[0].1.text(), &fix.edits);
        assert_eq!((finding.code, fixed.as_str()), (code, expected), "{case}");
        sample.files[0].1 = tree_sitter_koka::Document::deferred(fixed, sample.files[0].1.is_literate()).unwrap();
        assert_eq!(findings_of(&checker(), &sample), [], "{case}");
    }
}

/// Each case has findings with just these codes.
#[track_caller]
pub fn assert_codes(cases: &[(&str, &[Code])]) {
    for &(case, codes) in cases {
        let found = findings(case);
        assert!(found.iter().map(|it| &it.code).eq(codes), "{case}: {found:#?}");
    }
}
