//! Why solutions fail. Most of them are one right solution with one mistake put in.

mod compile_errors;
mod crashes;
mod growth;
mod ideas;
mod java;
mod plumbing;
mod showing;
mod slips;

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::Value;

use super::by_name;
use crate::support::{Ran, TestDir};

/// A line that a test replaces is named in capitals.
const RIGHT: &str = r#"#include <algorithm>
#include <array>
#include <cstdio>
#include <vector>
using namespace std;
// GLOBALS
vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    // START
    vector<array<int, 3>> v(n);
    for (int i = 0; i < n; i++) v[i] = {W[i], A[i], B[i]};
    sort(v.begin(), v.end(), [](auto &x, auto &y) { return x[0] < y[0]; });
    vector<long long> R;
    for (int d : E) {
        vector<long long> dp(n + 1);
        for (int i = 1; i <= n; i++) {
            dp[i] = dp[i - 1] + v[i - 1][1];
            if (i > 1 && v[i - 1][0] - v[i - 2][0] <= d) dp[i] = min(dp[i], dp[i - 2] + v[i - 1][2] + v[i - 2][2]);
            if (i > 2 && v[i - 1][0] - v[i - 3][0] <= d)
                dp[i] = min(dp[i], dp[i - 3] + v[i - 1][2] + v[i - 2][1] + v[i - 3][2]);
        }
        R.push_back(dp[n]);
    }
    return R;
}
"#;
const GLOBALS_LINE: u64 = 6;
const START_LINE: u64 = 9;
const MAIN_LINE: u64 = 26;
const NEIGHBOURS_ONLY: (&str, &str) = ("i > 2 &&", "false &&");
const INT_TOTALS: (&str, &str) = ("vector<long long> dp", "vector<int> dp");
/// For a file that does not include the header.
const INT_RESULT: (&str, &str) = ("vector<long long>", "vector<int>");

fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(RIGHT.to_owned(), |source, (old, new)| {
        assert!(source.contains(old), "{old}");
        source.replace(old, new)
    })
}

fn starting_with(statement: &str) -> String {
    edited(&[("// START", statement)])
}

/// With a small test for each subtask in `suite`, and the sample.
fn dir_with_suite() -> TestDir {
    let dir = TestDir::new();
    dir.small_suite("suite");
    dir
}

/// Diagnoses the files as a class. Each name has the ids of just the causes that it must get, as in
/// `crash+overflow,2.cpp`.
#[track_caller]
fn diagnose(dir: &TestDir, options: &str, files: &[(&str, String)]) -> Value {
    diagnose_by(
        dir,
        &mut dir.command(&format!("nile judge class --suite suite --diagnose --json {options}")),
        files,
    )
}

#[track_caller]
fn diagnose_by(dir: &TestDir, command: &mut Command, files: &[(&str, String)]) -> Value {
    for (name, source) in files {
        dir.write(&format!("class/{name}"), source);
    }
    let results = Ran::of(command).exits(0).json();
    let solutions = by_name(&results);
    assert_eq!(solutions.len(), files.len());
    for (name, solution) in solutions {
        let wanted = name.split(',').next().unwrap().split('+').filter(|&id| id != "none");
        assert_eq!(ids(solution), wanted.collect(), "{name}: {:#}", solution["causes"]);
        assert!(
            !solution["examples"].as_array().unwrap().is_empty(),
            "{name}: {}",
            solution["compile_error"]
        );
    }
    results
}

pub(super) fn ids(solution: &Value) -> BTreeSet<&str> {
    solution["causes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|cause| cause["id"].as_str().unwrap())
        .collect()
}

#[track_caller]
fn cause<'a>(results: &'a Value, name: &str, id: &str) -> &'a Value {
    by_name(results)[name]["causes"]
        .as_array()
        .unwrap()
        .iter()
        .find(|cause| cause["id"] == id)
        .unwrap()
}

/// The first cause in the solution's name has this line, and these words in its text.
#[track_caller]
fn assert_cause(results: &Value, name: &str, line: Option<u64>, words: &str) {
    let cause = cause(results, name, name.split([',', '+']).next().unwrap());
    assert!(
        cause["line"].as_u64() == line && cause["text"].as_str().unwrap().contains(words),
        "{name}: {cause:#}"
    );
}
