//! Groups for the systems that let a group depend on others.
//!
//! The subtasks nest: every input of subtask 1 fits subtask 4, and so on. So a group depends on the
//! groups of the subtasks that it contains, and holds only the tests that those lack. A test is
//! repeated where it fits two subtasks of which neither contains the other. Nothing depends on the
//! sample's group, because failing it costs no points.

use nile_problem::Subtask;

use crate::tests_in_package::Group;

/// `whole` has every test in each group that it fits, and no empty group.
///
/// A group names all its dependencies, so that no system has to follow a chain of them.
pub(crate) fn nested(whole: &[Group]) -> Vec<Group> {
    let mut groups = whole.to_vec();
    for group in &mut groups {
        let narrower = Subtask::try_from(group.number).map(Subtask::narrower).unwrap_or_default();
        let first = group.members[0];
        for (place, inner) in whole.iter().enumerate() {
            if narrower.iter().any(|subtask| subtask.number() == inner.number) {
                group.dependencies.push(place);
                group.members.retain(|index| inner.members.binary_search(index).is_err());
            }
        }
        // No system takes an empty group, and repeating a test of the subtask changes no score.
        if group.members.is_empty() {
            group.members.push(first);
        }
    }
    groups
}

#[cfg(test)]
pub(crate) mod tests {
    use std::collections::BTreeSet;

    use nile_problem::{Artifact, Contest, Instance};
    use nile_suite::Suite;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    use super::*;
    use crate::tests_in_package::{PackedTest, groups};

    /// Every set of subtasks that an input can fit, from inputs on both sides of each constraint.
    pub(crate) fn kinds_of_test() -> Vec<Vec<Subtask>> {
        let weights: [fn(u32) -> u32; 3] = [|_| 1, |index| index + 1, |_| 7];
        let mut kinds = BTreeSet::new();
        for (n, q) in [1, 2000, 2001].into_iter().flat_map(|n| [(n, 5), (n, 6)]) {
            for (weight, alone) in weights.into_iter().flat_map(|weight| [(weight, 2), (weight, 3)])
            {
                let artifacts = (0..n)
                    .map(|index| Artifact { weight: weight(index), alone, shared: 1 })
                    .collect();
                kinds.insert(
                    Subtask::fitting(&Instance::new(artifacts, vec![1; q]).unwrap()).collect(),
                );
            }
        }
        kinds.into_iter().collect()
    }

    /// The sample, and a test of each of `kinds`.
    pub(crate) fn suite(kinds: Vec<Vec<Subtask>>) -> Vec<PackedTest> {
        let sample = Suite::default().sample();
        let of_kind = |subtasks| {
            let mut test = sample.clone();
            test.subtasks = subtasks;
            PackedTest { name: String::new(), test }
        };
        [sample.subtasks.clone()].into_iter().chain(kinds).map(of_kind).collect()
    }

    /// Bit `i` of a pattern says that test `i` fails.
    pub(crate) fn assert_every_pattern_scores_by_the_iois_rule(
        tests: &[PackedTest],
        contest: Contest,
        groups: &[Group],
    ) {
        assert_eq!(groups.len(), 1 + contest.subtasks().len());
        let bits = |indices: &[usize]| indices.iter().fold(0u32, |bits, index| bits | 1 << index);
        for (place, subtask) in (1..).zip(contest.subtasks()) {
            let group = &groups[place];
            assert_eq!((group.number, group.points), (subtask.number(), contest.points(subtask)));
            assert!(!group.members.is_empty());
            assert!(group.dependencies.iter().all(|earlier| (1..place).contains(earlier)));
            let needed = group.dependencies.iter().chain([&place]);
            let run = needed.fold(0, |run, &needed| run | bits(&groups[needed].members));
            let fits = |&index: &usize| tests[index].test.subtasks.contains(&subtask);
            let fitting = bits(&Vec::from_iter((0..tests.len()).filter(fits)));
            for pattern in 0..1u32 << tests.len() {
                let (scores, deserves) = (pattern & run == 0, pattern & fitting == 0);
                assert!(scores == deserves, "subtask {subtask} of {contest:?} with {pattern:b}");
            }
        }
    }

    #[test]
    fn every_kind_of_test_together_scores_by_the_iois_rule_in_every_contest() {
        let tests = suite(kinds_of_test());
        for contest in Contest::every_choice() {
            let nested = nested(&groups(&tests, contest));
            assert_every_pattern_scores_by_the_iois_rule(&tests, contest, &nested);
        }
    }

    #[test]
    fn a_test_is_repeated_only_across_subtasks_that_do_not_nest() {
        let kind =
            |numbers: &[u8]| numbers.iter().map(|&number| number.try_into().unwrap()).collect();
        let kinds = [&[1, 3, 4, 5, 6, 7][..], &[2, 5, 7], &[5, 7], &[6, 7], &[7]].map(kind);
        let whole = groups(&suite(kinds.into()), Contest::default());
        let members: Vec<_> = nested(&whole).into_iter().map(|group| group.members).collect();
        assert_eq!(members, [[0], [1], [2], [1], [0], [3], [4], [5]]);
    }

    #[test]
    fn any_suite_scores_by_the_iois_rule_with_every_choice_of_subtasks() {
        let kinds = prop::collection::vec(prop::sample::select(kinds_of_test()), 1..10);
        let config = Config {
            cases: 300,
            rng_seed: RngSeed::Fixed(2024),
            failure_persistence: None,
            ..Config::default()
        };
        let result = TestRunner::new(config).run(&kinds, |kinds| {
            let tests = suite(kinds);
            let has_no_empty = |contest| {
                groups(&tests, contest).iter().all(|group: &Group| !group.members.is_empty())
            };
            prop_assume!(has_no_empty(Contest::default()));
            for contest in Contest::every_choice() {
                let nested = nested(&groups(&tests, contest));
                assert_every_pattern_scores_by_the_iois_rule(&tests, contest, &nested);
            }
            Ok(())
        });
        result.unwrap();
    }
}
