//! Random choices from raw ChaCha words.
//!
//! Range sampling and shuffling are ours because `rand` changes its own between releases.

use std::ops::RangeInclusive;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Scales one word to the range. The bias is below 2^-32, which is not worth a retry loop.
    #[inline]
    pub(crate) fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        let count = u128::from(range.end() - range.start()) + 1;
        range.start() + ((u128::from(self.word()) * count) >> 64) as u32
    }

    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.within(0..=count as u32 - 1) as usize
    }

    pub(crate) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// From 1 to `max`, with every length in bits as likely as any other.
    pub(crate) fn any_magnitude(&mut self, max: u32) -> u32 {
        let least = 1 << self.within(0..=max.ilog2());
        self.within(least..=max.min(least + (least - 1)))
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
