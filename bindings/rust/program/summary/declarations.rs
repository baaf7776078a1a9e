//! Reads the imports and declarations of a file into its summary.

use super::written_types::TypeReader;
use super::{
    Declared, DeclaredFixity, DeclaredId, DeclaredParameter, Derivation, Fixity, ForeignCode, ImportLine, Presence,
    StoredName, Summary, TextRange, TypeSort, find_word, generated,
};
use crate::tree::ast::{self, AnyDeclaration, AnyNode, AnyParameter, AstNode, Declares, OperationKeyword, Visibility};
use crate::tree::document::Document;
use crate::tree::scopes::{DeclarationKind, Namespace, Scopes};

struct DeclarationReader<'a> {
    summary: &'a mut Summary,
    document: &'a Document,
    scopes: &'a Scopes<'a>,
}

pub(super) fn collect<'a>(summary: &'a mut Summary, document: &'a Document, scopes: &'a Scopes<'a>) {
    let module = ast::module_line(document);
    summary.module_name = module.and_then(ast::ModuleDeclaration::name).map(range_of);
    let mut reader = DeclarationReader { summary, document, scopes };
    // Only a file without a `module` line exports by default. In Koka 2, so did a `public module`.
    let is_public_by_default =
        module.is_none_or(|module| module.child().is_some_and(|it: ast::VisibilityModifier<'_>| it.text() == "public"));
    for item in ast::top_level_items(document) {
        let is_exported = item.to::<AnyDeclaration<'_>>().and_then(says_exported).unwrap_or(is_public_by_default);
        reader.read_item(item, is_exported);
        reader.note_implicit_names(item, is_exported);
        if item.has_error() {
            reader.read_broken_item(item);
        }
    }
}

fn range_of<'a>(node: impl AstNode<'a>) -> TextRange {
    TextRange::new(node.bytes())
}

/// What a declaration's own word says, if it has one.
fn says_exported<'a>(declaration: impl Declares<'a>) -> Option<bool> {
    declaration.visibility().map(|word| word != Visibility::Private)
}

/// A part of a type is as visible as what holds it, unless that is `abstract` or the part has its own word.
fn is_part_exported<'a>(part: impl Declares<'a>, holder: impl Declares<'a>, is_holder_exported: bool) -> bool {
    says_exported(part).unwrap_or(is_holder_exported && holder.visibility() != Some(Visibility::Abstract))
}

fn stored(name: AnyNode<'_>) -> StoredName {
    StoredName::parse(name.document().text(), name.bytes())
}

fn parameter(written: AnyParameter<'_>) -> DeclaredParameter {
    DeclaredParameter { name: written.name().map(stored).unwrap_or_default(), is_optional: written.is_optional() }
}

impl<'a> DeclarationReader<'a> {
    fn read_item(&mut self, item: AnyNode<'a>, is_exported: bool) {
        match item {
            AnyNode::ImportDeclaration(import) => self.read_import(import),
            AnyNode::FixityDeclaration(fixity) => self.read_fixity(fixity, is_exported),
            AnyNode::FunctionDeclaration(function) => {
                let id = self.read_function(function, DeclarationKind::Function, function.return_type(), is_exported);
                self.read_written_type(id, |it| it.function(function.into()));
            }
            AnyNode::ExternDeclaration(function) => {
                let id = self.read_function(function, DeclarationKind::Function, function.return_type(), is_exported);
                self.read_written_type(id, |it| match function.written_type() {
                    None => it.function(function.into()),
                    whole => it.annotation(whole),
                });
                self.read_inline_code(function);
            }
            AnyNode::ExternImportDeclaration(import) => self.read_extern_import(import),
            AnyNode::ValueDeclaration(value) => {
                let id = self.read_function(value, DeclarationKind::Value, None, is_exported);
                self.read_written_type(id, |it| it.annotation(value.written_type()));
            }
            AnyNode::AliasDeclaration(alias) => {
                if let Some(id) = self.declare(alias.name(), DeclarationKind::Type, is_exported) {
                    self.summary.declarations[id].is_alias = true;
                    self.read_written_type(Some(id), |it| it.alias(alias));
                }
            }
            AnyNode::TypeDeclaration(declaration) => self.read_type(declaration, is_exported),
            AnyNode::StructDeclaration(declaration) => self.read_struct(declaration, is_exported),
            AnyNode::EffectDeclaration(effect) => self.read_effect(effect, is_exported),
            _ => {}
        }
    }

    fn declare(&mut self, name: Option<AnyNode<'_>>, kind: DeclarationKind, is_exported: bool) -> Option<DeclaredId> {
        Some(self.declare_name(stored(name?), kind, is_exported))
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
            is_alias: false,
            sort: if kind == Effect { TypeSort::NoValue } else { TypeSort::Closed },
            is_lazy: false,
            takes_handler: false,
            written: name,
            root: id as u32,
            container: None,
            parameters: None,
            written_type: None,
        });
        id
    }

    fn read_written_type(&mut self, id: Option<DeclaredId>, read: impl FnOnce(&mut TypeReader<'_>)) {
        if let Some(id) = id {
            self.summary.declarations[id].written_type = Some(self.summary.type_parts.len() as u32);
            read(&mut TypeReader::new(&mut self.summary.type_parts));
        }
    }

    fn read_fixity(&mut self, declaration: ast::FixityDeclaration<'_>, is_exported: bool) {
        let Some(precedence) = declaration.precedence().and_then(|it| it.text().parse().ok()) else { return };
        let is_right_associative = declaration.associativity().is_some_and(|word| word.text() == "infixr");
        let fixity = Fixity { precedence, is_right_associative };
        let declared = |name| DeclaredFixity { stem: stored(name).stem, fixity, is_exported };
        self.summary.fixities.extend(declaration.name().map(declared));
    }

    fn read_import(&mut self, import: ast::ImportDeclaration<'_>) {
        let (is_public, is_alternative) = (says_exported(import) == Some(true), import.body().is_some());
        let alias = if is_alternative { import.name() } else { import.alias() }.map(range_of);
        let alternatives = import.alternatives().filter_map(ast::ImportAlternative::name);
        let names = import.name().filter(|_| !is_alternative).into_iter().chain(alternatives);
        let line = |name| ImportLine { name: range_of(name), alias, is_public, is_alternative };
        self.summary.imports.extend(names.map(line));
    }

    fn read_inline_code(&mut self, function: ast::ExternDeclaration<'_>) {
        for code in function.body().into_iter().flat_map(AstNode::children::<ast::ExternImplementation<'_>>) {
            if code.children::<ast::Modifier<'_>>().any(|it| it.text() == "inline") {
                self.read_foreign_code(code.target(), None, code.value());
            }
        }
    }

    fn read_extern_import(&mut self, declaration: ast::ExternImportDeclaration<'_>) {
        let Some(body) = declaration.body() else { return };
        for import in body.children::<ast::ExternImport<'_>>().chain(body.to()) {
            for option in import.body().into_iter().flat_map(AstNode::children::<ast::ExternOption<'_>>) {
                self.read_foreign_code(import.target(), option.key(), option.value());
            }
            self.read_foreign_code(import.target(), import.key(), import.value());
        }
    }

    fn read_foreign_code(
        &mut self,
        target: Option<ast::ExternTarget<'_>>,
        key: Option<ast::Identifier<'_>>,
        value: Option<AnyNode<'_>>,
    ) {
        let Some(value) = value else { return };
        let is_file = key.is_some_and(|key| key.text().ends_with("file"));
        let content = value.child::<ast::StringContent<'_>>().filter(|_| is_file);
        let (string, is_c) = (content.map_or(range_of(value), range_of), target.is_some_and(|it| it.text() == "c"));
        self.summary.foreign_code.push(ForeignCode { string, is_file, is_c });
    }

    fn read_function(
        &mut self,
        function: impl Declares<'a>,
        kind: DeclarationKind,
        result: Option<ast::Type<'a>>,
        is_exported: bool,
    ) -> Option<DeclaredId> {
        let id = self.declare(function.declared_name(), kind, is_exported)?;
        if function.parameter_list().is_some_and(|list| !list.has_error()) {
            let written: Vec<_> = function.declared_parameters().collect();
            let mut types = [result].into_iter().chain(written.iter().map(|it| it.written_type()));
            self.summary.declarations[id].is_fully_typed =
                types.all(|it| it.is_some_and(|it| !it.text().contains('_')));
            generated::set_parameters(self.summary, id, written.into_iter().map(parameter).collect());
        }
        Some(id)
    }

    fn read_effect(&mut self, effect: ast::EffectDeclaration<'_>, is_exported: bool) {
        let mut container = self.declare(effect.name(), DeclarationKind::Effect, is_exported);
        for operation in effect.operations() {
            let Some(id) = self.declare(operation.name(), DeclarationKind::Operation, is_exported) else { continue };
            // Only a clause can be raw.
            self.summary.declarations[id].operation =
                operation.keyword().filter(|&keyword| keyword != OperationKeyword::RawControl);
            if operation.parameters().is_some_and(|list| !list.has_error()) {
                // The operations of a named effect take their handler first.
                let handler = DeclaredParameter { name: StoredName::default(), is_optional: false };
                let handler = effect.has_modifier("named").then_some(handler);
                self.summary.declarations[id].takes_handler = handler.is_some();
                let parameters = handler.into_iter().chain(operation.declared_parameters().map(parameter)).collect();
                generated::set_parameters(self.summary, id, parameters);
            }
            let container = *container.get_or_insert_with(|| generated::effect_type(self.summary, id));
            self.summary.declarations[id].container = Some(container as u32);
            self.read_written_type(Some(id), |it| it.operation(effect, operation));
        }
        if let Some(container) = container {
            let sort = if effect.has_modifier("named") { TypeSort::Handler } else { TypeSort::NoValue };
            self.summary.declarations[container].sort = sort;
        }
    }

    fn read_struct(&mut self, node: ast::StructDeclaration<'a>, is_exported: bool) {
        let Some(container) = self.declare(node.name(), DeclarationKind::Struct, is_exported) else { return };
        let is_constructor_exported = is_exported && node.visibility() != Some(Visibility::Abstract);
        let id = generated::struct_constructor(self.summary, container, is_constructor_exported);
        self.read_written_type(Some(id), |it| it.constructor((node.name(), node.type_parameters()), node));
        let constructor = self.read_fields(node, id, container);
        generated::members(self.summary, container, &[constructor], false);
    }

    fn read_type(&mut self, node: ast::TypeDeclaration<'a>, is_exported: bool) {
        let own =
            self.declare(node.name().filter(|_| !node.has_modifier("extend")), DeclarationKind::Type, is_exported);
        // The type that an extension adds to is declared elsewhere, so its first constructor stands in for it.
        let container = own.unwrap_or(self.summary.declarations.len());
        let mut constructors = Vec::new();
        for constructor in node.constructors() {
            let is_exported = is_part_exported(constructor, node, is_exported);
            if let Some(id) = self.declare(constructor.name(), DeclarationKind::Constructor, is_exported) {
                self.read_written_type(Some(id), |it| {
                    it.constructor((node.name(), node.type_parameters()), constructor)
                });
                constructors.push(self.read_fields(constructor, id, container));
            }
        }
        let is_open = own.is_none() || node.has_modifier("open");
        if let Some(own) = own {
            self.summary.declarations[own].sort = match node.written_kind() {
                Some(kind) if !kind.text().trim_end_matches([')', ' ']).ends_with('V') => TypeSort::NoValue,
                _ if is_open => TypeSort::Open,
                _ => TypeSort::Closed,
            };
        }
        generated::members(self.summary, container, &constructors, is_open);
    }

    fn read_fields(
        &mut self,
        node: impl Declares<'a>,
        id: DeclaredId,
        container: DeclaredId,
    ) -> generated::ReadConstructor<'a> {
        self.summary.declarations[id].container = Some(container as u32);
        let (written, mut fields) = (node.declared_parameters().collect::<Vec<_>>(), Vec::new());
        let listed = node.to::<ast::ConstructorDeclaration<'_>>().and_then(|it| it.type_parameters());
        let listed = listed.into_iter().flat_map(AstNode::children::<ast::TypeParameter<'_>>);
        let own_variables: Vec<_> = listed.filter_map(|it| Some(it.name()?.text())).collect();
        for &field in &written {
            let AnyParameter::FieldDeclaration(declaration) = field else { continue };
            let is_exported = is_part_exported(declaration, node, self.summary.declarations[id].is_exported);
            // A field without a type is a type without a name.
            if let Some(written_type) = field.written_type()
                && let Some(field) = self.declare(field.name(), DeclarationKind::Field, is_exported)
            {
                self.summary.declarations[field].container = Some(container as u32);
                self.summary.declarations[field].written_type = self.summary.declarations[id].written_type;
                let is_existential = own_variables.iter().any(|name| find_word(written_type.text(), name).is_some());
                fields.push(generated::ReadField { id: field, written_type: written_type.text(), is_existential });
            }
        }
        if !written.is_empty() && !node.has_error() {
            generated::set_parameters(self.summary, id, written.into_iter().map(parameter).collect());
        }
        let is_lazy = node.has_modifier("lazy");
        self.summary.declarations[id].is_lazy = is_lazy;
        generated::ReadConstructor { id, fields, is_lazy }
    }

    fn note_implicit_names(&mut self, item: AnyNode<'_>, is_exported: bool) {
        let (text, item) = (self.document.text(), item.node());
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
    fn read_broken_item(&mut self, item: AnyNode<'_>) {
        self.summary.broken_items.push(range_of(item));
        let item = item.node();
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
