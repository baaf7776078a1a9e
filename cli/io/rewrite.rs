//! Hands over the new text of an input, for `format` and for `check --fix`.

use std::io::{self, IsTerminal, Write};
use std::path::{Component, Path, PathBuf};

use anyhow::{Result, anyhow};
use tree_sitter_koka::source::StoredFile;

use super::diff;
use super::input::Input;
use super::output::Output;
use super::replace::replace;

/// Prints the diff, prints the text if it came from standard input, or else replaces the file if it has changed.
pub fn deliver(input: &Input, stored: &StoredFile, text: &str, as_diff: bool, output: &mut Output) -> Result<()> {
    let has_changed = text != stored.text();
    match input {
        _ if as_diff && has_changed => {
            let path = from_current_folder(input.path_or_stand_in());
            output.source(&diff::unified(&path, stored.text(), text))?;
        }
        _ if as_diff => {}
        Input::Stdin(_) if io::stdout().is_terminal() => output.source(text)?,
        Input::Stdin(_) => output.write_all(&stored.encode(text))?,
        Input::File(path) if has_changed => {
            replace(path, &stored.encode(stored.text()), &stored.encode(text)).map_err(|error| anyhow!("{error:#}"))?;
        }
        _ => {}
    }
    Ok(())
}

/// Git, `patch` and GitHub each refuse a path that is absolute, has `.` or `..` in it, or goes through a link.
pub fn from_current_folder(path: &Path) -> PathBuf {
    let here = Path::new(".").canonicalize().unwrap_or_default();
    let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    real.strip_prefix(here).unwrap_or(path).components().filter(|part| *part != Component::CurDir).collect()
}
