//! The fix that qualifies an overload is safe only if no use is qualified already: `util/size` cannot mean `util/int/size`.

use crate::program::resolved::ResolvedFile;
use crate::program::sight::Sight;

/// Takes the start of the declared name.
pub(super) fn has_qualified_use(file: &ResolvedFile<'_>, declared: usize) -> bool {
    let Some(global) = file.mention_at(declared).and_then(|mention| file.declaration(mention)) else { return false };
    let (program, own) = (file.sight.program, file.module());
    let users = program.possible_users(own, global.declared().is_exported);
    users.iter().chain([own]).any(|user| {
        let summary = user.summary();
        let mut qualified =
            summary.references_to(global.name().stem).iter().filter(|it| !summary.name(it.name).is_plain());
        qualified.any(|it| Sight::new(program, user).namesakes(it).iter().any(|it| it.module.path() == own.path()))
    })
}
