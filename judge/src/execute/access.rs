//! What a confined tool or program is given beyond the system's own folders.
//!
//! An installation's prefix may well be the user's home. So `lib` and `bin` are never opened whole,
//! but only the libraries and programs that lie in them.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use nile_sandbox::{SYSTEM_PATHS, TOOL_PATHS};

use crate::Settings;
use crate::submission::native;

/// Leak detection needs a second process, and ccache a folder of its own. The rest keeps runs the
/// same on every machine: numpy would start a spinning thread for each core. A sanitizer's frames
/// leave out the names of functions, which can be so long that the line's number is cut off.
const FIXED_ENVIRONMENT: [(&str, &str); 5] = [
    ("ASAN_OPTIONS", "detect_leaks=0:print_legend=0:stack_trace_format='    #%n %L'"),
    ("CCACHE_DISABLE", "1"),
    ("OMP_NUM_THREADS", "1"),
    ("PYTHONHASHSEED", "0"),
    ("PYTHONUTF8", "1"),
];
const HEADER_EXTENSIONS: [&str; 4] = ["h", "hh", "hpp", "hxx"];
/// What a linker reads besides shared libraries.
const LINKER_EXTENSIONS: [&str; 5] = ["a", "o", "spec", "specs", "syms"];

#[derive(Clone, Default)]
pub(crate) struct Access {
    readable: BTreeSet<PathBuf>,
    environment: BTreeMap<&'static str, OsString>,
    library_path: Vec<PathBuf>,
}

impl Access {
    /// A file, or a folder with all that is in it.
    pub(crate) fn allow(&mut self, path: impl AsRef<Path>) {
        self.readable.extend(outside_system(path.as_ref()));
    }

    /// All of a folder except the `private` paths in it. A folder that is private itself gives only
    /// its headers.
    pub(crate) fn allow_headers(&mut self, folder: &Path, private: &BTreeSet<PathBuf>) {
        let Some(folder) = outside_system(folder) else { return };
        match private.range(folder.clone()..).next().filter(|path| path.starts_with(&folder)) {
            None => self.allow(folder),
            Some(path) if *path == folder => self.allow_files(&folder, is_header),
            Some(_) => {
                for entry in entries(&folder) {
                    if !entry.is_symlink() && !private.contains(&entry) {
                        self.allow_headers(&entry, private);
                    }
                }
            }
        }
    }

    pub(crate) fn allow_shared_libraries(&mut self, folder: &Path) {
        self.allow_files(folder, is_shared_library);
    }

    /// Programs, libraries and whatever else a compiler's driver runs or links.
    pub(crate) fn allow_binaries(&mut self, folder: &Path) {
        self.allow_files(folder, |file| {
            is_shared_library(file)
                || has_extension(file, &LINKER_EXTENSIONS)
                || file.ends_with("specs")
                || native::is_program(file)
        });
    }

    pub(crate) fn allow_files(&mut self, folder: &Path, is_wanted: impl Fn(&Path) -> bool) {
        let Some(folder) = outside_system(folder) else { return };
        for file in entries(&folder) {
            if file.is_file() && is_wanted(&file) {
                self.allow(file);
            }
        }
    }

    /// Has the loader look in `folder` before the system's folders, if there is anything to find.
    pub(crate) fn load_libraries_from(&mut self, folder: &Path) {
        let Ok(folder) = folder.canonicalize() else { return };
        self.allow_shared_libraries(&folder);
        // A C library works only with its own loader.
        let has_c_library = ["libc.so", "libc.so.6"].iter().any(|name| folder.join(name).exists());
        if !has_c_library
            && !self.library_path.contains(&folder)
            && entries(&folder).any(|file| is_shared_library(&file))
        {
            self.library_path.push(folder);
        }
    }

    /// Windows looks for DLLs in `PATH`. Those beside `program` come first, since other programs
    /// bring other versions.
    pub(crate) fn load_dlls_beside(&mut self, program: &Path) {
        if cfg!(windows) {
            let (folder, users) = (
                program.parent().map(Path::to_owned),
                std::env::var_os("PATH").unwrap_or_default(),
            );
            let path =
                std::env::join_paths(folder.into_iter().chain(std::env::split_paths(&users)));
            self.set("PATH", path.unwrap_or_else(|_| users.clone()));
        }
    }

    pub(crate) fn set(&mut self, variable: &'static str, value: impl Into<OsString>) {
        self.environment.insert(variable, value.into());
    }

    pub(crate) fn readable(&self) -> Vec<OsString> {
        self.readable.iter().map(Into::into).collect()
    }

    pub(crate) fn environment(&self) -> Vec<(OsString, OsString)> {
        let libraries =
            std::env::join_paths(&self.library_path).ok().filter(|path| !path.is_empty());
        let fixed = FIXED_ENVIRONMENT.into_iter().map(|(variable, value)| (variable, value.into()));
        let all = fixed
            .chain(self.environment.clone())
            .chain(libraries.map(|path| ("LD_LIBRARY_PATH", path)));
        all.map(|(variable, value)| (variable.into(), value)).collect()
    }
}

/// The real path, unless it does not exist or is readable anyway.
pub(crate) fn outside_system(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok().filter(|path| !SYSTEM_PATHS.iter().any(|open| path.starts_with(open)))
}

/// The folder that has the real path `place` in it, and that even a confined submission may read.
pub(crate) fn open_folder_around(place: &Path, settings: &Settings) -> Option<PathBuf> {
    let mut open = SYSTEM_PATHS.iter().chain(TOOL_PATHS).filter(|_| settings.confine);
    open.find(|folder| place.starts_with(folder)).map(PathBuf::from)
}

fn is_shared_library(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    name.ends_with(".so") || name.contains(".so.")
}

pub(crate) fn is_header(file: &Path) -> bool {
    has_extension(file, &HEADER_EXTENSIONS)
}

fn has_extension(file: &Path, extensions: &[&str]) -> bool {
    file.extension().is_some_and(|own| extensions.iter().any(|&extension| own == extension))
}

/// None if the folder cannot be listed.
pub fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}
