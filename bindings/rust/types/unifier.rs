//! Solves the variables of one declaration.
//!
//! A variable that is not solved is either free or doubtful. Of a free one, the compiler knows no more than we do. A
//! doubtful one has met something unknown, so the compiler may have solved it. Only a fit that needs no doubtful
//! variable is certain.

use super::model::{MOST_PARTS, Scheme, SchemeVariable, Type, VariableRole};

/// Solved variables can nest a type without end.
const MOST_LEVELS: usize = 100;

#[derive(Clone)]
struct Slot {
    solution: Option<Type>,
    /// How many definitions are around the outermost place that has it.
    level: u32,
    is_doubtful: bool,
}

pub(super) struct Unifier {
    slots: Vec<Slot>,
    /// Each change, with the slot as it was before.
    trail: Vec<(usize, Slot)>,
    pub level: u32,
    /// It goes up whenever a fit rests on something unknown.
    pub doubts: usize,
    /// It goes up whenever two functions meet. Their effects, which we drop, may not fit.
    pub functions_met: usize,
    steps_left: usize,
    /// Whether a part of the declaration is beyond us, so that every variable is doubtful.
    pub doubts_everything: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    slots: usize,
    trail: usize,
}

impl Unifier {
    pub fn new(steps: usize) -> Self {
        let (slots, trail) = Default::default();
        Self { slots, trail, level: 0, doubts: 0, functions_met: 0, steps_left: steps, doubts_everything: false }
    }

    /// Once the steps are used up, everything fits and nothing more is known.
    pub fn has_given_up(&self) -> bool {
        self.steps_left == 0
    }

    pub fn take_step(&mut self) -> bool {
        self.steps_left = self.steps_left.saturating_sub(1);
        self.steps_left > 0
    }

    pub fn free_variable(&mut self) -> Type {
        self.variable(false)
    }

    pub fn doubtful_variable(&mut self) -> Type {
        self.variable(true)
    }

    pub fn variable(&mut self, is_doubtful: bool) -> Type {
        self.slots.push(Slot { solution: None, level: self.level, is_doubtful });
        Type::Variable(self.slots.len() - 1)
    }

    pub fn instantiate(&mut self, scheme: &Scheme) -> Type {
        if scheme.variables.is_empty() {
            return scheme.body.clone();
        }
        let fresh = scheme.variables.iter().map(|it| self.variable(it.role != VariableRole::Generic));
        scheme.body.with_generics(&fresh.collect::<Vec<_>>())
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { slots: self.slots.len(), trail: self.trail.len() }
    }

    pub fn roll_back(&mut self, to: Checkpoint) {
        for (index, slot) in self.trail.drain(to.trail..).rev() {
            self.slots[index] = slot;
        }
        self.slots.truncate(to.slots);
    }

    /// The type, or what it is solved to at its head.
    pub fn head_of(&mut self, written: &Type) -> Type {
        let (mut current, mut links) = (written, 0);
        while let Type::Variable(index) = current
            && let Some(solution) = &self.slots[*index].solution
        {
            (current, links) = (solution, links + 1);
        }
        let head = current.clone();
        self.steps_left = self.steps_left.saturating_sub(links);
        if self.has_given_up() { Type::Unknown } else { head }
    }

    /// Whether nothing is known of its head, although the compiler may know it.
    pub fn is_unknown(&mut self, written: &Type) -> bool {
        match self.head_of(written) {
            Type::Variable(index) => self.is_doubtful(index),
            head => matches!(head, Type::Unknown),
        }
    }

    fn is_doubtful(&self, variable: usize) -> bool {
        self.doubts_everything || self.slots[variable].is_doubtful
    }

    /// Makes two types equal. If they certainly differ, it changes nothing and returns false.
    pub fn unify(&mut self, a: &Type, b: &Type) -> bool {
        let before = self.checkpoint();
        let fits = self.unify_parts(a, b, 0);
        if !fits {
            self.roll_back(before);
        }
        fits
    }

    /// Records that the compiler may know more of each variable in a type.
    pub fn doubt(&mut self, doubted: &Type) {
        self.adjust(doubted, u32::MAX, true, None, 0);
    }

    fn unify_parts(&mut self, a: &Type, b: &Type, depth: usize) -> bool {
        if depth > MOST_LEVELS {
            self.steps_left = 0;
        }
        self.take_step();
        match (self.head_of(a), self.head_of(b)) {
            (Type::Variable(a), Type::Variable(b)) if a == b => {}
            (Type::Variable(a), Type::Variable(b)) => {
                // Solving the younger one keeps the chains short.
                let solves_a = (!self.is_doubtful(a), a) > (!self.is_doubtful(b), b);
                if solves_a { self.solve(a, Type::Variable(b)) } else { self.solve(b, Type::Variable(a)) }
            }
            (Type::Variable(variable), other) | (other, Type::Variable(variable)) => self.solve(variable, other),
            (Type::Unknown, other) | (other, Type::Unknown) => {
                self.doubts += 1;
                self.doubt(&other);
            }
            (Type::Rigid(a), Type::Rigid(b)) => return a == b,
            (a, b) => return self.unify_compounds(&a, &b, depth),
        }
        true
    }

    fn unify_compounds(&mut self, a: &Type, b: &Type, depth: usize) -> bool {
        let mut all_fit = |a: &[Type], b: &[Type]| a.iter().zip(b).all(|(a, b)| self.unify_parts(a, b, depth + 1));
        let Some((first, second)) = a.as_function().zip(b.as_function()) else {
            return a.name().is_some() && a.name() == b.name() && all_fit(a.arguments(), b.arguments());
        };
        // The compiler wraps a function whose further parameters are optional or implicit.
        let (shorter, longer) =
            if first.labels.len() < second.labels.len() { (first, second) } else { (second, first) };
        let fits = longer.required() <= shorter.labels.len()
            && all_fit(first.parameters, second.parameters)
            && self.unify_parts(first.result, second.result, depth + 1);
        longer.parameters[shorter.labels.len()..].iter().for_each(|further| self.doubt(further));
        self.functions_met += 1;
        fits
    }

    fn solve(&mut self, variable: usize, solution: Type) {
        let (level, is_doubtful) = (self.slots[variable].level, self.is_doubtful(variable));
        self.doubts += usize::from(is_doubtful);
        if matches!(solution, Type::Unknown) || self.adjust(&solution, level, is_doubtful, Some(variable), 0) {
            self.change(variable).is_doubtful = true;
        } else {
            self.change(variable).solution = Some(solution);
        }
    }

    fn change(&mut self, variable: usize) -> &mut Slot {
        self.trail.push((variable, self.slots[variable].clone()));
        &mut self.slots[variable]
    }

    /// Passes a level and a doubt on to each variable in a type. It returns whether that has the given variable.
    fn adjust(&mut self, within: &Type, level: u32, is_doubtful: bool, sought: Option<usize>, depth: usize) -> bool {
        if depth > MOST_LEVELS {
            self.steps_left = 0;
        }
        self.take_step();
        match self.head_of(within) {
            Type::Variable(index) => {
                if self.slots[index].level > level || (is_doubtful && !self.slots[index].is_doubtful) {
                    let slot = self.change(index);
                    (slot.level, slot.is_doubtful) = (slot.level.min(level), slot.is_doubtful || is_doubtful);
                }
                sought == Some(index)
            }
            head => head.arguments().iter().any(|it| self.adjust(it, level, is_doubtful, sought, depth + 1)),
        }
    }

    /// The type with all that is solved so far.
    pub fn solved(&mut self, written: &Type) -> Type {
        self.rebuild(written, &mut |_, variable| Type::Variable(variable))
    }

    /// The type of a local. What is doubtful in it may be generic, so each use takes that afresh.
    pub fn for_local(&mut self, written: &Type) -> Type {
        self.rebuild(written, &mut |it, index| {
            if it.is_doubtful(index) { Type::Unknown } else { Type::Variable(index) }
        })
    }

    /// The type of a `val`. Whether the variables that are its own are generic depends on its effect.
    pub fn doubt_inner_variables(&mut self, written: &Type) {
        self.rebuild(written, &mut |it, index| {
            if it.slots[index].level > it.level {
                it.change(index).is_doubtful = true;
            }
            Type::Unknown
        });
    }

    /// Fills the gaps of a written signature with what the body has told. Its free variables become generic.
    pub fn generalize(&mut self, written: &Scheme, in_body: &[Type]) -> Scheme {
        let (Scheme { mut variables, body }, mut generalized) = (written.filling_gaps(in_body), Vec::new());
        let body = self.rebuild(&body, &mut |it, index| {
            if it.is_doubtful(index) {
                return Type::Unknown;
            }
            if it.slots[index].level <= it.level {
                return Type::Variable(index);
            }
            let position = generalized.iter().position(|&known| known == index).unwrap_or_else(|| {
                generalized.push(index);
                variables.push(SchemeVariable { name: unused_name(&variables), role: VariableRole::Generic });
                generalized.len() - 1
            });
            Type::Generic(written.variables.len() + position)
        });
        let body = body.replace(&mut |leaf| match leaf {
            Type::Rigid(name) if self.level == 0 => {
                variables.iter().position(|it| *it.name == **name).map_or(Type::Unknown, Type::Generic)
            }
            _ => leaf.clone(),
        });
        Scheme { variables, body }
    }

    fn rebuild(&mut self, written: &Type, unsolved: &mut impl FnMut(&mut Self, usize) -> Type) -> Type {
        fn within(
            unifier: &mut Unifier,
            written: &Type,
            parts: &mut u32,
            unsolved: &mut impl FnMut(&mut Unifier, usize) -> Type,
        ) -> Type {
            written.replace(&mut |leaf| match unifier.head_of(leaf) {
                _ if *parts > MOST_PARTS => Type::Unknown,
                Type::Variable(index) => unsolved(unifier, index),
                compound @ Type::Compound(_) => {
                    *parts = parts.saturating_add(compound.parts());
                    if *parts > MOST_PARTS { Type::Unknown } else { within(unifier, &compound, parts, unsolved) }
                }
                other => other,
            })
        }
        let mut parts = written.parts();
        let rebuilt = (parts <= MOST_PARTS).then(|| within(self, written, &mut parts, unsolved));
        self.doubts_everything |= parts > MOST_PARTS;
        rebuilt.filter(|_| parts <= MOST_PARTS).unwrap_or(Type::Unknown)
    }
}

fn unused_name(variables: &[SchemeVariable]) -> Box<str> {
    let names = ["a", "b", "c", "d"].map(String::from).into_iter().chain((1..).map(|number| format!("a{number}")));
    names.into_iter().find(|name| variables.iter().all(|it| *it.name != **name)).unwrap_or_default().into()
}
