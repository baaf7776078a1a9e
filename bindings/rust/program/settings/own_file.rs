//! `koka-syntax.toml`, the one settings file of our own.

use std::fmt;
use std::path::{Path, PathBuf};

use toml::de::{DeTable, DeValue};

use super::{folder_below, text_of};
use crate::program::{FileSystem, FileVersion};
use crate::text::position::Position;
use crate::text::source::DecodeError;

/// What a project's `koka-syntax.toml` says. A setting with a mistake is left out, and the others hold.
///
/// ```
/// let settings = tree_sitter_koka::program::ProjectSettings::parse("/app/koka-syntax.toml", "include = ['src']\nwidth = 0");
/// assert_eq!((settings.include, settings.width), (vec!["/app/src".into()], None));
/// assert_eq!(settings.mistakes[0].position.line, 2);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProjectSettings {
    /// More folders in which modules are looked for. A [`Program`](crate::program::Program) heeds these by itself.
    pub include: Vec<PathBuf>,
    /// The formatter's.
    pub width: Option<u16>,
    /// Whether all that Koka 3.1.3 rejects is an error.
    pub strict: Option<bool>,
    /// The files that are neither checked nor formatted, as the lines of a `.gitignore` in the same folder.
    pub exclude: Vec<String>,
    /// In the order of the file.
    pub mistakes: Vec<SettingsMistake>,
}

/// Something in a settings file that could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SettingsMistake {
    /// The settings file.
    pub path: PathBuf,
    /// Where it is in that.
    pub position: Position,
    /// What is wrong.
    pub message: String,
}

impl fmt::Display for SettingsMistake {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.path.display(), self.position, self.message)
    }
}

impl ProjectSettings {
    /// The name of the file.
    pub const FILE_NAME: &str = "koka-syntax.toml";

    /// The nearest such file in a folder or above it. The folder must be absolute.
    pub fn find(folder: &Path, files: &dyn FileSystem) -> Option<(PathBuf, FileVersion)> {
        let paths = folder.ancestors().map(|it| it.join(Self::FILE_NAME));
        paths.into_iter().find_map(|path| files.find(&path).map(|version| (path, version)))
    }

    /// Reads what [`find`](Self::find) has given.
    pub fn read(path: &Path, version: &FileVersion, files: &dyn FileSystem) -> Self {
        text_of(version, files).map(|text| Self::parse(path, &text)).unwrap_or_else(|error| {
            let undecoded = error.get_ref().and_then(|it| it.downcast_ref::<DecodeError>());
            let position = undecoded.and_then(DecodeError::position).unwrap_or(Position::after(""));
            let mistake = SettingsMistake { path: path.into(), position, message: error.to_string() };
            Self { mistakes: vec![mistake], ..Self::default() }
        })
    }

    /// Takes the path and the text of the file. Its folders are relative to its own.
    pub fn parse(path: impl AsRef<Path>, text: &str) -> Self {
        let (path, mut settings) = (path.as_ref(), Self::default());
        let mistake = |offset: usize, message: String| SettingsMistake {
            path: path.into(),
            position: Position::after(text.get(..offset).unwrap_or(text)),
            message,
        };
        let (table, errors) = DeTable::parse_recoverable(text);
        // Further errors mostly follow from the first.
        if let Some(error) = errors.first() {
            let message = format!("this is not valid TOML: {}", error.message());
            settings.mistakes.push(mistake(error.span().map_or(0, |bytes| bytes.start), message));
        }
        for (key, value) in table.get_ref() {
            let Err(message) = settings.set(key.get_ref(), value.get_ref(), path.parent().unwrap_or(path)) else {
                continue;
            };
            let found = mistake(key.span().start, message);
            if settings.mistakes.iter().all(|earlier| earlier.position.line != found.position.line) {
                settings.mistakes.push(found);
            }
        }
        settings.mistakes.sort_by_key(|it| it.position);
        settings
    }

    fn set(&mut self, key: &str, value: &DeValue<'_>, folder: &Path) -> Result<(), String> {
        let wanted = |what: &str| format!("`{key}` must be {what}");
        let texts = |example: &str| {
            let items = value.as_array().map(|list| list.iter().map(|it| it.get_ref().as_str().map(str::to_owned)));
            items
                .and_then(Iterator::collect::<Option<Vec<_>>>)
                .ok_or_else(|| wanted(&format!("a list such as {example}")))
        };
        match key {
            "include" => self.include = texts(r#"["src"]"#)?.iter().map(|it| folder_below(folder, it)).collect(),
            "exclude" => self.exclude = texts(r#"["vendor/"]"#)?,
            "strict" => self.strict = Some(value.as_bool().ok_or_else(|| wanted("`true` or `false`"))?),
            "width" => {
                let width = value.as_integer().and_then(|it| u16::from_str_radix(it.as_str(), it.radix()).ok());
                self.width = Some(width.filter(|&it| it > 0).ok_or_else(|| wanted("a whole number from 1 to 65535"))?);
            }
            _ => {
                return Err(format!(
                    "there is no setting `{key}`; there are `include`, `exclude`, `width` and `strict`"
                ));
            }
        }
        Ok(())
    }
}
