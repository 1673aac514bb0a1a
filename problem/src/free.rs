//! Subtasks whose tests ask for no more than narrower subtasks do.

use std::fmt;

use crate::escape::counted;
use crate::{Contest, Subtask};

/// A subtask of which no test is beyond a narrower subtask. It prints as a note for the setter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FreeSubtask {
    pub subtask: Subtask,
    pub points: u32,
    /// Each of its tests fits one of these, and none of them is needless for that.
    pub narrower: Vec<Subtask>,
}

impl Contest {
    /// `tests` has, for each test, all the task's subtasks that it fits. A narrower subtask counts
    /// even if it is not in the contest, since the method that solves it is still the easier one.
    pub fn free_subtasks(self, tests: &[&[Subtask]]) -> Vec<FreeSubtask> {
        let mut free = Vec::new();
        for subtask in self.subtasks() {
            let own = || tests.iter().filter(|fits| fits.contains(&subtask));
            let hold_all =
                |some: &[Subtask]| own().all(|fits| some.iter().any(|k| fits.contains(k)));
            let mut narrower = subtask.narrower();
            if own().next().is_none() || !hold_all(&narrower) {
                continue;
            }
            // The widest go first, so that the note names the easiest that are enough.
            for needless in narrower.clone().into_iter().rev() {
                let rest: Vec<Subtask> =
                    narrower.iter().copied().filter(|&k| k != needless).collect();
                if hold_all(&rest) {
                    narrower = rest;
                }
            }
            free.push(FreeSubtask { subtask, points: self.points(subtask), narrower });
        }
        free
    }
}

impl fmt::Display for FreeSubtask {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (subtask, points) = (self.subtask, counted(self.points as usize, "point"));
        let those = if self.narrower.len() == 1 { "that subtask" } else { "those subtasks" };
        write!(
            f,
            "subtask {subtask} is free: each of its tests also fits subtask {}, so solving {those} \
             is enough for its {points}",
            Subtask::in_words(&self.narrower, "or")
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn notes(contest: Contest, tests: &[&[u8]]) -> Vec<String> {
        let subtasks = |numbers: &&[u8]| numbers.iter().map(|&k| k.try_into().unwrap()).collect();
        let tests: Vec<Vec<Subtask>> = tests.iter().map(subtasks).collect();
        let tests: Vec<&[Subtask]> = tests.iter().map(Vec::as_slice).collect();
        contest.free_subtasks(&tests).iter().map(ToString::to_string).collect()
    }

    const FEW_QUERIES: &[&[u8]] = &[&[1, 4, 5, 7], &[2, 5, 7], &[3, 5, 6, 7], &[4, 5, 7], &[5, 7]];

    #[test]
    fn without_many_queries_the_last_two_subtasks_are_free() {
        assert_eq!(
            notes(Contest::default(), FEW_QUERIES),
            [
                "subtask 6 is free: each of its tests also fits subtask 3, so solving that subtask \
                 is enough for its 15 points",
                "subtask 7 is free: each of its tests also fits subtask 5, so solving that subtask \
                 is enough for its 18 points"
            ]
        );
        assert_eq!(notes(Contest::default(), &[FEW_QUERIES, &[&[6, 7], &[7]]].concat()), [""; 0]);
    }

    #[test]
    fn several_narrower_subtasks_may_share_the_tests() {
        let notes = notes(Contest::default(), &[FEW_QUERIES, &[&[6, 7]]].concat());
        assert!(notes.len() == 1 && notes[0].contains("fits subtask 5 or 6, so solving those"));
    }

    #[test]
    fn only_a_subtask_that_has_points_and_tests_can_be_free() {
        let last = Contest::default().with_points(&[(Subtask::FULL, 1)].into()).unwrap();
        let of_last = notes(last, FEW_QUERIES);
        assert!(of_last.len() == 1 && of_last[0].ends_with("is enough for its 1 point"));
        assert_eq!(notes(Contest::default(), &[&[7]]), [""; 0]);
    }
}
