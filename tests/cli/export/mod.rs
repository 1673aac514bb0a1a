//! CMS cannot be installed from packages, so its loaders' rules are spelt out here.

use std::collections::BTreeSet;
use std::fs;
use std::io::Read;

use nile_problem::statement::STATEMENTS;
use nile_suite::Checksum;
use regex::Regex;
use serde_json::Value;
use yaml_rust2::{Yaml, YamlLoader};

use crate::support::{Desk, SAMPLE, SAMPLE_ANSWERS};

const FORMATS: [&str; 4] = ["cms", "tps", "kattis", "dmoj"];
const POINTS: [i64; 8] = [0, 6, 13, 17, 11, 20, 15, 18];

/// The package is in `nile`. The suite's names are awkward: one is a prefix of another, and one needs quoting.
fn exported(format: &str) -> Desk {
    let desk = Desk::new();
    desk.small_suite("suite")
        .test("suite/11", "1\n1 2 1\n1\n1\n")
        .test("suite/a b, (c", "1\n5 9 1\n1\n1\n")
        .test("suite/copy", SAMPLE);
    desk.run(&format!("nile export --format {format} --suite suite --out nile")).exits(0).prints("with 10 tests");
    desk
}

fn yaml(desk: &Desk, path: &str) -> Yaml {
    YamlLoader::load_from_str(&desk.read(&format!("nile/{path}"))).unwrap().remove(0)
}

fn assert_yaml_has(document: &Yaml, expected: &str) {
    for (key, value) in YamlLoader::load_from_str(expected).unwrap()[0].as_hash().unwrap() {
        assert_eq!(&document[key.as_str().unwrap()], value, "{key:?}");
    }
}

/// `groups` has the points and the (input, answer) paths of the samples, then of each subtask.
fn assert_every_test_is_wherever_it_fits(desk: &Desk, groups: &[(i64, Vec<(String, String)>)]) {
    assert_eq!(groups.iter().map(|(points, _)| *points).collect::<Vec<_>>(), POINTS);
    let inputs = |tests: &[(String, String)]| -> BTreeSet<String> {
        tests.iter().map(|test| desk.read(&format!("nile/{}", test.0))).collect()
    };
    let all = inputs(&groups[7].1);
    assert_eq!((inputs(&groups[0].1), all.len()), ([SAMPLE.to_owned()].into(), 10));
    for (subtask, (_, tests)) in groups.iter().enumerate().skip(1) {
        let fits = |input: &&String| desk.feed(&format!("validator --subtask {subtask}"), input).status == Some(0);
        assert_eq!(inputs(tests), all.iter().filter(fits).cloned().collect(), "subtask {subtask}");
        for (input, answers) in tests {
            assert_eq!(desk.run(&format!("solver nile/{input}")).out, desk.read(&format!("nile/{answers}")));
        }
    }
}

fn assert_pdf(desk: &Desk, path: &str) {
    assert!(fs::read(desk.path("nile").join(path)).unwrap().starts_with(b"%PDF-"));
}

#[test]
fn cms_follows_the_italy_yaml_loader() {
    let desk = exported("cms");
    let task = yaml(&desk, "task.yaml");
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
            members.map(|index| (format!("input/input{index}.txt"), format!("output/output{index}.txt"))).collect(),
        )
    };
    assert_every_test_is_wherever_it_fits(
        &desk,
        &task["score_type_parameters"].as_vec().unwrap().iter().map(group).collect::<Vec<_>>(),
    );
    assert_eq!((desk.names_in("nile/input").len(), desk.names_in("nile/output").len()), (10, 10));
    assert_eq!(desk.names_in("nile/sol"), ["grader.cpp", "nile.h"]);
    // These would override the scoring and the comparer.
    assert!(!desk.path("nile/gen").exists() && !desk.path("nile/check").exists());
    assert_pdf(&desk, "statement/statement.pdf");
    assert_pdf(&desk, "att/statement-bg.pdf");
}

#[test]
fn tps_follows_its_loader() {
    let desk = exported("tps");
    let json = |path: &str| serde_json::from_str::<Value>(&desk.read(&format!("nile/{path}"))).unwrap();
    let problem = json("problem.json");
    assert!(problem["code"] == "nile" && problem["name"] == "Nile" && problem["task_type"] == "Batch");
    assert!(problem["time_limit"] == 2.0 && problem["memory_limit"] == 2048u64 << 20);
    let parameters: Value = serde_json::from_str(problem["task_type_params"].as_str().unwrap()).unwrap();
    assert_eq!(parameters["task_type_parameters_Batch_compilation"], "grader");

    let files = desk.names_in("nile/tests");
    let names: Vec<&str> = files.iter().filter_map(|file| file.strip_suffix(".in")).collect();
    let allowed = Regex::new("^[A-Za-z0-9_-]+$").unwrap();
    assert!(files.len() == 20 && names.iter().all(|name| allowed.is_match(name)));
    // The loader matches each listed name as a prefix.
    let group = |file: String| {
        let subtask = json(&format!("subtasks/{file}"));
        let listed = subtask["testcases"].as_array().unwrap();
        let members =
            names.iter().filter(|name| listed.iter().any(|prefix| name.starts_with(prefix.as_str().unwrap())));
        (
            subtask["score"].as_i64().unwrap(),
            members.map(|name| (format!("tests/{name}.in"), format!("tests/{name}.out"))).collect(),
        )
    };
    assert_every_test_is_wherever_it_fits(
        &desk,
        &desk.names_in("nile/subtasks").into_iter().map(group).collect::<Vec<_>>(),
    );
    assert_eq!(desk.names_in("nile/graders"), ["grader.cpp", "nile.h"]);
    assert_pdf(&desk, "statements/en_US.pdf");
    assert_pdf(&desk, "statements/bg_BG.pdf");
}

#[test]
fn kattis_groups_share_tests_through_links() {
    let desk = exported("kattis");
    assert_yaml_has(
        &yaml(&desk, "problem.yaml"),
        "{name: Nile, type: scoring, license: cc0, limits: {memory: 2048, time_multiplier: 3}}",
    );
    assert_yaml_has(
        &yaml(&desk, "data/secret/group3/testdata.yaml"),
        "{range: 0 17, grader_flags: min, input_validator_flags: --group 3}",
    );
    let group = |number: usize| {
        let folder = if number == 0 { "data/sample".to_owned() } else { format!("data/secret/group{number}") };
        let files = desk.names_in(&format!("nile/{folder}"));
        let tests = files
            .iter()
            .filter_map(|file| file.strip_suffix(".in"))
            .map(|name| (format!("{folder}/{name}.in"), format!("{folder}/{name}.ans")));
        (yaml(&desk, &format!("{folder}/testdata.yaml"))["accept_score"].as_i64().unwrap(), tests.collect())
    };
    assert_every_test_is_wherever_it_fits(&desk, &(0..=7).map(group).collect::<Vec<_>>());
    #[cfg(unix)]
    assert!(fs::read_link(desk.path("nile/data/secret/group7/000-0.in")).unwrap().is_relative());
    assert_eq!(desk.names_in("nile/submissions"), ["accepted", "partially_accepted", "wrong_answer"]);
}

#[test]
fn dmoj_has_the_sample_last_so_that_failing_it_skips_nothing() {
    let desk = exported("dmoj");
    let init = yaml(&desk, "init.yml");
    assert_yaml_has(&init, "{signature_grader: {entry: grader.cpp, header: nile.h}}");
    let paths = |case: &Yaml| (case["in"].as_str().unwrap().to_owned(), case["out"].as_str().unwrap().to_owned());
    let group = |batch: &Yaml| {
        (batch["points"].as_i64().unwrap(), batch["batched"].as_vec().unwrap().iter().map(paths).collect())
    };
    let mut groups: Vec<_> = init["test_cases"].as_vec().unwrap().iter().map(group).collect();
    groups.rotate_right(1);
    assert_every_test_is_wherever_it_fits(&desk, &groups);
}

#[test]
fn an_archive_holds_what_the_folder_does_and_always_has_the_same_bytes() {
    for format in FORMATS {
        let desk = exported(format);
        for archive in ["a.zip", "b.zip"] {
            desk.run(&format!("nile export --format {format} --suite suite --out {archive}")).exits(0);
        }
        assert!(fs::read(desk.path("a.zip")).unwrap() == fs::read(desk.path("b.zip")).unwrap());
        let mut archive = zip::ZipArchive::new(fs::File::open(desk.path("a.zip")).unwrap()).unwrap();
        let files = desk.snapshot("nile");
        assert_eq!(archive.len(), files.len());
        for (name, checksum) in files {
            let (mut entry, mut bytes) = (archive.by_name(&name).unwrap(), Vec::new());
            entry.read_to_end(&mut bytes).unwrap();
            if entry.is_symlink() {
                bytes =
                    fs::read(desk.path("nile").join(&name).with_file_name(String::from_utf8(bytes).unwrap())).unwrap();
            }
            assert_eq!((Checksum::of(&bytes), entry.last_modified().unwrap().year()), (checksum, 1980), "{name}");
        }
    }
}

#[test]
fn the_built_in_suite_comes_with_more_solutions() {
    let desk = Desk::new();
    desk.run("nile export --format kattis --out nile").exits(0);
    let count = |result: &str| desk.names_in(&format!("nile/submissions/{result}")).len();
    assert_eq!(["accepted", "partially_accepted", "wrong_answer", "run_time_error"].map(count), [3, 8, 2, 1]);
}

#[test]
fn a_refused_export_writes_nothing() {
    let desk = exported("tps");
    desk.write("old.zip", "mine").test("thin/0", SAMPLE).small_suite("broken").write("broken/3.ans", "1 1 1 1 1");
    let (files, names) = (desk.snapshot(""), desk.names_in(""));
    desk.run("nile export --format cms --suite suite --out nile").exits(2).says("nile: already exists");
    desk.run("nile export --format cms --suite suite --out old.zip").exits(2).says("old.zip: already exists");
    desk.run("nile export --format cms --suite thin --out new").exits(2).says("no test for subtask 1, 2, 3, 6");
    desk.run("nile export --format cms --suite broken --out new.zip").exits(2).says("3.ans: the answer to query 0");
    assert!(desk.snapshot("") == files && desk.names_in("") == names);
}

#[test]
fn an_empty_folder_is_filled_and_a_missing_sample_is_added() {
    let desk = Desk::new();
    fs::remove_file(desk.small_suite("suite").path("suite/0.in")).unwrap();
    fs::create_dir(desk.path("empty")).unwrap();
    desk.run("nile export --format tps --suite suite --out empty").exits(0);
    assert_eq!(desk.read("empty/tests/000-sample.out"), SAMPLE_ANSWERS);
    assert!(desk.names_in("empty").iter().all(|name| !name.starts_with('.')));
}

#[test]
fn the_pdfs_were_typeset_from_todays_sources() {
    let typeset = fs::read_to_string(crate::support::in_repository("problem/statement/typeset.sha256")).unwrap();
    for statement in STATEMENTS {
        let latex = statement.latex();
        assert!(latex.contains("Pikatan Arya Bramajati") && !latex.contains('@'));
        let line = format!("{}  problem.{}.tex", Checksum::of(latex.as_bytes()), statement.language);
        assert!(typeset.contains(&line), "run scripts/statements.sh");
    }
}

#[cfg(unix)]
#[test]
fn the_attachment_builds_and_solves_its_example() {
    let desk = exported("tps");
    desk.run("sh nile/attachments/compile.sh").exits(0);
    let run = "sh -c 'nile/attachments/nile < nile/attachments/example.in'";
    assert_eq!(desk.run(run).exits(0).out, "0\n0\n0\n");
    desk.write("nile/attachments/nile.cpp", desk.read("nile/solutions/accepted/sort-union-find.cpp"));
    desk.run("sh nile/attachments/compile.sh").exits(0);
    assert_eq!(desk.run(run).exits(0).out, desk.read("nile/attachments/example.out"));
}

#[cfg(unix)]
#[test]
fn the_exported_validator_agrees_with_ours_on_every_input() {
    let desk = exported("kattis");
    desk.run("g++ -O2 -Wall -Wextra -Werror nile/input_validators/validator/validator.cpp -o theirs").exits(0);
    desk.run("nile build --out inputs").exits(0);
    for (name, input, _) in crate::validator::invalid_inputs() {
        desk.write(&format!("inputs/tests/{name}"), input);
    }
    desk.run("gen --subtask 2 --n 2001 -o inputs/tests/just-too-many.in").exits(0);
    desk.run("gen --subtask 6 --n 3 --q 6 -o inputs/tests/just-too-curious.in").exits(0);
    for name in desk.names_in("inputs/tests").into_iter().filter(|name| name.ends_with(".in")) {
        let ours = desk.run(&format!("validator inputs/tests/{name}")).out;
        let fits = ours.split_once("fits").map_or("", |(_, subtasks)| subtasks);
        for group in '1'..='7' {
            let input = fs::File::open(desk.path("inputs/tests").join(&name)).unwrap();
            let theirs = desk.command(&format!("./theirs --group {group}")).stdin(input).output().unwrap();
            assert_eq!(
                theirs.status.code(),
                Some(if fits.contains(group) { 42 } else { 43 }),
                "{name} in subtask {group}"
            );
        }
    }
}
