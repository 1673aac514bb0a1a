//! CMS, in the layout that the IOI's TPS exports.

use nile_problem::Locale;
use serde_json::json;

use crate::ExportNote;
use crate::common::TESTLIB;
use crate::contents::Contents;
use crate::parts::Parts;

pub(crate) fn contents(parts: &Parts) -> Contents<'_> {
    let Parts { tests, limits, .. } = parts;
    let mut contents = Contents::default();
    let compilation = if parts.intake.has_graders() { "grader" } else { "alone" };
    let problem = json!({
        "code": parts.contest.name,
        "name": parts.title(),
        "task_type": "Batch",
        // The loader wants this object inside a string.
        "task_type_params": json!({"task_type_parameters_Batch_compilation": compilation}).to_string(),
        "time_limit": limits.seconds(),
        "memory_limit": limits.memory_kib().saturating_mul(1024),
        "score_precision": 0,
    });
    contents.file("problem.json", format!("{problem:#}\n"));
    contents.tests("tests/", tests);
    for test in tests {
        contents.list(test.name.clone(), format!("tests/{}.in", test.name), test);
    }
    for (place, group) in (1..).zip(parts.groups_with_the_sample_last()) {
        let label = if group.number == 0 {
            "samples".to_owned()
        } else {
            format!("subtask{}", group.number)
        };
        let names: Vec<&str> =
            group.members.iter().map(|&index| tests[index].name.as_str()).collect();
        let subtask = json!({"score": group.points, "testcases": names});
        contents.file(format!("subtasks/{place:02}-{label}.json"), format!("{subtask:#}\n"));
    }
    contents.graders("graders/", parts);
    for statement in &parts.statements {
        contents.file(
            format!("statements/{}.pdf", statement.translation.with_country),
            &statement.pdf[..],
        );
    }
    contents.attachment("attachments/", parts);
    contents.validator("validator/validator.cpp", TESTLIB, parts.contest);
    contents.analysis("editorial/", parts);
    contents.solutions("solutions/", &parts.references.filed);
    contents.notes.push(ExportNote::TpsScoreMode);
    if parts.statements[0].locale() != Locale::ENGLISH {
        contents
            .notes
            .push(ExportNote::TpsFirstStatement(parts.statements[0].translation.with_country));
    }
    contents
}
