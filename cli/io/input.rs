//! Finds and reads the files that the arguments name.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use tree_sitter_koka::document::{Layout, MAX_BYTES, TooLarge};
use tree_sitter_koka::source::{self, DecodeError, Source};
use tree_sitter_koka::terminal::printable;
use tree_sitter_koka::{Document, literate};

use super::listing::Listing;
use super::output::complain;
use super::search;

#[derive(Args)]
pub struct Stdin {
    /// Name standard input after this file, and read it as literate if the name says so
    #[arg(long, value_name = "NAME")]
    pub stdin_filename: Option<PathBuf>,
}

#[derive(Args)]
pub struct Files {
    /// Files, folders to search for *.kk, *.kk.md and *.kk.mdk, or - for standard input
    #[arg(required = true)]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub stdin: Stdin,
    /// Print one line of JSON for each file
    #[arg(long)]
    pub json: bool,
}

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
    paths.iter().flat_map(|path| named_by(path, stdin)).collect()
}

/// The same for a command that rewrites them. A search does not lead out of its folder, and no file
/// comes twice, since two threads must not replace it.
pub fn find_to_rewrite(paths: &[PathBuf], stdin: &Stdin) -> Vec<Input> {
    let (mut inputs, mut seen, mut outside) = (Vec::new(), HashSet::new(), Vec::new());
    for argument in paths {
        let bound = argument.canonicalize().unwrap_or_default();
        for input in named_by(argument, stdin) {
            match if let Input::File(path) = &input { path.canonicalize().ok() } else { None } {
                Some(real) if !real.starts_with(&bound) => outside.push((input, real)),
                Some(real) => inputs.extend(seen.insert(real).then_some(input)),
                None => inputs.push(input),
            }
        }
    }
    for (link, _) in outside.iter().filter(|(_, real)| !seen.contains(real)) {
        let name = link.shown_name();
        complain(&format!("{name}: skipped, since it links to a file outside the folder; name it to include it"));
    }
    inputs
}

fn named_by(argument: &Path, stdin: &Stdin) -> Vec<Input> {
    if argument == Path::new("-") {
        return vec![Input::Stdin(stdin.stdin_filename.clone())];
    }
    let named = Input::File(argument.to_owned());
    if !argument.is_dir() {
        return vec![named];
    }
    let Listing { files, errors } = search::koka_files(argument);
    if files.is_empty() && errors.is_empty() {
        complain(&format!("{}: found no *.kk files, and no *.kk.md or *.kk.mdk", named.shown_name()));
    }
    let unlisted = errors.into_iter().map(|error| Input::Unlisted(argument.to_owned(), error));
    files.into_iter().map(Input::File).chain(unlisted).collect()
}

impl Input {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::Stdin(path) => path.as_deref(),
            Self::File(path) | Self::Unlisted(path, _) => Some(path),
        }
    }

    /// Standard input without a name is taken for a file in the current folder.
    pub fn path_or_stand_in(&self) -> &Path {
        self.path().unwrap_or(Path::new("<stdin>"))
    }

    pub fn name(&self) -> String {
        self.path_or_stand_in().display().to_string()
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
