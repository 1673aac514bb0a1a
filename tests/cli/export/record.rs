//! What a package says of itself, and reading it back.

use std::fs;

use nile_suite::{Checksum, Suite};

use super::FORMATS;
use crate::support::TestDir;

fn names_and_inputs(suite: &Suite) -> Vec<(&str, Checksum)> {
    suite.tests().iter().map(|test| (&*test.name, test.input_checksum)).collect()
}

#[test]
fn every_package_reads_back_as_its_suite_with_nothing_to_note() {
    let dir = TestDir::new();
    let suite = Suite::load(&dir.own_contest("suite").path("suite"), &()).unwrap();
    for format in FORMATS {
        dir.own_package(format);
        let audit = nile_suite::audit(&dir.path(format), &()).unwrap();
        assert!(audit.faults.is_empty(), "{format}: {:?}", audit.faults);
        let again = audit.suite;
        assert_eq!((again.contest(), again.notes()), (suite.contest(), vec![]), "{format}");
        assert_eq!(names_and_inputs(&again), names_and_inputs(&suite), "{format}");
        let mut solutions = again.solutions().unwrap();
        solutions.sort_by_key(|solution| solution.file_name.clone());
        assert_eq!(solutions, suite.solutions().unwrap(), "{format}");

        // Through an archive too, a package of a package is the same package.
        dir.run(&format!("nile export --suite suite --format {format} --out {format}.zip"))
            .exits(0);
        dir.run(&format!("nile export --suite {format}.zip --format {format} --out again"))
            .exits(0);
        assert_eq!(dir.snapshot("again"), dir.snapshot(format), "{format}");
        fs::remove_dir_all(dir.path("again")).unwrap();
    }
}

#[test]
fn the_table_and_the_count_have_each_test_that_the_host_lists() {
    let dir = TestDir::new();
    dir.own_contest("suite");
    let first_rows =
        ["000 ", "000-sample ", "test 1 ", "test 1: batch 1, case 1 ", "test 1 ", "0 "];
    for ((format, first_row), listed) in
        FORMATS.into_iter().zip(first_rows).zip([6, 6, 11, 8, 8, 11])
    {
        dir.own_package(format)
            .prints(&format!("package with {listed} tests"))
            .prints(&format!("runs a submission up to {listed} times"));
        let table = dir.read(&format!("{format}/test-names.txt"));
        let rows: Vec<&str> = table.lines().skip(1).collect();
        assert!(rows.len() == listed && rows[0].starts_with(first_row), "{table}");
        for row in rows {
            let cells: Vec<&str> =
                row.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect();
            let (theirs, ours) =
                (format!("{format}/{}", cells[1]), format!("suite/tests/{}.in", cells[2]));
            assert_eq!(dir.read(&theirs), dir.read(&ours), "{row}");
        }
    }
}

#[test]
fn a_flag_overrides_the_contests_limit_in_all_of_the_package() {
    let dir = TestDir::new();
    dir.own_contest("suite")
        .run("nile export --suite suite --format dmoj --time-limit 1.5 --memory-limit 128 --out nile")
        .exits(0);
    assert!(
        dir.read("nile/statements/en.md")
            .starts_with("Time limit: 1.5 s. Memory limit: 128 MiB.\n\nA ")
    );
    dir.run("nile start mine --suite nile").exits(0).prints("has 1.5 seconds and 128 MiB");
}

#[test]
fn a_stored_package_opens_whole_and_a_changed_copy_of_a_test_is_refused() {
    let dir = TestDir::new();
    dir.stored("format-2-package", "nile")
        .run("nile verify --suite nile --no-solutions")
        .prints("5 tests, all valid, distinct and true to their checksums")
        .prints("85 points in subtasks 1, 3 and 5");
    let suite = Suite::load(&dir.path("nile"), &()).unwrap();
    assert_eq!(suite.tests()[1].aliases, ["nile.002", "nile.004"]);
    dir.write("nile/tests/nile.004.in", "1\n1 2 1\n1\n7\n")
        .run("nile export --suite nile --format cms --out cms")
        .exits(2)
        .says("nile.004.in: does not match its checksum");
}
