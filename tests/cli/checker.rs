use nile_problem::text;
use nile_solver::{Pairing, costs_with};

use crate::support::{FRAME, Ran, SAMPLE, SAMPLE_ANSWERS, TestDir, utf16};

fn with_sample() -> TestDir {
    let dir = TestDir::new();
    dir.test("t", SAMPLE);
    dir
}

fn check(dir: &TestDir, output: impl AsRef<[u8]>) -> Ran {
    dir.write("out", output).run("checker t.in out t.ans")
}

#[test]
fn verdicts_are_those_of_ncmp() {
    let dir = with_sample();
    let framed = format!("{FRAME}\nOK\n{SAMPLE_ANSWERS}");
    let (ok, wrong, malformed) = ((0, "ok "), (1, "wrong answer "), (2, "wrong output format "));
    for (output, (status, prefix)) in [
        ("16 11\t\r\n\n23", ok),
        ("\u{feff}16 11 23", ok),
        (&framed, ok),
        ("16 11 24", wrong),
        ("16 11 -9223372036854775808", wrong),
        ("16 11", wrong),
        ("16 11 23 0", wrong),
        ("", wrong),
        ("17 junk", wrong),
        ("16 011 23", malformed),
        ("16 +11 23", malformed),
        ("16 11 23.0", malformed),
        ("16 11 18446744073709551639", malformed),
        ("16 11 23 junk", malformed),
        ("16\u{a0}11 23", malformed),
    ] {
        let ran = check(&dir, output).exits(status);
        assert!(ran.err.starts_with(prefix) && ran.out.is_empty(), "{output:?}: {ran:?}");
    }
    check(&dir, utf16(SAMPLE_ANSWERS)).exits(0);
    dir.run("checker t.in absent t.ans").exits(2).says("absent: there is no such output file");
    dir.feed("checker t.in -", "16 11 23").exits(0);
    dir.feed("checker t.in -", "16 11 22").exits(1);
}

#[test]
fn the_jurys_failure_is_never_the_contestants() {
    let dir = with_sample();
    dir.write("out", SAMPLE_ANSWERS)
        .write("empty", "")
        .write("short", "16 11")
        .write("junk", "16 x 23")
        .write("wrong", "16 12 23");
    for (arguments, cause) in [
        ("t.in out absent", "bad answer file: absent: cannot be read"),
        ("t.in out empty", "empty: holds 0 answers, but the input has Q = 3"),
        ("t.in out short", "short: holds 2 answers"),
        ("t.in out junk", "junk: line 1, column 4"),
        (
            "t.in out wrong",
            "wrong: the jury's answer to query 1 (D = 9) is 12, but the least cost is 11",
        ),
        ("t.in junk wrong", "the jury's answer"),
        ("t.in absent wrong", "the jury's answer"),
        ("junk out t.ans", "bad input: junk: line 1"),
        ("t.in tmp t.ans", "tmp: cannot be read"),
        ("t.in", "wrong call"),
        ("t.in out t.ans --nope", "wrong call"),
        ("- - t.ans", "wrong call"),
        ("--protocol cms t.in wrong out", "the jury's answer"),
        ("--protocol kattis t.in short tmp", "short: holds 2 answers"),
    ] {
        let ran = dir.run(&format!("checker {arguments}")).exits(3).says(cause);
        assert!(ran.err.starts_with("FAIL ") && ran.out.is_empty(), "{ran:?}");
    }
}

#[test]
fn cms_and_kattis_get_their_own_conventions() {
    let dir = with_sample();
    dir.write("right", SAMPLE_ANSWERS).write("wrong", "16 \u{85}\x1b");
    let right = dir.run("checker --protocol cms t.in t.ans right").exits(0);
    assert_eq!((&*right.out, &*right.err), ("1.0\n", "translate:success\n"));
    let wrong = dir.run("checker --protocol cms t.in t.ans wrong").exits(0);
    assert!(
        wrong.out == "0.0\n" && wrong.err.starts_with("translate:wrong\n") && wrong.err.is_ascii(),
        "{wrong:?}"
    );

    dir.feed("checker --protocol kattis t.in t.ans tmp/ case_sensitive", SAMPLE_ANSWERS).exits(42);
    dir.feed("checker --protocol kattis t.in t.ans tmp", "16 11 24").exits(43);
    assert!(dir.read("tmp/judgemessage.txt").contains("expected 23, found 24"));

    dir.write("out", "<b>").run("checker t.in out t.ans report -appes").exits(2);
    assert!(dir.read("report").contains("\"presentation-error\">line 1, column 1: \"&lt;b&gt;\""));
}

#[test]
fn the_report_explains_a_small_mismatch() {
    let report = "\
wrong answer 2 of 3 answers differ; query 1 (D = 9): expected 11, found 10

  query  D  expected  found
      1  9        11     10  too cheap to be possible (-1)
      2  1        23     25  not optimal (+2)

Optimal for query 1: D = 9 costs 11 with 3 boats:
  artifacts 2 and 3   W = 2, 10    B = 2 + 3
  artifacts 1 and 0   W = 12, 15   B = 2 + 1
  artifact 4 alone    W = 21       A = 3
";
    assert_eq!(check(&with_sample(), "16 10 25").exits(1).err, report);
}

#[test]
fn a_missing_or_extra_line_is_aligned() {
    let dir = with_sample();
    check(&dir, "16 23")
        .says("1 missing at query 1, and the rest are right")
        .says("0    16\n      1  - 11\n      2    23\n");
    check(&dir, "16 7 11 23")
        .says("1 extra number before query 1")
        .says("0    16\n         + 7\n      1    11\n");
}

#[test]
fn a_changed_line_that_equals_its_neighbour_is_not_taken_for_a_shift() {
    let dir = with_sample();
    check(&dir, "16 23 23 end").says("0    16\n      1  - 11\n         + 23\n      2    23\n");
    assert!(!check(&dir, "16 23 23").says("1  9        11     23").err.contains("- expected"));
    check(&dir, "11 23 16").says("0  - 16\n      1    11\n      2    23\n         + 16\n");
}

#[test]
fn a_cause_is_named_only_if_it_explains_everything() {
    let dir = TestDir::new();
    let input = dir.test("t", &dir.run("gen --subtask 7 --n 501 --q 300").out).read("t.in");
    let instance = text::read_input(input.as_bytes()).unwrap();
    let (right, queries) = (nile_solver::solve(&instance), instance.queries());
    let mut sorted = queries.to_vec();
    sorted.sort_unstable();
    for (mut answers, cause) in [
        (right.iter().map(|&cost| i64::from(cost as i32)).collect(), "32-bit overflow"),
        (
            costs_with(&instance, &queries.iter().map(|d| d - 1).collect::<Vec<_>>(), Pairing::Any),
            "< where <= is needed",
        ),
        (
            costs_with(&instance, &sorted, Pairing::Any),
            "the answers are in the order of the sorted queries",
        ),
        (costs_with(&instance, queries, Pairing::NeighboursOnly), "pairing only neighbours"),
    ] {
        check(&dir, text::answer_bytes(&answers)).exits(1).says(&format!("Likely cause: {cause}"));
        answers[299] += 1;
        assert!(
            !check(&dir, text::answer_bytes(&answers)).exits(1).err.contains("Likely"),
            "{cause}"
        );
    }
    let answers = dir.read("t.ans");
    check(&dir, format!("n = 501\n{answers}done\n")).exits(2).says("Likely cause: debug text");
    for output in [
        format!("debug\n1{answers}"),
        answers.replace('\n', ".0\n"),
        "Segmentation fault".to_owned(),
    ] {
        assert!(!check(&dir, output).exits(2).err.contains("Likely"));
    }
}

#[test]
fn many_wrong_answers_are_summed_up() {
    let dir = TestDir::new();
    let queries = String::from_iter((1..=20).map(|d| format!("{d}\n")));
    dir.write("in", format!("2\n1 999999937 500000003\n16 999999929 500000009\n20\n{queries}"));
    let report = |wrong: fn(i64, i64) -> i64| {
        let right = |d| if d < 15 { 1_999_999_866 } else { 1_000_000_012 };
        dir.write("out", String::from_iter((1..=20).map(|d| format!("{}\n", wrong(d, right(d))))));
        dir.run("checker in out").exits(1)
    };
    report(|d, right| right + i64::from((5..=12).contains(&d))).says(
        "The wrong answers are just those with D from 5 to 12.\nEvery wrong answer is too high.",
    );
    report(|d, right| right + d % 3 - 1)
        .says("have D from 2 to 20, where 6 other answers are right.\nOf the wrong ones, 7 are too high and 6 are too low.");
    report(|_, right| right as f32 as i64).says("Likely cause: a float");
}

#[test]
fn any_report_is_plain_text_that_fits_on_a_screen() {
    let dir = TestDir::new();
    dir.test("t", &dir.run("gen --subtask 7").out);
    check(&dir, "1\n".repeat(100_000)).says("100000 of 100000 answers differ");
    for output in [
        "1\n".repeat(100_000),
        "2 ".repeat(2_000_000),
        "\x1b[2J\0é".repeat(100_000),
        "x\n".repeat(100_000),
    ] {
        let report = check(&dir, output).err;
        let is_plain = |line: &str| {
            line.len() <= 160 && line.bytes().all(|byte| (b' '..=b'~').contains(&byte))
        };
        assert!(report.lines().count() <= 24 && report.lines().all(is_plain), "{report}");
    }
}

#[test]
fn testlibs_options_may_stand_anywhere() {
    let dir = TestDir::new();
    dir.write("in", SAMPLE).write("out", "16 11 24").write("ans", SAMPLE_ANSWERS);
    let words = ["in", "out", "ans", "report", "-appes"];
    for (count, place) in
        (2..=words.len()).flat_map(|count| (0..=count).map(move |place| (count, place)))
    {
        let (before, after) = (words[..place].join(" "), words[place..count].join(" "));
        dir.run(&format!("checker {before} --testset tests --group '' {after}"))
            .exits(1)
            .says("wrong answer");
    }
    assert!(dir.read("report").contains("outcome = \"wrong-answer\""));
}
