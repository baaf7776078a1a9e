//! The parser alone.

use tree_sitter::{InputEdit, Language, Parser, Point, Tree};
use tree_sitter_koka::Document;
use tree_sitter_koka::kinds::Kind;

use crate::cuts::{Outcome, cut_items};
use crate::race;
use crate::shapes::shapes;

pub type Grammars = [(&'static str, Language)];

fn parser(grammar: &Language) -> Parser {
    let mut parser = Parser::new();
    parser.set_language(grammar).expect("a grammar of a known ABI");
    parser
}

pub fn parse(grammar: &Language, text: &str) -> Tree {
    parser(grammar).parse(text, None).expect("nothing cancels the parse")
}

fn document(text: &str) -> Document {
    Document::parse(text).expect("within the size limit")
}

fn leaves(tree: &Tree) -> usize {
    let mut cursor = tree.walk();
    let is_leaf = |&index: &usize| {
        cursor.goto_descendant(index);
        cursor.node().child_count() == 0
    };
    (0..tree.root_node().descendant_count()).filter(is_leaf).count()
}

pub fn full_parse(grammars: &Grammars, texts: &[String]) {
    let json = (Language::new(tree_sitter_json::LANGUAGE), tree_sitter_json::NODE_TYPES);
    let mut parsers: Vec<_> = grammars.iter().map(|(_, grammar)| grammar).chain([&json.0]).map(parser).collect();
    let mut totals = vec![0.0; parsers.len()];
    for text in texts {
        let input = |task| if task == grammars.len() { json.1 } else { text };
        let best = race(7, parsers.len(), |task| parsers[task].parse(input(task), None));
        totals.iter_mut().zip(best).for_each(|(total, seconds)| *total += seconds);
    }

    let trees: Vec<_> = texts.iter().map(|text| parse(&grammars[0].1, text)).collect();
    let count = trees.iter().map(leaves).sum::<usize>() as f64;
    let nodes = trees.iter().map(|tree| tree.root_node().descendant_count()).sum::<usize>() as f64;
    let megabytes = texts.iter().map(String::len).sum::<usize>() as f64 / 1e6;
    println!("full parse: {} files, {megabytes:.2} MB, {:.2} visible nodes a leaf", texts.len(), nodes / count);
    for ((name, _), seconds) in grammars.iter().zip(&totals) {
        let (rate, per_leaf) = (megabytes / seconds, seconds / count * 1e9);
        println!("  {name}: {rate:.1} MB/s, {per_leaf:.0} ns a leaf, {:.2}x this one's time", seconds / totals[0]);
    }
    let floor = totals[grammars.len()] / (texts.len() * leaves(&parse(&json.0, json.1))) as f64;
    println!("  tree-sitter-json: {:.0} ns a leaf, {:.2}x this one's time", floor * 1e9, floor * count / totals[0]);
}

/// Types a letter at the end of names spread over the ten largest files.
pub fn keystroke(grammars: &Grammars, texts: &[String]) {
    let mut largest: Vec<_> = texts.iter().collect();
    largest.sort_by_key(|text| std::cmp::Reverse(text.len()));
    let mut parsers: Vec<_> = grammars.iter().map(|(_, grammar)| parser(grammar)).collect();
    let mut times = vec![Vec::new(); grammars.len()];
    for text in largest.into_iter().take(10) {
        let (document, trees) =
            (document(text), grammars.iter().map(|(_, grammar)| parse(grammar, text)).collect::<Vec<_>>());
        let names: Vec<_> =
            document.nodes().map(|visit| visit.node).filter(|node| Kind::of(*node) == Kind::Identifier).collect();
        for name in names.iter().step_by(names.len().div_ceil(40).max(1)) {
            let (at, point) = (name.end_byte(), name.end_position());
            let typed = [&text[..at], "x", &text[at..]].concat();
            let edit = InputEdit {
                start_byte: at,
                old_end_byte: at,
                new_end_byte: at + 1,
                start_position: point,
                old_end_position: point,
                new_end_position: Point::new(point.row, point.column + 1),
            };
            let mut edited = trees.clone();
            edited.iter_mut().for_each(|tree| tree.edit(&edit));
            let best = race(3, grammars.len(), |task| parsers[task].parse(&typed, Some(&edited[task])));
            times.iter_mut().zip(best).for_each(|(times, seconds)| times.push(seconds));
        }
    }
    println!("keystroke, median:");
    times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
    let medians: Vec<_> = times.iter().map(|times| times.get(times.len() / 2).copied().unwrap_or(f64::NAN)).collect();
    for ((name, _), median) in grammars.iter().zip(&medians) {
        println!("  {name}: {:.0} us, {:.2}x this one's time", median * 1e6, median / medians[0]);
    }
}

pub fn recovery(texts: &[String]) {
    let outcomes: Vec<_> =
        texts.iter().flat_map(|text| cut_items(&document(text), text.len().div_ceil(50).max(1) | 1)).collect();
    let report = |what: &str, top_level: bool, holds: fn(&Outcome) -> bool| {
        let cuts: Vec<_> = outcomes.iter().filter(|outcome| outcome.is_top_level == top_level).collect();
        let count = cuts.iter().filter(|outcome| holds(outcome)).count();
        println!("  {what}: {count}/{} ({:.1}%)", cuts.len(), 100.0 * count as f64 / cuts.len() as f64);
    };
    println!("half-typed code:");
    report("declarations that harm no other", true, |outcome| outcome.siblings);
    report("statements that harm no sibling", false, |outcome| outcome.siblings);
    report("statements that keep their function", false, |outcome| outcome.declaration);
}

pub fn growth() {
    println!("time for 500 KB over time for 50 KB:");
    let mut parser = parser(&tree_sitter_koka::LANGUAGE.into());
    for ((name, _, small), (_, _, large)) in shapes(50_000).into_iter().zip(shapes(500_000)) {
        let best = race(3, 2, |task| parser.parse([&small, &large][task], None));
        println!("  {name}: {:.1}x ({:.0} ms)", best[1] / best[0], best[1] * 1e3);
    }
}
