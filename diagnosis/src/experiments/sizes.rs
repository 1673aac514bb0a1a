//! Is it right up to some N or Q, and wrong just above it?
//!
//! Cutting one input down stops wherever its flaw is cut away, which says nothing about its size. So
//! a size counts only if other inputs start to fail at the very same one.

use std::ops::Range;
use std::rc::Rc;
use std::time::Duration;

use nile_judge::JudgeError;
use nile_problem::{Instance, Verdict};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::case::{Case, Cases, fits_on_a_screen};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::{Parts, asking, with_small_costs};
use crate::{CauseId, Fact, probes, shrinking};

/// Any mistake needs a few artifacts to show, and two queries can disturb each other.
const ORDINARY_N: usize = 8;
const ORDINARY_Q: usize = 2;
const LEAST_OTHER_INPUTS: usize = 2;
/// After this, the search for N gives up, and that for Q is content with two sizes that are apart.
const TIME_FOR_N: Duration = Duration::from_millis(3000);
const TIME_FOR_Q: Duration = Duration::from_millis(1000);

/// `cases` have one verdict, and the smallest comes first.
pub(crate) fn run(study: &mut Investigation, cases: Cases) -> Result<Option<Finding>, JudgeError> {
    let Some(first) = cases.iter().find(|case| !case.subtasks.is_empty() && case.run.is_some())
    else {
        return Ok(None);
    };
    let mut search =
        SizeSearch { study, verdict: first.verdict, spent: Duration::ZERO, is_unclear: false };
    let by_queries = search.by_queries(first, &cases)?;
    let is_about_q = by_queries.is_some();
    let edge = if is_about_q { by_queries } else { search.by_artifacts(first, &cases)? };
    let Some(Edge { passing, mut least }) = edge.filter(|_| !search.is_unclear) else {
        return Ok(None);
    };
    let size_of = |case: &Case| if is_about_q { case.q() } else { case.n() };
    let size = size_of(&least);
    if fits_on_a_screen(size, 2) {
        least = shrinking::example(study, &[least], |_, case| Ok(size_of(case) == size))?;
    }
    let n = (is_about_q && !least.is_small() && least.n() > ORDINARY_N).then(|| least.n());
    let fact =
        Fact::FromSize { is_about_q, passing, failing: size, crashes: !least.is_wrong_answer(), n };
    let mut claim = Claim::new(CauseId::OnlyAtSize, fact, None, cases);
    // Those that the search has added.
    claim.cases.extend(study.select(|case| case.is_shrunk() && case.verdict == least.verdict));
    Ok(Some(Finding::Symptom(claim.shown_by(least))))
}

/// A size that it passes, and a slightly larger input that it fails.
struct Edge {
    passing: usize,
    least: Rc<Case>,
}

struct SizeSearch<'s, 'a> {
    study: &'s mut Investigation<'a>,
    verdict: Verdict,
    spent: Duration,
    /// Whether a run has failed in another way.
    is_unclear: bool,
}

impl SizeSearch<'_, '_> {
    /// The input with the fewest queries that fails, if their number is all that matters.
    fn by_queries(&mut self, case: &Case, all: &Cases) -> Result<Option<Edge>, JudgeError> {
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
        let (passing, q) = self.bisect(ORDINARY_Q..fewest, TIME_FOR_Q, |q| vec![copies(q)])?;
        let has_more = case.subtasks.iter().any(|subtask| subtask.max_q() > q);
        if self.fails(&own(passing))? || (has_more && !self.fails(&copies(q + 1))?) {
            return Ok(None);
        }
        Ok(self.kept_failure(&own(q))?.map(|least| Edge { passing, least }))
    }

    /// The same for the artifacts.
    fn by_artifacts(&mut self, case: &Case, all: &Cases) -> Result<Option<Edge>, JudgeError> {
        (self.spent, self.is_unclear) = (Duration::ZERO, false);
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
        let first = |n: usize| parts.cut(0..n);
        let (_, end) = self.bisect(2..case.n(), TIME_FOR_N, |n| vec![first(n), first(n - 1)])?;
        let last = |n: usize| parts.cut(end - n..end);
        let (mut passing, mut n) = (end - 1, end);
        if self.fails(&last(end - 1))? || self.fails(&last(end - 2))? {
            (passing, n) = self.bisect(2..end, TIME_FOR_N, |n| vec![last(n), last(n - 1)])?;
        }
        let Some(least) = self.kept_failure(&last(n))? else { return Ok(None) };
        if n <= ORDINARY_N || self.spent > TIME_FOR_N || all.iter().any(|case| case.n() < n) {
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
        Ok(self.start_to_fail_at_their_size(&others)?.then_some(Edge { passing, least }))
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
        let case = self.run(instance)?;
        if case.verdict != self.verdict || case.is_solved() {
            return Ok(None);
        }
        self.study.add(&case);
        Ok(Some(case))
    }

    /// Narrows `sizes`, from one that passes to one that fails, until they are neighbours, or
    /// close and `time` is spent. A size fails if any of its `inputs` does.
    fn bisect(
        &mut self,
        sizes: Range<usize>,
        time: Duration,
        inputs: impl Fn(usize) -> Vec<Instance>,
    ) -> Result<(usize, usize), JudgeError> {
        let (mut passing, mut failing) = (sizes.start, sizes.end);
        'sizes: while passing + 1 < failing && (self.spent <= time || failing > 2 * passing) {
            // Small inputs are quicker, so a wide range is halved in its digits.
            let middle = (passing * failing).isqrt().max(passing + 1);
            for input in inputs(middle) {
                if self.fails(&input)? {
                    failing = middle;
                    continue 'sizes;
                }
            }
            passing = middle;
        }
        Ok((passing, failing))
    }

    fn fails(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        if self.is_unclear {
            return Ok(false);
        }
        let case = self.run(instance)?;
        self.is_unclear = !case.is_solved() && case.verdict != self.verdict;
        Ok(!case.is_solved() && !self.is_unclear)
    }

    /// The method for small inputs may be the slow one, so it gets all the time of a test.
    fn run(&mut self, instance: &Instance) -> Result<Rc<Case>, JudgeError> {
        let case = self.study.attempt_as_a_test(instance.clone())?;
        self.spent += case.cpu();
        Ok(case)
    }
}

fn first_wrong_query(case: &Case) -> usize {
    case.wrong_queries().next().map_or(0, |(query, _)| query)
}
