//! Formats the fences of a literate file as the one program that they are.

use std::hash::{BuildHasher, RandomState};

use super::{Refusal, RefusalReason};
use crate::text::literate::{Fence, fences};
use crate::tree::document::{Document, MAX_BYTES};

/// The code of all fences without their indentation, and a comment in place of each stretch of prose.
struct LiterateCode {
    text: String,
    /// For each line of code: where it starts here, where it does in the file, and its fence's indentation.
    lines: Vec<(usize, usize, usize)>,
}

impl LiterateCode {
    fn extract(file: &str, fences: &[Fence], separator: &str) -> Result<Self, Refusal> {
        let (mut text, mut lines) = (String::new(), Vec::new());
        for fence in fences {
            let line_break = if file[..fence.bytes.start].ends_with("\r\n") { "\r\n" } else { "\n" };
            text.extend([separator, line_break]);
            let mut offset = fence.bytes.start;
            for line in file[fence.bytes.clone()].split_inclusive('\n') {
                let white = line.bytes().take(fence.indentation).take_while(|byte| b" \t".contains(byte)).count();
                if white < fence.indentation && !line.trim().is_empty() {
                    return Err(Refusal(RefusalReason::LeftOfFence, offset + white));
                }
                lines.push((text.len(), offset + white, fence.indentation));
                text += &line[white..];
                offset += line.len();
            }
        }
        Ok(Self { text, lines })
    }

    fn line_at(&self, offset: usize) -> (usize, usize, usize) {
        let index = self.lines.partition_point(|&(start, ..)| start <= offset).saturating_sub(1);
        self.lines.get(index).copied().unwrap_or_default()
    }

    fn in_file(&self, offset: usize) -> usize {
        let (start, start_in_file, _) = self.line_at(offset);
        start_in_file + offset.saturating_sub(start)
    }
}

/// `format_program` is also told by how much the line at an offset is indented in the file.
pub(super) fn format(
    document: &Document,
    format_program: impl FnOnce(&Document, &dyn Fn(usize) -> usize) -> Result<String, Refusal>,
) -> Result<String, Refusal> {
    let (file, old_fences) = (document.text(), fences(document.text()));
    // Random, so that no line of the file is taken for it.
    let separator = format!("// {:x}", RandomState::new().hash_one(0));
    let program = LiterateCode::extract(file, &old_fences, &separator)?;
    let parsed = Document::parse_with(program.text.as_str(), document.layout());
    let parsed = parsed.map_err(|_| Refusal(RefusalReason::TooLarge, file.len()))?;
    let formatted = format_program(&parsed, &|offset| program.line_at(offset).2)
        .map_err(|Refusal(cause, offset)| Refusal(cause, program.in_file(offset)))?;

    let (mut text, mut done) = (String::with_capacity(file.len()), 0);
    let mut lines = formatted.split_inclusive('\n').skip(1);
    for fence in &old_fences {
        text += &file[done..fence.bytes.start];
        for line in lines.by_ref().take_while(|line| line.trim() != separator) {
            text.extend(std::iter::repeat_n(' ', if matches!(line, "\n" | "\r\n") { 0 } else { fence.indentation }));
            text += line;
            if text.len() > MAX_BYTES {
                return Err(Refusal(RefusalReason::TooLarge, fence.bytes.start));
            }
        }
        done = fence.bytes.end;
    }
    text += &file[done..];

    // The proof was of the program, so that must be what the new file holds.
    let written = LiterateCode::extract(&text, &fences(&text), &separator)?;
    let without_separators = |text| str::lines(text).filter(|line| line.trim() != separator);
    if without_separators(&written.text).eq(without_separators(&formatted)) {
        Ok(text)
    } else {
        Err(Refusal(RefusalReason::Differs("fences"), 0))
    }
}
