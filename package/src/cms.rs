//! CMS, in the italy_yaml layout.

use nile_problem::statement::STATEMENTS;

use crate::common::{Contest, SHORT_NAME, TESTLIB, TITLE};
use crate::contents::Contents;
use crate::limits::Limits;
use crate::tests_in_package::{Group, PackedTest, groups};

pub(crate) fn contents<'a>(
    &Contest { tests, limits, ref references }: &Contest<'a>,
) -> Contents<'a> {
    let mut contents = Contents::default();
    contents.file("task.yaml", task_yaml(tests, limits));
    for (index, test) in tests.iter().enumerate() {
        contents.test(format!("input/input{index}.txt"), format!("output/output{index}.txt"), test);
    }
    contents.grader("sol/");
    for statement in STATEMENTS {
        contents.file(format!("statement/{}.pdf", statement.language_name), statement.pdf);
    }
    contents.attachment("att/");
    contents.validator("validator/validator.cpp", TESTLIB);
    contents.solutions("solutions/", references);
    contents
}

/// Without `infile` and `outfile` CMS would use files for input and output, and without the
/// language, Italian.
fn task_yaml(tests: &[PackedTest], limits: Limits) -> String {
    // Only regular expressions let subtasks share tests. CMS names the tests by number, padded to
    // three digits.
    let parameter = |group: Group| {
        let codenames: Vec<String> =
            group.members.iter().map(|index| format!("{index:03}")).collect();
        format!("  - [{}, \"^({})$\"]\n", group.points, codenames.join("|"))
    };
    format!(
        "name: {SHORT_NAME}\n\
         title: {TITLE}\n\
         time_limit: {:?}\n\
         memory_limit: {}\n\
         n_input: {}\n\
         infile: \"\"\n\
         outfile: \"\"\n\
         primary_language: {}\n\
         score_mode: max_subtask\n\
         token_mode: disabled\n\
         public_testcases: all\n\
         score_type: GroupMin\n\
         score_type_parameters:\n\
         {}",
        limits.seconds(),
        limits.memory_mib,
        tests.len(),
        STATEMENTS[0].language,
        groups(tests).into_iter().map(parameter).collect::<String>(),
    )
}
