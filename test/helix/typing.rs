//! The column that Enter offers.

use crate::enter::Editor;

/// `‸` is the cursor. Where it ends the text, the text is tried with more below it too.
fn assert_columns(cases: &[(&str, usize)]) {
    let editor = Editor::new();
    let mut faults = Vec::new();
    for (text, expected) in cases {
        let (before, after) = text.split_once('‸').unwrap();
        for after in [after, if after.is_empty() { "\n\nfun other() 1" } else { after }] {
            let column = editor.column_between(before, after);
            if column != *expected {
                faults.push(format!("{column}, not {expected}: {before:?} {after:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_head_is_followed_by_a_step() {
    assert_columns(&[
        ("fun f(x : int) : io int‸", 2),
        ("fun f()‸\n  a", 2),
        ("fun f(a,\n      b)‸", 2),
        ("fun f(a,\n      b)‸\n  c", 2),
        ("fun f(\n  a\n) : int‸", 2),
        ("fun f(a)\n     : int‸", 2),
        ("fun f(a : int,‸", 2),
        ("fun f() {\n  a\n  xs.foreach fn(x) {‸", 4),
        ("fun f()\n  match x\n    A\n      -> match y‸", 8),
        ("fun f()\n  try {\n    a\n  } fn(e)‸", 4),
        ("fun f()\n  xs.map(fn(x)\n    a\n  ).foldl(0, fn(a, b)‸", 4),
        ("type t‸", 2),
        ("fun f()\n  a\n  match x // why‸", 4),
        ("fun f()\n  match x\n    A ->‸", 6),
        ("fun f()\n  a\n  if x then b else‸", 4),
        ("fun f()\n  if x\n    then‸", 6),
        ("fun f()\n  if x\n    then a\n    else‸", 6),
        ("fun f()\n  val y = xs.map(fn(x)‸", 4),
        ("fun f()\n  val y = xs.map(fn(x)‸)", 4),
        ("fun f()\n  xs.map(fn(x)‸)", 4),
        ("fun f()\n  xs.map(fn(x)‸\n    x\n  )", 4),
        ("fun f()\n  xs\n    .map fn(x)‸", 6),
        ("fun f()\n  with handler‸", 4),
        ("fun f()\n  with override‸", 4),
        ("val h = override handler<e>‸", 2),
        ("import a‸\n  c b", 2),
        ("extern import\n  c[os=windows]‸\n    library = \"m\"", 4),
        ("fun f() {‸", 2),
        ("fun f() {\n  if x {\n    a\n  } else {‸", 4),
    ]);
}

#[test]
fn a_whole_item_is_followed_by_its_own_column() {
    assert_columns(&[
        ("import a‸", 0),
        ("import a\n  c b‸", 2),
        ("fun f()\n  g(\"then =\") // else‸", 2),
        ("fun f()\n  if x then\n    a‸", 4),
        ("fun f()\n  if x\n    then\n      a‸", 6),
        ("fun f()\n  if x\n    then a\n    else\n      b‸", 6),
        ("fun f()\n  if x then a\n  else\n    b‸", 4),
        ("fun f()\n  val y = if x then a\n    else\n      b‸", 6),
        ("fun f()\n  if x then\n    else-branch‸", 4),
        ("fun f()\n  xs\n    .map fn(x)\n      a‸", 6),
        ("fun f()\n  g(a,\n    b)\n    h(fn()\n      c\n    )‸", 4),
        ("fun f()\n  with mask<e>‸", 2),
        ("fun f() {\n  a‸", 2),
        ("fun f() {\n  a\n}‸", 0),
        ("fun f()\n  g { a‸", 6),
        ("fun f()\n  a\n  /* b\n   */‸", 2),
    ]);
}

#[test]
fn a_statement_in_the_words_of_another_language_is_followed_by_its_own_column() {
    assert_columns(&[
        ("let x = 1‸", 0),
        ("fun f()\n  let x = 1‸", 2),
        ("fun f()\n  a\n  let x = 1‸\n  b", 2),
        ("fun f()\n  let x = g(1, [h(2)], \"(\")‸", 2),
        ("fun f()\n  const x = y;‸", 2),
        ("fun f()\n  let x = if a then b else c‸", 2),
        ("fun f()\n  println \"x\"‸", 2),
        ("fun f(x)\n  match x\n    1 => 2‸", 4),
        ("fun f(x)\n  match x\n    0 -> 1\n    Just(y) => g(y)‸", 4),
        ("fun f(x)\n  match x\n    A = 2‸", 4),
        ("fun f()\n  let x = [1, 2]‸", 2),
        ("fun f()\n  let x = (1, 2)‸", 2),
        ("fun f()\n  let x = \"a\" // why‸", 2),
        ("fun f()\n  let x = xs.map(fn(y) y + 1)‸", 2),
        // These are heads in any language.
        ("fun f()\n  let x =‸", 4),
        ("fun f()\n  let x = match y‸", 4),
        ("fun f()\n  let x = if a then‸", 4),
        ("fun f()\n  xs.map(fn((a, (b, (c, d))))‸", 4),
        ("fun f()\n  let x = g(1,‸", 4),
        ("fun f(x)\n  match x\n    1 =>‸", 6),
        ("fun f(x)\n  match x\n    Just(x)‸", 6),
    ]);
}

#[test]
fn elements_stay_in_one_column() {
    assert_columns(&[
        ("val xs = [‸", 2),
        ("fun f()\n  [‸", 4),
        ("val xs = [\n  1,‸", 2),
        ("val xs = [\n  1,\n  2,‸", 2),
        ("val xs = [‸\n  1,\n]", 2),
        ("val xs = [\n  1,‸\n]", 2),
        ("fun f()\n  g(1,‸", 4),
        ("fun f()\n  g(1,\n    2,‸", 4),
        ("fun f()\n  g([\n    h(\n      1,‸", 6),
        ("fun f()\n  g(1,‸ 2)", 4),
        ("fun f()\n  g(1,‸)", 4),
        ("fun f()\n  g(1,\n    2,‸)", 4),
        ("fun f()\n  val xs = [1,‸]", 4),
        ("fun f(a,‸)", 2),
        ("fun f()\n  g(‸)", 2),
    ]);
}

#[test]
fn the_line_after_a_continuation_is_no_trailing_block() {
    assert_columns(&[
        ("fun f()\n  if x\n    then a()\n    else b()‸", 2),
        ("fun f()\n  if x\n    then a()\n    else b()‸\n  c", 2),
        ("fun f()\n  if x\n     then a()\n     else b()‸", 2),
        ("fun f()\n  if x then a()\n  else b()‸", 2),
        ("fun f()\n  val y = if x then a\n          else b‸", 2),
        ("fun f()\n  xs\n    .a\n    .b\n    .c\n    .d\n    .e‸", 2),
        ("fun f()\n  xs\n  .a\n  .b\n  .c\n  .d\n  .e‸", 2),
        ("fun f()\n  foo(1,\n      2)‸", 2),
        ("fun f()\n  foo(1,\n    2,\n    3,\n    4,\n    5)‸", 2),
        ("fun f()\n  val xs = [\n    1,\n  ]‸", 2),
        ("fun f()\n  val xs = [\n    1,\n    2,\n    3,\n    ]‸", 2),
        ("fun f()\n  a &&\n    b‸", 2),
        ("fun f()\n  match x\n    A -> g(1,\n      2)‸", 4),
    ]);
}

#[test]
fn the_column_of_then_is_kept_for_else() {
    assert_columns(&[("fun f()\n  if x\n    then a()‸", 4)]);
}

#[test]
fn a_raw_string_gets_no_spaces() {
    assert_columns(&[
        ("val s = r\"a‸\"", 0),
        ("fun f()\n  val s = r\"a‸", 0),
        ("fun f()\n  if x then\n    val s = r#\"a‸", 0),
        ("fun f()\n  val s = r\"a‸\n  b", 0),
        ("fun f()\n  val s = g(r\"a‸b\")", 0),
        ("fun f()\n  val s = r#\"a\nb‸\n\"#", 0),
        ("fun f() {\n  g(r\"a‸\")\n}", 0),
        ("extern f() : a\n  c inline r\"‸\"", 0),
        ("fun f()\n  val s = r\"a\nb\"‸", 2),
    ]);
}
