//! A change counts only if the program, built as usual, wins a subtask with it and loses none.

use nile_judge::{Build, Checks, JudgeError, Runner, Switchboard, definition};
use nile_problem::Subtask;
use nile_suite::Test;

use super::screening::Candidate;
use super::{Search, unless_late};
use crate::case::{SMALL_SIZE, breaks_a_limit, size_of_input};
use crate::investigation::compiled;

/// Of the small tests, for the build with checks.
const MOST_CHECKED: usize = 8;

pub(super) struct Proof<'a> {
    pub(super) candidate: Candidate<'a>,
    /// Any other subtask that is still winnable has not been tried to its end.
    pub(super) gained: Vec<Subtask>,
    /// Those that it loses now by needing too much time or memory.
    pub(super) over_a_limit: Vec<Subtask>,
    /// With those that were won before, once it has passed them again.
    pub(super) passed: Vec<Subtask>,
    runner: Option<Runner<'a>>,
}

/// The changes that win the most, one for each line. Those that have gained nothing had no time.
pub(super) fn best<'a>(
    search: &Search<'a>,
    mut candidates: Vec<Candidate<'a>>,
) -> Result<Vec<Proof<'a>>, JudgeError> {
    candidates.sort_by_key(Candidate::promise);
    let begin = |candidate| Proof {
        candidate,
        gained: Vec::new(),
        over_a_limit: Vec::new(),
        passed: Vec::new(),
        runner: None,
    };
    let mut proofs = Vec::from_iter(candidates.into_iter().map(begin));
    // Each line first gets the least that makes it count, in case the time runs out. What a large
    // test takes from one change may let another overtake it.
    while let Some(next) = leading(&proofs, search)
        .filter(|&place| proofs[place].untried().next().is_some())
        .min_by_key(|&place| proofs[place].gained.len())
        && unless_late(search.solution, proofs[next].try_next_subtask(search))?.is_some()
    {}
    let leading = Vec::from_iter(leading(&proofs, search));
    Ok(proofs
        .into_iter()
        .enumerate()
        .filter(|(place, _)| leading.contains(place))
        .map(|(_, proof)| proof)
        .collect())
}

/// The places of those that may win something, and are outdone by none that has won something.
fn leading(proofs: &[Proof], search: &Search) -> impl Iterator<Item = usize> {
    let outdoes = |first: usize, second: usize| {
        let [one, other] = [first, second].map(|place| &proofs[place].candidate);
        let is_same_line = one.change.line == other.change.line;
        let is_preferred = match (one.switched_off.is_empty(), other.switched_off.is_empty()) {
            (true, true) => first < second && is_same_line,
            (false, false) => first < second,
            (is_a_repair, _) => is_a_repair,
        };
        let [wins, other_wins] = [first, second].map(|place| proofs[place].mended());
        let wins_more =
            wins.len() > other_wins.len() && (search.is_convincing(&wins) || is_same_line);
        !proofs[first].gained.is_empty()
            && other_wins.iter().all(|subtask| wins.contains(subtask))
            && (wins_more || is_preferred)
    };
    (0..proofs.len()).filter(move |&place| {
        !proofs[place].candidate.winnable.is_empty()
            && !(0..proofs.len()).any(|other| outdoes(other, place))
    })
}

impl<'a> Proof<'a> {
    pub(super) fn line(&self) -> usize {
        self.candidate.change.line
    }

    pub(super) fn untried(&self) -> impl Iterator<Item = Subtask> {
        self.candidate.winnable.iter().copied().filter(|subtask| !self.gained.contains(subtask))
    }

    /// The lost subtasks in which it has given no wrong answer.
    pub(super) fn mended(&self) -> Vec<Subtask> {
        let mut mended = [&self.candidate.winnable[..], &self.over_a_limit].concat();
        mended.sort();
        mended
    }

    /// The quickest first.
    fn try_next_subtask(&mut self, search: &Search<'a>) -> Result<(), JudgeError> {
        let size = |&subtask: &Subtask| -> usize {
            self.tests(search, &[subtask]).iter().map(|test| test.n + test.q).sum()
        };
        let subtask = self.untried().min_by_key(size).expect("the caller has seen one");
        if self.runner.is_none() {
            self.runner = built(search, &self.candidate)?;
        }
        let Some(runner) = &self.runner else {
            self.candidate.winnable.clear();
            return Ok(());
        };
        for subtasks in [&[subtask], &search.won[..]] {
            if let Some((failed, verdict)) = runner.failure_among(&self.tests(search, subtasks))? {
                let is_lost =
                    |own: &mut Subtask| failed.is_in(&search.won) || failed.subtasks.contains(own);
                let lost = Vec::from_iter(self.candidate.winnable.extract_if(.., is_lost));
                if breaks_a_limit(verdict) {
                    self.over_a_limit.extend(lost);
                }
                return Ok(());
            }
            self.passed.extend(subtasks);
        }
        self.gained.push(subtask);
        Ok(())
    }

    /// Those of `subtasks` that it has not passed yet.
    fn tests(&self, search: &Search<'a>, subtasks: &[Subtask]) -> Vec<&'a Test> {
        let is_due = |test: &&Test| test.is_in(subtasks) && !test.is_in(&self.passed);
        search.tests.iter().copied().filter(is_due).collect()
    }
}

/// `None` if it does not compile, or passes by undefined behaviour.
fn built<'a>(search: &Search<'a>, candidate: &Candidate) -> Result<Option<Runner<'a>>, JudgeError> {
    let edited = candidate.change.edit.made(search.source);
    let build = || compiled(search.solution, Build::Edited(&edited));
    let check = || is_well_defined(search, candidate);
    let (runner, is_well_defined) = if search.solution.settings().jobs.get() > 1 {
        search.solution.pool().join(build, check)
    } else {
        (build(), check())
    };
    if is_well_defined? { runner } else { Ok(None) }
}

/// Whether it brings no fault of its own into a build with checks, and is as right there.
fn is_well_defined(search: &Search, candidate: &Candidate) -> Result<bool, JudgeError> {
    let Search { solution, source, failures, small_tests, .. } = search;
    if !definition(source.language()).has_undefined_behaviour {
        return Ok(true);
    }
    let (edits, checks) = ([&candidate.change.edit], Some(Checks::Thorough));
    let Some(mut board) = Switchboard::build(*solution, source, &edits, &[], checks)? else {
        return Ok(false);
    };
    let failures =
        failures.iter().map(|failure| &failure.instance).filter(|it| super::is_quick(it));
    let tests = small_tests
        .iter()
        .map(|(_, instance)| instance)
        .filter(|it| size_of_input(it) <= SMALL_SIZE);
    for instance in failures.chain(tests.take(MOST_CHECKED)) {
        if candidate.winnable.iter().all(|subtask| subtask.check(instance).is_err()) {
            continue;
        }
        let (plain, runs) = board.run(&[0], instance)?;
        // The checks stop at a fault that it had before, harmless as that may be.
        let had_a_fault = plain.map_or(search.has_known_faults, |plain| !plain.has_ended_well);
        if !runs[0].is_right && (runs[0].has_ended_well || !had_a_fault) {
            return Ok(false);
        }
    }
    Ok(true)
}
