//! Right ideas whose answers do not get out.

use super::*;

fn with_main(source: String, start: &str) -> String {
    format!(
        r#"{source}int main() {{ {start}
    int n = 0, q = 0;
    scanf("%d", &n);
    vector<int> W(n), A(n), B(n);
    for (int i = 0; i < n; i++) scanf("%d %d %d", &W[i], &A[i], &B[i]);
    scanf("%d", &q);
    vector<int> E(q);
    for (int &d : E) scanf("%d", &d);
    for (long long cost : calculate_costs(W, A, B, E)) printf("%lld\n", cost);
}}
"#
    )
}

#[test]
#[ignore = "is slow"]
fn debug_output_and_the_length_of_the_result_are_told_apart() {
    let prints_n = r#"printf("%d\n", n);"#;
    let results = diagnose(
        &dir_with_suite(),
        "",
        &[
            ("debug-output,glued.cpp", starting_with(r#"printf("%d", n);"#)),
            ("debug-output,program.cpp", with_main(starting_with(prints_n), "")),
            (
                "debug-output+neighbours-only.cpp",
                edited(&[("// START", prints_n), NEIGHBOURS_ONLY]),
            ),
            // Its output has the right answers among other numbers too.
            ("result-length,twice.cpp", edited(&[("> R;", "> R(E.size());")])),
            ("result-length,empty.cpp", edited(&[("return R;", "return {};")])),
            ("result-length,ints.cpp", edited(&[INT_RESULT])),
            ("result-length,python.py", "def calculate_costs(W, A, B, E):\n    R = A\n".into()),
        ],
    );
    assert_cause(&results, "debug-output+neighbours-only", Some(START_LINE), "standard error");
    assert_cause(&results, "result-length,twice", None, "twice as many");
    assert_cause(&results, "result-length,ints", Some(7), "declared to return vector<int>");
    let report =
        by_name(&results)["result-length,empty"]["smallest_failure"]["report"].as_str().unwrap();
    assert!(report.starts_with("calculate_costs returned 0 values, but Q = 3"), "{report}");
}

#[test]
fn files_and_a_leftover_main() {
    let right = || edited(&[]);
    let guarded = r#"if (fopen("a.inp", "r")) freopen("a.inp", "r", stdin);"#;
    let results = diagnose(
        &dir_with_suite(),
        "",
        &[
            (
                "file-io,both.cpp",
                with_main(
                    right(),
                    r#"freopen("nile" ".in", "r", stdin); freopen("nile.out", "w", stdout);"#,
                ),
            ),
            (
                "file-io,path.cpp",
                with_main(right(), r#"freopen("/no/such/folder/in.txt", "r", stdin);"#),
            ),
            ("file-io,function.cpp", starting_with(r#"freopen("out.txt", "w", stdout);"#)),
            ("neighbours-only,guarded.cpp", with_main(edited(&[NEIGHBOURS_ONLY]), guarded)),
            ("leftover-main.cpp", right() + "signed main() {}\n"),
        ],
    );
    assert_cause(
        &results,
        "file-io,both",
        Some(MAIN_LINE),
        "in the file nile.in. It writes its answers to the file nile.out",
    );
    assert_cause(&results, "file-io,path", Some(MAIN_LINE), "/no/such/folder/in.txt");
    assert_cause(&results, "file-io,function", Some(START_LINE), "out.txt");
    assert_cause(
        &results,
        "leftover-main",
        Some(MAIN_LINE),
        "prints nothing. Without it, calculate_costs is right",
    );
}

#[test]
#[ignore = "is slow"]
fn a_narrow_format_and_a_flood_of_standard_error() {
    let printing = |format: &str| with_main(edited(&[]), "").replace("%lld", format);
    let flood = "for (int i = 0; i < 20000 * n; i++) cerr << i << ' ' << n << ' ' << i << endl;";
    let files = [
        ("output-format,windows.cpp", printing("%I64d")),
        ("output-format,int.cpp", printing("%d")),
        ("standard-error.cpp", edited(&[("<cstdio>", "<iostream>"), ("// START", flood)])),
    ];
    let results = diagnose(&dir_with_suite(), "--subtask 4 --time-limit 0.5", &files);
    assert_cause(&results, "output-format,windows", Some(MAIN_LINE + 8), "only on Windows");
    assert_cause(&results, "output-format,int", Some(MAIN_LINE + 8), "Write %lld in its place");
    assert_cause(&results, "standard-error", Some(START_LINE), "Remove the debug output");
}

#[test]
fn counting_the_result_never_touches_the_output() {
    let dir = crate::judging::dir_with_sample();
    dir.write("class/a.cpp", starting_with(r#"freopen("/dev/stdout", "a", stderr);"#));
    for (name, statement) in [("b", "os.dup2(1, 2)"), ("c", "os.close(2)")] {
        let source = format!(
            "import os\ndef calculate_costs(W, A, B, E):\n    {statement}\n    return [16, 11, 23]\n"
        );
        dir.write(&format!("class/{name}.py"), source);
    }
    let results = dir.run("nile judge class --suite sample --subtask 7 --json").exits(0).json();
    assert_eq!(by_name(&results).values().map(|it| &it["score"]).collect::<Vec<_>>(), [18; 3]);
}
