//! Which language is spoken, and what stays the same in all of them.

use crate::support::*;

const WRONG: &str = "def calculate_costs(W, A, B, E):\n    return [sum(A)] * len(E)\n";

fn in_bulgaria(dir: &TestDir, line: &str) -> Ran {
    let mut command = dir.command(line);
    for variable in ["LANGUAGE", "LC_ALL", "LC_MESSAGES"] {
        command.env_remove(variable);
    }
    Ran::of(command.env("LANG", "bg_BG.UTF-8"))
}

#[test]
fn the_flag_decides_and_then_the_contest_and_then_the_system() {
    let dir = TestDir::new();
    dir.own_contest("plain").own_contest("bg").own_contest("en");
    for code in ["bg", "en"] {
        let mut manifest = dir.manifest(code);
        manifest["contest"]["locale"] = code.into();
        dir.write(&format!("{code}/suite.json"), manifest.to_string());
    }
    let is_bulgarian = |ran: Ran| ran.exits(0).out.contains("Прочетете условието");
    for (flags, in_england, at_home) in [
        ("", false, true),
        ("--suite plain", false, true),
        ("--suite bg", true, true),
        ("--suite en", false, false),
        ("--suite bg --locale en", false, false),
        ("--suite en --locale bg", true, true),
    ] {
        let line = format!("nile start mine {flags}");
        assert_eq!(
            [dir.run(&line), in_bulgaria(&dir, &line)].map(is_bulgarian),
            [in_england, at_home],
            "{flags}"
        );
    }
    dir.run("nile start py --language python --locale bg")
        .exits(0)
        .prints("nile run py/nile.py --locale bg");
    assert!(dir.read("py/nile.py").contains("    # Върнете минималната обща цена"));
}

#[test]
fn a_contest_file_gives_its_locale_to_the_suite() {
    let dir = TestDir::new();
    dir.write("xx.toml", "locale = 'xx'").write("bg.toml", "locale = 'bg'\n[points]\n1 = 5");
    dir.run("nile build --contest xx.toml")
        .exits(2)
        .says("xx.toml: line 1: `locale` is \"xx\", but the toolkit speaks only en");
    dir.run("nile build --contest bg.toml --out round").exits(0).prints("The contest has 5 points");
    dir.run("nile start --suite round/tests").exits(0).prints("Прочетете условието");
}

#[test]
fn the_small_tools_speak_english_everywhere() {
    let dir = TestDir::new();
    dir.write("in", SAMPLE).write("out", "16\n12\n").write("bad", "1\n7 5 5\n1\n3\n");
    for line in [
        "checker in out",
        "nile checker in bad",
        "validator bad .",
        "solver --explain 0 in",
        "solver bad",
        "gen --subtask 1 --n 0",
    ] {
        let (here, there) = (dir.run(line), in_bulgaria(&dir, line));
        assert_eq!(
            (here.status, here.out, here.err),
            (there.status, there.out, there.err),
            "{line}"
        );
    }
}

#[test]
fn saved_results_serve_either_language_and_programs_read_the_same() {
    let dir = TestDir::new();
    dir.test("tests/sample", SAMPLE).write("class/ana.py", WRONG).write("class/boris.txt", "hello");
    let judge = |code: &str| {
        let files = format!("--csv {code}.csv --xlsx a.xlsx --html a.html --feedback pages");
        dir.run(&format!(
            "nile judge class --suite tests --keep kept --json {files} --locale {code}"
        ))
        .exits(0)
    };
    let (first, second) = (judge("en"), judge("bg").says("1 от 1 диагноза"));
    assert_eq!(dir.read("en.csv"), dir.read("bg.csv"));
    assert!(dir.read("pages/ana.html").contains("Какво да поправите първо"));
    let [english, bulgarian] = [first, second].map(|ran| ran.json()["solutions"][0].clone());
    assert_eq!(bulgarian["reused"], true);
    assert_eq!(english["subtasks"], bulgarian["subtasks"]);
    assert_eq!([&english, &bulgarian].map(|own| &own["causes"][0]["id"]), ["fixed-formula"; 2]);
    assert!(bulgarian["causes"][0]["text"].as_str().unwrap().starts_with("Вероятна причина: "));
}
