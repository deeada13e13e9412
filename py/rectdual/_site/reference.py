"""A Markdown extension that writes the API reference from the docstrings.

A line such as ``- `rectdual.floorplan` `` becomes that name's entry. Unbuilt, it reads as an index.
"""

import inspect
import re
from collections.abc import Iterator
from functools import cache, reduce

import griffe
from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor

from rectdual import _public
from rectdual._site.paths import PACKAGE

_ENTRY = re.compile(r"- `rectdual\.(\w+)`")
_MODULE_PATH = re.compile(r"\b(?:[a-z_]\w*\.)+(?=[A-Z])")
_CODE = re.compile(r"``([^`]+)``")
_EXAMPLE = re.compile(r"^>>> .*(?:\n.+)*", re.MULTILINE)
_BEFORE_FENCES = 28
_LONGEST_LINE = 76

Member = griffe.Object | griffe.Alias


class Reference(Extension, Preprocessor):
    def extendMarkdown(self, md: Markdown) -> None:  # noqa: N802
        md.preprocessors.register(self, "reference", _BEFORE_FENCES)

    def run(self, lines: list[str]) -> list[str]:
        return "\n".join(map(_expanded, lines)).split("\n")


makeExtension = Reference  # noqa: N816


def _expanded(line: str) -> str:
    if not (match := _ENTRY.fullmatch(line)):
        return line
    return "\n\n".join(["", *_entry(_library()[match[1]], match[1], "###"), ""])


@cache
def _library() -> Member:
    package = griffe.load("rectdual", search_paths=[PACKAGE.parent], docstring_parser="google")
    return package.members["_public"]


def _entry(member: Member, name: str, level: str) -> Iterator[str]:
    yield f"{level} `{name}` {{#{name}}}"
    if member.is_function:
        yield f"```python\n{_signature(name)}\n```"
    for section in member.docstring.parsed if member.docstring else ():
        if isinstance(section, griffe.DocstringSectionText):
            yield _EXAMPLE.sub(r"```pycon\n\g<0>\n```", _linked(section.value, name))
        elif isinstance(section, griffe.DocstringSectionParameters):
            yield _terms([(f"`{each.name}`", each.description) for each in section.value], name)
        elif isinstance(section, griffe.DocstringSectionRaises):
            errors = [(f"Raises `{each.annotation}`", each.description) for each in section.value]
            yield _terms(errors, name)
    if member.is_class:
        yield _terms(list(_fields(member)), name)
        for key, method in _shown_members(member).items():
            if method.is_function:
                yield from _entry(method, f"{name}.{key}", "####")


def _shown_members(owner: Member) -> dict[str, griffe.Object]:
    """Its own members, and then those that it inherits."""
    members = {**owner.members, **owner.all_members}
    return {
        key: member.final_target if isinstance(member, griffe.Alias) else member
        for key, member in members.items()
        if not key.startswith("_")
    }


def _fields(owner: Member) -> Iterator[tuple[str, str]]:
    """A field is described under Attributes, and a property by its own docstring."""
    described = {
        each.name: each.description
        for section in (owner.docstring.parsed if owner.docstring else ())
        if isinstance(section, griffe.DocstringSectionAttributes)
        for each in section.value
    }
    for key, member in _shown_members(owner).items():
        if isinstance(member, griffe.Attribute):
            own = member.docstring.value if member.docstring else ""
            kind = re.sub(r"\w+", _link_to_type, str(member.annotation or ""))
            yield f"`{key}` <small>{kind}</small>", described.get(key, own)


def _link_to_type(word: re.Match[str]) -> str:
    return f'<a href="#{word[0]}">{word[0]}</a>' if word[0] in _public.__all__ else word[0]


def _terms(terms: list[tuple[str, str]], name: str) -> str:
    """A definition list."""
    return "\n\n".join(f"{term}\n: {_linked(' '.join(text.split()), name)}" for term, text in terms)


def _linked(text: str, own: str) -> str:
    """The text, with links from the public names in it to their entries."""

    def link(code: re.Match[str]) -> str:
        is_other = code[1] in _public.__all__ and code[1] != own
        return f"[`{code[1]}`](#{code[1]})" if is_other else code[0]

    return _CODE.sub(link, text)


def _signature(name: str) -> str:
    """From the function itself, so that private constants and aliases show as their values."""
    function = reduce(getattr, name.split("."), _public)
    assert callable(function)
    signature = inspect.signature(function)
    parameters = [each for each in signature.parameters.values() if each.name != "self"]
    text = _MODULE_PATH.sub("", f"{name}{signature.replace(parameters=parameters)}")
    text = re.sub(r": '([^']+)'", r": \1", text)
    text = text.replace("AnyGraph", "Graph").replace("FilePath", "str | PathLike[str]")
    if len(text) <= _LONGEST_LINE:
        return text
    one_to_a_line = re.sub(r"(\(|, )(?=\*|/|\w+: )", r"\1\n    ", text).replace(" \n", "\n")
    return one_to_a_line.replace(") -> ", ",\n) -> ")
