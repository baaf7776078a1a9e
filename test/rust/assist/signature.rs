use tree_sitter_koka::assist::{Assistant, CallSignature};

use super::ask;

const PRELUDE: &str = "fun text/pad(s : string,\n    width : int, fill = \", \") s\nfun int/pad(n : int, digits : int) n\n\
    struct point(x : int, y : int)\n";

/// The current parameter is in `«»`.
fn shown(case: &str) -> String {
    let line = |CallSignature { description, parameters, current, .. }| {
        let mut text = description.signature;
        if let Some(bytes) = current.map(|it: usize| parameters[it].clone()) {
            text.insert(bytes.end, '»');
            text.insert(bytes.start, '«');
        }
        text
    };
    let help = ask(&format!("{PRELUDE}{case}"), Assistant::signature_help);
    help.into_iter().flat_map(|it| it.signatures).map(line).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_overloads_that_still_fit_are_shown_with_the_current_parameter() {
    let cases = [
        (
            "val x = pad(§",
            "fun text/pad(«s : string», width : int, fill = \", \")\nfun int/pad(«n : int», digits : int)",
        ),
        ("val x = pad(1, §\nval y = 2", "fun int/pad(n : int, «digits : int»)"),
        ("val x = \"a\".pad(§)", "fun text/pad(s : string, «width : int», fill = \", \")"),
        ("val x = \"a\".pad(fill = \"(,§\", width = 1)", "fun text/pad(s : string, width : int, «fill = \", \"»)"),
        ("val x = pad(\"a\", [1, 2].length + (3 * §", "fun text/pad(s : string, «width : int», fill = \", \")"),
        ("val x = pad(\n  1,\n  §\n)", "fun int/pad(n : int, «digits : int»)"),
        ("val x = pad(1, [].length(§", "pub fun length(items : list<a>) : int"),
        ("val x = pad(1, [].length()§", "fun int/pad(n : int, «digits : int»)"),
        ("val x = Point(1, §", "struct point(x : int, «y : int»)"),
        ("fun f(p : point) p(y = §", "p : (x : ?int, «y : ?int») -> _ point"),
        ("fun f(g : (int, string) -> int) g(1, §", "g : (int, «string») -> _ int"),
        ("fun f()\n  fun g(a, b) 1\n  g(1, §", "fun g(a, «b»)"),
        ("fun f(xs)\n  match xs\n    Cons(a, §", "Cons(head : a, «tail : list<a>»)"),
        ("fun f(xs)\n  with x <- xs.map(§\n  x", "pub fun map(items : list<a>, change : a -> b) : list<b>"),
        ("val x = pad(1, 2)§", ""),
        ("fun pad(§", ""),
        ("val x = pad(1, // §", ""),
        ("fun f(xs)\n  xs.map(fn(x)\n    §", ""),
    ];
    assert_eq!(cases.map(|(case, _)| shown(case)), cases.map(|(_, wanted)| wanted));
}
