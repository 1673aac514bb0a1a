//! `--time-limit` and `--memory-limit`, and the reference solutions that go with them.

use crate::support::{Ran, TestDir};

fn export(dir: &TestDir, format: &str, options: &str) -> Ran {
    let _ = std::fs::remove_dir_all(dir.path("nile"));
    dir.run(&format!("nile export --format {format} --out nile {options}"))
}

fn solutions(dir: &TestDir, folder: &str) -> Vec<String> {
    dir.snapshot(&format!("nile/{folder}")).into_keys().collect()
}

#[test]
fn each_format_states_the_limits_in_its_own_units() {
    let dir = TestDir::new();
    dir.small_suite("suite");
    let stated = [
        (
            "cms",
            "task.yaml",
            "time_limit: 2.0\nmemory_limit: 2048\n",
            "time_limit: 1.14\nmemory_limit: 200\n",
        ),
        ("tps", "problem.json", "\"memory_limit\": 2147483648,", "\"memory_limit\": 209715200,"),
        ("tps", "problem.json", "\"time_limit\": 2.0,", "\"time_limit\": 1.14,"),
        (
            "kattis",
            "problem.yaml",
            "memory: 2048\n  time_multiplier: 3\n",
            "memory: 200\n  time_multiplier: 1.5\n",
        ),
        ("kattis", ".timelimit", "2\n", "1.14\n"),
        ("dmoj", "init.yml", " 2 seconds and 1048576 KB", " 1.14 seconds and 204800 KB"),
        ("bos", "grade.properties", "time=2\nmemory=2048\n", "time=1.14\nmemory=200\n"),
        (
            "sinol",
            "config.yml",
            "time_limit: 2000\nmemory_limit: 262144\n",
            "time_limit: 1140\nmemory_limit: 204800\n",
        ),
    ];
    for (format, file, default, chosen) in stated {
        for (options, expected) in
            [("", default), ("--time-limit 1140ms --memory-limit 200M", chosen)]
        {
            let ran = export(&dir, format, &format!("--suite suite {options}")).exits(0);
            assert!(dir.read(&format!("nile/{file}")).contains(expected), "{format} {options}");
            let is_lowered = options.is_empty() && ["dmoj", "sinol"].contains(&format);
            assert_eq!(
                ran.err.contains("in place of the task's 2048 MiB"),
                is_lowered,
                "{format} {options}"
            );
        }
    }
}

#[test]
fn more_memory_than_a_default_site_accepts_is_exported_with_a_note() {
    let dir = TestDir::new();
    export(dir.small_suite("suite"), "sinol", "--suite suite --memory-limit 1G")
        .exits(0)
        .prints("The limits are 2 s and 1024 MiB.")
        .says(
            "accepts at most 256 MiB of memory, so its administrator must raise that to 1024 MiB",
        );
    assert!(dir.read("nile/config.yml").contains("memory_limit: 1048576\n"));
    export(&dir, "dmoj", "--suite suite --memory-limit 1025")
        .exits(0)
        .says("at most 1024")
        .says("1049600 KB");
}

#[test]
fn tight_limits_leave_out_the_solutions_that_might_break_them() {
    let dir = TestDir::new();
    dir.small_suite("suite");
    for options in ["--suite suite --time-limit 0.5", "--suite suite --memory-limit 32"] {
        export(&dir, "kattis", options)
            .exits(0)
            .says("are left out: cuts-and-range-minima, min-plus-matrices");
        assert_eq!(solutions(&dir, "submissions/accepted"), ["sort-union-find.cpp"]);
    }
    for options in ["--suite suite --time-limit 0.05", "--suite suite --memory-limit 8"] {
        export(&dir, "bos", options).exits(0).says("No full solution is left");
        assert!(!dir.path("nile/author").exists());
        for format in ["kattis", "sinol"] {
            export(&dir, format, options)
                .exits(2)
                .says("needs a full solution")
                .says("at least 0.3 s and 24 MiB");
            assert!(!dir.path("nile").exists());
        }
    }
}

#[test]
fn a_limit_in_another_systems_unit_is_refused() {
    let dir = TestDir::new();
    for command in ["export --format cms --out nile", "judge nile.cpp"] {
        dir.run(&format!("nile {command} --time-limit 2000")).exits(2).says("\"2000ms\"");
        dir.run(&format!("nile {command} --memory-limit 262144")).exits(2).says("\"256M\"");
    }
    dir.run("nile run nile.py --python-time-limit 5000").exits(2).says("\"5000ms\"");
}
