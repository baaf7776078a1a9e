//! Reads the imports and declarations of a file into its summary.

use tree_sitter::Node;

use super::{
    Declared, DeclaredId, DeclaredParameter, Derivation, ForeignCode, ImportLine, OperationSort, Presence, StoredName,
    Summary, TextRange, generated,
};
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::tree::document::Document;
use crate::tree::scopes::{DeclarationKind, Namespace, Scopes};

struct DeclarationReader<'a> {
    summary: &'a mut Summary,
    document: &'a Document,
    scopes: &'a Scopes<'a>,
}

pub(super) fn collect(summary: &mut Summary, document: &Document, scopes: &Scopes<'_>) {
    let module = document.root().child_of_kind(Kind::ModuleDeclaration);
    summary.module_name = module.and_then(|it| it.field(Field::Name)).map(range_of);
    let mut reader = DeclarationReader { summary, document, scopes };
    // Only a file without a `module` line exports by default. In Koka 2, so did a `public module`.
    let is_public_by_default = module.is_none_or(|module| reader.visibility(module) == Some("public"));
    for item in top_level_items(document.root()) {
        let is_exported = reader.visibility(item).map_or(is_public_by_default, |word| word != "private");
        reader.read_item(item, is_exported);
        reader.note_implicit_names(item, is_exported);
        if item.has_error() {
            reader.read_broken_item(item);
        }
    }
}

/// They may stand in the body of the `module` line, or all in one block.
pub fn top_level_items(root: Node<'_>) -> Vec<Node<'_>> {
    if root.is(Kind::Error) {
        return vec![root];
    }
    let mut items = Vec::new();
    for child in children(root) {
        let is_first = items.iter().all(|it: &Node<'_>| matches!(Kind::of(*it), Kind::ModuleDeclaration));
        match (Kind::of(child), child.field(Field::Body)) {
            (Kind::ModuleDeclaration, Some(body)) => items.extend(children(body)),
            (Kind::Block, _) if is_first => items.extend(children(child)),
            _ => items.push(child),
        }
    }
    items
}

fn children(node: Node<'_>) -> Vec<Node<'_>> {
    node.named_children(&mut node.walk()).filter(|child| !Kind::of(*child).is_comment()).collect()
}

fn children_of_kind(node: Option<Node<'_>>, kind: Kind) -> Vec<Node<'_>> {
    node.map(children).unwrap_or_default().into_iter().filter(|child| child.is(kind)).collect()
}

fn range_of(node: Node<'_>) -> TextRange {
    TextRange::new(node.byte_range())
}

impl<'a> DeclarationReader<'a> {
    fn read_item(&mut self, item: Node<'_>, is_exported: bool) {
        match Kind::of(item) {
            Kind::ImportDeclaration => self.read_import(item),
            Kind::FunctionDeclaration => self.read_function(item, DeclarationKind::Function, Some(item), is_exported),
            Kind::ExternDeclaration => {
                self.read_function(item, DeclarationKind::Function, Some(item), is_exported);
                for implementation in children_of_kind(item.field(Field::Body), Kind::ExternImplementation) {
                    if self.has_modifier(implementation, "inline") {
                        self.read_foreign_code(implementation, implementation);
                    }
                }
            }
            Kind::ExternImportDeclaration => self.read_extern_import(item),
            Kind::ValueDeclaration => {
                let function = item.field_of_kind(Field::Value, Kind::LambdaExpression);
                let function = function.filter(|_| item.field(Field::Type).is_none());
                self.read_function(item, DeclarationKind::Value, function, is_exported);
            }
            Kind::AliasDeclaration => _ = self.declare(item, DeclarationKind::Type, is_exported),
            Kind::TypeDeclaration => self.read_type(item, is_exported),
            Kind::StructDeclaration => self.read_struct(item, is_exported),
            Kind::EffectDeclaration => self.read_effect(item, is_exported),
            _ => {}
        }
    }

    fn visibility(&self, node: Node<'_>) -> Option<&'a str> {
        node.child_of_kind(Kind::VisibilityModifier).map(|word| self.document.text_of(word))
    }

    fn has_modifier(&self, node: Node<'_>, word: &str) -> bool {
        children_of_kind(Some(node), Kind::Modifier).into_iter().any(|it| self.document.text_of(it) == word)
    }

    /// A part of a type is as visible as what holds it, unless that is `abstract` or the part has its own word.
    fn is_part_exported(&self, part: Node<'_>, holder: Node<'_>, is_holder_exported: bool) -> bool {
        let inherited = is_holder_exported && self.visibility(holder) != Some("abstract");
        self.visibility(part).map_or(inherited, |word| word != "private")
    }

    fn name_of(&self, node: Node<'_>) -> Option<StoredName> {
        let name = node.field(Field::Name).filter(|name| !name.is_missing() && !name.is(Kind::Wildcard))?;
        Some(StoredName::parse(self.document.text(), name.byte_range()))
    }

    fn declare(&mut self, node: Node<'_>, kind: DeclarationKind, is_exported: bool) -> Option<DeclaredId> {
        let name = self.name_of(node)?;
        Some(self.declare_name(name, kind, is_exported))
    }

    fn declare_name(&mut self, name: StoredName, kind: DeclarationKind, is_exported: bool) -> DeclaredId {
        use DeclarationKind::*;
        let id = self.summary.declarations.len();
        self.summary.declarations.push(Declared {
            name,
            namespace: match kind {
                Function | Value | Operation => Namespace::Value,
                Constructor => Namespace::Constructor,
                Field => Namespace::Field,
                Type | Struct | Effect => Namespace::Type,
            },
            kind,
            derivation: Derivation::Written,
            presence: Presence::Certain,
            is_exported,
            is_fully_typed: false,
            operation: None,
            takes_handler: false,
            written: name,
            root: id as u32,
            container: None,
            parameters: None,
        });
        id
    }

    fn read_import(&mut self, import: Node<'_>) {
        let alias = import.field(Field::Alias).map(range_of);
        let is_public = self.visibility(import).is_some_and(|word| word != "private");
        let alternatives = children_of_kind(import.field(Field::Body), Kind::ImportAlternative);
        let names = [import].into_iter().chain(alternatives).filter_map(|it| it.field(Field::Name));
        let names = names.filter(|name| !name.is_missing());
        self.summary.imports.extend(names.map(|name| ImportLine { name: range_of(name), alias, is_public }));
    }

    fn read_extern_import(&mut self, declaration: Node<'_>) {
        let Some(body) = declaration.field(Field::Body) else { return };
        for import in children(body).into_iter().chain([body]).filter(|it| it.is(Kind::ExternImport)) {
            for entry in children_of_kind(import.field(Field::Body), Kind::ExternOption).into_iter().chain([import]) {
                self.read_foreign_code(entry, import);
            }
        }
    }

    /// Takes the node that has the string, and the one that has its target.
    fn read_foreign_code(&mut self, entry: Node<'_>, targeted: Node<'_>) {
        let text_in = |node: Node<'_>, field| node.field(field).map(|it| self.document.text_of(it));
        let is_file = text_in(entry, Field::Key).is_some_and(|key| key.ends_with("file"));
        let is_c = text_in(targeted, Field::Target) == Some("c");
        if let Some(value) = entry.field(Field::Value) {
            let content = value.child_of_kind(Kind::StringContent).filter(|_| is_file);
            self.summary.foreign_code.push(ForeignCode { string: range_of(content.unwrap_or(value)), is_file, is_c });
        }
    }

    /// The signature is the node that has the parameters, if there is one.
    fn read_function(&mut self, node: Node<'_>, kind: DeclarationKind, signature: Option<Node<'_>>, is_exported: bool) {
        if let Some(id) = self.declare(node, kind, is_exported)
            && let Some(list) = signature.and_then(|it| it.field(Field::Parameters)).filter(|it| !it.has_error())
        {
            let nodes = children(list);
            let mut types = nodes.iter().map(|it| it.field(Field::Type)).chain([node.field(Field::ReturnType)]);
            self.summary.declarations[id].is_fully_typed =
                types.all(|it| it.is_some_and(|it| !self.document.text_of(it).contains('_')));
            let parameters = self.parameters(nodes);
            generated::set_parameters(self.summary, id, parameters);
        }
    }

    /// Takes parameters or fields.
    fn parameters(&self, nodes: Vec<Node<'_>>) -> Vec<DeclaredParameter> {
        let parameter = |node: Node<'_>| {
            let name = self.name_of(node).unwrap_or_default();
            let is_optional = node.field(Field::Default).is_some() || self.summary.name(name).is_implicit();
            DeclaredParameter { name, is_optional }
        };
        nodes.into_iter().map(parameter).collect()
    }

    fn read_effect(&mut self, effect: Node<'_>, is_exported: bool) {
        let mut container = self.declare(effect, DeclarationKind::Effect, is_exported);
        let Some(body) = effect.field(Field::Body) else { return };
        for operation in children(body).into_iter().chain([body]).filter(|it| it.is(Kind::OperationDeclaration)) {
            let Some(id) = self.declare(operation, DeclarationKind::Operation, is_exported) else { continue };
            self.summary.declarations[id].operation = self.sort_of(operation);
            if let Some(list) = operation.field(Field::Parameters).filter(|it| !it.has_error()) {
                // The operations of a named effect take their handler first.
                let handler = DeclaredParameter { name: StoredName::default(), is_optional: false };
                let handler = self.has_modifier(effect, "named").then_some(handler);
                self.summary.declarations[id].takes_handler = handler.is_some();
                let parameters = handler.into_iter().chain(self.parameters(children(list))).collect();
                generated::set_parameters(self.summary, id, parameters);
            }
            let container = *container.get_or_insert_with(|| generated::effect_type(self.summary, id));
            self.summary.declarations[id].container = Some(container as u32);
        }
    }

    fn sort_of(&self, operation: Node<'_>) -> Option<OperationSort> {
        let first =
            operation.children(&mut operation.walk()).find(|it| !it.is(Kind::VisibilityModifier) && !it.is_extra())?;
        match self.document.text_of(first) {
            "val" => Some(OperationSort::Value),
            "fun" => Some(OperationSort::Function),
            "ctl" | "control" => Some(OperationSort::Control),
            "final" | "brk" | "except" => Some(OperationSort::FinalControl),
            _ => None,
        }
    }

    fn read_struct(&mut self, node: Node<'_>, is_exported: bool) {
        let Some(container) = self.declare(node, DeclarationKind::Struct, is_exported) else { return };
        let is_constructor_exported = is_exported && self.visibility(node) != Some("abstract");
        let id = generated::struct_constructor(self.summary, container, is_constructor_exported);
        let constructor = self.read_fields(node, id, container);
        generated::members(self.summary, container, &[constructor], false);
    }

    fn read_type(&mut self, node: Node<'_>, is_exported: bool) {
        let is_extension = self.has_modifier(node, "extend");
        let own = if is_extension { None } else { self.declare(node, DeclarationKind::Type, is_exported) };
        // The type that an extension adds to is declared elsewhere, so its first constructor stands in for it.
        let container = own.unwrap_or(self.summary.declarations.len());
        let mut constructors = Vec::new();
        for constructor in children_of_kind(node.field(Field::Body), Kind::ConstructorDeclaration) {
            let is_exported = self.is_part_exported(constructor, node, is_exported);
            if let Some(id) = self.declare(constructor, DeclarationKind::Constructor, is_exported) {
                constructors.push(self.read_fields(constructor, id, container));
            }
        }
        let is_open = own.is_none() || self.has_modifier(node, "open");
        generated::members(self.summary, container, &constructors, is_open);
    }

    fn read_fields(&mut self, node: Node<'_>, id: DeclaredId, container: DeclaredId) -> generated::ReadConstructor<'a> {
        self.summary.declarations[id].container = Some(container as u32);
        let nodes = children_of_kind(node.field(Field::Fields), Kind::FieldDeclaration);
        let mut fields = Vec::new();
        for &field in &nodes {
            let is_exported = self.is_part_exported(field, node, self.summary.declarations[id].is_exported);
            // A field without a type is a type without a name.
            if let Some(written_type) = field.field(Field::Type)
                && let Some(field) = self.declare(field, DeclarationKind::Field, is_exported)
            {
                self.summary.declarations[field].container = Some(container as u32);
                fields.push((field, self.document.text_of(written_type)));
            }
        }
        if !nodes.is_empty() && !node.has_error() {
            let parameters = self.parameters(nodes);
            generated::set_parameters(self.summary, id, parameters);
        }
        generated::ReadConstructor { id, fields, is_lazy: self.has_modifier(node, "lazy") }
    }

    fn note_implicit_names(&mut self, item: Node<'_>, is_exported: bool) {
        let text = self.document.text();
        if !text[item.byte_range()].contains('?') {
            return;
        }
        let (mentions, in_types) = (&self.scopes.mentions, &self.scopes.names_in_types);
        let written = mentions[mentions.partition_point(|it| it.bytes.start < item.start_byte())..].iter();
        let in_types = in_types[in_types.partition_point(|it| it.start < item.start_byte())..].iter();
        let is_inside = |bytes: &&std::ops::Range<usize>| bytes.start < item.end_byte();
        for bytes in written.map(|it| &it.bytes).take_while(is_inside).chain(in_types.take_while(is_inside)) {
            if text[bytes.clone()].starts_with('?') {
                self.summary.implicit_names.push((StoredName::parse(text, bytes.clone()).stem, is_exported));
            }
        }
    }

    /// The scopes find some declarations in code that has no proper tree.
    fn read_broken_item(&mut self, item: Node<'_>) {
        self.summary.broken_items.push(range_of(item));
        let start_of = |&(mention, _): &(usize, DeclarationKind)| self.scopes.mentions[mention].bytes.start;
        let globals =
            &self.scopes.globals[self.scopes.globals.partition_point(|it| start_of(it) < item.start_byte())..];
        let of_item = self.summary.declarations.iter().rev().map(|it| it.written.start());
        let known: foldhash::HashSet<_> = of_item.take_while(|&start| start >= item.start_byte()).collect();
        for &(mention, kind) in globals.iter().take_while(|it| start_of(it) < item.end_byte()) {
            let mention = &self.scopes.mentions[mention];
            if !known.contains(&mention.bytes.start) {
                let line = self.document.text()[item.start_byte()..mention.bytes.start].rsplit('\n').next();
                let is_exported = self.summary.module_name.is_none() || line.is_some_and(|it| it.starts_with("pub"));
                self.declare_name(StoredName::new(mention.name, mention.bytes.clone()), kind, is_exported);
            }
        }
    }
}
