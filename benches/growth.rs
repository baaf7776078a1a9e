//! How each subcommand grows with its input, on the shapes that could make it slow.

use std::fs;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};
use wait4::Wait4;

use crate::shapes::shapes;

const LARGE: usize = 1_000_000;
const QUERY: &str = "(call_expression function: (_) @f)";
const COMMANDS: &[&[&str]] = &[
    &["parse"],
    &["parse", "--json"],
    &["highlight", "--color=always"],
    &["highlight", "--html"],
    &["highlight", "--json"],
    &["folds"],
    &["folds", "--json"],
    &["outline"],
    &["outline", "--json"],
    &["query", QUERY],
    &["query", QUERY, "--json"],
    &["layout"],
    &["layout", "--json"],
    &["check"],
    &["check", "--json"],
    &["format", "--check"],
];

#[derive(Clone, Copy)]
struct Cost {
    /// Of processor time, which other work on the machine changes least.
    seconds: f64,
    megabytes: f64,
    is_refused: bool,
}

/// Runs a subcommand in 4 GB of address space.
fn cost(arguments: &[&str], file: &Path) -> Result<Cost> {
    let mut command = Command::new("sh");
    command.args(["-c", r#"ulimit -v 4000000 && exec "$@""#, "sh", env!("CARGO_BIN_EXE_koka-syntax")]);
    // SAFETY: it does nothing. It forces a real fork, without which the child inherits this process's peak memory.
    unsafe { command.pre_exec(|| Ok(())) };
    let ended = command.args(arguments).arg(file).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?.wait4()?;
    ensure!(matches!(ended.status.code(), Some(0..=2)), "{arguments:?} on {}: {}", file.display(), ended.status);
    let (seconds, megabytes) =
        ((ended.rusage.utime + ended.rusage.stime).as_secs_f64(), ended.rusage.maxrss as f64 / 1e6);
    Ok(Cost { seconds, megabytes, is_refused: ended.status.code() == Some(2) })
}

/// The two sizes take turns. A ratio that looks high gets more rounds, since noise only adds time.
fn costs(arguments: &[&str], files: &[&Path; 2]) -> Result<[Cost; 2]> {
    let mut best = [cost(arguments, files[0])?, cost(arguments, files[1])?];
    for _ in 0..3 {
        if best[1].seconds > 12.0 * best[0].seconds {
            for (best, file) in best.iter_mut().zip(files) {
                best.seconds = best.seconds.min(cost(arguments, file)?.seconds);
            }
        }
    }
    Ok(best)
}

pub fn subcommands(only_shape: Option<&str>) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let mut inputs = Vec::new();
    for ((shape, _, small), (_, _, large)) in shapes(LARGE / 10).into_iter().zip(shapes(LARGE)) {
        let files = ["small", "large"].map(|size| folder.path().join(format!("{size} {shape}.kk")));
        fs::write(&files[0], small)?;
        fs::write(&files[1], large)?;
        inputs.extend(only_shape.is_none_or(|wanted| wanted == shape).then_some((shape, files)));
    }
    ensure!(!inputs.is_empty(), "test/rust/support/shapes.rs has no shape of that name");
    println!("each subcommand on 1 MB, and that over its cost on 100 KB:");
    for (shape, files) in inputs {
        println!("  {shape}:");
        for arguments in COMMANDS {
            let [small, large] = costs(arguments, &[&files[0], &files[1]])?;
            println!(
                "    {:<24} {:5.2} s {:5.1}x {:5.0} MB {:5.1}x{}",
                arguments.join(" ").replace(QUERY, "…"),
                large.seconds,
                large.seconds / small.seconds,
                large.megabytes,
                large.megabytes / small.megabytes,
                if large.is_refused { "  refused" } else { "" },
            );
        }
    }
    Ok(())
}

pub fn json_memory(texts: &[String]) -> Result<()> {
    let (file, all) = (tempfile::NamedTempFile::new()?, texts.join("\n"));
    fs::write(&file, all.repeat((10 * LARGE).div_ceil(all.len())))?;
    let (html, json) = (cost(&["highlight", "--html"], file.path())?, cost(&["highlight", "--json"], file.path())?);
    let ratio = json.megabytes / html.megabytes;
    println!("highlight --json on 10 MB: {:.0} MB, {ratio:.2}x the memory of --html", json.megabytes);
    Ok(())
}
