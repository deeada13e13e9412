"""Build, serve, check and measure rectdual. See `python3 build.py --help`."""

import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)

if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(
            "rectdual needs Python %d.%d or later, but this is Python %d.%d."
            % (OLDEST_PYTHON + sys.version_info[:2])
        )

    # The tools use parts of the package before they have installed it.
    sys.path.insert(0, str(Path(__file__).resolve().parent / "py"))
    from tools.cli import main

    sys.exit(main(sys.argv[1:]))
