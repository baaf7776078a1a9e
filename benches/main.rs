//! `cargo bench --features cli -- [FOLDER] [--against OTHER.so] [--only PART] [--growth]`. docs/performance.md has the method.
//!
//! The things compared take turns, and each keeps its best time. That holds a ratio steady on a busy
//! machine, which timing one after the other does not.

mod assist;
#[path = "../test/rust/support/cuts.rs"]
#[allow(dead_code)]
mod cuts;
mod editor;
mod format;
#[cfg(unix)]
mod growth;
mod memory;
mod names;
mod parsing;
mod server;
#[path = "../test/rust/support/shapes.rs"]
mod shapes;
mod site;
mod tangles;
mod tools;
mod workspace;

use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use tree_sitter::Language;
use tree_sitter_language::LanguageFn;

#[derive(Parser)]
struct Arguments {
    /// A folder of .kk files
    #[arg(default_value = "examples")]
    folder: PathBuf,
    /// A second Koka grammar, compiled as a shared library
    #[arg(long)]
    against: Option<PathBuf>,
    /// The folder of Koka's library, for `check --names` and `doc`
    #[arg(long, default_value = "test/library")]
    library: PathBuf,
    /// Measure instead how each subcommand grows, on every shape of input or on one
    #[arg(long, value_name = "SHAPE")]
    growth: Option<Option<String>>,
    /// Run only the parts of the benchmark whose names hold this
    #[arg(long, value_name = "PART", default_value = "")]
    only: String,
    /// Passed by cargo
    #[arg(long, hide = true)]
    bench: bool,
}

/// The best time of each of several tasks, in seconds.
fn race<T>(rounds: usize, tasks: usize, mut run: impl FnMut(usize) -> T) -> Vec<f64> {
    let mut best = vec![f64::MAX; tasks];
    for task in (0..tasks).cycle().take(rounds * tasks) {
        let start = Instant::now();
        black_box(run(task));
        best[task] = best[task].min(start.elapsed().as_secs_f64());
    }
    best
}

fn load_grammar(path: &Path) -> Result<Language> {
    // SAFETY: the user names the library, and it stays loaded.
    unsafe {
        let library = Box::leak(Box::new(libloading::Library::new(path.canonicalize()?)?));
        Ok(LanguageFn::from_raw(*library.get(b"tree_sitter_koka")?).into())
    }
}

fn read_folder(folder: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in ignore::WalkBuilder::new(folder).sort_by_file_name(Ord::cmp).build() {
        let path = entry?.into_path();
        if path.extension().is_some_and(|extension| extension == "kk") {
            texts.push(std::fs::read_to_string(&path).with_context(|| path.display().to_string())?);
        }
    }
    Ok(texts)
}

fn main() -> Result<()> {
    let Arguments { folder, against, library, growth, only, .. } = Arguments::parse();
    if let Some(shape) = growth {
        #[cfg(unix)]
        return growth::subcommands(shape.as_deref()).and_then(|()| growth::json_memory(&read_folder(&folder)?));
        #[cfg(not(unix))]
        anyhow::bail!("the growth of {} is measured only on Unix", shape.as_deref().unwrap_or("the subcommands"));
    }
    let mut grammars = vec![("this", Language::new(tree_sitter_koka::LANGUAGE))];
    if let Some(path) = against {
        grammars.push(("other", load_grammar(&path).with_context(|| path.display().to_string())?));
    }
    let mut texts = read_folder(&folder)?;
    texts.retain(|text| !parsing::parse(&grammars[0].1, text).root_node().has_error());
    let mut shared = texts.clone();
    shared.retain(|text| grammars.iter().all(|(_, grammar)| !parsing::parse(grammar, text).root_node().has_error()));
    ensure!(!shared.is_empty(), "{} has no .kk file that every grammar reads without error", folder.display());

    let parts: [(&str, &dyn Fn()); 17] = [
        ("parse", &|| parsing::full_parse(&grammars, &shared)),
        ("keystroke", &|| parsing::keystroke(&grammars, &shared)),
        ("recovery", &|| parsing::recovery(&texts)),
        ("tools", &|| tools::queries(&texts)),
        ("command-line", &|| tools::command_line(&texts).expect("the temporary folder can be written")),
        ("format", &|| format::report(&texts)),
        ("names", &|| names::report(&texts)),
        ("name-findings", &|| names::checking(&folder, &library).expect("the folder can be copied")),
        ("doc", &|| site::report(&folder, &library).expect("the folder can be copied")),
        ("fixes", &tools::fixes),
        ("server", &|| server::report(&texts).expect("the server answers")),
        ("server-name-findings", &|| server::names_after_key(&texts, &library).expect("the server answers")),
        ("assist", &|| assist::report(&texts, &library).expect("the server answers")),
        ("tangles", &|| tangles::report(&library).expect("the programs can be written")),
        ("workspace", &|| workspace::report().expect("the server answers")),
        ("growth", &parsing::growth),
        ("memory", &|| memory::report(&grammars, &shared)),
    ];
    parts.iter().filter(|(name, _)| name.contains(&only)).for_each(|(_, run)| run());
    Ok(())
}
