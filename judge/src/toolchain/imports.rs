//! The files that a source in Python may import, found without running it.
//!
//! Every word on a line that imports is taken for a module's name. That finds too much rather than
//! too little.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::execute::entries;

const BYTECODE: &str = "__pycache__";

/// The files and packages in the interpreter's folders, by the name that imports them.
pub(super) struct Modules(BTreeMap<String, Vec<PathBuf>>);

impl Modules {
    pub(super) fn in_folders(folders: &[PathBuf]) -> Self {
        let mut modules: BTreeMap<String, Vec<PathBuf>> = BTreeMap::new();
        for folder in folders {
            for entry in BTreeSet::from_iter(entries(folder)) {
                let name = file_name(&entry);
                if name != BYTECODE {
                    let stem = name.split('.').next().unwrap_or_default();
                    modules.entry(stem.to_owned()).or_default().push(entry);
                }
            }
        }
        Self(modules)
    }

    /// The names tell what is installed, and most packages have their version in one of them.
    pub(super) fn names(&self) -> Vec<String> {
        self.0.values().flatten().map(|entry| file_name(entry)).collect()
    }

    /// With the modules that those always import in turn.
    pub(super) fn imported_by(&self, source: &str) -> Vec<PathBuf> {
        let mut waiting = words_of(source, |line| line.contains("import"));
        let (mut seen, mut files) = (BTreeSet::new(), BTreeSet::new());
        while let Some(name) = waiting.pop() {
            let Some(places) = self.0.get(&name).filter(|_| seen.insert(name.clone())) else {
                continue;
            };
            for file in places.iter().flat_map(|place| files_in(place)) {
                if file.extension().is_some_and(|extension| extension == "py") {
                    // A library's optional imports are indented, and would lead to all the others.
                    let text = fs::read(&file).unwrap_or_default();
                    waiting.extend(words_of(&String::from_utf8_lossy(&text), is_plain_import));
                }
                files.insert(file);
            }
        }
        Vec::from_iter(files)
    }
}

fn is_plain_import(line: &str) -> bool {
    line.starts_with("import ") || (line.starts_with("from ") && line.contains(" import"))
}

fn words_of(text: &str, is_wanted: fn(&str) -> bool) -> Vec<String> {
    let text = text.replace("\\\r\n", " ").replace("\\\n", " ");
    let lines = text.split(['\n', '\r']).filter(|line| is_wanted(line));
    let is_between_words = |sign: char| !sign.is_alphanumeric() && sign != '_';
    lines.flat_map(|line| line.split(is_between_words)).map(str::to_owned).collect()
}

fn files_in(place: &Path) -> impl Iterator<Item = PathBuf> {
    let walk = WalkDir::new(place).follow_links(true).into_iter();
    let entries = walk.filter_entry(|entry| entry.file_name() != BYTECODE).flatten();
    entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path())
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_takes_in_whole_packages_and_what_they_always_import() {
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in [
            ("helper.py", "from pack import sub\ndef draw():\n    import optional\n"),
            ("pack/__init__.py", "import helper"),
            ("pack/sub.py", "import fast"),
            ("pack/__pycache__/sub.pyc", ""),
            ("fast.abi3.so", ""),
            ("optional.py", ""),
            ("unused.py", ""),
        ] {
            let file = folder.path().join(name);
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(file, text).unwrap();
        }
        let modules = Modules::in_folders(&[folder.path().to_owned()]);
        let files = modules.imported_by("unused = 1\ndef f():\n    import sys, \\\n helper as h\n");
        let expected = ["fast.abi3.so", "helper.py", "pack/__init__.py", "pack/sub.py"];
        assert_eq!(files, expected.map(|name| folder.path().join(name)));
    }
}
