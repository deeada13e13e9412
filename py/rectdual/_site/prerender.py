"""Solving the examples at build time, so that the first screen needs no Python."""

import json
from pathlib import Path
from typing import Any

from rectdual._site.cache import fingerprint, keep_only, locked, once
from rectdual._site.paths import CACHE, PACKAGE, REQUIREMENTS
from rectdual._site.process import BuildError

STORE = CACHE / "replies"
OTHER_EXAMPLES = "examples/solved.json"


def prerender(site: Path) -> None:
    """Put the first example at the two marks in index.html, and the others in a file."""
    from rectdual._model.colors import PALETTE

    folder = site / "examples"
    solver = [*sorted(PACKAGE.rglob("*.py")), REQUIREMENTS / "site.txt"]
    replies = STORE / fingerprint(solver)[:16]
    with locked("replies"):
        replies.mkdir(parents=True, exist_ok=True)
        keep_only([replies], STORE)
    examples = [_solved(entry, folder, replies) for entry in _read_json(folder / "index.json")]
    if not examples or examples[0]["reply"]["status"] != "ok":
        raise BuildError("The first entry of web/examples/index.json must have a plan.")
    others = script_safe_json(examples[1:])
    (site / OTHER_EXAMPLES).write_text(others, encoding="utf-8")
    address = f"{OTHER_EXAMPLES}?{fingerprint([others])[:12]}"  # so that no cache has older ones
    boot = script_safe_json({"palette": PALETTE, "first": examples[0], "others": address})
    fillings = {
        "<!--boot-->": f'<script type="application/json" id="boot">{boot}</script>',
        "<!--first-plan-->": examples[0]["reply"]["svg"],
    }
    page = site / "index.html"
    html = page.read_text(encoding="utf-8")
    for mark, filling in fillings.items():
        if html.count(mark) != 1:
            raise BuildError(f"web/index.html must hold {mark} exactly once.")
        html = html.replace(mark, filling)
    page.write_text(html, encoding="utf-8", newline="\n")


def script_safe_json(value: object) -> str:
    """JSON that no text inside it can break out of a script element."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def _reply(document: Any, replies: Path) -> Any:
    """The bridge's reply. The maps take seconds, so it is kept until the library changes."""
    from rectdual import NotDrawable
    from rectdual._bridge import messages, solving
    from rectdual._writing.files import json_text

    def solve() -> None:
        try:
            reply = {"status": "ok", **solving.solve(messages.as_stored({"graph": document}))}
        except NotDrawable as refusal:
            reply = {"status": "refused", "obstruction": refusal.obstruction.to_dict()}
        file.write_text(json_text(reply), encoding="utf-8")

    file = replies / f"{fingerprint([json.dumps(document)])}.json"
    once(file.with_suffix(".stamp"), [], solve, lock="replies")
    return json.loads(file.read_bytes())


def _solved(entry: dict[str, Any], folder: Path, replies: Path) -> dict[str, Any]:
    from rectdual import InputError

    document = _read_json(folder / entry["file"])
    try:
        reply = _reply(document, replies)
    except InputError as error:
        raise BuildError(f"web/examples/{entry['file']}: {error}") from None
    if "like" in reply:  # The first edit then stays near the plan on show.
        document["graph"].setdefault("view", {})["like"] = reply["like"]
    if "found" in reply:  # A map that lacks it would be searched for again in the page.
        document["graph"]["view"]["found"] = reply.pop("found")
    # The page reads the shapes from the SVG, unless it can move their walls.
    if "result" in reply and "unit" not in reply:
        shapes = ["rooms", "vertices", "edges", *["voids"] * ("regions" in reply)]
        reply["result"] = {key: part for key, part in reply["result"].items() if key not in shapes}
    return {**entry, "graph": document, "reply": reply}


def _read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except FileNotFoundError:
        raise BuildError(f"web/examples/{path.name} is missing.") from None
    except ValueError as error:
        raise BuildError(f"web/examples/{path.name} is not JSON: {error}") from None
