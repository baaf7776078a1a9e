//! Renames a name in a whole program, or says why that cannot be proved right.

use std::ops::Range;

use crate::features::check::{self, HangingBlocks};
use crate::features::layout::TokenStream;
use crate::features::layout::lexer::is_plain_name;
use crate::program::parallel::map_in_parallel;
use crate::program::rename::{self, RefusedRename, RenameError, RenamePlan, Renamed, proof, refuse_at};
use crate::program::resolved::{ResolvedFile, document_of};
use crate::program::summary::Derivation;
use crate::program::{FileSystem, Module, Program};
use crate::text::edit::{Edit, Replacement};
use crate::tree::qualified_name::without_capital;
use crate::tree::scopes::Namespace;

/// The proof holds two trees of each edited file, and a tree takes up to a hundred times the memory of its text.
const MAX_PROVED_MIB: usize = 8;

/// The edits of a rename that has been proved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramRenaming {
    /// Each module that changes, with its edits in order.
    pub edits: Vec<(Module, Vec<Edit>)>,
    /// For the user, if a local was renamed although a module is missing.
    pub warning: Option<String>,
}

/// The bytes of the name at an offset, without its qualifier, or else why no new name would do for it.
pub fn prepare_rename(program: &Program<'_>, module: &Module, offset: usize) -> Result<Range<usize>, RefusedRename> {
    seen_from(module, || {
        require_provable_size(module)?;
        let document = document_of(module, program.files());
        let file = ResolvedFile::new(program, module, &document);
        let (renamed, mention) = rename::subject(&file, offset)?;
        rename::plan(&file, &renamed, mention.name.stem)?;
        Ok(mention.last_part())
    })
}

/// Renames the name at an offset throughout the workspace, with all that the compiler generates from it.
///
/// The edited program is resolved again before it is handed over: each name must have the candidates that it had.
pub fn rename(
    program: &Program<'_>,
    module: &Module,
    offset: usize,
    new_name: &str,
) -> Result<ProgramRenaming, RefusedRename> {
    seen_from(module, || {
        let plan = plan(program, module, offset, new_name)?;
        let (files, planned) = (program.files(), plan.edits().collect::<Vec<_>>());
        let results = map_in_parallel(&planned, 2, |(module, edits)| try_edits(files, &plan, module, edits));
        let (mut edits, mut edited_modules) = (Vec::new(), foldhash::HashMap::default());
        for ((module, _), result) in planned.into_iter().zip(results) {
            let (located, edited) = result?;
            edits.push((module.clone(), located));
            edited_modules.insert(module.clone(), edited);
        }
        proof::prove_globals(program, &plan, edited_modules)?;
        Ok(ProgramRenaming { edits, warning: plan.warning })
    })
}

/// Leaves the path out of a refusal that speaks of the module in which the rename was asked for.
fn seen_from<T>(module: &Module, work: impl FnOnce() -> Result<T, RefusedRename>) -> Result<T, RefusedRename> {
    work().map_err(|refusal| RefusedRename { path: refusal.path.filter(|path| path != module.path()), ..refusal })
}

fn plan(program: &Program<'_>, module: &Module, offset: usize, new_name: &str) -> Result<RenamePlan, RefusedRename> {
    require_provable_size(module)?;
    let document = document_of(module, program.files());
    let file = ResolvedFile::new(program, module, &document);
    let (renamed, mention) = rename::subject(&file, offset)?;
    // Some editors offer the name with its qualifier for editing.
    let new_name = new_name.strip_prefix(mention.name.qualifier).unwrap_or(new_name);
    require_valid_name(&renamed, mention.namespace, new_name)?;
    rename::plan(&file, &renamed, new_name)
}

fn require_provable_size(module: &Module) -> Result<(), RefusedRename> {
    if module.text().len() > MAX_PROVED_MIB << 20 {
        return Err(RenameError::TooLargeToProve(MAX_PROVED_MIB).in_file(module));
    }
    Ok(())
}

fn require_valid_name(renamed: &Renamed, namespace: Namespace, name: &str) -> Result<(), RenameError> {
    let (in_lower_case, rest) = (without_capital(name), name.get(1..).unwrap_or(name));
    let is_type_variable = rest.bytes().all(|it| it.is_ascii_digit());
    let (is_valid, error): (bool, fn(String) -> RenameError) = match (renamed, namespace) {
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

/// Makes the edits of one file, and reads the result. Gives them with those that move hanging blocks, and the new module.
fn try_edits(
    files: &dyn FileSystem,
    plan: &RenamePlan,
    module: &Module,
    edits: &[Replacement],
) -> Result<(Vec<Edit>, Module), RefusedRename> {
    require_provable_size(module)?;
    let document = document_of(module, files);
    let before = TokenStream::new(&document);
    let edits = HangingBlocks::new(document.code(), &before).realign(edits.to_vec());
    let changes_syntax = |offset| refuse_at(RenameError::ChangesSyntax, module, offset);
    let text = Replacement::apply(document.text(), &edits).ok_or_else(|| changes_syntax(edits[0].bytes.start))?;
    let edited = document.with_text(text).map_err(|error| RenameError::from(error).in_file(module))?;

    let after = TokenStream::new(&edited);
    let mut lexemes = 0..=before.lexemes.len().min(after.lexemes.len());
    let other_layout = lexemes.find(|&index| !before.inserted_before(index).eq(after.inserted_before(index)));
    let new_finding = || check::new_findings((&document, &before), (&edited, &after)).first().map(|&(_, index)| index);
    if let Some(index) = other_layout.or_else(new_finding) {
        return Err(changes_syntax(before.start_of(index.min(before.lexemes.len()))));
    }
    let edited_module = proof::prove_locals(plan, module, &document, &edited)?;
    let locate = |edit: Replacement| Edit { range: document.locate(edit.bytes), text: edit.text };
    Ok((edits.into_iter().map(locate).collect(), edited_module))
}
