//! What each report shows of a class, and where it may be saved.

use super::*;
use crate::judging::User;

#[test]
fn everything_passed_over_is_in_every_report() {
    let dir = dir_with(&[
        ("ana/a", ECHO_ANSWERS),
        ("ana/a.o", ""),
        ("boris/Main.pas", ""),
        ("Thumbs.db", ""),
    ]);
    for options in ["", "--students"] {
        let judge = format!(
            "nile judge class --suite sample {options} --csv a.csv --html a.html --xlsx a.xlsx --json"
        );
        let ran = dir.run(&judge).exits(0);
        let saved = [
            dir.read("a.csv"),
            dir.read("a.html"),
            part_of_workbook(&dir, "a.xlsx", "sharedStrings"),
        ];
        for path in ["class/ana/a.o", "class/boris/Main.pas", "class/Thumbs.db"] {
            assert!(
                saved.iter().chain([&ran.out, &ran.err]).all(|report| report.contains(path)),
                "{options} {path}"
            );
        }
    }
}

#[test]
fn a_report_that_cannot_be_saved_is_refused_before_judging() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS)]);
    dir.write("locked/other", "").write("read-only", "").write("class.zip", "");
    dir.run("nile judge class --suite sample --subtask 4 --csv kept.csv").exits(0);
    let earlier = dir.read("kept.csv");
    dir.run("chmod a-w locked read-only").exits(0);
    for (options, error) in [
        ("--xlsx locked/a", "locked/a: cannot be written: Permission denied"),
        ("--html read-only", "read-only: cannot be written: Permission denied"),
        ("--html kept.csv/a", "kept.csv/a: cannot be written"),
        ("--html locked", "locked: is a folder"),
        ("--html class.zip", "class.zip: an archive is not overwritten"),
        ("--xlsx new --html ./new", "./new: is given for two reports"),
    ] {
        let ran = User::Unprivileged
            .run(&dir, &format!("nile judge class --suite sample --csv kept.csv {options}"));
        assert_eq!(ran.exits(2).says(error).out, "");
        assert!(dir.read("kept.csv") == earlier && !dir.path("new").exists());
    }
    dir.run("chmod u+w locked").exits(0);
}

#[test]
fn a_report_that_fails_at_the_end_does_not_cost_the_others() {
    let dir = dir_with(&[("ana", ECHO_ANSWERS)]);
    dir.run("nile judge class --suite sample --csv /dev/full --html a.html")
        .exits(2)
        .prints("49")
        .says("/dev/full");
    assert!(dir.read("a.html").contains("class/ana"));
}

#[test]
fn the_workbook_has_names_as_text_and_scores_as_numbers() {
    let dir = dir_with(&[("007", ECHO_ANSWERS), ("=1+1", WRONG), ("Мария & co", WRONG)]);
    dir.run("nile judge class --suite sample --students --xlsx a.xlsx").exits(0);
    let [texts, sheet] =
        ["sharedStrings", "worksheets/sheet1"].map(|part| part_of_workbook(&dir, "a.xlsx", part));
    assert!(
        ["007", "=1+1", "Мария &amp; co"]
            .iter()
            .all(|name| texts.contains(&format!("<t>{name}</t>"))),
        "{texts}"
    );
    assert!(sheet.contains(r#"<c r="B2"><v>49</v></c>"#) && !sheet.contains("<f>"), "{sheet}");
}

#[test]
fn the_scoreboard_fits_80_columns_and_keeps_names_whole() {
    let long = "Мария Иванова-Петрова_123456_and_a_long_remark_too_";
    let wide = "漢字".repeat(30);
    let dir = dir_with(&[
        ("ivan/nile", ECHO_ANSWERS),
        (&format!("{long}/nile"), WRONG),
        (&format!("{wide}/nile"), WRONG),
        ("petar/nile.py", &format!("def {}(:", "long_".repeat(30))),
        (&format!("zoya/{long}.pas"), ""),
    ]);
    for options in ["", "--students", "--diagnose", "--subtask 7"] {
        let ran = dir
            .run(&format!("nile judge {:?} --suite sample {options}", dir.path("class")))
            .exits(0);
        let columns = |line: &str| line.chars().count() + line.matches(['漢', '字']).count();
        assert!(ran.out.lines().all(|line| columns(line) <= 80), "{}", ran.out);
        let row = ran.out.lines().find(|line| line.contains("ivan")).unwrap();
        assert!(row.contains("AC") && ran.out.contains(long), "{}", ran.out);
    }
}

#[test]
fn the_page_shows_each_source_with_its_faulty_line() {
    let dir = dir_with(&[
        ("ana.py", "n = int(input())\nprint([][n])  # <b>\n"),
        ("dora.py", "\ndef (:\n"),
    ]);
    let judge = "nile judge class --suite sample --subtask 7 --students --diagnose --html a.html";
    dir.run(judge).exits(0).prints("students  likely cause\n       1  a crash");
    let page = dir.read("a.html");
    assert!(page.contains("<mark><b>2</b>print([][n])  # &#60;b&#62;<em>← a crash"));
    assert!(page.contains("<span><b>1</b>n = int(input())</span>"));
    assert!(page.contains("<mark><b>2</b>def (:"));
}
