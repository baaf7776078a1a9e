//! Turns a doc comment into Markdown for an editor.

use crate::tree::ast::DocComment;

/// Koka's library writes a type as `` `:list<a>` ``, and its fences name no language. Markup in the prose stays text.
pub(super) fn of_comment(comment: DocComment<'_>) -> String {
    let mut is_in_fence = false;
    let convert = |line: &str| match line.trim_start().strip_prefix("```").filter(|rest| !rest.contains("```")) {
        Some(language) => {
            is_in_fence = !is_in_fence;
            [line, if is_in_fence && language.is_empty() { "koka" } else { "" }].concat()
        }
        None if is_in_fence => line.to_owned(),
        None => of_prose(line),
    };
    let text = comment.lines().map(convert).collect::<Vec<_>>().join("\n");
    if is_in_fence { text + "\n```" } else { text }
}

fn of_prose(mut rest: &str) -> String {
    let mut converted = String::new();
    while let Some(start) = rest.find('`') {
        let after = rest[start..].trim_start_matches('`');
        let ticks = &rest[start..rest.len() - after.len()];
        let Some((code, later)) = after.split_once(ticks) else { break };
        let code = code.strip_prefix(':').filter(|it| !it.starts_with(['=', ':']) && !it.is_empty()).unwrap_or(code);
        converted += &[&as_text(&rest[..start]), ticks, code, ticks].concat();
        rest = later;
    }
    converted + &as_text(rest)
}

fn as_text(prose: &str) -> String {
    prose.replace('<', "&lt;")
}
