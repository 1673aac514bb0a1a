//! BOS, which runs Bulgaria's contests and training.
//!
//! It finds most files by their names, anywhere in the package. So only one may be named
//! `grader.cpp`, no source's path may contain `checker`, and no statement's path `solution` or
//! `analysis`.

use nile_problem::statement::STATEMENTS;

use crate::common::{Contest, SHORT_NAME, TESTLIB, joined};
use crate::contents::Contents;
use crate::limits::Limits;
use crate::nested_groups::{NestedGroup, nested_groups};
use crate::references;

pub(crate) fn contents<'a>(
    &Contest { tests, limits, ref references }: &Contest<'a>,
) -> Contents<'a> {
    let mut contents = Contents::default();
    let groups = nested_groups(tests);
    contents.file("grade.properties", grade_properties(&groups, limits));
    let entries: Vec<usize> = groups.iter().flat_map(|group| &group.own.members).copied().collect();
    // BOS sorts the names as text.
    let width = entries.len().to_string().len().max(3);
    for (number, index) in (1..).zip(entries) {
        let path = |extension: &str| format!("tests/{SHORT_NAME}.{number:0width$}.{extension}");
        contents.test(path("in"), path("sol"), &tests[index]);
    }
    contents.grader("system/");
    for statement in STATEMENTS {
        contents.file(format!("statement/{SHORT_NAME}_{}.pdf", statement.language), statement.pdf);
    }
    // The sample grader is named `grader.cpp` too.
    contents.archive("contestant.zip", |inside| inside.attachment(""));
    contents.validator("validator/validator.cpp", TESTLIB);
    for solution in &references.filed {
        contents.file(
            format!("author/{}-{}.cpp", references::result(solution), solution.name),
            solution.source,
        );
    }
    contents
}

/// BOS counts tests and groups from 1, so subtask K is group K + 1.
fn grade_properties(groups: &[NestedGroup], limits: Limits) -> String {
    let ranges = groups.iter().scan(0, |last, group| {
        let first = *last + 1;
        *last += group.own.members.len();
        Some(format!("{first}-{last}"))
    });
    let dependencies =
        |group: &NestedGroup| joined(group.dependencies.iter().map(|number| number + 1), ";");
    format!(
        "time={}\n\
         memory={}\n\
         input=tests/.*[.]in\n\
         output=tests/.*[.]sol\n\
         groups={}\n\
         weights={}\n\
         dependencies={}\n",
        limits.seconds(),
        limits.memory_mib,
        joined(ranges, ","),
        joined(groups.iter().map(|group| group.own.points), ","),
        joined(groups.iter().map(dependencies), ","),
    )
}
