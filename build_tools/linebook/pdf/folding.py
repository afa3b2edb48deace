"""A booklet imposed on A4 landscape, to be folded and stapled through the fold."""

from collections.abc import Iterator
from io import BytesIO

from pikepdf import Dictionary, Name, Pdf

from linebook.pdf.binding import saved

_WIDTH, _HEIGHT = 841.89, 595.276
THICKEST = 16
"""The most sheets that an office stapler goes through."""


def sides(pages: int) -> Iterator[tuple[int, int]]:
    """Yield the indexes of the left and right page of each side. Those past the last page are blank."""
    sheets, first = -(-pages // 4), 0
    for left_over in range(-(-sheets // THICKEST), 0, -1):
        count = -(-sheets // left_over)
        last = first + 4 * count - 1
        for n in range(2 * count):
            yield (first + n, last - n) if n % 2 else (last - n, first + n)
        sheets, first = sheets - count, last + 1


def folded(booklet: bytes, title: str) -> bytes:
    with Pdf.open(BytesIO(booklet)) as source, Pdf.new() as result:
        # Made before any is copied, so that they share one copy of the fonts.
        forms = [page.as_form_xobject() for page in source.pages]
        for pair in sides(len(forms)):
            side, drawn = result.add_blank_page(page_size=(_WIDTH, _HEIGHT)), ""
            for right, index in enumerate(pair):
                if index < len(forms):
                    width, height = (float(each) for each in forms[index].BBox.as_list()[2:])
                    scale = min(1, (_WIDTH / 2 + 0.1) / width, (_HEIGHT + 0.1) / height)
                    side.add_resource(result.copy_foreign(forms[index]), Name.XObject, Name(f"/Page{index}"))
                    x = _WIDTH / 2 - (0 if right else width * scale)
                    drawn += f"q {scale:.4f} 0 0 {scale:.4f} {x:.3f} 0 cm /Page{index} Do Q\n"
            side.contents_add(drawn.encode())
        result.Root.ViewerPreferences = Dictionary(Duplex=Name.DuplexFlipShortEdge, PrintScaling=Name("/None"))
        return saved(result, title)
