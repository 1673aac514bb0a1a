//! A job object: Windows's set of processes, which none of them can leave.
#![allow(unsafe_code)]

use std::io;
use std::os::windows::io::{AsRawHandle, OwnedHandle};
use std::process::Child;
use std::ptr::{null, null_mut};
use std::time::Duration;

use windows_sys::Win32::Foundation::{HANDLE, NTSTATUS};
use windows_sys::Win32::System::JobObjects::*;
use windows_sys::Win32::System::Threading::GetCurrentProcess;

use super::system::{checked, owned};

/// A job with more processes has too many threads long before that.
const MOST_LISTED: usize = 512;

#[link(name = "ntdll")]
unsafe extern "system" {
    /// The standard library does not give out a child's first thread, which `ResumeThread` would
    /// need.
    fn NtResumeProcess(process: HANDLE) -> NTSTATUS;
}

pub(super) struct JobObject(OwnedHandle);

impl JobObject {
    /// Its processes die with the supervisor, and a crash opens no dialog. With `cap`, none can
    /// take more memory than that.
    pub(super) fn for_children(cap: Option<u64>) -> io::Result<Self> {
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
            | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION
            | cap.map_or(0, |_| JOB_OBJECT_LIMIT_PROCESS_MEMORY);
        limits.ProcessMemoryLimit = cap.unwrap_or(0).try_into().unwrap_or(usize::MAX);
        let (job, size) = (Self::new()?, size_of_val(&limits) as u32);
        // SAFETY: the handle is open, and the value is of the type and size that this class of
        // information has.
        checked(unsafe {
            SetInformationJobObject(
                job.handle(),
                JobObjectExtendedLimitInformation,
                (&raw const limits).cast(),
                size,
            )
        })?;
        Ok(job)
    }

    /// It has no limits, so it changes nothing for the process.
    pub(super) fn around_this_process() -> io::Result<Self> {
        let job = Self::new()?;
        // SAFETY: both handles are open.
        checked(unsafe { AssignProcessToJobObject(job.handle(), GetCurrentProcess()) })?;
        Ok(job)
    }

    fn new() -> io::Result<Self> {
        // SAFETY: both arguments may be null, and the new handle has no other owner.
        unsafe { owned(CreateJobObjectW(null(), null())) }.map(Self)
    }

    /// Takes in a child that was started suspended, so that it has run none of its code yet, and
    /// lets it go.
    pub(super) fn take_and_resume(&self, child: &Child) -> io::Result<()> {
        // SAFETY: both handles are open.
        checked(unsafe { AssignProcessToJobObject(self.handle(), child.as_raw_handle()) })?;
        // SAFETY: the handle is open.
        match unsafe { NtResumeProcess(child.as_raw_handle()) } {
            0.. => Ok(()),
            status => Err(io::Error::other(format!("it cannot be resumed (code {status:#010X})"))),
        }
    }

    /// Of all its processes, those that have ended included.
    pub(super) fn cpu(&self) -> Duration {
        // SAFETY: this class of information has this type.
        let totals: JOBOBJECT_BASIC_ACCOUNTING_INFORMATION =
            unsafe { self.query(JobObjectBasicAccountingInformation, Default::default()) };
        Duration::from_nanos((totals.TotalUserTime + totals.TotalKernelTime) as u64 * 100)
    }

    pub(super) fn process_ids(&self) -> Vec<u32> {
        #[repr(C)]
        struct List {
            assigned: u32,
            listed: u32,
            ids: [usize; MOST_LISTED],
        }
        // SAFETY: `List` is JOBOBJECT_BASIC_PROCESS_ID_LIST with room for more than one process.
        let list = unsafe {
            self.query(
                JobObjectBasicProcessIdList,
                List { assigned: 0, listed: 0, ids: [0; MOST_LISTED] },
            )
        };
        list.ids.iter().take(list.listed as usize).map(|&id| id as u32).collect()
    }

    /// Does not wait until the processes are gone.
    pub(super) fn terminate(&self) {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.handle(), 1) };
    }

    /// Gives `empty` back if the system does not tell.
    ///
    /// # Safety
    ///
    /// `T` must be the type of this class of information.
    unsafe fn query<T>(&self, class: JOBOBJECTINFOCLASS, mut empty: T) -> T {
        // SAFETY: the handle is open, and the call writes at most the given size.
        unsafe {
            QueryInformationJobObject(
                self.handle(),
                class,
                (&raw mut empty).cast(),
                size_of::<T>() as u32,
                null_mut(),
            )
        };
        empty
    }

    fn handle(&self) -> HANDLE {
        self.0.as_raw_handle()
    }
}
