//! Checking again on each save.

use super::course::{self, Exercise};
use super::folder::Folder;
use super::screen::{self, Mode};
use super::{advance, attempt};
use crate::outcome::{Failure, Status};
use crate::report::{print, remark, text};
use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

/// Reading a few dozen small files this often costs little, and works with every editor and file system.
const PAUSE: Duration = Duration::from_millis(250);

/// Runs until every exercise is solved, or the learner quits or closes standard input.
pub fn watch(folder: &Folder) -> Result<Status, Failure> {
    let (sender, orders) = mpsc::channel();
    thread::spawn(move || io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let read_all = || course::all().iter().map(|exercise| folder.answer(exercise).ok()).collect::<Vec<_>>();
    let mut seen = read_all();
    let mut stuck = round(folder, None)?;
    while let Some(current) = stuck {
        match orders.recv_timeout(PAUSE).as_ref().map(|order| order.trim()) {
            Ok("q" | "quit") | Err(RecvTimeoutError::Disconnected) => break,
            Ok("h" | "hint") => print(&screen::hint(current))?,
            Ok("s" | "solution") => print(current.solution())?,
            Ok("l" | "list") => print(&screen::list(folder))?,
            Ok(_) => print(&screen::footer(folder, stuck, Mode::Watch))?,
            Err(RecvTimeoutError::Timeout) => {
                // Editors remove a file for a moment while they save it, so one that is absent has not changed.
                let now = read_all();
                let saved = (0..now.len()).find(|&index| now[index].is_some() && now[index] != seen[index]);
                seen = now;
                if let Some(index) = saved {
                    stuck = round(folder, Some(&course::all()[index])).unwrap_or_else(|failure| {
                        remark(&text::failure(&failure));
                        stuck
                    });
                }
            }
        }
    }
    Ok(Status::Clean)
}

/// Checks the exercise that was saved, goes on if it is solved, and gives the one to work on.
fn round(folder: &Folder, saved: Option<&'static Exercise>) -> Result<Option<&'static Exercise>, Failure> {
    if saved.is_some() && io::stdout().is_terminal() {
        print("\x1b[2J\x1b[H")?;
    }
    let stuck = match saved {
        Some(exercise) if !attempt(folder, exercise)? => saved,
        _ => advance(folder)?,
    };
    print(&screen::footer(folder, stuck, Mode::Watch))?;
    Ok(stuck)
}
