use std::fs;

use crate::support::{SAMPLE, TestDir, in_repository};

/// Each invalid input's name, bytes and the start of its error.
pub(crate) fn invalid_inputs() -> Vec<(String, Vec<u8>, String)> {
    let folder = in_repository("tests-data/invalid");
    let errors = fs::read_to_string(folder.join("errors.txt")).unwrap();
    assert_eq!(
        errors.lines().count() + 1,
        fs::read_dir(&folder).unwrap().count(),
        "each input needs a line in errors.txt"
    );
    let case = |(name, error): (&str, &str)| {
        (name.to_owned(), fs::read(folder.join(name)).unwrap(), error.to_owned())
    };
    errors.lines().map(|line| case(line.split_once(": ").unwrap())).collect()
}

#[test]
fn each_fault_is_named_with_its_place() {
    let dir = TestDir::new();
    for (_, input, error) in invalid_inputs() {
        dir.feed("validator", input).exits(3).says(&format!("FAIL standard input: {error}"));
    }
}

#[test]
fn fix_repairs_spelling_and_nothing_else() {
    let dir = TestDir::new();
    for (name, input, _) in invalid_inputs() {
        let (status, printed) =
            if name.starts_with("spelling-") { (0, "2\n5 4 1\n9 7 3\n2\n4\n3\n") } else { (3, "") };
        assert_eq!(dir.feed("validator --fix", input).exits(status).out, printed, "{name}");
    }
    dir.run("validator --fix .").exits(2).says("neither a folder nor several paths");
}

#[test]
fn it_tells_the_subtasks_and_can_demand_one() {
    let dir = TestDir::new();
    dir.feed("validator", SAMPLE).exits(0).prints("N = 5, Q = 3, fits subtasks 4 5 7");
    dir.feed("validator --testset tests --group 4", SAMPLE).exits(0);
    dir.feed("validator --group samples", SAMPLE).exits(0);
    dir.feed("validator --group 3", SAMPLE)
        .exits(3)
        .says("line 2, column 4: A[0] = 5 must be 2 in subtask 3");
    dir.feed("validator --subtask 2", "2\n2 2 1\n1 2 1\n1\n1\n")
        .exits(3)
        .says("line 2, column 1: W[0] = 2 must be 1 in subtask 2");
    dir.feed("validator --subtask 5", "1\n1 2 1\n6\n1\n1\n1\n1\n1\n1\n")
        .exits(3)
        .says("line 3, column 1: Q = 6 must be at most 5");
    dir.feed("validator --group 9", SAMPLE).exits(2);
}

#[test]
fn folders_are_walked_and_summed_up() {
    let dir = TestDir::new();
    dir.test("tests/a", SAMPLE)
        .write("tests/deep/input0.txt", SAMPLE)
        .write("tests/\u{202e}b.in", "0\n")
        .write("none/notes", "");
    dir.run("validator tests")
        .exits(3)
        .prints("3 inputs: 2 valid, 1 invalid")
        .says(r"\u{202e}b.in: line 1");
    dir.run("validator tests/a.in missing")
        .exits(2)
        .prints("1 valid, 0 invalid; 1 path could not be read")
        .says("missing: cannot be read");
    dir.run("validator none").exits(2).says("none: holds no inputs");
}

#[test]
fn testlibs_logs_are_written_for_a_valid_input() {
    let (dir, input) = (TestDir::new(), "1\n1000000000 5 1\n2\n1\n1000000000\n");
    let logs = "--testOverviewLogFileName log --testMarkupFileName markup --testCase 1 --testCaseFileName case";
    dir.feed(&format!("validator {logs}"), "0\n").exits(3);
    dir.run(&format!("validator {logs} .")).exits(2).says("describe one file");
    assert_eq!(dir.names_in(""), ["tmp"]);

    dir.feed(&format!("validator --testset tests --group 1 {logs}"), "1\n1 2 1\n1\n1\n").exits(0);
    dir.feed(&format!("validator {logs}"), input).exits(0);
    let overview = "\"A\":\n\"B\": min-value-hit\n\"E\": min-value-hit max-value-hit\n\
                    \"N\": min-value-hit\n\"Q\":\n\"W\": max-value-hit\n";
    assert_eq!(dir.read("log"), overview);
    assert_eq!(fs::read(dir.path("markup")).unwrap(), [b"MU\xF3\x01", input.as_bytes()].concat());
    assert_eq!(
        dir.feed("validator --testOverviewLogFileName stdout", input).exits(0).out,
        overview
    );
}
