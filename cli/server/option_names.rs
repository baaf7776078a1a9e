//! Names the options in messages as the user knows them. An editor that keeps them as settings can show those.

use std::sync::OnceLock;

use serde_json::Value;

/// The section of the editor's configuration that has the options.
pub const SECTION: &str = "koka-syntax";
pub const OPTIONS: [&str; 7] = ["width", "strict", "syntaxErrors", "names", "types", "library", "include"];

/// The capability by which an editor says that each option is its setting `koka-syntax.NAME`.
const CAPABILITY: &str = "/capabilities/experimental/optionsAreSettings";

/// Like the output on which the messages go, this belongs to the process.
static ARE_SETTINGS: OnceLock<bool> = OnceLock::new();

pub fn initialize(params: &Value) {
    _ = ARE_SETTINGS.set(params.pointer(CAPABILITY) == Some(&Value::Bool(true)));
}

pub fn are_settings() -> bool {
    ARE_SETTINGS.get() == Some(&true)
}

pub fn name_of(option: &str) -> String {
    if are_settings() { format!("the setting `{SECTION}.{option}`") } else { in_library(option) }
}

fn in_library(option: &str) -> String {
    format!("the option `{option}`")
}

/// The message in the editor's words, and the option that it is about.
pub fn reword(message: String) -> (String, Option<&'static str>) {
    match OPTIONS.into_iter().find(|option| message.contains(&in_library(option))) {
        Some(option) => (message.replace(&in_library(option), &name_of(option)), Some(option)),
        None => (message, None),
    }
}
