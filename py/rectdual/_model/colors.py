"""Room colours."""

import re

from rectdual._model.color_names import HEX_OF_NAME

PALETTE = (
    ("Sky", "#99ddff"),
    ("Sand", "#eedd88"),
    ("Coral", "#f4a688"),
    ("Mint", "#7fd0b8"),
    ("Pink", "#ffc4d0"),
    ("Blue", "#94bce4"),
    ("Pear", "#cfdb70"),
    ("Grey", "#dddddd"),
)
"""Tints of Paul Tol's "light" scheme, designed for labelled cells and colour blindness."""

TYPE_COLORS = {
    "bedroom": "#b4c3ea",
    "living": "#f0dc96",
    "dining": "#f7c9a0",
    "kitchen": "#eea58f",
    "bath": "#b5e5f3",
    "hall": "#f4f1e8",
    "storage": "#cfc4b2",
    "stair": "#aab2bd",
    "garage": "#d5d8dc",
    "office": "#9ad0b9",
    "classroom": "#d3dd94",
}
"""Warm for the day, cool for sleep and work, and greys of different lightness for the rest."""
UNTYPED = "#ecdbe6"
"""For a room with no type among rooms that have one, so that it is not taken for any."""

INK = "#1d2430"
PAPER = "#ffffff"
GREY = "#98a1ad"
RED = "#c2381a"
BLUE = "#0060a8"


def safe_color(color: str | None) -> str | None:
    """A CSS name as it is, ``#rgb``, ``#rrggbb`` or ``rgb(r, g, b)`` as ``#rrggbb``, or else None.

    Anything else could refer to another document.
    """
    if not color:
        return None
    color = color.strip().lower()
    if color in HEX_OF_NAME or re.fullmatch(r"#[0-9a-f]{6}", color):
        return color
    if re.fullmatch(r"#[0-9a-f]{3}", color):
        return "#" + "".join(digit * 2 for digit in color[1:])
    if match := re.fullmatch(r"rgb\( *([0-9]{1,3}) *, *([0-9]{1,3}) *, *([0-9]{1,3}) *\)", color):
        return "#" + bytes(min(255, int(part)) for part in match.groups()).hex()
    return None


def hex_of(color: str) -> str:
    """A safe colour as ``#rrggbb``."""
    return HEX_OF_NAME.get(color, color)


def fill_and_ink(color: str | None, index: int) -> tuple[str, str]:
    """A safe fill for vertex number ``index``, and a text colour that can be read on it."""
    fill = safe_color(color)
    if fill is None:
        return PALETTE[index % len(PALETTE)][1], INK
    red, green, blue = ((channel / 255) ** 2.2 for channel in bytes.fromhex(hex_of(fill)[1:]))
    return fill, PAPER if 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.21 else INK
