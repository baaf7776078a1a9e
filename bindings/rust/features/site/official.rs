//! How `koka --html` names its pages and the places on them.

use crate::program::sight::Global;
use crate::tree::scopes::Namespace;

const SYMBOL_NAMES: &[(char, &str)] = &[
    ('!', "excl"),
    ('#', "hash"),
    ('$', "dollar"),
    ('%', "perc"),
    ('&', "amp"),
    ('\'', "sq"),
    ('*', "star"),
    ('+', "plus"),
    ('-', "dash"),
    ('.', "dot"),
    ('/', "fs"),
    (':', "colon"),
    ('<', "lt"),
    ('=', "eq"),
    ('>', "gt"),
    ('?', "ques"),
    ('@', "at"),
    ('\\', "bs"),
    ('^', "hat"),
    ('_', ""),
    ('|', "bar"),
    ('~', "tilde"),
];

/// `std_core_list.html` for `std/core/list`.
pub(super) fn page(module: &str) -> String {
    module.split('/').map(|part| encoded(part, false)).collect::<Vec<_>>().join("_") + ".html"
}

/// The module that has such a page.
pub(super) fn module_of(page: &str) -> Option<String> {
    let name = page.strip_suffix(".html").filter(|it| it.chars().all(|it| it.is_ascii_alphanumeric() || it == '_'))?;
    Some(name.replace("_dash_", "-").replace('_', "/").replace("//", "_")).filter(|it| !it.starts_with('/'))
}

/// A field has no place of its own there, so it gets that of its type.
pub(super) fn anchor(global: &Global) -> String {
    let container = global.declared().container().filter(|_| global.declared().namespace == Namespace::Field);
    let global = Global { module: global.module.clone(), id: container.unwrap_or(global.id) };
    let prefix = match global.declared().namespace {
        Namespace::Type => "type_space_",
        Namespace::Constructor => "con_space_",
        _ => "",
    };
    prefix.to_owned() + &encoded(&[global.name().qualifier, global.name().stem].concat(), true)
}

fn encoded(name: &str, has_short_dashes: bool) -> String {
    let (mut result, mut characters) = (String::new(), name.chars().peekable());
    while let Some(character) = characters.next() {
        let is_before_word = characters.peek().is_some_and(char::is_ascii_alphanumeric);
        match SYMBOL_NAMES.iter().find(|(symbol, _)| *symbol == character) {
            Some(('-', _)) if has_short_dashes && is_before_word => result.push('_'),
            Some((_, word)) => result += &format!("_{word}_"),
            None if character.is_ascii_alphanumeric() => result.push(character),
            None => result += &format!("_x{:02X}_", u32::from(character)),
        }
    }
    result
}
