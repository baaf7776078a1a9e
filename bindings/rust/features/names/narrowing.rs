//! Leaves only those meanings of a name that its types allow.

use std::cell::RefCell;
use std::rc::Rc;

use crate::program::resolved::{ResolvedFile, Subject};
use crate::program::sight::Global;
use crate::program::summary::Reference;
use crate::program::targets::Target;
use crate::program::{Module, Program};
use crate::tree::scopes::{Mention, Namespace};
use crate::types::{FileTypes, NameChoice, NameChoices, Stamps};

/// Types are inferred only for a name that has several meanings.
pub(crate) fn narrowed_subject(file: &ResolvedFile<'_>, mention: &Mention<'_>) -> Subject {
    narrowed_by(file.subject(mention), || FileTypes::new(file).choice_at(mention.bytes.start))
}

/// The same for a caller that asks about many names, and keeps the file's types.
pub(crate) fn narrowed_by(subject: Subject, choice: impl FnOnce() -> Option<NameChoice>) -> Subject {
    match subject {
        Subject::Targets(mut targets, local) if targets.len() > 1 || local.is_some() => {
            let Some(choice) = choice() else {
                return Subject::Targets(targets, local);
            };
            narrow(&mut targets, &choice);
            match (&choice.locals[..], &targets[..]) {
                (&[only], []) => Subject::Local(only),
                (locals, _) => Subject::Targets(targets, locals.first().copied()),
            }
        }
        subject => subject,
    }
}

/// Narrows the references of any modules of a program.
pub(super) fn narrower<'p>(program: &'p Program<'_>) -> impl Fn(&Module, &Reference, &mut Vec<Target>) + 'p {
    let (stamps, latest) = (Rc::<Stamps>::default(), RefCell::new(None));
    move |user, reference, targets| {
        let mut latest = latest.borrow_mut();
        latest.take_if(|(module, _)| module != user);
        let (_, choices) = latest.get_or_insert_with(|| (user.clone(), NameChoices::of(program, user, &stamps)));
        choices.at(reference.start()).into_iter().for_each(|choice| narrow(targets, choice));
    }
}

fn narrow(targets: &mut Vec<Target>, choice: &NameChoice) {
    // A field is named in a call of its constructor.
    let is_field_of = |field: &Global, constructor: &Global| {
        let fields = constructor.module.summary().parameters_of(constructor.declared()).unwrap_or_default();
        field.declared().namespace == Namespace::Field
            && field.module == constructor.module
            && fields.iter().any(|it| it.name == field.declared().name)
    };
    let is_chosen =
        |it: &Target| choice.globals.iter().any(|chosen| it.global == *chosen || is_field_of(&it.global, chosen));
    if choice.globals.is_empty() || targets.iter().any(is_chosen) {
        targets.retain(is_chosen);
    }
}
