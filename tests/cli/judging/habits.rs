//! Submissions as people write them, each judged on its merits with no flag.

use super::{assert_verdicts_match_names, bundled, by_name, dir_with_sample, program};
use crate::support::{TestDir, utf16};

const CPP_MAIN: &str = r#"
#include <cstdio>
int main() {
    int n, q;
    scanf("%d", &n);
    vector<int> W(n), A(n), B(n);
    for (int i = 0; i < n; i++) scanf("%d %d %d", &W[i], &A[i], &B[i]);
    scanf("%d", &q);
    vector<int> E(q);
    for (int &d : E) scanf("%d", &d);
    for (long long cost : calculate_costs(W, A, B, E)) printf("%lld\n", cost);
}
"#;

const PYTHON_FUNCTION: &str = "
def calculate_costs(W, A, B, E):
    row, costs = sorted(zip(W, A, B)), []
    for d in E:
        least = [0]
        for i, (w, a, b) in enumerate(row):
            pairs = [least[j] + row[j][2] + b + sum(x[1] for x in row[j + 1:i]) for j in range(i) if w - row[j][0] <= d]
            least.append(min([least[i] + a] + pairs))
        costs.append(least[-1])
    return costs
";

const PYTHON_MAIN: &str = "
def main():
    W, A, B = zip(*[map(int, input().split()) for _ in range(int(input()))])
    print(*calculate_costs(W, A, B, [int(input()) for _ in range(int(input()))]))
";

const RUST_FUNCTION: &str = "
pub fn calculate_costs(w: Vec<i32>, a: Vec<i32>, b: Vec<i32>, e: Vec<i32>) -> Vec<i64> {
    let mut row: Vec<_> = (0..w.len()).map(|i| (w[i], a[i] as i64, b[i] as i64)).collect();
    row.sort();
    e.iter().map(|&d| {
        let mut least = vec![0];
        for i in 0..row.len() {
            let mut best = least[i] + row[i].1;
            if i >= 1 && row[i].0 - row[i - 1].0 <= d { best = best.min(least[i - 1] + row[i - 1].2 + row[i].2); }
            if i >= 2 && row[i].0 - row[i - 2].0 <= d { best = best.min(least[i - 2] + row[i - 2].2 + row[i - 1].1 + row[i].2); }
            least.push(best);
        }
        least[row.len()]
    }).collect()
}
";

const RUST_MAIN: &str = r#"
fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let all: Vec<i32> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let end = 1 + 3 * all[0] as usize;
    let column = |first: usize| all[first..end].iter().copied().step_by(3).collect();
    calculate_costs(column(1), column(2), column(3), all[end + 1..].to_vec()).iter().for_each(|cost| println!("{cost}"));
}
"#;

fn judge_all(files: &[(&str, Vec<u8>)]) -> serde_json::Value {
    let dir = TestDir::new();
    for (name, source) in files {
        dir.write(&format!("class/{name}"), source);
    }
    let results =
        dir.small_suite("suite").run("nile judge class --suite suite --json").exits(0).json();
    assert_verdicts_match_names(&results, files.len());
    results
}

#[test]
#[ignore = "is slow"]
fn cpp() {
    let with_header = bundled("subtask/5-linear-dp");
    let bare = with_header
        .replace("#include \"nile.h\"", "#include <vector>\n#include <cstdint>\n#include <cstdio>");
    let doing = |statement: &str| {
        bare.replace("    struct Artifact", &format!("{statement}\nstruct Artifact"))
    };
    let long_ints =
        bare.replace("using namespace std;", "using namespace std;\n#define int long long");
    let results = judge_all(&[
        ("AC-with-header.cpp", with_header.clone().into()),
        ("AC-without-header.cc", bare.clone().into()),
        ("AC-quoted-bits.cpp", bare.replace("<vector>", "\"bits/stdc++.h\"").into()),
        ("AC-own-main.cpp", format!("{bare}{CPP_MAIN}").into()),
        (
            "AC-main-under-ifdef.cpp",
            format!("{bare}#ifdef LOCAL\nint main() {{}}\n#endif\n// int main() {{}}\n").into(),
        ),
        (
            "AC-writes-to-stderr.cpp",
            doing(
                "for (int i = 0; i < 20000; i++) fputs(\"a long line of debug text\\n\", stderr);",
            )
            .into(),
        ),
        ("AC-define-int.cpp", long_ints.replace("vector<int>", "vector<signed>").into()),
        (
            "AC-includes-grader.cpp",
            format!(
                "{}#include \"grader.cpp\"\n",
                long_ints.replace("vector<int>", "vector<signed>")
            )
            .into(),
        ),
        ("AC-returns-int64.cpp", bare.replace("vector<long long>", "vector<int64_t>").into()),
        ("AC-saved-as-utf16.CPP", utf16(&with_header)),
        ("AC-capital.C", bare.clone().into()),
        (
            "AC-main-unless-eval.cpp",
            format!("{bare}#ifndef EVAL\nint main() {{}}\n#endif\n").into(),
        ),
        (
            "AC-header-unless-online.cpp",
            format!("#ifndef ONLINE_JUDGE\n#include \"debug.h\"\n#endif\n{bare}").into(),
        ),
        ("WA-prints-debug-text.cpp", doing("puts(\"here\");").into()),
        ("CE-define-int-in-signature.cpp", long_ints.clone().into()),
        ("CE-typo.cpp", b"int main() { retrun 0; }".into()),
    ]);
    let solutions = by_name(&results);
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    assert!(
        text(&solutions["WA-prints-debug-text"]["smallest_failure"]["report"])
            .contains("Likely cause: debug text")
    );
    assert!(
        text(&solutions["CE-define-int-in-signature"]["compile_error"])
            .contains("`#define int long long` on line")
    );
    assert!(
        text(&solutions["CE-typo"]["compile_error"]).contains("CE-typo.cpp:1:14: error: 'retrun'")
    );
}

#[test]
#[ignore = "is slow"]
fn python() {
    let with = |rest: &str| format!("{PYTHON_FUNCTION}{rest}").into_bytes();
    let guarded =
        |body: &str| with(&format!("{PYTHON_MAIN}if __name__ == '__main__':\n    {body}\n"));
    let reading = |expression: &str| {
        format!(
            "x = list(map(int, {expression}.split())); e = 1 + 3 * x[0]; rows = x[1:e:3], x[2:e:3], x[3:e:3]"
        )
    };
    let whole = |expression: &str| {
        with(&format!("{}\nprint(*calculate_costs(*rows, x[e + 1:]))", reading(expression)))
    };
    let own_signature = |signature: &str, call: &str| {
        let helper = PYTHON_FUNCTION
            .replace("(W, A, B, E):", &format!("({signature}):\n    W, A, B = rows"));
        format!(
            "{helper}if __name__ == '__main__':\n    {}\n    {call}\n",
            reading("open(0).read()")
        )
        .into_bytes()
    };
    let results = judge_all(&[
        ("AC-reads-dev-stdin.py", whole("open('/dev/stdin').read()")),
        ("AC-reads-its-descriptor.py", whole("__import__('os').read(0, 1 << 20)")),
        ("AC-maps-its-input.py", whole("__import__('mmap').mmap(0, 0, prot=1).read()")),
        (
            "AC-two-arguments.py",
            own_signature("rows, E", "print(*calculate_costs(rows, x[e + 1:]))"),
        ),
        (
            "AC-four-other-arguments.py",
            own_signature("n, rows, q, E", "print(*calculate_costs(0, rows, 0, x[e + 1:]))"),
        ),
        (
            "WA-two-arguments-and-a-list.py",
            own_signature("rows, E", "print(calculate_costs(rows, x[e + 1:]))"),
        ),
        (
            "AC-program-that-exits.py",
            guarded("main(); import sys, os; sys.stdout.flush(); os._exit(0)"),
        ),
        ("AC-demonstration-of-the-sample.py", guarded("print(16, 11, 23)")),
        ("AC-demonstration-that-reads-a-file.py", guarded("open('input.txt')")),
        ("AC-demonstration-that-asks.py", guarded("input('N? '); print([2])")),
        ("AC-demonstration-that-never-ends.py", guarded("while True: pass")),
        (
            "AC-template-that-takes-the-input.py",
            with("import sys\ndata = sys.stdin.buffer.read()\n"),
        ),
        (
            "WA-program-with-a-wrong-main.py",
            guarded("calculate_costs = lambda W, A, B, E: E; main()"),
        ),
        ("WA-function-with-debug-text.py", with("print('loaded')\n")),
        (
            "RE-function-with-three-arguments.py",
            b"def calculate_costs(W, A, E):\n    return E\n".into(),
        ),
        ("AC-function.py", with("")),
        (
            "AC-function-with-demonstration.py",
            with("if __name__ == '__main__':\n    print('demo')\n"),
        ),
        ("AC-function-with-unused-main.py", with(PYTHON_MAIN)),
        ("AC-program.py", with(&format!("{PYTHON_MAIN}main()\n"))),
        (
            "AC-guarded-program.py",
            with(&format!("{PYTHON_MAIN}if __name__ == '__main__':\n    main()\n")),
        ),
        (
            "AC-threaded-program.py",
            with(&format!(
                "{PYTHON_MAIN}import threading\nthreading.Thread(target=main).start()\n"
            )),
        ),
        (
            "AC-opens-dev-stdin.py",
            with(&format!("{PYTHON_MAIN}import sys\nsys.stdin = open('/dev/stdin')\nmain()\n")),
        ),
        ("RE-raises.py", b"def calculate_costs(W, A, B, E):\n    return W[10**6]\n".into()),
        ("CE-syntax.py", b"def broken(:\n".into()),
    ]);
    let report = by_name(&results)["RE-raises"]["smallest_failure"]["report"].as_str().unwrap();
    assert!(
        report.contains(
            "last):\n  File \"RE-raises.py\", line 2, in calculate_costs\n    return W[10**6]"
        ),
        "{report}"
    );
}

#[test]
fn rust() {
    judge_all(&[
        ("AC-function.rs", RUST_FUNCTION.into()),
        ("AC-slices.rs", RUST_FUNCTION.replace("Vec<i32>", "&[usize]").into()),
        ("AC-program.rs", format!("{RUST_FUNCTION}{RUST_MAIN}").into()),
        (
            "AC-edition-2024.rs",
            format!("{RUST_FUNCTION}fn new() {{ if let Some(a) = Some(1) && a > 0 {{}} }}").into(),
        ),
        ("AC-edition-2021.rs", format!("{RUST_FUNCTION}fn gen() {{}}").into()),
        ("CE-types.rs", b"fn main() { let _: u8 = \"\"; }".into()),
    ]);
}

#[test]
fn any_executable() {
    let dir = TestDir::new();
    dir.small_suite("suite")
        .write("their solver", std::fs::read(env!("CARGO_BIN_EXE_solver")).unwrap());
    dir.run("nile judge 'their solver' --suite suite").exits(0).prints("100 of 100 points");
    dir.test("sample/0", crate::support::SAMPLE)
        .write("script", "#!/usr/bin/env sh\nexec echo 16 11 23\n");
    dir.run("nile judge script --suite sample --subtask 7").exits(0).prints("18 of 18 points");
}

/// With CRLF, with a byte order mark, and in UTF-16.
fn assert_accepted_when_saved_on_windows(script: &str) {
    let (dir, crlf) = (dir_with_sample(), script.replace('\n', "\r\n"));
    dir.write("class/AC-crlf", &crlf).write("class/AC-utf16", utf16(script));
    dir.write("class/AC-bom", format!("\u{feff}{crlf}"));
    let results = dir.run("nile judge class --suite sample --json").exits(0).json();
    assert_verdicts_match_names(&results, 3);
}

#[test]
fn scripts_saved_on_windows() {
    assert_accepted_when_saved_on_windows("#!/bin/sh\nif true; then\necho 16 11 23\nfi\n");
    assert_accepted_when_saved_on_windows("#!/usr/bin/env python3\nprint(16, 11, 23)\n");
}

#[test]
#[ignore = "needs the system's own Python, /usr/bin/python3"]
fn a_script_for_the_systems_python_saved_on_windows() {
    assert_accepted_when_saved_on_windows("#!/usr/bin/python3\nprint(16, 11, 23)\n");
}

#[test]
fn the_compiler_and_its_flags_can_be_chosen() {
    let dir = dir_with_sample();
    dir.write(
        "a.cpp",
        format!("#ifndef CHOSEN\n#error\n#endif\n{}", bundled("subtask/5-linear-dp")),
    );
    dir.run("nile judge a.cpp --suite sample --subtask 7")
        .exits(0)
        .prints("CE: it does not compile");
    dir.run("nile judge a.cpp --suite sample --subtask 7 --compiler c++ --flags '-DCHOSEN -D_GLIBCXX_DEBUG -flto'")
        .prints("18 of 18");
}

#[test]
fn extra_flags_keep_the_default_ones_and_win_over_them() {
    let dir = dir_with_sample();
    dir.write(
        "a.cpp",
        program("#if __cplusplus < 202002 || defined(__OPTIMIZE__) || !MINE\n#error\n#endif", ""),
    );
    dir.run("nile judge a.cpp --suite sample --subtask 7 --extra-flags '-O0 -DMINE'")
        .exits(0)
        .prints("18 of 18");
}

#[test]
fn the_judges_macros_are_defined_under_any_flags_unless_taken_away() {
    let dir = dir_with_sample();
    dir.write("a.cpp", program("#if !defined(EVAL) || !defined(ONLINE_JUDGE)\n#error\n#endif", ""));
    dir.run("nile judge a.cpp --suite sample --subtask 7 --flags -O0").exits(0).prints("18 of 18");
    dir.run("nile judge a.cpp --suite sample --subtask 7 --flags -UEVAL")
        .exits(0)
        .prints("CE: it does not compile");
}

#[test]
fn a_missing_or_broken_compiler_is_no_compile_error() {
    let dir = dir_with_sample();
    dir.write("class/a.cpp", "int main() {}").write("class/b", super::ECHO_ANSWERS);
    for (option, error) in [
        ("--compiler no-such-g++", "the C++ compiler `no-such-g++` was not found"),
        ("--flags -no-such-flag", "the compiler fails even on code that is known to be right"),
        ("--flags -lno_such_library", "the compiler fails even on code that is known to be right"),
    ] {
        let results = dir
            .run(&format!("nile judge class --suite sample --json {option}"))
            .exits(2)
            .says(error)
            .json();
        assert_eq!(by_name(&results).into_keys().collect::<Vec<_>>(), ["b"]);
        assert_eq!(results["not_judged"][0]["path"], "class/a.cpp");
    }
}
