//! What one round of a quick loop has overwritten, so that the round can be taken back.

use super::{Real, Writable};

/// One cell that was overwritten.
#[derive(Clone, Copy)]
pub struct Change {
    /// Which of the loop's vectors it is in.
    vector: u32,
    offset: u32,
    old: u64,
}

impl Change {
    /// What fills a journal's room at first.
    pub const NONE: Self = Self { vector: 0, offset: 0, old: 0 };
}

/// The changes of this round. Their room is a variable of its own, so that the count can stay in a register.
pub struct Journal<'a> {
    room: &'a mut [Change],
    count: usize,
}

impl<'a> Journal<'a> {
    /// An empty one.
    #[inline(always)]
    pub fn new(room: &'a mut [Change]) -> Self {
        Self { room, count: 0 }
    }

    /// Overwrites a cell of the loop's vector number `vector`, if there is room to note it.
    #[inline(always)]
    pub fn write(&mut self, vector: u32, offset: usize, number: Real, cells: &mut Writable<'_>) -> Option<()> {
        if self.count >= self.room.len() {
            return None;
        }
        self.room[self.count] = Change { vector, offset: offset as u32, old: cells.replace(offset, number)? };
        self.count += 1;
        Some(())
    }

    /// Keeps the changes for good.
    #[inline(always)]
    pub fn commit(&mut self) {
        self.count = 0;
    }

    /// Takes back the changes to one vector.
    #[inline(always)]
    pub fn undo(&self, vector: u32, cells: Writable<'_>) {
        if self.count > 0 {
            undo(&self.room[..self.count], vector, cells.doubles, cells.integers);
        }
    }
}

/// It takes the slices apart, since the address of a [`Writable`] would keep that out of registers.
#[cold]
fn undo(changes: &[Change], vector: u32, doubles: &mut [f64], integers: &mut [i32]) {
    for &Change { offset, old, .. } in changes.iter().rev().filter(|change| change.vector == vector) {
        match doubles.get_mut(offset as usize) {
            Some(cell) => *cell = f64::from_bits(old),
            None => integers[offset as usize] = old as i32,
        }
    }
}
