//! Reads from an answer what each artifact has paid.
//!
//! Each cost is multiplied by a large number, and gets random last digits. That changes no choice
//! between two sets of boats. But now only one way of paying adds up to the answer.

use nile_judge::JudgeError;
use nile_problem::{Artifact, Instance};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::case::{Case, sum_of_a};
use crate::investigation::Investigation;
use crate::variants::{by_weight, with_rows};
use crate::{BrokenRule, PaidBoat, PaidBoats, Payment};

/// With more, too many ways of paying have the same sum.
const MOST_ARTIFACTS: usize = 7;
/// Neither an `int` nor 10^9 for infinity is too small for this.
const MARKED_TOTAL: i64 = 400_000_000;
const LEAST_FACTOR: i64 = 100_000;

/// What a wrong answer is made of.
pub(crate) struct Payments {
    d: u32,
    /// Each with its position in the input, the lightest first.
    rows: Vec<(usize, Artifact, Payment)>,
}

/// One for each wrong answer of `case`, which is `None` if that answer cannot be read.
pub(crate) fn read(
    study: &mut Investigation,
    case: &Case,
) -> Result<Vec<Option<Payments>>, JudgeError> {
    let marked = marked(&case.instance);
    let totals = match &marked {
        Some(marked) if case.answers.is_some() => study.attempt(marked)?.answers.clone(),
        _ => None,
    };
    let paid_for = |(query, found): (usize, i64)| {
        let payments = only_payments(marked.as_ref()?.artifacts(), totals.as_ref()?[query])?;
        let row = |place: usize| (place, case.instance.artifacts()[place], payments[place]);
        let rows = by_weight(&case.instance).into_iter().map(row).collect();
        let paid = Payments { d: case.instance.queries()[query], rows };
        (paid.total() == found).then_some(paid)
    };
    Ok(case.wrong_queries().map(paid_for).collect())
}

pub(crate) fn can_be_read(instance: &Instance) -> bool {
    instance.artifacts().len() <= MOST_ARTIFACTS
        && MARKED_TOTAL / sum_of_a(instance) >= LEAST_FACTOR
}

fn marked(instance: &Instance) -> Option<Instance> {
    if !can_be_read(instance) {
        return None;
    }
    let factor = (MARKED_TOTAL / sum_of_a(instance)) as u32;
    let (mut random, most) = (ChaCha8Rng::seed_from_u64(0), factor / (2 * MOST_ARTIFACTS as u32));
    let mut mark = |cost: u32| cost * factor + random.random_range(0..most);
    Some(with_rows(instance, |row| Artifact {
        alone: mark(row.alone),
        shared: mark(row.shared),
        ..row
    }))
}

/// `None` unless exactly one way of paying makes `total`.
fn only_payments(rows: &[Artifact], total: i64) -> Option<Vec<Payment>> {
    fn search(rows: &[Artifact], left: i64, paid: &mut Vec<Payment>, ways: &mut Vec<Vec<Payment>>) {
        let Some(&row) = rows.get(paid.len()) else {
            return ways.extend((left == 0).then(|| paid.clone()));
        };
        for payment in Payment::ALL {
            if payment.amount(row) <= left {
                paid.push(payment);
                search(rows, left - payment.amount(row), paid, ways);
                paid.pop();
            }
        }
    }
    let mut ways = Vec::new();
    search(rows, total, &mut Vec::new(), &mut ways);
    // Such an answer was never worked out.
    if ways.len() == 1 && total > 0 { ways.pop() } else { None }
}

impl Payment {
    const ALL: [Self; 5] = [Self::A, Self::B, Self::Nothing, Self::AAndB, Self::TwiceB];

    fn amount(self, row: Artifact) -> i64 {
        let (alone, shared) = (i64::from(row.alone), i64::from(row.shared));
        match self {
            Self::A => alone,
            Self::B => shared,
            Self::Nothing => 0,
            Self::AAndB => alone + shared,
            Self::TwiceB => 2 * shared,
        }
    }
}

impl Payments {
    fn total(&self) -> i64 {
        self.rows.iter().map(|&(_, row, payment)| payment.amount(row)).sum()
    }

    /// `None` if some legal boats cost just this, or if one pays nothing and another twice.
    pub(crate) fn broken_rule(&self) -> Option<BrokenRule> {
        let has = |wanted: Payment| self.rows.iter().any(|&(.., payment)| payment == wanted);
        let sharing = self.rows.iter().filter(|&&(.., payment)| payment == Payment::B);
        let weights: Vec<u32> = sharing.map(|(_, row, _)| row.weight).collect();
        match (has(Payment::Nothing), has(Payment::AAndB) || has(Payment::TwiceB)) {
            (true, true) => None,
            (true, false) => Some(BrokenRule::Unpaid),
            (false, true) => Some(BrokenRule::PaidTwice),
            _ if weights.len() % 2 == 1 => Some(BrokenRule::NoPartner),
            // If these artifacts can pair up at all, they can in the order of their weights.
            _ if weights.chunks(2).any(|pair| pair[1] - pair[0] > self.d) => {
                Some(BrokenRule::TooFarApart)
            }
            _ => None,
        }
    }

    pub(crate) fn as_boats(&self, instance: &Instance) -> PaidBoats {
        let broken_rule = self.broken_rule();
        let (mut waiting, mut boats) = (self.rows.clone(), Vec::new());
        while !waiting.is_empty() {
            let (first, row, payment) = waiting.remove(0);
            let is_too_far = |other: Artifact| other.weight - row.weight > self.d;
            let may_share = |&(_, other, paid): &(usize, Artifact, Payment)| {
                [payment, paid] == [Payment::B; 2]
                    && (!is_too_far(other) || broken_rule == Some(BrokenRule::TooFarApart))
            };
            boats.push(match waiting.iter().position(may_share) {
                Some(place) => {
                    let (second, other, _) = waiting.remove(place);
                    PaidBoat::Shared { first, second, is_too_far: is_too_far(other) }
                }
                None => {
                    let lacks_partner =
                        payment == Payment::B && broken_rule == Some(BrokenRule::NoPartner);
                    PaidBoat::Single { artifact: first, payment, lacks_partner }
                }
            });
        }
        PaidBoats { artifacts: instance.artifacts().to_vec(), total: self.total(), boats }
    }
}
