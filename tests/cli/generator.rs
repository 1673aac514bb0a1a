use std::fs;
use std::io::Read;

use nile_gen::Family;
use nile_suite::Checksum;

use crate::support::{Ran, TestDir, in_repository, start, wait_for};

/// A line of this file never changes. If this fails, give the new behaviour a new name.
#[test]
fn the_same_arguments_give_the_pinned_bytes() {
    let (dir, pinned) =
        (TestDir::new(), fs::read_to_string(in_repository("tests-data/checksums.txt")).unwrap());
    for (checksum, command) in pinned.lines().map(|line| line.split_once("  ").unwrap()) {
        assert_eq!(
            Checksum::of(dir.run(command).exits(0).out.as_bytes()).to_string(),
            checksum,
            "{command}"
        );
    }
    for family in Family::all() {
        assert!(pinned.contains(&format!("--family {family} ")), "{family} is not pinned");
    }
}

#[test]
fn each_subtask_gets_a_valid_input_of_full_size() {
    let dir = TestDir::new();
    for (subtask, sizes) in
        [(1, "N = 2000, Q = 5"), (2, "N = 100000, Q = 5"), (6, "N = 100000, Q = 100000")]
    {
        dir.run(&format!("gen --subtask {subtask} --family uniform -o made")).exits(0);
        dir.run(&format!("validator --subtask {subtask} made")).exits(0).prints(sizes);
    }
}

#[test]
fn the_default_input_is_telling() {
    let dir = TestDir::new();
    for subtask in 3..=7 {
        let input = dir.run(&format!("gen --subtask {subtask} --seed 42")).out;
        let answers = dir.feed("solver", input).exits(0).out;
        let distinct = answers.lines().collect::<std::collections::BTreeSet<_>>().len();
        assert!(
            distinct >= if subtask < 6 { 3 } else { 1000 },
            "subtask {subtask} has {distinct} distinct answers"
        );
    }
}

#[test]
fn what_a_subtask_forbids_is_refused_with_the_rule() {
    let dir = TestDir::new();
    for (arguments, rule) in [
        ("--subtask 1 --n 2001", "N = 2001 must be at most 2000 in subtask 1"),
        ("--subtask 5 --q 6", "Q = 6 must be at most 5 in subtask 5"),
        ("--subtask 7 --n 100001", "N = 100001 must be at most 100000"),
        ("--subtask 7 --q 0", "Q = 0 must be at least 1"),
        (
            "--subtask 2 --family apart",
            "family apart cannot serve subtask 2, which demands Q <= 5, W[i] = i + 1",
        ),
        (
            "--subtask 6 --costs dearest",
            "--costs cannot be used in subtask 6, which demands A[i] = 2, B[i] = 1",
        ),
        ("--subtask 7 --page 2", "family mixed takes no --page"),
        ("--subtask 7 --family odd-runs --cheapest-at 2", "family odd-runs takes no --cheapest-at"),
        ("--subtask 1 --family one-run --cheapest-at 1999", "distinct positions from 0 to 1998"),
        ("--subtask 1 --family one-run --n 9 --cheapest-at 3,3", "distinct positions from 0 to 8"),
        ("--subtask 1 --family one-run --cheapest-at 3 --cheapest last", "no --cheapest beside it"),
        (
            "--subtask 1 --family one-run --cheapest-at 3 --costs rising",
            "costs that are random, small",
        ),
        ("--subtask 7 --largest-d 0", "--largest-d must be between 1 and 1000000000"),
        ("--subtask 7 --family nope", "the families are mixed, uniform"),
        ("--subtask 8", "subtasks are numbered 1 to 7"),
        ("--subtask 7 --seed 18446744073709551616", "too large"),
    ] {
        assert_eq!(dir.run(&format!("gen {arguments} -o made")).exits(2).says(rule).out, "");
    }
    assert!(!dir.path("made").exists());
}

#[test]
fn the_list_gives_each_familys_subtasks() {
    TestDir::new()
        .run("gen --list")
        .exits(0)
        .prints("uniform              1 2 3 4 5 6 7  every")
        .prints("patterns             3 4 5 6 7      every");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let dir = TestDir::new();
    let mut child = start(&mut dir.command("gen --subtask 7"));
    let mut pipe = child.stdout.take().unwrap();
    wait_for(move || pipe.read_exact(&mut [0; 10])).unwrap();
    assert_eq!(Ran::at_end_of(child).exits(0).err, "");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let dir = TestDir::new();
    let mut command = dir.command("gen --subtask 1 --n 1");
    command.stdout(fs::File::create("/dev/full").unwrap()).stderr(std::process::Stdio::piped());
    Ran::at_end_of(command.spawn().unwrap()).exits(2).says("cannot write to standard output");
}
