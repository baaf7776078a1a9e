//! The page that shows a module's source.

use std::fmt::Write;

use super::code::{LinkedCode, escaped, linked};
use super::frame::PageFrame;
use super::links::{Linker, PageKind};
use super::meanings::NameMeanings;
use crate::features::highlight::Span;

pub(super) fn render(frame: &PageFrame<'_>, linker: &Linker<'_>, meanings: &NameMeanings, spans: &[Span]) -> String {
    let (text, path) = (linker.file.document.text(), &linker.own.shown_path);
    let code = LinkedCode { text, spans, links: meanings.links(&(0..text.len()), linker, PageKind::Source) };
    let back = linked("Documentation", linker.module(linker.file.module(), PageKind::Documentation).as_deref());
    let mut html = String::with_capacity(text.len() * 8);
    _ = write!(html, "<main>\n<div class=\"title\"><h1>{}</h1>{back}</div>\n<pre class=\"koka\"><code>", escaped(path));
    let mut start = 0;
    for (line, number) in text.split_inclusive('\n').zip(1..) {
        _ = write!(html, r##"<span class="line" id="L{number}"><a href="#L{number}" tabindex="-1"></a>"##);
        code.write(start..start + line.trim_end_matches(['\r', '\n']).len(), &mut html);
        html += "\n</span>";
        start += line.len();
    }
    html += "</code></pre>\n</main>";
    frame.around(Some(path), "source", &html)
}
