//! What comes first when a file does not compile.

use super::*;

#[test]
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
        ("define", "The function on line 7 ", "compiles with vector<signed>"),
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

#[test]
fn advice_is_given_only_where_it_works() {
    let dir = crate::judging::dir_with_sample();
    let including = |header: &str| edited(&[("<cstdio>", header)]);
    let rows = "struct Row { Row(int) {} }; vector<Row> rows(9);";
    for (name, source) in [
        ("headers", starting_with("set<int> all; iota(W.begin(), W.end(), INT_MAX);")),
        ("header-and-typo", starting_with("iota(W.begin(), W.end(), typo);")),
        ("debug", format!("#define _GLIBCXX_DEBUG\n{}", edited(&[]))),
        ("hidden", edited(&[("// GLOBALS", "namespace mine {")]) + "}"),
        ("constructor", edited(&[("// GLOBALS", rows)])),
        ("beside", including("\"my debug.h\"")),
        ("library", including("<kit/all>")),
        ("secret", including(&format!("{:?}", dir.path("private/key")))),
        ("absent", including("\"absent.h\"")),
    ] {
        dir.write(&format!("our class/{name}.cpp"), source);
    }
    dir.write("our class/my debug.h", "").write("private/key", "");
    dir.write("include/kit/all", "#include <kit/dsu.hpp>\n").write("include/kit/dsu.hpp", "");
    let results = dir.run("nile judge 'our class' --suite sample --json").exits(0).json();
    let words = |name| by_name(&results)[name]["compile_error"].as_str().unwrap_or_default();
    for (name, start) in [
        (
            "headers",
            "`set` needs #include <set>.\n`INT_MAX` needs #include <climits>.\n`iota` needs",
        ),
        ("header-and-typo", "header-and-typo.cpp:9:"),
        ("debug", "`#define _GLIBCXX_DEBUG` on line 1 makes"),
        ("hidden", "The function on line 7 reads like the task's"),
        ("constructor", "constructor.cpp:6:47: error: Row has no default constructor"),
        ("beside", "The header my debug.h is on this computer"),
        ("library", "The header kit/all is on this computer"),
        ("absent", "absent.cpp:3:10: fatal error"),
    ] {
        assert!(
            words(name).starts_with(start) && !words(name).contains("wanted"),
            "{}",
            words(name)
        );
    }
    assert!(!words("secret").contains("-I"));
    for name in ["beside", "library"] {
        let flags = words(name).lines().nth(2).unwrap();
        dir.run(&format!("nile judge 'our class/{name}.cpp' --suite sample {flags}"))
            .prints("49 of");
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn instructions_without_a_target_are_not_taken_for_a_newer_standard() {
    let dir = crate::judging::dir_with_sample();
    let add = "auto ones = _mm256_set1_epi32(n); n = _mm256_add_epi32(ones, ones)[0];";
    dir.write("a.cpp", edited(&[("<cstdio>", "<immintrin.h>"), ("// START", add)]));
    let ran = dir.run("nile judge a.cpp --suite sample").prints("#pragma GCC target(\"avx2\")");
    assert!(!ran.out.contains("C++23") && ran.out.contains("a.cpp:9:"), "{}", ran.out);
}
