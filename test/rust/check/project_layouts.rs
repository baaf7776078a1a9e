//! A project is understood as its author keeps it.

use tree_sitter_koka::check::Code::*;
use tree_sitter_koka::check::{Mode, NameChecker};

use crate::support::findings::{assert_codes, assert_fixes, findings, only};
use crate::support::sample::Sample;

const TWO_COPIES: &str =
    "--- app/main.kk\nimport words\nval x = gret\n--- old/words.kk\nval hail = 1\n--- new/words.kk\nval greet = 1";

fn cause(case: &str) -> Option<String> {
    let sample = Sample::new(case);
    let (_, unchecked) = sample.ask(|program, module, _| {
        NameChecker::default().check_and_explain(program, module.path(), &sample.files[0].1, Mode::Lenient)
    });
    unchecked.map(|it| it.cause)
}

#[test]
fn the_settings_of_a_project_decide_between_two_copies() {
    for settings in [
        "koka-syntax.toml\ninclude = ['new']",
        "app/koka-syntax.toml\nwidth = 0\ninclude = ['/work/new']",
        "koka.json\n{\"include_dirs\": [\"new\", 1]}",
        "koka-syntax.toml\ninclude = ['\\work\\new']",
        "koka.json\n{\"include_dirs\": [\".\\\\new\"]}",
        "koka.json\n{\"cwd\": \"new\", \"compiler_args\": [\"-i.\"]}",
        ".vscode/settings.json\n{ // c\n\"koka.languageServer.compilerArguments\": [\"-j1\", \"--include=new\",],}",
        ".vscode/settings.json\n{\"koka.languageServer.compilerArguments\": [\"-i\", \"${workspaceFolder}/none;new\"]}",
        "koka-syntax.toml\ninclude = ['new']\n--- koka.json\n{\"include_dirs\": [\"old\"]}",
        "app/koka.json\n{\"name\": \"a grammar\"}\n--- koka.json\n{\"include_dirs\": [\"new\"]}",
    ] {
        let case = format!("{TWO_COPIES}\n--- {settings}");
        assert!(only(findings(&case), &case).message.contains("`greet`"), "{case}");
    }
}

#[test]
fn a_guess_silences_findings_and_says_so() {
    for junk in ["", "\n--- koka.json\n[", &format!("\n--- koka.json\n\"include_dirs\"{}", "[".repeat(100_000))] {
        let case = format!("{TWO_COPIES}{junk}");
        assert_eq!(findings(&case), []);
        assert!(cause(&case).unwrap().contains("`words` may be /work/new/words.kk or /work/old/words.kk"));
    }
}

#[test]
fn a_test_that_is_named_like_its_module_imports_that() {
    let case = "--- test/data/list.kk\nimport data/list\nval x = gret\n--- src/data/list.kk\nval greet = 1";
    assert!(only(findings(case), case).message.contains("`greet`"));
}

#[test]
fn any_other_cause_of_silence_is_told_unless_it_has_a_finding() {
    assert!(cause("import a\n--- a.kk\npub import gone").unwrap().contains("`gone`, which /work/a.kk imports"));
    assert_eq!(cause("import a\n--- a.kk\npub import )").unwrap(), "the import at /work/a.kk:1:1 has a syntax error");
    assert!(cause("import a { c b; js gone }\n--- b.kk").unwrap().contains("`gone`"));
    assert_eq!([cause("import gone"), cause("import a\n--- a.kk\nimport gone")], [None, None]);
}

#[test]
fn a_module_is_found_by_a_module_line_or_by_the_end_of_its_path() {
    assert_codes(&[
        ("--- tests/main.kk\nimport geo/shape\nval x = aera\n--- src/geo/shape.kk\nval area = 1", &[UnknownName]),
        ("--- tests/main.kk\nimport geo/shape\nval x = aera\n--- src/ageo/shape.kk", &[UnknownModule]),
        ("import std/test\nval x = no\n--- std/std/test.kk\nmodule std/test", &[UnknownName]),
        // Only one of the two can be imported by that name.
        ("import util\nval x = no\n--- a/util.kk\nmodule a/util\n--- b/util.kk", &[UnknownName]),
        (
            "--- /far/async/os/file.kk\nmodule async/os/file\nimport async/async\nval x = no\n--- /far/async/async.kk",
            &[UnknownName],
        ),
    ]);
}

#[test]
fn a_module_is_suggested_as_the_project_spells_it() {
    let shapes = "\n--- core/shapes.kk\npub val area = 1";
    assert_fixes(
        NameChecker::default,
        &[
            (&format!("--- core/main.kk\nval x = area{shapes}"), MissingImport, "import shapes\n\nval x = area"),
            (
                &format!("--- core/main.kk\nval x = area{shapes}\n--- top.kk\nimport core/shapes"),
                MissingImport,
                "import core/shapes\n\nval x = area",
            ),
            (
                "--- test/main.kk\nval x = area\n--- src/geo/shape.kk\nmodule geo/shape\npub val area = 1",
                MissingImport,
                "import geo/shape\n\nval x = area",
            ),
            ("--- test/main.kk\nimport geo/shap\n--- src/geo/shape.kk", UnknownModule, "import geo/shape"),
            ("import shape\n--- src/geo/shape.kk\nmodule geo/shape", UnknownModule, "import geo/shape"),
        ],
    );
    let case = "import kokaine/reactive\n--- test/reactive.kk";
    assert_eq!(only(findings(case), case).fix, None);
}

#[test]
fn a_module_line_must_fit_its_file() {
    assert_fixes(
        NameChecker::default,
        &[
            ("--- first.kk\nmodule second", MismatchedModuleName, "module first"),
            ("--- src/geo/shape.kk\nmodule old/shape", MismatchedModuleName, "module geo/shape"),
            ("--- shape.kk\nmodule geo/shape", MismatchedModuleName, "module shape"),
        ],
    );
    assert_codes(&[
        ("--- src/geo/shape.kk\nmodule shape", &[]),
        ("--- a.test.kk\nmodule a", &[]),
        ("--- Main.kk\nval x = 1", &[InvalidFileName]),
        ("--- 01-intro.kk\n", &[InvalidFileName]),
        ("--- My Folder/day-1.kk\nval x = 1", &[]),
    ]);
}

#[test]
fn imports_in_a_circle_are_named() {
    let case = "import a\nimport d\n--- a.kk\nimport b\n--- b.kk\npub import main\n--- d.kk";
    assert!(only(findings(case), case).message.contains("`main` → `a` → `b` → `main`"));
    assert_codes(&[
        ("import a\n--- a.kk\nimport b\n--- b.kk\nimport a", &[]),
        ("import a\nimport b\n--- a.kk\nimport main\n--- b.kk\nimport main", &[CircularImport, CircularImport]),
        ("import os { c a; js b }\n--- a.kk\nimport main\n--- b.kk", &[]),
    ]);
    assert_fixes(NameChecker::default, &[("import main\nval x = 1", ImportOfItself, "val x = 1")]);
}

#[test]
fn an_import_that_is_written_twice_is_unused() {
    let util = "\nval x = one\n--- util.kk\nval one = 1";
    assert_fixes(
        NameChecker::with_unused,
        &[
            (&format!("import util\nimport util{util}"), RepeatedImport, "import util\nval x = one"),
            (&format!("import util\npub import util{util}"), RepeatedImport, "pub import util\nval x = one"),
        ],
    );
}
