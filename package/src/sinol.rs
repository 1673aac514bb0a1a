//! SIO2, in the layout of sinol-make.

use nile_problem::statement::STATEMENTS;
use nile_tests_data::Solution;

use crate::common::{Contest, INWER, SHORT_NAME, TITLE, joined};
use crate::contents::Contents;
use crate::limits::Limits;
use crate::nested_groups::{NestedGroup, nested_groups};
use crate::references::gets_only;

pub(crate) fn contents<'a>(
    &Contest { tests, limits, ref references }: &Contest<'a>,
) -> Contents<'a> {
    let mut contents = Contents { top_folder_in_archive: Some(SHORT_NAME), ..Contents::default() };
    let groups = nested_groups(tests);
    contents.file("config.yml", config_yml(&groups, limits));
    for NestedGroup { own: group, .. } in &groups {
        for (place, &index) in group.members.iter().enumerate() {
            let suffix =
                if group.number == 0 { String::new() } else { letters(place, group.members.len()) };
            let path = |kind: &str| format!("{kind}/{SHORT_NAME}{}{suffix}.{kind}", group.number);
            contents.test(path("in"), path("out"), &tests[index]);
        }
    }
    contents.grader("prog/");
    for (place, statement) in STATEMENTS.iter().enumerate() {
        let suffix = if place == 0 { String::new() } else { format!("-{}", statement.language) };
        contents.file(format!("doc/{SHORT_NAME}zad{suffix}.pdf"), statement.pdf);
    }
    contents.attachment("attachments/");
    contents.validator(&format!("prog/{SHORT_NAME}inwer.cpp"), INWER);
    for (place, solution) in references.filed.iter().enumerate() {
        let number =
            references.filed[..=place].iter().filter(|other| mark(other) == mark(solution)).count();
        let suffix = if place == 0 {
            String::new()
        } else {
            format!("{}{number}_{}", mark(solution), solution.name)
        };
        contents.file(format!("prog/{SHORT_NAME}{suffix}.cpp"), solution.source);
    }
    contents
}

fn config_yml(groups: &[NestedGroup], limits: Limits) -> String {
    let scores =
        groups[1..].iter().map(|group| format!("{}: {}", group.own.number, group.own.points));
    let dependencies = groups.iter().filter(|group| !group.dependencies.is_empty());
    format!(
        "title: {TITLE}\n\
         sinol_task_id: {SHORT_NAME}\n\
         time_limit: {}\n\
         memory_limit: {}\n\
         scores: {{{}}}\n\
         subtask_dependencies: {{{}}}\n\
         extra_compilation_files: [grader.cpp, nile.h]\n\
         extra_compilation_args: {{cpp: [grader.cpp]}}\n",
        limits.milliseconds(),
        limits.memory_kib(),
        joined(scores, ", "),
        joined(
            dependencies.map(|group| format!("{}: {:?}", group.own.number, group.dependencies)),
            ", "
        ),
    )
}

/// `aa`, `ab` and so on, with as many letters as `count` names need to sort in order.
fn letters(place: usize, count: usize) -> String {
    let width = (count - 1).checked_ilog(26).map_or(0, |log| log + 1).max(2);
    (0..width)
        .rev()
        .map(|digit| char::from(b'a' + (place / 26usize.pow(digit) % 26) as u8))
        .collect()
}

/// What a solution's name says of it: `s` for a slow one, and `b` for a wrong one.
fn mark(solution: &Solution) -> &'static str {
    if gets_only(solution, &["AC"]) {
        ""
    } else if gets_only(solution, &["AC", "TLE"]) {
        "s"
    } else {
        "b"
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn letters_keep_any_number_of_tests_apart_and_in_order() {
        for (count, last) in [(1, "aa"), (27, "ba"), (676, "zz"), (677, "baa")] {
            let names: Vec<String> = (0..count).map(|place| super::letters(place, count)).collect();
            assert!(
                names.is_sorted_by(|earlier, later| earlier < later) && names[count - 1] == last,
                "{count}"
            );
        }
    }
}
