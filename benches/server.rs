//! The language server, as an editor meets it: through the real binary's pipes.

use std::path::Path;

use anyhow::Result;
use tree_sitter_koka::Document;

use crate::editor::Editor;
use crate::race;

const LARGEST_FILES: usize = 5;
const LINES_PER_FILE: usize = 20;
const URI: &str = "untitled:typed.kk";

pub fn largest(texts: &[String]) -> Vec<&String> {
    let mut largest: Vec<_> = texts.iter().collect();
    largest.sort_by_key(|text| std::cmp::Reverse(text.len()));
    largest.truncate(LARGEST_FILES);
    largest
}

pub fn median(ratios: &mut [f64]) -> f64 {
    ratios.sort_by(f64::total_cmp);
    ratios.get(ratios.len() / 2).copied().unwrap_or(f64::NAN)
}

pub fn report(texts: &[String]) -> Result<()> {
    let largest = largest(texts);
    typing(&largest)?;
    memory(largest[largest.len() - 1])?;
    first_diagnostics(texts)
}

fn typing(texts: &[&String]) -> Result<()> {
    let describe = |ratios: &mut [f64]| {
        ratios.sort_by(f64::total_cmp);
        let [median, high] = [50, 95].map(|percent| ratios[ratios.len() * percent / 100]);
        format!("median {median:.2}x, 95th percentile {high:.2}x, of {} keys", ratios.len())
    };
    println!("from a key to its diagnostics, beside the file's full parse:");
    let (mut all, mut random) = (Vec::new(), fastrand::Rng::with_seed(1));
    for text in texts {
        let parse = race(9, 1, |_| Document::parse(text.as_str()))[0];
        let (mut editor, mut ratios) = (Editor::open(text, URI, None)?, Vec::new());
        for _ in 0..LINES_PER_FILE {
            ratios.extend(editor.retype_line(text, &mut random)?.into_iter().map(|seconds| seconds / parse));
        }
        println!("  {} KB, parsed in {:.1} ms: {}", text.len() / 1000, parse * 1e3, describe(&mut ratios));
        all.extend(ratios);
    }
    println!("  together: {}", describe(&mut all));
    Ok(())
}

/// Misspells a name in a function that is added at the end, and mends it again.
pub fn names_after_key(texts: &[String], library: &Path) -> Result<()> {
    println!("from a key to the finding about its name, beside the file's full parse:");
    let mut all = Vec::new();
    for text in largest(texts) {
        // A file that misses an import gets no findings about unknown names.
        let lines =
            text.lines().map(|line| if line.trim_start_matches("pub ").starts_with("import ") { "" } else { line });
        let text = lines.collect::<Vec<_>>().join("\n") + "\n\npub fun typed-here(total)\n  total";
        let (mut editor, mut ratios) = (Editor::open_with_library(&text, URI, None, library)?, Vec::new());
        for round in 0..LINES_PER_FILE {
            let parse = race(1, 1, |_| Document::parse(text.as_str()))[0];
            let misspelt = format!("total{round}");
            ratios.push(editor.await_finding(text.lines().count() - 1, &misspelt)? / parse);
        }
        println!("  {} KB: median {:.2}x", text.len() / 1000, median(&mut ratios));
        all.extend(ratios);
    }
    println!("  together: median {:.2}x, of {} keys", median(&mut all), all.len());
    Ok(())
}

fn memory(text: &str) -> Result<()> {
    let (mut editor, mut random) = (Editor::open(text, URI, None)?, fastrand::Rng::with_seed(2));
    let mut after = |edits| {
        while editor.version < edits {
            editor.retype_line(text, &mut random)?;
        }
        editor.kilobytes()
    };
    let (early, late) = (after(1000)?, after(10_000)?);
    println!("the server's memory after 10,000 edits: {:.2}x the {:.1} MB after 1,000", late / early, early / 1e3);
    Ok(())
}

fn first_diagnostics(texts: &[String]) -> Result<()> {
    let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
    for (folder, count) in folders.iter().zip([1, 2000]) {
        for (index, text) in texts.iter().cycle().take(count).enumerate() {
            std::fs::write(folder.path().join(format!("m{index}.kk")), text)?;
        }
    }
    let best = race(15, 2, |task| Editor::open(&texts[0], URI, Some(folders[task].path())).expect("the server starts"));
    println!("first diagnostics with 2,000 files: {:.2}x the {:.1} ms with one", best[1] / best[0], best[0] * 1e3);
    Ok(())
}
