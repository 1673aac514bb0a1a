//! What every language has.

use nile_problem::{Language, OwnTimeLimits, Style};
use strum::VariantArray;

use crate::support::TestDir;

/// Each stub must run, and each full solution must pass, be saved and be known under another name.
fn judge_a_class_in(languages: &[Language]) {
    let dir = TestDir::new();
    dir.small_suite("suite");
    let (mut wanted, mut copies) = (Vec::new(), Vec::new());
    for &language in languages {
        let (key, extension) = (language.key(), language.extension());
        dir.run(&format!("nile start class/{key} --language {key}")).exits(0);
        let program =
            nile_problem::assets::attachment(language, Style::Program, Default::default());
        dir.write(&format!("class/{key}/program.{extension}"), &program[0].1);
        wanted
            .extend(["nile", "program"].map(|it| (format!("class/{key}/{it}.{extension}"), "WA")));
        if let Some(full) = nile_tests_data::full_solution_in(language) {
            let paths = ["copy", "full"].map(|name| format!("class/{key}-{name}/a.{extension}"));
            dir.write(&paths[0], full.source.replace("leader", "find"))
                .write(&paths[1], full.source);
            wanted.extend(paths.clone().map(|path| (path, "AC")));
            copies.push(paths);
        }
    }
    wanted.sort();
    for is_reused in [false, true] {
        let line = "nile judge class --suite suite --students --keep kept --json";
        let results = dir.run(line).exits(0).json();
        let mut found = Vec::new();
        for solution in results["solutions"].as_array().unwrap() {
            let verdict = solution["subtasks"][6]["verdict"].as_str().unwrap();
            found.push((solution["path"].as_str().unwrap().to_owned(), verdict));
            assert_eq!(solution["reused"], is_reused, "{}", solution["path"]);
        }
        found.sort();
        assert_eq!(found, wanted);
        assert_eq!(results["same_code"], serde_json::json!(copies));
    }
}

#[test]
fn a_class_in_all_languages_but_java_is_judged_in_one_command() {
    let others = Language::VARIANTS.iter().copied().filter(|&it| it != Language::Java);
    judge_a_class_in(&Vec::from_iter(others));
}

#[test]
#[ignore = "needs a JDK"]
fn a_class_in_java_is_judged_in_one_command() {
    judge_a_class_in(&[Language::Java]);
}

#[test]
fn each_language_but_cpp_can_have_its_own_time_limit() {
    let dir = super::dir_with_sample();
    dir.write("a.py", "print(16, 11, 23)");
    let with_seconds = || OwnTimeLimits::languages().zip(3..);
    let flags =
        with_seconds().map(|(it, seconds)| format!(" --{} {seconds}", OwnTimeLimits::key(it)));
    let line = format!("nile judge a.py --suite sample --json{}", String::from_iter(flags));
    let results = dir.run(&line).exits(0).json();
    for (language, seconds) in with_seconds() {
        assert_eq!(results[OwnTimeLimits::field(language)], seconds * 1000);
    }
    assert_eq!(results["solutions"][0]["time_limit_ms"], results["python_time_limit_ms"]);
}
