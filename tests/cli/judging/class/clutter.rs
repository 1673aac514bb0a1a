//! What tools leave in a student's folder.

use super::*;

#[test]
fn build_clutter_is_named_but_not_judged() {
    let dir = dir_with(&[
        ("ana/compile_cpp.sh", "#!/bin/bash\ng++ nile.cpp\n"),
        ("ana/run.sh", "#!/bin/bash\n./nile\n"),
        ("ana/grader.cpp", nile_problem::assets::SAMPLE_GRADER),
        ("ana/mine.cpp", RIGHT_IN_CPP),
        ("boris/CMakeLists.txt", ""),
        ("boris/CMakeCache.txt", ""),
        ("boris/CMakeFiles/3.25/CMakeCXXCompilerId.cpp", RIGHT_IN_CPP),
        ("boris/b/CMakeCache.txt", ""),
        ("boris/b/_deps/x.cpp", RIGHT_IN_CPP),
        ("boris/cmake-build-debug/x/y.cpp", RIGHT_IN_CPP),
        ("boris/src/nile.py.txt", RIGHT_IN_PYTHON),
        ("dora/my-env/pyvenv.cfg", ""),
        ("dora/my-env/bin/pip", "#!/usr/bin/env python3\n"),
        ("dora/my-env/bin/activate_this.py", ""),
        ("dora/__pycache__/nile.pyc", ""),
        ("dora/nile.py", RIGHT_IN_PYTHON),
        // The environment was made in the folder of the solution.
        ("emil/pyvenv.cfg", ""),
        ("emil/lib/python3/six.py", ""),
        ("emil/task/nile.py", RIGHT_IN_PYTHON),
        ("venv/bin/activate", ""),
        ("__MACOSX/ana/._mine.cpp", ""),
        (".git/hooks/update", WRONG),
        ("Thumbs.db", ""),
    ]);
    std::fs::create_dir_all(dir.path("class/ana/bin/Debug")).unwrap();
    dir.run("g++ class/ana/mine.cpp -c -o class/ana/compiled").exits(0);
    dir.run("g++ class/ana/compiled -o class/ana/anything").exits(0);
    for name in ["a.out", "mine", "bin/Debug/project"] {
        dir.run(&format!("strip class/ana/anything -o class/ana/{name}")).exits(0);
    }
    let results = dir.run("nile judge class --suite sample --students --json").exits(0).json();
    assert_eq!(scores(&results), ["ana", "boris", "dora", "emil"].map(|name| (name, Some(49))));
    let inside = |list| each(&results[list], "path").join(" ").replace("class/", "");
    assert_eq!(
        inside("solutions"),
        "ana/mine.cpp boris/src/nile.py.txt dora/nile.py emil/task/nile.py"
    );
    assert_eq!(
        inside("passed_over"),
        "Thumbs.db __MACOSX ana/a.out ana/anything ana/bin/Debug/project ana/compile_cpp.sh ana/compiled \
         ana/grader.cpp ana/mine ana/run.sh boris/CMakeCache.txt boris/CMakeFiles boris/CMakeLists.txt boris/b \
         boris/cmake-build-debug dora/__pycache__ dora/my-env emil/lib emil/pyvenv.cfg venv"
    );
}

#[test]
fn what_only_looks_like_clutter_is_judged() {
    let with_solution = nile_problem::assets::SAMPLE_GRADER.to_owned()
        + "std::vector<long long> calculate_costs(std::vector<int>, std::vector<int>, std::vector<int>, \
           std::vector<int>) { return {16, 11, 23}; }";
    let dir = dir_with(&[
        ("ana.cpp", RIGHT_IN_CPP),
        ("build/nile.py", RIGHT_IN_PYTHON),
        ("dora/run.sh", ECHO_ANSWERS),
        ("emil/grader.cpp", &with_solution),
    ]);
    dir.write("other.cpp", RIGHT_IN_CPP).run("g++ other.cpp -o class/boris").exits(0);
    dir.run("cp class/boris class/ana").exits(0);
    let results = dir.run("nile judge class --suite sample --students --json").exits(0).json();
    assert_eq!(
        scores(&results),
        ["ana", "boris", "build", "dora", "emil"].map(|name| (name, Some(49)))
    );
    assert_eq!(each(&results["passed_over"], "path"), ["class/ana"]);

    let results =
        dir.run("nile judge class/ana class/boris class --suite sample --json").exits(0).json();
    assert_eq!(
        (each(&results["solutions"], "path").len(), each(&results["passed_over"], "path").len()),
        (6, 0)
    );
}

#[test]
fn links_and_pipes_are_named_and_never_followed_or_opened() {
    let dir = dir_with(&[("ana/a", ECHO_ANSWERS)]);
    for command in
        ["ln -s . class/ana/again", "ln -s gone class/boris.cpp", "mkfifo class/ana/grader.cpp"]
    {
        dir.run(command).exits(0);
    }
    let results = dir.run("nile judge class --suite sample --students --json").exits(0).json();
    assert_eq!(scores(&results), [("ana", Some(49)), ("boris", None)]);
    assert_eq!(
        each(&results["passed_over"], "path"),
        ["class/ana/again", "class/ana/grader.cpp", "class/boris.cpp"]
    );
}
