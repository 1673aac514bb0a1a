//! The precompiled header, which may save time and do nothing else.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;

use super::{assert_verdicts_match_names, by_name, dir_with_sample, program};
use crate::support::{LONG_DEADLINE, Ran, TestDir, poll, start};

const ENTRIES: &str = "home/.cache/nile-toolkit/precompiled";
const ALL: &str = "#include <bits/stdc++.h>\n";
const TELLTALE: &str = "static const char *compiled_in = __BASE_FILE__;\n";
const FUNCTION: &str = "std::vector<long long> calculate_costs(std::vector<int>, std::vector<int>, std::vector<int>, \
                        std::vector<int>) { return {16, 11, strstr(compiled_in, \"all.h\") ? 23 : 0}; }\n";

/// `home/include` replaces a header that `bits/stdc++.h` includes, so that a program can tell when
/// that was compiled.
fn dir_with_telltale() -> TestDir {
    let dir = dir_with_sample();
    dir.write("home/include/csetjmp", format!("#ifndef ONCE\n#define ONCE\n{TELLTALE}#endif\n"));
    dir.write("uses.cpp", format!("{ALL}{FUNCTION}"));
    dir
}

fn command(dir: &TestDir, paths: &str) -> Command {
    let flags = "--flags '-std=c++11 -Ihome/include -Ihome'";
    let options = "--no-diagnose --suite sample --subtask 7 --json";
    let mut judge = dir.command(&format!("nile judge {options} {flags} {paths}"));
    judge.env("HOME", dir.path("home")).env_remove("XDG_CACHE_HOME");
    judge
}

/// Also waits for the process that fills the cache.
fn judge(dir: &TestDir, paths: &str) -> Value {
    let results = Ran::of(&mut command(dir, paths)).exits(0).json();
    wait_for_background(dir);
    results
}

fn wait_for_background(dir: &TestDir) {
    let home = dir.path("home").into_os_string().into_string().unwrap();
    let works_here = |process: fs::DirEntry| {
        let environment = fs::read(process.path().join("environ")).unwrap_or_default();
        String::from_utf8_lossy(&environment).contains(&format!("TMPDIR={home}"))
    };
    // It runs at the lowest priority, so it can take as long as all the other tests.
    poll(LONG_DEADLINE, std::time::Duration::from_millis(50), || {
        !fs::read_dir("/proc").unwrap().flatten().any(works_here)
    });
}

fn uses_header(dir: &TestDir) -> bool {
    judge(dir, "uses.cpp")["solutions"][0]["score"] == 18
}

fn entries(dir: &TestDir) -> Vec<PathBuf> {
    dir.names_in(ENTRIES)
        .iter()
        .map(|name| dir.path(ENTRIES).join(name))
        .filter(|path| path.is_dir())
        .collect()
}

#[test]
#[ignore = "is slow"]
fn it_is_made_after_the_first_run_and_used_only_where_it_changes_nothing() {
    let dir = dir_with_telltale();
    dir.write("class/CE-typo.cpp", format!("{ALL}int main() {{ std::sort(1); }}"));
    let before = judge(&dir, "uses.cpp class");
    assert!(by_name(&before)["uses"]["score"] == 0 && dir.names_in("tmp").is_empty());

    let header = entries(&dir)[0].join("all.h.gch");
    let reach =
        format!("if (open({header:?}, O_RDONLY) >= 0 || unlink({header:?}) == 0) return 1;");
    let mut sources = vec![
        ("AC-first", format!("{ALL}{FUNCTION}")),
        (
            "AC-after-the-tasks-header",
            format!("// Mine.\r\n#include \"nile.h\"\r\n{ALL}{FUNCTION}"),
        ),
        ("WA-after-a-macro", format!("#define NDEBUG\n{ALL}{FUNCTION}")),
        ("CE-without-the-header", "int main() { std::puts(\"16 11 23\"); }".to_owned()),
    ];
    if nile_judge::has_sandbox() {
        sources.push(("AC-cannot-reach-it", ALL.to_owned() + &program("", &reach)));
        sources.push((
            "CE-cannot-include-it",
            program(&format!("#include {:?}", header.with_extension("")), ""),
        ));
    }
    for (name, source) in &sources {
        dir.write(&format!("class/{name}.cpp"), source);
    }
    let after = judge(&dir, "class");
    assert_verdicts_match_names(&after, sources.len() + 1);
    assert_eq!(by_name(&after)["CE-typo"], by_name(&before)["CE-typo"]);
}

#[test]
#[ignore = "is slow"]
fn a_damaged_or_stale_one_is_not_used_and_is_made_again() {
    let dir = dir_with_telltale();
    assert!(!uses_header(&dir) && uses_header(&dir));
    for name in ["all.h.gch", "libgrader.a"] {
        File::options()
            .write(true)
            .open(entries(&dir)[0].join(name))
            .unwrap()
            .set_len(1000)
            .unwrap();
    }
    let verdict = || judge(&dir, "uses.cpp")["solutions"][0]["subtasks"][0]["verdict"].clone();
    assert_eq!([verdict(), verdict()], ["WA", "AC"]);
    // A new file that hides one of the standard headers.
    dir.write("home/include/cwctype", "#error\n");
    assert_eq!(verdict(), "CE");
    assert_eq!(entries(&dir).len(), 1);
}

#[test]
fn a_source_that_fails_only_with_it_is_compiled_without() {
    let dir = dir_with_telltale();
    // Without a guard this cannot be included twice.
    dir.write("home/include/csetjmp", TELLTALE);
    let [first, second] =
        [(); 2].map(|()| judge(&dir, "uses.cpp")["solutions"][0]["subtasks"].clone());
    assert!(
        first == second
            && first[0]["verdict"] == "WA"
            && entries(&dir)[0].join("all.h.gch").exists()
    );
}

#[test]
#[ignore = "is slow"]
fn parallel_runs_share_one_entry_and_old_entries_make_room() {
    let dir = dir_with_telltale();
    for (age, name) in ["newest", "older", "oldest"].into_iter().enumerate() {
        let large = format!("{ENTRIES}/{name}/large");
        File::options()
            .write(true)
            .open(dir.write(&large, "").path(&large))
            .unwrap()
            .set_len(200 << 20)
            .unwrap();
        dir.run(&format!("touch -d '{} days ago' {ENTRIES}/{name}", age + 1)).exits(0);
    }
    dir.run(&format!("chmod 700 {ENTRIES}")).exits(0);
    for run in [(); 3].map(|()| start(&mut command(&dir, "uses.cpp"))) {
        Ran::at_end_of(run).exits(0).prints("uses.cpp");
    }
    wait_for_background(&dir);
    assert!(uses_header(&dir));
    assert!(entries(&dir).len() == 2 && dir.path(ENTRIES).join("newest").exists());

    dir.run(&format!("chmod 777 {ENTRIES}")).exits(0);
    assert!(!uses_header(&dir), "others could have written it");
}

#[test]
fn a_large_class_makes_it_at_once() {
    let dir = dir_with_telltale();
    for student in 0..6 {
        dir.write(&format!("class/AC-{student}.cpp"), dir.read("uses.cpp"));
    }
    assert_verdicts_match_names(&judge(&dir, "class --jobs 1"), 6);
}

#[test]
#[ignore = "is slow"]
fn the_build_with_checks_gets_one_once_a_diagnosis_has_missed_it() {
    let dir = dir_with_telltale();
    let tells = "#ifdef _GLIBCXX_DEBUG\nif (strstr(compiled_in, \"all.h\")) throw 7;\n#endif";
    dir.write("crashes.cpp", format!("{ALL}int main() {{\n{tells}\nabort(); }}"));
    for words in ["It stops itself", "It throws a value of type int"] {
        let results = judge(&dir, "crashes.cpp --diagnose");
        let text = results["solutions"][0]["causes"][0]["text"].as_str().unwrap();
        assert!(text.contains(words) && entries(&dir).len() == 2, "{text}");
    }
}
