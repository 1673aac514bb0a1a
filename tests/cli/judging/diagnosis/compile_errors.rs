//! What comes first when a file does not compile.

use super::*;

#[test]
#[ignore = "compiles or runs many programs; .ci/run runs it"]
fn the_students_own_mistake_comes_first() {
    let dir = crate::judging::dir_with_sample();
    let unsortable = "struct P {}; void f(vector<P> p) { sort(p.begin(), p.end()); }";
    for (name, source) in [
        ("warnings", edited(&[("// GLOBALS", "int f() {}"), ("// START", "unknown(n);")])),
        ("template", edited(&[("// GLOBALS", unsortable)])),
        ("reference", edited(&[("vector<int> W,", "vector<int> &W, // #define int long long\n")])),
        ("define", edited(&[("// GLOBALS", "#define int long long")])),
        ("result", edited(&[INT_RESULT, ("// GLOBALS", "#include \"nile.h\"")])),
        (
            "newer",
            edited(&[
                ("<cstdio>", "<string>"),
                ("// START", r#"if (string("a").contains("b")) n++;"#),
            ]),
        ),
    ] {
        dir.write(&format!("class/{name}.cpp"), source);
    }
    let results = dir.run("nile judge class --suite sample --json").exits(0).json();
    let words = |name| by_name(&results)[name]["compile_error"].as_str().unwrap();
    let wanted = "\n  wanted: vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E)\n";
    for (name, start, within) in [
        ("warnings", "warnings.cpp:9:5: error: ", "unknown(n);"),
        ("template", "template.cpp:6:", "    6 | struct P {};"),
        (
            "reference",
            "The function on line 7 ",
            "found:  vector<long long> calculate_costs(vector<int> &W, vector<int> A,",
        ),
        ("reference", "The function on line 7 ", wanted),
        ("define", "The function on line 7 ", "`#define int long long` on line 6"),
        ("result", "The function on line 7 ", "found:  vector<int> calculate_costs("),
        ("newer", "This file would compile as C++23.", "newer.cpp:9:"),
    ] {
        assert!(words(name).starts_with(start) && words(name).contains(within), "{}", words(name));
        assert_eq!(words(name).contains("#define"), name == "define");
        assert_eq!(words(name).contains("C++23"), name == "newer");
    }
    dir.run("nile judge class/newer.cpp --suite sample --extra-flags -std=gnu++2b")
        .prints("49 of 100");
}
