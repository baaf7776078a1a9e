//! Where a long line is broken.

use super::formatted_at;

#[test]
fn a_body_with_val_and_in_never_becomes_a_block() {
    let rule = "fun f(t)\n  match t\n    Node(left, right) -> val side = insert(left) in balance(side, right)\n";
    let broken =
        "fun f(t)\n  match t\n    Node(left, right)\n      -> val side = insert(left) in balance(side, right)\n";
    assert_eq!(formatted_at(60, rule), broken);
    for head in ["fun f()", "val x =", "val x = fn()", "val x = if a then 1 else", "val x = handler return(x)"] {
        for width in [1, 12, 24, 40] {
            let text = formatted_at(width, &format!("{head} val side = insert(left) in balance(side, right)"));
            assert!(text.lines().skip(1).all(|line| !line.trim_start().starts_with("val ")), "{text}");
        }
    }
}

#[test]
fn a_return_without_then_stays_beside_its_condition() {
    assert!(formatted_at(12, "fun f()\n  if is-finished return result\n  1").contains("is-finished return"));
}

#[test]
fn a_value_goes_below_its_pattern_unless_that_must_be_broken() {
    let text = "val (first, second, third) = split(input, limit)";
    assert_eq!(formatted_at(30, text), "val (first, second, third) =\n  split(input, limit)\n");
    assert_eq!(formatted_at(26, text), "val (\n  first, second, third\n) = split(input, limit)\n");
}

#[test]
fn a_list_opens_on_the_line_of_its_name() {
    let text = r#"val names = ["alpha", "bravo", "charlie"]"#;
    assert_eq!(formatted_at(36, text), "val names = [\n  \"alpha\", \"bravo\", \"charlie\"\n]\n");
}

#[test]
fn the_arrow_of_a_parameter_is_the_last_place_to_break() {
    assert_eq!(formatted_at(22, "fun f(action : () -> <exn> a) 1"), "fun f(\n  action\n    : () -> <exn> a\n)\n  1\n");
}

#[test]
fn a_rule_is_broken_before_its_guard_first() {
    let text = "match t\n  Twig(left-side, middle, right-side) | is-balanced(left-side, right-side) -> 1";
    let expected = "match t\n  Twig(left-side, middle, right-side)\n    | is-balanced(left-side, right-side) -> 1\n";
    assert_eq!(formatted_at(60, text), expected);
}
