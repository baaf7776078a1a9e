//! Where the names of current Koka differ from those of Koka 3.1.3.

use tree_sitter_koka::check::Code::*;
use tree_sitter_koka::check::{Mode, NameChecker, Severity, check, fix};
use tree_sitter_koka::edit::apply;
use tree_sitter_koka::names;

use crate::support::findings::{assert_codes, findings, only};
use crate::support::parse;
use crate::support::sample::Sample;

fn strict_findings(case: &str) -> Vec<(tree_sitter_koka::check::Code, Severity)> {
    let sample = Sample::new(case);
    let found = sample.ask(|program, module, _| {
        NameChecker::default().check(program, module.path(), &sample.files[0].1, Mode::Strict)
    });
    found.into_iter().map(|it| (it.code, it.severity)).collect()
}

#[test]
fn an_unpacked_parameter_binds_the_fields_of_its_type() {
    let structs = "struct env(a : int)\nstruct wide(b : int, base : env)\nalias other = wide\n";
    assert_codes(&[
        (&format!("{structs}fun f(.?env : wide) env/b + b + env/a + base/a"), &[]),
        (&format!("{structs}fun f(.?fmt : other) fmt/b"), &[]),
        (&format!("{structs}fun f(.?fmt : wide) fmt/c + env2/b"), &[UnknownName, UnknownName]),
    ]);
    let sample = Sample::new("struct style(§width : int)\nfun f(.?fmt : style) fmt/width + width");
    let renaming = sample.ask(|program, module, offset| names::rename(program, module, offset, "size")).unwrap();
    let (module, edits) = &renaming.edits[0];
    assert_eq!(apply(module.text(), edits), "struct style(size : int)\nfun f(.?fmt : style) fmt/size + size");
}

#[test]
fn the_head_of_a_conditional_import_is_only_an_alias() {
    let clocks = "import clock { c native; js web }\n--- native.kk\nfun now() 1\n--- web.kk\nfun now() 2";
    assert_codes(&[
        (&clocks.replace(" }", " }\nval x = clock/now() + nwo()"), &[UnknownName]),
        (&format!("import time\nval x = now() + nwo()\n--- time.kk\npub {clocks}"), &[UnknownName]),
    ]);
    let sample = Sample::new(&clocks.replace(" }", " }\nfun §later() now()"));
    assert!(sample.ask(|program, module, offset| names::rename(program, module, offset, "soon")).is_ok());
}

#[test]
fn the_hole_of_a_context_is_spelt_out() {
    for (old, new) in [
        ("val c = ctx _", "val c = ctx hole"),
        ("val c = ctx Cons(1, Node(left = (_), 2))", "val c = ctx Cons(1, Node(left = (hole), 2))"),
        ("val c = ctx Cons(xs.map(_ + 1), _)", "val c = ctx Cons(xs.map(_ + 1), hole)"),
        ("val c = xs.map(ctx Cons(_, hole))", "val c = xs.map(ctx Cons(_, hole))"),
    ] {
        assert_eq!(fix(&parse(old)).document.text(), new);
        assert!(check(&parse(old), Mode::Strict).iter().all(|it| it.severity == Severity::Warning));
    }
}

#[test]
fn a_wildcard_as_a_lambda_is_too_new_only_in_strict_mode() {
    let case = "fun f(g, _) g(_ + 1, fn(_) 2, (1 : _))";
    assert_eq!((findings(case), strict_findings(case)), (vec![], vec![(WildcardAsParameter, Severity::Error)]));
}

#[test]
fn a_definition_that_is_wrong_on_purpose_only_gets_a_warning() {
    let case = "fun wrong/example() nothing-here";
    assert_eq!(only(findings(case), case).severity, Severity::Warning);
    assert_eq!(strict_findings(case), [(UnknownName, Severity::Error)]);
}

#[test]
fn a_lazy_type_has_no_tester_and_an_existential_field_no_accessor() {
    assert_codes(&[
        ("type stream { SNil; SOne; lazy SMore -> SNil }\nfun is-snil(s) True", &[]),
        ("type box { con Box<a>(v : a, n : int) }\nfun box/v(b) 1", &[]),
        ("type box { con Box<a>(v : a, n : int) }\nfun box/n(b) 1", &[DuplicateDeclaration]),
    ]);
}
