//! One checksum of all that decides how a submission behaves on a test.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::time::SystemTime;
use std::{env, fs};

use nile_problem::Contest;
use nile_suite::Checksum;

use crate::languages::BuildInputs;
use crate::{Settings, Submission};

/// It stands for the toolkit's version, since two different builds can have one version number.
static THIS_PROGRAM: LazyLock<Option<Checksum>> =
    LazyLock::new(|| Some(Checksum::of(&env::current_exe().and_then(fs::read).ok()?)));

/// A file's size and time.
type Stamp = (u64, Option<SystemTime>);

pub(super) struct Key {
    pub(super) checksum: Checksum,
    stamps: Vec<(PathBuf, Stamp)>,
}

/// Reads each file once, since a class shares its compiler and most headers.
#[derive(Default)]
pub(crate) struct FileChecksums(Mutex<BTreeMap<PathBuf, (Checksum, Stamp)>>);

impl Key {
    /// `None` if a file cannot be read.
    pub(super) fn of(
        submission: &Submission,
        build_inputs: BuildInputs,
        settings: &Settings,
        known: &FileChecksums,
    ) -> Option<Self> {
        let BuildInputs { facts, mut files } = build_inputs;
        files.push(submission.copy.clone()?);
        let (mut contents, mut stamps) = (vec![(*THIS_PROGRAM)?], Vec::new());
        for file in files {
            let (content, stamp) = known.of(&file)?;
            contents.push(content);
            stamps.push((file, stamp));
        }
        let limits = settings.contest.limits_for(submission.language);
        let conditions = (submission.language, limits, settings.confine, settings.measure_overruns);
        let Contest { style, languages, name, .. } = settings.contest;
        let all = (facts, contents, conditions, style, languages, name);
        let checksum = Checksum::of(format!("{all:?}").as_bytes());
        Some(Self { checksum, stamps })
    }

    /// If a header has changed meanwhile, nobody knows which of its texts a result belongs to.
    pub(super) fn still_holds(&self) -> bool {
        self.stamps.iter().all(|(file, stamp)| stamp_of(file) == Some(*stamp))
    }
}

impl FileChecksums {
    fn of(&self, file: &Path) -> Option<(Checksum, Stamp)> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !known.contains_key(file) {
            let stamp = stamp_of(file)?;
            known.insert(file.to_owned(), (Checksum::of(&fs::read(file).ok()?), stamp));
        }
        known.get(file).copied()
    }
}

/// `None` for a pipe or a device too, which may never end.
fn stamp_of(file: &Path) -> Option<Stamp> {
    let metadata = file.metadata().ok().filter(|metadata| metadata.is_file())?;
    Some((metadata.len(), metadata.modified().ok()))
}
