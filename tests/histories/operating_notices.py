"""Issues an operating notice, and holds it against what the model says of its seven days."""

import re
from datetime import timedelta

from histories import year
from histories.comparisons import none_of, same
from histories.model import Week
from histories.readers import KM, TIME, dates_in

# An item is known by a key, and says a set of things: a restriction has other km in each edition of the week.


def _validity(notice):
    return sorted({notice.first, notice.last or notice.first})


def _restrictions(day):
    for each, ground in day.restrictions.items():
        line = day.railway.lines[each.line]
        posts = sorted([line.km(ground.low), line.km(ground.high)])
        yield each.reason, (each.line, *posts, *_validity(each))


def _trains(day):
    for working in day.workings:
        cause, (number, stops, _) = working.cause, working.train
        ends = (*stops[0], *stops[-1])
        if working.is_special:
            yield ("special", number, day.date), (*ends, cause.note, cause.replaces)
        elif isinstance(cause, year.Cancellation):
            part = [stops[n].place for n in cause.part_of(working.train, day.railway)] if working.parts else []
            # What still runs has the times of the edition, so an amendment can change the item.
            still_runs = [word for each in working.parts for word in (*each[0], *each[-1])]
            yield ("cancelled", number, day.date), (*ends, cause.reason, *part, *still_runs)


def _week(model, first):
    week = Week(first, {}, {}, {})
    for day in (model.day(first + timedelta(days=n)) for n in range(7)):
        general = [(each.title, (each.text, *_validity(each))) for each in day.general_notices]
        for key, said in [*_restrictions(day), *_trains(day), *general]:
            week.items.setdefault(key, set()).add(said)
        for working in (each for each in day.workings if each.is_special):
            week.special_pages["special", working.train.number, day.date] = working.train.stops
        week.surroundings[day.date] = (day.railway.facts, day.railway.speeds, set(day.restrictions))
    return week


def _read(number, text):
    text = " ".join(text.split())
    dates = dates_in(text)
    if number[0] in "AB":
        posts = sorted(re.search(rf"({KM}) – ({KM})", text).groups())
        dates = dates_in(text.rpartition(" · ")[2])
        return re.search(r"(Works|Relaying)\d+", text)[0], (text.split()[0], *posts, *dict.fromkeys(dates))
    if number[0] == "E":
        title, order = re.match(r"(\w+) · (\w+)", text).groups()
        return title, (order, *dict.fromkeys(dates))

    train, *ends = re.search(rf"· (\w+) (\w+) ({TIME}) → (\w+) ({TIME})", text).groups()
    if note := re.search(r"Charter\d+", text):
        replaces = re.search(r"in place of the booked (\w+)", text)
        return ("special", train, *dates), (*ends, note[0], replaces and replaces[1])
    *part, reason = re.search(r"cancelled(?: (\w+) – (\w+))?: (\w+)", text).groups()
    still_runs = [word for each in re.findall(rf"runs (\w+) ({TIME}) → (\w+) ({TIME})", text) for word in each]
    return ("cancelled", train, *dates), (*ends, reason, *filter(None, part), *still_runs)


def issue(player, first):
    model = player.model
    before = next((each for each in model.weeks if each.first == first), None)
    kind = "supplement" if before else "operating notice"
    player.note(f"{kind} from {first}")
    player.counts.compared[f"{kind}s"] += 1
    week = _week(model, first)
    result = player.book.notice(first)

    standing, marks, amended = {}, {}, set()
    for number, mark, text in result.items:
        if number[0] == "D":
            amended.update(dates_in(text)[-1:] if mark != "withdrawn" else [])
            continue
        key, said = _read(number, text)
        marks.setdefault(key, set()).add(mark)
        if mark != "withdrawn":
            standing.setdefault(key, set()).add(said)
            none_of(player.figures.found_in(text) - _figures(model, week), f"{number} has figures of another edition")

    releases = {each.day for each in model.releases if first <= each.day <= week.last}
    with player.carrying_on(issue):
        if before:
            _compare_supplement(before, week, standing, marks)
            none_of(amended - releases, "the supplement has amendments of other days")
        else:
            same(standing, week.items, f"the notice from {first}")
            none_of(amended - releases, "the notice has amendments of other days")
            none_of({day for day in releases if model.changes_on(day)} - amended, "the notice lacks amendments")

    if result.notice:
        _compare_paper(player, result, week, before)
    week.number = before.number if before else result.notice.number
    model.weeks = [*(each for each in model.weeks if each is not before), week]


def _figures(model, week):
    return {figure for day in week.surroundings for figure in model.in_force(day).figures}


def _compare_supplement(before, week, standing, marks):
    for key in before.items.keys() | week.items.keys() | marks.keys():
        what = f"{key} in the supplement from {week.first}"
        found = marks.get(key, set())
        was, now = before.items.get(key, set()), week.items.get(key, set())
        assert was or now, f"{what} has never held in that week"
        none_of([*map(str, standing.get(key, set()) - now)], f"{what} says")
        none_of([*map(str, now - was - standing.get(key, set()))], f"{what} does not say")
        if not was or not now:
            same(found, {"new" if now else "withdrawn"}, what)
        elif was != now or before.special_pages.get(key) != week.special_pages.get(key):
            assert found, f"{what} has changed, and is left out"
        # A restriction also names the places about it, and any lower speed.
        elif before.surroundings == week.surroundings or not str(key).startswith(("Works", "Relaying")):
            none_of(found, f"{what} is as it was, and is printed")


def _compare_paper(player, result, week, before):
    notice = result.notice
    wanted = (len(player.papers) + 1, week.first, week.last, before and before.number)
    same((notice.number, notice.first, notice.last, notice.supplements), wanted, "the notice")
    data = player.papers[notice.number] = result.files[0].read_bytes()

    text = " ".join(player.read_pdf(data))
    none_of(player.figures.found_in(text) - player.released_figures, "the notice has unreleased figures")
    names = r"(?:Works|Relaying|Charter|Failure|Heading|Order)\d+"
    listed = " ".join(words for _, _, words in result.items)
    printed, in_items = set(re.findall(names, text)), set(re.findall(names, listed))
    # A special's page has the restrictions on its way, also those that a supplement does not list again.
    has_a_special = any(name.startswith("Charter") for name in in_items)
    on_its_way = {key for key in week.items if has_a_special and str(key).startswith(("Works", "Relaying"))}
    same(printed - (on_its_way - in_items), in_items, "what the notice's PDF names")
    for key, stops in week.special_pages.items():
        if not before or before.special_pages.get(key) != stops:
            none_of({word for stop in stops for word in stop if word not in text}, f"the notice lacks of {key}")
