//! What a new user types first.

use crate::support::{SAMPLE, SAMPLE_ANSWERS, TestDir};

#[test]
fn every_help_has_an_example_that_starts_with_its_own_command() {
    let dir = TestDir::new();
    let help = dir.run("nile --help").exits(0).out;
    let listed = help
        .lines()
        .skip_while(|&line| line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let names = listed
        .filter(|line| !line.starts_with("   "))
        .map(|line| line.split_whitespace().next().unwrap());
    let mut commands: Vec<String> =
        names.filter(|&name| name != "help").map(|name| format!("nile {name}")).collect();
    assert_eq!(commands.len(), 17);
    commands.extend(["nile", "gen", "solver", "validator", "checker"].map(String::from));
    for command in commands {
        let help = dir.run(&format!("{command} --help")).exits(0).out;
        let example = help.split_once("\nExample").and_then(|(_, rest)| rest.lines().nth(1));
        assert!(
            example.is_some_and(|line| line.contains(command.trim_start_matches("nile "))),
            "{help}"
        );
    }
}

#[test]
fn the_small_tools_are_subcommands_too_and_numbers_may_be_written_as_usual() {
    let dir = TestDir::new();
    let plain = dir.run("gen --subtask 7 --n 100000 --q 20").exits(0).out;
    for command in ["nile gen --subtask 7 --n 1e5 --q 2e1", "gen --subtask 7 --n 100_000 --q 20"] {
        assert!(dir.run(command).exits(0).out == plain, "{command}");
    }
    dir.run("gen --subtask 7 --n 1.5").exits(2).says("whole number");
    assert_eq!(dir.feed("nile solver", SAMPLE).exits(0).out, SAMPLE_ANSWERS);
    dir.feed("nile validator", "0\n").exits(3);
    dir.write("in", SAMPLE).feed("nile checker in -", "16 11 24").exits(1);
    dir.run("nile checker").exits(3);
}

#[test]
fn swapped_checker_arguments_get_a_hint() {
    let dir = TestDir::new();
    dir.test("t", SAMPLE).write("mine", "16 11 24\n").write("other", "1 2 3\n");
    dir.run("checker mine t.in")
        .exits(3)
        .says("swapped? Their order is IN OUT ANS, and t.in holds an input");
    dir.run("checker t.ans mine t.in").exits(3).says("t.in holds an input");
    dir.run("checker t.in t.ans mine").exits(3).says("t.ans holds the right answers");
    dir.run("checker --protocol cms t.in mine t.ans")
        .exits(3)
        .says("IN ANS OUT, and t.ans holds the right");
    assert!(!dir.run("checker t.in other mine").exits(3).err.contains("swapped"));
}

#[cfg(target_os = "linux")]
#[test]
fn at_a_terminal_it_says_that_it_waits_and_one_ctrl_d_ends_the_input() {
    use std::fs::File;
    use std::io::Write;

    use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

    use crate::support::{Ran, start};

    for (program, typed, status) in [
        ("solver", SAMPLE, 0),
        ("validator", SAMPLE, 0),
        ("solver", "", 2),
        ("validator", "1\n", 3),
    ] {
        let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
        let mut keyboard = File::from(openpt(flags).unwrap());
        unlockpt(&keyboard).unwrap();
        let dir = TestDir::new();
        let mut command = dir.command(program);
        command.stdin(ioctl_tiocgptpeer(&keyboard, flags).unwrap());
        let child = start(&mut command);
        write!(keyboard, "{typed}\x04").unwrap();

        Ran::at_end_of(child).exits(status).says("press Ctrl-D");
    }
}
