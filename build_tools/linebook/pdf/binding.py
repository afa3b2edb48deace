"""Binds laid-out pages into one PDF: each in its frame, with bookmarks and working links."""

from collections.abc import Sequence
from io import BytesIO
from urllib.parse import unquote

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from linebook.documents.blocks import SCHEME
from linebook.pdf.layout import Laid
from linebook.pdf.pages import Heading, Page, contents, first_pages


def bind(pages: Sequence[Page], frames: Laid, title: str, language: str) -> bytes:
    book, frame_pdf = Pdf.new(), Pdf.open(BytesIO(frames.pdf))
    parts = {id(page.laid): page.laid for page in pages if page.laid}
    opened = {key: Pdf.open(BytesIO(laid.pdf)) for key, laid in parts.items()}
    for index, (page, frame) in enumerate(zip(pages, frame_pdf.pages, strict=True)):
        if page.laid:
            book.pages.append(opened[id(page.laid)].pages[page.number - 1])
            _underlay(book, book.pages[-1], frame, Name(f"/Frame{index}"))
        else:
            book.pages.append(frame)
    indexes = {id(page): index for index, page in enumerate(pages)}

    def destination(page: Page, top: float) -> Array:
        target = book.pages[indexes[id(page)]]
        return Array([target.obj, Name.XYZ, 0, round(float(target.mediabox[3]) - top), None])

    spots = {anchor: destination(page, page.anchors[anchor][0]) for anchor, page in first_pages(pages).items()}
    _link(book, spots | {f"page-{page.label}": destination(page, 0) for page in pages})

    def bookmark(heading: Heading) -> OutlineItem:
        letter = f"{heading.page.part.letter}  " if not heading.top else ""
        item = OutlineItem(letter + heading.title, destination(heading.page, heading.top))
        item.children.extend(map(bookmark, heading.below))
        return item

    with book.open_outline() as outline:
        outline.root.extend(map(bookmark, contents(pages)))
    labels = [(index, Dictionary(P=page.label)) for index, page in enumerate(pages)]
    book.Root.PageLabels = Dictionary(Nums=[item for label in labels for item in label])
    book.Root.Lang = language
    book.Root.PageLayout = Name.TwoPageRight
    return saved(book, title)


def extract(cover: bytes, booklet: bytes, indexes: Sequence[int], title: str) -> bytes:
    """Return some of a booklet's pages behind a cover."""
    with Pdf.open(BytesIO(cover)) as result, Pdf.open(BytesIO(booklet)) as whole:
        for index in indexes:
            whole.pages[index].obj.Annots = Array()
            result.pages.append(whole.pages[index])
        return saved(result, title)


def joined(documents: Sequence[bytes], title: str) -> bytes:
    result, opened = Pdf.new(), [Pdf.open(BytesIO(each)) for each in documents]
    for each in opened:
        result.pages.extend(each.pages)
    _link(result, {})
    return saved(result, title)


def saved(pdf: Pdf, title: str) -> bytes:
    """Write a PDF with no date or random id in it, so that the same sources give the same bytes."""
    pdf.docinfo[Name.Title] = title
    pdf.docinfo[Name.Creator] = "linebook"
    pdf.save(file := BytesIO(), deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return file.getvalue()


def _underlay(book: Pdf, page: pikepdf.Page, frame: pikepdf.Page, name: Name) -> None:
    # pikepdf's add_underlay names the form at random.
    page.add_resource(book.copy_foreign(frame.as_form_xobject()), Name.XObject, name)
    page.contents_add(f"q {name} Do Q\n".encode(), prepend=True)


def _link(book: Pdf, spots: dict[str, Array]) -> None:
    """Point each link within the book at its page, and drop those whose target is in another booklet."""
    for page in book.pages:
        kept = []
        for annotation in page.obj.get(Name.Annots, Array()).as_list():
            target = str(annotation.get(Name.A, Dictionary()).get(Name.URI, ""))
            anchor = unquote(target.partition("#")[2])
            if target.startswith(SCHEME) and anchor in spots:
                del annotation[Name.A]
                annotation.Dest = spots[anchor]
            elif target.startswith(SCHEME) or not target:
                continue
            kept.append(annotation)
        page.obj.Annots = Array(kept)
