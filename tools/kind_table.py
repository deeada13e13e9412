"""The page's copy of the tables of kinds and room types, which it needs before Python starts.

The copy is checked in, so that the linters and the page's unit tests need no build.
"""

import json
from typing import Any

from rectdual._api.kinds import KINDS, OPTIONS, Kind, Option
from rectdual._docsites.exercises import GOALS
from rectdual._model.colors import TYPE_COLORS, UNTYPED
from rectdual._model.room_types import ROOM_TYPES, RoomType
from tools.paths import WEB

FILE = WEB / "src/solving/kind-table.json"
NOT_FOR_THE_PAGE = {
    "maker",
    "command",
    "purpose",
    "effect",
    "easing",
    "is_demand",
    "is_keyword",
    "keyword",
}


def table_text() -> str:
    """JSON with a line for each row."""
    options = {name: row for name, row in OPTIONS.items() if row.label or row.attribute}
    kinds = {
        name: row._replace(
            title=row.title[0].upper() + row.title[1:],
            options=tuple(option for option in options if option in row.options),
        )
        for name, row in KINDS.items()
    }
    kind_lines, option_lines = (
        ",\n".join(f"    {_line(name, row)}" for name, row in rows.items())
        for rows in (kinds, options)
    )
    type_lines = ",\n".join(
        f"    {_line(name, row, color=TYPE_COLORS[name])}" for name, row in ROOM_TYPES.items()
    )
    goal_lines = ",\n".join(f'    "{name}": {json.dumps(own)}' for name, own in GOALS.items())
    return (
        '{\n  "generated": "by python -m tools.kind_table, from py/rectdual/_api/kinds.py",\n'
        f'  "kinds": [\n{kind_lines}\n  ],\n  "options": [\n{option_lines}\n  ],\n'
        f'  "goals": {{\n{goal_lines}\n  }},\n'
        f'  "roomTypes": [\n{type_lines}\n  ],\n  "untypedColor": "{UNTYPED}"\n}}\n'
    )


def _line(name: str, row: Kind | Option | RoomType, **more: str) -> str:
    fields: dict[str, Any] = {"id": name, **more}
    for field, value in row._asdict().items():
        if field not in NOT_FOR_THE_PAGE and (value or field not in row._field_defaults):
            first, *others = field.split("_")
            fields[first + "".join(map(str.title, others))] = value
    return json.dumps(fields, ensure_ascii=False)


if __name__ == "__main__":
    FILE.write_text(table_text(), encoding="utf-8", newline="\n")
