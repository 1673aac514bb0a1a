//! CMS, in the layout that the IOI's TPS exports.

use nile_problem::statement::STATEMENTS;
use serde_json::json;

use crate::common::{Contest, SHORT_NAME, TESTLIB, TITLE};
use crate::contents::Contents;
use crate::tests_in_package::groups;

pub(crate) fn contents<'a>(
    &Contest { tests, limits, ref references }: &Contest<'a>,
) -> Contents<'a> {
    let mut contents = Contents::default();
    let problem = json!({
        "code": SHORT_NAME,
        "name": TITLE,
        "task_type": "Batch",
        // The loader wants this object inside a string.
        "task_type_params": json!({"task_type_parameters_Batch_compilation": "grader"}).to_string(),
        "time_limit": limits.seconds(),
        "memory_limit": limits.memory_kib().saturating_mul(1024),
        "score_precision": 0,
    });
    contents.file("problem.json", format!("{problem:#}\n"));
    contents.tests("tests/", tests);
    for group in groups(tests) {
        let label = if group.number == 0 {
            "samples".to_owned()
        } else {
            format!("subtask{}", group.number)
        };
        let names: Vec<&str> =
            group.members.iter().map(|&index| tests[index].name.as_str()).collect();
        let subtask = json!({"score": group.points, "testcases": names});
        contents
            .file(format!("subtasks/{:02}-{label}.json", group.number), format!("{subtask:#}\n"));
    }
    contents.grader("graders/");
    for statement in STATEMENTS {
        contents.file(format!("statements/{}.pdf", statement.locale), statement.pdf);
    }
    contents.attachment("attachments/");
    contents.validator("validator/validator.cpp", TESTLIB);
    contents.solutions("solutions/", references);
    contents
}
