//! Literate Koka: Markdown whose bare and `koka` fences are, together, one program.
//!
//! ````
//! let text = "Prose.\n```\nval x = 1\n```\n";
//! let document = tree_sitter_koka::Document::parse_literate(text)?;
//! assert_eq!(document.root().named_child(0).unwrap().byte_range(), 11..20);
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ````

use std::ops::Range;
use std::path::Path;

/// The lines of a fence that the compiler reads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fence {
    /// Whole lines, from after the opening line or the last `////` line, up to the closing line.
    pub bytes: Range<usize>,
    /// The spaces before the opening backticks. The compiler drops as many bytes from each line.
    pub indentation: usize,
}

/// Whether the compiler reads a file of this name as literate: `NAME.kk.md` or `NAME.kk.mdk`.
pub fn is_literate(path: impl AsRef<Path>) -> bool {
    let name = path.as_ref().as_os_str().as_encoded_bytes();
    name.ends_with(b".kk.md") || name.ends_with(b".kk.mdk")
}

/// The fences that hold code, by the compiler's rule rather than Markdown's.
///
/// A fence has exactly three backticks, and then nothing or a text that starts with `koka`. A line
/// that starts with `////` hides the lines above it in its fence. A fence that is never closed is not code.
pub fn fences(text: &str) -> Vec<Fence> {
    let mut fences = Vec::new();
    let (mut open, mut in_other_language) = (None::<Fence>, false);
    let mut end = text.len() - text.trim_start_matches('\u{FEFF}').len();
    for line in text[end..].split_inclusive('\n') {
        let start = end;
        end += line.len();
        let unindented = line.trim_start_matches(' ');
        let info = unindented.trim_start_matches('`');
        let is_fence = unindented.len() - info.len() == 3;
        let is_bare = info.trim_start_matches([' ', '\r', '\n', '\x0B', '\x0C']).is_empty();
        match &mut open {
            Some(fence) if is_fence && is_bare => {
                fence.bytes.end = start;
                fences.extend(open.take());
            }
            Some(fence) if info.starts_with("////") => fence.bytes.start = end,
            None if is_fence && !in_other_language && (is_bare || info.starts_with("koka")) => {
                open = Some(Fence { bytes: end..end, indentation: line.len() - unindented.len() });
            }
            None => in_other_language ^= is_fence,
            Some(_) => {}
        }
    }
    fences
}
