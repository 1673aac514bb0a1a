//! Holds the catalogues against each other, and against every call of `say!`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use fluent_syntax::ast::Entry;
use nile_judge::pattern;
use walkdir::WalkDir;

use super::*;
use crate::say;

/// Each id with the names of its arguments.
type Messages = BTreeMap<String, BTreeSet<String>>;

fn messages_in(catalogue: &str) -> Messages {
    let resource = fluent_syntax::parser::parse(catalogue).map_err(|(_, errors)| errors).unwrap();
    let variable = pattern(r#"VariableReference \{ id: Identifier \{ name: "(\w+)""#);
    let mut messages = Messages::new();
    for entry in resource.body {
        let Entry::Message(message) = entry else { continue };
        let (id, tree) = (message.id.name, format!("{:?}", message.value.unwrap()));
        let names = variable.captures_iter(&tree).map(|found| found[1].to_owned()).collect();
        assert_eq!(messages.insert(id.to_owned(), names), None, "{id} is there twice");
    }
    messages
}

/// The id and the names of the arguments, for each call.
fn calls_in(code: &str) -> Vec<(String, BTreeSet<String>)> {
    let code = pattern(r"(?m)^\s*//.*").replace_all(code, "");
    let (literal, brackets) = (pattern(r#""(\\.|[^"\\])*""#), pattern(r"[(\[{][^()\[\]{}]*[)\]}]"));
    let mut calls = Vec::new();
    for start in pattern(r#"say!\(\s*[\w.():]+,\s*"([\w-]+)""#).captures_iter(&code) {
        let mut rest = literal.replace_all(&code[start.get(0).unwrap().end()..], "").into_owned();
        // Inner brackets go, until the first that is left closes the call.
        let next_bracket = |rest: &str| rest.find(['(', '[', '{', ')']).unwrap();
        while !rest[next_bracket(&rest)..].starts_with(')') {
            rest = brackets.replace(&rest, "").into_owned();
        }
        let arguments = rest[..next_bracket(&rest)].split(',');
        let names = arguments.map(|own| own.split('=').next().unwrap().trim().to_owned());
        calls.push((start[1].to_owned(), names.filter(|name| !name.is_empty()).collect()));
    }
    calls
}

/// A line for each id that is missing or unused, or that has other arguments than a call.
fn faults(catalogue: &str, calls: &[(String, BTreeSet<String>)]) -> Vec<String> {
    let (messages, mut faults) = (messages_in(catalogue), Vec::new());
    for (id, given) in calls {
        match messages.get(id) {
            None => faults.push(format!("{id} is missing")),
            Some(used) if used != given => faults.push(format!("{id} uses {used:?} of {given:?}")),
            Some(_) => {}
        }
    }
    let unused = messages.keys().filter(|&id| calls.iter().all(|(called, _)| called != id));
    faults.extend(unused.map(|id| format!("{id} is unused")));
    faults
}

#[test]
fn every_catalogue_has_just_the_messages_and_arguments_that_the_code_has() {
    let mut calls = Vec::new();
    for file in ["src", "templates", "../src"].into_iter().flat_map(WalkDir::new) {
        let path = file.unwrap().into_path();
        if path.is_file() && !path.to_string_lossy().contains("tests") {
            calls.extend(calls_in(&fs::read_to_string(path).unwrap()));
        }
    }
    assert_eq!(CATALOGUES.len(), FILES.files().count(), "a file is not named like `en.ftl`");
    for Catalogue { locale, source, .. } in &*CATALOGUES {
        assert_eq!(faults(source, &calls), [""; 0], "in {locale}.ftl");
    }
}

#[test]
fn a_missing_id_an_unused_one_and_other_arguments_are_found() {
    let calls = calls_in(r#"say!(words, "a", n = f(1, [2, 3], ",)"), q); say!(self.words, "b")"#);
    assert_eq!(faults("a = { $n }{ $q }\nb = B", &calls), [""; 0]);
    assert_eq!(
        faults("a = { $n }\nc = C", &calls),
        [r#"a uses {"n"} of {"n", "q"}"#, "b is missing", "c is unused"]
    );
}

#[test]
fn numbers_have_each_languages_plurals_and_decimal_separator() {
    let figures = |code: &str| {
        let words = Words::of(code.parse().unwrap()).unwrap();
        let seconds =
            [1000, 1500, 2000].map(|ms| words.seconds(std::time::Duration::from_millis(ms)));
        format!(
            "{}; {}; {}",
            words.list(seconds),
            words.list([1, 21].map(|it| words.points(it))),
            words.memory(1536)
        )
    };
    assert_eq!(figures("en"), "1 s, 1.5 s and 2 s; 1 point and 21 points; 1.5 MiB");
    assert_eq!(figures("bg"), "1 секунда, 1,5 секунди и 2 секунди; 1 точка и 21 точки; 1,5 MB");
}

#[test]
fn an_argument_stays_text_and_keeps_its_digits() {
    let (first, last) = ("{ $last }\x1b[2J\n", i64::MIN + 1);
    let list = say!(Words::english(), "list-and", first, last);
    assert_eq!(list, r"{ $last }\u{1b}[2J\n and -9223372036854775807");
}

#[test]
fn a_size_class_is_named_by_its_artifacts_and_its_queries() {
    let class = nile_gen::SizeClass::of(1999, 100_000).unwrap();
    assert_eq!(Words::english().size(class), "N near 2000, most queries");
}
