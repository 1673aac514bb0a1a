//! What usually lies behind a signal, or behind Windows's code for a crash.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Crash {
    InvalidAccess,
    DivisionByZero,
    DivisionOverflow,
    /// Or a function without its return.
    IllegalInstruction,
    /// Or a function without its return.
    FailedCheck,
    /// An uncaught exception or a failed assertion.
    Abort,
    /// On Windows, a write outside a local array has the same code as an abort.
    AbortOrOverrun,
    DamagedHeap,
    StackOverflow,
}
