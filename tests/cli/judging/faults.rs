//! Right solutions on a machine that fails: they get their score or none, and the cause is named.

use std::fs;

use rustix::process::{Pid, Signal, kill_process};

use super::{ECHO_ANSWERS, User, assert_verdicts_match_names, dir_with_sample, program, script};
use crate::support::{Ran, TestDir, start, wait_until, zipped};

const NILE: &str = env!("CARGO_BIN_EXE_nile");

/// The process that runs a script from the folder's temporary folder, unless it is `earlier`.
fn running_script(dir: &TestDir, earlier: Option<Pid>) -> Option<Pid> {
    let temporary = dir.path("tmp").canonicalize().unwrap();
    for entry in fs::read_dir("/proc").unwrap().flatten() {
        let command = fs::read_to_string(entry.path().join("cmdline")).unwrap_or_default();
        let pid = entry.file_name().to_str()?.parse().ok().and_then(Pid::from_raw);
        if command.contains(temporary.to_str()?) && pid != earlier {
            return pid;
        }
    }
    None
}

#[test]
fn a_solution_that_is_killed_from_outside_is_run_again_and_then_gets_no_verdict() {
    let dir = dir_with_sample();
    dir.write("a", "#!/bin/sh\nwhile :; do :; done\n");
    let mut signals = vec![(Signal::KILL, "SIGKILL"), (Signal::TERM, "SIGTERM")];
    // Only Linux's own back end sees who has sent a signal.
    if nile_judge::has_sandbox() {
        signals.push((Signal::SEGV, "SIGSEGV"));
    }
    for (signal, name) in signals {
        let judge = start(&mut dir.command("nile judge a --suite sample --time-limit 100s"));
        let mut killed = None;
        for _ in 0..2 {
            let earlier = killed;
            wait_until(|| {
                killed = running_script(&dir, earlier);
                killed.is_some()
            });
            kill_process(killed.unwrap(), signal).unwrap();
        }
        let ran = Ran::at_end_of(judge).exits(2).says(&format!("it was killed by {name}, and"));
        assert_eq!(ran.out, "");
    }
}

#[test]
fn without_a_sandbox_a_refused_allocation_is_known_and_words_about_one_are_not_believed() {
    let dir = dir_with_sample();
    let words = "terminate called after throwing an instance of 'std::bad_alloc' MemoryError";
    dir.write("class/MLE-global.cpp", program("char *volatile kept = new char[1L << 45];", ""))
        .write("class/MLE-list.py", "[0] * 2**42")
        .write("class/RE-talks.cpp", program("", &format!("fputs({words:?}, stderr); abort();")))
        .write("class/RE-exits.py", format!("raise SystemExit({words:?})"));
    let results = dir.run("nile judge class --suite sample --json --no-sandbox").exits(0).json();
    assert_verdicts_match_names(&results, 4);
}

#[test]
fn a_crash_leaves_no_core_dump_even_where_a_program_collects_them() {
    let dir = dir_with_sample();
    let most = rustix::process::getrlimit(rustix::process::Resource::Core).maximum;
    dir.write("a.py", "import resource\nprint(resource.getrlimit(resource.RLIMIT_CORE))\n")
        .run("nile run a.py --no-diagnose")
        .prints(if most == Some(0) { "(0, 0)" } else { "(1, 1)" });
}

#[test]
fn a_compiler_that_is_killed_is_run_again_and_then_gives_no_verdict() {
    let dir = dir_with_sample();
    // The folder of a source stays for its second try.
    let faults = "grep -qs ALWAYS nile_submission.cpp && kill -KILL $$
        grep -qs HELPER nile_submission.cpp && echo 'g++: fatal error: Killed' && exit 1
        grep -qs ONCE nile_submission.cpp && [ ! -e tried ] && : > tried && kill -KILL $$";
    script(&dir, "dies", &format!("{faults}\nexec g++ \"$@\""));
    for (name, mark) in [("AC-once", "ONCE"), ("always", "ALWAYS"), ("helper", "HELPER")] {
        dir.write(&format!("class/{name}.cpp"), program(&format!("// {mark}"), ""));
    }
    dir.write("class/CE-own.cpp", "#error Killed: No space left on device, out of memory\n");
    let ran = dir.run("nile judge class --suite sample --json --compiler ./dies").exits(2);
    let ran = ran.says("it was killed by SIGKILL").says("named no mistake in the source:\ng++: ");
    assert_verdicts_match_names(&ran.json(), 2);
}

#[test]
fn a_low_limit_of_the_users_shell_is_named() {
    let dir = TestDir::new();
    dir.test("suite/0", &dir.run("gen --subtask 6 --n 2 --q 9999").out);
    script(&dir, "busy", "grep -qs BUSY *.cpp && while :; do :; done\nexec g++ \"$@\"");
    dir.write("a.cpp", program("// BUSY", ""));
    dir.run(&format!("prlimit --cpu=1 {NILE:?} judge a.cpp --suite suite --compiler ./busy"))
        .exits(2)
        .says("(ulimit -t) may be too low");
    dir.write("long.py", "print(*[10**9] * 9999)\n");
    dir.run(&format!("prlimit --fsize=20000 {NILE:?} judge long.py --suite suite"))
        .exits(2)
        .says("(ulimit -f) is too low");
}

#[test]
fn too_few_processes_give_the_score_or_an_error_that_says_so() {
    let dir = dir_with_sample();
    // No compiler, since GCC waits 15 s each time that it cannot start a helper.
    dir.write("class/AC-a", ECHO_ANSWERS).write("class/AC-b", ECHO_ANSWERS);
    fs::copy(NILE, dir.path("judge")).unwrap();
    let mut refusals = 0;
    for most in 1..=14 {
        let judge = "judge judge class --suite sample --json --jobs 2 --no-sandbox";
        // The limit does not hold for root.
        let ran = User::Unprivileged.run(&dir, &format!("prlimit --nproc={most} ./{judge}"));
        if ran.status == Some(0) {
            assert_verdicts_match_names(&ran.json(), 2);
            continue;
        }
        let ran = ran.exits(2).says("(ulimit -u)");
        assert!(!ran.out.contains("\"RE\""), "{ran:?}");
        refusals += 1;
    }
    assert!(refusals > 0);
}

#[test]
fn a_temporary_folder_that_is_missing_is_named_and_an_empty_name_is_none() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS).write("a.zip", zipped(&[("a", ECHO_ANSWERS.as_bytes())]));
    for line in ["judge a --suite sample", "judge a.zip --suite sample", "verify --no-solutions"] {
        let ran = Ran::of(dir.command(&format!("nile {line}")).env("TMPDIR", "gone")).exits(2);
        let ran = ran.says("the temporary folder gone cannot be used: No such file or directory");
        assert!(ran.err.ends_with("(os error 2); set TMPDIR to another folder\n"), "{ran:?}");
    }
    Ran::of(dir.command("nile judge a.zip --suite sample").env("TMPDIR", "")).exits(0).prints("49");
}

#[test]
#[ignore = "needs the right to make a mount namespace"]
fn a_temporary_folder_that_is_full_or_forbids_programs_is_named() {
    let dir = dir_with_sample();
    dir.write("a.cpp", program("", ""));
    script(&dir, "mounted", "mount -t tmpfs -o $1 none tmp && shift && exec \"$@\"");
    for (options, cause) in [
        ("size=100k", "the disk with the temporary folder is full"),
        ("nr_inodes=20", "no room for more files"),
        ("nr_inodes=32", "no room for more files"),
        ("noexec", "mounted with noexec, so no program can run from there; set TMPDIR"),
    ] {
        let judge = format!("{NILE:?} judge a.cpp --suite sample --jobs 1");
        let ran = dir.run(&format!("unshare --map-root-user --mount ./mounted {options} {judge}"));
        assert_eq!(ran.exits(2).says(cause).out, "");
    }
}
