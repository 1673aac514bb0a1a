//! `nile judge` in a round with its own style, languages, name and title.

use serde_json::{Value, json};

use super::script;
use crate::support::TestDir;

/// All are right for one artifact, which is all that the suite has.
const FILES: [(&str, &str); 7] = [
    (
        "function.cpp",
        "#include \"boats.h\"\nusing std::vector;\n\
         vector<long long> calculate_costs(vector<int>, vector<int> A, vector<int>, vector<int>) { return {A[0]}; }",
    ),
    ("function.py", "def calculate_costs(W, A, B, E):\n    return A\n"),
    (
        "function.rs",
        "fn calculate_costs(_: &[i64], a: Vec<i64>, _: &[i64], _: &[i64]) -> Vec<i64> { a }",
    ),
    ("mainless.cpp", "int calculate_costs;"),
    ("program.cpp", "int main() { __builtin_printf(\"2\"); }"),
    ("program.py", "input()\nprint(input().split()[1])\n"),
    ("program.rs", "fn main() { println!(\"2\"); }"),
];

fn with_contest(dir: &TestDir, mut contest: Value) {
    (contest["points"], contest["time_limit_ms"]) = (json!({"1": 10}), json!(2000));
    let manifest =
        json!({"format": 3, "contest": contest, "titles": {"en": "<Boats>"}, "tests": []});
    dir.test("suite/tests/least", "1\n1 2 1\n1\n1\n")
        .write("suite/suite.json", manifest.to_string());
}

#[test]
fn what_the_contest_does_not_take_gets_one_sentence_whatever_was_saved() {
    let dir = TestDir::new();
    for (name, source) in FILES {
        dir.write(&format!("class/{name}"), source);
    }
    script(&dir, "class/script", "echo 2");
    let results = |contest| {
        with_contest(&dir, contest);
        let results = dir.run("nile judge class --suite suite --json --keep kept").exits(0).json();
        let result = |solution: &Value| match solution["compile_error"].as_str() {
            Some(error) => match error.strip_prefix("This contest takes only ") {
                Some(rest) => rest.split([' ', ',']).nth(2).unwrap().to_owned(),
                None => "error".to_owned(),
            },
            None => solution["score"].to_string(),
        };
        Vec::from_iter(results["solutions"].as_array().unwrap().iter().map(result)).join(" ")
    };
    assert_eq!(
        results(json!({"name": "boats", "style": "function"})),
        "10 10 10 error calculate_costs calculate_costs calculate_costs calculate_costs"
    );
    assert_eq!(
        results(json!({"name": "boats", "style": "program"})),
        "program program program program 10 10 10 10"
    );
    assert_eq!(results(json!({"languages": ["python"]})), "in 10 in in in 10 in in");
    let report = dir.run("nile judge class --suite suite --feedback pages").exits(0);
    assert!(!report.prints("program.cpp cannot be accepted:").out.contains("compile"));
    assert!(dir.read("pages/script.html").contains("in the form that the contest takes"));
}

#[test]
fn the_stub_of_each_language_reads_the_input() {
    let dir = TestDir::new();
    with_contest(&dir, json!({"name": "boats", "style": "program"}));
    for language in ["cpp", "py", "rs"] {
        dir.run(&format!("nile start --suite suite --language {language}")).exits(0);
        let run = format!("nile run boats.{language} --suite suite --no-diagnose");
        dir.run(&run).exits(1).says("3 of 3 answers");
    }
    with_contest(&dir, json!({"languages": ["python"]}));
    dir.run("nile start other --suite suite").exits(0).prints("other/nile.py");
    dir.run("nile start --suite suite --language cpp").exits(2).says("takes only Python");
}

#[test]
fn judging_again_says_whose_score_has_changed() {
    let dir = TestDir::new();
    with_contest(&dir, json!({}));
    dir.test("suite/tests/unfair", "1\n1 3 1\n1\n1\n");
    dir.write("class/Ана/a.py", "print(2)").write("class/bob.py", FILES[5].1);
    dir.write("other/bob.py", "print(0)");
    let judge =
        |rest: &str| dir.run(&format!("nile judge --suite suite --keep kept {rest}")).exits(0);
    assert!(!judge("class --students").err.contains("changed"));
    assert!(!judge("other --students").err.contains("changed"));
    assert!(!judge("class --students --subtask 1").err.contains("changed"));

    std::fs::remove_file(dir.path("suite/tests/unfair.in")).unwrap();
    let again = judge("./class --json --html scores.html --feedback pages");
    let again =
        again.says("this score has changed since the last judging:\n  Ана: from 0 to 10 points\n");
    assert_eq!(again.json()["score_changes"], json!([{"name": "Ана", "before": 0, "score": 10}]));
    assert!(!judge("class").err.contains("changed"));
    for page in ["scores.html", "pages/bob.html"] {
        assert!(dir.read(page).contains("<title>&#60;Boats&#62; "), "{page}");
        assert!(!dir.read(page).contains("Nile"), "{page}");
    }
}
