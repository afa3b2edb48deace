"""A restriction keeps its spot on the ground and its direction, whatever a pending amendment does to its line."""

from datetime import date

import pytest

import linebook
from helpers import branch, git, train
from stand_in import page_words

pytestmark = pytest.mark.usefixtures("stand_in", "clock")

JUNE = ("--date", "2027-06-01")


def restriction(start, end, **keys):
    return {"from": start, "to": end, "kmh": 20, "valid_from": "2027-01-01", "reason": "Broken rail"} | keys


def shape(start, end, **places):
    return {
        "chainage": [{"from": start, "to": end}],
        "places": [{"name": name, "km": km} for name, km in places.items()],
        "speeds": [{"kmh": 60}],
    }


def restricted(shop, day):
    """Return each restriction of a day's book as its line, its km in forward order, and its direction."""
    lines = linebook.open_book(shop.root, day=date.fromisoformat(day), issued=True).data.lines
    return [
        (id_, *(point.km / 1000 for point in each.ends("forward")), each.direction)
        for id_, line in lines.items()
        for each in line.temporary
    ]


REPOSTED = shape(2, 11, Aston=2, Byford=7, Cole=11)
SHAPES = {
    "new posts": (REPOSTED, (8, 9, "forward")),
    "turned round": (shape(0, 9, Cole=0, Byford=4, Aston=9), (2, 3, "backward")),
    "falling km": (shape(9, 0, Aston=9, Byford=4, Cole=0), (3, 2, "forward")),
    "extended at its start": (shape(-3, 9, Zeal=-3, Aston=0, Byford=5, Cole=9), (6, 7, "forward")),
    "shortened at its start": (shape(5, 9, Byford=5, Cole=9), (6, 7, "forward")),
    "a station moved": (shape(0, 9, Aston=0, Byford=5.4, Cole=9), (6, 7, "forward")),
    "all renamed and posted anew": (shape(20, 29, A=20, B=25, C=29), (26, 27, "forward")),
    "a jump before it": (
        shape(0, 9, Aston=0, Byford=5, Cole=9) | {"chainage": [{"from": 0, "to": 2}, {"from": 2.3, "to": 9}]},
        (6, 7, "forward"),
    ),
}


@pytest.mark.parametrize("name", SHAPES)
def test_an_untouched_restriction_stays_where_it_was(shop, name):
    keys, in_june = SHAPES[name]
    works = [restriction(6, 7, direction="forward")]
    shop.line(temporary=works).ok("release")
    shop.line(temporary=works, **keys).ok("release", *JUNE)
    assert restricted(shop, "2027-05-31") == [("test", 6, 7, "forward")]
    assert restricted(shop, "2027-06-01") == [("test", *in_june)] and shop.codes == []


@pytest.mark.parametrize(("before", "after"), [((5, 9), (7, 11)), (("Byford", "Cole"), ("Byford", "Cole"))])
def test_one_that_is_retyped_with_the_line_or_names_places_stays_too(shop, before, after):
    shop.line(temporary=[restriction(*before)]).ok("release")
    shop.line(temporary=[restriction(*after)], **REPOSTED).ok("release", *JUNE)
    assert restricted(shop, "2027-01-01") + restricted(shop, "2027-06-01") == [
        ("test", 5, 9, "both"),
        ("test", 7, 11, "both"),
    ]


def test_one_for_july_keeps_the_km_that_it_was_typed_in(shop):
    works = [restriction(6, 7, valid_from="2027-07-01")]
    shop.line(temporary=works).ok("release")
    shop.line(temporary=works, **REPOSTED).ok("release", *JUNE)
    assert restricted(shop, "2027-07-01") == [("test", 8, 9, "both")]


def test_a_new_one_has_the_km_of_its_first_day_and_check_says_so(shop):
    shop.line().ok("release")
    shop.line(**REPOSTED).ok("release", *JUNE)
    [problem] = shop.line(temporary=[restriction(5.5, 6)], **REPOSTED).problems
    assert (problem.severity, problem.code) == (
        "warning",
        "restriction-km",
    ) and "km 5.500 to 6.000 (Byford – Cole);" in problem.message
    assert restricted(shop, "2027-06-01") == [("test", 7.5, 8, "both")]


def test_it_follows_its_section_when_the_line_is_split(shop):
    shop.line(temporary=[restriction(4, 7)]).ok("release")
    shop.line(temporary=[restriction(4, 7)], **shape(0, 5, Aston=0, Byford=5))
    shop.line(id_="upper", name="Upper", **shape(0, 4, Byford=0, Cole=4)).ok("release", *JUNE)
    assert restricted(shop, "2027-06-01") == [("test", 4, 5, "both"), ("upper", 0, 2, "both")]


def test_nothing_about_june_blocks_one_for_january(shop, clock):
    closed = shape(0, 5, Aston=0, Byford=5) | {"speeds": [{"kmh": 40}]}
    shop.line().ok("release")
    shop.line(**closed).ok("release", *JUNE)
    git(shop.root, "init"), git(shop.root, "add", "."), git(shop.root, "commit", "-m", "Book")
    january = [restriction(1, 2, kmh=50, valid_to="2027-01-31"), restriction(6, 7, valid_to="2027-01-31")]
    assert shop.line(temporary=january, **closed).codes == []
    assert "km 6.000 to 7.000: added" in shop.ok("diff")
    shop.ok("build")
    assert "6.000 → 7.000" in page_words(shop.pdf("test-bulletin"))[0]

    clock("2027-07-01")  # it is over, and so is its section
    assert shop.codes == []
    shop.ok("build", "--date", "2027-01-14")
    assert "6.000 → 7.000" in page_words(shop.pdf("test-bulletin"))[0]


def test_where_it_cannot_be_placed_that_is_an_error_at_its_line(shop):
    shop.line(temporary=[restriction(4, 7)]).ok("release")
    result = shop.line(temporary=[restriction(4, 7)], **shape(0, 5, Aston=0, Byford=5)).run("release", *JUNE)
    assert result.exit_code == 1 and "test.yml:10:5: error[restriction-unplaced]" in result.output
    assert "end it before 2027-06-01" in result.output


@pytest.mark.parametrize(
    "draft",
    [shape(0, 5, Aston=0, Byford=5), shape(20, 26, Byford=20, Zeal=26)],
    ids=["cut off", "changed past recognition"],
)
def test_a_draft_that_lacks_a_restriction_without_a_last_day_draws_a_warning(shop, draft):
    shop.line(temporary=[restriction(6, 7)]).ok("release")
    said = shop.line(temporary=[restriction(6, 7)], **draft).ok("check")
    assert "warning[restriction-unplaced]: the restriction at Byford – Cole cannot be placed" in said
    assert restricted(shop, "2027-01-15") == [("test", 6, 7, "both")]
    assert shop.line(temporary=[restriction(6, 7, valid_to="2027-05-31")], **draft).codes == []


@pytest.mark.slow
def test_a_renamed_file_keeps_its_restrictions_in_every_bulletin(shop):
    shop.write("content/runs/duty.yml", {"trains": [1]})
    branch(shop.line(trains=[train(1, "Aston 8:00", "Eden 8:50")]), temporary=[restriction(21, 22)]).ok("release")
    shop.line(trains=[train(1, "Aston 8:00", "Eden 8:51")]).ok("release", *JUNE)
    (shop.root / "lines/branch.yml").rename(shop.root / "lines/eden.yml")
    shop.ok("build")
    for id_ in ("duty", "eden", "test-train-1"):
        assert "Broken rail" in page_words(shop.pdf(f"{id_}-bulletin"))[0]


def test_a_line_that_is_to_close_keeps_its_restrictions_and_can_get_more(shop):
    branch(shop.line(), temporary=[restriction(21, 22)]).ok("release")
    (shop.root / "lines/branch.yml").unlink()
    shop.ok("release", *JUNE)
    assert restricted(shop, "2027-02-01") == [("branch", 21, 22, "both")] and shop.codes == ["line-deleted"]
    shop.write("lines/branch.yml", {"temporary": [restriction("Dale", "Eden")]})
    assert restricted(shop, "2027-02-01") == [("branch", 23, 26, "both")] and shop.codes == []


def test_new_mileposts_move_a_restriction_by_whole_chains(shop):
    def posted(miles):
        ends = [f"{miles}m 00ch", f"{miles + 6}m 20ch"]
        places = [{"name": name, "at": at} for name, at in zip(("Aston", "Cole"), ends, strict=True)]
        return {"chainage": [{"from": ends[0], "to": ends[1]}], "places": places, "speeds": [{"speed": 40}]}

    works = [{"from": "2m 10ch", "to": "2m 43ch", "speed": 10, "valid_from": "2027-01-01"}]
    shop.line(units="british", temporary=works, **posted(0)).ok("release")
    shop.line(units="british", temporary=works, **posted(1)).ok("release", *JUNE)
    shop.ok("build")
    today, june = (
        page_words(shop.pdf(x))[0].replace("\u00a0", " ") for x in ("test-bulletin", "test-bulletin-from-2027-06-01")
    )
    assert "2m 10ch → 2m 43ch" in today and "until 31 May 2027" in today
    assert "3m 10ch → 3m 43ch" in june and "from 1 Jun 2027" in june


def test_a_restriction_keeps_its_spot_when_the_km_that_it_was_typed_in_are_withdrawn(shop):
    shop.line().ok("release")
    shop.line(**REPOSTED).ok("release", *JUNE)
    shop.line(temporary=[restriction(5.2, 5.5, valid_from="2027-07-01")], **REPOSTED)
    shop.ok("release", "--withdraw", "1")
    assert restricted(shop, "2027-07-01") == [("test", 3.2, 3.5, "both")]


def test_one_retyped_for_a_line_that_is_turned_round_and_cut_short_keeps_its_direction(shop):
    shop.line(temporary=[restriction("Aston", "Cole", direction="forward")]).ok("release")
    shop.line(temporary=[restriction("Aston", "Cole", direction="backward")], **shape(0, 5, Byford=0, Aston=5))
    assert restricted(shop, "2027-01-15") == [("test", 0, 9, "forward")]


@pytest.mark.parametrize(
    ("retyped", "keys"),
    [((4, 5), shape(-2, 3, Aston=-2, Byford=3)), ((2, 1), shape(8, 3, Aston=8, Byford=3))],
)
def test_one_retyped_for_new_posts_stays_when_all_its_ground_is_then_cut_off(shop, retyped, keys):
    shop.line(temporary=[restriction(6, 7, valid_to="2027-05-31")]).ok("release")
    shop.line(temporary=[restriction(*retyped, valid_to="2027-05-31")], **keys)
    assert restricted(shop, "2027-01-15") == [("test", 6, 7, "both")]
    shop.ok("release", *JUNE)
    assert restricted(shop, "2027-01-15") == [("test", 6, 7, "both")]
