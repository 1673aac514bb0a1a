//! `nile build --contest`, and the commands that follow a suite's contest without running a solution.

use std::fs;

use nile_package::statement;
use nile_suite::{ContestFile, Suite};

use crate::support::TestDir;

fn with_stored_contest_file() -> TestDir {
    let dir = TestDir::new();
    dir.stored("contest-1", "round").own_contest("format-2");
    dir
}

#[test]
fn a_stored_contest_file_builds_the_stored_suites_contest() {
    let dir = with_stored_contest_file();
    dir.run("nile build --contest round/contest.toml --out suite")
        .exits(0)
        .prints("      3      25     35")
        .prints("The contest has 85 points. Its limits are 1 s and 256 MiB, with 5 s for Python.")
        .prints("(1 extra) and 3 solutions")
        .says("six-queries.in is left out: it fits none of the contest's subtasks");
    let (built, stored) = (dir.manifest("suite"), dir.manifest("format-2"));
    for field in ["format", "seed", "contest", "solutions"] {
        assert_eq!(built[field], stored[field], "{field}");
    }
    let tests = built["tests"].as_array().unwrap();
    assert!(stored["tests"].as_array().unwrap().iter().all(|test| tests.contains(test)));
    assert!(tests.iter().all(|test| test["q"].as_u64() <= Some(5)));
    assert_eq!(dir.names_in("suite/tests").len(), 2 * tests.len());
    let suite = Suite::load(&dir.path("suite"), &()).unwrap();
    assert!(
        suite.has_default_tests() && suite.notes().is_empty() && suite.free_subtasks().is_empty()
    );
}

#[test]
fn flags_override_keys_and_the_iois_contest_keeps_format_1() {
    let dir = with_stored_contest_file();
    dir.test("other/a", "1\n1 77 1\n1\n1\n").test("round/my-tests/b", "1\n1 78 1\n1\n1\n");
    dir.write(
        "round/short.toml",
        "seed = 1\ntime-limit = 0.5\ntests = 'my-tests'\n[points]\n1 = 3",
    )
    .run("nile build --contest round/short.toml --seed 2 --extra other --out suite")
    .exits(0)
    .says("Python can need about 2 s, and here it has 0.5 s");
    assert!(
        dir.manifest("suite")["seed"] == 2 && dir.read("suite/suite.json").contains("extra-a-")
    );
    assert!(dir.read("suite/suite.json").contains("extra-b-"), "--extra adds");
    assert_eq!(dir.names_in("suite"), ["suite.json", "tests"]);
    dir.run("nile verify --suite suite --no-solutions").exits(0).prints("3 points in subtask 1.");

    let ioi = "time-limit = 2\nmemory-limit = '2G'\n\
               points = {1 = 6, 2 = 13, 3 = 17, 4 = 11, 5 = 20, 6 = 15, 7 = 18}";
    dir.write("ioi.toml", ioi)
        .run("nile build --contest ioi.toml --out suite")
        .exits(0)
        .says("was not given them:\n  other/a.in\n  round/my-tests/b.in");
    assert_eq!(dir.snapshot("suite"), dir.default_suite("default").snapshot("default"));
}

#[test]
fn a_refused_contest_names_the_place_and_loses_nothing() {
    let dir = with_stored_contest_file();
    dir.write("typo.toml", "\u{feff}# Round 2\r\ntime_limit = 1\r\n")
        .write("bare.toml", "solutions = 'bare'")
        .write("bare/a.py", "pass")
        .write("short.toml", "solutions = 'short'")
        .write("short/a.cpp", "\n// Verdicts: AC AC WA")
        .write("none.toml", "solutions = 'round'")
        .write("twins.toml", "solutions = 'twins'");
    for name in ["twins/a-b.py", "twins/a/B.py"] {
        dir.write(name, dir.read("format-2/solutions/dp.py"));
    }
    dir.own_contest("edited").write("edited/solutions/dp.py", "# Mine now.");
    let before = dir.snapshot("");
    for (options, error) in [
        (
            "typo.toml",
            "typo.toml: line 2: there is no key `time_limit`; the nearest known key is `time-limit`",
        ),
        ("missing.toml", "missing.toml: "),
        ("bare.toml", "a.py: has no Verdicts line"),
        ("short.toml", "a.cpp: line 2: a Verdicts line needs 7 entries, and this one has 3"),
        ("none.toml", "round: holds no solution"),
        ("twins.toml", "would get the same name in the suite"),
        ("round/contest.toml --out edited", "dp.py: was changed after the suite was built"),
    ] {
        dir.run(&format!("nile build --contest {options}")).exits(2).says(error);
    }
    assert!(dir.snapshot("") == before && !dir.path("nile-suite").exists());
}

#[test]
fn a_damaged_contest_in_a_suite_is_refused_and_never_taken_for_the_iois() {
    let dir = TestDir::new();
    let manifest = dir.own_contest("suite").read("suite/suite.json");
    for (right, wrong, error) in [
        ("\"format\": 2", "\"format\": 1", "format 1 cannot have one"),
        ("\"contest\"", "\"kontest\"", "format 2 needs a contest"),
        ("\"3\": 25", "\"3\": 0", "subtasks with 1 to 100000000 points each"),
        ("\"3\": 25", "\"8\": 25", "subtasks are numbered 1 to 7"),
        ("\"time_limit_ms\": 1000", "\"time_limit_ms\": 0", "0 ms is not a possible time limit"),
        ("_mib\": 256", "_mib\": 17592186044416", "is not a possible memory limit"),
        ("memory_limit_mib", "memory", "unknown field `memory`"),
        ("\"solutions/dp.py", "\"../dp.py", "dp.py lies outside the suite"),
        ("\"dp.py", "\"../dp.py", "dp.py lies outside the suite"),
    ] {
        dir.write("suite/suite.json", manifest.replace(right, wrong));
        dir.run("nile start mine --suite suite").exits(2).says("suite.json: ").says(error);
    }
}

#[test]
fn a_folder_around_or_inside_a_suite_has_its_contest() {
    let dir = TestDir::new();
    let contest = Suite::contest_in(&dir.own_contest("round/suite").path("round/suite")).unwrap();
    for folder in ["round", "round/suite/tests", "round/suite/tests/130-five.in"] {
        dir.run(&format!("nile start mine --suite {folder}"))
            .exits(0)
            .prints("1 second and 256 MiB");
        assert_eq!(Suite::load(&dir.path(folder), &()).unwrap().contest(), contest);
    }
    dir.small_suite("round/suite/unrelated");
    assert!(Suite::contest_in(&dir.path("round/suite/unrelated")).unwrap().is_iois());
    dir.stored_suite("round/other")
        .run("nile start mine --suite round")
        .exits(2)
        .says("different contests");
}

#[test]
fn start_gives_the_contests_statement_limits_and_commands() {
    let dir = with_stored_contest_file();
    let contest = ContestFile::read(&dir.path("round/contest.toml")).unwrap().contest;
    dir.run("nile start mine --suite format-2")
        .exits(0)
        .prints("has 1 second and 256 MiB")
        .prints("nile.cpp --suite format-2");
    let statements =
        statement::all(contest, &Default::default(), &[nile_problem::Language::Cpp]).unwrap();
    assert!(fs::read(dir.path("mine/statement-bg.pdf")).unwrap() == statements[1].pdf);
    assert_eq!(dir.names_in("mine").len(), 8);
    assert_eq!(dir.run("nile start mine --suite format-2").exits(0).err, "");
    let other = "statement-en.pdf may be for other points, other limits or another programming";
    dir.run("nile start mine --suite format-2 --language python")
        .exits(0)
        .prints("has 5 seconds")
        .says(other);
    dir.run("nile start mine").exits(0).says(other);
    dir.run("nile start other --suite round/contest.toml").exits(2).says("contest.toml: line 1");
    assert!(!dir.path("other").exists());
}
