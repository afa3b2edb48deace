"""YAML syntax errors in an editor's words. The cause is told from the source, not from the parser's message."""

import re

from ruamel.yaml.error import MarkedYAMLError

from linebook.problems import DataError, Location, refusal

_TEXT_ON_LINE = re.compile(r"""[ -]*[^\s"'#{\[-][^:{\[]*:\s+[^\s"'{\[|>]""")
_TEXT_IN_BRACES = re.compile(r"""[{,]\s*\w+:\s+[^\s"'{\[,][^{\[,]*$""")


def explain(error: MarkedYAMLError, text: str, name: str) -> DataError:
    lines = [*text.split("\n"), ""]
    mark = error.problem_mark or error.context_mark
    at = Location(name, mark.line + 1, mark.column + 1)
    line = lines[min(mark.line, len(lines) - 1)]
    char = line[mark.column : mark.column + 1]
    if "\t" in line[: len(line) - len(line.lstrip())] or char == "\t":
        return refusal(at, "tab-indent", "a tab indents this line", "YAML indents with spaces: replace the tab")
    before = line[: mark.column]
    on_line = _TEXT_ON_LINE.match(before[:500])
    if char == ":" and (on_line or _TEXT_IN_BRACES.search(before[-500:])):
        message = "a colon and a space inside this text start a new key"
        remedy = 'put the whole text in quotes: "Stop: then go on"'
        return refusal(at, "unquoted-colon", message, remedy if on_line else f"{remedy}; or add a missing comma")
    if line.startswith(("<<<<<<<", "=======", ">>>>>>>")) or "\n<<<<<<< " in text:
        return refusal(at, "syntax", "the file holds a merge conflict", "keep one version and delete the marker lines")
    if line.startswith("```"):
        return refusal(at, "syntax", "a Markdown fence is pasted in with the YAML", "delete the lines with ```")
    if start := error.context_mark:
        opener = lines[min(start.line, len(lines) - 1)][start.column : start.column + 1]
        if closer := {"{": "}", "[": "]", '"': '"', "'": "'"}.get(opener):
            remedy = f"add the closing {closer}, or a missing comma; put text with commas or brackets in quotes"
            if re.search(rf"\S #.*{re.escape(closer)}", lines[min(start.line, len(lines) - 1)]):
                remedy = "a # after a space begins a comment: put the text that holds it in quotes"
            at = Location(name, start.line + 1, start.column + 1)
            return refusal(at, "syntax", f"the {opener} here is not closed as YAML expects", remedy)
        if start.line != mark.line and ":" not in lines[min(start.line, len(lines) - 1)]:
            at = Location(name, start.line + 1, start.column + 1)
    if char == ":":
        message = "a colon and a space start a key here, inside the value above"
        return refusal(at, "syntax", message, "line the key up with its neighbours, or put the whole text in quotes")
    remedy = "line it up with its neighbours, write `key: value` or `- entry`, and put text with symbols in quotes"
    return refusal(at, "syntax", f"YAML cannot read this line ({error.problem})", remedy)
