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
    /// Neither the `PATH` nor a folder in which Koka installs itself has the program.
    #[error("there is no `koka` on the PATH, or where Koka installs itself")]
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

/// The library of the installed `koka`. This runs that program, and waits for at most three seconds.
///
/// It is looked for where Koka's extension for VS Code looks: on the `PATH`, in `XDG_BIN_DIR`, in `~/.local/bin`, and in
/// `%LOCALAPPDATA%\koka\bin`.
pub fn installed_library() -> Result<PathBuf, NoLibrary> {
    let compiler = installed_compiler().ok_or(NoLibrary::NoCompiler)?;
    let failure = |cause: String| NoLibrary::CompilerFailed { compiler: compiler.clone(), cause };
    let answer = ask_version(Command::new(&compiler)).map_err(failure)?;
    let share = answer.lines().find_map(|line| line.strip_prefix("share")?.trim_start().strip_prefix(':'));
    let share = share.ok_or_else(|| failure("printed no `share` folder".into()))?.trim();
    // A version that prints the folder in quotes also doubles its backslashes.
    let unquoted = share.strip_prefix('"').and_then(|it| it.strip_suffix('"')).map(|it| it.replace("\\\\", "\\"));
    let library = PathBuf::from(unquoted.as_deref().unwrap_or(share)).join("lib");
    if library.is_dir() { Ok(library) } else { Err(NoLibrary::NoFolder(library)) }
}

/// A relative folder is passed over, since it would let a workspace supply the program.
fn installed_compiler() -> Option<PathBuf> {
    let path = env::var_os("PATH").unwrap_or_default();
    let usual = [
        env::var_os("XDG_BIN_DIR").map(PathBuf::from),
        env::home_dir().map(|home| home.join(".local/bin")),
        env::var_os("LOCALAPPDATA").map(|data| PathBuf::from(data).join("koka/bin")),
    ];
    let folders = env::split_paths(&path).chain(usual.into_iter().flatten()).filter(|folder| folder.is_absolute());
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
        let named = split_folders(list);
        if named.is_empty() {
            folders.clear();
        }
        folders.extend(named);
    }
    folders
}

/// Takes what follows `-i` or `--include`.
pub(super) fn split_folders(list: &str) -> Vec<PathBuf> {
    let separators: &[char] = if cfg!(windows) { &[';'] } else { &[';', ':'] };
    let folders = list.trim_start_matches('=').trim().trim_matches('"').split(separators);
    folders.filter(|it| !it.is_empty()).map(PathBuf::from).collect()
}
