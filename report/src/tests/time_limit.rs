//! What `nile verify` says of the time limit.

use std::time::Duration;

use nile_judge::stand_in::{Call, generated, right};
use nile_judge::{Selection, Timings, Trial, Verification};
use nile_problem::Subtask;
use nile_suite::KnownSolution;

use super::*;
use crate::html;

/// Each solution has a file name, and its seconds with few queries and with many. It must be too slow
/// for those if its name says so.
fn verified(solutions: &[(&str, f64, f64)]) -> Verification {
    let tests = Subtask::ALL.map(|subtask| generated(subtask, 9, subtask.max_q().min(6)));
    let judged = |own: &KnownSolution, subtask, limit| {
        let mut scenario = Scenario::with_tests(&tests);
        scenario.settings.contest.time_limit = limit;
        scenario.selection = Selection { subtask, ..Selection::default() };
        let &(_, few, many) = solutions.iter().find(|it| it.0 == own.file_name).unwrap();
        scenario.score(move |call: &Call| right(call).taking(if call.q() > 5 { many } else { few }))
    };
    let (scenario, limit) = (Scenario::with_tests(&tests), Duration::from_secs(2));
    let trial = |&(name, ..): &(&str, f64, f64)| {
        let last = if name.starts_with("slow") { "TLE TLE" } else { "AC AC" };
        let file = scenario.submit(name, &format!("# Verdicts: AC AC AC AC AC {last}"));
        let solution = KnownSolution::read(file.path(), name).unwrap();
        let judgement = judged(&solution, None, limit).unwrap();
        Trial::of(solution, judgement)
    };
    let trials = Vec::from_iter(solutions.iter().map(trial));
    let again = |solutions: &[KnownSolution], subtask, limit| {
        solutions.iter().map(|own| judged(own, Some(subtask), limit)).collect()
    };
    let languages = scenario.suite.contest().allowed_languages();
    let timings = Timings::measure(&trials, &languages, &again).unwrap();
    Verification::new(
        nile_suite::audit(&scenario.path("tests"), &()).unwrap(),
        trials,
        limit,
        timings,
    )
}

#[test]
fn a_limit_comes_from_the_real_times_whatever_the_guess_was() {
    let cases: [&[(&str, f64, f64)]; 7] = [
        &[("full.cpp", 0.05, 0.2), ("slow.cpp", 0.1, 60.0)],
        &[
            ("full.cpp", 0.05, 0.2),
            ("full.py", 1.0, 3.2),
            ("slow.cpp", 0.1, 60.0),
            ("slow.py", 0.9, 60.0),
        ],
        &[("full.cpp", 0.05, 0.2), ("full.py", 1.0, 3.2), ("slow.cpp", 0.1, 1.8)],
        &[("full.rs", 0.05, 0.6), ("slow.cpp", 0.1, 1.5)],
        &[("full.cpp", 0.05, 0.9), ("slow.cpp", 0.1, 0.7)],
        &[("full.py", 1.0, 60.0)],
        &[("full.py", 0.1, 0.7)],
    ];
    let section = |solutions| {
        let report = strip_str(&verify::terminal::render(named(&verified(solutions)))).to_string();
        let start = report.find("Time limit\n").unwrap();
        format!("{solutions:?}\n{}", &report[start..report.find("Result:").unwrap()])
    };
    assert_snapshot("time-limit.txt", &cases.map(section).concat());
    let page = html::verification(named(&verified(cases[0]))).unwrap();
    assert!(page.contains("<pre>time-limit = &#34;1s&#34;</pre>"));
}
