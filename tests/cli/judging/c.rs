//! C, which is built by the C++ compiler and is no C++.

use super::diagnosis::ids;
use super::{assert_verdicts_match_names, by_name, dir_with_sample};

/// No C++ compiler takes it, and it needs the maths library.
const ONLY_C: &str = "#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n\
    int main(void) {\n\
    int *new = malloc(sizeof(int));\n\
    scanf(\"%d\", new);\n\
    printf(\"%.0f 11 23\", pow(*new - 1, log2(*new - 1)));\n\
    }\n";

#[test]
fn a_file_is_compiled_as_c_and_diagnosed_as_cpp_is() {
    let dir = dir_with_sample();
    dir.write("class/AC-only-c.c", ONLY_C)
        .write("class/RE-index.c", ONLY_C.replace("scanf", "new[1 << 30] = 0; scanf"))
        .write("class/CE-header.c", ONLY_C.replace("sizeof(int)", "INT_MAX % 9 + 4"))
        .write("class/CE-function.c", "int calculate_costs(void) { return 0; }");
    let results = dir.run("nile judge class --suite sample --diagnose --json").exits(0).json();
    assert_verdicts_match_names(&results, 4);
    let solutions = by_name(&results);
    assert_eq!(ids(solutions["RE-index"]), ["crash"].into());
    assert_eq!(solutions["RE-index"]["causes"][0]["line"], 6);
    for (name, advice) in
        [("CE-header", "#include <limits.h>"), ("CE-function", "in C must be a whole program")]
    {
        let error = solutions[name]["compile_error"].as_str().unwrap();
        assert!(error.lines().next().unwrap().contains(advice), "{error}");
    }
}

#[test]
fn a_contest_of_functions_does_not_take_c() {
    let dir = dir_with_sample();
    dir.write("contest.toml", "style = 'function'\nlanguages = ['cpp', 'c']");
    dir.run("nile build --contest contest.toml").exits(2).says("in C must be a whole program");

    let mut manifest = dir.stored("format-3", "suite").manifest("suite");
    manifest["contest"]["style"] = "function".into();
    manifest["contest"]["languages"] = ().into();
    dir.write("suite/suite.json", manifest.to_string()).write("a.c", ONLY_C);
    dir.run("nile judge a.c --suite suite --locale en").exits(0).prints("takes only the function");
    dir.run("nile start --language c --suite suite").exits(2);
}
