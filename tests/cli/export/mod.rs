//! `nile export`: what holds for every format.

mod limits;
mod nested_groups;
mod own_contest;
mod own_round;
mod parts;
mod record;
mod shared_tests;

use std::collections::BTreeSet;
use std::fs;
use std::io::Read;

use nile_suite::Checksum;
use yaml_rust2::{Yaml, YamlLoader};

use crate::support::{SAMPLE, SAMPLE_ANSWERS, TestDir};

const FORMATS: [&str; 6] = ["cms", "tps", "kattis", "dmoj", "bos", "sinol"];
const POINTS: [i64; 8] = [0, 6, 13, 17, 11, 20, 15, 18];

/// The package is in `nile`. The suite's names are awkward: one is a prefix of another, and one
/// needs quoting.
fn exported(format: &str) -> TestDir {
    let dir = TestDir::new();
    dir.small_suite("suite")
        .test("suite/11", "1\n1 2 1\n1\n1\n")
        .test("suite/a b, (c", "1\n5 9 1\n1\n1\n")
        .test("suite/copy", SAMPLE);
    let count =
        if ["cms", "tps"].contains(&format) { "with 10 tests" } else { "have 10 different" };
    dir.run(&format!("nile export --format {format} --suite suite --out nile"))
        .exits(0)
        .prints(count);
    dir
}

fn yaml(dir: &TestDir, path: &str) -> Yaml {
    YamlLoader::load_from_str(&dir.read(&format!("nile/{path}"))).unwrap().remove(0)
}

fn assert_yaml_has(document: &Yaml, expected: &str) {
    for (key, value) in YamlLoader::load_from_str(expected).unwrap()[0].as_hash().unwrap() {
        assert_eq!(&document[key.as_str().unwrap()], value, "{key:?}");
    }
}

/// `groups` has the points and the (input, answer) paths of the samples, then of each subtask.
fn assert_every_test_is_wherever_it_fits(dir: &TestDir, groups: &[(i64, Vec<(String, String)>)]) {
    assert_eq!(groups.iter().map(|(points, _)| *points).collect::<Vec<_>>(), POINTS);
    let inputs = |tests: &[(String, String)]| -> BTreeSet<String> {
        tests.iter().map(|test| dir.read(&format!("nile/{}", test.0))).collect()
    };
    let all = inputs(&groups[7].1);
    assert_eq!((inputs(&groups[0].1), all.len()), ([SAMPLE.to_owned()].into(), 10));
    for (subtask, (_, tests)) in groups.iter().enumerate().skip(1) {
        let fits = |input: &&String| {
            dir.feed(&format!("validator --subtask {subtask}"), input).status == Some(0)
        };
        assert_eq!(inputs(tests), all.iter().filter(fits).cloned().collect(), "subtask {subtask}");
        for (input, answers) in tests {
            assert_eq!(
                dir.run(&format!("solver nile/{input}")).out,
                dir.read(&format!("nile/{answers}"))
            );
        }
    }
}

fn assert_pdf(dir: &TestDir, path: &str) {
    assert!(fs::read(dir.path("nile").join(path)).unwrap().starts_with(b"%PDF-"));
}

#[test]
fn an_archive_holds_what_the_folder_does_and_always_has_the_same_bytes() {
    for format in FORMATS {
        let dir = exported(format);
        for archive in ["a.zip", "b.zip"] {
            dir.run(&format!("nile export --format {format} --suite suite --out {archive}"))
                .exits(0);
        }
        assert!(fs::read(dir.path("a.zip")).unwrap() == fs::read(dir.path("b.zip")).unwrap());
        let mut archive = zip::ZipArchive::new(fs::File::open(dir.path("a.zip")).unwrap()).unwrap();
        let files = dir.snapshot("nile");
        let entries = 0..archive.len();
        let file_entries = entries.filter(|&index| !archive.by_index(index).unwrap().is_dir());
        assert_eq!(file_entries.count(), files.len());
        for (name, checksum) in files {
            let top_folder = if format == "sinol" { "nile/" } else { "" };
            let (mut entry, mut bytes) =
                (archive.by_name(&format!("{top_folder}{name}")).unwrap(), Vec::new());
            entry.read_to_end(&mut bytes).unwrap();
            if entry.is_symlink() {
                bytes = fs::read(
                    dir.path("nile").join(&name).with_file_name(String::from_utf8(bytes).unwrap()),
                )
                .unwrap();
            }
            assert_eq!(
                (Checksum::of(&bytes), entry.last_modified().unwrap().year()),
                (checksum, 1980),
                "{name}"
            );
        }
    }
}

#[test]
fn the_built_in_suite_comes_with_more_solutions() {
    let dir = TestDir::new();
    dir.run("nile export --format kattis --out nile").exits(0);
    let count = |result: &str| dir.names_in(&format!("nile/submissions/{result}")).len();
    assert_eq!(
        ["accepted", "partially_accepted", "wrong_answer", "run_time_error"].map(count),
        [3, 8, 2, 1]
    );
    dir.run("nile export --format sinol --suite nile --out sinol")
        .exits(0)
        .prints("sinol package with 617 tests")
        .prints("the package's 4 solutions, which runs up to 2468 tests");
}

#[test]
fn a_refused_export_writes_nothing() {
    let dir = exported("tps");
    dir.write("old.zip", "mine")
        .test("thin/0", SAMPLE)
        .small_suite("broken")
        .write("broken/3.ans", "1 1 1 1 1");
    let (files, names) = (dir.snapshot(""), dir.names_in(""));
    dir.run("nile export --format cms --suite suite --out nile")
        .exits(2)
        .says("nile: already exists");
    dir.run("nile export --format cms --suite suite --out old.zip")
        .exits(2)
        .says("old.zip: already exists");
    dir.run("nile export --format cms --suite thin --out new")
        .exits(2)
        .says("no test for subtask 1, 2, 3, 6");
    dir.run("nile export --format cms --suite broken --out new.zip")
        .exits(2)
        .says("3.ans: the answer to query 0");
    assert!(dir.snapshot("") == files && dir.names_in("") == names);
}

#[test]
fn an_empty_folder_is_filled_and_a_missing_sample_is_added() {
    let dir = TestDir::new();
    fs::remove_file(dir.small_suite("suite").path("suite/0.in")).unwrap();
    fs::create_dir(dir.path("empty")).unwrap();
    dir.run("nile export --format tps --suite suite --out empty").exits(0);
    assert_eq!(dir.read("empty/tests/000-sample.out"), SAMPLE_ANSWERS);
    assert!(dir.names_in("empty").iter().all(|name| !name.starts_with('.')));
}
