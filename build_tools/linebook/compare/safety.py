"""Which changes relax safety. A reviewer reads those first."""

from linebook.model.editions import Fact, Value

_REMOVED = {
    *("crossings", "signs", "structures", "clearances", "provisions", "applies", "temporary", "article"),
    *(
        "brake_sections",
        "braking_distances",
        "train_lengths",
        "load_classes",
        "places.derailers",
        "crossing_tables",
        "crossing_tables.approaches",
    ),
}
_ADDED = {"rise_at_front", "rows"}
_SHORTENED = {"temporary", "structures", "clearances", "provisions", "applies"}
_HIGHER = {"tzvs", "kmh", "max_kmh", "metres", "usable_length", "length", "mm", "braking_distance", "valid_from"}
_LOWER = {
    "tL",
    "Lps",
    "tn",
    "tns",
    "tks",
    "tAs",
    "descent",
    "descent_from_start",
    "descent_from_end",
    "track_gradient",
    "valid_to",
}
_DROPPED = {"kmh", "max_kmh", "metres", "locked", "approach.from", "monitored_at", "notice", "text"}


def relaxes(before: Fact | None, after: Fact | None) -> bool:
    if not before or not after:
        return before.subject in _REMOVED if before else bool(after and after.subject in _ADDED)
    was, now = before.values, after.values
    if after.subject == "speeds":
        return any(
            _above(now.get(key) or now.get("kmh"), was.get(key) or was.get("kmh")) for key in ("kmh", "group_kmh")
        )
    changed = [key for key in was | now if was.get(key) != now.get(key)]
    moved = after.subject in _SHORTENED and {"km", "from", "to"} & {*changed}
    if moved and before.span and after.span and (after.span[0] > before.span[0] or after.span[1] < before.span[1]):
        return True
    return any(_relaxed(after.subject, key, was.get(key), now.get(key)) for key in changed)


def _relaxed(subject: str, key: str, old: Value, new: Value) -> bool:
    if key.startswith("percent:"):  # no percentage means not permitted
        return old is None or _above(old, new)
    if (subject, key) == ("crossings", "kind"):  # the codes are the railway's own: PZS 2Z to PZS 2, or anything to k
        return str(old).startswith(str(new)) or new == "k"
    if key in ("on_sight", "automatic_block"):
        return bool(new)
    if subject in ("trains", "vehicle"):  # a longer train is no laxer rule
        return key == "max_kmh" and (new is None or _above(new, old))
    if key == "direction":  # it held both ways, or the other way
        return new is not None
    if key.startswith("valid_"):
        return subject == "temporary" and new is not None and (old is None or (str(new) > str(old)) == (key in _HIGHER))
    return (
        (key in _HIGHER and _above(new, old))
        or (key in _LOWER and _above(old, new))
        or (key in _DROPPED and new is None)
    )


def _above(one: Value, other: Value) -> bool:
    return isinstance(one, int | float) and isinstance(other, int | float) and one > other
