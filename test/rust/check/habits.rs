//! Habits from other languages, each in every place where it can stand.

use tree_sitter_koka::check::{Code, Mode, check};
use tree_sitter_koka::edit;

use crate::support::parse;

/// `§` is where the habit goes. Its later lines are indented like the line of the `§`.
const STATEMENT_PLACES: &[&str] = &[
    "fun f()\n  §\n  done()",
    "import a\n\n// doc\npub fun f(a : int) : io () {\n  val b = 1\n  §\n  done()\n}\n\nfun g() 1",
    "fun f()\n  fun local()\n    §\n    done()\n  local()",
    "fun f()\n  xs.foreach fn(e)\n    §\n    done()",
    "fun f()\n  run(fn() {\n    §\n    done()\n  }, 2)",
    "fun f()\n  match m\n    Just(e) ->\n      §\n      done()\n    _ -> ()",
    "val h = handler\n  ctl op(e)\n    §\n    resume(e)",
    "fun f()\n  if c then\n    done()\n  else\n    §\n    done()",
];

const EXPRESSION_PLACES: &[&str] = &[
    "fun f()\n  val v = §\n  v",
    "pub val v = §\n\nfun g() 1",
    "fun f() {\n  g(1, §)\n}",
    "fun f()\n  xs.map(fn(e) §).sum",
    "fun f()\n  match m\n    Just(e) -> §\n    _ -> 0",
    "fun f()\n  with fun ask() §\n  g()",
    "fun f()\n  return §",
    "val vs = [\n  1,\n  §,\n  2\n]",
];

const CONDITION_PLACES: &[&str] = &[
    "fun f()\n  if § then 1 else 2",
    "fun f()\n  if c then 1\n  elif § then\n    2\n  else 3",
    "fun f() {\n  if (§) then { 1 } else { 2 }\n}",
    "fun f()\n  match m\n    Just(e) | § -> 1\n    _ -> 0",
    "fun f()\n  xs.filter(fn(e) §)",
    "fun f()\n  val ok = c && §\n  ok",
    "fun f()\n  while { § } { g() }",
];

const FUNCTION_PLACES: &[&str] = &[
    "§",
    "import a\n\nfun g() 1\n\npub §\n\nfun h() 2",
    "fun f()\n  §\n  done()",
    "fun f() {\n  g()\n  §\n  done()\n}",
    "fun f()\n  with handler\n    §\n  done()",
];

const DECLARATION_PLACES: &[&str] = &["§", "module m\n\nimport a\n\npub §\n\nfun g() 1", "fun g()\n  1\n§"];

const RULE_PLACES: &[&str] = &[
    "fun f()\n  match m\n    §\n    _ -> 0",
    "fun f() {\n  match m {\n    A -> 0\n    §\n  }\n}",
    "val v = xs.map fn(e)\n  match e\n    A -> match m\n      §\n      _ -> 1\n    _ -> 0",
];

const TYPE_PLACES: &[&str] = &[
    "fun f(a : §) 1",
    "pub fun f(a : int, b : list<§>) : int\n  1",
    "struct box\n  item : §\n  size : int",
    "type shape\n  Dot(at : §)",
    "effect log\n  fun say(a : §) : ()",
    "val v = xs.map(fn(a : §) a)",
    "fun f()\n  val a : § = 1\n  a",
];

/// Each habit is on its first line, unless a `→` marks another. The words are the fix.
fn assert_recognized(places: &[&str], habits: &[(&str, Code, &str)]) {
    let mut misses = Vec::new();
    for (place, (habit, code, words)) in places.iter().flat_map(|place| habits.iter().map(move |it| (place, it))) {
        let (before, after) = place.split_once('§').unwrap();
        let last_line = before.rsplit('\n').next().unwrap();
        let indentation = &last_line[..last_line.len() - last_line.trim_start().len()];
        let text = format!("{before}{}{after}\n", habit.replace('\n', &format!("\n{indentation}")));
        let line = 1 + text[..text.find('→').unwrap_or(before.len())].matches('\n').count();
        let text = text.replace('→', "");

        let found = check(&parse(&text), Mode::Lenient);
        if !matches!(&found[..], [it] if (it.code, it.range.start.line) == (*code, line) && it.message.contains(words))
        {
            let found: Vec<_> =
                found.iter().map(|it| format!("{} {}: {}", it.range.start, it.code, it.message)).collect();
            misses.push(format!("{text:?}\n    wanted {code}, got {found:?}"));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn in_statements() {
    assert_recognized(
        STATEMENT_PLACES,
        &[
            ("let x = 1", Code::ForeignValue, "`val`"),
            ("let (x, y) = pair", Code::ForeignValue, "`val (x, y) = …`"),
            ("const x = 1;", Code::ForeignValue, "`val`"),
            ("let x = 1 in", Code::ForeignValue, "`val`"),
            ("let mut x = 1", Code::ForeignVariable, "`var x := …`"),
            ("let twice x = x + x", Code::ForeignFunction, "`fun`"),
            ("int x = 1;", Code::TypeBeforeName, "`val x : int = …`"),
            ("x : int = 1", Code::MissingVal, "`val`"),
            ("x = 2", Code::AssignmentWithEquals, "`:=`"),
            ("xs[0] = 2", Code::AssignmentWithEquals, "`:=`"),
            ("if c then x = (2)", Code::AssignmentWithEquals, "`:=`"),
            ("xs.foreach fn(e) total = total + e", Code::AssignmentWithEquals, "`:=`"),
            ("x <- read()", Code::ArrowWithoutWith, "`val`"),
            ("var x = 1", Code::VarWithEquals, "`:=`"),
            ("var x : int = 1", Code::VarWithEquals, "`:=`"),
            ("val x := 1", Code::ValWithAssignment, "`=`"),
            ("val x, y = pair", Code::BareTuple, "parentheses"),
            ("val type = 1", Code::ReservedWord, "reserved"),
            ("val in = 1\nprintln(in)", Code::ReservedWord, "reserved"),
            ("n += 1", Code::CompoundAssignment, "`n := n + 1`"),
            ("n *= a + b", Code::CompoundAssignment, "`n := n * (a + b)`"),
            ("n-=1", Code::CompoundAssignment, "`n := n - 1`"),
            ("n /= 2", Code::CompoundAssignment, "`n := n / 2`"),
            ("val next-1 = 2\ng(next-1)", Code::MalformedDeclaredName, "`next1`"),
            ("val (a-1, b) = pair", Code::MalformedDeclaredName, "`a1`"),
            ("g(y) where y = 1", Code::ForeignWhere, "`val`"),
            ("g(y)\n→where\n  val y = 1", Code::ForeignWhere, "`val`"),
            ("with fun ask() : int 1", Code::ResultTypeOnClause, "`: int`"),
            ("with ctl ask(x) : io list<int> resume(x)", Code::ResultTypeOnClause, "`: io list<int>`"),
            ("with handler\n  →fun ask() : ()\n    g()", Code::ResultTypeOnClause, "`: ()`"),
            ("with fun note<a>(x) 1", Code::TypeParametersOnClause, "`<a>`"),
            ("xs.foreach(fn(x) { g(x) )", Code::BraceOpenAtBracket, "before the `)`"),
            ("while (i < 9) { g() }", Code::WhileWithParentheses, "`while { condition } { body }`"),
            ("fun g() : console\n  h()\ng()", Code::EffectWithoutResult, "`console ()`"),
            ("g(fn(h : () -> <exn, div>) h())", Code::EffectWithoutResult, "`<exn, div> ()`"),
            ("match x { 0 => 1; _ => 2 }", Code::FatArrow, "`->`"),
            ("i--", Code::Increment, "`i - 1`"),
            ("i++;", Code::Increment, "`i + 1`"),
            ("# it's a note", Code::ForeignComment, "`//`"),
            ("g() -- see the note", Code::ForeignComment, "`//`"),
            ("(* a note *)", Code::ForeignComment, "`//`"),
            ("\"\"\"A note.\"\"\"", Code::ForeignComment, "`//`"),
            ("if x < 0:\n  g()", Code::ColonAfterCondition, "`then`"),
            ("if x: g()", Code::ColonAfterCondition, "`then`"),
            ("if x then g()\n→elif y:\n  h()", Code::ColonAfterCondition, "`then`"),
            ("if x then g()\n→else:\n  h()", Code::ColonBeforeBlock, "remove"),
            ("if x then g() elsif y then h()", Code::ForeignElif, "`elif`"),
            ("if not x\n  g()", Code::ForeignOperator, "`!`"),
            ("match x:\n  _ -> g()", Code::ColonBeforeBlock, "remove"),
            ("with handler:\n  fun ask() 1", Code::ColonBeforeBlock, "remove"),
            ("case g x of\n  0 -> 1\n  _ -> 2", Code::ForeignMatch, "`match"),
            ("match x with\n| 0 -> 1\n| _ -> 2", Code::MatchWith, "`match x`"),
            ("switch (x) {\n  case 0: g();\n  default: h();\n}", Code::ForeignMatch, "`match x`"),
            ("match x\n  →| 0 -> 1\n  | _ -> 2", Code::RulePrefix, "remove"),
            ("for x in xs\n  g(x)", Code::ForLoop, ".foreach"),
            ("for (k, v) in pairs:\n  g(k)", Code::ForLoop, ".foreach"),
            ("for x in 0..9 { g(x) }", Code::ForLoop, "`for(first, last)"),
            ("for (const x of xs) {\n  g(x)\n}", Code::ForLoop, ".foreach"),
            ("for (int i = 0; i < 9; i++) {\n  g(i)\n}", Code::ForLoop, "`for(first, last)"),
            ("while i < 9:\n  g()", Code::WhileLoop, "`while { condition } { body }`"),
            ("while i < 9 { g() }", Code::WhileLoop, "`while { condition } { body }`"),
            ("if x then break", Code::LoopExit, "recursion"),
            ("try:\n  g()\nexcept Error:\n  h()", Code::ForeignCatch, "`try {"),
            ("try { g() } catch (e) { h() }", Code::ForeignCatch, "`try {"),
            ("println \"hi\"", Code::CallWithoutParentheses, "`println(\"hi\")`"),
            ("n := match n { 0 -> 1; _ -> 2 }", Code::OperandNeedsParentheses, "parentheses"),
            ("n := if c then 1 else 2", Code::OperandNeedsParentheses, "parentheses"),
            ("val a = 1\n →val b = 2", Code::IndentedTooFar, "indent"),
            ("val a = g()\n →val b = 2", Code::IndentedTooFar, "indent"),
            ("xs.foreach(fn(x)\n  →g(x))", Code::BracketEndsBlock, "own line"),
            ("val a = add(1, twice(2)", Code::UnclosedBracket, "`)`"),
            ("g(show(1)))", Code::UnmatchedBracket, "closes nothing"),
            ("g(),", Code::SeparatorBetweenItems, "remove"),
        ],
    );
}

#[test]
fn in_expressions() {
    assert_recognized(
        EXPRESSION_PLACES,
        &[
            ("a ? 1 : 2", Code::ConditionalOperator, "`if"),
            ("(a > b ? a : b)", Code::ConditionalOperator, "`if"),
            ("1 if a else 2", Code::ConditionalOperator, "`if"),
            ("\\x -> x + 1", Code::ForeignLambda, "`fn(x) …`"),
            ("g(\\x y -> x + y)", Code::ForeignLambda, "`fn(x, y) …`"),
            ("g(|x, y| x + y)", Code::ForeignLambda, "`fn(x, y) …`"),
            ("g(|| 1)", Code::ForeignLambda, "`fn() …`"),
            ("g(lambda x: x + 1)", Code::ForeignLambda, "`fn`"),
            ("g(fun x -> x + 1)", Code::ForeignLambda, "`fn`"),
            ("g(function(x) { x })", Code::ForeignLambda, "`fn`"),
            ("g(x -> x + 1)", Code::ForeignLambda, "`fn`"),
            ("g(fun(x) x)", Code::FunctionWithoutName, "`fn`"),
            ("g(fn(x) => x)", Code::FatArrowBeforeBody, "remove"),
            ("g(fn(x) = x)", Code::EqualsBeforeBody, "remove"),
            ("g(fn(x): x + 1)", Code::ColonAfterSignature, "remove"),
            ("g(fn(val) val + 1)", Code::ReservedWord, "reserved"),
            ("'hello'", Code::BadCharacterLiteral, "double quotes"),
            ("g(“hello”)", Code::ForeignQuote, "double quotes"),
            ("g(f\"{x}\")", Code::Interpolation, "`++`"),
            ("add 1 (x + 2)", Code::CallWithoutParentheses, "`add(1, (x + 2))`"),
            ("Just x", Code::CallWithoutParentheses, "`Just(x)`"),
            ("g(width: 1)", Code::NamedArgumentWithColon, "`=`"),
            ("Point { x: 1, y: 2 }", Code::FieldsInBraces, "`=`"),
            ("new Point(1)", Code::ForeignPrefix, "remove"),
            ("format!(\"a\")", Code::ForeignPrefix, "remove"),
            ("g(-x)", Code::Negation, "`~`"),
            ("- x", Code::Negation, "`~`"),
            ("g(- x, - y)", Code::Negation, "`~`"),
            ("g(x => x + 1)", Code::FatArrowLambda, "`fn(x) …`"),
            ("g((x, y) => x)", Code::FatArrowLambda, "`fn(x, y) …`"),
            ("g(x => { x })", Code::ForeignLambda, "`fn(x) …`"),
            ("xs.foldl(0, +)", Code::BareOperator, "`(+)`"),
            ("a mod 2", Code::ForeignOperator, "`%`"),
            ("[x * 2 for x in xs]", Code::Comprehension, "`xs.map"),
            ("[x * 2 | x <- xs]", Code::Comprehension, "`xs.map"),
            ("1 + if a then 1 else 2", Code::OperandNeedsParentheses, "parentheses"),
            ("match x { 0 -> 1, _ -> 2 }", Code::SeparatorBetweenItems, "`;`"),
            ("match x { 0 => 1 }", Code::FatArrow, "`->`"),
            ("if a = 1 then 2 else 3", Code::ComparisonWithEquals, "`==`"),
            ("g($\"{x}\")", Code::Interpolation, "`++`"),
            ("g(`${x} left`)", Code::TemplateString, "`++`"),
            ("a `div` 2", Code::InfixCall, "`div(a, b)`"),
            ("xs @ ys", Code::AtSign, "`++`"),
            ("[1..10]", Code::UnknownOperator, "`list(1, 10)`"),
            ("x :: xs", Code::UnknownOperator, "`Cons(x, xs)`"),
            ("Color::Red", Code::UnknownOperator, "`Red`"),
            ("2 ** n", Code::UnknownOperator, "`^`"),
            ("n === 0", Code::UnknownOperator, "`==`"),
            ("pair.0", Code::TupleIndex, "`.fst`"),
            ("g(i--)", Code::Increment, "`i - 1`"),
        ],
    );
}

#[test]
fn in_conditions() {
    assert_recognized(
        CONDITION_PLACES,
        &[
            ("a and b", Code::ForeignOperator, "`&&`"),
            ("(a > 1) and (a < 9)", Code::ForeignOperator, "`&&`"),
            ("a < 1 or g(b)", Code::ForeignOperator, "`||`"),
            ("a and not b", Code::ForeignOperator, "`&&`"),
            ("not a", Code::ForeignOperator, "`!`"),
            ("not xs.is-empty", Code::ForeignOperator, "`!`"),
            ("a is Nothing", Code::ForeignOperator, "`==`"),
            ("a /= b", Code::ForeignOperator, "`!=`"),
            ("a <> b", Code::ForeignOperator, "`!=`"),
            ("s == 'yes'", Code::BadCharacterLiteral, "double quotes"),
            ("(if a % 2 = 0 then b else c)", Code::ComparisonWithEquals, "`==`"),
        ],
    );
    assert_recognized(&CONDITION_PLACES[..4], &[("a = 1", Code::ComparisonWithEquals, "`==`")]);
    assert_recognized(&CONDITION_PLACES[4..5], &[("a = 1", Code::AssignmentWithEquals, "`==`")]);
}

#[test]
fn in_functions_and_clauses() {
    assert_recognized(
        FUNCTION_PLACES,
        &[
            ("def add(a, b)\n  a + b", Code::ForeignFunction, "`fun`"),
            ("def add(a, b):\n  return a + b", Code::ForeignFunction, "`fun`"),
            ("fn add(a : int) {\n  a\n}", Code::ForeignFunction, "`fun add(…)`"),
            ("function add(a, b) {\n  return a + b;\n}", Code::ForeignFunction, "`fun`"),
            ("fun add(a, b) = a + b", Code::EqualsBeforeBody, "remove"),
            ("fun add(a, b) =\n  a + b", Code::EqualsBeforeBody, "remove"),
            ("fun add(a, b) => a + b", Code::FatArrowBeforeBody, "remove"),
            ("fun add(a, b):\n  g(a)", Code::ColonAfterSignature, "remove"),
            ("fun Add(a, b) a + b", Code::CapitalName, "`add`"),
            ("fun add(int a, int b) a + b", Code::ParameterAfterType, "`a : int`"),
            ("fun add(a :: int) a", Code::DoubleColon, "`:`"),
            ("fun add(some : int) 1", Code::ReservedWord, "reserved"),
            ("fun add(a, handler)\n  g(handler)", Code::ReservedWord, "reserved"),
            ("fun match(a) a", Code::ReservedWord, "reserved"),
        ],
    );
    assert_recognized(
        &FUNCTION_PLACES[..4],
        &[
            ("fun add(a : int) : int = a", Code::EqualsBeforeBody, "remove"),
            ("fun add(a) : int:\n  a", Code::ColonBeforeBlock, "remove"),
            ("fun add(a) -> list<int> { [a] }", Code::ArrowBeforeResult, "`:`"),
            ("fun add(a) -> int\n  a", Code::ResultAsBody, "`:`"),
            ("fun add(a) -> () { g(a) }", Code::ResultAsBody, "`:`"),
            ("fun add(a) : (int) -> int\n  fn(b) b", Code::FunctionAsResult, "`((int) -> int)`"),
            ("fun add(a) : int -> io int\n  fn(b) b", Code::FunctionAsResult, "`(int -> io int)`"),
            ("fun add(a) int { a }", Code::ResultWithoutColon, "`: int`"),
            ("fun add(a : 'a) a", Code::QuotedTypeVariable, "without a quote"),
            ("fun +++(a, b) a", Code::BareOperator, "`(+++)`"),
            ("fun add a b = a + b", Code::BareParameters, "parentheses"),
            ("int add(int a) { return a; }", Code::ForeignFunction, "`fun`"),
        ],
    );
}

#[test]
fn in_declarations() {
    assert_recognized(
        DECLARATION_PLACES,
        &[
            ("let x = 1", Code::ForeignValue, "`val`"),
            ("x = 1", Code::MissingVal, "`val`"),
            ("val MAX = 1", Code::CapitalName, "`max`"),
            ("add a b = a + b", Code::MissingFun, "`fun"),
            ("main()\n  g()", Code::MissingFun, "`fun"),
            ("struct Point\n  x : int", Code::CapitalName, "`point`"),
            ("type Color { Red; Green }", Code::CapitalName, "`color`"),
            ("effect Logger\n  fun log(s : string) : ()", Code::CapitalName, "`logger`"),
            ("alias Id = int", Code::CapitalName, "`id`"),
            ("struct point\n  →X : int", Code::CapitalName, "`x`"),
            ("struct point:\n  x : int", Code::ColonBeforeBlock, "remove"),
            ("struct point {\n  →x : int,\n  y : int\n}", Code::SeparatorBetweenItems, "remove"),
            ("struct point { x : int, y : int }", Code::SeparatorBetweenItems, "`;`"),
            ("struct token\n  →type : int", Code::ReservedWord, "reserved"),
            ("type color = Red | Green", Code::ConstructorsAfterEquals, "`;`"),
            ("type tree<a> =\n  | Leaf\n  | Node(a : a)", Code::ConstructorsAfterEquals, "own line"),
            ("type color\n  →Red | Green", Code::SeparatorBetweenItems, "new line"),
            ("type color\n  →Red,\n  Green", Code::SeparatorBetweenItems, "new line"),
            ("type color\n  Red\n  →green", Code::LowerCaseConstructor, "`Green`"),
            ("type shape { circle(r : int); Dot }", Code::LowerCaseConstructor, "`Circle`"),
            ("type shape\n  →Circle Int", Code::BareFields, "parentheses"),
            ("type id = int", Code::TypeForAlias, "`alias`"),
            ("data Color = Red | Green", Code::ForeignType, "`type`"),
            ("enum Color {\n  Red,\n  Green,\n}", Code::ForeignType, "`type`"),
            ("class Point:\n  def f(self):\n    return 1", Code::ForeignType, "`struct`"),
            ("effect log\n  →def say(s : string) : ()", Code::ForeignFunction, "`fun`"),
            ("effect log\n  →fun say(s : string) -> ()", Code::ArrowBeforeResult, "`:`"),
        ],
    );
    assert_recognized(
        &["§\nimport b\n\nfun f() 1", "module m\n\nimport a\n§\nimport b"],
        &[
            ("import std.os.path", Code::ImportSeparator, "`std/os/path`"),
            ("pub import std::os", Code::ImportSeparator, "`std/os`"),
            ("import p = std.os.path", Code::ImportSeparator, "`std/os/path`"),
            ("import std/os/path as p", Code::ForeignImport, "`import p = std/os/path`"),
            ("import lib.util.kk", Code::ImportOfFile, "`lib/util`"),
            ("import lib/util.kk.md", Code::ImportOfFile, "`lib/util`"),
            ("import day-01", Code::MalformedDeclaredName, "`day01`"),
            ("import std/text as t", Code::ForeignImport, "`import t = std/text`"),
            ("import { a } from \"b\"", Code::ForeignImport, "`import"),
            ("from os import path", Code::ForeignImport, "`import"),
            ("use std::os::path;", Code::ForeignImport, "`import"),
            ("-- what we need", Code::ForeignComment, "`//`"),
        ],
    );
    assert_recognized(
        &["§", "fun g() 1\n§"],
        &[
            ("add :: Int -> Int\nadd a = a", Code::MissingFun, "`fun"),
            ("export fun f() 1", Code::ForeignModifier, "`pub`"),
            ("export function f() { 1 }", Code::ForeignModifier, "`pub`"),
        ],
    );
}

#[test]
fn in_rules() {
    assert_recognized(
        RULE_PLACES,
        &[
            ("Just(x) => x", Code::FatArrow, "`->`"),
            ("Just(x) =>\n  g(x)", Code::FatArrow, "`->`"),
            ("x | x > 0 => x", Code::FatArrow, "`->`"),
            ("0: 1", Code::FatArrow, "`->`"),
            ("0 -> 1,", Code::SeparatorBetweenItems, "remove"),
            ("0 -> { g() },", Code::SeparatorBetweenItems, "remove"),
            ("x->1", Code::DashBeforeArrow, "space"),
            ("case 0: 1", Code::RulePrefix, "`pattern -> result`"),
            ("Just(x) if x > 0 -> x", Code::ForeignGuard, "`|`"),
            ("Just(x) when x > 0 -> x", Code::ForeignGuard, "`|`"),
            ("Just x -> x", Code::CallWithoutParentheses, "`Just(x)`"),
            ("just(x) -> x", Code::LowerCaseConstructor, "`Just`"),
            ("x :: rest -> x", Code::ForeignCons, "`Cons("),
            ("[x, ..rest] -> x", Code::ForeignRest, "`Cons(x, rest)`"),
            ("[x, (y, z), ...] -> x", Code::ForeignRest, "`Cons(x, Cons((y, z), _))`"),
            ("[x, rest @ ..] -> x", Code::ForeignRest, "`Cons(x, rest)`"),
            ("[x, ...rest] -> [x, ...rest]", Code::ForeignRest, "`Cons(x, rest)`"),
            ("x :: y :: rest -> x", Code::ForeignCons, "`Cons(x, Cons(y, rest))`"),
            ("(x:xs) -> x", Code::ListPatternAsType, "`Cons(x, xs)`"),
            ("whole @ Cons(h, _) -> h", Code::AtSign, "`whole as Cons(h, _)`"),
            ("1 | 2 -> 1", Code::AlternativePatterns, "a rule for each"),
            ("Red | Green -> 1", Code::AlternativePatterns, "a rule for each"),
            ("x | otherwise -> 1", Code::OtherwiseGuard, "`True`"),
            ("x | _ -> 1", Code::WildcardGuard, "`True`"),
            ("Just(val) -> val", Code::ReservedWord, "reserved"),
        ],
    );
}

#[test]
fn in_types() {
    assert_recognized(
        TYPE_PLACES,
        &[
            ("Int", Code::CapitalType, "`int`"),
            ("Maybe<String>", Code::CapitalType, "`maybe`"),
            ("(int) -> Bool", Code::CapitalType, "`bool`"),
            ("list[int]", Code::ForeignTypeArguments, "`list<int>`"),
            ("(a : maybe int)", Code::ForeignTypeArguments, "`list<int>`"),
            ("int => int", Code::FatArrow, "`->`"),
        ],
    );
}

#[test]
fn the_same_words_are_names_in_koka() {
    let text = "fun f(let, def, case, of)\n  val for = not(let).and(def).or(case)\n  while { of } { for.mod(2) }\n";
    assert_eq!(check(&parse(text), Mode::Strict), []);
}

#[test]
fn a_file_may_give_the_same_symbols_a_meaning() {
    for text in [
        "infixl 5 (+=)\nfun f() n += 1",
        "fun (=>)(a, b) b\nval x = a => b",
        "val x = [\"key\" => 1]",
        "fun (..)(a, b) list(a, b)\nval x = 1 .. 9",
        "import ranges\nval x = 1 .. 9",
        "fun same(a : sslice, b : sslice) a === b",
        "alias rest = int\nfun f(m) match m { (n : rest) | True -> n }",
        "fun while(test, body) body()\nfun f(n) while (n < 9) { n }",
        "fun f() -> try\n  g()",
        "effect fun log() : ()\nalias run = log\nfun run(action) action()\nfun f() -> run\n  g()",
    ] {
        assert_eq!(check(&parse(text), Mode::Strict), [], "{text}");
    }
}

/// The text has one finding, and this is what its fix makes of it.
fn fixed(text: &str) -> String {
    let found = check(&parse(text), Mode::Strict);
    let [finding] = &found[..] else { panic!("{text:?} has {found:?}") };
    edit::apply(text, &finding.fix.as_ref().expect(text).edits)
}

#[test]
fn one_fix_mends_a_habit_that_is_repeated_in_a_declaration() {
    assert_eq!(fixed("fun f(n)\n  match n\n    0 => 1\n    _ => 2\n"), "fun f(n)\n  match n\n    0 -> 1\n    _ -> 2\n");
}

#[test]
fn an_increment_may_be_the_first_line_of_a_block() {
    assert_eq!(check(&parse("fun f()\n  ++count\n"), Mode::Strict)[0].code, Code::Increment);
}

#[test]
fn the_modifiers_that_the_compilers_warn_of_are_mended() {
    for (old, new) in [
        ("rec type tree { Leaf }", "div type tree { Leaf }"),
        ("rec effect ask { fun ask() : int }", "div effect ask { fun ask() : int }"),
        ("ref struct box { size : int }", "reference struct box { size : int }"),
        ("ref type tree { Leaf }", "reference type tree { Leaf }"),
        ("heap type tree { Leaf }", "reference type tree { Leaf }"),
        ("tail fip fun same(x) x", "fip fun same(x) x"),
    ] {
        assert_eq!(fixed(old), new);
    }
    let found = check(&parse("extern now() : int\n  c[system=linux] \"now\"\n"), Mode::Lenient);
    assert_eq!(found.iter().map(|it| it.code).collect::<Vec<_>>(), [Code::UnknownTargetAttribute]);
}

#[test]
fn without_a_known_cause_the_message_shows_the_construct() {
    for (text, form) in [
        ("fun f()\n  g(1 2)", "a call is written `f(a, b)`"),
        ("val xs = [1 2]", "a list is written `[a, b]`"),
        ("fun f(a : int; b : int) a", "a function is written `fun add("),
        ("fun f(m)\n  match m\n    Just(x) then x", "a rule is written `pattern -> result`"),
        ("effect log\n  say(s : string) : ()", "an operation is written `fun ask("),
        ("struct point\n  val x : int", "a field is written `size : int`"),
        ("alias id int", "an alias is declared as `alias id = int`"),
    ] {
        let found = check(&parse(text), Mode::Lenient);
        assert!(matches!(&found[..], [only] if only.message.contains(form)), "{text:?} has {found:?}");
    }
}
