//! What every package has beside its tests: the statements, the analysis, the attachment and the
//! validator.

use std::collections::BTreeSet;

use nile_package::analysis::ANALYSES;
use nile_problem::Contest;
use nile_suite::Checksum;
use regex::Regex;

use super::{FORMATS, exported};
use crate::support::{SAMPLE, SAMPLE_ANSWERS};

#[test]
fn dmoj_gets_the_statements_in_its_own_markdown() {
    let dir = exported("dmoj");
    for (language, heading) in
        [("en", "\n## Implementation details\n"), ("bg", "\n## Локален грейдър\n")]
    {
        let text = dir.read(&format!("nile/statements/{language}.md"));
        assert!(
            text.contains(heading)
                && text.contains(r"~|W[p] - W[q]| \le D~")
                && !text.contains(['$', '@'])
        );
        assert!(
            text.contains(&format!("```\n{SAMPLE}```"))
                && text.contains(&format!("```\n{SAMPLE_ANSWERS}```"))
        );
        // The site has the title, and finds no formula that spans lines.
        assert!(
            text.starts_with(char::is_alphabetic)
                && text.lines().all(|line| line.matches('~').count() % 2 == 0)
        );
    }
}

#[test]
fn the_analysis_is_among_the_jurys_files_and_nowhere_else() {
    let sources = Regex::new(r"[\w/-]+\.cpp|tests-data").unwrap();
    let folders = ["editorial/", "editorial/", "editorial/", "editorial/", "", "doc/"];
    for (format, folder) in FORMATS.into_iter().zip(folders) {
        let dir = exported(format);
        // Anybody can download a BOS package.
        let start = if format == "bos" { "nile".to_owned() } else { format!("nile/{folder}nile") };
        let files = dir.snapshot("");
        for analysis in ANALYSES {
            let pdf = Checksum::of(&analysis.pdf_for(Contest::default(), &Default::default()));
            let paths = Vec::from_iter(files.keys().filter(|&path| files[path] == pdf));
            assert_eq!(paths, [&format!("{start}-analysis-{}.pdf", analysis.locale())]);
            let text = analysis.markdown_for(Contest::default());
            let named = BTreeSet::from_iter(sources.find_iter(&text).map(|name| name.as_str()));
            assert_eq!(dir.names_in(&format!("{start}-analysis-solutions")), Vec::from_iter(named));
        }
        if format == "dmoj" {
            let text = dir.read("nile/editorial/nile-analysis-bg.md");
            assert!(
                text.contains("~B[i]~") && !text.contains(['$', '@']) && !text.contains("boats")
            );
        }
    }
}

#[test]
fn an_analysis_beside_a_package_replaces_only_an_earlier_one() {
    let dir = exported("bos");
    let contest = r#"{"points": {"7": 100}, "time_limit_ms": 2000}"#;
    dir.write("suite/suite.json", format!(r#"{{"format": 2, "contest": {contest}, "tests": []}}"#));
    let read = || std::fs::read(dir.path("nile-analysis-bg.pdf")).unwrap();
    let earlier = read();
    dir.run("nile export --format bos --suite suite --out nile.zip").exits(0);
    assert_ne!(read(), earlier);

    std::fs::remove_file(dir.path("nile.zip")).unwrap();
    dir.write(
        "nile-analysis-bg.pdf",
        [&earlier[..], b"\nA teacher's notes\nstartxref\n0\n%%EOF"].concat(),
    );
    let before = dir.snapshot("");
    dir.run("nile export --format bos --suite suite --out nile.zip")
        .exits(2)
        .says("not overwritten");
    assert_eq!(dir.snapshot(""), before);
}

#[test]
fn no_text_outside_the_analysis_says_where_the_task_is_from() {
    for format in FORMATS {
        let dir = exported(format);
        for path in dir.snapshot("nile").keys().filter(|path| !path.contains("analysis")) {
            let text = std::fs::read_to_string(dir.path("nile").join(path)).unwrap_or_default();
            for word in ["IOI", "Olympiad", "Pikatan"] {
                assert!(!text.contains(word), "{format}: {path} has {word}");
            }
        }
    }
}

#[test]
fn the_attachment_compiles_with_the_hosts_standard() {
    for (format, folder, standard) in [
        ("cms", "att", "gnu++20"),
        ("kattis", "attachments", "gnu++23"),
        ("dmoj", "attachments", "c++17"),
        ("sinol", "attachments", "c++11"),
    ] {
        let script = exported(format).read(&format!("nile/{folder}/compile.sh"));
        assert!(script.contains(&format!(" -std={standard} ")), "{format}: {script}");
    }
}

#[cfg(unix)]
#[test]
fn the_attachment_builds_and_solves_its_example() {
    let dir = exported("tps");
    dir.run("sh nile/attachments/compile.sh").exits(0);
    let run = "sh -c 'nile/attachments/nile < nile/attachments/example.in'";
    assert_eq!(dir.run(run).exits(0).out, "0\n0\n0\n");
    dir.write("nile/attachments/nile.cpp", dir.read("nile/solutions/accepted/sort-union-find.cpp"));
    dir.run("sh nile/attachments/compile.sh").exits(0);
    assert_eq!(dir.run(run).exits(0).out, dir.read("nile/attachments/example.out"));
}

/// Compares the two validators on each input in `inputs/tests`, in every subtask.
#[cfg(unix)]
fn assert_validators_agree(dir: &crate::support::TestDir) {
    use crate::support::{Ran, start};

    let source = "nile/input_validators/validator/validator.cpp";
    dir.run(&format!("g++ -O2 -Wall -Wextra -Werror {source} -o theirs")).exits(0);
    for name in dir.names_in("inputs/tests").into_iter().filter(|name| name.ends_with(".in")) {
        let ours = dir.run(&format!("validator inputs/tests/{name}")).out;
        let fits = ours.split_once("fits").map_or("", |(_, subtasks)| subtasks);
        for group in '1'..='7' {
            let input = std::fs::File::open(dir.path("inputs/tests").join(&name)).unwrap();
            let theirs = start(dir.command(&format!("./theirs --group {group}")).stdin(input));
            let expected = if fits.contains(group) { 42 } else { 43 };
            assert_eq!(Ran::at_end_of(theirs).status, Some(expected), "{name} in subtask {group}");
        }
    }
}

#[cfg(unix)]
#[test]
fn the_exported_validator_agrees_with_ours_on_invalid_and_small_inputs() {
    let dir = exported("kattis");
    dir.small_suite("inputs/tests");
    for (name, input, _) in crate::validator::invalid_inputs() {
        dir.write(&format!("inputs/tests/{name}"), input);
    }
    dir.run("gen --subtask 2 --n 2001 -o inputs/tests/just-too-many.in").exits(0);
    dir.run("gen --subtask 6 --n 3 --q 6 -o inputs/tests/just-too-curious.in").exits(0);
    assert_validators_agree(&dir);
    for (group, ours, theirs) in [
        (" subtask1", 3, 43),
        (" subtask4", 0, 42),
        (" group1", 3, 43),
        ("=1", 3, 43),
        (" sample", 0, 42),
        (" ''", 0, 42),
        (" subtask8", 2, 2),
    ] {
        dir.feed(&format!("validator --group{group}"), SAMPLE).exits(ours);
        dir.feed(&format!("./theirs --group{group}"), SAMPLE).exits(theirs);
    }
}

#[cfg(unix)]
#[test]
fn the_exported_validator_agrees_with_ours_on_the_default_suite() {
    assert_validators_agree(exported("kattis").default_suite("inputs"));
}
