import pytest

from helpers import ROOT, linebook
from linebook.derive.brakes import required_percentage, requirements


@pytest.mark.parametrize(
    ("table", "gradient", "speed", "percentage"),
    [
        ("p-400", 48, 30, 48),
        ("g-400", 70, 30, 93),
        ("p-400", 50, 60, None),
        ("p-400", 66, 20, None),
        ("g-400", 0, 31, None),
        ("p-400", 24.1, 41, 45),  # as at 25 ‰ and 45 km/h
    ],
)
def test_general_tables(example, table, gradient, speed, percentage):
    assert required_percentage(example.brake_tables[table], gradient, speed) == percentage


@pytest.mark.slow
def test_120_t_at_48_percent_needs_57_6_t_braked():
    result = linebook("brakes", "-f", ROOT, "--table", "p-400", "--gradient", "48", "--speed", "30", "--mass", "120")
    assert result.stdout.startswith("48 %")
    assert "57.6 t" in result.stdout


@pytest.mark.slow
def test_a_speed_that_is_not_permitted_fails():
    result = linebook("brakes", "-f", ROOT, "--table", "p-400", "--gradient", "50", "--speed", "60")
    assert (result.exit_code, result.stdout[:13]) == (1, "Not permitted")


def test_a_section_takes_each_directions_descent_to_its_table(shop):
    shop.write("content/brake-tables/t.yml", {"title": "T", "speeds": [40, 60, 80], "rows": {0: [5, 9, 12], 20: [30]}})
    shop.line(brakes={"sections": [{"from": "Aston", "to": "Cole", "descent": 0, "ascent": 12, "table": "t"}]})
    found = [requirements(shop.loaded, way, shop.book.brake_tables)[0].percentages for way in ("forward", "backward")]
    assert found == [{40: (5,), 60: (9,)}, {40: (30,)}]
