"""Prints where each name of networkx is defined. The argument is its wheel."""

import json
import sys
from types import ModuleType


def homes(module: ModuleType) -> dict[str, tuple[str, bool]]:
    """For each name, the module that it is or comes from, and whether it is that module."""
    found = {}
    for name, value in vars(module).items():
        is_module = isinstance(value, ModuleType)
        home = getattr(value, "__name__" if is_module else "__module__", None)
        if isinstance(home, str) and home.partition(".")[0] == "networkx":
            found[name] = home, is_module
    return found


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[1])
    __import__("networkx")
    own = {name: module for name, module in sys.modules.items() if name.startswith("networkx")}
    json.dump({name: homes(module) for name, module in own.items()}, sys.stdout)
