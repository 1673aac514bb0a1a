//! Finds a job's threads in Windows's list of all processes.
#![allow(unsafe_code)]

use windows_sys::Wdk::System::SystemInformation::{
    NtQuerySystemInformation, SystemProcessInformation,
};
use windows_sys::Win32::Foundation::STATUS_INFO_LENGTH_MISMATCH;
use windows_sys::Win32::System::WindowsProgramming::{
    SYSTEM_PROCESS_INFORMATION, SYSTEM_THREAD_INFORMATION,
};

use crate::process::Threads;

/// The states Ready, Running, Standby, Transition and DeferredReady.
const AWAKE: [u32; 5] = [1, 2, 3, 6, 7];
const FIRST_BUFFER_BYTES: usize = 1 << 20;

/// It takes some milliseconds.
pub(super) fn of(process_ids: &[u32]) -> Threads {
    let (list, mut threads) = (list_of_processes(), Threads::default());
    let (mut record, end) = (list.as_ptr(), list.as_ptr_range().end);
    while record < end {
        // SAFETY: Windows has filled the list with records of this type. Each is followed by its
        // threads.
        let (process, own) = unsafe {
            let process = record.cast::<SYSTEM_PROCESS_INFORMATION>();
            let first = process.add(1).cast::<SYSTEM_THREAD_INFORMATION>();
            (&*process, std::slice::from_raw_parts(first, (*process).NumberOfThreads as usize))
        };
        if process_ids.contains(&(process.UniqueProcessId.addr() as u32)) {
            threads.count += own.len() as u64;
            threads.is_any_awake |= own.iter().any(|thread| AWAKE.contains(&thread.ThreadState));
        }
        record = match process.NextEntryOffset {
            0 => end,
            bytes => record.wrapping_byte_add(bytes as usize),
        };
    }
    threads
}

/// In words, since the records must be aligned. It is empty if Windows does not tell.
fn list_of_processes() -> Vec<u64> {
    let mut bytes = FIRST_BUFFER_BYTES;
    loop {
        let (mut list, mut needed) = (vec![0; bytes / size_of::<u64>()], 0);
        // SAFETY: the call writes at most the given size.
        match unsafe {
            NtQuerySystemInformation(
                SystemProcessInformation,
                list.as_mut_ptr().cast(),
                bytes as u32,
                &mut needed,
            )
        } {
            0.. => return list,
            STATUS_INFO_LENGTH_MISMATCH => bytes *= 2,
            _ => return Vec::new(),
        }
    }
}
