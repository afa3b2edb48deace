"""A stand-in for the press. It puts each part on one page, and keeps its words without drawing them.

Whatever is about editions and not about layout can be tested with it, in a fraction of the time.
"""

import re
from concurrent.futures import Future
from hashlib import sha256
from io import BytesIO

import pikepdf
from selectolax.lexbor import LexborHTMLParser

from linebook.pdf.internals import Unit
from linebook.pdf.layout import Laid
from linebook.pdf.workers import Workers

A5 = (419.53, 595.28)


def install(monkeypatch):
    """A book that was released with the stand-in must also be built with it: the two share no cache."""
    monkeypatch.setattr(Workers, "start", lambda self, warm=True: None)
    monkeypatch.setattr(Workers, "submit", _submit)


def _submit(workers, html, css):
    done = Future()
    done.set_result(lay_out(html))
    return done


def lay_out(html):
    tree = LexborHTMLParser(html)
    pages = tree.css(".frame, .dated") or [tree.body]
    if tree.css(".left-blank"):
        pages += tree.css(".left-blank")

    pdf = pikepdf.Pdf.new()
    for page in pages:
        pdf.add_blank_page(page_size=A5).Contents = pdf.make_stream(
            b"BT <%s> Tj ET" % _words(page).encode().hex().encode()
        )
    pdf.save(file := BytesIO(), deterministic_id=True)

    anchors = [{each.id: [50.0, 60.0] for each in page.css("[id]")} for page in pages]
    units = [[Unit(_digest(row.html)[:8], 50.0, 60.0, False) for row in page.css("tr, p")] for page in pages]
    return Laid(file.getvalue(), anchors, [_digest(page.html) for page in pages], units)


def _digest(html):
    return sha256(html.encode()).hexdigest()


def _words(node):
    """A table's row, a paragraph or a heading to a line, with | after each cell."""
    html = re.sub(r"(?s)<svg.*?</svg>", "", " ".join(node.html.split(" ")).replace("\n", " "))
    html = re.sub(r"</(tr|p|li|h\d|div)>", "\n", re.sub(r"</t[dh]>", " | ", html))
    text = LexborHTMLParser("<pre>" + re.sub("<[^>]+>", " ", html)).body.text()
    return "\n".join(" ".join(line.split()) for line in text.split("\n") if line.strip())


def page_words(pdf):
    """Return the words of each page of a PDF that the stand-in laid out, given as a path or as bytes."""
    with pikepdf.open(BytesIO(pdf) if isinstance(pdf, bytes) else pdf) as opened:
        found = []
        for page in opened.pages:
            page.contents_coalesce()
            streams = [page.Contents, *page.Resources.get("/XObject", {}).values()]
            texts = (text for each in streams for text in re.findall(rb"BT <([0-9a-f]*)> Tj", each.read_bytes()))
            found.append("\n".join(bytes.fromhex(text.decode()).decode() for text in texts))
        return found
