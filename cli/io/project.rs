//! What the nearest `koka-syntax.toml` says about a file.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use tree_sitter_koka::program::{DiskFiles, FileCache, FileSystem, ProjectSettings};
use tree_sitter_koka::terminal::printable;

use super::input::Input;
use super::output::complain;

#[derive(Default)]
pub struct Project {
    pub settings: ProjectSettings,
    /// One line for each thing in the file that could not be used.
    pub mistakes: Vec<String>,
    excluded: Option<Gitignore>,
}

impl Project {
    fn new(path: &Path, settings: ProjectSettings) -> Self {
        let mut mistakes: Vec<_> = settings.mistakes.iter().map(ToString::to_string).collect();
        let mut patterns = GitignoreBuilder::new(path.parent().unwrap_or(path));
        for pattern in &settings.exclude {
            if let Err(error) = patterns.add_line(None, &anchored(pattern)) {
                mistakes.push(format!("{}: in `exclude`, {error}", place_of(pattern, path)));
            }
        }
        Self { excluded: patterns.build().ok().filter(|it| !it.is_empty()), settings, mistakes }
    }

    /// These stop nothing, since such a folder may be one that is yet to be fetched.
    fn missing_folders(&self, path: &Path) -> impl Iterator<Item = String> {
        self.settings.include.iter().filter(|folder| !folder.is_dir()).map(move |folder| {
            let place = place_of(&folder.file_name().unwrap_or_default().to_string_lossy(), path);
            format!("{place}: `include` names {}, which is not a folder", folder.display())
        })
    }

    /// Whether a file is not checked, formatted or documented.
    pub fn excludes(&self, file: &Path) -> bool {
        self.excluded.as_ref().is_some_and(|patterns| {
            let real = real_folder_of(file).join(file.file_name().unwrap_or_default());
            real.starts_with(patterns.path()) && patterns.matched_path_or_any_parents(real, false).is_ignore()
        })
    }
}

/// In a `.gitignore`, a pattern that starts with `./` matches nothing, which nobody means.
fn anchored(pattern: &str) -> String {
    let (negation, rest) = pattern.split_at(usize::from(pattern.starts_with('!')));
    rest.strip_prefix("./").map_or_else(|| pattern.to_owned(), |below| format!("{negation}/{below}"))
}

/// The settings file, with the first of its lines that has a text in a string.
fn place_of(text: &str, path: &Path) -> String {
    let settings = std::fs::read_to_string(path).unwrap_or_default();
    let has_text = |line: &str| line.split(['"', '\'']).skip(1).step_by(2).any(|string| string.contains(text));
    format!("{}:{}", path.display(), settings.lines().position(has_text).unwrap_or(0) + 1)
}

/// The folder need not exist yet.
fn real_folder_of(file: &Path) -> PathBuf {
    let folder = std::path::absolute(file).unwrap_or_default().parent().map(Path::to_owned).unwrap_or_default();
    DiskFiles::default().real_folder(&folder)
}

/// The settings files that have been read.
#[derive(Default)]
pub struct Projects {
    known: FileCache<Arc<Project>>,
    pub without_file: Arc<Project>,
}

impl Projects {
    /// The mistakes of each version of a settings file are told once.
    pub fn around(&self, file: &Path, tell: impl Fn(&str)) -> Arc<Project> {
        let disk = DiskFiles::default();
        let Some((path, version)) = ProjectSettings::find(&real_folder_of(file), &disk) else {
            return Arc::clone(&self.without_file);
        };
        self.known.get_or_make(&version, || {
            let project = Project::new(&path, ProjectSettings::read(&path, &version, &disk));
            project.mistakes.iter().cloned().chain(project.missing_folders(&path)).for_each(|it| tell(&printable(&it)));
            Arc::new(project)
        })
    }
}

/// The project of each input of one run.
pub struct InputProjects {
    by_folder: HashMap<PathBuf, Arc<Project>>,
}

impl InputProjects {
    /// Takes the files that are excluded out of the inputs. That goes for a named one too, since a hook names each file.
    pub fn new(inputs: &mut Vec<Input>, arguments: &[PathBuf]) -> Self {
        let (projects, mut by_folder) = (Projects::default(), HashMap::new());
        for path in inputs.iter().map(Input::path_or_stand_in) {
            by_folder.entry(folder_of(path).to_owned()).or_insert_with(|| projects.around(path, complain));
        }
        let all = Self { by_folder };
        inputs.retain(|input| {
            let Input::File(path) = input else { return true };
            let is_excluded = all.of(input).excludes(path);
            if is_excluded && arguments.contains(path) {
                complain(&format!("{}: skipped, since {} excludes it", input.shown_name(), ProjectSettings::FILE_NAME));
            }
            !is_excluded
        });
        all
    }

    pub fn of(&self, input: &Input) -> &Project {
        &self.by_folder[folder_of(input.path_or_stand_in())]
    }

    /// Whether standard input has the name of an excluded file.
    pub fn excludes(&self, input: &Input) -> bool {
        matches!(input, Input::Stdin(Some(path)) if self.of(input).excludes(path))
    }

    pub fn have_mistakes(&self) -> bool {
        self.by_folder.values().any(|project| !project.mistakes.is_empty())
    }

    /// A file must not be rewritten on a guess at what the settings were meant to say.
    pub fn require_no_mistakes(&self) -> anyhow::Result<()> {
        anyhow::ensure!(!self.have_mistakes(), "nothing was changed; mend {} first", ProjectSettings::FILE_NAME);
        Ok(())
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}
