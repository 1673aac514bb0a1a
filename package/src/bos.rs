//! BOS, which runs Bulgaria's contests and training.
//!
//! It finds most files by their names, anywhere in the package. So only one may be named
//! `grader.cpp`, no source's path may contain `checker`, and no statement's path `solution` or
//! `analysis`.

use nile_problem::{Limits, Locale};

use crate::ExportNote;
use crate::common::{TESTLIB, joined};
use crate::contents::Contents;
use crate::nested_groups::nested;
use crate::parts::Parts;
use crate::references::{Outcome, Reference};
use crate::tests_in_package::Group;

const USUAL_TOTAL: u32 = 100;

pub(crate) fn contents(parts: &Parts) -> Contents<'_> {
    let (mut contents, name) = (Contents::default(), parts.contest.name);
    let groups = readable_groups(parts.groups());
    contents.file("grade.properties", grade_properties(&groups, parts.limits) + &extensions(parts));
    let entries: Vec<usize> = groups.iter().flat_map(|group| &group.members).copied().collect();
    // BOS sorts the names as text.
    let width = entries.len().to_string().len().max(3);
    for (number, index) in (1..).zip(entries) {
        let path = |extension: &str| format!("tests/{name}.{number:0width$}.{extension}");
        contents.test(path("in"), path("sol"), &parts.tests[index]);
        contents.list(format!("test {number}"), path("in"), &parts.tests[index]);
    }
    contents.graders("system/", parts);
    for statement in &parts.statements {
        // The statement is the PDF with the shortest path, and its translations lie beside it.
        let language = statement.locale();
        let is_first = language == parts.contest.locale.unwrap_or(Locale::BULGARIAN);
        let word = if is_first { "" } else { "_statement" };
        let path = format!("statement/{name}{word}_{language}.pdf");
        contents.file(path, &statement.pdf[..]);
    }
    // The sample grader is named `grader.cpp` too.
    contents.archive("contestant.zip", |inside| inside.attachment("", parts));
    contents.validator("validator/validator.cpp", TESTLIB, parts.contest);
    for reference in &parts.references.filed {
        let is_model = parts.references.is_model(reference);
        contents.solution(format!("author/{}", solution_name(reference, is_model)), reference);
    }

    contents.notes.push(ExportNote::BosAttachment);
    contents.notes.push(ExportNote::BosDownload);
    contents
}

/// The groups with dependencies, if every version of BOS reads those as they are meant. Otherwise
/// each group has all its tests.
fn readable_groups(whole: Vec<Group>) -> Vec<Group> {
    let nested = nested(&whole);
    // The newer grader counts groups from 0 when the first has no points, unless that would make
    // one depend on itself.
    let counts_from_one =
        (1..nested.len()).any(|place| nested[place].dependencies.contains(&(place - 1)));
    // An empty last field crashes grading.
    let has_last_field = nested.last().is_some_and(|last| !last.dependencies.is_empty());
    if counts_from_one && has_last_field { nested } else { whole }
}

/// BOS counts tests and groups from 1, and the sample is the first group.
fn grade_properties(groups: &[Group], limits: Limits) -> String {
    let ranges = groups.iter().scan(0, |last, group| {
        let first = *last + 1;
        *last += group.members.len();
        Some(format!("{first}-{last}"))
    });
    let mut text = format!(
        "time={}\n\
         memory={}\n\
         input=tests/.*[.]in\n\
         output=tests/.*[.]sol\n\
         groups={}\n\
         weights={}\n",
        limits.seconds(),
        limits.memory_mib,
        joined(ranges, ","),
        joined(groups.iter().map(|group| group.points), ","),
    );
    if groups.iter().any(|group| !group.dependencies.is_empty()) {
        let field = |group: &Group| joined(group.dependencies.iter().map(|place| place + 1), ";");
        text += &format!("dependencies={}\n", joined(groups.iter().map(field), ","));
    }
    // So that the weights are points, and not shares of 100.
    let total: u32 = groups.iter().map(|group| group.points).sum();
    if total != USUAL_TOTAL {
        text += &format!("points={total}\n");
    }
    text
}

fn extensions(Parts { intake, .. }: &Parts) -> String {
    if intake.has_graders() {
        return String::new();
    }
    format!("extensions={}\n", joined(intake.languages.iter().map(|it| it.extension()), ","))
}

/// The training site takes `author.cpp` for the model solution, and any file with `100` in its name.
fn solution_name(reference: &Reference, is_model: bool) -> String {
    if is_model {
        return "author.cpp".to_owned();
    }
    let mut name = format!("{}-{}", reference.result, reference.file_name()).to_lowercase();
    if reference.result != Outcome::Accepted || !reference.is_run {
        name = name.replace("100", "1_00");
    }
    name.replace("checker", "check_er")
}

#[cfg(test)]
mod tests {
    use nile_problem::Contest;

    use super::*;
    use crate::format::Format;
    use crate::nested_groups::tests::{
        assert_every_pattern_scores_by_the_iois_rule, kinds_of_test, suite,
    };
    use crate::tests_in_package::groups;

    /// The places of each group's dependencies, as the older or the newer grader reads the file.
    fn dependencies_in(properties: &str, is_newer: bool) -> Vec<Vec<usize>> {
        let line = properties.lines().find_map(|line| line.strip_prefix("dependencies="));
        assert!(line.is_none_or(|line| line.ends_with(char::is_numeric)), "{properties}");
        let numbers =
            |field: &str| field.split_terminator(';').map(|n| n.parse().unwrap()).collect();
        let fields: Vec<Vec<usize>> =
            line.iter().flat_map(|line| line.split(',')).map(numbers).collect();
        let names_its_neighbour =
            fields.iter().enumerate().any(|(place, own)| own.contains(&place));
        let first = if is_newer && !names_its_neighbour { 0 } else { 1 };
        fields.iter().map(|own| own.iter().map(|number| number - first).collect()).collect()
    }

    #[test]
    fn both_graders_score_every_choice_of_subtasks_by_the_iois_rule() {
        let tests = suite(kinds_of_test());
        for contest in Contest::every_choice() {
            let mut groups = readable_groups(groups(&tests, contest));
            let properties = grade_properties(&groups, Format::Bos.limits_for(Contest::default()));
            for is_newer in [false, true] {
                let mut read = dependencies_in(&properties, is_newer).into_iter();
                for group in &mut groups {
                    group.dependencies = read.next().unwrap_or_default();
                }
                assert_every_pattern_scores_by_the_iois_rule(&tests, contest, &groups);
            }
        }
    }
}
