//! The declarations that the compiler generates from those that are written.

use foldhash::HashMap;

use super::{Declared, DeclaredId, DeclaredParameter, Derivation, Presence, StoredName, Summary};
use crate::tree::qualified_name::with_capital;
use crate::tree::scopes::{DeclarationKind, Namespace};

const LAZY_HELPERS: [&str; 5] = ["lazy-eval", "lazy-force", "lazy-step", "lazy-tag", "lazy-whnf"];

/// A constructor that is in the summary already.
pub(super) struct ReadConstructor<'a> {
    pub id: DeclaredId,
    pub fields: Vec<ReadField<'a>>,
    pub is_lazy: bool,
}

#[derive(Clone, Copy)]
pub(super) struct ReadField<'a> {
    pub id: DeclaredId,
    pub written_type: &'a str,
    /// Whether its type has a variable of its constructor's own, which no accessor could return.
    pub is_existential: bool,
}

impl Derivation {
    /// The stem of a declaration that is derived in this way from a root.
    pub fn stem_from(self, root: &str) -> String {
        match self {
            Self::StructConstructor => with_capital(root),
            Self::Tester => {
                let (first, rest) = root.split_at_checked(1).unwrap_or(("", root));
                let (capitals, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_uppercase).count());
                format!("is-{}{}{rest}", first.to_ascii_lowercase(), capitals.to_ascii_lowercase())
            }
            Self::Written | Self::Accessor | Self::EffectType | Self::LazyHelper => root.to_owned(),
        }
    }
}

pub(super) fn set_parameters(summary: &mut Summary, id: DeclaredId, parameters: Vec<DeclaredParameter>) {
    let start = summary.parameters.len() as u32;
    summary.parameters.extend(parameters);
    summary.declarations[id].parameters = Some(start..summary.parameters.len() as u32);
}

/// Adds a copy of a declaration, with the name that a derivation gives it.
fn derive(summary: &mut Summary, source: DeclaredId, derivation: Derivation, namespace: Namespace) -> DeclaredId {
    let source = summary.declarations[source].clone();
    let stem = derivation.stem_from(summary.get(source.name.stem));
    let name = StoredName { stem: summary.store(&stem), ..source.name };
    summary.declarations.push(Declared { name, namespace, derivation, parameters: None, ..source });
    summary.declarations.len() - 1
}

pub(super) fn effect_type(summary: &mut Summary, operation: DeclaredId) -> DeclaredId {
    let id = derive(summary, operation, Derivation::EffectType, Namespace::Type);
    summary.declarations[id].kind = DeclarationKind::Effect;
    id
}

pub(super) fn struct_constructor(summary: &mut Summary, of_type: DeclaredId, is_exported: bool) -> DeclaredId {
    let id = derive(summary, of_type, Derivation::StructConstructor, Namespace::Constructor);
    summary.declarations[id].is_exported = is_exported;
    id
}

/// Adds the functions of a type. An open type is one to which other modules can add constructors.
pub(super) fn members(summary: &mut Summary, of_type: DeclaredId, constructors: &[ReadConstructor<'_>], is_open: bool) {
    if constructors.is_empty() {
        return;
    }
    let type_stem = summary.declarations[of_type].name.stem;
    let qualifier = format!("{}/", summary.get(type_stem));
    let qualifier = summary.store(&qualifier);
    // The one parameter of a tester or an accessor is named after the type.
    let mut name = summary.declarations[of_type].name;
    name.qualifier.start = name.qualifier.end;
    let parameter = DeclaredParameter { name, is_optional: false };

    let is_lazy = constructors.iter().any(|it| it.is_lazy);
    for constructor in constructors.iter().filter(|it| !it.is_lazy) {
        let id = derive(summary, constructor.id, Derivation::Tester, Namespace::Value);
        let is_generated = (is_open || constructors.len() > 1) && !is_lazy;
        summary.declarations[id].presence = if is_generated { Presence::Certain } else { Presence::Absent };
        set_parameters(summary, id, vec![parameter]);
    }

    for alike in fields_by_name(summary, constructors) {
        let ReadField { id: first, written_type: first_type, is_existential } = alike[0];
        for field in &alike {
            summary.declarations[field.id].root = first as u32;
        }
        let id = derive(summary, first, Derivation::Accessor, Namespace::Value);
        summary.declarations[id].name.qualifier = qualifier;
        summary.declarations[id].presence = if is_open || is_lazy || is_existential || alike.len() < constructors.len()
        {
            Presence::Absent
        } else if alike.iter().all(|other| other.written_type == first_type) {
            Presence::Certain
        } else {
            Presence::Possible
        };
        set_parameters(summary, id, vec![parameter]);
    }

    for helper in LAZY_HELPERS.iter().filter(|_| is_lazy) {
        let id = derive(summary, of_type, Derivation::LazyHelper, Namespace::Value);
        let name = StoredName { qualifier, stem: summary.store(helper) };
        let declared = &mut summary.declarations[id];
        (declared.name, declared.root, declared.container) = (name, id as u32, Some(of_type as u32));
    }
}

/// One list for each name, in the order in which the names first stand.
fn fields_by_name<'a>(summary: &Summary, constructors: &[ReadConstructor<'a>]) -> Vec<Vec<ReadField<'a>>> {
    let (mut lists, mut list_by_name) = (Vec::<Vec<_>>::new(), HashMap::default());
    for &field in constructors.iter().flat_map(|it| &it.fields) {
        let list = *list_by_name.entry(summary.get(summary.declarations[field.id].name.stem)).or_insert(lists.len());
        lists.resize_with(lists.len().max(list + 1), Vec::new);
        lists[list].push(field);
    }
    lists
}
