//! How long the solutions take that must pass, and those that must be too slow.
//!
//! A run that the contest's limit has stopped shows only a least time. Where that is not enough to
//! choose a limit, the solution runs again with more time.

use std::time::Duration;

use nile_problem::{Language, Stated, Subtask, Verdict};
use nile_suite::KnownSolution;

use super::Trial;
use super::suggestion::{self, Suggestion};
use crate::{JudgeError, Judgement, SubtaskResult};

/// Nobody sets a higher limit for this task.
const LONGEST_LIMIT: Duration = Duration::from_secs(10);

/// One solution's most time on the tests of one subtask.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// Its place among the trials.
    pub trial: usize,
    pub language: Language,
    pub subtask: Subtask,
    pub cpu: Duration,
    /// Whether it was over its limit, so that it may need even more.
    pub was_stopped: bool,
    must_pass: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Timings(Vec<Timing>);

/// Judges solutions in one subtask, with this time limit for every language.
type Again<'a> =
    &'a dyn Fn(&[KnownSolution], Subtask, Duration) -> Result<Vec<Judgement>, JudgeError>;

impl Timings {
    /// Of those `trials` that are in one of `languages`.
    pub fn measure(
        trials: &[Trial],
        languages: &[Language],
        again: Again,
    ) -> Result<Self, JudgeError> {
        let mut timings = Self::default();
        for (place, trial) in trials.iter().enumerate() {
            if languages.contains(&trial.solution.language) {
                timings.0.extend(telling_timings(place, trial));
            }
        }
        timings.lengthen(true, LONGEST_LIMIT, trials, again)?;
        let ended = timings.0.iter().filter(|timing| timing.must_pass && !timing.was_stopped);
        if let Some(slowest) = ended.map(|timing| timing.cpu).max() {
            timings.lengthen(false, suggestion::slow_enough(slowest), trials, again)?;
        }
        Ok(timings)
    }

    /// Measures anew those of one kind that were stopped before `limit`.
    fn lengthen(
        &mut self,
        must_pass: bool,
        limit: Duration,
        trials: &[Trial],
        again: Again,
    ) -> Result<(), JudgeError> {
        for subtask in Subtask::ALL {
            let is_short = |it: &mut Timing| {
                (it.must_pass, it.subtask) == (must_pass, subtask)
                    && it.was_stopped
                    && it.cpu < limit
            };
            let short = Vec::from_iter(self.0.extract_if(.., is_short));
            if short.is_empty() {
                continue;
            }
            let solutions =
                Vec::from_iter(short.iter().map(|it| trials[it.trial].solution.clone()));
            for (timing, judgement) in short.into_iter().zip(again(&solutions, subtask, limit)?) {
                let SubtaskResult { verdict, cpu, .. } = judgement.subtasks[0];
                let was_stopped = verdict == Verdict::TimeLimit;
                // One that now fails in another way does so with any limit.
                if was_stopped || verdict == Verdict::Accepted {
                    self.0.push(Timing { cpu, was_stopped, ..timing });
                }
            }
        }
        Ok(())
    }

    /// The slowest that must pass, among those in `languages`.
    pub fn slowest_pass(&self, languages: &[Language]) -> Option<Timing> {
        self.of(languages, true).max_by_key(|timing| timing.cpu)
    }

    /// The fastest that must be too slow.
    pub fn fastest_miss(&self, languages: &[Language]) -> Option<Timing> {
        self.of(languages, false).min_by_key(|timing| timing.cpu)
    }

    /// One limit for all of `languages`. `None` unless a solution in one of them must pass.
    pub fn suggestion(&self, languages: &[Language]) -> Option<Suggestion> {
        let slowest = self.slowest_pass(languages)?;
        let fastest = self.fastest_miss(languages).map(|timing| timing.cpu);
        Some(if slowest.was_stopped {
            Suggestion::TooSlow
        } else {
            Suggestion::between(slowest.cpu, fastest)
        })
    }

    fn of(&self, languages: &[Language], must_pass: bool) -> impl Iterator<Item = Timing> {
        self.0
            .iter()
            .copied()
            .filter(move |it| it.must_pass == must_pass && languages.contains(&it.language))
    }
}

/// A subtask has all tests of the narrower ones. So only the widest that it must pass tell
/// anything, and only the narrowest that it must be too slow for.
fn telling_timings(place: usize, Trial { solution, judgement, .. }: &Trial) -> Vec<Timing> {
    let timing = |result: &SubtaskResult| {
        Some(Timing {
            trial: place,
            language: solution.language,
            subtask: result.subtask,
            cpu: result.cpu,
            was_stopped: result.verdict == Verdict::TimeLimit,
            must_pass: must_pass(solution.verdict(result.subtask), result.verdict)?,
        })
    };
    let all = Vec::from_iter(judgement.subtasks.iter().filter_map(timing));
    let says_more = |other: &Timing, own: &Timing| {
        let (narrow, wide) = if own.must_pass { (own, other) } else { (other, own) };
        other.must_pass == own.must_pass && wide.subtask.narrower().contains(&narrow.subtask)
    };
    all.iter().copied().filter(|own| !all.iter().any(|other| says_more(other, own))).collect()
}

/// `None` if the time limit does not decide whether it gets what it states.
fn must_pass(stated: Stated, verdict: Verdict) -> Option<bool> {
    let must_fail = !stated.allows(Verdict::Accepted) && stated.allows(Verdict::TimeLimit);
    match verdict {
        Verdict::Accepted | Verdict::TimeLimit if stated.is_only(Verdict::Accepted) => Some(true),
        Verdict::TimeLimit if must_fail => Some(false),
        // One that may be wrong instead lacks a test, and not a lower limit.
        Verdict::Accepted if must_fail && !stated.allows(Verdict::WrongAnswer) => Some(false),
        _ => None,
    }
}
