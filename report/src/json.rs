//! `nile judge --json`. Fields may be added, but never removed or changed. Only the sentences
//! in them follow the locale.

use std::path::Path;

use nile_classroom::kept_scores::ScoreChange;
use nile_classroom::rows::{self, Row, Score};
use nile_classroom::{Judged, Results, kept_scores};
use nile_diagnosis::{AlsoSeen, Cause, Diagnosis, Example, Fault};
use nile_judge::{Failure, SubtaskResult, TestResult};
use nile_problem::{Instance, OwnTimeLimits, text};
use serde_json::{Value, json};

use crate::{Words, cause, compile_error, diagnosis, inputs, notices, passed_over, rejection, say};

const FORMAT: u32 = 1;

/// One indented object, which is safe to print.
pub fn render(results: &Results, words: Words) -> String {
    let not_judged = results.not_judged.iter().map(
        |(path, error)| json!({"path": path.to_string_lossy(), "error": notices::error(error, results, words)}),
    );
    let passed_over = results.roster.passed_over
        .iter()
        .map(|(path, why)| json!({"path": path.to_string_lossy(), "reason": passed_over::reason(*why, words)}));
    let contest = results.round.contest;
    let mut object = json!({
        "format": FORMAT,
        "time_limit_ms": contest.time_limit.as_millis() as u64,
        "memory_limit_kib": contest.limits().memory_kib(),
        "max_score": results.max_score(),
        "free_subtasks": results.round.free_subtasks.iter().map(|free| free.subtask.number()).collect::<Value>(),
        "solutions": results.judged.iter().map(|judged| solution(judged, results, words)).collect::<Value>(),
        "not_judged": not_judged.collect::<Value>(),
        "passed_over": passed_over.collect::<Value>(),
        "same_code": results.same_code.iter().map(|group| paths(group, results)).collect::<Value>(),
        "score_changes": kept_scores::changes(results).iter().map(score_change).collect::<Value>(),
        "partial": results.is_partial,
        "timed_by": if nile_judge::reads_cpu_time() { "cpu" } else { "clock" },
    });
    for language in OwnTimeLimits::languages() {
        let limit = contest.limits_for(Some(language)).cpu;
        object[OwnTimeLimits::field(language)] = json!(limit.as_millis() as u64);
    }
    if let Some(students) = &results.roster.students {
        let rows = students.iter().zip(rows::of_students(students, results));
        object["students"] =
            rows.map(|(who, row)| student(&who.name, &row, results, words)).collect();
        object["classes"] =
            results.roster.classes.iter().map(|class| class.folder.to_string_lossy()).collect();
        object["warnings"] = notices::warnings(results, words).into();
    }
    // JSON leaves these control characters as they are, but a terminal would act on them.
    let is_raw_control = |character: char| character.is_control() && character != '\n';
    format!("{object:#}").chars().fold(String::new(), |mut safe, character| {
        match is_raw_control(character) {
            true => safe += &format!("\\u{:04x}", u32::from(character)),
            false => safe.push(character),
        }
        safe
    })
}

fn score_change(ScoreChange { name, before, now }: &ScoreChange) -> Value {
    json!({"name": &**name, "before": before, "score": now})
}

fn paths(places: &[usize], results: &Results) -> Value {
    places.iter().map(|&place| results.judged[place].path.to_string_lossy()).collect()
}

fn student(name: &str, row: &Row, results: &Results, words: Words) -> Value {
    json!({
        "name": name,
        "score": row.score.as_ref().map(Score::points),
        "solutions": paths(&row.attempts, results),
        "subtasks": row.score.iter().flat_map(|score| &score.subtasks).map(|result| subtask(result, results)).collect::<Value>(),
        "reason": notices::reason(row, results, words),
    })
}

fn solution(
    Judged { path, judgement, diagnosis, .. }: &Judged,
    results: &Results,
    words: Words,
) -> Value {
    json!({
        "path": path.to_string_lossy(),
        "score": judgement.score(),
        "time_limit_ms": judgement.time_limit.as_millis() as u64,
        "subtasks": judgement.subtasks.iter().map(|result| subtask(result, results)).collect::<Value>(),
        "tests": judgement.tests.iter().map(test).collect::<Value>(),
        "compile_error": judgement.compile_error.as_ref().map(|error| compile_error::render(error, words)),
        "smallest_failure": judgement.failure.as_ref().map(|found| failure(found, results, words)),
        "marginal": judgement.is_marginal(),
        "reused": judgement.is_reused,
        "causes": diagnosis.iter().flat_map(Diagnosis::causes).map(|own| cause(own, words)).collect::<Value>(),
        "examples": diagnosis.iter().flat_map(|diagnosis| &diagnosis.faults).flat_map(|fault| examples(fault, words)).collect::<Value>(),
        "also_seen": diagnosis.iter().flat_map(|diagnosis| &diagnosis.also_seen).map(|seen| also_seen(seen, words)).collect::<Value>(),
    })
}

fn cause(cause: &Cause, words: Words) -> Value {
    let mut sentences = vec![
        say!(words, "likely-cause", title = cause::title(cause, words)),
        cause::text(cause, words),
    ];
    sentences.extend(cause.line.iter().map(|line| {
        format!("{} {}", say!(words, "page-line-label", line = line.number), line.text)
    }));
    json!({
        "id": cause.id.code(),
        "text": sentences.join(" "),
        "line": cause.line.as_ref().map(|line| line.number),
        "subtasks": cause.subtasks,
    })
}

fn also_seen(seen: &AlsoSeen, words: Words) -> Value {
    json!({"id": seen.id.code(), "text": cause::also_seen(seen, words), "line": seen.line.number})
}

fn examples(fault: &Fault, words: Words) -> impl Iterator<Item = Value> {
    [&fault.example]
        .into_iter()
        .chain(&fault.larger_example)
        .map(move |own| example(fault, own, words))
}

fn example(fault: &Fault, example: &Example, words: Words) -> Value {
    let Fault { causes, subtasks, .. } = fault;
    let as_text =
        |input: &Instance| String::from_utf8_lossy(&text::input_bytes(input)).into_owned();
    json!({
        "causes": causes.iter().map(|cause| cause.id.code()).collect::<Value>(),
        "subtasks": subtasks,
        "test": example.test.as_ref().map(|test| &test.name),
        "input": example.input.as_ref().map(as_text),
        "shrunk_input": example.shrunk.as_ref().map(as_text),
        "verdict": example.rejection.verdict().code(),
        "report": diagnosis::report(example, words),
        "lead": diagnosis::leads(fault, words),
    })
}

fn subtask(result: &SubtaskResult, results: &Results) -> Value {
    json!({
        "subtask": result.subtask,
        "points": result.points,
        "max_points": results.round.contest.points(result.subtask),
        "verdict": result.verdict.code(),
        "marginal": result.is_marginal,
    })
}

fn test(result: &TestResult) -> Value {
    json!({
        "name": result.name,
        "verdict": result.verdict.code(),
        "cpu_ms": result.cpu.as_millis() as u64,
        "memory_kib": result.memory_kib,
        "marginal": result.is_marginal,
    })
}

fn failure(failure: &Failure, results: &Results, words: Words) -> Value {
    json!({
        "test": failure.test.name,
        "verdict": failure.rejection.verdict().code(),
        "report": rejection::report(&failure.rejection, words),
        "command": inputs::command_for(&failure.test, results),
        "path": results.path_of(&failure.test).as_deref().map(Path::to_string_lossy),
    })
}
