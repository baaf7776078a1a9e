//! Copies from a file's scopes into its summary each name that another module may have declared.

use foldhash::HashMap;

use super::{
    Callee, LocalRival, LooseParameter, NamedCall, Reference, ReferenceRole, StoredName, Summary, TextRange, Unpacking,
};
use crate::tree::qualified_name::compare_stems;
use crate::tree::scopes::{
    CallId, DefinitionKind, LocalId, Meaning, Mention, Namespace, Owner, Scopes, UnpackedParameter, Usage,
};

pub(super) fn collect(summary: &mut Summary, scopes: &Scopes<'_>) {
    let unpacking = |UnpackedParameter { name, type_name, body }: &UnpackedParameter| {
        let name = stored(&scopes.mentions[*name]).stem;
        let struct_name = StoredName::parse(summary.text(), type_name.clone().unwrap_or(name.bytes()));
        Unpacking { name, struct_name, body: TextRange::new(body.clone()) }
    };
    summary.unpackings = scopes.unpacked.iter().map(unpacking).collect();

    let with_names = || scopes.calls.iter().enumerate().filter(|(_, call)| !call.named.is_empty());
    let named_calls: HashMap<CallId, u32> = with_names().map(|(id, _)| id).zip(0..).collect();
    for (_, call) in with_names() {
        let callee = call.callee.map(|id| &scopes.mentions[id]);
        let callee = match callee.map(|it| (it.local(), reference(it, summary, scopes, &named_calls))) {
            Some((Some(local), _)) if scopes.locals[local].is_function => Callee::LocalFunction,
            Some((None, Some(global))) => Callee::Global(global),
            _ => Callee::Value,
        };
        let names = call.named.iter().map(|&id| stored(&scopes.mentions[id])).collect();
        summary.named_calls.push(NamedCall { callee, names });
    }

    let mut references: Vec<_> =
        scopes.mentions.iter().filter_map(|it| reference(it, summary, scopes, &named_calls)).collect();
    references.sort_by(|a, b| compare_stems(summary.get(a.name.stem), summary.get(b.name.stem)));
    references.shrink_to_fit();
    for reference in &references {
        summary.referenced_stems.insert(&summary.characters[reference.name.stem.bytes()]);
    }
    summary.references = references;
    summary.loose_parameters = loose_parameters(summary, scopes);
}

fn stored(mention: &Mention<'_>) -> StoredName {
    StoredName::new(mention.name, mention.bytes.clone())
}

fn reference(
    mention: &Mention<'_>,
    summary: &Summary,
    scopes: &Scopes<'_>,
    named_calls: &HashMap<CallId, u32>,
) -> Option<Reference> {
    let local = match mention.meaning {
        _ if mention.namespace == Namespace::Module => return None,
        Meaning::Global | Meaning::Argument(_) | Meaning::Label => LocalRival::None,
        Meaning::MayUse(_) => LocalRival::Possible,
        Meaning::Uses(local) if may_be_unpacked(mention, local, summary, scopes) => LocalRival::UnlessUnpacked,
        Meaning::Uses(_) | Meaning::Binds(_) | Meaning::Declares => return None,
    };
    let (role, call) = match (mention.meaning, mention.usage) {
        (Meaning::Argument(call), _) => (ReferenceRole::Argument, call),
        (Meaning::Label, _) => (ReferenceRole::Fixity, None),
        (_, Usage::Called(call)) => (ReferenceRole::Called, Some(call)),
        (_, Usage::Matched | Usage::Applied) => (ReferenceRole::Called, None),
        (_, Usage::Handled) => (ReferenceRole::Clause, None),
        (_, Usage::Read | Usage::Assigned) => (ReferenceRole::Read, None),
    };
    Some(Reference {
        name: stored(mention),
        namespace: mention.namespace,
        role,
        local,
        positional: call.and_then(|call| u8::try_from(scopes.calls[call].positional?).ok()),
        named_call: call.and_then(|call| named_calls.get(&call).copied()),
    })
}

/// The fields of an unpacked parameter hide the locals that are bound outside the function's body.
fn may_be_unpacked(mention: &Mention<'_>, local: LocalId, summary: &Summary, scopes: &Scopes<'_>) -> bool {
    let binder = scopes.binder(local).bytes.start;
    mention.namespace == Namespace::Value
        && mention.name.is_plain()
        && summary.unpackings_around(mention.bytes.start).any(|it| binder < it.body.bytes().start)
}

fn loose_parameters(summary: &Summary, scopes: &Scopes<'_>) -> Vec<LooseParameter> {
    let mut passed_on = HashMap::default();
    let mut is_loose = |owner: Owner| match owner {
        Owner::Anonymous => true,
        Owner::Clause => false,
        Owner::Named(function) => scopes.mentions[function]
            .local()
            .is_some_and(|local| *passed_on.entry(local).or_insert_with(|| scopes.is_passed_on(local))),
    };
    let parameters = scopes.locals.iter().filter(|it| it.kind == DefinitionKind::Parameter);
    let loose = parameters.filter(|it| it.owner.is_some_and(&mut is_loose));
    let written = loose.map(|it| LooseParameter { stem: stored(&scopes.mentions[it.binder]).stem, is_in_type: false });
    let in_types = scopes.names_in_types.iter().map(|bytes| StoredName::parse(summary.text(), bytes.clone()).stem);
    let mut all: Vec<_> = written.chain(in_types.map(|stem| LooseParameter { stem, is_in_type: true })).collect();
    all.sort_by(|a, b| compare_stems(summary.get(a.stem), summary.get(b.stem)));
    all.shrink_to_fit();
    all
}

impl Summary {
    /// The unpacked parameters whose bodies hold an offset, from the innermost.
    pub fn unpackings_around(&self, offset: usize) -> impl Iterator<Item = &Unpacking> {
        /// No real function has this many of them in itself and in the functions before it within the same body.
        const MOST_UNPACKINGS: usize = 64;
        let earlier = &self.unpackings[..self.unpackings.partition_point(|it| it.name.bytes().start <= offset)];
        earlier.iter().rev().take(MOST_UNPACKINGS).filter(move |it| it.body.bytes().contains(&offset))
    }
}
