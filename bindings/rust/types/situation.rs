//! What types say about a name that is still being typed, and about the call that it is in.

use foldhash::HashMap;

use super::ValueType;
use super::model::{Scheme, Type};
use crate::program::sight::Global;
use crate::tree::scopes::LocalId;

#[derive(Clone, Default)]
pub(crate) struct TypingSituation {
    /// If the name is called, the type of its first argument.
    pub(super) receiver: Option<Type>,
    /// What is expected of the name, or of its call.
    pub(super) expected: Option<Type>,
    pub(super) locals: HashMap<LocalId, Scheme>,
    /// If the name is called, what it can mean going by all arguments but the one that is written last.
    pub callees: Vec<OpenCallee>,
}

/// One function that an unfinished call may be of.
#[derive(Clone)]
pub(crate) struct OpenCallee {
    pub global: Option<Global>,
    /// Whether it is the copy of a value, whose constructor that is.
    pub is_copy: bool,
    pub value_type: ValueType,
    pub parameters: Vec<OpenParameter>,
    /// The index of the parameter for the argument that is written last.
    pub current: Option<usize>,
}

#[derive(Clone)]
pub(crate) struct OpenParameter {
    /// It is empty if the parameter has none.
    pub name: String,
    /// As it stands in the displayed type.
    pub written: String,
    /// Whether one of the earlier arguments is for it.
    pub is_given: bool,
}

/// How well the type of a value suits a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Affinity {
    Unfit,
    /// One of the two types is generic or unknown.
    Possible,
    Exact,
}

/// A value's affinity with the receiver of a call, and with what is expected.
#[derive(Clone, Copy)]
pub(crate) struct Affinities {
    pub receiver: Affinity,
    pub result: Affinity,
}

impl Affinities {
    pub const UNKNOWN: Self = Self { receiver: Affinity::Possible, result: Affinity::Possible };
}

impl TypingSituation {
    pub fn type_of_local(&self, local: LocalId) -> Option<ValueType> {
        ValueType::if_known(self.locals.get(&local)?.clone())
    }

    pub fn affinities_of_local(&self, local: LocalId) -> Affinities {
        self.locals.get(&local).map_or(Affinities::UNKNOWN, |it| self.affinities(&it.body))
    }

    /// Whether more than the written part of a type is needed to rank it.
    pub(super) fn needs_inference_of(&self, written: &Scheme) -> bool {
        let first = written.body.as_function().map_or(Some(&written.body), |it| it.parameters.first());
        self.receiver.is_some()
            && matches!(first, Some(&Type::Generic(index)) if written.variables[index].role.is_gap())
    }

    pub(super) fn affinities(&self, offered: &Type) -> Affinities {
        let function = offered.as_function();
        let receiver = match (&self.receiver, function.map(|it| it.parameters.first())) {
            (Some(given), Some(Some(first))) => affinity(given, first),
            (Some(_), _) if matches!(offered, Type::Compound(_)) => Affinity::Unfit,
            _ => Affinity::Possible,
        };
        let result = |wanted: &Type| affinity(wanted, function.map_or(offered, |it| it.result));
        Affinities { receiver, result: self.expected.as_ref().map_or(Affinity::Possible, result) }
    }
}

fn affinity(wanted: &Type, offered: &Type) -> Affinity {
    match (wanted, offered) {
        (Type::Compound(_), Type::Compound(_)) => {
            let mut pairs = wanted.arguments().iter().zip(offered.arguments());
            let is_function = wanted.as_function().is_some();
            let fits = wanted.name() == offered.name()
                && (is_function || pairs.all(|(wanted, offered)| affinity(wanted, offered) != Affinity::Unfit));
            if fits { Affinity::Exact } else { Affinity::Unfit }
        }
        (Type::Rigid(_), Type::Compound(_)) => Affinity::Unfit,
        _ => Affinity::Possible,
    }
}
