//! Moves of modules. A program is written as in support/sample.rs.

use std::path::Path;

use tree_sitter_koka::edit::apply;
use tree_sitter_koka::names::{self, FileMove, ProgramRenaming};

use crate::support::sample::Sample;

/// The text of each edited file, under its old name.
fn edited(renaming: ProgramRenaming) -> String {
    let files = renaming.edits.iter().map(|(module, edits)| {
        format!("--- {}\n{}", module.path().strip_prefix("/work").unwrap().display(), apply(module.text(), edits))
    });
    files.collect::<Vec<_>>().join("\n")
}

/// Takes pairs of paths, with spaces between all of them. It gives the edited files, or the refusal.
fn moved(case: &str, paths: &str) -> String {
    let paths: Vec<_> = paths.split(' ').map(|it| Path::new("/work").join(it)).collect();
    let moves: Vec<_> = paths.chunks(2).map(|pair| FileMove::new(&pair[0], &pair[1])).collect();
    Sample::new(case).ask(|program, _, _| names::move_files(program, &moves).map_or_else(|it| it.to_string(), edited))
}

#[test]
fn the_module_line_the_imports_and_the_qualifiers_follow() {
    for (case, paths, wanted) in [
        (
            "import util\nval x = (util/f(), f(), util/int/g, int/g)\n--- util.kk\nmodule util\npub fun f() util/f()\npub val int/g = 1",
            "util.kk lib/tools.kk",
            "--- main.kk\nimport lib/tools\nval x = (lib/tools/f(), f(), lib/tools/int/g, int/g)\n\
             --- util.kk\nmodule lib/tools\npub fun f() lib/tools/f()\npub val int/g = 1",
        ),
        (
            "import a/util\nfun f(x : util/kind) a/util/Kind\n--- a/util.kk\nmodule util\npub type kind { Kind }",
            "a/util.kk b/util.kk",
            "--- main.kk\nimport b/util\nfun f(x : util/kind) b/util/Kind",
        ),
        (
            "import u = util\nval x = u/one\n--- util.kk\nval one = 1",
            "util.kk tools.kk",
            "--- main.kk\nimport u = tools\nval x = u/one",
        ),
        (
            "import text/wrap\n--- text/wrap.kk\nimport width\nval x = width/one\n--- text/width.kk\nval one = 1\n--- text/fill.kk\nimport width",
            "text/wrap.kk wrap.kk",
            "--- main.kk\nimport wrap\n--- text/fill.kk\nimport text/width\n--- text/wrap.kk\nimport text/width\nval x = width/one",
        ),
        (
            "import geo/all\nval x = geo/point/one\n--- geo/all.kk\nmodule geo/all\npub import geo/point\nimport near\n--- geo/point.kk\nval one = 1\n--- geo/near.kk",
            "geo maps",
            "--- geo/all.kk\nmodule maps/all\npub import maps/point\nimport near\n--- main.kk\nimport maps/all\nval x = maps/point/one",
        ),
        (
            "--- test/t.kk\nimport app/util\n--- src/app/util.kk\nmodule app/util",
            "src/app/util.kk src/core/util.kk",
            "--- src/app/util.kk\nmodule core/util\n--- test/t.kk\nimport core/util",
        ),
        (
            "import point\nval x = point/x\n--- point.kk\nstruct point(x : int)",
            "point.kk spot.kk",
            "--- main.kk\nimport spot\nval x = point/x",
        ),
        ("import a/top\n--- a/top.kk\nimport x\n--- a/x.kk", "a/x.kk a/main.kk", "--- a/top.kk\nimport a/main"),
        ("--- a/b.kk\nmodule a/b", "a/b.kk c/d.kk", "--- a/b.kk\nmodule c/d"),
        ("import a\nimport b\n--- a.kk\n--- b.kk", "a.kk x/a.kk b.kk x/b.kk", "--- main.kk\nimport x/a\nimport x/b"),
        ("import tools\n--- util.kk\nmodule tools", "util.kk tools.kk", ""),
        ("--- app/main.kk\nimport util\n--- app/util.kk", "app other", ""),
        ("import util\n--- util.kk", "notes.txt more.txt", ""),
    ] {
        assert_eq!(moved(case, paths), wanted, "{case}");
    }
}

#[test]
fn a_move_that_cannot_be_proved_is_refused() {
    for (case, paths, reason) in [
        ("import util\n--- util.kk", "util.kk Util.kk", "`Util` cannot be the name of a module"),
        ("import util\n--- util.kk", "util.kk my_util.kk", "misreads the `_`"),
        ("import util\n--- util.kk", "util.kk match.kk", "`match` cannot be"),
        ("import util\n--- util.kk", "util.kk /elsewhere/util.kk", "no import would lead"),
        ("import util\n--- util.kk", "util.kk util.txt", "no import would lead"),
        ("import std/os/path\n--- other.kk", "other.kk std/os/path.kk", "another module has the name `std/os/path`"),
        (
            "import a/top\n--- other.kk\n--- util.kk\n--- a/top.kk\nimport util",
            "other.kk a/util.kk",
            "import at 1:8 might not lead",
        ),
        ("import x\nimport util\n--- x.kk\n--- util.kk", "x.kk uTil.kk", "another module has the name"),
        ("import a/x\n--- a/x.kk\nimport y\n--- a/y.kk", "main.kk y.kk", "another module has the name"),
        ("import x\n--- x.kk\nmodule x", "x.kk std/core/mine.kk", "might not lead"),
        ("import x\n--- x.kk", "x.kk x.kk.md", "no import would lead"),
        ("import util\n--- a/util.kk\n--- b/util.kk", "a/util.kk a/tools.kk", "might not lead"),
        ("import util\nval x = util/one\n--- util.kk\nval one = 1", "util.kk list.kk", "clash"),
        ("import a/util\nfun point/f() 1\nval x = point/f\n--- a/util.kk", "a/util.kk a/point.kk", "clash"),
        ("import util\nval x = (util/\n--- util.kk", "util.kk tools.kk", "syntax error"),
        (
            "import util\n--- util.kk\nextern import { js file \"u.js\" }\n--- u.js",
            "util.kk a/util.kk",
            "move the two together",
        ),
        ("import util\nextern f() : int { js inline \"$util.one\" }\n--- util.kk", "util.kk tools.kk", "foreign code"),
    ] {
        let refusal = moved(case, paths);
        assert!(refusal.contains(reason), "{case}: {refusal}");
    }
}

#[test]
fn the_name_of_a_module_is_renamed_by_moving_its_file() {
    let rename =
        |case: &str, name| Sample::new(case).ask(|program, module, at| names::rename_module(program, module, at, name));
    for (case, name, path) in [
        ("import §a/util\n--- a/util.kk\nmodule util", "b/tools", "/work/b/tools.kk"),
        ("import a/util\n--- a/util.kk\nmodule §util", "tools", "/work/a/tools.kk"),
    ] {
        let (renaming, moved) = rename(case, name).unwrap();
        assert_eq!((&*moved.old, &*moved.new), (Path::new("/work/a/util.kk"), Path::new(path)));
        assert_eq!(
            edited(renaming),
            format!("--- a/util.kk\nmodule tools\n--- main.kk\nimport {}", &path[6..path.len() - 3])
        );
    }
    for (case, name, reason) in [
        ("import §util\n--- util.kk", "main", "there is a file /work/main.kk already"),
        ("import §util\n--- util.kk", "../out", "cannot be the name of a module"),
        ("import §std/os/path", "other", "Koka's library"),
    ] {
        assert!(rename(case, name).unwrap_err().to_string().contains(reason), "{case}");
    }
}
