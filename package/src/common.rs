//! The parts that all formats have, each in a folder that the format chooses.

use nile_problem::{Subtask, assets, limits, text};
use nile_tests_data::Solution;

use crate::contents::Contents;
use crate::tests_in_package::{PackedTest, sample};

pub(crate) const SHORT_NAME: &str = "nile";
pub(crate) const TITLE: &str = "Nile";

/// A validator's exit statuses for a valid and an invalid input.
pub(crate) const TESTLIB_STATUSES: [u8; 2] = [0, 3];
pub(crate) const KATTIS_STATUSES: [u8; 2] = [42, 43];

/// Kattis refuses a package whose solutions do not get the results that they are filed under, and runs them all on each
/// import. So a package has a selection: these, whose result is the same on any suite, and the full ones.
const FAIL_THE_SAMPLE: [&str; 5] =
    ["1-all-can-pair", "2-consecutive-weights", "6-count-odd-runs", "neighbours-only", "prints-debug-text"];
/// A weaker suite might accept these.
const NEED_THE_DEFAULT_TESTS: [&str; 6] = [
    "3-greedy-pairs",
    "4-quadratic-dp",
    "5-linear-dp",
    "gap-infinity-is-legal-d",
    "needs-two-artifacts",
    "total-in-32-bits",
];

impl<'a> Contents<'a> {
    /// Each as `NAME.in` and `NAME.out`.
    pub(crate) fn tests(&mut self, folder: &str, tests: &'a [PackedTest]) {
        for test in tests {
            self.test(format!("{folder}{}.in", test.name), format!("{folder}{}.out", test.name), test);
        }
    }

    pub(crate) fn grader(&mut self, folder: &str) {
        self.file(format!("{folder}grader.cpp"), assets::GRADER);
        self.file(format!("{folder}nile.h"), assets::HEADER);
    }

    pub(crate) fn attachment(&mut self, folder: &str) {
        for &(name, text) in assets::CPP_FILES {
            self.file(format!("{folder}{name}"), text);
        }
        self.file(format!("{folder}example.in"), assets::SAMPLE_INPUT);
        self.file(format!("{folder}example.out"), text::answer_bytes(&nile_solver::solve(&sample())));
    }

    pub(crate) fn solutions(&mut self, folder: &str, has_default_tests: bool) {
        let is_exported = |solution: &Solution| {
            solution.kind == "full"
                || FAIL_THE_SAMPLE.contains(&solution.name)
                || (has_default_tests && NEED_THE_DEFAULT_TESTS.contains(&solution.name))
        };
        for solution in nile_tests_data::solutions().into_iter().filter(is_exported) {
            self.file(format!("{folder}{}/{}.cpp", result_folder(&solution), solution.name), solution.source);
        }
    }

    pub(crate) fn validator(&mut self, folder: &str, [valid, invalid]: [u8; 2]) {
        let row = |subtask: Subtask| {
            let (alone, shared) = subtask.fixed_costs().unwrap_or((0, 0));
            format!("    {{{}, {}, {:?}, {alone}, {shared}}},", subtask.max_n(), subtask.max_q(), subtask.weights())
        };
        let source = limits::fill_in(include_str!("../assets/validator.cpp"), |limit| limit.to_string())
            .replace("@SUBTASKS@", &Subtask::ALL.map(row).join("\n"))
            .replace("@VALID@", &valid.to_string())
            .replace("@INVALID@", &invalid.to_string());
        self.file(format!("{folder}validator.cpp"), source);
    }
}

/// Kattis's names, which serve the other formats as well.
fn result_folder(solution: &Solution) -> &'static str {
    let is_accepted = |subtask| solution.verdict(subtask) == "AC";
    match solution.verdict(Subtask::ALL[0]) {
        _ if Subtask::ALL.into_iter().all(is_accepted) => "accepted",
        _ if solution.score() > 0 => "partially_accepted",
        "WA" => "wrong_answer",
        "TLE" => "time_limit_exceeded",
        _ => "run_time_error",
    }
}
