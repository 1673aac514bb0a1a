//! Where unpacked files came from.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nile_problem::escape;

/// Of each folder that an archive is unpacked into.
pub(crate) const FOLDER_PREFIX: &str = "nile-zip-";

/// Turns a temporary path into one that the user knows, such as `class.zip/Maria/nile.cpp`.
#[derive(Clone, Debug, Default)]
pub struct Origins {
    archive_by_folder: BTreeMap<PathBuf, PathBuf>,
}

impl Origins {
    pub(crate) fn add(&mut self, folder: PathBuf, archive: &Path) {
        self.archive_by_folder.insert(folder, self.path(archive));
    }

    /// A path that is in no archive stays as it is.
    pub fn path(&self, path: &Path) -> PathBuf {
        let within = |folder: &Path| {
            let (archive, inner) =
                (self.archive_by_folder.get(folder)?, path.strip_prefix(folder).ok()?);
            Some(archive.iter().chain(inner).collect())
        };
        path.ancestors().find_map(within).unwrap_or_else(|| path.to_owned())
    }

    /// A message that is safe to print, with each temporary path in it replaced.
    pub fn text(&self, message: impl ToString) -> String {
        let replace = |text: String, (folder, archive): (&PathBuf, &PathBuf)| {
            text.replace(&escape::path(folder), &escape::path(archive))
        };
        self.archive_by_folder.iter().fold(message.to_string(), replace)
    }
}
