//! SIO2, in the layout of sinol-make.

use nile_problem::{Contest, Language, Limits, Locale, Verdict};

use crate::common::{INWER, NOT_RUN_FOLDER, joined, yaml};
use crate::contents::Contents;
use crate::parts::Parts;
use crate::references::{Outcome, Reference};
use crate::tests_in_package::Group;

/// The site runs every solution on every test when it gets the package, so it has only these of the
/// bundled ones besides the model.
const BUNDLED: [&str; 3] = ["1-all-can-pair", "5-linear-dp", "needs-two-artifacts"];

pub(crate) fn contents(parts: &Parts) -> Contents<'_> {
    let name = parts.contest.name;
    let mut contents = Contents { top_folder_in_archive: Some(name), ..Contents::default() };
    // A site from before April 2026 ignores `subtask_dependencies`, so each group has all its tests.
    let groups = parts.groups();
    contents.file("config.yml", config_yml(&groups, parts));
    for group in &groups {
        for (place, &index) in group.members.iter().enumerate() {
            let suffix =
                if group.number == 0 { String::new() } else { letters(place, group.members.len()) };
            let label = format!("{}{suffix}", group.number);
            let path = |kind: &str| format!("{kind}/{name}{label}.{kind}");
            contents.test(path("in"), path("out"), &parts.tests[index]);
            contents.list(label.clone(), path("in"), &parts.tests[index]);
        }
    }
    contents.graders("prog/", parts);
    contents.file(format!("doc/{name}zad.pdf"), &parts.statements[0].pdf[..]);
    for statement in &parts.statements[1..] {
        let file = format!("{name}zad-{}.pdf", statement.locale());
        contents.file(format!("doc/{file}"), &statement.pdf[..]);
        // The site drops a translation that is neither English nor Polish.
        if statement.locale() != Locale::ENGLISH {
            contents.file(format!("attachments/{file}"), &statement.pdf[..]);
        }
    }
    contents.attachment("attachments/", parts);
    // Of this folder, the site shows only the files that are named `nilezad`.
    contents.analysis("doc/", parts);
    // Under its usual name, `nileinwer.cpp`, the site would link the grader into it.
    contents.validator("prog/validator.cpp", INWER, parts.contest);
    add_solutions(&mut contents, parts);
    contents
}

fn add_solutions<'a>(contents: &mut Contents<'a>, parts: &'a Parts) {
    let (mut marks, name) = (Vec::new(), parts.contest.name);
    for reference in &parts.references.filed {
        if parts.references.is_model(reference) {
            contents.solution(format!("prog/{name}.cpp"), reference);
        } else if !reference.is_run || reference.solution.language == Language::Java {
            // sinol-make stops at a file in Java.
            contents.solutions(NOT_RUN_FOLDER, [reference]);
        } else if reference.solution.kind.is_none() || BUNDLED.contains(&&*reference.name) {
            let mark = mark(reference, parts.contest);
            marks.push(mark);
            let number = marks.iter().filter(|&&other| other == mark).count();
            let path = format!("prog/{name}{mark}{number}_{}", reference.file_name());
            contents.solution(path, reference);
        }
    }
    contents.solutions_judged_on_upload = 1 + marks.len();
}

/// Without `no_outgen` the site would make the answers anew, with a model that may have no `main`.
fn config_yml(groups: &[Group], parts: &Parts) -> String {
    let mut text = format!("title: {}\n", yaml(parts.title()));
    if let Some(english) = parts.statements[1..].iter().find(|it| it.locale() == Locale::ENGLISH) {
        text += &format!("title_en: {}\n", yaml(&english.title));
    }
    let scores = groups[1..].iter().map(|group| format!("{}: {}", group.number, group.points));
    text += &format!(
        "sinol_task_id: {}\n\
         time_limit: {}\n\
         memory_limit: {}\n\
         scores: {{{}}}\n\
         no_outgen: true\n",
        yaml(parts.contest.name.as_str()),
        parts.limits.cpu.as_millis(),
        parts.limits.memory_kib(),
        joined(scores, ", "),
    );
    let entry = |(language, own): (Language, Limits)| {
        format!("{}: {{time_limit: {}}}", language.extension(), own.cpu.as_millis())
    };
    let overrides = joined(parts.other_limits().into_iter().map(entry), ", ");
    if !overrides.is_empty() {
        text += &format!("override_limits: {{{overrides}}}\n");
    }
    if parts.intake.has_graders() {
        text += &format!("extra_compilation_files: [grader.cpp, {}]\n", parts.intake.header());
        text += "extra_compilation_args: {cpp: [grader.cpp]}\n";
    }
    text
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
fn mark(reference: &Reference, contest: Contest) -> &'static str {
    let is_at_worst_slow = |subtask| {
        let mut stated = reference.solution.verdict(subtask).verdicts();
        stated.all(|verdict| matches!(verdict, Verdict::Accepted | Verdict::TimeLimit))
    };
    if reference.result == Outcome::Accepted {
        ""
    } else if contest.subtasks().into_iter().all(is_at_worst_slow) {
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
