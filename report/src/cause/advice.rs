//! The one thing to do about a fact.

use nile_checker::mistakes::Mistake;
use nile_diagnosis::{BrokenRule, CountRule, Effect, Fact, WhatHappened};

use super::slip;
use crate::{Words, say};

/// `None` where the fact says it all.
pub(super) fn on(fact: &Fact, words: Words) -> Option<String> {
    Some(match fact {
        Fact::WrongIdea { mistake, .. } => on_idea(*mistake, words),
        Fact::Wrapped { .. }
        | Fact::WrapsWhenScaled
        | Fact::Negative(_)
        | Fact::Faulty(_, Effect::Overflow) => {
            say!(words, "do-use-64-bits")
        }
        Fact::Faulty(fault, _) => match fault.what {
            WhatHappened::Overflow64(_) => say!(words, "do-lower-infinity"),
            WhatHappened::ReflexiveComparison => say!(words, "do-compare-strictly"),
            _ => return None,
        },
        Fact::Slip(own) => return slip::advice(own, words),
        Fact::Prompt(_) => say!(words, "do-remove-prompts"),
        Fact::DebugOutput { .. } => say!(words, "do-print-only-answers"),
        Fact::WrongFormat { .. } => say!(words, "do-print-whole-numbers"),
        Fact::NarrowPrintf { .. } => say!(words, "do-use-lld"),
        Fact::WrongCount { rule, .. } => match rule {
            Some(CountRule::NarrowResult(_)) => say!(words, "do-return-long-long"),
            Some(CountRule::SometimesEmpty) => say!(words, "do-find-unfilled-case"),
            Some(CountRule::PrintsInstead) => say!(words, "do-return-answers"),
            Some(CountRule::TwiceAsMany) => say!(words, "do-fill-once"),
            _ => say!(words, "do-answer-each-query"),
        },
        Fact::NamedFiles { .. } => say!(words, "do-use-standard-streams"),
        Fact::LeftoverMain { .. } => say!(words, "do-remove-main"),
        Fact::NeedsSortedRows { has_a_sort: true, .. } => say!(words, "do-check-sort"),
        Fact::NeedsSortedRows { .. } => say!(words, "do-sort-rows"),
        Fact::QueriesInterfere { is_asked_twice: true, .. } => say!(words, "do-check-repeated-d"),
        Fact::QueriesInterfere { .. } => say!(words, "do-check-left-behind"),
        Fact::FromSize { .. } => say!(words, "do-check-sizes"),
        Fact::FixedFormula { .. } => say!(words, "do-use-boats"),
        Fact::Ceiling { is_of_the_total, .. } => say!(words, "do-raise-infinity", is_of_the_total),
        Fact::IllegalBoats { rule, .. } => match rule {
            BrokenRule::TooFarApart => say!(words, "do-check-difference"),
            BrokenRule::NoPartner => say!(words, "do-pay-a-alone"),
            BrokenRule::Unpaid | BrokenRule::PaidTwice => say!(words, "do-pay-once"),
        },
        Fact::NeverEnds { .. } => say!(words, "do-find-loop-or-wait"),
        Fact::SuddenlySlow { is_small: true, .. } => say!(words, "do-find-loop"),
        Fact::AlwaysTooLarge { .. } => say!(words, "do-find-large-array"),
        Fact::SlowStandardError { .. } => say!(words, "do-remove-debug-output"),
        Fact::OnlyAtLimit { .. }
        | Fact::Exponential { .. }
        | Fact::Growth { .. }
        | Fact::Readings { .. }
        | Fact::SuddenlySlow { .. }
        | Fact::StoppedAt(_)
        | Fact::Lead(_) => return None,
    })
}

fn on_idea(mistake: Mistake, words: Words) -> String {
    use Mistake::*;
    match mistake {
        EqualWeights | WeightsByPosition | WeightsByRank => say!(words, "do-use-real-weights"),
        UnitCosts | AloneFromShared | SharedFromAlone => say!(words, "do-use-real-costs"),
        NeighboursOnly => say!(words, "do-pair-across"),
        LeavesOutAny => say!(words, "do-check-neighbours"),
        GreedyFromLightest | GreedyFromHeaviest | GreedyWithoutSorting => {
            say!(words, "do-choose-who-is-alone")
        }
        Strict | StrictJoins | StrictSkips => say!(words, "do-allow-exactly-d"),
        RisingQueries | FallingQueries => say!(words, "do-keep-query-order"),
    }
}
