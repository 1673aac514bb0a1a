//! A package as a list of files. Tests are named here, and read only when they are written.

use crate::tests_in_package::PackedTest;

pub(crate) enum Item<'a> {
    File { path: String, bytes: Vec<u8> },
    Test { input_path: String, answer_path: String, test: &'a PackedTest<'a> },
    Archive { path: String, inside: Contents<'a> },
    Link { path: String, target: String },
}

#[derive(Default)]
pub(crate) struct Contents<'a> {
    pub(crate) items: Vec<Item<'a>>,
    /// The folder that holds everything, if the package is written as an archive.
    pub(crate) top_folder_in_archive: Option<&'static str>,
}

impl<'a> Contents<'a> {
    pub(crate) fn file(&mut self, path: impl Into<String>, bytes: impl Into<Vec<u8>>) {
        self.items.push(Item::File { path: path.into(), bytes: bytes.into() });
    }

    pub(crate) fn test(
        &mut self,
        input_path: String,
        answer_path: String,
        test: &'a PackedTest<'a>,
    ) {
        self.items.push(Item::Test { input_path, answer_path, test });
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
