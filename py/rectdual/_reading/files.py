"""The one way in for files: decode the bytes, find the format, and call its reader."""

import re
import warnings
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from os import PathLike
from pathlib import Path

import networkx as nx

from rectdual._model.errors import InputError
from rectdual._model.graphs import AnyGraph
from rectdual._model.regions import is_map
from rectdual._reading import limits
from rectdual._reading.chosen import with_chosen
from rectdual._reading.collector import Asked, ManyGraphs, Reading
from rectdual._reading.corrections import Column, Columns, Corrections, TableError
from rectdual._reading.decoding import decode

FilePath = str | PathLike[str]

_OF_SECOND_TABLE = ("area", "name", "marks", "unit", "decimal")
_BINARY_CODE = re.compile(rb">>\w{1,20}_code\b")
_SHAPEFILE = (9994).to_bytes(4) + bytes(4)
_PLANAR_CODE_EXTENSIONS = (".planar_code", ".plc", ".pc")


def read(
    path: FilePath,
    *,
    parallel: bool = False,
    index: int | None = None,
    rooms: "FilePath | AnyGraph | None" = None,
    area: Column | None = None,
    name: Column | None = None,
    columns: Columns | None = None,
    marks: Mapping[str, str | float] | None = None,
    unit: str | None = None,
    decimal: str | None = None,
    shape: str | None = None,
    header: int | None = None,
    delimiter: str | None = None,
    skip: Collection[int] | None = None,
    keep: Collection[int] | None = None,
) -> AnyGraph:
    """Read a graph from a list, a table, a workbook, a graph file or a map.

    A map gives a vertex for each feature, and an edge for each border. Whatever had to be changed
    or assumed is reported as a ``UserWarning``. The keywords from ``columns`` on correct how a
    table is read. They take a column by its heading or number, and rows and columns count from 1.

    Args:
        parallel: Keep repeated edges, in a ``MultiGraph``. Otherwise they count once, unless the
            file says that it holds a multigraph.
        index: Which graph, from 0, of a file that has several.
        rooms: A table of rooms to merge by name or code: a path, or a graph that was read before.
        area: The column, attribute or property that holds the values.
        name: The one that holds the names.
        columns: Roles for columns, as in ``{"Qty": "count"}``.
        marks: Meanings or weights for marks, as in ``{"x": "apart"}``.
        unit: "m", "cm", "mm", "ft" or "in", for lengths that state none.
        decimal: The decimal mark.
        shape: "rooms", "edges" or "matrix".
        header: The row that names the columns, or 0 for none.
        delimiter: What parts the cells.
        skip: Rows to leave out.
        keep: Rows to read, though they look like totals or remarks.

    Raises:
        InputError: For a file that cannot be read, with the line or cell at fault.
    """
    corrections = Corrections.of(locals())
    reading = read_content(
        bytes_of(path),
        str(path),
        parallel=parallel,
        index=index,
        rooms=rooms,
        corrections=corrections,
    )
    for note in reading.notes:
        warnings.warn(f"{path}: {note}", stacklevel=2)
    return reading.graph


def read_content(
    content: bytes | str,
    name: str,
    *,
    parallel: bool = False,
    index: int | None = None,
    rooms: "FilePath | AnyGraph | None" = None,
    corrections: Corrections | None = None,
) -> Reading:
    """The graph and notes in a file's content. Errors start with the file's name."""
    if index is not None and (isinstance(index, bool) or not isinstance(index, int)):
        raise InputError(f"The index must be a whole number, not {index!r:.40}.")
    given = corrections or Corrections()

    def read_with(own: Corrections) -> Reading:
        with _about(name):
            reading = _read(content, name, Asked(parallel, index, own))
            if reading.preview or is_map(reading.graph):
                return reading
            return with_chosen(reading, own.area, own.name)

    if rooms is None or isinstance(rooms, nx.Graph):
        reading = read_with(given)
        if is_map(reading.graph):
            return _finish_map(reading, name, rooms, given)
        if rooms is None:
            return reading
        from rectdual._reading.tables.merging import with_rooms

        return with_rooms(reading, Reading(rooms, []))
    # Of two files, corrections of rows and columns are about the first that is a table.
    first = None
    if given.need_a_table:
        with suppress(TableError):
            first = read_with(given.of_cells())
    reading = (
        first if first and not first.preview else read_with(replace(given, area=None, name=None))
    )
    if is_map(reading.graph):
        return _finish_map(reading, name, rooms, given)
    if reading.preview:
        given = replace(given.of_cells(), area=given.area, name=given.name)
    return _merge_rooms(reading, rooms, given)


@contextmanager
def _about(name: object) -> Iterator[None]:
    """Put a file's name before any error, which keeps its kind."""
    try:
        yield
    except InputError as error:
        error.args = (f"{name}: {error.args[0]}" if name else error.args[0],)
        raise


def _read(content: bytes | str, name: str, asked: Asked, *, is_table: bool = False) -> Reading:
    # Each reader is imported only when it is needed, to keep the page's start quick.
    limits.check_bytes(len(content))
    extension = Path(name).suffix.lower()
    if isinstance(content, bytes) and content.startswith(_SHAPEFILE):
        from rectdual._reading.maps.shapefiles import read_beside

        return read_beside(content, Path(name), asked, bytes_of)
    if isinstance(content, bytes) and content.startswith((b"PK\3\4", b"PK\5\6")):
        from rectdual._reading.maps.shapefiles import holds_shapefile, read_zipped

        if holds_shapefile(content):
            return read_zipped(content, asked)
        from rectdual._reading.tables.workbook import read_workbook

        return read_workbook(content, asked, rooms_first=is_table)
    if isinstance(content, bytes) and (
        _BINARY_CODE.match(content) or (extension in _PLANAR_CODE_EXTENSIONS and b"\0" in content)
    ):
        from rectdual._reading.graphs.plantri import read_planar_code

        return read_planar_code(content, asked)
    text, notes = decode(content) if isinstance(content, bytes) else (content, [])
    text = text.lstrip("\ufeff")
    if not text or text.isspace():
        raise InputError("The file is empty.")

    from rectdual._reading.graphs import reader_for

    if not asked.corrections.need_a_table and (reader := reader_for(text, extension)):
        reading = reader(text, asked)
    else:
        from rectdual._reading.plain_text import read_chosen_text

        reading = read_chosen_text(text, ".csv" if is_table else extension, asked)
        if not reading.graph:
            raise InputError("The file has no vertices, only comments or a header.")
    return replace(reading, notes=notes + reading.notes)


def _finish_map(
    reading: Reading, name: str, rooms: "FilePath | AnyGraph | None", given: Corrections
) -> Reading:
    """Join any table, and then choose the names and the values, which may be its columns."""
    from rectdual._reading.maps.choosing import with_choices

    fresh: list[str] = []
    if rooms is not None:
        from rectdual._reading.maps.joining import with_table

        is_graph = isinstance(rooms, nx.Graph)
        table = rooms if isinstance(rooms, nx.Graph) else bytes_of(rooms)
        with _about("" if is_graph else rooms):
            reading, fresh = with_table(reading, table, given)
    with _about(name):
        return with_choices(reading, given.area, given.name, fresh)


def _merge_rooms(reading: Reading, path: FilePath, given: Corrections) -> Reading:
    """Give a graph, in place, what the table of rooms in a file says."""
    from rectdual._reading.tables.merging import with_rooms

    content = bytes_of(path)
    with _about(path):
        try:
            asked = Asked(corrections=given, vertices=list(map(str, reading.graph)))
            table = _read(content, "", asked, is_table=True)
        except TableError as error:
            if reading.preview and error.option not in ("", *_OF_SECOND_TABLE):
                advice = "Read this table by itself, and give the result as the rooms."
                error.args = (f"{error.args[0]} {advice}",)
            raise
        except ManyGraphs as many:  # An index would choose among the graphs, not among these.
            raise InputError(
                f"The file holds {many.count:,} tables. Save the rooms in a file of their own."
            ) from None
        table = table if table.preview else with_chosen(table, given.area, given.name)
        if not table.rooms_only and not any(data for _, data in table.graph.nodes(data=True)):
            raise InputError("This is no table of rooms. It needs a header such as Name, Area.")
        return with_rooms(reading, replace(table, notes=[f"{path}: {n}" for n in table.notes]))


def bytes_of(path: FilePath) -> bytes:
    """A file's content, unless it is past the limit."""
    try:
        with Path(path).open("rb") as file, _about(path):
            limits.check_bytes(Path(path).stat().st_size)
            return file.read(limits.MOST_BYTES + 1)  # A pipe states no size.
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except (TypeError, ValueError):
        raise InputError(f"{path!r:.60} is not the path of a file.") from None
