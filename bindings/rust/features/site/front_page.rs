//! The page that lists the modules.

use std::fmt::Write;

use super::code::{escaped, linked};
use super::frame::PageFrame;
use super::index::IndexedModule;

/// The modules are in the order of their top folders, and then of their names. That keeps a library apart from its tests.
pub(super) fn render(frame: &PageFrame<'_>, modules: &[IndexedModule]) -> String {
    let mut html = format!("<main>\n<h1>{}</h1>\n", escaped(frame.project));
    for group in modules.chunk_by(|a, b| a.top_folder() == b.top_folder()) {
        let folder = Some(group[0].top_folder()).filter(|it| !it.is_empty() && group.len() < modules.len());
        let place = folder.map(|it| format!(" in {}", escaped(it))).unwrap_or_default();
        _ = writeln!(html, "<h2>Modules{place}</h2>\n<dl class=\"modules\">");
        for namesakes in group.chunk_by(|a, b| a.name == b.name) {
            html.extend(namesakes.iter().map(|module| row(module, namesakes.len() > 1)));
        }
        html += "</dl>\n";
    }
    frame.around(None, "front", &(html + "</main>"))
}

fn row(module: &IndexedModule, needs_path: bool) -> String {
    let name = linked(&escaped(&module.name).replace('/', "/<wbr>"), Some(&module.page));
    let path = if needs_path { format!(" <small>{}</small>", escaped(&module.shown_path)) } else { String::new() };
    format!("<div><dt>{name}{path}</dt><dd>{}</dd></div>\n", module.summary.html)
}
