//! CMS, in the italy_yaml layout.

use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_problem::statement::STATEMENTS;

use crate::common::{SHORT_NAME, TESTLIB_STATUSES, TITLE};
use crate::contents::Contents;
use crate::tests_in_package::{Group, PackedTest, groups};

pub(crate) fn contents<'a>(tests: &'a [PackedTest]) -> Contents<'a> {
    let mut contents = Contents::default();
    contents.file("task.yaml", task_yaml(tests));
    for (index, test) in tests.iter().enumerate() {
        contents.test(format!("input/input{index}.txt"), format!("output/output{index}.txt"), test);
    }
    contents.grader("sol/");
    // The loader takes one statement, so the others go to the contestants as attachments.
    contents.file("statement/statement.pdf", STATEMENTS[0].pdf);
    for statement in &STATEMENTS[1..] {
        contents.file(format!("att/statement-{}.pdf", statement.language), statement.pdf);
    }
    contents.attachment("att/");
    contents.validator("validator/", TESTLIB_STATUSES);
    contents
}

/// Without `infile` and `outfile` CMS would use files for input and output, and without the language, Italian.
fn task_yaml(tests: &[PackedTest]) -> String {
    // Only regular expressions let subtasks share tests. CMS names the tests by number, padded to three digits.
    let parameter = |group: Group| {
        let codenames: Vec<String> = group.members.iter().map(|index| format!("{index:03}")).collect();
        format!("  - [{}, \"^({})$\"]\n", group.points, codenames.join("|"))
    };
    format!(
        "name: {SHORT_NAME}\n\
         title: {TITLE}\n\
         time_limit: {:?}\n\
         memory_limit: {MEMORY_LIMIT_MIB}\n\
         n_input: {}\n\
         infile: \"\"\n\
         outfile: \"\"\n\
         primary_language: {}\n\
         score_mode: max_subtask\n\
         token_mode: disabled\n\
         public_testcases: all\n\
         score_type: GroupMin\n\
         score_type_parameters:\n{}",
        TIME_LIMIT.as_secs_f64(),
        tests.len(),
        STATEMENTS[0].language,
        groups(tests).into_iter().map(parameter).collect::<String>(),
    )
}
