"""What each type of room needs."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple


class RoomType(NamedTuple):
    """The rules for a type of room, in metres. A vertex attribute of the same name overrides each.

    Attributes:
        area: The usual area, for a room that is given none.
        min_side: The least width of the room's body.
        max_aspect: The greatest ratio of its sides, or None where any will do.
        daylight: Whether it needs an outer wall with space for a window.
        bends: Whether it may be an L, a T or a Z.
    """

    area: float
    min_side: float
    max_aspect: float | None
    daylight: bool
    bends: bool


# fmt: off
ROOM_TYPES: Mapping[str, RoomType] = MappingProxyType({
    #                     area  side  aspect  daylight  bends
    "bedroom":   RoomType(13,   2.1,  2.5,    True,     False),
    "living":    RoomType(26,   2.0,  3,      True,     True),
    "dining":    RoomType(13,   2.1,  3,      True,     False),
    "kitchen":   RoomType(10,   1.5,  4,      False,    False),
    "bath":      RoomType(5,    1.1,  4,      False,    False),
    "hall":      RoomType(9,    1.0,  None,   False,    True),
    "storage":   RoomType(3,    0.9,  4,      False,    False),
    "stair":     RoomType(7,    1.0,  4,      False,    False),
    "garage":    RoomType(18,   2.7,  2.5,    True,     False),
    "office":    RoomType(13,   2.1,  2.5,    True,     False),
    "classroom": RoomType(60,   4.5,  2.5,    True,     False),
})
"""The ``RoomType`` for each value of a vertex's ``type``. It cannot be changed."""
# fmt: on

WINDOW_WALL, ENTRANCE_WALL, PASSAGE = 1.5, 1.0, 0.9
"""The outer wall that daylight and a front door need, and the least arm of a room, in metres."""


def type_of(value: object) -> str | None:
    """The type that an attribute names, in any case. Other values are no type."""
    name = value.strip().lower() if isinstance(value, str) else None
    return name if name in ROOM_TYPES else None
