"""Finding a place by a name that is shortened, misspelt or dressed with its kind."""

import re
from functools import cache

from linebook.exchange.ttp.items import Item
from linebook.exchange.ttp.source import Unread, words

PREFIX = r"(?:[▣□] ?)?(?:(Výh|Odb)\b\.? ?)?"
HALT = r" zast\b\.?,?$"


class Names:
    def __init__(self, places: list[Item]) -> None:
        self.places = {place.data["name"]: place for place in places}
        self._words = {name: words(name).split() for name in self.places}
        self.find = cache(self._find)

    def _find(self, text: str) -> str | None:
        text = re.sub(rf"^{PREFIX}", "", text.strip())
        bare = re.sub(HALT, "", text)
        halts = [name for name, place in self.places.items() if place.data["halt"] or place.data["kind"] == "halt"]
        # Beside a station, "Town zast." is the halt "Town zastávka".
        tries = ([(bare, halts), (text, halts)] if bare != text else []) + [(bare, list(self.places))]
        for typed, names in tries:
            parts = [(words(word), bool(dot)) for word, dot in re.findall(r"([^\W_]+)(\.?)", typed)]
            exact = [name for name in names if self._words[name] == [word for word, _ in parts]]
            fitting = exact or [name for name in names if _fits(parts, self._words[name])]
            if len(fitting) == 1:
                return str(fitting[0])
        endings = [name for name, own in self._words.items() if own[-1:] == words(bare).split()]
        return endings[0] if len(endings) == 1 else None

    def place(self, text: str) -> str:
        if (name := self.find(text)) is None:
            raise Unread(f"'{text}' is no place of the route tables")
        return name

    def position(self, name: str) -> int:
        return self.places[name].span[0]

    def section(self, text: str) -> dict[str, str]:
        """Read "A – B". The whole line needs no ends."""
        for dash in re.finditer("[-–—]", text):
            start, end = self.find(text[: dash.start()]), self.find(text[dash.end() :])
            if start and end and self.position(start) != self.position(end):
                names = list(self.places)
                return {} if {start, end} == {names[0], names[-1]} else {"from": start, "to": end}
        raise Unread(f"'{text.strip()}' is no section between two places")


def _fits(parts: list[tuple[str, bool]], name: list[str]) -> bool:
    if len(parts) != len(name):
        return False
    return all(own.startswith(word) if cut else own == word for (word, cut), own in zip(parts, name, strict=True))
