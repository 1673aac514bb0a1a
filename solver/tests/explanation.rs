//! An explanation against naive twins that know nothing of the sweep.

mod common;

use common::{instance, seeded};
use nile_problem::limits::MAX_QUERY;
use nile_problem::{Artifact, Instance};
use nile_solver::{DRange, Event, Explanation, Method, Run, SolveError, solve_by};
use proptest::prelude::*;

fn can_share(instance: &Instance, [first, second]: [usize; 2], d: u32) -> bool {
    instance.artifacts()[first].weight.abs_diff(instance.artifacts()[second].weight) <= d
}

/// Panics unless the boats are legal at `d`, and move the artifacts in `order`.
fn cost_of_boats(instance: &Instance, order: &[usize], stage: &DRange, d: u32) -> i64 {
    let stretches = Vec::from_iter(stage.runs.iter().flat_map(Run::stretches));
    assert_eq!(stretches.concat(), order);
    let mut cost = 0;
    for stretch in stretches {
        let mut alone = stretch;
        if let [first, ref between @ .., last] = *stretch {
            assert!(can_share(instance, [first, last], d));
            cost +=
                i64::from(instance.artifacts()[first].shared + instance.artifacts()[last].shared);
            alone = between;
        }
        for &index in alone {
            assert!(stage.runs.iter().any(|run| run.alone == Some(index)));
            cost += i64::from(instance.artifacts()[index].alone);
        }
    }
    cost
}

/// Those without which the rest of an odd run cannot pair up.
fn barred(instance: &Instance, run: &Run, d: u32) -> Vec<usize> {
    let is_needed = |&index: &usize| {
        let rest = Vec::from_iter(run.artifacts.iter().copied().filter(|&other| other != index));
        rest.chunks_exact(2).any(|pair| !can_share(instance, [pair[0], pair[1]], d))
    };
    let is_odd = run.artifacts.len() % 2 == 1;
    run.artifacts.iter().copied().filter(|index| is_odd && is_needed(index)).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn each_stage_holds_at_both_its_ends(instance in instance(Explanation::MAX_N)) {
        let Explanation { order, stages, .. } = Explanation::of(&instance).unwrap();
        prop_assert_eq!((stages[0].from, stages[stages.len() - 1].to), (1, MAX_QUERY));
        prop_assert!(stages.windows(2).all(|pair| pair[0].to + 1 == pair[1].from));
        for stage in &stages {
            for d in [stage.from, stage.to] {
                let alone = Instance::new(instance.artifacts().to_vec(), vec![d]).unwrap();
                prop_assert_eq!(solve_by(&alone, Method::Dp).unwrap(), [stage.total]);
                prop_assert_eq!(cost_of_boats(&instance, &order, stage, d), stage.total);
                let runs = order.chunk_by(|&left, &right| can_share(&instance, [left, right], d));
                prop_assert!(runs.eq(stage.runs.iter().map(|run| &run.artifacts[..])));
                for run in &stage.runs {
                    let named = Vec::from_iter(run.barred.iter().map(|skip| skip.middle));
                    prop_assert_eq!(named, barred(&instance, run, d));
                }
            }
        }
    }

    #[test]
    fn each_join_and_each_skip_comes_once_and_at_its_least_d(instance in instance(12)) {
        let Explanation { order, stages, .. } = Explanation::of(&instance).unwrap();
        let mut told = Vec::new();
        for stage in &stages {
            for event in &stage.events {
                let stretch = match *event {
                    Event::Join(left, right) => vec![left, right],
                    Event::Skip(skip) => vec![skip.lighter, skip.middle, skip.heavier],
                };
                let ends = [stretch[0], stretch[stretch.len() - 1]];
                prop_assert!(can_share(&instance, ends, stage.from));
                prop_assert!(stage.from == 1 || !can_share(&instance, ends, stage.from - 1));
                told.push(stretch);
            }
        }
        let mut all = Vec::from_iter(order.windows(2).chain(order.windows(3)).map(Vec::from));
        all.sort();
        told.sort();
        prop_assert_eq!(told, all);
    }
}

#[test]
fn one_artifact_above_the_limit_is_refused() {
    let n = Explanation::MAX_N + 1;
    let instance = Instance::new(vec![Artifact { weight: 1, alone: 2, shared: 1 }; n], vec![1]);
    assert_eq!(Explanation::of(&instance.unwrap()), Err(SolveError::TooLargeToExplain(n)));
}
