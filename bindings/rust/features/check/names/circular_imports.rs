//! Reports the imports that lead back to the file.

use super::context::NameContext;
use crate::features::check::{Code, lines};

/// A message has one line.
const MOST_NAMED: usize = 8;

/// Each circle has the names of its imports, starting with the file's own.
pub(super) fn check(context: &mut NameContext<'_>, circles: &[Vec<Box<str>>]) {
    let summary = context.summary;
    for names in circles {
        let Some(line) = summary.imports.iter().find(|line| *summary.get(line.name) == *names[0]) else { continue };
        let bytes = line.name.bytes();
        let [others @ .., own] = &names[..] else { continue };
        if others.is_empty() {
            let removal = context.item_at(bytes.start).map(|item| lines::remove_item(item, true));
            context.report(Code::ImportOfItself.at(bytes).fixed_by(removal.unwrap_or_default()));
            continue;
        }
        let mut shown: Vec<_> = [own].into_iter().chain(others).take(MOST_NAMED).map(|it| format!("`{it}`")).collect();
        shown.extend((names.len() > MOST_NAMED).then(|| "…".into()));
        context.report(Code::CircularImport.at(bytes).with("circle", format!("{} → `{own}`", shown.join(" → "))));
    }
}
