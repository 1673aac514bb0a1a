//! The positions at which runs start, as a bit set that finds the start of any position's run.

/// `levels[0]` has a bit for each position, and each level above has a bit for each non-empty word
/// below it.
pub(crate) struct Starts {
    levels: [Vec<u64>; 3],
}

const _: () =
    assert!(nile_problem::limits::MAX_N <= 64 * 64 * 64, "three levels must end in one word");

impl Starts {
    /// Every position below `count` starts a run.
    pub(crate) fn all(count: usize) -> Self {
        Self {
            levels: [64, 64 * 64, 64 * 64 * 64].map(|span| vec![u64::MAX; count.div_ceil(span)]),
        }
    }

    /// Position 0 must never be removed.
    #[inline]
    pub(crate) fn remove(&mut self, mut position: usize) {
        for level in &mut self.levels {
            let word = &mut level[position / 64];
            *word &= !(1 << (position % 64));
            if *word != 0 {
                break;
            }
            position /= 64;
        }
    }

    /// The last start at or before `position`.
    #[inline]
    pub(crate) fn of(&self, position: usize) -> usize {
        self.last_in_word(0, position).unwrap_or_else(|| {
            let word = position / 64 - 1;
            let word = self.last_in_word(1, word).unwrap_or_else(|| {
                let group = self.last_in_word(2, word / 64 - 1).expect("position 0 starts a run");
                self.last_under(1, group)
            });
            self.last_under(0, word)
        })
    }

    /// The last set bit of `level` that is at or before `bit` and in the same word.
    #[inline]
    fn last_in_word(&self, level: usize, bit: usize) -> Option<usize> {
        let at_or_before = self.levels[level][bit / 64] << (63 - bit % 64);
        (at_or_before != 0).then(|| bit - at_or_before.leading_zeros() as usize)
    }

    /// The last set bit in a non-empty word of `level`.
    #[inline]
    fn last_under(&self, level: usize, word: usize) -> usize {
        64 * word + self.levels[level][word].ilog2() as usize
    }
}
