//! A doc comment as HTML. It is Markdown as Koka's library writes it, and nothing in it passes as HTML.

mod inline;
mod madoko;
mod sentence;
mod tables;
mod trimming;

use std::fmt::Write;

use foldhash::HashSet;
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, LinkType, Options, Parser, Tag, TagEnd, TextMergeWithOffset};

use super::anchors::fragment;
use super::code::escaped;
use super::links::Linker;
use super::snippets;
use crate::features::markdown::names_koka;
use crate::tree::ast::DocComment;
pub(super) use sentence::FirstSentence;

#[derive(Clone, Copy)]
pub(super) enum CommentPlace<'a> {
    Module,
    /// With the names of its parameters.
    Declaration(&'a [&'a str]),
}

#[derive(Default)]
pub(super) struct RenderedComment {
    /// It is empty if the comment says nothing.
    pub html: String,
    pub first_sentence: FirstSentence,
    /// The id and the text of each, for a module.
    pub headings: Vec<(String, String)>,
}

pub(super) fn render(comment: Option<DocComment<'_>>, place: CommentPlace<'_>, linker: &Linker<'_>) -> RenderedComment {
    let Some(comment) = comment else { return RenderedComment::default() };
    let is_module = matches!(place, CommentPlace::Module);
    let is_header = is_module || linker.file.document.text()[..comment.bytes().start].trim_start().is_empty();
    let markdown = madoko::to_commonmark(&trimming::prose(comment.lines().collect(), is_header));
    let events = parse(&markdown);
    if events.is_empty() {
        return RenderedComment::default();
    }
    let first_sentence = FirstSentence::of(&events);
    let headings = if is_module { headings(&events) } else { Vec::new() };
    let events = CommentTranslator::new(place, linker, &headings).translate(inline::raise_and_lower(events));
    let mut html = String::from("<div class=\"doc\">\n");
    pulldown_cmark::html::push_html(&mut html, events.into_iter());
    RenderedComment { html: html + "</div>\n", first_sentence, headings }
}

/// The events have no HTML. What is left of `Code` is Koka, and `InlineMath` stands for any other code within a line.
fn parse(markdown: &str) -> Vec<Event<'_>> {
    let parser = Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES);
    let events = parser.into_offset_iter().map(|(event, bytes)| {
        // By Koka's convention, more backticks mean that the code is not Koka.
        let has_backticks = |count| markdown[bytes.clone()].bytes().take_while(|&it| it == b'`').count() > count;
        let event = match event {
            Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Code(text) if has_backticks(1) => Event::InlineMath(text),
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if info.is_empty() && has_backticks(3) => {
                Event::Start(Tag::CodeBlock(CodeBlockKind::Indented))
            }
            event => event,
        };
        (event, bytes)
    });
    TextMergeWithOffset::new(events).map(|(event, _)| event).collect()
}

fn headings(events: &[Event<'_>]) -> Vec<(String, String)> {
    let (mut headings, mut taken) = (Vec::new(), HashSet::default());
    for from_start in events.split(|it| matches!(it, Event::Start(Tag::Heading { .. }))).skip(1) {
        let within = from_start.iter().take_while(|it| !matches!(it, Event::End(TagEnd::Heading(_))));
        let text: String = within.filter_map(sentence::text_of).collect();
        let words = text.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty());
        let id = format!("doc.{}", words.collect::<Vec<_>>().join("-").to_lowercase());
        headings.push((if taken.insert(id.clone()) { id } else { format!("{id}.{}", headings.len() + 1) }, text));
    }
    headings
}

/// Turns the events that need more than CommonMark's own rendering into HTML.
struct CommentTranslator<'a> {
    linker: &'a Linker<'a>,
    parameters: &'a [&'a str],
    headings: &'a [(String, String)],
    headings_done: usize,
    /// How far its headings lie below those of the page.
    depth: usize,
    /// What ends each link or image that is open. An image can stand in a link, but then makes no link of its own.
    link_ends: Vec<String>,
}

impl<'a> CommentTranslator<'a> {
    fn new(place: CommentPlace<'a>, linker: &'a Linker<'a>, headings: &'a [(String, String)]) -> Self {
        let (parameters, depth) = if let CommentPlace::Declaration(names) = place { (names, 4) } else { (&[][..], 1) };
        Self { linker, parameters, headings, headings_done: 0, depth, link_ends: Vec::new() }
    }

    fn translate<'m>(mut self, events: Vec<Event<'m>>) -> Vec<Event<'m>> {
        let (mut result, mut events) = (Vec::new(), events.into_iter());
        while let Some(event) = events.next() {
            let is_in_link = !self.link_ends.is_empty();
            let html = match event {
                Event::Start(Tag::CodeBlock(kind)) => {
                    let within = events.by_ref().take_while(|it| *it != Event::End(TagEnd::CodeBlock));
                    self.code_block(
                        &kind,
                        &within.filter_map(|it| sentence::text_of(&it).map(String::from)).collect::<String>(),
                    )
                }
                Event::Code(code) if !is_in_link => snippets::inline(&code, self.parameters, self.linker),
                Event::Code(code) | Event::InlineMath(code) => format!("<code>{}</code>", escaped(&code)),
                Event::Text(text) if !is_in_link => inline::with_web_links(&madoko::plain_text(&text)),
                Event::Text(text) => escaped(&madoko::plain_text(&text)),
                Event::Start(Tag::Link { link_type, dest_url, .. } | Tag::Image { link_type, dest_url, .. }) => {
                    let has_no_text = matches!(events.as_slice(), [Event::End(_), ..]);
                    self.open_link(link_type, &dest_url, has_no_text)
                }
                Event::End(TagEnd::Link | TagEnd::Image) => self.link_ends.pop().unwrap_or_default(),
                Event::Start(Tag::Heading { level, .. }) => self.open_heading(level),
                Event::End(TagEnd::Heading(level)) => format!("</h{}>\n", self.level(level)),
                Event::FootnoteReference(name) => format!("<sup>[{}]</sup>", escaped(&name)),
                Event::Start(Tag::FootnoteDefinition(name)) => format!("<aside><sup>[{}]</sup>", escaped(&name)),
                Event::End(TagEnd::FootnoteDefinition) => "</aside>\n".into(),
                event => {
                    result.push(event);
                    continue;
                }
            };
            result.push(Event::InlineHtml(html.into()));
        }
        result
    }

    fn code_block(&self, kind: &CodeBlockKind<'_>, code: &str) -> String {
        match kind {
            CodeBlockKind::Fenced(info) if info.is_empty() || info.starts_with("unchecked") || names_koka(info) => {
                // A line of four slashes hides what is above it.
                let lines: Vec<_> = code.split_inclusive('\n').collect();
                let shown = lines.rsplit(|line| line.trim() == "////").next().unwrap_or_default();
                snippets::block(&shown.concat(), self.parameters, self.linker)
            }
            _ => format!("<pre><code>{}</code></pre>\n", escaped(&madoko::plain_code(code))),
        }
    }

    /// An image becomes a link, since a page loads nothing from elsewhere. An address that leads nowhere is shown as text.
    fn open_link(&mut self, kind: LinkType, written: &str, has_no_text: bool) -> String {
        let has_scheme = |scheme: &str| written.get(..scheme.len()).is_some_and(|it| it.eq_ignore_ascii_case(scheme));
        let address = match written.strip_prefix('#') {
            _ if !self.link_ends.is_empty() => None,
            _ if kind == LinkType::Email => Some(format!("mailto:{}", escaped(written))),
            _ if ["https://", "http://", "mailto:"].into_iter().any(has_scheme) => Some(escaped(written)),
            Some(name) => {
                let wanted = [name, name.trim_start_matches("sec-")].map(|it| format!("doc.{it}"));
                self.headings.iter().find(|(id, _)| wanted.contains(id)).map(|(id, _)| fragment(id))
            }
            None => self.linker.translated(written),
        };
        let (start, end) = match address {
            Some(address) if has_no_text => (format!("<a href=\"{address}\">{}", escaped(written)), "</a>".into()),
            Some(address) => (format!("<a href=\"{address}\">"), "</a>".into()),
            None if kind == LinkType::Autolink => ("&lt;".into(), "&gt;".into()),
            None if kind == LinkType::Inline => ("[".into(), format!("]({})", escaped(written))),
            None => (String::new(), format!(" ({})", escaped(written))),
        };
        self.link_ends.push(end);
        start
    }

    fn open_heading(&mut self, level: HeadingLevel) -> String {
        let mut html = format!("<h{}", self.level(level));
        if let Some((id, _)) = self.headings.get(self.headings_done) {
            _ = write!(html, " id=\"{}\"", escaped(id));
        }
        self.headings_done += 1;
        html + ">"
    }

    fn level(&self, level: HeadingLevel) -> usize {
        (level as usize + self.depth).min(6)
    }
}
