//! Subtasks whose tests ask for no more than narrower subtasks do.

use crate::{Contest, Subtask};

/// A subtask of which no test is beyond a narrower subtask.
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

#[cfg(test)]
mod tests {
    use super::*;

    fn free(contest: Contest, tests: &[&[u8]]) -> Vec<String> {
        let subtasks = |numbers: &&[u8]| numbers.iter().map(|&k| k.try_into().unwrap()).collect();
        let tests: Vec<Vec<Subtask>> = tests.iter().map(subtasks).collect();
        let tests: Vec<&[Subtask]> = tests.iter().map(Vec::as_slice).collect();
        let brief = |FreeSubtask { subtask, points, narrower }| {
            format!("{subtask} for {points} by {}", Subtask::list(&narrower))
        };
        contest.free_subtasks(&tests).into_iter().map(brief).collect()
    }

    const FEW_QUERIES: &[&[u8]] = &[&[1, 4, 5, 7], &[2, 5, 7], &[3, 5, 6, 7], &[4, 5, 7], &[5, 7]];

    #[test]
    fn without_many_queries_the_last_two_subtasks_are_free() {
        assert_eq!(free(Contest::default(), FEW_QUERIES), ["6 for 15 by 3", "7 for 18 by 5"]);
        assert_eq!(free(Contest::default(), &[FEW_QUERIES, &[&[6, 7], &[7]]].concat()), [""; 0]);
    }

    #[test]
    fn several_narrower_subtasks_may_share_the_tests() {
        let free = free(Contest::default(), &[FEW_QUERIES, &[&[6, 7]]].concat());
        assert_eq!(free, ["7 for 18 by 5 6"]);
    }

    #[test]
    fn only_a_subtask_that_has_points_and_tests_can_be_free() {
        let last = Contest::default().with_points(&[(Subtask::FULL, 1)].into()).unwrap();
        let of_last = free(last, FEW_QUERIES);
        assert_eq!(of_last, ["7 for 1 by 5"]);
        assert_eq!(free(Contest::default(), &[&[7]]), [""; 0]);
    }
}
