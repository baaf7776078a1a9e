//! The entries of a module's page: each public declaration, with its members.

use std::fmt::Write;
use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::anchors::{fragment, spelling};
use super::code::{LinkedCode, escaped, linked};
use super::comments::{self, CommentPlace};
use super::index::IndexedName;
use super::links::{Linker, PageKind};
use super::meanings::NameMeanings;
use super::signature;
use crate::features::highlight::Span;
use crate::program::sight::Global;
use crate::program::summary::{Declared, DeclaredId, Derivation, Presence, Summary};
use crate::text::lines::line_end;
use crate::tree::ast::{self, AnyDeclaration, AnyNode, AstNode, Declares};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::DeclarationKind;
use crate::types::FileTypes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PageSection {
    Types,
    Effects,
    Values,
    Functions,
}

pub(super) struct PageEntry {
    pub section: PageSection,
    /// What it shares with its overloads.
    pub short_name: String,
    pub fragment: String,
    pub html: String,
}

pub(super) struct DeclarationWriter<'a> {
    linker: &'a Linker<'a>,
    types: &'a FileTypes<'a>,
    meanings: &'a NameMeanings,
    spans: &'a [Span],
    summary: &'a Summary,
    /// The public declarations that are written, by the start of their names.
    public: HashMap<usize, DeclaredId>,
    /// Such as `infixl 60`, by the operator.
    fixities: HashMap<&'a str, String>,
    /// Those that have their id on the page.
    placed: HashSet<DeclaredId>,
    names: Vec<IndexedName>,
}

impl<'a> DeclarationWriter<'a> {
    pub fn new(
        linker: &'a Linker<'a>,
        types: &'a FileTypes<'a>,
        meanings: &'a NameMeanings,
        spans: &'a [Span],
    ) -> Self {
        let summary = linker.file.module().summary();
        let all = summary.declarations.iter().enumerate();
        let written = all.filter(|(_, it)| it.is_exported && it.derivation == Derivation::Written);
        let public = written.map(|(id, it)| (it.written.start(), id)).collect();
        let mut fixities = HashMap::default();
        for fixity in ast::top_level_items(linker.file.document).filter_map(AstNode::to::<ast::FixityDeclaration<'_>>) {
            let Some((word, precedence)) = fixity.associativity().zip(fixity.precedence()) else { continue };
            let text = format!("{} {}", word.text(), precedence.text());
            fixities.extend(fixity.name().map(|it| (it.text().trim_matches(['(', ')']), text.clone())));
        }
        Self {
            linker,
            types,
            meanings,
            spans,
            summary,
            public,
            fixities,
            placed: HashSet::default(),
            names: Vec::new(),
        }
    }

    /// In the order of the text.
    pub fn write_all(mut self) -> (Vec<PageEntry>, Vec<IndexedName>) {
        let (all, mut entries, mut next) = (&self.summary.declarations, Vec::new(), 0);
        for item in ast::top_level_items(self.linker.file.document) {
            let ids = next..next + all[next..].iter().take_while(|it| it.written.start() < item.bytes().end).count();
            next = ids.end;
            let public = || ids.clone().filter(|&id| all[id].is_exported);
            if let Some((declaration, first)) = item.to::<AnyDeclaration<'_>>().zip(public().next()) {
                entries.extend(self.entry(declaration, first, public()));
            }
            for id in public().filter(|&id| all[id].derivation == Derivation::Written) {
                if !self.placed.contains(&id) {
                    entries.push(self.broken_entry(id));
                }
            }
        }
        (entries, self.names)
    }

    /// `None` if only the broken code within it has something public.
    fn entry(
        &mut self,
        declaration: AnyDeclaration<'a>,
        first: DeclaredId,
        ids: impl Iterator<Item = DeclaredId>,
    ) -> Option<PageEntry> {
        let (name, members) = (declaration.declared_name()?, self.members(declaration));
        if self.id_of(declaration).is_none() && members.is_empty() {
            return None;
        }
        let mut html = self.open(declaration);
        let generated = ids.filter(|&id| self.exists(id) && self.declared(id).derivation != Derivation::Written);
        self.write_generated(&generated.collect::<Vec<_>>(), &mut html);
        let section = match declaration {
            AnyDeclaration::EffectDeclaration(_) => PageSection::Effects,
            AnyDeclaration::ValueDeclaration(_) => PageSection::Values,
            AnyDeclaration::FunctionDeclaration(_) | AnyDeclaration::ExternDeclaration(_) => PageSection::Functions,
            _ => PageSection::Types,
        };
        let (short_name, fragment) = (short_name(name.text()), fragment(self.linker.anchors.id(first)));
        Some(PageEntry { section, short_name, fragment, html: html + "</article>\n" })
    }

    /// A declaration without a tree has its name, and what follows that on its line.
    fn broken_entry(&mut self, id: DeclaredId) -> PageEntry {
        const MOST_CHARACTERS: usize = 160;
        let (declared, text) = (self.declared(id), self.summary.text());
        let name = self.summary.bytes_of(declared.written);
        let end = text[name.end..].char_indices().nth(MOST_CHARACTERS).map_or(text.len(), |(at, _)| name.end + at);
        let bytes = name.start..line_end(&text[..end], name.end);
        let mut code = String::new();
        self.code(&bytes).write(bytes.clone(), &mut code);
        let html = format!("<article{}>\n{}</article>\n", self.place(id, ""), self.head(&code, name.start));
        let section = match declared.kind {
            DeclarationKind::Effect | DeclarationKind::Operation => PageSection::Effects,
            DeclarationKind::Function => PageSection::Functions,
            DeclarationKind::Value => PageSection::Values,
            _ => PageSection::Types,
        };
        PageEntry { section, short_name: short_name(&text[name]), fragment: fragment(self.linker.anchors.id(id)), html }
    }

    /// An `<article>` without its end tag. It calls itself for the members, which are at most two deep.
    fn open(&mut self, declaration: AnyDeclaration<'a>) -> String {
        let parameters: Vec<_> = declaration.declared_parameters().filter_map(|it| Some(it.name()?.text())).collect();
        let doc = comments::render(declaration.doc_comment(), CommentPlace::Declaration(&parameters), self.linker);
        let (id, members) = (self.id_of(declaration), self.members(declaration));
        let mut html =
            format!("<article{}>\n", id.map(|id| self.place(id, &doc.first_sentence.text)).unwrap_or_default());

        let has_fields =
            matches!(declaration, AnyDeclaration::StructDeclaration(_) | AnyDeclaration::ConstructorDeclaration(_));
        let named_fields = declaration.declared_parameters().filter(|it| it.name().and(it.written_type()).is_some());
        let is_private = |part: &Declared| !part.is_exported;
        let constructor =
            id.map(|id| self.declared(id + usize::from(self.declared(id).kind == DeclarationKind::Struct)));
        let hides_fields = has_fields && (members.len() < named_fields.count() || constructor.is_some_and(is_private));
        let bytes = declaration.signature().bytes();
        let mut code = signature::written(declaration, &self.code(&bytes), hides_fields);
        let value = id.map(|id| self.global(id));
        code.extend(value.and_then(|it| signature::inferred(declaration, &it, self.types, self.linker)));

        // A member that the signature shows in full needs only its id.
        let is_in_signature = |it: &AnyDeclaration<'_>| it.bytes().start < bytes.end && !hides_fields;
        let is_listed = members.iter().any(|it| !is_in_signature(it) || it.doc_comment().is_some());
        let unlisted = members.iter().filter(|_| !is_listed).filter_map(|&it| self.id_of(it));
        for member in unlisted.filter(|it| !self.placed.contains(it)).collect::<Vec<_>>() {
            let summary = if has_fields { "" } else { &doc.first_sentence.text };
            _ = write!(html, "<span class=\"anchor\"{}></span>", self.place(member, summary));
        }
        html += &self.head(&code, declaration.bytes().start);
        html += &doc.html;
        let stem = id.map(|id| self.summary.name(self.declared(id).name).stem);
        if let Some(fixity) =
            stem.filter(|_| declaration.parameter_list().is_some()).and_then(|it| self.fixities.get(it))
        {
            _ = writeln!(html, "<p class=\"note\">It binds as <code>{}</code>.</p>", escaped(fixity));
        }
        if is_listed {
            let title = match declaration {
                AnyDeclaration::TypeDeclaration(_) => "Constructors",
                AnyDeclaration::EffectDeclaration(_) => "Operations",
                _ => "Fields",
            };
            _ = writeln!(html, "<div class=\"members\">\n<h4>{title}</h4>");
            members.into_iter().for_each(|member| html += &(self.open(member) + "</article>\n"));
            html += "</div>\n";
        }
        html
    }

    /// The public ones.
    fn members(&self, declaration: AnyDeclaration<'a>) -> Vec<AnyDeclaration<'a>> {
        let all: Vec<AnyNode<'a>> = match declaration {
            AnyDeclaration::TypeDeclaration(it) => it.constructors().map(AstNode::to_any).collect(),
            AnyDeclaration::EffectDeclaration(it) if it.name().is_none() => Vec::new(),
            AnyDeclaration::EffectDeclaration(it) => it.operations().map(AstNode::to_any).collect(),
            _ => declaration.declared_parameters().map(AstNode::to_any).collect(),
        };
        let has_public_part = |it: AnyDeclaration<'a>| self.id_of(it).is_some() || !self.members(it).is_empty();
        all.into_iter().filter_map(AstNode::to).filter(|&it| has_public_part(it)).collect()
    }

    fn write_generated(&mut self, ids: &[DeclaredId], html: &mut String) {
        let mut name = |&id: &DeclaredId| {
            let declared = self.declared(id);
            let colon = if declared.derivation == Derivation::EffectType { ":" } else { "" };
            format!("<code{}>{colon}{}</code>", self.place(id, ""), escaped(&spelling(self.summary, declared)))
        };
        let names: Vec<_> = ids.iter().map(&mut name).collect();
        if !names.is_empty() {
            _ = writeln!(html, "<p class=\"note\">This also declares {}.</p>", names.join(", "));
        }
    }

    /// Adds a declaration to the index, and gives the attribute with its id.
    fn place(&mut self, id: DeclaredId, summary: &str) -> String {
        let (declared, anchor) = (self.declared(id), self.linker.anchors.id(id));
        // The search finds these by the field or the struct that they are named after.
        if !matches!(declared.derivation, Derivation::Accessor | Derivation::StructConstructor) {
            let (name, kind) = (spelling(self.summary, declared), kind_in_words(declared));
            self.names.push(IndexedName { name, kind, fragment: fragment(anchor), summary: summary.to_owned() });
        }
        self.placed.insert(id);
        format!(" id=\"{}\"", escaped(anchor))
    }

    fn head(&self, code: &str, start: usize) -> String {
        let source = self.linker.line(self.linker.file.module(), start, PageKind::Documentation);
        let source = linked("Source", source.as_deref());
        format!("<div class=\"head\"><pre class=\"koka\"><code>{code}</code></pre>{source}</div>\n")
    }

    fn code(&self, bytes: &Range<usize>) -> LinkedCode<'a> {
        let links = self.meanings.links(bytes, self.linker, PageKind::Documentation);
        LinkedCode { text: self.summary.text(), spans: self.spans, links }
    }

    fn exists(&self, id: DeclaredId) -> bool {
        self.declared(id).presence != Presence::Absent && self.types.may_exist(&self.global(id))
    }

    fn id_of(&self, declaration: AnyDeclaration<'_>) -> Option<DeclaredId> {
        self.public.get(&declaration.declared_name()?.bytes().start).copied()
    }

    fn declared(&self, id: DeclaredId) -> &'a Declared {
        &self.summary.declarations[id]
    }

    fn global(&self, id: DeclaredId) -> Global {
        Global { module: self.linker.file.module().clone(), id }
    }
}

/// Without its qualifier.
fn short_name(name: &str) -> String {
    name[QualifiedName::parse(name).qualifier.len()..].to_owned()
}

fn kind_in_words(declared: &Declared) -> &'static str {
    match declared.kind {
        _ if matches!(declared.derivation, Derivation::Tester | Derivation::LazyHelper) => "function",
        _ if declared.is_alias => "alias",
        DeclarationKind::Function => "function",
        DeclarationKind::Value => "value",
        DeclarationKind::Operation => "operation",
        DeclarationKind::Constructor => "constructor",
        DeclarationKind::Field => "field",
        DeclarationKind::Type => "type",
        DeclarationKind::Struct => "struct",
        DeclarationKind::Effect => "effect",
    }
}
