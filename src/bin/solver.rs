//! The `solver` program.

fn main() -> std::process::ExitCode {
    nile_toolkit::solver()
}
