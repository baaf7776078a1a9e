//! Names the construct in which the parser has failed, and shows how it is written. This is the advice that is left
//! when no cause is known.

use super::site::Site;
use crate::features::layout::TokenStream;
use crate::features::layout::lexer::Lexeme;

/// How many lexemes before the failure the start of its construct is looked for.
const LOOK_BACK: usize = 60;

const CALL: &str = "a call is written `f(a, b)` or `a.f(b)`";
const CLAUSE: &str = "a handler's clause is written `fun ask(x) …` or `ctl ask(x) …`";
const CONDITIONAL: &str = "a conditional is written `if a then b else c`";
const CONSTRUCTOR: &str = "a constructor is written `Circle(radius : int)`, on a line of its own";
const FIELD: &str = "a field is written `size : int`, on a line of its own";
const FUNCTION: &str = "a function is written `fun add(a : int, b : int) : int`, with its body indented below";
const LAMBDA: &str = "an anonymous function is written `fn(x, y) x + y`";
const LIST: &str = "a list is written `[a, b]`";
const OPERATION: &str = "an operation is written `fun ask(x : int) : int` or `ctl ask(x : int) : int`";
const RULE: &str = "a rule is written `pattern -> result` or `pattern | guard -> result`";
const STATEMENT: &str = "a statement is a call such as `f(a, b)`, `val x = …` or `x := …`";
const TUPLE: &str = "parentheses hold one expression, or a tuple such as `(a, b)`";

/// The words that start a construct wherever they stand.
const BY_KEYWORD: &[(&str, &str)] = &[
    ("fun", FUNCTION),
    ("fn", LAMBDA),
    ("if elif", CONDITIONAL),
    ("val", "a value is declared as `val x = …` or `val x : int = …`"),
    ("var", "a variable is declared as `var x := …` or `var x : int := …`"),
    ("match", "a match is written `match x`, with rules `pattern -> result` indented below"),
    ("with", "`with` is written `with f(a)`, `with x <- f(a)` or `with handler`"),
    ("handle handler", "a handler is written `with handler`, with clauses such as `ctl ask(x) …` indented below"),
    ("mask", "an effect is masked with `mask<exn> { … }`"),
    ("extern", "an `extern` has its foreign code indented below, as in `c \"name\"` or `js inline \"code\"`"),
    ("import", "an import is written `import std/os/path` or `import p = std/os/path`"),
    ("module", "a module starts with `module name`"),
    ("type", "a type is declared as `type tree<a>`, with its constructors indented below"),
    ("struct", "a struct is declared as `struct point`, with fields such as `x : int` indented below"),
    ("alias", "an alias is declared as `alias id = int`"),
    ("effect", "an effect is declared as `effect log`, with operations such as `fun say(s : string) : ()` below"),
];

/// The words whose block holds something other than statements.
const BY_OWNER: &[(&str, &str)] =
    &[("match", RULE), ("type", CONSTRUCTOR), ("struct", FIELD), ("effect", OPERATION), ("handle handler", CLAUSE)];

/// The end of a message, with the `;` before it. It is empty if the construct is unknown.
pub(super) fn form_at(site: &Site<'_>) -> String {
    innermost(site.tokens, site.index, site.anchor()).map_or(String::new(), |form| format!("; {form}"))
}

/// Goes back from the failure to the start of its item, past the brackets that are closed.
fn innermost(tokens: &TokenStream<'_>, failure: usize, anchor: usize) -> Option<&'static str> {
    if failure == anchor && tokens.starts_item(failure) {
        return item(tokens, failure);
    }
    let mut depth = 0;
    for index in (0..failure.min(tokens.lexemes.len())).rev().take(LOOK_BACK) {
        let lexeme = &tokens.lexemes[index];
        depth -= lexeme.nesting();
        if depth < 0 {
            depth = 0;
            if let Some(form) = brackets(tokens, index) {
                return Some(form);
            }
        }
        if depth > 0 {
            continue;
        }
        let own = BY_KEYWORD.iter().find(|(words, _)| lexeme.is_one_of(words)).map(|&(_, form)| form);
        if tokens.starts_item(index) {
            return item(tokens, index).filter(|&form| form != STATEMENT || own.is_none()).or(own);
        } else if own.is_some() {
            return own;
        }
    }
    None
}

/// `None` for the brackets of a declaration, since its keyword says more.
fn brackets(tokens: &TokenStream<'_>, opener: usize) -> Option<&'static str> {
    let before = tokens.before(opener).filter(|_| !tokens.starts_item(opener));
    let is_declared = tokens.before(opener.saturating_sub(1)).is_some_and(|it| it.is_one_of("fun ctl struct extern"));
    match (tokens.lexemes[opener].text, before) {
        ("[", _) => Some(LIST),
        ("(", Some(before)) if is_declared || before.is_capitalized() || before.is_one_of("fn : > ->") => None,
        ("(", Some(before)) if before.is_word() => Some(CALL),
        ("(", _) => Some(TUPLE),
        _ => None,
    }
}

/// What an item is, going by the line that owns its block. At the top level, that is unknown.
fn item(tokens: &TokenStream<'_>, start: usize) -> Option<&'static str> {
    for lexeme in owner_line(tokens, start)?.iter().rev() {
        if let Some(&(_, form)) = BY_OWNER.iter().find(|(words, _)| lexeme.is_one_of(words)) {
            return Some(form);
        }
    }
    Some(STATEMENT)
}

/// The nearest line above a lexeme that starts further left.
pub(super) fn owner_line<'a>(tokens: &'a TokenStream<'a>, start: usize) -> Option<&'a [Lexeme<'a>]> {
    let first = tokens.lexemes.get(start)?;
    let is_further_left =
        |&index: &usize| tokens.lexemes[index].starts_line && tokens.lexemes[index].column < first.column;
    let owner = (0..start).rev().take(8 * LOOK_BACK).find(is_further_left)?;
    Some(&tokens.lexemes[owner..tokens.next_line(owner).min(start)])
}
