//! Writes the examples at the end of docs/codes.md.

use std::fs;
use std::path::Path;

use crate::features::check::Code;
use crate::features::check::diagnosis::habits::catalog::HABITS;
use crate::features::check::diagnosis::habits::habit::{Habit, HabitFix};

/// Of the habits with one code, the manual shows the first that has a fix, or else the first.
fn habit_to_show(code: Code) -> Option<&'static Habit> {
    let habits: Vec<_> = HABITS.iter().copied().filter(|habit| habit.code == code).collect();
    let with_fix = habits.iter().find(|habit| !matches!(habit.fix, HabitFix::None));
    with_fix.or(habits.first()).copied()
}

/// Run with `UPDATE_EXPECT=1` to write them. The text before the first example stays as it is.
#[test]
fn the_manual_shows_an_example_for_each_code_of_a_habit() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/codes.md");
    let old_manual = fs::read_to_string(&path).unwrap();
    let mut manual = old_manual.split("\n### ").next().unwrap().to_owned();

    let mut codes = Code::ALL.to_vec();
    codes.sort_by_key(|code| code.name());
    for code in codes {
        let Some(habit) = habit_to_show(code) else { continue };
        manual += &format!("\n### `{code}`\n\n**Mistake:** {}\n\n```diff\n", habit.description);
        for line in habit.example.mistake.lines() {
            manual += &format!("- {line}\n");
        }
        for line in habit.example.mended.lines() {
            manual += &format!("+ {line}\n");
        }
        manual += "```\n";
    }
    expect_test::expect_file![path].assert_eq(&manual);
}
