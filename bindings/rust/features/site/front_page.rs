//! The page that lists the modules.

use std::fmt::Write;

use super::code::{escaped, linked};
use super::frame::PageFrame;
use super::index::IndexedModule;

/// The modules are in the order of their names.
pub(super) fn render(frame: &PageFrame<'_>, modules: &[IndexedModule]) -> String {
    let mut html = format!("<main>\n<h1>{}</h1>\n<h2>Modules</h2>\n<dl class=\"modules\">\n", escaped(frame.project));
    for namesakes in modules.chunk_by(|a, b| a.name == b.name) {
        for module in namesakes {
            let name = linked(&escaped(&module.name).replace('/', "/<wbr>"), Some(&module.page));
            let path = (namesakes.len() > 1).then(|| format!(" <small>{}</small>", escaped(&module.shown_path)));
            _ = writeln!(
                html,
                "<div><dt>{name}{}</dt><dd>{}</dd></div>",
                path.unwrap_or_default(),
                module.summary.html
            );
        }
    }
    frame.around(None, "front", &(html + "</dl>\n</main>"))
}
