//! The `mzty` command.

fn main() -> std::process::ExitCode {
    mzty::run_command_line()
}
