//! What the rules for names share.

use std::ops::Range;

use super::index::DeclarationIndex;
use super::silence::Silence;
use crate::features::check::report::Report;
use crate::program::resolved::ResolvedFile;
use crate::program::sight::Sight;
use crate::program::summary::Summary;
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::scopes::Mention;

pub(super) struct NameContext<'a> {
    pub file: &'a ResolvedFile<'a>,
    pub sight: &'a Sight<'a>,
    pub summary: &'a Summary,
    /// The items at the top level.
    pub items: Vec<AnyNode<'a>>,
    pub index: &'a DeclarationIndex,
    reports: Vec<Report>,
}

impl<'a> NameContext<'a> {
    pub fn new(file: &'a ResolvedFile<'a>, index: &'a DeclarationIndex) -> Self {
        let items = ast::top_level_items(file.document).collect();
        Self { file, sight: &file.sight, summary: file.module().summary(), items, index, reports: Vec::new() }
    }

    pub fn report(&mut self, report: Report) {
        self.reports.push(report);
    }

    pub fn finish(&mut self) -> (Vec<Report>, Silence) {
        (std::mem::take(&mut self.reports), Silence::new(self.file.module(), &self.items))
    }

    pub fn text(&self, bytes: Range<usize>) -> &'a str {
        &self.file.document.text()[bytes]
    }

    /// Whether every module in sight was found for certain, and read.
    pub fn sees_everything(&self) -> bool {
        self.sight.gaps.is_empty() && !self.sight.has_guess
    }

    /// Whether all that is missing is Koka's library.
    pub fn sees_all_of_the_user(&self) -> bool {
        self.sight.lacks_at_most_library() && !self.sight.has_guess
    }

    /// Whether an imported module has a syntax error that could hide a name.
    pub fn import_may_hide(&self, name: &str) -> bool {
        self.sight.modules[1..].iter().any(|seen| seen.module.summary().may_hide(name))
    }

    /// The item at the top level that holds an offset.
    pub fn item_at(&self, offset: usize) -> Option<AnyNode<'a>> {
        let index = self.items.partition_point(|item| item.bytes().start <= offset).checked_sub(1)?;
        Some(self.items[index])
    }

    /// The nodes that hold an offset, from its item inwards. A path that is deeper than any real code is cut short.
    pub fn path_to(&self, offset: usize) -> Vec<AnyNode<'a>> {
        const MOST_LEVELS: usize = 250;
        let Some(item) = self.item_at(offset) else { return Vec::new() };
        let (mut cursor, mut path) = (item.node().walk(), vec![item]);
        while path.len() < MOST_LEVELS
            && cursor.goto_first_child_for_byte(offset).is_some()
            && cursor.node().start_byte() <= offset
        {
            path.extend(AnyNode::cast(cursor.node(), self.file.document));
        }
        path
    }

    /// The name at the head of a type, such as `list` in `list<a>`, unless that is a type variable.
    pub fn head_of_type(&self, written: ast::Type<'a>) -> Option<&'a Mention<'a>> {
        self.file.mention_at(written.head_name()?.bytes().start).filter(|mention| mention.local().is_none())
    }

    /// The node whose direct child is the name that starts at an offset, and the node around that.
    pub fn holder_of(&self, name: usize) -> Option<(AnyNode<'a>, Option<AnyNode<'a>>)> {
        let path = self.path_to(name);
        let holder = path.iter().position(|node| node.kind().is_name())?.checked_sub(1)?;
        Some((path[holder], holder.checked_sub(1).map(|around| path[around])))
    }
}
