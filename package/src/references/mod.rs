//! The reference solutions that go into a package.
//!
//! Kattis refuses a package whose solutions do not get the results that they are filed under, and
//! runs them all on each import. So a package has a selection, and only those whose verdicts hold
//! on its tests and under its limits.

use std::time::Duration;

use nile_problem::Subtask;
use nile_tests_data::Solution;

use crate::limits::Limits;

/// When a solution gets the verdicts that it states. `docs/packages.md` says how the figures are
/// measured.
struct Conditions {
    name: &'static str,
    /// A weaker suite might accept it.
    needs_default_tests: bool,
    least: Limits,
    /// With more time it might pass a subtask that it is too slow for.
    most_time: Duration,
}

const fn on_any_tests(name: &'static str, least_ms: u64, memory_mib: u64) -> Conditions {
    let least = Limits { time: Duration::from_millis(least_ms), memory_mib };
    Conditions { name, needs_default_tests: false, least, most_time: Duration::MAX }
}

const fn on_default_tests(name: &'static str, least_ms: u64, memory_mib: u64) -> Conditions {
    Conditions { needs_default_tests: true, ..on_any_tests(name, least_ms, memory_mib) }
}

const fn too_slow(name: &'static str, least_ms: u64, memory_mib: u64, most_ms: u64) -> Conditions {
    Conditions {
        most_time: Duration::from_millis(most_ms),
        ..on_default_tests(name, least_ms, memory_mib)
    }
}

/// The first is the model solution: no full one needs less.
const SELECTION: [Conditions; 14] = [
    on_any_tests("sort-union-find", 300, 24),
    on_any_tests("cuts-and-range-minima", 750, 40),
    on_any_tests("min-plus-matrices", 1000, 64),
    on_any_tests("1-all-can-pair", 100, 16),
    on_any_tests("2-consecutive-weights", 100, 16),
    too_slow("3-greedy-pairs", 100, 16, 2500),
    too_slow("4-quadratic-dp", 100, 16, 5000),
    too_slow("5-linear-dp", 150, 16, 5000),
    on_any_tests("6-count-odd-runs", 200, 16),
    on_any_tests("neighbours-only", 300, 24),
    on_default_tests("total-in-32-bits", 750, 32),
    on_any_tests("prints-debug-text", 100, 16),
    on_default_tests("gap-infinity-is-legal-d", 100, 16),
    on_default_tests("needs-two-artifacts", 100, 16),
];

/// The lowest limits under which a package has a full solution.
pub(crate) const LEAST_LIMITS: Limits = SELECTION[0].least;

pub(crate) struct References {
    /// The model solution first.
    pub(crate) filed: Vec<Solution>,
    /// The names of those that the limits rule out.
    pub(crate) left_out: Vec<&'static str>,
}

impl References {
    pub(crate) fn under(limits: Limits, has_default_tests: bool) -> Self {
        let hold = |it: &&Conditions| {
            (it.least.milliseconds()..=it.most_time.as_millis()).contains(&limits.milliseconds())
                && it.least.memory_mib <= limits.memory_mib
        };
        let (filed, left_out): (Vec<_>, Vec<_>) = SELECTION
            .iter()
            .filter(|it| has_default_tests || !it.needs_default_tests)
            .partition(hold);
        let bundled = nile_tests_data::solutions();
        let solution = |it: &Conditions| {
            *bundled.iter().find(|own| own.name == it.name).expect("it is bundled")
        };
        Self {
            filed: filed.into_iter().map(solution).collect(),
            left_out: left_out.iter().map(|it| it.name).collect(),
        }
    }

    pub(crate) fn has_a_full_solution(&self) -> bool {
        self.filed.iter().any(|solution| gets_only(solution, &["AC"]))
    }
}

/// Whether its verdict in every subtask is among `verdicts`.
pub(crate) fn gets_only(solution: &Solution, verdicts: &[&str]) -> bool {
    Subtask::ALL.into_iter().all(|subtask| verdicts.contains(&solution.verdict(subtask)))
}

/// Kattis's names, which serve the other formats as well.
pub(crate) fn result(solution: &Solution) -> &'static str {
    match solution.verdict(Subtask::ALL[0]) {
        _ if gets_only(solution, &["AC"]) => "accepted",
        _ if solution.score() > 0 => "partially_accepted",
        "WA" => "wrong_answer",
        "TLE" => "time_limit_exceeded",
        _ => "run_time_error",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Format;

    #[test]
    fn the_default_limits_of_every_format_keep_every_solution() {
        for format in <Format as strum::VariantArray>::VARIANTS {
            assert_eq!(
                References::under(format.default_limits(), true).filed.len(),
                SELECTION.len()
            );
        }
    }

    #[test]
    fn no_solution_that_is_too_slow_stays_under_a_long_time_limit() {
        let references =
            References::under(Limits { time: Duration::from_secs(10), memory_mib: 256 }, true);
        assert!(references.filed.iter().all(|solution| gets_only(solution, &["AC", "WA", "RE"])));
        assert_eq!(references.left_out, ["3-greedy-pairs", "4-quadratic-dp", "5-linear-dp"]);
    }

    #[test]
    fn the_least_limits_are_the_least_with_a_full_solution() {
        let has_one = |limits| References::under(limits, false).has_a_full_solution();
        assert!(has_one(LEAST_LIMITS));
        assert!(!has_one(Limits {
            time: LEAST_LIMITS.time - Duration::from_millis(1),
            memory_mib: 2048
        }));
        assert!(!has_one(Limits { time: Duration::MAX, memory_mib: LEAST_LIMITS.memory_mib - 1 }));
    }
}
