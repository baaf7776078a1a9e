//! What the front page and the search need to know of each module.

use serde_json::{Value, json};

use super::comments::FirstSentence;

pub(super) struct IndexedModule {
    pub name: String,
    pub shown_path: String,
    pub page: String,
    pub summary: FirstSentence,
    pub names: Vec<IndexedName>,
    pub has_syntax_error: bool,
}

impl IndexedModule {
    /// Such as `src` or `test`. It is empty for a file that is in none.
    pub fn top_folder(&self) -> &str {
        self.shown_path.split_once('/').map_or("", |(folder, _)| folder)
    }
}

pub(super) struct IndexedName {
    pub name: String,
    pub kind: &'static str,
    /// With its `#`.
    pub fragment: String,
    pub summary: String,
}

/// The index is a script, since a page that is opened from the disk may not fetch a file. search.js has its type.
pub(super) fn script(modules: &[IndexedModule]) -> String {
    let mut script = String::from("globalThis.kokaSearchIndex = [\n");
    for module in modules {
        let names: Value = module.names.iter().map(|it| json!([it.name, it.kind, it.fragment, it.summary])).collect();
        // With no `<`, it stays data even if a tool copies it into a page.
        script += &json!([module.name, module.page, module.summary.text, names]).to_string().replace('<', "\\u003c");
        script += ",\n";
    }
    script + "];\n"
}
