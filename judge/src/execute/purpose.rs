//! Why a submission is run, and what it may use for that.

use std::ffi::OsString;
use std::time::Duration;

use nile_problem::Limits;

use super::pool::Fairness;
use super::program::Program;
use crate::Settings;

const LEAST_TRIAL_TIME: Duration = Duration::from_secs(4);
/// `assets/watch.cpp` handles the signals, since it works without sanitizers too.
const SANITIZER_OPTIONS: &str = "detect_leaks=0:print_legend=0:symbolize=0:\
    stack_trace_format='    #%n %p':print_stacktrace=1:handle_segv=0:handle_sigbus=0:\
    handle_sigfpe=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:malloc_context_size=0:\
    quarantine_size_mb=16";
/// With less, a checked build is killed before it has filled the stack that `assets/watch.cpp`
/// gives it, and says nothing.
const LEAST_CHECKED_MIB: u64 = 384;
pub(crate) const EDITS: &str = "NILE_EDITS";

#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    /// A test or a stress case, beside others. It is given up once it `is_needless`.
    Test { is_needless: &'a dyn Fn() -> bool },
    /// The same, where the other tests stop once this one takes long.
    TestWithRightOfWay { is_needless: &'a dyn Fn() -> bool },
    /// One input that the user waits for, with nothing beside it.
    SingleRun,
    /// A tiny input that shows how the program is to be run, or whether the tools work.
    Trial,
    /// A smaller form of a failing input, with this time limit.
    Shrinking(Duration),
    /// A run that changes no verdict.
    Experiment(&'a Conditions),
}

/// How an experiment differs from a test.
#[derive(Clone, Debug)]
pub struct Conditions {
    /// The time limit.
    pub cpu: Duration,
    /// The names of files in the program's folder that hold the input too. A name with a folder in
    /// it is passed over.
    pub input_copies: Vec<String>,
    /// Whether a checked build reports a fault and goes on where it can, as the plain build would.
    pub goes_past_faults: bool,
    /// What a [`Switchboard`](crate::Switchboard) is to switch on.
    pub(crate) edits: Option<String>,
}

impl Conditions {
    /// Those of a test, but for the time limit.
    pub fn within(cpu: Duration) -> Self {
        Self { cpu, input_copies: Vec::new(), goes_past_faults: false, edits: None }
    }
}

/// What one run gets.
pub(super) struct Allowance<'a> {
    /// The verdict goes by these.
    pub(super) limits: Limits,
    /// The CPU time at which it is stopped: the time limit, or later.
    pub(super) cutoff: Duration,
    pub(super) fairness: Fairness,
    /// Added to the program's own.
    pub(super) environment: Vec<(OsString, OsString)>,
    pub(super) input_copies: &'a [String],
}

impl<'a> Purpose<'a> {
    pub(super) fn allowance(self, settings: &Settings, program: &Program) -> Allowance<'a> {
        let limits = settings.contest.limits_for(program.language);
        let limit = limits.cpu;
        let (cpu, cutoff) = match self {
            Self::Test { .. } | Self::TestWithRightOfWay { .. } | Self::SingleRun => {
                // The margin is enough to tell whether the time is marginal.
                (limit, limit + if settings.measure_overruns { limit } else { limits.margin() })
            }
            // A trial must never run out of time where the tests would not.
            Self::Trial => {
                let generous = (limit * 2).max(LEAST_TRIAL_TIME);
                (generous, generous)
            }
            // The smallest input that is too slow would be so by a hair, and might pass next time.
            Self::Shrinking(cpu) => (cpu, cpu * 3 / 2),
            Self::Experiment(conditions) => (conditions.cpu, conditions.cpu),
        };
        let fairness = match self {
            Self::Test { .. } | Self::Trial => Fairness::Overtime(cpu),
            Self::TestWithRightOfWay { .. } => Fairness::RightOfWay(cpu),
            _ => Fairness::None,
        };
        let mut allowance = Allowance {
            limits: Limits { cpu, ..limits },
            cutoff,
            fairness,
            environment: Vec::new(),
            input_copies: &[],
        };
        if let Self::Experiment(conditions) = self {
            allowance.input_copies = &conditions.input_copies;
            if program.is_checked {
                allowance.environment = environment_for_checks(allowance.limits, conditions);
                allowance.limits.memory_mib = limits.memory_mib.max(LEAST_CHECKED_MIB);
            }
            allowance
                .environment
                .extend(conditions.edits.iter().map(|edits| (EDITS.into(), edits.into())));
        }
        allowance
    }

    pub(super) fn is_needless(self) -> bool {
        match self {
            Self::Test { is_needless } | Self::TestWithRightOfWay { is_needless } => is_needless(),
            _ => false,
        }
    }
}

/// It makes a checked build stop itself before the time limit, and say where it was.
fn environment_for_checks(limits: Limits, conditions: &Conditions) -> Vec<(OsString, OsString)> {
    let (mib, halts) = (limits.memory_mib, u8::from(!conditions.goes_past_faults));
    let options = format!("{SANITIZER_OPTIONS}:halt_on_error={halts}");
    let variables = [
        ("ASAN_OPTIONS", format!("{options}:max_allocation_size_mb={mib}")),
        ("UBSAN_OPTIONS", options),
        ("NILE_STOP_MS", (limits.cpu.as_millis() * 4 / 5).to_string()),
    ];
    variables.map(|(name, value)| (name.into(), value.into())).into()
}
