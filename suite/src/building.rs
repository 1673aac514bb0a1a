//! Generates, validates and solves the plan.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use nile_problem::text::{self, FileError};
use nile_validator::LeftOut;

use crate::manifest::{Entry, Manifest, TESTS_FOLDER};
use crate::plan::{Planned, Source, plan};
use crate::progress::{Stage, in_parallel};
use crate::staging::Staging;
use crate::{BrokenTest, Checksum, IoError, Progress, Suite, SuiteError, Test};

/// A suite that has just been written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Built {
    /// The tests.
    pub suite: Suite,
    /// The size of its inputs and answers.
    pub bytes: u64,
    /// The extra files that were not added, each with the reason.
    pub left_out: Vec<(String, String)>,
}

/// Builds the suite for `seed` in `out`, with the inputs under `extra` added.
///
/// `out` must be absent, empty or an earlier suite, which stays whole if this fails.
pub fn build(
    out: &Path,
    seed: u64,
    extra: Option<&Path>,
    progress: &dyn Progress,
) -> Result<Built, SuiteError> {
    let mut left_out = Vec::new();
    let planned = plan(seed, extra, &mut left_out)?;
    let staging = Staging::begin(out)?;
    let folder = staging.path().join(TESTS_FOLDER);
    fs::create_dir(&folder).map_err(IoError::at(&folder))?;
    let written =
        in_parallel(progress, Stage::Building, &planned, |planned| write_test(planned, &folder))?;

    let suite = Suite { tests: Vec::new(), unanswered: Vec::new(), left_out: LeftOut::default() };
    let mut built = Built { suite, bytes: 0, left_out };
    let (mut entries, mut name_by_input) = (Vec::new(), BTreeMap::new());
    for (planned, written) in planned.into_iter().zip(written) {
        let (mut test, bytes) = written?;
        let file = match planned.source {
            Source::File(_, file) => Some(file),
            Source::Generated(_) => None,
        };
        let first_name =
            name_by_input.entry(test.input_checksum).or_insert_with(|| test.name.clone());
        if let Some(file) = file.clone().filter(|_| *first_name != test.name) {
            for path in [test.path.with_extension("ans"), test.path] {
                fs::remove_file(&path).map_err(IoError::at(&path))?;
            }
            built.left_out.push((file, format!("it is the same input as {first_name}")));
            continue;
        }
        test.path = out.join(TESTS_FOLDER).join(format!("{}.in", test.name));
        entries.push(Entry::new(&test, file));
        built.suite.tests.push(test);
        built.bytes += bytes;
    }
    Manifest::new(seed, entries).write(staging.path())?;
    progress.may_continue()?;
    staging.commit()?;
    Ok(built)
}

fn write_test(planned: &Planned, folder: &Path) -> Result<(Test, u64), SuiteError> {
    let input = text::input_bytes(&planned.input());
    let (demanded, command) = match &planned.source {
        Source::Generated(request) => (Some(request.subtask), Some(request.to_string())),
        Source::File(..) => (None, None),
    };
    let path = folder.join(format!("{}.in", planned.name));
    // The answers come from the bytes that are stored, as read back by the validator.
    let valid = nile_validator::validate(&input[..], demanded)
        .map_err(FileError::at(&path))
        .map_err(BrokenTest::from)?;
    let answers = text::answer_bytes(&nile_solver::solve(&valid.instance));
    for (path, bytes) in [(&path, &input), (&path.with_extension("ans"), &answers)] {
        fs::write(path, bytes).map_err(IoError::at(path))?;
    }
    let test = Test {
        command,
        ..Test::new(planned.name.clone(), path, &valid.instance, Checksum::of(&input), &answers)
    };
    Ok((test, (input.len() + answers.len()) as u64))
}
