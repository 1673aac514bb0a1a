//! The search for a slip, with real compilers.

use super::*;

const WRONG_NAME: (&str, &str) = ("v[i - 2][1] + v[i - 3][2]", "v[i - 2][1] + v[i - 2][2]");
const WRONG_NAME_LINE: u64 = 20;
const IN_C: &str = include_str!("../../../../tests-data/solutions/languages/sort-union-find.c");
/// Many changes before the right one make it crash, or keep it from ending.
const IN_PYTHON: &str = "def calculate_costs(W, A, B, E):
    v, R = sorted(zip(W, A, B)), []
    for d in E:
        dp, i = [0] * (len(v) + 1), 1
        while i <= len(v):
            dp[i] = dp[i - 1] + v[i - 1][1]
            for k in (2, 3):
                if i >= k and v[i - 1][0] - v[i - k][0] <= d:
                    between = sum(row[1] for row in v[i - k + 1 : i - 1])
                    dp[i] = min(dp[i], dp[i - k] + v[i - 1][2] + v[i - k][2] + between)
            i += 1
        R.append(dp[i - 1])
    return R
";

/// With so much time that a busy machine changes nothing.
fn searching(dir: &TestDir, line: &str) -> Command {
    let mut command = dir.command(&format!("nile judge {line} --suite suite"));
    command.env("NILE_SEARCH_SECONDS", "600");
    command
}

#[track_caller]
fn search(files: &[(&str, String)]) -> Value {
    let dir = dir_with_suite();
    diagnose_by(&dir, &mut searching(&dir, "class --diagnose --json"), files)
}

fn lines(results: &Value, name: &str) -> Vec<u64> {
    let causes = by_name(results)[name]["causes"].as_array().unwrap().iter();
    causes.map(|cause| cause["line"].as_u64().unwrap()).collect()
}

#[test]
fn the_example_is_shown_first_and_then_the_line() {
    let dir = dir_with_suite();
    dir.write("a.py", IN_PYTHON.replace("dp[i - 1])", "dp[i - 1] + 1)"));
    let ran = Ran::of(&mut searching(&dir, "a.py")).exits(0);
    let (before, after) = ran.out.split_once("Likely cause: a slip in").unwrap();
    assert!(before.contains("It fails this input:"), "{before}");
    assert!(!ran.out.contains("No cause"), "{before}");
    assert!(after.contains("line 12: R.append(dp[i - 1] + 1)"), "{after}");

    let mut command = dir.command("nile judge a.py --suite suite");
    Ran::of(command.env("NILE_SEARCH_SECONDS", "1m")).exits(2).says("a whole number of seconds");
}

#[test]
#[ignore = "is slow"]
fn each_language_and_each_way_of_building_gets_the_line() {
    let hiding =
        "long long total = 0; if (d > 0) {\nlong long total = dp[n];\n}\nR.push_back(total);";
    let order = "long long a = dp[n], b = 0;\na = 0;\nb = a;\nR.push_back(a + b);";
    let files = [
        ("slip,order.cpp", edited(&[("R.push_back(dp[n]);", order)])),
        ("slip,name.cpp", edited(&[WRONG_NAME])),
        ("slip,hiding.cpp", edited(&[("R.push_back(dp[n]);", hiding)])),
        ("slip,in-c.c", IN_C.replace("parity < 2", "parity < 1")),
        ("slip,in-python.py", IN_PYTHON.replace("row[1]", "row[0]")),
    ];
    let results = search(&files);
    for (name, line) in [("name", WRONG_NAME_LINE), ("in-c", 45), ("in-python", 9)] {
        assert_eq!(lines(&results, &format!("slip,{name}")), [line], "{name}");
    }
    // In each, the two other lines could take `dp[n]`. Line 23 needs the kind of change in the name.
    assert_eq!(lines(&results, "slip,hiding"), [22, 23, 25]);
    assert_eq!(lines(&results, "slip,order"), [23, 24, 25]);
}

#[test]
#[ignore = "is slow"]
fn a_change_that_switches_a_branch_off_or_reads_outside_a_vector_is_no_repair() {
    let branch = "bool is_special = n > 4;\nif (is_special)\nreturn vector<long long>(E.size(), A[0] * 1LL * B[1]);";
    let outside = "vector<int> more = {1, 0}; more.pop_back();\nconst unsigned long at = n < 0;";
    let files = [
        ("slip,branch.cpp", starting_with(branch)),
        ("slip,outside.cpp", edited(&[("// START", outside), ("(dp[n])", "(dp[n] + more[at])")])),
    ];
    let results = search(&files);
    assert_eq!(lines(&results, "slip,branch"), [START_LINE + 2]);
    // `n > 0` in the line between them would read the 0 that was taken out.
    assert_eq!(lines(&results, "slip,outside"), [START_LINE, 23]);
}
