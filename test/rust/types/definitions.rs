//! Types choose among overloads.

use tree_sitter_koka::names::{self, Place};
use tree_sitter_koka::program::{Module, Program};

use crate::support::sample::Sample;

#[track_caller]
fn assert_places(find: fn(&Program<'_>, &Module, usize) -> Vec<Place>, cases: &[&str]) {
    for case in cases {
        let sample = Sample::new(case);
        let mut found: Vec<_> =
            sample.ask(find).iter().map(|it| (it.module.path().to_owned(), it.bytes.start)).collect();
        found.sort();
        assert_eq!(found, sample.marks, "{case}");
    }
}

#[test]
fn a_use_leads_to_the_overload_that_fits() {
    assert_places(
        names::definitions,
        &[
            "struct term(¤span : int)\nstruct rule(span : int)\nfun f(t : term) t.§span",
            "struct term(span : int)\nstruct rule(¤span : int)\nfun f(rs : list<rule>) rs.map(§span)",
            "struct term(span : int)\nstruct rule(¤span : int)\nfun f(r : rule) r(§span = 1)",
            "struct term(¤span : int)\nstruct rule(span : int)\nfun f(t : term)\n  t.§span + g(1,\n",
            "fun a/zero() : int\n  0\nfun ¤b/zero() : bool\n  True\nval x : bool = §zero()",
            "fun a/f(x : int, y : int) 1\nfun ¤b/f(x : int, y : bool) 1\nval x = §f(1, True)",
            "fun a/f(x : int, ¤y : int) 1\nfun b/f(x : bool, y : int) 1\nval x = f(1, §y = 1)",
            "import a\ntype mine { ¤Leaf }\nfun f(m : mine)\n  match m\n    §Leaf -> 1\n--- a.kk\ntype other { Leaf }",
            "fun f(x : a, ¤?show : a -> string) x.§show",
            "fun ¤bool/show(b : bool) \"\"\nfun f(x : a, ?show : a -> string) True.§show",
        ],
    );
}

#[test]
fn the_versions_of_koka_choose_by_their_own_rules() {
    let say = "fun a/say(x : int) : int\n  1\nfun b/say(x : a, ?show : a -> string) : int\n  1\n";
    assert_places(
        names::definitions,
        &[
            // Only 3.1.3 would choose, by the shorter chain.
            &format!("{}val x = §say(1)", say.replace("a/say", "¤a/say")),
            // Only current Koka would.
            "fun ¤a/say(x : int) : int\n  1\nfun default/say(x : a) : int\n  1\nval x = §say(1)",
            // They would differ.
            &format!("{}val x = §say(1)", say.replace("a/say", "¤default/say").replace("b/say", "¤b/say")),
            // The compiler knows the argument, and we do not.
            &format!("{}val x = §say(nowhere)", say.replace("a/say", "¤a/say").replace("b/say", "¤b/say")),
            "fun a/f(x : a, ?gone : a -> a) 1\nfun ¤b/f(x : a, ?show : a -> string) 1\nfun gone(b : bool) b\nval x = §f(1)",
        ],
    );
}

#[test]
fn a_list_stays_if_the_type_is_unknown_or_fits_none() {
    assert_places(
        names::definitions,
        &[
            "struct term(¤span : int)\nstruct rule(¤span : int)\nfun f() nowhere().§span",
            "struct term(¤span : int)\nstruct rule(¤span : int)\nfun f() True.§span",
        ],
    );
}

#[test]
fn the_references_of_a_field_leave_out_those_of_another() {
    assert_places(
        names::references,
        &["struct term(§¤span : int)\nstruct rule(span : int)\nfun f(t : term, r : rule) t.¤span + r.span
--- user.kk\nimport main\nfun g(t : term, r : rule) (t(¤span = r.span), r(span = t.¤span), nowhere.¤span)"],
    );
}
