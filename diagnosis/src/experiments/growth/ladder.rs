//! Measures time or memory on ever larger parts of one input.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::time::Duration;

use nile_judge::{Conditions, JudgeError, Runner};
use nile_problem::Instance;

use crate::case::{SMALL_SIZE, breaks_a_limit};
use crate::variants::{Parts, asking};
use crate::{Gauge, UsageAtSize};

/// A rung may take this much longer than the first. That allows N^2 * Q to double in both just
/// below [`Gauge::enough`].
const RUNG_TIME: Duration = Duration::from_millis(1200);
/// A long start varies too, so the top must be so many times as high, up to so many seconds.
const START_FACTOR: f64 = 5.0;
const MOST_ENOUGH: f64 = 0.12;
/// With up to this many queries, only N climbs.
pub(super) const FEW_QUERIES: usize = 5;

impl Gauge {
    /// A reading this far above that of the first rung is clear of the noise.
    pub(super) fn enough(self) -> f64 {
        if self == Self::Time { 0.05 } else { 60.0 }
    }

    /// Readings cannot be told apart below this.
    pub(super) fn noise(self) -> f64 {
        if self == Self::Time { 0.001 } else { 0.25 }
    }
}

pub(super) enum Top {
    /// The reading is large enough to work with.
    Measured(UsageAtSize),
    /// The next size, which is hardly larger, broke a limit. If there is no rung, the very first
    /// did.
    Jump { last: Option<UsageAtSize>, n: usize, q: usize },
    /// Even the whole input was no trouble this time.
    Flat,
}

pub(super) struct Ladder<'l, 'a> {
    runner: &'l mut Runner<'a>,
    instance: &'l Instance,
    parts: Parts<'l>,
    gauge: Gauge,
    conditions: Conditions,
    /// The top is this far above the first rung.
    pub(super) enough: f64,
    /// Its reading is what it takes just to start.
    pub(super) first: UsageAtSize,
}

impl<'l, 'a> Ladder<'l, 'a> {
    pub(super) fn new(
        runner: &'l mut Runner<'a>,
        instance: &'l Instance,
        gauge: Gauge,
        time_limit: Duration,
    ) -> Self {
        let first = UsageAtSize { n: 1, q: 1, amount: 0.0 };
        Self {
            runner,
            instance,
            parts: Parts::of(instance),
            gauge,
            conditions: Conditions::within(time_limit),
            enough: gauge.enough(),
            first,
        }
    }

    /// Doubles the size. If that breaks a limit, it goes on from the last rung in small steps.
    pub(super) fn climb(&mut self) -> Result<Top, JudgeError> {
        let (whole_n, own_q) = (self.instance.artifacts().len(), self.instance.queries().len());
        // A single query cannot show what Q costs, so it is asked several times.
        let whole_q = if whole_n > SMALL_SIZE { own_q.max(FEW_QUERIES) } else { own_q };
        let whole = whole_n.max(whole_q);
        let sizes = |size: usize| {
            let part = |count: usize| (count * size).div_ceil(whole);
            (part(whole_n), if whole_q <= FEW_QUERIES { whole_q } else { part(whole_q) })
        };
        let (mut size, mut last, mut last_size, mut is_careful) = (1, None, 0, false);
        loop {
            let (n, q) = sizes(size);
            // A first rung that is the whole input is known to break the limit.
            let rung = if whole_n == 1 && q == whole_q && last.is_none() {
                None
            } else {
                self.measure(n, q)?
            };
            match rung {
                Some(rung) if last.is_some() && rung.amount - self.first.amount >= self.enough => {
                    // It will be measured again, perhaps at half the speed.
                    self.conditions.cpu *= 2;
                    return Ok(Top::Measured(rung));
                }
                Some(_) if size == whole => return Ok(Top::Flat),
                Some(rung) => (last, last_size) = (Some(rung), size),
                None if is_careful || size == last_size + 1 => {
                    return Ok(Top::Jump { last, n, q });
                }
                None => is_careful = true,
            }
            if let Some(first) = last.filter(|_| size == 1) {
                self.first = first;
                let start = if self.gauge == Gauge::Time {
                    Duration::from_secs_f64(first.amount)
                } else {
                    RUNG_TIME
                };
                self.conditions.cpu = start + RUNG_TIME;
                if self.gauge == Gauge::Time {
                    self.enough = self.enough.max((START_FACTOR * first.amount).min(MOST_ENOUGH));
                }
            }
            // The top is measured many times, so it should not be far above what is enough.
            let is_near = |rung: UsageAtSize| rung.amount - self.first.amount >= self.enough / 2.0;
            size = whole.min(match last {
                _ if is_careful => last_size + 1 + last_size / 12,
                Some(rung) if is_near(rung) => last_size + 1 + last_size / 2,
                _ => 2 * last_size,
            });
        }
    }

    /// The `n` lightest artifacts, and `q` queries from all over the input, which repeat if it has
    /// fewer.
    pub(super) fn part(&self, n: usize, q: usize) -> Instance {
        let queries = self.instance.queries();
        let chosen = (0..q).map(|step| queries[step * queries.len() / q]).collect();
        asking(&self.parts.cut(0..n), chosen)
    }

    /// As [`Self::part`], with only those queries that tell its gaps apart.
    ///
    /// Of queries from all over the input, a smaller part meets fewer. A program that works only when a
    /// query changes something then seems to gain a power of N.
    pub(super) fn part_with_its_own_queries(&self, n: usize, q: usize) -> Instance {
        let part = self.parts.cut(0..n);
        let mut weights = Vec::from_iter(part.artifacts().iter().map(|row| row.weight));
        weights.sort_unstable();
        let gaps = BTreeSet::from_iter(weights.windows(2).map(|pair| pair[1] - pair[0]));
        let by_effect =
            BTreeMap::from_iter(part.queries().iter().map(|&d| (gaps.range(..=d).next_back(), d)));
        let own = Vec::from_iter(by_effect.into_values());
        if own.len() < q {
            self.part(n, q)
        } else {
            asking(&part, (0..q).map(|step| own[step * own.len() / q]).collect())
        }
    }

    /// How many times as far above the start the reading for `instance` is as that of the `top`.
    pub(super) fn compare(
        &mut self,
        top: UsageAtSize,
        instance: &Instance,
    ) -> Result<Option<f64>, JudgeError> {
        let (own, tops) = (self.reading(instance)?, self.reading(&self.part(top.n, top.q))?);
        Ok(own.zip(tops).map(|(own, tops)| (own - self.first.amount) / (tops - self.first.amount)))
    }

    pub(super) fn measure(
        &mut self,
        n: usize,
        q: usize,
    ) -> Result<Option<UsageAtSize>, JudgeError> {
        Ok(self.reading(&self.part(n, q))?.map(|reading| UsageAtSize { n, q, amount: reading }))
    }

    /// The reading for `n` artifacts and `q` of the queries of `top`.
    ///
    /// One query can cost far more than all the others. So they are dealt into shares of `q`, and
    /// this is the mean of the shares.
    pub(super) fn below(
        &mut self,
        top: UsageAtSize,
        n: usize,
        q: usize,
    ) -> Result<Option<f64>, JudgeError> {
        if (n, q) == (self.first.n, self.first.q) {
            return self.reading(&self.part(n, q));
        }
        let (whole, shares) = (self.part(n, top.q), top.q / q);
        let mut readings = Vec::new();
        for share in 0..shares {
            let queries = whole.queries().iter().skip(share).step_by(shares).take(q).copied();
            let Some(reading) = self.reading(&asking(&whole, queries.collect()))? else {
                return Ok(None);
            };
            readings.push(reading);
            // Two will do if Q does not matter, or if the cost is spread evenly over many queries.
            let height = |reading: f64| reading - self.first.amount;
            let both_cost = |part: Range<f64>| {
                readings.iter().all(|&own| part.contains(&(height(own) / height(top.amount))))
            };
            let is_even = q > FEW_QUERIES && both_cost(0.17..0.35);
            if readings.len() == 2 && (is_even || both_cost(0.7..f64::INFINITY)) {
                break;
            }
        }
        Ok(Some(readings.iter().sum::<f64>() / readings.len() as f64))
    }

    /// `None` if it runs out of time or memory. A wrong answer or a crash is a reading too.
    fn reading(&mut self, instance: &Instance) -> Result<Option<f64>, JudgeError> {
        let run = self.runner.run(instance, &self.conditions)?;
        let reading = if self.gauge == Gauge::Time {
            run.cpu.as_secs_f64()
        } else {
            run.memory_kib as f64 / 1024.0
        };
        Ok((!breaks_a_limit(run.verdict)).then_some(reading))
    }
}
