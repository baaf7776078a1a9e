//! What an entry says of its code.

use super::blanks;

/// One of the functions below starts it, such as [`error`], and its methods add the rest.
pub struct Entry {
    pub category: Category,
    /// The message. A word in braces is one of the blanks in `blanks.rs`.
    pub wording: &'static str,
    /// What stands at the related place, if a finding has one.
    pub label: &'static str,
    pub traits: &'static [Trait],
    pub is_deprecated: bool,
    /// The title of its fix, which may have blanks too. The rule that reports it proposes the edits.
    pub fix: Option<(Applicability, &'static str)>,
}

/// Who applies a fix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Applicability {
    /// `check --fix` does. The program stays the same, or its author can have meant only one thing.
    Safe,
    /// The user picks it in an editor. It is the likely meaning.
    Suggested,
}

/// How a code bears on the verdict. Of two findings at one place, the one of the earlier category comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Category {
    /// An error that is certain.
    Error,
    /// An error that may only be the consequence of another.
    SyntaxError,
    /// Rejected by Koka 3.1.3 and by current Koka, but read by the grammar.
    Rejected,
    /// Rejected by Koka 3.1.3, and accepted by current Koka.
    Newer,
    /// Accepted by the parser of Koka 3.1.3, but deprecated or surely not meant.
    Warning,
}

impl Category {
    pub fn is_error(self) -> bool {
        self <= Self::SyntaxError
    }
}

/// How a finding ranks against others in the search for causes. Most codes need none of these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trait {
    /// If the text does not parse, nothing after this can be trusted until it is out of the way.
    StopsParser,
    /// It is put out of the way by replacing the character.
    IsIllegalCharacter,
    /// Nothing after it can be trusted, whether the text parses or not.
    IsBraceFault,
    /// A line in the wrong column can cause it.
    MayComeFromIndentation,
    /// It is not reported in a declaration whose blocks are in doubt.
    NeedsSoundBlocks,
    /// A copy of a part of the file cannot show it.
    ConcernsWholeFile,
    /// It is no error, but may be a habit from another language that happens to parse.
    MayBeHabit,
    /// The same, if one of a few foreign words follows.
    MayPrecedeHabit,
    /// The habits that are only likely are tried too, as they are where the parser fails.
    MayBeLikelyHabit,
    /// It is no error, but a repair that brings it about is wrong.
    SpoilsRepair,
    /// It is its own cause, and causes nothing else.
    HasNoConsequences,
    /// The same word again in one declaration is the same mistake.
    OncePerDeclaration,
    /// The same, and the fix of the first one mends the others too.
    FixedThroughoutDeclaration,
    /// It is about unused code. Its fix may remove that with its comments.
    IsUnused,
    /// Only a check of types finds it.
    IsAboutTypes,
}

pub const fn error(wording: &'static str) -> Entry {
    Entry::new(Category::Error, wording)
}

pub const fn syntax_error(wording: &'static str) -> Entry {
    Entry::new(Category::SyntaxError, wording)
}

pub const fn rejected(wording: &'static str) -> Entry {
    Entry::new(Category::Rejected, wording)
}

pub const fn newer(wording: &'static str) -> Entry {
    Entry::new(Category::Newer, wording)
}

pub const fn warning(wording: &'static str) -> Entry {
    Entry::new(Category::Warning, wording)
}

/// A warning about a form that the compiler calls deprecated.
pub const fn deprecated(wording: &'static str) -> Entry {
    Entry { is_deprecated: true, ..warning(wording) }
}

/// Each entry is a constant, so this fails when the crate is compiled.
const fn with_known_blanks(words: &'static str) -> &'static str {
    assert!(blanks::are_all_known(words), "a word in braces is not in the list of blanks.rs");
    words
}

impl Entry {
    const fn new(category: Category, wording: &'static str) -> Self {
        let wording = with_known_blanks(wording);
        Self { category, wording, label: "opened here", traits: &[], is_deprecated: false, fix: None }
    }

    pub const fn label(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    pub const fn safe_fix(self, title: &'static str) -> Self {
        Self { fix: Some((Applicability::Safe, with_known_blanks(title))), ..self }
    }

    pub const fn suggests(self, title: &'static str) -> Self {
        Self { fix: Some((Applicability::Suggested, with_known_blanks(title))), ..self }
    }

    pub const fn traits(self, traits: &'static [Trait]) -> Self {
        Self { traits, ..self }
    }
}
