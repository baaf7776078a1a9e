//! Lists which files seem to declare which names, for suggesting an import.
//!
//! Parsing the whole library and workspace for that would take longer than the check itself. So this only reads
//! their words, and a file is parsed once it is a likely answer.

use std::path::PathBuf;

use foldhash::HashMap;

use crate::program::Program;
use crate::program::parallel::map_in_parallel;

/// The words after which a name is declared.
const DECLARING_WORDS: [&str; 11] =
    ["alias", "con", "control", "ctl", "effect", "extern", "fun", "lazy", "struct", "type", "val"];
const READS_PER_THREAD: usize = 50;

#[derive(Debug)]
pub(super) struct DeclarationIndex {
    /// Those of the workspace come first.
    pub paths: Vec<PathBuf>,
    /// By a name in lower case, the indices of its files.
    files_by_name: HashMap<String, Vec<usize>>,
}

impl DeclarationIndex {
    pub fn new(program: &Program<'_>) -> Self {
        let (files, folders) = (program.files(), program.folders());
        let mut paths = files.workspace_files();
        paths.extend(folders.library.iter().chain(&folders.include).flat_map(|folder| files.files_below(folder)));
        let names = map_in_parallel(&paths, READS_PER_THREAD, |path| {
            let document = files.find(path).and_then(|version| files.read(&version.real_path).ok());
            document.map(|document| declared_words(document.code())).unwrap_or_default()
        });
        let mut files_by_name = HashMap::<_, Vec<_>>::default();
        for (file, names) in names.into_iter().enumerate() {
            names.into_iter().for_each(|name| files_by_name.entry(name).or_default().push(file));
        }
        Self { paths, files_by_name }
    }

    /// The files that may declare a name, or the constructor from which it is generated.
    pub fn likely_homes(&self, stem: &str) -> impl Iterator<Item = &PathBuf> {
        let spellings = [Some(stem), stem.strip_prefix("is-")].into_iter().flatten();
        let files = spellings.filter_map(|name| self.files_by_name.get(&name.to_ascii_lowercase()));
        files.flatten().map(|&file| &self.paths[file])
    }
}

/// Takes all words of the declarations of types, and from each other declaration the word after its keyword.
fn declared_words(code: &str) -> Vec<String> {
    let (mut names, mut is_in_type) = (Vec::new(), false);
    for line in code.lines().map(|line| line.split("//").next().unwrap_or_default().trim_start_matches('\r')) {
        let is_indented = line.starts_with(char::is_whitespace);
        if line.is_empty() || (is_indented && !is_in_type && !line.trim_start().starts_with("pub")) {
            continue;
        }
        let is_in_word = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '-' | '_' | '\'');
        let words: Vec<_> = line.split(|letter| !is_in_word(letter)).filter(|word| !word.is_empty()).collect();
        let keyword = words.iter().find(|word| DECLARING_WORDS.contains(word));
        if let Some(&keyword) = keyword.filter(|_| !is_indented || !is_in_type) {
            is_in_type = matches!(keyword, "type" | "struct" | "effect");
        }
        if is_in_type {
            names.extend(words.iter().map(|word| word.to_ascii_lowercase()));
        } else if let Some((_, after_keyword)) = keyword.and_then(|keyword| line.split_once(&format!("{keyword} "))) {
            names.extend(leading_stem(after_keyword.trim_start()));
        }
    }
    names.sort_unstable();
    names.dedup();
    names
}

/// The stem of the name with which a text starts.
fn leading_stem(text: &str) -> Option<String> {
    let name = text.split(|letter: char| !letter.is_ascii_alphanumeric() && !"-_'/".contains(letter)).next()?;
    match name.rsplit('/').next()? {
        "" => Some(text[name.len()..].strip_prefix('(')?.split(')').next()?.to_owned()),
        stem => Some(stem.to_ascii_lowercase()),
    }
}
