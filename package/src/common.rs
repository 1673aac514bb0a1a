//! The files that all formats have, each in a folder that the format chooses.

use std::fmt::Display;

use nile_problem::{Contest, Subtask, assets, limits, text};

use crate::contents::Contents;
use crate::editorial;
use crate::parts::Parts;
use crate::references::Reference;
use crate::tests_in_package::PackedTest;

/// For the solutions that a system would judge on upload, and cannot.
pub(crate) const NOT_RUN_FOLDER: &str = "other_solutions/";

/// How a system wants a validator to answer.
pub(crate) struct Convention {
    valid_status: u8,
    invalid_status: u8,
    /// As the inside of a C++ string.
    valid_output: &'static str,
}

pub(crate) const TESTLIB: Convention =
    Convention { valid_status: 0, invalid_status: 3, valid_output: "" };
pub(crate) const KATTIS: Convention =
    Convention { valid_status: 42, invalid_status: 43, valid_output: "" };
pub(crate) const INWER: Convention = Convention { valid_output: r"OK\n", ..TESTLIB };

pub(crate) fn joined(items: impl Iterator<Item = impl Display>, separator: &str) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// `text` as a value in YAML. A string of JSON is one.
pub(crate) fn yaml(text: &str) -> String {
    const NO_TEXTS: [&str; 9] = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"];
    let is_a_word =
        text.chars().all(char::is_alphabetic) && !NO_TEXTS.contains(&&*text.to_lowercase());
    if is_a_word { text.to_owned() } else { serde_json::Value::from(text).to_string() }
}

impl<'a> Contents<'a> {
    /// Each as `NAME.in` and `NAME.out`.
    pub(crate) fn tests(&mut self, folder: &str, tests: &'a [PackedTest]) {
        for test in tests {
            self.test(
                format!("{folder}{}.in", test.name),
                format!("{folder}{}.out", test.name),
                test,
            );
        }
    }

    pub(crate) fn graders(&mut self, folder: &str, parts: &Parts) {
        for (_, name, text) in parts.intake.graders() {
            self.file(format!("{folder}{name}"), text);
        }
    }

    pub(crate) fn attachment(&mut self, folder: &str, parts: &Parts) {
        for (name, text) in parts.intake.attachment() {
            self.file(format!("{folder}{name}"), text);
        }
        self.file(format!("{folder}example.in"), assets::SAMPLE_INPUT);
        self.file(
            format!("{folder}example.out"),
            text::answer_bytes(&nile_solver::solve(&assets::sample())),
        );
    }

    /// `folder` must be one that the system keeps from the contestants.
    pub(crate) fn analysis(&mut self, folder: &str, parts: &Parts) {
        for (end, content) in editorial::files(parts.contest, &parts.presentation) {
            self.file(format!("{folder}{}{end}", parts.contest.name), content);
        }
    }

    /// Each in a folder that is named for its result.
    pub(crate) fn solutions(&mut self, folder: &str, all: impl IntoIterator<Item = &'a Reference>) {
        for reference in all {
            self.solution(
                format!("{folder}{}/{}", reference.result, reference.file_name()),
                reference,
            );
        }
    }

    pub(crate) fn validator(&mut self, path: &str, convention: Convention, contest: Contest) {
        let row = |subtask: Subtask| {
            let (alone, shared) = subtask.fixed_costs().unwrap_or((0, 0));
            format!(
                "    {{{}, {}, {:?}, {alone}, {shared}}},",
                subtask.max_n(),
                subtask.max_q(),
                subtask.weights()
            )
        };
        let source = limits::fill_in(include_str!("../assets/validator.cpp"))
            .replace("@SUBTASKS@", &Subtask::ALL.map(row).join("\n"))
            .replace("@CONTEST_N@", &contest.max_n().to_string())
            .replace("@CONTEST_Q@", &contest.max_q().to_string())
            .replace("@VALID@", &convention.valid_status.to_string())
            .replace("@INVALID@", &convention.invalid_status.to_string())
            .replace("@VALID_OUTPUT@", convention.valid_output);
        self.file(path, contest.name.put_into(&source));
    }
}
