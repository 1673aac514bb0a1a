//! The chooser on made-up goals, and the table of catches against the plan.

use nile_problem::{Contest, Subtask};

use super::Offer;
use super::cover::Goal;
use super::remedies::requests;
use super::strongest::Chooser;
use crate::catch::Catch;
use crate::{SuiteError, default_tests};

/// Of six tests, the last must stay and the first is large. Each wish has its tests and its worth.
fn choose(
    most: usize,
    musts: &[&[usize]],
    wishes: &[(&[usize], i64)],
) -> Result<Vec<usize>, usize> {
    let offer = |test| Offer { bytes: if test == 0 { 500_000 } else { 40 }, must_stay: test == 5 };
    let offers: Vec<Offer> = (0..6).map(offer).collect();
    let musts = musts.iter().map(|tests| tests.to_vec()).collect();
    let wish = |&(tests, worth): &(&[usize], i64)| Goal { tests: tests.into(), worth: vec![worth] };
    match Chooser::of(&offers, musts, wishes.iter().map(wish).collect()).choose(most) {
        Ok(chosen) => Ok(chosen.into_iter().collect()),
        Err(SuiteError::TooFewTests { least, .. }) => Err(least),
        Err(other) => panic!("{other}"),
    }
}

#[test]
fn what_must_stay_comes_before_any_wish() {
    let (musts, wishes): (&[&[usize]], _) = (&[&[1, 2], &[2, 3], &[5], &[]], [(&[4][..], 1 << 40)]);
    assert_eq!([0, 1].map(|most| choose(most, musts, &wishes)), [Err(2), Err(2)]);
    assert_eq!(choose(2, musts, &wishes), Ok(vec![2, 5]));
    assert_eq!(choose(3, musts, &wishes), Ok(vec![2, 4, 5]));
}

#[test]
fn the_least_number_counts_no_needless_test() {
    // Test 1 meets most, but 2 and 3 are needed anyway.
    let musts: &[&[usize]] = &[&[1, 2], &[1, 2], &[1, 3], &[1, 3], &[2], &[3]];
    assert_eq!(choose(3, musts, &[]), Ok(vec![2, 3, 5]));
}

#[test]
fn an_early_choice_gives_way_to_a_better_one() {
    let wishes: [(&[usize], i64); 5] =
        [(&[1, 2], 5), (&[1, 3], 5), (&[2], 4), (&[3], 4), (&[4], 1)];
    assert_eq!(choose(3, &[], &wishes), Ok(vec![2, 3, 5]));
}

#[test]
fn a_large_test_must_be_worth_its_size() {
    assert_eq!(choose(2, &[], &[(&[0], 2000), (&[1], 1000)]), Ok(vec![1, 5]));
    assert_eq!(choose(2, &[], &[(&[0], 40_000), (&[1], 1000)]), Ok(vec![0, 5]));
}

/// If this fails, run `scripts/catches.py`.
#[test]
fn the_table_has_a_gen_command_against_each_subtask_that_a_bundled_solution_should_fail() {
    let requests = requests();
    let names: Vec<String> = default_tests(0).into_iter().map(|test| test.name).collect();
    for Catch { solution, subtask, tests } in Catch::of_bundled(Contest::default()) {
        assert!(
            tests.iter().all(|test| names.contains(test) || requests.contains_key(test)),
            "{solution}"
        );
        let mut known = tests.iter().filter_map(|test| requests.get(test));
        assert!(known.any(|request| request.is_sure_to_fit(subtask)), "{solution}: {subtask}");
    }
}

#[test]
fn a_test_that_is_sure_to_fit_a_subtask_does() {
    for request in requests().into_values().filter(|request| request.n < Some(100)) {
        let instance = request.generate().unwrap();
        for subtask in Subtask::ALL.into_iter().filter(|&k| request.is_sure_to_fit(k)) {
            assert_eq!(subtask.check(&instance), Ok(()), "{request}");
        }
    }
}
