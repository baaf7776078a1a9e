//! What each name in a module's source means, and so where it links to.

use std::cell::LazyCell;
use std::ops::Range;

use foldhash::HashMap;

use super::anchors::{fragment, spelling};
use super::code::CodeLink;
use super::links::{Linker, PageKind};
use crate::features::names::{modules_named, narrowed_by};
use crate::program::Module;
use crate::program::resolved::{ResolvedFile, Subject};
use crate::program::sight::Global;
use crate::program::summary::{Derivation, LocalRival, ReferenceRole};
use crate::program::targets::Target;
use crate::tree::scopes::{Mention, Namespace};
use crate::types::FileTypes;

/// In the order of the text.
pub(super) struct NameMeanings(Vec<(Range<usize>, NameMeaning)>);

enum NameMeaning {
    /// It has the offset of the binder.
    Local(usize),
    Declares(Global),
    /// There are several if types do not decide.
    Uses(Vec<Target>),
    Module(Module),
}

impl NameMeanings {
    pub fn new<'a>(file: &ResolvedFile<'a>, types: &FileTypes<'_>) -> Self {
        let (choices, mut candidates) = (LazyCell::new(|| types.choices()), HashMap::default());
        let summary = file.module().summary();
        // Most names come again and again, and looking one up goes through all modules in sight.
        let mut subject = |mention: &Mention<'a>| match file.reference(mention) {
            Some(it)
                if it.local == LocalRival::None
                    && it.role != ReferenceRole::Argument
                    && summary.unpackings.is_empty()
                    && summary.argument_names(it).is_empty() =>
            {
                let key = (mention.name, it.namespace as u8, it.role as u8, it.positional);
                Subject::Targets(Vec::clone(candidates.entry(key).or_insert_with(|| file.sight.targets(it))), None)
            }
            _ => file.subject(mention),
        };
        let written = summary.declarations.iter().enumerate().filter(|(_, it)| it.derivation == Derivation::Written);
        let declared: HashMap<_, _> = written.map(|(id, it)| (it.written.start(), id)).collect();
        let mut meaning = |mention: &Mention<'a>| {
            if let Some(&id) = declared.get(&mention.bytes.start) {
                return Some(NameMeaning::Declares(Global { module: file.module().clone(), id }));
            }
            if mention.namespace == Namespace::Module {
                return modules_named(file, mention).into_iter().next().map(NameMeaning::Module);
            }
            let binder = |local| Some(file.scopes.binder(local).bytes.start).filter(|&it| it != mention.bytes.start);
            match narrowed_by(subject(mention), || choices.at(mention.bytes.start).cloned()) {
                Subject::Local(local) | Subject::Targets(_, Some(local)) => binder(local).map(NameMeaning::Local),
                Subject::Targets(targets, _) => (!targets.is_empty()).then_some(NameMeaning::Uses(targets)),
            }
        };
        Self(file.scopes.mentions.iter().filter_map(|it| Some((it.bytes.clone(), meaning(it)?))).collect())
    }

    /// The links of the names in a range, on a page of some kind.
    pub fn links(&self, bytes: &Range<usize>, linker: &Linker<'_>, kind: PageKind) -> Vec<CodeLink> {
        let rest = self.0[self.0.partition_point(|(it, _)| it.start < bytes.start)..].iter();
        let link = |(bytes, meaning): &(Range<usize>, NameMeaning)| {
            let address = match meaning {
                NameMeaning::Local(_) if kind == PageKind::Documentation => return None,
                NameMeaning::Local(binder) => linker.line(linker.file.module(), *binder, kind)?.into(),
                NameMeaning::Declares(global) if !global.declared().is_exported => return None,
                NameMeaning::Declares(global) => {
                    let page =
                        linker.module(&global.module, PageKind::Documentation).filter(|_| kind == PageKind::Source);
                    (page.unwrap_or_default() + &fragment(linker.anchors.id(global.id))).into()
                }
                NameMeaning::Uses(targets) => {
                    let Target { global, parameter } = &targets[0];
                    let parameters = global.module.summary().parameters_of(global.declared());
                    let start = parameter.zip(parameters).map(|(index, all)| all[index].name.start());
                    let line = start.and_then(|start| linker.line(&global.module, start, kind));
                    line.map(Into::into).or_else(|| linker.declaration(global, kind))?
                }
                NameMeaning::Module(module) if module == linker.file.module() => {
                    linker.module(module, PageKind::Documentation)?.into()
                }
                NameMeaning::Module(module) => linker.module(module, kind)?.into(),
            };
            let doubt = if let NameMeaning::Uses(targets) = meaning { doubt(targets) } else { None };
            Some(CodeLink { bytes: bytes.clone(), address, doubt })
        };
        rest.take_while(|(it, _)| it.end <= bytes.end).filter_map(link).collect()
    }
}

/// Says so if a link leads to only one of several things that a name may mean.
fn doubt(targets: &[Target]) -> Option<String> {
    const MOST_NAMED: usize = 4;
    targets.get(1)?;
    let name = |Target { global, .. }: &Target| {
        let module = global.module.declared_name().map(|it| format!(" of {it}")).unwrap_or_default();
        spelling(global.module.summary(), global.declared()) + &module
    };
    let names: Vec<_> = targets.iter().take(MOST_NAMED).map(name).collect();
    let more = if targets.len() > MOST_NAMED { ", …" } else { "" };
    Some(format!("This is one of {}: {}{more}", targets.len(), names.join(", ")))
}
