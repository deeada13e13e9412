"""The command line of build.py."""

import argparse
import os
import subprocess
import sys

from rectdual._cli.app import port_number
from rectdual._site.building import built_site
from rectdual._site.process import BuildError, Command, say
from rectdual._site.publishing import write_site
from rectdual._site.server import DEFAULT_PORT, listen, serve
from tools import checks, environment
from tools.paths import DIST, PYTHON, ROOT

INTERRUPTED = 130


def main(argv: list[str]) -> int:
    parser = _parser()
    options, passed_on = parser.parse_known_args(argv)
    if passed_on and options.command not in ("test", "bench"):
        parser.error(f"unrecognized arguments: {' '.join(passed_on)}")
    try:
        environment.prepare("build" if options.command in (None, "serve") else "dev")
        if not environment.is_active():
            return _hand_over([PYTHON, ROOT / "build.py", *argv])
        return _run(options, passed_on)
    except (BuildError, OSError) as error:
        print(str(error).strip(), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return INTERRUPTED


def _run(options: argparse.Namespace, passed_on: list[str]) -> int:
    if options.command == "lint":
        return checks.run_checks(checks.linters(fix=options.fix))
    if options.command == "test":
        chosen = checks.quick if options.quick else checks.everything
        return checks.run_checks(chosen(passed_on))
    if options.command == "bench":
        os.chdir(ROOT)
        return _hand_over([PYTHON, "-m", "tests.bench.run", *passed_on])
    write_site(built_site(), DIST)
    say(f"Built the site in {DIST}")
    if options.command == "serve":
        serve(listen(DIST, options.port))
    return 0


def _hand_over(command: Command) -> int:
    """Become the command, so that a signal sent to this process reaches it."""
    if os.name != "nt":  # there, exec would return to the shell at once
        os.execv(command[0], tuple(command))
    return subprocess.call(command)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="build.py",
        description="With no command, build the site into dist/.",
        allow_abbrev=False,
    )
    add = parser.add_subparsers(dest="command").add_parser
    add("serve", help="build the site and serve it on loopback").add_argument(
        "--port", type=port_number, help=f"default: the first free one from {DEFAULT_PORT}"
    )
    add("lint", help="run the linters and type checkers").add_argument(
        "--fix", action="store_true", help="format the source and apply safe fixes"
    )
    add(
        "test", help="lint, then run the tests; further arguments go to pytest", allow_abbrev=False
    ).add_argument("--quick", action="store_true", help="leave out the browser and slow tests")
    add("bench", help="measure; further arguments go to tests/bench/run.py", add_help=False)
    return parser
