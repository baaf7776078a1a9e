//! One line on a terminal that says how far some long work has come.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, PoisonError};

/// It clears its line when it is dropped.
pub struct ProgressLine {
    label: &'static str,
    total: usize,
    done: Mutex<usize>,
    is_shown: bool,
}

impl ProgressLine {
    pub fn start(label: &'static str, total: usize) -> Self {
        let line = Self { label, total, done: Mutex::new(0), is_shown: io::stderr().is_terminal() };
        line.show(&line.text(0));
        line
    }

    pub fn advance(&self) {
        let mut done = self.done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += 1;
        // A slow terminal must not hold up the work.
        if done.is_multiple_of(self.total.div_ceil(100)) {
            self.show(&self.text(*done));
        }
    }

    fn text(&self, done: usize) -> String {
        format!("{}: {done} of {}", self.label, self.total)
    }

    fn show(&self, text: &str) {
        if self.is_shown {
            _ = io::stderr().write_all(format!("{text}\r").as_bytes());
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.show(&" ".repeat(self.text(self.total).len()));
    }
}
