fn main() -> std::process::ExitCode {
    mzn_lint::run_command_line()
}
