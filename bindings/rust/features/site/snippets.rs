//! Code that is not part of a module's program: that in its comments, and the types that are inferred.

use std::ops::Range;

use super::code::{CodeLink, LinkedCode, escaped, linked};
use super::links::{Linker, PageKind};
use crate::features::highlight::Highlights;
use crate::program::sight::Global;
use crate::tree::document::Document;
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{Meaning, Mention, Namespace, Scopes, Usage};

/// What stands between single backticks: a name, `:type`, `module name`, or any other code.
///
/// The parameters are those of the declaration that has the comment.
pub(super) fn inline(text: &str, parameters: &[&str], linker: &Linker<'_>) -> String {
    let meaning = |name: &Mention<'_>| in_snippet(name, parameters, linker);
    let html = if let Some(module) = text.strip_prefix("module ") {
        linker.imported_module(module.trim()).map(|address| linked(&escaped(module.trim()), Some(&address)))
    } else if let Some(written) = text.strip_prefix(':').filter(|it| !it.trim().is_empty()) {
        typed(written.trim(), linker, meaning)
    } else if parameters.iter().any(|it| it.trim_start_matches('?') == text.trim_start_matches('?')) {
        Some(format!(r#"<span class="kk-variable-parameter">{}</span>"#, escaped(text)))
    } else if let Some(global) = named(text, linker) {
        Some(linked(&escaped(text), linker.declaration(&global, PageKind::Documentation).as_deref()))
    } else if text.contains([' ', '(', '.', '[', '"']) {
        let document = Document::parse(text).ok().filter(|it| !it.root().has_error());
        document.map(|it| render(&it, text, 0..text.len(), linker, meaning))
    } else if text.contains('/') {
        linker.imported_module(text).map(|address| linked(&escaped(text), Some(&address)))
    } else {
        None
    };
    format!(r#"<code class="koka">{}</code>"#, html.unwrap_or_else(|| escaped(text)))
}

/// The code of a fence, which may be a session with the interpreter.
pub(super) fn block(text: &str, parameters: &[&str], linker: &Linker<'_>) -> String {
    // A prompt would join its line to the one above, as an operator does.
    let without_prompt =
        |line: &str| line.strip_prefix("> ").map_or_else(|| line.to_owned(), |rest| format!("; {rest}"));
    let code: String = text.split_inclusive('\n').map(without_prompt).collect();
    let meaning = |name: &Mention<'_>| in_snippet(name, parameters, linker);
    let html = Document::parse(code).map(|it| render(&it, text, 0..text.len(), linker, meaning));
    format!("<pre class=\"koka\"><code>{}</code></pre>\n", html.unwrap_or_else(|_| escaped(text)))
}

/// Its types need not be in sight, so it comes with their declarations.
pub(super) fn inferred_type(text: &str, declarations: &[Global], linker: &Linker<'_>) -> String {
    let meaning = |mention: &Mention<'_>| {
        let mut alike = declarations.iter().filter(|it| it.name().stem == mention.name.stem);
        match alike.next() {
            Some(first) => alike.all(|it| it == first).then(|| first.clone()),
            None => {
                let in_sight = linker.file.sight.declarations_named(mention.name, |it| it.namespace == Namespace::Type);
                in_sight.into_iter().find(|it| it.module.declared_name() == Some("std/core/types"))
            }
        }
    };
    typed(text, linker, meaning).unwrap_or_else(|| escaped(text))
}

/// A type, which may have an effect before it. `None` if the text is no such thing.
fn typed(text: &str, linker: &Linker<'_>, meaning: impl Fn(&Mention<'_>) -> Option<Global>) -> Option<String> {
    [("val x : ", " = 0"), ("fun f() : ", "\n  0")].into_iter().find_map(|(before, after)| {
        let document = Document::parse([before, text, after].concat()).ok().filter(|it| !it.root().has_error())?;
        Some(render(&document, document.text(), before.len()..before.len() + text.len(), linker, &meaning))
    })
}

/// The text is shown in place of the document's, and has the same offsets.
fn render(
    document: &Document,
    text: &str,
    bytes: Range<usize>,
    linker: &Linker<'_>,
    meaning: impl Fn(&Mention<'_>) -> Option<Global>,
) -> String {
    let scopes = Scopes::new(document);
    let own: foldhash::HashSet<_> = scopes
        .globals
        .iter()
        .map(|&(it, _)| &scopes.mentions[it])
        .filter(|it| bytes.contains(&it.bytes.start))
        .map(|it| it.name.stem.to_lowercase())
        .collect();
    let link = |mention: &Mention<'_>| {
        let is_foreign = mention.meaning == Meaning::Global && !own.contains(&mention.name.stem.to_lowercase());
        let address = linker.declaration(&is_foreign.then(|| meaning(mention))??, PageKind::Documentation)?;
        Some(CodeLink { bytes: mention.bytes.clone(), address, doubt: None })
    };
    let highlights = Highlights::with_scopes(document, bytes.clone(), Some(&scopes));
    let code = LinkedCode { text, spans: highlights.spans(), links: scopes.mentions.iter().filter_map(link).collect() };
    let mut html = String::new();
    code.write(bytes, &mut html);
    html
}

/// A value that is only read is most likely a variable that the snippet does not bind.
fn in_snippet(mention: &Mention<'_>, parameters: &[&str], linker: &Linker<'_>) -> Option<Global> {
    let is_called = matches!(mention.usage, Usage::Called(_) | Usage::Handled);
    let is_variable = mention.namespace == Namespace::Value && (!is_called || parameters.contains(&mention.name.stem));
    only(if is_variable { Vec::new() } else { linker.file.sight.look_up(mention.name, mention.namespace) }, linker)
}

/// What a whole text means as a name.
fn named(text: &str, linker: &Linker<'_>) -> Option<Global> {
    let name = Some(QualifiedName::parse(text)).filter(|it| !it.stem.is_empty())?;
    let namespaces = [Namespace::Value, Namespace::Constructor, Namespace::Type];
    let mut found = namespaces.into_iter().map(|it| linker.file.sight.look_up(name, it));
    only(found.find(|it| !it.is_empty())?, linker)
}

/// The module's own declarations come before the others. Overloads in one module stand together, so the first serves for all.
fn only(candidates: Vec<Global>, linker: &Linker<'_>) -> Option<Global> {
    let is_own = |it: &&Global| it.module == *linker.file.module();
    let own = candidates.iter().filter(is_own).min_by_key(|it| (!it.declared().is_exported, it.id));
    let first = candidates.first().filter(|first| candidates.iter().all(|it| it.module == first.module));
    own.or(first).cloned()
}
