use expect_test::expect;

use super::*;

fn source(text: &str, language: Language) -> Source {
    Source::new(String::new(), text.as_bytes(), language)
}

/// Whether one change turns `slipped` into `meant`, in the place of the `@` in `around`.
fn is_found(around: &str, slipped: &str, meant: &str, language: Language) -> bool {
    let source = source(&around.replace('@', slipped), language);
    of(&source).0.iter().any(|change| change.edit.made(&source) == around.replace('@', meant))
}

#[test]
fn each_kind_of_slip_in_cpp_has_its_change() {
    let around = "int up[9], n;\nint find(int x) { return up[x] == x ? x : find(up[x]); }\n\
                  void f(int a, int b, vector<int> v) {\n@\n}";
    for (slipped, meant) in [
        ("if (a < b) n++;", "if (a <= b) n++;"),
        ("n = up[a];", "n = up[a - 1];"),
        ("n = up[a + 1];", "n = up[a];"),
        ("for (int i = 1; i < n; i++) a++;", "for (int i = 0; i < n; i++) a++;"),
        ("n = a + b;", "n = a - b;"),
        ("n = max(a, b);", "n = min(a, b);"),
        ("while (a || b) n++;", "while (a && b) n++;"),
        ("up[a] = up[a];", "up[a] = up[b];"),
        ("up[a] = v[b];", "up[a] = up[b];"),
        ("n = up[a];", "n = up[find(a)];"),
        ("n = up[v[a]] + up[a];", "n = up[v[a]] + up[v[a]];"),
        ("n = up[a--];", "n = up[--a];"),
        ("up[++a] = b;", "up[a++] = b;"),
        ("up[a] = b + 1;", "up[a] = min<long long>(up[a], b + 1);"),
        ("f(b, a, v);", "f(a, b, v);"),
        ("int sum = a + b;", "long long sum = a + b;"),
        ("n = accumulate(v.begin(), v.end(), 0);", "n = accumulate(v.begin(), v.end(), 0LL);"),
        ("a = 1 << 20;", "a = 2000000000;"),
        ("const int INF = 1e9;", "const long long INF = 1000000000000000000;"),
        ("int n = a, c = b;", "n = a; int c = b;"),
        ("a = 0; b = 0;", "; b = 0;"),
        ("if (v[a] < b) a++;", "while (v[a] < b) a++;"),
        ("if (a < 1) n++; else if (a < 2) b++;", "if (a < 1) n++; if (a < 2) b++;"),
        ("n = a / 2;", "n = a % 2;"),
        ("if (v.back() < a) v.pop_back();", "while (v.back() < a) v.pop_back();"),
        ("auto run = runs[a]; run.size = 1;", "auto &run = runs[a]; run.size = 1;"),
        ("a = b;\n  n = a;", "n = a;\n  a = b;"),
        (
            "sort(v.begin(), v.end(), [&](int x, int y) { return x > y; });",
            "sort(v.begin(), v.end(), [&](int x, int y) { return x < y; });",
        ),
    ] {
        assert!(is_found(around, slipped, meant, Language::Cpp), "{slipped}");
    }
}

#[test]
fn each_kind_of_slip_in_python_has_its_change() {
    let around = "total = 0\ndef f(a, b):\n    @\n";
    for (slipped, meant) in [
        ("if a < b: return a", "if a <= b: return a"),
        ("if a or b: return a", "if a and b: return a"),
        ("if not a: return a", "if  a: return a"),
        ("for i in range(a): b += i", "for i in range(a + 1): b += i"),
        ("return [a,\n a]", "return [a,\n b]"),
        ("a[b] = b", "a[b] = max(a[b], b)"),
        ("INF = 10**9", "INF = 10**18"),
        ("total = a", "global total; total = a"),
        ("a = 1; b = 2", "a = 1; pass"),
        ("return a / 2", "return a // 2"),
        ("a = b\n    b += 1", "b += 1\n    a = b"),
        ("if a: b += 1\n    elif b: a += 1", "if a: b += 1\n    if b: a += 1"),
    ] {
        assert!(is_found(around, slipped, meant, Language::Python), "{slipped}");
    }
}

#[test]
fn each_kind_of_wrong_formula_has_its_change() {
    let around = "void f(int a, int b, int i, int l) {\n\
                  sum += cost[order[i]] + run[a].size - other[l] + best[i][l];\n\
                  sort(one.begin(), two.end()); if (i < l && a + b < i) up[a] = 0;\n@\n}";
    for (slipped, meant) in [
        ("sort(one.begin(), one.end());", "sort(two.begin(), two.end());"),
        ("up[a] = b;", "up[b] = a;"),
        ("sum = best[i][l] + best[a][l];", "sum = best[i][l] + best[l][a];"),
        ("sum -= a;", "sum -= run[a].size;"),
        ("sum -= cost[i - 1];", "sum -= cost[order[i - 1]];"),
        ("sum -= A[i] - B[i];", "sum -= A[order[i]] - B[order[i]];"),
        ("t[i] = t[i + 1] * t[l];", "t[i] = t[l] * t[i + 1];"),
        ("f(i + 2);", "f(b + 1);"),
        ("sum = t[i - 3] + t[i - 1] + sum;", "sum = t[i - 3] + t[i - 1] + sum + run[i - 1].size;"),
        ("if (a & 1) sum = 0;", "if (order[a] & 1) sum = 0;"),
        ("first[l] = l; if (a % 2) sum = 0;", "first[l] = l; if (first[a] % 2) sum = 0;"),
        ("if (i % 2) sum = 0;", "if ((i - l) % 2) sum = 0;"),
        ("sum = best[a][0];", "sum = best[a][a % 2];"),
        ("run[a].size++;", "run[a].size += run[b].size;"),
        ("other[a] = b;", "other[a] = other[b];"),
        ("sum = other[a] + other[b];", "sum = other[b];"),
        ("if (a < b && i < l) sum = 0;", "if (a < b) sum = 0;"),
        ("sum = other[l];", "sum = other[l] + best[i][l];"),
        ("return other[l];", "return min<long long>(other[l], run[a].size);"),
    ] {
        assert!(is_found(around, slipped, meant, Language::Cpp), "{meant}");
    }
}

#[test]
fn statements_change_places_only_within_one_block() {
    assert!(!is_found("void f() { if (a) @; }", "a++; b = a", "b = a; a++", Language::Cpp));
    for around in ["if a: @", "if a:\n    @"] {
        assert!(!is_found(around, "a += 1\nb = a", "b = a\na += 1", Language::Python), "{around}");
    }
}

#[test]
fn two_lines_of_python_are_quoted_as_two_statements() {
    let source = source("a = b  # first\n\nb = 1\n", Language::Python);
    let change = of(&source).0.into_iter().find(|change| change.kind == SlipKind::Order).unwrap();
    assert_eq!(change.quoted(&source), ["a = b; b = 1", "b = 1; a = b"]);
}

#[test]
fn no_change_is_made_that_cannot_be_right_in_cpp() {
    let around = "struct Run { int best[2], any; };\nint f(vector<int> v, int n) { v[n] = @; }";
    for (slipped, meant) in [
        ("n % 2", "n // 2"),
        ("n + v.size()", "v + v.size()"),
        ("g(v)", "g(v + 1)"),
        ("n", "Run"),
        ("min(n, best[1])", "min(n, best[2])"),
    ] {
        assert!(!is_found(around, slipped, meant, Language::Cpp), "{meant}");
    }
    assert!(is_found(around, "min(n, best[0])", "min(n, best[1])", Language::Cpp));
}

#[test]
fn no_change_makes_a_parity_constant() {
    for (slipped, meant) in [("i % 2", "i % 1"), ("i & 1", "i & 0")] {
        assert!(!is_found("a = @", slipped, meant, Language::Python), "{meant}");
    }
}

#[test]
fn only_code_that_runs_is_a_site() {
    let text = "#include <map>
#define rep(i, n) for (int i = 0; i < n; i++)
const int N = 1e5 + 5;
map<int, pair<int, int>> seen, *other;
struct Runs {
    int size = 1;
    Runs(int n) : size(n + 1) {}
    bool operator<(const Runs &r) const { return size < r.size; }
};
int f(int n) { // n < 1
    vector<array<int, 2>> v(n, {N, 0});
    auto [a, b] = v[0];
    auto g = [&](int x) { return x * 2; };
    rep(i, n) if (i > a) v.push_back({i, b}); else break;
    for (auto &e : v) switch (e[0]) { case 1: n--; }
    do { cin >> n; } while (n >> 1);
}";
    let sites = of(&source(text, Language::Cpp)).1.into_iter();
    let listed = sites.map(|site| {
        format!(
            "{}: {}{}\n",
            site.line,
            &text[site.range],
            if site.is_statement { ";" } else { "" }
        )
    });
    expect![[r#"
        6: 1
        7: n + 1
        8: return size < r.size;
        11: n
        11: N
        11: 0
        12: v[0]
        13: return x * 2;
        14: n
        14: i > a
        14: v.push_back({i, b});
        14: break;
        15: v
        15: e[0]
        15: n--;
        16: n >> 1
    "#]]
    .assert_eq(&String::from_iter(listed));
}

#[test]
fn a_name_is_tried_only_where_it_is_known() {
    let text =
        "void f(int a) { for (int i = 0; ; ) a = i; }\nvoid g(int b, int c) { b = 0; int d = c; }";
    let source = source(text, Language::Cpp);
    let changes = of(&source).0.into_iter().filter(|it| (it.kind, it.line) == (SlipKind::Name, 2));
    assert_eq!(
        Vec::from_iter(changes.map(|change| change.quoted(&source)[1].clone())),
        ["c = 0", "b = min<long long>(b, 0)", "b = max<long long>(b, 0)", "d = d", "d = b"]
    );
}

#[test]
fn an_index_is_tried_only_where_its_names_are_known() {
    let around = "void f(int i) { a[i + 1]++; }\nvoid g(int k) { b[k / 2]++; b[@]++; }";
    assert!(is_found(around, "0", "k / 2", Language::Cpp));
    assert!(!is_found(around, "0", "i + 1", Language::Cpp));
}

#[test]
fn no_part_of_a_source_is_too_broken() {
    let cpp = "#define A (\nstruct S { S() : a{1} {} } s; int f(int x) { const int y = 1 << 20, z[] = {x + 1}; \
               for (int i : z) if (z[i] < -1) f(x, i++); return \"ж\"[0]; \
               for (int = 0; i < x i++) { z[i] =] -1; =z[i] = i; if (i & 1) z[i] = z[i].s }";
    let python =
        "def f(x):\n    for i in x[1:]: x = -1 if not i else f(x, 10**9)\n    if x[i]: i += x[ i]";
    let mut count = 0;
    for (text, language) in [(cpp, Language::Cpp), (python, Language::Python)] {
        for (place, _) in text.char_indices() {
            for part in [&text[..place], &text[place..]] {
                let source = source(part, language);
                count += of(&source)
                    .0
                    .iter()
                    .filter(|change| change.quoted(&source)[0] != change.quoted(&source)[1])
                    .count();
            }
        }
    }
    assert!(count > 1000, "{count}");
}
