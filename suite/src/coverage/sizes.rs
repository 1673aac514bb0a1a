//! The smallest and largest N and Q in every combination, both parities, the tiny N, and each
//! class's largest size.

use std::fmt;

use super::property::{Property, property};
use super::row::Row;
use super::scope::Scope;

/// A middling class is wide, and a solution may switch its method anywhere in it.
#[rustfmt::skip]
pub(super) const RANGES: &[Property] = &[
    property("N up to 5000", middling_n, |row| row.artifacts.len() <= 5000),
    property("N above 20000", middling_n, |row| row.artifacts.len() > 20_000),
    property("Q from 500 to 1000", middling_q, |row| (500..=1000).contains(&row.instance.queries().len())),
    property("Q from 10000 to 20000", middling_q, |row| (10_000..=20_000).contains(&row.instance.queries().len())),
];

fn middling_n(scope: Scope) -> bool {
    scope.is_middling() && scope.has_few_queries()
}

fn middling_q(scope: Scope) -> bool {
    scope.is_middling() && !scope.has_few_queries()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Size {
    n: usize,
    q: Option<usize>,
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "N = {}", self.n)?;
        self.q.map_or(Ok(()), |q| write!(f, " with Q = {q}"))
    }
}

pub(super) fn demanded(scope: Scope) -> Vec<Size> {
    if let Some(class) = scope.class {
        let largest = Size { n: *class.n().end(), q: Some(*class.q().end()) };
        return Vec::from_iter((!scope.is_tiny() && !scope.is_middling()).then_some(largest));
    }
    let (max_n, max_q) = (scope.subtask.max_n(), scope.subtask.max_q());
    let corners =
        [(1, 1), (1, max_q), (max_n, 1), (max_n - 1, max_q)].map(|(n, q)| Size { n, q: Some(q) });
    corners.into_iter().chain((2..=5).map(|n| Size { n, q: None })).collect()
}

pub(super) fn found(row: &Row) -> Vec<Size> {
    [None, Some(row.instance.queries().len())].map(|q| Size { n: row.artifacts.len(), q }).into()
}
