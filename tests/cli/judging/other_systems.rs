//! What Windows and macOS need, as far as Linux can show it. `scripts/wine.sh` shows more.

use std::process::Command;

use super::{ECHO_ANSWERS, assert_verdicts_match_names, by_name, dir_with_sample, program, script};
use crate::support::{Ran, TestDir};

const WITH_LIBCPP: &str = "--compiler clang++ --extra-flags=-stdlib=libc++";
const HABITS: &str = "#include <bits/stdc++.h>
using namespace std;
vector<long long> calculate_costs(vector<int> W, vector<int>, vector<int>, vector<int>) {
    random_shuffle(W.begin(), W.end());
    map<int, array<int, 1>> sizes{{0, {popcount(W.size())}}};
    return {__gcd(-48LL, -32LL) * -1, __lg(2048) * sizes[0][0] / 2, std::__lg(1LL << 40) - std::__gcd(17, 34)};
}
";

/// As on a system without a sandbox. The line is taken as it is.
fn on_plain_unix(dir: &TestDir, line: &str) -> Ran {
    let mut nile = Command::new(env!("CARGO_BIN_EXE_nile"));
    nile.args(shlex::split(line).unwrap()).current_dir(dir.path(".")).env("NILE_BACKEND", "unix");
    Ran::of(nile.env("TMPDIR", dir.path("tmp")).env("XDG_CACHE_HOME", "/dev/null"))
}

#[test]
fn without_a_sandbox_it_says_in_one_line_when_to_go_on() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS);
    for line in ["judge a --suite sample", "run a", "stress a"] {
        let ran = on_plain_unix(&dir, line)
            .exits(2)
            .says("add --no-sandbox, which is safe for your own code");
        assert_eq!((ran.err.lines().count(), &*ran.out), (1, ""));
    }
    let results = on_plain_unix(&dir, "judge a --suite sample --no-sandbox --json").exits(0).json();
    assert_eq!(
        (&results["solutions"][0]["score"], &results["timed_by"]),
        (&49.into(), &"cpu".into())
    );
}

#[test]
fn the_first_steps_that_it_prints_work_without_a_sandbox() {
    let dir = TestDir::new();
    let steps = on_plain_unix(&dir, "start 'my nile' --language python").exits(0).out;
    let run =
        steps.lines().find_map(|line| line.strip_prefix("  nile run")?.split("  ").next()).unwrap();
    dir.write("my nile/nile.py", "print(16, 11, 23)");
    on_plain_unix(&dir, &format!("run{run}")).exits(0);
}

#[test]
fn without_a_sandbox_processes_that_leave_count_and_are_killed() {
    let dir = dir_with_sample();
    let lock = format!("flock(open({:?}, O_RDONLY), LOCK_SH);", dir.write("lock", "").path("lock"));
    // The orphan has a session of its own, and its parent is gone before anyone looks.
    let orphan = |work: &str, then: &str| {
        let body = format!(
            "{lock} if (fork() == 0) {{ setsid(); if (fork()) _exit(0); {work} }} wait(0); {then}"
        );
        program("#include <sys/file.h>\n#include <sys/wait.h>\nchar *volatile kept;", &body)
    };
    dir.write("class/AC-leaves-an-orphan.cpp", orphan("sleep(100);", ""));
    dir.write("class/TLE-orphan-spins.cpp", orphan("for (;;) kept = 0;", "pause();"));
    dir.write(
        "class/MLE-orphan-grows.cpp",
        orphan("memset(kept = (char *)malloc(99 << 20), 1, 99 << 20); pause();", "pause();"),
    );
    let judge = "judge class --suite sample --no-sandbox --json --time-limit 0.5 --memory-limit 64";
    let results = on_plain_unix(&dir, judge).exits(0).json();
    assert_verdicts_match_names(&results, 3);
    assert!(
        by_name(&results)["TLE-orphan-spins"]["smallest_failure"]["report"]
            .as_str()
            .unwrap()
            .contains("CPU time")
    );
    // Any process that is left still holds the lock.
    std::fs::File::open(dir.path("lock")).unwrap().try_lock().unwrap();
}

#[test]
fn a_compiler_that_is_too_old_is_named_as_the_fault() {
    let dir = dir_with_sample();
    script(
        &dir,
        "old",
        "echo \"g++: error: unrecognized command line option '-std=gnu++20'\" >&2; exit 1",
    );
    dir.write("a.cpp", HABITS)
        .run("nile judge a.cpp --suite sample --compiler ./old")
        .exits(2)
        .says("install a newer one");
}

#[test]
#[ignore = "needs Clang and libc++"]
fn gccs_header_and_habits_work_with_clangs_library_too() {
    let dir = dir_with_sample();
    dir.feed("clang++ -stdlib=libc++ -fsyntax-only -xc++ -", HABITS)
        .exits(1)
        .says("'bits/stdc++.h' file not found");
    dir.write("class/AC-habits.cpp", HABITS)
        .write("class/AC-after-the-tasks.cpp", format!("#include \"nile.h\"\n{HABITS}"));
    assert_verdicts_match_names(
        &dir.run("nile judge class --suite sample --json").exits(0).json(),
        2,
    );

    // So many make the judge precompile the header at once.
    for copy in 0..4 {
        dir.write(&format!("class/AC-{copy}.cpp"), HABITS);
    }
    dir.write("class/CE-tree.cpp", "#include <ext/pb_ds/assoc_container.hpp>\n");
    let mut judge =
        dir.command(&format!("nile judge class --suite sample --json --jobs 1 {WITH_LIBCPP}"));
    let results = Ran::of(judge.env("XDG_CACHE_HOME", dir.path("cache"))).exits(0).json();
    assert_verdicts_match_names(&results, 7);
    assert!(
        by_name(&results)["CE-tree"]["compile_error"]
            .as_str()
            .unwrap()
            .contains("Only GCC's library has this")
    );
    assert!(dir.snapshot("cache").keys().any(|name| name.ends_with("all.h.gch")));

    let older = HABITS.replace("popcount(W.size())", "2");
    for standard in ["c++11", "c++17"] {
        let judge = format!("nile run a.cpp {WITH_LIBCPP} --flags -std={standard}");
        dir.write("a.cpp", &older).run(&judge).exits(0);
    }
}
