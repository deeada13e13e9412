"""Fit a name into a box without a font at hand: wrap it, turn it, shrink it, and last cut it."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

LINE_HEIGHT = 1.18
_LONGEST_SHOWN = 120


class FittedLabel(NamedTuple):
    """Lines of text, their font size, and whether they are turned to read upwards."""

    lines: list[str]
    size: float
    turned: bool


class Caption(NamedTuple):
    """A name, and a smaller note under it. The note is empty, and of size 0, if it did not fit."""

    name: FittedLabel
    note: str = ""
    note_size: float = 0

    @property
    def note_lines(self) -> list[str]:
        """A note breaks only where it has a line break."""
        return self.note.splitlines()

    @property
    def note_height(self) -> float:
        """Of all its lines."""
        return len(self.note_lines) * self.note_size * LINE_HEIGHT

    @property
    def extent(self) -> tuple[float, float]:
        """The width and height that it takes in the picture."""
        lines, size, turned = self.name
        note_width = max(map(text_width, self.note_lines), default=0) * self.note_size
        along = max(max(map(text_width, lines)) * size, note_width)
        across = (len(lines) * size + len(self.note_lines) * self.note_size) * LINE_HEIGHT
        return (across, along) if turned else (along, across)


def text_width(text: str) -> float:
    """A slight overestimate, in ems, for Helvetica and Arial."""
    return sum(map(_character_width, text)) / 100


@cache
def _character_width(character: str) -> int:
    if character in " ijlftI.,:;!'|/[]":
        return 30
    if character in "r-()′″":
        return 36
    if character == "×":
        return 59
    if character in "mwMW@%&":
        return 96
    if character.isascii():
        return 74 if character.isupper() else 58
    if unicodedata.combining(character):
        return 0
    if unicodedata.east_asian_width(character) in "WF" or ord(character) > 0x2000:
        return 125 if unicodedata.category(character) == "So" else 102
    return 90 if character.isupper() else 70


def fit_label(text: str, width: float, height: float, largest: float) -> FittedLabel:
    """The most legible way to set ``text`` in a box, at a size of at most ``largest``."""
    words = _shortened(text, _LONGEST_SHOWN).split()
    lines, size = best_wrap(words, width, height, largest)
    best = FittedLabel(lines, size, turned=False)
    if height > width and best.size < 0.6 * largest:
        turned = best_wrap(words, height, width, largest)
        if turned[1] > 1.25 * best.size:
            best = FittedLabel(*turned, turned=True)
    if best.size < 0.3 * largest and max(map(len, best.lines)) > 12:
        return fit_label(
            _shortened(text, min(len(text), _LONGEST_SHOWN) * 3 // 4), width, height, largest
        )
    return best


def fit_caption(text: str, note: str, width: float, height: float, largest: float) -> Caption:
    """Set a name in a box, with the note under it unless that makes either hard to read."""
    alone = fit_label(text, width, height, largest)
    if not note:
        return Caption(alone)
    along, across = (height, width) if alone.turned else (width, height)
    note_size = min(0.8 * alone.size, 0.72 * largest, across / 2.9)
    note_size = min(note_size, along / max(text_width(note), 0.1))
    if note_size < 0.42 * largest:
        return Caption(alone)
    words = " ".join(alone.lines).split()
    lines, size = best_wrap(words, along, across - note_size * LINE_HEIGHT, largest)
    if size < note_size:
        return Caption(alone)
    return Caption(FittedLabel(lines, size, alone.turned), note, note_size)


def hyphenated(text: str) -> str:
    """One word as two, broken near its middle where a syllable is likely to start.

    >>> [hyphenated(name) for name in ("Vermont", "Wyoming", "Utah", "New York")]
    ['Ver- mont', 'Wyo- ming', 'Utah', 'New York']
    """
    syllables = re.finditer(r"(?:[cpst]h|[bcdfgpt]r|[b-df-hj-np-tv-z])[aeiou]", text)
    starts = [match.start() for match in syllables if 3 <= match.start() <= len(text) - 3]
    if not text.isalpha() or not starts:
        return text
    cut = min(starts, key=lambda start: abs(2 * start + 1 - len(text)))
    return f"{text[:cut]}- {text[cut:]}"


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def best_wrap(
    words: list[str], width: float, height: float, largest: float
) -> tuple[list[str], float]:
    """Start on one line, and break the widest line for as long as that might allow larger type."""
    lines = [" ".join(words)]
    best = lines, 0.0
    while True:
        widest = max(map(text_width, lines))
        size = min(largest, width / max(widest, 0.1), height / (len(lines) * LINE_HEIGHT))
        if size > best[1]:
            best = (lines, size)
        if size == largest or len(lines) >= min(6, len(words)):
            return best
        if widest <= max(map(text_width, words)):
            return best
        lines = _wrap(words, widest)


def _wrap(words: list[str], below: float) -> list[str]:
    lines = words[:1]
    for word in words[1:]:
        if text_width(joined := f"{lines[-1]} {word}") < below:
            lines[-1] = joined
        else:
            lines.append(word)
    return lines
