//! What the build with checks says, and which of its findings stand.

use expect_test::expect;
use nile_judge::stand_in::{Ending, generated, pairs_only_neighbours, parsed, right};
use nile_judge::{Checks, Skipping};

use super::*;
use crate::{Effect, Fact};

const SOURCE: &str = "int root(int x) { return root(up[x]); }\nW[n] = 0;\nroot(0);\n";
const BAD_INDEX: &str =
    "nile_submission.cpp:2:3: runtime error: index 5 out of bounds for type 'int [5]'\n";

/// As `assets/watch.cpp` reports it, with these lines on the stack.
fn stopped_by(reason: &str, lines: &[usize]) -> Reply {
    let mut report = format!("stopped by: {reason}\n");
    for line in lines {
        report += &format!("    at nile_submission.cpp:{line}\n");
    }
    Reply::ending(Ending::Exited(1)).saying(&report)
}

#[test]
fn a_crash_is_one_cause_with_its_line_and_its_caller() {
    let diagnosis = diagnosis_of(SOURCE, |call| {
        if call.is_checked {
            stopped_by("address", &[1, 3])
        } else {
            Reply::ending(Ending::Signalled(11))
        }
    });
    expect![[r#"
        RE on N = 2 and Q = 1, in 1 2 3 4 5 6 7
          crash at line 1, in 1 2 3 4 5 6 7
            Faulty(RuntimeFault { what: BadAddress, caller: Some(3) }, Stops)
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn crashes_on_two_lines_are_two_causes_and_the_dearer_comes_first() {
    let diagnosis = diagnosis_of(SOURCE, |call| {
        let is_in_subtask_1 = Subtask::ALL[0].check(&call.instance).is_ok();
        match (call.is_checked, is_in_subtask_1) {
            (true, true) => stopped_by("division", &[2]),
            (true, false) => stopped_by("address", &[1]),
            (false, _) => Reply::ending(Ending::Signalled(11)),
        }
    });
    expect![[r#"
        RE on N = 2 and Q = 1, in 1 2 3 4 5 6 7
          crash at line 2, in 1 2 3 4 5 6 7
            Faulty(RuntimeFault { what: DivisionByZero, caller: None }, Stops)
        RE on N = 2 and Q = 1, in 2 3 4 5 6 7
          crash at line 1, in 2 3 4 5 6 7
            Faulty(RuntimeFault { what: BadAddress, caller: None }, Stops)
    "#]]
    .assert_eq(&outline(&diagnosis));
}

fn wrong_if_odd(call: &Call) -> Reply {
    changed(call, |answer| answer + (call.n() % 2) as i64)
}

/// `is_there` decides whether the checks report a bad index on line 2.
fn with_bad_index(play: fn(&Call) -> Reply, is_there: fn(&Call) -> bool) -> Diagnosis {
    diagnosis_of(SOURCE, move |call| {
        if call.is_checked && is_there(call) { play(call).saying(BAD_INDEX) } else { play(call) }
    })
}

#[test]
fn undefined_behaviour_that_separates_failure_from_success_is_named() {
    let diagnosis = with_bad_index(wrong_if_odd, |call| call.n() % 2 == 1);
    assert!(matches!(diagnosis.faults[0].causes[0].fact, Fact::Faulty(_, Effect::Undefined)));
    expect![[r#"
        WA on N = 3 and Q = 1, in 1 2 3 4 5 6 7
          crash at line 2, in 1 2 3 4 5 6 7
            Faulty(RuntimeFault { what: IndexOutsideArray { index: "5", array_type: "int [5]" }, caller: None }, Undefined)
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn any_other_is_only_also_seen() {
    let always_wrong = |call: &Call| changed(call, |answer| answer + 1);
    let wrong_from_three = |call: &Call| changed(call, |answer| answer + i64::from(call.n() > 2));
    for (why, diagnosis) in [
        ("inputs that pass have it", with_bad_index(wrong_if_odd, |_| true)),
        ("some of them have it", with_bad_index(wrong_if_odd, |call| call.n() > 2)),
        ("some failures lack it", with_bad_index(wrong_if_odd, |call| call.n() == 1)),
        ("no input passes", with_bad_index(always_wrong, |_| true)),
        ("only tiny ones pass", with_bad_index(wrong_from_three, |call| call.n() > 2)),
    ] {
        let lines: Vec<usize> = diagnosis.also_seen.iter().map(|seen| seen.line.number).collect();
        assert_eq!((ids(&diagnosis), lines), (String::new(), vec![2]), "{why}");
    }
}

#[test]
fn nobody_waits_for_the_checks_where_a_known_cause_explains_every_failure() {
    let play = |call: &Call| {
        if call.is_checked {
            panic!("it is built with checks")
        } else {
            pairs_only_neighbours(call)
        }
    };
    assert_eq!(ids(&diagnosis_of("", play)), "neighbours-only");
}

#[test]
fn a_harmless_stop_does_not_hide_the_crash_behind_it() {
    let stop = "Error: attempt to subscript container with out-of-bounds index 5, but container \
                only holds 5\n\nObjects involved\n";
    let diagnosis = diagnosis_of(SOURCE, move |call| match call.checks {
        Some(Checks::Forgiving) if call.n() > 4 => stopped_by("division", &[3]),
        Some(Checks::Thorough) => stopped_by("abort", &[2]).saying(stop),
        None if call.n() > 4 => Reply::ending(Ending::Exited(1)),
        _ => right(call),
    });
    expect![[r#"
        RE on N = 5 and Q = 1, in 1 2 3 4 5 6 7
          crash at line 3, in 1 2 3 4 5 6 7
            Faulty(RuntimeFault { what: DivisionByZero, caller: None }, Stops)
        also crash at line 2: RuntimeFault { what: IndexOutsideSize { index: "5", size: "5" }, caller: None }, on passed inputs too
    "#]].assert_eq(&outline(&diagnosis));
}

#[test]
fn a_bad_write_is_blamed_if_room_around_the_array_mends_the_answers() {
    let write = "ERROR: AddressSanitizer: heap-buffer-overflow\nWRITE of size 4\n    at \
                 nile_submission.cpp:2\n";
    for (forgiving, expected) in [(right as fn(&Call) -> Reply, "crash"), (wrong_if_odd, "")] {
        let diagnosis = diagnosis_of(SOURCE, move |call| match call.checks {
            Some(Checks::Forgiving) => forgiving(call).saying(write),
            Some(_) => Reply::ending(Ending::Exited(1)).saying(write),
            None => wrong_if_odd(call),
        });
        assert_eq!(ids(&diagnosis), expected);
    }
}

#[test]
fn a_crash_at_a_limit_is_one_cause() {
    let tests = [parsed("1\n5 4 3\n1\n7\n")];
    let diagnosis = diagnosis_in(&Scenario::with_tests(&tests), SOURCE, |call| match call.n() {
        1 if call.is_checked => stopped_by("address", &[2]),
        1 => Reply::ending(Ending::Exited(1)),
        _ => right(call),
    });
    expect![[r#"
        RE on N = 1 and Q = 1, in 4 5 7
          crash at line 2, in 4 5 7
            Faulty(RuntimeFault { what: BadAddress, caller: None }, Stops)
            OnlyAtLimit { needed: [OneArtifact], crashes: true, passed: 28 }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn an_exception_in_a_thread_is_no_undefined_behaviour() {
    let errors = "Exception in thread Thread-1:\nTraceback (most recent call last):\n  File \
                  \"nile_submission.py\", line 2, in main\nKeyError: 3\n";
    let scenario = Scenario::with_tests(&small_tests());
    let diagnosis =
        diagnosis_of_file(&scenario, "a.py", SOURCE, |_| Reply::printing("").saying(errors));
    assert!(matches!(diagnosis.faults[0].causes[0].fact, Fact::Faulty(_, Effect::EndsAThread)));
    expect![[r#"
        WA on N = 2 and Q = 1, in 1 2 3 4 5 6 7
          crash at line 2, in 1 2 3 4 5 6 7
            Faulty(RuntimeFault { what: Raised(Some(Key), "KeyError: 3"), caller: None }, EndsAThread)
    "#]].assert_eq(&outline(&diagnosis));
}

#[test]
fn words_of_a_crash_from_a_program_that_ends_well_are_no_cause() {
    let only_talks =
        |call: &Call| changed(call, |answer| answer + 1).saying("stopped by: address\n");
    assert_eq!(ids(&diagnosis_of(SOURCE, only_talks)), "");
}

#[test]
fn a_crash_that_is_too_large_for_the_checks_goes_with_one_that_ends_alike() {
    let tests = [generated(Subtask::ALL[3], 9, 5), generated(Subtask::ALL[5], 5000, 20)];
    let diagnosis = diagnosis_in(&Scenario::with_tests(&tests), SOURCE, |call| {
        assert!(!call.is_checked || call.n() < 5000);
        if call.is_checked {
            stopped_by("address", &[2])
        } else {
            Reply::ending(Ending::Signalled(11))
        }
    });
    expect![[r#"
        RE on N = 2 and Q = 1, in 4 5 6 7
          crash at line 2, in 4 5 6 7
            Faulty(RuntimeFault { what: BadAddress, caller: None }, Stops)
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn an_endless_recursion_is_one_cause_whichever_limit_it_breaks() {
    let mut tests = small_tests();
    // It is too large for the build with checks.
    tests.push(generated(Subtask::FULL, 5000, 20));
    let mut scenario = Scenario::with_tests(&tests);
    scenario.selection.skipping = Skipping::Nothing;
    for (least_n, endless) in [
        (1, Reply::never_ending()),
        (1, Reply::printing("").holding(4096)),
        (4, Reply::printing("").holding(4096)),
    ] {
        let diagnosis = diagnosis_in(&scenario, SOURCE, move |call| match call.is_checked {
            _ if call.n() < least_n => right(call),
            true => stopped_by("stack", &[1, 1, 1, 1, 3]),
            false => endless.clone(),
        });
        let [fault] = &diagnosis.faults[..] else { panic!("{}", outline(&diagnosis)) };
        assert_eq!((ids(&diagnosis), &fault.subtasks[..]), ("crash".to_owned(), &Subtask::ALL[..]));
        assert_eq!(fault.causes[0].line.as_ref().unwrap().number, 1);
    }
}

#[test]
fn a_stack_that_only_the_checks_have_no_room_for_is_no_cause() {
    let diagnosis = diagnosis_of(SOURCE, |call| {
        if call.is_checked { stopped_by("stack", &[2]) } else { Reply::never_ending() }
    });
    assert_eq!(ids(&diagnosis), "growth");
}

#[test]
fn a_loop_that_never_ends_has_a_line() {
    let diagnosis = diagnosis_of(SOURCE, |call| match call.is_checked {
        _ if call.n() <= 3 => right(call),
        true => stopped_by("time", &[2]),
        false => Reply::never_ending(),
    });
    expect![[r#"
        TLE on test 00, in 1 2 3 4 5 6 7
          growth at line 2, in 1 2 3 4 5 6 7
            SuddenlySlow { last: UsageAtSize { n: 3, q: 3, amount: 0.00 }, n: 4, q: 3, is_small: true }
            StoppedAt(2)
    "#]]
    .assert_eq(&outline(&diagnosis));
}
