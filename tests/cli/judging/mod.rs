//! `nile judge` and `nile stress`, with real compiled programs.

mod bundled;
mod c;
mod cache;
mod class;
mod confinement;
mod contest;
mod diagnosis;
mod exporting;
mod faults;
mod habits;
mod hanging;
mod harden;
mod java;
mod languages;
mod limits;
mod machine;
mod other_systems;
mod own_round;
mod parallel;
mod reports;
mod run;
mod saving;
mod scoring;
mod stress;
mod toolchains;

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

use serde_json::Value;

use crate::support::{Ran, SAMPLE, TestDir, in_repository};

/// A script that is right on the sample, for tests that need no compiler.
const ECHO_ANSWERS: &str = "#!/bin/sh\necho 16 11 23\n";
const NOBODY: u32 = 65534;

fn bundled(name: &str) -> String {
    fs::read_to_string(in_repository(&format!("tests-data/solutions/{name}.cpp"))).unwrap()
}

/// A whole C++ program that does `body` and then prints the sample's answers.
fn program(globals: &str, body: &str) -> String {
    let headers = [
        "fcntl.h",
        "pthread.h",
        "signal.h",
        "stdio.h",
        "stdlib.h",
        "string.h",
        "sys/mman.h",
        "sys/resource.h",
        "sys/stat.h",
        "unistd.h",
    ];
    let includes: String = headers.map(|header| format!("#include <{header}>\n")).concat();
    format!("{includes}{globals}\nint main() {{\n{body}\nputs(\"16 11 23\");\n}}\n")
}

/// Writes a shell script that can be run.
fn script(dir: &TestDir, name: &str, body: &str) {
    dir.write(name, format!("#!/bin/sh\n{body}\n"));
    fs::set_permissions(dir.path(name), PermissionsExt::from_mode(0o755)).unwrap();
}

/// With a suite of only the sample, in `sample`.
fn dir_with_sample() -> TestDir {
    let dir = TestDir::new();
    dir.test("sample/0", SAMPLE);
    dir
}

/// Each solution's part of the JSON, by file name without its extension.
fn by_name(results: &Value) -> BTreeMap<&str, &Value> {
    let name = |solution: &'_ Value| -> usize {
        solution["path"].as_str().unwrap().rfind('/').map_or(0, |slash| slash + 1)
    };
    let solutions = results["solutions"].as_array().unwrap().iter();
    solutions
        .map(|solution| {
            (
                solution["path"].as_str().unwrap()[name(solution)..].split('.').next().unwrap(),
                solution,
            )
        })
        .collect()
}

/// Every solution must be named for the verdict that it gets in the last subtask, as in
/// `TLE-sleeps.cpp`.
#[track_caller]
fn assert_verdicts_match_names(results: &Value, count: usize) {
    let solutions = by_name(results);
    assert_eq!(solutions.len(), count, "{}", results["not_judged"]);
    for (name, solution) in solutions {
        let verdict = &solution["subtasks"].as_array().unwrap().last().unwrap()["verdict"];
        assert_eq!(verdict, name.split('-').next().unwrap(), "{solution:#}");
    }
}

/// The verdict of a program that only the sandbox stops.
fn if_confined(verdict: &'static str) -> &'static str {
    if nile_judge::has_sandbox() { verdict } else { "AC" }
}

/// Only Linux's own back end sees a stack overflow that has not filled the stack. With this flag
/// every overflow fills it.
fn stack_flags() -> &'static str {
    if nile_judge::has_sandbox() { "" } else { "--extra-flags=-fstack-clash-protection" }
}

/// Who runs the judge.
#[derive(Clone, Copy)]
enum User {
    Current,
    /// `nobody` if the tests run as root; otherwise the current user, who is unprivileged already.
    Unprivileged,
}

impl User {
    /// Hands the whole folder over to the user, so that only the sandbox can keep a program from
    /// its files.
    fn command(self, dir: &TestDir, line: &str) -> Command {
        if matches!(self, Self::Current) || !rustix::process::geteuid().is_root() {
            return dir.command(line);
        }
        Ran::of(dir.command("cp --update").arg(env!("CARGO_BIN_EXE_nile")).arg(".")).exits(0);
        dir.run(&format!("chown -R {NOBODY}:{NOBODY} .")).exits(0);
        let mut command = dir.command(&line.replacen("nile ", "env ./nile ", 1));
        command.uid(NOBODY).gid(NOBODY).env("PATH", "/usr/bin:/bin");
        command
    }

    fn run(self, dir: &TestDir, line: &str) -> Ran {
        Ran::of(&mut self.command(dir, line))
    }
}
