//! Java, as students write it.

use super::{assert_verdicts_match_names, by_name, dir_with_sample, script};
use crate::support::Ran;

const FUNCTION: &str = "long[] calculate_costs(int[] W, int[] A, int[] B, int[] E) { return new long[] {16, 11, 23}; }";

/// It does `body` and then prints the sample's answers.
fn program(body: &str) -> String {
    format!(
        "import java.util.*;\n\
         public class Main {{\n\
         static List<Object> kept = new ArrayList<>();\n\
         static long dive(int depth) {{ return depth == 0 ? 0 : depth % 3 + dive(depth - 1); }}\n\
         public static void main(String[] args) throws Exception {{\n\
         {body}\n\
         System.out.println(\"16 11 23\");\n}}\n}}\n"
    )
}

fn judge(options: &str, files: &[(&str, Vec<u8>)]) -> serde_json::Value {
    let dir = dir_with_sample();
    for (name, source) in files {
        dir.write(&format!("class/{name}.java"), source);
    }
    let results = dir.run(&format!("nile judge class --suite sample --json {options}")).json();
    assert_verdicts_match_names(&results, files.len());
    results
}

#[test]
#[ignore = "needs a JDK"]
fn names_packages_and_encodings_make_no_difference() {
    let in_bulgarian = "// Решение на задачата с лодките, което винаги отговаря едно и също.\r\n";
    let in_bulgarian = format!("{in_bulgarian}package bg.school;\r\n{}", program(""));
    let in_bulgarian = in_bulgarian.replace("Main", "Лодки");
    let demonstration = "public static void main(String[] a) { System.out.println(1); }";
    let results = judge(
        "",
        &[
            ("AC-windows", encoding_rs::WINDOWS_1251.encode(&in_bulgarian).0.into()),
            ("AC-nested", format!("class A {{ private static class B {{ {FUNCTION} }} }}").into()),
            ("AC-own-list", format!("class List {{ static {FUNCTION} {demonstration} }}").into()),
            (
                "AC-macro",
                program("if (System.getProperty(\"ONLINE_JUDGE\") == null) return;").into(),
            ),
            ("CE-package", format!("package java.own; {}", program("")).into()),
            ("CE-typo", program("int a = 1").into()),
            ("CE-signature", format!("class A {{\n{} }}", FUNCTION.replace("long", "int")).into()),
        ],
    );
    let error = |name| by_name(&results)[name]["compile_error"].as_str().unwrap().to_owned();
    assert!(error("CE-typo").starts_with("CE-typo.java:6: error: ';' expected"));
    assert!(error("CE-signature").starts_with("The function on line 2 does not have"));
}

#[test]
#[ignore = "needs a JDK"]
fn the_memory_limit_is_about_the_data_and_the_answers_are_closed() {
    let garbage = "for (int i = 0; i < 20; i++) { kept.clear(); kept.add(new byte[25 << 20]); }";
    let caught = "try { while (kept != null) kept.add(new long[9999]); } catch (Throwable t) { kept = null; }";
    let peeking =
        format!("new java.io.FileInputStream({:?});", crate::support::in_repository("README.md"));
    let files = [
        ("AC-nearly-all", "kept.add(new byte[60 << 20]);"),
        ("AC-garbage", garbage),
        ("AC-deep", "dive(500000);"),
        ("MLE-array", "kept.add(new byte[70 << 20]);"),
        ("MLE-caught", caught),
        ("MLE-endless", "dive(-1);"),
        ("RE-peeks", &peeking),
    ];
    judge(
        "--memory-limit 64 --time-limit 20",
        &files.map(|(name, body)| (name, program(body).into())),
    );
}

#[test]
fn without_a_new_enough_jdk_there_is_no_verdict() {
    let dir = dir_with_sample();
    dir.write("Main.java", program(""));
    script(
        &dir,
        "old/bin/javac",
        "echo '  java.home = /'; echo '  java.specification.version = 1.8'",
    );
    let mut judge = dir.command("nile judge Main.java --suite sample --json");
    let ran = Ran::of(judge.env("PATH", dir.path("none")).env("JAVA_HOME", dir.path("old")));
    let results = ran.exits(2).json();
    assert_eq!(results["solutions"], serde_json::json!([]));
    let error = results["not_judged"][0]["error"].as_str().unwrap();
    assert!(error.contains("Java needs a JDK of version 11 or later"), "{error}");
}
