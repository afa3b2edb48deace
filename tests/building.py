"""A small book that has some of everything, and ways to compare its builds."""

from helpers import train
from linebook.pdf.workers import Workers

TABLE = {"title": "General", "mode": "P", "speeds": [30, 60], "rows": {"0": [10, 20], "20": [30, 40]}}
BRAKES = {"tables": ["p"], "sections": [{"from": "Aston", "to": "Cole", "descent": 5, "ascent": 5, "table": "p"}]}
TEMPORARY = [{"from": 1, "to": 2, "kmh": 30, "valid_from": "2027-03-01", "valid_to": "2027-04-01", "reason": "Work"}]
LINE = {
    "brakes": BRAKES,
    "temporary": TEMPORARY,
    "trains": [train(1, "Aston 8:00", "Cole 8:20")],
    "provisions": [{"title": "Own", "text": "See [[dp:1]] and km [[other:km Eyre]]."}],
}
DAY = ("--date", "2027-01-15")


def other(shop, km=4, **keys):
    places = [{"name": "Cole", "km": 0}, {"name": "Eyre", "km": km}, {"name": "Firth", "km": 9}]
    return shop.line(**{"id_": "other", "name": "Other", "places": places} | keys)


def book(shop):
    shop.write("content/brake-tables/p.yml", TABLE)
    shop.write("content/runs/tour.yml", {"from": "Aston", "to": "Firth"})
    shop.write("content/about.md", "# About")
    shop.article(1, "First.", applies={"line": "test", "places": "Byford"}).article(
        2, "[[other:places]]", applies="test"
    )
    return other(shop.line(**LINE))


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def differing(one, two):
    return sorted(name for name in one.keys() | two.keys() if one.get(name) != two.get(name))


def built_twice(shop, before, *flags):
    """Build with the cache and without. Return the site, which both must give and which must be a new one."""
    shop.ok("build", *DAY, *flags)
    shop.ok("build", *DAY, *flags, "--no-cache", "-d", shop.root.parent / "cold")
    site = files(shop.site)
    assert differing(site, files(shop.root.parent / "cold")) == []
    assert differing(site, before) != []
    return site


def laid_out(monkeypatch):
    """Return a list that gets the HTML of whatever is laid out from now on."""
    asked, submit = [], Workers.submit
    monkeypatch.setattr(Workers, "submit", lambda self, html, css: asked.append(html) or submit(self, html, css))
    return asked
