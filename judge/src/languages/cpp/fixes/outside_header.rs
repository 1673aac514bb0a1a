//! A header that the user has, but that the confined compiler cannot see.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use nile_suite::archive::is_unpacked;

use super::Fix;
use crate::CompileAdvice;
use crate::execute::{entries, is_header};
use crate::submission::{Source, pattern};

/// As GCC and Clang say it.
const NOT_FOUND: &str = r"fatal error: (?:(.+): (?:No such file or directory|Permission denied)|'(.+)' file not found|cannot open file '(.+)':)";

/// The `-I` that leads to it.
pub(super) fn fix(words: &str, source: &Source, home: &Path) -> Option<Fix> {
    let name = pattern(NOT_FOUND).captures(words)?.iter().skip(1).flatten().next()?.as_str();
    let place = usual_places(home).into_iter().find(|place| place.join(name).is_file())?;
    let file = place.join(name);
    let own_folder = file.parent().unwrap_or(&place).to_owned();
    // A name such as `atcoder/dsu` starts in the folder for `-I`. Any other leaves it.
    let leaves_it = Path::new(name).is_absolute() || name.contains("..");
    let folder = if leaves_it { &own_folder } else { &place };
    let absolute = std::path::absolute(folder).ok()?;
    let advice = CompileAdvice::OutsideHeader {
        name: name.to_owned(),
        folder: folder.to_string_lossy().into_owned(),
    };
    let mut fix =
        Fix::flag(source, OsString::from_iter(["-I".as_ref(), absolute.as_os_str()]), advice);
    fix.trial.headers = headers_beside(&file)?;
    Some(fix)
}

/// Where the user's own compiler would look, and where people keep their headers.
fn usual_places(home: &Path) -> Vec<PathBuf> {
    let mut places = Vec::new();
    if !is_unpacked(home) && !home.as_os_str().is_empty() {
        places.extend([home.to_owned(), home.join("include")]);
    }
    places.extend([".", "include"].map(PathBuf::from));
    for variable in ["CPATH", "CPLUS_INCLUDE_PATH"] {
        places.extend(env::split_paths(&env::var_os(variable).unwrap_or_default()));
    }
    places.extend(env::home_dir().map(|users| users.join("include")));
    places
}

/// The submission has chosen `file`, so the compiler gets nothing that is not plainly a header. A
/// library may also have some without an extension.
fn headers_beside(file: &Path) -> Option<Vec<PathBuf>> {
    let file = file.canonicalize().ok()?;
    let mut files: Vec<PathBuf> = entries(file.parent()?).filter(|own| own.is_file()).collect();
    let is_bare = |own: &Path| own.extension().is_none();
    let is_library = is_bare(&file) && files.iter().any(|own| is_header(own));
    files.retain(|own| is_header(own) || (is_library && is_bare(own)));
    files.contains(&file).then_some(files)
}
