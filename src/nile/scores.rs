//! The scores of `nile judge`, and the diagnoses that follow them.

use std::sync::Arc;
use std::time::SystemTime;

use anyhow::ensure;
use nile_classroom::{Judged, Judgements, NotJudged, Round};
use nile_diagnosis::{Diagnosis, search_for_slips};
use nile_judge::{Batch, JudgeError, Judgement, Solution};
use nile_problem::Subtask;
use nile_report::{notes, say};
use nile_suite::Suite;

use super::following::Follower;
use super::{Watcher, diagnosing};
use crate::console;
use crate::language::words;

pub(super) struct Scores<'a> {
    pub(super) attempts: Vec<(Solution<'a>, Judgement)>,
    /// One for each attempt, or none yet.
    diagnoses: Vec<Option<Diagnosis>>,
    failed: Vec<NotJudged>,
    /// Whether the work was interrupted.
    pub(super) is_partial: bool,
}

impl<'a> Scores<'a> {
    pub(super) fn of(
        batch: &'a Batch,
        suite: &Suite,
        round: &Round,
        watcher: &Watcher,
    ) -> anyhow::Result<Self> {
        let empty = suite.empty_subtasks();
        if let Some(subtask) = round.selection.subtask {
            ensure!(!empty.contains(&subtask), say!(words(), "no-test-for-subtask", subtask));
        }
        let follower = (batch.solutions().len() == 1).then(Follower::default);
        let tell = |decision| {
            if let Some(follower) = &follower {
                follower.hear(&decision, watcher);
            }
        };
        let judgements = batch.score_and_tell(suite, round.selection, &tell)?;
        watcher.clear();
        if round.selection.subtask.is_none() && !empty.is_empty() {
            console::note(say!(words(), "note-empty-subtasks", numbers = Subtask::list(&empty)));
        }
        for free in &round.free_subtasks {
            console::note(notes::free_subtask(free, words()));
        }
        let is_partial = judgements.iter().any(is_interrupted);
        let (mut attempts, mut failed) = (Vec::new(), Vec::new());
        for (solution, judgement) in batch.solutions().into_iter().zip(judgements) {
            match judgement {
                Ok(judgement) => attempts.push((solution, judgement)),
                Err(error) => failed.push((round.origins.shown(solution.path()), Arc::new(error))),
            }
        }
        Ok(Self { attempts, diagnoses: Vec::new(), failed, is_partial })
    }

    pub(super) fn diagnose(&mut self, suite: &Suite, round: &Round, watcher: &Watcher) {
        let judged = Vec::from_iter(
            self.attempts.iter().map(|(solution, judgement)| (*solution, judgement)),
        );
        let diagnoses = nile_classroom::diagnose_all(&judged, suite);
        watcher.clear();
        self.is_partial = diagnoses.iter().any(is_interrupted);
        for ((solution, _), diagnosis) in judged.into_iter().zip(diagnoses) {
            self.diagnoses
                .push(diagnosing::unless_failed(diagnosis, &round.origins.shown(solution.path())));
        }
    }

    /// One solution at a time, each with all cores. `before_each` gets what is known until then.
    pub(super) fn search_for_slips(
        &mut self,
        suite: &Suite,
        round: &Round,
        watcher: &Watcher,
        mut before_each: impl FnMut(&Diagnosis),
    ) {
        for ((solution, judgement), diagnosis) in self.attempts.iter().zip(&mut self.diagnoses) {
            if let Some(diagnosis) = diagnosis
                && !self.is_partial
            {
                let searched =
                    search_for_slips(*solution, judgement, suite, diagnosis, &mut before_each);
                watcher.clear();
                self.is_partial = is_interrupted(&searched);
                diagnosing::unless_failed(
                    searched.map(|()| None),
                    &round.origins.shown(solution.path()),
                );
            }
        }
    }

    /// Until the work has `ended`, only the scores are needed, so the sources are not read.
    pub(super) fn judgements(&self, round: &Round, ended: Option<SystemTime>) -> Judgements {
        let judged = |(place, (solution, judgement)): (usize, &(Solution, Judgement))| Judged {
            path: round.origins.shown(solution.path()),
            judgement: judgement.clone(),
            diagnosis: self.diagnoses.get(place).cloned().flatten(),
            // The score stands even if the file cannot be read.
            source: ended.and_then(|_| solution.source().ok().flatten()),
        };
        let judged = self.attempts.iter().enumerate().map(judged).collect();
        Judgements { judged, failed: self.failed.clone(), is_partial: self.is_partial, time: ended }
    }
}

fn is_interrupted<T>(result: &Result<T, JudgeError>) -> bool {
    matches!(result, Err(JudgeError::Interrupted(_)))
}
