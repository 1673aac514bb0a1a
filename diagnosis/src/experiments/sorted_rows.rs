//! Is it right once the same rows are sorted by weight?

use nile_judge::JudgeError;
use nile_problem::{Artifact, Instance, Verdict};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::case::Cases;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, Fact, shrinking};

/// If it also fails on sorted rows, it has another flaw, and that may come and go with the order by
/// chance.
const LEAST_BESIDE_OTHER_FLAWS: usize = 6;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let weight = |artifact: &Artifact| artifact.weight;
    let wrong = study.open_with(Verdict::WrongAnswer).into_iter();
    let (sorted, cases): (Cases, Cases) =
        wrong.partition(|case| case.instance.artifacts().is_sorted_by_key(weight));
    if cases.is_empty() || (!sorted.is_empty() && cases.len() < LEAST_BESIDE_OTHER_FLAWS) {
        return Ok(None);
    }
    let (mut random, mut still_wrong) = (ChaCha8Rng::seed_from_u64(0), 0);
    for case in &cases {
        if !study.solves(&reordered(&case.instance, |rows| rows.sort_by_key(weight)))? {
            return Ok(None);
        }
        // If any other order helps as well, sorting is not the point.
        for _ in 0..2 {
            if !study.solves(&reordered(&case.instance, |rows| rows.shuffle(&mut random)))? {
                still_wrong += 1;
                break;
            }
        }
    }
    if 2 * still_wrong <= cases.len() {
        return Ok(None);
    }
    let has_a_sort = study.source.as_ref().is_some_and(|source| source.code().contains("sort"));
    let fact = Fact::NeedsSortedRows { inputs: cases.len(), has_a_sort };
    let example = shrinking::example(study, &cases, |study, case| {
        study.solves(&reordered(&case.instance, |rows| rows.sort_by_key(weight)))
    })?;
    let claim = Claim::new(CauseId::NeedsSortedInput, fact, None, cases);
    Ok(Some(Finding::Cause(claim.shown_by(example))))
}

fn reordered(instance: &Instance, reorder: impl FnOnce(&mut [Artifact])) -> Instance {
    let mut rows = instance.artifacts().to_vec();
    reorder(&mut rows);
    Instance::new(rows, instance.queries().to_vec()).expect("the values are the same")
}
