//! Which subtask to try next.

use nile_diagnosis::CauseId;
use nile_problem::{Subtask, Verdict};

use crate::losses::{self, Loss};
use crate::{Judged, Results};

/// Even a search through all pairings is fast with so few artifacts and queries together.
const TINY: usize = 15;

/// The subtask to try next, for whoever has no known mistake to fix and needs a new idea.
pub struct NextSubtask {
    pub subtask: Subtask,
    pub points: u32,
}

impl NextSubtask {
    pub fn after_one(judged: &Judged, results: &Results) -> Option<Self> {
        Self::among(judged.judgement.subtasks_with(Verdict::is_failure), &[judged], results)
    }

    /// For all attempts of a row.
    pub fn after(losses: &[Loss], results: &Results) -> Option<Self> {
        let lost = losses.iter().flat_map(|loss| loss.subtasks.iter().copied()).collect();
        Self::among(lost, &Vec::from_iter(losses.iter().map(|loss| loss.judged)), results)
    }

    fn among(mut lost: Vec<Subtask>, attempts: &[&Judged], results: &Results) -> Option<Self> {
        if !attempts.iter().all(|judged| has_no_known_mistake(judged)) {
            return None;
        }
        // The subtasks build on each other, so go on from the last one that is solved.
        lost.sort();
        let solved = results.subtasks().into_iter().rfind(|subtask| !lost.contains(subtask));
        let subtask = *lost.iter().find(|&&subtask| Some(subtask) > solved).or(lost.first())?;
        Some(Self { subtask, points: results.round.contest.points(subtask) })
    }
}

/// Whether it passes some tests, and loses points only by needing too much time or memory for large
/// ones, or by being written for other subtasks.
fn has_no_known_mistake(judged: &Judged) -> bool {
    let judgement = &judged.judgement;
    let is_over = |verdict| matches!(verdict, Verdict::TimeLimit | Verdict::MemoryLimit);
    let (mut is_by_design, mut has_other_cause) = (false, false);
    for fault in judged.diagnosis.iter().flat_map(|diagnosis| &diagnosis.faults) {
        has_other_cause |= fault.causes.is_empty() && !is_over(fault.example.rejection.verdict());
        for cause in &fault.causes {
            if losses::is_by_design(cause, judged) {
                is_by_design = true;
            } else {
                has_other_cause |= cause.id != CauseId::Growth;
            }
        }
    }
    let mut verdicts = judgement.tests.iter().map(|result| result.verdict);
    let passes_some = verdicts.clone().any(|verdict| verdict == Verdict::Accepted);
    let is_only_slow = verdicts.all(|verdict| is_over(verdict) || !verdict.is_failure());
    let hangs = judgement.failure.as_ref().is_some_and(|failure| {
        is_over(failure.rejection.verdict()) && failure.test.n + failure.test.q <= TINY
    });
    passes_some && !hangs && !has_other_cause && (is_only_slow || is_by_design)
}
