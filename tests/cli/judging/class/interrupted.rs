//! Ctrl-C in the middle of a class.

use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use super::*;
use crate::support::{Ran, wait_until};

const WAITS: &str = "#!/bin/sh\necho > started\nexec sleep 100\n";

/// Interrupts the judge once a solution has made the file `started`.
fn interrupt(desk: &Desk, options: &str) -> Ran {
    let mut judge = desk
        .command(&format!("nile judge class --suite sample --time-limit 100 --jobs 1 {options}"));
    let judge = judge.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let files = || walkdir::WalkDir::new(desk.path("tmp")).into_iter().flatten();
    wait_until(|| files().any(|entry| entry.file_name() == "started"));
    kill_process(Pid::from_child(&judge), Signal::INT).unwrap();
    let ran = Ran::from(judge.wait_with_output().unwrap());
    assert_eq!((ran.status, desk.names_in("tmp").len()), (None, 0));
    ran
}

#[test]
fn what_was_finished_is_printed_and_saved_as_partial() {
    let desk = desk_with(&[
        ("ana/a", ECHO_ANSWERS),
        ("boris/a", WRONG),
        ("boris/b", WAITS),
        ("dora/a", ECHO_ANSWERS),
    ]);
    let ran = interrupt(&desk, "--csv a.csv --html a.html --xlsx a.xlsx");
    ran.prints("class/ana/a")
        .prints("These results are partial")
        .prints("did not finish 2 of 4 solutions");
    let rows = csv_rows(&desk, "a.csv");
    assert_eq!(rows[1..].iter().map(|row| &*row[1]).collect::<Vec<_>>(), ["49", "0", "", ""]);
    assert!(rows[3..].iter().all(|row| row.last().unwrap().contains("partial")));
    assert!(desk.read("a.html").contains("These results are partial"));
    assert!(part_of_workbook(&desk, "a.xlsx", "workbook").contains("Scores (partial)"));

    let results = interrupt(&desk, "--students --json").json();
    assert_eq!(results["partial"], true);
    assert_eq!(scores(&results), [("ana", Some(49)), ("boris", Some(0)), ("dora", None)]);
    assert!(results["students"][1]["reason"].as_str().unwrap().contains("partial"));
}

#[test]
fn without_any_result_an_earlier_report_stays() {
    let desk = desk_with(&[("ana", WAITS)]);
    desk.write("a.csv", "earlier");
    interrupt(&desk, "--csv a.csv --html a.html").says("there are no results");
    assert!(desk.read("a.csv") == "earlier" && !desk.path("a.html").exists());
}

#[test]
fn scores_outlast_an_interrupted_diagnosis() {
    let only_on_other_inputs =
        "#!/bin/sh\nread n\n[ $n = 5 ] && exit\necho > started\nexec sleep 100\n";
    let desk = desk_with(&[("ana", only_on_other_inputs)]);
    interrupt(&desk, "--diagnose --csv a.csv").prints("partial").prints("scores are complete");
    assert_eq!(csv_rows(&desk, "a.csv")[1][..2], ["class/ana", "0"]);
}
