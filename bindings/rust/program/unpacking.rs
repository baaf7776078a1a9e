//! The fields that a parameter such as `.?num` binds.

use foldhash::HashSet;

use super::sight::{Global, Sight};
use super::summary::{Reference, ReferenceRole, Unpacking};
use super::targets::members;
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::Namespace;

impl Sight<'_> {
    /// The field that a reference means because such a parameter binds it.
    ///
    /// Current Koka also binds it with a qualifier: the parameter's name, or that of the field which holds its struct.
    pub fn unpacked_field(&self, reference: &Reference) -> Option<Global> {
        let summary = self.own().summary();
        if reference.namespace != Namespace::Value || reference.role == ReferenceRole::Argument {
            return None;
        }
        let name = summary.name(reference.name);
        summary.unpackings_around(reference.start()).find_map(|unpacking| {
            let fields = self.unpacked_fields(unpacking);
            let is_holder =
                |holder| holder == summary.get(unpacking.name) || fields.iter().any(|it| it.name().stem == holder);
            let fits = name.is_plain() || name.qualifier.strip_suffix('/').is_some_and(is_holder);
            fields.iter().find(|it| fits && it.name().stem == name.stem).cloned()
        })
    }

    /// The struct that it unpacks, if that is in sight.
    pub fn unpacked_structs(&self, unpacking: &Unpacking) -> Vec<Global> {
        self.look_up(self.own().summary().name(unpacking.struct_name), Namespace::Type)
    }

    /// A field whose name starts with `base` is unpacked in turn.
    fn unpacked_fields(&self, unpacking: &Unpacking) -> Vec<Global> {
        let (mut fields, mut seen, mut pending) = (Vec::new(), HashSet::default(), self.unpacked_structs(unpacking));
        while let Some(container) = pending.pop() {
            if !seen.insert(container.clone()) {
                continue;
            }
            if container.declared().is_alias {
                pending.extend(self.first_type_after(&container));
            }
            for field in members(&container).filter(|it| it.declared().namespace == Namespace::Field) {
                if field.name().stem.starts_with("base") {
                    pending.extend(self.first_type_after(&field));
                }
                fields.push(field);
            }
        }
        fields
    }

    /// What the first name of a type after a field's or an alias's own name means.
    fn first_type_after(&self, global: &Global) -> Vec<Global> {
        let (summary, start) = (global.module.summary(), global.declared().written.start());
        let types = summary.references.iter().filter(|it| it.namespace == Namespace::Type && it.start() > start);
        let first = types.min_by_key(|it| it.start()).map(|it| summary.name(it.name));
        let look_up = |name: QualifiedName<'_>| Sight::new(self.program, &global.module).look_up(name, Namespace::Type);
        first.map(look_up).unwrap_or_default()
    }
}
