//! Which system calls a job may make (seccomp). Every other call fails with `ENOSYS`, which
//! libraries expect to meet.

use std::collections::BTreeMap;

use libc::*;
use seccompiler::SeccompCmpArgLen::{Dword, Qword};
use seccompiler::SeccompCmpOp::{Eq, Gt, MaskedEq};
use seccompiler::{
    BackendError, BpfProgram, SeccompAction, SeccompCondition, SeccompFilter, SeccompRule,
    TargetArch,
};

use crate::Role;

/// Calls that affect only the caller, or files that Landlock has let it open.
#[rustfmt::skip]
const HARMLESS: &[c_long] = &[
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_lseek, SYS_close, SYS_dup, SYS_dup3,
    SYS_pipe2, SYS_ppoll, SYS_pselect6, SYS_ftruncate, SYS_fsync, SYS_fdatasync, SYS_flock, SYS_umask,
    SYS_fstat, SYS_newfstatat, SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, SYS_faccessat2, SYS_readlinkat,
    SYS_getdents64, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_unlinkat, SYS_renameat2,
    SYS_brk, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync,
    SYS_futex, SYS_set_tid_address, SYS_set_robust_list, SYS_rseq, SYS_sched_yield, SYS_sched_getaffinity, SYS_getcpu,
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_rt_sigtimedwait, SYS_sigaltstack,
    SYS_clock_gettime, SYS_clock_getres, SYS_gettimeofday, SYS_nanosleep, SYS_clock_nanosleep, SYS_setitimer, SYS_times,
    SYS_getpid, SYS_gettid, SYS_getppid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid, SYS_getrusage, SYS_getrandom,
    SYS_getpgid, SYS_getsid, SYS_getgroups, SYS_getresuid, SYS_getresgid,
    SYS_uname, SYS_sysinfo, SYS_restart_syscall, SYS_execve, SYS_exit, SYS_exit_group,
];

/// A compiler's driver starts other programs. Rust's does that over a socket pair, which leads
/// nowhere else.
const FOR_COMPILERS: &[c_long] =
    &[SYS_wait4, SYS_waitid, SYS_mkdirat, SYS_socketpair, SYS_recvfrom, SYS_mmap];

/// The older calls that a processor still has: those for everyone, those for compilers, and `open`.
#[cfg(target_arch = "x86_64")]
#[rustfmt::skip]
const OLDER: [&[c_long]; 3] = [
    &[SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_dup2, SYS_pipe, SYS_poll, SYS_select, SYS_unlink, SYS_rename,
      SYS_renameat, SYS_time, SYS_alarm, SYS_pause, SYS_getrlimit, SYS_setrlimit, SYS_getpgrp, SYS_arch_prctl],
    &[SYS_fork, SYS_vfork, SYS_mkdir, SYS_rmdir],
    &[SYS_open],
];
#[cfg(target_arch = "aarch64")]
const OLDER: [&[c_long]; 3] = [&[SYS_renameat], &[], &[]];
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
const OLDER: [&[c_long]; 3] = [&[], &[], &[]];

type Rules = BTreeMap<i64, Vec<SeccompRule>>;

pub(super) fn check_support() -> Result<(), String> {
    architecture()
        .map_err(|_| format!("there is no system-call filter for {}", std::env::consts::ARCH))?;
    let status =
        std::fs::read_to_string("/proc/self/status").map_err(|_| "/proc is not mounted")?;
    if status.contains("\nSeccomp:") { Ok(()) } else { Err("seccomp is missing".to_owned()) }
}

/// Filters the calling process for good. A writable mapping above `hopeless_bytes` kills it with
/// `SIGSYS`.
pub(super) fn restrict(role: Role, hopeless_bytes: u64) -> Result<(), seccompiler::Error> {
    if role == Role::Submission {
        // Such a request would fail anyway, and the crash that follows would not show its cause.
        // Sanitizers reserve far more, but say with MAP_NORESERVE that they will not use it.
        let conditions = vec![
            SeccompCondition::new(1, Qword, Gt, hopeless_bytes)?,
            bits(2, PROT_WRITE, PROT_WRITE)?,
            bits(3, MAP_NORESERVE, 0)?,
        ];
        let rules = Rules::from([(SYS_mmap, vec![SeccompRule::new(conditions)?])]);
        install(rules, SeccompAction::KillProcess, SeccompAction::Allow)?;
    }
    install(allowed(role)?, SeccompAction::Allow, SeccompAction::Errno(ENOSYS as u32))
}

fn allowed(role: Role) -> Result<Rules, BackendError> {
    let mut rules = Rules::new();
    let mut allow_if = |call: c_long, alternatives: Vec<Result<SeccompCondition, BackendError>>| {
        let alternatives =
            alternatives.into_iter().map(|condition| SeccompRule::new(vec![condition?]));
        alternatives
            .collect::<Result<_, _>>()
            .map(|alternatives| drop(rules.insert(call, alternatives)))
    };
    let one_of = |argument: u8, values: &[c_int]| {
        values
            .iter()
            .map(|&value| SeccompCondition::new(argument, Dword, Eq, value as u64))
            .collect()
    };
    // Before its third version, Landlock lets a read-only open truncate a file.
    let safe_open = |flags: u8| {
        vec![
            bits(flags, O_TRUNC, 0),
            bits(flags, O_ACCMODE, O_WRONLY),
            bits(flags, O_ACCMODE, O_RDWR),
        ]
    };

    allow_if(SYS_openat, safe_open(2))?;
    for &open in OLDER[2] {
        allow_if(open, safe_open(1))?;
    }
    for signal_sender in [SYS_kill, SYS_tkill, SYS_tgkill] {
        allow_if(signal_sender, one_of(0, &[std::process::id() as c_int]))?;
    }
    allow_if(SYS_prlimit64, one_of(0, &[0]))?;
    allow_if(SYS_prctl, one_of(0, &[PR_SET_NAME, PR_GET_NAME]))?;
    // F_SETOWN and its kin would send signals to any process.
    allow_if(
        SYS_fcntl,
        one_of(1, &[F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL]),
    )?;
    allow_if(
        SYS_ioctl,
        one_of(1, &[TCGETS, FIONREAD, FIONBIO, FIOCLEX].map(|request| request as c_int)),
    )?;
    let mut always = [HARMLESS, OLDER[0]].concat();
    match role {
        Role::Submission => {
            // A thread that waits in vfork looks as if it were waiting for a disk, which is not
            // counted.
            allow_if(SYS_clone, vec![bits(0, CLONE_THREAD | CLONE_VFORK, CLONE_THREAD)])?;
            // Shared anonymous memory can be held without being resident.
            allow_if(SYS_mmap, vec![bits(3, MAP_SHARED, 0), bits(3, MAP_ANONYMOUS, 0)])?;
        }
        Role::Compiler => {
            allow_if(SYS_clone, vec![bits(0, CLONE_NEWUSER, 0)])?;
            always.extend([FOR_COMPILERS, OLDER[1]].concat());
        }
    }
    rules.extend(always.into_iter().map(|call| (call, Vec::new())));
    Ok(rules)
}

/// Holds if the bits of `argument` under `mask` are `value`.
fn bits(argument: u8, mask: c_int, value: c_int) -> Result<SeccompCondition, BackendError> {
    SeccompCondition::new(argument, Dword, MaskedEq(mask as u64), value as u64)
}

fn install(
    rules: Rules,
    on_match: SeccompAction,
    otherwise: SeccompAction,
) -> Result<(), seccompiler::Error> {
    let program: BpfProgram =
        SeccompFilter::new(rules, otherwise, on_match, architecture()?)?.try_into()?;
    seccompiler::apply_filter(&program)
}

fn architecture() -> Result<TargetArch, BackendError> {
    std::env::consts::ARCH.try_into()
}
