//! Saving a result never costs another file, or an earlier result.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::PermissionsExt;

use super::{ECHO_ANSWERS, User, dir_with_sample, script};
use crate::support::{SAMPLE, zipped};

#[test]
fn only_an_earlier_result_of_the_same_kind_is_overwritten() {
    let dir = dir_with_sample();
    dir.write("class/Ana.html", "<p>my code</p>").write("class/Boris.pas", "begin end.");
    dir.write("class/dora", ECHO_ANSWERS);
    let before = dir.snapshot("");
    for (line, kept) in [
        ("judge --csv class/Boris.pas class/dora", "class/Boris.pas"),
        ("judge --html class/Ana.html class/Boris.pas class/dora", "class/Ana.html"),
        ("judge class --suite sample --html sample/0.in", "sample/0.in"),
        ("judge class --suite sample --xlsx sample/0.ans", "sample/0.ans"),
        ("verify --no-solutions --suite sample --html sample/0.in", "sample/0.in"),
        ("stress class/dora -o class/Boris.pas", "class/Boris.pas"),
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
fn the_right_extension_is_no_reason_to_overwrite() {
    let dir = dir_with_sample();
    let marks = zipped(&[("xl/sharedStrings.xml", b"<si><t>Ana</t></si>")]);
    dir.write("a", ECHO_ANSWERS)
        .write("marks.csv", "name,mark\nAna,6\n")
        .write("marks.xlsx", marks);
    dir.write("round.html", "<!doctype html>\n<title>Nile, round 2</title>");
    dir.write("typed.in", SAMPLE.replace('\n', "\r\n")).write("draft.in", "3\n1 2 1\n");
    dir.write("nile.py", "print(16)\n").write("man/gen.1", ".TH gen 1\n.SH SYNOPSIS\n");
    let mut before = dir.snapshot("");
    for (line, status) in [
        ("nile judge a --suite sample --csv marks.csv", 2),
        ("nile judge a --suite sample --xlsx marks.xlsx", 2),
        ("nile judge a --suite sample --html round.html", 2),
        ("nile verify --no-solutions --suite sample --html round.html", 2),
        ("nile explain --html round.html", 2),
        ("nile stress a -o draft.in", 2),
        ("nile stress a -o typed.in", 2),
        ("gen --subtask 1 -o nile.py", 2),
        ("gen --subtask 1 -o draft.in", 2),
        ("validator sample/0.in --testOverviewLogFileName nile.py", 2),
        ("validator sample/0.in --testMarkupFileName sample/0.in", 2),
        ("checker sample/0.in sample/0.ans sample/0.ans typed.in", 3),
        ("checker sample/0.in sample/0.ans sample/0.ans nile.py", 3),
    ] {
        dir.run(line).exits(status).says("so it is not overwritten");
        assert_eq!(dir.snapshot(""), before, "{line}");
    }
    dir.run("nile man --out man").exits(2).says("gen.1: holds something else");
    assert_eq!(dir.snapshot("").remove("man/gen.1"), before.remove("man/gen.1"));
}

#[test]
fn a_report_that_somebody_has_worked_on_is_theirs() {
    let dir = dir_with_sample();
    let judge = "nile judge a --suite sample --csv s.csv --xlsx s.xlsx --html s.html --feedback p";
    dir.write("a", ECHO_ANSWERS).run(judge).exits(0);
    let (table, page) = (dir.read("s.csv"), dir.read("p/a.html"));
    let mut workbook = zip::ZipArchive::new(File::open(dir.path("s.xlsx")).unwrap()).unwrap();
    let mut part = |name| io::read_to_string(workbook.by_name(name).unwrap()).unwrap();
    let saved_later = part("docProps/core.xml").replacen("W3CDTF\">2", "W3CDTF\">1", 1);
    let saved_again = zipped(&[
        ("docProps/core.xml", saved_later.as_bytes()),
        ("docProps/app.xml", part("docProps/app.xml").as_bytes()),
        ("xl/sharedStrings.xml", part("xl/sharedStrings.xml").as_bytes()),
    ]);
    for (name, changed) in [
        ("s.csv", table.replace("\"a\",49,", "\"a\",55,").into_bytes()),
        ("s.csv", table.replace('\n', ",\"mark\"\n").into_bytes()),
        ("s.csv", format!("{table}Boris,40\n").into_bytes()),
        ("s.xlsx", saved_again),
        ("s.html", (dir.read("s.html") + "<p>Ana was ill.").into_bytes()),
        ("p/a.html", page.replace("</h1>", ": well done!</h1>").into_bytes()),
    ] {
        dir.write(name, &changed)
            .run(judge)
            .exits(2)
            .says(&format!("{name}: holds something else"));
        assert_eq!(fs::read(dir.path(name)).unwrap(), changed);
        dir.write(name, "");
    }
}

#[test]
fn each_small_tool_replaces_its_own_result() {
    let dir = dir_with_sample();
    for seed in [1, 2] {
        let made = format!("gen --subtask 4 --n 9 --seed {seed}");
        dir.run(&format!("{made} -o in")).exits(0);
        assert_eq!(dir.read("in"), dir.run(&made).out);
        dir.run("validator in --testOverviewLogFileName log --testMarkupFileName markup").exits(0);
        dir.write("log", dir.read("log").replace("\"W\":", "\"W\": min-value-hit"));
    }
    dir.write("wrong", "1 2 3").write("short", "16").write("text", "x");
    dir.write("huge", vec![b' '; 33 << 20]);
    for rest in ["", "-appes"] {
        for (files, status) in [
            ("sample/0.in sample/0.ans", 0),
            ("sample/0.in wrong", 1),
            ("sample/0.in short", 1),
            ("sample/0.in text", 2),
            ("sample/0.in huge", 2),
            ("sample/0.in missing", 2),
            ("sample/0.ans sample/0.in", 3),
        ] {
            let ran = dir.run(&format!("checker {files} sample/0.ans report {rest}"));
            assert!(!ran.exits(status).err.contains("overwritten"), "{files}");
        }
    }
    dir.run("nile man --out man").exits(0);
    for name in dir.names_in("man") {
        let name = format!("man/{name}");
        dir.write(&name, dir.read(&name).replace("0.1.0", "0.0.9").replace("help", "aid"));
    }
    dir.run("nile man --out man").exits(0);
}

#[test]
fn a_replaced_report_keeps_its_link_and_its_permissions() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS).write("kept/a.csv", "");
    dir.run("sh -c 'chmod 640 kept/a.csv && ln -s kept/a.csv link.csv'").exits(0);
    dir.run("nile judge a --suite sample --csv link.csv").exits(0);
    assert!(dir.path("link.csv").is_symlink() && dir.read("kept/a.csv").contains("\"a\",49,"));
    assert_eq!(dir.path("kept/a.csv").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(dir.names_in("kept"), ["a.csv"]);
}

#[test]
fn a_write_that_fails_leaves_everything_as_it_was() {
    let dir = dir_with_sample();
    dir.write("a", ECHO_ANSWERS).small_suite("suite");
    dir.run("nile judge a --suite suite --xlsx a.xlsx").exits(0);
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

#[test]
fn a_read_only_input_is_not_replaced() {
    let dir = dir_with_sample();
    dir.run("chmod a-w sample/0.in").exits(0);
    User::Unprivileged.run(&dir, "nile gen --subtask 1 -o sample/0.in").exits(2).says("denied");
    assert_eq!(dir.read("sample/0.in"), SAMPLE);
}
