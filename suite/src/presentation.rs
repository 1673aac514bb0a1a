//! What contestants read of a round, as far as the setter has written it.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use fs_err as fs;
use nile_problem::{Locale, text};

use crate::SuiteError;

/// No judging system needs a larger statement.
const MOST_MEBIBYTES: u64 = 16;

/// The default has nothing of the setter's.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Presentation {
    pub titles: BTreeMap<Locale, String>,
    /// A line above the title.
    pub heading: Option<String>,
    pub statements: Vec<StatementFile>,
}

impl Presentation {
    /// In that language, or else in English, or else in any.
    pub fn title(&self, locale: Locale) -> Option<&str> {
        let title = self.titles.get(&locale).or(self.titles.get(&Locale::ENGLISH));
        title.or(self.titles.values().next()).map(String::as_str)
    }
}

/// One of the setter's own statements.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StatementFile {
    pub locale: Locale,
    /// Otherwise it is Markdown.
    pub is_pdf: bool,
    pub path: PathBuf,
}

impl StatementFile {
    /// Those in `folder`. There is one at least.
    pub fn all_in(folder: &Path) -> Result<Vec<Self>, SuiteError> {
        let mut files = Vec::new();
        if folder.is_dir() {
            for entry in fs::read_dir(folder)? {
                let entry = entry?;
                files.extend(Self::named(&entry.file_name().to_string_lossy(), entry.path()));
            }
        }
        files.sort_by_key(|file| (file.name(), file.path.clone()));
        if let Some([one, other]) = files.array_windows().find(|[a, b]| a.name() == b.name()) {
            return Err(SuiteError::SameName(one.path.clone(), other.path.clone()));
        }
        if files.is_empty() { Err(SuiteError::NoStatements(folder.to_owned())) } else { Ok(files) }
    }

    /// `None` unless `name` is one such as `bg.md`. Notepad may have added `.txt`.
    pub(crate) fn named(name: &str, path: PathBuf) -> Option<Self> {
        let name = name.to_lowercase();
        let (code, extension) = name.split_once('.')?;
        let locale = Locale::OF_STATEMENTS.into_iter().find(|locale| locale.code() == code)?;
        let is_known = ["md", "md.txt", "pdf"].contains(&extension);
        is_known.then_some(Self { locale, is_pdf: extension == "pdf", path })
    }

    /// Such as `bg.md`.
    pub fn name(&self) -> String {
        format!("{}.{}", self.locale, if self.is_pdf { "pdf" } else { "md" })
    }

    /// Markdown loses its byte-order mark.
    pub fn read(&self) -> Result<Vec<u8>, SuiteError> {
        let (mut bytes, most) = (Vec::new(), MOST_MEBIBYTES << 20);
        // Opening a pipe could wait for ever. A missing file gets its error from opening it.
        if self.path.is_file() || !self.path.exists() {
            fs::File::open(&self.path)?.take(most + 1).read_to_end(&mut bytes)?;
        }
        let has = |word: &[u8]| bytes.windows(word.len()).any(|part| part == word);
        if bytes.is_empty() || bytes.len() as u64 > most {
            Err(SuiteError::StatementSize(self.path.clone(), MOST_MEBIBYTES))
        } else if !self.is_pdf {
            Ok(text::read_text(&bytes[..])?)
        } else if has(b"%PDF-") && has(b"%%EOF") {
            Ok(bytes)
        } else {
            Err(SuiteError::NotAPdf(self.path.clone()))
        }
    }
}
