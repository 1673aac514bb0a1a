//! Solutions to put a mistake into.

use nile_problem::Instance;

use super::reply::{Call, Reply};

pub fn right(call: &Call) -> Reply {
    Reply::returning(&nile_solver::solve(&call.instance))
}

pub fn pairs_only_neighbours(call: &Call) -> Reply {
    Reply::returning(&least_costs(&call.instance, |step| !step.is_skip && step.gap <= step.d))
}

/// Two artifacts that might share a boat.
pub struct Step {
    /// The heavier one is the last of this many, in order of weight.
    pub count: usize,
    /// Whether another artifact stands between them.
    pub is_skip: bool,
    /// The difference of their weights.
    pub gap: u32,
    pub d: u32,
}

/// The dynamic program for each query. It is right if `may_share` is `gap <= d`.
pub fn least_costs(instance: &Instance, may_share: impl Fn(Step) -> bool) -> Vec<i64> {
    let mut row = instance.artifacts().to_vec();
    row.sort_by_key(|artifact| artifact.weight);
    let mut answers = Vec::new();
    for &d in instance.queries() {
        let mut least = vec![0; row.len() + 1];
        for count in 1..=row.len() {
            let last = row[count - 1];
            least[count] = least[count - 1] + i64::from(last.alone);
            for size in 2..=count.min(3) {
                let (partner, is_skip) = (row[count - size], size == 3);
                if may_share(Step { count, is_skip, gap: last.weight - partner.weight, d }) {
                    let skipped = if is_skip { i64::from(row[count - 2].alone) } else { 0 };
                    let boats = i64::from(partner.shared + last.shared) + skipped;
                    least[count] = least[count].min(least[count - size] + boats);
                }
            }
        }
        answers.push(least[row.len()]);
    }
    answers
}
