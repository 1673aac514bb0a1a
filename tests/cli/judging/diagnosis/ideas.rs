//! Real overflows on top of wrong ideas. The ideas alone are tested in the diagnosis's crate.

use serde_json::json;

use super::*;

const SUBTASK_1_IN_AN_INT: &str = "int total = 0, least = 1e9;
    for (int i = 0; i < n; i++) total += B[i], least = min(least, A[i] - B[i]);
    return vector<long long>(E.size(), total + n % 2 * (long long)least);";

#[test]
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
