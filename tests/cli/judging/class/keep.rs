//! `--keep`, with real tools. The logic is tested in `judge/src/score/saved/`.

use std::fs;

use serde_json::Value;

use super::{ECHO_ANSWERS, RIGHT_IN_PYTHON, WRONG, dir_with};
use crate::judging::{if_confined, script};
use crate::support::{Ran, TestDir};

/// Each solution's score, and whether it was reused.
fn outcome(results: &Value) -> Vec<(u64, bool)> {
    let solutions = results["solutions"].as_array().unwrap().iter();
    solutions.map(|own| (own["score"].as_u64().unwrap(), own["reused"] == true)).collect()
}

fn judge(dir: &TestDir, flags: &str) -> Vec<(u64, bool)> {
    outcome(&dir.run(&format!("nile judge class --suite sample --keep kept --json {flags}")).json())
}

#[test]
fn a_late_file_is_judged_alone_and_the_reports_say_so() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS), ("boris", WRONG)]);
    let line =
        "nile judge class --suite sample --students --keep class/kept --diagnose --html a.html";
    assert!(!dir.run(line).exits(0).err.contains("reused"));
    dir.write("class/dora.py", RIGHT_IN_PYTHON);
    let summary =
        "from the saved results: 2 of 3 whole solutions, 2 of 3 test results, 1 of 1 diagnosis";
    let ran = dir.run(line).exits(0).says(summary);
    assert!(dir.read("a.html").contains(summary) && !ran.out.contains("kept"));
    let plain = dir.run("nile judge class/ana --suite sample --json").exits(0);
    assert!(!plain.err.contains("reused"));
    assert_eq!(outcome(&plain.json()), [(49, false)]);
}

#[test]
fn a_header_counts_by_its_content_and_its_place_and_so_does_the_compiler() {
    let source = "#include <own.h>\nextern \"C\" int puts(const char*);\nint main() { puts(OUT); }";
    let dir = dir_with(&[("ana.cpp", source)]);
    let (right, wrong) = ("#define OUT \"16 11 23\"", "#define OUT \"16 11 24\"");
    dir.write("first/other.h", "").write("second/own.h", right);
    script(&dir, "compiler", "exec g++ \"$@\"");
    let flags = "--compiler ./compiler --extra-flags '-Ifirst -Isecond'";
    assert_eq!(judge(&dir, flags), [(49, false)]);
    dir.write("second/own.h", right).write("class/ana.cpp", source);
    assert_eq!(judge(&dir, flags), [(49, true)]);
    dir.write("first/own.h", wrong);
    assert_eq!(judge(&dir, flags), [(0, false)]);
    script(&dir, "compiler", "exec g++ \"$@\" # changed");
    assert_eq!(judge(&dir, flags), [(0, false)]);
}

#[test]
fn a_module_that_is_installed_or_changed_is_noticed() {
    let dir = dir_with(&[("ana.py", "import own\nprint(own.OUT)\n")]);
    // A virtual environment has no folder for the user's modules.
    let base = dir.run("python3 -c 'import sys; print(sys._base_executable)'").exits(0).out;
    let base = base.trim();
    let python = |line: &str| Ran::of(dir.command(line).env("PYTHONUSERBASE", dir.path("user")));
    let packages =
        python(&format!("{base:?} -c 'import site; print(site.getusersitepackages())'")).out;
    let module = format!("{}/own.py", packages.trim());
    dir.write(&module.replace("own.py", "other.py"), "");
    let line = format!("nile judge class --suite sample --keep kept --json --python {base:?}");
    let judge = || outcome(&python(&line).json());
    assert_eq!(judge(), [(0, false)]);
    dir.write(&module, "OUT = '16 11 23'");
    assert_eq!([judge(), judge()], [[(49, false)], [(49, true)]]);
    dir.write(&module, "OUT = '16 11 24'");
    assert_eq!(judge(), [(0, false)]);

    // No line of either file shows that this module is used.
    let other = module.replace("own.py", "other.py");
    dir.write(&module, "OUT = __import__('OTHER'.lower()).OUT").write(&other, "OUT = '16 11 23'");
    assert_eq!([judge(), judge()], [[(49, false)], [(49, true)]]);
    dir.write(&other, "OUT = '16 11 24'");
    assert_eq!(judge(), [(0, false)]);
}

#[test]
fn without_the_sandbox_python_may_import_anything_and_is_judged_again() {
    let dir = dir_with(&[("ana.py", RIGHT_IN_PYTHON)]);
    assert_eq!([judge(&dir, "--no-sandbox"), judge(&dir, "--no-sandbox")], [[(49, false)]; 2]);
}

#[test]
fn a_script_whose_interpreter_may_have_modules_is_judged_again() {
    let dir = dir_with(&[("ana", "#!/bin/cat\n"), ("boris", WRONG)]);
    judge(&dir, "");
    assert_eq!(judge(&dir, ""), [(0, false), (0, true)]);
}

#[test]
fn a_file_that_no_include_names_is_noticed() {
    let puts = "extern \"C\" int puts(const char*);\n";
    let asking = "#include <nile.h>\n#if __has_include(<new.h>)\nint main() {}\n#else\n\
                  int main() { puts(\"16 11 23\"); }\n#endif";
    let dir = dir_with(&[("ana.cpp", &format!("{puts}{asking}"))]);
    let data = dir.write("own/data", "16 11 23\0").path("own/data");
    let assembling = format!(
        r#"asm(".data\nout: .incbin \"{}\"\n.text"); extern char out[]; int main() {{ puts(out); }}"#,
        data.display()
    );
    dir.write("class/boris.cpp", format!("{puts}{assembling}"));
    let judge = || judge(&dir, "--extra-flags=-Iown");
    assert_eq!([judge(), judge()], [[(49, false), (49, false)], [(49, true), (49, false)]]);
    dir.write("own/new.h", "").write("own/data", "16 11 24\0");
    assert_eq!(judge(), [(0, false); 2]);
}

#[test]
fn a_store_of_the_first_format_stays_as_it_is_beside_new_results() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS)]);
    let before = dir.stored("keep-1", "kept").snapshot("kept");
    assert_eq!([judge(&dir, ""), judge(&dir, "")], [[(49, false)], [(49, true)]]);
    let after = dir.snapshot("kept");
    assert!(before.iter().all(|(name, content)| after[name] == *content));
}

#[test]
fn a_confined_submission_cannot_read_the_store() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS)]);
    judge(&dir, "");
    let entry = format!("kept/nile-results/{}", dir.names_in("kept/nile-results")[0]);
    let path = dir.path(&entry).display().to_string();
    fs::remove_file(dir.path("class/ana")).unwrap();
    dir.write("class/a.py", format!("open({path:?})\n{RIGHT_IN_PYTHON}"));
    let main = "extern \"C\" int puts(const char*);\nint main() { puts(\"16 11 23\"); }";
    dir.write("class/b.cpp", format!("asm(\".data\\n.incbin \\\"{path}\\\"\\n.text\");\n{main}"));
    let line = "nile judge class --suite sample --keep kept --extra-flags=-I. --json";
    let results = dir.run(line).json();
    for (place, verdict) in ["RE", "CE"].into_iter().enumerate() {
        assert_eq!(results["solutions"][place]["subtasks"][6]["verdict"], if_confined(verdict));
    }
    let exposed = dir.run("nile judge class --suite sample --keep /usr/lib/nile-kept");
    exposed.exits(2).says("submissions may read this folder, so results cannot be kept in it");
}

#[test]
fn a_forgotten_name_costs_no_student() {
    let dir = dir_with(&[("ana/a", ECHO_ANSWERS), ("boris/a", WRONG)]);
    let before = dir.snapshot("");
    for flag in ["--keep", "--feedback"] {
        for (paths, cause) in [
            ("class/ana class/boris", "class/ana: has solutions in it"),
            ("class class", "class: has solutions in it"),
            ("class/ana/a class/boris/a", "class/ana/a: is a file"),
        ] {
            dir.run(&format!("nile judge --suite sample {flag} {paths}")).exits(2).says(cause);
        }
    }
    assert_eq!(dir.snapshot(""), before);
}
