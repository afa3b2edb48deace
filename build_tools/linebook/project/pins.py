"""The versions that this linebook runs with, for a new book's requirements.txt."""

from functools import cache
from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version


def pinned_libraries() -> list[str]:
    """Return `name==version` for each library that linebook needs, and for each that those need."""
    versions: dict[str, str] = {}
    waiting = list(_needed_by("linebook", extra=""))
    seen: set[tuple[str, str]] = set()
    while waiting:
        requirement = waiting.pop()
        name = canonicalize_name(requirement.name)
        try:
            # A local part, such as +debian1, is on this machine alone.
            versions[name] = Version(metadata.version(name)).public
        except metadata.PackageNotFoundError:
            continue  # linebook runs without it, so there is no version to name
        for extra in ("", *requirement.extras):
            if (name, extra) not in seen:
                seen.add((name, extra))
                waiting += _needed_by(name, extra)
    return [f"{name}=={version}" for name, version in sorted(versions.items())]


@cache
def _needed_by(name: str, extra: str) -> tuple[Requirement, ...]:
    requirements = map(Requirement, metadata.requires(name) or ())
    return tuple(each for each in requirements if not each.marker or each.marker.evaluate({"extra": extra}))
