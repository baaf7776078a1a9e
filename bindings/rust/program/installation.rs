//! Asks the installed compiler and the environment where modules are.

use std::io::Read;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, thread};

/// The compiler answers within a fraction of a second.
const TIME_LIMIT: Duration = Duration::from_secs(3);
/// It prints a dozen lines.
const MAX_ANSWER_BYTES: u64 = 64 << 10;

/// Why the compiler did not tell where its library is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoLibrary {
    /// No folder of the `PATH` has the program.
    #[error("there is no `koka` on the PATH")]
    NoCompiler,
    /// It could not be started, or it did not print a `share` folder.
    #[error("`{} --version` {cause}", .compiler.display())]
    CompilerFailed {
        /// The program that was run.
        compiler: PathBuf,
        /// What went wrong.
        cause: String,
    },
    /// The folder that it names does not exist.
    #[error("`koka --version` leads to {}, which is not a folder", .0.display())]
    NoFolder(PathBuf),
}

/// The library of the `koka` on the `PATH`. This runs that program, and waits for at most three seconds.
pub fn installed_library() -> Result<PathBuf, NoLibrary> {
    let compiler = compiler_on_path().ok_or(NoLibrary::NoCompiler)?;
    let failure = |cause: String| NoLibrary::CompilerFailed { compiler: compiler.clone(), cause };
    let answer = ask_version(Command::new(&compiler)).map_err(failure)?;
    let share = answer.lines().find_map(|line| line.strip_prefix("share")?.trim_start().strip_prefix(':'));
    let share = share.ok_or_else(|| failure("printed no `share` folder".into()))?.trim();
    // A version that prints the folder in quotes also doubles its backslashes.
    let unquoted = share.strip_prefix('"').and_then(|it| it.strip_suffix('"')).map(|it| it.replace("\\\\", "\\"));
    let library = PathBuf::from(unquoted.as_deref().unwrap_or(share)).join("lib");
    if library.is_dir() { Ok(library) } else { Err(NoLibrary::NoFolder(library)) }
}

/// A relative folder in the `PATH` is passed over, since it would let a workspace supply the program.
fn compiler_on_path() -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    let folders = env::split_paths(&path).filter(|folder| folder.is_absolute());
    folders.map(|folder| folder.join(format!("koka{}", env::consts::EXE_SUFFIX))).find(|it| it.is_file())
}

fn ask_version(mut compiler: Command) -> Result<String, String> {
    compiler.args(["--version", "--console=raw"]).env_remove("koka_options");
    compiler.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = compiler.spawn().map_err(|error| format!("could not be run: {error}"))?;
    let (output, (sender, receiver)) = (child.stdout.take(), mpsc::channel());
    // Reading cannot be interrupted, so it has a thread that may be left behind.
    _ = thread::Builder::new().spawn(move || {
        let mut bytes = Vec::new();
        _ = output.map(|output| output.take(MAX_ANSWER_BYTES).read_to_end(&mut bytes));
        _ = sender.send(String::from_utf8_lossy(&bytes).into_owned());
    });
    let answer = receiver.recv_timeout(TIME_LIMIT);
    _ = child.kill();
    _ = child.wait();
    answer.map_err(|_| format!("did not answer within {} seconds", TIME_LIMIT.as_secs()))
}

/// The folders of each `-i` and `--include` in the variable `koka_options`.
pub fn included_by_environment() -> Vec<PathBuf> {
    let options = env::var("koka_options").unwrap_or_default();
    let mut folders = Vec::new();
    // A folder's name may have spaces, so only a space before a dash starts an option.
    for option in format!(" {options}").split(" -").skip(1) {
        let Some(list) = option.strip_prefix("-include").or_else(|| option.strip_prefix('i')) else { continue };
        let list = list.trim_start_matches('=').trim().trim_matches('"');
        if list.is_empty() {
            folders.clear();
        }
        let separators: &[char] = if cfg!(windows) { &[';'] } else { &[';', ':'] };
        folders.extend(list.split(separators).filter(|it| !it.is_empty()).map(PathBuf::from));
    }
    folders
}
