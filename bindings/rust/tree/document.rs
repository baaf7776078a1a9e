//! Text together with its tree.
//!
//! ```
//! let mut document = tree_sitter_koka::Document::parse("val x = 1")?;
//! document.edit(8..9, "f(2)")?;
//! assert_eq!(document.text(), "val x = f(2)");
//! assert!(document.root().to_sexp().contains("call_expression"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::ops::Range;
use std::sync::{Arc, LazyLock, OnceLock};

use tree_sitter::{InputEdit, Language, Node, Parser, Point, Tree};

use super::depth::Excess;
pub use super::depth::{MAX_DEPTH, TooDeep};
use crate::grammar;
use crate::grammar::kinds::{Field, Kind};
use crate::text::blanked;
use crate::text::edit;
use crate::text::position::{LineIndex, Utf16Position, point_after};
pub use crate::text::position::{Location, Position};
pub use crate::text::size::{MAX_BYTES, TooLarge};

/// Why an edit was refused. The document is unchanged.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The range is reversed, runs past the end, or splits a character.
    #[error("bytes {0:?} are not a range of whole characters in the document")]
    InvalidRange(Range<usize>),
    /// The result would be too large.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
}

/// Whether indentation inserts braces and semicolons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// It does, as in ordinary Koka.
    #[default]
    On,
    /// It does not, as with the compiler's `--nolayout`.
    Off,
}

/// Koka source and its syntax tree. A syntax error is a node of the tree, not a failure to parse.
#[derive(Clone, Debug)]
pub struct Document {
    text: String,
    /// What is parsed, if the text is literate.
    code: Option<String>,
    /// Copies share it, so a deferred text is parsed once for all of them.
    tree: Arc<OnceLock<Tree>>,
    is_edited: bool,
    layout: Layout,
    lines: OnceLock<LineIndex>,
}

impl Document {
    /// Parses ordinary Koka.
    pub fn parse(text: impl Into<String>) -> Result<Self, TooLarge> {
        Self::parse_with(text, Layout::On)
    }

    /// Parses with the layout rule on or off.
    pub fn parse_with(text: impl Into<String>, layout: Layout) -> Result<Self, TooLarge> {
        Self::new(text.into(), layout, false)
    }

    /// Parses the code in a [literate](crate::text::literate) file. All positions are those of the whole file.
    pub fn parse_literate(text: impl Into<String>) -> Result<Self, TooLarge> {
        Self::parse_literate_with(text, Layout::On)
    }

    /// Parses a literate file with the layout rule on or off.
    pub fn parse_literate_with(text: impl Into<String>, layout: Layout) -> Result<Self, TooLarge> {
        Self::new(text.into(), layout, true)
    }

    /// Parses another text in the same way as this one.
    #[cfg(feature = "check")]
    pub(crate) fn with_text(&self, text: String) -> Result<Self, TooLarge> {
        Self::new(text, self.layout, self.is_literate())
    }

    /// Takes a text, and parses it only once something needs its tree.
    pub fn deferred(text: impl Into<String>, is_literate: bool) -> Result<Self, TooLarge> {
        Self::unparsed(text.into(), Layout::On, is_literate)
    }

    fn new(text: String, layout: Layout, is_literate: bool) -> Result<Self, TooLarge> {
        Self::unparsed(text, layout, is_literate).inspect(|document| _ = document.tree())
    }

    pub(crate) fn unparsed(text: String, layout: Layout, is_literate: bool) -> Result<Self, TooLarge> {
        TooLarge::check(text.len())?;
        let code = is_literate.then(|| blanked::blank_out_prose(&text));
        Ok(Self { text, code, tree: Arc::default(), is_edited: false, layout, lines: OnceLock::new() })
    }

    /// Replaces a range of bytes and parses again, reusing what the edit left alone.
    ///
    /// Returns the ranges of the new text whose syntax changed.
    pub fn edit(&mut self, bytes: Range<usize>, replacement: &str) -> Result<Vec<Range<usize>>, EditError> {
        let removed = self.text.get(bytes.clone()).ok_or_else(|| EditError::InvalidRange(bytes.clone()))?;
        TooLarge::check(self.text.len() - removed.len() + replacement.len())?;
        let mut old_tree = self.tree().clone();
        if self.code.is_none() {
            old_tree.edit(&input_edit(self.text.as_bytes(), bytes.clone(), replacement.as_bytes()));
        }
        self.text.replace_range(bytes, replacement);
        self.lines = OnceLock::new();
        if let Some(code) = &mut self.code {
            // An edit to a fence can turn any later text into code, or back.
            let old = std::mem::replace(code, blanked::blank_out_prose(&self.text));
            let (removed, added) = edit::difference(&old, code);
            old_tree.edit(&input_edit(old.as_bytes(), removed, code[added].as_bytes()));
        }

        let tree = parse(self.code(), self.layout, Some(&old_tree));
        let changed = old_tree.changed_ranges(&tree).map(|range| range.start_byte..range.end_byte).collect();
        (self.tree, self.is_edited) = (Arc::new(tree.into()), true);
        Ok(changed)
    }

    /// [Edits](Self::edit) the one range in which the text differs from another.
    pub fn edit_into(&mut self, text: &str) -> Result<Vec<Range<usize>>, EditError> {
        let (removed, added) = edit::difference(&self.text, text);
        self.edit(removed, &text[added])
    }

    /// [Edits](Self::edit) a range as an editor gives it. See [`utf16_offset`](Self::utf16_offset).
    pub fn edit_utf16(
        &mut self,
        range: Range<Utf16Position>,
        replacement: &str,
    ) -> Result<Vec<Range<usize>>, EditError> {
        self.edit(self.utf16_offset(range.start)..self.utf16_offset(range.end), replacement)
    }

    /// The text as it is parsed: that of a literate file has its prose blanked out.
    pub(crate) fn code(&self) -> &str {
        self.code.as_ref().unwrap_or(&self.text)
    }

    /// How far the fence is indented on the line of an offset. An editor counts those columns, but the layout rule does not.
    #[cfg(feature = "check")]
    pub(crate) fn fence_indentation(&self, offset: usize) -> usize {
        let start = self.offset(Position { line: self.position(offset).line, column: 1 });
        let rest = &self.code()[start..];
        rest.len() - blanked::after_padding(rest).len()
    }

    /// The offsets of the bytes in a range that the compiler drops from a literate file, as the indentation of a fence.
    #[cfg(feature = "check")]
    pub(crate) fn dropped_bytes(&self, bytes: Range<usize>) -> impl Iterator<Item = usize> {
        let searched = if self.is_literate() { bytes } else { 0..0 };
        searched.filter(|&offset| blanked::is_padding(self.code().as_bytes()[offset]))
    }

    /// Whether a range takes in any prose of a literate file. In [`code`](Self::code), that looks like white space.
    #[cfg(feature = "check")]
    pub(crate) fn has_prose(&self, mut bytes: Range<usize>) -> bool {
        let (written, read) = (self.text.as_bytes(), self.code().as_bytes());
        bytes.any(|offset| written[offset] != read[offset] && !blanked::is_padding(read[offset]))
    }

    /// Whether it was parsed as a literate file.
    pub fn is_literate(&self) -> bool {
        self.code.is_some()
    }

    /// The source.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The syntax tree.
    pub fn tree(&self) -> &Tree {
        self.tree.get_or_init(|| parse(self.code(), self.layout, None))
    }

    /// Whether the tree has an error. If it is not parsed yet, that stops once it recovers from one.
    #[cfg(feature = "check")]
    pub(crate) fn has_error(&self) -> bool {
        use std::ops::ControlFlow::{Break, Continue};
        if self.tree.get().is_none() {
            let mut stop_at_error =
                |state: &tree_sitter::ParseState| if state.has_error() { Break(()) } else { Continue(()) };
            let options = tree_sitter::ParseOptions::new().progress_callback(&mut stop_at_error);
            let mut read = |offset, _| self.code().as_bytes().get(offset..).unwrap_or_default();
            let Some(tree) = parser(self.layout).parse_with_options(&mut read, None, Some(options)) else {
                return true;
            };
            _ = self.tree.set(tree);
        }
        self.root().has_error()
    }

    /// Whether another document has the same text, and reads it in the same way.
    #[cfg(feature = "program")]
    pub(crate) fn has_same_source(&self, other: &Self) -> bool {
        (&self.text, &self.code, self.layout) == (&other.text, &other.code, other.layout)
    }

    /// Whether a fresh parse would surely give the same tree. Recovery from an error depends on the earlier edits.
    #[cfg(feature = "program")]
    pub(crate) fn has_fresh_tree(&self) -> bool {
        !self.is_edited || !self.root().has_error()
    }

    /// The `source_file` node.
    pub fn root(&self) -> Node<'_> {
        self.tree().root_node()
    }

    /// The child of the root that holds an offset, or else follows it.
    #[cfg(feature = "program")]
    pub(crate) fn item_around(&self, offset: usize) -> Node<'_> {
        self.root().first_child_for_byte(offset).unwrap_or(self.root())
    }

    /// Whether the layout rule was applied.
    pub fn layout(&self) -> Layout {
        self.layout
    }

    /// The source of a node of this document.
    pub fn text_of(&self, node: Node<'_>) -> &str {
        self.text.get(node.byte_range()).unwrap_or_default()
    }

    /// The line and column of the character that holds a byte, or of the end if it is beyond that.
    pub fn position(&self, byte: usize) -> Position {
        self.lines().position(byte.min(self.text.len()))
    }

    /// The same place as an editor counts it.
    pub fn utf16_position(&self, byte: usize) -> Utf16Position {
        self.lines().utf16_position(byte.min(self.text.len()))
    }

    /// The first byte of the character at a position. Beyond its line that is the end of the line,
    /// before the line break, and beyond the last line it is the end of the text.
    pub fn offset(&self, position: Position) -> usize {
        self.lines().offset(position)
    }

    /// The same for an editor's position. Between the halves of a surrogate pair it is the pair's start.
    pub fn utf16_offset(&self, position: Utf16Position) -> usize {
        self.lines().utf16_offset(position)
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(&self.text))
    }

    /// Fails if the tree is past the limits of highlighting, queries and formatting.
    pub fn check_depth(&self) -> Result<(), TooDeep> {
        self.describe(&Excess::find(self.root(), &(0..self.text.len()))).map_or(Ok(()), Err)
    }

    pub(crate) fn describe(&self, excess: &Excess) -> Option<TooDeep> {
        let bytes = excess.deep.iter().chain(&excess.unparsed).min_by_key(|bytes| bytes.start)?;
        Some(TooDeep { range: self.locate(bytes.clone()), is_unparsed: excess.deep.as_ref() != Some(bytes) })
    }

    /// The lines and columns of a range of bytes.
    pub fn locate(&self, bytes: Range<usize>) -> Location {
        Location { start: self.position(bytes.start), end: self.position(bytes.end), bytes }
    }

    /// What a selection at an offset can grow to, from the least. The last is the whole text.
    ///
    /// Between code and white space it starts from that code, and after a call's bracket from the whole call.
    pub fn ranges_around(&self, offset: usize) -> Vec<Location> {
        let offset = offset.min(self.text.len());
        let is_code = |at: usize| self.text.as_bytes().get(at).is_some_and(|byte| !byte.is_ascii_whitespace());
        let last_byte = offset.checked_sub(1).filter(|&before| is_code(before) && !is_code(offset));
        let is_whole = |node: &Node<'_>| {
            last_byte.is_none() || node.end_byte() > offset || (node.is_named() && Kind::of(*node) != Kind::Arguments)
        };
        let inner = self.nodes_around(last_byte.unwrap_or(offset)).filter(is_whole).map(|node| node.byte_range());
        let mut ranges: Vec<_> = std::iter::once(0..self.text.len()).chain(inner).collect();
        ranges.dedup();
        ranges.into_iter().rev().map(|bytes| self.locate(bytes)).collect()
    }

    #[cfg(feature = "program")]
    pub(crate) fn locate_edits(&self, edits: Vec<edit::Replacement>) -> Vec<edit::Edit> {
        edits.into_iter().map(|it| edit::Edit { range: self.locate(it.bytes), text: it.text }).collect()
    }

    /// The nodes below the root that hold an offset, from the outermost.
    pub(crate) fn nodes_around(&self, offset: usize) -> impl Iterator<Item = Node<'_>> {
        let mut cursor = self.tree().walk();
        std::iter::from_fn(move || cursor.goto_first_child_for_byte(offset).map(|_| cursor.node()))
            .take_while(move |node| node.start_byte() <= offset)
    }

    /// Every node in the order of the text, parents first. Uses no recursion.
    pub fn nodes(&self) -> impl Iterator<Item = Visit<'_>> {
        let mut cursor = self.tree().walk();
        let mut depth = Some(0);
        std::iter::from_fn(move || {
            let (node, role) = (cursor.node(), cursor.field_id().and_then(Field::from_id));
            let visit = Visit { node, kind: Kind::of(node), depth: depth?, role, field: role.map(Field::name) };
            depth = Some(visit.depth + 1);
            if !cursor.goto_first_child() {
                depth = Some(visit.depth);
                while depth.is_some() && !cursor.goto_next_sibling() {
                    depth = depth.filter(|_| cursor.goto_parent()).map(|depth| depth - 1);
                }
            }
            Some(visit)
        })
    }
}

/// A node and its place in the tree.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Visit<'tree> {
    /// The node.
    pub node: Node<'tree>,
    /// Its kind.
    pub kind: Kind,
    /// The number of its ancestors.
    pub depth: usize,
    /// The field of its parent that holds it.
    pub role: Option<Field>,
    /// That field's name.
    pub field: Option<&'tree str>,
}

fn input_edit(text: &[u8], bytes: Range<usize>, replacement: &[u8]) -> InputEdit {
    let start_position = point_after(Point::default(), &text[..bytes.start]);
    InputEdit {
        start_byte: bytes.start,
        old_end_byte: bytes.end,
        new_end_byte: bytes.start + replacement.len(),
        start_position,
        old_end_position: point_after(start_position, &text[bytes]),
        new_end_position: point_after(start_position, replacement),
    }
}

pub(crate) fn language(layout: Layout) -> Language {
    static WITHOUT_LAYOUT: LazyLock<Language> = LazyLock::new(|| grammar::WITHOUT_LAYOUT.into());
    match layout {
        Layout::On => grammar::LANGUAGE.into(),
        Layout::Off => WITHOUT_LAYOUT.clone(),
    }
}

fn parser(layout: Layout) -> Parser {
    let mut parser = Parser::new();
    parser.set_language(&language(layout)).expect("tree-sitter reads this grammar's ABI");
    parser
}

fn parse(text: &str, layout: Layout, old_tree: Option<&Tree>) -> Tree {
    parser(layout).parse(text, old_tree).expect("nothing cancels the parse")
}
