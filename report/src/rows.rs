//! The scoreboard before it has a medium: a row for each solution, or for each student.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use nile_judge::{Judgement, Student, SubtaskResult, Verdict};
use nile_problem::escape::{self, Printable, counted};

use crate::Results;

/// How many of a student's files the reason for a missing score names.
const NAMED_FILES: usize = 3;

pub(crate) type PassedOver = (PathBuf, &'static str);

pub(crate) struct Row<'a> {
    pub(crate) name: Printable,
    /// Nothing judged gives no score, not a score of 0.
    pub(crate) score: Option<Score<'a>>,
    /// Places in [`Results::judged`], in order.
    pub(crate) attempts: Vec<usize>,
    /// Why there is no score, or why it may be too low. It is safe to print.
    pub(crate) reason: Option<String>,
    pub(crate) passed_over: Vec<&'a PassedOver>,
    /// The folder in which the student was found.
    pub(crate) class: Option<&'a Path>,
}

pub(crate) struct Score<'a> {
    /// Equal points share a rank. It is 0 until the rows are [`ranked`].
    pub(crate) rank: usize,
    pub(crate) subtasks: Vec<&'a SubtaskResult>,
    /// The largest part of its own time limit that any of those results has used.
    pub(crate) share_of_limit: f64,
}

impl<'a> Score<'a> {
    /// The best result of each subtask. `None` without attempts.
    fn best_of(attempts: &[&'a Judgement]) -> Option<Self> {
        let mut score = Self { rank: 0, subtasks: Vec::new(), share_of_limit: 0.0 };
        for index in 0..attempts.first()?.subtasks.len() {
            let merit = |attempt: &&&Judgement| {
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
            let best = *attempts.iter().max_by_key(merit)?;
            let result = &best.subtasks[index];
            let share = result.cpu.div_duration_f64(best.time_limit);
            score.share_of_limit = score.share_of_limit.max(share);
            score.subtasks.push(result);
        }
        Some(score)
    }

    pub(crate) fn points(&self) -> u32 {
        self.subtasks.iter().map(|result| result.points).sum()
    }

    pub(crate) fn has_compiled(&self) -> bool {
        self.subtasks.iter().any(|result| result.verdict != Verdict::CompileError)
    }

    pub(crate) fn cpu(&self) -> Duration {
        self.subtasks.iter().map(|result| result.cpu).max().unwrap_or_default()
    }

    pub(crate) fn memory_kib(&self) -> u64 {
        self.subtasks.iter().map(|result| result.memory_kib).max().unwrap_or_default()
    }

    pub(crate) fn is_marginal(&self) -> bool {
        self.subtasks.iter().any(|result| result.is_marginal)
    }
}

/// The rows that the scoreboard has, the best first.
pub(crate) fn of_scoreboard(results: &Results) -> Vec<Row<'_>> {
    match &results.students {
        Some(students) => ranked(of_students(students, results)),
        None => of_solutions(results),
    }
}

/// What a row of the scoreboard stands for.
pub(crate) fn noun(results: &Results) -> &'static str {
    if results.students.is_some() { "student" } else { "solution" }
}

/// The best first, and then those that were not judged.
pub(crate) fn of_solutions(results: &Results) -> Vec<Row<'_>> {
    let judged = results.judged.iter().enumerate().map(|(place, judged)| Row {
        score: Score::best_of(&[&judged.judgement]),
        attempts: vec![place],
        ..Row::named(Printable::path(&judged.path))
    });
    let not_judged = (results.not_judged.iter()).map(|(path, error)| Row {
        reason: Some(results.error_text(error)),
        ..Row::named(Printable::path(path))
    });
    ranked(judged.chain(not_judged).collect())
}

/// One for each of `students`, in order.
pub(crate) fn of_students<'a>(students: &[Student], results: &'a Results) -> Vec<Row<'a>> {
    let owners = Owners::new(students);
    let mut rows: Vec<Row> =
        students.iter().map(|student| Row::named(Printable::new(&student.name))).collect();
    let mut errors = vec![Vec::new(); students.len()];
    for (place, judged) in results.judged.iter().enumerate() {
        if let Some(owner) = owners.of(&judged.path) {
            rows[owner].attempts.push(place);
        }
    }
    for entry in &results.passed_over {
        if let Some(owner) = owners.of(&entry.0) {
            rows[owner].passed_over.push(entry);
        }
    }
    for (path, error) in &results.not_judged {
        let Some(owner) = owners.of(path) else { continue };
        errors[owner].push(format!(
            "{} was not judged: {}",
            short(path, &students[owner]),
            results.error_text(error)
        ));
    }
    for ((row, student), errors) in rows.iter_mut().zip(students).zip(errors) {
        let attempts: Vec<&Judgement> =
            row.attempts.iter().map(|&place| &results.judged[place].judgement).collect();
        row.score = Score::best_of(&attempts);
        let mut folders = results.classes.iter().map(|class| &*class.folder);
        row.class = folders.find(|&folder| student.paths[0].parent() == Some(folder));
        row.reason = match &row.score {
            _ if !errors.is_empty() => Some(first_few(errors)),
            Some(_) => None,
            None => {
                let named =
                    |(path, reason): &&PassedOver| format!("{} is {reason}", short(path, student));
                Some(format!(
                    "nothing can be judged: {}",
                    first_few(row.passed_over.iter().map(named).collect())
                ))
            }
        };
    }
    rows
}

/// A row without a name for what was passed over or not judged and is no student's, if there is
/// anything.
pub(crate) fn of_nobody<'a>(students: &[Student], results: &'a Results) -> Option<Row<'a>> {
    let owners = Owners::new(students);
    let passed_over: Vec<_> =
        results.passed_over.iter().filter(|(path, _)| owners.of(path).is_none()).collect();
    let not_judged = results.not_judged.iter().filter(|(path, _)| owners.of(path).is_none());
    let errors: Vec<String> = not_judged.map(|(_, error)| results.error_text(error)).collect();
    let reason = (!errors.is_empty()).then(|| errors.join("; "));
    (reason.is_some() || !passed_over.is_empty()).then(|| Row {
        passed_over,
        reason,
        ..Row::named(Printable::default())
    })
}

impl Row<'_> {
    pub(crate) fn named(name: Printable) -> Self {
        Self {
            name,
            score: None,
            attempts: Vec::new(),
            reason: None,
            passed_over: Vec::new(),
            class: None,
        }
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

/// Each student's place, by path.
struct Owners<'a>(BTreeMap<&'a Path, usize>);

impl<'a> Owners<'a> {
    fn new(students: &'a [Student]) -> Self {
        let paths = |(place, student): (usize, &'a Student)| {
            student.paths.iter().map(move |path| (&**path, place))
        };
        Self(students.iter().enumerate().flat_map(paths).collect())
    }

    fn of(&self, path: &Path) -> Option<usize> {
        path.ancestors().find_map(|folder| self.0.get(folder)).copied()
    }
}

/// The path inside the student's folder, or else the last part of it.
fn short(path: &Path, student: &Student) -> String {
    let inner =
        path.strip_prefix(&student.paths[0]).ok().filter(|inner| !inner.as_os_str().is_empty());
    escape::path(inner.or(path.file_name().map(Path::new)).unwrap_or(path))
}

fn first_few(mut texts: Vec<String>) -> String {
    let rest = texts.len().saturating_sub(NAMED_FILES);
    texts.truncate(NAMED_FILES);
    texts.extend((rest > 0).then(|| format!("and {}", counted(rest, "more file"))));
    texts.join("; ")
}
