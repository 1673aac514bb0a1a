//! Zip archives of a class, and inside one.

use super::*;
use crate::support::{SAMPLE, patched, zipped};

const RIGHT: &[u8] = ECHO_ANSWERS.as_bytes();

fn nested(depth: usize) -> Vec<u8> {
    (1..depth).fold(zipped(&[("a", RIGHT)]), |inner, _| zipped(&[("in.zip", &inner)]))
}

#[test]
fn an_archive_is_a_class_and_a_part_of_a_students_folder() {
    let dir = dir_with_sample();
    let inner = zipped(&[("task/nile.py", RIGHT_IN_PYTHON.as_bytes()), ("task/notes.txt", b"")]);
    let class = [
        ("10a/ana/wrong", WRONG.as_bytes()),
        ("10a/ana/later.zip", &inner),
        ("10a/boris.ZIP", &inner),
        ("10a/dora/broken.zip", b"PK"),
        ("10a/emil.zip", &zipped(&[])),
        ("../up.py", b""),
    ];
    dir.write("class.zip", zipped(&class));
    let ran =
        dir.run("nile judge class.zip --suite sample --students --json --html a.html").exits(2);
    let ran = ran.says("class.zip/10a/dora/broken.zip: is not a zip archive");
    assert!(
        ![&ran.out, &ran.err, &dir.read("a.html")].iter().any(|text| text.contains("nile-zip-"))
    );
    let results = ran.json();
    assert_eq!(
        scores(&results),
        [("ana", Some(49)), ("boris", Some(49)), ("dora", None), ("emil", None)]
    );
    assert_eq!(results["students"][1]["solutions"][0], "class.zip/10a/boris.ZIP/task/nile.py");
    let passed_over = [
        "10a/ana/later.zip/task/notes.txt",
        "10a/boris.ZIP/task/notes.txt",
        "10a/emil.zip",
        "..\\up.py",
    ];
    assert_eq!(
        each(&results["passed_over"], "path"),
        passed_over.map(|path| format!("class.zip/{path}"))
    );

    dir.run("nile judge class.zip/10a/boris.ZIP/task/nile.py --suite sample")
        .exits(0)
        .prints("nile.py: 49 of 100");
    dir.run("nile run class.zip/10a/ana/wrong").exits(1).prints("1 2 3");
    assert_eq!(dir.names_in("tmp"), [""; 0]);
}

#[test]
fn names_in_legacy_code_pages_stay_readable() {
    for (bytes, name) in [(b"\x8C\xA0\xE0\xA8\xEF", "Мария"), (b"\xCC\xE0\xF0\xE8\xFF", "Мария")]
    {
        let dir = dir_with_sample();
        dir.write("class.zip", patched(zipped(&[("XXXXX/a", RIGHT)]), b"XXXXX", bytes));
        let ran = dir.run("nile judge class.zip --suite sample --students --json").exits(0);
        assert!(!ran.err.contains("UTF-8"), "{}", ran.err);
        assert_eq!(scores(&ran.json()), [(name, Some(49))]);
    }
}

#[test]
fn a_name_whose_code_page_cannot_be_told_is_judged_and_gets_a_note() {
    let dir = dir_with_sample();
    dir.write("class.zip", patched(zipped(&[("XXXXX/a", RIGHT)]), b"XXXXX", b"Ren\x82e"));
    let ran = dir.run("nile judge class.zip --suite sample --students --json").exits(0);
    assert_eq!(scores(&ran.says("are not UTF-8").json())[0].1, Some(49));
}

#[test]
fn an_archive_past_a_limit_costs_only_its_own_student() {
    const SIZE: u32 = 0x0001_E241;
    let dir = dir_with_sample();
    let large = patched(
        zipped(&[("a", &[b' '; SIZE as usize])]),
        &SIZE.to_le_bytes(),
        &(600u32 << 20).to_le_bytes(),
    );
    let deep: Vec<String> =
        (0..26).map(|index| format!("{index}/{}a", "d/".repeat(1000))).collect();
    let many = zipped(&deep.iter().map(|name| (&**name, RIGHT)).collect::<Vec<_>>());
    for (name, archive) in [("a", nested(4)), ("b", nested(5)), ("c", large), ("d", many)] {
        dir.write(&format!("class/{name}.zip"), archive);
    }
    let results = dir.run("nile judge class --suite sample --students --json").exits(2).json();
    assert_eq!(scores(&results), [("a", Some(49)), ("b", None), ("c", None), ("d", None)]);
    for (error, limit) in
        each(&results["not_judged"], "error").iter().zip(["4 levels", "512 MiB", "25000 entries"])
    {
        assert!(error.contains(limit), "{error}");
    }
}

#[test]
fn a_failed_test_in_an_archive_can_be_fetched() {
    let dir = TestDir::new();
    let input = dir.run("gen --subtask 4 --n 50").out;
    dir.write("my tests.zip", zipped(&[("1.in", input.as_bytes())])).write("a", WRONG);
    let report = dir
        .run("nile judge a --suite 'my tests.zip' --no-diagnose")
        .exits(0)
        .says("the solver")
        .out;
    let path = report.lines().last().unwrap();
    assert_eq!(dir.run(&format!("validator --fix {path}")).exits(0).out, input);
    dir.run("nile run a --suite 'my tests.zip' --test 1 --no-diagnose").exits(1).prints("1 2 3");
}

#[test]
fn what_stress_saves_is_a_suite() {
    let dir = TestDir::new();
    dir.write("a", ECHO_ANSWERS).run("nile stress a --no-diagnose -o found/first.txt").exits(1);
    assert_ne!(dir.read("found/first.txt"), SAMPLE);
    let results = dir
        .run("nile judge a --suite found --no-diagnose --json")
        .exits(0)
        .says("the solver")
        .json();
    assert_eq!(each(&results["solutions"][0]["tests"], "verdict"), ["WA"]);
}

#[test]
fn every_report_names_the_folder_that_is_the_class_and_one_row_gets_a_warning() {
    let dir = dir_with_sample();
    let inner = zipped(&[("x/y/007", RIGHT), ("x/y/1e5", WRONG.as_bytes()), ("Thumbs.db", b"")]);
    dir.write("class.zip", zipped(&[("in.zip", &inner)]));
    let judge = "nile judge class.zip --suite sample --students";
    let ran = dir.run(&format!("{judge} --csv a.csv --html a.html --xlsx a.xlsx")).exits(0);
    let results = dir.run(&format!("{judge} --json")).exits(0).json();
    assert_eq!(scores(&results), [("007", Some(49)), ("1e5", Some(0))]);
    let folder = "class.zip/in.zip/x/y";
    assert_eq!((&results["classes"][0], &results["warnings"][0]), (&folder.into(), &Value::Null));
    assert!(
        ran.out.contains(&format!("The students were found in {folder}"))
            && !ran.err.contains("warning")
    );
    assert!(dir.read("a.html").contains(&format!("The students were found in {folder}<")));
    assert!(part_of_workbook(&dir, "a.xlsx", "sharedStrings").contains(&format!(">{folder}<")));
    let csv = dir.read("a.csv");
    assert!(
        csv.contains("\n\"007\",49,1,") && csv.contains(&format!("\"{folder}\"\n\"1e5\",0,2,"))
    );

    let warning = "the class in one has only one student";
    dir.write("one/ana/nile", ECHO_ANSWERS);
    let ran = dir.run("nile judge one --suite sample --students --json --html a.html").exits(0);
    assert!(ran.says(&format!("warning: {warning}")).out.contains(warning));
    assert!(dir.read("a.html").contains(warning));
}
