//! Which files a job may touch (Landlock).

use std::io;
use std::path::Path;

use landlock::{
    ABI, Access, AccessFs, AccessNet, CompatLevel, Compatible, Ruleset, RulesetAttr,
    RulesetCreatedAttr, RulesetError, RulesetStatus, Scope, path_beneath_rules,
};

use crate::{Job, Role, SYSTEM_PATHS, TOOL_PATHS};

/// Older kernels enforce what they know. The system-call filter covers what the first version
/// lacks.
const NEWEST_TESTED: ABI = ABI::V6;

pub(super) fn check_support() -> Result<(), String> {
    let ruleset = Ruleset::default().set_compatibility(CompatLevel::HardRequirement);
    match ruleset.handle_access(AccessFs::from_all(ABI::V1)).and_then(Ruleset::create) {
        Ok(_) => Ok(()),
        Err(_) => Err("Landlock is missing or switched off; it needs Linux 5.13".to_owned()),
    }
}

/// Fails if the job was meant to have a path that Landlock denies it all the same.
pub(super) fn check_granted(job: &Job, can_be_opened: fn(&Path) -> bool) -> io::Result<()> {
    let mut granted = [&job.scratch].into_iter().chain(&job.readable).map(Path::new);
    match granted.find(|path| job.confine && !can_be_opened(path)) {
        None => Ok(()),
        Some(path) => Err(io::Error::other(format!(
            "it failed, and the sandbox cannot let it open {}, which is on a 9p drive such as \
             WSL's /mnt/c; move that to Linux's own disk",
            path.display()
        ))),
    }
}

/// Confines the calling process for good, and tells whether the kernel enforces it.
pub(super) fn restrict(job: &Job) -> Result<bool, RulesetError> {
    let read = AccessFs::from_read(NEWEST_TESTED);
    let write = AccessFs::WriteFile | AccessFs::Truncate;
    let mut in_scratch = read | write | AccessFs::MakeReg | AccessFs::RemoveFile;
    if job.role == Role::Compiler {
        in_scratch |= AccessFs::MakeDir | AccessFs::RemoveDir | AccessFs::Refer;
    }
    // Sanitizers read the process's own memory map. The streams are named for programs that open
    // `/dev/stdin`.
    let own = ["/proc/self", "/dev/null", "/dev/random", "/dev/urandom"];
    let tools = if job.role == Role::Compiler { TOOL_PATHS } else { &[] };
    // Clang finds its libraries by listing folders. No source can make a compiler show such a list.
    let listable = (job.role == Role::Compiler).then_some("/");
    let readable = SYSTEM_PATHS
        .iter()
        .chain(tools)
        .chain(&own)
        .map(Path::new)
        .chain(job.readable.iter().map(Path::new));
    let (input, output) = job
        .streams
        .as_ref()
        .map(|streams| (Path::new(&streams.input), Path::new(&streams.output)))
        .unzip();

    let status = Ruleset::default()
        .handle_access(AccessFs::from_all(NEWEST_TESTED))?
        .handle_access(AccessNet::from_all(NEWEST_TESTED))?
        .scope(Scope::from_all(NEWEST_TESTED))?
        .create()?
        .add_rules(path_beneath_rules(readable.chain(input), read))?
        .add_rules(path_beneath_rules(output.into_iter().chain([Path::new("/dev/null")]), write))?
        .add_rules(path_beneath_rules(listable, AccessFs::ReadDir))?
        .add_rules(path_beneath_rules([&job.scratch], in_scratch))?
        .restrict_self()?;
    Ok(status.ruleset != RulesetStatus::NotEnforced)
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn a_path_on_a_windows_drive_is_named_if_the_job_is_confined() {
        let error = |scratch: &str, readable: &str, confine| {
            let (cpu, wall) = (Duration::ZERO, Duration::ZERO);
            let job = Job {
                role: Role::Compiler,
                command: Vec::new(),
                environment: Vec::new(),
                scratch: scratch.into(),
                readable: vec![readable.into()],
                streams: None,
                limits: nile_problem::Limits { cpu, memory_mib: 0 },
                wall,
                confine,
                gives_way: false,
            };
            let checked = check_granted(&job, |path| !path.starts_with("/mnt/c"));
            checked.err().map(|error| error.to_string())
        };
        assert!(error("/tmp", "/mnt/c/venv", true).unwrap().contains("/mnt/c/venv, which is on"));
        assert!(error("/mnt/c/tmp", "/opt", true).unwrap().contains("/mnt/c/tmp, which is on"));
        assert_eq!((error("/tmp", "/opt", true), error("/mnt/c", "/opt", false)), (None, None));
    }
}
