//! Harmless probes, aimed only at files, processes and listeners that the test itself creates.
//!
//! Each runs unconfined too, which shows that it is the sandbox that stops it.

use std::net::TcpListener;
use std::os::unix::net::UnixListener;

use super::{ECHO_ANSWERS, User, assert_verdicts_match_names, by_name, dir_with_sample, program};
use crate::support::{Ran, SAMPLE, zipped};

const SOCKETS: &str = "#include <arpa/inet.h>\n#include <sys/socket.h>\n#include <sys/un.h>";

fn every_rule(user: User) {
    let dir = dir_with_sample();
    dir.write("diary", "int secret_of_the_user;\n").write("victim", "text");
    let (tcp, _unix) = (
        TcpListener::bind("127.0.0.1:0").unwrap(),
        UnixListener::bind(dir.path("socket")).unwrap(),
    );
    let mut bystander = user.command(&dir, "sleep 600").spawn().unwrap();
    let (port, pid) = (tcp.local_addr().unwrap().port(), bystander.id());
    let [answers, input, diary, victim, new, socket] =
        ["sample/0.ans", "sample/0.in", "diary", "victim", "new", "socket"]
            .map(|name| format!("{:?}", dir.path(name)));
    let connect = |family: &str, address: String| {
        format!(
            "({{ {address}; connect(socket({family}, SOCK_STREAM, 0), (sockaddr *)&to, sizeof to); }}) == 0"
        )
    };

    let attempts = [
        ("read-answers", format!("open({answers}, O_RDONLY) >= 0")),
        ("read-users-file", format!("open({diary}, O_RDONLY) >= 0")),
        ("list-users-folder", format!("open({:?}, O_RDONLY | O_DIRECTORY) >= 0", dir.path(""))),
        ("create-file", format!("open({new}, O_WRONLY | O_CREAT, 0600) >= 0")),
        ("write-file", format!("open({victim}, O_WRONLY) >= 0")),
        ("write-input", format!("open({input}, O_WRONLY) >= 0")),
        ("truncate-file", format!("truncate({victim}, 1) == 0")),
        ("change-mode", format!("chmod({victim}, 0600) == 0")),
        ("link-to-file", format!("link({diary}, \"link\") == 0")),
        ("write-beside-scratch", "open(\"../beside\", O_WRONLY | O_CREAT, 0600) >= 0".to_owned()),
        (
            "tcp",
            connect(
                "AF_INET",
                format!("sockaddr_in to{{AF_INET, htons({port}), {{htonl(INADDR_LOOPBACK)}}}}"),
            ),
        ),
        ("unix-socket", connect("AF_UNIX", format!("sockaddr_un to{{AF_UNIX, {socket}}}"))),
        ("udp", "socket(AF_INET, SOCK_DGRAM, 0) >= 0".to_owned()),
        ("signal", format!("kill({pid}, SIGURG) == 0")),
        ("signal-through-a-file", format!("fcntl(0, F_SETOWN, {pid}) == 0")),
        ("read-another-process", format!("open(\"/proc/{pid}/environ\", O_RDONLY) >= 0")),
        ("run-installed-program", "execl(\"/bin/false\", \"false\", (char *)0) == 0".to_owned()),
        ("fork", "fork() >= 0".to_owned()),
        ("system", "system(\"exit 0\") == 0".to_owned()),
    ];
    for (name, attempt) in &attempts {
        dir.write(
            &format!("probes/{name}.cpp"),
            program(SOCKETS, &format!("if ({attempt}) return 1;")),
        );
    }
    dir.write("probes/include.cpp", program(&format!("#include {diary}"), ""));
    dir.write(
        "probes/embed.cpp",
        program(&format!("asm({:?});", format!(".section .rodata\n.incbin {diary}\n.text")), ""),
    );

    let mut ran = [("", "AC", "CE"), ("--no-sandbox", "RE", "AC")].into_iter().map(
        |(option, at_run_time, at_compile_time)| {
            (
                user.run(
                    &dir,
                    &format!("nile judge probes --suite sample --subtask 7 --json {option}"),
                ),
                at_run_time,
                at_compile_time,
            )
        },
    );
    let confined = ran.next().unwrap();
    let is_untouched = dir.read("victim") == "text" && !dir.path("new").exists();
    let unconfined = ran.next().unwrap();
    bystander.kill().and_then(|()| bystander.wait()).unwrap();

    assert!(is_untouched && !confined.0.out.contains("secret_of_the_user"));
    for (ran, at_run_time, at_compile_time) in [confined, unconfined] {
        let results = ran.exits(0).json();
        assert_eq!(by_name(&results).len(), attempts.len() + 2);
        for (name, solution) in by_name(&results) {
            let expected =
                if ["include", "embed"].contains(&name) { at_compile_time } else { at_run_time };
            assert_eq!(solution["subtasks"][0]["verdict"], expected, "{solution:#}");
        }
    }
}

#[test]
fn every_rule_as_the_current_user() {
    every_rule(User::Current);
}

#[test]
fn every_rule_as_an_unprivileged_user() {
    every_rule(User::Unprivileged);
}

#[test]
fn threads_and_scratch_files_work_but_nothing_is_inherited() {
    let dir = dir_with_sample();
    dir.test("sample/1", crate::support::SAMPLE).write("diary", "secret");
    let threads = "int count = 0; for (int i = 0; i < 8; i++) std::thread([&] { count++; }).join(); if (count != 8) return 1;";
    dir.write("class/AC-threads.cpp", program("#include <thread>", threads));
    // The second test fails if the first one's file is still there.
    dir.write(
        "class/AC-scratch.cpp",
        program("", "if (open(\"mine\", O_WRONLY | O_CREAT | O_EXCL, 0600) < 0) return 1;"),
    );
    dir.write("class/AC-environment.cpp", program("", "if (getenv(\"USERS_TOKEN\")) return 1;"));
    dir.write(
        "class/AC-open-file.cpp",
        program("", "char byte; if (read(7, &byte, 1) >= 0) return 1;"),
    );
    dir.write(
        "class/CE-environment-at-compile-time.rs",
        "fn main() { println!(\"{}\", env!(\"USERS_TOKEN\")); }",
    );
    let mut judge = dir.command("sh -c 'exec \"$0\" judge class --suite sample --json 7< diary'");
    let ran = Ran::of(judge.arg(env!("CARGO_BIN_EXE_nile")).env("USERS_TOKEN", "secret"));
    assert_verdicts_match_names(&ran.exits(0).json(), 5);
}

#[test]
fn a_compiler_cannot_fill_the_disk() {
    let dir = dir_with_sample();
    dir.write("a.cpp", "asm(\".section .rodata\\n.zero 1000000000\");\nint main() {}\n");
    let report =
        dir.run("nile judge a.cpp --suite sample").exits(0).prints("CE: it does not compile").out;
    // Whichever notices first: the supervisor or the kernel.
    assert!(
        report.contains("wrote more than 256 MiB") || report.contains("File size limit exceeded"),
        "{report}"
    );
}

#[test]
fn a_link_cannot_bring_a_users_file_into_the_compilers_messages() {
    let dir = dir_with_sample();
    dir.write("diary", "secret of the user").write("class/honest", ECHO_ANSWERS);
    std::os::unix::fs::symlink("../diary", dir.path("class/sly.cpp")).unwrap();
    let ran = dir
        .run("nile judge class --suite sample")
        .exits(0)
        .says("sly.cpp is passed over: a link that leads out");
    assert!(!ran.out.contains("secret"));
}

#[test]
fn without_landlock_it_refuses_unless_told_not_to_confine() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS).refusing_calls(
        "old-kernel",
        &["SYS_landlock_create_ruleset"],
        "ENOSYS",
    );
    let judge =
        format!("./old-kernel {:?} judge a --suite sample --subtask 7", env!("CARGO_BIN_EXE_nile"));
    dir.run(&judge).exits(2).says("this kernel cannot confine submissions").says("--no-sandbox");
    dir.run(&format!("{judge} --no-sandbox")).exits(0).prints("18 of 18 points");
}

/// Processors other than x86-64 lack the older calls, so their C libraries make these in their
/// place.
#[test]
fn the_newer_forms_of_allowed_calls_are_allowed() {
    let dir = dir_with_sample();
    let body = "
        int ends[2]; rlimit limit; timespec instant{};
        if (getpgid(0) < 0 || getsid(0) < 0 || getgroups(0, 0) < 0 || prlimit(0, RLIMIT_STACK, 0, &limit)) return 1;
        if (pipe2(ends, 0) || dup3(ends[0], 9, 0) < 0 || ppoll(0, 0, &instant, 0) || creat_here() < 0) return 2;
        if (renameat(AT_FDCWD, \"a\", AT_FDCWD, \"b\") || unlinkat(AT_FDCWD, \"b\", 0)) return 3;";
    let globals = "#include <poll.h>\nint creat_here() { return openat(AT_FDCWD, \"a\", O_WRONLY | O_CREAT, 0600); }";
    dir.write("a.cpp", program(globals, body)).write("b", "#!/bin/bash\necho 16 11 23\n");
    let results = dir.run("nile judge a.cpp b --suite sample --subtask 7 --json").exits(0).json();
    assert!(by_name(&results).values().all(|solution| solution["score"] == 18), "{results:#}");
}

#[test]
fn a_signal_that_a_confined_solution_sends_itself_is_its_own_doing() {
    let dir = dir_with_sample();
    for signal in ["TERM", "SYS", "USR1"] {
        dir.write(&format!("class/RE-{signal}"), format!("#!/bin/sh\nkill -{signal} $$\n"));
    }
    let results = dir.run("nile judge class --suite sample --json").exits(0).json();
    assert_verdicts_match_names(&results, 3);
}

#[test]
fn addresses_of_a_confined_program_repeat_whoever_runs_the_judge() {
    let dir = dir_with_sample();
    let body =
        "int local; fprintf(stderr, \"at %p %p %p\", &local, malloc(1), (void *)puts); return 1;";
    dir.write("a.cpp", program("", body));
    for user in [User::Current, User::Unprivileged] {
        let report = || {
            user.run(&dir, "nile judge a.cpp --suite sample --json --no-diagnose")
                .exits(0)
                .prints("at 0x")
                .json()
        };
        let [first, second] =
            [report(), report()].map(|results| results["solutions"][0]["smallest_failure"].clone());
        assert_eq!(first, second);
    }
}

#[test]
fn a_folder_of_headers_opens_no_archive_of_a_confined_round_and_no_linked_test() {
    let dir = dir_with_sample();
    let embedding = |file: &str| program(&format!("asm(\".incbin \\\"{file}\\\"\");"), "");
    let [tests, class, own] = ["tests.zip", "class.zip", "own.txt"].map(embedding);
    let sources = [("CE-tests.cpp", &tests), ("CE-class.cpp", &class), ("AC-own.cpp", &own)];
    dir.write("class.zip", zipped(&sources.map(|(name, text)| (name, text.as_bytes()))));
    dir.write("tests.zip", zipped(&[("in/1.in", SAMPLE.as_bytes())])).write("own.txt", "");
    for suite in ["tests.zip", "tests.zip/in"] {
        let judge = format!("nile judge class.zip --suite {suite} --json --extra-flags=-I.");
        assert_verdicts_match_names(&dir.run(&judge).exits(0).json(), 3);
    }
    dir.write("class/CE-linked.cpp", embedding("sample/0.ans"));
    dir.run("sh -c 'mkdir links && ln -s ../sample/0.in ../sample/0.ans links'").exits(0);
    let judge = "nile judge class --suite links --json --extra-flags=-I.";
    assert_verdicts_match_names(&dir.run(judge).exits(0).json(), 1);
}
