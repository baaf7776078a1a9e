//! A model of how Helix reads an indents query when Enter is pressed, since Helix is not a crate.
//! queries/source/indents.helix.js describes the rule.

use std::collections::{HashMap, HashSet};
use std::iter::successors;

use ropey::Rope;
use tree_house::tree_sitter::query::{InvalidPredicateError, UserPredicate};
use tree_house::tree_sitter::{Capture, InactiveQueryCursor, Node, Pattern, Query, QueryMatch, RopeInput};

use crate::{Loader, grammar, source};

const STEP: isize = 2;
const LINES_TRIED: usize = 4;

enum Condition {
    NotKind(Capture, String),
    SameLine(Capture, Capture),
    NotSameLine(Capture, Capture),
}

pub struct Editor {
    loader: Loader,
    query: Query,
    conditions: HashMap<Pattern, Vec<Condition>>,
}

/// The start of a line: one that exists, or the one that Enter is about to make.
#[derive(Clone, Copy)]
struct Place<'a> {
    text: &'a Rope,
    byte: u32,
    is_new: bool,
}

impl Place<'_> {
    fn line_of(&self, byte: u32, has_moved: bool) -> usize {
        self.text.byte_to_line(byte as usize) + usize::from(self.is_new && has_moved)
    }

    fn first_line(&self, node: &Node<'_>) -> usize {
        self.line_of(node.start_byte(), node.start_byte() >= self.byte)
    }

    fn last_line(&self, node: &Node<'_>) -> usize {
        self.line_of(node.end_byte(), node.end_byte() > self.byte)
    }
}

#[derive(Default)]
struct Captures {
    indents: HashSet<usize>,
    outdents: HashSet<usize>,
    further_outdents: HashSet<usize>,
    extensions: HashSet<usize>,
    /// The text to the left of each aligned node's anchor.
    alignments: HashMap<usize, String>,
}

impl Editor {
    pub fn new() -> Self {
        let mut conditions: HashMap<_, Vec<_>> = HashMap::new();
        let query = Query::new(grammar(), &source("indents"), |pattern, predicate| {
            let condition = match &predicate {
                UserPredicate::Other(it) if it.name() == "not-kind-eq?" => {
                    Condition::NotKind(it.capture_arg(0)?, it.str_arg(1)?.to_owned())
                }
                UserPredicate::Other(it) if it.name() == "same-line?" => {
                    Condition::SameLine(it.capture_arg(0)?, it.capture_arg(1)?)
                }
                UserPredicate::Other(it) if it.name() == "not-same-line?" => {
                    Condition::NotSameLine(it.capture_arg(0)?, it.capture_arg(1)?)
                }
                _ => return Err(InvalidPredicateError::unknown(predicate)),
            };
            conditions.entry(pattern).or_default().push(condition);
            Ok(())
        });
        Self { loader: Loader::new(), query: query.unwrap(), conditions }
    }

    /// The indentation of the line that Enter makes between two texts.
    pub fn column_between(&self, before: &str, after: &str) -> usize {
        let text = Rope::from(format!("{before}{after}\n"));
        let syntax = self.loader.parse(&text);
        let measure = |byte: usize, is_new| {
            self.alignment_and_level(&syntax.tree().root_node(), Place { text: &text, byte: byte as u32, is_new })
        };
        let (alignment, level) = measure(before.len(), true);
        let earlier_lines = (0..=text.byte_to_line(before.len())).rev().filter_map(|line| {
            let indent = text.line(line).chars().position(|character| !character.is_whitespace())?;
            Some((indent, measure(text.line_to_byte(line) + indent, false)))
        });
        let baseline = earlier_lines.take(LINES_TRIED).find(|(_, (other, _))| *other == alignment);
        let (column, steps) = match baseline {
            Some((indent, (_, other_level))) => (indent, level - other_level),
            None => (alignment.map_or(0, |left| left.chars().count()), level),
        };
        column.saturating_add_signed(steps * STEP)
    }

    fn alignment_and_level(&self, root: &Node<'_>, place: Place<'_>) -> (Option<String>, isize) {
        let (captures, line) = (self.captures(root, place), place.line_of(place.byte, true));
        let (mut alignment, mut indenting_lines, mut outdents) = (None, HashSet::new(), 0);
        let around = root.descendant_for_byte_range(place.byte, place.byte).unwrap();
        let before = around.children().take_while(|child| child.end_byte() <= place.byte).last();
        let last_leaf = successors(before, |node| node.children().last()).last();
        let innermost = last_leaf.filter(|leaf| captures.extensions.contains(&leaf.id())).unwrap_or(around);
        for node in successors(Some(innermost), Node::parent) {
            let first_line = place.first_line(&node);
            let holds_line = first_line < line && line <= place.last_line(&node);
            match (captures.indents.contains(&node.id()), captures.outdents.contains(&node.id())) {
                (true, false) if holds_line => _ = indenting_lines.insert(first_line),
                (false, true) if first_line == line => outdents += 1,
                _ => {}
            }
            outdents += isize::from(first_line == line && captures.further_outdents.contains(&node.id()));
            alignment = alignment.or(captures.alignments.get(&node.id()).filter(|_| holds_line).cloned());
        }
        let indents = if alignment.is_some() { 0 } else { indenting_lines.len() as isize };
        (alignment, indents - outdents)
    }

    fn captures(&self, root: &Node<'_>, place: Place<'_>) -> Captures {
        let range = place.byte.saturating_sub(1)..place.byte + 1;
        let input = RopeInput::new(place.text.slice(..));
        let mut matches = InactiveQueryCursor::new(range, 256).execute_query(&self.query, root, input);
        let mut captures = Captures::default();
        while let Some(found) = matches.next_match() {
            if !self.holds(&found, place) {
                continue;
            }
            let nodes = |name| found.nodes_for_capture(self.query.get_capture(name).unwrap());
            captures.indents.extend(nodes("indent").map(Node::id));
            captures.outdents.extend(nodes("outdent").map(Node::id));
            captures.further_outdents.extend(nodes("outdent.always").map(Node::id));
            captures.extensions.extend(nodes("extend").map(Node::id));
            for (node, anchor) in nodes("align").zip(nodes("anchor")) {
                let start = anchor.start_byte() as usize;
                let left = place.text.byte_slice(place.text.line_to_byte(place.text.byte_to_line(start))..start);
                captures.alignments.insert(node.id(), left.to_string());
            }
        }
        captures
    }

    fn holds(&self, found: &QueryMatch<'_, '_>, place: Place<'_>) -> bool {
        let node = |capture: &Capture| found.nodes_for_capture(*capture).next().unwrap();
        self.conditions.get(&found.pattern()).into_iter().flatten().all(|condition| match condition {
            Condition::NotKind(capture, kind) => node(capture).kind() != kind,
            Condition::SameLine(one, other) => place.first_line(node(one)) == place.first_line(node(other)),
            Condition::NotSameLine(one, other) => place.first_line(node(one)) != place.first_line(node(other)),
        })
    }
}
