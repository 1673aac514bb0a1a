//! The task's limits. Every count and value is at least 1.

use std::time::Duration;

/// The most artifacts.
pub const MAX_N: usize = 100_000;
/// The most queries.
pub const MAX_Q: usize = 100_000;
/// The largest weight.
pub const MAX_WEIGHT: u32 = 1_000_000_000;
/// The largest cost of travelling alone. The cost of sharing is less than it.
pub const MAX_COST: u32 = 1_000_000_000;
/// The largest D that a query asks about.
pub const MAX_QUERY: u32 = 1_000_000_000;
/// CPU time for one test.
pub const TIME_LIMIT: Duration = Duration::from_secs(2);
/// Memory for one test, stack included.
pub const MEMORY_LIMIT_MIB: u64 = 2048;

/// Replaces `@MAX_N@` and the names of the other upper limits in a template, each as `spell` writes
/// it.
pub fn fill_in(template: &str, spell: impl Fn(u32) -> String) -> String {
    let limits = [
        ("@MAX_N@", MAX_N as u32),
        ("@MAX_Q@", MAX_Q as u32),
        ("@MAX_WEIGHT@", MAX_WEIGHT),
        ("@MAX_COST@", MAX_COST),
        ("@MAX_QUERY@", MAX_QUERY),
    ];
    limits
        .into_iter()
        .fold(template.to_owned(), |text, (name, value)| text.replace(name, &spell(value)))
}
