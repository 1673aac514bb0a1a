//! The reference solutions that go into a package.
//!
//! Kattis refuses a package whose solutions do not get the results that they are filed under, and
//! runs them all on each import. So a package has the setter's own and a selection of the bundled
//! ones: only those whose verdicts hold on its tests and under its limits.

use std::time::Duration;

use nile_problem::{Contest, Language, Limits, ShortName, Subtask, Verdict, assets};
use nile_suite::KnownSolution;
use nile_tests_data::BundledSolution;

use crate::intake::{bundled_for, named_for};
use crate::tests_in_package::plain_name;
use crate::trial::Tried;

/// When a solution gets the verdicts that it states.
///
/// The least time is about four times, and the least memory at least twice, what
/// `nile judge --all --jobs 1` measures on the default tests that decide its verdicts, on the machine
/// of `docs/performance.md`. The most time is about a quarter of what it needs for a subtask that it
/// must fail.
struct Conditions {
    name: &'static str,
    /// A weaker suite might accept it.
    needs_default_tests: bool,
    least: Limits,
    /// With more time it might pass a subtask that it is too slow for.
    most_time: Duration,
}

const fn on_any_tests(name: &'static str, least_ms: u64, memory_mib: u64) -> Conditions {
    let least = Limits { cpu: Duration::from_millis(least_ms), memory_mib };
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

/// No full solution needs less than the first.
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

/// What a solution gets in the contest. The first five have Kattis's names, which serve the other
/// formats as well.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Outcome {
    Accepted,
    PartiallyAccepted,
    WrongAnswer,
    TimeLimitExceeded,
    RunTimeError,
    /// No points, and its line does not say by which of those three verdicts.
    Rejected,
    /// Its line leaves open whether it gets all points, some or none.
    Uncertain,
    /// It gets its verdicts from our judge, but the system cannot build it.
    CompileError,
}

impl Outcome {
    fn of(solution: &KnownSolution, contest: Contest) -> Self {
        let subtasks = contest.subtasks();
        let fails = |&subtask: &Subtask| !solution.verdict(subtask).allows(Verdict::Accepted);
        let score = solution.score(contest);
        let first = solution.verdict(subtasks[0]);
        if score == contest.max_score() {
            Self::Accepted
        } else if score > 0 && subtasks.iter().any(fails) {
            Self::PartiallyAccepted
        } else if !subtasks.iter().all(fails) {
            Self::Uncertain
        } else {
            match Vec::from_iter(first.verdicts())[..] {
                [Verdict::WrongAnswer] => Self::WrongAnswer,
                [Verdict::TimeLimit] => Self::TimeLimitExceeded,
                [Verdict::RuntimeError] => Self::RunTimeError,
                _ => Self::Rejected,
            }
        }
    }
}

pub(crate) struct Reference {
    pub(crate) solution: KnownSolution,
    /// Letters, digits, `_` and `-`, and unique for its language in any letter case.
    pub(crate) name: String,
    pub(crate) result: Outcome,
    /// Whether the system takes its language, and can build it.
    pub(crate) is_run: bool,
    pub(crate) fails_the_sample: bool,
    task: ShortName,
}

impl Reference {
    /// A file that must have the name of its class gets a folder.
    pub(crate) fn file_name(&self) -> String {
        let language = self.solution.language;
        if language.row().is_named_for_its_class {
            format!("{}/{}.{}", self.name, language.file_stem(self.task), language.extension())
        } else {
            format!("{}.{}", self.name, language.extension())
        }
    }
}

pub(crate) struct References {
    /// The setter's own first.
    pub(crate) filed: Vec<Reference>,
    /// The names of the bundled ones that the limits rule out.
    pub(crate) left_out: Vec<&'static str>,
}

impl References {
    /// `is_judged` tells whether the tests are known to give a bundled solution its verdicts.
    pub(crate) fn of(
        own: Vec<Tried>,
        contest: Contest,
        is_judged: impl Fn(BundledSolution) -> bool,
    ) -> Self {
        let mut references = Self { filed: Vec::new(), left_out: Vec::new() };
        for mut tried in own {
            tried.solution.source = named_for(contest, &tried.solution);
            references.add(format!("own-{}", plain_name(&tried.solution.name)), tried, contest);
        }
        let bundled = nile_tests_data::solutions();
        for conditions in &SELECTION {
            let found = bundled.iter().find(|solution| solution.name == conditions.name);
            let found = *found.expect("it is bundled");
            let mut solution = KnownSolution::from(found);
            solution.source = bundled_for(contest, found.source);
            if !conditions.suit_the_tests(&solution, contest, is_judged(found)) {
                continue;
            }
            if conditions.suit_the_limits(&solution, contest) {
                references.add(conditions.name.to_owned(), Tried::known(solution), contest);
            } else {
                references.left_out.push(conditions.name);
            }
        }
        for language in contest.languages.map(Vec::from).unwrap_or_default() {
            references.add_full_solution(language, contest);
        }
        references
    }

    /// If there is one in `language` besides those of the selection.
    fn add_full_solution(&mut self, language: Language, contest: Contest) {
        let Some(bundled) = nile_tests_data::full_solution_in(language) else { return };
        let (needs, limits) =
            (language.row().needs.unwrap_or(LEAST_LIMITS), contest.limits_for(Some(language)));
        if needs.cpu > limits.cpu || needs.memory_mib > limits.memory_mib {
            return self.left_out.push(bundled.file_name);
        }
        let mut solution = KnownSolution::from(bundled);
        solution.source = named_for(contest, &solution);
        self.add(bundled.name.to_owned(), Tried::known(solution), contest);
    }

    fn add(&mut self, mut name: String, tried: Tried, contest: Contest) {
        let Tried { solution, is_taken, refusal, fails_the_sample } = tried;
        let rivals =
            || self.filed.iter().filter(|other| other.solution.language == solution.language);
        while rivals().any(|other| other.name.eq_ignore_ascii_case(&name)) {
            name += "-2";
        }
        let result =
            if refusal.is_some() { Outcome::CompileError } else { Outcome::of(&solution, contest) };
        let is_run = is_taken && refusal.is_none();
        self.filed.push(Reference {
            result,
            solution,
            name,
            is_run,
            fails_the_sample,
            task: contest.name,
        });
    }

    pub(crate) fn is_model(&self, reference: &Reference) -> bool {
        self.model().is_some_and(|model| model.file_name() == reference.file_name())
    }

    /// The first full solution in C++ that the system can run.
    pub(crate) fn model(&self) -> Option<&Reference> {
        let runs = |filed: &Reference| {
            filed.solution.language == Language::Cpp && filed.is_run && !filed.fails_the_sample
        };
        self.filed.iter().find(|filed| filed.result == Outcome::Accepted && runs(filed))
    }
}

impl Conditions {
    fn suit_the_tests(&self, solution: &KnownSolution, contest: Contest, is_judged: bool) -> bool {
        let whole_task = Contest::default();
        if Outcome::of(solution, whole_task) == Outcome::Accepted {
            return true;
        }
        // Kattis wants an accepted solution to pass the sample too.
        let has_sample = !contest.fitting(&assets::sample()).is_empty();
        if Outcome::of(solution, contest) == Outcome::Accepted {
            return has_sample;
        }
        is_judged || (!self.needs_default_tests && contest.subtasks() == whole_task.subtasks())
    }

    fn suit_the_limits(&self, solution: &KnownSolution, contest: Contest) -> bool {
        let must_time_out =
            contest.subtasks().into_iter().any(|k| solution.verdict(k).is_only(Verdict::TimeLimit));
        self.least.cpu <= contest.time_limit
            && self.least.memory_mib <= contest.limits().memory_mib
            && (!must_time_out || contest.time_limit <= self.most_time)
    }
}

#[cfg(test)]
mod tests;
