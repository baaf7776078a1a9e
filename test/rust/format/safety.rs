//! What the formatter refuses, and its limits.

use tree_sitter_koka::Document;
use tree_sitter_koka::document::{Layout, MAX_DEPTH};
use tree_sitter_koka::format::{FormatError, Options, format};

use super::{formatted, formatted_at, try_at};
use crate::support::shapes::shapes;

#[test]
fn a_syntax_error_is_refused_with_its_finding() {
    for (text, line) in [
        ("val a = 1\nfun f(\n", 2),
        ("\tval a = 1\nval b = )", 2),
        // The grammar reads these: indentation that nothing takes, and `=-`, which is one operator.
        ("val a = 1\nalias b = c\n  d\n", 3),
        ("val a = n-1\nval x=-1\n", 2),
    ] {
        let error = try_at(100, text).unwrap_err();
        assert!(matches!(error, FormatError::Syntax(_)) && error.position().line.abs_diff(line) <= 1, "{error:?}");
    }
}

#[test]
fn an_operator_past_the_limit_is_never_put_at_the_end_of_a_line() {
    let operator = "+".repeat(65);
    assert!(formatted_at(80, &format!("val x = a **\n  first-operand {operator} second-operand")).contains("+ second"));
    let error = try_at(100, &format!("val x = a {operator}\n  b")).unwrap_err();
    assert!(error.to_string().contains("64 characters, which is the limit"), "{error}");
}

#[test]
fn a_lexeme_that_the_compiler_rejects_stays_as_it_is() {
    assert_eq!(formatted("f( n-1 ) /* open\n\n"), "f(n-1) /* open\n");
}

#[test]
fn without_the_layout_rule_lines_take_the_indentation_of_their_braces() {
    let document = Document::parse_with("fun f() {\na;\n      b(\nc) }", Layout::Off).unwrap();
    assert_eq!(format(&document, Options::default()).unwrap(), "fun f() {\n  a;\n  b(\n    c) }\n");
}

#[test]
fn a_tree_past_the_depth_limit_is_refused() {
    let nested = |depth: usize| format!("a\n{}1{}", "( ".repeat(depth), ")".repeat(depth));
    assert!(try_at(100, &nested(MAX_DEPTH - 1)).is_ok());
    assert!(
        matches!(try_at(100, &nested(MAX_DEPTH)), Err(error @ FormatError::TooDeep(_)) if error.position().line == 2)
    );
}

#[test]
fn a_result_past_the_size_limit_is_refused() {
    let text = format!("{}{}{}", "[\n".repeat(900), "1,\n".repeat(20_000), "]".repeat(900));
    assert!(matches!(try_at(100, &text), Err(FormatError::TooLarge(at)) if at.line > 900));
}

#[test]
fn no_shape_needs_much_stack() {
    let run = || {
        for (name, _, text) in [2_000, 20_000].into_iter().flat_map(shapes) {
            let result = try_at(100, &text);
            assert!(!matches!(result, Err(FormatError::Fault { .. })), "{name}: {result:?}");
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
fn predicates_without_commas_stay_apart() {
    assert_eq!(formatted("fun f(x) : a with (eq<a>b   c) -> x"), "fun f(x) : a with(eq<a> b c) -> x\n");
}

#[test]
fn a_body_stays_beside_an_effect_and_a_list_type() {
    assert_eq!(formatted_at(16, "fun g() : io [l] x"), "fun g()\n    : io [l] x\n");
}

#[test]
fn no_line_starts_with_an_operator_that_the_compiler_would_take_for_a_prefix() {
    for operator in ["!?", "~?", "<?", "<<?", "<-?", "!??"] {
        let text = format!("val x = long-name {operator} other-name\n");
        assert!(formatted_at(16, &text).contains(&format!("long-name {operator} other-name")), "{operator}");
    }
}

#[test]
fn no_line_is_moved_so_that_a_line_directive_hides_a_line_break() {
    let text = |directive| format!("fun f()\n  first(one-argument, another)\n{directive}\n  (second)\n");
    for directive in ["#line 3", "#line 3 \"source.kk\"", "#line (3, 1)"] {
        assert_eq!(formatted(&text(directive)), text(directive));
        let error = try_at(20, &text(directive)).unwrap_err();
        assert!(matches!(error, FormatError::Renumbered(at) if at.line == 4), "{error:?}");
    }
    for harmless in ["#line 30", "# 3"] {
        assert_ne!(formatted_at(20, &text(harmless)), text(harmless));
    }
    // Without the first blank line, the compiler would take the comment to be in the indentation of the directive.
    let error = try_at(100, "\n/* note */\n\n#line 1\nval x = 1\n").unwrap_err();
    assert!(matches!(error, FormatError::Renumbered(at) if at.line == 4), "{error:?}");
}

#[test]
fn a_tab_in_a_string_is_no_fault_of_the_formatter() {
    assert_eq!(formatted("fun f()\n\tg( \"a\tb\")\n"), "fun f()\n  g(\"a\tb\")\n");
    assert_eq!(formatted_at(12, "val x = [\"a\tb\", \"c\td\"]\n"), "val x = [\n  \"a\tb\",\n  \"c\td\"\n]\n");
}

#[test]
fn a_module_body_below_a_semicolon_stays_indented() {
    assert_eq!(formatted(";\n fun f()\n  a\n val b = 1\n"), ";\n  fun f()\n    a\n  val b = 1\n");
    let protected = "pub val name\n  // format: off\n     = \"a long string\"\n";
    assert_eq!(formatted_at(16, &format!(" ; {protected}")), format!("; {protected}"));
}

#[test]
fn a_handler_that_is_only_its_clauses_stays_a_block() {
    for head in ["with", "with h <- named", "with override", "val h = handler"] {
        let text = format!("fun f()\n  {head}\n     ctl exit( a ) a\n     return(x) 1\n  g\n");
        assert_eq!(formatted(&text), format!("fun f()\n  {head}\n    ctl exit(a) a\n    return(x) 1\n  g\n"));
    }
}

#[test]
fn empty_angles_in_parentheses_do_not_become_an_operator() {
    assert_eq!(formatted("fun f(g : (< >) -> (a < > ))  1"), "fun f(g : ( <> ) -> ( a<> )) 1\n");
}

#[test]
fn a_field_without_a_name_is_not_broken_before_its_type() {
    assert_eq!(formatted_at(8, "struct s\n  private : int"), "struct s\n  private : int\n");
}

#[test]
fn a_block_as_a_guard_is_a_function_and_stays_one() {
    let rule = |text: &str| format!("fun f(x)\n  match x\n    {text}\n");
    assert_eq!(formatted(&rule("n | {a} -> 1")), rule("n | { a } -> 1"));
    assert_eq!(formatted(&rule("n |\n        a\n     -> 1")), rule("n |\n      a\n    -> 1"));
}

#[test]
fn an_operator_that_starts_a_statement_for_the_compiler_is_blamed_after_a_block_too() {
    for text in ["first + second + third\n!?? b\n", "first + second + third\n  block\n!?? b\n"] {
        let error = try_at(16, text).unwrap_err();
        assert!(matches!(error, FormatError::Syntax(_)), "{error:?}");
    }
}
