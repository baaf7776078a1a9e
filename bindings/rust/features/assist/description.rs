//! What is told of a declaration: its signature, its module and its doc comment.

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;

use super::markdown;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::Derivation;
use crate::program::{FileCache, FileVersion, Module, Program};
use crate::tree::ast::{self, AnyDeclaration, AnyNode, AstNode, Declares};
use crate::tree::document::Document;
use crate::tree::scopes::Namespace;
use crate::types::FileTypes;

/// What a name stands for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// Its declaration without the body, as it is written. A local or a generated function has its name and its type.
    pub signature: String,
    /// Its type, if the signature leaves out a part of that. A `_` stands for each effect, and for what is not known.
    pub inferred_type: Option<String>,
    /// The name of the module that declares it. A local has none.
    pub module: Option<String>,
    /// Its doc comment as Markdown, or nothing.
    pub documentation: String,
}

/// What is written of one declaration.
#[derive(Clone, Debug, Default)]
pub(super) struct WrittenHead {
    pub signature: String,
    /// Where each stands in the signature.
    pub parameters: Vec<Range<usize>>,
    pub documentation: String,
}

/// Keeps the heads of each imported module, by the start of their names.
#[derive(Debug, Default)]
pub(super) struct Describer(FileCache<Arc<HashMap<usize, WrittenHead>>>);

impl WrittenHead {
    pub fn of(declaration: AnyDeclaration<'_>) -> Self {
        /// Finding each takes a walk of the signature.
        const MOST_PARAMETERS: usize = 100;
        let signature = declaration.signature();
        let is_shown = |it: &ast::AnyParameter<'_>| it.bytes().start < signature.bytes().end;
        let parameters = declaration.declared_parameters().take(MOST_PARAMETERS).take_while(is_shown);
        Self {
            signature: signature.to_string(),
            parameters: parameters.map(|it| signature.place_of(it)).collect(),
            documentation: declaration.doc_comment().map(markdown::of_comment).unwrap_or_default(),
        }
    }

    /// That of the innermost declaration whose name starts at an offset.
    pub fn at(document: &Document, name: usize) -> Option<Self> {
        let around = document.nodes_around(name).filter_map(|node| AnyDeclaration::cast(node, document));
        let named: Vec<_> = around.filter(|it| it.declared_name().is_some_and(|it| it.bytes().start == name)).collect();
        // An effect without a name stands for its one operation.
        Some(Self::of(*named.first()?))
    }
}

impl Describer {
    pub fn head(&self, file: &ResolvedFile<'_>, module: &Module, name: usize) -> WrittenHead {
        if module == file.module() {
            return WrittenHead::at(file.document, name).unwrap_or_default();
        }
        self.heads_of(file.sight.program, module).get(&name).cloned().unwrap_or_default()
    }

    pub fn heads_of(&self, program: &Program<'_>, module: &Module) -> Arc<HashMap<usize, WrittenHead>> {
        let version = FileVersion { real_path: module.path().to_owned(), stamp: module.serial() };
        self.0.get_or_make(&version, || Arc::new(read_heads(program, module)))
    }

    pub fn describe(&self, file: &ResolvedFile<'_>, types: &FileTypes<'_>, global: &Global) -> Description {
        let (declared, name) = (global.declared(), global.name());
        let head = self.head(file, &global.module, declared.written.start());
        let is_generated = matches!(declared.derivation, Derivation::Tester | Derivation::LazyHelper);
        let mut signature = head.signature;
        if is_generated || signature.is_empty() {
            let known = types.known_type_of(global).filter(|_| declared.namespace != Namespace::Type);
            signature = with_type(&[name.qualifier, name.stem].concat(), known);
        }
        Description {
            signature,
            inferred_type: None,
            module: Some(name_of(&global.module)),
            documentation: head.documentation,
        }
    }

    pub fn describe_module(&self, file: &ResolvedFile<'_>, module: &Module) -> Description {
        let line = module.summary().module_name.map(|name| self.head(file, module, name.bytes().start));
        let documentation = line.unwrap_or_default().documentation;
        Description { signature: format!("module {}", name_of(module)), documentation, ..Description::default() }
    }
}

pub(super) fn with_type(name: &str, known: Option<impl std::fmt::Display>) -> String {
    known.map_or_else(|| name.to_owned(), |known| format!("{name} : {known}"))
}

fn name_of(module: &Module) -> String {
    module.declared_name().or_else(|| module.path_as_name().rsplit(['/', '\\']).next()).unwrap_or_default().into()
}

fn read_heads(program: &Program<'_>, module: &Module) -> HashMap<usize, WrittenHead> {
    let parsed = program.parsed(module);
    let line = ast::module_line(parsed.document()).map(AstNode::to_any);
    let mut pending: Vec<_> = ast::top_level_items(parsed.document()).chain(line).collect();
    let mut heads = HashMap::default();
    while let Some(node) = pending.pop() {
        let declaration = node.to::<AnyDeclaration<'_>>();
        if let Some((declaration, name)) = declaration.and_then(|it| Some((it, it.declared_name()?))) {
            heads.entry(name.bytes().start).or_insert_with(|| WrittenHead::of(declaration));
        }
        match node {
            AnyNode::TypeDeclaration(it) => pending.extend(it.constructors().map(AstNode::to_any)),
            AnyNode::EffectDeclaration(it) => pending.extend(it.operations().map(AstNode::to_any)),
            AnyNode::StructDeclaration(_) | AnyNode::ConstructorDeclaration(_) => {
                pending.extend(declaration.into_iter().flat_map(Declares::declared_parameters).map(AstNode::to_any));
            }
            _ => {}
        }
    }
    heads
}
