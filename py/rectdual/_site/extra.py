"""Whether the extra `site` is installed. The other modules here may be imported only if it is."""

import re
from importlib.metadata import PackageNotFoundError, distribution, requires

HOW_TO_INSTALL = (
    'Install rectdual with it: pip install ".[site]" in a clone, or '
    'pip install "rectdual[site] @ URL" with the git URL or the wheel that it came from.'
)


def missing_packages() -> list[str]:
    """Those that the extra brings, and this Python lacks."""
    pattern = re.compile(r"""([\w.-]+).*extra == ['"]site['"]""")
    wanted = (pattern.match(requirement) for requirement in requires("rectdual") or [])
    return [match[1] for match in wanted if match and not _is_installed(match[1])]


def _is_installed(name: str) -> bool:
    try:
        distribution(name)
    except PackageNotFoundError:
        return False
    return True
