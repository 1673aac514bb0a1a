//! `--students`: who gets a row, and with which score.

use super::*;

#[test]
fn a_student_gets_the_best_of_each_subtask() {
    let dir = TestDir::new();
    // The first is in subtasks 1, 4, 5 and 7, and the second in 3, 4, 5, 6 and 7.
    dir.test("suite/a", "1\n1 9 1\n1\n5\n").test("suite/b", "1\n7 2 1\n1\n5\n");
    for (name, answer) in
        [("Мария/first", 9), ("Мария/old/second", 2), ("ivan", 9), ("petar/a", 2), ("petar/b", 2)]
    {
        dir.write(&format!("class/{name}"), format!("#!/bin/sh\necho {answer}\n"));
    }
    dir.write("class/Мария/broken.py", "def (:");
    let judge =
        |options: &str| dir.run(&format!("nile judge class --suite suite {options}")).exits(0);
    let results = judge("--students --json --csv a.csv").json();
    assert_eq!(scores(&results), [("ivan", Some(19)), ("petar", Some(32)), ("Мария", Some(51))]);
    let attempts = ["broken.py", "first", "old/second"].map(|name| format!("class/Мария/{name}"));
    assert_eq!(results["students"][2]["solutions"], serde_json::json!(attempts));
    assert_eq!(
        each(&results["students"][2]["subtasks"], "verdict"),
        ["AC", "AC", "AC", "WA", "WA", "AC", "WA"]
    );
    let rows = csv_rows(&dir, "a.csv");
    let starts: Vec<String> = rows.iter().map(|row| row[..3].join(" ")).collect();
    assert_eq!(starts, ["student score rank", "Мария 51 1", "petar 32 2", "ivan 19 3"]);
    assert!(judge("--json").json().get("students").is_none());
}

#[test]
fn a_student_with_nothing_to_judge_has_a_row_with_the_reason() {
    let dir = dir_with(&[
        ("ana/nile.py", RIGHT_IN_PYTHON),
        ("boris/Main.pas", "begin end."),
        ("dora.exe", "MZ\0\0"),
        ("emil/nile.o", "object"),
        ("filip/.nile.cpp", RIGHT_IN_CPP),
        ("galya.rar", "Rar!"),
        ("hristo/nile", "#!/no/such/interpreter\n"),
    ]);
    std::fs::create_dir_all(dir.path("class/iva/src")).unwrap();
    let judge =
        "nile judge class --suite sample --students --csv a.csv --html a.html --xlsx a.xlsx";
    let (table, results) =
        (dir.run(judge).exits(2).out, dir.run(&format!("{judge} --json")).exits(2).json());
    let saved =
        [dir.read("a.csv"), dir.read("a.html"), part_of_workbook(&dir, "a.xlsx", "sharedStrings")];
    let expected = [
        ("boris", "Main.pas is not C++"),
        ("dora", "dora.exe is a Windows program"),
        ("emil", "nile.o is an object file"),
        ("filip", ".nile.cpp is hidden"),
        ("galya", "not a zip"),
        ("hristo", "nile was not judged"),
        ("iva", "iva is a folder with no files"),
    ];
    assert_eq!(scores(&results)[0], ("ana", Some(49)));
    assert_eq!(scores(&results)[1..], expected.map(|(name, _)| (name, None)));
    for (student, (name, reason)) in
        results["students"].as_array().unwrap()[1..].iter().zip(expected)
    {
        assert!(student["reason"].as_str().unwrap().contains(reason), "{student}");
        assert!(
            saved
                .iter()
                .chain([&table])
                .all(|report| report.contains(name) && report.contains(reason)),
            "{name}"
        );
    }
}

#[test]
fn a_class_without_any_solution_still_gets_its_reports() {
    let dir = dir_with(&[("boris/Main.pas", "")]);
    dir.run("nile judge class --students --csv a.csv")
        .exits(2)
        .prints("boris")
        .says("there is nothing to judge");
    assert_eq!(csv_rows(&dir, "a.csv")[1][..2], ["boris", ""]);
}

#[test]
fn an_attempt_that_was_not_judged_is_named_beside_the_score() {
    let dir = dir_with(&[("ana/a", WRONG), ("ana/b.cpp", RIGHT_IN_CPP)]);
    let results = dir
        .run("nile judge class gone --suite sample --students --json --compiler none --csv a.csv")
        .json();
    assert_eq!(scores(&results), [("ana", Some(0))]);
    assert!(results["students"][0]["reason"].as_str().unwrap().starts_with("b.cpp was not judged"));
    assert!(csv_rows(&dir, "a.csv")[2].iter().any(|cell| cell.starts_with("gone: ")));
}

#[test]
fn names_are_short_but_never_the_same() {
    let dir = dir_with(&[
        ("ana.cpp.txt", RIGHT_IN_CPP),
        ("ana.pdf", "her explanation"),
        ("i.petrov", ECHO_ANSWERS),
        ("ivan/a", WRONG),
        ("ivan.py", RIGHT_IN_PYTHON),
        ("maria/a", WRONG),
    ]);
    dir.write("other/maria/a", ECHO_ANSWERS);
    let results =
        dir.run("nile judge class other class --suite sample --students --json").exits(0).json();
    let expected = [
        ("ana", 49),
        ("i.petrov", 49),
        ("ivan", 0),
        ("ivan.py", 49),
        ("class/maria", 0),
        ("other/maria", 49),
    ];
    assert_eq!(scores(&results), expected.map(|(name, score)| (name, Some(score))));
    assert_eq!(each(&results["passed_over"], "path"), ["class/ana.pdf"]);
}

#[test]
fn the_commands_own_tests_and_reports_are_no_students() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS)]);
    dir.write("class/tests/01", crate::support::SAMPLE).write("class/tests/01.a", "16 11 23");
    let judge = "nile judge class --suite class/tests --students --json --csv class/a.csv --html class/out2/a.html";
    for _ in 0..2 {
        assert_eq!(scores(&dir.run(judge).exits(0).json()), [("ana", Some(49))]);
    }
}
