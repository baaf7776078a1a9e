//! Runs `koka-syntax`.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use tempfile::TempDir;

pub fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

pub fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_koka-syntax"));
    command.current_dir(folder).args(arguments).env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
    command.env_remove("GITHUB_WORKSPACE");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// The exit status, standard output and standard error.
pub fn finish(mut command: Command, input: &[u8]) -> (i32, String, String) {
    let mut child = command.spawn().unwrap();
    _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), with_slashes(output.stdout), with_slashes(output.stderr))
}

/// On Windows, the paths that a search of `.` finds have backslashes.
fn with_slashes(output: Vec<u8>) -> String {
    let output = String::from_utf8(output).unwrap();
    let is_path = |word: &str| cfg!(windows) && word.starts_with(".\\");
    output
        .split_inclusive([' ', '\n'])
        .map(|word| if is_path(word) { word.replace('\\', "/") } else { word.into() })
        .collect()
}

pub fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (i32, String, String) {
    finish(command(Path::new("."), arguments), input.as_ref())
}
