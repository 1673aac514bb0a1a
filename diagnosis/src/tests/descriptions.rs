//! Where no wrong idea fits: what the answers are, and what the failure needs.

use expect_test::expect;
use nile_judge::stand_in::{generated, least_costs, parsed, right};
use nile_problem::Verdict;

use super::*;
use crate::case::{sum_of_a, sum_of_b};

fn each_query(call: &Call, answer: i64) -> Reply {
    Reply::returning(&vec![answer; call.q()])
}

/// The dynamic program, where `three` is the cost of the last three artifacts if the outer two fit.
fn paying_for_three(call: &Call, three: fn([Artifact; 3]) -> u32) -> Reply {
    let mut row = call.instance.artifacts().to_vec();
    row.sort_by_key(|artifact| artifact.weight);
    let least = |&d: &u32| {
        let mut least = vec![0];
        for (at, last) in row.iter().enumerate() {
            let mut best = least[at] + i64::from(last.alone);
            if at >= 1 && last.weight - row[at - 1].weight <= d {
                best = best.min(least[at - 1] + i64::from(last.shared + row[at - 1].shared));
            }
            if at >= 2 && last.weight - row[at - 2].weight <= d {
                best =
                    best.min(least[at - 2] + i64::from(three([row[at - 2], row[at - 1], *last])));
            }
            least.push(best);
        }
        least[row.len()]
    };
    Reply::returning(&Vec::from_iter(call.instance.queries().iter().map(least)))
}

/// The best ones of the first example, and those that were paid for.
fn boats(diagnosis: &Diagnosis) -> String {
    let example = &diagnosis.faults[0].example;
    let (best, paid) = (example.best_boats.as_ref().unwrap(), example.paid_boats.as_ref().unwrap());
    format!("{}: {:?}\n{}: {:?}", best.crossing.cost(), best.crossing.boats, paid.total, paid.boats)
}

fn never_skips_the_second(call: &Call) -> Reply {
    let may_share =
        |step: nile_judge::stand_in::Step| step.gap <= step.d && !(step.is_skip && step.count == 3);
    Reply::returning(&least_costs(&call.instance, may_share))
}

#[test]
fn a_fixed_formula_is_named() {
    let formulas: [fn(&Call) -> i64; 4] = [
        |_| 0,
        |call| sum_of_a(&call.instance),
        |call| sum_of_b(&call.instance),
        |call| 3 * call.n() as i64,
    ];
    let outlines = formulas
        .map(|formula| outline(&diagnosis_of("", move |call| each_query(call, formula(call)))));
    expect![[r#"
        WA on N = 2 and Q = 1, in 1 2 3 4 5 6 7
          fixed-formula, in 1 2 3 4 5 6 7
            FixedFormula { formula: Constant(0), inputs: 104 }
        WA on N = 2 and Q = 1, in 1 2 3 4 5 6 7
          fixed-formula, in 1 2 3 4 5 6 7
            FixedFormula { formula: SumOfA, inputs: 104 }
        WA on N = 2 and Q = 1, in 1 2 3 4 5 6 7
          fixed-formula, in 1 2 3 4 5 6 7
            FixedFormula { formula: SumOfB, inputs: 93 }
        WA on N = 3 and Q = 1, in 1 2 3 4 5 6 7
          fixed-formula, in 1 2 3 4 5 6 7
            FixedFormula { formula: ByN([(3, 9), (4, 12), (5, 15)]), inputs: 104 }
    "#]]
    .assert_eq(&outlines.concat());
}

#[test]
fn an_infinity_that_is_too_small_is_not_taken_for_a_constant() {
    let diagnosis = diagnosis_of("", |call| changed(call, |answer| answer.min(1_000_000_000)));
    expect![[r#"
        WA on N = 2 and Q = 1, in 1 2 4 5 7
          fixed-formula, in 1 2 4 5 7
            Ceiling { value: 1000000000, is_of_the_total: true }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn an_extra_cost_that_is_stuck_is_an_infinity_even_if_few_answers_have_it() {
    let diagnosis = diagnosis_of("", |call| {
        let capped = |rows: &mut Vec<Artifact>, _: &mut Vec<u32>| {
            rows.iter_mut().for_each(|row| row.alone = row.alone.min(row.shared + 400_000_000));
        };
        solving(&edited(call, capped))
    });
    expect![[r#"
        WA on N = 2 and Q = 1, in 4 5 7
          fixed-formula, in 4 5 7
            Ceiling { value: 400000001, is_of_the_total: false }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn a_negative_total_is_an_overflow_only_if_small_costs_put_it_right() {
    let one_of_many =
        |call: &Call, answer: i64| call.n() > 30 && answer % 4 == 0 && answer > 1 << 31;
    let wraps = move |call: &Call| {
        changed(call, |answer| {
            if one_of_many(call, answer) { answer % (1 << 32) - (2 << 32) + 1 } else { answer }
        })
    };
    let scenario = Scenario::with_tests(&[generated(Subtask::FULL, 40, 40)]);
    let diagnosis = diagnosis_in(&scenario, "", wraps);
    assert!(
        matches!(diagnosis.faults[0].causes[0].fact, crate::Fact::Negative(..0)),
        "{diagnosis:?}"
    );
    assert!(
        !ids(&diagnosis_in(&scenario, "", |call| changed(call, |answer| -answer)))
            .contains("overflow")
    );
}

#[test]
fn boats_that_break_one_rule_are_named_and_shown() {
    let pays_b = diagnosis_of("", |call| {
        paying_for_three(call, |rows| rows.iter().map(|row| row.shared).sum())
    });
    expect![[r#"
        WA on N = 3 and Q = 1, in 1 2 3 4 5 6 7
          illegal-boats, in 1 2 3 4 5 6 7
            IllegalBoats { rule: NoPartner, inputs: 16 }
        4: [Shared(0, 1), Alone(2)]
        3: [Shared { first: 0, second: 1, is_too_far: false }, Single { artifact: 2, payment: B, lacks_partner: true }]"#]].assert_eq(&(outline(&pays_b) + &boats(&pays_b)));
    let unpaid = diagnosis_of("", |call| {
        paying_for_three(call, |[first, _, last]| first.shared + last.shared)
    });
    let too_far = diagnosis_of("", |call| {
        Reply::returning(&least_costs(&call.instance, |step| step.gap <= 2 * step.d))
    });
    for (diagnosis, remark) in [(unpaid, "payment: Nothing"), (too_far, "is_too_far: true")] {
        assert_eq!(ids(&diagnosis), "illegal-boats");
        assert!(boats(&diagnosis).contains(remark));
    }
}

#[test]
fn legal_boats_that_cost_too_much_are_a_lead_and_no_cause() {
    let diagnosis = diagnosis_of("", never_skips_the_second);
    expect![[r#"
        WA on N = 3 and Q = 1, in 1 4 5 7
          lead: TooHigh
        4: [Shared(0, 2), Alone(1)]
        5: [Shared { first: 0, second: 1, is_too_far: false }, Single { artifact: 2, payment: A, lacks_partner: false }]"#]].assert_eq(&(outline(&diagnosis) + &boats(&diagnosis)));
}

#[test]
fn a_size_from_which_on_it_fails_is_named() {
    let from = |is_large: fn(&Call) -> bool| {
        outline(&diagnosis_of("", move |call| {
            changed(call, |answer| answer + i64::from(is_large(call)))
        }))
    };
    let with_a_formula = |call: &Call| if call.q() > 5 { each_query(call, 0) } else { right(call) };
    let outlines = [
        from(|call| call.q() > 5),
        from(|call| call.n() > 20),
        outline(&diagnosis_of("", with_a_formula)),
    ];
    expect![[r#"
        WA on N = 2 and Q = 6, in 6 7
          only-at-size, in 6 7
            FromSize { is_about_q: true, passing: 5, failing: 6, crashes: false, n: None }
        WA on N = 21 and Q = 1, in 1 2 3 4 5 6 7
          only-at-size, in 1 2 3 4 5 6 7
            FromSize { is_about_q: false, passing: 20, failing: 21, crashes: false, n: None }
        WA on N = 2 and Q = 6, in 6 7
          fixed-formula, in 6 7
            FixedFormula { formula: Constant(0), inputs: 45 }
            FromSize { is_about_q: true, passing: 5, failing: 6, crashes: false, n: None }
    "#]]
    .assert_eq(&outlines.concat());
}

#[test]
fn a_size_at_which_one_input_stops_failing_is_no_cause() {
    let scenario = Scenario::with_tests(&[generated(Subtask::ALL[3], 400, 5)]);
    let when_large = |is_large: fn(&Instance) -> bool| {
        let play =
            move |call: &Call| changed(call, |answer| answer + i64::from(is_large(&call.instance)));
        diagnosis_in(&scenario, "", play)
    };
    let by_total = when_large(|input| sum_of_a(input) > 50_000_000_000);
    assert!(by_total.faults[0].leads.contains(&crate::Lead::NeedsLargeCosts));
    let by_span = when_large(|input| {
        let weights = || input.artifacts().iter().map(|row| row.weight);
        weights().max().unwrap() - weights().min().unwrap() > 100_000_000
    });
    assert_eq!([ids(&by_total), ids(&by_span)], ["", ""]);
}

#[test]
fn a_failure_on_one_artifact_comes_with_a_larger_one() {
    let fault = diagnosis_of("", |call| changed(call, |answer| answer + 1)).faults.remove(0);
    let n = |example: &crate::Example| example.input.as_ref().unwrap().artifacts().len();
    assert_eq!((n(&fault.example), fault.larger_example.as_ref().map(n)), (1, Some(2)));
}

#[test]
fn a_wrong_answer_comes_before_slowness_and_does_not_repeat_its_subtasks() {
    let tests =
        [parsed("3\n1 3 1\n1 2 1\n1 3 1\n1\n1\n"), generated(Subtask::ALL[5], 20_000, 20_000)];
    let diagnosis =
        diagnosis_in(&Scenario::with_tests(&tests), "", |call| match call.n() * call.q() {
            ..=1000 => never_skips_the_second(call),
            steps => right(call).taking(steps as f64 * 1e-8),
        });
    let summary =
        |fault: &crate::Fault| (fault.example.rejection.verdict(), Subtask::list(&fault.subtasks));
    let expected =
        [(Verdict::WrongAnswer, "1 4 5".to_owned()), (Verdict::TimeLimit, "6 7".to_owned())];
    assert_eq!(Vec::from_iter(diagnosis.faults.iter().map(summary)), expected);
}
