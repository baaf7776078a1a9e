//! Code as HTML, with its colours and its links.

use std::fmt::Write;
use std::ops::Range;
use std::rc::Rc;

use crate::features::highlight::Span;
use crate::features::highlight::html::escape;

pub(super) struct CodeLink {
    pub bytes: Range<usize>,
    pub address: Rc<str>,
    /// What else the name may mean.
    pub doubt: Option<String>,
}

pub(super) struct LinkedCode<'a> {
    pub text: &'a str,
    pub spans: &'a [Span],
    /// In order.
    pub links: Vec<CodeLink>,
}

impl LinkedCode<'_> {
    /// Writes a part of the text.
    pub fn write(&self, bytes: Range<usize>, html: &mut String) {
        let rest = &self.links[self.links.partition_point(|it| it.bytes.start < bytes.start)..];
        let mut done = bytes.start;
        for link in rest.iter().take_while(|it| it.bytes.end <= bytes.end) {
            if link.bytes.start < done {
                continue;
            }
            self.write_colours(done..link.bytes.start, html);
            html.extend(["<a href=\"", &link.address, "\""]);
            if let Some(doubt) = &link.doubt {
                _ = write!(html, r#" class="doubt" title="{}""#, escaped(doubt));
            }
            html.push('>');
            self.write_colours(link.bytes.clone(), html);
            *html += "</a>";
            done = link.bytes.end;
        }
        self.write_colours(done..bytes.end, html);
    }

    fn write_colours(&self, bytes: Range<usize>, html: &mut String) {
        let rest = &self.spans[self.spans.partition_point(|it| it.bytes.end <= bytes.start)..];
        let mut done = bytes.start;
        for span in rest.iter().take_while(|it| it.bytes.start < bytes.end && !bytes.is_empty()) {
            let part = span.bytes.start.max(done)..span.bytes.end.min(bytes.end);
            escape(&self.text[done..part.start], html);
            let is_open = span.open_element(html);
            escape(&self.text[part.clone()], html);
            *html += if is_open { "</span>" } else { "" };
            done = part.end;
        }
        escape(&self.text[done..bytes.end], html);
    }
}

pub(super) fn escaped(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    escape(text, &mut html);
    html
}

/// Some HTML as a link, if it has an address.
pub(super) fn linked(html: &str, address: Option<&str>) -> String {
    address.map_or_else(|| html.to_owned(), |address| format!(r#"<a href="{address}">{html}</a>"#))
}
