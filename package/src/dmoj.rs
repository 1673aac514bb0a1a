//! DMOJ. It runs a test again in each batch, so the batches are nested.

use crate::ExportNote;
use crate::analysis::ANALYSES;
use crate::common::{TESTLIB, joined, yaml};
use crate::contents::Contents;
use crate::nested_groups::nested;
use crate::parts::Parts;
use crate::tests_in_package::Group;

pub(crate) fn contents(parts: &Parts) -> Contents<'_> {
    let mut contents = Contents::default();
    // With the sample last, a group's place among the groups is its number as a batch.
    let mut batches = nested(&parts.groups());
    batches.rotate_left(1);
    contents.file("init.yml", init_yml(&batches, parts));
    contents.tests("tests/", &parts.tests);
    for (number, batch) in (1..).zip(&batches) {
        for (case, &index) in (1..).zip(&batch.members) {
            let (test, in_all) = (&parts.tests[index], contents.listed.len() + 1);
            let label = format!("test {in_all}: batch {number}, case {case}");
            contents.list(label, format!("tests/{}.in", test.name), test);
        }
    }
    contents.graders("", parts);
    for statement in &parts.statements {
        let path = |extension: &str| format!("statements/{}.{extension}", statement.locale());
        if let Some(document) = &statement.document {
            contents.file(path("md"), document.for_dmoj());
        }
        contents.file(path("pdf"), &statement.pdf[..]);
    }
    contents.attachment("attachments/", parts);
    contents.validator("validator/validator.cpp", TESTLIB, parts.contest);
    contents.analysis("editorial/", parts);
    for analysis in ANALYSES {
        let path = format!("editorial/{}-analysis-{}.md", parts.contest.name, analysis.locale());
        contents.file(path, analysis.document_for(parts.contest, &parts.presentation).for_dmoj());
    }
    contents.solutions("solutions/", &parts.references.filed);

    contents
        .notes
        .push(ExportNote::DmojSettings { limits: parts.limits, points: parts.contest.max_score() });
    for (language, limits) in parts.other_limits() {
        contents.notes.push(ExportNote::DmojOwnLimit(language, limits));
    }
    if batches.iter().any(|batch| !batch.dependencies.is_empty()) {
        contents.notes.push(ExportNote::DmojVersion);
    }
    contents
}

fn init_yml(batches: &[Group], parts: &Parts) -> String {
    let Parts { tests, limits, intake, .. } = parts;
    let mut text = format!(
        "# Set the limits on the site: {} seconds and {} KB.\n",
        limits.seconds(),
        limits.memory_kib(),
    );
    for (language, own) in parts.other_limits() {
        let (name, seconds) = (language.name(), own.seconds());
        text += &format!("# Give {name} a limit of its own there: {seconds} seconds.\n");
    }
    text += &format!(
        "# The problem's code is {}, and its name is {}.\n",
        parts.contest.name,
        yaml(parts.title())
    );
    text += "# Mark the problem as manually managed there, or the site replaces this file.\n";
    if intake.has_graders() || parts.contest.languages.is_some() {
        text += &format!(
            "# Allow only {}.\n",
            joined(intake.languages.iter().map(|it| it.name()), ", ")
        );
    }
    text += "# The sample comes last, because failing a case of 0 points skips all that follow.\n";
    if intake.has_graders() {
        text += &format!("signature_grader: {{entry: grader.cpp, header: {}}}\n", intake.header());
    }
    text += "test_cases:\n";
    for batch in batches {
        text += &match batch.number {
            0 => "# The sample\n".to_owned(),
            number => format!("# Subtask {number}\n"),
        };
        text += &format!("- points: {}\n", batch.points);
        if !batch.dependencies.is_empty() {
            text += &format!("  dependencies: {:?}\n", batch.dependencies);
        }
        text += "  batched:\n";
        for name in batch.members.iter().map(|&index| &tests[index].name) {
            text += &format!("  - {{in: tests/{name}.in, out: tests/{name}.out}}\n");
        }
    }
    text
}
