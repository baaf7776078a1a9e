//! Keeps findings about names out of code that has a syntax error, where they would only be its consequences.

use std::ops::Range;

use crate::features::check::Code;
use crate::program::Module;
use crate::program::summary::{may_hide, may_hold_name};
use crate::tree::ast::{AnyNode, AstNode};

#[derive(Clone, Debug)]
pub(super) struct Silence {
    module: Module,
    /// The items at the top level.
    items: Vec<Range<usize>>,
    /// The indices of those that have an error, in order.
    broken: Vec<usize>,
    /// The start of each finding about the syntax, in order.
    reported: Vec<usize>,
}

impl Silence {
    pub fn new(module: &Module, items: &[AnyNode<'_>]) -> Self {
        // After an error, the statements of a function's body can be taken for items.
        let margin =
            items.iter().find(|it| !matches!(it, AnyNode::ModuleDeclaration(_))).map(|it| it.node().start_position());
        let is_in_doubt = |index: usize| {
            let is_further_right =
                margin.is_some_and(|margin| items[index].node().start_position().column > margin.column);
            let item = items[index];
            item.has_error()
                || !item.kind().is_declaration()
                || (is_further_right && !module.summary().broken_items.is_empty())
        };
        Self {
            module: module.clone(),
            items: items.iter().map(|item| item.bytes()).collect(),
            broken: (0..items.len()).filter(|&index| is_in_doubt(index)).collect(),
            reported: Vec::new(),
        }
    }

    /// Takes the place of each finding, and whether it is an error. The tree does not show all errors.
    pub fn with_syntax_findings(mut self, findings: impl Iterator<Item = (Range<usize>, bool)>) -> Self {
        for (bytes, is_error) in findings {
            self.reported.push(bytes.start);
            self.broken.extend(self.item_at(bytes.start).filter(|_| is_error));
        }
        self.reported.sort_unstable();
        self.broken.sort_unstable();
        self.broken.dedup();
        self
    }

    pub fn allows(&self, code: Code, bytes: &Range<usize>) -> bool {
        /// Each finding is looked for in each broken item, and a file with more of them is hardly Koka.
        const MOST_BROKEN_ITEMS: usize = 200;
        if code == Code::InvalidFileName {
            return true;
        }
        let is_reported =
            self.reported.get(self.reported.partition_point(|&it| it < bytes.start)).is_some_and(|&it| it < bytes.end);
        let is_in_broken_item = self.item_at(bytes.start).is_some_and(|item| self.broken.binary_search(&item).is_ok());
        if (is_reported && code != Code::DuplicateDeclaration)
            || is_in_broken_item
            || self.broken.len() > MOST_BROKEN_ITEMS
        {
            return false;
        }
        let text = self.module.text();
        let mut broken = self.broken.iter().map(|&item| &text[self.items[item].clone()]);
        match code {
            Code::UnusedImport => self.broken.is_empty(),
            Code::UnusedDeclaration => !broken.any(|item| may_hold_name(item, &text[bytes.clone()])),
            Code::UnknownName
            | Code::OutdatedName
            | Code::SubtractionWithoutSpaces
            | Code::MissingImport
            | Code::PrivateName => !broken.any(|item| may_hide(item, &text[bytes.clone()])),
            _ => true,
        }
    }

    /// The last item that starts at an offset or before it.
    fn item_at(&self, offset: usize) -> Option<usize> {
        self.items.partition_point(|item| item.start <= offset).checked_sub(1)
    }
}
