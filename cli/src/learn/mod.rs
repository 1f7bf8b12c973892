//! `rshape learn`: the course's exercises.
//!
//! `course` is what the command carries, `folder` is the learner's copy of it, `rules` reads an answer, `judge`
//! tries it, and `screen` and `watch` talk to the learner.

mod course;
mod folder;
mod judge;
mod rules;
mod screen;
mod watch;

use crate::outcome::{Failure, Status};
use crate::report::{print, remark, text};
use clap::Subcommand;
use course::Exercise;
use folder::Folder;
use std::path::PathBuf;

/// The subcommands of `learn`.
#[derive(Subcommand)]
pub enum Lesson {
    /// Lay out the chapters and the exercises in a folder; no file is overwritten
    Init {
        /// The folder, which is made if need be
        dir: PathBuf,
    },
    /// Show the exercises, and which are solved
    List,
    /// Check one exercise, or each in turn up to the first that is not solved
    Check {
        /// Its number, name or file
        exercise: Option<String>,
    },
    /// Check again whenever an exercise is saved
    Watch,
    /// Show a hint
    Hint {
        /// Its number, name or file [default: the first that is not solved]
        exercise: Option<String>,
    },
    /// Show a solution; your own file is left as it is
    Solution {
        /// Its number, name or file [default: the first that is not solved]
        exercise: Option<String>,
    },
}

/// Runs a subcommand.
pub fn learn(lesson: Lesson) -> Result<Status, Failure> {
    let text = match lesson {
        Lesson::Init { dir } => screen::welcome(&dir, folder::lay_out(&dir)?),
        Lesson::List => screen::list(&open()?),
        Lesson::Check { exercise } => {
            let chosen = exercise.as_deref().map(course::find).transpose()?;
            return check(&open()?, chosen);
        }
        Lesson::Watch => return watch::watch(&open()?),
        Lesson::Hint { exercise } => screen::hint(named_or_next(exercise)?),
        Lesson::Solution { exercise } => named_or_next(exercise)?.solution().to_owned(),
    };
    print(&text).map(|()| Status::Clean)
}

/// The learner's folder, with any exercises that the course has gained since it was laid out.
fn open() -> Result<Folder, Failure> {
    let folder = Folder::find()?;
    match folder.catch_up() {
        Ok(0) => {}
        Ok(added) => remark(&screen::gained(added)),
        // A folder that cannot be written to can still be listed.
        Err(failure) => remark(&text::failure(&failure)),
    }
    Ok(folder)
}

fn named_or_next(name: Option<String>) -> Result<&'static Exercise, Failure> {
    match name {
        Some(name) => course::find(&name),
        None => open()?.next().ok_or_else(|| Failure::new("every exercise is solved").hint("name one")),
    }
}

fn check(folder: &Folder, chosen: Option<&'static Exercise>) -> Result<Status, Failure> {
    let stuck = match chosen {
        Some(exercise) => (!attempt(folder, exercise)?).then_some(exercise),
        None => advance(folder)?,
    };
    print(&screen::footer(folder, stuck, screen::Mode::Command))?;
    Ok(if stuck.is_some() { Status::Fault } else { Status::Clean })
}

/// Checks the unsolved exercises in turn, and gives the first that fails.
fn advance(folder: &Folder) -> Result<Option<&'static Exercise>, Failure> {
    for exercise in course::all().iter().filter(|exercise| !folder.is_solved(exercise)) {
        if !attempt(folder, exercise)? {
            return Ok(Some(exercise));
        }
    }
    Ok(None)
}

/// Checks the learner's answer, says how it went, and gives whether it is right.
fn attempt(folder: &Folder, exercise: &Exercise) -> Result<bool, Failure> {
    let answer = folder.answer(exercise)?;
    let setback = judge::judge(exercise, &answer)?;
    folder.record(exercise, setback.is_none().then_some(&answer))?;
    print(&screen::outcome(exercise, &answer, setback.as_ref()))?;
    Ok(setback.is_none())
}
