//! The `completions` subcommand.

use anyhow::Result;

use crate::io::batch::Status;
use crate::io::output::print;

pub fn run(shell: clap_complete::Shell, mut grammar: clap::Command) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar, env!("CARGO_BIN_NAME"), &mut script);
    print(&script)?;
    Ok(Status::Clean)
}
