//! `doc` on a folder, beside `highlight --html` on that, and beside ten copies of it.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::Result;

use crate::names::copy_ten_times;
use crate::race;

pub fn report(folder: &Path, library: &Path) -> Result<()> {
    let (copies, outputs, library) = (tempfile::tempdir()?, tempfile::tempdir()?, library.canonicalize()?);
    let (one, _) = copy_ten_times(folder, copies.path())?;
    let mut runs = 0;
    // Each run writes to the disk, and to a new place there.
    let best = race(5, 3, |task| {
        runs += 1;
        let (mut command, output) =
            (Command::new(env!("CARGO_BIN_EXE_koka-syntax")), outputs.path().join(runs.to_string()));
        match task {
            0 => {
                command.args(["highlight", "--html", "."]).stdout(File::create(output).expect("the folder is writable"))
            }
            _ => command.arg("doc").arg("--output").arg(output).arg("--library").arg(&library),
        };
        let status = command.current_dir(if task == 2 { copies.path() } else { &one }).stderr(Stdio::null()).status();
        assert!(status.is_ok_and(|it| it.success()), "{command:?} failed");
    });
    let (milliseconds, ratio, growth) = (best[1] * 1e3, best[1] / best[0], best[2] / best[1]);
    println!("doc: {milliseconds:.0} ms, {ratio:.2}x highlight --html; ten copies take {growth:.1}x");
    Ok(())
}
