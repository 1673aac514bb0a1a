//! DMOJ, with a signature grader.

use std::fmt::Write;

use nile_problem::statement::{STATEMENTS, Statement};

use crate::common::{Contest, TESTLIB};
use crate::contents::Contents;
use crate::limits::Limits;
use crate::tests_in_package::{PackedTest, groups};

pub(crate) fn contents<'a>(
    &Contest { tests, limits, ref references }: &Contest<'a>,
) -> Contents<'a> {
    let mut contents = Contents::default();
    contents.file("init.yml", init_yml(tests, limits));
    contents.tests("tests/", tests);
    contents.grader("");
    for statement in STATEMENTS {
        contents.file(format!("statements/{}.md", statement.language), site_markdown(statement));
        contents.file(format!("statements/{}.pdf", statement.language), statement.pdf);
    }
    contents.attachment("attachments/");
    contents.validator("validator/validator.cpp", TESTLIB);
    contents.solutions("solutions/", references);
    contents
}

/// The site shows the title by itself, and takes formulas between `~` signs.
fn site_markdown(statement: &Statement) -> String {
    statement.markdown().lines().skip(2).map(|line| line.replace('$', "~") + "\n").collect()
}

fn init_yml(tests: &[PackedTest], limits: Limits) -> String {
    let mut text = format!(
        "# Set the limits on the site: {} seconds and {} KB.\n\
         # Mark the problem as manually managed there, or the site replaces this file. Allow \
         only C++.\n\
         # Batch K is subtask K. The sample comes last, because failing a case of 0 points skips \
         all that follow.\n\
         signature_grader: {{entry: grader.cpp, header: nile.h}}\n\
         test_cases:\n",
        limits.seconds(),
        limits.memory_kib(),
    );
    let mut groups = groups(tests);
    groups.rotate_left(1);
    for group in groups {
        let _ = writeln!(text, "- points: {}\n  batched:", group.points);
        for name in group.members.iter().map(|&index| &tests[index].name) {
            let _ = writeln!(text, "  - {{in: tests/{name}.in, out: tests/{name}.out}}");
        }
    }
    text
}
