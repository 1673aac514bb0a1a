//! What one output shows. A mistake is named only if making it would give exactly that output.

use nile_problem::Instance;
use nile_problem::text::Output;

use crate::mistakes::{Mistake, Model, are_congruent};

/// Of all answers together.
const LEAST_ROUNDING: u64 = 4;

/// A mistake that explains a whole output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Symptom {
    /// The output is right modulo 2^32.
    Overflow,
    /// The output is the right one, rounded through a `float`.
    Float,
    /// The output is right for D − 1.
    StrictComparison,
    /// The output is right for the queries in sorted order.
    SortedQueries,
    /// The output is right if only neighbours may pair.
    NeighboursOnly,
    /// The right answers are there, among text.
    DebugText,
}

pub(crate) fn find(instance: &Instance, expected: &[i64], output: &Output) -> Vec<Symptom> {
    let found = &output.numbers[..];
    if output.too_large {
        return Vec::new();
    }
    if !output.texts.is_empty() {
        return Vec::from_iter(is_debug_text(expected, output).then_some(Symptom::DebugText));
    }
    if found.len() != expected.len() {
        return Vec::new();
    }
    let making = |mistake| Model(vec![mistake]);
    let is_sorted_by = |mistake| found == making(mistake).reordered(expected.to_vec());
    let is_sorted = is_sorted_by(Mistake::RisingQueries) || is_sorted_by(Mistake::FallingQueries);
    let candidates = [
        (Symptom::Overflow, are_congruent(found, expected)),
        (Symptom::Float, is_rounded(found, expected)),
        (Symptom::StrictComparison, found == making(Mistake::Strict).answers(instance)),
        (Symptom::SortedQueries, is_sorted),
        (Symptom::NeighboursOnly, found == making(Mistake::NeighboursOnly).answers(instance)),
    ];
    candidates.into_iter().filter_map(|(symptom, fits)| fits.then_some(symptom)).collect()
}

fn is_rounded(found: &[i64], expected: &[i64]) -> bool {
    let pairs = || found.iter().zip(expected);
    // Just above 2^24, any answer that is off by one has an even chance to look rounded.
    let error: u64 = pairs().map(|(found, exact)| found.abs_diff(*exact).min(LEAST_ROUNDING)).sum();
    error >= LEAST_ROUNDING && pairs().all(|(&found, &exact)| found == exact as f32 as i64)
}

fn is_debug_text(expected: &[i64], output: &Output) -> bool {
    // Such words as `5.0` and `1e9` are badly printed numbers, and escaped bytes are no one's
    // message.
    let is_message = |text: &str| text.parse::<f64>().is_err() && !text.starts_with('\\');
    let mut numbers = output.numbers.iter();
    output.texts.iter().any(|text| is_message(&text.excerpt))
        && expected.iter().all(|answer| numbers.any(|number| number == answer))
}
