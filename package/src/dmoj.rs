//! DMOJ, with a signature grader.

use std::fmt::Write;

use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_problem::statement::STATEMENTS;

use crate::common::TESTLIB_STATUSES;
use crate::contents::Contents;
use crate::tests_in_package::{PackedTest, groups};

pub(crate) fn contents<'a>(tests: &'a [PackedTest]) -> Contents<'a> {
    let mut contents = Contents::default();
    contents.file("init.yml", init_yml(tests));
    contents.tests("tests/", tests);
    contents.grader("");
    for statement in STATEMENTS {
        contents.file(format!("statements/{}.pdf", statement.language), statement.pdf);
    }
    contents.attachment("attachments/");
    contents.validator("validator/", TESTLIB_STATUSES);
    contents
}

fn init_yml(tests: &[PackedTest]) -> String {
    let mut text = format!(
        "# Set the limits on the site: {} seconds and {} KB.\n\
         # Batch K is subtask K. The sample comes last, because failing a case of 0 points skips all that follow.\n\
         signature_grader: {{entry: grader.cpp, header: nile.h}}\n\
         test_cases:\n",
        TIME_LIMIT.as_secs_f64(),
        MEMORY_LIMIT_MIB << 10,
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
