"""The two Slovak example lines against the route tables that they were entered from.

The documents are not part of the repository. They are parsed here without linebook's own readers, and what is
derived from the YAML must equal them, apart from the faults listed in SETTLED.
"""

import re
from collections import Counter
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import pytest

from helpers import ROOT, SHARED
from linebook.check import open_book
from linebook.derive.brakes import requirements
from linebook.derive.distances import distances_km
from linebook.derive.route import route
from linebook.derive.speeds import highest_by_section

DOCUMENTS = SHARED / "reference"
LONG, SHORT = "jesenske-brezno", "studeny-potok-tatranska-lomnica"
FILES = {LONG: "ttp-jesenske-brezno.txt", SHORT: "ttp-studeny-potok.txt"}

# Line of the document: (what it prints, what the example takes). The YAML comments give the reasons.
SETTLED = {
    LONG: {
        30: ("0,350", "65,609"),  # a km on no stretch
        687: ("0,350", "65,609"),
        33: ("Jesenské zastávka zast.", ""),  # the halt is one row lower
        34: ("PZS 2Z\t1,522", "Jesenské zastávka zast.\t1,522\t\t\nPZS 2Z\t1,549"),
        129: ("35,480", "35,245"),
        195: ("Tisoveclý", "Tisovecký"),
        207: ("34,081", "34,801"),
        228: ("45 ‰", "50 ‰"),
        412: ("20,526", "20,524"),
        506: ("38,159", "38,210"),
        510: ("15 ‰", "25 ‰"),
        520: ("Pískajte", ""),  # printed again on the next page
        555: ("10 ‰", "15 ‰"),
        586: ("34,585", "34,245"),
        589: ("C-III", "C-II"),
        600: ("30,025", "30,028"),
        683: ("PZS 2Z", "PZS 1Z"),
        716: ("Nížný", "Nižný"),
    },
    SHORT: {},
}
# Detection sections that the document gives in part, or in one direction only.
APPROACHES = {27937: (27809, 28733), 41270: (40749, 42318), 41482: (40749, 42318), 41690: (40749, 42318)}
# Speeds for the first metres of a direction, where the document has none.
FIRST_SPEEDS = {(LONG, "forward"): 40, (LONG, "backward"): 70, (SHORT, "backward"): 40}
SHORT_NAMES = {"Stud.": "Studený", "Tatr.": "Tatranská", "R. ": "Rimavská ", "Rim.": "Rimavská", "-H.": "-Halny"}
REASONS = {"crossing": "pr[ií]e?[cč]", "points": "v bez z", "temporary-bridge": "proviz", "sighting": "viditeľnosť"}
KM = r"\d+, ?\d{3}"

pytestmark = pytest.mark.skipif(
    not all((DOCUMENTS / name).is_file() for name in FILES.values()),
    reason="the source documents are not beside the repository",
)
each_line = pytest.mark.parametrize("id_", FILES)
each_direction = pytest.mark.parametrize("direction", ["forward", "backward"])


class Printed(NamedTuple):
    what: str
    km: int
    position: int
    category: str
    speed: str
    rest: str


@cache
def book():
    return open_book(ROOT / "mkdocs.yml")


@cache
def document(id_):
    lines = re.sub(r"</?(?:b|i|sup)>", "", (DOCUMENTS / FILES[id_]).read_text(encoding="utf-8")).split("\n")
    for number, (fault, taken) in SETTLED[id_].items():
        assert fault in lines[number - 1], f"line {number} does not print {fault}"
        lines[number - 1] = lines[number - 1].replace(fault, taken)
    text = "\n".join(lines)
    text = re.sub(r"(zast\.)\t0,034(.*)\n\t0,121", r"\t0,034\2\nStudený Potok\t0,121", text)  # one cell over two rows
    text = re.sub(r"^.*Studený Potok \t0,034", "\t0,034", text, flags=re.M)
    for short, name in SHORT_NAMES.items():
        text = text.replace(short, name)
    return text


def part(id_, start, end):
    return document(id_).split(start, 1)[1].split(end, 1)[0]


def cells_of(text):
    return [[cell.strip() for cell in line.split("\t")] for line in text.split("\n")]


def metres(km):
    return int(re.sub(r"\D", "", km))


def position(id_, km, beyond_tisovec):
    if id_ == SHORT:
        return km - 34
    if km > 60000:
        return 65968 - km
    return 411 + 49404 + 40830 - km if beyond_tisovec else 411 + km - 402


def place_name(text):
    return re.sub(r"^(\d )?([▣□] )?(Výh |Odb\.? )?| zast\.?,?$", "", text)


@cache
def printed(id_, direction):
    tables = re.split(r"\nTrať: [^*]", document(id_))
    rows, beyond = [], id_ == LONG and direction == "backward"
    for cells in cells_of(tables[direction == "backward"]):
        at = next((n for n, cell in enumerate(cells) if re.fullmatch(rf"[↓=]? ?{KM}( ={KM})?", cell)), None)
        if at is None:
            continue
        km, rest = metres(cells[at].split("=")[-1]), " ".join(cells[at + 3 :])
        if cells[at].startswith("="):  # the second row of a jump; its remark may stand in the first
            beyond, rest = km == 40830, rest + rows[-1].rest
        rows.append(Printed(" ".join(cells[:at]).strip(), km, position(id_, km, beyond), *cells[at + 1 : at + 3], rest))
    return rows


def derived(id_, direction, kind):
    return [row for row in route(book().lines[id_], direction) if row.kind == kind]


def same(found, expected):
    assert expected
    assert Counter(found) == Counter(expected)


def group(pattern, text):
    match = re.search(pattern, text)
    return match[1].strip() if match else None


def words(prose):
    return str(prose) if prose else None


@each_line
@each_direction
def test_places(id_, direction):
    codes = {cells[1]: cells[0] for cells in cells_of(document(id_)) if re.fullmatch(r"\d{6}", cells[0])}
    names = [(place_name(row.what), row.position) for row in printed(id_, direction)]
    found = [(str(row.entry.name), row.point.position, row.entry.code) for row in derived(id_, direction, "place")]
    same(found, [(name, at, codes[name]) for name, at in names if name in codes])
    assert len(found) == len(codes) == {LONG: 33, SHORT: 4}[id_]


@each_line
@each_direction
def test_crossings(id_, direction):
    expected, found = [], []
    for row in printed(id_, direction):
        if kind := group(r"^(?:\d )?(k|PZM|PZS \dZ?)$", row.what):
            ends = [metres(km) for km in re.findall(rf"HIÚ ({KM})", row.rest)]
            if row.km in APPROACHES:
                assert set(ends) <= set(APPROACHES[row.km])
                ends = sorted(APPROACHES[row.km], reverse=direction == "backward")
            road = group(r"^ *(C-[IV]+|P)\b", row.rest)
            staff = group(r"\bk\. ([^;,]+)", row.rest), group(r"\bo\. ?(.+)", row.rest.replace("St.I", "St. I"))
            other_km = [metres(km) for km in re.findall(rf"= km ({KM})", row.rest)]
            expected.append((row.position, kind, road, *staff, "UZ" in row.rest, *ends, *other_km))
    for row in derived(id_, direction, "crossing"):
        it = row.entry
        ends = [point.km for point in it.approach.ends(direction)] if it.approach else []
        staff, other_km = (words(it.monitored_at), words(it.operated_from)), [other.km for other in it.connects]
        found.append((row.point.position, it.kind, it.road, *staff, it.locked, *ends, *other_km))
    same(found, expected)
    assert len(found) == {LONG: 63, SHORT: 8}[id_]


def sign_of(row):
    what = row.what.removeprefix("> ")
    if "Pískajte" in what:
        bridge = "most" in row.rest or what.startswith("(")
        return "whistle-tunnel" if "tunel" in row.rest else "whistle-bridge" if bridge else "whistle", None
    if what.startswith("Lichobežníková"):
        return "trapezoid-board", None
    kinds = {"entry-signal": "[PRT]?L|S", "crossing-indicator": r"X-\d+", "other": "HIÚ"}
    return next(((kind, what) for kind, pattern in kinds.items() if re.fullmatch(pattern, what)), None)


@each_line
@each_direction
def test_signs(id_, direction):
    expected = [
        (row.position, *sign, "opakovací" in row.rest, int(group(r"(\d)x", row.rest) or 0))
        for row in printed(id_, direction)
        if (sign := sign_of(row))
    ]
    signs = [row.entry for row in derived(id_, direction, "sign")]
    same([(it.km.position, it.kind, words(it.name), it.repeater, it.crossings or 0) for it in signs], expected)


@each_line
@each_direction
def test_speeds(id_, direction):
    rows = sorted(printed(id_, direction), key=lambda row: row.position, reverse=direction == "backward")
    kmh = FIRST_SPEEDS.get((id_, direction))
    expected = [(rows[0].position, kmh, None, False)] if kmh else []
    found = derived(id_, direction, "speed")
    limits = {row.point.position: row.limits for row in found}
    for row in (row for row in rows if row.speed):
        kmh, for_group = int(group(r"^(\d+)", row.speed) or kmh), group(r"\((\d+)\)", row.speed)
        speed = kmh, for_group and int(for_group), "^" in row.speed
        if expected and speed == expected[-1][1:]:
            assert (id_, row.km) == (LONG, 9079)  # it repeats the speed taken for the first metres
            continue
        expected.append((row.position, *speed))
        reasons = {reason for limit in limits.get(row.position, ()) for reason in limit.reason}
        assert reasons - {"line-speed"} == {name for name, text in REASONS.items() if re.search(text, row.rest)}, row
        assert "line-speed" in reasons or not re.search(r"\bzm", row.rest), row
        marks = {mark for limit in limits.get(row.position, ()) for mark in limit.marks}
        # The document repeats the mark of a limit that comes back into force; the route table gives it once.
        in_force = {m for s in book().lines[id_].speeds if s.low <= row.position <= s.high for m in s.marks}
        assert marks <= set(re.findall("○|prev|prech|zv", re.sub("[☺□↪∩]", "○", row.rest))) <= in_force, row
    assert [(row.point.position, row.kmh, row.group_kmh, row.at_front) for row in found] == expected


@each_line
def test_highest_speeds(id_):
    header = part(id_, "rýchlosť\t", "Zábrzd").split("</table>")[-1].split("\n", id_ == LONG)[-1]
    expected = re.findall(r"^(.+?) – ?(.+?)\t(\d+) km/h", header, flags=re.M)
    assert [(str(a.name), str(b.name), str(kmh)) for a, b, kmh in highest_by_section(book().lines[id_])] == expected


@each_line
@each_direction
def test_gradients(id_, direction):
    expected = [
        (row.position, metres(group(rf"do km ({KM})", row.rest)), int(match[2]) * (1 if match[1] == "▲" else -1))
        for row in printed(id_, direction)
        if (match := re.match(r"([▲▼]) (\d+)", row.what))
    ]
    found = [(row.point.position, row.until.km, row.permille) for row in derived(id_, direction, "gradient")]
    assert sorted(found) == sorted(expected)


@each_direction
def test_structures(direction):
    ends = {
        "crossing-zone": ("ZČP", "VČP"),
        "special-stretch": ("ZMSP", "KMSP"),
        "tunnel": ("ZT (Tisovecký)", "KT (Tisovecký)"),
        "rack": ("Začiatok ozubnice", "Koniec ozubnice"),
    }
    expected = [
        (row.position, kind, bool(closing))
        for row in printed(LONG, direction)
        for kind, texts in ends.items()
        for closing, text in enumerate(texts)
        if text in row.what + row.rest
    ]
    same([(row.point.position, row.entry.kind, row.closing) for row in derived(LONG, direction, "structure")], expected)


@each_line
@each_direction
def test_categories(id_, direction):
    categories = [each for each in book().lines[id_].categories if each.holds(direction)]
    for row in printed(id_, direction):
        if row.category[:1].isdigit():
            ahead = row.position + (0.5 if direction == "forward" else -0.5)
            found = [each.category.replace(" ", "") for each in categories if each.low < ahead < each.high]
            assert found == [row.category.replace(" ", "")], row


@each_line
def test_stations(id_):
    places = {str(place.name): place for place in book().lines[id_].places}
    rows = cells_of(part(id_, "\t10\t11\t12\n", "\n\n"))
    assert len(rows) == {LONG: 9, SHORT: 2}[id_]
    for cells in rows:
        it = places[place_name(cells[0])]
        falls = {"start": "Z", "end": "K", "both": "KZ"}.get(it.falls_toward)
        found = it.usable_length, it.descent_from_end, it.descent_from_start, it.track_gradient, falls, it.radio, it.mhz
        expected = [cells[column - 1].strip("-").replace(",", ".") for column in (2, 5, 6, 7, 8, 10, 11)]
        assert ["" if value is None else str(value) for value in found] == expected
        assert cells[3] in str(it.remark)


@each_line
def test_distances(id_):
    rows = [cells[2:] for cells in cells_of(document(id_)) if re.fullmatch(r"\d{6}", cells[0])]
    off = [
        abs(int(cell) - km)
        for n, (cells, found) in enumerate(zip(rows, distances_km(book().lines[id_]), strict=True))
        for cell, km in zip(filter(str.isdigit, cells), found[:n:-1], strict=True)
    ]
    assert [km for km in off if km] == {LONG: [1, 1, 1], SHORT: []}[id_]


def test_clearances():
    expected, found, beyond = [], [], False
    for cells in cells_of(part(LONG, "priechodného prierezu", "Údaj platí")):
        if "km" in cells[0]:
            beyond = beyond or "tunel" in cells[2]
            kms = re.findall(KM, cells[0].split("km")[1])
            side = {"L": "left", "P": "right", "LP": "both", "": None}[cells[1].replace(" ", "")]
            mm = tuple(int(value) for value in re.findall(r"\b\d{4}(?!\d)", cells[2]))
            ends = sorted(position(LONG, metres(km), beyond) for km in kms)
            expected.append((*ends, group(r"č\. (\w+)", cells[0]), side, mm))
    for it in book().lines[LONG].clearances:
        found.append((*sorted(point.position for point in (it.km, it.end) if point), it.track, it.side, it.mm))
    same(found, expected)


@each_line
@each_direction
def test_brake_sections(id_, direction):
    table = document(id_).split("Smer jazdy:")[1 + (direction == "backward")].split("\n\n")[1]
    table = table.replace("Lomnica zast.", "Lomnica zastávka")
    line = book().lines[id_]
    found = requirements(line, direction, book().brake_tables)
    for (cells, following), section in zip(pairwise(cells_of(table)), found, strict=True):
        names = [str(line.place_at(point).name) for point in (section.start, section.end)]
        assert names == [place_name(cells[0]), place_name(following[0])]
        numbers = [int(cell.rstrip("*")) for cell in cells[1:] if cell.strip("-")]
        assert [section.descent, section.ascent] == numbers[:2]
        percentages = [section.percentage(speed, axles) for speed in range(30, 100, 10) for axles in (0, 1)]
        assert percentages == numbers[2:] + [None] * (16 - len(numbers))


@each_line
@pytest.mark.parametrize("mode", ["P", "G"])
def test_general_brake_tables(id_, mode):
    tables = part(id_, "Tabuľka brzdiacich percent", "Ustanovenia").split("Režim brzdenia G")
    rows = [cells for cells in cells_of(tables[mode == "G"]) if cells[1:] and cells[1].isdigit()]
    numbers = [(cells[0], tuple(int(cell) for cell in cells[1:] if cell)) for cells in rows]
    table = book().brake_tables[f"{mode.lower()}-400"]
    assert {values for gradient, values in numbers if not gradient} == {table.speeds}
    assert {int(gradient): values for gradient, values in numbers if gradient} == table.rows
    assert table.id in book().lines[id_].brakes.tables
