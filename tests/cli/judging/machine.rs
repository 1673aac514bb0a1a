//! Busy and small machines, which must not change a verdict.

use std::process::Child;

use super::{ECHO_ANSWERS, assert_verdicts_match_names, desk_with_sample, program, script};
use crate::support::Desk;

/// Programs that spin on one core, until this is dropped or two minutes have passed.
struct Load {
    core: usize,
    spinners: Vec<Child>,
}

impl Load {
    fn start(desk: &Desk, count: usize) -> Self {
        let cores = rustix::thread::sched_getaffinity(None).unwrap();
        let core = (0..).find(|&core| cores.is_set(core)).unwrap();
        let spin = format!("taskset -c {core} bash -c 'while ((SECONDS < 120)); do :; done'");
        Self { core, spinners: (0..count).map(|_| desk.command(&spin).spawn().unwrap()).collect() }
    }

    /// A command line for `nile` on the same core.
    fn nile(&self, arguments: &str) -> String {
        format!("taskset -c {} {:?} {arguments}", self.core, env!("CARGO_BIN_EXE_nile"))
    }
}

impl Drop for Load {
    fn drop(&mut self) {
        for spinner in &mut self.spinners {
            let _ = spinner.kill().and_then(|()| spinner.wait());
        }
    }
}

#[test]
fn waiting_for_a_core_counts_against_no_thread_and_no_process() {
    const HEADERS: &str = "#include <thread>\n#include <time.h>\n#include <sys/wait.h>";
    let desk = desk_with_sample();
    // 0.2 s of work takes over 4 s here, and the wall limit is 2 s.
    let programs = [
        ("AC-one-thread", "std::thread([] { while (clock() < 200000) {} }).join();"),
        (
            "AC-brief-threads",
            "for (int i = 1; i <= 400; i++) std::thread([i] { while (clock() < 500 * i) {} }).join();",
        ),
        ("AC-child", "if (fork() == 0) { while (clock() < 200000) {} _exit(0); } wait(0);"),
        ("TLE-sleeping-threads", "std::thread([] { pause(); }).join();"),
        ("TLE-sleeping-child", "if (fork() == 0) pause(); wait(0);"),
    ];
    for (name, body) in programs {
        desk.write("a.cpp", program(HEADERS, body)).write(&format!("class/{name}"), "");
        desk.run(&format!("g++ -pthread a.cpp -o class/{name}")).exits(0);
    }
    let load = Load::start(&desk, 20);
    let ran = desk.run(&load.nile("judge class --suite sample --json --time-limit 0.5 --jobs 1 --no-sandbox"));
    assert_verdicts_match_names(&ran.exits(0).json(), programs.len());
}

#[test]
#[ignore = "waits a minute for the compiler; .ci/run runs it"]
fn a_compiler_that_hangs_is_an_error_and_no_verdict() {
    let desk = desk_with_sample();
    script(&desk, "hangs", "grep -qs HANG nile_submission.cpp && sleep 600\nexec g++ \"$@\"");
    desk.write("class/a.cpp", program("// HANG", "")).write("class/AC-other", ECHO_ANSWERS);
    let ran = desk.run("nile judge class --suite sample --json --compiler ./hangs").exits(2);
    let results = ran.says("a.cpp was not judged: the compiler was still asleep or blocked").json();
    assert_verdicts_match_names(&results, 1);
}
