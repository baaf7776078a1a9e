//! The types in one file, one declaration at a time, and what is kept of each module between requests.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use super::inference::{self, FileScope, Inferred, NameChoice, Question, with_room_on_stack};
use super::mistakes::TypeMistake;
use super::model::{Scheme, Type};
use super::situation::{Affinities, TypingSituation};
use super::stamps::{Stamps, TypeInputs};
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Global;
use crate::program::summary::{DeclaredId, Derivation};
use crate::program::{Module, Program};
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::scopes::Namespace;

/// Each function that waits for the type of another takes room on the stack.
const MOST_WAITING: usize = 10_000;

pub(crate) struct FileTypes<'a> {
    scope: FileScope<'a>,
    stamps: Rc<Stamps>,
    items: Vec<AnyNode<'a>>,
    /// By the index of the item.
    progress: RefCell<HashMap<usize, ItemState>>,
    /// The items that are being inferred, and whether each is in a circle of calls.
    waiting: RefCell<Vec<bool>>,
    imported: RefCell<HashMap<Module, Option<Arc<KeptTypes>>>>,
}

enum ItemState {
    /// It has the item's place among those that wait.
    Waiting(usize),
    Done {
        outcome: Rc<Inferred>,
        scheme: Option<Arc<Scheme>>,
        is_in_circle: bool,
    },
}

/// What is known of a module. It holds until that or anything that it imports changes.
#[derive(Default)]
struct KeptTypes {
    /// Those of the public declarations whose signatures have gaps.
    schemes: OnceLock<HashMap<DeclaredId, Arc<Scheme>>>,
    choices: OnceLock<Arc<NameChoices>>,
}

/// The choices in one module, sorted by the start of their names.
pub(crate) struct NameChoices(Box<[(usize, NameChoice)]>);

impl NameChoices {
    /// Those of any module of a program.
    pub fn of(program: &Program<'_>, module: &Module, stamps: &Rc<Stamps>) -> Arc<Self> {
        let infer =
            || program.resolve(module, |file| Arc::new(FileTypes::with_stamps(file, Rc::clone(stamps)).choices()));
        match stamps.of(program, module) {
            Some(stamp) => Arc::clone(program.derived::<KeptTypes>(module, stamp).choices.get_or_init(infer)),
            None => infer(),
        }
    }

    pub fn at(&self, start: usize) -> Option<&NameChoice> {
        self.0.binary_search_by_key(&start, |(start, _)| *start).ok().map(|index| &self.0[index].1)
    }
}

impl<'a> FileTypes<'a> {
    pub fn new(file: &'a ResolvedFile<'a>) -> Self {
        Self::with_stamps(file, Rc::default())
    }

    fn with_stamps(file: &'a ResolvedFile<'a>, stamps: Rc<Stamps>) -> Self {
        let (items, (progress, waiting, imported)) =
            (ast::top_level_items(file.document).collect(), Default::default());
        Self { scope: FileScope::new(file), stamps, items, progress, waiting, imported }
    }

    /// In the order of the declarations.
    pub fn mistakes(&self) -> Vec<TypeMistake> {
        (0..self.items.len()).filter_map(|item| self.outcome(item)).flat_map(|it| it.mistakes.clone()).collect()
    }

    /// What the answers so far depend on.
    pub fn inputs(&self) -> TypeInputs {
        let (program, own) = (self.scope.file.sight.program, self.scope.file.module());
        TypeInputs {
            read: self.scope.signatures.modules_read().into_iter().filter(|it| it != own).collect(),
            inferred: self.imported.borrow().keys().map(|it| (it.clone(), self.stamps.of(program, it))).collect(),
        }
    }

    /// Those of the declaration at an offset.
    pub fn mistakes_around(&self, offset: usize) -> Vec<TypeMistake> {
        self.item_at(offset).and_then(|item| self.outcome(item)).map(|it| it.mistakes.clone()).unwrap_or_default()
    }

    /// What is left of the meanings of the name that starts at an offset. `None` if types rule nothing out.
    pub fn choice_at(&self, start: usize) -> Option<NameChoice> {
        let outcome = self.outcome(self.item_at(start)?)?;
        outcome.choices.iter().find(|(at, _)| *at == start).map(|(_, choice)| choice.clone())
    }

    pub fn choices(&self) -> NameChoices {
        let outcomes = (0..self.items.len()).filter_map(|item| self.outcome(item));
        let mut all: Vec<_> = outcomes.flat_map(|it| it.choices.clone()).collect();
        all.sort_by_key(|(start, _)| *start);
        NameChoices(all.into())
    }

    pub(super) fn type_at(&self, offset: usize) -> Option<(Range<usize>, Scheme)> {
        let item = self.item_at(offset)?;
        let mention = self.scope.file.mention_at(offset).filter(|it| it.bytes.contains(&offset));
        if let Some((mention, global)) = mention.and_then(|it| Some((it, self.scope.file.declaration(it)?))) {
            let is_value = global.declared().namespace != Namespace::Type;
            return is_value.then(|| (mention.bytes.clone(), (*self.scheme_of(&global)).clone()));
        }
        self.infer(item, Some(Question::TypeAt(offset)))?.noted.clone()
    }

    /// What is known at the name that starts at an offset.
    pub fn situation_at(&self, start: usize) -> TypingSituation {
        let outcome = self.item_at(start).and_then(|item| self.infer(item, Some(Question::SituationAt(start))));
        outcome.and_then(|it| it.situation.as_deref().cloned()).unwrap_or_default()
    }

    pub fn affinities(&self, global: &Global, situation: &TypingSituation) -> Affinities {
        let written = self.scope.signatures.of(global);
        let scheme = if situation.needs_inference_of(&written) { self.scheme_of(global) } else { written };
        situation.affinities(&scheme.body)
    }

    /// The type of a declaration of any module, with what can be inferred of it.
    pub(super) fn scheme_of(&self, global: &Global) -> Arc<Scheme> {
        let written = self.scope.signatures.of(global);
        let is_definition =
            global.declared().container().is_none() && global.declared().derivation == Derivation::Written;
        let inferred = match () {
            () if !written.has_gaps() || !is_definition => None,
            () if global.module == *self.scope.file.module() => self.own_scheme(global),
            () => self.imported_scheme(global),
        };
        inferred.unwrap_or_else(|| without_gaps(written))
    }

    /// Whether two functions surely take different types first, so that the first argument of a call tells them apart.
    pub fn differ_in_receiver(&self, one: &Global, other: &Global) -> bool {
        // The compiler may not have inferred one of the same module yet.
        let is_own = |it: &Global| it.module == *self.scope.file.module();
        let schemes = [one, other].map(|it| if is_own(it) { self.scope.signatures.of(it) } else { self.scheme_of(it) });
        let [one, other] = schemes
            .each_ref()
            .map(|it| it.body.as_function().filter(|it| it.required() > 0).map(|it| &it.parameters[0]));
        // An argument with a function in it may get its type only if the compiler knows what to expect.
        let one = one.filter(|it| it.is_plain_data());
        one.and_then(Type::name).zip(other.and_then(Type::name)).is_some_and(|(one, other)| one != other)
    }

    pub fn has_unwritten_part(&self, global: &Global) -> bool {
        let declared = global.declared();
        declared.namespace == Namespace::Value
            && declared.container().is_none()
            && self.scope.signatures.of(global).has_gaps()
    }

    pub fn may_exist(&self, global: &Global) -> bool {
        self.scope.signatures.may_exist(global)
    }

    fn own_scheme(&self, global: &Global) -> Option<Arc<Scheme>> {
        let item = self.item_at(global.declared().written.start())?;
        self.outcome(item);
        let (progress, mut waiting) = (self.progress.borrow(), self.waiting.borrow_mut());
        let (scheme, circle_start) = match progress.get(&item)? {
            ItemState::Waiting(place) => (None, Some(*place)),
            ItemState::Done { scheme, is_in_circle: true, .. } => (scheme.clone(), waiting.iter().position(|&it| it)),
            ItemState::Done { scheme, .. } => (scheme.clone(), None),
        };
        waiting.iter_mut().skip(circle_start.unwrap_or(usize::MAX)).for_each(|is_in_circle| *is_in_circle = true);
        scheme
    }

    fn imported_scheme(&self, global: &Global) -> Option<Arc<Scheme>> {
        let (program, module) = (self.scope.file.sight.program, &global.module);
        let find = || Some(program.derived::<KeptTypes>(module, self.stamps.of(program, module)?));
        let kept = self.imported.borrow_mut().entry(module.clone()).or_insert_with(find).clone()?;
        let infer = |file: &ResolvedFile<'_>| FileTypes::with_stamps(file, Rc::clone(&self.stamps)).public_schemes();
        kept.schemes.get_or_init(|| with_room_on_stack(|| program.resolve(module, infer))).get(&global.id).cloned()
    }

    fn public_schemes(&self) -> HashMap<DeclaredId, Arc<Scheme>> {
        let module = self.scope.file.module();
        let public =
            module.summary().declarations.iter().enumerate().filter(|(_, it)| it.is_exported && !it.is_fully_typed);
        let globals = public
            .filter(|(_, it)| it.container().is_none() && !it.is_alias)
            .map(|(id, _)| Global { module: module.clone(), id });
        globals.filter(|it| self.scope.signatures.of(it).has_gaps()).map(|it| (it.id, self.scheme_of(&it))).collect()
    }

    fn item_at(&self, offset: usize) -> Option<usize> {
        self.items.partition_point(|item| item.bytes().start <= offset).checked_sub(1)
    }

    /// `None` while it is being inferred.
    fn outcome(&self, item: usize) -> Option<Rc<Inferred>> {
        match self.progress.borrow().get(&item) {
            Some(ItemState::Done { outcome, .. }) => return Some(Rc::clone(outcome)),
            Some(ItemState::Waiting(_)) => return None,
            None => {}
        }
        self.infer(item, None)
    }

    fn infer(&self, item: usize, question: Option<Question>) -> Option<Rc<Inferred>> {
        let place = Some(self.waiting.borrow().len()).filter(|&count| count < MOST_WAITING)?;
        self.waiting.borrow_mut().push(false);
        self.progress.borrow_mut().insert(item, ItemState::Waiting(place));
        let infer = || inference::infer(&self.scope, &|global| self.scheme_of(global), self.items[item], question);
        let mut outcome = with_room_on_stack(infer);
        let is_in_circle = self.waiting.borrow_mut().pop() == Some(true);
        let scheme =
            outcome.scheme.take().map(|it| if is_in_circle { self.less_general(it, item) } else { it }).map(Arc::new);
        let outcome = Rc::new(outcome);
        self.progress.borrow_mut().insert(item, ItemState::Done { outcome: Rc::clone(&outcome), scheme, is_in_circle });
        Some(outcome)
    }

    /// The compiler infers a circle of functions together, so their calls can settle what looks generic in one.
    fn less_general(&self, scheme: Scheme, item: usize) -> Scheme {
        let file = self.scope.file;
        let name = self.items[item].to::<ast::AnyDeclaration<'a>>().and_then(ast::Declares::declared_name);
        let global = name.and_then(|name| file.declaration(file.mention_at(name.bytes().start)?));
        let written = global.map_or(0, |it| self.scope.signatures.of(&it).variables.len());
        let keep = |index| if index < written { Type::Generic(index) } else { Type::Unknown };
        Scheme { body: scheme.body.with_generics(&(0..scheme.variables.len()).map(keep).collect::<Vec<_>>()), ..scheme }
    }
}

fn without_gaps(written: Arc<Scheme>) -> Arc<Scheme> {
    if written.has_gaps() {
        Arc::new(written.filling_gaps(&vec![Type::Unknown; written.variables.len()]))
    } else {
        written
    }
}
