"""A line's local provisions."""

from linebook.publish.blocks import Block, joined
from linebook.publish.markdown import to_html
from linebook.publish.writer import LineWriter


def provisions(writer: LineWriter) -> list[Block]:
    blocks = []
    for index, provision in enumerate(writer.line.provisions, 1):
        where = writer.section(provision) if "from" in provision.source else ""
        data = {
            "lead": joined([where, writer.remarks(provision)]),
            "html": to_html(writer.say(provision.text)) if provision.text else writer.t("no-provisions"),
        }
        blocks.append(Block("prose", data, writer.say(provision.title), f"provision-{index}"))
    return blocks
