"""YAML syntax errors in an editor's words. The cause is told from the source, not from the parser's message."""

import re

from ruamel.yaml.error import MarkedYAMLError

from linebook.problems import DataError, Location, refusal

_SECOND_COLON = re.compile(r"""[^\s"'#{\[-][^:{\[]*:\s+[^\s"'{\[|>][^{\[]*$|[{,]\s*\w+:\s+[^"'{\[,]+$""")


def explain(error: MarkedYAMLError, text: str, name: str) -> DataError:
    lines = [*text.split("\n"), ""]
    mark = error.problem_mark or error.context_mark
    at = Location(name, mark.line + 1, mark.column + 1)
    line = lines[min(mark.line, len(lines) - 1)]
    char = line[mark.column : mark.column + 1]
    if "\t" in line[: len(line) - len(line.lstrip())] or char == "\t":
        return refusal(at, "tab-indent", "a tab indents this line", "YAML indents with spaces: replace the tab")
    if char == ":" and _SECOND_COLON.search(line[: mark.column][-500:]):
        message = "a colon and a space inside this text start a new key"
        return refusal(at, "unquoted-colon", message, 'put the whole text in quotes: "Stop: then go on"')
    if line.startswith(("<<<<<<<", "=======", ">>>>>>>")) or "\n<<<<<<< " in text:
        return refusal(at, "syntax", "the file holds a merge conflict", "keep one version and delete the marker lines")
    if start := error.context_mark:
        opener = lines[min(start.line, len(lines) - 1)][start.column : start.column + 1]
        if closer := {"{": "}", "[": "]", '"': '"', "'": "'"}.get(opener):
            remedy = f"add the closing {closer}, or a missing comma; put text with commas or brackets in quotes"
            at = Location(name, start.line + 1, start.column + 1)
            return refusal(at, "syntax", f"the {opener} here is not closed as YAML expects", remedy)
        if start.line != mark.line and ":" not in lines[min(start.line, len(lines) - 1)]:
            at = Location(name, start.line + 1, start.column + 1)
    remedy = "line it up with its neighbours, write `key: value` or `- entry`, and put text with symbols in quotes"
    return refusal(at, "syntax", f"YAML cannot read this line ({error.problem})", remedy)
