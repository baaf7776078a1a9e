//! Renames a name in a whole program, or says why that cannot be proved right.

use std::ops::Range;

use super::narrowing::narrower;
use super::rivals;
use crate::features::check::replace_names;
use crate::features::layout::lexer::{is_module_name, is_plain_name};
use crate::program::rename::{self, RefusedRename, RenameError, Renamed, proof};
use crate::program::resolved::ResolvedFile;
use crate::program::summary::Derivation;
use crate::program::{Module, Program};
use crate::text::edit::Edit;
use crate::tree::qualified_name::without_capital;
use crate::tree::scopes::Namespace;

/// The edits of a rename that has been proved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramRenaming {
    /// Each module that changes, with its edits in order.
    pub edits: Vec<(Module, Vec<Edit>)>,
    /// For the user, if the rename went ahead although a module is missing.
    pub warning: Option<String>,
}

/// The bytes of the name at an offset, without its qualifier, or else why no new name would do for it.
pub fn prepare_rename(program: &Program<'_>, module: &Module, offset: usize) -> Result<Range<usize>, RefusedRename> {
    seen_from(program, module, |file| {
        let narrow = narrower(program);
        let (renamed, mention) = rename::subject(file, offset, &narrow)?;
        rename::plan(file, &renamed, mention.name.stem, &narrow)?;
        Ok(mention.last_part())
    })
}

/// Renames the name at an offset throughout the workspace, with all that the compiler generates from it.
///
/// The edited program is resolved again before it is handed over: each name must keep the candidates that its types
/// allow, and get no new one that they do not rule out.
///
/// The name of a module is refused, since its file would have to move: see [`rename_module`](super::rename_module).
pub fn rename(
    program: &Program<'_>,
    module: &Module,
    offset: usize,
    new_name: &str,
) -> Result<ProgramRenaming, RefusedRename> {
    seen_from(program, module, |file| {
        let narrow = narrower(program);
        let (renamed, mention) = rename::subject(file, offset, &narrow)?;
        // Some editors offer the name with its qualifier for editing.
        let new_name = new_name.strip_prefix(mention.name.qualifier).unwrap_or(new_name);
        require_valid_name(&renamed, mention.namespace, new_name)?;
        let mut plan = rename::plan(file, &renamed, new_name, &narrow)?;
        let warning = plan.warning.take();
        plan.judge_rivals = Some(rivals::judge);
        Ok(ProgramRenaming { edits: proof::prove(program, vec![plan], replace_names)?.edits, warning })
    })
}

/// Leaves the path out of a refusal that speaks of the module in which the rename was asked for.
pub(super) fn seen_from<T>(
    program: &Program<'_>,
    module: &Module,
    work: impl FnOnce(&ResolvedFile<'_>) -> Result<T, RefusedRename>,
) -> Result<T, RefusedRename> {
    let result = proof::require_provable_size(module).and_then(|()| program.resolve(module, work));
    result.map_err(|refusal| RefusedRename { path: refusal.path.filter(|path| path != module.path()), ..refusal })
}

fn require_valid_name(renamed: &Renamed, namespace: Namespace, name: &str) -> Result<(), RenameError> {
    let (in_lower_case, rest) = (without_capital(name), name.get(1..).unwrap_or(name));
    let is_type_variable = rest.bytes().all(|it| it.is_ascii_digit());
    let (is_valid, error): (bool, fn(String) -> RenameError) = match (renamed, namespace) {
        (Renamed::Alias(_), _) => (is_module_name(name), RenameError::InvalidModuleName),
        (Renamed::Local(_), Namespace::Type) => {
            (is_plain_name(name) && is_type_variable, RenameError::InvalidTypeVariable)
        }
        (Renamed::Global(global), _) if global.declared().derivation == Derivation::StructConstructor => {
            (is_plain_name(&in_lower_case) && !is_type_variable, RenameError::InvalidTypeName)
        }
        // An effect without a name has that of its operation.
        (Renamed::Global(global), _) if global.family().iter().any(|it| it.declared().namespace == Namespace::Type) => {
            (is_plain_name(name) && !is_type_variable, RenameError::InvalidTypeName)
        }
        (_, Namespace::Type) => (is_plain_name(name) && !is_type_variable, RenameError::InvalidTypeName),
        // No reserved word starts with `x`, and a capital makes none reserved.
        (_, Namespace::Constructor) => {
            (in_lower_case != name && is_plain_name(&format!("x{rest}")), RenameError::InvalidConstructorName)
        }
        _ => (is_plain_name(name), RenameError::InvalidName),
    };
    if is_valid { Ok(()) } else { Err(error(name.into())) }
}
