use nile_problem::Language::{Cpp, Java, Python, Rust};

use super::*;

fn is_same(language: Language, first: &str, second: &str) -> bool {
    shape_of(first, language) == shape_of(second, language)
}

fn groups(language: Language, texts: &[&str]) -> Vec<Vec<usize>> {
    let source = |text: &&str| Source::new(String::new(), text.as_bytes(), language);
    let sources = Vec::from_iter(texts.iter().map(source));
    same_code(&Vec::from_iter(&sources))
}

#[test]
fn names_comments_and_layout_make_no_difference() {
    for (language, first, second) in [
        (
            Cpp,
            "int n=W.size();// it's\nf(n,'\"');",
            "int  брой = w.size( ) ;/* \" */g(брой, '\"');",
        ),
        (Cpp, "vector<int> size(v.size()), end;", "vector<int> sz(v.size()), last;"),
        (Cpp, "int max = std::max(a, b); f(max);", "int best = std::max(x, y); f(best);"),
        (Cpp, "for (int i;;) i++; for (int i;;) i--;", "for (int i;;) i++; for (int j;;) j--;"),
        (Cpp, "int find(int); d.find(1'000);", "int root(int);\\\nd.root(1'000);"),
        (
            Python,
            "def f(a):\n\t\"\"\"It's # it.\"\"\"\n\tif a: b = a[1:]; g(b)\n\treturn f'{a}'\n",
            "def h(\n  x,\n):\n  if x:\n\n    # no\n    y = x[1:]\n    k(y)\n  return f\"{x}\"",
        ),
        (
            Rust,
            "fn f<'a>(v: &'a V) { p!(\"{v}\") }",
            "fn g<'b>(\n  w: &'b V,\n) {\n p!(\"{w}\")\n}",
        ),
        (
            Java,
            "public class Main { boolean ok; Main m; }",
            "package a.b; public class Лодки { boolean b; Лодки л; }",
        ),
        (Python, "min = 0; f(min, a == max)", "low = 0; f(low, a == max)"),
        (Rust, "let mut min = 0; for i in 0..min {}", "let mut low = 0; for j in 0..low {}"),
    ] {
        assert!(is_same(language, first, second), "{first}");
    }
}

#[test]
fn any_other_change_makes_a_difference() {
    for (language, first, second) in [
        (Cpp, "a = b - a;", "a = b - b;"),
        (Cpp, "a <= 1", "a < 1"),
        (Cpp, "a = 1", "a = 2"),
        (Cpp, "f(\"a\")", "f(\"b\")"),
        (Cpp, "long a;", "int a;"),
        (Cpp, "int64_t a;", "int32_t a;"),
        (Cpp, "a = min(a, b);", "a = max(a, b);"),
        (Cpp, "std::lower_bound(a)", "std::upper_bound(a)"),
        (Cpp, "a.first", "a.second"),
        (Python, "for a in b:\n  f(a)\n  g(a)\n", "for a in b:\n  f(a)\ng(a)\n"),
        (Java, "a = Long.MAX_VALUE;", "a = Integer.MAX_VALUE;"),
        (Python, "a = b // 2", "a = b // 3"),
        (Rust, "let a: &mut i64", "let a: &mut i32"),
    ] {
        assert!(!is_same(language, first, second), "{first}");
    }
}

#[test]
fn the_tasks_files_and_short_solutions_are_nobodys_copy() {
    let subtask_1 = "#include <bits/stdc++.h>
        using namespace std;
        vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
            long long total = 0, least = 1e18;
            for (int i = 0; i < (int)W.size(); i++) {
                total += B[i];
                least = min(least, (long long)A[i] - B[i]);
            }
            if (W.size() % 2 == 1) total += least;
            return vector<long long>(E.size(), total);
        }";
    let with_grader = format!("{subtask_1}\n{}", assets::SAMPLE_GRADER);
    for text in ["", subtask_1, &with_grader, assets::GRADER] {
        assert!(groups(Cpp, &[text, text]).is_empty(), "{text}");
    }
    for &language in Language::VARIANTS {
        for &style in Style::VARIANTS {
            let files = assets::attachment(language, style, ShortName::default());
            let together = String::from_iter(files.into_iter().take(3).map(|(_, text)| text));
            assert!(groups(language, &[&together, &together]).is_empty(), "{together}");
        }
    }
}

#[test]
fn no_bundled_solution_is_a_copy_but_each_full_one_is_known_under_other_names() {
    let solutions = nile_tests_data::solutions();
    let sources = Vec::from_iter(solutions.iter().map(|solution| solution.source));
    assert_eq!(groups(Cpp, &sources), Vec::<Vec<usize>>::new());
    for solution in solutions.iter().filter(|solution| solution.kind == "full") {
        let renamed = nile_judge::pattern(r"\b([WABEnij])\b");
        let copy = renamed.replace_all(solution.source, "my_$1").replace("    ", "\t");
        assert_eq!(groups(Cpp, &[solution.source, "", &copy]), [[0, 2]], "{}", solution.name);
    }
}
