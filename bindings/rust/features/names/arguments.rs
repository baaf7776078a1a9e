//! Finds the named arguments that must follow a parameter's new name.

use super::{DeclarationKind, DefinitionKind, Names, OtherFile, RenameError, library};
use crate::tree::scopes::{LocalId, Meaning, Mention, MentionId, Namespace, Owner, Usage};

/// Whether a call is of the parameter's function.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    Yes,
    No,
    Unknown,
}

/// The function whose parameter is renamed.
struct Callee<'a> {
    home: &'a Names<'a>,
    /// `None` for an `fn` that is no `val`'s.
    name: Option<&'a Mention<'a>>,
    /// Whether it is ever passed on as a value, and so may be called by any name.
    escapes: bool,
}

impl<'a> Names<'a> {
    /// Those in this document, or in the other file of this index. Fails if one of either name is in doubt.
    pub(super) fn arguments_for(
        &'a self,
        local: LocalId,
        new_name: &str,
        file: Option<usize>,
        others: &[OtherFile<'a>],
    ) -> Result<Vec<&'a Mention<'a>>, RenameError> {
        let parameter = &self.scopes.locals[local];
        let name = match parameter.owner.filter(|_| parameter.kind == DefinitionKind::Parameter) {
            None | Some(Owner::Clause) => return Ok(Vec::new()),
            Some(Owner::Anonymous) => None,
            Some(Owner::Named(name)) => Some(&self.scopes.mentions[name]),
        };
        let caller = file.map_or(self, |index| others[index].names);
        if file.is_some() && !name.is_some_and(|name| name.local().is_none() && self.exports(name.bytes.start)) {
            return Ok(Vec::new());
        }
        let is_passed_on =
            |name: &Mention<'_>| caller.scopes.mentions.iter().any(|it| it.usage == Usage::Read && refers_to(it, name));
        let callee = Callee { home: self, name, escapes: name.is_none_or(is_passed_on) };

        let old_name = self.scopes.mentions[parameter.binder].stem;
        let mut arguments = Vec::new();
        for argument in caller.scopes.mentions.iter().filter(|it| it.stem == old_name || it.stem == new_name) {
            let Meaning::Argument(called) = argument.meaning else { continue };
            let called = called.map(|id| &caller.scopes.mentions[id]);
            match callee.is_called_by(called, caller) {
                Answer::No => {}
                Answer::Yes if argument.stem == old_name && !callee.has_rival(old_name, caller, others) => {
                    arguments.push(argument)
                }
                _ => return Err(RenameError::DoubtfulCall { file, position: caller.locate(argument).start }),
            }
        }
        Ok(arguments)
    }

    /// Whether the function of this name has such a parameter.
    fn has_parameter(&self, function: MentionId, parameter: Option<&str>) -> bool {
        let mut own = self.scopes.locals.iter().filter(|local| local.owner == Some(Owner::Named(function)));
        own.any(|local| parameter.is_none_or(|name| self.scopes.mentions[local.binder].stem == name))
    }
}

/// Whether a name may be a use of a declared one.
fn refers_to(name: &Mention<'_>, declared: &Mention<'_>) -> bool {
    match (name.meaning, declared.local()) {
        (Meaning::Uses(used) | Meaning::MayUse(used), Some(local)) => used == local,
        (Meaning::Global | Meaning::MayUse(_), None) => {
            name.namespace == Namespace::Value && name.stem == declared.stem
        }
        _ => false,
    }
}

impl Callee<'_> {
    fn is_called_by(&self, called: Option<&Mention<'_>>, caller: &Names<'_>) -> Answer {
        let by_alias = if self.escapes { Answer::Unknown } else { Answer::No };
        let Some(called) = called else { return by_alias };
        if let Some(name) = self.name.filter(|name| refers_to(called, name)) {
            let is_written_otherwise = !name.qualifier.ends_with(called.qualifier);
            let is_unsure = matches!(called.meaning, Meaning::MayUse(_)) || is_written_otherwise;
            return if is_unsure { Answer::Unknown } else { Answer::Yes };
        }
        // Only a value can hold a function that was declared under another name.
        let is_value = |id: MentionId| !caller.has_parameter(id, None);
        let is_global_value = |&(id, kind): &(MentionId, _)| {
            kind == DeclarationKind::Value && caller.scopes.mentions[id].stem == called.stem && is_value(id)
        };
        let may_be_alias = match called.likely_local() {
            Some(local) => is_value(caller.scopes.locals[local].binder),
            None => caller.scopes.globals.iter().any(is_global_value),
        };
        if may_be_alias { by_alias } else { Answer::No }
    }

    /// Whether the caller can see another function of the same name that has such a parameter too.
    fn has_rival(&self, parameter: &str, caller: &Names<'_>, others: &[OtherFile<'_>]) -> bool {
        let Some(name) = self.name.filter(|name| name.local().is_none()) else { return false };
        let has_rival = |file: &Names<'_>| {
            file.scopes.globals.iter().any(|&(id, _)| {
                let declared = &file.scopes.mentions[id];
                declared.stem == name.stem
                    && !std::ptr::eq(declared, name)
                    && file.has_parameter(id, Some(parameter))
                    && (std::ptr::addr_eq(file, caller) || file.exports(declared.bytes.start))
            })
        };
        library::OPTIONAL_PARAMETERS.contains(&(name.stem, parameter))
            || has_rival(self.home)
            || others.iter().any(|other| has_rival(other.names))
    }
}
