//! The causes that a class shares: what to teach next.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use nile_diagnosis::{CauseId, Diagnosis};

use crate::Results;
use crate::rows::Row;

pub(crate) struct Lesson {
    pub(crate) cause: CauseId,
    /// The places of the rows that have it in at least one attempt.
    pub(crate) rows: Vec<usize>,
}

/// The commonest first.
pub(crate) fn of(rows: &[Row], results: &Results) -> Vec<Lesson> {
    let mut rows_by_cause: BTreeMap<CauseId, Vec<usize>> = BTreeMap::new();
    for (place, row) in rows.iter().enumerate() {
        let diagnoses = row.attempts.iter().flat_map(|&attempt| &results.judged[attempt].diagnosis);
        let causes: BTreeSet<CauseId> =
            diagnoses.flat_map(Diagnosis::causes).map(|cause| cause.id).collect();
        for cause in causes {
            rows_by_cause.entry(cause).or_default().push(place);
        }
    }
    let mut lessons: Vec<Lesson> =
        rows_by_cause.into_iter().map(|(cause, rows)| Lesson { cause, rows }).collect();
    lessons.sort_by_key(|lesson| Reverse(lesson.rows.len()));
    lessons
}
