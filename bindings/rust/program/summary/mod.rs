//! All that other modules and the workspace need to know of one file, without its tree.
//!
//! A workspace has thousands of these, so a name is kept as a range of the text, and not as a string.

mod declarations;
mod generated;
mod references;
mod stem_filter;
mod words;
pub mod written_types;

use std::ops::Range;

use crate::tree::ast::OperationKeyword;
use crate::tree::document::{Document, Layout};
use crate::tree::qualified_name::{QualifiedName, compare_stems, is_same_stem};
use crate::tree::scopes::{DeclarationKind, Namespace, Scopes};
use stem_filter::StemFilter;
pub use stem_filter::StemKey;
pub use words::{find_word, may_hide, may_hold_name};
use written_types::{TypePart, WrittenType};

/// A range of [`Summary::characters`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextRange {
    start: u32,
    end: u32,
}

/// A [`QualifiedName`] as ranges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StoredName {
    qualifier: TextRange,
    pub stem: TextRange,
}

/// An index into [`Summary::declarations`].
pub type DeclaredId = usize;

#[derive(Debug, Default)]
pub struct Summary {
    /// The file's text, followed by the names that the compiler generates.
    characters: String,
    text_length: usize,
    is_literate: bool,
    layout: Layout,
    /// The name in the `module` line.
    pub module_name: Option<TextRange>,
    pub imports: Vec<ImportLine>,
    /// In the order of the text. What is generated follows what it comes from.
    pub declarations: Vec<Declared>,
    /// The indices of the declarations, sorted by stem.
    declarations_by_stem: Vec<u32>,
    parameters: Vec<DeclaredParameter>,
    type_parts: Vec<TypePart>,
    pub fixities: Vec<DeclaredFixity>,
    /// Sorted by stem, and then by place.
    pub references: Vec<Reference>,
    declared_stems: StemFilter,
    referenced_stems: StemFilter,
    named_calls: Vec<NamedCall>,
    /// The stem of each implicit parameter, and whether another module can call its function.
    pub implicit_names: Vec<(TextRange, bool)>,
    /// Sorted by stem.
    loose_parameters: Vec<LooseParameter>,
    pub unpackings: Vec<Unpacking>,
    pub foreign_code: Vec<ForeignCode>,
    /// The items at the top level that have a syntax error.
    pub broken_items: Vec<TextRange>,
}

/// An import, or one alternative of a conditional import.
#[derive(Clone, Copy, Debug)]
pub struct ImportLine {
    pub name: TextRange,
    /// For an alternative, it is the name at the head of the conditional import.
    pub alias: Option<TextRange>,
    pub is_public: bool,
    pub is_alternative: bool,
}

/// A name that the module declares.
#[derive(Clone, Debug)]
pub struct Declared {
    pub name: StoredName,
    pub namespace: Namespace,
    pub kind: DeclarationKind,
    pub derivation: Derivation,
    pub presence: Presence,
    pub is_exported: bool,
    /// Whether it is a function whose parameters and result all have a written type without a wildcard.
    pub is_fully_typed: bool,
    pub operation: Option<OperationKeyword>,
    /// Whether it is an `alias`, which may stand for any type.
    pub is_alias: bool,
    /// For a type or an effect.
    pub sort: TypeSort,
    /// Whether it is a constructor that a `match` never meets.
    pub is_lazy: bool,
    /// Whether its first parameter is the handler of a named effect, which is not written.
    pub takes_handler: bool,
    /// Where its name stands, or else the name from which it is generated.
    pub written: StoredName,
    /// The declaration whose name decides this one's. All fields of one name in a type have the first of them here.
    root: u32,
    /// The type or effect of a constructor, field, accessor or operation.
    container: Option<u32>,
    /// A range of [`Summary::parameters`]. `None` for what may take any arguments, such as a value.
    parameters: Option<Range<u32>>,
    /// An index into [`Summary::type_parts`]. A field has the type of its constructor here.
    written_type: Option<u32>,
}

/// What the name of a type stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeSort {
    /// Values, whose constructors are all in its declaration.
    Closed,
    /// Values, to which other modules can add constructors.
    Open,
    /// The handlers of a named effect.
    Handler,
    /// An effect, a heap or the like.
    NoValue,
}

/// How tightly an operator binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub precedence: u32,
    pub is_right_associative: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct DeclaredFixity {
    pub stem: TextRange,
    pub fixity: Fixity,
    pub is_exported: bool,
}

/// How a declaration gets its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Derivation {
    Written,
    /// `Point` from `struct point`.
    StructConstructor,
    /// `is-leaf` from the constructor `Leaf`.
    Tester,
    /// `point/x` from the field `x`.
    Accessor,
    /// The type `ask` from `effect fun ask`.
    EffectType,
    /// `stream/lazy-force` and the like, from a type that has a lazy constructor.
    LazyHelper,
}

/// Whether the compiler generates a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    Certain,
    /// It does if the field has the same type in each constructor, which their text does not show.
    Possible,
    /// It does not, though a reader may expect it. Such a name is a candidate only if there is no other.
    Absent,
}

#[derive(Clone, Copy, Debug)]
pub struct DeclaredParameter {
    /// It is empty for a pattern or a wildcard.
    pub name: StoredName,
    /// Whether it has a default value or is implicit.
    pub is_optional: bool,
}

/// A parameter that a call can name although it names no function that has it: that of an `fn`, of a local function
/// that is passed on, or of a function's type.
#[derive(Clone, Copy, Debug)]
pub struct LooseParameter {
    pub stem: TextRange,
    pub is_in_type: bool,
}

/// A place that may mean something at the top level of a module.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub name: StoredName,
    pub namespace: Namespace,
    pub role: ReferenceRole,
    pub local: LocalRival,
    /// For a call, its arguments without a name, if their number is known.
    pub positional: Option<u8>,
    /// For a call that has named arguments, and for each of these, an index into [`Summary::named_calls`].
    named_call: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceRole {
    /// It is used as a value or a type.
    Read,
    /// It is called, matched or applied as an operator.
    Called,
    Clause,
    Fixity,
    /// It names an argument, or a field in a pattern.
    Argument,
}

/// Whether a reference may mean a local instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalRival {
    None,
    /// It is the short name of an implicit or qualified local.
    Possible,
    /// It is a local, unless an unpacked parameter has a field of this name.
    UnlessUnpacked,
}

/// A call that has named arguments.
#[derive(Clone, Debug)]
struct NamedCall {
    callee: Callee,
    names: Box<[StoredName]>,
}

/// What a call calls.
#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Global(Reference),
    /// A local function, whose parameters only the file's scopes know.
    LocalFunction,
    /// Any other local, or an expression. It may hold any function, or a struct that the call copies.
    Value,
}

/// A string of an extern that is C or JavaScript, or that names a file of such code.
#[derive(Clone, Copy, Debug)]
pub struct ForeignCode {
    pub string: TextRange,
    pub is_file: bool,
    /// Whether it is for the target `c` alone.
    pub is_c: bool,
}

/// A parameter such as `.?num`.
#[derive(Clone, Copy, Debug)]
pub struct Unpacking {
    /// The parameter's stem. Koka 3.1.3 takes that for the name of the struct.
    pub name: TextRange,
    /// The name at the head of the parameter's type, which current Koka takes. Without a type, it is the stem too.
    pub struct_name: StoredName,
    pub body: TextRange,
}

impl Summary {
    pub fn new(document: &Document, scopes: &Scopes<'_>) -> Self {
        let mut summary = Self {
            characters: document.text().to_owned(),
            text_length: document.text().len(),
            is_literate: document.is_literate(),
            layout: document.layout(),
            ..Self::default()
        };
        declarations::collect(&mut summary, document, scopes);
        references::collect(&mut summary, scopes);

        let mut by_stem: Vec<_> = (0..summary.declarations.len() as u32).collect();
        let stem_of = |id: u32| summary.get(summary.declarations[id as usize].name.stem);
        by_stem.sort_by(|&a, &b| compare_stems(stem_of(a), stem_of(b)));
        summary.declarations_by_stem = by_stem;
        for declared in &summary.declarations {
            summary.declared_stems.insert(&summary.characters[declared.name.stem.bytes()]);
        }
        summary.characters.shrink_to_fit();
        summary.declarations.shrink_to_fit();
        summary.parameters.shrink_to_fit();
        summary.type_parts.shrink_to_fit();
        summary
    }

    /// The file's text.
    pub fn text(&self) -> &str {
        &self.characters[..self.text_length]
    }

    /// The file, which is parsed again when its tree is needed.
    pub fn document(&self) -> Document {
        Document::unparsed(self.text().to_owned(), self.layout, self.is_literate).expect("the text was a document's")
    }

    /// Whether a document has its text, and reads that in the same way.
    pub fn is_of(&self, document: &Document) -> bool {
        (self.text(), self.layout, self.is_literate) == (document.text(), document.layout(), document.is_literate())
    }

    pub fn get(&self, range: TextRange) -> &str {
        &self.characters[range.bytes()]
    }

    pub fn name(&self, name: StoredName) -> QualifiedName<'_> {
        QualifiedName { qualifier: self.get(name.qualifier), stem: self.get(name.stem) }
    }

    /// The bytes of a written name, with its qualifier and with an operator's parentheses.
    pub fn bytes_of(&self, name: StoredName) -> Range<usize> {
        let parenthesis = (name.stem.start - name.qualifier.end) as usize;
        name.qualifier.start as usize..name.stem.end as usize + parenthesis
    }

    /// If not, it surely declares no name with that stem.
    pub fn may_declare(&self, stem: StemKey) -> bool {
        self.declared_stems.may_contain(stem)
    }

    /// The declarations that have a stem, in the order of the text.
    pub fn declarations_of<'s>(&'s self, stem: &'s str) -> impl Iterator<Item = (DeclaredId, &'s Declared)> {
        let stem_of = |&id: &u32| self.get(self.declarations[id as usize].name.stem);
        let first = self.declarations_by_stem.partition_point(|id| compare_stems(stem_of(id), stem).is_lt());
        let ids = self.declarations_by_stem[first..].iter().take_while(move |id| is_same_stem(stem_of(id), stem));
        ids.map(|&id| (id as usize, &self.declarations[id as usize]))
    }

    pub fn parameters_of(&self, declared: &Declared) -> Option<&[DeclaredParameter]> {
        declared.parameters.as_ref().map(|range| &self.parameters[range.start as usize..range.end as usize])
    }

    /// Its signature, or what an alias stands for.
    pub fn written_type(&self, declared: &Declared) -> Option<WrittenType<'_>> {
        WrittenType::first_of(&self.type_parts[declared.written_type? as usize..])
    }

    /// Whether an item with a syntax error may be meant to declare a name, or to import it.
    pub fn may_hide(&self, name: &str) -> bool {
        self.broken_items.iter().any(|&item| may_hide(self.get(item), name))
    }

    /// Whether one of its functions has an implicit parameter with a stem.
    pub fn has_implicit(&self, stem: &str, counts_private: bool) -> bool {
        self.implicit_names
            .iter()
            .any(|&(name, is_exported)| (counts_private || is_exported) && is_same_stem(self.get(name), stem))
    }

    pub fn is_in_broken_item(&self, offset: usize) -> bool {
        let later = self.broken_items.partition_point(|item| item.bytes().end <= offset);
        self.broken_items.get(later).is_some_and(|item| item.bytes().start <= offset)
    }

    /// The references that have a stem, in the order of the text.
    pub fn references_to(&self, stem: &str) -> &[Reference] {
        if !self.referenced_stems.may_contain(StemKey::of(stem)) {
            return &[];
        }
        let rest = &self.references
            [self.references.partition_point(|it| compare_stems(self.get(it.name.stem), stem).is_lt())..];
        &rest[..rest.partition_point(|it| is_same_stem(self.get(it.name.stem), stem))]
    }

    /// The reference that has a stem, and starts at an offset.
    pub fn reference_at(&self, stem: &str, start: usize) -> Option<&Reference> {
        let alike = self.references_to(stem);
        alike.binary_search_by_key(&start, Reference::start).ok().map(|index| &alike[index])
    }

    /// For a call, or for one of its named arguments, the names of all of these.
    pub fn argument_names(&self, reference: &Reference) -> &[StoredName] {
        reference.named_call.map_or(&[], |call| &self.named_calls[call as usize].names)
    }

    /// What the call of a named argument calls. A tuple's pattern has no call.
    pub fn callee_of(&self, argument: &Reference) -> Option<Callee> {
        argument.named_call.map(|call| self.named_calls[call as usize].callee)
    }

    pub fn loose_parameters_named<'s>(&'s self, stem: &'s str) -> impl Iterator<Item = &'s LooseParameter> {
        let first = self.loose_parameters.partition_point(|it| compare_stems(self.get(it.stem), stem).is_lt());
        self.loose_parameters[first..].iter().take_while(move |it| is_same_stem(self.get(it.stem), stem))
    }

    /// The last written declaration whose name stands before an offset.
    pub fn declaration_around(&self, offset: usize) -> Option<&Declared> {
        // What is generated for a type follows all its constructors, so this is exact only outside a type.
        let count = self.declarations.partition_point(|it| it.written.start() <= offset);
        self.declarations[..count].iter().rfind(|it| it.derivation == Derivation::Written)
    }

    /// Keeps a name that is not in the text.
    fn store(&mut self, generated: &str) -> TextRange {
        let start = self.characters.len();
        self.characters.push_str(generated);
        TextRange::new(start..self.characters.len())
    }
}

impl TextRange {
    /// A document is far shorter than 4 GiB.
    fn new(bytes: Range<usize>) -> Self {
        Self { start: bytes.start as u32, end: bytes.end as u32 }
    }

    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl StoredName {
    /// The name that is written at some bytes.
    fn new(name: QualifiedName<'_>, bytes: Range<usize>) -> Self {
        let qualifier_end = bytes.start + name.qualifier.len();
        let parenthesis = (bytes.end - qualifier_end - name.stem.len()) / 2;
        let stem = TextRange::new(qualifier_end + parenthesis..bytes.end - parenthesis);
        Self { qualifier: TextRange::new(bytes.start..qualifier_end), stem }
    }

    fn parse(text: &str, bytes: Range<usize>) -> Self {
        Self::new(QualifiedName::parse(&text[bytes.clone()]), bytes)
    }

    pub fn start(self) -> usize {
        self.qualifier.start as usize
    }
}

impl Declared {
    pub fn root(&self) -> DeclaredId {
        self.root as usize
    }

    pub fn container(&self) -> Option<DeclaredId> {
        self.container.map(|id| id as usize)
    }
}

impl Reference {
    pub fn start(&self) -> usize {
        self.name.start()
    }
}
