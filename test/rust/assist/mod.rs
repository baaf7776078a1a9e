//! Completion, hover and signature help. A program is written as in support/sample.rs.

mod completion;
mod hover;
mod signature;

use std::path::Path;

use tree_sitter_koka::Document;
use tree_sitter_koka::assist::Assistant;
use tree_sitter_koka::program::Program;

use crate::support::sample::Sample;
use crate::support::{corpus, examples};

/// Asks at the cursor, after a survey.
fn ask<T>(case: &str, question: fn(&Assistant, &Program<'_>, &Path, &Document, usize) -> T) -> T {
    let (sample, assistant) = (Sample::new(case), Assistant::default());
    sample.ask(|program, module, offset| {
        let (_, document) = sample.files.iter().find(|(path, _)| path == module.path()).unwrap();
        assistant.survey(program);
        question(&assistant, program, module.path(), document, offset)
    })
}

#[test]
fn each_question_has_an_answer_wherever_a_text_stops() {
    let (assistant, mut random) = (Assistant::default(), fastrand::Rng::with_seed(1));
    Sample::new("").ask(|program, module, _| {
        for text in corpus().into_iter().chain(examples()).chain(["".into(), "\u{FEFF}é(é.\r\n'é".into()]) {
            let offset = text.floor_char_boundary(random.usize(..=text.len()));
            for text in [&text[..offset], &text] {
                let document = Document::deferred(text, false).unwrap();
                let found = assistant.completions(program, module.path(), &document, offset);
                assert!(found.items.is_empty() || (found.bytes.end == offset && text.get(found.bytes).is_some()));
                let hover = assistant.hover(program, module.path(), &document, offset);
                assert!(hover.is_none_or(|it| text.get(it.bytes).is_some()), "{text}");
                let help = assistant.signature_help(program, module.path(), &document, offset);
                for it in help.into_iter().flat_map(|it| it.signatures) {
                    assert!(it.parameters.into_iter().all(|bytes| it.description.signature.get(bytes).is_some()));
                }
            }
        }
    });
}
