//! Everything that can be said about a suite without running a solution on it.

use std::collections::BTreeMap;
use std::path::Path;

use nile_problem::Instance;
use nile_solver::{Method, solve_by};

use crate::coverage::{self, Coverage, Features, Need, Row};
use crate::loading::survey;
use crate::{BrokenTest, Curve, Progress, Suite, SuiteError};

/// The second method gets as many queries of a test as fit in this many steps.
const CONFIRMATION_STEPS: usize = 10_000_000;

/// What is wrong with a suite, and what it reaches.
#[derive(Debug)]
pub struct Audit {
    /// The tests that can be used.
    pub suite: Suite,
    /// Invalid, repeated or wrongly answered tests, and disagreements with `suite.json`.
    pub faults: Vec<BrokenTest>,
    /// Whether there is a `suite.json`, and so checksums to compare.
    pub has_checksums: bool,
    /// How many answers the dynamic program confirmed.
    pub confirmed_answers: usize,
    /// One for each of the contest's subtasks, in order.
    pub coverage: Vec<Coverage>,
    /// One for each test of `suite`, in order.
    pub curves: Vec<Curve>,
    /// Likewise.
    pub(crate) features: Vec<Features>,
}

/// Examines any folder that [`Suite::load`] takes, going on past broken tests.
pub fn audit(folder: &Path, progress: &dyn Progress) -> Result<Audit, SuiteError> {
    let examine = |instance: &Instance, answers: &[i64]| {
        let row = Row::of(instance);
        (confirm(instance, answers), Features::of(&row), Curve::of(&row))
    };
    let survey = survey(folder, progress, examine)?;
    let discrepancies = survey.discrepancies();
    let (suite, mut faults) = (survey.suite, survey.broken);
    faults.extend(discrepancies);

    let (mut confirmed_answers, mut features, mut curves) = (0, Vec::new(), Vec::new());
    let mut first_by_input = BTreeMap::new();
    for (test, (confirmed, reached, curve)) in suite.tests().iter().zip(survey.examined) {
        match confirmed {
            Some(count) => confirmed_answers += count,
            None => faults.push(BrokenTest::MethodsDisagree(test.path.clone())),
        }
        let first = *first_by_input.entry(test.input_checksum).or_insert(test);
        if first.path != test.path {
            faults.push(BrokenTest::Duplicate(test.path.clone(), first.name.clone()));
        }
        features.push(reached);
        curves.push(curve);
    }
    let coverage = Coverage::of(&Need::all_in(suite.contest(), suite.tests(), &features));
    Ok(Audit {
        suite,
        faults,
        has_checksums: survey.manifest.is_some(),
        confirmed_answers,
        coverage,
        curves,
        features,
    })
}

/// How many answers the dynamic program confirms, on queries spread evenly by value; `None` if it
/// disagrees on one.
fn confirm(instance: &Instance, answers: &[i64]) -> Option<usize> {
    let mut answered: Vec<(u32, i64)> =
        instance.queries().iter().copied().zip(answers.iter().copied()).collect();
    answered.sort_unstable();
    let chosen = coverage::spread(&answered, CONFIRMATION_STEPS / instance.artifacts().len());
    let (queries, answers): (Vec<u32>, Vec<i64>) = chosen.into_iter().unzip();
    let part = Instance::new(instance.artifacts().to_vec(), queries).ok()?;
    (solve_by(&part, Method::Dp).ok()? == answers).then_some(answers.len())
}
