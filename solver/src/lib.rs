//! Answers for Nile (IOI 2024), and the boats that achieve them.
//!
//! The three [`Method`]s share no logic, so each is a check on the others.
//!
//! ```
//! let costs = nile_solver::calculate_costs(&[15, 12, 2, 10, 21], &[5, 4, 5, 6, 3], &[1, 2, 2, 3, 2], &[5, 9, 1])?;
//! assert_eq!(costs, [16, 11, 23]);
//! # Ok::<(), nile_solver::SolveError>(())
//! ```

mod boats;
mod brute;
mod dp;
mod explanation;
mod radix;
mod starts;
mod sweep;

pub use boats::{Boat, Crossing};
pub use dp::optimal_crossing;
pub use explanation::{DRange, Event, Explanation, Run, Skip};
use nile_problem::{Artifact, Field, Instance, Violation};
pub use sweep::{Pairing, Rules, Skips, costs_under, costs_with};

/// A way to find the answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// One sweep over the sorted thresholds, O((N + Q) log(N + Q)).
    Fast,
    /// A dynamic program for each query, O(N log N + NQ).
    Dp,
    /// Every pairing of the artifacts.
    Brute,
}

/// Why there are no answers.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SolveError {
    /// W, A and B have these lengths.
    #[error("W, A and B must be equally long, but have {0}, {1} and {2} values")]
    UnequalLengths(usize, usize, usize),
    /// A value is outside the task's limits.
    #[error(transparent)]
    Limit(#[from] Violation),
    /// N × Q is too large for [`Method::Dp`].
    #[error("dp takes N * Q steps and allows {max}, but this input needs {0}", max = dp::MAX_STEPS)]
    TooLargeForDp(u64),
    /// N is too large for [`Method::Brute`].
    #[error("brute tries every pairing and allows N up to {max}, but N = {0}", max = brute::MAX_N)]
    TooLargeForBrute(usize),
    /// N is too large for an [`Explanation`].
    #[error("an explanation shows at most {max} artifacts, but N = {0}", max = Explanation::MAX_N)]
    TooLargeToExplain(usize),
}

/// The least total cost for each query.
pub fn solve(instance: &Instance) -> Vec<i64> {
    costs_with(instance, instance.queries(), Pairing::Any)
}

/// As [`solve`] by a chosen method, which refuses an input that would take it more than a few
/// seconds.
pub fn solve_by(instance: &Instance, method: Method) -> Result<Vec<i64>, SolveError> {
    let n = instance.artifacts().len();
    let steps = n as u64 * instance.queries().len() as u64;
    match method {
        Method::Fast => Ok(solve(instance)),
        Method::Dp if steps > dp::MAX_STEPS => Err(SolveError::TooLargeForDp(steps)),
        Method::Dp => Ok(dp::solve(instance)),
        Method::Brute if n > brute::MAX_N => Err(SolveError::TooLargeForBrute(n)),
        Method::Brute => Ok(brute::solve(instance)),
    }
}

/// The contestant's function, with the task's argument order and types.
pub fn calculate_costs(w: &[i32], a: &[i32], b: &[i32], e: &[i32]) -> Result<Vec<i64>, SolveError> {
    if w.len() != a.len() || w.len() != b.len() {
        return Err(SolveError::UnequalLengths(w.len(), a.len(), b.len()));
    }
    let artifact = |index: usize| {
        Ok(Artifact {
            weight: Field::W(index).check(w[index].into())?,
            alone: Field::A(index).check(a[index].into())?,
            shared: Field::B(index).check(b[index].into())?,
        })
    };
    let artifacts = (0..w.len()).map(artifact).collect::<Result<_, Violation>>()?;
    let queries = (0..e.len())
        .map(|index| Field::E(index).check(e[index].into()))
        .collect::<Result<_, _>>()?;
    Ok(solve(&Instance::new(artifacts, queries)?))
}
