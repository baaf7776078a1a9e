use crate::support::cuts::{Outcome, cut_items};
use crate::support::{examples, parse};

fn outcomes(top_level: bool) -> Vec<Outcome> {
    let all = examples().into_iter().flat_map(|text| cut_items(&parse(&text), 1));
    all.filter(|outcome| outcome.is_top_level == top_level).collect()
}

#[test]
fn a_half_typed_declaration_harms_no_other() {
    let outcomes = outcomes(true);
    assert!(outcomes.len() > 500);
    // A raw string may span lines, so an open one runs to the next quote, as in the compiler.
    let in_raw_string = |typed: &str| typed.rsplit_once("r\"").is_some_and(|(_, rest)| !rest.contains('"'));
    let harmful: Vec<_> = outcomes
        .iter()
        .filter(|outcome| !outcome.siblings && !in_raw_string(&outcome.typed))
        .map(|outcome| &outcome.typed)
        .collect();
    assert_eq!(harmful, Vec::<&String>::new());
}

#[test]
fn a_half_typed_statement_harms_only_a_line_that_koka_joins_to_it() {
    let outcomes = outcomes(false);
    assert!(outcomes.len() > 200);
    for Outcome { typed, siblings, declaration, .. } in outcomes {
        let continues = !typed.ends_with("->") && typed.ends_with(['(', '[', ',', '.', '+', '-', '<', '/', '|'])
            || typed.ends_with("==");
        assert!(siblings || continues, "{typed:?} harms a sibling");
        assert!(declaration, "{typed:?} harms its function");
    }
}

#[test]
fn an_error_deep_in_brackets_stays_in_its_statement() {
    let chain = format!("g({}", "a ++ ".repeat(20));
    for broken in ["g(a, b, ".repeat(20) + "c", chain + "a", format!("val x : {}a", "l<a, ".repeat(20))] {
        let document = parse(&format!("fun f()\n  {broken}\n  [next]\nfun other() 1\n"));
        let sound: Vec<_> =
            document.nodes().filter(|it| !it.node.has_error()).map(|it| document.text_of(it.node)).collect();
        assert!(sound.contains(&"[next]") && sound.contains(&"fun other() 1"), "{}", document.root().to_sexp());
    }
}
