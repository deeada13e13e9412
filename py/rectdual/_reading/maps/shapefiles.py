"""Shapefiles, zipped or lying side by side, read through pyshp."""

import codecs
import datetime
import math
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import Any

from rectdual._model.errors import InputError
from rectdual._reading import limits
from rectdual._reading.collector import Asked, Reading, require
from rectdual._reading.maps.features import (
    Feature,
    Layer,
    about_feature,
    points_from,
    polygon_from,
    read_layer,
)
from rectdual._reading.maps.rings import Ring, signed_area

Parts = dict[str, bytes]
"""The files of one shapefile, by their extensions."""

EXTENSIONS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_POLYGONS = (5, 15, 25)
"""The types of shape: plain, with heights, and with measures."""
_HEADER, _INDEX_ENTRY, _POINT = 100, 8, 16
_CODE_PAGES = {
    0x01: "cp437",
    0x02: "cp850",
    0x13: "cp932",
    0x4D: "cp936",
    0x4E: "cp949",
    0x4F: "cp950",
    0x64: "cp852",
    0x65: "cp866",
    0xC8: "cp1250",
    0xC9: "cp1251",
    0xCA: "cp1254",
    0xCB: "cp1253",
}
"""By the byte with which a dBASE file names its language."""
_NO_TABLE = "The .dbf file is missing, so the regions have no names or values."
_WESTERN = "The .dbf file is not UTF-8, so it was read as Windows-1252: check the names."


def holds_shapefile(content: bytes) -> bool:
    """Whether a zip archive does."""
    with suppress(Exception), zipfile.ZipFile(BytesIO(content)) as archive:
        return bool(_stems(archive))
    return False


def read_zipped(content: bytes, asked: Asked) -> Reading:
    """The graph of one of the shapefiles in an archive."""
    with _as_damage("archive"), zipfile.ZipFile(BytesIO(content)) as archive:
        members = {member.filename.lower(): member for member in archive.infolist()}
        wanted = {
            stem: {e: members[name] for e in EXTENSIONS if (name := stem.lower() + e) in members}
            for stem in _stems(archive)
        }
        every = [member for parts in wanted.values() for member in parts.values()]
        limits.check_unpacked(sum(member.file_size for member in every), "archive")
        # Other methods unpack without bound, whatever size the archive states.
        if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in every):
            raise InputError("The archive is packed in an unusual way. Unpack it first.")
        files = [{e: _unpacked(archive, m) for e, m in parts.items()} for parts in wanted.values()]
    titles = [PurePosixPath(stem).name for stem in wanted]
    layers = list(zip(titles, map(_count_regions, files), strict=True))
    return read_layer(layers, asked, lambda index: _layer_of(files[index]))


def siblings(path: Path) -> Iterator[Path]:
    """The files that belong to a .shp file, and lie beside it."""
    for extension in EXTENSIONS[1:] if path.suffix.lower() == ".shp" else ():
        spellings = (path.with_suffix(extension), path.with_suffix(extension.upper()))
        if sibling := next(filter(Path.is_file, spellings), None):
            yield sibling


def read_beside(content: bytes, path: Path, asked: Asked, load: Callable[[Path], bytes]) -> Reading:
    """The graph of a .shp file, with the files of the same name that ``load`` finds beside it."""
    parts = {".shp": content}
    parts.update((sibling.suffix.lower(), load(sibling)) for sibling in siblings(path))
    return read_layer([(path.stem, 0)], asked, lambda _: _layer_of(parts))


def _stems(archive: zipfile.ZipFile) -> list[str]:
    """macOS adds a hidden twin for each file."""
    names = (name for name in archive.namelist() if not PurePosixPath(name).name.startswith("._"))
    return [name[:-4] for name in names if name.lower().endswith(".shp")]


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.flag_bits & 1:
        raise InputError("The archive has a password. Unpack it first.")
    with archive.open(member) as file:
        return file.read(member.file_size)  # No more, even if that size is false.


def _count_regions(parts: Parts) -> int:
    if int.from_bytes(parts[".shp"][32:36], "little") not in _POLYGONS:
        return 0
    return max(1, (len(parts.get(".shx", b"")) - _HEADER) // _INDEX_ENTRY)


@contextmanager
def _as_damage(what: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, MemoryError):
        raise
    except Exception:  # pyshp and zipfile raise every kind of error on a damaged file.
        raise InputError(f"The {what} is damaged.") from None


def _layer_of(parts: Parts) -> Layer:
    limits.check_map(regions=_count_regions(parts), points=len(parts[".shp"]) // (2 * _POINT))
    reader = require("shapefile", "pyshp").Reader
    rows, notes = _rows(parts, reader) if ".dbf" in parts else (None, [_NO_TABLE])
    features, count, points = [], 0, 0
    with _as_damage(".shp file"):
        files = {e[1:]: BytesIO(parts[e]) for e in (".shp", ".shx") if e in parts}
        for count, shape in enumerate(reader(**files).iterShapes(), 1):
            points += len(shape.points)
            limits.check_map(count, points)
            properties = rows[count - 1] if rows and count <= len(rows) else {}
            if properties is not None:
                with about_feature(count, properties):
                    features.append(Feature(properties, _polygons(shape)))
    if rows is not None and len(rows) != count:
        raise InputError(
            f"The .shp file has {count:,} shapes, but the .dbf has {len(rows):,} rows."
        )
    is_projected = re.search(rb"(?i)PROJC(R?S)|LOCAL_CS", parts.get(".prj", b""))
    return Layer(features, False if is_projected else None, notes=notes)


def _polygons(shape: Any) -> list[list[Ring]]:
    """Holes run against the largest ring. It does not matter here which part each is in."""
    if shape.shapeType not in _POLYGONS:
        return []
    points = points_from(list(shape.points))
    ends = zip(shape.parts, [*shape.parts[1:], len(points)], strict=False)
    rings = polygon_from(points[start:end] for start, end in ends)
    areas = list(map(signed_area, rings))
    largest = max(areas, key=abs, default=0)
    polygons = [[ring] for ring, area in zip(rings, areas, strict=True) if area * largest >= 0]
    if polygons:
        main = next(p for p in polygons if signed_area(p[0]) == largest)
        main += [ring for ring, area in zip(rings, areas, strict=True) if area * largest < 0]
    return polygons


def _rows(parts: Parts, reader: Any) -> tuple[list[dict[str, Any] | None], list[str]]:
    """The properties of each shape, or None if it is marked as deleted; and notes."""

    def read_as(encoding: str, errors: str) -> list[dict[str, Any] | None]:
        table = reader(dbf=BytesIO(parts[".dbf"]), encoding=encoding, encodingErrors=errors)
        limits.check_map(regions=len(table))
        records = map(table.record, range(len(table)))
        return [r and {key: _plain(value) for key, value in r.as_dict().items()} for r in records]

    stated = _encoding_in(parts.get(".cpg", b""))
    with suppress(InputError), _as_damage(".dbf file"):
        return read_as(stated or "utf-8", "strict"), []
    with _as_damage(".dbf file"):
        marked = _CODE_PAGES.get(parts[".dbf"][29])
        return read_as(marked or "cp1252", "replace"), [] if marked else [_WESTERN]


def _encoding_in(cpg: bytes) -> str | None:
    """It is written in many ways, such as UTF-8, 1252, ANSI 1251 or 88591."""
    name = cpg[:40].decode("ascii", errors="ignore").strip().upper()
    name = re.sub(r"^(?:ANSI |OEM )?(?=\d+$)", "CP", re.sub(r"^8859-?", "ISO8859-", name))
    try:
        return codecs.lookup(name).name if b"a".decode(name) == "a" else None
    except (LookupError, ValueError):
        return None


def _plain(value: Any) -> Any:
    """As JSON can hold it."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return value.isoformat() if isinstance(value, datetime.date) else value
