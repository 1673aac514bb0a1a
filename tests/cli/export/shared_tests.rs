//! The formats in which subtasks share tests. CMS cannot be installed from packages, so its
//! loaders' rules are spelt out.

use regex::Regex;
use serde_json::Value;
use yaml_rust2::Yaml;

use super::{assert_every_test_is_wherever_it_fits, assert_pdf, assert_yaml_has, exported, yaml};

#[test]
fn cms_follows_the_italy_yaml_loader() {
    let dir = exported("cms");
    let task = yaml(&dir, "task.yaml");
    assert_yaml_has(
        &task,
        "{name: nile, title: Nile, time_limit: 2.0, memory_limit: 2048, n_input: 10, infile: '', outfile: '', \
         primary_language: en, score_type: GroupMin, score_mode: max_subtask, token_mode: disabled, public_testcases: all}",
    );
    let group = |parameter: &Yaml| {
        let pattern = Regex::new(parameter[1].as_str().unwrap()).unwrap();
        let members = (0..10).filter(|index| pattern.is_match(&format!("{index:03}")));
        (
            parameter[0].as_i64().unwrap(),
            members
                .map(|index| {
                    (format!("input/input{index}.txt"), format!("output/output{index}.txt"))
                })
                .collect(),
        )
    };
    // CMS 1.5 counts from 1, so the sample is last.
    let mut groups =
        Vec::from_iter(task["score_type_parameters"].as_vec().unwrap().iter().map(group));
    groups.rotate_right(1);
    assert_every_test_is_wherever_it_fits(&dir, &groups);
    assert_eq!((dir.names_in("nile/input").len(), dir.names_in("nile/output").len()), (10, 10));
    assert_eq!(dir.names_in("nile/sol"), ["grader.cpp", "nile.h"]);
    // These would override the scoring and the comparer.
    assert!(!dir.path("nile/gen").exists() && !dir.path("nile/check").exists());
    assert_eq!(dir.names_in("nile/statement"), ["bulgarian.pdf", "english.pdf"]);
    assert_pdf(&dir, "statement/english.pdf");
    assert_pdf(&dir, "statement/bulgarian.pdf");
}

#[test]
fn tps_follows_its_loader() {
    let dir = exported("tps");
    let json =
        |path: &str| serde_json::from_str::<Value>(&dir.read(&format!("nile/{path}"))).unwrap();
    let problem = json("problem.json");
    assert!(
        problem["code"] == "nile" && problem["name"] == "Nile" && problem["task_type"] == "Batch"
    );
    assert!(problem["time_limit"] == 2.0 && problem["memory_limit"] == 2048u64 << 20);
    let parameters: Value =
        serde_json::from_str(problem["task_type_params"].as_str().unwrap()).unwrap();
    assert_eq!(parameters["task_type_parameters_Batch_compilation"], "grader");

    let files = dir.names_in("nile/tests");
    let names: Vec<&str> = files.iter().filter_map(|file| file.strip_suffix(".in")).collect();
    let allowed = Regex::new("^[A-Za-z0-9_-]+$").unwrap();
    assert!(files.len() == 20 && names.iter().all(|name| allowed.is_match(name)));
    // The loader matches each listed name as a prefix.
    let group = |file: String| {
        let subtask = json(&format!("subtasks/{file}"));
        let listed = subtask["testcases"].as_array().unwrap();
        let members = names
            .iter()
            .filter(|name| listed.iter().any(|prefix| name.starts_with(prefix.as_str().unwrap())));
        (
            subtask["score"].as_i64().unwrap(),
            members.map(|name| (format!("tests/{name}.in"), format!("tests/{name}.out"))).collect(),
        )
    };
    let mut groups = Vec::from_iter(dir.names_in("nile/subtasks").into_iter().map(group));
    groups.rotate_right(1);
    assert_every_test_is_wherever_it_fits(&dir, &groups);
    assert_eq!(dir.names_in("nile/graders"), ["grader.cpp", "nile.h"]);
    assert_pdf(&dir, "statements/en_US.pdf");
    assert_pdf(&dir, "statements/bg_BG.pdf");
}

#[test]
fn kattis_groups_share_tests_through_links() {
    let dir = exported("kattis");
    assert_yaml_has(
        &yaml(&dir, "problem.yaml"),
        "{name: Nile, type: scoring, license: cc0, limits: {memory: 2048, time_multiplier: 3}}",
    );
    assert_yaml_has(
        &yaml(&dir, "data/secret/group3/testdata.yaml"),
        "{range: 0 17, grader_flags: min, input_validator_flags: --group 3}",
    );
    let group = |number: usize| {
        let folder = if number == 0 {
            "data/sample".to_owned()
        } else {
            format!("data/secret/group{number}")
        };
        let files = dir.names_in(&format!("nile/{folder}"));
        let tests = files
            .iter()
            .filter_map(|file| file.strip_suffix(".in"))
            .map(|name| (format!("{folder}/{name}.in"), format!("{folder}/{name}.ans")));
        (
            yaml(&dir, &format!("{folder}/testdata.yaml"))["accept_score"].as_i64().unwrap(),
            tests.collect(),
        )
    };
    assert_every_test_is_wherever_it_fits(&dir, &(0..=7).map(group).collect::<Vec<_>>());
    #[cfg(unix)]
    assert!(
        std::fs::read_link(dir.path("nile/data/secret/group7/000-0.in")).unwrap().is_relative()
    );
    assert_eq!(
        dir.names_in("nile/submissions"),
        ["accepted", "partially_accepted", "wrong_answer"]
    );
}

#[test]
fn kattis_can_tell_two_contests_apart() {
    let dir = exported("kattis");
    let uuid = |options: &str| {
        std::fs::remove_dir_all(dir.path("nile")).unwrap();
        dir.run(&format!("nile export --format kattis --suite suite --out nile {options}"))
            .exits(0);
        yaml(&dir, "problem.yaml")["uuid"].as_str().unwrap().to_owned()
    };
    let mut uuids = vec![uuid(""), uuid("--time-limit 3")];
    assert_eq!(uuid(""), uuids[0]);
    dir.test("suite/new", "1\n1 77 1\n1\n1\n");
    uuids.push(uuid(""));
    let contest = r#"{"points": {"7": 100}, "time_limit_ms": 2000}"#;
    dir.write("suite/suite.json", format!(r#"{{"format": 2, "contest": {contest}, "tests": []}}"#));
    uuids.push(uuid(""));
    assert_eq!(std::collections::BTreeSet::from_iter(uuids).len(), 4);
}

/// A memory stick has no links, and Windows gives them only to some users.
#[cfg(target_os = "linux")]
#[test]
fn where_links_cannot_be_made_the_archive_is_offered() {
    let dir = crate::support::TestDir::new();
    dir.small_suite("suite").refusing_calls("stick", &["SYS_symlink", "SYS_symlinkat"], "EPERM");
    let export = format!(
        "./stick {:?} export --format kattis --suite suite --out",
        env!("CARGO_BIN_EXE_nile")
    );
    dir.run(&format!("{export} nile"))
        .exits(2)
        .says("nile: this package needs symbolic links")
        .says("ends in .zip");
    assert_eq!(dir.names_in("."), ["stick", "suite", "tmp"]);
    dir.run(&format!("{export} nile.zip")).exits(0);
}
