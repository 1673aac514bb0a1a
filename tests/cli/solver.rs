use crate::support::{FRAME, SAMPLE, SAMPLE_ANSWERS, TestDir, utf16};

#[test]
fn every_method_solves_the_sample() {
    for method in ["fast", "dp", "brute"] {
        assert_eq!(
            TestDir::new().feed(&format!("solver --method {method}"), SAMPLE).exits(0).out,
            SAMPLE_ANSWERS
        );
    }
}

#[test]
fn it_reads_a_framed_test_saved_by_powershell() {
    let dir = TestDir::new();
    assert_eq!(
        dir.write("in", utf16(&format!("{FRAME}\n{SAMPLE}"))).run("solver in").exits(0).out,
        SAMPLE_ANSWERS
    );
}

#[test]
fn explain_shows_the_boats() {
    let boats = "\
Query 1: D = 9 costs 11 with 3 boats:
  artifacts 2 and 3   W = 2, 10    B = 2 + 3
  artifacts 1 and 0   W = 12, 15   B = 2 + 1
  artifact 4 alone    W = 21       A = 3
";
    let dir = TestDir::new();
    assert_eq!(dir.feed("solver --explain 1", SAMPLE).exits(0).out, boats);
    dir.feed("solver --explain 3", SAMPLE)
        .exits(2)
        .says("there is no query 3; they count from 0 to 2");
}

#[test]
fn refusals_name_the_file_and_the_cause() {
    let dir = TestDir::new();
    dir.write("bad", "1\n1 5 5\n1\n1\n")
        .run("solver bad")
        .exits(2)
        .says("bad: line 2, column 5: B[0] = 5 must be less than A[0] = 5");
    dir.run("gen --subtask 7 -o large").exits(0);
    dir.run("solver --method dp large").exits(2).says("large: dp takes N * Q steps");
    dir.run("solver --method brute large").exits(2).says("large: brute tries every pairing");
    #[cfg(unix)]
    dir.run("solver /dev/zero").exits(2).says("larger than the size limit of 32 MiB");
}
