//! Koka's library is written for Madoko, which has more markup than CommonMark. This keeps its text, and drops its styles.

use std::borrow::Cow;

use super::tables;

pub(super) fn to_commonmark(mut lines: &[&str]) -> String {
    let (mut markdown, mut fence) = (String::new(), None::<&str>);
    let closes_blocks = lines.iter().map(|it| it.trim()).any(|it| it == "~" || it == "~~" || it.starts_with("~ End"));
    while let [line, ..] = *lines {
        let (text, mut taken) = (line.trim_start(), 1);
        let marks = ['`', '~'].map(|mark| &text[..text.len() - text.trim_start_matches(mark).len()]);
        let marks = marks.into_iter().find(|it| it.len() >= 3 && !text[it.len()..].contains('`'));
        if fence.is_some() || marks.is_some() {
            fence = if let Some(open) = fence {
                fence.filter(|_| marks != Some(text) || !text.starts_with(open))
            } else {
                marks
            };
            markdown += line;
        } else if closes_blocks && is_block_mark(text) {
            taken += lines[..lines.len() - 1].iter().take_while(|it| it.ends_with('\\')).count();
            let whole: Vec<_> = lines[..taken].iter().map(|it| it.trim_end_matches('\\').trim()).collect();
            markdown += &text_of_block_mark(&whole.join(" "));
        } else if let Some((table, length)) = tables::rewritten(lines) {
            taken = length + usize::from(lines.get(length).is_some_and(|it| is_attributes(it.trim())));
            markdown += &table;
        } else if text != "\\/" {
            // CommonMark shows the mark of a line break if no line follows it.
            let is_last = lines.get(1).is_none_or(|next| next.is_empty() || next.trim_start().starts_with("```"));
            let unbroken = line.strip_suffix('\\').filter(|it| is_last && it.ends_with(['.', '`', ')', ':']));
            markdown += &without_attributes(unbroken.unwrap_or(line));
        }
        markdown.push('\n');
        lines = &lines[taken..];
    }
    markdown
}

/// Such as `~ Begin Figure { … }`, which opens a block, and `~`, which closes it.
fn is_block_mark(line: &str) -> bool {
    let Some(rest) = line.strip_prefix("~~").or(line.strip_prefix('~')) else { return false };
    let name = rest.split('{').next().unwrap_or_default();
    let words: Vec<_> = name.split_whitespace().collect();
    let is_name = |word: &&str| word.starts_with(char::is_uppercase) && word.chars().all(char::is_alphabetic);
    (rest.is_empty() || rest.starts_with(' ')) && words.len() <= 2 && words.iter().all(is_name)
}

/// A figure keeps its caption, and an entry of a bibliography the name by which it is cited.
fn text_of_block_mark(line: &str) -> String {
    let between = |start: &str, ends: &[char]| line.split_once(start).and_then(|(_, it)| it.split(ends).next());
    match (between("#", &[';', ' ', '}']), between("caption:\"", &['"'])) {
        (Some(name), _) if line.contains("BibItem") => format!("\n**\\[{name}\\]**"),
        (_, Some(caption)) if caption.contains(char::is_alphabetic) => format!("\n{}\n", without_attributes(caption)),
        _ => String::new(),
    }
}

/// Such as `{-}`, `{.note}` or `{ width:70%; }`.
fn is_attributes(text: &str) -> bool {
    let Some(inner) = text.strip_prefix('{').and_then(|it| it.strip_suffix('}')).map(str::trim) else { return false };
    let key = inner.split_once([':', '=']).map(|(key, _)| key);
    let is_key = |key: &str| !key.is_empty() && key.chars().all(|it| it.is_ascii_alphanumeric() || it == '-');
    inner == "-"
        || (inner.starts_with(['.', '#']) && inner[1..].starts_with(char::is_alphabetic))
        || key.is_some_and(is_key)
}

/// Attributes follow a heading, the definition of a link, a table's row, or a text in brackets.
fn without_attributes(line: &str) -> Cow<'_, str> {
    let start = line.trim_start();
    let can_end_in_them = start.starts_with(['#', '|']) || (start.starts_with('[') && start.contains("]: "));
    let end = line.rfind('{').filter(|&at| can_end_in_them && is_attributes(&line[at..])).unwrap_or(line.len());
    let line = line[..end].trim_end();
    if !line.contains("]{") {
        return line.into();
    }
    // Every other part is code.
    let parts =
        line.split('`').enumerate().map(|(index, it)| if index % 2 == 0 { unstyled(it, "[", "}") } else { it.into() });
    parts.collect::<Vec<_>>().join("`").into()
}

/// Leaves `a` of `[a]{color:red}`, which starts and ends with the given marks.
fn unstyled(text: &str, start: &str, end: &str) -> String {
    let mut parts = text.split(start);
    let mut result = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let styled = part.split_once("]{").and_then(|(inner, rest)| Some((inner, rest.split_once(end)?)));
        let is_index = start == "[" && result.ends_with(char::is_alphanumeric);
        match styled.filter(|(_, (attributes, _))| !is_index && is_attributes(&format!("{{{attributes}}}"))) {
            Some((inner, (_, rest))) => result.extend([inner, rest]),
            None => result.extend([start, part]),
        }
    }
    result
}

/// For a block that is not Koka.
pub(super) fn plain_code(code: &str) -> String {
    unstyled(code, "\\([", "}\\)")
}

/// For the text that a parser of CommonMark has left as it was: spaces that do not break, entities and citations.
pub(super) fn plain_text(text: &str) -> Cow<'_, str> {
    if !text.contains(['\\', '&', '@']) {
        return text.into();
    }
    // A word with a second backslash is more likely a path.
    let join = |word: &str| word.strip_suffix("\\ ").filter(|it| !it.contains('\\')).map(|it| format!("{it}\u{A0}"));
    let text: String = text.split_inclusive(' ').map(|word| join(word).unwrap_or_else(|| word.into())).collect();
    let text = text.replace("&quad;", "\u{2003}").replace("&ie;", "i.e.").replace("&eg;", "e.g.");
    if text.contains("[@") { text.replace("[@", "[").replace(";@", "; ").into() } else { text.into() }
}
