//! Is it right up to some N or Q, and wrong just above it?
//!
//! Cutting one input down stops wherever its flaw is cut away, which says nothing about its size. So
//! a size counts only if other inputs start to fail at the very same one.

use std::rc::Rc;
use std::time::Duration;

use nile_judge::{JudgeError, Verdict};
use nile_problem::Instance;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::case::{Case, Cases, fits_on_a_screen};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::{Parts, asking, with_small_costs};
use crate::{CauseId, probes, shrinking};

/// Any mistake needs a few artifacts to show, and two queries can disturb each other.
const ORDINARY_N: usize = 8;
const ORDINARY_Q: usize = 2;
const LEAST_OTHER_INPUTS: usize = 2;
/// Further runs count as unclear.
const CPU_TIME: Duration = Duration::from_millis(2500);
const ADVICE: &str = "Look for what depends on the size: an if, the length of an array, or a type \
                      that is too small.";

/// `cases` have one verdict, and the smallest comes first.
pub(crate) fn run(study: &mut Investigation, cases: Cases) -> Result<Option<Finding>, JudgeError> {
    let Some(first) = cases.iter().find(|case| !case.subtasks.is_empty() && case.run.is_some())
    else {
        return Ok(None);
    };
    let mut search =
        Search { study, verdict: first.verdict, spent: Duration::ZERO, is_unclear: false };
    let by_queries = search.by_queries(first, &cases)?;
    let is_about_q = by_queries.is_some();
    let least = if is_about_q { by_queries } else { search.by_artifacts(first, &cases)? };
    let Some(mut least) = least.filter(|_| !search.is_unclear) else { return Ok(None) };
    let size_of = |case: &Case| if is_about_q { case.q() } else { case.n() };
    let size = size_of(&least);
    if fits_on_a_screen(size, 2) {
        least = shrinking::example(study, &[least], |_, case| Ok(size_of(case) == size))?;
    }
    let mut claim = Claim::new(CauseId::OnlyAtSize, &describe(&least, is_about_q), None, cases);
    // Those that the search has added.
    claim.cases.extend(study.select(|case| case.is_shrunk() && case.verdict == least.verdict));
    Ok(Some(Finding::Symptom { claim: claim.shown_by(least), advice: ADVICE }))
}

fn describe(least: &Case, is_about_q: bool) -> String {
    let (size, noun) = if is_about_q { (least.q(), "queries") } else { (least.n(), "artifacts") };
    let deed = if least.is_wrong_answer() { "wrong" } else { "crashes" };
    let mut text = format!(
        "It is right with {} {noun}, and {deed} with {size}. No input with fewer was seen to fail \
         like that.",
        size - 1
    );
    // It may be the product that matters.
    if is_about_q && !least.is_small() && least.n() > ORDINARY_N {
        let (n, product) = (least.n(), least.n() as u64 * size as u64);
        text += &format!(" That was with N = {n}, so N × Q is {product} there.");
    }
    text
}

struct Search<'s, 'a> {
    study: &'s mut Investigation<'a>,
    verdict: Verdict,
    spent: Duration,
    /// Whether a run has failed in another way, or there was no time for it.
    is_unclear: bool,
}

impl Search<'_, '_> {
    /// The input with the fewest queries that fails, if their number is all that matters.
    fn by_queries(&mut self, case: &Case, all: &Cases) -> Result<Option<Rc<Case>>, JudgeError> {
        let fewest = all.iter().map(|case| case.q()).min().unwrap_or(0);
        let (queries, at) = (case.instance.queries(), first_wrong_query(case));
        let copies = |q: usize| asking(&case.instance, vec![queries[at]; q]);
        let own = |q: usize| {
            asking(&case.instance, queries.iter().copied().cycle().skip(at).take(q).collect())
        };
        if fewest <= ORDINARY_Q
            || self.fails(&copies(ORDINARY_Q))?
            || !self.fails(&copies(fewest))?
        {
            return Ok(None);
        }
        let q = bisect(ORDINARY_Q, fewest, |q| self.fails(&copies(q)))?;
        let has_more = case.subtasks.iter().any(|subtask| subtask.max_q() > q);
        if self.fails(&own(q - 1))? || (has_more && !self.fails(&copies(q + 1))?) {
            return Ok(None);
        }
        self.kept_failure(&own(q))
    }

    /// The same for the artifacts.
    fn by_artifacts(&mut self, case: &Case, all: &Cases) -> Result<Option<Rc<Case>>, JudgeError> {
        self.is_unclear = false;
        if all.iter().any(|case| case.n() <= ORDINARY_N) {
            return Ok(None);
        }
        // With large costs, a size may only be where the total becomes too large.
        let cheap = with_small_costs(&case.instance);
        let alone = asking(&cheap, vec![cheap.queries()[first_wrong_query(case)]]);
        let whole = if self.fails(&alone)? { alone } else { cheap };
        let parts = Parts::of(&whole);
        if !self.fails(&whole)? {
            return Ok(None);
        }
        // Many flaws show only if N is odd.
        let end = bisect(2, case.n(), |n| {
            Ok(self.fails(&parts.cut(0..n))? || self.fails(&parts.cut(0..n - 1))?)
        })?;
        let last = |n: usize| parts.cut(end - n..end);
        let n = bisect(2, end, |n| Ok(self.fails(&last(n))? || self.fails(&last(n - 1))?))?;
        let Some(least) = self.kept_failure(&last(n))? else { return Ok(None) };
        if n <= ORDINARY_N || all.iter().any(|case| case.n() < n) {
            return Ok(None);
        }

        let mut others = Vec::new();
        for shift in [2, -2, 2 * (n as isize / 8), -2 * (n as isize / 8), 1] {
            let start = (end - n).checked_add_signed(shift).filter(|start| start + n <= case.n());
            others.extend(start.map(|start| parts.cut(start..start + n)));
        }
        for other in all.iter().filter(|other| ***other != *case).take(LEAST_OTHER_INPUTS) {
            others.push(Parts::of(&with_small_costs(&other.instance)).cut(0..n));
        }
        let mut random = ChaCha8Rng::seed_from_u64(0);
        for _ in 0..2 * LEAST_OTHER_INPUTS {
            others.push(probes::draw(case.subtasks[0], n, 5, &mut random));
        }
        Ok(self.start_to_fail_at_their_size(&others)?.then_some(least))
    }

    fn start_to_fail_at_their_size(&mut self, inputs: &[Instance]) -> Result<bool, JudgeError> {
        let mut failing = 0;
        for input in inputs {
            let (parts, n) = (Parts::of(input), input.artifacts().len());
            if self.fails(&parts.cut(0..n - 1))? || self.fails(&parts.cut(2..n))? {
                return Ok(false);
            }
            failing += usize::from(self.fails(input)?);
            if failing == LEAST_OTHER_INPUTS {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whatever comes of the search, the input is a good start for shrinking and for the checks.
    fn kept_failure(&mut self, instance: &Instance) -> Result<Option<Rc<Case>>, JudgeError> {
        let case = self.study.attempt(instance)?;
        if case.verdict != self.verdict || case.is_solved() {
            return Ok(None);
        }
        self.study.add(&case);
        Ok(Some(case))
    }

    fn fails(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        if self.is_unclear || self.spent > CPU_TIME {
            self.is_unclear = true;
            return Ok(false);
        }
        let case = self.study.attempt(instance)?;
        self.spent += case.run.as_ref().map_or(Duration::ZERO, |run| run.cpu);
        self.is_unclear = !case.is_solved() && case.verdict != self.verdict;
        Ok(!case.is_solved() && !self.is_unclear)
    }
}

fn first_wrong_query(case: &Case) -> usize {
    case.wrong_queries().next().map_or(0, |(query, _)| query)
}

/// A size above `passing` and at most `failing` that fails, while the one before does not.
fn bisect(
    mut passing: usize,
    mut failing: usize,
    mut fails: impl FnMut(usize) -> Result<bool, JudgeError>,
) -> Result<usize, JudgeError> {
    while passing + 1 < failing {
        let middle = passing.midpoint(failing);
        if fails(middle)? {
            failing = middle;
        } else {
            passing = middle;
        }
    }
    Ok(failing)
}
