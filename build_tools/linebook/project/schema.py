"""JSON Schemas for an editor's completion and hover help, and the format reference. Both come from the model."""

import json
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from linebook.model.formats.brakes import BrakeTable
from linebook.model.formats.earlier import EarlierAmendments
from linebook.model.formats.line import Line
from linebook.model.formats.notices import GeneralNotice
from linebook.model.formats.regulations import Article, Cover
from linebook.model.formats.runs import Run
from linebook.model.formats.settings import Options
from linebook.model.formats.vehicles import Vehicle
from linebook.model.values.base import OTHER_NAMES, Entry, Record, declared, keys_of

Schema = dict[str, Any]
FILES: dict[str, type[Record]] = {
    "line": Line,
    "brake-table": BrakeTable,
    "regulation": Cover,
    "article": Article,
    "vehicle": Vehicle,
    "run": Run,
    "notice": GeneralNotice,
    "earlier-amendments": EarlierAmendments,
}


def schema_files() -> dict[str, str]:
    return {f"{name}.json": _as_json(model) for name, model in FILES.items()}


@cache
def _as_json(model: type[Record]) -> str:
    return json.dumps(schema(model), ensure_ascii=False) + "\n"


def schema(model: type[Record]) -> Schema:
    whole = _plain(model)
    if model is Line:
        del whole["required"]  # a file of a line's folder holds only some of its keys
    for record in (whole, *whole.get("$defs", {}).values()):
        _loosen(record)
    if model is Line:
        whole["$defs"]["Coupled"]["type"] = ["object", "string", "number"]
    if model in (Article, GeneralNotice):
        whole["properties"]["applies"]["anyOf"] += [{"type": "string"}]
        whole["$defs"]["Scope"]["type"] = ["object", "string"]
    return {"$schema": "http://json-schema.org/draft-07/schema#", **whole}


def _plain(model: type[Record]) -> Schema:
    whole = model.model_json_schema()
    whole["properties"] = {name: value for name, value in whole["properties"].items() if name in keys_of(model)}
    return whole


def _loosen(record: Schema) -> None:
    """Accept what the reader accepts: keys in any letter case, and the 385 that YAML cuts from {km: 4,385}."""
    others = [
        other
        for other, name in OTHER_NAMES.items()
        if name in record["properties"] and other not in record["properties"]
    ]
    record["properties"] |= {other: record["properties"][OTHER_NAMES[other]] for other in others}
    names = (re.sub("[a-z]", lambda m: f"[{m[0]}{m[0].upper()}]", name) for name in record["properties"])
    record["patternProperties"] = {f"^({'|'.join(names).replace('_', '[-_ ]')}|[0-9].*)$": {}}
    if required := record.pop("required", None):
        record |= {"if": {"propertyNames": {"pattern": "^[^A-Z -]*$"}}, "then": {"required": required}}
        record["if"] |= {"not": {"anyOf": [{"required": [other]} for other in others]}} if others else {}
    for value in record["properties"].values():
        value.pop("default", None)
        for option in (value, *value.get("anyOf", ())):
            option.pop("by_section", None)


def reference() -> str:
    """Return the format reference as Markdown."""
    common = Entry.model_json_schema()["properties"]
    lines = [
        "# Format reference\n",
        "Generated from the model by `linebook export schema --reference`. Keys in bold are required.",
        "A speed, length, mass, gradient or post is in the line's [units](units.md), and usual ranges are metric.",
        "*Prose* is one text, or one for each language. [Typing](typing.md) lists the accepted spellings.",
        "A number outside its usual range draws a warning. *Less strict* names the changes that",
        "[`diff` flags](diff.md).\n",
        *_table("Keys of every entry", {"description": "Kinds marked + take these too.", "properties": common}, {}),
    ]
    seen = set()
    models: list[type[Record]] = [*FILES.values(), Options]
    for model in models:
        whole = _plain(model)
        for name, record in ((model.__name__, whole), *whole.get("$defs", {}).items()):
            if name not in seen:
                seen.add(name)
                lines += _table(name, record, common)
    return "\n".join(lines)


def _table(name: str, record: Schema, common: Schema) -> Iterator[str]:
    is_entry = bool(common) and common.keys() <= record["properties"].keys()
    common_keys = " [+](#keys-of-every-entry)" if is_entry else ""
    yield f"## {name}\n\n{(record.get('description', '') + common_keys).strip()}\n"
    yield "| key | value | meaning |\n| --- | --- | --- |"
    for key, value in record["properties"].items():
        if not (is_entry and key in common):
            shown = f"**`{key}`**" if key in record.get("required", ()) else f"`{key}`"
            shown += "".join(
                f", `{x}`" for x, name in OTHER_NAMES.items() if name == key and x not in record["properties"]
            )
            default = value.get("default")
            ending = (
                f" By default `{default}`."
                if isinstance(default, str | int) and default and "By default" not in value["description"]
                else ""
            )
            yield f"| {shown} | {_kind(value)} | {value['description']}{ending}{_declared(name, key)} |"
    yield ""


def _declared(model: str, key: str) -> str:
    known = [each for each in _models(Record) if each.__name__ == model]
    if not known or not (declaration := declared(known[0]).get(key)):
        return ""
    usual = " Usually {:g} to {:g}.".format(*declaration.usual) if declaration.usual else ""
    changes = ", ".join(str(each.name).lower() for each in declaration.lax or ())
    return usual + (f" *Less strict: {changes}.*" if changes else "")


def _models(base: type[Record]) -> Iterator[type[Record]]:
    for model in base.__subclasses__():
        yield from (model, *_models(model))


def _kind(value: Schema) -> str:
    if "$ref" in value:
        name = value["$ref"].rpartition("/")[2]
        return f"[{name}](#{name.lower()})"
    if "enum" in value:
        return ", ".join(f"`{word}`" for word in value["enum"])
    if value.get("by_section"):
        return ", or a ".join(map(_kind, value["anyOf"]))
    if options := value.get("anyOf"):
        many = any(option.get("type") == "array" for option in options[1:])
        return ("one or a list: " if many else "") + _kind(options[0])
    if value.get("type") == "array":
        return f"list: {_kind(value['items'])}"
    if value.get("type") == "object":
        return "mapping"
    return str(value.get("title", "text")).replace(" | ", " or ")
