//! Keeps freed memory for the next test.
#![allow(unsafe_code)]

/// By default, glibc gives the buffers of each large test back to the kernel, and a third of the time
/// for a suite goes into page faults.
pub(crate) fn keep_freed_memory() {
    // SAFETY: the calls take only integers, and set thresholds.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, 16 << 20);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 32 << 20);
    }
}
