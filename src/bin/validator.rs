//! The `validator` program.

#[global_allocator]
static ALLOCATOR: nile_toolkit::HugePages = nile_toolkit::HugePages::new();

fn main() -> std::process::ExitCode {
    nile_toolkit::validator()
}
