//! The `checker` program.

fn main() -> std::process::ExitCode {
    nile_toolkit::checker()
}
