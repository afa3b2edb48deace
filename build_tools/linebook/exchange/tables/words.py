"""The words that a sheet may use for kinds, directions, yes and no."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from linebook.model.formats.kinds import GERMAN
from linebook.model.formats.places import slug
from linebook.read.text import decode, read_bytes
from linebook.read.tree import parse

LANGUAGES = ("en", "sk", "cs")
# Words that no page prints, so the label catalogues lack them: en|sk|cs|others.
_OWN = {
    "direction.forward": "forward|vpred|vpřed|forwards|dopredu|tam|→",
    "direction.backward": "backward|vzad|vzad|backwards|back|reverse|dozadu|späť|naspäť|zpět|zpátky|←",
    "direction.both": "both|oba|oba|both ways|both directions|obe|obidva|obojsmerne|obousměrně|oba smery|↔",
    "flag.true": "yes|áno|ano|y|a|x|1|pravda",
    "flag.false": "no|nie|ne|n|0|nepravda",
    "place.station": "|||žst|železničná stanica|železniční stanice",
    "place.passing-loop": "|||loop|výh",
    "place.junction": "|||odb",
    "place.halt": "|||stop|zast|z",
    "side.left": "|||l|ľavá|levá|naľavo|nalevo",
    "side.right": "|||r|p|pravá|napravo",
    "side.both": "|||both sides|oba|obidve|obe strany|obojstranne|oboustranně",
    "reason.points": "|||výhybky|výhybka",
}


@lru_cache(maxsize=16_384)
def bare(words: str) -> str:
    """Return what the spellings of a heading or a word have in common."""
    spelled = re.sub("‰|o/oo", " permille ", words).replace("%", " percent ")
    return slug(spelled) or words


@lru_cache(maxsize=16)
def _labels_in(data: bytes, name: str) -> dict[str, str]:
    labels = parse(decode(data, name, []), name, [])
    return {label: word for label, word in labels.items() if isinstance(word, str)}


class Words:
    def __init__(self, folders: Iterable[Path]) -> None:
        """Read the label catalogues in these template folders. The first folder wins."""
        self.labels: dict[tuple[str, str], str] = {}
        self.meanings: dict[str, dict[str, str]] = defaultdict(dict)
        for file in (file for folder in folders for file in sorted(folder.glob("labels/*.yml"))):
            name = f"templates/labels/{file.name}"
            for label, word in _labels_in(read_bytes(file, name), name).items():
                self._learn(label, word, file.stem)
        for label, words in _OWN.items():
            for index, word in enumerate(words.split("|")):
                self._learn(label, word, LANGUAGES[index] if index < len(LANGUAGES) else "")

        for group, meanings in GERMAN.items():
            for meaning, word in ((meaning, word) for meaning, typed in meanings.items() for word in typed.split()):
                self._learn(f"{group}.{meaning}", word, "de")
        self._learn("flag.true", "ja", "de")
        self._learn("flag.false", "nein", "de")

    def _learn(self, label: str, word: str, language: str) -> None:
        group, _, meaning = label.partition(".")
        if word and "{" not in word:
            self.labels.setdefault((label, language), word)
            self.meanings[group][bare(meaning)] = meaning
            self.meanings[group].setdefault(bare(word), meaning)

    def meaning(self, group: str, word: str) -> str:
        """Return the word that YAML has for this one. An unknown word is left for the model to refuse."""
        return self.meanings[group].get(bare(word), word)

    def word(self, group: str, meaning: str, language: str) -> str:
        word = self.labels.get((f"{group}.{meaning}", language), meaning)
        return word if self.meaning(group, word) == meaning and (language != "en" or group == "flag") else meaning
