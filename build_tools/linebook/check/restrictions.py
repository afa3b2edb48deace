"""Checks each notice against every edition that it overlaps in time."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from linebook.cache.memory import remembered
from linebook.check import general_notices, main_lines, temporary, working
from linebook.check.entries import Waiver, entries, in_units, lines_of
from linebook.check.line import span
from linebook.days.railway import Period, Railway
from linebook.days.restrictions import Placed, Reading, Typed
from linebook.derive.working import days_ahead
from linebook.model.formats.line import Line
from linebook.model.formats.line_reading import context_on
from linebook.model.formats.temporary import Temporary, read_restriction, validity_of
from linebook.model.loaded.book import Book
from linebook.model.loaded.notices import dates_of
from linebook.model.values.base import Record
from linebook.model.values.clock import DAY
from linebook.model.values.moments import at
from linebook.problems import Location, Problem, warning

OF_AN_EDITION = ("restriction-unplaced", "speed-above-maximum")
"""The errors that a release or a withdrawal may be the remedy for."""
_OF_A_LINE = ("km-off-line", "unknown-place", "ambiguous-km", "unknown-stretch")


def lasting_problems(book: Book | None, problems: list[Problem]) -> list[Problem]:
    """Leave out those of notices that do not fit an edition, since with other releases they might."""
    if not book or not book.editions:
        return problems
    typed = [*book.typed_notices.values(), *(each for own in book.typed_workings.values() for each in own)]
    of_notices = {line for each in typed for line in lines_of(each, each.at)}
    return [each for each in problems if each.code not in OF_AN_EDITION and each.at[:2] not in of_notices]


def on_line(line: Line, book: Book) -> Iterator[Problem]:
    for check in (temporary.restrictions, main_lines.restricted_lines, temporary.delays):
        yield from (in_units(line.units, problem) for problem in check(line, book))


def on_its_line(id_: str, holding: Sequence[Temporary], book: Book) -> list[Problem]:
    """Check some of a line's restrictions."""
    holding = [each for each in holding if not each.expired(book.day)]
    wanted = {each.at for each in holding}

    def check(view: Book) -> list[Problem]:
        line = view.lines[id_]
        return list(on_line(line.with_restrictions([x for x in line.restrictions if x.at in wanted]), view))

    if not holding or not book.is_whole:
        return check(book) if holding else []
    return remembered(book, f"check restrictions {id_} {sorted(wanted)}", check)


def as_typed(book: Book) -> Iterator[Problem]:
    """Yield what is wrong with a restriction in any edition. This is all that can be said of a book with errors."""
    for id_, line in book.lines.items():
        for entry in book.typed_restrictions.get(id_, ()):
            days = validity_of(entry)
            if not (days and days.expired(book.day)):
                faults = read_restriction(entry, context_on(line, book.settings))[1]
                yield from (each for each in faults if each.code not in _OF_A_LINE)


def in_each_edition(railway: Railway) -> tuple[list[Problem], list[Waiver]]:
    problems = [*_without_a_line(railway), *_left_behind(railway)]
    waivers: list[Waiver] = []
    typed = [each for each in railway.restrictions.typed if not each.is_left_behind]
    for each in typed:
        problems += each.faults
        if each.reading:
            waivers += entries(each.reading.restriction, railway.sources, problems)
            problems += _ambiguous(each, each.reading)
            unplaced = list(_unplaced(railway, each, each.reading))
            problems += unplaced or _unplaced_in_the_draft(railway.sources, each, each.reading)

    problems += _against_the_line(railway, {each.entry.at for each in typed})
    for id_, line in railway.draft.lines.items():
        if not any(id_ in railway.edition(period.release).lines for period in railway.periods):
            problems += on_its_line(id_, line.restrictions, railway.draft)
    waivers += _other_notices(railway, problems)
    return problems, waivers


def _other_notices(railway: Railway, problems: list[Problem]) -> list[Waiver]:
    """Check specials, cancellations and general notices in the edition that is in force on their own days."""
    sources = railway.sources
    read: dict[Location, Record] = {}
    for period in railway.periods:
        book = railway.book(period.release, sources.day)
        first, last = days_ahead(book)
        assert first
        found = list(working.notices(book))
        for id_, typed in sources.typed_workings.items():
            for entry in typed:
                dates = dates_of(entry)
                if dates and not any(first <= end and start <= (last or start) for start, end in dates.dates):
                    continue
                if id_ not in book.lines:
                    message = f"the line '{id_}' is not in force then, so this is not published"
                    found.append(warning(entry.at, "restriction-unplaced", message, "release the line for that day"))
                    continue
                record, faults = railway.workings.read(entry, book.lines[id_], book)
                found += faults
                read |= {entry.at: record} if record else {}

        for id_, general in sources.typed_notices.items():
            days = validity_of(general)
            if days and (days.expired(first) or (last and days.valid_from.day_alone > last)):
                continue
            notice, faults = railway.workings.general(id_, book)
            found += faults if general.at not in read else ()  # in a later edition it then holds for all
            if notice := notice or book.notices.get(id_):
                found += general_notices.general(notice, book)
                read[general.at] = notice

        is_in_the_sources = railway.edition(period.release) is sources
        problems += (each if is_in_the_sources else _as_issued(each, period) for each in found)
    return [waiver for record in read.values() for waiver in entries(record, sources, problems)]


def _as_issued(problem: Problem, period: Period) -> Problem:
    """The editor's files may say something else than the edition that a notice was checked in."""
    return replace(problem, remedy=f"{problem.remedy} (checked with what was released for {period.first})")


def _against_the_line(railway: Railway, own: set[Location]) -> Iterator[Problem]:
    """Check restrictions against the speeds, running lines and trains of each edition that they overlap."""
    found: dict[tuple[Location, str], list[tuple[Period, Problem]]] = defaultdict(list)
    overlapped: Counter[Location] = Counter()
    for period in railway.periods:
        book = railway.book(period.release, max(period.first, railway.sources.day))
        for line in book.lines.values():
            holding = tuple(x for x in line.restrictions if x.at in own and _overlaps(x, period, railway))
            overlapped.update(each for x in holding for each in x.source.value_at.values())
            for problem in on_its_line(line.id, holding, book):
                found[problem.at, problem.code].append((period, problem))

    for (at_, _), faults in found.items():
        period, problem = faults[0]
        if problem.severity == "error" and len(faults) < overlapped[at_]:
            # It is right for another edition, and the lower speed holds in this one. That must not keep it back.
            problem = warning(at_, problem.code, f"from {period.first}, {problem.message}", problem.remedy)
        yield problem


def _overlaps(restriction: Temporary, period: Period, railway: Railway) -> bool:
    is_first = period is railway.periods[0]  # it also stands for the days before the first edition
    start = at(railway.sources.day if is_first else period.first, 0)
    end = at(period.last or date(9998, 1, 1), DAY)
    return restriction.holds_between(start, end)


def _where(line: Line, restriction: Temporary) -> str:
    before = [place for place in line.stops if place.km.position <= restriction.low][-1:]
    after = [place for place in line.stops if place.km.position >= restriction.high][:1]
    return " – ".join(str(place.name) for place in before + after)


def spot_of(reading: Reading, edition: Book) -> str:
    """Say where a restriction lies, in the km of an edition if that has the spot."""
    line, restriction = (reading.placed_in(edition) or [Placed(reading.line, reading.restriction)])[0]
    return f"{span(line, restriction.low, restriction.high)} ({_where(line, restriction)})"


def _ambiguous(typed: Typed, reading: Reading) -> Iterator[Problem]:
    if other := typed.other_reading:
        spots = [spot_of(each, reading.book) for each in (reading, other)]
        message = (
            f"the sources have other km than the line has on this restriction's first day. It is read by the latter, "
            f"at {spots[0]}; if the sources' km are meant, it belongs at {spots[1]}"
        )
        remedy = "if that is its spot, waive this here; if not, give the km that are posted on its first day"
        yield warning(typed.entry.at, "restriction-km", message, remedy)


def _unplaced(railway: Railway, typed: Typed, reading: Reading) -> Iterator[Problem]:
    editions = [(period, railway.edition(period.release)) for period in railway.periods]
    is_released = any(any(reading.pieces_in(book)) for _, book in editions)
    for period, book in editions:
        if not _overlaps(reading.restriction, period, railway):
            continue
        if reading.placed_in(book) is not None:
            continue
        if typed.line not in book.lines and not any(reading.pieces_in(book)):
            continue  # no train runs on a line that the day's book does not have at all

        where = _where(reading.line, reading.restriction)
        if not is_released and reading.book is railway.sources and _is_new_ground(reading, book):
            message = f"the restriction at {where} lies on a part of the line that is not yet released"
            yield warning(typed.entry.at, "restriction-unplaced", message, "release the line, or correct its km")
        elif period.first <= reading.restriction.valid_from or period is railway.periods[0]:
            message = f"the restriction at {where} cannot be placed on the line as it is from {period.first}"
            remedy = "give km that the line has on its first day, or let it begin with the edition that has them"
            yield Problem(typed.entry.at, "restriction-unplaced", message, remedy)
        else:
            message = f"the restriction at {where} cannot be placed on the line as it will be from {period.first}"
            remedy = f"end it before {period.first}, and add another from that day if it goes on"
            yield Problem(typed.entry.at, "restriction-unplaced", message, remedy)
        return


def _unplaced_in_the_draft(sources: Book, typed: Typed, reading: Reading) -> Iterator[Problem]:
    """One that has no last day would keep the draft from being released, for whatever day."""
    if not reading.restriction.valid_to and typed.line in sources.lines and reading.placed_in(sources) is None:
        where = _where(reading.line, reading.restriction)
        message = f"the restriction at {where} cannot be placed on the line as it is now typed, so the draft lacks it"
        remedy = "before you release the line, end it on the day before that edition, and add another if it goes on"
        yield warning(typed.entry.at, "restriction-unplaced", message, remedy)


def _is_new_ground(reading: Reading, edition: Book) -> bool:
    """Tell an extension from km that merely cannot be matched, where a restriction must not go unpublished."""
    shared = [x for x in reading.line.stops if edition.lines[reading.line.id].place_named(str(x.name))]
    restriction = reading.restriction
    return bool(shared) and (restriction.high <= shared[0].km.position or restriction.low >= shared[-1].km.position)


def _without_a_line(railway: Railway) -> Iterator[Problem]:
    """A file may hold only restrictions, if its line is still in force."""
    for typed in railway.restrictions.typed:
        if not typed.reading and not typed.faults:
            message = f"the line '{typed.line}' is in no edition, and its file holds only restrictions"
            yield Problem(typed.entry.at, "missing", message, "move them into their line's file, or delete this one")


def _left_behind(railway: Railway) -> Iterator[Problem]:
    book = railway.sources
    in_force = {id_ for period in railway.periods for id_ in railway.edition(period.release).lines}
    for id_ in sorted(in_force - book.typed_restrictions.keys()):
        message = (
            f"the line '{id_}' is deleted but still in force, with only the restrictions that it was released with"
        )
        remedy = f"until it closes, keep lines/{id_}.yml with nothing but its notices"
        yield warning(book.location_of(book.edition_file(id_)), "line-deleted", message, remedy)


def moved_between(before: Railway, after: Railway) -> Iterator[str]:
    """Say which restrictions a release or a withdrawal gives another spot, since the km of their first day change."""
    if not before.releases or not after.releases:
        return
    formerly = {each.entry.at: each.reading for each in before.restrictions.typed}
    for typed in after.restrictions.typed:
        was, now = formerly.get(typed.entry.at), typed.reading
        if was and now and not typed.is_left_behind and not was.means_the_same(now):
            yield (
                f"{typed.entry.at}: this restriction is now read in other km, and lies at {spot_of(now, now.book)}. "
                f"If it is to stay where it was, move it to {spot_of(was, now.book)}"
            )
