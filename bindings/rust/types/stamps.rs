//! A number for each module that changes whenever it or anything that it imports does.

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hash, Hasher};

use foldhash::HashMap;

use super::inference::with_room_on_stack;
use crate::program::{Module, Program};

/// The stamps in one program.
#[derive(Default)]
pub(crate) struct Stamps(RefCell<HashMap<Module, Option<u64>>>);

impl Stamps {
    /// `None` if its imports lead into a circle. No module there can be inferred before the others.
    pub(super) fn of(&self, program: &Program<'_>, module: &Module) -> Option<u64> {
        if let Some(&known) = self.0.borrow().get(module) {
            return known;
        }
        self.0.borrow_mut().insert(module.clone(), None);
        let mut hasher = DefaultHasher::new();
        module.serial().hash(&mut hasher);
        for import in program.imports_of(module).iter() {
            import.modules.len().hash(&mut hasher);
            for imported in import.modules.iter() {
                with_room_on_stack(|| self.of(program, imported))?.hash(&mut hasher);
            }
        }
        self.0.borrow_mut().insert(module.clone(), Some(hasher.finish()));
        Some(hasher.finish())
    }
}

/// The other modules on which the types in one file depend.
#[derive(Clone, Debug, Default)]
pub(crate) struct TypeInputs {
    /// Those whose written types were read.
    pub(super) read: Vec<Module>,
    /// Those in which types were inferred.
    pub(super) inferred: Vec<(Module, Option<u64>)>,
}

impl TypeInputs {
    pub fn are_current(&self, program: &Program<'_>) -> bool {
        let stamps = Stamps::default();
        self.read.iter().all(|it| program.module_at(it.path()).as_ref() == Some(it))
            && self.inferred.iter().all(|(module, stamp)| stamps.of(program, module) == *stamp)
    }
}
