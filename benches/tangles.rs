//! Programs in which each module sees all others, or each use has all declarations as its candidates.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::Result;
use serde_json::json;
use url::Url;

use crate::editor::Editor;
use crate::race;

const SIZES: [usize; 2] = [100, 1000];

/// The texts of `m0.kk`, `m1.kk` and so on. The `amount` in the first is renamed.
type Tangle = fn(usize) -> Vec<String>;

fn chain(size: usize) -> Vec<String> {
    let link = |n: usize| format!("pub import m{}\npub fun step{n}(i : int) : int\n  amount(i) + {n}\n", n - 1);
    ["pub fun amount(i : int) : int\n  i\n".to_owned()].into_iter().chain((1..size).map(link)).collect()
}

fn hub(size: usize) -> Vec<String> {
    let name = |n| if n == 0 { "amount".to_owned() } else { format!("part{n}") };
    let parts = (0..size).map(|n| format!("pub fun {}(i : int) : int\n  i\n", name(n)));
    let all = (0..size).map(|n| format!("pub import m{n}\n")).collect();
    let users =
        (0..size).map(|n| format!("import m{size}\npub fun user{n}(i : int) : int\n  amount({}(i))\n", name(n)));
    parts.chain([all]).chain(users).collect()
}

fn shared_field(size: usize) -> Vec<String> {
    let one = |n| format!("struct box{n}(amount : int)\nfun copy{n}(box : box{n}) : box{n}\n  box(amount = {n})\n");
    vec![(0..size).map(one).collect()]
}

pub fn report(library: &Path) -> Result<()> {
    println!("from {} to {} of each:", SIZES[0], SIZES[1]);
    let library = library.canonicalize()?;
    for (name, tangle) in [
        ("a chain of pub imports", chain as Tangle),
        ("one module that re-exports all", hub),
        ("structs that share a field", shared_field),
    ] {
        let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
        for (folder, size) in folders.iter().zip(SIZES) {
            for (index, text) in tangle(size).iter().enumerate() {
                fs::write(folder.path().join(format!("m{index}.kk")), text)?;
            }
        }
        let renaming = race(3, 2, |task| rename(folders[task].path(), &library).expect("the rename is carried out"));
        let checking = race(3, 2, |task| {
            let mut check = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
            check.args(["check", "--names", "--library"]).arg(&library).current_dir(&folders[task]).arg(".");
            assert!(check.stdout(Stdio::null()).status().is_ok_and(|it| it.success()));
        });
        let growth = |best: &[f64]| format!("{:.1}x, to {:.2} s", best[1] / best[0], best[1]);
        println!("  {name}: a rename {}; check --names {}", growth(&renaming), growth(&checking));
    }
    Ok(())
}

/// In a server that has just been started.
fn rename(folder: &Path, library: &Path) -> Result<serde_json::Value> {
    let (text, uri) = (fs::read_to_string(folder.join("m0.kk"))?, Url::from_file_path(folder.join("m0.kk")));
    let uri = uri.expect("the path is absolute");
    let mut editor = Editor::open_with_library(&text, uri.as_str(), Some(folder), library)?;
    let position = json!({"line": 0, "character": text.find("amount")});
    editor.ask(
        "textDocument/rename",
        json!({"textDocument": {"uri": uri.as_str()}, "position": position, "newName": "fresh"}),
    )
}
