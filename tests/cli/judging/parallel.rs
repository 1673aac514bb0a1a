//! Several jobs at once, which must give what one job gives.

use serde_json::Value;

use super::{bundled, by_name, dir_with_sample, program, script};
use crate::support::{SAMPLE, TestDir};

fn without_measurements(mut results: Value) -> Value {
    for solution in results["solutions"].as_array_mut().unwrap() {
        for test in solution["tests"].as_array_mut().unwrap() {
            test["memory_kib"] = Value::Null;
            if test["verdict"] != "TLE" && test["verdict"] != "SKIP" {
                test["cpu_ms"] = Value::Null;
            }
        }
    }
    results
}

#[test]
#[ignore = "is slow"]
fn the_results_do_not_depend_on_the_number_of_jobs() {
    let dir = TestDir::new();
    dir.small_suite("suite").write("class/partial.cpp", bundled("subtask/6-count-odd-runs"));
    dir.write("class/crashes.cpp", program("#include <assert.h>", "assert(getchar() == '5');"));
    dir.write("class/does-not-link.cpp", program("int absent();", "absent();"));
    dir.write("class/spins.cpp", program("volatile int sink;", "for (;;) sink = 1;"));
    // With overtime it would get as far as the memory limit.
    let late = "while (clock() < 700000) {} memset(kept = (char *)malloc(40 << 20), 1, 40 << 20);";
    dir.write("class/grows-late.cpp", program("#include <time.h>\nchar *volatile kept;", late));
    let judge = |path: &str, jobs: u8| {
        let line = format!(
            "nile judge {path} --suite suite --json --time-limit 0.4 --memory-limit 32 --jobs {jobs}"
        );
        without_measurements(dir.run(&line).exits(0).json())
    };
    let alone = judge("class", 1);
    assert_eq!(by_name(&alone)["partial"]["score"], 32);
    assert_eq!(judge("class", 3), alone);
    assert_eq!(
        &judge("class/partial.cpp --no-diagnose", 8)["solutions"][0],
        by_name(&alone)["partial"]
    );
}

#[test]
fn one_solutions_tests_run_side_by_side() {
    let dir = dir_with_sample();
    // Each run waits until another has begun.
    let meeting = dir.path("meeting");
    let body = format!(
        "touch {meeting:?}/$$\nuntil [ $(ls {meeting:?} | wc -l) = 2 ]; do sleep 0.01; done\necho 16 11 23"
    );
    script(dir.test("sample/1", SAMPLE), "a", &body);
    std::fs::create_dir(meeting).unwrap();
    dir.run("nile judge a --suite sample --subtask 7 --jobs 2 --no-sandbox")
        .exits(0)
        .prints("18 of 18");
}

#[test]
fn a_test_that_has_become_needless_is_not_waited_for() {
    let dir = dir_with_sample();
    let body = "if (getchar() == '1') pause(); usleep(100000); return 1;";
    dir.test("sample/1", "1\n1 2 1\n1\n1\n").write("a.cpp", program("", body));
    let results = dir
        .run("nile judge a.cpp --suite sample --subtask 7 --jobs 2 --time-limit 100000s --json --no-diagnose")
        .json();
    assert_eq!(by_name(&results)["a"]["tests"][1]["verdict"], "SKIP");
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_shows_a_subtask_while_the_other_tests_still_run() {
    use std::io::Read;

    use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

    use crate::support::Ran;

    let dir = dir_with_sample();
    dir.test("sample/1", "1\n1 2 1\n6\n1\n1\n1\n1\n1\n1\n");
    let wait = format!("until [ -e {:?} ]; do sleep 0.01; done", dir.path("seen"));
    script(&dir, "a", &format!("read n\nif [ $n = 1 ]; then {wait}; fi\necho 16 11 23"));
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let mut screen = std::fs::File::from(openpt(flags).unwrap());
    unlockpt(&screen).unwrap();
    let mut judge = dir.command("nile judge a --suite sample --no-sandbox --no-diagnose");
    judge.args(["--time-limit", "20"]).env("TERM", "xterm");
    judge.stdout(std::process::Stdio::piped()).stderr(ioctl_tiocgptpeer(&screen, flags).unwrap());
    let child = judge.spawn().unwrap();
    drop(judge);

    // Reading fails once the judge has ended, which its time limit makes sure of.
    let (mut shown, mut block) = (String::new(), [0; 4096]);
    while let Ok(count @ 1..) = screen.read(&mut block) {
        shown += &String::from_utf8_lossy(&block[..count]);
        if shown.contains("subtask 5: AC") {
            dir.write("seen", "");
        }
    }
    let ran = Ran::at_end_of(child).exits(0);
    assert!(ran.out.contains("6  WA") && !ran.out.contains("subtask 5"), "{}", ran.out);
}

#[test]
fn a_test_that_has_made_way_for_a_slow_one_is_run_again() {
    let dir = dir_with_sample();
    let spin = "while (clock() < 600000) {}";
    dir.test("sample/1", SAMPLE).test("sample/2", SAMPLE);
    dir.write("a.cpp", program("#include <time.h>", spin));
    dir.run("nile judge a.cpp --suite sample --subtask 7 --jobs 2 --time-limit 1")
        .exits(0)
        .prints("18 of 18")
        .prints("3/3");
}
