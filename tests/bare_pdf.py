"""PDFs written byte by byte: small files that hold any amount of work."""

import zlib

SENTENCE = b"The town wells ran dry in three of the last five summers, and nobody knew why. "


def page_of_lines(line: bytes, lines: int) -> bytes:
    return b"BT /F 9 Tf 12 TL 50 760 Td " + b"(%s)' " % line * lines + b"ET "


def repeated_pages(content: bytes, pages: int, repeats: int = 1) -> bytes:
    """Every page shows the same compressed content, so the file is small whatever it holds."""
    packer = zlib.compressobj()
    stream = b"".join(packer.compress(content) for _ in range(repeats)) + packer.flush()
    kids = b" ".join(b"%d 0 R" % (4 + page) for page in range(pages))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%s]/MediaBox[0 0 612 792]/Resources<</Font<</F"
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>" % (pages, kids),
        b"<</Filter/FlateDecode/Length %d>>stream\n%s\nendstream" % (len(stream), stream),
        *[b"<</Type/Page/Parent 2 0 R/Contents 3 0 R>>"] * pages,
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % pair for pair in enumerate(objects, start=1))
    return b"%PDF-1.4\n" + body + b"trailer<</Root 1 0 R>>\n%%EOF"
