//! Ctrl-C in the middle of a class.

use rustix::process::{Pid, Signal, kill_process};

use super::*;
use crate::support::{Ran, start, wait_until};

const WAITS: &str = "#!/bin/sh\necho > started\nexec sleep 100\n";

/// Interrupts the judge once a solution has made the file `started`.
fn interrupt(dir: &TestDir, options: &str) -> Ran {
    let mut judge = dir
        .command(&format!("nile judge class --suite sample --time-limit 100s --jobs 1 {options}"));
    let judge = start(&mut judge);
    let files = || walkdir::WalkDir::new(dir.path("tmp")).into_iter().flatten();
    wait_until(|| files().any(|entry| entry.file_name() == "started"));
    kill_process(Pid::from_child(&judge), Signal::INT).unwrap();
    let ran = Ran::at_end_of(judge);
    assert_eq!((ran.status, dir.names_in("tmp").len()), (None, 0));
    ran
}

#[test]
fn what_was_finished_is_printed_and_saved_as_partial() {
    let dir = dir_with(&[
        ("ana/a", ECHO_ANSWERS),
        ("boris/a", WRONG),
        ("boris/b", WAITS),
        ("dora/a", ECHO_ANSWERS),
    ]);
    let ran = interrupt(&dir, "--csv a.csv --html a.html --xlsx a.xlsx");
    ran.prints("class/ana/a")
        .prints("These results are partial")
        .prints("did not finish 2 of 4 solutions");
    let rows = csv_rows(&dir, "a.csv");
    assert_eq!(rows[1..].iter().map(|row| &*row[1]).collect::<Vec<_>>(), ["49", "0", "", ""]);
    assert!(rows[3..].iter().all(|row| row.last().unwrap().contains("partial")));
    assert!(dir.read("a.html").contains("These results are partial"));
    assert!(part_of_workbook(&dir, "a.xlsx", "workbook").contains("Scores (partial)"));

    let results = interrupt(&dir, "--students --json").json();
    assert_eq!(results["partial"], true);
    assert_eq!(scores(&results), [("ana", Some(49)), ("boris", Some(0)), ("dora", None)]);
    assert!(results["students"][1]["reason"].as_str().unwrap().contains("partial"));
}

#[test]
fn without_any_result_an_earlier_report_stays() {
    let dir = dir_with(&[("ana", WAITS)]);
    dir.write("boris", ECHO_ANSWERS).run("nile judge boris --suite sample --csv a.csv").exits(0);
    let earlier = dir.read("a.csv");
    interrupt(&dir, "--csv a.csv --html a.html").says("there are no results");
    assert!(dir.read("a.csv") == earlier && !dir.path("a.html").exists());
}

#[test]
fn scores_outlast_an_interrupted_diagnosis() {
    let only_on_other_inputs =
        "#!/bin/sh\nread n\n[ $n = 5 ] && exit\necho > started\nexec sleep 100\n";
    let dir = dir_with(&[("ana", only_on_other_inputs)]);
    interrupt(&dir, "--diagnose --csv a.csv").prints("partial").prints("scores are complete");
    assert_eq!(csv_rows(&dir, "a.csv")[1][..2], ["class/ana", "0"]);
}
