//! `source()` of a literal path, as the statements of that file.

use super::{Subject, names, paths};
use crate::input::{Excerpt, Part, tree};
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::walk;
use std::path::PathBuf;

/// How many times one script has a file read in.
const MOST_FILES: usize = 64;

/// Puts each file that the top level of `program` sources in the place of the call, and reads it into `excerpt`.
pub fn follow(program: &mut Vec<Expr>, subject: &Subject, excerpt: &mut Excerpt) {
    let open = Vec::from_iter(subject.surroundings.path.as_ref().and_then(|path| path.canonicalize().ok()));
    Follower { subject, excerpt, open, room: MOST_FILES }.file(program);
}

struct Follower<'a> {
    subject: &'a Subject<'a>,
    excerpt: &'a mut Excerpt,
    /// The files that are being read, which none may source again.
    open: Vec<PathBuf>,
    room: usize,
}

impl Follower<'_> {
    fn file(&mut self, program: &mut Vec<Expr>) {
        if paths::moves_folder(program) || names::assigned(program).contains("source") {
            self.room = 0;
        }
        self.sequence(program);
    }

    fn sequence(&mut self, statements: &mut Vec<Expr>) {
        for mut statement in std::mem::take(statements) {
            match self.sourced(&statement) {
                Some(inner) => statements.extend(inner),
                None => {
                    self.within(&mut statement);
                    statements.push(statement);
                }
            }
        }
    }

    fn within(&mut self, statement: &mut Expr) {
        match &mut statement.kind {
            ExprKind::Block(statements) => self.sequence(statements),
            ExprKind::If { then, otherwise, .. } => {
                for branch in [&mut **then].into_iter().chain(otherwise.as_deref_mut()) {
                    let (place, mut statements) = (branch.place, vec![tree::take(branch)]);
                    self.sequence(&mut statements);
                    *branch = <[Expr; 1]>::try_from(statements)
                        .map_or_else(|statements| Expr { kind: ExprKind::Block(statements), place }, |[only]| only);
                }
            }
            _ => {}
        }
    }

    /// The statements that `statement` runs, if it sources a file that can be followed.
    fn sourced(&mut self, statement: &Expr) -> Option<Vec<Expr>> {
        let ("source", arguments) = walk::any_call(statement).filter(|_| self.room > 0)? else { return None };
        // `local` may name another environment.
        let is_harmless = |name: &str| matches!(name, "file" | "echo" | "print.eval" | "encoding" | "keep.source");
        if arguments.iter().filter(|argument| !argument.name.as_deref().is_some_and(is_harmless)).count()
            > usize::from(arguments.iter().all(|argument| argument.name.as_deref() != Some("file")))
        {
            return None;
        }
        let surroundings = &self.subject.surroundings;
        let path = paths::find(paths::file_argument(arguments)?, surroundings)?;
        if self.open.contains(&path) || surroundings.files.is_left_out(&path) {
            return None;
        }
        let file = surroundings.files.script(&path).filter(|file| !file.is_document())?;
        let mut statements = self.excerpt.read(&file, None, Part::Sourced).ok()?;
        // `return` there ends only that file.
        if statements.iter().any(walk::returns) {
            return None;
        }
        self.room -= 1;
        self.open.push(path);
        self.file(&mut statements);
        self.open.pop();
        Some(statements)
    }
}
