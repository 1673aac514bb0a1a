//! Where unpacked files came from.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use nile_problem::escape;

use crate::archive::code_pages;

/// Turns a temporary path into one that the user knows, such as `class.zip/Maria/nile.cpp`.
#[derive(Clone, Debug, Default)]
pub struct Origins {
    archive_by_folder: BTreeMap<PathBuf, PathBuf>,
    /// The same folders, by their own names.
    folder_by_name: BTreeMap<String, PathBuf>,
    /// For each file or folder whose own name is not UTF-8.
    readable_names: BTreeMap<PathBuf, String>,
    /// Names that had no known code page, as they were read.
    pub(crate) doubtful_names: Vec<String>,
}

impl Origins {
    pub(crate) fn add(&mut self, folder: PathBuf, archive: &Path) {
        let name = folder.file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.folder_by_name.insert(name, folder.clone());
        self.archive_by_folder.insert(folder, self.path(archive));
    }

    pub(crate) fn read_names<'p>(&mut self, paths: impl IntoIterator<Item = &'p Path>) {
        let is_legacy = |path: &&Path| path.file_name().is_some_and(|name| name.to_str().is_none());
        let mut legacy = BTreeSet::new();
        for path in paths {
            legacy.extend(self.path(path).ancestors().filter(is_legacy).map(Path::to_owned));
        }
        let names = legacy.iter().map(|path| path.file_name().unwrap_or_default());
        let bytes: Vec<&[u8]> = names.map(|name| name.as_encoded_bytes()).collect();
        let mut taken = BTreeSet::new();
        for (path, decoded) in legacy.iter().zip(code_pages::decode(&bytes)) {
            let raw = path.file_name().unwrap_or_default().as_encoded_bytes();
            self.doubtful_names
                .extend(code_pages::is_doubtful(raw, &decoded).then(|| decoded.clone()));
            // Two folders must not become one.
            let (mut name, mut copy) = (decoded.clone(), 1);
            while path.with_file_name(&name).exists() || !taken.insert(path.with_file_name(&name)) {
                copy += 1;
                name = format!("{decoded} ({copy})");
            }
            self.readable_names.insert(path.clone(), name);
        }
    }

    /// A name that is not UTF-8 and may have been read wrongly, if there is one.
    pub fn doubtful_name(&self) -> Option<&str> {
        self.doubtful_names.first().map(String::as_str)
    }

    /// As [`Self::path`], with the names in old code pages made readable. It is for people only,
    /// since no file may have that path.
    pub fn shown(&self, path: &Path) -> PathBuf {
        let path = self.path(path);
        if path.to_str().is_some() {
            return path;
        }
        let (mut real, mut shown) = (PathBuf::new(), PathBuf::new());
        for part in &path {
            real.push(part);
            shown.push(self.readable_names.get(&real).map_or(part, |name| name.as_ref()));
        }
        shown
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
        let message = message.to_string();
        let mut text = message.clone();
        let words = message.split(|sign: char| !sign.is_ascii_alphanumeric() && sign != '-');
        for word in BTreeSet::from_iter(words) {
            if let Some(folder) = self.folder_by_name.get(word) {
                text = text.replace(&escape::path(folder), &escape::path(&self.shown(folder)));
            }
        }
        text
    }
}
