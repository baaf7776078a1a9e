//! Resolving names, beside the parse alone.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::Result;
use tree_sitter_koka::Document;
use tree_sitter_koka::names::Names;

use crate::race;

/// The time to resolve some texts, and to parse them.
fn times(texts: &[String]) -> (f64, f64) {
    let parse = || texts.iter().filter_map(|text| Document::parse(text.as_str()).ok()).collect::<Vec<_>>();
    let documents = parse();
    let best = race(5, 2, |task| match task {
        0 => (documents.iter().map(Names::new).collect(), Vec::new()),
        _ => (Vec::new(), parse()),
    });
    (best[0], best[1])
}

pub fn report(texts: &[String]) {
    let (resolving, parsing) = times(texts);
    println!("resolving names: {:.2}x the time of parsing", resolving / parsing);

    let one_scope = |count: usize| {
        let statements = (1..count).map(|n| format!("  val a{n:06} = a{:06}\n", n / 2));
        format!("fun f(a000000)\n{}  0", statements.collect::<String>())
    };
    let deep_blocks = |count: usize| {
        let levels = (1..count / 200).map(|n| format!("{}g(a0, a{}) fn(a{n})\n", " ".repeat(n), n - 1));
        format!("fun f(a0)\n{}{}0\n", levels.collect::<String>(), " ".repeat(count / 200)).repeat(60)
    };
    for (name, shape) in [("100,000 names in one scope", one_scope as fn(_) -> _), ("blocks 500 deep", deep_blocks)] {
        let [(small, _), (large, parsing)] = [10_000, 100_000].map(|count| times(&[shape(count)]));
        println!("  {name}: {:.2}x its parse, and {:.1}x the time of a tenth", large / parsing, large / small);
    }
}

/// `check --names` on a folder, beside `check` on that and on the library's core, and beside ten copies of the folder.
pub fn checking(folder: &Path, library: &Path) -> Result<()> {
    let copies = tempfile::tempdir()?;
    for entry in ignore::Walk::new(folder).flatten().filter(|it| it.path().extension().is_some_and(|it| it == "kk")) {
        for copy in 0..10 {
            let path = copies.path().join(format!("copy{copy}")).join(entry.path().strip_prefix(folder)?);
            std::fs::create_dir_all(path.parent().unwrap_or(copies.path()))?;
            std::fs::copy(entry.path(), path)?;
        }
    }
    let (one, library) = (copies.path().join("copy0"), library.canonicalize()?);
    let best = race(5, 3, |task| {
        let mut check = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
        check.args(["check", "."]).current_dir(if task == 2 { copies.path() } else { &one }).stdout(Stdio::null());
        match task {
            0 => check.args([library.join("std/core.kk"), library.join("std/core")]),
            _ => check.args(["--names", "--library"]).arg(&library),
        };
        check.status().expect("the command starts")
    });
    println!(
        "check --names: {:.2}x check with the core library; ten copies take {:.1}x",
        best[1] / best[0],
        best[2] / best[1]
    );
    Ok(())
}
