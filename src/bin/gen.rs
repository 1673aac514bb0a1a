//! The `gen` program.

fn main() -> std::process::ExitCode {
    nile_toolkit::generator()
}
