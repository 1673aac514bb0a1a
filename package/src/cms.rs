//! CMS, in the italy_yaml layout.

use crate::common::{TESTLIB, yaml};
use crate::contents::Contents;
use crate::parts::Parts;
use crate::tests_in_package::Group;

pub(crate) fn contents(parts: &Parts) -> Contents<'_> {
    let mut contents = Contents::default();
    contents.file("task.yaml", task_yaml(parts));
    for (index, test) in parts.tests.iter().enumerate() {
        let input_path = format!("input/input{index}.txt");
        contents.test(input_path.clone(), format!("output/output{index}.txt"), test);
        contents.list(codename(index), input_path, test);
    }
    contents.graders("sol/", parts);
    for statement in &parts.statements {
        let path = format!("statement/{}.pdf", statement.translation.name);
        contents.file(path, &statement.pdf[..]);
    }
    contents.attachment("att/", parts);
    contents.validator("validator/validator.cpp", TESTLIB, parts.contest);
    contents.analysis("editorial/", parts);
    contents.solutions("solutions/", &parts.references.filed);
    contents
}

/// CMS's name for a test.
fn codename(index: usize) -> String {
    format!("{index:03}")
}

/// Without `infile` and `outfile` CMS would use files for input and output, and without the
/// language, Italian.
fn task_yaml(parts: &Parts) -> String {
    // Only regular expressions let subtasks share tests.
    let parameter = |group: Group| {
        let codenames: Vec<String> = group.members.iter().copied().map(codename).collect();
        format!("  - [{}, \"^({})$\"]\n", group.points, codenames.join("|"))
    };
    format!(
        "name: {}\n\
         title: {}\n\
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
        yaml(parts.contest.name.as_str()),
        yaml(parts.title()),
        parts.limits.seconds(),
        parts.limits.memory_mib,
        parts.tests.len(),
        parts.statements[0].locale(),
        parts.groups_with_the_sample_last().into_iter().map(parameter).collect::<String>(),
    )
}
