//! Busy and small machines, which must not change a verdict.

use std::process::Child;

use super::{assert_verdicts_match_names, dir_with_sample, program, script, stack_flags};
use crate::support::{Ran, TestDir};

/// Programs that spin on one core, until this is dropped or two minutes have passed.
struct Load {
    core: usize,
    spinners: Vec<Child>,
}

impl Load {
    fn start(dir: &TestDir, count: usize) -> Self {
        let cores = rustix::thread::sched_getaffinity(None).unwrap();
        let core = (0..).find(|&core| cores.is_set(core)).unwrap();
        let spin = format!("taskset -c {core} bash -c 'while ((SECONDS < 120)); do :; done'");
        Self { core, spinners: (0..count).map(|_| dir.command(&spin).spawn().unwrap()).collect() }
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
#[ignore = "is slow"]
fn waiting_for_a_core_counts_against_no_thread_and_no_process() {
    const HEADERS: &str = "#include <thread>\n#include <time.h>\n#include <sys/wait.h>";
    let dir = dir_with_sample();
    // 0.1 s of work takes over 2 s here, and the wall limit is 1.5 s.
    let programs = [
        ("AC-one-thread", "std::thread([] { while (clock() < 100000) {} }).join();"),
        (
            "AC-brief-threads",
            "for (int i = 1; i <= 200; i++) std::thread([i] { while (clock() < 500 * i) {} }).join();",
        ),
        ("AC-child", "if (fork() == 0) { while (clock() < 100000) {} _exit(0); } wait(0);"),
        ("TLE-sleeping-threads", "std::thread([] { pause(); }).join();"),
        ("TLE-sleeping-child", "if (fork() == 0) pause(); wait(0);"),
    ];
    for (name, body) in programs {
        dir.write("a.cpp", program(HEADERS, body)).write(&format!("class/{name}"), "");
        dir.run(&format!("g++ -pthread a.cpp -o class/{name}")).exits(0);
    }
    let load = Load::start(&dir, 20);
    let ran = dir.run(
        &load.nile("judge class --suite sample --json --time-limit 0.25 --jobs 1 --no-sandbox"),
    );
    assert_verdicts_match_names(&ran.exits(0).json(), programs.len());
}

/// Two ways to have less than the memory limit: a limit of 1 TiB, and a cap on address space.
fn judge_on_small_machines(dir: &TestDir, path: &str) -> [Ran; 2] {
    let judge = format!("{:?} judge {path} --suite sample --json", env!("CARGO_BIN_EXE_nile"));
    [format!("{judge} --memory-limit 1024G"), format!("prlimit --as=1500000000 {judge}")]
        .map(|line| dir.run(&line))
}

#[test]
fn threads_start_on_a_machine_with_less_memory_than_the_limit() {
    let dir = dir_with_sample();
    let deep = "int deep(int n) { volatile char frame[300]; frame[0] = n; return n ? deep(n - 1) + frame[0] : 0; }";
    let body =
        "deep(100000); std::thread one(deep, 100000), two(deep, 100000); one.join(); two.join();";
    dir.write("class/AC-cpp.cpp", program(&format!("#include <thread>\n{deep}"), body));
    dir.write(
        "class/AC-python.py",
        "import threading\nthreading.Thread(target=print, args=(16, 11, 23)).start()\n",
    );
    for ran in judge_on_small_machines(&dir, "class") {
        assert_verdicts_match_names(&ran.exits(0).json(), 2);
    }
}

#[test]
fn memory_within_the_limit_that_the_machine_refuses_is_no_verdict() {
    let dir = dir_with_sample();
    dir.write("class/heap.cpp", program("char *volatile kept;", "kept = new char[1900 << 20];"));
    dir.write(
        "class/global.cpp",
        program("char table[1900 << 20];", "*(volatile char *)table = 1;"),
    );
    dir.write("class/stack.cpp", program("", "volatile char frame[1900 << 20]; frame[0] = 1;"));
    dir.write(
        "class/thread.py",
        "from threading import *\nstack_size(1900 << 20)\nThread(target=int).start()\n",
    );
    let judge = format!(
        "prlimit --as=1500000000 {:?} judge class --suite sample {}",
        env!("CARGO_BIN_EXE_nile"),
        stack_flags()
    );
    let ran = dir.run(&judge).exits(2);
    assert_eq!(ran.err.matches("the machine ran out of memory").count(), 4, "{ran:?}");
}

#[test]
fn a_compiler_that_the_machine_refuses_memory_gives_no_verdict() {
    let dir = dir_with_sample();
    // This takes some hundreds of MiB to compile, and the judge's own files take far less.
    dir.write("a.cpp", program(&format!("long table[] = {{{}}};", "1 + 1,".repeat(2_000_000)), ""));
    let judge = format!(
        "prlimit --data=200000000 {:?} judge a.cpp --suite sample",
        env!("CARGO_BIN_EXE_nile")
    );
    dir.run(&judge).exits(2).says("the machine ran out of memory");
}

#[test]
#[ignore = "needs the right to make a mount namespace"]
fn a_large_run_gives_way_when_memory_is_scarce_and_is_run_again_alone() {
    let dir = dir_with_sample();
    let count_run = format!("write(open({:?}, O_WRONLY | O_APPEND), \"x\", 1);", dir.path("runs"));
    let body = format!(
        "{count_run} memset(kept = (char *)malloc(100 << 20), 1, 100 << 20); usleep(500000);"
    );
    dir.write("a.cpp", program("char *volatile kept;", &body));
    script(&dir, "mock", "mount --bind meminfo /proc/meminfo && exec \"$@\"");
    let judge = format!(
        "{:?} judge a.cpp --suite sample --subtask 7 --jobs 2 --no-sandbox",
        env!("CARGO_BIN_EXE_nile")
    );
    for (available, runs) in [(10, "xx"), (800, "x")] {
        dir.write("runs", "")
            .write("meminfo", format!("MemTotal: 1600 kB\nMemAvailable: {available} kB\n"));
        dir.run(&format!("unshare --map-root-user --mount ./mock {judge}"))
            .exits(0)
            .prints("18 of 18");
        assert_eq!(dir.read("runs"), runs);
    }
}
