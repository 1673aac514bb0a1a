//! `nile statement`, and what `nile build` makes of a statement and of `exclude`.

use std::fs;

use nile_suite::{ContestFile, Suite};

use crate::support::TestDir;

const BUILD: &str = "nile build --contest contest.toml --out round";
const SMALL: &str = "max-tests = 8\n[points]\n1 = 10\n";

#[test]
fn the_stored_contest_file_has_the_stored_suites_round() {
    let dir = TestDir::new();
    dir.stored("contest-3", ".").stored("format-3", "suite");
    let (file, suite) = (
        ContestFile::read(&dir.path("contest.toml")).unwrap(),
        Suite::load(&dir.path("suite"), &()).unwrap(),
    );
    assert_eq!(suite.contest(), file.contest);
    assert_eq!(suite.presentation().titles, file.presentation.titles);
    assert_eq!(suite.withdrawn(), ["011-one-widest-costs"]);
    assert_eq!(suite.notes(), []);
    assert_eq!(
        Suite::presentation_in(&dir.path("suite/tests")).unwrap().titles,
        file.presentation.titles
    );
}

#[test]
fn a_statement_is_checked_with_its_line_kept_in_the_suite_and_never_lost() {
    let dir = TestDir::new();
    let contest = format!("style = 'program'\nstatement = 'mine'\nname = 'boats'\n{SMALL}");
    dir.write("contest.toml", &contest).run("nile statement mine").exits(0);
    let ours = dir.read("mine/bg.md");
    assert!(ours.contains("## Вход"));
    dir.write("mine/bg.md", format!("Нещо.\n\n![снимка](a.png)\n{ours}"));
    dir.run("nile statement mine").exits(0).prints("kept your mine/bg.md");
    dir.run(BUILD).exits(2).says("mine/bg.md: line 3: a picture cannot be set");
    dir.write("mine/bg.md", &ours).write("contest.toml", format!("\nheading = '水'\n{contest}"));
    dir.run(BUILD)
        .exits(2)
        .says("contest.toml: line 2: in `heading`, the fonts have no letter `水`");
    dir.write("contest.toml", &contest).write("mine/en.pdf", "text");
    dir.run(BUILD).exits(2).says("en.pdf: is not a complete PDF");
    assert!(!dir.path("round").exists());

    fs::remove_file(dir.path("mine/en.pdf")).unwrap();
    dir.run(BUILD).exits(0).prints("It has your bg.md and en.md in place of our statement.");
    assert_eq!(dir.manifest("round")["format"], 3);
    assert_eq!(dir.manifest("round")["titles"]["en"], "Boats");
    dir.write("round/statement/bg.md", "My only edit.");
    dir.run(BUILD).exits(2).says("round/statement/bg.md: was changed");
}

#[test]
fn a_withdrawn_test_leaves_the_others_as_they_were_also_in_a_cut_suite() {
    let dir = TestDir::new();
    dir.write("contest.toml", SMALL).run(BUILD).exits(0);
    let mut tests = dir.snapshot("round/tests");
    let name = dir.manifest("round")["tests"][3]["name"].as_str().unwrap().to_owned();
    assert_eq!(dir.manifest("round")["format"], 2);

    dir.write("contest.toml", format!("exclude = [\n'{name}x']\n{SMALL}"));
    dir.run(BUILD)
        .exits(2)
        .says("contest.toml: line 2: ")
        .says(&format!("the nearest name is `{name}`"));
    assert_eq!(dir.snapshot("round/tests"), tests);

    dir.write("contest.toml", format!("exclude = ['{name}', '138-medley']\n{SMALL}"));
    dir.run(BUILD)
        .exits(0)
        .prints(&format!("Withdrawn: {name}."))
        .says("138-medley, which is not among");
    tests.retain(|file, _| !file.starts_with(&name));
    assert_eq!(dir.snapshot("round/tests"), tests);
    assert_eq!(dir.manifest("round")["format"], 3);
    assert_eq!(Suite::load(&dir.path("round"), &()).unwrap().cut_to(), Some(8));
}
