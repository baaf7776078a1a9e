//! The project's own Koka, re-spaced and re-broken at random.

use std::ops::Range;

use fastrand::Rng;
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Mode, Severity, check};
use tree_sitter_koka::format::FormatError;
use tree_sitter_koka::kinds::{Field, Kind};

use super::{formatted_at, samples, try_at};
use crate::support::{corpus, examples, parse};

const WIDTHS: [usize; 4] = [100, 60, 36, 12];

/// `FORMAT_ROUNDS` asks for a longer search.
fn rounds() -> u64 {
    std::env::var("FORMAT_ROUNDS").map_or(2, |rounds| rounds.parse().unwrap())
}

fn programs() -> Vec<String> {
    let mut programs = [examples(), corpus(), samples().into_iter().map(|(_, text)| text).collect()].concat();
    programs.retain(|text| !matches!(try_at(100, text), Err(FormatError::Syntax(_))));
    assert!(programs.len() > 50);
    programs
}

/// The white space between each two tokens or comments.
fn gaps(document: &Document) -> Vec<Range<usize>> {
    let (mut gaps, mut end) = (Vec::new(), 0);
    for visit in document.nodes().filter(|visit| visit.depth > 0) {
        let is_piece = visit.node.child_count() == 0 || visit.kind.is_literal() || visit.kind.is_name();
        if is_piece && visit.node.start_byte() >= end {
            gaps.extend((end > 0).then(|| end..visit.node.start_byte()));
            end = visit.node.end_byte();
        }
    }
    gaps
}

/// The tree and the text of its leaves, found without the formatter's own proof. A block that is
/// one expression and no argument is left out, since a line break after `=` or `->` makes one.
fn meaning(text: &str) -> (Vec<(usize, Kind, String)>, String) {
    let document = parse(text);
    let (mut nodes, mut depths) = (Vec::new(), Vec::new());
    for visit in document.nodes().filter(|visit| !visit.kind.is_comment()) {
        let mut cursor = visit.node.walk();
        let items: Vec<_> = visit.node.children(&mut cursor).map(Kind::of).filter(|kind| !kind.is_comment()).collect();
        let is_body = matches!(visit.role, Some(Field::Body | Field::Value | Field::Consequence));
        let is_wrapper = visit.kind == Kind::Block && is_body && matches!(items[..], [only] if only.is_expression());
        depths.truncate(visit.depth);
        depths.push(depths.last().unwrap_or(&0) + usize::from(!is_wrapper));
        let leaf = if items.is_empty() && visit.depth > 0 { document.text_of(visit.node) } else { "" };
        nodes.extend((!is_wrapper).then(|| (depths[visit.depth], visit.kind, leaf.to_owned())));
    }
    (nodes, text.split_whitespace().collect())
}

/// Changes gaps one at a time, and keeps each change that leaves a program, the same one or not.
fn rebroken(text: &str, random: &mut Rng) -> String {
    let mut document = parse(text);
    let gaps = gaps(&document);
    let share = 0.3f64.min(30.0 / gaps.len() as f64);
    for gap in gaps.into_iter().rev() {
        if random.f64() > share {
            continue;
        }
        let line = document.text()[..gap.start].rsplit('\n').next().unwrap();
        let indentation = " ".repeat(line.len() - line.trim_start().len() + random.usize(0..5));
        let white = match random.u8(0..8) {
            0 => " ".into(),
            1 => " /* c */ ".into(),
            2 => format!(" // c\n{indentation}"),
            3 => format!("\n\n{}// c\n{indentation}", " ".repeat(random.usize(0..8))),
            _ => format!("\n{indentation}"),
        };
        let mut changed = document.clone();
        changed.edit(gap, &white).unwrap();
        if !changed.root().has_error() {
            document = changed;
        }
    }
    document.text().into()
}

/// Twice the indentation, spaces at line ends, and wider gaps where that aligns nothing.
fn respaced(text: &str, random: &mut Rng) -> String {
    let mut respaced = text.to_owned();
    for gap in gaps(&parse(text)).into_iter().rev() {
        let may_align = text[gap.end..].starts_with(['-', '=', ':', '|', '<', '/']);
        let white = match text[gap.clone()].rsplit_once('\n') {
            Some((lines, indentation)) => format!(" {lines}\n{indentation}{indentation}"),
            None if !gap.is_empty() && !may_align => " ".repeat(random.usize(1..4)),
            None => continue,
        };
        respaced.replace_range(gap, &white);
    }
    respaced
}

#[test]
fn a_rebroken_program_keeps_its_meaning_and_is_stable() {
    let (programs, mut invalid, mut refused) = (programs(), 0, 0);
    for (seed, program) in (0..rounds()).flat_map(|_| &programs).enumerate() {
        let text = rebroken(program, &mut Rng::with_seed(seed as u64));
        let result = try_at(100, &text);
        // A change may leave a tree without errors, and yet a text that the compiler rejects.
        if matches!(result, Err(FormatError::Syntax(_))) {
            let has_error = check(&parse(&text), Mode::Lenient).iter().any(|it| it.severity == Severity::Error);
            assert!(has_error, "seed {seed} is refused, though it is valid:\n{text}");
            invalid += 1;
            continue;
        }
        let is_renumbered = |width| matches!(try_at(width, &text), Err(FormatError::Renumbered(_)));
        if matches!(result, Err(FormatError::Ambiguous(_)))
            || (text.contains("#line") && WIDTHS.into_iter().any(is_renumbered))
        {
            refused += 1;
            continue;
        }
        for width in WIDTHS {
            assert!(meaning(&formatted_at(width, &text)) == meaning(&text), "seed {seed}, width {width}:\n{text}");
        }
    }
    // About one case in 90 is invalid, and one in a thousand is valid but refused. The limits leave room for other seeds.
    let cases = rounds() * programs.len() as u64;
    assert!(invalid * 30 <= cases, "{invalid} of {cases} were invalid");
    assert!(refused * 150 <= cases, "{refused} of {cases} were valid but refused");
}

#[test]
fn spacing_and_the_size_of_indents_make_no_difference() {
    let (mut random, mut compared) = (Rng::with_seed(1), 0);
    // Spaces in a line would part what is aligned, or protected.
    let is_plain = |text: &str| text.lines().all(|line| !line.trim().contains("  ") && !line.contains("/*"));
    for paragraph in programs().iter().flat_map(|program| program.split("\n\n")).filter(|it| !it.starts_with(' ')) {
        let copy = respaced(paragraph, &mut random);
        if is_plain(paragraph)
            && !paragraph.contains("format:")
            && try_at(100, paragraph).is_ok()
            && meaning(&copy) == meaning(paragraph)
        {
            compared += 1;
            for width in WIDTHS {
                assert_eq!(formatted_at(width, &copy), formatted_at(width, paragraph), "width {width}:\n{copy}");
            }
        }
    }
    assert!(compared > 50, "only {compared} were compared");
}
