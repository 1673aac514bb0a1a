//! Which of the setter's work a new build would take away with the earlier suite.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::text;
use rayon::prelude::*;

use crate::archive::Archives;
use crate::error::LostFile;
use crate::manifest::{Entry, Manifest, StoredFile};
use crate::recipe::{lies_in, restored};
use crate::test::is_extra;
use crate::{Checksum, SuiteError, checksum};

/// One of the setter's own tests, solutions or statements that the new build has read.
pub(crate) struct Original {
    /// As `suite.json` stores it.
    pub(crate) path: String,
    /// A test's path within its folder, or another file's name in the suite.
    pub(crate) name: String,
    pub(crate) checksum: Checksum,
}

/// A suite that is about to be replaced.
pub(crate) struct Earlier {
    pub(crate) folder: PathBuf,
    pub(crate) manifest: Manifest,
}

impl Earlier {
    /// Fails if it has a contest of its own, which a build without a contest file would drop.
    pub(crate) fn check_needs_no_contest_file(&self) -> Result<(), SuiteError> {
        let file = self.manifest.built_from.contest.as_ref().map(|it| restored(it, &self.folder));
        if file.is_some() || !self.manifest.contest().is_iois() {
            return Err(SuiteError::OwnContest { folder: self.folder.clone(), file });
        }
        Ok(())
    }

    /// Fails if a build from `new` would lose a file. Otherwise it gives the originals that are
    /// still there, and that the new build does not take.
    pub(crate) fn check_nothing_is_lost(
        &self,
        new: &[Original],
        archives: &mut Archives,
    ) -> Result<Vec<PathBuf>, SuiteError> {
        let kept: BTreeSet<Checksum> = new.iter().map(|original| original.checksum).collect();
        let Manifest { tests, built_from, .. } = &self.manifest;
        let edited = self.edited(&kept);
        let mut losses: Vec<LostFile> = edited.iter().cloned().map(LostFile::Edited).collect();

        let own_tests = tests.iter().filter(|test| is_extra(&test.name));
        let copies =
            own_tests.map(|test| (test.path(), test.file.as_ref(), test.input_sha256)).chain(
                self.manifest
                    .own_files()
                    .map(|own| (own.path.clone(), Some(&own.name), own.sha256)),
            );
        let mut not_taken = Vec::new();
        for (inner, name, checksum) in copies {
            let copy = self.folder.join(&inner);
            if kept.contains(&checksum) || !copy.exists() || edited.contains(&copy) {
                continue;
            }
            let original = built_from.files.get(&inner);
            // Then the setter has changed the original, and means the copy to follow.
            let is_taken = new.iter().any(|own| match original {
                Some(original) => own.path == *original,
                None => Some(&own.name) == name,
            });
            let is_elsewhere = |original: &PathBuf| {
                !lies_in(original, &self.folder)
                    && archives.resolve(original).is_ok_and(|real| real.is_file())
            };
            if !is_taken {
                match original.map(|path| restored(path, &self.folder)).filter(is_elsewhere) {
                    Some(original) => not_taken.push(original),
                    None => losses.push(LostFile::OnlyCopy(copy)),
                }
            }
        }
        if losses.is_empty() { Ok(not_taken) } else { Err(SuiteError::WouldLose(losses)) }
    }

    /// Fails if a file has been edited since [`Self::check_nothing_is_lost`] with the same `new`.
    pub(crate) fn check_still_unedited(&self, new: &[Original]) -> Result<(), SuiteError> {
        let edited = self.edited(&new.iter().map(|original| original.checksum).collect());
        let losses = Vec::from_iter(edited.into_iter().map(LostFile::Edited));
        if losses.is_empty() { Ok(()) } else { Err(SuiteError::WouldLose(losses)) }
    }

    fn edited(&self, kept: &BTreeSet<Checksum>) -> Vec<PathBuf> {
        let tests = &self.manifest.tests;
        let mut edited: Vec<PathBuf> =
            tests.par_iter().filter_map(|test| self.edited_test(test, kept)).collect();
        edited.extend(self.manifest.own_files().filter_map(|own| self.edited_file(own, kept)));
        edited
    }

    /// Its input or its answers. Other line ends are no edit.
    fn edited_test(&self, test: &Entry, kept: &BTreeSet<Checksum>) -> Option<PathBuf> {
        let input = self.folder.join(test.path());
        if differs(&input, test.input_sha256) {
            match checksum::read_input(&input) {
                Ok((_, checksum)) if checksum == test.input_sha256 => {}
                Ok((_, checksum)) if kept.contains(&checksum) => return None,
                _ => return Some(input),
            }
        }
        let answers = input.with_extension("ans");
        let has_its_values = || {
            let values = text::read_file(&answers, |file| text::read_answers(file, test.q));
            values.is_ok_and(|it| Checksum::of(&text::answer_bytes(&it)) == test.answer_sha256)
        };
        (differs(&answers, test.answer_sha256) && !has_its_values()).then_some(answers)
    }

    fn edited_file(&self, own: &StoredFile, kept: &BTreeSet<Checksum>) -> Option<PathBuf> {
        let path = self.folder.join(&own.path);
        let source = text::read_text_file(&path).ok()?;
        let with_unix_line_ends = String::from_utf8_lossy(&source).replace("\r\n", "\n");
        let is_known = |checksum| checksum == own.sha256 || kept.contains(&checksum);
        let forms = [&source[..], with_unix_line_ends.as_bytes()];
        (!forms.map(Checksum::of).into_iter().any(is_known)).then_some(path)
    }
}

/// A file that is gone cannot be lost.
fn differs(file: &Path, checksum: Checksum) -> bool {
    fs::read(file).map_or(file.exists(), |bytes| Checksum::of(&bytes) != checksum)
}
