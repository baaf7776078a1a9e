//! What Madoko has within a line, and CommonMark lacks: bare links, `10^3^` and `x~i~`.

use pulldown_cmark::{Event, Tag, TagEnd};

use crate::features::site::code::{escaped, linked};

/// A text as HTML, with a link for each address on the web.
pub(super) fn with_web_links(text: &str) -> String {
    let mut html = String::new();
    for word in text.split_inclusive(char::is_whitespace) {
        let (before, rest) = word.split_at(word.find("https://").or(word.find("http://")).unwrap_or(word.len()));
        let mut address = rest.split(['<', '>', '"']).next().unwrap_or_default().trim_end();
        address = address.trim_end_matches(|it| ".,;:!?'".contains(it) || (it == ')' && !rest.contains('(')));
        let (shown, is_whole) = (escaped(address), address.split_once("://").is_some_and(|(_, it)| !it.is_empty()));
        html.extend([escaped(before), linked(&shown, is_whole.then_some(&shown)), escaped(&rest[address.len()..])]);
    }
    html
}

/// Makes a superscript of what stands between two `^`, and a subscript of what stands between two `~`.
///
/// The parser's own options for these take no mark within a word, which is where they are written.
pub(super) fn raise_and_lower(events: Vec<Event<'_>>) -> Vec<Event<'_>> {
    // It has the mark that may have opened one, and its index in the result.
    let (mut result, mut open, mut is_code) = (Vec::new(), None::<(char, usize)>, false);
    for event in events {
        is_code = matches!(event, Event::Start(Tag::CodeBlock(_))) || (is_code && !matches!(event, Event::End(_)));
        let text = match &event {
            Event::Text(text) if !is_code && text.contains(['^', '~']) && !text.contains("://") => text,
            other => {
                let is_word = |text: &str| !text.contains(char::is_whitespace);
                open =
                    open.filter(|_| matches!(other, Event::Code(_)) || matches!(other, Event::Text(it) if is_word(it)));
                result.push(event);
                continue;
            }
        };
        let mut done = 0;
        for (at, mark) in text.char_indices() {
            if !matches!(mark, '^' | '~') {
                open = open.filter(|_| !mark.is_whitespace());
                continue;
            }
            result.extend((done < at).then(|| Event::Text(text[done..at].to_owned().into())));
            done = at + 1;
            // In `a^2+b^2`, the second mark closes nothing.
            let can_close = !text[done..].starts_with(|it: char| it.is_ascii_alphanumeric() || it == '(' || it == '/');
            match open.take() {
                Some((first, index)) if first == mark && can_close && index + 1 < result.len() => {
                    let (start, end) = if mark == '^' {
                        (Tag::Superscript, TagEnd::Superscript)
                    } else {
                        (Tag::Subscript, TagEnd::Subscript)
                    };
                    result[index] = Event::Start(start);
                    result.push(Event::End(end));
                }
                _ => {
                    let follows_word = !text[..at].ends_with(|it: char| it == mark || it.is_whitespace());
                    open = follows_word.then_some((mark, result.len()));
                    result.push(Event::Text(mark.into()));
                }
            }
        }
        result.extend((done < text.len()).then(|| Event::Text(text[done..].to_owned().into())));
    }
    result
}
