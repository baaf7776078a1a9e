//! Formatting, from text to proved text, beside the parse alone.

use tree_sitter_koka::Document;
use tree_sitter_koka::format::{Options, format};

use crate::race;

fn formatted(text: &str) -> Option<String> {
    format(&Document::parse(text).ok()?, Options::default()).ok()
}

pub fn report(texts: &[String]) {
    // A text that does not change needs no proof, so each gets a space to lose.
    let untidy: Vec<_> =
        texts.iter().map(|text| format!("{text}\n ")).filter(|text| formatted(text).is_some()).collect();
    let tidy: Vec<_> = untidy.iter().filter_map(|text| formatted(text)).collect();
    let best = race(7, 3, |task| match task {
        0 => untidy.iter().filter_map(|text| Document::parse(text.as_str()).ok()).count(),
        _ => [&untidy, &tidy][task - 1].iter().filter_map(|text| formatted(text)).count(),
    });
    let megabytes = untidy.iter().map(String::len).sum::<usize>() as f64 / 1e6;
    println!("formatting {} files, with the parse:", untidy.len());
    println!("  with the proof: {:.1} MB/s, {:.1}x the time of parsing alone", megabytes / best[1], best[1] / best[0]);
    println!("  already formatted: {:.1}x", best[2] / best[0]);

    // The declarations of as many files as make 100 KB, and ten times those.
    let mut small = String::new();
    for text in tidy.iter().cycle().take(100_000) {
        small += text;
        if small.len() >= 100_000 {
            break;
        }
    }
    let sizes = [1, 10].map(|copies| small.repeat(copies) + " ");
    let best = race(5, 4, |task| match task {
        0 | 1 => assert!(formatted(&sizes[task]).is_some(), "formatted files make a program"),
        _ => assert!(Document::parse(sizes[task - 2].as_str()).is_ok()),
    });
    let (kilobytes, growth, parse_growth) = (sizes[1].len() / 1000, best[1] / best[0], best[3] / best[2]);
    println!("  one file of {kilobytes} KB: {growth:.1}x the time of a tenth of it; parsing alone {parse_growth:.1}x");
}
