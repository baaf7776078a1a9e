//! Queries, highlighting and the command line.

use std::fs;
use std::process::{Command, Stdio};

use anyhow::Result;
use tree_sitter::Query;
use tree_sitter_koka::check::{Mode, check, fix};
use tree_sitter_koka::format::{Options, format};
use tree_sitter_koka::highlight::Highlights;
use tree_sitter_koka::{self as koka, Document};

use crate::race;

pub fn queries(texts: &[String]) {
    let queries = [
        ("highlights", koka::HIGHLIGHTS_QUERY),
        ("locals", koka::LOCALS_QUERY),
        ("injections", koka::INJECTIONS_QUERY),
        ("folds", koka::FOLDS_QUERY),
        ("tags", koka::TAGS_QUERY),
    ];
    println!("compiling a query:");
    let best = race(3, queries.len(), |task| Query::new(&koka::LANGUAGE.into(), queries[task].1));
    queries.iter().zip(best).for_each(|((name, _), seconds)| println!("  {name}: {:.0} ms", seconds * 1e3));

    type Task = fn(&Document) -> usize;
    let tasks: [(&str, Task); 4] = [
        ("parsing", |_| 0),
        ("highlight", |document| Highlights::new(document).spans().len()),
        ("check", |document| check(document, Mode::Lenient).len()),
        ("format", |document| format(document, Options::default()).map_or(0, |text| text.len())),
    ];
    let documents = || texts.iter().filter_map(|text| Document::parse(text.as_str()).ok());
    let best = race(5, tasks.len(), |task| documents().map(|document| tasks[task].1(&document)).sum::<usize>());
    let megabytes = texts.iter().map(String::len).sum::<usize>() as f64 / 1e6;
    println!("from text to result:");
    for ((name, _), seconds) in tasks.iter().zip(&best) {
        println!("  {name}: {:.1} MB/s, {:.1}x the time of parsing alone", megabytes / seconds, seconds / best[0]);
    }
}

pub fn fixes() {
    let in_one_function = |count| format!("fun f(a)\n{}  0\n", "  if (a) g(a)\n".repeat(count));
    let in_many = |count| "public fun f(a) a\n".repeat(count);
    for (name, shape) in [("in one function", in_one_function as fn(_) -> _), ("one in each function", in_many)] {
        let documents = [1000, 10_000].map(|count| Document::parse(shape(count)).expect("the text is small"));
        let best = race(3, 2, |task| assert_eq!(fix(&documents[task]).count, [1000, 10_000][task]));
        println!("fixing 10,000 deprecated forms, {name}: {:.1}x the time of 1,000", best[1] / best[0]);
    }
}

pub fn command_line(texts: &[String]) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let run = |arguments: &[&str], threads: usize| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
        command.args(arguments).current_dir(&folder).env("RAYON_NUM_THREADS", threads.to_string());
        let status = command.stdout(Stdio::null()).status().expect("koka-syntax starts");
        assert!(matches!(status.code(), Some(0 | 1)), "koka-syntax {arguments:?}: {status}");
    };
    let cores = std::thread::available_parallelism()?.get();

    let lines: Vec<_> = texts.iter().cycle().flat_map(|text| text.split('\n')).take(1000).collect();
    fs::write(folder.path().join("long.kk"), lines.join("\n"))?;
    fs::write(folder.path().join("empty.kk"), "")?;
    let best = race(9, 2, |task| run(&["highlight", "--color=always", ["empty.kk", "long.kk"][task]], cores));
    println!("koka-syntax highlight: {:.0} ms to start, {:.0} ms for 1,000 lines", best[0] * 1e3, best[1] * 1e3);

    fs::create_dir(folder.path().join("many"))?;
    for (index, text) in texts.iter().cycle().take(1000).enumerate() {
        fs::write(folder.path().join(format!("many/{index}.kk")), text)?;
    }
    let threads: Vec<_> = (0..).map(|power| 1 << power).take_while(|&count| count < cores).chain([cores]).collect();
    let best = race(3, threads.len(), |task| run(&["check", "many"], threads[task]));
    println!("koka-syntax check, 1,000 files:");
    for (count, seconds) in threads.iter().zip(&best) {
        println!("  threads {count}: {:.0} ms, {:.2}x as fast as one", seconds * 1e3, best[0] / seconds);
    }
    Ok(())
}
