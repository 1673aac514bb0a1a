//! DMOJ, with a signature grader. It runs a test again in each batch, so the batches are nested.

use crate::ExportNote;
use crate::analysis::ANALYSES;
use crate::common::{SHORT_NAME, TESTLIB};
use crate::contents::Contents;
use crate::nested_groups::nested;
use crate::parts::Parts;
use crate::statement::STATEMENTS;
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
    contents.grader("");
    for statement in STATEMENTS {
        let path = |extension: &str| format!("statements/{}.{extension}", statement.language);
        contents.file(path("md"), site_markdown(&statement.markdown_for(parts.stated)));
        contents.file(path("pdf"), statement.pdf_for(parts.stated));
    }
    contents.attachment("attachments/", parts.format);
    contents.validator("validator/validator.cpp", TESTLIB, parts.contest);
    contents.analysis("editorial/", parts.stated);
    for analysis in ANALYSES {
        let path = format!("editorial/{SHORT_NAME}-analysis-{}.md", analysis.language);
        contents.file(path, site_markdown(&analysis.markdown_for(parts.stated)));
    }
    contents.solutions("solutions/", &parts.references.filed);

    contents
        .notes
        .push(ExportNote::DmojSettings { limits: parts.limits, points: parts.contest.max_score() });
    if batches.iter().any(|batch| !batch.dependencies.is_empty()) {
        contents.notes.push(ExportNote::DmojVersion);
    }
    contents
}

/// The site shows the title by itself, and takes formulas between `~` signs. A figure stays text.
fn site_markdown(markdown: &str) -> String {
    let markdown = markdown.replace("```boats", "```");
    markdown.lines().skip(2).map(|line| line.replace('$', "~") + "\n").collect()
}

fn init_yml(batches: &[Group], Parts { tests, limits, .. }: &Parts) -> String {
    let mut text = format!(
        "# Set the limits on the site: {} seconds and {} KB.\n\
         # Mark the problem as manually managed there, or the site replaces this file. Allow \
         only C++.\n\
         # The sample comes last, because failing a case of 0 points skips all that follow.\n\
         signature_grader: {{entry: grader.cpp, header: nile.h}}\n\
         test_cases:\n",
        limits.seconds(),
        limits.memory_kib(),
    );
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
