//! Wrong ideas, and the experiments that need no model.

use serde_json::json;

use super::*;
use crate::judging::bundled;

const SUBTASK_1_IN_AN_INT: &str = "int total = 0, least = 1e9;
    for (int i = 0; i < n; i++) total += B[i], least = min(least, A[i] - B[i]);
    return vector<long long>(E.size(), total + n % 2 * (long long)least);";

#[test]
fn models_are_named_alone_and_together() {
    let unless_all_one =
        "if (*max_element(W.begin(), W.end()) > 1) for (int i = 0; i < n; i++) W[i] = i + 1;";
    let results = diagnose(
        &dir_with_suite(),
        "",
        &[
            // The suite has 41 equal weights, which std::sort puts in an order of its own.
            ("neighbours-only.cpp", edited(&[NEIGHBOURS_ONLY])),
            ("neighbours-only+strict-comparison.cpp", edited(&[NEIGHBOURS_ONLY, ("<= d", "< d")])),
            ("sorted-queries.cpp", starting_with("sort(E.begin(), E.end());")),
            ("leaves-out-any.cpp", bundled("flawed/any-artifact-may-stay")),
            ("ignores-weights,two-subtasks.cpp", starting_with(unless_all_one)),
            ("assumes-unit-costs.cpp", bundled("subtask/6-count-odd-runs")),
            (
                "assumes-unit-costs,many-queries.cpp",
                starting_with("if (E.size() > 5) for (int i = 0; i < n; i++) A[i] = B[i] + 1;"),
            ),
        ],
    );
    assert_cause(
        &results,
        "ignores-weights,two-subtasks",
        None,
        "with right code for some of the subtasks",
    );
    assert_eq!(
        cause(&results, "assumes-unit-costs", "assumes-unit-costs")["subtasks"],
        json!([1, 2, 4, 5, 7])
    );
    assert_eq!(
        cause(&results, "assumes-unit-costs,many-queries", "assumes-unit-costs")["subtasks"],
        json!([7])
    );
}

#[test]
#[ignore = "keeps the cores busy for long; .ci/run runs it"]
fn an_overflow_shows_on_top_of_any_other_mistake() {
    let results = diagnose(
        &dir_with_suite(),
        "",
        &[
            ("overflow+ignores-weights.cpp", starting_with(SUBTASK_1_IN_AN_INT)),
            ("overflow+neighbours-only.cpp", edited(&[NEIGHBOURS_ONLY, INT_TOTALS])),
            (
                "overflow,and-no-model.cpp",
                edited(&[("i > 2 &&", "i > 3 &&"), ("(dp[n])", "((unsigned)dp[n])")]),
            ),
        ],
    );
    let name = "overflow+ignores-weights";
    assert_cause(&results, name, Some(START_LINE + 1), "does not fit in an int");
    assert_eq!(cause(&results, name, "overflow")["subtasks"], json!([1, 2, 4, 5, 7]));
    assert_eq!(cause(&results, name, "ignores-weights")["subtasks"], json!([2, 3, 4, 5, 6, 7]));
    assert_cause(
        &results,
        "overflow+neighbours-only",
        Some(17),
        "dp[i] = dp[i - 1] + v[i - 1][1];",
    );
    assert_cause(&results, "overflow,and-no-model", None, "32 bits");
}

#[test]
fn a_model_must_fit_the_accepted_outputs_too() {
    let dir = TestDir::new();
    let test = |name, arguments| {
        dir.test(name, &dir.run(&format!("gen --subtask 4 --costs small {arguments}")).out)
    };
    test("suite/1", "--family one-run --n 201 --cheapest odd-middle");
    dir.test("suite/2", crate::support::SAMPLE);
    // Every small input fits the model. Only the first test, which it passes, does not.
    diagnose(&dir, "--subtask 4", &[("none.cpp", edited(&[("i > 2 &&", "i > 2 && n > 100 &&")]))]);
}

#[test]
#[ignore = "keeps the cores busy for long; .ci/run runs it"]
fn changing_the_input_shows_when_it_fails() {
    let dir = dir_with_suite();
    dir.test("suite/8", "1\n5 4 3\n1\n7\n")
        .test("suite/9", "2\n1 2 1\n1000000000 2 1\n1\n999999998\n");
    dir.test("suite/90", "3\n4 2 1\n5 2 1\n9 2 1\n2\n1000000000\n2\n");
    let results = diagnose(
        &dir,
        "",
        &[
            ("needs-sorted-input.cpp", bundled("flawed/assumes-sorted-input")),
            (
                "queries-interfere.cpp",
                edited(&[("(dp[n])", "(dp[n] + (R.empty() ? 0 : R.back()))")]),
            ),
            ("only-at-limit,n.cpp", starting_with("if (n == 1) A[0] = B[0];")),
            ("only-at-limit,d.cpp", starting_with("for (int &d : E) d %= 1000000000;")),
            // A lone query is right too, but only because another method answers it.
            ("none,picks-by-q.cpp", starting_with("if (E.size() > 1) B[0]++, A[0]++;")),
            // Lighter weights make it right too, but only because they bring the two within D.
            ("none,wide-d.cpp", starting_with("for (int &d : E) d += d == 999999998;")),
        ],
    );
    assert_cause(&results, "only-at-limit,n", None, "It fails only when N = 1.");
    assert_cause(&results, "only-at-limit,d", None, "It fails only when D = 10^9.");
}
