"""Noto Sans and Noto Sans SC, in a regular and a bold weight.

Both come as variable fonts, of which reportlab can embed only the default weight: Thin, for the
Chinese one. Making a whole static font is slow, so only the glyphs that a document uses are drawn
at the weight that it wants, in memory.
"""

import threading
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import Any

from fontTools import ttLib
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont, TTFontFace

# In the order in which they are asked for a character.
_FAMILIES = {
    "NotoSans": ("fontpkg_noto_sans", "files/NotoSans[wdth,wght].ttf"),
    "NotoSansSC": ("justmytype_intl_cjk", "fonts/ofl/notosanssc/NotoSansSC[wght].ttf"),
    "NotoSansKR": ("justmytype_intl_cjk", "fonts/ofl/notosanskr/NotoSansKR[wght].ttf"),
}
_WEIGHTS = {"Regular": 400, "Bold": 700}
_MISSING = ".notdef"

# fontTools reads its tables lazily from one open file, and reportlab's registry is global.
_lock = threading.RLock()


@cache
def font_for(character: str, bold: bool) -> tuple[str, float]:
    """The name of the first font that has the character, and its width at size 1."""
    style, code = "Bold" if bold else "Regular", ord(character)
    with _lock:
        faces = (_face(family, style) for family in _FAMILIES)
        face = next((f for f in faces if code in f.charToGlyph), _face("NotoSans", style))
        # The widths that reportlab read are those of the default weight.
        face.charWidths[code] = face.getCharWidth(code)
        return face.name.decode(), face.charWidths[code] / 1000


@cache
def _face(family: str, style: str) -> "_WeightedFace":
    package, inside = _FAMILIES[family]
    path, name = str(files(package) / inside), f"{family}-{style}"
    font = TTFont(name, path, shapable=False)
    font.face = _WeightedFace(path, name, _WEIGHTS[style])
    pdfmetrics.registerFont(font)
    return font.face


class _WeightedFace(TTFontFace):
    """One weight of a variable font."""

    def __init__(self, path: str, name: str, weight: int) -> None:
        super().__init__(path)
        self.name = name.encode()
        source = ttLib.TTFont(path, lazy=True)
        self._glyph_names = source.getBestCmap()
        self._outlines = source.getGlyphSet(location={"wght": weight})
        self._drawn: dict[str, tuple[Any, int]] = {}

    def getCharWidth(self, code: int) -> float:  # noqa: N802
        with _lock:
            return self._outlines[self._glyph_name(code)].width * 1000 / self.unitsPerEm

    def makeSubset(self, subset: list[int]) -> bytes:  # noqa: N802
        """A static font in which byte n shows the character `subset[n]`."""
        names = [self._glyph_name(code) for code in subset]
        with _lock:
            glyphs = {name: self._glyph(name) for name in (_MISSING, *names)}
            return self._static_font(glyphs, names)

    def _glyph_name(self, code: int) -> str:
        return self._glyph_names.get(code, _MISSING)

    def _glyph(self, name: str) -> tuple[Any, int]:
        if name not in self._drawn:
            outline, pen = self._outlines[name], TTGlyphPen(None)
            # An accented letter is made of other glyphs, which the subset may lack.
            parts = DecomposingRecordingPen(self._outlines)
            outline.draw(parts)
            parts.replay(pen)
            self._drawn[name] = pen.glyph(), round(outline.width)
        return self._drawn[name]

    def _static_font(self, glyphs: dict[str, tuple[Any, int]], by_byte: list[str]) -> bytes:
        builder = FontBuilder(self.unitsPerEm, isTTF=True)
        builder.setupGlyphOrder(list(glyphs))
        builder.setupGlyf({name: glyph for name, (glyph, _width) in glyphs.items()})
        builder.setupHorizontalMetrics(
            {name: (width, getattr(glyph, "xMin", 0)) for name, (glyph, width) in glyphs.items()}
        )
        builder.setupHorizontalHeader(ascent=round(self.ascent), descent=round(self.descent))
        builder.setupCharacterMap({})
        builder.font["cmap"].tables = [_byte_map(by_byte)]
        builder.setupNameTable({"psName": self.name.decode()})
        builder.setupPost(keepGlyphNames=False)
        stream = BytesIO()
        builder.save(stream)
        return stream.getvalue()


def _byte_map(names: list[str]) -> CmapSubtable:
    """The kind of character map that a PDF's symbolic TrueType font is read through."""
    table = CmapSubtable.newSubtable(6)
    table.platformID, table.platEncID, table.language = 1, 0, 0
    table.cmap = dict(enumerate(names))
    return table
