//! Says why the unknown names of a file are not reported, where no finding and no word about the library says so.

use std::path::Path;

use crate::features::check::message::listed;
use crate::program::Module;
use crate::program::sight::Sight;
use crate::program::summary::{ImportLine, find_word};
use crate::text::position::{Location, Position};
use crate::text::terminal::printable;
use crate::tree::document::Document;

/// Why the unknown names of a file are not reported.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unchecked {
    /// The import that brings the cause into sight.
    pub range: Location,
    /// One line, for people. It is the same for all files that have the same cause.
    pub cause: String,
}

pub(super) fn find(sight: &Sight<'_>, document: &Document) -> Option<Unchecked> {
    let (line, cause) = gap(sight).or_else(|| guess(sight)).or_else(|| broken_import(sight))?;
    Some(Unchecked { range: document.locate(line.map_or(0..0, |line| line.name.bytes())), cause })
}

pub(super) fn shown(path: &Path) -> String {
    printable(&path.display().to_string()).replace('\n', "␊")
}

type Cause = (Option<ImportLine>, String);

fn gap(sight: &Sight<'_>) -> Option<Cause> {
    sight.gaps.iter().find_map(|gap| {
        let has_finding = gap.importer == *sight.own() && gap.own_line.is_some_and(|line| !line.is_alternative);
        let cause = match &gap.unreadable {
            Some(module) => format!("{} cannot be read: {}", shown(module.path()), module.read_error()?),
            None if has_finding || gap.is_in_library(sight.program) => return None,
            None => format!("the module `{}`, which {} imports, was not found", gap.name, shown(gap.importer.path())),
        };
        Some((gap.own_line, cause))
    })
}

fn guess(sight: &Sight<'_>) -> Option<Cause> {
    /// A message has one line.
    const MOST_NAMED: usize = 3;
    sight.modules.iter().filter(|_| sight.has_guess).find_map(|seen| {
        let imports = sight.program.imports_of(&seen.module);
        let import = imports.iter().find(|it| it.is_guess && (it.is_public() || seen.module == *sight.own()))?;
        let mut paths: Vec<_> = import.modules.iter().map(Module::path).map(shown).collect();
        paths.sort();
        if paths.len() > MOST_NAMED {
            paths.splice(MOST_NAMED.., ["another file".into()]);
        }
        let (name, paths) = (import.name(&seen.module), listed(&paths, "or"));
        let cause = format!("`{name}` may be {paths}; add the right folder to `include` in koka-syntax.toml");
        Some((seen.own_line.or(import.line), cause))
    })
}

/// Such a module may be meant to pass on any name.
fn broken_import(sight: &Sight<'_>) -> Option<Cause> {
    sight.modules[1..].iter().find_map(|seen| {
        let summary = seen.module.summary();
        let item = summary.broken_items.iter().find(|&&item| find_word(summary.get(item), "import").is_some())?;
        let place = Position::after(&summary.text()[..item.bytes().start]);
        Some((seen.own_line, format!("the import at {}:{place} has a syntax error", shown(seen.module.path()))))
    })
}
