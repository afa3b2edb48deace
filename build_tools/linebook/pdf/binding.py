"""Binds laid-out pages into one PDF: each in its frame, with bookmarks and working links."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from io import BytesIO
from typing import NamedTuple
from urllib.parse import unquote

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from linebook.documents.markup import SCHEME
from linebook.pdf.layout import Laid
from linebook.pdf.pages import Anchors, Heading, Page, contents


class Bookmark(NamedTuple):
    title: str
    label: str
    top: float
    below: list["Bookmark"]


def bookmarks(pages: Sequence[Page]) -> list[Bookmark]:
    def bookmark(heading: Heading) -> Bookmark:
        letter = f"{heading.page.part.letter}  " if not heading.top else ""
        return Bookmark(letter + heading.title, heading.page.label, heading.top, list(map(bookmark, heading.below)))

    return list(map(bookmark, contents(pages)))


@contextmanager
def framed(pages: Sequence[Page], frames: Laid) -> Iterator[Pdf]:
    """Give the pages as they are printed. Their links do not lead anywhere yet."""
    book, frame_pdf = Pdf.new(), Pdf.open(BytesIO(frames.pdf))
    parts = {id(page.laid): page.laid for page in pages if page.laid}
    opened = {key: Pdf.open(BytesIO(laid.pdf)) for key, laid in parts.items()}
    for index, (page, frame) in enumerate(zip(pages, frame_pdf.pages, strict=True)):
        if page.laid:
            book.pages.append(opened[id(page.laid)].pages[page.number - 1])
            _underlay(book, book.pages[-1], frame, Name(f"/Frame{index}"))
        else:
            book.pages.append(frame)
    yield book


def bind(pages: Sequence[Page], frames: Laid, title: str, language: str) -> bytes:
    with framed(pages, frames) as book:
        return bound(book, {page.label: page.anchors for page in pages}, bookmarks(pages), title, language)


def bound(book: Pdf, anchors: Mapping[str, Anchors], outline: Sequence[Bookmark], title: str, language: str) -> bytes:
    """`anchors` are those of each page, by its label and in its order."""
    targets = dict(zip(anchors, book.pages, strict=True))

    def destination(label: str, top: float) -> Array:
        return Array([targets[label].obj, Name.XYZ, 0, round(float(targets[label].mediabox[3]) - top), None])

    spots = {name: (label, edges[0]) for label in reversed(list(anchors)) for name, edges in anchors[label].items()}
    spots |= {f"page-{label}": (label, 0) for label in anchors}
    _link(book, lambda anchor: destination(*spots[anchor]) if anchor in spots else None)

    def item(bookmark: Bookmark) -> OutlineItem:
        made = OutlineItem(bookmark.title, destination(bookmark.label, bookmark.top))
        made.children.extend(map(item, bookmark.below))
        return made

    with book.open_outline() as opened:
        opened.root.extend(map(item, outline))
    labels = [(index, Dictionary(P=label)) for index, label in enumerate(anchors)]
    book.Root.PageLabels = Dictionary(Nums=[each for label in labels for each in label])
    book.Root.PageLayout = Name.TwoPageRight
    return saved(book, title, language)


def uncompressed(pdf: Pdf) -> bytes:
    """For an archive, which packs all pages and languages far better together."""
    level = pikepdf.StreamDecodeLevel.generalized
    pdf.save(file := BytesIO(), deterministic_id=True, compress_streams=False, stream_decode_level=level)
    return file.getvalue()


def extract(cover: bytes, booklet: bytes, indexes: Sequence[int], title: str, language: str = "") -> bytes:
    """Return some of a booklet's pages behind a cover."""
    with Pdf.open(BytesIO(cover)) as result, Pdf.open(BytesIO(booklet)) as whole:
        for index in indexes:
            whole.pages[index].obj.Annots = Array()
            result.pages.append(whole.pages[index])
        return saved(result, title, language)


def joined(documents: Sequence[bytes], title: str, language: str = "") -> bytes:
    result, opened = Pdf.new(), [Pdf.open(BytesIO(each)) for each in documents]
    for each in opened:
        result.pages.extend(each.pages)
    _link(result, lambda anchor: None)
    return saved(result, title, language)


def underlaid(document: bytes, margins: Callable[[int], bytes]) -> bytes:
    """Return a PDF with the pages of another under its own. `margins` gives that one, for a number of pages."""
    with Pdf.open(BytesIO(document)) as pdf, Pdf.open(BytesIO(margins(len(pdf.pages)))) as under:
        for index, (page, own) in enumerate(zip(pdf.pages, under.pages, strict=True)):
            # A book's own template may choose other paper, and the top edges must still meet.
            rise = float(page.mediabox[3]) - float(own.mediabox[3])
            _underlay(pdf, page, own, Name(f"/Margins{index}"), rise)
        return saved(pdf, str(pdf.docinfo[Name.Title]))


def with_print_settings(document: bytes, language: str) -> bytes:
    """Return a kept PDF as it is, or with the settings that it was issued without."""
    with Pdf.open(BytesIO(document)) as pdf:
        if Name.ViewerPreferences in pdf.Root:
            return document
        return saved(pdf, str(pdf.docinfo.get(Name.Title, "")), language)


def saved(pdf: Pdf, title: str, language: str = "") -> bytes:
    """Write a PDF with no date or random id in it, so that the same sources give the same bytes."""
    pdf.docinfo[Name.Title] = title
    pdf.docinfo[Name.Creator] = "linebook"
    if language:
        pdf.Root.Lang = language
    pdf.Root.ViewerPreferences = Dictionary(
        DisplayDocTitle=True,
        Duplex=_duplex(pdf.pages[0]),
        # Shrunk to fit, the type would fall below its least size and a graph would lose its scale.
        PrintScaling=Name("/None"),
    )
    pdf.save(file := BytesIO(), deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return file.getvalue()


def _duplex(page: pikepdf.Page) -> Name:
    """A sheet is turned about its left edge, which on a wide page is the short one."""
    paper = pikepdf.Rectangle(page.mediabox)
    return Name.DuplexFlipShortEdge if paper.width > paper.height else Name.DuplexFlipLongEdge


def _underlay(book: Pdf, page: pikepdf.Page, frame: pikepdf.Page, name: Name, rise: float = 0) -> None:
    # pikepdf's add_underlay names the form at random.
    page.add_resource(book.copy_foreign(frame.as_form_xobject()), Name.XObject, name)
    moved = f"1 0 0 1 0 {rise:.2f} cm " if rise else ""
    page.contents_add(f"q {moved}{name} Do Q\n".encode(), prepend=True)


def _link(book: Pdf, destination: Callable[[str], Array | None]) -> None:
    """Point each link within the book at its page, and drop those whose target is in another booklet."""
    for page in book.pages:
        kept = []
        for annotation in page.obj.get(Name.Annots, Array()).as_list():
            target = str(annotation.get(Name.A, Dictionary()).get(Name.URI, ""))
            anchor = unquote(target.partition("#")[2])
            if target.startswith(SCHEME) and (spot := destination(anchor)) is not None:
                del annotation[Name.A]
                annotation.Dest = spot
            elif target.startswith(SCHEME) or not target:
                continue
            kept.append(annotation)
        page.obj.Annots = Array(kept)
