"""What holds on each day, worked out from the rules alone. Nothing here imports linebook."""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import NamedTuple

from histories import year
from histories.railway import BOTH_WAYS, TIMETABLE, Fact, Railway


class MustRefuse(Exception):
    """No book can follow from this release or withdrawal."""


class PlaceEnd(NamedTuple):
    """An end of a restriction that is typed as a place. Any other is a km in metres."""

    name: str
    ground: int


class Ground(NamedTuple):
    low: int
    high: int
    ways: tuple[int, ...]


@dataclass(frozen=True)
class Restriction:
    line: str
    ends: tuple[int | PlaceEnd, int | PlaceEnd]
    direction: str
    kmh: int | None
    """A closure has none."""
    reason: str
    first: date
    last: date | None
    kept: Ground | None = None
    """Once it has been in a release's sources, it stays here."""

    @property
    def is_closure(self):
        return self.kmh is None

    def holds_between(self, first, last):
        """Both days count, and `last` may be open."""
        if last and last < max(first, self.first):
            return False
        return self.last is None or first <= self.last

    def read_on(self, line):
        """Return the ground that it means, as typed, on a line with these posts."""
        ends = [end.ground if isinstance(end, PlaceEnd) else line.posts.ground(end) for end in self.ends]
        ways = BOTH_WAYS if self.direction == "both" else (line.way(self.direction),)
        return Ground(min(ends), max(ends), ways)


@dataclass(frozen=True)
class Release:
    reference: str
    day: date
    before: Railway | None
    after: Railway
    """Its own changes are what differs between these two."""


@dataclass(frozen=True)
class Edition:
    release: Release
    railway: Railway


@dataclass(frozen=True)
class Day:
    """What a reader is to be told for one day."""

    date: date
    railway: Railway
    ids: dict[str, str]
    restrictions: dict[Restriction, Ground]
    """Those in force, and the closures."""
    workings: list[year.Working]
    general_notices: list[year.GeneralNotice]

    def restrictions_at(self, spot):
        return [
            restriction
            for restriction, ground in self.restrictions.items()
            if restriction.line == spot.line and ground.low <= spot.cell < ground.high and spot.way in ground.ways
        ]

    def speed(self, spot):
        return min([self.railway.speed(spot), *(each.kmh for each in self.restrictions_at(spot) if each.kmh)])


@dataclass
class Week:
    """What held in seven days when their operating notice, or its last supplement, was issued."""

    first: date
    items: dict
    special_pages: dict
    surroundings: dict
    """Each day's edition and restrictions."""
    number: int = 0

    @property
    def last(self):
        return self.first + timedelta(days=6)


@dataclass
class Model:
    today: date
    sources: Railway
    ids: dict[str, str]
    """Each line's file name."""
    restrictions: list[Restriction] = field(default_factory=list)
    releases: list[Release] = field(default_factory=list)
    """In the order in which they were made."""
    editions: list[Edition] = field(default_factory=list)
    """In the order of their days."""
    notices: list[year.Special | year.Cancellation | year.GeneralNotice] = field(default_factory=list)
    weeks: list[Week] = field(default_factory=list)

    def edit(self, changes):
        """Change facts in the sources. None removes one."""
        facts = self.sources.facts | changes
        self.sources = Railway.typed({fact: value for fact, value in facts.items() if value is not None})

    @property
    def pending(self):
        return [each.release for each in self.editions if each.release.day > self.today]

    @property
    def drafts(self):
        """The documents whose sources read otherwise than the last release."""
        last = self.editions[-1].railway if self.editions else Railway({}, {})
        documents = {fact.document for fact in self.sources.facts | last.facts}
        return sorted(each for each in documents if self.sources.printed(each) != last.printed(each))

    def in_force(self, day):
        begun = [each.railway for each in self.editions if each.release.day <= day]
        return begun[-1] if begun else None

    def changes_on(self, day):
        """An urgent release may overtake all that a pending one was to change."""
        now, before = self.in_force(day), self.in_force(day - timedelta(days=1))
        if not before:
            return bool(now)
        return any(now.printed(fact.document) != before.printed(fact.document) for fact in now.facts | before.facts)

    def periods(self):
        """Yield each edition's railway with its first day, and its last if it has one."""
        days = sorted({each.release.day for each in self.editions})
        for first, following in zip(days, [*days[1:], None], strict=False):
            last = following and following - timedelta(days=1)
            yield self.in_force(first), first, last

    def day(self, day, railway=None):
        railway = railway or self.in_force(day)
        in_force = [each for each in self.restrictions if each.holds_between(day, day) and each.line in railway.lines]
        grounds = {each: self.ground_of(each) for each in in_force}
        general = [each for each in self.notices if isinstance(each, year.GeneralNotice) and each.holds_on(day)]
        return Day(day, railway, self.ids, grounds, year.workings(railway, self.notices, day), general)

    def is_booked(self, number, day):
        """Tell whether a train runs by the edition in force, and will if the sources are released for that day."""
        return all(number in year.booked(railway, day) for railway in (self.in_force(day), self.sources) if railway)

    def idle_notices(self):
        """Return those that take out a train which does not run."""
        found = [each for each in self.notices if not isinstance(each, year.GeneralNotice) and each.takes_out]
        return [each for each in found if not all(self.is_booked(each.takes_out, day) for day in each.dates)]

    # Restrictions

    def line_as_posted(self, name, day):
        """Return a line as it is on a day. One that is not yet open has the posts with which it will open."""
        for railway, _, last in self.periods():
            if name in railway.lines and (last is None or day <= last):
                return railway.lines[name]
        return self.sources.lines.get(name)

    def is_past_recognition(self, name):
        """Tell whether the sources of a line have fewer than two names in common with an edition of it."""
        now = self.sources.lines.get(name)
        lines = [railway.lines[name] for railway, _, _ in self.periods() if now and name in railway.lines]
        return any(len(set(now.places.values()) & set(each.places.values())) < 2 for each in lines)

    def ground_of(self, restriction):
        if restriction.kept:
            return restriction.kept
        line = self.line_as_posted(restriction.line, restriction.first)
        return line and restriction.read_on(line)

    def unplaced(self):
        """Return the restrictions that overlap in time an edition which has their line but not their ground."""
        found = []
        for restriction in self.restrictions:
            for railway, first, last in self.periods():
                line = railway.lines.get(restriction.line)
                if not line or not restriction.holds_between(max(first, self.today), last):
                    continue
                ground = self.ground_of(restriction)
                if not line.has_ground(ground.low, ground.high):
                    found.append(restriction)
                    break
        return found

    # Releasing. Each returns the model as it would then be, since linebook may still refuse.

    def released(self, reference, day, only=()):
        if not self.editions:
            release = Release(reference, day, None, self.sources)
            editions = [Edition(release, self.sources)]
        else:
            last = self.editions[-1].railway
            release = Release(reference, day, last, _with_documents(last, self.sources, only))
            earlier = [each for each in self.editions if each.release.day <= day]
            later = self.editions[len(earlier) :]
            editions = [*earlier, Edition(release, _amended(earlier[-1].railway, release))]
            editions += [Edition(each.release, _amended(each.railway, release)) for each in later]

        model = replace(self, releases=[*self.releases, release], editions=editions)
        model.restrictions = [replace(each, kept=model._first_ground(each, self)) for each in self.restrictions]
        return model._checked()

    def _first_ground(self, restriction, before):
        """Km that the line will not have on the restriction's first day can only mean what they meant before."""
        ground = self.ground_of(restriction)
        line = self.line_as_posted(restriction.line, restriction.first)
        if restriction.kept or not line or (ground.low < ground.high and line.has_ground(ground.low, ground.high)):
            return ground
        return before.ground_of(restriction)

    def withdrawn(self, release):
        """Each later edition becomes what the other releases would have made of it."""
        releases = [each for each in self.releases if each is not release]
        position = [each.release for each in self.editions].index(release)
        editions = self.editions[:position]
        for edition in self.editions[position + 1 :]:
            due = {each.release.reference for each in [*editions, edition]}
            railway = releases[0].after
            for each in releases[1:]:
                if each.reference in due:
                    railway = _amended(railway, each, withdrawing=True)
            editions.append(Edition(edition.release, railway))
        restrictions = [replace(each, kept=self.ground_of(each)) for each in self.restrictions]
        return replace(self, releases=releases, editions=editions, restrictions=restrictions)._checked()

    def _checked(self):
        for railway, first, _ in self.periods():
            if flaw := railway.flaw():
                raise MustRefuse(f"from {first} {flaw}")
        if unplaced := self.unplaced():
            raise MustRefuse(f"{unplaced[0].reason} would lose its ground")
        return self


def _with_documents(last, sources, only):
    if not only:
        return sources
    facts = {fact: value for fact, value in last.facts.items() if fact.document not in only}
    facts |= {fact: value for fact, value in sources.facts.items() if fact.document in only}
    speeds = {spot: kmh for spot, kmh in last.speeds.items() if spot.line not in only}
    speeds |= {spot: kmh for spot, kmh in sources.speeds.items() if spot.line in only}
    return Railway(facts, speeds)


def _amended(target, release, *, withdrawing=False):
    """Return an edition with a release's own changes, and with nothing else of the railway that it was made from."""
    amended = Railway(_amended_facts(target, release.before, release.after), {})
    lines = [railway.lines for railway in (target, release.before, release.after)]
    for name, line in amended.lines.items():
        limits = [each[name].limits if name in each else {} for each in lines]
        for spot in line.spots:
            entries = _entries_at(spot, *limits)
            speeds = _permitted_speeds(spot, target, release, entries, withdrawing)
            if not speeds:
                raise MustRefuse(f"{spot} would have no speed")
            amended.speeds[spot] = speeds
    return amended


def _amended_facts(target, before, after):
    deleted = before.lines.keys() - after.lines.keys()
    facts = {fact: value for fact, value in target.facts.items() if fact.document not in deleted}
    for fact in before.facts.keys() - after.facts.keys():
        facts.pop(fact, None)

    # A train that ends sooner gets an arrival where it had a departure, and that is typed anew.
    arrival = Fact(TIMETABLE, "time", len(after.stops) - 1) if len(after.stops) < len(before.stops) else None
    for fact, value in after.facts.items():
        if before.facts.get(fact) == value and fact != arrival:
            continue
        line = Fact(fact.document, "posts")
        lacks_line = line in before.facts and line not in target.facts
        # A limit needs no entry to change, since speeds are taken metre by metre.
        lacks_entry = fact in before.facts and fact not in target.facts and fact.kind != "limit"
        if lacks_line or lacks_entry:
            raise MustRefuse(f"{fact} is changed where it does not exist")
        facts[fact] = value
    return facts


class Entries(NamedTuple):
    """The speeds of the limits that cover a spot."""

    edited: set[int]
    """Those that the release brings there."""
    untouched: set[int]
    """Those of the edition that the release leaves there."""
    stretched: set[int]
    """What the edition has for the limits whose ends alone the release moves over the spot."""


def _entries_at(spot, own, before, after):
    """The limits are those of the edition, and those before and after the release."""

    def at_spot(limits, key):
        return limits[key].kmh if key in limits and limits[key].covers(spot) else None

    entries = Entries(set(), set(), set())
    for key in own.keys() | after.keys():
        if at_spot(before, key) == at_spot(after, key):
            if kmh := at_spot(own, key):
                entries.untouched.add(kmh)
        elif kmh := at_spot(after, key):
            entries.edited.add(kmh)

    for key in own.keys() & before.keys() & after.keys():
        only_moved = before[key] != after[key] and before[key].kmh == after[key].kmh
        if only_moved and after[key].covers(spot) and not own[key].covers(spot):
            entries.stretched.add(own[key].kmh)
    return entries


def _permitted_speeds(spot, target, release, entries, withdrawing):
    """Return the speeds that an edition may have at a spot once it has a release's changes."""
    edited, untouched, stretched = entries
    by_entries = {min(edited | untouched)} if edited | untouched else set()

    if spot not in target.speeds and spot not in release.after.speeds:
        return by_entries
    if spot not in release.after.speeds:
        # The ground is gone by the later day, so only an entry for the whole line can reach it.
        return target.speeds[spot] | by_entries

    wanted = release.after.speed(spot)
    # A limit whose figure the release does not touch stays lower until a pending release raises it.
    staying_lower = {kmh for kmh in untouched | stretched if kmh < wanted}
    if spot not in target.speeds or spot not in release.before.speeds:
        return {wanted} | staying_lower

    permitted = set()
    was = release.before.speed(spot)
    for held in target.speeds[spot]:
        if wanted > was:
            permitted |= {wanted} | staying_lower
        elif wanted < was:
            permitted.add(min(held, wanted))
        else:
            # A lowered entry may show where a pending limit will hide it.
            permitted |= {held} | {kmh for kmh in edited if kmh < held}
    if withdrawing:
        # A later release "keeps its own changes" whether they are read as entries or as metres.
        permitted |= by_entries
        if wanted != was:
            permitted.add(wanted)
    return permitted
