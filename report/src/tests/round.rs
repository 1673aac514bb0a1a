//! What a round leaves to fix: the tally, each student's page, and the files with the same code.

use nile_classroom::{lessons, rows};
use nile_judge::stand_in::{Call, Ending, Reply, pairs_only_neighbours, right, small_tests};
use nile_problem::escape::Printable;

use super::*;
use crate::{cause, html, json};

const CLASS: [(&str, &str); 11] = [
    ("class/ana/final.cpp", "right"),
    ("class/ana/old.cpp", "neighbours"),
    ("class/boris/dp.cpp", "crash\nW[n] = 0;  // <b>\n"),
    ("class/boris/typo.cpp", "#error mine"),
    ("class/boris/unit.cpp", "unit"),
    ("class/dora.cpp", "unit"),
    ("class/emil.cpp", "strange"),
    ("class/filip.cpp", "#error mine"),
    ("class/gergana/a.cpp", "noisy"),
    ("class/gergana/b.cpp", "neighbours"),
    ("class/hristo.cpp", "starved"),
];

fn play(call: &Call) -> Reply {
    let crash = Reply::ending(Ending::Exited(1));
    match call.source.lines().next().unwrap() {
        "neighbours" => pairs_only_neighbours(call),
        "noisy" => right(call).after_printing("debug\n"),
        "starved" => Reply::ending(Ending::Starved),
        "unit" => assumes_unit_costs(call),
        "strange" if call.n() == 5 => {
            let answers = nile_solver::solve(&call.instance);
            Reply::returning(&Vec::from_iter(answers.iter().map(|cost| cost * 7 + cost % 5)))
        }
        "crash" if call.is_checked => {
            crash.saying("stopped by: address\n    at nile_submission.cpp:2\n")
        }
        "crash" => crash.saying("in /home/coach/lib/own.h\n"),
        _ => right(call),
    }
}

fn judged(files: &[(&str, &str)], diagnoses: bool) -> Results {
    let scenario = Scenario::with_tests(&small_tests());
    let results = judge(&scenario, files, diagnoses, play);

    by_students(results, &scenario)
}

#[test]
fn the_tally_counts_what_still_costs_points() {
    let results = judged(&CLASS, true);
    let (rows, mut tally) = (rows::of_scoreboard(&results), String::new());
    for lesson in lessons::of(&rows, &results) {
        let names = Vec::from_iter(lesson.rows.iter().map(|&place| &*rows[place].name));
        tally += &format!("{}: {}\n", cause::topic(lesson.topic, english()), names.join(" "));
    }
    expect_test::expect![[r#"
        pairing only neighbours: gergana
        a crash or undefined behaviour: boris
        it does not compile: filip
        no cause was found: emil
        written for some subtasks only: dora
    "#]]
    .assert_eq(&tally);
}

#[test]
fn a_students_page_tells_of_nobody_else_and_does_not_depend_on_them() {
    let pages = html::feedback(&judged(&CLASS, true), english()).unwrap();
    let names = ["ana", "boris", "dora", "emil", "filip", "gergana", "hristo"];
    assert_eq!(
        Vec::from_iter(pages.iter().map(|page| &*page.file_name)),
        names.map(|name| format!("{name}.html"))
    );
    let picture = regex_lite::Regex::new(r#"(?s)<div class="picture".*?</details>"#).unwrap();
    let mut bodies = String::new();
    for (page, own) in pages.iter().zip(names) {
        let body = page.html.split_once("<body>").unwrap().1;
        let words = Vec::from_iter(body.split(|sign: char| !sign.is_alphabetic()));
        for name in names.into_iter().chain(["rank", "Rank", "home", "memory"]) {
            assert_eq!(words.contains(&name), name == own, "{name} on the page of {own}");
        }
        bodies += &picture.replace_all(body, "(a picture)\n</details>");
    }
    assert_snapshot("feedback.html", &bodies);
    let alone = html::feedback(&judged(&CLASS[2..6], true), english()).unwrap();
    assert_eq!(alone[0].html, pages[1].html);
}

#[test]
fn a_students_page_draws_a_failing_input_as_nile_explain_does() {
    let results = judged(&CLASS[9..10], true);
    let example = &results.judged[0].diagnosis.as_ref().unwrap().faults[0].example;
    let explanation = nile_solver::Explanation::of(example.input.as_ref().unwrap()).unwrap();
    let page = html::explanation(&explanation, &Printable::new(""), english()).unwrap();
    let picture = page.split_once("</h1>").unwrap().1.split_once("</body>").unwrap().0.trim();
    assert!(
        picture.contains("Skip: ")
            && html::feedback(&results, english()).unwrap()[0].html.contains(picture)
    );
    assert!(!html::scoreboard(&results, english()).unwrap().contains("<svg"));
}

#[test]
fn the_same_code_is_noted_only_between_students() {
    let code =
        |name: &str, number| format!("right\n{}", format!("{name} += {number};\n").repeat(50));
    let (own, copy, other) = (code("total", 1), code("sum_of_all", 1), code("total", 2));
    let class = [
        ("class/ana/a.cpp", &*own),
        ("class/boris/a.cpp", &other),
        ("class/boris/b.cpp", &other),
        ("class/dora.cpp", &copy),
    ];
    let results = judged(&class, false);

    let all: serde_json::Value = json::render(&results, english()).parse().unwrap();
    assert_eq!(all["same_code"], serde_json::json!([["class/ana/a.cpp", "class/dora.cpp"]]));
    assert!(html::scoreboard(&results, english()).unwrap().contains(">ana/a.cpp</a>, <a"));
    assert!(
        html::feedback(&results, english())
            .unwrap()
            .iter()
            .all(|page| !page.html.contains("the same"))
    );
}

#[test]
fn a_page_in_bulgarian_has_no_english_word_of_ours() {
    let results = judged(&CLASS, true);
    let mut pages = Vec::from_iter(
        html::feedback(&results, bulgarian()).unwrap().into_iter().map(|page| page.html),
    );
    pages.push(html::scoreboard(&results, bulgarian()).unwrap());
    let markup = nile_judge::pattern(r"(?s)<style>.*?</style>|<[^>]*>|&[#\w]+;");
    let text = markup.replace_all(&pages.concat(), " ").into_owned();
    let words = text.split(|sign: char| !sign.is_ascii_alphabetic()).filter(|word| word.len() > 3);
    // Names of files, the students' own text, and commands.
    expect_test::expect!["boris coach crash debug dora emil error filip final gergana hint home hristo locale mine neighbours nile noisy right strange typo unit"]
        .assert_eq(&Vec::from_iter(std::collections::BTreeSet::from_iter(words)).join(" "));
}
