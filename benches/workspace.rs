//! Requests about names in a large workspace, beside reading its files, and many changes in one message.

use std::fs;
use std::path::Path;
use std::time::Instant;

use anyhow::Result;
use serde_json::{Value, json};
use url::Url;

use crate::editor::Editor;
use crate::race;

const FILES: usize = 5000;
const FILES_PER_FOLDER: usize = 100;
const FILE_BYTES: usize = 4000;

/// Each module imports the one before it and a common one, and all of them have locals of the same names.
fn module(index: usize) -> String {
    let name = |index: usize| format!("part{}/m{index}", index / FILES_PER_FOLDER);
    let before = index.checked_sub(1).unwrap_or(FILES - 1);
    let mut text = format!("module {}\n\nimport common\nimport {}\n\n", name(index), name(before));
    text += &format!("pub fun entry{index}(i : int) : int\n  [i].map(fn(j) j + entry{before}(i)).length\n\n");
    for function in 0.. {
        if text.len() >= FILE_BYTES {
            break;
        }
        text += &format!("// Adds up some numbers.\nfun helper{function}(items : list<int>, i : int) : int\n");
        text += "  val total = items.map(fn(item) scaled(item, by = i)).length\n";
        text += "  match items\n    Cons(first, _) -> first + total * i\n    Nil -> total\n\n";
    }
    text
}

pub fn write_workspace(folder: &Path) -> Result<Vec<std::path::PathBuf>> {
    std::process::Command::new("git").args(["init", "--quiet"]).current_dir(folder).status()?;
    fs::write(folder.join("common.kk"), "pub fun scaled(number : int, by : int = 1) : int\n  number * by\n")?;
    let mut paths = Vec::new();
    for index in 0..FILES {
        let part = folder.join(format!("part{}", index / FILES_PER_FOLDER));
        fs::create_dir_all(&part)?;
        paths.push(part.join(format!("m{index}.kk")));
        fs::write(&paths[index], module(index))?;
    }
    Ok(paths)
}

pub fn report() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let paths = write_workspace(folder.path())?;
    let (text, uri) = (module(1), Url::from_file_path(&paths[1]).expect("the path is absolute"));
    let mut editor = Editor::open(&text, uri.as_str(), Some(folder.path()))?;
    let at = |word: &str| {
        let before = &text[..text.find(word).expect("the module has the word")];
        let position =
            json!({"line": before.matches('\n').count(), "character": before.rsplit('\n').next().map(str::len)});
        let context = json!({"includeDeclaration": true});
        json!({"textDocument": {"uri": uri.as_str()}, "position": position, "context": context, "newName": "fresh"})
    };
    let read_all = || paths.iter().map(|path| fs::read(path).map_or(0, |bytes| bytes.len())).sum::<usize>();

    let start = Instant::now();
    editor.ask("textDocument/references", at("entry1"))?;
    let (first, reading) = (start.elapsed().as_secs_f64(), race(5, 1, |_| read_all())[0]);
    println!("{FILES} files of 4 KB, beside reading them, which takes {:.0} ms:", reading * 1e3);
    println!("  the first request that needs them all: {:.0}x", first / reading);
    for (name, method, word) in [
        ("the definition of an imported function", "definition", "entry0"),
        ("the references to a public function", "references", "entry1"),
        ("the references to its parameter", "references", "i : int"),
        ("the rename of that parameter", "rename", "i : int"),
        ("the rename of the parameter of an fn", "rename", "j)"),
        ("the rename of a public function", "rename", "entry1"),
    ] {
        let best = race(15, 2, |task| match task {
            0 => editor.ask(&format!("textDocument/{method}"), at(word)).expect("the request has an answer"),
            _ => read_all().into(),
        });
        println!("  {name}: {:.2}x", best[0] / best[1]);
    }
    println!("  the server's peak memory: {:.1}x their size", editor.peak_bytes()? / read_all() as f64);
    many_changes()
}

fn many_changes() -> Result<()> {
    let sizes = [2000, 20_000];
    let text = |lines: usize| "val a = 1\n".repeat(lines);
    let mut editors = [Editor::open("", "untitled:a", None)?, Editor::open("", "untitled:a", None)?];
    let best = race(9, 2, |task| {
        let range = |line| json!({"start": {"line": line, "character": 8}, "end": {"line": line, "character": 9}});
        let changes = (0..sizes[task]).map(|line| json!({"range": range(line), "text": "2"}));
        let changes: Vec<Value> = [json!({"text": text(sizes[task])})].into_iter().chain(changes).collect();
        editors[task].change(changes).expect("the diagnostics come")
    });
    println!("one message with 20,000 changes: {:.1}x the time of one with 2,000", best[1] / best[0]);
    Ok(())
}
