//! Groups for the systems that put a test in one group, and let a group depend on others.
//!
//! The subtasks nest: every input of subtask 1 fits subtask 4, and so on. So a group depends on the
//! groups of the subtasks that it contains, and holds only the tests that those lack. A test is
//! repeated where it fits two subtasks of which neither contains the other. Nothing depends on the
//! sample's group, because failing it costs no points.

use nile_problem::Subtask;

use crate::tests_in_package::{Group, PackedTest, groups};

pub(crate) struct NestedGroup {
    /// With its own tests only, of which there is one at least.
    pub(crate) own: Group,
    /// The numbers of all groups that must pass too, because sinol does not follow a chain of
    /// dependencies.
    pub(crate) dependencies: Vec<u8>,
}

/// The samples, then the subtasks. Every subtask must have a test.
pub(crate) fn nested_groups(tests: &[PackedTest]) -> Vec<NestedGroup> {
    let nested = |mut group: Group| {
        let is_inside = |&inner: &Subtask| {
            Subtask::try_from(group.number)
                .is_ok_and(|outer| outer != inner && outer.contains(inner))
        };
        let inside: Vec<Subtask> = Subtask::ALL.into_iter().filter(is_inside).collect();
        let first = group.members[0];
        group
            .members
            .retain(|&index| !tests[index].subtasks.iter().any(|subtask| inside.contains(subtask)));
        // No system takes an empty group, and repeating a test of the subtask changes no score.
        if group.members.is_empty() {
            group.members.push(first);
        }
        NestedGroup { own: group, dependencies: inside.into_iter().map(Subtask::number).collect() }
    };
    groups(tests).into_iter().map(nested).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use nile_problem::{Artifact, Instance};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Every set of subtasks that an input can fit, from inputs on both sides of each constraint.
    fn kinds_of_test() -> Vec<Vec<Subtask>> {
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
    fn suite(kinds: Vec<Vec<Subtask>>) -> Vec<PackedTest<'static>> {
        let sample = Subtask::fitting(&crate::tests_in_package::sample()).collect();
        let test = |subtasks| PackedTest { name: String::new(), test: None, subtasks };
        std::iter::once(sample).chain(kinds).map(test).collect()
    }

    /// Bit `i` of a pattern says that test `i` fails.
    fn assert_every_pattern_scores_by_the_iois_rule(tests: &[PackedTest]) {
        let groups = nested_groups(tests);
        assert!(
            groups
                .iter()
                .all(|group| !group.own.members.is_empty() && !group.dependencies.contains(&0))
        );
        for pattern in 0..1u32 << tests.len() {
            let fails = |index: usize| pattern >> index & 1 == 1;
            let passes =
                |number: u8| !groups[usize::from(number)].own.members.iter().copied().any(fails);
            for subtask in Subtask::ALL {
                let group = &groups[usize::from(subtask.number())];
                let scores =
                    passes(group.own.number) && group.dependencies.iter().copied().all(passes);
                let deserves = !(0..tests.len())
                    .any(|index| fails(index) && tests[index].subtasks.contains(&subtask));
                assert_eq!(
                    (scores, group.own.points),
                    (deserves, subtask.points()),
                    "{subtask} with {pattern:b}"
                );
            }
        }
    }

    #[test]
    fn every_kind_of_test_together_scores_by_the_iois_rule() {
        assert_every_pattern_scores_by_the_iois_rule(&suite(kinds_of_test()));
    }

    #[test]
    fn a_test_is_repeated_only_across_subtasks_that_do_not_nest() {
        let kind =
            |numbers: &[u8]| numbers.iter().map(|&number| number.try_into().unwrap()).collect();
        let kinds = [&[1, 3, 4, 5, 6, 7][..], &[2, 5, 7], &[5, 7], &[6, 7], &[7]].map(kind);
        let members: Vec<_> =
            nested_groups(&suite(kinds.into())).into_iter().map(|it| it.own.members).collect();
        assert_eq!(members, [[0], [1], [2], [1], [0], [3], [4], [5]]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(2024), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn any_suite_scores_by_the_iois_rule(kinds in prop::collection::vec(prop::sample::select(kinds_of_test()), 1..10)) {
            let tests = suite(kinds);
            prop_assume!(groups(&tests).iter().all(|group| !group.members.is_empty()));
            assert_every_pattern_scores_by_the_iois_rule(&tests);
        }
    }
}
