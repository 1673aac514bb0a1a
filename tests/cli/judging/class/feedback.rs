//! The folder of `--feedback`, and copies. What a page says is tested in `report/src/tests/`.

use super::{ECHO_ANSWERS, WRONG, dir_with};
use crate::support::in_repository;

#[test]
fn each_student_gets_a_page_without_the_coachs_paths() {
    let dir = dir_with(&[
        ("Ana/a.py", "import json\njson.loads('')\n"),
        ("Ana/b.cpp", "#include \"own.h\"\nint main() {}\n"),
        ("Ana/own.h", ""),
        ("ana", ECHO_ANSWERS),
        ("con/Main.pas", "begin end."),
        ("Мария.zip", "no archive"),
    ]);
    let root = dir.path("").display().to_string();
    dir.run(&format!("nile judge '{root}class' --suite '{root}sample' --feedback pages")).exits(2);
    let names = dir.names_in("pages");
    let starts = Vec::from_iter(names.iter().flat_map(|name| name.split(['+', '.']).next()));
    assert_eq!(starts, ["Ana", "ana", "con", "Мария"]);
    let page = |index: usize| dir.read(&format!("pages/{}", names[index]));
    assert!(page(0).contains("<mark><b>2</b>json.loads") && page(0).contains("own.h"));
    assert!(page(1).contains("49 of 100 points") && page(2).contains("Main.pas"));
    for page in [0, 1, 2, 3].map(page) {
        assert!(!page.contains("nile test") && !page.contains("/lib/") && !page.contains("class/"));
    }
}

#[test]
fn only_an_earlier_page_is_replaced_and_one_that_is_left_over_is_named() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS), ("boris", WRONG), ("dora", WRONG)]);
    let line = "nile judge class --suite sample --no-diagnose --feedback class/pages";
    dir.run(line).exits(0).says("saved 3 pages");
    std::fs::remove_file(dir.path("class/dora")).unwrap();
    dir.write("class/pages/ana.html", "<p>mine</p>").write("class/boris", ECHO_ANSWERS);
    let ran = dir.run(line).exits(2).says("ana.html: holds something else");
    ran.says("dora.html was written earlier");
    assert_eq!(dir.read("class/pages/ana.html"), "<p>mine</p>");
    assert!(dir.read("class/pages/boris.html").contains("49 of 100 points"));
}

#[test]
fn the_same_code_under_other_names_is_noted() {
    let grader = std::fs::read_to_string(in_repository("problem/assets/sample_grader.py")).unwrap();
    let own = format!("total = [0]\n{}print(16, 11, 23)\n", "total[0] += len(total)\n".repeat(20));
    let copy = own.replace("total", "t");
    let dir =
        dir_with(&[("ana/a.py", &own), ("bob/b.py", &copy), ("c.py", &grader), ("d.py", &grader)]);
    let ran = dir.run("nile judge class --suite sample --students --json").exits(0);
    let results = ran.says("the same apart from names, comments and layout").json();
    assert_eq!(results["same_code"], serde_json::json!([["class/ana/a.py", "class/bob/b.py"]]));
}
