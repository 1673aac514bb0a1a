//! `nile export` builds and judges the setter's own solutions as the judging system would.

use nile_suite::Checksum;
use serde_json::json;

use crate::support::{Ran, TestDir};

const FULL: &str = "// Verdicts: AC AC AC AC AC AC AC\n";
/// Right for one artifact, which is all that the suite has.
const FUNCTION: &str = "#include \"nile.h\"
std::vector<long long> calculate_costs(std::vector<int>, std::vector<int> A, std::vector<int>, std::vector<int>) {
    return {A[0]};
}
";
const MAIN: &str = "int\nmain() { __builtin_printf(\"2\"); }\n";

/// Of a contest of subtask 1 with these solutions, into `nile`.
fn export(format: &str, solutions: &[(&str, &str)]) -> (TestDir, Ran) {
    let dir = TestDir::new();
    dir.test("suite/tests/least", "1\n1 2 1\n1\n1\n");
    let mut listed = Vec::new();
    for (name, source) in solutions {
        let path = format!("solutions/{name}");
        dir.write(&format!("suite/{path}"), source);
        listed.push(json!({"name": name, "path": path, "sha256": Checksum::of(source.as_bytes())}));
    }
    let contest = json!({"points": {"1": 100}, "time_limit_ms": 2000});
    let manifest = json!({"format": 2, "contest": contest, "solutions": listed, "tests": []});
    dir.write("suite/suite.json", manifest.to_string());
    let ran = dir.run(&format!("nile export --suite suite --format {format} --out nile"));
    assert_eq!(dir.path("nile").exists(), ran.status == Some(0), "{ran:?}");
    (dir, ran)
}

#[test]
fn a_solution_that_does_not_get_its_verdicts_stops_the_export() {
    let wrong = format!("{FULL}{}", FUNCTION.replace("A[0]", "A[0] + 1"));
    let right = format!("// Verdicts: WA AC AC AC AC AC AC\n{FUNCTION}");
    let in_python = "# Verdicts: AC AC AC AC AC AC AC\nprint(3)\n";
    let (_, ran) = export("cms", &[("a.cpp", &wrong), ("b.cpp", &right), ("c.py", in_python)]);
    ran.exits(2)
        .says("a.cpp: in subtask 1 it states AC and gets WA on test least")
        .says("b.cpp: in subtask 1 it states WA and gets AC")
        .says("c.py: in subtask 1 it states AC and gets WA");
    export("cms", &[("a.cpp", &format!("{FULL}nonsense"))]).1.exits(2).says("does not compile");
}

#[test]
fn a_model_is_built_with_the_hosts_standard_macros_and_grader() {
    let only_at_home = format!("#ifndef EVAL\n{MAIN}#endif\n");
    for (more, refusing, taking) in [
        (MAIN, "cms", "dmoj"),
        (&only_at_home, "kattis", "bos"),
        ("template <class T> concept Any = true;\n", "bos", "tps"),
        ("auto one() { struct { int a; } s{1}; auto [a] = s; return a; }\n", "sinol", ""),
        ("#include \"grader.cpp\"\n", "cms", ""),
        ("#include \"grader.cpp\"\n", "dmoj", ""),
        (&format!("/*\n{MAIN}*/\n/*\nint main() {{}}\n*/"), "", "sinol"),
    ] {
        let source = format!("{FULL}{FUNCTION}{more}");
        if !refusing.is_empty() {
            let (_, ran) = export(refusing, &[("a.cpp", &source)]);
            let ran = ran.exits(2).says("cannot build your full solution a.cpp");
            assert!(!ran.err.contains("--extra-flags"), "{}", ran.err);
        }
        if !taking.is_empty() {
            let (dir, ran) = export(taking, &[("a.cpp", &source)]);
            ran.exits(0);
            let model = match taking {
                "bos" => "author/author.cpp",
                "sinol" => "prog/nile.cpp",
                _ => "solutions/accepted/own-a.cpp",
            };
            assert_eq!(dir.read(&format!("nile/{model}")), source);
        }
    }
}

#[test]
fn what_the_host_cannot_check_is_set_aside() {
    let (function, program) = (format!("{FULL}{FUNCTION}"), format!("{FULL}{MAIN}"));
    let (dir, ran) = export("kattis", &[("a.cpp", &program), ("b.cpp", &function)]);
    ran.exits(0).says("cannot build these solutions: other_solutions/compile_error/own-a.cpp");
    // The second fails the example, which fits no subtask here.
    let aside = Vec::from_iter(dir.snapshot("nile/other_solutions").into_keys());
    assert_eq!(aside, ["accepted/own-b.cpp", "compile_error/own-a.cpp"]);
}

#[test]
fn without_own_solutions_no_compiler_is_needed() {
    let dir = TestDir::new();
    dir.small_suite("suite")
        .run("nile export --suite suite --format bos --out nile --compiler missing")
        .exits(0);
}
