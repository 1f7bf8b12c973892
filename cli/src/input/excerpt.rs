//! A script that is put together from parts of files, and the way back from its places to theirs.

use super::Script;
use super::tree::relocate;
use rshape_translate::problem::Problem;
use rshape_translate::syntax::{self, Expr, Place};
use std::sync::Arc;

/// Why some text is in a script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// It is what is being checked.
    Own,
    /// `source()` runs it.
    Sourced,
    /// It is a definition of the package.
    Borrowed,
}

/// A stretch of one file.
pub(super) struct Piece {
    /// Where it starts in the script that holds it.
    start: usize,
    file: Arc<Script>,
    /// Where it is in the file.
    place: Place,
    part: Part,
}

/// A script in the making.
pub struct Excerpt {
    text: String,
    code: String,
    pieces: Vec<Piece>,
}

impl Default for Excerpt {
    /// The text starts with a line of its own, so that no file has the place [`NOWHERE`](super::tree::NOWHERE).
    fn default() -> Self {
        Self { text: "\n".into(), code: "\n".into(), pieces: Vec::new() }
    }
}

impl Excerpt {
    /// Adds the text at `places`, one after the other, and says where it went.
    pub fn quote(&mut self, file: &Arc<Script>, places: &[Place], part: Part) -> Place {
        let start = self.text.len();
        for &place in places {
            self.pieces.push(Piece { start: self.text.len(), file: file.clone(), place, part });
            self.text += file.at(place);
            self.code += &file.code[place.start..place.end];
        }
        let end = self.text.len();
        [&mut self.text, &mut self.code].into_iter().for_each(|text| text.push('\n'));
        Place { start, end }
    }

    /// Adds the R at `places`, or else the whole file, and gives its statements. If it is not R, nothing is added, and
    /// the problem's place is in the file.
    pub fn read(&mut self, file: &Arc<Script>, places: Option<&[Place]>, part: Part) -> Result<Vec<Expr>, Problem> {
        let mut statements = match places {
            None => file.parse()?,
            Some(places) => {
                let code: String = places.iter().map(|place| &file.code[place.start..place.end]).collect();
                syntax::parse(&code).map_err(|problem| Problem { place: places[0], ..problem })?
            }
        };
        let Place { start, .. } = self.quote(file, places.unwrap_or(&[Place { start: 0, end: file.text.len() }]), part);
        let moved = |place: Place| Place { start: start + place.start, end: start + place.end };
        statements.iter_mut().for_each(|statement| relocate(statement, &moved));
        Ok(statements)
    }

    /// Adds `other`, and moves the `statements` that were read from it along.
    pub fn append(&mut self, other: Self, statements: &mut [Expr]) {
        let by = self.text.len();
        self.pieces.extend(other.pieces.into_iter().map(|piece| Piece { start: piece.start + by, ..piece }));
        self.text += &other.text;
        self.code += &other.code;
        let moved = |at: Place| if at.start == 0 { at } else { Place { start: at.start + by, end: at.end + by } };
        statements.iter_mut().for_each(|statement| relocate(statement, &moved));
    }

    /// The script, which messages about all of it call `name`.
    pub fn finish(self, name: String) -> Script {
        let mut script = Script::new(name, self.text);
        (script.code, script.pieces) = (self.code, self.pieces);
        script
    }
}

impl Script {
    fn piece(&self, offset: usize) -> Option<&Piece> {
        self.pieces[..self.pieces.partition_point(|piece| piece.start <= offset)].last()
    }

    /// The file that `place` was taken from, and where it is there.
    pub fn origin(&self, place: Place) -> Option<(&Arc<Self>, Place)> {
        let first = self.piece(place.start)?;
        let last = self.piece(place.end.saturating_sub(1).max(place.start));
        let last = last.filter(|last| Arc::ptr_eq(&last.file, &first.file)).unwrap_or(first);
        let within = |piece: &Piece, offset: usize| (piece.place.start + offset - piece.start).min(piece.place.end);
        let start = within(first, place.start);
        Some((&first.file, Place { start, end: within(last, place.end).max(start) }))
    }

    /// As [`origin`](Self::origin); a script that is one file gives itself.
    pub fn locate(&self, place: Place) -> (&Self, Place) {
        self.origin(place).map_or((self, place), |(file, place)| (file, place))
    }

    /// Where each of its pieces starts, why it is here, and the line of its file that it comes from.
    pub fn layout(&self) -> Vec<(usize, Part, u32)> {
        self.pieces.iter().map(|piece| (piece.start, piece.part, piece.file.line(piece.place))).collect()
    }

    /// Whether it holds more than what is being checked.
    pub fn has_other_files(&self) -> bool {
        self.pieces.iter().any(|piece| piece.part != Part::Own)
    }

    /// Why the text at `place` is here, if it was taken from a file.
    pub fn part(&self, place: Place) -> Option<Part> {
        self.piece(place.start).map(|piece| piece.part)
    }
}
