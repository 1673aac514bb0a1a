//! Packages of a round with its own style, name and statement.

use std::fs;

use nile_suite::Suite;
use serde_json::{Value, json};
use yaml_rust2::YamlLoader;

use super::FORMATS;
use crate::support::TestDir;

const TITLE: &str = "Лодки №1: „да“ & 5%";
const PDF: &str = "%PDF-1.4 mine %%EOF";

/// The stored round of programs in `suite`, with these changes to its contest.
fn round(changes: Value) -> TestDir {
    let dir = TestDir::new();
    let mut manifest = dir.stored("format-3", "suite").manifest("suite");
    for (key, value) in changes.as_object().unwrap() {
        manifest["contest"][key] = value.clone();
    }
    dir.write("suite/suite.json", manifest.to_string());
    dir
}

fn export(format: &str) -> String {
    format!("nile export --suite suite --format {format} --out {format}/boats --locale en")
}

#[track_caller]
fn assert_has(dir: &TestDir, file: &str, part: &str) {
    assert!(dir.read(file).contains(part), "{part} is not in:\n{}", dir.read(file));
}

#[test]
fn a_renamed_round_of_programs_has_no_grader_and_no_word_of_nile() {
    let dir = round(json!({}));
    dir.run("nile start wanted --suite suite").exits(0);
    let statement = dir.snapshot("wanted")["statement-bg.pdf"];
    for format in FORMATS {
        dir.run(&export(format)).exits(0);
        for path in dir.snapshot(format).into_keys() {
            let text = fs::read(dir.path(format).join(&path)).unwrap();
            let all = format!("{path}\n{}", String::from_utf8_lossy(&text)).to_lowercase();
            for word in ["nile", "нил\n", "grader.", "signature_grader", "extra_compilation"] {
                assert!(!all.contains(word), "{format}: {path} has {word}");
            }
            assert!(!path.ends_with(".cpp") || all.contains("int main("), "{format}: {path}");
        }
        // The package is the round again.
        let again = Suite::load(&dir.path(&format!("{format}/boats")), &()).unwrap();
        assert_eq!((again.tests().len(), again.notes()), (6, vec![]), "{format}");
        dir.run(&format!("nile start from-{format} --suite {format}/boats")).exits(0);
        assert_eq!(dir.snapshot(&format!("from-{format}")), dir.snapshot("wanted"), "{format}");
    }
    for (format, first) in [
        ("cms", "statement/bulgarian.pdf"),
        ("tps", "statements/bg_BG.pdf"),
        ("bos", "statement/boats_bg.pdf"),
        ("sinol", "doc/boatszad.pdf"),
    ] {
        assert_eq!(dir.snapshot(&format!("{format}/boats"))[first], statement, "{format}");
    }
    for (file, key, value) in [
        ("cms/boats/task.yaml", "name", "boats"),
        ("cms/boats/task.yaml", "title", TITLE),
        ("cms/boats/task.yaml", "primary_language", "bg"),
        ("tps/boats/problem.json", "name", TITLE),
        ("kattis/boats/problem.yaml", "name", TITLE),
        ("kattis/boats/problem.yaml", "source", "Пролетен лагер, група B"),
        ("sinol/boats/config.yml", "title_en", r#"Two to a "Boat": 100% & #1 <b>_{x}$ \ ~^"#),
    ] {
        let settings = YamlLoader::load_from_str(&dir.read(file)).unwrap();
        assert_eq!(settings[0][key].as_str(), Some(value), "{file}");
    }
    assert_has(&dir, "tps/boats/problem.json", r#"compilation\":\"alone"#);
    assert_has(&dir, "bos/boats/grade.properties", "extensions=cpp,py\n");
    assert_has(&dir, "dmoj/boats/statements/bg.md", "<b>Дени</b>");
    assert_has(&dir, "kattis/boats/problem_statement/problem.bg.tex", r"\textbf{Дени}");
    assert_eq!(
        dir.names_in("cms/boats/att"),
        ["boats.cpp", "boats.py", "example.in", "example.out"]
    );
}

#[test]
fn only_cms_and_kattis_take_a_function_in_python() {
    let dir = round(json!({"style": "function"}));
    for (format, grader, header) in [
        ("cms", "sol/grader.py", "sol/boats.h"),
        ("tps", "graders/grader.py", "graders/boats.h"),
        ("kattis", "include/python3/main.py", "include/cpp/boats.h"),
    ] {
        dir.run(&export(format)).exits(0).says("allow only C++ and Python");
        assert_has(&dir, &format!("{format}/boats/{grader}"), "import_module(\"boats\")");
        assert_has(&dir, &format!("{format}/boats/{header}"), "BOATS_H");
    }
    assert_has(&dir, "cms/boats/solutions/accepted/sort-union-find.cpp", "#include \"boats.h\"");
    assert_has(&dir, "kattis/boats/problem_statement/problem.en.tex", "def calculate_costs");
    for (format, system) in [("dmoj", "DMOJ"), ("bos", "BOS"), ("sinol", "SIO2")] {
        dir.run(&export(format))
            .exits(2)
            .says(&format!("{system} cannot judge a function in Python"));
        assert!(!dir.path(format).exists());
    }

    // CMS packs the two files into an archive, with the grader as its entry.
    let grader = dir.read("cms/boats/sol/grader.py");
    let solution = "def calculate_costs(W, A, B, E):\n    return E\n";
    dir.write("packed/__main__.py", &grader).write("packed/boats.py", solution);
    dir.write("loose/main.py", &grader).write("loose/my try.v2.py", solution);
    dir.run("python3 -m zipapp packed").exits(0);
    for program in ["packed.pyz", "loose/main.py"] {
        assert_eq!(
            dir.feed(&format!("python3 {program}"), crate::support::SAMPLE).out,
            "5\n9\n1\n"
        );
    }
}

#[test]
fn a_limit_for_a_language_is_set_or_refused() {
    let dir = round(json!({"python_time_limit_ms": 5000}));
    dir.run(&export("sinol")).exits(0);
    assert_has(&dir, "sinol/boats/config.yml", "override_limits: {py: {time_limit: 5000}}");
    dir.run(&export("dmoj")).exits(0).says("give Python a limit of its own, 5 s");
    dir.run(&export("cms")).exits(2).says("CMS has one time limit").says("`--time-limit 5s`");
    dir.run(&format!("{} --time-limit 5s", export("cms"))).exits(0);

    let dir = round(json!({"python_time_limit_ms": 5000, "languages": null}));
    dir.run(&export("bos")).exits(0).says("do not allow Python");
    assert_has(&dir, "bos/boats/grade.properties", "extensions=cpp,java\n");

    let dir =
        round(json!({"java_time_limit_ms": 4000, "python_time_limit_ms": 5000, "languages": null}));
    dir.run(&export("sinol")).exits(0);
    let both = "override_limits: {java: {time_limit: 4000}, py: {time_limit: 5000}}";
    assert_has(&dir, "sinol/boats/config.yml", both);
    round(json!({"go_time_limit_ms": 4000})).run(&export("sinol")).exits(2).says("unknown field");
}

#[test]
fn a_finished_pdf_goes_wherever_a_pdf_is_taken() {
    let dir = round(json!({}));
    dir.write("suite/suite.json", dir.read("suite/suite.json").replace("bg.md", "bg.pdf"));
    fs::remove_file(dir.path("suite/statement/bg.md")).unwrap();
    dir.write("suite/statement/bg.pdf", PDF).run(&export("bos")).exits(0);
    let pdfs = dir.snapshot("bos/boats").into_keys().filter(|path| path.ends_with(".pdf"));
    assert_eq!(
        Vec::from_iter(pdfs),
        ["statement/boats_bg.pdf", "statement/boats_statement_en.pdf"]
    );
    dir.run("nile start mine --suite bos/boats").exits(0);
    assert_eq!(dir.read("mine/statement-bg.pdf"), PDF);
    for (format, system) in [("kattis", "Kattis"), ("dmoj", "DMOJ")] {
        dir.run(&export(format)).exits(2).says(&format!("{system} takes a statement only as text"));
    }
}

#[test]
fn java_gets_a_grader_a_stub_and_a_full_solution_in_a_file_named_for_its_class() {
    let changes = json!({"style": "function", "languages": ["java"], "name": "final"});
    let dir = round(changes);
    let mut manifest = dir.manifest("suite");
    manifest["solutions"] = json!([]);
    dir.write("suite/suite.json", manifest.to_string());
    for (format, file, part) in [
        ("cms", "sol/grader.java", "public class grader {"),
        ("tps", "graders/grader.java", "public class grader {"),
        ("kattis", "include/java/Main.java", "public class Main {"),
    ] {
        dir.run(&export(format)).exits(0).says("allow only Java");
        assert_has(&dir, &format!("{format}/boats/{file}"), part);
    }
    // No class can be called `final`.
    for folder in ["attachments", "submissions/accepted/sort-union-find"] {
        assert_has(&dir, &format!("kattis/boats/{folder}/final1.java"), "public class final1 {");
    }
    dir.run(&export("dmoj")).exits(2).says("DMOJ cannot judge a function in Java");
}
