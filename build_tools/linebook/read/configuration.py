"""`mkdocs.yml`, with what it inherits."""

from pathlib import Path

from linebook.problems import Problem, refusal
from linebook.read.text import read_text
from linebook.read.tree import Map, parse


def read_configuration(file: Path, problems: list[Problem]) -> tuple[Map, tuple[Path, ...]]:
    """Return the settings, and the other files that they are from."""
    root, files, layers = file.parent, [file], list[Map]()
    while True:
        name, found = files[-1].relative_to(root).as_posix(), list[Problem]()
        layers.append(data := parse(read_text(files[-1], name, problems), name, found, tags=True))
        problems += (problem for problem in found if problem.code != "missing")
        if not isinstance(typed := data.get("INHERIT"), str):
            break
        files.append(base := (files[-1].parent / typed).resolve())
        if not base.is_relative_to(root):
            raise refusal(
                data.where("INHERIT"), "outside-book", "INHERIT leads out of the book", "move that file into it"
            )
        if base in files[:-1]:
            raise refusal(data.where("INHERIT"), "bad-value", "this file inherits from itself", "delete this INHERIT")
    for base_data in layers[1:]:
        _fill(layers[0], base_data)
    return layers[0], tuple(files[1:])


def _fill(own: Map, base: Map) -> None:
    """As in MkDocs, mappings are merged and lists are not."""
    for key, value in base.items():
        if key not in own:
            own.put(key, value, base.key_at[key], base.value_at[key])
        elif isinstance(own[key], Map) and isinstance(value, Map):
            _fill(own[key], value)
