"""The page's way in: one JSON request, one JSON reply."""

from importlib import import_module

from rectdual._bridge.messages import Message, as_stored
from rectdual._model.collecting import collector_paused
from rectdual._model.errors import InputError, NotDrawable
from rectdual._reading.collector import MissingPackage
from rectdual._reading.limits import load_json
from rectdual._writing.files import json_text

_OPERATIONS = {
    "solve": "solving.solve",
    "alternatives": "solving.alternatives",
    "faces": "editing.faces",
    "read": "editing.read",
    "merge": "editing.merge",
    "regions": "regions.choose",
    "guess": "editing.guess",
    "arrange": "editing.arrange_graph",
    "move": "exploring.move",
    "layouts": "exploring.layouts",
    "transform": "exploring.transform",
    "marks": "exploring.marks",
    "refine": "sizing.refine",
    "plans": "sizing.plans",
    "export": "exporting.export",
    "steps": "stepping.steps",
}
"""By name, since the page fetches a module only when it is imported."""


def _answer(request: Message) -> Message:
    module, function = _OPERATIONS[request["op"]].split(".")
    reply: Message = getattr(import_module(f"{__name__}.{module}"), function)(request)
    return reply


@collector_paused()
def handle(request: str) -> str:
    """Answer a request. Nothing is raised, so that one bad request never ends the worker."""
    try:
        body = load_json(request)
        if body.get("stored"):
            body = as_stored(body)
        return json_text({"status": "ok", **_answer(body)})
    except NotDrawable as refusal:
        return json_text({"status": "refused", "obstruction": refusal.obstruction.to_dict()})
    except MissingPackage as missing:
        return json_text({"status": "needs", "package": missing.package})
    except InputError as error:
        # Without its advice on keywords, which the page has no use for.
        return json_text({"status": "error", "message": error.args[0]})
    except MemoryError:
        return json_text(
            {"status": "error", "message": "There is too little memory for this graph."}
        )
    except Exception as error:
        message = f"This is a fault in rectdual, not in your graph: {error!r:.200}."
        return json_text({"status": "error", "message": message})
