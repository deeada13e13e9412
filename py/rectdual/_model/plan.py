"""A plan: rooms that tile a rectangular frame."""

from collections.abc import Hashable, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from rectdual._model.result import Result
from rectdual._model.shapes import Polygon, polygon_area

Segment = tuple[tuple[float, float], tuple[float, float]]


@dataclass(frozen=True, slots=True)
class Room:
    """One vertex's share of a plan. In a cartogram it is a region.

    Attributes:
        id: The vertex.
        polygon: Its corners, counterclockwise.
        label: The vertex's ``label``.
        color: The vertex's ``color``.
        target: The area that was asked for, in the plan's units, if one was.
        type: In a sized plan, the vertex's ``type``.
        entrance: In a sized plan, whether the vertex asked for the front door.
        shade: In a cartogram, the value that the map is coloured by.
        properties: In a cartogram, those of the region's feature.
    """

    id: Hashable
    polygon: Polygon
    label: str | None = None
    color: str | None = None
    target: float | None = None
    type: str | None = None
    entrance: bool = False
    shade: str | float | None = None
    properties: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)

    @property
    def name(self) -> str:
        """The label, or else the id as text."""
        return self.label or str(self.id)

    @property
    def area(self) -> float:
        """The area of the polygon."""
        return polygon_area(self.polygon)

    @property
    def error(self) -> float | None:
        """``|area - target| / target``, or None if there is no target."""
        return None if self.target is None else abs(self.area - self.target) / self.target


@dataclass(frozen=True, slots=True)
class Door:
    """An opening in the wall between two rooms.

    Attributes:
        source: One room.
        target: The other, into which it swings.
        segment: Its two ends, on the middle of the wall. It is hinged at the first.
    """

    source: Hashable
    target: Hashable
    segment: Segment


@dataclass(frozen=True, slots=True)
class Opening:
    """A stretch with no wall between two rooms. Round a corner, a pair has two.

    Attributes:
        source: One room.
        target: The other.
        segment: Its two ends, on the middle of the wall.
    """

    source: Hashable
    target: Hashable
    segment: Segment


@dataclass(frozen=True, slots=True)
class Window:
    """A window in a room's outer wall.

    Attributes:
        room: The room's id.
        segment: Its two ends, on the middle of the wall.
    """

    room: Hashable
    segment: Segment


@dataclass(frozen=True, slots=True)
class Entrance:
    """A door in a room's outer wall.

    Attributes:
        room: The room's id.
        segment: Its two ends, on the middle of the wall. A front door is hinged at the first.
        vehicle: Whether it is a garage's door, which has no leaf.
        outward: Whether it swings out of the room, for lack of space inside.
    """

    room: Hashable
    segment: Segment
    vehicle: bool = False
    outward: bool = False


@dataclass(frozen=True, slots=True)
class UnmetLimit:
    """A limit that a plan does not keep.

    Attributes:
        limit: Its name, such as "area", "max_aspect" or "daylight".
        message: A plain sentence.
        rooms: The ids of the rooms involved.
    """

    limit: str
    message: str
    rooms: tuple[Hashable, ...]


@dataclass(frozen=True, slots=True)
class Legend:
    """What a cartogram's areas and colours stand for.

    Attributes:
        area: The name of the values.
        color: The name of the property that colours it.
        credit: The credit for its data.
        has_values: False if no region had one, so that all are drawn equal.
    """

    area: str | None = None
    color: str | None = None
    credit: str | None = None
    has_values: bool = True


@dataclass(frozen=True, slots=True, repr=False)
class Plan(Result):
    """Rooms and voids that tile the frame from (0, 0) to (width, height), with y pointing up.

    It is immutable, and shows itself in a notebook. Rooms reach to the middle of their walls. In a
    cartogram the rooms are regions, and the voids the sea.

    Attributes:
        width: The frame's extent along x.
        height: Its extent along y.
        rooms: One for each vertex, in the graph's order.
        voids: Rectangles that belong to no room, among them what an ``outline`` leaves of the
            frame.
        extra: The pairs that share a wall, though the graph has no such edge.
        missing: The edges whose rooms share no wall.
        is_sized: Whether coordinates are lengths. Otherwise they are grid lines.
        units: "m", "ft" or None.
        doors: One for each edge that has a ``door``.
        unmet: The limits that gave way.
        outline: The outline, if one was given.
        openings: Where rooms with ``door="open"`` have no wall between them.
        windows: A building's windows.
        entrances: A building's ways in.
        walls: In a sized plan, the thickness of the outer and of the inner walls.
        name: The graph's ``name``.
        legend: Only a cartogram has one.
    """

    width: float
    height: float
    rooms: tuple[Room, ...]
    voids: tuple[Polygon, ...] = ()
    extra: tuple[tuple[Hashable, Hashable], ...] = ()
    missing: tuple[tuple[Hashable, Hashable], ...] = ()
    is_sized: bool = False
    units: str | None = None
    doors: tuple[Door, ...] = ()
    unmet: tuple[UnmetLimit, ...] = ()
    outline: Polygon | None = None
    openings: tuple[Opening, ...] = ()
    windows: tuple[Window, ...] = ()
    entrances: tuple[Entrance, ...] = ()
    walls: tuple[float, float] | None = None
    name: str | None = None
    legend: Legend | None = None
    is_building: bool = field(init=False, compare=False)
    """Whether it has types, an entrance, openings or an outline: ``extra`` is then plain walls."""

    def __post_init__(self) -> None:
        # Kept, since pictures and files ask it for every room.
        has_uses = any(room.type or room.entrance for room in self.rooms)
        object.__setattr__(self, "is_building", bool(has_uses or self.openings or self.outline))

    @property
    def left_out(self) -> tuple[Hashable, ...]:
        """The vertices that a cartogram does not draw, since they have no value."""
        return next((limit.rooms for limit in self.unmet if limit.limit == "value"), ())

    def to_dict(self) -> dict[str, Any]:
        """The plan as plain lists and dictionaries."""
        rooms: list[dict[str, Any]] = [
            {"id": room.id, "polygon": [list(point) for point in room.polygon]}
            for room in self.rooms
        ]
        document = {
            "format": "rectdual-plan",
            "version": 1,
            "width": self.width,
            "height": self.height,
            "rooms": rooms,
            "voids": [[list(point) for point in void] for void in self.voids],
            "extra": [list(pair) for pair in self.extra],
            "missing": [list(pair) for pair in self.missing],
        }
        if not self.is_sized:
            return document
        for entry, room in zip(rooms, self.rooms, strict=True):
            entry.update(area=room.area, target=room.target, error=room.error)
            if self.is_building:
                entry.update(type=room.type, entrance=room.entrance)
        document.update(
            units=self.units,
            doors=list(map(_passage, self.doors)),
            unmet=[
                {"limit": u.limit, "message": u.message, "rooms": list(u.rooms)} for u in self.unmet
            ],
        )
        document.update(
            openings=list(map(_passage, self.openings)),
            windows=list(map(_outer, self.windows)),
            entrances=[
                {**_outer(way), "vehicle": way.vehicle, "outward": way.outward}
                for way in self.entrances
            ],
            walls=self.walls and list(self.walls),
        )
        if self.outline:
            document["outline"] = [list(point) for point in self.outline]
        if self.legend:
            document["legend"] = asdict(self.legend)
        return document

    def to_svg(
        self, *, overlay: str | None = None, style: str = "diagram", paper: str = "A4"
    ) -> str:
        """The plan as an SVG document, to scale if it is sized.

        Args:
            overlay: "graph" draws the contacts on top of the rooms. "labeling" colours them: red
                where one room is above the other, blue where it is beside it.
            style: "diagram" has coloured rooms, and for a cartogram gives a coloured map.
                "architectural" is an architect's sheet. "cartogram" shades each room by how far its
                area is from its target.
            paper: "A4", "A3" or "Letter". The sheet has the largest round scale that fits it.
        """
        return self._svg(overlay=overlay, style=style, paper=paper)

    def __repr__(self) -> str:
        parts = "regions" if self.legend else "rooms"
        return f"<Plan of {len(self.rooms)} {parts}, {self.width:.10g} by {self.height:.10g}>"


def _passage(way: Door | Opening) -> dict[str, Any]:
    return {"source": way.source, "target": way.target, "segment": list(map(list, way.segment))}


def _outer(way: Window | Entrance) -> dict[str, Any]:
    return {"room": way.room, "segment": list(map(list, way.segment))}
