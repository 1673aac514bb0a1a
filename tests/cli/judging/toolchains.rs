//! Compilers and interpreters that are not in the system's folders, and what they may read.

use serde_json::Value;

use super::{assert_verdicts_match_names, by_name, dir_with_sample, if_confined, program, script};
use crate::support::{Ran, TestDir};

const PRINTS_ANSWERS: &str = "print(16, 11, 23)\n";

/// Judges `class` with `home` in the folder as the user's home.
fn judge(dir: &TestDir, options: &str) -> Ran {
    let mut judge = dir.command(&format!("nile judge class --suite sample --json {options}"));
    Ran::of(judge.env("HOME", dir.path("home")).env_remove("PYTHONUSERBASE"))
}

fn report<'a>(results: &'a Value, name: &str) -> &'a str {
    by_name(results)[name]["smallest_failure"]["report"].as_str().unwrap()
}

/// Makes `FOLDER/libown.so.1`, which defines `int own()`.
fn shared_library(dir: &TestDir, folder: &str) {
    dir.write(&format!("{folder}/own.cpp"), "extern \"C\" int own() { return 0; }");
    dir.run(&format!(
        "g++ -shared -fPIC -Wl,-soname,libown.so.1 {folder}/own.cpp -o {folder}/libown.so.1"
    ))
    .exits(0);
}

#[test]
fn a_compilers_own_runtime_library_is_loaded_with_or_without_a_run_path() {
    let dir = dir_with_sample();
    shared_library(&dir, "home/gcc/lib64");
    dir.write("class/AC-right.cpp", program("extern \"C\" int own();", "if (own()) return 1;"));
    for run_path in ["", "-Wl,-rpath,\"$HOME/gcc/lib64\""] {
        script(
            &dir,
            "home/gcc/bin/c++",
            &format!("exec g++ \"$@\" -L\"$HOME/gcc/lib64\" -l:libown.so.1 {run_path}"),
        );
        assert_verdicts_match_names(&judge(&dir, "--compiler home/gcc/bin/c++").exits(0).json(), 1);
    }
}

#[test]
fn a_wrapper_reaches_its_compiler_and_opens_nothing_else_of_the_home() {
    let dir = dir_with_sample();
    // A driver outside the system's folders, behind two wrappers.
    let [driver, helper] =
        ["sh -c 'command -v g++'", "g++ -print-prog-name=cc1plus"].map(|it| dir.run(it).out);
    let helpers = std::path::Path::new(helper.trim()).parent().unwrap();
    dir.write("home/gcc/bin/g++", "")
        .run(&format!("install {} home/gcc/bin/g++", driver.trim()))
        .exits(0);
    let prefix =
        format!("GCC_EXEC_PREFIX={}/", helpers.parent().unwrap().parent().unwrap().display());
    script(
        &dir,
        "home/bin/inner",
        &format!("{prefix} exec \"$HOME/gcc/bin/g++\" -B{}/ \"$@\"", helpers.display()),
    );
    script(&dir, "home/bin/g++", "exec \"$(dirname \"$0\")/inner\" \"$@\"");
    dir.write("class/AC-right.cpp", program("", ""));
    for folder in ["bin", "include", "lib", "libexec"] {
        let secret = format!("home/{folder}/secret");
        dir.write(&secret, "int secret;\n");
        let includes = program(&format!("#include {:?}", dir.path(&secret)), "");
        dir.write(&format!("class/{}-{folder}.cpp", if_confined("CE")), includes);
    }
    assert_verdicts_match_names(&judge(&dir, "--compiler home/bin/g++").exits(0).json(), 5);
}

#[test]
fn a_folder_of_headers_is_readable_but_not_the_tests_or_solutions_in_it() {
    let dir = dir_with_sample();
    dir.write("home/my headers/own.h", "int own;\n")
        .write("class/AC-own.cpp", program("#include <own.h>", ""));
    let absolute = format!("-iquote . -isystem {:?}", dir.path("home/my headers"));
    for flags in ["-I\"home/my headers\"", "-I \"~/my headers\"", &absolute] {
        assert_verdicts_match_names(&judge(&dir, &format!("--flags '{flags}'")).exits(0).json(), 1);
    }
    dir.write("own.h", "int own;\n")
        .write(&format!("class/{}-copies.cpp", if_confined("CE")), "#include <class/AC-own.cpp>\n");
    let embed = format!(
        "asm({:?});",
        format!(".section .rodata\n.incbin {:?}\n.text", dir.path("sample/0.ans"))
    );
    dir.write(&format!("class/{}-answers.cpp", if_confined("CE")), program(&embed, ""));
    assert_verdicts_match_names(&judge(&dir, "--flags -I.").exits(0).json(), 3);
}

/// PyPy's archive has its library beside the program.
#[test]
#[ignore = "needs patchelf"]
fn an_interpreter_with_its_library_beside_it_runs_and_opens_nothing_else() {
    let dir = dir_with_sample();
    dir.run("python3 -m venv --without-pip home").exits(0);
    shared_library(&dir, "home/bin");
    let real = dir
        .run("home/bin/python -c 'import os, sys; print(os.path.realpath(sys.executable))'")
        .exits(0)
        .out;
    dir.run("rm home/bin/python").exits(0);
    dir.run(&format!("cp {} home/bin/python", real.trim())).exits(0);
    dir.run("patchelf --add-needed libown.so.1 home/bin/python").exits(0);
    dir.write("class/AC-right.py", PRINTS_ANSWERS);
    for folder in ["bin", "lib"] {
        let secret = format!("home/{folder}/secret");
        let opens = format!("open({:?})\n{PRINTS_ANSWERS}", dir.path(&secret));
        dir.write(&secret, "").write(&format!("class/{}-{folder}.py", if_confined("RE")), opens);
    }
    script(&dir, "wrapper", "LD_LIBRARY_PATH=$HOME/bin exec \"$HOME/bin/python\" \"$@\"");
    assert_verdicts_match_names(&judge(&dir, "--python ./wrapper").exits(0).json(), 3);
    dir.run("patchelf --add-rpath $ORIGIN home/bin/python").exits(0);
    assert_verdicts_match_names(&judge(&dir, "--python home/bin/python").exits(0).json(), 3);
}

#[test]
fn the_users_own_python_packages_import() {
    let dir = dir_with_sample();
    // A virtual environment has no user's packages, so this is the Python behind it.
    let python = dir.run("python3 -c 'import sys; print(sys._base_executable)'").exits(0).out;
    let python = format!("{:?}", python.trim());
    let mut ask =
        dir.command(&format!("{python} -c 'import site; print(site.getusersitepackages())'"));
    let packages = Ran::of(ask.env("HOME", dir.path("home")).env_remove("PYTHONUSERBASE")).out;
    dir.write(&format!("{}/own/__init__.py", packages.trim()), PRINTS_ANSWERS)
        .write("class/AC-own.py", "import own");
    dir.write("class/RE-absent.py", "import absent");
    let results = judge(&dir, &format!("--python {python}")).exits(0).json();
    assert_verdicts_match_names(&results, 2);
    assert!(
        report(&results, "RE-absent")
            .contains("No module named 'absent'\n\nA solution is one file.")
    );
}

#[test]
fn a_toolchain_whose_programs_all_fail_blames_nobody() {
    let dir = dir_with_sample();
    dir.write("class/a.cpp", program("", "")).write("class/b.py", PRINTS_ANSWERS);
    dir.write(
        "fails.h",
        "#include <stdlib.h>\n__attribute__((constructor)) static void fail() { exit(9); }\n",
    );
    dir.run("python3 -m venv --without-pip home").exits(0);
    let packages =
        dir.run("home/bin/python -c 'import site; print(site.getsitepackages()[0])'").exits(0).out;
    let only_in_runs = "import os, stat; stat.S_ISREG(os.fstat(0).st_mode) and os._exit(9)\n";
    dir.write(&format!("{}/fails.pth", packages.trim()), only_in_runs);
    let options = "--flags '-include fails.h' --python home/bin/python";
    let ran = judge(&dir, options).exits(2);
    assert_eq!(
        ran.err.matches("fail even on a program that is known to be right").count(),
        2,
        "{ran:?}"
    );
    assert!(by_name(&ran.json()).is_empty());
    dir.run(&format!("nile stress class/a.cpp {options}")).exits(2).says("known to be right");
}

#[test]
fn an_executable_that_this_machine_cannot_start_gets_no_verdict() {
    let dir = dir_with_sample();
    shared_library(&dir, "elsewhere");
    dir.write("a.cpp", program("extern \"C\" int own();", "own();"))
        .write("class/b", "#!/usr/bin/env absent-lisp\n");
    dir.write("class/RE-status", "#!/bin/sh\nexit 127\n")
        .run("g++ a.cpp elsewhere/libown.so.1 -o class/a")
        .exits(0);
    let ran = judge(&dir, "")
        .exits(2)
        .says("class/a was not judged: the program cannot start")
        .says("absent-lisp");
    assert_verdicts_match_names(&ran.says("libown.so.1").json(), 1);
}

#[test]
fn a_link_to_a_launcher_with_its_own_library_reaches_the_compiler() {
    let dir = dir_with_sample();
    shared_library(&dir, "home/lib");
    let launcher = "#include <unistd.h>\nextern \"C\" int own();
        int main(int, char **words) { *words = (char *)\"g++\"; return own() + execvp(*words, words); }";
    let build = "g++ -xc++ - -o home/ccache -Lhome/lib -l:libown.so.1 -Wl,-rpath,$ORIGIN/lib";
    dir.feed(build, launcher).exits(0);
    dir.write("class/AC-right.cpp", program("", "")).run("ln -s home/ccache g++").exits(0);
    assert_verdicts_match_names(&judge(&dir, "--compiler ./g++").exits(0).json(), 1);
}

#[test]
fn an_old_compiler_gets_the_newest_standard_in_which_its_headers_compile() {
    let dir = dir_with_sample();
    let like_gcc_8 = r#"case "$*" in
        *++20* | *++2a*) echo "g++: error: unrecognized command line option '-std=gnu++20'"; exit 1;;
        *-D_GLIBCXX_FILESYSTEM*) ;;
        *++17*all_headers*) echo "fs_path.h:237:47: error: no match for 'operator!='"; exit 1;;
        esac"#;
    script(&dir, "old", &format!("{like_gcc_8}\nexec g++ \"$@\""));
    dir.write("class/AC-17.cpp", program("static_assert(__cplusplus == 201703);", ""));
    dir.write("class/CE-20.cpp", program("consteval int one() { return 1; }", ""));
    let note = "so it compiles with -std=gnu++17 -D_GLIBCXX_FILESYSTEM";
    let results = judge(&dir, "--compiler ./old").exits(0).says(note).json();
    assert_verdicts_match_names(&results, 2);
    assert!(by_name(&results)["CE-20"]["compile_error"].as_str().unwrap().contains(note));
    judge(&dir, "--compiler ./old --flags -std=c++20").exits(2).says("install a newer one");
}

#[test]
fn python_keeps_its_compiled_modules_and_numba_needs_no_cache() {
    let dir = dir_with_sample();
    dir.run("python3 -m venv --without-pip home").exits(0);
    let packages =
        dir.run("home/bin/python -c 'import site; print(site.getsitepackages()[0])'").exits(0).out;
    // As much of numba as its cache needs.
    let caching = "class NullCache: pass\nclass Cache:\n    def __init__(self, function): 1 / 0\n";
    for (name, text) in [
        ("__init__.py", "from numba.core.dispatcher import njit"),
        ("core/caching.py", &format!("{caching}class FunctionCache(Cache): pass\n")),
        ("core/types.py", ""),
        (
            "core/dispatcher.py",
            "from numba.core.caching import FunctionCache as njit\nimport numba.core.types",
        ),
    ] {
        dir.write(&format!("{}/numba/{name}", packages.trim()), text);
    }
    dir.write("class/AC-numba.py", format!("import numba\nnumba.njit(int)\n{PRINTS_ANSWERS}"));
    let apples = "exec \"$HOME/bin/python\" -X pycache_prefix=\"$HOME/Caches\" \"$@\"";
    script(&dir, "python", apples);
    let cached = "from encodings import __cached__\nassert 'Caches' in open(__cached__).name";
    dir.write("class/AC-cached.py", format!("{cached}\n{PRINTS_ANSWERS}"));
    assert_verdicts_match_names(&judge(&dir, "--python ./python").exits(0).json(), 2);
}
