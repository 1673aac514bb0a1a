//! The default suite, for a judge that waits for it.

use std::path::Path;

use fs_err as fs;
use nile_problem::text;

use crate::plan::Planned;
use crate::progress::in_parallel;
use crate::{Checksum, Progress, Stage, Suite, SuiteError, Test, default_tests};

/// The tests that [`build`](crate::build) gives for `seed`, with only their inputs in `folder`. Nobody
/// else will read them, so they are not read back and validated.
pub fn built_in(folder: &Path, seed: u64, progress: &dyn Progress) -> Result<Suite, SuiteError> {
    let write = |planned: &Planned| -> Result<Test, SuiteError> {
        let (instance, path) = (planned.input(), folder.join(format!("{}.in", planned.name)));
        let (input, answers) =
            (text::input_bytes(&instance), text::answer_bytes(&nile_solver::solve(&instance)));
        fs::write(&path, &input)?;
        let test = Test::new(planned.name.clone(), path, &instance, Checksum::of(&input), &answers);
        Ok(Test { command: planned.command(), ..test })
    };
    let tests = in_parallel(progress, Stage::Building, &default_tests(seed), write)?;
    Ok(Suite { tests: tests.into_iter().collect::<Result<_, _>>()?, ..Suite::default() })
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;

    #[test]
    fn it_is_the_suite_that_is_built() {
        let [quick, whole] = [(); 2].map(|()| TempDir::new().unwrap());
        let (mut quick, whole) = (
            built_in(quick.path(), 7, &()).unwrap(),
            crate::build(whole.path(), 7, &()).unwrap().suite,
        );
        for (test, built) in quick.tests.iter_mut().zip(&whole.tests) {
            assert_eq!(fs::read(&test.path).unwrap(), fs::read(&built.path).unwrap());
            test.path = built.path.clone();
        }
        assert_eq!(quick, whole);
    }
}
