//! The signals that ask the program to end, and that it cleans up for.
#![allow(unsafe_code)]

use std::ffi::c_int;

use signal_hook::consts::{SIGINT, SIGTERM};

#[cfg(unix)]
pub(crate) fn ending_signals() -> Vec<c_int> {
    // `nohup` ignores the hang-up so that the work goes on, and a handler would undo that.
    let unless_ignored =
        [libc::SIGHUP, libc::SIGQUIT].into_iter().filter(|&signal| !is_ignored(signal));
    [SIGINT, SIGTERM].into_iter().chain(unless_ignored).collect()
}

#[cfg(not(unix))]
pub(crate) fn ending_signals() -> Vec<c_int> {
    vec![SIGINT, SIGTERM]
}

#[cfg(unix)]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`, and without a new action the call only fills in
    // the current one.
    unsafe {
        let mut current: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut current) == 0
            && current.sa_sigaction == libc::SIG_IGN
    }
}
