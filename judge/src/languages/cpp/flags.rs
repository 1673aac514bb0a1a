//! The user's flags, as the compiler gets them.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// CMS defines the first and DMOJ the second. Students use them to leave out what is only for home.
const JUDGES_MACROS: [&str; 2] = ["-DEVAL", "-DONLINE_JUDGE"];
/// libc++ drops what newer standards have removed, and the judges' library keeps.
const AS_IN_GCC: &str = "-D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE";
/// Options whose value is a path, either joined to them or as the next word.
const WITH_PATH: [&str; 12] = [
    "-I",
    "-iquote",
    "-isystem",
    "-idirafter",
    "-include",
    "-imacros",
    "-L",
    "-B",
    "-Wl,-rpath,",
    "-Wl,-rpath=",
    "--sysroot=",
    "--gcc-toolchain=",
];

/// The macros come first, so that `-U` can take them away. The compiler runs in a folder of its
/// own, so paths are made absolute.
pub(super) fn for_compiler(flags: &[String]) -> Vec<OsString> {
    let mut resolved =
        Vec::from_iter(JUDGES_MACROS.into_iter().chain([AS_IN_GCC]).map(OsString::from));
    let mut previous = "";
    for flag in flags {
        let option = if WITH_PATH.contains(&previous) { Some("") } else { option_of(flag) };
        let absolute = option.and_then(|option| {
            Some(
                [option.as_ref(), existing(&flag[option.len()..])?.as_os_str()]
                    .into_iter()
                    .collect(),
            )
        });
        resolved.push(absolute.unwrap_or_else(|| flag.into()));
        previous = flag;
    }
    resolved
}

fn option_of(flag: &str) -> Option<&'static str> {
    WITH_PATH.into_iter().find(|option| flag.starts_with(option))
}

/// Anything else is left for the compiler to find, as in `-include nile.h`.
fn existing(path: &str) -> Option<PathBuf> {
    // The flags come in quotes, so no shell has expanded this.
    let in_home = path.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    let path = in_home.as_deref().unwrap_or(Path::new(path));
    if cfg!(windows) {
        // MinGW cannot open every name, and the current folder often has the user's name in it.
        return nile_sandbox::plain_path(path).ok();
    }
    std::path::absolute(path).ok().filter(|path| path.exists())
}
