//! What a suite was built from, so that it can be built again.
//!
//! `suite.json` has each path from the suite's own folder. So a setter can move the whole contest.

use std::collections::BTreeMap;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use serde::{Deserialize, Serialize};

/// The arguments of the `nile build` that made a suite. Paths start from the current folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recipe {
    /// `None` for the IOI's contest with nothing of the setter's.
    pub contest_file: Option<PathBuf>,
    /// The folders of tests besides the contest's.
    pub extra: Vec<PathBuf>,
    /// The one that was used, whether it came from the contest file or not.
    pub seed: u64,
    /// Likewise.
    pub max_tests: Option<usize>,
}

#[derive(Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct BuiltFrom {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) contest: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) extra: Vec<String>,
    /// The original of each of the setter's tests and solutions, by the path of its copy.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) files: BTreeMap<String, String>,
}

impl BuiltFrom {
    pub(crate) fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// The way from `folder` to `path`, with `/` between its parts. It still holds when both move together.
pub fn path_from(folder: &Path, path: &Path) -> String {
    relative(path, folder).to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

/// The reverse of [`path_from`].
pub(crate) fn restored(path: &str, folder: &Path) -> PathBuf {
    relative(&folder.join(path), Path::new("."))
}

/// Whether `path` is `folder` or lies inside it.
pub fn lies_in(path: &Path, folder: &Path) -> bool {
    real_place(path).starts_with(real_place(folder))
}

fn relative(path: &Path, folder: &Path) -> PathBuf {
    let path = real_place(path);
    let relative = pathdiff::diff_paths(&path, real_place(folder)).unwrap_or(path);
    if relative.as_os_str().is_empty() { ".".into() } else { relative }
}

/// Also for a path that is gone, or that leads into an archive.
fn real_place(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let within = |outer: &Path| {
        Some(outer.canonicalize().ok()?.iter().chain(path.strip_prefix(outer).ok()?).collect())
    };
    path.ancestors().find_map(within).unwrap_or_else(|| path.clone())
}
