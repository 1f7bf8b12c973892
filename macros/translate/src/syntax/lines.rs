//! Byte offsets to lines and columns.

use super::Place;

/// An index of a text that finds any position without scanning.
#[derive(Clone, Debug)]
pub struct Lines {
    /// Where each line starts, and one past the end of the text.
    starts: Vec<usize>,
    /// The bytes that begin no character.
    continuations: Vec<usize>,
}

impl Lines {
    /// Indexes `text`, whose lines end with `\n`.
    pub fn new(text: &str) -> Self {
        let breaks = text.match_indices('\n').map(|(offset, _)| offset + 1);
        Self {
            starts: [0].into_iter().chain(breaks).chain([text.len() + 1]).collect(),
            continuations: (0..text.len()).filter(|&offset| !text.is_char_boundary(offset)).collect(),
        }
    }

    /// The line and the column in characters of the byte at `offset`, both from 1.
    pub fn position(&self, offset: usize) -> (u32, u32) {
        let line = self.index(offset);
        let characters = |end: usize| end - self.continuations.partition_point(|&byte| byte < end);
        (line as u32 + 1, (characters(offset) - characters(self.starts[line])) as u32 + 1)
    }

    /// The line that holds the byte at `offset`, without its newline.
    pub fn around(&self, offset: usize) -> Place {
        let line = self.index(offset);
        Place { start: self.starts[line], end: self.starts[line + 1] - 1 }
    }

    fn index(&self, offset: usize) -> usize {
        self.starts[..self.starts.len() - 1].partition_point(|&start| start <= offset) - 1
    }
}
