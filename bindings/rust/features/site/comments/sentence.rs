//! The first sentence of a comment, for lists.

use pulldown_cmark::{Event, Tag, TagEnd};

use super::madoko;
use crate::features::site::code::escaped;

const MOST_CHARACTERS: usize = 200;
const ABBREVIATIONS: [&str; 6] = ["e.g", "i.e", "etc", " vs", " cf", "a.k.a"];

#[derive(Default)]
pub(in crate::features::site) struct FirstSentence {
    pub text: String,
    /// It has no links, so it suits any page.
    pub html: String,
}

impl FirstSentence {
    /// It is that of the first paragraph, or else the first heading.
    pub(super) fn of(events: &[Event<'_>]) -> Self {
        let paragraph = events.iter().position(|it| matches!(it, Event::Start(Tag::Paragraph | Tag::Item)));
        let first = paragraph.or_else(|| events.iter().position(|it| matches!(it, Event::Start(Tag::Heading { .. }))));
        let is_end = |it: &Event<'_>| {
            matches!(it, Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::Heading(_)))
                || matches!(it, Event::Start(Tag::CodeBlock(_) | Tag::List(_)))
        };
        let (mut sentence, mut events) = (Self::default(), &events[first.unwrap_or(events.len())..]);
        while let [event, rest @ ..] = events
            && !is_end(event)
        {
            let is_last = match (event, text_of(event)) {
                (Event::Code(_) | Event::InlineMath(_), Some(code)) => sentence.add(code, true),
                (_, Some(text)) => {
                    let text = madoko::plain_text(text);
                    let end = end_of_sentence(&text, matches!(rest, [Event::SoftBreak | Event::HardBreak, ..]));
                    sentence.add(&text[..end.unwrap_or(text.len())], false) || end.is_some()
                }
                _ => false,
            };
            events = if is_last { &[] } else { rest };
        }
        Self { text: sentence.text.trim_end().into(), html: sentence.html.trim_end().into() }
    }

    /// Returns whether it is full.
    fn add(&mut self, text: &str, is_code: bool) -> bool {
        let room = MOST_CHARACTERS.saturating_sub(self.text.chars().count());
        let cut = text.char_indices().nth(room).map(|(at, _)| text[..at].rfind(' ').unwrap_or(at));
        let text = cut.map_or_else(|| text.to_owned(), |at| format!("{}…", &text[..at]));
        self.html += &if is_code { format!("<code>{}</code>", escaped(&text)) } else { escaped(&text) };
        self.text += &text;
        cut.is_some()
    }
}

fn end_of_sentence(text: &str, ends_line: bool) -> Option<usize> {
    let is_end = |&at: &usize| {
        let is_before_space = text[at + 1..].starts_with(' ') || (ends_line && at + 1 == text.len());
        is_before_space && !ABBREVIATIONS.iter().any(|it| text[..at].ends_with(it))
    };
    text.match_indices(['.', '!', '?']).map(|(at, _)| at).find(is_end).map(|at| at + 1)
}

/// What an event shows.
pub(super) fn text_of<'e>(event: &'e Event<'_>) -> Option<&'e str> {
    match event {
        Event::Code(code) => {
            let of_type =
                code.strip_prefix(':').filter(|it| it.starts_with(|it: char| it.is_alphabetic() || "<(".contains(it)));
            Some(of_type.or(code.strip_prefix("module ")).unwrap_or(code))
        }
        Event::Text(text) | Event::InlineMath(text) => Some(text),
        Event::SoftBreak | Event::HardBreak => Some(" "),
        _ => None,
    }
}
