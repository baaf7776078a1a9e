//! Resolving names, beside the parse alone.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result};
use tree_sitter_koka::Document;
use tree_sitter_koka::kinds::Kind;
use tree_sitter_koka::names::Names;
use tree_sitter_koka::program::{DiskFiles, Folders, ModuleStore, Program};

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

/// The modules outside a folder that its files see: those that they import, and those that these pass on.
fn imported_modules(folder: &Path, files: &[PathBuf], library: &Path) -> Result<BTreeSet<PathBuf>> {
    let (disk, store, mut folders) = (DiskFiles::default(), ModuleStore::default(), Folders::new(folder));
    folders.library = Some(library.to_owned());
    let program = Program::new(&disk, &folders, &store);
    let core = library.join("std/core.kk");
    let (mut imported, mut pending) = (BTreeSet::from([core.clone()]), [files, &[core]].concat());
    while let Some(path) = pending.pop() {
        let importer = program.module(&path).context("a file is gone")?;
        let document = Document::parse(importer.text())?;
        for import in document.nodes().filter(|it| it.kind == Kind::ImportDeclaration).map(|it| it.node) {
            let is_seen = path.starts_with(folder) || document.text_of(import).starts_with("pub");
            let Some(name) = import.child_by_field_name("name").filter(|_| is_seen) else { continue };
            let found = program.find_import(&importer, document.text_of(name));
            let outside = found.iter().map(|it| it.path().to_owned()).filter(|it| !it.starts_with(folder));
            pending.extend(outside.filter(|it| imported.insert(it.clone())));
        }
    }
    Ok(imported)
}

/// Gives the first copy, and its files.
pub fn copy_ten_times(folder: &Path, copies: &Path) -> Result<(PathBuf, Vec<PathBuf>)> {
    let (one, mut files) = (copies.join("copy0"), Vec::new());
    for entry in ignore::Walk::new(folder).flatten().filter(|it| it.path().extension().is_some_and(|it| it == "kk")) {
        let relative = entry.path().strip_prefix(folder)?;
        for copy in 0..10 {
            let path = copies.join(format!("copy{copy}")).join(relative);
            std::fs::create_dir_all(path.parent().unwrap_or(copies))?;
            std::fs::copy(entry.path(), path)?;
        }
        files.push(one.join(relative));
    }
    Ok((one, files))
}

/// `check --names` on a folder, beside `check` on that and on the modules that it imports, and beside ten copies of it.
/// Then `check --types` beside that.
pub fn checking(folder: &Path, library: &Path) -> Result<()> {
    let (temporary, library) = (tempfile::tempdir()?, library.canonicalize()?);
    let copies = temporary.path().canonicalize()?;
    let (one, files) = copy_ten_times(folder, &copies)?;
    let imported = imported_modules(&one, &files, &library)?;
    let best = race(5, 5, |task| {
        let mut check = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
        check
            .args(["check", "."])
            .current_dir(if task == 2 || task == 4 { &copies } else { &one })
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        match task {
            0 => check.args(&imported),
            1 | 2 => check.args(["--names", "--library"]).arg(&library),
            _ => check.args(["--types", "--library"]).arg(&library),
        };
        check.status().expect("the command starts")
    });
    println!(
        "check --names: {:.2}x check with the {} imported modules; ten copies take {:.1}x",
        best[1] / best[0],
        imported.len(),
        best[2] / best[1]
    );
    println!("check --types: {:.2}x check --names; ten copies take {:.1}x", best[3] / best[1], best[4] / best[3]);
    Ok(())
}
