//! Safe forms of the calls that ask Windows about processes, pipes, memory and files.
#![allow(unsafe_code)]

use std::ffi::OsString;
use std::io;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::path::{Path, PathBuf};
use std::process::Child;
use std::ptr::null_mut;
use std::time::Duration;

use windows_sys::Win32::Foundation::{
    FILETIME, HANDLE, HANDLE_FLAG_INHERIT, INVALID_HANDLE_VALUE, SetHandleInformation,
};
use windows_sys::Win32::Storage::FileSystem::{GetDiskFreeSpaceExW, GetShortPathNameW};
use windows_sys::Win32::System::Diagnostics::Debug::{
    SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SEM_NOOPENFILEERRORBOX, SetErrorMode,
};
use windows_sys::Win32::System::Pipes::PeekNamedPipe;
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};
use windows_sys::Win32::System::Threading::{
    GetCurrentProcess, GetProcessTimes, OpenProcess, PROCESS_POWER_THROTTLING_CURRENT_VERSION,
    PROCESS_POWER_THROTTLING_EXECUTION_SPEED, PROCESS_POWER_THROTTLING_STATE,
    PROCESS_QUERY_LIMITED_INFORMATION, PROCESS_VM_READ, ProcessPowerThrottling,
    SetProcessInformation, WaitForSingleObject,
};
use windows_sys::core::BOOL;

/// In UTF-16 units.
const LONGEST_PATH: usize = 1 << 15;

pub(super) fn checked(has_worked: BOOL) -> io::Result<()> {
    if has_worked == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// # Safety
///
/// `handle` must be what a call that opens one has just returned.
pub(super) unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
    checked((!handle.is_null() && handle != INVALID_HANDLE_VALUE).into())?;
    // SAFETY: it is open, and has no other owner.
    Ok(unsafe { OwnedHandle::from_raw_handle(handle) })
}

/// Its children inherit that a crash or a missing DLL opens no dialog. They do not inherit its
/// pipes to the judge.
pub(super) fn prepare_supervisor() {
    // SAFETY: the calls take only flags and handles, and fail if a handle is not open.
    unsafe {
        SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX);
        for handle in [
            io::stdin().as_raw_handle(),
            io::stdout().as_raw_handle(),
            io::stderr().as_raw_handle(),
        ] {
            SetHandleInformation(handle, HANDLE_FLAG_INHERIT, 0);
        }
    }
}

/// Whether the other end of standard input is still open.
pub(super) fn is_judge_there() -> bool {
    // SAFETY: every pointer may be null, and nothing is read.
    unsafe {
        PeekNamedPipe(
            io::stdin().as_raw_handle(),
            null_mut(),
            0,
            null_mut(),
            null_mut(),
            null_mut(),
        ) != 0
    }
}

/// Returns early if the child ends.
pub(super) fn wait_for(child: &Child, timeout: Duration) {
    // SAFETY: the handle is open.
    unsafe { WaitForSingleObject(child.as_raw_handle(), timeout.as_millis() as u32) };
}

/// On battery, Windows would give a process without a visible window to the slow cores.
pub(super) fn keep_on_fast_cores(child: &Child) {
    let never_throttled = PROCESS_POWER_THROTTLING_STATE {
        Version: PROCESS_POWER_THROTTLING_CURRENT_VERSION,
        ControlMask: PROCESS_POWER_THROTTLING_EXECUTION_SPEED,
        StateMask: 0,
    };
    let (state, size) = ((&raw const never_throttled).cast(), size_of_val(&never_throttled) as u32);
    // SAFETY: the handle is open, and the value is of the type and size that this class of
    // information has. A Windows that refuses it has no such throttling.
    unsafe { SetProcessInformation(child.as_raw_handle(), ProcessPowerThrottling, state, size) };
}

pub(super) fn own_cpu() -> Duration {
    let [mut created, mut ended, mut kernel, mut user] = [FILETIME::default(); 4];
    // SAFETY: the pointers are to live values of the type that the call fills in.
    unsafe {
        GetProcessTimes(GetCurrentProcess(), &mut created, &mut ended, &mut kernel, &mut user)
    };
    let ticks =
        |time: FILETIME| u64::from(time.dwHighDateTime) << 32 | u64::from(time.dwLowDateTime);
    Duration::from_nanos((ticks(kernel) + ticks(user)) * 100)
}

pub(super) fn open_process(id: u32) -> Option<OwnedHandle> {
    // SAFETY: the call takes only integers, and the new handle has no other owner.
    unsafe { owned(OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION | PROCESS_VM_READ, 0, id)) }.ok()
}

/// The most resident memory that a process has had, even if it has ended.
pub(super) fn peak_bytes(process: &impl AsRawHandle) -> u64 {
    let mut counters = PROCESS_MEMORY_COUNTERS::default();
    // SAFETY: the handle is open, and the call writes at most the given size.
    unsafe {
        K32GetProcessMemoryInfo(
            process.as_raw_handle(),
            &mut counters,
            size_of::<PROCESS_MEMORY_COUNTERS>() as u32,
        )
    };
    counters.PeakWorkingSetSize as u64
}

/// The bytes that are left, and all of them. Memory that is asked for and never touched uses up the
/// paging file's room, so that can be the scarcer one.
pub(super) fn machine_memory() -> Option<(u64, u64)> {
    let mut status =
        MEMORYSTATUSEX { dwLength: size_of::<MEMORYSTATUSEX>() as u32, ..Default::default() };
    // SAFETY: the value tells its own size.
    checked(unsafe { GlobalMemoryStatusEx(&mut status) }).ok()?;
    Some((status.ullAvailPhys.min(status.ullAvailPageFile), status.ullTotalPhys))
}

/// The room on the disk with `folder`.
pub fn free_bytes(folder: &Path) -> io::Result<u64> {
    // The name of a network share must end in a separator.
    let (name, mut free) = (wide(&folder.join("")), 0);
    // SAFETY: the name ends in a zero, and the last two pointers may be null.
    checked(unsafe { GetDiskFreeSpaceExW(name.as_ptr(), &mut free, null_mut(), null_mut()) })?;
    Ok(free)
}

/// An absolute name for an existing folder, in a form that any compiler can open.
///
/// MinGW's tools lose letters that are not in the system's code page, and some of them trip over
/// spaces. So a path with either is given in its short form, such as `C:\Users\8E2D~1`, if the disk
/// keeps such names.
pub fn plain_path(folder: &Path) -> io::Result<PathBuf> {
    let folder = folder.metadata().and_then(|_| std::path::absolute(folder))?;
    if folder.as_os_str().as_encoded_bytes().iter().all(u8::is_ascii_graphic) {
        return Ok(folder);
    }
    let (name, mut short) = (wide(&folder), vec![0; LONGEST_PATH]);
    // SAFETY: the name ends in a zero, and the call writes at most the given length.
    let length =
        unsafe { GetShortPathNameW(name.as_ptr(), short.as_mut_ptr(), LONGEST_PATH as u32) }
            as usize;
    Ok(short
        .get(..length)
        .filter(|short| !short.is_empty())
        .map_or(folder, |short| OsString::from_wide(short).into()))
}

fn wide(path: &Path) -> Vec<u16> {
    path.as_os_str().encode_wide().chain([0]).collect()
}
