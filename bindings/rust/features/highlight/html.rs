//! HTML and its stylesheet. tree-sitter-highlight's own renderer drops carriage returns and adds a
//! final line break, whereas here the text between the tags is exactly the source.

use std::collections::HashSet;
use std::fmt::Write;

use anstyle::Effects;

use super::theme::{CaptureStyle, STYLES};
use super::{HighlightError, Highlights};
use crate::tree::document::Document;

pub(crate) const BEFORE_TITLE: &str = concat!(
    "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
);

/// Which class names the HTML uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Classes {
    /// One for each level of the capture: `kk-function kk-function-call`.
    #[default]
    Captures,
    /// GitHub's, such as `pl-k`, for use with its stylesheet.
    GitHub,
}

impl Classes {
    /// From the general to the specific.
    fn of(self, style: &CaptureStyle) -> Vec<String> {
        match self {
            Self::Captures => {
                let general = style.capture.split_once('.').map(|(general, _)| general);
                let names = general.into_iter().chain([style.capture]);
                names.map(|name| format!("kk-{}", name.replace('.', "-"))).collect()
            }
            Self::GitHub => style.github.split_whitespace().map(str::to_owned).collect(),
        }
    }
}

#[cfg(feature = "site")]
impl super::Span {
    /// Opens an element with the one class that gives it its colour. Returns `false` if it has no colour.
    pub(crate) fn open_element(&self, html: &mut String) -> bool {
        if self.style.web.is_some() {
            *html += "<span class=\"kk-";
            html.extend(self.style.capture.chars().map(|it| if it == '.' { '-' } else { it }));
            *html += "\">";
        }
        self.style.web.is_some()
    }
}

/// A `<pre>` element to put in a page of your own.
///
/// ```
/// use tree_sitter_koka::highlight::{Classes, html_fragment};
///
/// let html = html_fragment("1", Classes::GitHub)?;
/// assert_eq!(html, r#"<pre class="koka"><code><span class="pl-c1">1</span></code></pre>"#);
/// # Ok::<(), tree_sitter_koka::highlight::HighlightError>(())
/// ```
pub fn html_fragment(text: &str, classes: Classes) -> Result<String, HighlightError> {
    Ok(Highlights::new(&Document::parse(text)?).html_fragment(classes))
}

/// A whole page that follows the reader's light or dark setting. `#L12` links to line 12.
pub fn html_page(text: &str, title: &str, classes: Classes) -> Result<String, HighlightError> {
    Ok(Highlights::new(&Document::parse(text)?).html_page(title, classes))
}

impl Highlights<'_> {
    /// A `<pre>` element to put in a page of your own.
    pub fn html_fragment(&self, classes: Classes) -> String {
        render(self, classes, false)
    }

    /// The same element in a `<figure>`, under a caption.
    pub fn html_figure(&self, caption: &str, classes: Classes) -> String {
        let mut figure = String::from(r#"<figure class="koka-file"><figcaption>"#);
        escape(caption, &mut figure);
        figure + "</figcaption>" + &self.html_fragment(classes) + "</figure>"
    }

    /// A whole page that follows the reader's light or dark setting. `#L12` links to line 12.
    pub fn html_page(&self, title: &str, classes: Classes) -> String {
        let mut page = String::from(BEFORE_TITLE);
        escape(title, &mut page);
        let (layout, colours, code) = (include_str!("page.css"), stylesheet(classes), render(self, classes, true));
        _ = write!(page, "</title>\n<style>\n{layout}{colours}</style>\n</head>\n<body>\n{code}\n</body>\n</html>\n");
        page
    }
}

/// What a page that chooses its own colours has around the code. The classes are those of mdBook's themes, which hold only
/// with JavaScript. `:where` adds no specificity, so a page's own rules for the classes still win.
const IN_LIGHT_PAGE: &str = ":where([data-theme=light], html.js.light, html.js.rust)";
const IN_DARK_PAGE: &str = ":where([data-theme=dark], html.js.navy, html.js.coal, html.js.ayu)";

/// Colours for the classes, light by default and dark if the reader prefers that.
///
/// A page can choose instead, with `data-theme="light"` or `"dark"` on an element around the code. So do mdBook's themes.
pub fn stylesheet(classes: Classes) -> String {
    let (mut light, mut dark, mut chosen) = (String::new(), String::new(), String::new());
    let mut seen = HashSet::new();
    for style in STYLES {
        let Some(class) = classes.of(style).pop().filter(|class| seen.insert(class.clone())) else { continue };
        let Some((on_light, on_dark)) = style.web else { continue };
        let effects = style.terminal.get_effects();
        let weight = if effects.contains(Effects::BOLD) { "bold" } else { "normal" };
        let slant = if effects.contains(Effects::ITALIC) { "italic" } else { "normal" };
        _ = writeln!(light, ".koka .{class} {{ color: {on_light}; font-weight: {weight}; font-style: {slant}; }}");
        _ = writeln!(dark, "  .koka .{class} {{ color: {on_dark}; }}");
        _ = writeln!(chosen, "{IN_LIGHT_PAGE} .koka .{class} {{ color: {on_light}; }}");
        _ = writeln!(chosen, "{IN_DARK_PAGE} .koka .{class} {{ color: {on_dark}; }}");
    }
    format!("{light}@media (prefers-color-scheme: dark) {{\n{dark}}}\n{chosen}")
}

fn render(highlights: &Highlights<'_>, classes: Classes, numbers_lines: bool) -> String {
    let mut html = String::from(r#"<pre class="koka"><code>"#);
    let (mut line, mut in_line) = (highlights.text[..highlights.bytes.start].matches('\n').count(), false);
    highlights.for_each_piece(|piece, style| {
        if numbers_lines && !in_line {
            (line, in_line) = (line + 1, true);
            _ = write!(html, r##"<span class="line" id="L{line}"><a href="#L{line}" data-line="{line}"></a>"##);
        }
        let class = style.map(|style| classes.of(style).join(" ")).unwrap_or_default();
        if class.is_empty() {
            escape(piece, &mut html);
        } else {
            _ = write!(html, r#"<span class="{class}">"#);
            escape(piece, &mut html);
            html += "</span>";
        }
        if in_line && piece.ends_with('\n') {
            in_line = false;
            html += "</span>";
        }
    });
    html + if in_line { "</span>" } else { "" } + "</code></pre>"
}

pub(crate) fn escape(text: &str, html: &mut String) {
    for character in text.chars() {
        match character {
            '&' => *html += "&amp;",
            '<' => *html += "&lt;",
            '>' => *html += "&gt;",
            '"' => *html += "&quot;",
            '\'' => *html += "&#39;",
            _ => html.push(character),
        }
    }
}
