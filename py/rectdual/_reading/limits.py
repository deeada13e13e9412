"""How much a file may hold. Each check raises ``InputError`` with the limit that was passed."""

import json
import re
from itertools import accumulate
from typing import Any

from rectdual._model.errors import InputError

MOST_BYTES = 256_000_000
MOST_VERTICES = 2_000_000
MOST_EDGES = 6_000_000
DEEPEST = 50
MOST_UNPACKED_BYTES = 256_000_000
"""Of all the parts of a workbook together."""
MOST_CELLS = 25_000_000
"""Of a table or a whole workbook, with the empty cells between full ones."""
MOST_REGIONS = 100_000
MOST_POINTS = 3_000_000
"""Of a map, in all its rings."""

_ALL_BUT_MARKS = bytes(set(range(256)).difference(b'"[]{}'))
_QUOTED = re.compile(rb'"[^"]*+"?')
_STEPS = dict(zip(b"[{]}", (1, 1, -1, -1), strict=True))


def check_bytes(count: int) -> None:
    """Refuse a file that is too large."""
    if count > MOST_BYTES:
        raise InputError(f"The file is larger than {MOST_BYTES // 10**6} MB, which is the limit.")


def check_counts(vertices: int = 0, edges: int = 0) -> None:
    """Refuse a graph that is too large."""
    if vertices > MOST_VERTICES:
        raise InputError(f"The graph has more than {MOST_VERTICES:,} vertices, which is the limit.")
    if edges > MOST_EDGES:
        raise InputError(f"The graph has more than {MOST_EDGES:,} edges, which is the limit.")


def check_depth(depth: int, what: str = "file") -> None:
    """Refuse nesting that is too deep."""
    if depth > DEEPEST:
        raise InputError(f"The {what} is nested more than {DEEPEST} levels deep.")


def load_json(text: str) -> Any:
    """``json.loads``, after counting the depth: how deep it can recurse depends on the Python."""
    # The limit is on one value, which is checked later. A document needs levels round its values.
    check_depth(_depth_of(text) - DEEPEST, "JSON")
    return json.loads(text)


def _depth_of(text: str) -> int:
    """How deep the brackets outside strings nest."""
    unescaped = text.replace("\\\\", "").replace('\\"', "")
    marks = unescaped.encode("ascii", "ignore").translate(None, _ALL_BUT_MARKS)
    # Most strings hold no bracket, and go without the pattern.
    brackets = _QUOTED.sub(b"", marks.replace(b'""', b""))
    return max(accumulate(map(_STEPS.__getitem__, brackets)), default=0)


def check_map(regions: int = 0, points: int = 0) -> None:
    """Refuse a map that is too large."""
    if regions > MOST_REGIONS:
        raise InputError(f"The map has more than {MOST_REGIONS:,} features, which is the limit.")
    if points > MOST_POINTS:
        raise InputError(
            f"The map has more than {MOST_POINTS:,} points, which is the limit. Simplify it first."
        )


def check_unpacked(count: int, what: str = "workbook") -> None:
    """Refuse an archive that is too large once unpacked."""
    if count > MOST_UNPACKED_BYTES:
        raise InputError(
            f"The {what} unpacks to more than {MOST_UNPACKED_BYTES // 10**6} MB, "
            "which is the limit."
        )


def check_cells(count: int) -> None:
    """Refuse a table that spans too many cells."""
    if count > MOST_CELLS:
        raise InputError(f"The table spans more than {MOST_CELLS:,} cells, which is the limit.")
