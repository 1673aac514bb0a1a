//! The cause that each wrong idea is filed under, and how it is put to a student.

use nile_checker::mistakes::Mistake::{self, *};
use nile_problem::{Contest, Subtask};

use crate::CauseId;

const AGAINST_GREED: &str = "So it never chooses who goes alone, though that costs A - B more, which \
                             differs from one artifact to the next.";

pub(super) fn cause_of(mistake: Mistake) -> CauseId {
    match mistake {
        EqualWeights | WeightsByPosition | WeightsByRank => CauseId::IgnoresWeights,
        UnitCosts | AloneFromShared | SharedFromAlone => CauseId::AssumesUnitCosts,
        NeighboursOnly => CauseId::NeighboursOnly,
        LeavesOutAny => CauseId::LeavesOutAny,
        GreedyFromLightest | GreedyFromHeaviest | GreedyWithoutSorting => CauseId::GreedyPairing,
        Strict | StrictJoins | StrictSkips => CauseId::StrictComparison,
        RisingQueries | FallingQueries => CauseId::SortedQueries,
    }
}

/// It names a subtask only if the student's statement has that.
pub(super) fn description(mistake: Mistake, contest: Contest) -> String {
    let numbers: &[u8] = match mistake {
        EqualWeights => &[1],
        WeightsByPosition | WeightsByRank => &[2],
        _ => &[3, 6],
    };
    let mut subtasks = contest.subtasks();
    subtasks.retain(|subtask| numbers.contains(&subtask.number()));
    let as_in = match subtasks[..] {
        [] => String::new(),
        [only] => format!(", as in subtask {only}"),
        _ => format!(", as in subtasks {}", Subtask::in_words(&subtasks, "and")),
    };
    template(mistake).replace("{as in}", &as_in).replace("{greedy}", AGAINST_GREED)
}

fn template(mistake: Mistake) -> &'static str {
    match mistake {
        EqualWeights => {
            "It answers as if all weights were equal{as in}. Two artifacts may share \
             a boat only if their weights differ by at most D."
        }
        WeightsByPosition => {
            "It answers as if the weights were 1 to N in the order of the input{as in}. \
             The real gaps between the weights decide who may share."
        }
        WeightsByRank => {
            "It sorts the artifacts, but then answers as if their weights were 1 to N{as in}. \
             The real gaps between the weights decide who may share."
        }
        UnitCosts => {
            "It answers as if every A were 2 and every B were 1{as in}. With \
             other costs, it also matters which artifact goes alone."
        }
        AloneFromShared | SharedFromAlone => {
            "It answers as if A - B were 1 for every artifact{as in}. With \
             other costs, it also matters which artifact goes alone."
        }
        NeighboursOnly => {
            "It pairs only artifacts that are neighbours by weight. Two artifacts may also \
             share a boat across one between them, which then goes alone."
        }
        LeavesOutAny => {
            "Take a group of artifacts, sorted by weight, in which neighbours differ by at most D. \
             If their number is odd, it leaves the one with the least A - B alone, wherever that \
             stands. But the 2nd, 4th, 6th and so on can go alone only if their two neighbours \
             differ by at most D."
        }
        GreedyFromLightest => {
            "It starts at the lightest artifact, and pairs two neighbours whenever they fit. \
             {greedy}"
        }
        GreedyFromHeaviest => {
            "It starts at the heaviest artifact, and pairs two neighbours whenever they fit. \
             {greedy}"
        }
        GreedyWithoutSorting => {
            "It goes through the rows in the order of the input, without sorting them, and pairs \
             two that follow each other whenever they fit. {greedy}"
        }
        Strict => {
            "Its answers are those for D - 1. Two artifacts whose weights differ by exactly D \
             may share a boat."
        }
        StrictJoins => {
            "It does not pair neighbours whose weights differ by exactly D, though they may \
             share a boat."
        }
        StrictSkips => {
            "It does not pair two artifacts across a third when their weights differ by \
             exactly D, though they may share a boat."
        }
        RisingQueries | FallingQueries => {
            "It gives the answers in the order of the sorted queries. They must come in the \
             order in which they were asked."
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_contests_own_subtasks_are_named() {
        let (ioi, own) = (Contest::default(), nile_judge::stand_in::own_contest());
        assert!(description(UnitCosts, ioi).contains("were 1, as in subtasks 3 and 6. With"));
        assert!(description(UnitCosts, own).contains("were 1, as in subtask 3. With"));
        assert!(description(WeightsByRank, ioi).contains("1 to N, as in subtask 2. The"));
        assert!(description(WeightsByRank, own).contains("1 to N. The"));
    }
}
