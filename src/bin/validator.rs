//! The `validator` program.

fn main() -> std::process::ExitCode {
    nile_toolkit::validator()
}
