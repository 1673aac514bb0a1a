//! The smallest and largest N and Q in every combination, both parities, and the tiny N.

use std::fmt;

use nile_problem::Subtask;

use super::Row;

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

pub(super) fn allowed(subtask: Subtask) -> Vec<Size> {
    let (max_n, max_q) = (subtask.max_n(), subtask.max_q());
    let corners =
        [(1, 1), (1, max_q), (max_n, 1), (max_n, max_q), (max_n - 1, max_q)].map(|(n, q)| Size { n, q: Some(q) });
    corners.into_iter().chain((2..=5).map(|n| Size { n, q: None })).collect()
}

pub(super) fn found(row: &Row) -> Vec<Size> {
    [None, Some(row.instance.queries().len())].map(|q| Size { n: row.artifacts.len(), q }).into()
}
