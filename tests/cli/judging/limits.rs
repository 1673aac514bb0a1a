//! Every verdict, and the ways in which judges have got limits wrong.

use std::fs;

use rustix::process::{Pid, Signal, kill_process};

use super::{
    ECHO_ANSWERS, User, assert_verdicts_match_names, bundled, by_name, dir_with_sample, program,
    stack_flags,
};
use crate::support::{Ran, TestDir, start, wait_until};

const RECURSION: &str = "int deep(int n) { volatile char frame[FRAME]; frame[0] = n; return n ? deep(n - 1) + frame[0] : 0; }";

fn every_verdict(user: User) {
    let recursion = |frame: usize, depth: i64| {
        program(&RECURSION.replace("FRAME", &frame.to_string()), &format!("deep({depth});"))
    };
    let plain = |body: &str| program("volatile long sink; char *volatile kept;", body);
    // Only the sandbox sees the request. Without it there is just the crash that follows.
    let hopeless_malloc =
        if nile_judge::has_sandbox() { "MLE-hopeless-malloc" } else { "RE-hopeless-malloc" };
    let beside_large_array = |fault: &str| {
        program("char table[100 << 20];", &format!("*(volatile char *)table = 1; {fault}"))
    };
    let programs = [
        ("AC-never-reads-its-input", plain("")),
        ("AC-deep-recursion", recursion(1000, 50_000)),
        ("AC-reserves-but-never-touches", plain("kept = (char *)malloc(1 << 30);")),
        (
            "AC-raises-its-stack-limit",
            plain(
                "rlimit it; getrlimit(RLIMIT_STACK, &it); it.rlim_cur = it.rlim_max; if (setrlimit(RLIMIT_STACK, &it)) abort();",
            ),
        ),
        (
            "AC-floods-standard-error",
            plain(
                "static char text[1 << 20]; for (int i = 0; i < 50; i++) fwrite(text, 1, sizeof text, stderr);",
            ),
        ),
        ("WA-extra-number", plain("puts(\"1\");")),
        ("RE-exit-status", plain("puts(\"16 11 23\"); return 3;")),
        ("RE-null-pointer", plain("*kept = 1;")),
        ("RE-abort", plain("abort();")),
        ("RE-abort-beside-a-large-array", beside_large_array("abort();")),
        ("RE-fault-beside-a-large-array", beside_large_array("*(volatile char *)0 = 1;")),
        (
            "RE-talks-of-memory",
            plain("fputs(\"memory allocation of std::bad_alloc\", stderr); abort();"),
        ),
        (
            "RE-endless-threads",
            plain(
                "for (pthread_t it;;) pthread_create(&it, 0, [](void *) -> void * { pause(); return 0; }, 0);",
            ),
        ),
        ("TLE-spins", plain("for (;;) sink = 1;")),
        ("TLE-sleeps", plain("close(1); close(2); sleep(100);")),
        ("TLE-floods-standard-error", plain("for (;;) fputs(\"flood\", stderr);")),
        ("MLE-heap", plain("for (;;) memset(kept = (char *)malloc(1 << 20), 1, 1 << 20);")),
        (
            "MLE-fills-memory-more-slowly-than-the-time-limit",
            program(
                "#include <time.h>\nchar *volatile kept;",
                "for (long i = 0;; i++) { memset(kept = (char *)malloc(1 << 20), 1, 1 << 20); while (clock() < i * 19000) {} }",
            ),
        ),
        ("MLE-just-over", plain("memset(kept = (char *)malloc(66 << 20), 1, 66 << 20);")),
        (hopeless_malloc, plain("kept = (char *)malloc(1L << 45); *kept = 1;")),
        ("MLE-bad-alloc", plain("kept = new char[1L << 45];")),
        ("MLE-huge-global", program("char table[1L << 42];", "*(volatile char *)table = 1;")),
        ("MLE-endless-recursion", recursion(16, -1)),
        ("MLE-recursion-in-large-frames", recursion(1 << 20, -1)),
        ("OLE-flood", plain("for (;;) puts(\"16\");")),
        (
            "OLE-flood-ignoring-signals",
            plain("signal(SIGXFSZ, SIG_IGN); for (;;) puts(\"16 11 23 16 11 23\");"),
        ),
        (
            "OLE-fills-scratch",
            plain(
                "static char text[1 << 20]; for (char name[] = \"a\"; *name < 'z'; ++*name) write(open(name, O_WRONLY | O_CREAT, 0600), text, sizeof text);",
            ),
        ),
        ("CE-nonsense", "nonsense".to_owned()),
    ];
    let dir = dir_with_sample();
    for (name, source) in &programs {
        dir.write(&format!("class/{name}.cpp"), source);
    }
    let judge = format!(
        "nile judge class --suite sample --json --time-limit 0.5 --memory-limit 64 {}",
        stack_flags()
    );
    let results = user.run(&dir, &judge).exits(0).json();
    assert_verdicts_match_names(&results, programs.len());
    assert!(dir.names_in("tmp").is_empty());
}

#[test]
fn every_verdict_as_the_current_user() {
    every_verdict(User::Current);
}

#[test]
fn every_verdict_as_an_unprivileged_user() {
    every_verdict(User::Unprivileged);
}

#[test]
fn the_judges_memory_is_not_the_childs() {
    let dir = dir_with_sample();
    dir.write("a.cpp", program("", "")).write(
        "b.cpp",
        program("char *volatile kept;", "memset(kept = (char *)malloc(40 << 20), 1, 40 << 20);"),
    );
    // Loading so large a test leaves the judge itself far larger than the bounds below.
    dir.run("gen --subtask 7 -o sample/large.in").exits(0);
    let results =
        dir.run("nile judge a.cpp b.cpp --suite sample --subtask 4 --json").exits(0).json();
    let kib = |name: &str| by_name(&results)[name]["tests"][0]["memory_kib"].as_u64().unwrap();
    assert!(
        kib("a") < 6000 && (40 << 10..46 << 10).contains(&kib("b")),
        "{} and {}",
        kib("a"),
        kib("b")
    );
}

#[test]
fn a_sanitizer_build_starts_and_reports() {
    let dir = dir_with_sample();
    dir.write("class/AC-right.cpp", bundled("subtask/5-linear-dp"));
    dir.write(
        "class/RE-overrun.cpp",
        program("int *volatile kept;", "kept = new int[2]; kept[2] = 1;"),
    );
    let results = dir
        .run("nile judge class --suite sample --json --flags '-g -fsanitize=address'")
        .exits(0)
        .json();
    assert_verdicts_match_names(&results, 2);
    assert!(
        by_name(&results)["RE-overrun"]["smallest_failure"]["report"]
            .as_str()
            .unwrap()
            .contains("heap-buffer-overflow")
    );
}

/// The live processes that run a program from the folder's temporary folder.
fn running_from(dir: &TestDir) -> usize {
    let programs = fs::read_dir("/proc")
        .unwrap()
        .filter_map(|entry| fs::read_link(entry.ok()?.path().join("exe")).ok());
    programs.filter(|program| program.starts_with(dir.path("tmp").canonicalize().unwrap())).count()
}

#[test]
fn no_child_outlives_a_time_out_even_without_confinement() {
    let dir = dir_with_sample();
    dir.write("a.cpp", program("", "if (fork() == 0) setsid(); sleep(100);"));
    dir.run("nile judge a.cpp --suite sample --time-limit 0.1 --no-sandbox --no-diagnose")
        .exits(0)
        .prints("TLE: the program was still asleep");
    assert_eq!(running_from(&dir), 0);
}

#[test]
fn no_child_outlives_the_judge() {
    let dir = dir_with_sample();
    dir.write(
        "a.cpp",
        program("", "signal(SIGINT, SIG_IGN); signal(SIGTERM, SIG_IGN); sleep(100);"),
    );
    for signal in [Signal::INT, Signal::TERM, Signal::HUP, Signal::QUIT, Signal::KILL] {
        // The tests themselves may have been started with some of these ignored.
        let nile = env!("CARGO_BIN_EXE_nile");
        let line = format!(
            "env --default-signal prlimit --core=0 {nile:?} judge a.cpp --suite sample --time-limit 100s"
        );
        let judge = start(&mut dir.command(&line));
        wait_until(|| running_from(&dir) == 1);
        kill_process(Pid::from_child(&judge), signal).unwrap();
        assert_eq!(Ran::at_end_of(judge).status, None);
        wait_until(|| running_from(&dir) == 0);
        assert_eq!(dir.names_in("tmp").is_empty(), signal != Signal::KILL);
    }
}

#[test]
fn under_nohup_a_hang_up_stops_nothing() {
    let dir = dir_with_sample();
    dir.write(
        "a.cpp",
        program("", &format!("while (access({:?}, F_OK)) usleep(1000);", dir.path("go on"))),
    );
    let line = format!(
        "nohup {:?} judge a.cpp --suite sample --time-limit 100s",
        env!("CARGO_BIN_EXE_nile")
    );
    let judge = start(&mut dir.command(&line));
    wait_until(|| running_from(&dir) == 1);
    kill_process(Pid::from_child(&judge), Signal::HUP).unwrap();
    dir.write("go on", "");
    Ran::at_end_of(judge).exits(0).prints("49 of 100 points");
}

#[test]
fn a_stack_that_the_system_will_not_grant_is_no_verdict() {
    let dir = dir_with_sample();
    let judge =
        format!("prlimit --stack=8388608 {:?} judge a --suite sample", env!("CARGO_BIN_EXE_nile"));
    dir.write("a", ECHO_ANSWERS).run(&judge).exits(2).says("hard limit on stack size");
}
