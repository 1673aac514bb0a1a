//! Packages of a setter's own contest.

use std::fs;

use nile_package::analysis::ANALYSES;
use nile_package::statement;
use nile_problem::Language;
use nile_suite::{Checksum, Suite};

use super::FORMATS;
use crate::support::TestDir;

#[test]
fn every_format_has_the_contests_points_limits_statements_and_solutions() {
    let dir = TestDir::new();
    let mut stated = Suite::contest_in(&dir.own_contest("suite").path("suite")).unwrap();
    stated.own_time_limits = Default::default();
    for format in FORMATS {
        let ran = dir
            .own_package(format)
            .prints("The limits are 1 s and 256 MiB.")
            .says("takes only C++");
        assert!(!ran.err.contains("is free") && !ran.err.contains("2048"), "{}", ran.err);
        assert_eq!(ran.err.contains("shows subtask"), !["kattis", "sinol"].contains(&format));

        let files = dir.snapshot(format);
        let statements = statement::all(stated, &Default::default(), &[Language::Cpp]).unwrap();
        let statements = Vec::from_iter(statements.into_iter().map(|own| own.pdf));
        let analyses =
            Vec::from_iter(ANALYSES.iter().map(|own| own.pdf_for(stated, &Default::default())));
        for (path, checksum) in files.iter().filter(|(path, _)| path.ends_with(".pdf")) {
            let pdfs = if path.contains("analysis") { &analyses } else { &statements };
            assert!(pdfs.iter().any(|pdf| Checksum::of(pdf) == *checksum), "{format}: {path}");
        }
        for own in dir.snapshot("suite/solutions").values() {
            assert!(files.values().any(|filed| filed == own), "{format}");
        }
    }
    for (file, part) in [
        ("cms/task.yaml", "[10, \"^(001|002)$\"]\n  - [25, \"^(001|003)$\"]\n  - [50, "),
        ("tps/subtasks/02-subtask3.json", "\"score\": 25"),
        ("kattis/data/testdata.yaml", "range: 0 85"),
        ("kattis/data/secret/group5/testdata.yaml", "accept_score: 50"),
        ("kattis/problem_statement/problem.bg.tex", "5 & 50 & няма"),
        ("kattis/submissions/partially_accepted/own-greedy.cpp", "FAIL"),
        ("kattis/other_solutions/accepted/own-dp.py", "def "),
        ("dmoj/init.yml", "# Subtask 5\n- points: 50\n  dependencies: [1, 2]\n"),
        ("dmoj/statements/en.md", "| 5 | 50 | none |"),
        ("bos/grade.properties", "weights=0,10,25,50\ndependencies=,,,2;3\npoints=85\n"),
        ("sinol/config.yml", "scores: {1: 10, 3: 25, 5: 50}\n"),
        ("sinol/prog/validator.cpp", "CONTEST = {100000, 5, Free, 0, 0};"),
    ] {
        assert!(dir.read(file).contains(part), "{part} is not in:\n{}", dir.read(file));
    }
    assert_eq!(dir.names_in("tps/subtasks").len(), 4);
}

#[test]
fn a_sample_that_fits_no_subtask_scores_nothing_and_reads_back_without_a_note() {
    let dir = TestDir::new();
    let manifest = dir.own_contest("suite").read("suite/suite.json");
    dir.write("suite/suite.json", manifest.replace(",\n      \"5\": 50", ""));
    dir.run("nile export --suite suite --format cms --out nile")
        .exits(0)
        .says("130-five.in is left out: it fits none of the contest's subtasks")
        .says("the statement's example fits none of the contest's subtasks");
    assert!(dir.read("nile/task.yaml").contains("[25, \"^(001|003)$\"]\n  - [0, \"^(000)$\"]"));
    let again = Suite::load(&dir.path("nile"), &()).unwrap();
    assert_eq!((again.tests().len(), again.notes()), (3, vec![]));
}

#[test]
fn free_subtasks_are_named() {
    let dir = TestDir::new();
    dir.own_contest("suite");
    fs::remove_file(dir.path("suite/suite.json")).unwrap();
    dir.test("suite/tests/consecutive", "2\n1 9 1\n2 9 1\n1\n1\n")
        .run("nile export --suite suite --format cms --out nile")
        .exits(0)
        .says("subtask 6 is free: each of its tests also fits subtask 3")
        .says("subtask 7 is free: each of its tests also fits subtask 5");
}
