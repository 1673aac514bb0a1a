//! The folder of saved results.
//!
//! Each file is written whole under another name and then renamed, so readers need no lock. It has
//! a checksum of its name and content, so damage is noticed. No fault here costs more than time.

use std::path::{Path, PathBuf};
use std::sync::Once;
use std::{fs, io};

use nile_problem::escape;
use nile_suite::archive::create_private_folder;
use nile_suite::{Checksum, Note, Progress, WriteError, write_whole};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::JudgeError;

const FORMAT: u32 = 1;
/// Nothing outside this folder is touched.
const ENTRIES: &str = "nile-results";

pub(crate) struct Store {
    /// As the user has named it.
    shown: PathBuf,
    folder: PathBuf,
    damage_note: Once,
    failure_note: Once,
}

#[derive(Serialize, Deserialize)]
struct Entry<'a> {
    format: u32,
    checksum: Checksum,
    #[serde(borrow)]
    content: &'a RawValue,
}

impl Store {
    pub(crate) fn open(parent: &Path) -> Result<Self, JudgeError> {
        let folder = parent.join(ENTRIES);
        let made = fs::create_dir_all(parent).and_then(|()| create_private_folder(&folder));
        made.map_err(WriteError::at(&folder))?;
        let folder = fs::canonicalize(folder)?;
        Ok(Self {
            shown: parent.to_owned(),
            folder,
            damage_note: Once::new(),
            failure_note: Once::new(),
        })
    }

    pub(crate) fn folder(&self) -> &Path {
        &self.folder
    }

    pub(crate) fn read<T: DeserializeOwned>(
        &self,
        key: Checksum,
        progress: &dyn Progress,
    ) -> Option<T> {
        let bytes = match fs::read(self.file(key)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return None,
            bytes => bytes,
        };
        let content = bytes.ok().and_then(|bytes| content_of(&bytes, key));
        if content.is_none() {
            self.damage_note.call_once(|| progress.note(Note::DamagedResults(self.shown.clone())));
        }
        content
    }

    pub(crate) fn write(&self, key: Checksum, content: &impl Serialize, progress: &dyn Progress) {
        if let Err(error) = self.replace(key, content) {
            self.failure_note.call_once(|| {
                progress.note(Note::UnsavedResults(self.shown.clone(), escape::cause(&error)))
            });
        }
    }

    fn replace(&self, key: Checksum, content: &impl Serialize) -> io::Result<()> {
        let content = &serde_json::value::to_raw_value(content)?;
        let entry = Entry { format: FORMAT, checksum: checksum(key, content), content };
        write_whole(&self.file(key), &serde_json::to_vec(&entry)?)
    }

    fn file(&self, key: Checksum) -> PathBuf {
        self.folder.join(format!("{key}.json"))
    }
}

fn content_of<T: DeserializeOwned>(bytes: &[u8], key: Checksum) -> Option<T> {
    let entry: Entry = serde_json::from_slice(bytes).ok()?;
    if entry.format != FORMAT || entry.checksum != checksum(key, entry.content) {
        return None;
    }
    serde_json::from_str(entry.content.get()).ok()
}

fn checksum(key: Checksum, content: &RawValue) -> Checksum {
    Checksum::of(format!("{key}{content}").as_bytes())
}
