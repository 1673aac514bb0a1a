//! What a package records of itself, so that it loads as the suite that it was made from.

use nile_problem::Contest;

use crate::manifest::{self, Entry, Manifest, StoredContest, StoredFile};
use crate::recipe::BuiltFrom;
use crate::{KnownSolution, Suite, Test};

/// Where a package has the parts of a suite. Paths start from its top, with `/` between their parts.
#[derive(Debug, Default)]
pub struct PackageList<'a> {
    /// With the limits that the package states.
    pub contest: Contest,
    /// Each different test in running order, with the paths of its input.
    pub tests: Vec<(&'a Test, Vec<String>)>,
    /// The setter's own solutions.
    pub solutions: Vec<(&'a KnownSolution, String)>,
    /// The setter's own statements: each one's name, content and path.
    pub statements: Vec<(String, Vec<u8>, String)>,
    /// Every file that is no part of a test.
    pub other_files: Vec<String>,
}

impl PackageList<'_> {
    /// The name and the text of the file that belongs at the top of a package of `suite`.
    pub fn into_file(self, suite: &Suite) -> (&'static str, String) {
        let entry = |(test, paths)| {
            let mut entry = Entry::new(test, self.contest);
            entry.paths = paths;
            entry
        };
        let solution = |(own, path): (&KnownSolution, _)| {
            StoredFile::new(own.file_name.clone(), &own.source, path)
        };
        let statement =
            |(name, content, path): (_, Vec<u8>, _)| StoredFile::new(name, &content, path);
        let manifest = Manifest {
            seed: None,
            max_tests: suite.cut_to,
            built_from: BuiltFrom::default(),
            contest: Some(StoredContest(self.contest)),
            titles: suite.presentation.titles.clone(),
            heading: suite.presentation.heading.clone(),
            statements: self.statements.into_iter().map(statement).collect(),
            solutions: self.solutions.into_iter().map(solution).collect(),
            tests: self.tests.into_iter().map(entry).collect(),
            tests_outside_the_contest: suite.outside_the_contest.clone(),
            withdrawn_tests: suite.withdrawn.clone(),
            other_files: self.other_files,
        };
        (manifest::FILE_NAME, manifest.text())
    }
}
