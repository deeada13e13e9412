"""Leaving out of the site the Python that the page never runs."""

import ast
import json
import re
import sys
from collections.abc import Iterable, Iterator
from importlib.util import resolve_name
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_STORED

from rectdual._site.bytecode import Archive, module_name
from rectdual._site.cache import kept
from rectdual._site.paths import SCRIPTS
from rectdual._site.process import BuildError, run

Names = dict[str, dict[str, tuple[str, bool]]]
"""For each name in each module: the module that it is or comes from, and whether it is that."""

UNUSED_STDLIB = re.compile(
    r"""(
        __hello__|__phello__|antigravity|this                                   # jokes
        |_pyrepl|asyncio/__main__|bdb|cmd|code|pdb|pydoc|getpass|pty|tty        # terminals
        |cProfile|profile|pstats|trace|doctest|tabnanny|pyclbr                  # for developers
        |compileall|modulefinder|pickletools|symtable|zipapp|unittest/mock
        |ftplib|imaplib|mailbox|netrc|poplib|smtplib|socketserver|wsgiref       # networks
        |xmlrpc|http/server|http/cookiejar|http/cookies|logging/config|logging/handlers
        |multiprocessing|concurrent/futures/process|asyncio/windows_\w+         # processes
        |_pydatetime|_pyio                                                      # built in too
        |optparse|getopt|plistlib|shelve|sqlite3|wave|tomllib|fileinput|filecmp
    )[./]""",
    re.VERBOSE,
)

USED_FONTTOOLS = re.compile(
    r"""fonttools-[^/]*\.dist-info/|fontTools/(
        __init__|agl|config/__init__|encodings/(__init__|codecs)|unicode
        |misc/(__init__|(array|bezier|config|encoding|fixed|lazy|logging|round|text|time)Tools
            |cython|filenames|sstruct|transform|vector|xmlWriter)
        |pens/(__init__|(base|bounds|filter|point|recording|transform)Pen)
        |ttLib/(__init__|sfnt|standardGlyphOrder|ttCollection|ttFont|ttGlyphSet)
        |ttLib/tables/(__init__|DefaultTable|ttProgram|D_S_I_G_
            |_c_m_a_p|_g_l_y_f|_h_e_a_d|_h_h_e_a|_h_m_t_x|_l_o_c_a|_m_a_x_p|_p_o_s_t)
    )\.py$""",
    re.VERBOSE,
)
"""What it takes to read our font and to write a part of it."""

EAGER_PACKAGES = ("networkx.classes", "networkx.utils")
"""What every use of networkx needs. Their __init__ files stay as they are."""

END_OF_CORE = b"from networkx import convert\n"

LAZY_NAMES = """
# Added for rectdual's page: the rest is imported when it is first used.
_HOMES = {homes!r}


def __getattr__(name):
    from importlib import import_module

    if name not in _HOMES:
        raise AttributeError(f"the page's copy of {{__name__}} has no attribute {{name!r}}")
    module, is_module = _HOMES[name]
    value = import_module(module) if is_module else getattr(import_module(module), name)
    globals()[name] = value
    return value
"""


def trimmed_stdlib(stdlib: Archive) -> Archive:
    files = {name: data for name, data in stdlib.files.items() if not UNUSED_STDLIB.match(name)}
    return Archive(stdlib.name, files, is_stripped=True)


def trimmed_fonttools(wheel: Archive) -> Archive:
    files = {name: data for name, data in wheel.files.items() if USED_FONTTOOLS.match(name)}
    return Archive(wheel.name, files, is_stripped=True)


def trimmed_networkx(wheel: Archive, user: Archive) -> Archive:
    """The modules that the user's source can reach by imports and `nx.name`, loaded on demand."""
    names = _names_in(wheel)
    paths = {module_name(path): path for path in wheel.sources}
    wanted = {"networkx", *EAGER_PACKAGES}
    for path in user.sources:
        if b"networkx" in user.files[path]:
            wanted.update(_mentions(path, user.files[path], names))

    files = {path: data for path, data in wheel.files.items() if ".dist-info/" in path}
    reached: set[str] = set()
    lazy_packages = []
    while wanted:
        reached.add(module := wanted.pop())
        path = paths[module]
        files[path] = wheel.files[path]
        if path.endswith("__init__.py") and module not in EAGER_PACKAGES:
            lazy_packages.append(module)
            files[path] = _core(files[path]) if module == "networkx" else b""
        parent = module.rpartition(".")[0] or module
        wanted |= {parent, *_mentions(path, files[path], names)} - reached
    for package in lazy_packages:
        others = reached - {package}
        homes = {name: home for name, home in names[package].items() if home[0] in others}
        files[paths[package]] += LAZY_NAMES.format(homes=homes).encode()
    return Archive(wheel.name, files, is_stripped=True)


def _core(source: bytes) -> bytes:
    core, found, _ = source.partition(END_OF_CORE)
    if not found:
        raise BuildError("networkx's __init__.py has changed: review _site/trimming.py.")
    return core


def _names_in(wheel: Archive) -> Names:
    """Asked of the wheel in a Python of its own, since the installed networkx may be another."""
    script = SCRIPTS / "networkx_names.py"

    def ask(folder: Path) -> None:
        with TemporaryDirectory() as scratch:
            file = wheel.write(Path(scratch), ZIP_STORED)
            failure = f"This Python could not import {wheel.name}."
            names = run([sys.executable, "-I", "-S", script, file], failure=failure)
        (folder / "names.json").write_text(names, encoding="utf-8")

    found = json.loads((kept("networkx", [wheel.name, script], ask) / "names.json").read_bytes())
    return {
        module: {name: (home, is_module) for name, (home, is_module) in sorted(homes.items())}
        for module, homes in found.items()
    }


def _mentions(path: str, source: bytes, names: Names) -> Iterator[str]:
    """The modules of networkx that a file names."""
    for dotted in _dotted_names(ast.walk(ast.parse(source, path)), path.rpartition("/")[0]):
        first, *rest = dotted.split(".")
        if first not in ("nx", "networkx"):
            continue
        module, is_module = "networkx", True
        for part in rest:
            if not is_module or part not in names[module]:
                break
            module, is_module = names[module][part]
            yield module


def _dotted_names(nodes: Iterable[ast.AST], folder: str) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), module_name(folder))
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Attribute):
            parts = []
            inner: ast.expr = node
            while isinstance(inner, ast.Attribute):
                parts.append(inner.attr)
                inner = inner.value
            if isinstance(inner, ast.Name):
                yield ".".join([inner.id, *reversed(parts)])
