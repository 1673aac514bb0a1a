//! Right ideas whose answers do not get out.

use expect_test::expect;
use nile_judge::stand_in::{Ending, pairs_only_neighbours, right};

use super::*;

/// As a whole program does it, without the grader's count.
fn printed(reply: Reply) -> Reply {
    Reply::printing(reply.output)
}

#[test]
fn debug_output_is_named_with_the_only_line_that_prints() {
    let source = "// printf is not code here\nprintf(\"%d\\n\", n);\n";
    let diagnosis = diagnosis_of(source, |call| right(call).after_printing("7\n"));
    expect![[r#"
        WA on test 00, in 1 2 3 4 5 6 7
          debug-output at line 2, in 1 2 3 4 5 6 7
            DebugOutput { has_right_answers: true, q: 3, start: "7 16 11 23" }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn debug_output_is_found_without_a_line_end_without_the_grader_and_beside_a_wrong_idea() {
    assert_eq!(ids(&diagnosis_of("", |call| right(call).after_printing("7"))), "debug-output");
    let whole_program = |call: &Call| printed(right(call)).after_printing("7\n");
    assert_eq!(ids(&diagnosis_of("", whole_program)), "debug-output");
    let also_wrong = |call: &Call| pairs_only_neighbours(call).after_printing("7\n");
    assert_eq!(ids(&diagnosis_of("", also_wrong)), "debug-output neighbours-only");
}

#[test]
fn the_length_of_the_result_gets_a_hint_if_it_follows_a_rule() {
    let source = "vector<int> calculate_costs(vector<int> W) {}";
    let lengths: [fn(&Call) -> usize; 4] =
        [|_| 0, |call| 2 * call.q(), |call| call.q() / 2, Call::n];
    let outlines = lengths.map(|length| {
        outline(&diagnosis_of(source, move |call| Reply::returning(&vec![1; length(call)])))
    });
    expect![[r#"
        WA on test 00, in 1 2 3 4 5 6 7
          result-length, in 1 2 3 4 5 6 7
            WrongCount { n: 5, q: 3, count: 0, is_returned: true, rule: Some(AlwaysEmpty) }
        WA on test 00, in 1 2 3 4 5 6 7
          result-length, in 1 2 3 4 5 6 7
            WrongCount { n: 5, q: 3, count: 6, is_returned: true, rule: Some(TwiceAsMany) }
        WA on test 00, in 1 2 3 4 5 6 7
          result-length at line 1, in 1 2 3 4 5 6 7
            WrongCount { n: 5, q: 3, count: 1, is_returned: true, rule: Some(NarrowResult("vector<int>")) }
        WA on test 00, in 1 2 3 4 5 6 7
          result-length, in 1 2 3 4 5 6 7
            WrongCount { n: 5, q: 3, count: 5, is_returned: true, rule: Some(OneForEachArtifact) }
    "#]]
    .assert_eq(&outlines.concat());
}

#[test]
fn the_files_that_it_reads_and_writes_are_named() {
    let source = "\nfreopen(\"nile.in\", \"r\", stdin);\nfreopen(\"nile.out\", \"w\", stdout);\n";
    let diagnosis = diagnosis_of(source, |call| {
        if !call.files.iter().any(|name| name == "nile.in") {
            return Reply::ending(Ending::Signalled(11));
        }
        Reply { files: vec![("nile.out".to_owned(), right(call).output)], ..Reply::printing("") }
    });
    expect![[r#"
        RE on test 00, in 1 2 3 4 5 6 7
          file-io at line 2, in 1 2 3 4 5 6 7
            NamedFiles { reads_a_file: true, input: Some("nile.in"), output: Some("nile.out") }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn a_file_that_it_opens_only_if_it_is_there_is_no_cause() {
    let source = "if (fopen(\"a.inp\", \"r\")) freopen(\"a.inp\", \"r\", stdin);";
    let diagnosis = diagnosis_of(source, |call| printed(pairs_only_neighbours(call)));
    assert_eq!(ids(&diagnosis), "neighbours-only");
}

const WITH_MAIN: &str = "vector<long long> calculate_costs() {}\nint main() {}\n";

#[test]
fn a_main_that_keeps_the_grader_from_running_is_named() {
    let diagnosis = diagnosis_of(WITH_MAIN, |call| {
        if call.source.contains(" main(") { Reply::printing("") } else { right(call) }
    });
    expect![[r#"
        WA on test 00, in 1 2 3 4 5 6 7
          leftover-main at line 2, in 1 2 3 4 5 6 7
            LeftoverMain { does: PrintNothing, is_right: true }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn a_main_that_answers_the_queries_is_no_cause() {
    let diagnosis = diagnosis_of(WITH_MAIN, |call| {
        if call.source.contains(" main(") {
            printed(changed(call, |answer| answer + 1))
        } else {
            right(call)
        }
    });
    assert_eq!(ids(&diagnosis), "");
}

#[test]
fn a_result_that_is_only_sometimes_empty_is_not_called_always_so() {
    let diagnosis =
        diagnosis_of("", |call| if call.q() > 5 { Reply::returning(&[]) } else { right(call) });
    expect![[r#"
        WA on N = 2 and Q = 6, in 6 7
          result-length, in 6 7
            WrongCount { n: 2, q: 6, count: 0, is_returned: true, rule: Some(SometimesEmpty) }
            FromSize { is_about_q: true, passing: 5, failing: 6, crashes: false, n: None }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn right_values_in_the_wrong_form_are_no_debug_output() {
    let forms: [fn(Vec<i64>) -> String; 3] = [
        |answers| format!("{answers:?}"),
        |answers| answers.iter().map(|answer| format!("{answer}.0\n")).collect(),
        |answers| answers.iter().map(i64::to_string).collect(),
    ];
    for form in forms {
        let play = move |call: &Call| Reply::printing(form(nile_solver::solve(&call.instance)));
        assert_eq!(ids(&diagnosis_of("", play)), "output-format");
    }
}

#[test]
fn a_narrow_format_is_blamed_only_if_widening_it_helps() {
    let in_an_int = |call: &Call| printed(changed(call, |total| i64::from(total as i32)));
    for source in [r#"printf("%I64d\n", cost);"#, r#"printf("%d\n", cost);"#] {
        let only_printing = move |call: &Call| {
            if call.source.contains("%lld") { printed(right(call)) } else { in_an_int(call) }
        };
        assert_eq!(ids(&diagnosis_of(source, only_printing)), "output-format");
        assert_eq!(ids(&diagnosis_of(source, in_an_int)), "overflow");
        let also_one_too_low = move |call: &Call| {
            let is_whole = call.source.contains("%lld");
            printed(changed(
                call,
                |total| if is_whole { total - 1 } else { i64::from((total - 1) as i32) },
            ))
        };
        assert_eq!(ids(&diagnosis_of(source, also_one_too_low)), "output-format");
    }
}

#[test]
fn a_file_that_changes_after_its_score_is_diagnosed_as_it_was_judged() {
    let scenario = Scenario::with_tests(&small_tests());
    let judge = scenario.judge(|call: &Call| match &*call.source {
        "noisy" => right(call).after_printing("debug\n"),
        _ => right(call),
    });
    // Only the first one's program is kept for the diagnosis.
    let class = [scenario.submit("a.cpp", ""), scenario.submit("b.cpp", "noisy")];
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let judgement = batch.score(&scenario.suite, scenario.selection).unwrap().remove(1).unwrap();
    scenario.submit("b.cpp", "fixed");
    let solution = batch.solutions()[1];
    let diagnosis = diagnose_judged(solution, &judgement, &scenario.suite, false);
    assert_eq!(ids(&diagnosis.unwrap().unwrap()), "debug-output");
    assert_eq!(solution.source().unwrap().unwrap().code(), "noisy");
}

#[test]
fn a_python_function_that_prints_and_a_program_with_a_prompt_are_told_so() {
    let scenario = Scenario::with_tests(&small_tests());
    let prints = |call: &Call| Reply {
        ending: Ending::Exited(1),
        errors: "\x01returned 0\n".to_owned(),
        ..right(call)
    };
    let asks = |call: &Call| Reply::printing(right(call).output).after_printing("N: ");
    let outlines = [
        outline(&diagnosis_of_file(&scenario, "a.py", "", prints)),
        outline(&diagnosis_of_file(
            &scenario,
            "b.py",
            "input('unused')\nn = int(input(\"N: \"))",
            asks,
        )),
    ];
    expect![[r#"
        RE on test 00, in 1 2 3 4 5 6 7
          result-length, in 1 2 3 4 5 6 7
            WrongCount { n: 5, q: 3, count: 0, is_returned: true, rule: Some(PrintsInstead) }
        WA on test 00, in 1 2 3 4 5 6 7
          debug-output at line 2, in 1 2 3 4 5 6 7
            Prompt("N: ")
    "#]]
    .assert_eq(&outlines.concat());
}
