//! Everything that one call of `nile judge` found.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use nile_diagnosis::Diagnosis;
use nile_judge::{JudgeError, Judgement, Selection, Source};
use nile_problem::{Contest, FreeSubtask, Subtask, escape};
use nile_suite::archive::Origins;
use nile_suite::{Presentation, Test};

use crate::find::{Owners, Student};
use crate::same_code::same_code;
use crate::{Class, Found, PassedOver};

/// A file that gets no score, which is not a score of 0.
pub type NotJudged = (PathBuf, Arc<JudgeError>);

/// A submission that has a score.
pub struct Judged {
    /// As the user knows it.
    pub path: PathBuf,
    pub judgement: Judgement,
    /// Why it fails, if that was looked into.
    pub diagnosis: Option<Diagnosis>,
    /// The pages show it, and it is compared with the others.
    pub source: Option<Source>,
}

impl Judged {
    /// Its path, safe to print.
    pub fn name(&self) -> String {
        escape::path(&self.path)
    }
}

/// All that is known of a class before it is judged. Paths are as the user knows them.
#[derive(Clone, Default)]
pub struct Roster {
    pub unusable: Vec<NotJudged>,
    pub passed_over: Vec<(PathBuf, PassedOver)>,
    /// Is there if the scoreboard has a row for each student.
    pub students: Option<Vec<Student>>,
    /// Where those students were found.
    pub classes: Vec<Class>,
}

impl Roster {
    pub fn of(found: Found, by_students: bool, origins: &Origins) -> Self {
        let Found { mut passed_over, unusable, mut students, mut classes, .. } = found;
        let paths = (passed_over.iter_mut().map(|(path, _)| path))
            .chain(students.iter_mut().flat_map(|student| &mut student.paths))
            .chain(classes.iter_mut().map(|class| &mut class.folder));
        for path in paths {
            *path = origins.shown(path);
        }
        let shown = |(path, error): (PathBuf, _)| (origins.shown(&path), Arc::new(error));
        Self {
            unusable: unusable.into_iter().map(shown).collect(),
            passed_over,
            students: by_students.then_some(students),
            classes: if by_students { classes } else { Vec::new() },
        }
    }
}

/// What a class is judged with.
#[derive(Clone, Default)]
pub struct Round {
    pub selection: Selection,
    /// The suite's, with the limits that are used.
    pub contest: Contest,
    /// Whether the suite's contest is not the IOI's.
    pub has_own_contest: bool,
    /// As the user gave it. The built-in suite has none, and its files are gone by the time that a
    /// report is read.
    pub suite: Option<PathBuf>,
    /// `None` if the suite was not needed.
    pub tests: Option<usize>,
    /// The scored subtasks that ask for no more than narrower ones do.
    pub free_subtasks: Vec<FreeSubtask>,
    /// For the paths of tests, and for those in an error.
    pub origins: Origins,
    pub presentation: Presentation,
    /// The folder of saved results, as the user gave it.
    pub keep: Option<PathBuf>,
    /// What that remembers: see [`kept_scores`](crate::kept_scores).
    pub earlier_scores: BTreeMap<String, u32>,
}

/// How the judging has ended.
#[derive(Default)]
pub struct Judgements {
    /// In the order given.
    pub judged: Vec<Judged>,
    pub failed: Vec<NotJudged>,
    /// Whether the work was interrupted.
    pub is_partial: bool,
    pub time: Option<SystemTime>,
}

/// The source of every report on a class or a solution.
pub struct Results {
    pub roster: Roster,
    pub round: Round,
    /// In the order given.
    pub judged: Vec<Judged>,
    /// Those that have failed, and then the roster's unusable files.
    pub not_judged: Vec<NotJudged>,
    /// Groups of places in `judged`. One student's own attempts are no group.
    pub same_code: Vec<Vec<usize>>,
    pub is_partial: bool,
    /// When the judging ended.
    pub time: Option<SystemTime>,
}

impl Results {
    pub fn new(roster: Roster, round: Round, judgements: Judgements) -> Self {
        let Judgements { judged, failed, is_partial, time } = judgements;
        let not_judged = [failed, roster.unusable.clone()].concat();
        let same_code = shared_between_people(&judged, roster.students.as_deref());
        Self { roster, round, judged, not_judged, same_code, is_partial, time }
    }

    /// Those that are scored.
    pub fn subtasks(&self) -> Vec<Subtask> {
        self.round.selection.subtasks_in(self.round.contest).collect()
    }

    pub fn max_score(&self) -> u32 {
        self.points_of(&self.subtasks())
    }

    pub fn points_of(&self, subtasks: &[Subtask]) -> u32 {
        subtasks.iter().map(|&subtask| self.round.contest.points(subtask)).sum()
    }

    pub fn has_students(&self) -> bool {
        self.roster.students.is_some()
    }

    pub fn is_any_marginal(&self) -> bool {
        self.judged.iter().any(|judged| judged.judgement.is_marginal())
    }

    /// The folders of the classes that may each be a whole class in one row.
    pub fn classes_of_one(&self) -> impl Iterator<Item = &Path> {
        let classes = self.roster.classes.iter().filter(|class| class.has_one_student);
        classes.map(|class| &*class.folder)
    }

    /// The test's file, unless that is gone when the report is read.
    pub fn path_of(&self, test: &Test) -> Option<PathBuf> {
        self.round.suite.is_some().then(|| self.round.origins.path(&test.path))
    }
}

fn shared_between_people(judged: &[Judged], students: Option<&[Student]>) -> Vec<Vec<usize>> {
    let with_source = judged
        .iter()
        .enumerate()
        .filter_map(|(place, judged)| Some((place, judged.source.as_ref()?)));
    let (places, sources): (Vec<usize>, Vec<&Source>) = with_source.unzip();
    let owners = students.map(Owners::new);
    let owner =
        |place: usize| owners.as_ref().map_or(Some(place), |all| all.of(&judged[place].path));
    let in_places =
        |group: Vec<usize>| Vec::from_iter(group.into_iter().map(|index| places[index]));
    let groups = same_code(&sources).into_iter().map(in_places);
    groups.filter(|group| group.iter().any(|&place| owner(place) != owner(group[0]))).collect()
}
