//! The points that a row still lacks, and the attempt to look at for each.

use std::cmp::Reverse;

use nile_diagnosis::{Cause, CauseId, Fault};
use nile_problem::{Subtask, Verdict};

use crate::rows::Row;
use crate::{Judged, Results};

/// Subtasks that no attempt has passed.
pub struct Loss<'a> {
    /// Of the attempts that fail them, the one that is nearest to passing.
    pub judged: &'a Judged,
    /// Its place in [`Results::judged`].
    pub place: usize,
    pub subtasks: Vec<Subtask>,
    /// Whether the attempt was written for other subtasks, so that failing these is no mistake.
    pub is_by_design: bool,
}

/// The mistakes first, and of those the dearest.
pub fn of<'a>(row: &Row, results: &'a Results) -> Vec<Loss<'a>> {
    let mut losses: Vec<Loss> = Vec::new();
    for result in row.score.iter().flat_map(|score| &score.subtasks) {
        let subtask = result.subtask;
        let promise = |&place: &usize| {
            let judged = &results.judged[place];
            let has_compiled = judged.judgement.compile_error.is_none();
            (has_compiled, !leaves_out(judged, subtask), judged.judgement.score())
        };
        let best = row.attempts.iter().copied().max_by_key(promise);
        let Some(place) = best.filter(|_| result.verdict.is_failure()) else { continue };
        let judged = &results.judged[place];
        let is_by_design = leaves_out(judged, subtask);
        let is_same = |loss: &&mut Loss| (loss.place, loss.is_by_design) == (place, is_by_design);
        match losses.iter_mut().find(is_same) {
            Some(loss) => loss.subtasks.push(subtask),
            None => losses.push(Loss { judged, place, subtasks: vec![subtask], is_by_design }),
        }
    }
    losses.sort_by_key(|loss| (loss.is_by_design, Reverse(results.points_of(&loss.subtasks))));
    losses
}

impl<'a> Loss<'a> {
    /// In the order in which to fix them.
    pub fn faults(&self) -> impl Iterator<Item = &'a Fault> {
        let faults = self.judged.diagnosis.iter().flat_map(|diagnosis| &diagnosis.faults);
        faults.filter(|fault| !self.among(&fault.subtasks).is_empty())
    }

    pub fn causes(&self) -> impl Iterator<Item = &'a Cause> {
        let causes = self.faults().flat_map(|fault| &fault.causes);
        causes.filter(|cause| !self.among(&cause.subtasks).is_empty())
    }

    pub fn among(&self, subtasks: &[Subtask]) -> Vec<Subtask> {
        subtasks.iter().copied().filter(|subtask| self.subtasks.contains(subtask)).collect()
    }
}

fn leaves_out(judged: &Judged, subtask: Subtask) -> bool {
    let mut causes = judged.diagnosis.iter().flat_map(|diagnosis| diagnosis.causes());
    causes.any(|cause| cause.subtasks.contains(&subtask) && is_by_design(cause, judged))
}

/// Whether `cause` is to rely on what a subtask promises, and the attempt has passed that subtask.
pub fn is_by_design(cause: &Cause, judged: &Judged) -> bool {
    let promising: &[u8] = match cause.id {
        CauseId::IgnoresWeights => &[1, 2],
        CauseId::AssumesUnitCosts => &[3, 6],
        _ => &[],
    };
    let mut results = judged.judgement.subtasks.iter();
    results.any(|result| {
        result.verdict == Verdict::Accepted && promising.contains(&result.subtask.number())
    })
}
