//! The `nile` program.

fn main() -> std::process::ExitCode {
    nile_toolkit::nile()
}
