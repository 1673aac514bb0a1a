//! Known mistakes. One is named only if making it would give exactly the output at hand.

use std::fmt;

use nile_problem::Instance;
use nile_problem::text::Output;
use nile_solver::{Pairing, costs_with};

/// A mistake that explains a whole output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The output is right modulo 2^32.
    Overflow,
    /// The output is right for D − 1.
    StrictComparison,
    /// The output is right for the queries in sorted order.
    SortedQueries,
    /// The output is right if only neighbours may pair.
    NeighboursOnly,
    /// The right answers are there, among text.
    DebugText,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => {
                "32-bit overflow: every answer is right modulo 2^32; totals need 64 bits"
            }
            Self::StrictComparison => "< where <= is needed: these are the answers for D - 1",
            Self::SortedQueries => {
                "the answers are in the order of the sorted queries, not in the order asked"
            }
            Self::NeighboursOnly => {
                "pairing only neighbours: two artifacts may also share across one between them"
            }
            Self::DebugText => {
                "debug text among the numbers: the right answers are all there; print it to stderr"
            }
        })
    }
}

pub(crate) fn find(instance: &Instance, expected: &[i64], output: &Output) -> Vec<Cause> {
    let (found, queries) = (&output.numbers[..], instance.queries());
    if output.too_large {
        return Vec::new();
    }
    if !output.texts.is_empty() {
        return Vec::from_iter(is_debug_text(expected, output).then_some(Cause::DebugText));
    }
    if found.len() != expected.len() {
        return Vec::new();
    }
    let one_less: Vec<u32> = queries.iter().map(|d| d - 1).collect();
    let candidates = [
        (Cause::Overflow, is_overflow(expected, found)),
        (Cause::StrictComparison, found == costs_with(instance, &one_less, Pairing::Any)),
        (Cause::SortedQueries, is_in_sorted_order(expected, found)),
        (Cause::NeighboursOnly, found == costs_with(instance, queries, Pairing::NeighboursOnly)),
    ];
    candidates.into_iter().filter_map(|(cause, explains)| explains.then_some(cause)).collect()
}

fn is_overflow(expected: &[i64], found: &[i64]) -> bool {
    let congruent =
        expected.iter().zip(found).all(|(&expected, &found)| expected as u32 == found as u32);
    // Wrapping loses multiples of 2^32 from a large sum. It does not add them to a small one.
    let wrapped = expected
        .iter()
        .zip(found)
        .all(|(&expected, &found)| found <= expected || expected > i32::MAX.into());
    congruent && wrapped
}

/// The cost never rises with D, so sorting the queries sorts the answers.
fn is_in_sorted_order(expected: &[i64], found: &[i64]) -> bool {
    let mut sorted = expected.to_vec();
    sorted.sort_unstable();
    found == sorted || found.iter().eq(sorted.iter().rev())
}

fn is_debug_text(expected: &[i64], output: &Output) -> bool {
    // Such words as `5.0` and `1e9` are badly printed numbers, and escaped bytes are no one's
    // message.
    let is_message = |text: &str| text.parse::<f64>().is_err() && !text.starts_with('\\');
    let mut numbers = output.numbers.iter();
    output.texts.iter().any(|text| is_message(&text.excerpt))
        && expected.iter().all(|answer| numbers.any(|number| number == answer))
}
