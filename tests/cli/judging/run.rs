//! `nile start` and `nile run`, as a student meets them.

use super::bundled;
use crate::support::{SAMPLE, SAMPLE_ANSWERS, TestDir, utf16};

#[test]
fn each_stub_runs_under_the_judge_and_under_its_own_grader() {
    for (language, stub, by_hand) in [
        ("cpp", "nile.cpp", "./compile.sh && ./nile"),
        ("python", "nile.py", "python3 -B grader.py"),
        ("rust", "nile.rs", "rustc --edition=2021 grader.rs -o nile && ./nile"),
    ] {
        let dir = TestDir::new();
        dir.run(&format!("nile start 'my nile' --language {language}"))
            .exits(0)
            .prints(&format!("nile run 'my nile/{stub}'"));
        assert_eq!(
            [dir.read("my nile/example.in"), dir.read("my nile/example.out")],
            [SAMPLE, SAMPLE_ANSWERS]
        );
        assert!(std::fs::read(dir.path("my nile/statement-en.pdf")).unwrap().starts_with(b"%PDF"));
        let results = dir.run("nile judge 'my nile' --suite 'my nile' --json").exits(0).json();
        assert_eq!(
            results["solutions"].as_array().unwrap().len(),
            1,
            "only the stub is a solution"
        );
        assert_eq!(
            dir.run(&format!("nile run 'my nile/{stub}' --no-diagnose")).exits(1).says("WA").out,
            "0\n0\n0\n"
        );
        assert_eq!(
            dir.run(&format!("sh -c \"cd 'my nile' && {by_hand} < example.in\"")).exits(0).out,
            "0\n0\n0\n"
        );
    }
}

#[test]
fn start_overwrites_nothing() {
    let dir = TestDir::new();
    dir.write("nile.cpp", "mine").write("example.in", "");
    std::os::unix::fs::symlink("elsewhere", dir.path("nile.h")).unwrap();
    dir.run("nile start").exits(0).prints("kept your nile.cpp").prints("wrote grader.cpp");
    assert!(
        dir.read("nile.cpp") == "mine"
            && dir.read("example.in").is_empty()
            && !dir.path("elsewhere").exists()
    );
    dir.run("nile start nile.cpp").exits(2).says("nile.cpp: cannot be made a folder");
}

#[test]
fn run_takes_the_sample_a_file_standard_input_or_a_test() {
    let dir = TestDir::new();
    dir.write("a.sh", "#!/bin/sh\nprintf 'hello\\033\\n' >&2\nread n\necho $n\n");
    let one = "1\n1 2 1\n1\n1\n";
    dir.write("mine.txt", utf16(one)).test("suite/odd one", one).write("bad.in", "1\n1 2 2\n");
    for (arguments, n) in
        [("", 5), ("mine.txt", 1), ("-", 1), ("--test 030", 3), ("--test odd --suite suite", 1)]
    {
        let ran = dir.feed(&format!("nile run a.sh --no-diagnose {arguments}"), one).exits(1);
        assert_eq!((ran.out, ran.err.matches("hello\\u{1b}\n").count()), (format!("{n}\n"), 1));
    }
    for (arguments, words) in [
        ("a.sh bad.in", "bad.in: line 2, column 5"),
        ("a.sh absent.in", "absent.in"),
        ("a.sh --test 01", "010-one-least\n011-"),
        ("a.sh --test none", "no test whose name starts with \"none\""),
        ("mine.txt a.sh", "mine.txt: is not C++"),
    ] {
        assert_eq!(dir.run(&format!("nile run {arguments}")).exits(2).says(words).out, "");
    }
}

#[test]
fn run_tells_the_verdict_by_its_status_and_says_why() {
    let dir = TestDir::new();
    dir.write("right.cpp", bundled("subtask/5-linear-dp")).write("broken.cpp", "nonsense");
    let ran = dir.run("nile run right.cpp --time-limit 2s --memory-limit 256M").exits(0).says("AC");
    assert_eq!(ran.out, SAMPLE_ANSWERS);
    dir.run("nile run broken.cpp").exits(2).says("broken.cpp does not compile");
    dir.write("wrong", crate::support::shared::executable("flawed/neighbours-only"));
    assert_eq!(
        dir.run("nile run wrong").exits(1).says("Likely cause: pairing only neighbours").out,
        "17\n11\n23\n"
    );
}
