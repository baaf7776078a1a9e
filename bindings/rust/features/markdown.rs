//! Markdown with its `koka` fences as HTML, for any site generator.
//!
//! ````
//! use tree_sitter_koka::{highlight::Classes, markdown};
//!
//! let post = markdown::highlight_fences("# One\n\n```koka\n1\n```\n", Classes::Captures)?;
//! assert_eq!(post, "# One\n\n<pre class=\"koka\"><code><span class=\"kk-number\">1</span>&#10;</code></pre>\n");
//! # Ok::<(), tree_sitter_koka::highlight::HighlightError>(())
//! ````

use std::ops::Range;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::highlight::{Classes, HighlightError, html_fragment, stylesheet};
use crate::text::literate::is_literate;

/// Whether a file's name ends in `.md` or `.markdown`, and is not that of a [literate](crate::literate) file.
pub fn is_markdown(path: &Path) -> bool {
    let has_ending = |ending: &str| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(ending));
    (has_ending("md") || has_ending("markdown")) && !is_literate(path)
}

/// The same text, with a `<pre class="koka">` element in place of each fence whose language is `koka`.
///
/// Each element is on one line, so it stays within the list or quote that holds its fence.
pub fn highlight_fences(markdown: &str, classes: Classes) -> Result<String, HighlightError> {
    replace_fences(markdown, koka_fences(markdown), classes, String::new())
}

/// A chapter of an mdBook, with its fences highlighted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HighlightedChapter {
    /// It has a `<style>` element before the first fence, so the book needs no stylesheet.
    pub text: String,
    /// Whether a fence was left alone because mdBook has yet to replace an `{{#include …}}` in it.
    pub awaits_include: bool,
}

/// Does as [`highlight_fences`], for a preprocessor of mdBook.
pub fn highlight_chapter(markdown: &str) -> Result<HighlightedChapter, HighlightError> {
    let has_include = |code: &str| code.split("{{").skip(1).any(|it| it.trim_start().starts_with("#include"));
    let (waiting, fences): (Vec<_>, _) = koka_fences(markdown).into_iter().partition(|(_, code)| has_include(code));
    // The rules in a layer yield to all of the page's own.
    let style = format!("<style>@layer koka {{ {}}}</style>", stylesheet(Classes::Captures).replace('\n', " "));
    let text = replace_fences(markdown, fences, Classes::Captures, style)?;
    Ok(HighlightedChapter { text, awaits_include: !waiting.is_empty() })
}

fn replace_fences(
    markdown: &str,
    fences: Vec<(Range<usize>, String)>,
    classes: Classes,
    mut before_first: String,
) -> Result<String, HighlightError> {
    let (mut result, mut done) = (String::with_capacity(markdown.len()), 0);
    for (bytes, code) in fences {
        result += &markdown[done..bytes.start];
        result += &std::mem::take(&mut before_first);
        result += &html_fragment(&code, classes)?.replace('\n', "&#10;").replace('\r', "&#13;");
        done = bytes.end;
    }
    Ok(result + &markdown[done..])
}

/// The place of each, from its first backtick to its last, and its code without the marks of lists and quotes.
fn koka_fences(markdown: &str) -> Vec<(Range<usize>, String)> {
    let (start, mut fences, mut open) = (start_of_body(markdown), Vec::new(), None);
    for (event, bytes) in Parser::new_ext(&markdown[start..], Options::ENABLE_FOOTNOTES).into_offset_iter() {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), _) if names_koka(&info) => {
                open = Some(String::new());
            }
            (Event::Text(text), Some(code)) => *code += &text,
            (Event::End(TagEnd::CodeBlock), Some(_)) => {
                // A fence that is never closed takes in the break of its last line.
                let length = markdown[start..][bytes.clone()].trim_end_matches(['\r', '\n']).len();
                fences.extend(open.take().map(|code| (start + bytes.start..start + bytes.start + length, code)));
            }
            _ => {}
        }
    }
    fences
}

/// After a byte-order mark and the front matter. Further down, the lines of such a block would be rules or headings.
fn start_of_body(markdown: &str) -> usize {
    let text = markdown.trim_start_matches('\u{FEFF}');
    let options = Options::ENABLE_YAML_STYLE_METADATA_BLOCKS | Options::ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS;
    let first = text.starts_with(['-', '+']).then(|| Parser::new_ext(text, options).into_offset_iter().next());
    let front_matter = first.flatten().filter(|(event, _)| matches!(event, Event::Start(Tag::MetadataBlock(_))));
    markdown.len() - text.len() + front_matter.map_or(0, |(_, bytes)| bytes.end)
}

/// Whether the text after a fence's backticks is such as `koka`, `koka,ignore`, `koka title="a"` or `{.koka}`.
pub(crate) fn names_koka(info: &str) -> bool {
    let mut words = info.trim_start_matches(['{', '.', ' ']).split([' ', '\t', ',', ':', '{', '}']);
    words.next().is_some_and(|language| language.eq_ignore_ascii_case("koka"))
}
