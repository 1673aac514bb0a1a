//! The scoreboard before it has a medium: a row for each solution, or for each student.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::time::Duration;

use nile_judge::SubtaskResult;
use nile_problem::Verdict;
use nile_problem::escape::Printable;

use crate::find::Owners;
use crate::{NotJudged, PassedOver, Results, Student};

#[derive(Default)]
pub struct Row<'a> {
    pub name: Printable,
    /// Nothing judged gives no score, not a score of 0.
    pub score: Option<Score<'a>>,
    /// Places in [`Results::judged`], in order.
    pub attempts: Vec<usize>,
    pub student: Option<&'a Student>,
    /// Its files that got no score.
    pub not_judged: Vec<&'a NotJudged>,
    pub passed_over: Vec<&'a (PathBuf, PassedOver)>,
    /// The folder in which the student was found.
    pub class: Option<&'a Path>,
}

pub struct Score<'a> {
    /// Equal points share a rank. It is 0 until the rows are ranked.
    pub rank: usize,
    pub subtasks: Vec<&'a SubtaskResult>,
    /// For each of those, the place in [`Results::judged`] that it comes from.
    pub origins: Vec<usize>,
    /// The largest part of its own time limit that any of those results has used.
    pub share_of_limit: f64,
}

impl<'a> Score<'a> {
    /// The best result of each subtask. `None` without attempts.
    fn best_of(attempts: &[usize], results: &'a Results) -> Option<Self> {
        let judgement = |place: usize| &results.judged[place].judgement;
        let mut score =
            Self { rank: 0, subtasks: Vec::new(), origins: Vec::new(), share_of_limit: 0.0 };
        for index in 0..judgement(*attempts.first()?).subtasks.len() {
            let merit = |&&place: &&usize| {
                let attempt = judgement(place);
                let result = &attempt.subtasks[index];
                // The row is marginal only if another run could change its points.
                let is_sure_or_close = result.is_marginal != (result.points > 0);
                (
                    result.points,
                    is_sure_or_close,
                    result.verdict != Verdict::CompileError,
                    attempt.score(),
                )
            };
            let origin = *attempts.iter().max_by_key(merit)?;
            let best = judgement(origin);
            let result = &best.subtasks[index];
            let share = result.cpu.div_duration_f64(best.time_limit);
            score.share_of_limit = score.share_of_limit.max(share);
            score.subtasks.push(result);
            score.origins.push(origin);
        }
        Some(score)
    }

    pub fn points(&self) -> u32 {
        self.subtasks.iter().map(|result| result.points).sum()
    }

    pub fn has_compiled(&self) -> bool {
        self.subtasks.iter().any(|result| result.verdict != Verdict::CompileError)
    }

    pub fn cpu(&self) -> Duration {
        self.subtasks.iter().map(|result| result.cpu).max().unwrap_or_default()
    }

    pub fn memory_kib(&self) -> u64 {
        self.subtasks.iter().map(|result| result.memory_kib).max().unwrap_or_default()
    }

    pub fn is_marginal(&self) -> bool {
        self.subtasks.iter().any(|result| result.is_marginal)
    }
}

/// The rows that the scoreboard has, the best first.
pub fn of_scoreboard(results: &Results) -> Vec<Row<'_>> {
    match &results.roster.students {
        Some(students) => ranked(of_students(students, results)),
        None => of_solutions(results),
    }
}

/// The best first, and then those that were not judged.
pub fn of_solutions(results: &Results) -> Vec<Row<'_>> {
    let judged = results.judged.iter().enumerate().map(|(place, judged)| Row {
        score: Score::best_of(&[place], results),
        attempts: vec![place],
        ..Row::named(Printable::path(&judged.path))
    });
    let not_judged = results
        .not_judged
        .iter()
        .map(|entry| Row { not_judged: vec![entry], ..Row::named(Printable::path(&entry.0)) });
    ranked(judged.chain(not_judged).collect())
}

/// One for each of `students`, in order.
pub fn of_students<'a>(students: &'a [Student], results: &'a Results) -> Vec<Row<'a>> {
    let owners = Owners::new(students);
    let mut rows: Vec<Row> =
        students.iter().map(|student| Row::named(Printable::new(&student.name))).collect();
    for (place, judged) in results.judged.iter().enumerate() {
        if let Some(owner) = owners.of(&judged.path) {
            rows[owner].attempts.push(place);
        }
    }
    for entry in &results.roster.passed_over {
        if let Some(owner) = owners.of(&entry.0) {
            rows[owner].passed_over.push(entry);
        }
    }
    for entry in &results.not_judged {
        if let Some(owner) = owners.of(&entry.0) {
            rows[owner].not_judged.push(entry);
        }
    }
    for (row, student) in rows.iter_mut().zip(students) {
        row.score = Score::best_of(&row.attempts, results);
        let mut folders = results.roster.classes.iter().map(|class| &*class.folder);
        row.class = folders.find(|&folder| student.paths[0].parent() == Some(folder));
        row.student = Some(student);
    }
    rows
}

/// A row without a name for what was passed over or not judged and is no student's, if there is
/// anything.
pub fn of_nobody<'a>(students: &[Student], results: &'a Results) -> Option<Row<'a>> {
    let owners = Owners::new(students);
    let passed_over: Vec<_> =
        results.roster.passed_over.iter().filter(|(path, _)| owners.of(path).is_none()).collect();
    let not_judged: Vec<_> =
        results.not_judged.iter().filter(|(path, _)| owners.of(path).is_none()).collect();
    (!not_judged.is_empty() || !passed_over.is_empty()).then(|| Row {
        not_judged,
        passed_over,
        ..Row::default()
    })
}

impl Row<'_> {
    pub fn named(name: Printable) -> Self {
        Self { name, ..Self::default() }
    }
}

fn ranked(mut rows: Vec<Row>) -> Vec<Row> {
    rows.sort_by_cached_key(|row| Reverse(row.score.as_ref().map(Score::points)));
    let points: Vec<u32> =
        rows.iter().filter_map(|row| row.score.as_ref()).map(Score::points).collect();
    for score in rows.iter_mut().filter_map(|row| row.score.as_mut()) {
        score.rank = 1 + points.partition_point(|&other| other > score.points());
    }
    rows
}
