//! Fills the blanks in the message for a habit.

use super::found::FoundHabit;
use crate::features::check::spelling::lower_case;
use crate::features::check::{Category, Code, Report};
use crate::tree::qualified_name::with_capital;

/// The finding for a habit, without its fix.
pub(super) fn report(found: &FoundHabit<'_>) -> Report {
    let lexemes = &found.site.tokens.lexemes;
    let first = &lexemes[found.wrong().start.min(lexemes.len() - 1)];
    let written = found.written();
    let mut report = found.code.at(first.bytes()).quoting("fix", &replacement(found)).quoting("written", written);

    // A blank keeps the first words that it is given. So these come before what the pattern has matched.
    if found.code == Code::Increment {
        let sign = if written.contains('+') { "+" } else { "-" };
        report = report.with("sign", sign).quoting("name", written.trim_matches(['+', '-', ' ', '(', ')']));
    }
    for (blank, range) in &found.matched.blanks {
        report = match *blank {
            "parameters" | "arguments" => report.quoting(blank, &found.with_commas(range)),
            _ => report.quoting(blank, found.source(range)),
        };
    }
    match found.code {
        // These are only examples, for a pattern that has no such blanks.
        Code::ForeignImport => report = report.with("module", "std/os/path").with("alias", "p"),
        Code::NamedArgumentWithColon => report = report.with("name", "size"),
        Code::CompoundAssignment => report = report.with("operator", &written[written.len() - 2..]),
        _ => {}
    }

    // What the compiler's parser accepts stays a warning, and what it rejects is an error.
    if found.site.obstacle.category == Category::Warning {
        report.category = Category::Warning;
    } else if report.category == Category::Warning {
        report.category = Category::SyntaxError;
    }
    report
}

/// What the message tells the user to write for the wrong lexemes. It is empty if the message has no `{fix}`.
pub(super) fn replacement(found: &FoundHabit<'_>) -> String {
    let without_spaces = || found.wrong_lexemes().iter().map(|lexeme| lexeme.text).collect::<String>();
    match found.code {
        Code::CapitalName | Code::CapitalType => lower_case(&without_spaces()),
        Code::LowerCaseConstructor => capitalized(&without_spaces()),
        Code::ImportSeparator | Code::ImportOfFile => module_name(&without_spaces()),
        Code::AtPattern => match found.written().split_once('@') {
            Some((name, "")) => format!("{name} as "),
            _ => found.written().replacen('@', " as ", 1),
        },
        Code::CallWithoutParentheses => format!("({})", found.with_commas(&found.wrong())),
        Code::SeveralEffects => {
            let effects = found.wrong_lexemes().iter().filter(|lexeme| lexeme.is_word());
            format!("<{}>", effects.map(|lexeme| lexeme.text).collect::<Vec<_>>().join(", "))
        }
        Code::BareOperator => format!("({})", without_spaces()),
        Code::CompoundAssignment => assignment(found, &without_spaces()),
        Code::ForeignCons => cons(found),
        Code::ForeignRest => nested_cons(found),
        Code::ForeignOperator => koka_operator(&without_spaces()).to_owned(),
        _ => String::new(),
    }
}

/// Turns `Data.List` into `data/list`, and `"./lib/util.kk"` into `lib/util`.
fn module_name(written: &str) -> String {
    let path = written.trim_matches('"').trim_start_matches("./").trim_end_matches(".md");
    let path = path.strip_suffix(".kk").unwrap_or(path);
    path.replace("::", "/").replace(['.', '\\'], "/").to_lowercase()
}

/// Only the last part of a qualified name gets the capital.
fn capitalized(qualified_name: &str) -> String {
    let (qualifier, name) = qualified_name.split_at(qualified_name.rfind('/').map_or(0, |slash| slash + 1));
    format!("{qualifier}{}", with_capital(name))
}

/// Turns `n/=` and the value `a + b` into `n := n / (a + b)`.
fn assignment(found: &FoundHabit<'_>, target_and_operator: &str) -> String {
    let (target, operator) = target_and_operator.split_at(target_and_operator.len() - 2);
    let value = found.blank("value").unwrap_or_default();
    let (open, close) = if value.len() > 1 { ("(", ")") } else { ("", "") };
    format!("{target} := {target} {} {open}{}{close}", &operator[..1], found.source(&value))
}

/// Turns `[a, b, ..rest]` into `Cons(a, Cons(b, rest))`.
fn nested_cons(found: &FoundHabit<'_>) -> String {
    let elements = found.blank("elements").unwrap_or_default();
    let mut heads = Vec::new();
    let mut head_start = elements.start;
    let mut depth = 0;
    // The lexeme after the elements is the comma that ends the last of them.
    for index in elements.start..=elements.end {
        let lexeme = &found.site.tokens.lexemes[index];
        depth += lexeme.nesting();
        if depth == 0 && lexeme.is(",") {
            heads.push(found.source(&(head_start..index)));
            head_start = index + 1;
        }
    }

    let rest = found.source(&found.blank("rest").unwrap_or_default());
    nest(&heads, if rest.is_empty() { "_" } else { rest })
}

/// Turns `a :: b :: rest` or `a:rest` into `Cons(a, …)`, and `[a | rest]` too.
fn cons(found: &FoundHabit<'_>) -> String {
    let (head, tail) = (found.blank("head").unwrap_or_default(), found.blank("tail").unwrap_or_default());
    let mut heads = vec![found.source(&head)];
    let (mut start, mut depth) = (tail.start, 0);
    for index in tail.clone() {
        let lexeme = &found.site.tokens.lexemes[index];
        depth += lexeme.nesting();
        if depth == 0 && lexeme.is_one_of(":: :") {
            heads.push(found.source(&(start..index)));
            start = index + 1;
        }
    }
    nest(&heads, found.source(&(start..tail.end)))
}

fn nest(heads: &[&str], rest: &str) -> String {
    let mut list = rest.to_owned();
    for head in heads.iter().rev() {
        list = format!("Cons({head}, {list})");
    }
    list
}

fn koka_operator(foreign: &str) -> &'static str {
    match foreign {
        "and" | "andalso" => "&&",
        "or" | "orelse" => "||",
        "not" => "!",
        "is" => "==",
        "isnot" | "/=" | "<>" => "!=",
        "mod" => "%",
        "div" => "/",
        _ => "",
    }
}
