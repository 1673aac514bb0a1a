//! `nile explain`.

use nile_problem::escape::Printable;
use nile_problem::{assets, text};
use nile_solver::Explanation;

use super::*;
use crate::{explanation, html};

fn explained(input: &str) -> Explanation {
    Explanation::of(&text::read_input(input.as_bytes()).unwrap()).unwrap()
}

#[test]
fn the_example_is_told_and_drawn() {
    let example = explained(assets::SAMPLE_INPUT);
    assert_snapshot("explain.txt", &explanation::render(&example, english()));
    assert_snapshot("explain.bg.txt", &explanation::render(&example, bulgarian()));
    let page = html::explanation(&example, &Printable::new("<b>.in"), english()).unwrap();
    assert_snapshot("explain.html", page.split_once("<body>").unwrap().1);
}

#[test]
fn equal_weights_join_at_once_and_many_queries_are_counted() {
    let input = format!("3\n7 9 1\n7 2 1\n7 9 1\n9\n{}", "1000000000\n".repeat(9));
    let report = explanation::render(&explained(&input), english());
    expect_test::expect![[r#"
        D = 1 or more
          Join: artifacts 0 and 1 differ by 0.
          Join: artifacts 1 and 2 differ by 0.
          Skip: artifacts 0 and 2 differ by 0, so they can share across 1.
          Runs: [0 1 2]
          Share: 0 with 2
          Alone: 1
          Total: 3 + 1 = 4
          That is the answer to queries 0 (D = 1000000000), 1 (D = 1000000000), 2
          (D = 1000000000), 3 (D = 1000000000), 4 (D = 1000000000), 5 (D = 1000000000)
          and 3 more."#]]
    .assert_eq(strip_str(&report).to_string().rsplit("\n\n").next().unwrap());
}

#[test]
fn an_axis_without_length_or_of_the_greatest_length_has_its_places_on_the_page() {
    for input in ["1\n1 2 1\n1\n1\n", "2\n1 1000000000 1\n1000000000 2 1\n2\n1\n1000000000\n"] {
        let page = html::explanation(&explained(input), &Printable::new("in"), english()).unwrap();
        let drawing = page.split_once("<body>").unwrap().1;
        let places = Vec::from_iter(drawing.split('"').filter_map(|value| value.strip_suffix('%')));
        assert!(places.len() > 10);
        for place in places {
            assert!((0.0..=100.0).contains(&place.parse::<f64>().unwrap()), "{place}");
        }
    }
}
