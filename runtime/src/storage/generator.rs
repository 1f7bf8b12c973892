//! The state of R's random numbers. Each thread has its own, so that threads do not disturb each other's draws.

use rand_mt::Mt;
use std::cell::RefCell;
use std::hash::{BuildHasher, RandomState};

thread_local!(static CURRENT: RefCell<Option<Generator>> = const { RefCell::new(None) });

/// The Mersenne Twister, seeded and scaled as in R.
pub struct Generator(Box<Mt>);

impl Generator {
    /// The state after `set.seed(seed)`: words from a linear congruential generator, of which the first 51 are dropped.
    pub fn seeded(seed: u32) -> Self {
        let mut word = seed;
        let mut next = || {
            word = word.wrapping_mul(69_069).wrapping_add(1);
            word
        };
        (0..51).for_each(|_| _ = next());
        // The crate takes a state only as the outputs that it would have given.
        Self(Box::new(Mt::from(std::array::from_fn::<u32, 624, _>(|_| tempered(next())))))
    }

    /// A state that differs from run to run.
    pub fn unseeded() -> Self {
        Self::seeded(RandomState::new().hash_one(()) as u32)
    }

    /// A number between 0 and 1, and never either.
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        match self.0.next_u32() {
            0 => 0.5 / f64::from(u32::MAX),
            word => f64::from(word) / 4_294_967_296.0,
        }
    }

    /// Runs `draw` on this thread's generator.
    pub fn with<T>(draw: impl FnOnce(&mut Self) -> T) -> T {
        CURRENT.with_borrow_mut(|current| draw(current.get_or_insert_with(Self::unseeded)))
    }

    /// Sets this thread's generator, and gives the one that it had.
    pub fn replace(next: Option<Self>) -> Option<Self> {
        CURRENT.replace(next)
    }
}

/// The output that the Mersenne Twister makes of one word of its state (Matsumoto and Nishimura, 1998).
fn tempered(mut word: u32) -> u32 {
    word ^= word >> 11;
    word ^= (word << 7) & 0x9d2c_5680;
    word ^= (word << 15) & 0xefc6_0000;
    word ^ (word >> 18)
}
