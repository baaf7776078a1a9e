//! Lists the modules that could be imported, and which of them seem to export which names.
//!
//! Parsing the whole library and workspace for that would take longer than the check itself. So this only reads
//! their words, and a file is parsed once it is a likely answer. Each list is made when it is first needed.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use foldhash::HashMap;

use crate::program::Program;
use crate::program::parallel::map_in_parallel;

/// The words after which a name is declared.
const DECLARING_WORDS: [&str; 11] =
    ["alias", "con", "control", "ctl", "effect", "extern", "fun", "lazy", "struct", "type", "val"];
const READS_PER_THREAD: usize = 50;

#[derive(Debug, Default)]
pub(super) struct DeclarationIndex {
    paths: OnceLock<Vec<PathBuf>>,
    exports: OnceLock<Exports>,
}

#[derive(Debug, Default)]
struct Exports {
    /// For each of the paths, the name in its `module` line.
    module_names: Vec<Option<String>>,
    /// By a name in lower case, the indices of its paths.
    files_by_name: HashMap<String, Vec<usize>>,
}

/// A file that may export a name.
pub(super) struct LikelyHome<'a> {
    pub path: &'a Path,
    pub module_name: Option<&'a str>,
}

impl DeclarationIndex {
    /// Those of the workspace come first.
    pub fn paths(&self, program: &Program<'_>) -> &[PathBuf] {
        self.paths.get_or_init(|| {
            let (files, folders) = (program.files(), program.folders());
            let mut paths = files.workspace_files();
            paths.extend(folders.library.iter().chain(&folders.include).flat_map(|folder| files.files_below(folder)));
            paths
        })
    }

    /// The files that may export a name, or the constructor from which it is generated.
    pub fn likely_homes(&self, program: &Program<'_>, stem: &str) -> Vec<LikelyHome<'_>> {
        let paths = self.paths(program);
        let exports = self.exports.get_or_init(|| Exports::read(program, paths));
        let spellings = [Some(stem), stem.strip_prefix("is-")].into_iter().flatten();
        let files = spellings.filter_map(|name| exports.files_by_name.get(&name.to_ascii_lowercase())).flatten();
        files
            .map(|&file| LikelyHome { path: &paths[file], module_name: exports.module_names[file].as_deref() })
            .collect()
    }
}

impl Exports {
    fn read(program: &Program<'_>, paths: &[PathBuf]) -> Self {
        let (files, mut exports) = (program.files(), Self::default());
        let of_files = map_in_parallel(paths, READS_PER_THREAD, |path| {
            let document = files.find(path).and_then(|version| files.read(&version.real_path).ok());
            document.map(|document| module_name_and_exported_words(document.code())).unwrap_or_default()
        });
        for (file, (module_name, names)) in of_files.into_iter().enumerate() {
            exports.module_names.push(module_name);
            names.into_iter().for_each(|name| exports.files_by_name.entry(name).or_default().push(file));
        }
        exports
    }
}

/// Takes all words of the declarations of types, and from each other declaration the word after its keyword.
fn module_name_and_exported_words(code: &str) -> (Option<String>, Vec<String>) {
    let (mut module_name, mut names) = (None, Vec::new());
    let (mut needs_pub, mut is_in_type, mut is_in_comment) = (false, false, false);
    for line in code.lines().map(|line| line.trim_start_matches('\r')) {
        let content = line.trim_ascii_start();
        let (is_indented, is_public) = (content.len() < line.len(), content.starts_with("pub"));
        if is_in_comment || line.starts_with("/*") {
            is_in_comment = !line.contains("*/");
            continue;
        }
        if (is_indented && !is_in_type && !is_public) || content.starts_with("//") {
            continue;
        }
        let content = content.split("//").next().unwrap_or_default();
        let is_in_word = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '-' | '_' | '\'');
        let words = content.split(|letter| !is_in_word(letter)).filter(|word| !word.is_empty());
        if let Some(name) = name_in_module_line(content).filter(|_| module_name.is_none() && !is_indented) {
            (module_name, needs_pub) = (Some(name.to_owned()), !content.starts_with("public "));
            continue;
        }
        let keyword = words.clone().find(|word| DECLARING_WORDS.contains(word));
        if let Some(keyword) = keyword.filter(|_| !is_indented || !is_in_type) {
            let is_exported = is_public || !needs_pub || content.starts_with("abstract");
            is_in_type = is_exported && matches!(keyword, "type" | "struct" | "effect");
            if is_exported && !is_in_type {
                let after_keyword = content.split_once(&format!("{keyword} ")).map(|(_, rest)| rest.trim_start());
                names.extend(after_keyword.and_then(leading_stem));
            }
        }
        if is_in_type {
            names.extend(words.map(str::to_ascii_lowercase));
        }
    }
    names.sort_unstable();
    names.dedup();
    (module_name, names)
}

fn name_in_module_line(line: &str) -> Option<&str> {
    let line = ["pub ", "public "].iter().find_map(|word| line.strip_prefix(word)).unwrap_or(line);
    line.strip_prefix("module ")?.split([' ', ';', '{', '\r']).find(|word| !word.is_empty() && *word != "interface")
}

/// The stem of the name with which a text starts.
fn leading_stem(text: &str) -> Option<String> {
    let name = text.split(|letter: char| !letter.is_ascii_alphanumeric() && !"-_'/".contains(letter)).next()?;
    match name.rsplit('/').next()? {
        "" => Some(text[name.len()..].strip_prefix('(')?.split(')').next()?.to_owned()),
        stem => Some(stem.to_ascii_lowercase()),
    }
}
