//! Mends the spelling of a name, for a message and for its fix alike.

use crate::tree::qualified_name::without_capital;

/// `Point` becomes `point`, and `MAX` becomes `max`. A qualifier stays.
pub fn lower_case(written: &str) -> String {
    let (qualifier, name) = written.split_at(written.rfind('/').map_or(0, |slash| slash + 1));
    if name.get(1..).is_some_and(|tail| tail.contains(char::is_lowercase)) {
        format!("{qualifier}{}", without_capital(name))
    } else {
        written.to_lowercase()
    }
}

/// With ` - `, `n-x-1` becomes `n-x - 1`. A dash at the end is dropped.
pub fn replace_misplaced_dashes(name: &str, replacement: &str) -> String {
    let mut parts = name.split('-').filter(|part| !part.is_empty());
    let mut mended = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let joins = mended.ends_with(char::is_alphanumeric) && part.starts_with(char::is_alphabetic);
        mended.extend([if joins { "-" } else { replacement }, part]);
    }
    mended
}
