//! The scores that a folder of saved results remembers, and which of them have changed.
//!
//! A row is known by its place, as seen from that folder. So two classes can share the folder, and
//! it can move together with them.

use std::collections::BTreeMap;
use std::path::Path;

use nile_problem::escape::Printable;

use crate::Results;
use crate::rows::{self, Row};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScoreChange {
    /// That of the student, or else of the file.
    pub name: Printable,
    pub before: u32,
    pub now: u32,
}

/// Those of the files and of the students, for the next [`Round::earlier_scores`](crate::Round).
pub fn of(results: &Results) -> BTreeMap<String, u32> {
    let rows = [students(results), files(results)].into_iter().flatten();
    rows.map(|(key, _, points)| (key, points)).collect()
}

/// In the order of the scoreboard. They are the files', if no student has an earlier score.
pub fn changes(results: &Results) -> Vec<ScoreChange> {
    let compared = |rows: Vec<Scored>| {
        let with_earlier = |(key, name, now): Scored| {
            Some(ScoreChange { name, before: *results.round.earlier_scores.get(&key)?, now })
        };
        Vec::from_iter(rows.into_iter().filter_map(with_earlier))
    };
    let mut changes = compared(students(results));
    if changes.is_empty() {
        changes = compared(files(results));
    }
    changes.retain(|change| change.before != change.now);
    changes
}

/// A row's key, name and points.
type Scored = (String, Printable, u32);

fn students(results: &Results) -> Vec<Scored> {
    let rows = if results.has_students() { rows::of_scoreboard(results) } else { Vec::new() };
    let scored = |row: Row| {
        let student = row.student?;
        scored("student", &student.paths[0].with_file_name(&student.name), row, results)
    };
    rows.into_iter().filter_map(scored).collect()
}

fn files(results: &Results) -> Vec<Scored> {
    let scored =
        |row: Row| scored("file", &results.judged[*row.attempts.first()?].path, row, results);
    rows::of_solutions(results).into_iter().filter_map(scored).collect()
}

/// `None` if a file of the row has no score, since the row's may then be too low.
fn scored(kind: &str, place: &Path, row: Row, results: &Results) -> Option<Scored> {
    let place = nile_suite::path_from(results.round.keep.as_deref()?, place);
    let key = format!("{kind} {place} {:?}", results.round.selection.subtask);
    let points = row.score.filter(|_| row.not_judged.is_empty())?.points();
    Some((key, row.name, points))
}
