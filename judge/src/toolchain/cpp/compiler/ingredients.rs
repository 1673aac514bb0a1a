//! What goes into a program. The preprocessor is asked anew for each batch, since a new header can
//! hide an old one of the same name.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use super::Cpp;
use crate::execute::{SOURCE_STEM, Worker};
use crate::toolchain::cpp::{dependencies, grader, preamble};
use crate::toolchain::interface::{Ingredients, write};

/// Asking takes a tenth of a second, and most sources of a class begin in the same way.
#[derive(Default)]
pub(super) struct KnownHeaders(Mutex<BTreeMap<String, Vec<PathBuf>>>);

impl KnownHeaders {
    fn of(
        &self,
        source: &[u8],
        ask: impl FnOnce() -> Option<Vec<PathBuf>>,
    ) -> Option<Vec<PathBuf>> {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let start = preamble::up_to_last_include(source);
        if let Some(files) = known().get(&start) {
            return Some(files.clone());
        }
        let files = ask()?;
        known().insert(start, files.clone());
        Some(files)
    }
}

pub(super) fn of(cpp: &Cpp, source: &[u8], worker: &mut Worker) -> Option<Ingredients> {
    let identity = match cpp.installation.identity() {
        Some(identity) => identity.to_owned(),
        None => cpp.compiler.ask(&["-v"], worker).ok()?,
    };
    let mut files = vec![cpp.compiler.path.clone()];
    files.extend(cpp.installation.files());
    files.extend(cpp.headers.of(source, || headers(cpp, source, worker))?);
    Some(Ingredients { facts: format!("{identity} {:?}", cpp.flags), files })
}

/// Without the toolkit's own. `None` if one is missing.
fn headers(cpp: &Cpp, source: &[u8], worker: &mut Worker) -> Option<Vec<PathBuf>> {
    let (folder, name) = (worker.workspace.new_folder().ok()?, format!("{SOURCE_STEM}.cpp"));
    write(&folder.path().join(&name), source).ok()?;
    let mut arguments = cpp.flags.clone();
    arguments.extend(grader::header_flags(&cpp.grader_folder));
    arguments.extend(["-w", "-M", "-MF", "rule", &name].map(OsString::from));
    cpp.compiler.run(arguments, folder.path(), worker).ok()?;

    let listed = dependencies::read(&folder.path().join("rule"))?;
    let files = listed.iter().filter(|file| **file != name).map(|file| folder.path().join(file));
    Some(files.filter(|file| !file.starts_with(&cpp.grader_folder)).collect())
}
