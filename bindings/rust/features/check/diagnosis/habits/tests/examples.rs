//! Holds each habit to its example.

use std::cell::RefCell;
use std::collections::HashSet;

use crate::features::check::diagnosis::habits::catalog::HABITS;
use crate::features::check::diagnosis::habits::habit::{Form, Habit, HabitFix};
use crate::features::check::{Code, Finding, Mode, check};
use crate::text::edit;
use crate::tree::document::Document;

/// A file in which an example of this form can stand. `§` is where it goes.
fn place_for(form: Form) -> &'static str {
    match form {
        Form::Expression => "fun f()\n  val v = §\n  v\n",
        Form::Statement => "fun f()\n  §\n  done()\n",
        Form::Function | Form::Declaration | Form::Import => "§\n",
        Form::Clause => "val h = handler\n  §\n",
        Form::Rule => "fun f()\n  match m\n    §\n    _ -> 0\n",
        Form::Pattern => "fun f()\n  match m\n    § -> 1\n    _ -> 0\n",
        Form::Type => "fun f(a : §) 1\n",
    }
}

/// The other places in which an example of this form makes sense.
fn other_places_for(form: Form) -> &'static [&'static str] {
    match form {
        Form::Expression => &[
            "fun f()\n  done()\n  §\n  done()\n",
            "fun f()\n  §\n",
            "fun f()\n  g(§)\n",
            "fun f()\n  g(1, §, 2)\n",
            "fun f()\n  [1, §, 2]\n",
            "fun f()\n  1 + §\n",
            "fun f()\n  (§) + 1\n",
            "fun f()\n  match m\n    Just(e) -> §\n    _ -> 0\n",
            "val v = §\n\nfun g() 1\n",
        ],
        Form::Statement => &[
            "fun f()\n  done()\n  §\n  done()\n",
            "fun f() {\n  §\n  done()\n}\n",
            "fun f()\n  match m\n    Just(e) ->\n      §\n      done()\n    _ -> ()\n",
            "fun f()\n  g(fn() {\n    §\n    done()\n  }, 2)\n",
            "fun g() 1\n\n§\n",
        ],
        Form::Function => &["fun g() 1\n\npub §\n\nfun h() 2\n", "fun f()\n  done()\n  §\n  done()\n"],
        Form::Declaration => &["import a\n\nfun g()\n  1\n\n§\n\nfun h() 2\n"],
        Form::Import => &["§\nimport b\n\nfun g() 1\n", "module m\n\nimport a\n§\n"],
        Form::Clause => &["fun f()\n  with handler\n    §\n  done()\n"],
        Form::Rule => &["fun f() {\n  match m {\n    A -> 0\n    §\n  }\n}\n"],
        Form::Pattern => &["fun f()\n  match m\n    A -> 0\n    § -> 1\n", "fun f()\n  match m\n    Just(§) -> 1\n"],
        Form::Type => &["struct box\n  item : §\n", "fun f()\n  val a : § = 1\n  a\n", "fun f(a : int, b : §, c) 1\n"],
    }
}

/// Puts code in a place. Its later lines are indented like the line of the `§`.
fn put_in(place: &str, code: &str) -> String {
    let (before, after) = place.split_once('§').unwrap();
    let line = before.rsplit('\n').next().unwrap();
    let indentation = &line[..line.len() - line.trim_start().len()];
    format!("{before}{}{after}", code.replace('\n', &format!("\n{indentation}")))
}

thread_local! {
    static PROPOSED: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Several habits share a code, so only the log tells which of them was proposed.
struct HabitLog;

impl log::Log for HabitLog {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        if let Some((_, description)) = record.args().to_string().split_once("this habit fits: ") {
            PROPOSED.with_borrow_mut(|proposed| proposed.push(description.to_owned()));
        }
    }

    fn flush(&self) {}
}

/// The findings in a text, and the description of each habit that was proposed on the way to them.
fn check_text(text: &str) -> (Vec<Finding>, Vec<String>) {
    if log::set_logger(&HabitLog).is_ok() {
        log::set_max_level(log::LevelFilter::Debug);
    }
    let findings = check(&Document::parse(text).unwrap(), Mode::Strict);
    (findings, PROPOSED.take())
}

fn messages(findings: &[Finding]) -> Vec<String> {
    findings.iter().map(|finding| format!("{}: {}", finding.code, finding.message)).collect()
}

fn try_example(habit: &Habit, place: &str) -> Result<(), String> {
    let mended = put_in(place, habit.example.mended);
    let (findings, _) = check_text(&mended);
    if !findings.is_empty() {
        return Err(format!("the mended code has the findings {:?}", messages(&findings)));
    }

    let mistake = put_in(place, habit.example.mistake);
    let (findings, proposed) = check_text(&mistake);
    let mut rivals = HABITS.iter().filter(|other| other.code == habit.code && other.description != habit.description);
    let was_proposed = |habit: &Habit| proposed.iter().any(|description| description == habit.description);
    if !was_proposed(habit) || rivals.any(|rival| was_proposed(rival)) {
        return Err(format!("the habits that fit are {proposed:?}, and the findings {:?}", messages(&findings)));
    }
    let finding = match &findings[..] {
        [finding] if finding.code == habit.code => finding,
        _ => return Err(format!("the mistake has the findings {:?}", messages(&findings))),
    };

    // A habit without a fix may still get one that renames through the whole file, which must be right too.
    match finding.fix.as_ref().map(|fix| edit::apply(&mistake, &fix.edits)) {
        Some(fixed) if fixed != mended => Err(format!("the fix gives {fixed:?} instead of {mended:?}")),
        None if !matches!(habit.fix, HabitFix::None) => Err("the fix is not offered".to_owned()),
        _ => Ok(()),
    }
}

#[test]
fn each_habit_finds_and_mends_its_example() {
    let mut faults = String::new();
    for habit in HABITS {
        if let Err(fault) = try_example(habit, place_for(habit.example.form)) {
            faults += &format!("{}\n  {:?}: {fault}\n", habit.description, habit.example.mistake);
        }
    }
    assert!(faults.is_empty(), "\n{faults}");
}

/// A place in which the mended code has a finding does not suit the example, as an operand does not suit an `if`.
#[test]
fn each_habit_is_known_in_every_place_that_suits_it() {
    let (mut faults, mut tried) = (String::new(), 0);
    for habit in HABITS {
        for place in other_places_for(habit.example.form) {
            if !check_text(&put_in(place, habit.example.mended)).0.is_empty() {
                continue;
            }
            tried += 1;
            let mistake = put_in(place, habit.example.mistake);
            let (findings, _) = check_text(&mistake);
            let is_right = match (habit.example.mistake, &findings[..]) {
                // The compiler takes a `#` at the margin for a directive.
                ("# add them up", []) => place.contains("\n§"),
                // Where a statement can stand, this may as well be an assignment.
                ("a /= b", [finding]) if finding.code == Code::CompoundAssignment => place.contains(" §\n"),
                (_, [finding]) => finding.code == habit.code,
                _ => false,
            };
            if !is_right {
                faults += &format!("{mistake:?} wants {}, and has {:?}\n", habit.code, messages(&findings));
            }
        }
    }
    assert!(faults.is_empty(), "\n{faults}");
    assert!(tried > 3 * HABITS.len(), "only {tried} places suit their examples");
}

#[test]
fn a_description_belongs_to_one_habit() {
    let mut seen = HashSet::new();
    for habit in HABITS {
        assert!(seen.insert(habit.description), "two habits have this description: {}", habit.description);
    }
}
