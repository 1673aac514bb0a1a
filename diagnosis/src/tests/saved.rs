//! Diagnoses among the saved results.

use std::path::Path;

use nile_judge::stand_in::{Ending, generated, pairs_only_neighbours, right, sample};

use super::*;

fn play(call: &Call) -> Reply {
    let crash = Reply::ending(Ending::Exited(1));
    match call.source.lines().next().unwrap() {
        "neighbours" => pairs_only_neighbours(call),
        "strange" if call.n() % 4 == 1 => Reply::returning(&vec![call.q() as i64; call.q()]),
        "strange" => right(call),
        "marginal" => right(call).taking(2.1),
        _ if call.is_checked => crash.saying("stopped by: address\n    at nile_submission.cpp:2\n"),
        _ => crash,
    }
}

fn keeping(tests: &[Instance], keep: &Path) -> Scenario {
    let mut scenario = Scenario::with_tests(tests);
    scenario.settings.keep = Some(keep.to_owned());
    scenario
}

#[test]
fn a_saved_diagnosis_comes_back_whole_and_without_a_run() {
    let mut scenario = Scenario::with_tests(&small_tests());
    scenario.settings.keep = Some(scenario.path("keep"));
    for source in ["neighbours", "strange", "crash\nW[n] = 0;"] {
        let first = diagnosis_in(&scenario, source, play);
        let again = diagnosis_in(&scenario, source, |_: &Call| panic!("it is run again"));
        assert_eq!(again, Diagnosis { is_reused: true, ..first });
    }
}

#[test]
fn other_evidence_gets_a_new_diagnosis() {
    let home = Scenario::with_tests(&[sample()]);
    let (keep, passed) = (home.path("keep"), generated(Subtask::ALL[2], 4, 2));
    let is_reused = |tests: &[Instance], name, source| {
        diagnosis_of_file(&keeping(tests, &keep), name, source, play).is_reused
    };
    assert_eq!([(); 2].map(|()| is_reused(&[sample()], "a.cpp", "neighbours")), [false, true]);
    assert!(!is_reused(&[sample(), passed], "a.cpp", "neighbours"));
    assert!(!is_reused(&[sample()], "b.cpp", "neighbours"));
    assert_eq!([(); 2].map(|()| is_reused(&[sample()], "a.cpp", "marginal")), [false, false]);
}
