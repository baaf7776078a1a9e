//! Finds and reads the files that the arguments name.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::Result;
use tree_sitter_koka::document::{Layout, MAX_BYTES, TooLarge};
use tree_sitter_koka::source::{self, DecodeError, Source};
use tree_sitter_koka::terminal::printable;
use tree_sitter_koka::{Document, literate};

use crate::arguments::{Files, Stdin};
use crate::output::complain;

pub enum Input {
    /// With the name that `--stdin-filename` gives it.
    Stdin(Option<PathBuf>),
    File(PathBuf),
    /// Part of a folder could not be listed.
    Unlisted(PathBuf, ignore::Error),
}

impl Files {
    pub fn inputs(&self) -> Vec<Input> {
        find(&self.paths, &self.stdin)
    }
}

/// The inputs in the order of the arguments, and within a folder in the order of their names.
pub fn find(paths: &[PathBuf], stdin: &Stdin) -> Vec<Input> {
    let mut inputs = Vec::new();
    for path in paths {
        let found = inputs.len();
        if path == Path::new("-") {
            inputs.push(Input::Stdin(stdin.stdin_filename.clone()));
        } else if path.is_dir() {
            let walk = ignore::WalkBuilder::new(path).require_git(false).sort_by_file_name(Ord::cmp).build();
            inputs.extend(walk.filter_map(|entry| match entry {
                Ok(entry) => is_koka_file(entry.path()).then(|| Input::File(entry.into_path())),
                Err(error) => Some(Input::Unlisted(path.clone(), error)),
            }));
        } else {
            inputs.push(Input::File(path.clone()));
        }
        if inputs.len() == found {
            let folder = Input::File(path.clone()).shown_name();
            complain(&format!("{folder}: found no *.kk files, and no *.kk.md or *.kk.mdk"));
        }
    }
    inputs
}

/// A broken link counts, so that it is reported. A pipe does not, since reading it could block.
fn is_koka_file(path: &Path) -> bool {
    let is_named_so = path.extension().is_some_and(|extension| extension == "kk") || literate::is_literate(path);
    is_named_so && (path.is_file() || !path.exists())
}

impl Input {
    fn path(&self) -> Option<&Path> {
        match self {
            Self::Stdin(path) => path.as_deref(),
            Self::File(path) | Self::Unlisted(path, _) => Some(path),
        }
    }

    pub fn name(&self) -> String {
        self.path().map_or("<stdin>".into(), |path| path.display().to_string())
    }

    /// The name for a person: on one line, and safe to print.
    pub fn shown_name(&self) -> String {
        printable(&self.name()).replace('\n', "␊")
    }

    pub fn is_literate(&self) -> bool {
        self.path().is_some_and(literate::is_literate)
    }

    /// At most one byte more than the limit, which `source::decode` then refuses.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        match self {
            Self::Stdin(_) => read_to_limit(io::stdin().lock()),
            Self::File(path) => {
                let file = File::open(path)?;
                TooLarge::check(usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX))
                    .map_err(DecodeError::from)?;
                read_to_limit(file)
            }
            Self::Unlisted(_, error) => Err(error.clone().into()),
        }
    }

    pub fn read(&self) -> Result<Source> {
        Ok(source::decode(&self.bytes()?)?)
    }

    /// Parses this input's text in the way that its name asks for.
    pub fn parse(&self, text: String, layout: Layout) -> Result<Document, TooLarge> {
        if self.is_literate() {
            Document::parse_literate_with(text, layout)
        } else {
            Document::parse_with(text, layout)
        }
    }

    pub fn document(&self, layout: Layout) -> Result<Document> {
        Ok(self.parse(self.read()?.text, layout)?)
    }
}

fn read_to_limit(reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
