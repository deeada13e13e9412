"""The ``rectdual`` command. Every import waits until ``main`` can catch Ctrl-C."""


def main(arguments: list[str] | None = None) -> int:
    """Run one command and return its exit code. With no arguments, it is the process's own."""
    try:
        from rectdual._cli.process import exit_code_of

        return exit_code_of(lambda: _run(arguments), owns_process=arguments is None)
    except KeyboardInterrupt:
        return 130


def _run(arguments: list[str] | None) -> int:
    from rectdual._cli.app import APP_COMMANDS, run_app_command
    from rectdual._cli.arguments import parse
    from rectdual._cli.commands import run

    options = parse(arguments)
    return run_app_command(options) if options.command in APP_COMMANDS else run(options)
