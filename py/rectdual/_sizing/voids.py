"""What rooms leave of their frame."""

from collections.abc import Sequence
from itertools import pairwise

from rectdual._model.shapes import Polygon, RealBox, box_polygon, slabs
from rectdual._sizing.sized import Sized


def voids_within(
    sized: Sized, outline: Polygon | None
) -> tuple[list[RealBox], list[RealBox]] | None:
    """The free space inside the outline, and beyond it; None if rooms overlap or leave it."""
    width, height = sized.size
    beyond = (outline and voids_between([outline], width, height)) or []
    inside = voids_between([*sized.rooms, *map(box_polygon, beyond)], width, height)
    return None if inside is None else (inside, beyond)


def voids_between(rooms: Sequence[Polygon], width: float, height: float) -> list[RealBox] | None:
    """The free space as boxes, each as tall as can be; None if rooms overlap or leave the frame."""
    waiting = sorted((box for room in rooms for box in slabs(room)[0]), key=lambda box: -box[1])
    levels = sorted({0, height, *(box[1] for box in waiting), *(box[3] for box in waiting)})
    if levels[0] < 0 or levels[-1] > height:
        return None
    crossed: list[RealBox] = []
    since: dict[tuple[float, float], float] = {}
    voids: list[RealBox] = []
    for y in levels:
        crossed = [box for box in crossed if box[3] > y]
        while waiting and waiting[-1][1] == y:
            crossed.append(waiting.pop())
        crossed.sort()
        row = [(0, 0, 0, 0), *crossed, (width, 0, 0, 0)]
        spans = [(a[2], b[0]) for a, b in pairwise(row) if a[2] != b[0]]
        if any(left > right for left, right in spans):
            return None
        free = {span: since.get(span, y) for span in spans if y < height}
        voids += ((a, bottom, b, y) for (a, b), bottom in since.items() if (a, b) not in free)
        since = free
    return voids
