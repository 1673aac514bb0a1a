//! The parts of the system that a confined job may read.

use std::path::Path;

/// What every program may read. `/usr/share`, `/usr/src` and `/opt` are left out, since people keep
/// their work there.
pub const SYSTEM_PATHS: &[&str] = &[
    "/etc/ld.so.cache",
    "/lib",
    "/lib64",
    "/usr/lib",
    "/usr/lib64",
    "/usr/local/lib",
    "/usr/local/lib64",
];

/// What compilers and scripts need besides. Other submissions do not get these, as `solver` may be
/// installed there.
pub const TOOL_PATHS: &[&str] = &[
    "/bin",
    "/usr/bin",
    "/usr/include",
    "/usr/libexec",
    "/usr/local/bin",
    "/usr/local/include",
    "/usr/local/libexec",
];
/// A job's `PATH` on Unix, unless it sets another.
pub const SEARCH_PATH: &str = "/usr/local/bin:/usr/bin:/bin";

/// Whether a confined job can be allowed to open `path`.
///
/// Landlock knows a file by its inode. WSL serves Windows's drives over 9p, where a file gets a new
/// inode at each access.
pub fn can_be_opened_to_a_job(path: &Path) -> bool {
    #[cfg(target_os = "linux")]
    if let Ok(disk) = rustix::fs::statfs(path) {
        const NINE_P: u32 = 0x0102_1997;
        return disk.f_type as u32 != NINE_P;
    }
    let _ = path;
    true
}
