//! What `nile harden` says.

use std::time::Duration;

use nile_judge::stand_in::{Call, generated, own_contest, pairs_only_neighbours, right};
use nile_problem::Subtask;

use super::*;
use crate::hardening::{Entrant, render};

#[test]
fn it_says_who_loses_what_and_what_was_not_saved() {
    let tests = Subtask::ALL.map(|subtask| generated(subtask, 1, 1));
    let scenario = Scenario::with_tests(&tests).in_contest(own_contest());
    let names = ["ana", "boris", "dora"];
    let class = names.map(|name| scenario.submit(&format!("{name}.cpp"), name));
    let judge = scenario.judge(|call: &Call| match (&*call.source, call.n()) {
        ("ana", ..100) => pairs_only_neighbours(call),
        ("dora", 1000..) => right(call).taking(1.1),
        _ => right(call).taking(0.05),
    });
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let judgements = batch.score(&scenario.suite, scenario.selection).unwrap();
    let judgements: Vec<_> = judgements.into_iter().map(Result::unwrap).collect();
    let judged: Vec<_> = batch.solutions().into_iter().zip(&judgements).collect();
    let found = nile_judge::harden(&judged, 0, Duration::from_secs(10)).unwrap();

    let entrant = |(name, judgement)| Entrant { name: format!("{name}.cpp"), judgement };
    let entrants: Vec<Entrant> = names.into_iter().zip(&judgements).map(entrant).collect();
    assert_snapshot("harden.txt", &render(&found, &entrants, &["hard-1.in".to_owned()]));
}
