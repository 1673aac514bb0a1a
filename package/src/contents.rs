//! A package as a list of files. Tests are named here, and read only when they are written.

use nile_problem::ShortName;

use crate::ExportNote;
use crate::references::Reference;
use crate::tests_in_package::PackedTest;

pub(crate) enum Item<'a> {
    File { path: String, bytes: Vec<u8> },
    Test { input_path: String, answer_path: String, test: &'a PackedTest },
    Archive { path: String, inside: Contents<'a> },
    Link { path: String, target: String },
}

/// A test as the judging system shows it. A repeated test is listed each time.
pub(crate) struct Listed<'a> {
    /// What the system calls it, such as `batch 2, case 3`.
    pub(crate) label: String,
    pub(crate) input_path: String,
    pub(crate) test: &'a PackedTest,
}

#[derive(Default)]
pub(crate) struct Contents<'a> {
    pub(crate) items: Vec<Item<'a>>,
    /// In the system's order.
    pub(crate) listed: Vec<Listed<'a>>,
    /// Each with its path.
    pub(crate) solutions: Vec<(&'a Reference, String)>,
    pub(crate) solutions_judged_on_upload: usize,
    /// What the organiser must know of this format's own choices.
    pub(crate) notes: Vec<ExportNote>,
    /// The folder that holds everything, if the package is written as an archive.
    pub(crate) top_folder_in_archive: Option<ShortName>,
}

impl<'a> Contents<'a> {
    pub(crate) fn file(&mut self, path: impl Into<String>, bytes: impl Into<Vec<u8>>) {
        self.items.push(Item::File { path: path.into(), bytes: bytes.into() });
    }

    pub(crate) fn test(&mut self, input_path: String, answer_path: String, test: &'a PackedTest) {
        self.items.push(Item::Test { input_path, answer_path, test });
    }

    /// Says that the system shows the test at `input_path` as `label`.
    pub(crate) fn list(&mut self, label: String, input_path: String, test: &'a PackedTest) {
        self.listed.push(Listed { label, input_path, test });
    }

    pub(crate) fn solution(&mut self, path: String, reference: &'a Reference) {
        self.file(&path, &reference.solution.source[..]);
        self.solutions.push((reference, path));
    }

    /// A zip archive inside the package, with the files that `fill` adds.
    pub(crate) fn archive(&mut self, path: &str, fill: impl FnOnce(&mut Self)) {
        let mut inside = Self::default();
        fill(&mut inside);
        self.items.push(Item::Archive { path: path.to_owned(), inside });
    }

    /// `target` is relative to the link's folder, and must have been added already.
    pub(crate) fn link(&mut self, path: String, target: String) {
        self.items.push(Item::Link { path, target });
    }
}
