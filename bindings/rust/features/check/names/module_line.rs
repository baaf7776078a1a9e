//! Reports a module whose name does not fit its file.

use super::context::NameContext;
use super::module_paths::module_name;
use crate::features::check::Code;
use crate::text::edit::Replacement;

pub(super) fn check(context: &mut NameContext<'_>) {
    let own = context.file.module();
    // A text that is no file can have any name.
    let is_file = |name: &&str| name.contains(".kk") && own.path().is_absolute();
    let Some(file_name) = own.path().file_name().and_then(|it| it.to_str()).filter(is_file) else { return };
    // The compiler drops all endings.
    let last_part = file_name.split('.').next().unwrap_or_default();
    let Some(declared) = context.summary.module_name else {
        let is_valid = last_part.starts_with(|it: char| it.is_lowercase() || it == '@')
            && last_part.chars().all(|it| it.is_alphanumeric() || "_-@".contains(it));
        if !is_valid {
            context.report(Code::InvalidFileName.at(0..0).quoting("name", last_part));
        }
        return;
    };
    let folders = own.folder().iter().map(|it| it.to_str().unwrap_or_default());
    let parts: Vec<_> = folders.chain([last_part]).collect();
    let written = context.summary.get(declared);
    if parts.join("/").ends_with(written) {
        return;
    }
    // The name keeps as many folders as it has, as far as those are within the workspace.
    let roots = context.sight.program.folders().workspace.iter().filter(|root| own.path().starts_with(root));
    let available = roots.map(|root| parts.len() - root.iter().count().min(parts.len() - 1)).max().unwrap_or(1);
    let mut counts = (1..=written.split('/').count().min(available)).rev();
    let moving = format!("move the file to {written}{}", &file_name[last_part.len()..]);
    let report = Code::MismatchedModuleName.at(declared.bytes());
    context.report(match counts.find_map(|count| module_name(&parts[parts.len() - count..].join("/"))) {
        Some(name) => report
            .with("advice", format!("write `module {name}`, or {moving}"))
            .with("fix", &name)
            .fixed_by([Replacement::new(declared.bytes(), name)]),
        None => report.with("advice", moving),
    });
}
