//! Asks git which files it ignores. Only git knows all its settings, and reads its patterns exactly.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::Duration;

/// Git waits for ever if a `.gitignore` is a pipe.
const TIME_LIMIT: Duration = Duration::from_secs(3);

/// What git ignores in a folder. Each path starts with that folder.
pub struct Ignored {
    /// Files, and folders that are ignored as a whole.
    pub entries: HashSet<PathBuf>,
    /// The folders above those.
    pub parents: HashSet<PathBuf>,
}

/// Gives nothing if git is not installed, or will not read the repository.
pub fn ignored_in(folder: &Path) -> Option<Ignored> {
    let listed = ignored_files(folder, &["--others", "--directory"])?;
    let parents: HashSet<_> = listed.iter().flat_map(|path| path.ancestors().skip(1)).map(Path::to_owned).collect();
    // Git also lists a folder that no pattern names, beside its files, if all of those are ignored.
    let entries = listed.into_iter().filter(|path| !parents.contains(path)).collect();
    Some(Ignored { entries, parents })
}

/// The files that match a pattern, but that git keeps because it tracks them.
pub fn tracked_despite_patterns(folder: &Path) -> Vec<PathBuf> {
    ignored_files(folder, &["--cached"]).unwrap_or_default()
}

/// Whether a pattern names a folder below the top of a repository, or one above it. The path has no links.
pub fn ignores_folder(real_folder: &Path) -> bool {
    let (Some(parent), Some(name)) = (real_folder.parent(), real_folder.file_name()) else { return false };
    let mut git = git_in(parent);
    git.args(["check-ignore", "--quiet", "--no-index"]).arg(Path::new(".").join(name));
    output_of(&mut git, parent).is_some()
}

fn ignored_files(folder: &Path, options: &[&str]) -> Option<Vec<PathBuf>> {
    let mut git = git_in(folder);
    let output = output_of(git.args(["ls-files", "-z", "--ignored", "--exclude-standard"]).args(options), folder)?;
    let names = output.split(|&byte| byte == 0).filter(|name| !name.is_empty());
    Some(names.map(|name| folder.join(path_of_bytes(name))).collect())
}

/// `None` if git fails. In a folder where it has once run out of time, it is not asked again.
fn output_of(git: &mut Command, folder: &Path) -> Option<Vec<u8>> {
    static TOO_SLOW: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    let too_slow = || TOO_SLOW.lock().unwrap_or_else(PoisonError::into_inner);
    let is_pipe = |file: PathBuf| file.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
    if is_pipe(folder.join(".gitignore")) || too_slow().iter().any(|it| it == folder) {
        return None;
    }
    let mut child = git.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().ok()?;
    let (mut output, (sender, receiver)) = (child.stdout.take()?, mpsc::channel());
    _ = std::thread::Builder::new().spawn(move || {
        let mut bytes = Vec::new();
        _ = sender.send(output.read_to_end(&mut bytes).map(|_| bytes));
    });
    let answer = receiver.recv_timeout(TIME_LIMIT);
    if answer.is_err() {
        too_slow().push(folder.to_owned());
        _ = child.kill();
    }
    child.wait().ok().filter(|status| status.success()).and(answer.ok()?.ok())
}

fn git_in(folder: &Path) -> Command {
    let mut git = Command::new("git");
    git.current_dir(folder).stdin(Stdio::null());
    // A repository's own settings could name any program as its monitor, or to fetch what a partial clone lacks.
    git.args(["-c", "core.fsmonitor="]).env("GIT_NO_LAZY_FETCH", "1").env("GIT_ALLOW_PROTOCOL", "");
    // Git sets these for a hook. They are wrong in any other folder than the hook's.
    for variable in ["GIT_DIR", "GIT_COMMON_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] {
        git.env_remove(variable);
    }
    git
}

#[cfg(unix)]
fn path_of_bytes(bytes: &[u8]) -> PathBuf {
    use std::os::unix::ffi::OsStrExt;
    std::ffi::OsStr::from_bytes(bytes).into()
}

#[cfg(not(unix))]
fn path_of_bytes(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}
