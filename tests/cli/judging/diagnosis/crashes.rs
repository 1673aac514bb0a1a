//! Crashes and undefined behaviour, each with its line.

use super::*;
use crate::judging::script;

const THROWS: &str = r#"if (n > 4) throw std::runtime_error("odd \x1b[2J");"#;

fn throwing() -> String {
    edited(&[("<cstdio>", "<stdexcept>"), ("// START", THROWS)])
}

fn recursing(start: &str) -> String {
    let root =
        "int up[9]; int root(int x) { volatile int y = up[x] < 0 ? x : root(up[x]); return y; }";
    edited(&[("// GLOBALS", root), ("// START", start)])
}

#[test]
#[ignore = "is slow"]
fn cpp() {
    let results = diagnose(
        &dir_with_suite(),
        "--memory-limit 400",
        &[
            ("crash,throws.cpp", throwing()),
            ("crash,comparator.cpp", edited(&[("x[0] < y[0]", "x[0] <= y[0]")])),
            ("crash,null.cpp", starting_with("int *volatile none = 0; *none = n;")),
            ("crash,recursion.cpp", recursing("root(0);")),
            (
                "crash,wrong-answer.cpp",
                edited(&[
                    ("// GLOBALS", "int at(vector<int> &it, int i) { return it[i]; }"),
                    ("// START", "if (n % 2) A[0] += 2 + (at(W, n) & 1), B[0]++;"),
                ]),
            ),
            (
                "none,exits.cpp",
                edited(&[
                    ("<array>", "<array>\n#include <cstdlib>"),
                    ("// START", "if (n > 4) exit(1);"),
                ]),
            ),
            (
                "none,only-talks.cpp",
                starting_with(
                    r#"fputs("terminate called, runtime error: Error: none.\n", stderr); A[0]++;"#,
                ),
            ),
        ],
    );
    assert_cause(
        &results,
        "crash,throws",
        Some(START_LINE),
        r#"throws std::runtime_error with the message "odd \u{1b}[2J""#,
    );
    assert_cause(&results, "crash,comparator", Some(12), "use < and not <=");
    assert_cause(&results, "crash,null", Some(START_LINE), "a bad pointer");
    assert_cause(&results, "crash,recursion", Some(GLOBALS_LINE), "The stack overflows");
    assert_cause(
        &results,
        "crash,wrong-answer",
        Some(GLOBALS_LINE),
        "is outside a container whose size is",
    );
    assert_cause(&results, "crash,wrong-answer", Some(GLOBALS_LINE), "It got there from line 9.");
    assert_eq!(by_name(&results)["crash,wrong-answer"]["examples"][0]["verdict"], "WA");
}

#[test]
fn a_harmless_oddity_is_not_blamed() {
    let pool = "char pool[1 << 28]; size_t used; void operator delete(void *) noexcept {} \
                void *operator new(size_t bytes) { return pool + (used += bytes + 15 & ~15) - (bytes + 15 & ~15); }";
    let wrong_if_odd = ("(dp[n])", "(dp[n] + n % 2)");
    let past_the_end = "volatile int unused = W[n];";
    let overflowing = "volatile int hash = 7; for (int i = 0; i < 9; i++) hash = hash * 1000003;";
    let crash = format!("{past_the_end}\nif (n > 4) {{ int *volatile none = 0; *none = n; }}");
    let files = [
        ("none,pool.cpp", edited(&[("// GLOBALS", pool), wrong_if_odd])),
        ("none,index.cpp", edited(&[("// START", past_the_end), wrong_if_odd])),
        ("neighbours-only.cpp", edited(&[("// START", overflowing), NEIGHBOURS_ONLY])),
        ("crash.cpp", starting_with(&crash)),
    ];
    let results = diagnose(&dir_with_suite(), "", &files);
    assert_cause(&results, "crash", Some(START_LINE + 1), "a bad pointer");
    for (name, solution) in by_name(&results) {
        let also_seen = solution["also_seen"].as_array().unwrap();
        let lines: Vec<&Value> = also_seen.iter().map(|seen| &seen["line"]).collect();
        // Where a known cause explains all, there is no build with checks.
        let expected =
            if ["none,pool", "neighbours-only"].contains(&name) { &[][..] } else { &[START_LINE] };
        assert!(lines.iter().copied().eq(expected), "{name}: {also_seen:?}");
    }
}

#[test]
#[ignore = "is slow"]
fn an_endless_recursion_is_one_cause_whichever_limit_it_breaks() {
    let dir = dir_with_suite();
    // It is too large for the build with checks.
    dir.test("suite/large", &dir.run("gen --subtask 7 --n 5000 --q 20").exits(0).out);
    let tail_call = "volatile int up[9]; int root(int x) { return up[x] < 0 ? x : root(up[x]); }";
    let files = [
        ("crash,memory.cpp", recursing("root(0);")),
        ("crash,from-four.cpp", recursing("if (n > 3) root(0);")),
        // The optimiser makes a loop of it.
        ("crash,time.cpp", edited(&[("// GLOBALS", tail_call), ("// START", "root(0);")])),
    ];
    let results = diagnose(&dir, "--all --memory-limit 100 --time-limit 0.5", &files);
    for name in ["crash,memory", "crash,from-four", "crash,time"] {
        assert_cause(&results, name, Some(GLOBALS_LINE), "The stack overflows");
        assert_eq!(by_name(&results)[name]["examples"].as_array().unwrap().len(), 1, "{name}");
        assert_eq!(
            cause(&results, name, "crash")["subtasks"],
            serde_json::json!([1, 2, 3, 4, 5, 6, 7]),
            "{name}"
        );
    }
}

#[test]
fn a_local_array_that_only_the_checks_have_no_room_for_is_no_cause() {
    let endless =
        starting_with("volatile char big[300 << 20]; for (big[n] = 0;;) big[n] = big[n] ^ 1;");
    let results =
        diagnose(&dir_with_suite(), "--time-limit 0.5 --subtask 4", &[("growth.cpp", endless)]);
    assert_cause(&results, "growth", None, "a loop that never ends");
}

#[test]
fn python_and_rust() {
    let function =
        "fn calculate_costs(_: Vec<i32>, a: Vec<i32>, _: Vec<i32>, e: Vec<i32>) -> Vec<i64> {\n";
    let results = diagnose(
        &dir_with_suite(),
        "--subtask 4",
        &[
            (
                "crash,python.py",
                "def last(A):\n    return A[len(A)]\ndef calculate_costs(W, A, B, E):\n    return [last(A)]\n".into(),
            ),
            (
                "crash,thread.py",
                "import threading\ndef main():\n    print([][0])\nthreading.Thread(target=main).start()\n".into(),
            ),
            ("crash,rust.rs", format!("{function}    vec![a[a.len()] as i64; e.len()]\n}}\n")),
            (
                "overflow+fixed-formula,rust.rs",
                format!(
                    "{function}    let total = a.iter().fold(0, |sum, x| sum + x);\n    vec![total as i64; e.len()]\n}}\n"
                ),
            ),
        ],
    );
    assert_cause(
        &results,
        "crash,python",
        Some(2),
        "IndexError: list index out of range. It got there from line 4.",
    );
    assert_cause(&results, "crash,thread", Some(3), "That ends only its thread");
    assert_cause(&results, "crash,rust", Some(2), "is outside a container whose size is");
    assert_cause(&results, "overflow+fixed-formula,rust", Some(2), "does not fit in its type");
}

#[test]
fn a_compiler_without_sanitizers_still_gives_the_line() {
    let dir = dir_with_suite();
    script(
        &dir,
        "g",
        "case \"$*\" in *-fsanitize*) echo 'ld: cannot find -lasan' >&2; exit 1;; esac\nexec g++ \"$@\"",
    );
    let results =
        diagnose(&dir, "--compiler ./g --extra-flags=-static", &[("crash.cpp", throwing())]);
    assert_cause(&results, "crash", Some(START_LINE), "throws");
}

/// That is how MinGW comes.
#[test]
#[ignore = "is slow"]
fn gcc_without_the_sanitizers_libraries_still_checks_arithmetic_and_indices() {
    let dir = dir_with_suite();
    let lacks_libraries =
        "case \"$*\" in *-fsanitize=address*) echo 'ld: cannot find -lasan' >&2; exit 1;; esac";
    script(&dir, "g", &format!("{lacks_libraries}\nexec g++ \"$@\""));
    let wrong =
        |statement: &str| starting_with(&format!("if (n % 2) {{ {statement} A[0]++, B[0]++; }}"));
    let files = [
        ("overflow.cpp", edited(&[INT_TOTALS])),
        ("crash,index.cpp", wrong("static int at[3], after[99]; at[3 + n % 1] = after[0];")),
        ("crash,shift.cpp", wrong("volatile int bit = 1 << (40 + n % 1);")),
        ("crash,wide.cpp", wrong("volatile long long low = -9e18; low = low - (long long)1e18;")),
        ("crash,zero.cpp", wrong("volatile int zero = 0; A[0] /= zero;")),
        (
            "crash,return.cpp",
            edited(&[("// GLOBALS", "int none(int) {}"), ("// START", "A[0] += 1 + none(n);")]),
        ),
    ];
    let results = diagnose(&dir, "--compiler ./g", &files);
    assert_cause(&results, "overflow", Some(17), "does not fit in an int");
    assert_cause(
        &results,
        "crash,index",
        Some(START_LINE),
        "Index 3 is outside an array of type int [3]",
    );
    assert_cause(
        &results,
        "crash,shift",
        Some(START_LINE),
        "shift exponent 40 is too large for 32-bit type",
    );
    assert_cause(
        &results,
        "crash,wide",
        Some(START_LINE),
        "-9000000000000000000 - 1000000000000000000 overflows",
    );
    assert_cause(&results, "crash,zero", Some(START_LINE), "It divides by zero");
    assert_cause(&results, "crash,return", Some(GLOBALS_LINE), "without a return");
}

#[test]
#[ignore = "needs Clang and libc++"]
fn clang_with_its_own_library() {
    let files = [
        ("crash,throws.cpp", throwing()),
        ("crash,at.cpp", starting_with("A[0] = W.at(n);")),
        ("crash,length.cpp", starting_with("A.resize(-n);")),
    ];
    let results =
        diagnose(&dir_with_suite(), "--compiler clang++ --extra-flags=-stdlib=libc++", &files);
    assert_cause(
        &results,
        "crash,throws",
        Some(START_LINE),
        r#"throws std::runtime_error with the message "odd "#,
    );
    assert_cause(&results, "crash,at", Some(START_LINE), "at() throws std::out_of_range");
    assert_cause(&results, "crash,length", Some(START_LINE), "a negative or enormous size");
}

#[test]
fn the_build_with_checks_is_confined_too() {
    let dir = dir_with_suite();
    let secret = dir.write("secret", "7\n").path("secret");
    let tries = format!(
        "if (fopen({secret:?}, \"r\") || fopen({:?}, \"w\")) return {{}};",
        dir.path("written")
    );
    // It reaches the crash only if both attempts fail.
    let results = diagnose(
        &dir,
        "",
        &[("crash.cpp", starting_with(&format!("{tries}\nint *volatile none = 0; *none = n;")))],
    );
    assert_cause(&results, "crash", Some(START_LINE + 1), "a bad pointer");
    assert!(!dir.path("written").exists());
}

#[test]
fn a_sanitizer_that_the_user_asks_for_shows_its_line() {
    let dir = dir_with_suite();
    dir.write("a.cpp", edited(&[("x[0] < y[0]", "x[0] <= y[0]")]));
    let ran =
        dir.run("nile judge a.cpp --suite suite --subtask 1 --no-diagnose --flags '-std=c++20 -g -fsanitize=address'");
    ran.exits(0).prints("heap-buffer-overflow").prints(" a.cpp:12\n");
}
