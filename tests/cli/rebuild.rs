//! Building into an earlier suite loses none of the setter's work.

use std::fs;

use crate::support::TestDir;

const BUILD: &str = "nile build --contest contest.toml --out round";
const SOLUTION: &str = "# Verdicts: WA WA WA WA WA WA WA\n";

fn input(cost: u32) -> String {
    format!("1\n1 {cost} 1\n1\n1\n")
}

fn built() -> TestDir {
    let dir = TestDir::new();
    dir.write("contest.toml", "tests = 'mine'\nsolutions = 'ours'\npoints = {1 = 100}")
        .write("mine/a.in", input(71))
        .write("mine/b.in", input(72))
        .write("ours/a.py", SOLUTION)
        .write("ours/b.py", format!("{SOLUTION}# b"));
    dir.run(BUILD).exits(0);
    dir
}

fn own_tests(dir: &TestDir) -> Vec<String> {
    let names = dir.names_in("round/tests").into_iter();
    let own = names.filter(|name| name.starts_with("extra-") && name.ends_with(".in"));
    own.map(|name| dir.read(&format!("round/tests/{name}"))).collect()
}

#[test]
fn a_file_that_was_edited_in_the_suite_is_named_until_it_is_safe() {
    let dir = built();
    let with_crlf = dir.read("round/tests/010-one-least.in").replace('\n', "\r\n");
    dir.write("round/tests/010-one-least.in", with_crlf)
        .write("round/tests/010-one-least.ans", "2\r\n");
    let names = dir.names_in("round/tests");
    let [answers, test] = [2, 5].map(|place| format!("round/tests/{}", names[place]));
    dir.write(&answers, "1\n")
        .write(&test, input(99))
        .write("round/solutions/a.py", format!("{SOLUTION}#"));
    let before = dir.snapshot("");
    let mut ran = dir.run(BUILD).exits(2).says("To keep one, copy it into");
    for file in [&answers, &test, "round/solutions/a.py"] {
        ran = ran.says(&format!("{file}: was changed after the suite was built"));
    }
    assert!(!ran.err.contains("010-one-least"), "{}", ran.err);
    assert_eq!(dir.snapshot(""), before);

    fs::remove_file(dir.path(&answers)).unwrap();
    dir.write("mine/c.in", input(99)).write("ours/a.py", dir.read("round/solutions/a.py"));
    dir.run(BUILD).exits(0);
    assert_eq!(own_tests(&dir), [71, 72, 99].map(input));
}

#[test]
fn the_only_copy_of_a_test_a_solution_or_the_contest_stays() {
    let dir = built();
    dir.run("nile build --out round").exits(2).says("add --contest contest.toml");
    for original in ["mine/b.in", "ours/b.py"] {
        fs::remove_file(dir.path(original)).unwrap();
    }
    // Another folder's file of the same name is no later version of it.
    dir.write("more/b.in", input(80));
    let before = dir.snapshot("");
    let ran = dir.run(&format!("{BUILD} --extra more")).exits(2).says("round/tests/extra-b-");
    let ran = ran.says("round/solutions/b.py: is yours, and no other copy of it is known");
    assert_eq!(ran.err.matches("is yours").count(), 2);
    assert_eq!(dir.snapshot(""), before);

    fs::remove_file(dir.path("round/solutions/b.py")).unwrap();
    dir.write("mine/renamed.in", input(72)).run(&format!("{BUILD} --extra more")).exits(0);
    assert_eq!(own_tests(&dir), [71, 80, 72].map(input));
}

#[test]
fn an_ordinary_change_takes_one_command_also_after_a_move() {
    let dir = built();
    dir.write("mine/a.in", input(81)).write("ours/a.py", format!("{SOLUTION}pass"));
    dir.run(&format!("{BUILD} --seed 5 --extra mine")).exits(0).prints("(2 extra)");
    assert_eq!(own_tests(&dir), [81, 72].map(input));

    dir.run("sh -c 'mkdir moved && mv contest.toml mine ours round moved'").exits(0);
    dir.write("moved/contest.toml", "points = {1 = 50}")
        .run("nile build --contest moved/contest.toml --out moved/round")
        .exits(0)
        .says("was not given them:\n  moved/mine/a.in\n");
}

#[test]
fn a_suite_that_does_not_know_its_originals_goes_by_their_names() {
    let dir = TestDir::new();
    dir.stored("contest-1", ".").own_contest("round").write("small.toml", "points = {1 = 5}");
    dir.run("nile build --out round").exits(2).says("add --contest with its contest file");
    dir.run("nile build --contest small.toml --out round").exits(2).says("dp.py: is yours");
    let solutions = "solutions = 'ours'\ntests = 'my-tests'\npoints = {1 = 5}";
    for name in dir.names_in("round/solutions") {
        dir.write(&format!("ours/{name}"), dir.read(&format!("round/solutions/{name}")) + "\n");
    }
    dir.write("contest.toml", solutions).run(BUILD).exits(0);
}
