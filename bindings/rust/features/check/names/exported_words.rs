//! Tells from a file's lexemes which names it may export. It errs towards too many, since the file's summary decides.

use crate::features::layout::lexer::{Lexeme, LexemeKind};
use crate::features::layout::{Token, TokenStream};
use crate::tree::document::Document;
use crate::tree::qualified_name::QualifiedName;

#[derive(Debug, Default)]
pub(super) struct ExportedWords {
    /// The name in its `module` line.
    pub module_name: Option<String>,
    /// The names in its imports.
    pub imports: Vec<String>,
    /// In lower case, with spaces between them.
    names: String,
}

impl ExportedWords {
    /// Takes all words of the declarations of types, and from each other declaration the name after its keyword.
    pub fn of(document: &Document) -> Self {
        let tokens = TokenStream::new(document);
        let (mut words, mut names, mut needs_pub) = (Self::default(), Vec::new(), false);
        for item in top_level_items(&tokens) {
            let is_keyword = |it: &Lexeme<'_>| it.is_one_of("alias effect extern fun import module struct type val");
            let Some(keyword) = item.iter().position(is_keyword) else { continue };
            let is_name = |it: &&Lexeme<'_>| it.is_word() || it.kind == LexemeKind::OperatorName;
            let mut after = item[keyword + 1..].iter().filter(is_name).map(|it| it.text);
            let has_word = |words| item[..keyword].iter().any(|it| it.is_one_of(words));
            match item[keyword].text {
                "module" => (words.module_name, needs_pub) = (after.next().map(Into::into), !has_word("public")),
                "import" => words.imports.extend(after.map(Into::into)),
                _ if needs_pub && !has_word("pub public abstract") => {}
                "type" | "struct" | "effect" => names.extend(after),
                _ => names.extend(after.next()),
            }
        }
        let mut stems: Vec<_> =
            names.into_iter().map(|it| QualifiedName::parse(it).stem.to_ascii_lowercase()).collect();
        stems.sort_unstable();
        stems.dedup();
        words.names = stems.join(" ");
        words
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.split_terminator(' ')
    }
}

/// The top level is as deep in braces as the first item that is no `module` line.
fn top_level_items<'t>(tokens: &'t TokenStream<'t>) -> Vec<&'t [Lexeme<'t>]> {
    let (mut starts, mut depth, mut top) = (Vec::new(), 0, None);
    let mut insertions = tokens.insertions.iter().peekable();
    let mut starts_item = true;
    for (index, lexeme) in tokens.lexemes.iter().enumerate() {
        while let Some(inserted) = insertions.next_if(|it| it.offset <= lexeme.start) {
            depth += isize::from(inserted.token == Token::OpenBrace) - isize::from(inserted.token == Token::CloseBrace);
            starts_item = true;
        }
        let is_separator = matches!(lexeme.text, "{" | "}" | ";");
        if starts_item && !is_separator && top.is_none_or(|top| depth <= top) {
            starts.push(index);
            let is_module_line = || tokens.lexemes[index..].iter().take(2).any(|it| it.is("module"));
            top = top.or_else(|| (!is_module_line()).then_some(depth));
        }
        depth += if is_separator { lexeme.nesting() } else { 0 };
        starts_item = is_separator;
    }
    starts.push(tokens.lexemes.len());
    starts.windows(2).map(|pair| &tokens.lexemes[pair[0]..pair[1]]).collect()
}
