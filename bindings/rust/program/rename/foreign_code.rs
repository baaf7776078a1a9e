//! Finds a Koka name in the C or JavaScript of externs, which a rename cannot edit.

use std::path::{Path, PathBuf};

use super::{RefusedRename, RenameError, refuse_at};
use crate::program::sight::Global;
use crate::program::summary::ForeignCode;
use crate::program::{Module, Program};
use crate::tree::scopes::{DeclarationKind, Namespace};

/// Refuses if the inline code of a module, or a file that it imports, may use one of some declarations.
pub(crate) fn refuse_uses(program: &Program<'_>, module: &Module, globals: &[&Global]) -> Result<(), RefusedRename> {
    refuse_code(program, module, |code, is_c| globals.iter().any(|global| may_use(code, is_c, global)))
}

/// Inline JavaScript is pasted into its callers. There a new name would hide a global that it uses, such as `Math`.
pub(super) fn refuse_capture(program: &Program<'_>, home: &Module, new_stem: &str) -> Result<(), RefusedRename> {
    let name = new_stem.replace('-', "_");
    for module in program.reached_by(home).iter() {
        let summary = module.summary();
        let mut inline = summary.foreign_code.iter().filter(|it| !it.is_file && !it.is_c).map(|it| it.string);
        if let Some(code) =
            inline.find(|&it| summary.get(it).contains(&name) && is_free_in(&without_strings(summary.get(it)), &name))
        {
            return Err(refuse_at(RenameError::InForeignCode, module, code.bytes().start));
        }
    }
    Ok(())
}

/// Whether JavaScript uses a name that it does not bind itself.
fn is_free_in(code: &str, name: &str) -> bool {
    let mut around = code.match_indices(name).map(|(start, _)| (&code[..start], &code[start + name.len()..]));
    let is_whole = |&(before, after): &(&str, &str)| {
        !before.ends_with(|it| it == '.' || is_in_identifier(it)) && !after.starts_with(is_in_identifier)
    };
    let is_binder = |(before, after): (&str, &str)| {
        ["var", "let", "const", "function(", "catch("].iter().any(|word| before.trim_end().ends_with(word))
            || after.trim_start_matches([')', ' ']).starts_with("=>")
    };
    around.find(is_whole).is_some_and(|first| !is_binder(first))
}

/// Takes a Koka string of foreign code, and empties the strings in that code. Their words are no names.
fn without_strings(literal: &str) -> String {
    // A quote in a comment or a regular expression starts no string, and a string that is evaluated is code.
    if literal.contains(['/', '`']) || literal.contains("eval") || !literal.starts_with('"') {
        return literal.into();
    }
    let (mut code, mut quote, mut is_escaped) = (String::new(), None, false);
    for letter in literal[1..].replace("\\\\", "\0").replace("\\\"", "\"").chars() {
        match quote {
            None => quote = matches!(letter, '"' | '\'').then_some(letter),
            Some(open) if letter == open && !is_escaped => quote = None,
            Some(_) => {}
        }
        is_escaped = letter == '\0' && !is_escaped;
        code.push(if quote.is_some() { ' ' } else { letter });
    }
    code
}

/// Refuses if foreign code has one of some names of a module. The compiler makes them a part of its own names.
pub(super) fn refuse_module_name(
    program: &Program<'_>,
    modules: &[Module],
    names: &[&str],
) -> Result<(), RefusedRename> {
    let spell = |name: &str, dash| name.replace('_', "__").replace('/', "_").replace('-', dash);
    let spellings = names.iter().flat_map(|name| [spell(name, "_"), spell(name, "_dash_")]);
    let words: Vec<_> = spellings.flat_map(|it| [format!("kk_{it}_"), format!("${it}")]).collect();
    modules.iter().try_for_each(|it| refuse_code(program, it, |code, _| words.iter().any(|word| code.contains(word))))
}

/// Refuses if some foreign code of a module passes a test, which is also told whether that is C.
fn refuse_code(program: &Program<'_>, module: &Module, test: impl Fn(&str, bool) -> bool) -> Result<(), RefusedRename> {
    let (summary, files) = (module.summary(), program.files());
    for &ForeignCode { string, is_file, is_c } in &summary.foreign_code {
        let passes = if is_file {
            let mut found =
                paths_of(module.path(), summary.get(string)).into_iter().filter_map(|path| files.find(&path));
            found.any(|it| files.read(&it.real_path).is_ok_and(|file| test(file.text(), is_c)))
        } else {
            test(&without_strings(summary.get(string)), is_c)
        };
        if passes {
            return Err(refuse_at(RenameError::InForeignCode, module, string.bytes().start));
        }
    }
    Ok(())
}

/// Where a file that a module names may be. The compiler adds endings to the name of a C file that has none.
pub(super) fn paths_of(module: &Path, name: &str) -> [PathBuf; 3] {
    ["", ".c", ".h"].map(|ending| module.with_file_name(format!("{name}{ending}")))
}

fn may_use(code: &str, is_c: bool, global: &Global) -> bool {
    let is_field = global.declared().namespace == Namespace::Field;
    let is_data_type =
        global.declared().namespace == Namespace::Type && global.declared().kind != DeclarationKind::Effect;
    let module = global.module.path_as_name().rsplit(['/', '\\', '-']).next().unwrap_or_default();
    places_of(code, global.name().stem).any(|start| {
        let before = code[..start].trim_end_matches(is_in_identifier);
        let prefix = &code[before.len()..start];
        let receiver = before.strip_suffix('.').map(|it| &it[it.trim_end_matches(is_in_identifier).len()..]);
        let is_qualifier = code.get(start + global.name().stem.len()..).is_some_and(|rest| rest.starts_with("_fs_"));
        match receiver {
            _ if is_field => true,
            // The slash after a declaration's own qualifier is spelt `_fs_`.
            _ if !global.name().is_plain() && !prefix.ends_with("_fs_") && !code.contains("##") => false,
            // JavaScript has no types, but it has their accessors.
            _ if is_data_type && !is_c && !is_qualifier && !prefix.starts_with("kk_") && !code.contains("##") => false,
            // C knows a name only with that of its module before it, though a macro may put the two together.
            _ if is_c => (prefix.starts_with("kk_") && prefix.contains(module)) || code.contains("##"),
            // In JavaScript, an imported module is an object whose name starts with `$`.
            Some(receiver) => receiver.starts_with('$'),
            None => true,
        }
    })
}

/// Where foreign code has a name. It has `_` for each dash there, and may be joined to other words by `_`.
pub(super) fn places_of(code: &str, stem: &str) -> impl Iterator<Item = usize> {
    let name = stem.trim_end_matches('\'').replace('-', "_");
    let continues = |letter: char| letter.is_ascii_alphanumeric();
    let starts: Vec<_> = code.match_indices(&name).map(|(start, _)| start).collect();
    starts
        .into_iter()
        .filter(move |&start| !code[..start].ends_with(continues) && !code[start + name.len()..].starts_with(continues))
}

fn is_in_identifier(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '_' | '$')
}
