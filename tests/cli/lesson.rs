//! `nile hint` and `nile explain`.

use crate::support::{SAMPLE, TestDir, utf16};

#[test]
fn a_hint_leads_to_the_next_one_and_stops_after_the_last() {
    let dir = TestDir::new();
    let (mut command, mut steps) = ("nile hint 7 --locale bg".to_owned(), Vec::new());
    while command.starts_with("nile hint") {
        let hint = dir.run(&command).exits(0).out;
        assert!(hint.lines().all(|line| line.chars().count() <= 80), "{hint}");
        steps.push(hint.lines().nth(1).unwrap().to_owned());
        command = hint.lines().last().unwrap().trim().to_owned();
    }
    assert_eq!(
        steps,
        [
            "Стъпка 1 от 4. Насочващ въпрос",
            "Стъпка 2 от 4. Наблюдение",
            "Стъпка 3 от 4. Доказателство",
            "Стъпка 4 от 4. Алгоритъм"
        ]
    );
    dir.run("nile hint 8").exits(2).says("subtasks are numbered 1 to 7");
    dir.run("nile hint 1 0").exits(2).says("the steps are numbered 1 to 4");
    dir.run("nile hint 1 5").exits(2).says("there is no step 5");
    dir.run("nile hint 1 --locale de").exits(2).says("speaks only en and bg");
}

#[cfg(target_os = "linux")]
#[test]
fn the_language_follows_the_locale_unless_it_is_chosen() {
    let dir = TestDir::new();
    for (variables, flags, start) in [
        ("", "", "Subtask"),
        ("LANG=bg_BG.UTF-8", "", "Подзадача"),
        ("LANG=de_DE.UTF-8", "", "Subtask"),
        ("LANG=en_US.UTF-8 LC_MESSAGES=bg_BG", "", "Подзадача"),
        ("LANG=bg_BG.UTF-8 LC_ALL=C", "", "Subtask"),
        ("LANG=bg_BG.UTF-8", "--locale en", "Subtask"),
    ] {
        let mut command = dir.command(&format!("nile hint 3 {flags}"));
        command.env_clear().envs(variables.split(' ').filter_map(|pair| pair.split_once('=')));
        assert!(
            crate::support::Ran::of(&mut command).exits(0).out.starts_with(start),
            "{variables}"
        );
    }
}

#[test]
fn explain_takes_the_example_a_file_or_standard_input() {
    let dir = TestDir::new();
    let example = dir.run("nile explain").exits(0).out;
    assert_eq!(dir.write("in", utf16(SAMPLE)).run("nile explain in").exits(0).out, example);
    assert_eq!(dir.feed("nile explain - --html a/b.html", SAMPLE).exits(0).out, example);
    let page = dir.read("a/b.html");
    assert!(page.contains("<title>Nile: the answers to standard input</title>"));
    assert!(
        ["<script", "src=", "href=", "url(", "http:", "https:"]
            .iter()
            .all(|way| !page.contains(way))
    );
}

#[test]
fn explain_refuses_a_large_or_broken_input_and_loses_no_file() {
    let dir = TestDir::new();
    dir.run("gen --subtask 7 --n 30 -o most.in").exits(0);
    dir.run("nile explain most.in --html most.html").exits(0);
    assert!(dir.read("most.html").len() < 300_000, "100000 queries must not fill the page");
    dir.run("nile explain --help").exits(0).prints("up to 30 artifacts");

    dir.run("gen --subtask 7 --n 31 -o large.in").exits(0);
    dir.write("broken.in", "1\n1 1 1\n1\n1\n").write("in.html", SAMPLE);
    let before = dir.snapshot("");
    for (arguments, error) in [
        (
            "large.in --html most.html",
            "large.in: an explanation shows at most 30 artifacts, but N = 31",
        ),
        ("broken.in --html new.html", "broken.in: line 2"),
        ("--html most.in", "most.in: holds something else"),
        ("in.html --html in.html", "in.html: holds something else"),
    ] {
        assert_eq!(dir.run(&format!("nile explain {arguments}")).exits(2).says(error).out, "");
    }
    assert!(dir.snapshot("") == before);
}
