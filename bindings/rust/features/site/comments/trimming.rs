//! Leaves out those parts of a comment that are no documentation: its frame, and a licence.

/// A line that starts so is a notice, whatever stands around it.
const NOTICES: [&str; 9] =
    ["copyright", "(c)", "©", "spdx-", "all rights reserved", "licensed under", "license:", "licence:", "mit license"];
/// One of these grants a licence, if that is spoken of too.
const GRANTS: [&str; 6] = [
    "licensed under",
    "licensed to",
    "released under",
    "distributed under",
    "is free software",
    "subject to the terms",
];
/// These need no such word.
const FORMULAS: [&str; 3] =
    ["permission is hereby granted", "permission to use, copy", "redistribution and use in source"];
/// In a comment that has a licence, a paragraph with one of these is part of that.
const LEGAL_PHRASES: [&str; 8] = [
    "license file",
    "the license",
    "the licence",
    "public license",
    "/licenses/",
    "copyright notice",
    "\"as is\"",
    "without any warranty",
];

/// Only a header, which is the comment of a module or the first of a file, is searched for a licence.
pub(super) fn prose(mut lines: Vec<&str>, is_header: bool) -> Vec<&str> {
    let is_rule = |line: &str| line.len() >= 4 && line.trim().chars().all(|it| "-=*/#_".contains(it));
    // A title between two rules heads a part of the file, and not the declaration that happens to come first.
    if let [above, _, below, _, ..] = lines[..]
        && !is_header
        && is_rule(above)
        && is_rule(below)
    {
        lines.drain(..3);
    }
    let is_framed = lines.first().is_some_and(|it| is_rule(it));
    lines.iter_mut().filter(|it| is_framed && is_rule(it)).for_each(|it| *it = "");
    lines.pop_if(|it| is_rule(it));
    if is_header {
        lines = without_licence(&lines);
    }
    let indentation = |line: &&str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared = lines.iter().filter(|it| !it.is_empty()).map(indentation).min().unwrap_or(0);
    lines.into_iter().map(|line| line.get(shared..).unwrap_or_default()).collect()
}

fn without_licence<'t>(lines: &[&'t str]) -> Vec<&'t str> {
    let is_notice = |line: &str| {
        let line = line.trim_start().to_lowercase();
        // A module may also be about copyright.
        let is_subject =
            line.starts_with("copyright") && !line.contains(|it: char| it.is_ascii_digit() || "(©:".contains(it));
        NOTICES.iter().any(|it| line.starts_with(it)) && !is_subject
    };
    let has = |lines: &[&str], phrases: &[&str]| {
        let text = lines.iter().map(|it| it.trim()).collect::<Vec<_>>().join(" ").to_lowercase();
        phrases.iter().any(|it| text.contains(it))
    };
    let is_grant = |lines: &[&str]| has(lines, &FORMULAS) || (has(lines, &GRANTS) && has(lines, &["licen"]));
    if !lines.iter().any(|it| is_notice(it)) && !is_grant(lines) {
        return lines.to_vec();
    }
    let mut kept = Vec::new();
    for paragraph in lines.split_inclusive(|it| it.is_empty()) {
        let rest: Vec<_> = paragraph.iter().copied().filter(|it| !is_notice(it)).collect();
        // The rest of a sentence that a notice starts goes with it.
        let is_continued = |it: &[&str]| is_notice(it[0]) && it[1].trim_start().starts_with(char::is_lowercase);
        if !is_grant(&rest) && !has(&rest, &LEGAL_PHRASES) && !paragraph.windows(2).any(is_continued) {
            kept.extend(rest);
        }
    }
    kept
}
