"""Measuring, wrapping and drawing text. Nothing here reads markup, so text stays text."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from reportlab.lib.colors import Color, HexColor
from reportlab.pdfgen.canvas import Canvas

from plans.exports.pdf.fonts import font_for

INK = HexColor("#16202c")
MUTED = HexColor("#55606e")
ALERT = HexColor("#b3261e")

# A line can break after a space or a slash, and after any Chinese character but before punctuation.
_WORDS = re.compile(r"[\u2e80-\ud7ff][，。、；：！？）”]* ?|[^ /\u2e80-\ud7ff]+[ /]?|.")
_UNPRINTABLE = {"Cc", "Cf", "Cs"}


@dataclass(frozen=True)
class Style:
    size: float
    bold: bool = False
    colour: Color = INK

    def width(self, text: str) -> float:
        return self.size * sum(font_for(character, self.bold)[1] for character in text)

    def shorten(self, text: str, room: float) -> str:
        """One line, which ends in an ellipsis if the text is too long."""
        text = printable(text)
        if self.width(text) <= room:
            return text
        return self._longest_start(text, room - self.width("…")).rstrip() + "…"

    def wrap(self, text: str, room: float) -> list[str]:
        text = printable(text)
        if self.width(text) <= room:
            return [text]
        lines, used = [""], 0.0
        for word in self._words(text, room):
            if lines[-1] and used + self.width(word.rstrip()) > room:
                lines.append("")
                used = 0.0
            lines[-1] += word
            used += self.width(word)
        return [line.strip() for line in lines]

    def draw(self, canvas: Canvas, x: float, y: float, text: str, *, anchor: float = 0) -> None:
        """`anchor` is the part of the text that lies left of `x`: 0.5 centres it."""
        text = printable(text)
        if not text:
            return
        line = canvas.beginText(x - anchor * self.width(text) if anchor else x, y)
        line.setFillColor(self.colour)
        # reportlab has no fallback from one font to another.
        for font, run in groupby(text, key=lambda character: font_for(character, self.bold)[0]):
            line.setFont(font, self.size)
            line.textOut("".join(run))
        canvas.drawText(line)

    def _words(self, text: str, room: float) -> Iterator[str]:
        """A word that is wider than the line comes in pieces."""
        for word in _WORDS.findall(text):
            while word:
                piece = self._longest_start(word, room) or word[0]
                yield piece
                word = word[len(piece) :]

    def _longest_start(self, text: str, room: float) -> str:
        for index, character in enumerate(text):
            room -= self.width(character)
            if room < 0:
                return text[:index]
        return text


def printable(text: str) -> str:
    """On one line, with accents joined to their letters and no control characters."""
    if text.isascii() and text.isprintable():
        return text
    joined = unicodedata.normalize("NFC", " ".join(text.split()))
    return "".join(c for c in joined if unicodedata.category(c) not in _UNPRINTABLE)
