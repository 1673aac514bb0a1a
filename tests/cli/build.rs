use std::fs;

use crate::support::{Ran, SAMPLE, TestDir, in_repository, shared, utf16, zipped};

#[test]
fn the_default_suite_is_as_its_manifest_says_and_within_budget() {
    let dir = TestDir::new();
    let printed = |name| fs::read_to_string(shared::default_build().join(name)).unwrap();
    assert!(printed("out").contains("subtask  points  tests"));
    assert!(printed("out").contains("MB, in nile-suite") && printed("err").is_empty());
    dir.default_suite("nile-suite");
    let (manifest, files) = (dir.manifest("nile-suite"), dir.snapshot("nile-suite/tests"));
    let tests = manifest["tests"].as_array().unwrap();
    let bytes: u64 = files
        .keys()
        .map(|name| dir.path("nile-suite/tests").join(name).metadata().unwrap().len())
        .sum();
    assert!(
        manifest["format"] == 1
            && tests.len() <= 200
            && files.len() == 2 * tests.len()
            && bytes <= 170_000_000
    );

    let names: Vec<&str> = tests.iter().map(|test| test["name"].as_str().unwrap()).collect();
    assert!(names.windows(2).all(|pair| pair[0] < pair[1] && !pair[1].starts_with(pair[0])));
    let pinned = fs::read_to_string(in_repository("tests-data/checksums.txt")).unwrap();
    for (test, name) in tests.iter().zip(names) {
        let checksum = files[&format!("{name}.in")].to_string();
        assert!(
            test["input_sha256"] == checksum
                && test["answer_sha256"] == files[&format!("{name}.ans")].to_string()
        );
        assert_eq!(test["sample"], name == "000-sample");
        match test["gen"].as_str() {
            Some(command) => assert!(
                pinned.contains(&format!("{checksum}  {command}\n")),
                "{name} is not pinned"
            ),
            None => assert_eq!(
                fs::read_to_string(in_repository(test["file"].as_str().unwrap())).unwrap(),
                dir.read(&format!("nile-suite/tests/{name}.in"))
            ),
        }
    }
    // A score should not hang on a library's version.
    let aimed_at_a_library = ["bucket-multiples", "equal-low-bits", "middle-pivot", "median-pivot"];
    assert!(!aimed_at_a_library.iter().any(|family| manifest.to_string().contains(family)));
    assert_eq!(tests[1]["subtasks"], serde_json::json!([1, 2, 3, 4, 5, 6, 7]));
}

#[test]
fn extras_and_threads_change_no_other_test_and_a_rebuild_leaves_nothing_stale() {
    let dir = TestDir::new();
    let plain = dir.default_suite("suite").snapshot("suite");
    let extras = zipped(&[
        ("1.in", &utf16("1\n7 9 3\n1\n4\n")),
        ("10", b"1\n8 9 3\n1\n4"),
        ("again.in", SAMPLE.as_bytes()),
        ("more\\input.001", b"1\n5 2 1\n1\n7\n"),
        ("more/output.001", b"2\n"),
        ("more/output.009", b"7\n"),
        ("README", b"Tests of Nile"),
        ("gen.cpp", b"int main() {}"),
        (".DS_Store", b""),
        ("__MACOSX/._10", b"\0\x05"),
    ]);
    dir.write("Mine.ZIP", extras)
        .run("nile build --out suite --extra Mine.ZIP")
        .exits(0)
        .prints("(3 extra)")
        .says("4 files among the tests are not used")
        .says("README is left out: it is not an input")
        .says("gen.cpp is left out: it is not an input")
        .says("output.009 is left out: it is named like an answer")
        .says("again.in is left out: it is the same input as 000-sample");
    assert_eq!(dir.names_in("tmp"), [""; 0]);
    let mut added = dir.snapshot("suite");
    added.retain(|name, checksum| plain.get(name) != Some(checksum));
    let added: Vec<String> = added.into_keys().collect();
    assert_eq!(added.len(), 7, "{added:?}");
    assert_eq!(
        [1, 2].map(|index| dir.read(&format!("suite/{}", added[index]))),
        ["9\n", "1\n7 9 3\n1\n4\n"]
    );

    Ran::of(dir.command("nile build --out suite").env("RAYON_NUM_THREADS", "7")).exits(0);
    assert_eq!(dir.snapshot("suite"), plain);
}

#[test]
fn a_refused_build_loses_nothing() {
    let dir = TestDir::new();
    dir.write("work/thesis.txt", "mine")
        .write("theirs/tests/1.in", SAMPLE)
        .write("file", "mine")
        .write("bad/x.in", "1\n1 1 1\n");
    dir.stored_suite("suite").write("suite/tests/mine.in", SAMPLE);
    let before = dir.snapshot("");
    dir.run("nile build --out work").exits(2).says("thesis.txt: is no part of a suite");
    dir.run("nile build --out theirs").exits(2).says("tests: is no part of a suite");
    dir.run("nile build --out suite").exits(2).says("mine.in: is no part of a suite");
    dir.run("nile build --out file").exits(2).says("file: is not a folder");
    dir.run("nile build --out new --extra bad").exits(2).says("x.in: line 2, column 5");
    assert!(dir.snapshot("") == before && !dir.path("new").exists());
}

#[cfg(unix)]
#[test]
fn an_interrupted_build_leaves_the_earlier_suite_whole() {
    use rustix::process::{Pid, Signal, kill_process};

    let dir = TestDir::new();
    let tests = dir.stored_suite("suite").snapshot("suite/tests");
    for signal in [Signal::INT, Signal::KILL] {
        let mut command = dir.command("nile build --out suite --seed 1");
        let build = crate::support::start(command.env("RAYON_NUM_THREADS", "1"));
        crate::support::wait_until(|| dir.names_in("suite").len() == 3);
        kill_process(Pid::from_child(&build), signal).unwrap();
        assert_eq!(Ran::at_end_of(build).signal, Some(signal.as_raw()));
        assert!(dir.snapshot("suite/tests") == tests && dir.manifest("suite")["seed"] == 2024);
        assert_eq!(dir.names_in("suite").len() == 2, signal == Signal::INT);
    }
    dir.run("nile build --out suite").exits(0);
    let whole = dir.default_suite("whole").snapshot("whole");
    assert!(dir.snapshot("suite") == whole && dir.names_in("suite").len() == 2);
}

#[test]
fn completions_and_manual_pages_cover_every_program() {
    let dir = TestDir::new();
    dir.run("nile completions bash").exits(0).prints("--time-limit");
    dir.run("nile completions fish --program gen").exits(0).prints("complete -c gen");
    dir.run("nile man --out man").exits(0);
    for page in ["nile", "nile-judge", "gen", "validator", "solver", "checker"] {
        assert!(dir.read(&format!("man/{page}.1")).contains(".SH SYNOPSIS"));
    }
}
