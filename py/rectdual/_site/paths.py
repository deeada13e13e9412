"""Where the site's sources are, and where what is fetched or slow to make is kept."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
SCRIPTS = PACKAGE / "_site/scripts"

_IN_THE_WHEEL = PACKAGE / "_site/sources"
SOURCES = _IN_THE_WHEEL if _IN_THE_WHEEL.is_dir() else PACKAGE.parent.parent
"""The checkout, or the wheel's copy of the parts of it that pyproject.toml lists."""

WEB = SOURCES / "web"
DOCS = SOURCES / "docs"
REQUIREMENTS = SOURCES / "requirements"


def _cache() -> Path:
    if chosen := os.environ.get("RECTDUAL_CACHE"):
        return Path(chosen).expanduser().resolve()
    if SOURCES != _IN_THE_WHEEL:
        return SOURCES / ".cache"
    from platformdirs import user_cache_path

    return user_cache_path("rectdual", appauthor=False)


CACHE = _cache()
