//! Whole diagnoses, with closures for solutions. Most are the right one with one mistake put in.

mod contests;
mod crashes;
mod descriptions;
mod growth;
mod ideas;
mod inputs;
mod plumbing;
mod saved;
mod slips;

use nile_judge::stand_in::{Call, Play, Reply, Scenario, small_tests};
use nile_problem::{Artifact, Instance, Subtask};

use crate::{Diagnosis, diagnose_judged};

fn diagnosis_in(scenario: &Scenario, source: &str, play: impl Play) -> Diagnosis {
    diagnosis_of_file(scenario, "a.cpp", source, play)
}

fn diagnosis_of_file(scenario: &Scenario, name: &str, source: &str, play: impl Play) -> Diagnosis {
    let (judge, class) = (scenario.judge(play), [scenario.submit(name, source)]);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let judgement = batch.score(&scenario.suite, scenario.selection).unwrap().remove(0).unwrap();
    let result = diagnose_judged(batch.solutions()[0], &judgement, &scenario.suite, false);
    result.unwrap().expect("a test fails")
}

/// On the sample and a small test for each subtask.
fn diagnosis_of(source: &str, play: impl Play) -> Diagnosis {
    diagnosis_in(&Scenario::with_tests(&small_tests()), source, play)
}

/// In the order of the alphabet.
fn ids(diagnosis: &Diagnosis) -> String {
    assert!(!diagnosis.faults.is_empty());
    let mut ids: Vec<&str> = diagnosis.causes().map(|cause| cause.id.code()).collect();
    ids.sort();
    ids.join(" ")
}

/// All that a diagnosis says of its causes, and the size of each example.
fn outline(diagnosis: &Diagnosis) -> String {
    let (mut outline, extra_digits) = (String::new(), nile_judge::pattern(r"(\.\d\d)\d+"));
    for fault in &diagnosis.faults {
        let size = match (&fault.example.test, &fault.example.input) {
            (Some(test), _) => format!("test {}", test.name),
            (_, Some(input)) => sizes(input),
            (None, None) => "a long input".to_owned(),
        };
        outline += &format!(
            "{} on {size}, in {}\n",
            fault.example.rejection.verdict(),
            Subtask::list(&fault.subtasks)
        );
        for cause in &fault.causes {
            let line = cause.line.as_ref().map(|line| format!(" at line {}", line.number));
            let subtasks = Subtask::list(&cause.subtasks);
            outline +=
                &format!("  {}{}, in {subtasks}\n", cause.id.code(), line.unwrap_or_default());
            for fact in [&cause.fact].into_iter().chain(&cause.more_facts) {
                outline +=
                    &format!("    {}\n", extra_digits.replace_all(&format!("{fact:?}"), "$1"));
            }
        }
        outline.extend(fault.leads.iter().map(|lead| format!("  lead: {lead:?}\n")));
    }
    for seen in &diagnosis.also_seen {
        let passed = if seen.is_on_passed_inputs { ", on passed inputs too" } else { "" };
        outline += &format!(
            "also {} at line {}: {:?}{passed}\n",
            seen.id.code(),
            seen.line.number,
            seen.fault
        );
    }
    outline
}

/// The input as a solution sees it that first does `edit` to it.
fn edited(call: &Call, edit: impl FnOnce(&mut Vec<Artifact>, &mut Vec<u32>)) -> Instance {
    let (mut rows, mut queries) =
        (call.instance.artifacts().to_vec(), call.instance.queries().to_vec());
    edit(&mut rows, &mut queries);
    Instance::new(rows, queries).unwrap()
}

fn solving(instance: &Instance) -> Reply {
    Reply::returning(&nile_solver::solve(instance))
}

/// The right answers, each changed by `change`.
fn changed(call: &Call, change: impl FnMut(i64) -> i64) -> Reply {
    Reply::returning(&Vec::from_iter(nile_solver::solve(&call.instance).into_iter().map(change)))
}

fn sizes(instance: &Instance) -> String {
    format!("N = {} and Q = {}", instance.artifacts().len(), instance.queries().len())
}
