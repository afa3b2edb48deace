"""HTML as the tree that WeasyPrint lays out. Lexbor parses it many times faster than WeasyPrint's own parser."""

from xml.etree.ElementTree import Element, SubElement

from selectolax.lexbor import LexborHTMLParser, LexborNode

_SVG = "{http://www.w3.org/2000/svg}"


def html_tree(html: str) -> Element:
    root = LexborHTMLParser(html).root
    assert root
    return _filled(Element("html"), root, "")


def _filled(element: Element, node: LexborNode, namespace: str) -> Element:
    for name, value in node.attributes.items():
        if not name.startswith("xmlns"):
            # WeasyPrint shares one style among like elements, but not below one that has an id.
            row = name == "id" and element.tag == "tr"
            element.set("data-id" if row else name.removeprefix("xlink:"), value or "")
    last = None
    for child in node.iter(include_text=True):
        tag = child.tag or "-"
        if tag == "-text" and last is None:
            element.text = (element.text or "") + (child.text_content or "")
        elif tag == "-text" and last is not None:
            last.tail = (last.tail or "") + (child.text_content or "")
        elif not tag.startswith("-"):
            inner = _SVG if tag == "svg" else namespace
            last = _filled(SubElement(element, inner + tag), child, inner)
    return element
