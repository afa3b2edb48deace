import random
import re

import pytest

from draw.geometry import box_of, faults, middle_of, segments, words_of
from helpers import ROOT, assert_printable, branch, page_texts
from linebook.draw.line_diagram import line_diagram
from linebook.draw.track_plan import track_plan, track_plans
from linebook.words.language import Language

ENGLISH = Language("en", ROOT)
RUNNING, SIDING = 1.6, 0.7


def points(number, side, start, end, **keys):
    return {"number": number, **({"side": side} if side else {}), "joins": {"from": start, "to": end}, **keys}


def byford(shop, line=None, **keys):
    places = [{"name": "Aston", "km": 0}, {"name": "Byford", "km": 5, **keys}, {"name": "Cole", "km": 9}]
    line = shop.line(places=places, **line or {}).loaded
    return line, track_plan(line, line.stops[1], ENGLISH, 351)


LOOP = {
    "tracks": [{"number": 1, "through": True}, {"number": 2}],
    "points": [points("A", "start", 1, 2), points("B", "end", 1, 2)],
}


def slanting(drawing):
    return [(a, b) for a, b, _ in segments(drawing, RUNNING, SIDING) if a[0] != b[0] and a[1] != b[1]]


def test_a_run_round_has_a_headshunt_beyond_its_last_points(shop):
    tracks = [{"number": 1, "through": True, "dead_end": "end", "headshunt": 40}, {"number": 2}]
    line = shop.line(places=[{"name": "Aston", "km": 0}, {"name": "Cole", "km": 9, **LOOP, "tracks": tracks}]).loaded
    plan = track_plan(line, line.stops[1], ENGLISH, 351)
    lowest_points = max(end[1] for _, end in slanting(plan))
    [buffer_stop] = {a[1] for a, b, _ in segments(plan, 1.1) if a[1] == b[1]}
    assert buffer_stop - lowest_points > 8
    assert "Headshunt 40 m, track 1" in words_of([plan]) and faults(plan) == []


def test_tracks_and_platforms_lie_as_the_driver_sees_them(shop):
    """A train that runs down the page has its left hand on the page's right."""
    _, plan = byford(shop, **LOOP, platforms=[{"track": 1, "side": "left"}])
    first, second = (middle_of(box_of(plan, number))[0] for number in "12")
    assert first > second
    assert min(a[0] for a, _, _ in segments(plan, 0.5)) > first


def test_a_plan_has_the_signals_the_crossing_the_box_and_the_ways_out(shop):
    signs = [
        {"km": 4.4, "kind": "entry-signal", "name": "L", "direction": "forward"},
        {"km": 4.9, "kind": "exit-signal", "name": "S2", "direction": "backward", "place": "Byford", "track": 2},
        {"km": 8.6, "kind": "entry-signal", "name": "Far", "direction": "forward"},
    ]
    places = [
        *({"name": "Aston", "km": 0}, {"name": "Byford", "km": 5, **LOOP}, {"name": "Cole", "km": 9}),
        {"name": "Byford North", "kind": "signal-box", "km": 5.1},
    ]
    crossings = [{"km": 4.6, "kind": "AHB", "name": "Mill Lane"}, {"km": 7, "kind": "AHB", "name": "Far Lane"}]
    line = shop.line(places=places, signs=signs, crossings=crossings).loaded
    plan = track_plan(line, line.stops[1], ENGLISH, 351)
    said = "↑ Aston|↓ Entry signal L|Mill Lane, AHB|Points A|↑ Exit signal S2, track 2|Points B|Byford North|↓ Cole"
    heights = [box_of(plan, words).top for words in said.split("|")]
    assert heights == sorted(heights) and "Far" not in words_of([plan])


def test_tracks_without_connections_stand_apart(shop):
    _, plan = byford(shop, **LOOP | {"tracks": [*LOOP["tracks"], {"number": 9, "kind": "siding", "length": 80}]})
    words = box_of(plan, "The connections of these tracks are not given:")
    assert box_of(plan, "2").bottom < words.top < box_of(plan, "9").top
    assert len(slanting(plan)) == 2


def test_points_along_a_track_lead_to_a_siding_beyond_them(shop):
    tracks = [{"number": 1, "through": True}, {"number": "1a", "kind": "siding", "dead_end": "end"}]
    _, plan = byford(shop, tracks=tracks, points=[points(7, None, 1, "1a", faces="start")])
    assert box_of(plan, "1").top < box_of(plan, "Points 7").top < box_of(plan, "1a").top


def test_the_diagram_says_where_a_junction_leads_and_how_the_line_is_worked(shop):
    operation = [
        {"from": "Aston", "to": "Byford", "regime": "Token"},
        {"from": "Byford", "to": "Cole", "regime": "OTW"},
    ]
    branch(shop.line(operation=operation, structures=[{"kind": "bridge", "name": "Bridge 11", "from": 2, "to": 2.1}]))
    shop.ok("build", "--no-pdf")
    text = shop.text("lines/test")
    assert "Cole junction for Eden" in text and "2.000 Bridge 11, to 2.100" in text
    assert "Operating regime: Token, to 5.000" in text and "Operating regime: OTW, to 9.000" in text


def test_a_speed_stands_where_it_begins_for_its_direction(shop):
    line = shop.line(speeds=[{"kmh": 80, "direction": "forward"}, {"kmh": 70, "direction": "backward"}]).loaded
    [panel] = line_diagram(line, ENGLISH, 351)
    assert box_of(panel, "80").bottom < box_of(panel, "Byford").top < box_of(panel, "70").top


def test_tables_that_would_say_nothing_more_than_the_plan_are_left_out(shop):
    byford(shop, **LOOP, platforms=[{"track": 1}])
    shop.ok("build", "--no-pdf")
    text = shop.text("lines/test/places/byford")
    assert "Points A" in text and "platform at track 1" in text
    assert "Points and derailers" not in text and "Platforms" not in text


def test_plain_line_is_shortened(shop):
    places = [{"name": "Aston", "km": 0}, {"name": "Cole", "km": 300}]
    line = shop.line(chainage=[{"from": 0, "to": 300}], places=places, speeds=[{"kmh": 80}]).loaded
    [panel] = line_diagram(line, ENGLISH, 351)
    assert box_of(panel, "Cole").top - box_of(panel, "Aston").top < 40


def test_profiles_that_are_alike_share_a_band(shop):
    names = {"A": "Railcars", "B": "Push-pull", "F": "Freight"}
    line = shop.line(speed_profiles=names, speeds=[{"kmh": 100, "profiles": {"A": 120, "B": 120, "F": 70}}]).loaded
    said = words_of(line_diagram(line, ENGLISH, 351))
    assert sorted(re.findall(r"\b(?:70|1[02]0)\b", said)) == ["100", "120", "70"]
    assert "(2): A, B; F: Freight" in said


@pytest.mark.slow
def test_any_number_of_profiles_fits_the_booklet(shop):
    codes = [f"P{n}" for n in range(12)]
    speeds = [
        {"kmh": 40, "direction": way, "profiles": {code: least + 5 * n for n, code in enumerate(codes)}}
        for way, least in (("forward", 50), ("backward", 150))
    ]
    shop.line(speed_profiles=dict.fromkeys(codes, "Kind"), speeds=speeds, parts=["diagram"]).ok("build")
    assert_printable(shop.pdf())
    printed = " ".join(page_texts(shop.pdf())).split()
    assert {str(least + 5 * n) for least in (50, 150) for n in range(12)} <= set(printed)


def random_place(rng, name, km, running_lines):
    numbers = rng.sample(["1", "2", "3", "4a", "5", "7", "12", "Up Goods", "Bay", "101", "9c"], rng.randint(1, 9))
    tracks = []
    for number in numbers:
        track = {"number": number, "kind": rng.choice(["running", "siding"])}
        track |= {"length": rng.randint(20, 1200)} if rng.random() < 0.7 else {}
        if rng.random() < 0.3:
            track["dead_end"] = rng.choice(["start", "end"])
        elif rng.random() < 0.15:
            track["branch"] = {"side": rng.choice(["start", "end"]), "to": "Rimavská Sobota zastávka"}
        tracks.append(track)
    for track in rng.sample(tracks, min(running_lines, len(tracks))):
        track["through"] = True

    def somewhere():
        return {"km": f"{km + rng.uniform(-0.4, 0.4):.3f}"}

    all_points = []
    for n in range(rng.randint(0, 10) if len(numbers) > 1 else 0):
        own = points(f"W{n}", rng.choice(["start", "end", None]), *rng.sample(numbers, 2))
        own["joins"]["crossover"] = rng.random() < 0.2
        own |= {"faces": rng.choice(["start", "end"])} if rng.random() < 0.3 else {}
        all_points.append(own | (somewhere() if rng.random() < 0.3 else {}))
    derailers = [
        {"number": f"Vk{n}", "track": rng.choice(numbers), "side": rng.choice(["start", "end"])}
        for n in range(rng.randint(0, 3))
    ]
    platforms = [
        {"track": number, **rng.choice([{}, {"side": "left"}, {"side": "right"}])}
        for number in rng.sample(numbers, rng.randint(0, min(3, len(numbers))))
    ]
    signs = [
        {"kind": "exit-signal", "name": f"{name[0]}{n}", "direction": rng.choice(["forward", "backward", "both"])}
        | somewhere()
        | rng.choice([{}, {"place": name, "track": rng.choice(numbers)}])
        for n in range(rng.randint(0, 5))
    ]
    place = {"name": name, "km": km, "tracks": tracks, "points": all_points}
    return place | {"derailers": derailers, "platforms": platforms}, signs


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40))
def test_on_any_layout_no_label_touches_anything_and_just_the_data_is_drawn(shop, seed):
    rng = random.Random(seed)
    count = rng.choice([1, 1, 2])
    made = [random_place(rng, *each, count) for each in (("Aston", 0.5), ("Byford", rng.choice([1, 5])), ("Cole", 8.5))]
    line = shop.line(
        tracks=count,
        places=[place for place, _ in made],
        signs=[sign for _, signs in made for sign in signs],
        crossings=[{"km": f"{rng.uniform(0, 9):.3f}", "kind": "k", "name": f"Road {n}"} for n in range(6)],
        structures=[{"kind": kind, "from": 0.3, "to": rng.choice([0.6, 5.1])} for kind in ("tunnel", "rack")],
        speeds=[{"kmh": 60}, {"from": 0.45, "to": 0.451, "kmh": 10}, {"from": 4.9, "to": 5.2, "kmh": 30}],
        gradients=[{"from": 0, "to": 0.5, "permille": 12.5}, {"from": 0.5, "to": 9, "permille": -3}],
        operation=[{"regime": "Token"}],
    ).loaded

    for width in (280, 351):
        panels = line_diagram(line, ENGLISH, width)
        assert [fault for panel in panels for fault in faults(panel)] == []
        said = words_of(panels)
        assert all(said.count(f"Road {n},") == 1 for n in range(6))
        assert sorted(re.findall(r"signal (\w\d)", said)) == sorted(x["name"] for _, own in made for x in own)

    for (typed, _), place in zip(made, line.stops, strict=True):
        panels = track_plans(line, place, ENGLISH, 351)
        assert [fault for panel in panels for fault in faults(panel)] == []
        assert all(panel.height < 480 for panel in panels)
        given = [each["number"] for each in typed["points"] if "side" in each or "faces" in each]
        assert sorted(re.findall(r"(?:Points|Crossover) (W\d)", words_of(panels))) == given

        # Each connection begins and ends on a track, and each buffer stop ends one.
        plan = track_plan(line, place, ENGLISH, 351)
        down = [sorted((a, b)) for a, b, _ in segments(plan, RUNNING, SIDING) if a[0] == b[0]]
        assert len(slanting(plan)) == len(given)
        buffer_stops = [((a[0] + b[0]) / 2, a[1]) for a, b, _ in segments(plan, 1.1) if a[1] == b[1]]
        assert len(buffer_stops) == sum("dead_end" in track for track in typed["tracks"])
        for x, y in (*buffer_stops, *(end for ends in slanting(plan) for end in ends)):
            assert any(abs(a[0] - x) < 0.11 and a[1] - 0.11 <= y <= b[1] + 0.11 for a, b in down)
