//! Modules, definitions and references in a whole program, which is written as in support/sample.rs.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use tree_sitter_koka::Document;
use tree_sitter_koka::names::{self, Names, Place, Workspace};
use tree_sitter_koka::program::{DiskFiles, FileSystem, FileVersion, Folders, Module, ModuleStore, Program};

use crate::support::{marked, parse};

use crate::support::sample::Sample;
fn starts(places: Vec<Place>) -> Vec<(PathBuf, usize)> {
    let mut starts: Vec<_> = places.into_iter().map(|it| (it.module.path().to_owned(), it.bytes.start)).collect();
    starts.sort();
    starts
}

#[track_caller]
fn assert_places(find: fn(&Program<'_>, &Module, usize) -> Vec<Place>, cases: &[&str]) {
    for case in cases {
        let sample = Sample::new(case);
        assert_eq!(starts(sample.ask(find)), sample.marks, "{case}");
    }
}

#[test]
fn a_module_is_found_where_the_compiler_finds_it() {
    assert_places(
        names::definitions,
        &[
            "--- a/main.kk\nimport §util\n--- a/util.kk\n¤\n--- util.kk\n",
            "--- a/main.kk\nimport §util\n--- util.kk\n¤\n--- /lib/util.kk\n",
            "import §util\n--- /lib/util.kk\n¤",
            "import §util\n--- util.kk\n¤\n--- util.kk.md\n--- util.old.kk\n",
            "--- a/main.kk\nimport §util\n--- a/util.kk.md\n¤\n--- util.kk\n",
            "import §util\n--- util.old.kk\n--- util.kk.mdk\n",
            "import §util\n--- other/util.kk\n¤",
            "import §u = a/util\n--- a/util.kk\n¤",
            // A folder between the workspace's and the importer's is only a guess.
            "--- a/b/main.kk\nimport §util\n--- a/util.kk\n\n--- util.kk\n¤",
            "--- src/app/main.kk\nimport §app/util\n--- src/app/util.kk\n¤",
            "--- a/b/c/main.kk\nimport §util\n--- a/util.kk\n¤\n--- a/b/util.kk\n¤\n--- /util.kk\n",
        ],
    );
    let mut sample = Sample::new("import §util\n--- /first/other.kk\n--- /second/util.kk\n¤\n--- /third/util.kk\n");
    sample.folders.include = ["/first", "/second", "/third"].map(PathBuf::from).into();
    assert_eq!(starts(sample.ask(names::definitions)), sample.marks);
}

#[test]
fn a_name_of_the_library_leads_to_the_declarations_that_can_take_the_call() {
    for (case, expected) in [
        ("val x = §println(y)", &["string/println", "show/println"][..]),
        ("val x = §println(1)", &["show/println"]),
        ("val x = §println(1, ?show = f)", &["show/println"]),
        ("val x = [].§join", &["join"]),
        ("val x = [].§join(\"\")", &["sep/join"]),
        ("val x = §join([], sep = \"\")", &["sep/join"]),
        ("val x = f(§join)", &["join", "sep/join"]),
        ("val x = §join(1, 2, 3)", &["join", "sep/join"]),
        ("val x = §list/length", &["length"]),
        ("val x = §std/core/int/show", &["int/show"]),
        ("val x = 1 §+ 2", &["(+)"]),
        ("val x = Just(1).§is-just", &["Just"]),
        ("val x = §internal()", &[]),
        ("val x = §basename", &[]),
        ("import std/os/path\nval x : §path = 1", &["path"]),
        ("import std/os/path\nval x = §Path", &[]),
    ] {
        let found = Sample::new(case).ask(names::definitions);
        assert!(found.iter().all(|it| it.module.path().starts_with("/lib")), "{case}");
        assert_eq!(found.iter().map(|it| &it.module.text()[it.bytes.clone()]).collect::<Vec<_>>(), expected, "{case}");
    }
}

#[test]
fn a_qualifier_is_compared_by_whole_parts() {
    assert_places(
        names::definitions,
        &[
            "fun ¤list/f() 1\nfun sublist/f() 2\nval x = §list/f",
            "fun list/f() 1\nval x = §sublist/f",
            "import a\nimport b\nval x = §a/one\n--- a.kk\npub val ¤one = 1\n--- b.kk\npub val one = 1",
            "import a\nval one = 1\nval x = §a/one\n--- a.kk\n",
            "import n = lib/numbers\nval one = 1\nval x = §n/one\n--- lib/numbers.kk\npub val ¤one = 1",
            "import lib/numbers\nval x = §numbers/int/one\n--- lib/numbers.kk\npub val ¤int/one = 1\npub val one = 1",
            "val ¤one = 1\nval x = §main/one",
            "struct point(¤x : int)\nstruct size(x : int)\nval y = p.§point/x",
        ],
    );
}

#[test]
fn arguments_are_counted_as_the_compiler_does() {
    let one_or_two = |call: &str, wanted: usize| {
        let mark = |count| if count == wanted { "¤" } else { "" };
        format!("fun {}one/f(a) 1\nfun {}two/f(a, b) 2\nfun g()\n  {call}\n  1", mark(1), mark(2))
    };
    for (call, count) in [
        ("x.§f", 1),
        ("x.§f(y)", 2),
        ("x.§f fn() 1", 2),
        ("§f { 1 } { 2 }", 2),
        ("§f(/* none */ x)", 1),
        ("§f(x, b = 1)", 2),
        ("with §f", 1),
        ("with y <- x.§f", 2),
        ("with (§f(x))", 2),
        ("§f(x) := 1", 2),
    ] {
        assert_places(names::definitions, &[&one_or_two(call, count)]);
    }
    assert_places(names::definitions, &["named effect fun ¤op(a : int) : int\nfun int/op(a) 1\nval x = h.§op(1)"]);
}

#[test]
fn a_declaration_declares_what_the_compiler_generates() {
    assert_places(
        names::definitions,
        &[
            "struct ¤point(x : int)\nval p = §Point(1)",
            "type shape { ¤ABTree; Dot }\nval p = s.§is-abtree",
            "type shape { A(¤x : int); B(¤x : int) }\nval p = s.§x",
            "type shape { A(x : int); B }\nfun ¤x(s) 1\nval p = s.§x",
            "effect fun ¤ask() : int\nfun f() : §ask int 1",
            "type ¤stream { Done; lazy Later(n : int) -> Done }\nval p = s.§lazy-force",
            "import a\ntype ¤tt\nval x : §tt = 1\n--- a.kk\npub type tt",
            "import a\nextend type §tt { B }\n--- a.kk\npub open type ¤tt",
        ],
    );
}

#[test]
fn a_named_argument_leads_to_its_parameter_or_field() {
    assert_places(
        names::definitions,
        &[
            "import a\nval x = scale(v, §by = 3)\n--- a.kk\npub fun scale(v, ¤by = 1) by\npub fun other(by) 1",
            "fun f(by)\n  fun scale(¤by) 1\n  scale(§by = by)",
            "struct point(¤x : int)\nstruct size(x : int)\nfun f(x) Point(§x = x)",
            "struct point(¤x : int)\nfun f(p) match p { Point(§x = 1) -> 1 }",
            "struct point(¤x : int)\nfun f(p) p(§x = 1)",
        ],
    );
}

#[test]
fn the_locals_follow_the_compiler() {
    assert_places(
        names::definitions,
        &[
            "struct num(¤base : int)\nfun f(base, .?num : num) §base",
            "import a\nfun f(one, .?num : num) §one\n--- a.kk\npub struct num(¤one : int)",
            "struct ring(¤one : int)\nstruct num(base : ring)\nfun f(.?num : num) §one",
            "struct num(base : int)\nfun f(.?num : num) fn(¤base) §base",
            "struct num(base : int)\nfun f(¤base, .?num : num, b = §base) 1",
            "val ¤a = 10\nfun f((a, b), c = §a) a",
            "val a = 10\nfun f((¤a, b), c = a) §a",
            "effect fun ¤width() : int\nfun f(width) handler fun §width() 1",
            "effect val ¤width : int\nfun f(width) handler val §width = 1",
            "fun ¤int/size(x) 1\nfun f(¤?key/size) §size(1)",
        ],
    );
}

#[test]
fn a_type_variable_has_its_binder_and_uses() {
    assert_places(
        names::references,
        &[
            "fun f(x : ¤a, y : list<¤§a>) : ¤a\n  val z : a = x\n  fn(w : a) w\nfun g(x : a) x",
            "fun f(x : a)\n  val z : (¤§a, ¤a) = x\n  (z : a)",
            "fun f<¤§item>(x : ¤item) (x : item)",
            "fun f(x : ¤§a, g : forall<a> a -> b) : ¤a 1",
            "fun f(x : ¤§b, g : forall<a> a -> ¤b) 1",
            "type tree<¤a> { Leaf(x : ¤§a); Some<a>(y : a) }",
            "effect state<¤s> { fun get() : ¤§s; fun put(x : ¤s) : a }",
            "effect two { fun one(x : ¤§a) : ¤a; fun other() : a }",
        ],
    );
}

#[test]
fn references_are_only_the_places_that_can_mean_the_declaration() {
    assert_places(
        names::references,
        &[
            "module main\nfun ¤§helper() ¤helper()\n--- b.kk\nmodule b\nimport main\nfun helper() helper()",
            "pub fun ¤§f() 1\n--- b.kk\npub import main\n--- c.kk\nimport b\nval x = ¤f()\n--- d.kk\nimport c\nval x = f()",
            "fun ¤§f(a) 1\nfun two/f(a, b) 1\nval x = (¤f(1), f(1, 2), ¤f, two/f)",
            "effect fun ¤§mark() : int\nfun f() : ¤mark int\n  with fun ¤mark() 1\n  ¤mark()",
            "struct ¤§point(x : int)\nfun f(p : ¤point) ¤Point(1)",
            "struct point(¤§x : int, y : int = ¤x)\nfun f(p) Point(¤x = p.¤x, y = fn(x) p.x)",
            "pub fun scale(v, ¤§by = 1) ¤by\n--- b.kk\nimport main\nval x = scale(1, ¤by = 3) + other(by = 1)",
            "pub fun scale(v, ¤by = 1) ¤by\n--- b.kk\nimport main\nval x = scale(1, ¤§by = 3)",
            "fun f()\n  fun g(¤§by) ¤by\n  g(¤by = 1)",
            "import ¤§b\n--- b.kk\nmodule ¤b\n--- c.kk\nimport ¤b",
            "import gone\nval x = ¤§lost + ¤lost\n--- b.kk\nval lost = 1\nval y = lost",
        ],
    );
}

#[test]
fn the_locals_that_are_visible_at_a_place_are_known() {
    for (case, expected) in [
        ("fun f(a, ?b)\n  val c = 1\n  val a = §2\n  val d = 3", &["c", "?b", "a"][..]),
        ("fun f(a)\n  val a = fn(b) b\n  §a", &["a"]),
        ("fun f(a) a\nval x = §1", &[]),
    ] {
        let (text, cursor, _) = marked(case);
        let visible = Names::new(&parse(&text)).visible_at(cursor);
        assert_eq!(visible.iter().map(|(name, _)| name).collect::<Vec<_>>(), expected, "{case}");
    }
}

#[test]
fn a_workspace_of_documents_finds_a_module_below_any_folder() {
    let (main, util) = (parse("import util\nval x = scale(by = 1)"), parse("pub fun scale(by) by"));
    let workspace = Workspace::new([(Path::new("test/main.kk"), &main), (Path::new("src/util.kk"), &util)]);
    assert_eq!(workspace.occurrences(1, 8).iter().map(|it| it.file).collect::<Vec<_>>(), [0, 1]);
    let renaming = workspace.rename(1, 14, "times").unwrap();
    assert_eq!((renaming.edits.len(), renaming.edits_elsewhere[0].0), (2, 0));
}

/// The disk, with a count of the files that are read.
struct CountedFiles(DiskFiles, AtomicUsize);

impl FileSystem for CountedFiles {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        self.0.find(path)
    }

    fn read(&self, path: &Path) -> std::io::Result<std::borrow::Cow<'_, Document>> {
        self.1.fetch_add(1, Ordering::Relaxed);
        self.0.read(path)
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        self.0.workspace_files()
    }
}

#[test]
fn a_file_is_read_again_only_when_it_has_changed() {
    let (folder, store) = (tempfile::tempdir().unwrap(), ModuleStore::default());
    let paths: Vec<_> = (0..20).map(|index| folder.path().join(format!("m{index}.kk"))).collect();
    paths.iter().for_each(|path| std::fs::write(path, "import m0\nval x = one").unwrap());
    std::fs::write(&paths[0], "pub val one = 1").unwrap();
    let ask = || {
        let files = CountedFiles(DiskFiles::new(paths.clone()), AtomicUsize::new(0));
        let program = Program::new(&files, &Folders::new(folder.path()), &store);
        let places = names::references(&program, &program.module(&paths[0]).unwrap(), 8);
        (places.len(), files.1.load(Ordering::Relaxed))
    };
    // The file with the cursor is always read once more, for its locals.
    assert_eq!([ask(), ask()], [(20, 20), (20, 1)]);
    std::fs::write(&paths[1], "import m0\nval x = one + one").unwrap();
    assert_eq!(ask(), (21, 2));
}

#[test]
fn threads_that_need_one_module_read_it_once() {
    let (folder, store) = (tempfile::tempdir().unwrap(), ModuleStore::default());
    let path = folder.path().join("long.kk");
    std::fs::write(&path, "val x = f(1)\n".repeat(5000)).unwrap();
    let files = CountedFiles(DiskFiles::default(), AtomicUsize::new(0));
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| Program::new(&files, &Folders::default(), &store).module(&path).unwrap());
        }
    });
    assert_eq!(files.1.into_inner(), 1);
}
