"""The fonts: Source Sans Pro from its package, and a small one built from the drawn marks."""

from functools import cache
from io import BytesIO
from pathlib import Path

import font_source_sans_pro
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from linebook.typeface.marks import OUTLINES

FACES = {"regular": "Regular", "bold": "Bold", "italic": "It", "bold-italic": "BoldIt"}
_BIRTH = 3_800_000_000  # any fixed time, so that the font's bytes never change


def face_file(face: str) -> Path:
    return Path(font_source_sans_pro.font_directory) / f"SourceSansPro-{FACES[face]}.ttf"


@cache
def _advances(face: str) -> dict[str, int]:
    with TTFont(face_file(face), lazy=True) as font:
        advances = {chr(code): font["hmtx"][name][0] for code, name in font.getBestCmap().items()}
    return dict.fromkeys(OUTLINES, 1000) | advances


def text_width(text: str, size: float, *, bold: bool = False) -> float:
    advances = _advances("bold" if bold else "regular")
    return sum(advances.get(char, 1000) for char in text) * size / 1000


def uncovered(text: str) -> set[str]:
    """Return the characters that neither font has."""
    return {char for char in set(text) - _advances("regular").keys() if not char.isspace()}


@cache
def marks_font() -> bytes:
    glyphs = {name: TTGlyphPen(None).glyph() for name in (".notdef", "uni0020")}
    metrics = {".notdef": (1000, 0), "uni0020": (200, 0)}
    for char, outlines in OUTLINES.items():
        pen = TTGlyphPen(None)
        for outline in outlines:
            first, *rest = ((round(x) + 500, round(y) + 320) for x, y in outline)
            pen.moveTo(first)
            for corner in rest:
                pen.lineTo(corner)
            pen.closePath()
        name = f"uni{ord(char):04X}"
        glyphs[name] = pen.glyph()
        metrics[name] = (1000, min(round(x) + 500 for outline in outlines for x, _ in outline))
    builder = FontBuilder(1000, isTTF=True)
    builder.updateHead(created=_BIRTH, modified=_BIRTH)
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(char): f"uni{ord(char):04X}" for char in (" ", *OUTLINES)})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(metrics)
    builder.setupHorizontalHeader(ascent=984, descent=-273)
    builder.setupNameTable({"familyName": "Linebook Marks", "styleName": "Regular", "psName": "LinebookMarks"})
    builder.setupOS2(sTypoAscender=984, sTypoDescender=-273, usWinAscent=984, usWinDescent=273, fsType=0)
    builder.setupPost()
    builder.save(file := BytesIO())
    return file.getvalue()


def font_files() -> dict[str, bytes]:
    return {f"{face}.ttf": face_file(face).read_bytes() for face in FACES} | {"marks.ttf": marks_font()}
