//! `nile hint`, and which hint a report points to.

use nile_diagnosis::CauseId;
use nile_package::analysis::Hint;
use nile_problem::escape::counted;
use nile_problem::{Subtask, Verdict};

use crate::losses::{self, Loss};
use crate::style::{STRONG, paint};
use crate::units::wrapped;
use crate::{Judged, Results};

/// Even a search through all pairings is fast with so few artifacts and queries together.
const TINY: usize = 15;

/// One step. `next_command` shows the next one, if there is one.
pub fn render(hint: &Hint, next_command: Option<&str>) -> String {
    let mut paragraphs = vec![format!("{}\n{}", paint(STRONG, &hint.title), hint.subtitle)];
    for paragraph in &hint.paragraphs {
        paragraphs.push(match paragraph.strip_prefix("- ") {
            Some(item) => format!("- {}", wrapped(item).replace('\n', "\n  ")),
            None => wrapped(paragraph),
        });
    }
    let command = next_command.map(|command| format!("\n  {command}")).unwrap_or_default();
    paragraphs.push(format!("{}{command}", hint.closing));
    paragraphs.join("\n\n")
}

/// The subtask to try next, for whoever has no known mistake to mend and needs a new idea.
pub(crate) struct NextSubtask {
    subtask: Subtask,
    points: u32,
}

impl NextSubtask {
    pub(crate) fn after_one(judged: &Judged, results: &Results) -> Option<Self> {
        let lost = judged.judgement.subtasks.iter().filter(|result| result.verdict.is_failure());
        Self::among(lost.map(|result| result.subtask).collect(), &[judged], results)
    }

    /// For all attempts of a row.
    pub(crate) fn after(losses: &[Loss], results: &Results) -> Option<Self> {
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
        Some(Self { subtask, points: results.contest.points(subtask) })
    }

    /// It ends with a colon, and [`Self::command`] follows it.
    pub(crate) fn sentences(&self) -> String {
        let worth = counted(self.points as usize, "point");
        format!("Try subtask {} next, which is worth {worth}. For a hint, run:", self.subtask)
    }

    pub(crate) fn command(&self) -> String {
        format!("nile hint {}", self.subtask)
    }
}

/// Whether it passes some tests, and loses points only by needing too much time or memory for large
/// ones, or by being written for other subtasks.
fn has_no_known_mistake(judged: &Judged) -> bool {
    let judgement = &judged.judgement;
    let is_over = |verdict| matches!(verdict, Verdict::TimeLimit | Verdict::MemoryLimit);
    let (mut is_by_design, mut has_other_cause) = (false, false);
    for fault in judged.diagnosis.iter().flat_map(|diagnosis| &diagnosis.faults) {
        has_other_cause |= fault.causes.is_empty() && !is_over(fault.example.verdict);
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
    let hangs = judgement
        .failure
        .as_ref()
        .is_some_and(|failure| is_over(failure.verdict) && failure.test.n + failure.test.q <= TINY);
    passes_some && !hangs && !has_other_cause && (is_only_slow || is_by_design)
}
