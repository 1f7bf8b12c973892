//! What one round of a quick loop has overwritten, so that the round can be taken back.

use super::{Lane, Real, Writable};

/// The changes of this round. Their room is a variable of its own, so that the count can stay in a register.
///
/// A change is the old bits of some cells that lie side by side, and then one word that says where they lie.
pub struct Journal<'a> {
    room: &'a mut [u64],
    used: usize,
}

/// The word for `count` cells from `offset`, in the loop's vector number `vector`. A room is shorter than 2^16. The
/// count's last bit is flipped, so that the word for one cell of the first vector is just its offset.
#[inline(always)]
fn place(vector: u16, offset: usize, count: usize) -> u64 {
    u64::from(vector) << 48 | u64::from(count as u16 ^ 1) << 32 | offset as u64
}

impl<'a> Journal<'a> {
    /// An empty one.
    #[inline(always)]
    pub fn new(room: &'a mut [u64]) -> Self {
        Self { room, used: 0 }
    }

    /// Overwrites a cell, if there is room to note it.
    #[inline(always)]
    pub fn write(&mut self, vector: u16, offset: usize, number: Real, cells: &mut Writable<'_>) -> Option<()> {
        if self.used >= self.room.len() - 1 {
            return None;
        }
        self.room[self.used] = cells.replace(offset, number)?;
        self.room[self.used + 1] = place(vector, offset, 1);
        self.used += 2;
        Some(())
    }

    /// Notes the cells that an inner loop is about to write. The loop itself then notes nothing.
    #[inline(always)]
    pub fn save(&mut self, vector: u16, lane: Lane, cells: &Writable<'_>) -> Option<()> {
        let range = lane.range();
        let (first, count) = (range.start, range.end - range.start);
        let (word, saved) = self.room.get_mut(self.used..=self.used + count)?.split_last_mut()?;
        match cells.doubles.get(range.clone()) {
            Some(doubles) => saved.iter_mut().zip(doubles).for_each(|(old, cell)| *old = cell.to_bits()),
            None => saved.iter_mut().zip(cells.integers.get(range)?).for_each(|(old, &cell)| *old = cell as u64),
        }
        *word = place(vector, first, count);
        self.used += count + 1;
        Some(())
    }

    /// Keeps the changes for good.
    #[inline(always)]
    pub fn commit(&mut self) {
        self.used = 0;
    }

    /// Takes back the changes to one vector.
    #[inline(always)]
    pub fn undo(&self, vector: u16, cells: Writable<'_>) {
        if self.used > 0 {
            undo(&self.room[..self.used], vector, cells.doubles, cells.integers);
        }
    }
}

/// It takes the slices apart, since the address of a [`Writable`] would keep that out of registers.
#[cold]
fn undo(mut changes: &[u64], vector: u16, doubles: &mut [f64], integers: &mut [i32]) {
    while let [earlier @ .., word] = changes {
        let (earlier, saved) = earlier.split_at(earlier.len() - usize::from((word >> 32) as u16 ^ 1));
        for (offset, &old) in (*word as u32 as usize..).zip(saved).filter(|_| (word >> 48) as u16 == vector) {
            match doubles.get_mut(offset) {
                Some(cell) => *cell = f64::from_bits(old),
                None => integers[offset] = old as i32,
            }
        }
        changes = earlier;
    }
}
