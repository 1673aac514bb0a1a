//! What a closure is asked, and what it answers.

use std::path::PathBuf;
use std::time::Duration;

use nile_problem::{Instance, text};
use nile_sandbox::Ending;

use crate::Checks;

/// One run of a submission.
pub struct Call {
    /// The text that was compiled.
    pub source: String,
    pub instance: Instance,
    /// Whether it is a build with checks, and with which.
    pub is_checked: bool,
    pub checks: Option<Checks>,
    /// Whether the judge keeps all other runs away from this one.
    pub is_alone: bool,
    /// Where the program is, and where it runs.
    pub path: PathBuf,
    pub folder: PathBuf,
    /// The names of the files in its folder.
    pub files: Vec<String>,
    /// The CPU time at which it will be stopped.
    pub cutoff: Duration,
}

impl Call {
    pub fn n(&self) -> usize {
        self.instance.artifacts().len()
    }

    pub fn q(&self) -> usize {
        self.instance.queries().len()
    }
}

/// What a program would do if nothing stopped it.
#[derive(Clone)]
pub struct Reply {
    pub ending: Ending,
    pub output: Vec<u8>,
    pub errors: String,
    pub cpu: Duration,
    pub memory_kib: u64,
    /// Each name with its content.
    pub files: Vec<(String, Vec<u8>)>,
    /// Why the run has no outcome at all.
    pub machines_fault: Option<&'static str>,
}

impl Reply {
    pub fn ending(ending: Ending) -> Self {
        Self {
            ending,
            output: Vec::new(),
            errors: String::new(),
            cpu: Duration::from_millis(2),
            memory_kib: 3 << 10,
            files: Vec::new(),
            machines_fault: None,
        }
    }

    /// A whole program that ends well.
    pub fn printing(output: impl Into<Vec<u8>>) -> Self {
        Self { output: output.into(), ..Self::ending(Ending::Exited(0)) }
    }

    /// A function that the grader calls.
    pub fn returning(answers: &[i64]) -> Self {
        let errors = format!("\x01returned {}\n", answers.len());
        Self { errors, ..Self::printing(text::answer_bytes(answers)) }
    }

    pub fn never_ending() -> Self {
        Self::printing("").taking(1e6)
    }

    pub fn taking(self, seconds: f64) -> Self {
        Self { cpu: Duration::from_secs_f64(seconds), ..self }
    }

    pub fn holding(self, mib: u64) -> Self {
        Self { memory_kib: mib << 10, ..self }
    }

    /// It first writes `text` to standard error. The source is called `nile_submission.cpp` there.
    pub fn saying(self, text: &str) -> Self {
        Self { errors: format!("{text}{}", self.errors), ..self }
    }

    /// It first writes `text` to standard output.
    pub fn after_printing(self, text: &str) -> Self {
        Self { output: [text.as_bytes(), &self.output].concat(), ..self }
    }
}
