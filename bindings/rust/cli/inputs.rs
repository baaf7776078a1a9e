//! Finds and reads the files that the arguments name.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::Result;
use tree_sitter_koka::document::{MAX_BYTES, TooLarge};
use tree_sitter_koka::source::{self, DecodeError, Source};

pub enum Input {
    Stdin,
    File(PathBuf),
    /// Part of a folder could not be listed.
    Unlisted(PathBuf, ignore::Error),
}

/// The inputs in the order of the arguments, and within a folder in the order of their names.
pub fn find(paths: &[PathBuf]) -> Vec<Input> {
    let mut inputs = Vec::new();
    for path in paths {
        if path == Path::new("-") {
            inputs.push(Input::Stdin);
        } else if path.is_dir() {
            let walk = ignore::WalkBuilder::new(path).require_git(false).sort_by_file_name(Ord::cmp).build();
            inputs.extend(walk.filter_map(|entry| match entry {
                Ok(entry) => is_koka_file(entry.path()).then(|| Input::File(entry.into_path())),
                Err(error) => Some(Input::Unlisted(path.clone(), error)),
            }));
        } else {
            inputs.push(Input::File(path.clone()));
        }
    }
    inputs
}

/// A broken link counts, so that it is reported. A pipe does not, since reading it could block.
fn is_koka_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "kk") && (path.is_file() || !path.exists())
}

impl Input {
    pub fn name(&self) -> String {
        match self {
            Self::Stdin => "<stdin>".into(),
            Self::File(path) | Self::Unlisted(path, _) => path.display().to_string(),
        }
    }

    pub fn read(&self) -> Result<Source> {
        match self {
            Self::Stdin => decode(io::stdin().lock()),
            Self::File(path) => {
                let file = File::open(path)?;
                TooLarge::check(usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX))
                    .map_err(DecodeError::from)?;
                decode(file)
            }
            Self::Unlisted(_, error) => Err(error.clone().into()),
        }
    }
}

fn decode(reader: impl Read) -> Result<Source> {
    let mut bytes = Vec::new();
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(source::decode(&bytes)?)
}
