//! Which files a site has.
//!
//! A page is named after its file's path, never after its `module` line. So all names are known before anything is parsed,
//! no two are the same, and none leads out of the folder.

use std::fmt::Write;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;

use super::anchors::ModuleAnchors;
use crate::program::{FileCache, FileSystem, FileVersion, Module};

pub(super) const FRONT_PAGE: &str = "index.html";
pub(super) const SEARCH_INDEX: &str = "search-index.js";
pub(super) const SEARCH_SCRIPT: &str = "search.js";
pub(super) const STYLESHEET: &str = "site.css";
const SHARED_FILES: [&str; 4] = [FRONT_PAGE, SEARCH_INDEX, SEARCH_SCRIPT, STYLESHEET];

pub(super) struct Addresses {
    /// The nearest folder that holds all files.
    pub root: PathBuf,
    /// In the order of their paths.
    pub modules: Vec<ModuleAddress>,
    /// It ends in a slash.
    pub library_url: String,
    by_real_path: HashMap<PathBuf, usize>,
    anchors: FileCache<Arc<ModuleAnchors>>,
}

pub(super) struct ModuleAddress {
    pub given_path: PathBuf,
    /// From the root, for a person to read.
    pub shown_path: String,
    /// The same as a part of a URL, and without `.kk`.
    stem: String,
}

impl Addresses {
    pub fn new(files: &dyn FileSystem, paths: &[PathBuf], folders: &[PathBuf], library_url: &str) -> Self {
        let folder_of = |path: &Path| files.real_folder(path.parent().unwrap_or(path));
        let mut placed: Vec<_> =
            paths.iter().map(|it| (folder_of(it).join(it.file_name().unwrap_or_default()), it)).collect();
        placed.sort();
        let around = paths.iter().map(|it| folder_of(it)).chain(folders.iter().map(|it| files.real_folder(it)));
        let shared = |a: PathBuf, b: PathBuf| a.ancestors().find(|it| b.starts_with(it)).unwrap_or("".as_ref()).into();
        let root = around.reduce(shared).unwrap_or_default();

        let (mut modules, mut by_real_path) = (Vec::new(), HashMap::default());
        for (place, given) in placed {
            let real_path = files.find(given).map_or_else(|| place.clone(), |it| it.real_path);
            by_real_path.entry(real_path).or_insert_with(|| {
                modules.push(ModuleAddress::new(given, place.strip_prefix(&root).unwrap_or(&place)));
                modules.len() - 1
            });
        }
        let library_url = format!("{}/", library_url.trim_end_matches('/'));
        Self { root, modules, library_url, by_real_path, anchors: FileCache::default() }
    }

    /// `None` if the module has no page.
    pub fn of(&self, module: &Module) -> Option<&ModuleAddress> {
        self.by_real_path.get(module.path()).filter(|_| module.read_error().is_none()).map(|&it| &self.modules[it])
    }

    pub fn anchors(&self, module: &Module) -> Arc<ModuleAnchors> {
        let version = FileVersion { real_path: module.path().to_owned(), stamp: module.serial() };
        self.anchors.get_or_make(&version, || Arc::new(ModuleAnchors::new(module)))
    }

    pub fn file_names(&self) -> impl Iterator<Item = String> {
        let pages = self.modules.iter().flat_map(|it| [it.page(), it.source_page()]);
        SHARED_FILES.map(str::to_owned).into_iter().chain(pages)
    }
}

impl ModuleAddress {
    fn new(given: &Path, relative: &Path) -> Self {
        let parts = || relative.components().filter(|it| *it != Component::RootDir).map(Component::as_os_str);
        let mut escaped: Vec<_> = parts().map(|it| escaped(it.as_encoded_bytes())).collect();
        // Any other ending stays, so that `a.kk` and `a.kk.md` get a page each.
        if let Some(last) = escaped.last_mut() {
            *last = last.strip_suffix("~2ekk").map_or_else(|| last.replace("~2e", ".") + "~", str::to_owned);
        }
        let shown_path = parts().map(|it| it.to_string_lossy()).collect::<Vec<_>>().join("/");
        Self { given_path: given.to_owned(), shown_path, stem: escaped.join("/") }
    }

    pub fn page(&self) -> String {
        format!("modules/{}.html", self.stem)
    }

    pub fn source_page(&self) -> String {
        format!("source/{}.html", self.stem)
    }

    /// The way from either of its pages to the top of the site.
    pub fn to_root(&self) -> String {
        "../".repeat(1 + self.stem.matches('/').count())
    }
}

/// Leaves only characters that mean nothing in a path, a URL or HTML.
fn escaped(name: &[u8]) -> String {
    let mut result = String::new();
    let escape = |result: &mut String, bytes: &[u8]| bytes.iter().for_each(|byte| _ = write!(result, "~{byte:02x}"));
    for chunk in name.utf8_chunks() {
        for character in chunk.valid().chars() {
            if character.is_alphanumeric() || "-_".contains(character) {
                result.push(character);
            } else {
                escape(&mut result, character.encode_utf8(&mut [0; 4]).as_bytes());
            }
        }
        escape(&mut result, chunk.invalid());
    }
    result
}

/// Whether any site can have a file of this name.
pub(super) fn can_be_in_site(name: &str) -> bool {
    let page = name.strip_prefix("modules/").or(name.strip_prefix("source/")).filter(|it| it.ends_with(".html"));
    let is_plain = |part: &str| {
        !part.trim_matches('.').is_empty() && part.chars().all(|it| it.is_alphanumeric() || "-_~.".contains(it))
    };
    SHARED_FILES.contains(&name) || page.is_some_and(|page| page.split('/').all(is_plain))
}
