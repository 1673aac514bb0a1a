//! Saving a result never costs another file, or an earlier result.

use std::os::unix::fs::PermissionsExt;

use super::{ECHO_ANSWERS, dir_with_sample, script};
use crate::support::SAMPLE;

#[test]
fn only_an_earlier_result_of_the_same_kind_is_overwritten() {
    let dir = dir_with_sample();
    dir.write("class/Ana.html", "<p>my code</p>").write("class/Boris.java", "class Main {}");
    dir.write("class/dora", ECHO_ANSWERS);
    let before = dir.snapshot("");
    for (line, kept) in [
        ("judge --csv class/Boris.java class/dora", "class/Boris.java"),
        ("judge --html class/Ana.html class/Boris.java class/dora", "class/Ana.html"),
        ("judge class --suite sample --html sample/0.in", "sample/0.in"),
        ("judge class --suite sample --xlsx sample/0.ans", "sample/0.ans"),
        ("verify --no-solutions --suite sample --html sample/0.in", "sample/0.in"),
        ("stress class/dora -o class/Boris.java", "class/Boris.java"),
    ] {
        dir.run(&format!("nile {line}")).exits(2).says(&format!("{kept}: holds something else"));
        assert_eq!(dir.snapshot(""), before);
    }
    dir.write("found", SAMPLE);
    for _ in 0..2 {
        dir.run("nile judge class --suite sample --csv a --html b --xlsx c").exits(0);
        dir.run("nile verify --no-solutions --suite sample --html d").exits(1);
    }
    dir.run("nile stress class/dora --no-diagnose -o found").exits(1).says("Saved the input");
}

#[test]
fn a_replaced_report_keeps_its_link_and_its_permissions() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS).write("kept/a.csv", "earlier");
    dir.run("sh -c 'chmod 640 kept/a.csv && ln -s kept/a.csv link.csv'").exits(0);
    dir.run("nile judge a --suite sample --csv link.csv").exits(0);
    assert!(dir.path("link.csv").is_symlink() && dir.read("kept/a.csv").contains("\"a\",49,"));
    assert_eq!(dir.path("kept/a.csv").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(dir.names_in("kept"), ["a.csv"]);
}

#[test]
fn a_write_that_fails_leaves_everything_as_it_was() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS).write("a.xlsx", "earlier").small_suite("suite");
    // As a full disk does, this fails a write without ending the program.
    script(&dir, "tight", "trap '' XFSZ; exec prlimit --fsize=3000 \"$@\"");
    let before = (dir.snapshot(""), dir.names_in(""));
    for (line, file) in [
        ("judge a --suite sample --xlsx a.xlsx", "a.xlsx"),
        ("judge a --suite sample --html new/deep/a.html", "new/deep/a.html"),
        ("export --format cms --suite suite --out new/deep/nile.zip", "new/deep/nile.zip"),
        ("export --format cms --suite suite --out new/deep/nile", "new/deep/nile"),
        ("build --out new/deep", "new/deep"),
    ] {
        let ran = dir.run(&format!("./tight {:?} {line}", env!("CARGO_BIN_EXE_nile"))).exits(2);
        let said: Vec<&str> = ran.err.lines().filter(|line| !line.starts_with("note: ")).collect();
        assert!(
            matches!(said[..], [only] if only.starts_with("error: ") && only.contains(file)),
            "{ran:?}"
        );
        assert!(ran.err.ends_with(": File too large (os error 27)\n"), "{ran:?}");
        assert_eq!((dir.snapshot(""), dir.names_in("")), before);
    }
}
