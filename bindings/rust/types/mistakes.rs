//! What inference finds wrong. The checker puts it in words.

use std::ops::Range;

use crate::program::Module;
use crate::program::sight::Global;

#[derive(Clone, Debug)]
pub(crate) struct TypeMistake {
    pub bytes: Range<usize>,
    pub fault: TypeFault,
    /// The place that asks for something else.
    pub related: Option<(Module, Range<usize>)>,
    pub remedy: Option<Remedy>,
}

/// Types and signatures are written as a user would write them.
#[derive(Clone, Debug)]
pub(crate) enum TypeFault {
    TooManyArguments {
        signature: String,
        given: usize,
        most: usize,
    },
    TooFewArguments {
        signature: String,
        missing: Vec<String>,
    },
    Mismatch {
        found: String,
        expected: String,
        demand: Demand,
    },
    NotAFunction {
        found: String,
    },
    /// The signatures are those that come nearest. If the number of arguments rules all out, their types are absent.
    NoOverload {
        given: usize,
        argument_types: Option<Vec<String>>,
        signatures: Vec<String>,
    },
    NoImplicitArgument {
        parameter: String,
        wanted: String,
    },
    Ambiguous {
        rivals: Vec<Global>,
    },
    /// Each rule is a pattern. The range goes from the first rule that is written to the last.
    MissingRules {
        patterns: Vec<String>,
        written_rules: Range<usize>,
        may_throw: bool,
    },
}

/// Why a type is expected.
#[derive(Clone, Debug, Default)]
pub(crate) enum Demand {
    #[default]
    Context,
    /// It has the bytes of the function's name.
    Argument(Range<usize>),
    /// The same, for the result of a function that is the argument.
    ResultOfArgument(Range<usize>),
    Result,
    Annotation,
    EarlierBranch,
    EarlierElement,
    Condition,
    MissingElse,
    Assignment,
    MatchedValue,
    Operation,
}

/// The usual way out of a mistake.
#[derive(Clone, Debug)]
pub(crate) enum Remedy {
    /// Turn this operand into a string. The flag says whether it needs parentheses before a dot.
    Show(Range<usize>, bool),
    /// Write `++` for this `+`.
    Append(Range<usize>),
    Swap(Range<usize>, Range<usize>),
}
