//! Finds the references that can mean a declaration.

use super::sight::Sight;
use super::summary::Reference;
use super::targets::Target;
use super::{Module, Program};

/// A reference, with all that it can mean.
pub(crate) struct FoundUse<'u> {
    pub sight: &'u Sight<'u>,
    pub reference: &'u Reference,
    pub targets: Vec<Target>,
}

impl Program<'_> {
    /// Resolves each reference in some modules that has one of some stems. It stops at the first error.
    pub(crate) fn for_each_reference<E>(
        &self,
        modules: &[Module],
        stems: &[&str],
        mut visit: impl FnMut(FoundUse<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut stems = stems.to_vec();
        stems.sort_unstable();
        stems.dedup();
        for module in modules.iter().take_while(|_| !self.files.is_cancelled()) {
            let mut references = stems.iter().flat_map(|stem| module.summary().references_to(stem)).peekable();
            if references.peek().is_none() {
                continue;
            }
            let sight = Sight::new(self, module);
            for reference in references {
                visit(FoundUse { sight: &sight, reference, targets: sight.targets(reference) })?;
            }
        }
        Ok(())
    }
}
