//! `suite.json`.

use std::path::Path;
use std::{fs, io};

use nile_problem::Subtask;
use serde::{Deserialize, Serialize};

use crate::{Checksum, IoError, SuiteError, Test};

pub(crate) const FILE_NAME: &str = "suite.json";
pub(crate) const TESTS_FOLDER: &str = "tests";
const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(crate) struct Manifest {
    format: u32,
    seed: u64,
    pub(crate) tests: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Entry {
    pub(crate) name: String,
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    command: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    sample: bool,
    n: usize,
    q: usize,
    pub(crate) subtasks: Vec<Subtask>,
    pub(crate) input_sha256: Checksum,
    pub(crate) answer_sha256: Checksum,
}

impl Entry {
    pub(crate) fn new(test: &Test, file: Option<String>) -> Self {
        Self {
            name: test.name.clone(),
            command: test.command.clone(),
            file,
            sample: test.is_sample,
            n: test.n,
            q: test.q,
            subtasks: test.subtasks.clone(),
            input_sha256: test.input_checksum,
            answer_sha256: test.answer_checksum,
        }
    }

    /// The `gen` command, unless a shell would make anything else of it: users are invited to paste
    /// it.
    pub(crate) fn safe_command(&self) -> Option<String> {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b" ,-".contains(&byte);
        self.command
            .clone()
            .filter(|command| command.starts_with("gen ") && command.bytes().all(is_plain))
    }
}

impl Manifest {
    pub(crate) fn new(seed: u64, tests: Vec<Entry>) -> Self {
        Self { format: FORMAT, seed, tests }
    }

    /// The manifest in `folder`, if it has one.
    pub(crate) fn read(folder: &Path) -> Result<Option<Self>, SuiteError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }

        let path = folder.join(FILE_NAME);
        let text = match fs::File::open(&path).and_then(nile_problem::text::read_text) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            other => other.map_err(IoError::at(&path))?,
        };
        let invalid =
            |error: serde_json::Error| SuiteError::Manifest(path.clone(), error.to_string());
        match serde_json::from_slice::<Version>(&text).map_err(invalid)?.format {
            FORMAT => serde_json::from_slice(&text).map(Some).map_err(invalid),
            other => Err(SuiteError::Manifest(
                path,
                format!("has format {other}, but this release reads format {FORMAT}"),
            )),
        }
    }

    pub(crate) fn write(&self, folder: &Path) -> Result<(), IoError> {
        let path = folder.join(FILE_NAME);
        let text = serde_json::to_string_pretty(self).map_err(io::Error::from);
        text.and_then(|text| fs::write(&path, text + "\n")).map_err(IoError::at(&path))
    }
}
