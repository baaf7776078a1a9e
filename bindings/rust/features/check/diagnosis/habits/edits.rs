//! The edits that turn a habit into Koka. A function gives `None` where it cannot tell what the author meant.

use super::advice;
use super::found::FoundHabit;
use crate::features::check::lines::break_to_column;
use crate::features::check::message::fill_blanks;
use crate::features::check::spacing;
use crate::features::layout::lexer::LexemeKind;
use crate::text::edit::Replacement;

type Edits = Option<Vec<Replacement>>;

/// Writes a text in the place of the wrong lexemes.
pub(super) fn write(found: &FoundHabit<'_>, text: &str) -> Edits {
    Some(vec![found.site.rewrite(found.wrong(), text)])
}

/// Fills the blanks of a template, and writes it in the place of the wrong lexemes.
pub(super) fn write_template(found: &FoundHabit<'_>, template: &str) -> Edits {
    let words_for = |blank: &str| match (blank, found.blank(blank)) {
        ("parameters", Some(range)) => Some(found.with_commas(&range)),
        (_, Some(range)) => Some(found.source(&range).to_owned()),
        ("fix", None) => Some(advice::replacement(found)),
        ("found", None) => Some(found.wrong_lexemes().first()?.text.to_owned()),
        ("written", None) => Some(found.written().to_owned()),
        _ => None,
    };
    write(found, &fill_blanks(template, words_for))
}

/// Turns `i++` into an assignment, which only a whole statement can become.
pub(super) fn increment(found: &FoundHabit<'_>) -> Edits {
    let tokens = found.site.tokens;
    let next = tokens.lexemes.get(found.wrong().end);
    let ends_statement = next.is_none_or(|next| next.starts_line || next.is_one_of("; }"));
    if !tokens.starts_item(found.wrong().start) || !ends_statement {
        return None;
    }
    let name = found.written().trim_matches(['+', '-']);
    let sign = if found.written().contains('+') { '+' } else { '-' };
    write(found, &format!("{name} := {name} {sign} 1"))
}

/// Turns `n /= 2` into a plain assignment. The edit takes in the value, which may need parentheses.
pub(super) fn compound_assignment(found: &FoundHabit<'_>) -> Edits {
    let statement = found.wrong().start..found.blank("value")?.end;
    Some(vec![found.site.rewrite(statement, &advice::replacement(found))])
}

/// Replaces the markers of a comment, and leaves its words alone.
pub(super) fn comment(found: &FoundHabit<'_>) -> Edits {
    let bytes = found.site.bytes_of(&found.wrong());
    let text = found.written();
    let marker = text.chars().next()?;
    match marker {
        '#' | '-' | ';' => {
            let length = text.len() - text.trim_start_matches(marker).len();
            Some(vec![Replacement::new(bytes.start..bytes.start + length, "//")])
        }
        '(' | '{' if text.len() >= 4 => Some(vec![
            Replacement::new(bytes.start..bytes.start + 2, "/*"),
            Replacement::new(bytes.end - 2..bytes.end, "*/"),
        ]),
        _ => None,
    }
}

/// Writes `alias` for the `type` with which the match starts.
pub(super) fn alias(found: &FoundHabit<'_>) -> Edits {
    let keyword = found.matched.start;
    Some(vec![found.site.rewrite(keyword..keyword + 1, "alias")])
}

/// Turns `= A | B` into `{ A; B }`. Constructors on lines of their own only lose their signs.
pub(super) fn constructors(found: &FoundHabit<'_>) -> Edits {
    let is_one_line = !found.wrong_lexemes()[1..].iter().any(|lexeme| lexeme.starts_line);
    let mut edits = Vec::new();
    for lexeme in found.outermost(found.wrong()) {
        let text = match lexeme.text {
            "=" if is_one_line => "{",
            "|" if is_one_line => ";",
            "=" | "|" => "",
            _ => continue,
        };
        edits.push(spacing::rewrite(found.site.text, lexeme.bytes(), text));
    }
    if is_one_line {
        edits.push(found.site.write_after(found.wrong().end, "}"));
    }
    Some(edits)
}

/// Removes the `=` or `=>` before a body. Directly after a result type, the start of the body could be read as a
/// part of that type. So there the body moves to the next line, or gets `->` if it cannot move.
pub(super) fn sign_before_body(found: &FoundHabit<'_>) -> Edits {
    let tokens = found.site.tokens;
    let (keyword, sign) = (found.matched.start, found.wrong());
    let has_result_type = found.outermost(keyword..sign.start).iter().any(|lexeme| lexeme.is(":"));
    let body = match tokens.lexemes.get(sign.end) {
        Some(body) if has_result_type && !body.starts_line && !body.is("{") => body,
        _ => return write(found, ""),
    };

    let line_start = tokens.line_start(keyword);
    let is_declaration = tokens.lexemes[keyword].is("fun") && !tokens.lexemes[line_start].is_one_of("val var with");
    let ends_with_line = is_declaration && tokens.item_end(line_start) == tokens.next_line(sign.start);
    if !ends_with_line {
        return write(found, "->");
    }
    let line_break = break_to_column(tokens.lexemes[line_start].column + 2);
    Some(vec![Replacement::new(tokens.end_before(sign.start)..body.start, line_break)])
}

/// Turns `for x in xs` into `xs.foreach fn(x)`, if the list is simple enough to stand before a dot.
pub(super) fn for_loop(found: &FoundHabit<'_>) -> Edits {
    let tokens = found.site.tokens;
    let mut list = found.blank("list")?;
    let binder = found.blank("binder").unwrap_or(found.matched.start + 1..list.start - 1);
    if tokens.before(list.end)?.is_one_of(": do") {
        list.end -= 1;
    }
    let is_simple = found.outermost(list.clone()).iter().all(|lexeme| lexeme.is_word() || lexeme.is("."));
    // A loop with `=` counts, and has no list.
    let is_over_list = tokens.before(list.start)?.is_one_of("in <-");
    let is_foreign = tokens.lexemes[list.clone()].iter().any(|lexeme| lexeme.is_one_of("range enumerate items iter"));
    if !is_simple || !is_over_list || is_foreign {
        return None;
    }
    write(found, &format!("{}.foreach fn({})", found.source(&list), found.source(&binder)))
}

/// Turns `a ? b : c` into `if a then b else c`.
pub(super) fn conditional(found: &FoundHabit<'_>) -> Edits {
    let (site, wrong) = (found.site, found.wrong());
    let condition = condition_start(found)?;
    // The pattern also fits `?b`, which is one lexeme.
    if !found.wrong_lexemes()[0].is("?") {
        return None;
    }
    if found.outermost(condition..wrong.start).iter().any(|lexeme| lexeme.kind == LexemeKind::Keyword) {
        return None;
    }
    Some(vec![
        Replacement::insert(site.tokens.start_of(condition), "if "),
        site.rewrite(wrong.start..wrong.start + 1, "then"),
        site.rewrite(wrong.end - 1..wrong.end, "else"),
    ])
}

/// Goes back along the line from a `?` to the first lexeme of the condition before it.
fn condition_start(found: &FoundHabit<'_>) -> Option<usize> {
    let tokens = found.site.tokens;
    let question_mark = found.wrong().start;
    let mut depth = 0;
    for index in (tokens.line_start(question_mark)..question_mark).rev() {
        depth += tokens.lexemes[index].nesting();
        let follows_delimiter = tokens.before(index).is_none_or(|it| it.is_one_of("( [ { , ; = -> | then else return"));
        if depth == 0 && (follows_delimiter || tokens.starts_item(index)) {
            return Some(index);
        }
    }
    None
}

/// Writes Koka's operator. `not a == b` has no fix, since it negates the comparison, which `!a == b` would not.
pub(super) fn operator(found: &FoundHabit<'_>) -> Edits {
    let operator = advice::replacement(found);
    if operator == "!" {
        let rest_of_line = found.wrong().end..found.site.tokens.next_line(found.wrong().start);
        for lexeme in found.outermost(rest_of_line) {
            if lexeme.is_one_of("then -> , && || and or") {
                break;
            }
            if lexeme.kind == LexemeKind::Operator {
                return None;
            }
        }
    }
    write(found, &operator)
}

/// Puts an operand in parentheses. If it has a comma, the match has run on into the next element of a list.
pub(super) fn operand(found: &FoundHabit<'_>) -> Edits {
    if found.outermost(found.wrong()).iter().any(|lexeme| lexeme.is(",")) {
        return None;
    }
    write_template(found, "({written})")
}

/// Puts the arguments of a call in parentheses, directly after the function's name.
pub(super) fn arguments(found: &FoundHabit<'_>) -> Edits {
    let bytes = found.site.tokens.end_before(found.wrong().start)..found.site.bytes_of(&found.wrong()).end;
    Some(vec![Replacement::new(bytes, advice::replacement(found))])
}

/// Separates a name from the dash of the `->` after it.
pub(super) fn space_before_arrow(found: &FoundHabit<'_>) -> Edits {
    let name_with_dash = found.wrong_lexemes().first()?;
    Some(vec![Replacement::insert(name_with_dash.bytes().end - 1, " ")])
}
