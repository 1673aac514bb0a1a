//! Tries many changes quickly, on a few small inputs.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use nile_judge::{JudgeError, Site, Switchboard};
use nile_problem::Subtask;

use super::changes::Change;
use super::{Search, unless_late};
use crate::SlipKind;

/// The clock is read after so many runs.
const RUNS_AT_ONCE: usize = 100;
/// More would spend their time on compiling the same code.
const MOST_SWITCHBOARDS: usize = 4;
const LEAST_SMALL_TESTS: usize = 16;
/// They may take this much of the time that is kept for the proof.
const FOR_SMALL_TESTS: Duration = Duration::from_secs(1);
/// There is time to build so many changes.
const FEW: usize = 3;

/// A change that nothing has spoken against so far.
pub(super) struct Candidate<'c> {
    pub(super) change: &'c Change,
    /// The place of the failure that it fixes.
    pub(super) failure: usize,
    /// The lost subtasks in which it has failed no test.
    pub(super) winnable: Vec<Subtask>,
    /// The starts of the sites that ran on that failure, and no longer run on any test.
    pub(super) switched_off: BTreeSet<usize>,
}

impl Candidate<'_> {
    /// The lowest for the most promising.
    pub(super) fn promise(&self) -> impl Ord + use<> {
        (Reverse(self.winnable.len()), !self.switched_off.is_empty(), self.change.likelihood())
    }
}

/// The starts of the sites that run on any of the failures, or of all if that cannot be told.
pub(super) fn reached(search: &Search, sites: &[Site]) -> Result<BTreeSet<usize>, JudgeError> {
    let mut reached = BTreeSet::new();
    if let Some(mut board) = Switchboard::build(search.solution, search.source, &[], sites, None)? {
        for failure in &search.failures {
            reached.extend(board.run(&[], &failure.instance)?.0.unwrap_or_default().reached);
        }
    }
    Ok(if reached.is_empty() {
        sites.iter().map(|site| site.range.start).collect()
    } else {
        reached
    })
}

/// No further change is tried once only `reserve` is left.
pub(super) fn candidates<'c>(
    search: &Search,
    changes: &[&'c Change],
    sites: &[Site],
    reserve: Duration,
) -> Result<Vec<Candidate<'c>>, JudgeError> {
    let (switched, alone): (Vec<&Change>, Vec<&Change>) =
        changes.iter().partition(|change| change.edit.site.is_some());
    let count = search
        .solution
        .settings()
        .jobs
        .get()
        .min(MOST_SWITCHBOARDS)
        .min(switched.len().div_ceil(RUNS_AT_ONCE));
    let mut shares = Vec::from_iter(alone.into_iter().map(|change| vec![change]));
    shares.extend(
        (0..count).map(|first| Vec::from_iter(switched.iter().copied().skip(first).step_by(count))),
    );
    shares.sort_by_key(|share| share[0].likelihood());

    let (has_found, has_flawless) = Default::default();
    let screening = Screening { search, sites, reserve, has_found, has_flawless };
    let mut candidates = Vec::new();
    for found in search.solution.pool().map(&shares, |share| screening.share(share)) {
        candidates.extend(unless_late(search.solution, found)?.into_iter().flatten());
    }
    candidates.retain(|candidate| screening.is_worth_more_time(candidate));
    candidates.sort_by_key(Candidate::promise);
    // A condition can be spoilt in many ways, and only one of them will be shown.
    let mut switching_off = 0;
    candidates.retain(|candidate| {
        switching_off += usize::from(!candidate.switched_off.is_empty());
        candidate.switched_off.is_empty() || switching_off <= FEW
    });
    Ok(candidates)
}

struct Screening<'s> {
    search: &'s Search<'s>,
    sites: &'s [Site],
    reserve: Duration,
    has_found: AtomicBool,
    /// Whether a change has been right on the first small tests, with all code still running.
    has_flawless: AtomicBool,
}

impl Screening<'_> {
    fn share<'c>(&self, changes: &[&'c Change]) -> Result<Vec<Candidate<'c>>, JudgeError> {
        let Search { solution, source, failures, .. } = self.search;
        // A type that is only next in line is not worth the wait.
        let is_needless = changes[0].is_about_size && self.has_found.load(Ordering::Relaxed);
        if !self.has_time() || is_needless {
            return Ok(Vec::new());
        }
        let edits = Vec::from_iter(changes.iter().map(|change| &change.edit));
        let Some(mut board) = Switchboard::build(*solution, source, &edits, self.sites, None)?
        else {
            return Ok(Vec::new());
        };
        // The likelier get their small tests first, in case the time runs out.
        let (formulas, small): (Vec<usize>, Vec<usize>) =
            (0..changes.len()).partition(|&place| changes[place].kind == SlipKind::Formula);
        let mut found = Vec::new();
        // Each failure but the first may have a flaw of its own, in other subtasks.
        for failure in 0..failures.len() {
            if failure > 0 && self.has_found.load(Ordering::Relaxed) {
                break;
            }
            for places in [&small, &formulas] {
                let mut candidates = self.fixing(&mut board, changes, places, failure)?;
                self.try_small_tests(&mut board, &mut candidates)?;
                self.has_found.fetch_or(!candidates.is_empty(), Ordering::Relaxed);
                found.extend(candidates.into_iter().map(|(_, candidate)| candidate));
            }
        }
        Ok(found)
    }

    /// Those of the changes at `places` with which it is right on that failure, each with its place.
    fn fixing<'c>(
        &self,
        board: &mut Switchboard,
        changes: &[&'c Change],
        places: &[usize],
        failure: usize,
    ) -> Result<Vec<(usize, Candidate<'c>)>, JudgeError> {
        let instance = &self.search.failures[failure].instance;
        let has_time = || self.has_time() || changes.len() == 1;
        if places.is_empty() || !has_time() {
            return Ok(Vec::new());
        }
        let plain = board.run(&[], instance)?.0.unwrap_or_default();
        // Then the failure comes and goes with the build, and any change would seem to help.
        if plain.is_right {
            return Ok(Vec::new());
        }
        let is_reached =
            |site: &Site| plain.reached.is_empty() || plain.reached.contains(&site.range.start);
        let mut tried = places.to_vec();
        tried.retain(|&place| changes[place].edit.site.as_ref().is_none_or(is_reached));
        let at_once = if super::is_quick(instance) { RUNS_AT_ONCE } else { 2 };
        let mut fixing = Vec::new();
        for chosen in tried.chunks(at_once).take_while(|_| has_time()) {
            for (&place, run) in
                chosen.iter().zip(board.run(chosen, instance)?.1).filter(|(_, run)| run.is_right)
            {
                let (winnable, switched_off) =
                    (self.search.lost.clone(), &plain.reached - &run.reached);
                fixing.push((
                    place,
                    Candidate { change: changes[place], failure, winnable, switched_off },
                ));
            }
        }
        Ok(fixing)
    }

    /// Keeps those that may still win a subtask, and spoil no answer that was right. One that does has
    /// only traded a mistake for another, which some subtask cannot see.
    fn try_small_tests(
        &self,
        board: &mut Switchboard,
        candidates: &mut Vec<(usize, Candidate)>,
    ) -> Result<(), JudgeError> {
        let Search { solution, small_tests, lost, .. } = self.search;
        for (done, (test, instance)) in small_tests.iter().enumerate() {
            // The proof will run all tests of a few that are flawless so far.
            let repairs = candidates.iter().filter(|(_, it)| it.switched_off.is_empty()).count();
            let is_in_doubt = |(_, candidate): &(usize, Candidate)| {
                done < LEAST_SMALL_TESTS || repairs > FEW || candidate.winnable != *lost
            };
            if !candidates.iter().any(is_in_doubt)
                || solution.time_left() + FOR_SMALL_TESTS < self.reserve
            {
                break;
            }
            // Many changes of one line do the same, so after the first tests only its best go on.
            candidates.sort_by_key(|(_, candidate)| candidate.promise());
            let mut counts = BTreeMap::new();
            let mut tried = Vec::from_iter(candidates.iter_mut().filter(|(_, candidate)| {
                let count = counts.entry(candidate.change.line).or_insert(0);
                *count += 1;
                done < LEAST_SMALL_TESTS || *count < FEW
            }));
            let (plain, runs) =
                board.run(&Vec::from_iter(tried.iter().map(|(place, _)| *place)), instance)?;
            let (were_right, is_won) =
                (plain.unwrap_or_default().right, test.is_in(&self.search.won));
            for ((_, candidate), run) in tried.iter_mut().zip(runs) {
                let spoils = is_won || !run.right.is_superset(&were_right);
                candidate
                    .winnable
                    .retain(|own| run.is_right || !(spoils || test.subtasks.contains(own)));
                // With fewer artifacts, even a senseless condition can hold.
                candidate.switched_off.retain(|site| test.n < 3 || !run.reached.contains(site));
            }
            let is_flawless =
                |(_, it): &(usize, Candidate)| it.winnable == *lost && it.switched_off.is_empty();
            if done + 1 == LEAST_SMALL_TESTS.min(small_tests.len())
                && candidates.iter().any(is_flawless)
            {
                self.has_flawless.store(true, Ordering::Relaxed);
            }
            candidates.retain(|(_, candidate)| self.is_worth_more_time(candidate));
        }
        Ok(())
    }

    fn is_worth_more_time(&self, Candidate { change, winnable, .. }: &Candidate) -> bool {
        // Among so many formulas, some are right by chance where all weights or costs are the same.
        let may_win_less =
            change.kind != SlipKind::Formula && !self.has_flawless.load(Ordering::Relaxed);
        !winnable.is_empty() && (may_win_less || self.search.is_convincing(winnable))
    }

    fn has_time(&self) -> bool {
        // Its proof matters more than to know whether another line would do as well.
        let for_the_proof =
            self.has_flawless.load(Ordering::Relaxed).then_some(self.search.for_a_proof);
        self.search.solution.time_left() > self.reserve.max(for_the_proof.unwrap_or_default())
    }
}
