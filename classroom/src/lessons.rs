//! What still costs a class points: what to teach next.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use nile_diagnosis::CauseId;

use crate::Results;
use crate::losses::{self, Loss};
use crate::rows::Row;

pub struct Lesson {
    pub topic: Topic,
    /// The places of the rows that lose points by it.
    pub rows: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Cause(CauseId),
    CompileError,
    /// It is in a style or a language that the contest does not take.
    NotTaken,
    NoCause,
    ByDesign,
}

/// The commonest first, and what is no mistake last. There are none without a diagnosis.
pub fn of(rows: &[Row], results: &Results) -> Vec<Lesson> {
    if results.judged.iter().all(|judged| judged.diagnosis.is_none()) {
        return Vec::new();
    }
    let mut rows_by_topic: BTreeMap<Topic, Vec<usize>> = BTreeMap::new();
    for (place, row) in rows.iter().enumerate() {
        for topic in BTreeSet::from_iter(losses::of(row, results).iter().flat_map(topics)) {
            rows_by_topic.entry(topic).or_default().push(place);
        }
    }
    let mut lessons: Vec<Lesson> =
        rows_by_topic.into_iter().map(|(topic, rows)| Lesson { topic, rows }).collect();
    lessons.sort_by_key(|lesson| (lesson.topic == Topic::ByDesign, Reverse(lesson.rows.len())));
    lessons
}

fn topics(loss: &Loss) -> Vec<Topic> {
    if loss.is_by_design {
        return vec![Topic::ByDesign];
    }
    if let Some(error) = &loss.judged.judgement.compile_error {
        return vec![if error.is_not_taken() { Topic::NotTaken } else { Topic::CompileError }];
    }
    let mut topics = Vec::from_iter(loss.causes().map(|cause| Topic::Cause(cause.id)));
    let is_explained = |subtask| loss.causes().any(|cause| cause.subtasks.contains(subtask));
    topics.extend((!loss.subtasks.iter().all(is_explained)).then_some(Topic::NoCause));
    topics
}
