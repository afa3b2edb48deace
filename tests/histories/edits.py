"""The first sources, and the steps that edit the lasting sources or add a restriction."""

from dataclasses import replace
from datetime import timedelta

from histories.model import PlaceEnd, Restriction
from histories.railway import (
    BOTH_WAYS,
    CELL,
    DOWN,
    DUTY,
    RULES,
    TABLE,
    TIMETABLE,
    TRUNK,
    UP,
    VEHICLE,
    Fact,
    Limit,
    Posts,
)
from histories.sources import typed_restriction

JUNCTION = 4000
"""Where the through train leaves the trunk."""


def first_facts(figures, random):
    """Return a trunk, a line that the train runs on to, and perhaps a branch without trains."""

    def new(kind):
        return figures.new(kind, random)

    trunk = {ground: new("place") for ground in (0, 2000, JUNCTION, 6000)}
    onward = {0: trunk[JUNCTION], 2000: new("place"), 4000: new("place")}
    onward_name = new("line")
    facts = _new_line(TRUNK, trunk, figures, random) | _new_line(onward_name, onward, figures, random)
    if random.random() < 0.3:
        facts |= _new_line(new("line"), {0: trunk[2000], 3000: new("place")}, figures, random)

    for n, place in enumerate([trunk[0], trunk[2000], trunk[JUNCTION], onward[2000]]):
        facts[Fact(TIMETABLE, "stop", n)] = place
        facts[Fact(TIMETABLE, "time", n)] = new(f"time {n}")
    return facts | {
        Fact(TRUNK, "brakes"): (0, JUNCTION),
        Fact(RULES, "wording", 1): new("wording"),
        Fact(RULES, "wording", 2): new("wording"),
        Fact(RULES, "shows"): trunk[2000],
        Fact(RULES, "applies"): onward_name,
        Fact(TABLE, "percentage", 0): new("low percentage"),
        Fact(TABLE, "percentage", 1): new("high percentage"),
        Fact(VEHICLE, "mass"): new("mass"),
        Fact(DUTY, "title"): new("wording"),
    }


def _new_line(name, places, figures, random):
    facts = {Fact(name, "place", ground): place for ground, place in places.items()}
    facts[Fact(name, "posts")] = Posts(random.randrange(50_000, 60_000, CELL), random.choice(BOTH_WAYS))
    facts[Fact(name, "forward")] = random.choice(BOTH_WAYS)

    # The first limit leaves no metre without a speed. It is the highest, or it would hide the other.
    lower, higher = sorted(figures.new("kmh", random) for _ in range(2))
    facts[Fact(name, "limit", 0)] = random.choice([Limit(higher), Limit(higher, 0, max(places))])
    facts[Fact(name, "limit", lower)] = Limit(lower, *_a_range(0, max(places), random), _some_ways(random))
    return facts


def _a_range(low, high, random):
    return sorted(random.sample(range(low, high + 1, CELL), 2))


def _some_ways(random):
    return random.choice([BOTH_WAYS, BOTH_WAYS, (UP,), (DOWN,)])


def _a_line(player, random):
    """Most often the trunk, since faults lie where several changes meet."""
    lines = player.model.sources.lines
    return lines[random.choice([TRUNK, *lines])]


def some_days(random, most):
    return timedelta(days=random.randint(1, most))


# Edits


def change_speed(player, random):
    line = _a_line(player, random)
    key, limit = random.choice(list(line.limits.items()))
    player.edit({Fact(line.name, "limit", key): limit._replace(kmh=player.figures.new("kmh", random))})


def add_limit(player, random):
    line = _a_line(player, random)
    limit = Limit(player.figures.new("kmh", random), *_a_range(line.low, line.high, random), _some_ways(random))
    player.edit({Fact(line.name, "limit", limit.kmh): limit})


def move_limit_end(player, random):
    line = _a_line(player, random)
    if keys := [key for key in line.limits if key]:
        key = random.choice(keys)
        limit = line.limits[key]
        staying = random.choice([limit.low, limit.high])
        free = [ground for ground in range(line.low, line.high + 1, CELL) if ground not in (limit.low, limit.high)]
        low, high = sorted([staying, random.choice(free)])
        player.edit({Fact(line.name, "limit", key): limit._replace(low=low, high=high)})


def remove_limit(player, random):
    line = _a_line(player, random)
    if keys := [key for key in line.limits if key]:
        player.edit({Fact(line.name, "limit", random.choice(keys)): None})


def change_time(player, random):
    n = random.randrange(len(player.model.sources.stops))
    # The time of the last stop is an arrival. Where an edition's train goes on from there, it is not its departure.
    is_last = n == len(player.model.sources.stops) - 1
    if is_last and any(len(each.railway.stops) > n + 1 for each in player.model.editions):
        return
    player.edit({Fact(TIMETABLE, "time", n): player.figures.new(f"time {n}", random)})


def change_article(player, random):
    player.edit({Fact(RULES, "wording", random.choice([1, 2])): player.figures.new("wording", random)})


def change_brake_table(player, random):
    column, kind = random.choice([(0, "low percentage"), (1, "high percentage")])
    player.edit({Fact(TABLE, "percentage", column): player.figures.new(kind, random)})


def change_vehicle(player, random):
    player.edit({Fact(VEHICLE, "mass"): player.figures.new("mass", random)})


def change_duty(player, random):
    player.edit({Fact(DUTY, "title"): player.figures.new("wording", random)})


# A line's shape


def shift_km(player, random):
    # After a small shift the old km still exist, on other ground.
    line = _a_line(player, random)
    shift = random.choice([-1000, -CELL, CELL, 1500, 20_000])
    _repost(player, random, line, {Fact(line.name, "posts"): line.posts._replace(origin=line.posts.origin + shift)})


def reverse_chainage(player, random):
    """Count the km from the other end, or call the other way forward, or both."""
    line = _a_line(player, random)
    posts = {Fact(line.name, "posts"): Posts(line.posts.km(line.low + line.high), -line.posts.rising)}
    forward = {Fact(line.name, "forward"): -line.forward}
    _repost(player, random, line, random.choice([posts, forward, posts | forward]))


def _repost(player, random, line, changes):
    model = player.model
    own = {each: model.ground_of(each) for each in model.restrictions if each.line == line.name}
    player.edit(changes)

    line = model.sources.lines[line.name]
    for restriction, ground in own.items():
        # Nobody could read a restriction that is left in km which no release has seen.
        must = not player.is_released(line.name) or restriction.reason in player.retyped
        may = restriction.kept and line.has_ground(ground.low, ground.high)
        if must or (may and random.random() < 0.5):
            _retype(player, restriction, ground, line)


def _retype(player, restriction, ground, line):
    spots = (ground.low, ground.high)
    # New posts may have turned round what the km meant, while an end at a place stayed there.
    if any(isinstance(end, PlaceEnd) and end.ground != spot for end, spot in zip(restriction.ends, spots, strict=True)):
        spots = spots[::-1]
    ends = []
    for end, spot in zip(restriction.ends, spots, strict=True):
        ends.append(end if isinstance(end, PlaceEnd) else line.posts.km(spot))
    retyped = replace(restriction, ends=tuple(ends), direction=line.direction(ground.ways))
    _replace_restriction(player, restriction, retyped)
    player.retyped.add(restriction.reason)


def _replace_restriction(player, old, new):
    if new != old:
        restrictions = player.model.restrictions
        restrictions[restrictions.index(old)] = new
        player.note(f"retyped as {typed_restriction(new)}")


def extend_line(player, random):
    line = _a_line(player, random)
    ground = random.choice([line.low - 1000, line.high + 1500])
    changes = {Fact(line.name, "place", ground): player.figures.new("place", random)}
    first = line.limits[0]
    if first.low is not None:
        changes[Fact(line.name, "limit", 0)] = first._replace(low=min(line.low, ground), high=max(line.high, ground))
    player.edit(changes)


def shorten_line(player, random):
    line = _a_line(player, random)
    # The stops are also the junctions, and the ends of the brake section.
    needed = {stop.place for stop in player.model.sources.stops}
    spare = [end for end in (line.low, line.high) if end != 0 and line.places[end] not in needed]
    if len(line.places) == 2 or not spare:
        return
    end = random.choice(spare)
    staying = [ground for ground in line.places if ground != end]

    changes = {Fact(line.name, "place", end): None}
    for key, limit in line.limits.items():
        if limit.low is not None:
            cut = limit._replace(low=max(limit.low, min(staying)), high=min(limit.high, max(staying)))
            if cut != limit:
                changes[Fact(line.name, "limit", key)] = cut if cut.low < cut.high else None
    player.edit(changes)


def rename_place(player, random):
    """Replace the name wherever the sources have it."""
    old = random.choice(list(_a_line(player, random).places.values()))
    new = player.figures.new("place", random)
    player.edit({fact: new for fact, value in player.model.sources.facts.items() if value == old})

    for restriction in list(player.model.restrictions):
        if restriction.line in player.model.sources.lines:
            ends = tuple(_renamed(end, old, new) for end in restriction.ends)
            if ends != restriction.ends:
                player.retyped.add(restriction.reason)
            _replace_restriction(player, restriction, replace(restriction, ends=ends))


def _renamed(end, old, new):
    if isinstance(end, PlaceEnd) and end.name == old:
        return end._replace(name=new)
    return end


# Whole lines


def rename_file(player, random):
    line = _a_line(player, random)
    old = player.model.ids[line.name]
    player.model.ids[line.name] = f"{old}-x"
    player.renamed.add(line.name)
    player.note(f"lines/{old}.yml becomes lines/{old}-x.yml")


def add_line(player, random):
    if len(player.model.sources.lines) > 3:
        return
    name = player.figures.new("line", random)
    junction = random.choice(player.model.sources.stops[:2]).place
    places = {0: junction, 3000: player.figures.new("place", random)}
    player.model.ids[name] = name.lower()
    player.edit(_new_line(name, places, player.figures, random))


def delete_line(player, random):
    sources = player.model.sources
    # Nothing would tell the new name of a file that is deleted before a release has seen it.
    names = [name for name in sources.lines if name != TRUNK and name not in player.renamed]
    if not names:
        return
    name = random.choice(names)
    # Nor would anything tell which posts a restriction was retyped for.
    if any(each.line == name and each.reason in player.retyped for each in player.model.restrictions):
        return
    changes = {fact: None for fact in sources.facts if fact.document == name}
    if name in sources.train_way:
        last = len(sources.stops) - 1
        changes |= {Fact(TIMETABLE, "stop", last): None, Fact(TIMETABLE, "time", last): None}
    if sources.facts[Fact(RULES, "applies")] == name:
        changes[Fact(RULES, "applies")] = TRUNK
    player.edit(changes)


# Restrictions


def add_restriction(player, random):
    model = player.model
    first = random.choice([model.today, model.today, model.today + some_days(random, 120)])
    last = random.choice([None, first + some_days(random, 20), first + some_days(random, 150)])
    number = player.count("restrictions")
    restriction = a_restriction(model, random, first, last, 10 + number, f"Works{number}")
    model.restrictions.append(restriction)
    player.note(f"{restriction.line} {typed_restriction(restriction)}")


def a_restriction(model, random, first, last, kmh, reason):
    lines = (model.in_force(first) or model.sources).lines
    line = model.line_as_posted(random.choice([TRUNK, *lines]), first)

    ends = []
    if random.random() < 0.3:
        grounds = sorted(random.sample(list(line.places), 2))
    else:
        grounds = _a_range(line.low, line.high, random)
    for ground in grounds:
        if ground in line.places and random.random() < 0.8:
            ends.append(PlaceEnd(line.places[ground], ground))
        else:
            ends.append(line.posts.km(ground))

    return Restriction(line.name, tuple(ends), line.direction(_some_ways(random)), kmh, reason, first, last)
