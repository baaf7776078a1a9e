//! Renames in a whole program, which is written as in support/sample.rs.

use std::path::PathBuf;

use tree_sitter_koka::edit::apply;
use tree_sitter_koka::names::{self, ProgramRenaming, RefusedRename};

use crate::support::sample::Sample;

fn rename(sample: &Sample, new_name: &str) -> Result<ProgramRenaming, RefusedRename> {
    sample.ask(|program, module, offset| names::rename(program, module, offset, new_name))
}

/// The text of each edited file.
#[track_caller]
fn renamed(case: &str, new_name: &str) -> Vec<String> {
    let renaming = rename(&Sample::new(case), new_name).unwrap_or_else(|it| panic!("{case}: {it}"));
    renaming.edits.iter().map(|(module, edits)| apply(module.text(), edits)).collect()
}

#[track_caller]
fn assert_refused(cases: &[(&str, &str, &str)]) {
    for (case, new_name, reason) in cases {
        let refusal = rename(&Sample::new(case), new_name).expect_err(case).to_string();
        assert!(refusal.contains(reason), "{case}: {refusal}");
    }
}

#[test]
fn a_rename_edits_each_use_and_nothing_else() {
    for case in [
        "// f\npub fun ¤§f() ¤f()\n--- b.kk\npub import main\n--- c.kk\nimport b\nval x = (1.main/¤f, \"f\", fn(f) f)",
        "module main\nfun ¤§f() 1\n--- b.kk\nmodule b\nimport main\nfun f() f()",
        "import a\nval x = a/¤§one\n--- a.kk\npub val ¤one = 1",
        "fun ¤§myTotal(myArg) 1\nval x = ¤mytotal(1)",
        "fun f(¤§myArg) 1\nval x = f(¤myarg = 1)",
        "alias ¤§count = int\nfun count(x : ¤count) 1",
        "effect ¤§reader { fun ask() : int }\nfun f() : <¤reader|e> int mask<¤reader> { 1 }",
        "effect reader { fun ¤§ask() : int }\nval h = handler fun ¤ask() ¤ask()",
        "effect val ¤§width : int\nfun f() : ¤width int\n  with val ¤width = 1\n  ¤width",
        "struct point(¤§x : int, y : int = ¤x)\nfun f(p) match p(¤x = p.¤x) { Point(¤x = x) -> Point(¤x = x).point/¤x }",
        "type shape { A(¤x : int); B(¤§x : int) }\nstruct size(x : int)\nval y = (A(¤x = 1), Size(x = 1), s.shape/¤x)",
        "struct point(¤§x : int)\nfun f(p) p(¤x = 1)\nfun g(n : int) : int [n].map(fn(x) x).length",
        "struct num(¤§one : int)\nfun f(.?num : num) ¤one",
        "fun one/¤§f(a) 1\nfun two/f(a, b) 1\nval x = (¤f(1), f(1, 2), one/¤f, two/f)",
        "fun rope/¤§length(a, b) 1\nval x = (r.¤length(1), xs.length)",
        "struct term(¤§span : int)\nstruct rule(span : int)\nfun f(t : term, r : rule) (t.¤span + r.span, r(span = 1))",
        "struct term(¤span : int)\nstruct rule(span : int)\nfun f(ts : list<term>) ts.map(fn(t) t.¤§span)",
        "effect fun ticket() : int\nfun f()\n  var ¤§ticket := 0\n  handler fun ticket() ¤ticket",
        "effect fun ¤§ticket() : int\nfun f(ticket) handler fun ¤ticket() ticket",
        "fun ¤§section() 1\nextern f() : string { js inline \"'a section' + \\\"section\\\"\" }",
        "fun f(x : ¤§a, y : b) : ¤a { (x : a) }",
        "fun list/size(x) 1\nfun sublist/size(¤§x) ¤x\nval y = list/size(x = 1) + sublist/size(¤x = 2)",
        "val a = 10\nfun f((¤§a, b), c = a) ¤a",
        "--- a/b/main.kk\nimport util\nval x = f(¤by = 1)\n--- a/util.kk\n--- util.kk\nfun f(¤§by) 1",
        "--- src/app/main.kk\nimport app/util\nval x = ¤f()\n--- src/app/util.kk\nfun ¤§f() 1",
        "import a\nval x = ¤§f()\n--- a.kk.md\nf\n```\nfun ¤f() 1\n```\n",
        "import ¤§u = util\nval x = (¤u/one, one)\n--- util.kk\nval one = 1",
        "fun ¤§f() 1\nval x = ¤f()\n--- other.kk\nimport main\nimport absent\nval y = 1",
        "extern int/¤§null(x : int) : int { js inline \"#1 == null\" }",
        "type ¤§null\nextern f(x : ¤null) : int { js inline \"#1 == null\" }",
        "extern ¤§sin(x : int) : int\n  c \"sin\"\n  js inline \"Math.sin(#1)\"",
    ] {
        let sample = Sample::new(case);
        let renaming = rename(&sample, if case.contains("§a, y") { "c" } else { "fresh" });
        let edits = renaming.unwrap_or_else(|it| panic!("{case}: {it}")).edits;
        let starts =
            edits.iter().flat_map(|(file, edits)| edits.iter().map(|it| (file.path().into(), it.range.bytes.start)));
        assert_eq!(starts.collect::<Vec<(PathBuf, _)>>(), sample.marks, "{case}");
    }
}

#[test]
fn what_the_compiler_generates_follows() {
    let point = "struct point(x : int)\nfun f(p : point) (Point(1).point/x, p.is-point)";
    let spot = point.replace("point", "spot").replace("Point", "Spot");
    assert_eq!(renamed(&point.replacen("point", "§point", 1), "spot"), [spot.as_str()]);
    assert_eq!(renamed(&point.replace("Point", "§Point"), "Spot"), [spot.as_str()]);
    assert_eq!(
        renamed("type tt { §Circle; Dot }\nval x = Circle.is-circle", "ABRing"),
        ["type tt { ABRing; Dot }\nval x = ABRing.is-abring"]
    );
}

#[test]
fn a_hanging_block_moves_in_each_file_with_its_own_line_ends() {
    let case = "fun §f() 1\n--- user.kk\nimport main\r\nfun g() if f() then { 1\r\n                      2 }\r\n";
    assert_eq!(renamed(case, "far")[1], "import main\r\nfun g() if far() then { 1\r\n                        2 }\r\n");
}

#[test]
fn a_name_that_may_be_used_without_being_written_is_not_renamed() {
    assert_refused(&[
        ("import a\nfun f()\n  val §hash = 1\n  g()\n--- a.kk\npub fun g(?hash) 1", "y", "implicit parameter"),
        ("fun §hash() 1\n--- a.kk\nimport main\nfun g(?key/hash) 1", "y", "implicit parameter"),
        (
            "import a\nfun f(§hash) h()\n--- a.kk\nimport b\nval h = g\n--- b.kk\nfun g(?hash) 1",
            "y",
            "implicit parameter",
        ),
        ("fun §f() 1", "show", "implicit parameter has the name `show`"),
        ("struct box(§size : int)\nfun g(f : (?size : int) -> int) 1", "y", "implicit parameter"),
        ("struct num(base : int)\nfun f(§x, .?num : num) x", "base", "clash"),
        ("import a\nfun f(§x, .?num : num) x\n--- a.kk\nstruct num(base : int)", "base", "clash"),
        ("struct §num(base : int)\nfun f(.?num) 1", "ring", "unpacks the struct"),
        ("effect fun width() : int\nfun f(§w) handler fun width() w", "width", "clash"),
        ("val h = handler ctl ask(§a) 1", "resume", "bound by its clause"),
        ("extern f(§x : int) : int\n  js inline \"x + 1\"", "y", "foreign code at 2:13"),
        ("type tt { §Red }\nextern f() : tt\n  c inline \"kk_main__new_Red()\"", "Blue", "foreign code"),
        ("fun §helper() 1\nextern import\n  js file \"a.js\"\n--- a.js\nhelper()", "other", "foreign code at 3:12"),
        ("effect §io2 { fun op() : int }\nfun @default-io2(action) 1", "io3", "compiler's own name"),
    ]);
    assert_eq!(renamed("import a\nfun f(§hash) 1\n--- a.kk\nmodule a\nfun g(?hash) 1", "y").len(), 1);
}

#[test]
fn a_use_that_only_types_can_tell_is_named_with_its_rival() {
    assert_refused(&[
        (
            "fun rope/§length(r) 1\nval x = r.length",
            "size",
            "name at 2:11 means this declaration or the one at /lib/std/core/list.kk:5:9",
        ),
        (
            "fun §f() 1\n--- a.kk\nimport main\nfun own/f() f()",
            "g",
            "in /work/a.kk, only types tell whether the name at 2:13",
        ),
        ("fun route/join(r, §sep) 1\nval x = xs.join(sep = 1)", "by", "may or may not"),
        ("fun f(§x) 1\nval g = f\n--- a.kk\nimport main\nval y = g(x = 1)", "y", "in /work/a.kk, the call"),
        ("fun f() fn(§x) 1\n--- a.kk\nimport main\nval y = f()(x = 1)", "y", "may or may not"),
        ("fun f()\n  val g : (x : int) -> int = fn(§x) x\n  g(x = 1)", "y", "may or may not"),
        ("struct point(§x : int)\nval y = identity()(x = 1)", "y", "this field or a function's parameter"),
        ("struct point(§x : int)\nstruct size(x : int)\nfun f(p) p(x = 1)", "y", "only types tell"),
        ("struct point(§x : int)\nfun f(p) p(x = 1)\nfun g() fn(x) x", "y", "this field or a function's parameter"),
        (
            "--- a/b/c/main.kk\nimport u\nval x = f()\n--- a/u.kk\nfun §f() 1\n--- a/b/u.kk\nfun f() 1",
            "g",
            "only types tell",
        ),
    ]);
}

#[test]
fn a_new_name_must_leave_every_other_name_as_it_was() {
    assert_refused(&[
        ("val §base = 1\nfun f(total) base + total", "total", "clash with the name at 2:14"),
        ("fun §f(x) 1\n--- a.kk\nimport main\nval y = xs.length", "length", "in /work/a.kk, the new name would clash"),
        ("fun §f() 1\nfun g() 1", "g", "clash with the name at 2:5"),
        ("fun §f() 1\nfun fooBar() 1", "foobar", "clash"),
        ("struct point(§x : int, y : int)", "y", "clash"),
        ("type tt { §A; B }\nfun is-c(x) 1", "C", "clash"),
        ("type §tt", "int", "clash"),
        ("fun f(x : §a, y : b) 1", "b", "clash"),
        ("fun f<§a, b>(x) 1", "b", "clash"),
        ("fun f(x : §a, y : e) g(x, y)\nfun g(x : a, y : e) f(x, y)", "s", "keeps their order"),
        ("fun f(§x) 1", "static", "word of C or JavaScript"),
        ("fun §f() 1", "G", "cannot be the name of a value"),
        ("type tt { §A }", "b", "cannot be the name of a constructor"),
        ("effect ctl §ask() : int", "a", "cannot be the name of a type"),
        ("type §tt", "t1", "cannot be the name of a type"),
        ("fun f(x : §a) 1", "item", "cannot be the name of a type variable"),
    ]);
}

#[test]
fn a_rename_heeds_what_the_compiler_resolves_unwritten() {
    let leak =
        "\n--- a.kk\nmodule a\nimport b\npub fun get() pick()\n--- b.kk\nmodule b\nfun g(x, ?k) x\npub fun pick() g";
    assert_refused(&[
        (&format!("import a\nfun f(§k) get()(1){leak}"), "n", "implicit"),
        (&format!("import a\nval §n = get()(1){leak}"), "k", "implicit"),
        ("effect log { fun §emit(s : string) : () }\nval h = handler fun emit(s) ()", "length", "2:21"),
        ("effect fun ask() : int\nfun f(§n) handler fun ask() 1", "ask", "2:22"),
        ("fun §low(n) 1\n--- a.kk\nimport main\nfun open-it(n) main/low(n)", "open-it", "2:5"),
        ("struct §point(x : int)\nfun vec/x(s : string) 1", "vec", "2:5"),
        ("import a\ntype tt { §A }\n--- a.kk\nextern f() : int { js inline \"Math.abs(1)\" }", "Math", "foreign code"),
        ("struct term(§span : int)\nstruct rule(span : int)\nfun f() nowhere.span", "size", "only types tell"),
    ]);
    let copy = "struct point(x : int)\nfun f(p) point/@copy(p)";
    assert_eq!(renamed(&copy.replacen("point", "§point", 1), "spot"), [copy.replace("point", "spot")]);
}

#[test]
fn some_names_are_never_renamed() {
    assert_refused(&[
        ("val x = §println(1)", "say", "belongs to Koka's library"),
        ("fun §main() 1", "start", "starts at `main`"),
        ("fun §start() 1", "main", "starts at `main`"),
        ("fun §(+++)(a, b) 1", "plus", "without being written"),
        ("type tt { A; B }\nval x = y.§is-a", "is-c", "rename `A` instead"),
        ("import §a\n--- a.kk\n", "b", "is a module"),
        ("val x = §nowhere", "b", "no declaration"),
    ]);
}

#[test]
fn a_rename_that_could_depend_on_unknown_code_is_refused() {
    assert_refused(&[
        (
            "import gone\nfun §f() 1\nval x = f()",
            "g",
            "module `gone`, which was not found; name its folder with the option `include`",
        ),
        ("import gone\nfun f(§x) 1\nval y = f(x = 1)", "z", "module `gone`"),
        (
            "--- src/util.kk\nfun §f() 1\n--- test/a.kk\nimport util\nval x = f()\n--- old/util.kk\nfun f() 2",
            "g",
            "/work/old/util.kk:1:5",
        ),
        ("fun §f() 1\n--- a.kk\nimport main\nval x = f(1 +* )", "g", "in /work/a.kk, the name also stands at 2:9"),
        ("fun §f() 1\n--- a.kk\nimport ) main\nval x = f()", "g", "import at 1:1"),
    ]);
    let mut sample = Sample::new("fun §f() 1");
    sample.folders.library = None;
    assert!(rename(&sample, "g").unwrap_err().to_string().contains("the option `library`"));
}

#[test]
fn a_local_is_renamed_with_a_warning_if_a_module_is_missing() {
    let mut sample = Sample::new("import std/os/path\nimport gone\nfun f(§x) x");
    sample.folders.library = None;
    assert!(rename(&sample, "y").unwrap().warning.unwrap().contains("`gone` was not found"));
    sample = Sample::new("import std/os/path\nfun f(§x) x");
    sample.folders.library = None;
    assert_eq!(rename(&sample, "y").unwrap().warning, None);
}

#[test]
fn a_new_rival_is_allowed_only_where_the_first_argument_rules_it_out() {
    let rope = "struct rope(size : int)\nfun §count(r : rope) : int { r.size }\n";
    let case = format!("{rope}fun f(r : rope) r.count + [1].length");
    assert_eq!(renamed(&case, "length"), [case.replace('§', "").replace("count", "length")]);
    assert_refused(&[
        (&format!("{rope}fun f(r) r.count"), "length", "clash"),
        (&format!("{rope}fun f(xs) xs.length"), "length", "clash"),
        (&format!("{rope}fun f(rs : list<rope>) rs.map(count)"), "length", "clash"),
        ("fun §zero(?neutral : a) : a { neutral }\nfun f(?neutral : int) zero()", "length", "clash"),
        (
            "struct poly<a>(f : a)\nfun §count(p : poly<forall<b> b -> b>) 1\nval x = Poly(fn(x) x).count",
            "length",
            "clash",
        ),
        (&format!("{rope}fun f(b) if b then fn(r : rope) 0 else fn(r) r.count"), "length", "clash"),
        (&format!("{rope}fun f(b)\n  if b then return fn(r : rope) 0\n  fn(r) r.count"), "length", "clash"),
        ("struct rope(xs : list<int>)\nfun §count(r : rope) r.xs.length", "length", "clash"),
        ("fun §count(xs : list<int>) : int { 1 }\nval x = [1].count", "length", "clash"),
    ]);
}

#[test]
fn a_refusal_gives_the_way_out() {
    assert_refused(&[
        ("fun int/§f() 1\nextern g() : int { js inline \"int_fs_f()\" }", "h", "foreign code"),
        ("struct §point(x : int)\nextern g() : int { js inline \"point_fs_x(1)\" }", "spot", "foreign code"),
        ("fun §f() 1", "plus-2", "a dash in a name stands after a letter or a digit, and before a letter"),
        ("import §u = util\nval x = list/length\n--- util.kk", "list", "clash"),
        (
            "struct rope(n : int)\nfun rope/§length(r : rope) 1\nfun f(a) a.length\nfun g(a) a.length\n--- b.kk\nimport main\nfun h(a) a.length",
            "size",
            "; the same holds at /work/main.kk:4:12, /work/b.kk:2:12; qualify those uses, and the rename can go ahead",
        ),
    ]);
}

#[test]
fn a_missing_module_that_no_changed_use_can_mean_gives_only_a_warning() {
    let warning = rename(&Sample::new("import gone\nfun §f() 1"), "g").unwrap().warning.unwrap();
    assert!(warning.contains("`gone` was not found"));
    assert_refused(&[
        ("import gone\nfun int/§f() 1", "g", "`gone`"),
        ("import gone\nfun §f() 1\nval x = g", "g", "`gone`"),
    ]);
}
