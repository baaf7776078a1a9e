//! Finds the most likely cause of a name that nothing in sight declares.

use std::ops::Range;

use super::context::NameContext;
use super::missing_imports;
use super::nearest::{self, Distance};
use super::unchecked::shown;
use crate::features::check::Code;
use crate::features::check::message::listed;
use crate::features::check::report::Report;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::program::sight::{Global, SeenModule};
use crate::program::summary::{Declared, Presence, Reference, ReferenceRole};
use crate::program::targets::members;
use crate::text::edit::Replacement;
use crate::text::position::Position;
use crate::tree::ast::AstNode;
use crate::tree::qualified_name::{QualifiedName, without_capital};
use crate::tree::scopes::{DeclarationKind, DefinitionKind, Meaning, Namespace, Usage};

/// For a name, its namespace, its role and whether it is in a pattern, the nearest declaration as it would be written. An unknown name often recurs.
pub(super) type NearestDeclarations<'a> =
    foldhash::HashMap<(QualifiedName<'a>, u8, u8, bool), Option<(String, Distance)>>;

pub(super) struct UnknownName<'a> {
    context: &'a NameContext<'a>,
    reference: &'a Reference,
    name: QualifiedName<'a>,
    bytes: Range<usize>,
    is_in_pattern: bool,
}

impl<'a> UnknownName<'a> {
    pub fn new(context: &'a NameContext<'a>, reference: &'a Reference) -> Self {
        Self {
            context,
            reference,
            name: context.summary.name(reference.name),
            bytes: context.summary.bytes_of(reference.name),
            is_in_pattern: context.file.mention_at(reference.start()).is_some_and(|it| it.usage == Usage::Matched),
        }
    }

    /// Tries the causes from the most certain.
    pub fn explain(&self, known: &mut NearestDeclarations<'a>) -> Report {
        let key = (self.name, self.reference.namespace as u8, self.reference.role as u8, self.is_in_pattern);
        let declared = known.entry(key).or_insert_with(|| self.nearest_declaration()).clone();
        let local = nearest::nearest(self.name.stem, self.visible_locals())
            .map(|(stem, distance)| (self.with_stem(stem), distance));
        // A capital is seldom a slip, so a constructor that is near beats any value.
        let is_value = |name: &str| !QualifiedName::parse(name).stem.starts_with(char::is_uppercase);
        let is_constructor = self.reference.namespace == Namespace::Constructor;
        let near = local
            .into_iter()
            .chain(declared)
            .min_by_key(|(name, distance)| (is_constructor && is_value(name), *distance));
        let slip = |most: Distance| {
            near.as_ref().filter(|(_, distance)| *distance <= most).map(|(known, _)| self.misspelt(known))
        };
        self.bound_elsewhere()
            .or_else(|| self.private())
            .or_else(|| self.outdated())
            .or_else(|| slip(Distance::SameWords))
            .or_else(|| self.not_imported())
            .or_else(|| self.type_as_constructor())
            .or_else(|| slip(Distance::Swap))
            .or_else(|| self.subtraction())
            .or_else(|| self.foreign())
            .or_else(|| slip(Distance::Edits(usize::MAX)))
            .unwrap_or_else(|| self.without_cause())
    }

    fn sort(&self) -> &'static str {
        let is_effect = || {
            let path = self.context.path_to(self.bytes.start);
            let outwards =
                path.windows(2).rev().find(|it| !it[0].kind().is_name() && it[0].kind() != Kind::GenericType);
            outwards.is_some_and(|it| {
                it[0].kind() == Kind::EffectRow || it[0].node().field(Field::Effect) == Some(it[1].node())
            })
        };
        match (self.reference.namespace, self.reference.role) {
            (Namespace::Type, _) if is_effect() => "effect",
            (Namespace::Type, _) => "type",
            (Namespace::Constructor, _) => "constructor",
            (_, ReferenceRole::Clause) => "operation",
            _ if !self.name.stem.starts_with(char::is_alphabetic) => "operator",
            (_, ReferenceRole::Called) => "function",
            _ => "value",
        }
    }

    pub fn without_cause(&self) -> Report {
        let advice = match self.sort() {
            "type" => "declare or import it; a type variable is one letter, such as `a`",
            _ => "declare it, or import the module that does",
        };
        Code::UnknownName.at(self.bytes.clone()).with("sort", self.sort()).with("advice", advice)
    }

    /// The name as it is written, with another stem.
    fn with_stem(&self, stem: &str) -> String {
        let (text, old) = (self.context.file.document.text(), self.reference.name.stem.bytes());
        [&text[self.bytes.start..old.start], stem, &text[old.end..self.bytes.end]].concat()
    }

    fn rewritten(&self, code: Code, written: &str) -> Report {
        code.at(self.bytes.clone()).with("fix", written).fixed_by([Replacement::new(self.bytes.clone(), written)])
    }

    fn misspelt(&self, written: &str) -> Report {
        self.rewritten(Code::UnknownName, written)
            .with("sort", self.sort())
            .with("advice", format!("did you mean `{written}`?"))
    }

    /// Tells whether a declaration could stand in this place. A value and a constructor differ only by a capital.
    fn suitability(&self) -> impl Fn(&Declared) -> bool {
        let (namespace, role) = (self.reference.namespace, self.reference.role);
        let takes_either = namespace == Namespace::Value
            || (namespace == Namespace::Constructor && !self.is_in_pattern && self.type_of_same_name().is_none());
        move |declared| {
            declared.presence != Presence::Absent
                && match role {
                    ReferenceRole::Clause => declared.kind == DeclarationKind::Operation,
                    _ if takes_either => matches!(declared.namespace, Namespace::Value | Namespace::Constructor),
                    _ => declared.namespace == namespace,
                }
        }
    }

    /// For `Shape`, the type `shape`. After a dot, a function is likelier.
    fn type_of_same_name(&self) -> Option<Global> {
        let is_after_dot = self.context.text(0..self.bytes.start).ends_with('.');
        let stem = without_capital(self.name.stem);
        let types = self.context.sight.look_up(QualifiedName { stem: &stem, ..self.name }, Namespace::Type);
        types.into_iter().next().filter(|_| self.reference.namespace == Namespace::Constructor && !is_after_dot)
    }

    fn type_as_constructor(&self) -> Option<Report> {
        /// A message has one line.
        const MOST_NAMED: usize = 6;
        let of_type = self.type_of_same_name()?;
        let constructors = members(&of_type).filter(|it| it.declared().namespace == Namespace::Constructor);
        let usable = constructors.filter(|it| it.declared().is_exported || it.module == *self.context.file.module());
        let names: Vec<_> = usable.map(|it| it.name().stem.to_owned()).collect();
        if names.is_empty() || nearest::nearest(self.name.stem, &names).is_some() {
            return None;
        }
        let quoted: Vec<_> = names.iter().take(MOST_NAMED).map(|it| format!("`{it}`")).collect();
        let advice = format!("a value of the type `{}` is made with {}", of_type.name().stem, listed(&quoted, "or"));
        Some(Code::UnknownName.at(self.bytes.clone()).with("sort", self.sort()).with("advice", advice))
    }

    fn visible_locals(&self) -> Vec<&'a str> {
        let takes_local = self.name.is_plain()
            && self.reference.namespace != Namespace::Type
            && self.reference.role != ReferenceRole::Clause
            && !(self.reference.namespace == Namespace::Constructor && self.reference.role == ReferenceRole::Called);
        let locals = if takes_local { self.context.file.scopes.visible_at(self.bytes.start) } else { Vec::new() };
        locals.into_iter().map(|(name, _)| name.stem).collect()
    }

    fn is_in_sight(&self, stem: &str) -> bool {
        let name = QualifiedName { stem, ..self.name };
        !self.context.sight.declarations_named(name, self.suitability()).is_empty()
            || self.visible_locals().contains(&stem)
    }

    /// The nearest declaration in sight, as it would be written here. The slip may be in the stem or in the qualifier.
    fn nearest_declaration(&self) -> Option<(String, Distance)> {
        let suits = self.suitability();
        let (mut stems, mut library_stems, mut qualifiers) = (Vec::new(), Vec::new(), Vec::new());
        let mut of_other_namespace = Vec::new();
        for (index, seen) in self.context.sight.modules.iter().enumerate() {
            let summary = seen.module.summary();
            let is_in_library = self.context.sight.program.is_in_library(&seen.module);
            let stems = if is_in_library { &mut library_stems } else { &mut stems };
            for declared in summary.declarations.iter().filter(|it| (index == 0 || it.is_exported) && suits(it)) {
                let known = summary.name(declared.name);
                let with_known_stem = QualifiedName { stem: known.stem, ..self.name };
                if known.stem.contains('@') {
                    continue;
                } else if known.stem == self.name.stem {
                    qualifiers.extend(qualifiers_of(known, seen));
                } else if self.name.is_plain() || seen.names().any(|module| with_known_stem.can_mean(known, module)) {
                    let is_same_namespace = declared.namespace == self.reference.namespace;
                    (if is_same_namespace { &mut *stems } else { &mut of_other_namespace }).push(known.stem);
                }
            }
        }
        let has_near_constructor = self.reference.namespace == Namespace::Constructor
            && nearest::nearest(self.name.stem, stems.iter().chain(&library_stems)).is_some();
        library_stems.extend(
            of_other_namespace
                .into_iter()
                .filter(|_| !has_near_constructor)
                .filter(|it| nearest::distance(self.name.stem, it) == Some(Distance::SameWords)),
        );
        // Of two that are equally near, the user's own is the likelier.
        let by_stem = [stems, library_stems].into_iter().filter_map(|stems| nearest::nearest(self.name.stem, stems));
        let by_stem = by_stem.map(|(stem, distance)| (self.with_stem(stem), distance));
        let rest = self.context.text(self.bytes.start + self.name.qualifier.len()..self.bytes.end);
        let by_qualifier =
            nearest::nearest(self.name.qualifier, &qualifiers).map(|(it, distance)| (format!("{it}{rest}"), distance));
        by_qualifier.into_iter().chain(by_stem).min_by_key(|&(_, distance)| distance)
    }

    /// A local of the same declaration that is bound further down, or in a block that has ended.
    fn bound_elsewhere(&self) -> Option<Report> {
        let (scopes, item) = (&self.context.file.scopes, self.context.item_at(self.bytes.start)?.bytes());
        let inside = scopes.mentions[scopes.mentions.partition_point(|it| it.bytes.start < item.start)..].iter();
        let is_binder = |meaning| matches!(meaning, Meaning::Binds(local) if scopes.locals[local].kind != DefinitionKind::TypeVariable);
        let binders: Vec<_> = inside
            .take_while(|it| it.bytes.start < item.end)
            .filter(|it| it.name == self.name && it.namespace == self.reference.namespace && is_binder(it.meaning))
            .collect();
        let block_of = |offset| {
            self.context.holder_of(offset).and_then(|(_, around)| around).filter(|it| it.kind() == Kind::Block)
        };
        let is_in_same_block = |offset| block_of(offset).is_some_and(|block| block.bytes().contains(&self.bytes.start));
        if let Some(later) =
            binders.iter().find(|it| it.bytes.start > self.bytes.start && is_in_same_block(it.bytes.start))
        {
            return Some(Code::BoundLater.at(self.bytes.clone()).related_to(later.bytes.clone()));
        }
        let is_in_ended_block = |offset| block_of(offset).is_some_and(|block| block.bytes().end <= self.bytes.start);
        let earlier = binders.iter().rfind(|it| is_in_ended_block(it.bytes.start))?;
        Some(Code::OutOfScope.at(self.bytes.clone()).related_to(earlier.bytes.clone()))
    }

    fn private(&self) -> Option<Report> {
        let is_meant = |it: &Declared| {
            !it.is_exported && it.namespace == self.reference.namespace && it.presence != Presence::Absent
        };
        for seen in &self.context.sight.modules[1..] {
            let summary = seen.module.summary();
            let fits = |it: &Declared| seen.names().any(|module| self.name.can_mean(summary.name(it.name), module));
            let Some((_, declared)) = summary.declarations_of(self.name.stem).find(|(_, it)| is_meant(it) && fits(it))
            else {
                continue;
            };
            let is_in_library = self.context.sight.program.is_in_library(&seen.module);
            let advice = match declared.container().map(|container| summary.declarations[container].is_exported) {
                Some(true) => "its type is `abstract`, so use the functions that the module exports",
                // The library has many private helpers, whose names a slip or an import of another module explains better.
                _ if is_in_library => continue,
                Some(false) => "write `pub` before the declaration that holds it",
                None => "write `pub` before its declaration",
            };
            let place = format!(
                "{}:{}",
                shown(seen.module.path()),
                Position::after(&seen.module.text()[..declared.written.start()])
            );
            let advice = format!("{advice} ({place})");
            let report =
                Code::PrivateName.at(self.bytes.clone()).with("module", seen.names().next()?).with("advice", advice);
            return Some(report.related_in(&seen.module, summary.bytes_of(declared.written)));
        }
        None
    }

    fn outdated(&self) -> Option<Report> {
        let modern = nearest::modern_names(self.name.stem)
            .find(|stem| self.is_in_sight(stem) || self.exporter_of(stem).is_some())?;
        let mut report = self.rewritten(Code::OutdatedName, &self.with_stem(&modern));
        if let Some(module) = self.exporter_of(&modern).filter(|_| !self.is_in_sight(&modern)) {
            report
                .fix
                .splice(..0, missing_imports::add_import(self.context.file.document, &self.context.items, &module));
        }
        Some(report)
    }

    fn foreign(&self) -> Option<Report> {
        nearest::koka_name(self.name.stem)
            .filter(|stem| self.is_in_sight(stem))
            .map(|stem| self.misspelt(&self.with_stem(stem)))
    }

    fn exporter_of(&self, stem: &str) -> Option<String> {
        // A name of one or two letters is far more often a slip than a field or a function that is not called.
        let is_short = stem.len() <= 2 && self.reference.role != ReferenceRole::Called;
        let is_constant = |it: &Declared| it.kind == DeclarationKind::Value && stem.len() == 2;
        let is_wanted = |it: &Declared| {
            it.namespace == self.reference.namespace
                && (!is_short || it.namespace != Namespace::Value || is_constant(it))
        };
        missing_imports::exporter_of(self.context, QualifiedName { stem, ..self.name }, is_wanted)
    }

    fn not_imported(&self) -> Option<Report> {
        let module = self.exporter_of(self.name.stem)?;
        Some(
            Code::MissingImport
                .at(self.bytes.clone())
                .fixed_by(missing_imports::add_import(self.context.file.document, &self.context.items, &module))
                .with("module", module),
        )
    }

    /// Splits the name at its dashes into names that are known, taking the longest first.
    fn subtraction(&self) -> Option<Report> {
        if self.reference.namespace != Namespace::Value || self.reference.role == ReferenceRole::Clause {
            return None;
        }
        let (mut operands, mut rest, locals) = (Vec::new(), self.name.stem, self.visible_locals());
        while !rest.is_empty() {
            let ends = rest.match_indices('-').map(|(end, _)| end).chain([rest.len()]);
            let end = ends.rev().find(|&end| self.is_in_sight(&rest[..end]))?;
            operands.push(&rest[..end]);
            rest = rest.get(end + 1..).unwrap_or_default();
        }
        // Many names of functions are made of the names of two others, which are never subtracted.
        let is_value = |stem: &&str| {
            locals.contains(stem)
                || !self.context.sight.declarations_where(stem, |_, it| it.kind == DeclarationKind::Value).is_empty()
        };
        operands
            .iter()
            .any(is_value)
            .then(|| self.rewritten(Code::SubtractionWithoutSpaces, &self.with_stem(&operands.join(" - "))))
    }
}

/// Each qualifier by which a declaration can be named.
fn qualifiers_of(declared: QualifiedName<'_>, seen: &SeenModule) -> Vec<String> {
    let mut qualifiers = Vec::new();
    for module in seen.names() {
        let whole = format!("/{module}/{}", declared.qualifier);
        qualifiers.extend(whole.rmatch_indices('/').skip(1).map(|(slash, _)| whole[slash + 1..].to_owned()));
    }
    qualifiers
}
