//! Moves modules, and changes what names them.

use std::ops::Range;
use std::path::PathBuf;

use super::navigation::modules_named;
use super::rename::{ProgramRenaming, seen_from};
use crate::features::check::replace_names;
use crate::features::layout::lexer::is_module_name;
use crate::program::rename::moves::{self, FileMove};
use crate::program::rename::{RefusedRename, RenameError, require_editable};
use crate::program::resolved::ResolvedFile;
use crate::program::{Module, Program};
use crate::text::literate::is_literate;
use crate::tree::scopes::Namespace;

/// The edits that some moves of files or folders need: in `module` lines, in imports and in qualifiers.
///
/// They are for the files as they are before the moves, which the caller carries out. The program is resolved again as
/// it will be, and each import and each name must lead where it did.
pub fn move_files(program: &Program<'_>, moves: &[FileMove]) -> Result<ProgramRenaming, RefusedRename> {
    Ok(ProgramRenaming { edits: moves::proved_edits(program, moves, (is_module_name, replace_names))?, warning: None })
}

/// The bytes of the module's name at an offset, in a `module` line or in an import, or else why it cannot be renamed.
pub fn prepare_module_rename(
    program: &Program<'_>,
    module: &Module,
    offset: usize,
) -> Result<Range<usize>, RefusedRename> {
    seen_from(program, module, |file| Ok(module_at(file, offset)?.1))
}

/// Gives the module whose name is at an offset another name. The caller makes the edits, and then the move.
pub fn rename_module(
    program: &Program<'_>,
    module: &Module,
    offset: usize,
    new_name: &str,
) -> Result<(ProgramRenaming, FileMove), RefusedRename> {
    seen_from(program, module, |file| {
        let (named, bytes) = module_at(file, offset)?;
        if !is_module_name(new_name) {
            return Err(RenameError::InvalidModuleName(new_name.into()).into());
        }
        let old = named.path();
        let root = old.ancestors().nth(module.text()[bytes].split('/').count()).map(PathBuf::from).unwrap_or_default();
        let new = root.join(format!("{new_name}{}", if is_literate(old) { ".kk.md" } else { ".kk" }));
        if new != old && program.files().find(&new).is_some() {
            return Err(RenameError::FileExists(new).into());
        }
        let moved = FileMove::new(old, new);
        Ok((move_files(program, std::slice::from_ref(&moved))?, moved))
    })
}

fn module_at(file: &ResolvedFile<'_>, offset: usize) -> Result<(Module, Range<usize>), RefusedRename> {
    let mention = file.mention_at(offset).filter(|it| it.namespace == Namespace::Module).ok_or(RenameError::NoName)?;
    let (program, written) = (file.sight.program, mention.name.stem.to_owned());
    match &modules_named(file, mention)[..] {
        [named] if program.is_in_library(named) => Err(RenameError::InLibrary(written).into()),
        [named] => {
            require_editable(program, named)?;
            Ok((named.clone(), mention.bytes.clone()))
        }
        _ => Err(RenameError::MissingModule(written).into()),
    }
}
