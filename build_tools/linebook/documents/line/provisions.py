"""A line's local provisions: its own, and the articles that apply on it."""

from collections import defaultdict
from collections.abc import Sequence

from linebook.derive.mentions import Passage
from linebook.derive.regulations import applying_on
from linebook.derive.ways import Leg, on_leg
from linebook.documents.articles import ArticleWriter, article_anchor
from linebook.documents.blocks import Block, address, joined, link
from linebook.documents.line_writer import LineWriter
from linebook.model.chainage import Direction, Point


def provisions(writer: LineWriter, articles: ArticleWriter, legs: Sequence[Leg] = ()) -> list[Block]:
    """With `legs`, return only those that hold on them."""
    blocks = []
    for index, provision in enumerate(writer.line.provisions, 1):
        if legs and not any(leg.touches(provision.low, provision.high) for leg in legs):
            continue
        where = writer.section(provision) if "from" in provision.source else ""
        passage = provision.text and Passage(provision.text, provision, None, writer.line.id)
        data = {
            "lead": joined([where, writer.remarks(provision)]),
            "html": articles.html(passage, None) if passage else writer.t("no-provisions"),
        }
        blocks.append(
            Block(
                "prose",
                data,
                writer.say(provision.title),
                f"{writer.prefix}provision-{index}",
                marks=writer.marks_of(provision),
            )
        )
    regulation = None
    for applied in applying_on(writer.line.id, writer.book):
        if legs and not any(on_leg(scope, leg) for scope in applied.scopes for leg in legs):
            continue
        if applied.citation.regulation is not regulation:
            regulation = applied.citation.regulation
            title = writer.say(regulation.cover.title)
            blocks.append(Block("prose", {"lead": "", "html": ""}, title, f"{writer.prefix}from-{len(blocks)}"))
        blocks.append(articles.block(applied.citation, applied.scopes))
    return blocks


def pointers(
    writer: LineWriter, articles: ArticleWriter, direction: Direction, leg: Leg | None = None
) -> dict[Point, list[str]]:
    """Return links to the provisions, by the spot where each starts to matter in this direction, or on this leg."""
    found: dict[Point, list[str]] = defaultdict(list)

    def point_to(point: Point, words: str, anchor: str) -> None:
        pointer = link(words, address(writer.page("provisions"), anchor))
        position = min(max(point.position, leg.span[0]), leg.span[1]) if leg else point.position
        spot = found[writer.line.chainage.point(position, direction)]
        spot += [pointer] if pointer not in spot else []

    for index, provision in enumerate(writer.line.provisions, 1):
        if "from" in provision.source and (not leg or leg.touches(provision.low, provision.high)):
            point_to(provision.ends(direction)[0], writer.say(provision.title), f"{writer.prefix}provision-{index}")
    for applied in applying_on(writer.line.id, writer.book):
        cited = applied.citation
        words = writer.say(cited.article.title) or articles.name(cited, None)
        for scope in (scope for scope in applied.scopes if (on_leg(scope, leg) if leg else scope.holds(direction))):
            ends = sorted(filter(None, (scope.start, scope.end)), reverse=direction == "backward")
            for point in (*(at for at in scope.places if not leg or leg.touches(at.position, at.position)), *ends[:1]):
                point_to(point, words, article_anchor(cited))
    return found
