//! The tests that the contest file withdraws.
//!
//! They go only after the strongest have been chosen, so that the choice stays as it was.

use std::collections::BTreeSet;

use crate::line_error::{ErrorInLine, LineError};
use crate::nearest::nearest;
use crate::{Suite, Test};

/// Fails on a name that `suite`, which must still have all its tests, cannot do without or has never
/// had.
pub(crate) fn check_names(exclude: &[(usize, String)], suite: &Suite) -> Result<(), ErrorInLine> {
    let names = || suite.tests.iter().map(|test| &test.name).chain(&suite.outside_the_contest);
    for (line, name) in exclude {
        if !names().any(|known| known == name) {
            let stem = name.strip_suffix(".in").unwrap_or(name);
            let nearest = nearest(stem, names().map(String::as_str)).unwrap_or_default().to_owned();
            return Err((*line, LineError::UnknownTest { name: name.clone(), nearest }));
        }
        if suite.tests.iter().any(|test| test.is_sample && test.name == *name) {
            return Err((*line, LineError::WithdrawnSample(name.clone())));
        }
    }
    Ok(())
}

/// The places of the tests that stay.
pub(crate) fn staying(
    exclude: &[(usize, String)],
    suite: &Suite,
) -> Result<BTreeSet<usize>, ErrorInLine> {
    let line_of = |test: &Test| Some(exclude.iter().find(|(_, name)| *name == test.name)?.0);
    for subtask in suite.contest.subtasks() {
        let lines: Option<Vec<usize>> = suite.tests_in(subtask).map(line_of).collect();
        if let Some(last) = lines.and_then(|lines| lines.into_iter().max()) {
            return Err((last, LineError::EmptiedSubtask(subtask)));
        }
    }
    Ok((0..suite.tests.len()).filter(|&place| line_of(&suite.tests[place]).is_none()).collect())
}

#[cfg(test)]
mod tests {
    use nile_problem::{Contest, Subtask};

    use super::*;

    /// The sample, and two tests for subtask 6, of which the first fits subtask 3 too.
    fn suite() -> Suite {
        let sample = Suite::default().sample();
        let test = |name: &str, subtasks: &[usize]| Test {
            name: name.to_owned(),
            is_sample: false,
            subtasks: subtasks.iter().map(|number| Subtask::ALL[number - 1]).collect(),
            ..sample.clone()
        };
        let tests =
            vec![sample.clone(), test("138-medley", &[3, 6]), test("extra-mine-05f7", &[6])];
        let points = [(Subtask::ALL[2], 1), (Subtask::ALL[5], 1)];
        let contest = Contest::default().with_points(&points.into()).unwrap();
        Suite { tests, contest, outside_the_contest: vec!["200-large".into()], ..Suite::default() }
    }

    #[test]
    fn an_unknown_name_gets_the_nearest_one() {
        let check = |name: &str| check_names(&[(4, name.to_owned())], &suite());
        for (name, nearest) in [
            ("138-medly", "138-medley"),
            ("138", "138-medley"),
            ("138-medley.in", "138-medley"),
            ("mine.in", "extra-mine-05f7"),
        ] {
            let (name, nearest) = (name.to_owned(), nearest.to_owned());
            assert_eq!(check(&name), Err((4, LineError::UnknownTest { name, nearest })));
        }
        assert_eq!(check("sample"), Err((4, LineError::WithdrawnSample("sample".into()))));
        assert_eq!(check("200-large"), Ok(()));
    }

    #[test]
    fn no_subtask_is_left_without_tests() {
        let without = |name: &str| staying(&[(2, name.to_owned())], &suite());
        assert_eq!(without("extra-mine-05f7"), Ok([0, 1].into()));
        assert_eq!(without("138-medley"), Err((2, LineError::EmptiedSubtask(Subtask::ALL[2]))));
    }
}
