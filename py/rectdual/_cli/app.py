"""The commands that give the app, which need the extra ``site``."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from rectdual._cli.process import DONE
from rectdual._model.errors import InputError

APP_COMMANDS = ("serve", "site")


def add_app_commands(add: Callable[..., ArgumentParser]) -> None:
    def command(name: str, purpose: str) -> ArgumentParser:
        details = (
            f"{purpose.capitalize()}. It needs the extra `site`, and the network on its first run."
        )
        return add(name, help=purpose, description=details, allow_abbrev=False)

    serve = command("serve", "open the app in a browser, served on this machine alone")
    serve.add_argument("file", metavar="FILE", nargs="?", help="open this; - for standard input")
    serve.add_argument("--port", type=port_number, help="default: the first free one from 8000")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")
    site = command("site", "write the app as static files, for any web host")
    site.add_argument("folder", metavar="FOLDER", help="new, empty, or with an earlier site")


def port_number(text: str) -> int:
    if not text.isdecimal() or len(text) > 5 or int(text) > 65535:
        raise ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)


def run_app_command(options: Namespace) -> int:
    from rectdual._site.extra import HOW_TO_INSTALL, missing_packages

    if missing := missing_packages():
        lack = f"The app needs the extra `site`, of which this Python lacks {', '.join(missing)}."
        raise InputError(f"{lack} {HOW_TO_INSTALL}")

    from rectdual._site.process import BuildError

    try:
        (_serve if options.command == "serve" else _write)(options)
    except BuildError as error:
        raise InputError(str(error).strip()) from None
    except OSError as error:
        if not error.filename:
            raise
        raise InputError(f"Cannot use {error.filename}: {error.strerror}.") from None
    return DONE


def _serve(options: Namespace) -> None:
    from rectdual._site.building import built_site
    from rectdual._site.server import listen, serve

    files = {} if options.file is None else _files_to_open(options.file)
    server = listen(built_site(), options.port)
    serve(
        server, server.offer(files) if files else server.url, opens_browser=not options.no_browser
    )


def _files_to_open(file: str) -> dict[str, bytes]:
    """The page reads them, since there the user can pick one of many graphs or correct a table."""
    from rectdual._cli.source import load
    from rectdual._reading.files import bytes_of
    from rectdual._reading.maps.shapefiles import siblings

    name, content = load(file)
    path = Path(name)
    return {path.name: content, **{other.name: bytes_of(other) for other in siblings(path)}}


def _write(options: Namespace) -> None:
    from rectdual._site.building import built_site
    from rectdual._site.publishing import check_destination, write_site

    folder = Path(options.folder)
    check_destination(folder)  # before the long wait
    write_site(built_site(), folder)
    print(f"Wrote the site to {folder}. Copy it to any static host.")
    print(f"With no server or network, open {folder / 'rectdual-offline.html'}.")
