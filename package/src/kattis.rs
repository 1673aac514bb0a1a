//! Kattis, in the legacy format with scoring.

use nile_problem::limits::TIME_LIMIT;
use nile_problem::{Language, Subtask};
use uuid::{Uuid, uuid};

use crate::ExportNote;
use crate::common::{KATTIS, NOT_RUN_FOLDER, joined, yaml};
use crate::contents::Contents;
use crate::parts::Parts;
use crate::references::{Outcome, Reference};
use crate::tests_in_package::Group;

/// The namespace of our packages' identifiers.
const NILE: Uuid = uuid!("667e5f63-386c-4630-8500-90feb351579a");

pub(crate) fn contents(parts: &Parts) -> Contents<'_> {
    let limits = parts.limits;
    let mut contents = Contents::default();
    contents.file("problem.yaml", problem_yaml(parts));
    // The format derives the time limit from the solutions; some of its consumers read this file
    // instead.
    contents.file(".timelimit", format!("{}\n", limits.seconds()));
    for statement in &parts.statements {
        if let Some(document) = &statement.document {
            let path = format!("problem_statement/problem.{}.tex", statement.locale());
            contents.file(path, document.for_kattis(&statement.title));
        }
    }
    add_data(&mut contents, parts);
    for (language, name, text) in parts.intake.graders() {
        // Kattis starts the file that is called `main`.
        let (path, text) = match language {
            Language::Java => ("java/Main.java".to_owned(), text.replace("grader", "Main")),
            Language::Python => ("python3/main.py".to_owned(), text),
            _ => (format!("{}/{name}", language.key()), text),
        };
        contents.file(format!("include/{path}"), text);
    }
    contents.attachment("attachments/", parts);
    contents.validator("input_validators/validator/validator.cpp", KATTIS, parts.contest);
    // The newer formats call it `solution`, which problemtools refuses in this one.
    contents.analysis("editorial/", parts);
    let (checked, others): (Vec<_>, _) =
        parts.references.filed.iter().partition(|filed| can_be_checked(filed));
    contents.solutions_judged_on_upload = checked.len();
    contents.solutions("submissions/", checked);
    contents.solutions(NOT_RUN_FOLDER, others);

    contents.notes.push(ExportNote::KattisTimeLimit(limits));
    contents
}

/// Kattis refuses a package whose solution does not get exactly the result that it is filed under.
fn can_be_checked(reference: &Reference) -> bool {
    reference.is_run
        && !reference.fails_the_sample
        && !matches!(reference.result, Outcome::Rejected | Outcome::Uncertain)
}

/// Kattis knows a problem by it, so it differs with the name, the style, the points, the limits and
/// the tests.
fn identifier(Parts { contest, limits, tests, intake, .. }: &Parts) -> Uuid {
    let points = Subtask::ALL.map(|subtask| contest.points(subtask));
    let inputs = joined(tests.iter().map(|packed| packed.test.input_checksum), " ");
    let (time, memory) = (limits.cpu.as_millis(), limits.memory_mib);
    let mut facts = format!("{points:?} {time} {memory} {inputs}");
    if contest.name != Default::default() || !intake.has_graders() {
        facts += &format!(" {} {:?}", contest.name, intake.style);
    }
    Uuid::new_v5(&NILE, facts.as_bytes())
}

fn problem_yaml(parts: &Parts) -> String {
    let (limits, uuid, title) = (parts.limits, identifier(parts), yaml(parts.title()));
    // The time limit must be this many times the slowest accepted run. That run can take a quarter
    // of the task's limit on a slow machine, and half of a tighter one, where the default of 5
    // would make the package invalid. A slow language needs much of any limit.
    let has_slow_language = parts.intake.languages.iter().any(|it| it.row().needs.is_some());
    let is_tight = limits.cpu < TIME_LIMIT || has_slow_language;
    let time_multiplier = if is_tight { 1.5 } else { 3.0 };
    let memory_mib = limits.memory_mib;
    // Kattis shows an author and a source to the contestants, who could then find the solution. So
    // the source can only be the setter's round.
    let heading = parts.presentation.heading.iter();
    let source = String::from_iter(heading.map(|line| format!("source: {}\n", yaml(line))));
    format!(
        "name: {title}\n\
         {source}uuid: {uuid}\n\
         license: cc0\n\
         rights_owner: named in the analysis\n\
         type: scoring\n\
         limits:\n  memory: {memory_mib}\n  time_multiplier: {time_multiplier}\n\
         grading:\n  show_test_data_groups: true\n"
    )
}

/// A test is stored in its first group. Later groups link to it, since copies draw warnings.
fn add_data<'a>(contents: &mut Contents<'a>, parts: &'a Parts) {
    let (tests, groups) = (&parts.tests, parts.groups());
    let total = parts.contest.max_score();
    let summing =
        |flags: &str| format!("on_reject: continue\nrange: 0 {total}\ngrader_flags: {flags}\n");
    contents.file("data/testdata.yaml", summing("ignore_sample"));
    contents.file("data/secret/testdata.yaml", summing("first_error accept_if_any_accepted"));

    let mut stored_in: Vec<Option<String>> = vec![None; tests.len()];
    for group in &groups {
        let folder = if group.number == 0 {
            "sample".to_owned()
        } else {
            format!("secret/group{}", group.number)
        };
        contents.file(format!("data/{folder}/testdata.yaml"), group_yaml(group));
        for &index in &group.members {
            let path = |folder: &str, extension: &str| {
                format!("{folder}/{}.{extension}", tests[index].name)
            };
            let here = |extension: &str| format!("data/{}", path(&folder, extension));
            contents.list(format!("test {}", contents.listed.len() + 1), here("in"), &tests[index]);
            if let Some(home) = &stored_in[index] {
                for extension in ["in", "ans"] {
                    contents.link(here(extension), format!("../../{}", path(home, extension)));
                }
            } else {
                contents.test(here("in"), here("ans"), &tests[index]);
                stored_in[index] = Some(folder.clone());
            }
        }
    }
}

fn group_yaml(&Group { number, points, .. }: &Group) -> String {
    let scores = format!("accept_score: {points}\nrange: 0 {points}\n");
    match number {
        0 => format!("on_reject: continue\n{scores}grader_flags: first_error\n"),
        _ => format!(
            "on_reject: break\n\
             {scores}grader_flags: min\n\
             input_validator_flags: --group {number}\n"
        ),
    }
}
