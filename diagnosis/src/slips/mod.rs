//! Looks for a slip: one line that a small change puts right.
//!
//! 1. `changes/` lists a few thousand small changes of the source.
//! 2. `screening.rs` runs them all on an input that fails, from one build. The few that fix it go on
//!    to the small tests.
//! 3. `proof.rs` builds each that is left as usual and with checks, and runs whole subtasks.
//! 4. `causes.rs` puts what is proved into the diagnosis.
//!
//! The user waits for it, so unlike the other experiments it goes by the clock.

mod causes;
mod changes;
mod proof;
mod screening;
mod search;

use std::time::Duration;

use nile_judge::{JudgeError, Judgement, Solution, Source, definition};
use nile_problem::Instance;
use nile_suite::{Stage, Suite};

use self::changes::Change;
use self::search::Search;
use crate::case::{SMALL_SIZE, size_of_input};
use crate::saved::SavedDiagnosis;
use crate::{CauseId, Diagnosis, Fault, SlipKind};

/// To stop and to clear up may take this long.
const TO_STOP: Duration = Duration::from_millis(400);
const FOR_SCREENING: Duration = Duration::from_secs(4);
/// No solution is longer.
const MOST_BYTES: usize = 32 << 10;
const MOST_CHANGES: usize = 3000;
/// With more, it is worth a build to learn which code runs at all.
const CHANGES_OF_A_LONG_SOURCE: usize = 4000;
/// Up to this many artifacts and queries, there is time to try every change.
const QUICK_SIZE: usize = 2100;
/// With smaller values, no type is too narrow and no infinity too small.
const LARGE_VALUE: u32 = 1000;

/// Adds to the `diagnosis` of `judgement` the lines whose change wins a subtask. It uses all the
/// judge's jobs for at most the [time](nile_judge::Settings::search_time), or its only job for twice
/// as long. If it has anything to do, it first shows the diagnosis to `before`.
pub fn search_for_slips(
    solution: Solution,
    judgement: &Judgement,
    suite: &Suite,
    diagnosis: &mut Diagnosis,
    before: impl FnOnce(&Diagnosis),
) -> Result<(), JudgeError> {
    let time = solution.settings().search_time;
    if time.is_zero() || !diagnosis.faults.iter().any(Fault::lacks_a_line) {
        return Ok(());
    }
    let is_searchable = |source: &Source| {
        definition(source.language()).switching.is_some() && source.text().len() <= MOST_BYTES
    };
    let Some(source) = solution.source()?.filter(is_searchable) else { return Ok(()) };
    before(diagnosis);
    let saved = SavedDiagnosis::of(&format!("slips {time:?}"), solution, judgement, suite);
    if let Some(searched) = saved.as_ref().and_then(SavedDiagnosis::read) {
        *diagnosis = searched;
        return Ok(());
    }
    solution.progress().enter(Stage::TryingChanges, 0);
    let time =
        if solution.settings().jobs.get() > 1 { time } else { 2 * time }.saturating_sub(TO_STOP);
    let search = Search::begin(solution.for_at_most(time), &source, judgement, suite, diagnosis)?;
    search.run(search.for_a_proof.min(time.saturating_sub(FOR_SCREENING)), diagnosis)?;
    diagnosis.is_reused = false;
    if let Some(saved) = saved {
        saved.write(diagnosis);
    }
    Ok(())
}

impl Search<'_> {
    /// `reserve` is the time that is kept for the proof.
    fn run(&self, reserve: Duration, diagnosis: &mut Diagnosis) -> Result<(), JudgeError> {
        let (mut changes, mut sites) = changes::of(self.source);
        if changes.len() > CHANGES_OF_A_LONG_SOURCE
            && let Some(reached) = unless_late(self.solution, screening::reached(self, &sites))?
        {
            // Much of a long source is often a library that it never calls.
            sites.retain(|site| reached.contains(&site.range.start));
            changes.retain(|change| {
                change.edit.site.as_ref().is_none_or(|site| reached.contains(&site.range.start))
            });
        }
        let open = Vec::from_iter(diagnosis.faults.iter().filter(|fault| fault.lacks_a_line()));
        let only_overflows =
            open.iter().all(|fault| fault.causes.iter().any(|cause| cause.id == CauseId::Overflow));
        let is_large =
            self.failures.first().is_some_and(|first| needs_large_numbers(&first.instance));
        let may_try_all =
            !only_overflows && self.failures.iter().any(|failure| is_quick(&failure.instance));
        // Few changes are about size, so where those can help they get a round of their own.
        let about_size = |change: &&Change| {
            is_large && change.is_about_size && (!only_overflows || change.kind == SlipKind::Narrow)
        };
        let others = |change: &&Change| {
            may_try_all && !matches!(change.kind, SlipKind::Narrow | SlipKind::Small)
        };
        let for_the_others = if may_try_all { self.solution.time_left() * 4 / 5 } else { reserve };
        let rounds = [
            (Vec::from_iter(changes.iter().filter(about_size)), reserve.max(for_the_others)),
            (Vec::from_iter(changes.iter().filter(others).take(MOST_CHANGES)), reserve),
        ];
        for (chosen, reserve) in rounds {
            let candidates = screening::candidates(self, &chosen, &sites, reserve)?;
            let proofs = proof::best(self, candidates)?;
            if proofs.iter().any(|proof| !proof.gained.is_empty()) {
                causes::add(self, &proofs, diagnosis);
                break;
            }
            causes::add_lead(self, &proofs, diagnosis);
        }
        Ok(())
    }
}

fn is_quick(instance: &Instance) -> bool {
    size_of_input(instance) <= QUICK_SIZE
}

/// It has been shrunk, so it has them only if its failure needs them.
fn needs_large_numbers(instance: &Instance) -> bool {
    let values = instance.artifacts().iter().flat_map(|row| [row.weight, row.alone]);
    size_of_input(instance) > SMALL_SIZE
        || values.chain(instance.queries().iter().copied()).any(|value| value >= LARGE_VALUE)
}

/// `None` if the search's own time has run out.
fn unless_late<T>(
    solution: Solution,
    result: Result<T, JudgeError>,
) -> Result<Option<T>, JudgeError> {
    solution.progress().may_continue()?;
    match result {
        Err(JudgeError::Interrupted(_)) => Ok(None),
        result => result.map(Some),
    }
}
