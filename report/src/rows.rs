//! The scoreboard before it has a medium: a row for each solution, or for each student.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::time::Duration;

use nile_classroom::Student;
use nile_judge::{JudgeError, SubtaskResult};
use nile_problem::Verdict;
use nile_problem::escape::{self, Printable, counted};

use crate::Results;

/// How many of a student's files the reason for a missing score names.
const NAMED_FILES: usize = 3;

pub(crate) type NotJudged = (PathBuf, JudgeError);
pub(crate) type PassedOver = (PathBuf, &'static str);

pub(crate) struct Row<'a> {
    pub(crate) name: Printable,
    /// Nothing judged gives no score, not a score of 0.
    pub(crate) score: Option<Score<'a>>,
    /// Places in [`Results::judged`], in order.
    pub(crate) attempts: Vec<usize>,
    /// Why there is no score, or why it may be too low. It is safe to print.
    pub(crate) reason: Option<String>,
    /// The files that the reason tells of.
    pub(crate) explained: Vec<&'a Path>,
    /// A student's files that got no score.
    pub(crate) not_judged: Vec<&'a NotJudged>,
    pub(crate) passed_over: Vec<&'a PassedOver>,
    /// The folder in which the student was found.
    pub(crate) class: Option<&'a Path>,
}

pub(crate) struct Score<'a> {
    /// Equal points share a rank. It is 0 until the rows are [`ranked`].
    pub(crate) rank: usize,
    pub(crate) subtasks: Vec<&'a SubtaskResult>,
    /// For each of those, the place in [`Results::judged`] that it comes from.
    pub(crate) origins: Vec<usize>,
    /// The largest part of its own time limit that any of those results has used.
    pub(crate) share_of_limit: f64,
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
        score: Score::best_of(&[place], results),
        attempts: vec![place],
        ..Row::named(Printable::path(&judged.path))
    });
    let not_judged = (results.not_judged.iter()).map(|(path, error)| Row {
        reason: Some(results.error_text(error)),
        explained: vec![path],
        ..Row::named(Printable::path(path))
    });
    ranked(judged.chain(not_judged).collect())
}

/// One for each of `students`, in order.
pub(crate) fn of_students<'a>(students: &[Student], results: &'a Results) -> Vec<Row<'a>> {
    let owners = Owners::new(students);
    let mut rows: Vec<Row> =
        students.iter().map(|student| Row::named(Printable::new(&student.name))).collect();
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
    for entry in &results.not_judged {
        if let Some(owner) = owners.of(&entry.0) {
            rows[owner].not_judged.push(entry);
        }
    }
    for (row, student) in rows.iter_mut().zip(students) {
        row.score = Score::best_of(&row.attempts, results);
        let mut folders = results.classes.iter().map(|class| &*class.folder);
        row.class = folders.find(|&folder| student.paths[0].parent() == Some(folder));
        if !row.not_judged.is_empty() {
            let named = |&(path, error): &&'a NotJudged| {
                let (name, cause) = (short(path, student), results.error_text(error));
                (&**path, format!("{name} was not judged: {cause}"))
            };
            row.explain("", row.not_judged.iter().map(named).collect());
        } else if row.score.is_none() {
            let named = |&(path, reason): &&'a PassedOver| {
                (&**path, format!("{} is {reason}", short(path, student)))
            };
            row.explain("nothing can be judged: ", row.passed_over.iter().map(named).collect());
        }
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

impl<'a> Row<'a> {
    pub(crate) fn named(name: Printable) -> Self {
        Self {
            name,
            score: None,
            attempts: Vec::new(),
            reason: None,
            explained: Vec::new(),
            not_judged: Vec::new(),
            passed_over: Vec::new(),
            class: None,
        }
    }

    /// Makes a reason of what is said on the first few of `files`.
    fn explain(&mut self, start: &str, files: Vec<(&'a Path, String)>) {
        let rest = files.len().saturating_sub(NAMED_FILES);
        let mut texts: Vec<String>;
        (self.explained, texts) = files.into_iter().take(NAMED_FILES).unzip();
        texts.extend((rest > 0).then(|| format!("and {}", counted(rest, "more file"))));
        self.reason = Some(format!("{start}{}", texts.join("; ")));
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
pub(crate) fn short(path: &Path, student: &Student) -> String {
    let inner =
        path.strip_prefix(&student.paths[0]).ok().filter(|inner| !inner.as_os_str().is_empty());
    escape::path(inner.or(path.file_name().map(Path::new)).unwrap_or(path))
}

/// The folder that all `names` start with: with its last separator, or empty.
pub(crate) fn common_folder<'a>(names: &[&'a str]) -> &'a str {
    let Some(first) = names.first() else { return "" };
    let mut folders = first.rmatch_indices(MAIN_SEPARATOR).map(|(end, _)| &first[..=end]);
    folders.find(|folder| names.iter().all(|name| name.starts_with(folder))).unwrap_or_default()
}
