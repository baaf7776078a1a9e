//! Where comments go, and the markers that turn formatting off.

use super::formatted;

#[test]
fn a_commented_out_continuation_stays_with_the_lines_above() {
    for text in [
        "fun f()\n  val y = xs\n    .filter(is-odd)\n    // .map(inc)\n  y\n",
        "fun f()\n  if y\n    then 1\n    // else 2\n  y\n",
        "fun f()\n  xs\n    // .sum\nfun g() 1\n",
        "val xs = [1,\n          2\n          // 3\n         ]\n",
    ] {
        assert_eq!(formatted(text), text);
        assert_eq!(formatted(&text.replace("\n  ", "\n     ")), text);
    }
}

#[test]
fn a_remark_that_is_only_indented_too_far_goes_with_the_line_below() {
    assert_eq!(formatted("fun f()\n  a\n    // about b\n  b\n"), "fun f()\n  a\n  // about b\n  b\n");
    assert_eq!(formatted("a\n  .b\n\n  // about c\nc\n"), "a\n  .b\n\n// about c\nc\n");
}

#[test]
fn a_marker_may_be_a_block_comment_and_have_a_remark() {
    for (off, on) in [("// format: off (a table)", "// format: on // done"), ("/* format: off */", "/*format:on*/")] {
        assert_eq!(formatted(&format!("{off}\na+1\n{on}\nb+1\n")), format!("{off}\na+1\n{on}\nb + 1\n"));
    }
    let line = "val m = /* format: off */ [1,  0] /* format: on */\n";
    assert_eq!(formatted(&format!("{line}b+1")), format!("{line}b + 1\n"));
    assert_eq!(formatted("// format: offset\na+1"), "// format: offset\na + 1\n");
}

#[test]
fn markers_among_arguments_share_a_column() {
    let text = "g(a,\n// format: off\n     1,   2,\n        // format: on\n b)";
    assert_eq!(formatted(text), "g(a,\n     // format: off\n     1,   2,\n     // format: on\n     b)\n");
}

#[test]
fn a_line_that_starts_with_a_comment_is_not_aligned() {
    assert_eq!(formatted("a+b+c+d  // 1\n/* */ef  // 2\n"), "a + b + c + d // 1\n/* */ ef // 2\n");
}

#[test]
fn comments_that_hide_a_dotted_word_stay_at_the_margin() {
    for comments in ["//.map(f)\n// more", "// first\n//.sum", "//.map(f)\n//.sum\n// more", "  //.sum\n// more"] {
        let text = format!("val x = a\n{comments}\n  / b\n");
        assert_eq!(formatted(&text), text);
    }
    assert_eq!(formatted("fun f()\n  a // first\n//.sum\n  b\n"), "fun f()\n  a // first\n//.sum\n  b\n");
    assert_eq!(formatted("fun f()\n  a\n//.b c\n// d\n  e\n"), "fun f()\n  a\n  //.b c\n  // d\n  e\n");
}

#[test]
fn no_line_break_is_added_where_the_compiler_would_then_reject_the_last_line() {
    for end in ["  //.sum", "/* note */\n#line 1"] {
        assert_eq!(formatted(&format!("val x  = a\n{end}")), format!("val x = a\n{end}"));
    }
    assert_eq!(formatted("val x  = a\n  // .sum"), "val x = a\n  // .sum\n");
}
