//! Text together with its tree.
//!
//! ```
//! let mut document = tree_sitter_koka::Document::parse("val x = 1")?;
//! document.edit(8..9, "f(2)")?;
//! assert_eq!(document.text(), "val x = f(2)");
//! assert!(document.root().to_sexp().contains("call_expression"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::fmt;
use std::ops::Range;
use std::sync::{LazyLock, OnceLock};

use tree_sitter::{InputEdit, Language, Node, Parser, Point, Tree};

use crate::kinds::{Field, Kind};
use crate::line_index::LineIndex;

/// The most bytes that a document may have: 32 MiB. A tree takes many times the memory of its text.
pub const MAX_BYTES: usize = 32 << 20;

/// The text has more than [`MAX_BYTES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the input is larger than the limit of {} MiB", MAX_BYTES >> 20)]
#[non_exhaustive]
pub struct TooLarge;

impl TooLarge {
    /// Fails if this many bytes are too many.
    pub fn check(bytes: usize) -> Result<(), Self> {
        if bytes > MAX_BYTES { Err(Self) } else { Ok(()) }
    }
}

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

/// A place in the text, as people count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Position {
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
}

impl Position {
    /// The position that follows a text.
    pub(crate) fn after(text: &str) -> Self {
        let last_line = text.rsplit('\n').next().unwrap_or_default();
        Self { line: text.matches('\n').count() + 1, column: last_line.chars().count() + 1 }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

/// A stretch of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Location {
    /// Offsets into [`Document::text`]. Not serialized, since a decoded file has other offsets on disk.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub bytes: Range<usize>,
    /// The first character.
    pub start: Position,
    /// Just past the last character.
    pub end: Position,
}

/// Koka source and its syntax tree. A syntax error is a node of the tree, not a failure to parse.
#[derive(Clone, Debug)]
pub struct Document {
    text: String,
    tree: Tree,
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
        let text = text.into();
        TooLarge::check(text.len())?;
        let tree = parse(&text, layout, None);
        Ok(Self { text, tree, layout, lines: OnceLock::new() })
    }

    /// Replaces a range of bytes and parses again, reusing what the edit left alone.
    ///
    /// Returns the ranges of the new text whose syntax changed.
    pub fn edit(&mut self, bytes: Range<usize>, replacement: &str) -> Result<Vec<Range<usize>>, EditError> {
        let removed = self.text.get(bytes.clone()).ok_or_else(|| EditError::InvalidRange(bytes.clone()))?;
        TooLarge::check(self.text.len() - removed.len() + replacement.len())?;
        let start_position = point_after(Point::default(), &self.text[..bytes.start]);
        self.tree.edit(&InputEdit {
            start_byte: bytes.start,
            old_end_byte: bytes.end,
            new_end_byte: bytes.start + replacement.len(),
            start_position,
            old_end_position: point_after(start_position, removed),
            new_end_position: point_after(start_position, replacement),
        });
        self.text.replace_range(bytes, replacement);
        self.lines = OnceLock::new();

        let tree = parse(&self.text, self.layout, Some(&self.tree));
        let changed = self.tree.changed_ranges(&tree).map(|range| range.start_byte..range.end_byte).collect();
        self.tree = tree;
        Ok(changed)
    }

    /// The source.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The syntax tree.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The `source_file` node.
    pub fn root(&self) -> Node<'_> {
        self.tree.root_node()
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
        self.lines.get_or_init(|| LineIndex::new(&self.text)).position(byte.min(self.text.len()))
    }

    /// The lines and columns of a range of bytes.
    pub fn locate(&self, bytes: Range<usize>) -> Location {
        Location { start: self.position(bytes.start), end: self.position(bytes.end), bytes }
    }

    /// Every node in the order of the text, parents first. Uses no recursion.
    pub fn nodes(&self) -> impl Iterator<Item = Visit<'_>> {
        let mut cursor = self.tree.walk();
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

fn point_after(start: Point, text: &str) -> Point {
    match text.rfind('\n') {
        Some(last) => Point::new(start.row + text.matches('\n').count(), text.len() - last - 1),
        None => Point::new(start.row, start.column + text.len()),
    }
}

fn parse(text: &str, layout: Layout, old_tree: Option<&Tree>) -> Tree {
    unsafe extern "C" {
        fn tree_sitter_koka_without_layout() -> *const tree_sitter::ffi::TSLanguage;
    }
    // SAFETY: called once, and returns a complete language that is never freed.
    static WITHOUT_LAYOUT: LazyLock<Language> =
        LazyLock::new(|| unsafe { Language::from_raw(tree_sitter_koka_without_layout()) });

    let language = match layout {
        Layout::On => crate::LANGUAGE.into(),
        Layout::Off => WITHOUT_LAYOUT.clone(),
    };
    let mut parser = Parser::new();
    parser.set_language(&language).expect("tree-sitter reads this grammar's ABI");
    parser.parse(text, old_tree).expect("nothing cancels the parse")
}
