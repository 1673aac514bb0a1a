//! A diagnosis in the form in which it is stored, and the evidence that it holds for.

use nile_judge::{Judgement, Source, Subject, Verdict};
use nile_problem::{Instance, Subtask, text};
use nile_suite::Suite;
use serde::{Deserialize, Serialize};

use crate::{AlsoSeen, Cause, CauseId, Diagnosis, Example, Fault};

/// The place of one diagnosis among the saved results.
pub(crate) struct Saved<'a> {
    subject: Subject<'a>,
    suite: &'a Suite,
    evidence: String,
}

impl<'a> Saved<'a> {
    /// `None` if a failure has a marginal time, so that the experiments may well end differently.
    pub(crate) fn of(
        subject: Subject<'a>,
        judgement: &Judgement,
        suite: &'a Suite,
    ) -> Option<Self> {
        let points = Subtask::ALL.map(|subtask| judgement.contest.points(subtask));
        let mut evidence = format!("diagnosis {points:?}");
        for result in &judgement.subtasks {
            evidence += &format!("\n{} {}", result.subtask, result.verdict);
        }
        // A passed test counts too, since it can refute a cause.
        let mut tests = suite.tests().iter();
        for result in judgement.tests.iter().filter(|result| result.verdict != Verdict::Skipped) {
            if result.is_marginal && result.verdict.is_failure() {
                return None;
            }
            let test = tests.find(|test| test.name == result.name)?;
            evidence += &format!("\n{:?} {} {}", test.name, test.input_checksum, result.verdict);
        }
        Some(Self { subject, suite, evidence })
    }

    pub(crate) fn read(&self) -> Option<Diagnosis> {
        let stored: StoredDiagnosis = self.subject.saved_finding(&self.evidence)?;
        stored.restored(self.subject.source().ok()?.as_ref(), self.suite)
    }

    pub(crate) fn write(&self, diagnosis: &Diagnosis) {
        self.subject.save_finding(&self.evidence, &StoredDiagnosis::of(diagnosis));
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct StoredDiagnosis {
    faults: Vec<StoredFault>,
    /// The id, the text and the line of each.
    also_seen: Vec<(String, String, usize)>,
}

#[derive(Serialize, Deserialize)]
struct StoredFault {
    causes: Vec<StoredCause>,
    subtasks: Vec<Subtask>,
    example: StoredExample,
    lead: Option<String>,
    larger_example: Option<StoredExample>,
}

#[derive(Serialize, Deserialize)]
struct StoredCause {
    id: String,
    title: String,
    text: String,
    line: Option<usize>,
    subtasks: Vec<Subtask>,
}

#[derive(Serialize, Deserialize)]
struct StoredExample {
    is_given: bool,
    /// Its name. Its file may be another next time.
    test: Option<String>,
    input: Option<String>,
    shrunk: Option<String>,
    verdict: Verdict,
    explanation: String,
}

impl StoredDiagnosis {
    fn of(diagnosis: &Diagnosis) -> Self {
        let fault = |fault: &Fault| StoredFault {
            causes: fault.causes.iter().map(StoredCause::of).collect(),
            subtasks: fault.subtasks.clone(),
            example: StoredExample::of(&fault.example),
            lead: fault.lead.clone(),
            larger_example: fault.larger_example.as_ref().map(StoredExample::of),
        };
        let seen = |seen: &AlsoSeen| (seen.id.code().into(), seen.text.clone(), seen.line.number);
        Self {
            faults: diagnosis.faults.iter().map(fault).collect(),
            also_seen: diagnosis.also_seen.iter().map(seen).collect(),
        }
    }

    pub(crate) fn restored(self, source: Option<&Source>, suite: &Suite) -> Option<Diagnosis> {
        let mut diagnosis =
            Diagnosis { faults: Vec::new(), also_seen: Vec::new(), is_reused: true };
        for fault in self.faults {
            let causes = fault.causes.into_iter().map(|cause| cause.restored(source));
            diagnosis.faults.push(Fault {
                causes: causes.collect::<Option<_>>()?,
                subtasks: fault.subtasks,
                example: fault.example.restored(suite)?,
                lead: fault.lead,
                larger_example: fault.larger_example.and_then(|example| example.restored(suite)),
            });
        }
        for (id, text, line) in self.also_seen {
            let (id, line) = (CauseId::from_code(&id)?, source?.line(line)?);
            diagnosis.also_seen.push(AlsoSeen { id, text, line });
        }
        Some(diagnosis)
    }
}

impl StoredCause {
    fn of(cause: &Cause) -> Self {
        Self {
            id: cause.id.code().to_owned(),
            title: cause.title.to_owned(),
            text: cause.text.clone(),
            line: cause.line.as_ref().map(|line| line.number),
            subtasks: cause.subtasks.clone(),
        }
    }

    fn restored(self, source: Option<&Source>) -> Option<Cause> {
        Some(Cause {
            id: CauseId::from_code(&self.id)?,
            // The released type wants a static text, and these are a few words.
            title: self.title.leak(),
            text: self.text,
            line: self.line.and_then(|number| source?.line(number)),
            subtasks: self.subtasks,
        })
    }
}

impl StoredExample {
    fn of(example: &Example) -> Self {
        let as_text = |input: &Instance| String::from_utf8_lossy(&text::input_bytes(input)).into();
        Self {
            is_given: example.is_given,
            test: example.test.as_ref().map(|test| test.name.clone()),
            input: example.input.as_ref().map(as_text),
            shrunk: example.shrunk.as_ref().map(as_text),
            verdict: example.verdict,
            explanation: example.explanation.clone(),
        }
    }

    fn restored(self, suite: &Suite) -> Option<Example> {
        let parsed = |input: String| text::read_input(input.as_bytes()).ok();
        let test = suite.tests().iter().find(|test| Some(&test.name) == self.test.as_ref());
        Some(Example {
            is_given: self.is_given,
            test: test.cloned(),
            input: self.input.and_then(parsed),
            shrunk: self.shrunk.and_then(parsed),
            verdict: self.verdict,
            explanation: self.explanation,
        })
    }
}
