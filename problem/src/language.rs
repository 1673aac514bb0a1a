//! The languages that a solution may be written in.

use std::ffi::OsStr;
use std::path::Path;

/// The language of a solution's source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Cpp,
    Python,
    Rust,
}

/// The language that a file's extension shows, and the name that stands before that. Some sites and
/// editors add `.txt`, as in `nile.cpp.txt`.
pub fn language_by_name(path: &Path) -> Option<(Language, &OsStr)> {
    let (stem, extension) = (path.file_stem()?, path.extension()?.to_str()?);
    let language = match extension.to_ascii_lowercase().as_str() {
        // As for g++: `.C` is C++, and `.c` is not.
        "c" if extension == "C" => Language::Cpp,
        "cpp" | "cc" | "cxx" | "c++" => Language::Cpp,
        "py" => Language::Python,
        "rs" => Language::Rust,
        "txt" => return language_by_name(Path::new(stem)),
        _ => return None,
    };
    Some((language, stem))
}
