"""Save paragraphs in the formats that the reader takes."""

import io
from html import escape

import docx
import openpyxl
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate


def as_pdf(paragraphs, **options):
    """Small pages, so that sentences cross them, with a running header and page numbers."""

    def furniture(canvas, document):
        canvas.drawString(40, 175, "The Orrin Bulletin")
        canvas.drawString(150, 15, f"Page {document.page}")

    file, style = io.BytesIO(), getSampleStyleSheet()["BodyText"]
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), 40)
    SimpleDocTemplate(file, pagesize=(340, 200), **margins, **options).build(
        [Paragraph(escape(text), style) for text in paragraphs], furniture, furniture
    )
    return file.getvalue()


def pdf_of_lines(lines):
    file = io.BytesIO()
    canvas = Canvas(file)
    canvas.rect(10, 10, 50, 50)
    for number, line in enumerate(lines):
        canvas.drawString(72, 700 - 14 * number, line)
    canvas.save()
    return file.getvalue()


def as_docx(paragraphs):
    document, file = docx.Document(), io.BytesIO()
    document.sections[0].header.paragraphs[0].text = "The Orrin Bulletin"
    for text in paragraphs[:-1]:
        document.add_paragraph(text[:7]).add_run(text[7:]).bold = True
    document.add_table(1, 1).cell(0, 0).text = paragraphs[-1]
    document.save(file)
    return file.getvalue()


def as_rtf(paragraphs):
    body = "\\par\n".join(paragraphs)
    escaped = "".join(c if c.isascii() else f"\\'{c.encode('cp1252').hex()}" for c in body)
    return f"{{\\rtf1\\ansi\\ansicpg1252{{\\fonttbl{{\\f0 Arial;}}}}\\f0 {escaped}}}".encode()


def as_html(paragraphs):
    body = "".join(f"<p><b>{escape(text[:7])}</b>{escape(text[7:])}</p>\n" for text in paragraphs)
    return (
        "<!DOCTYPE html><html><head><title>Site</title><style>p {color: red}</style></head><body>"
        "<nav><a href='/'>Home</a></nav><div class='sidebar'>Popular</div><!-- note -->"
        f"{body}<pre>x = 1</pre><script>track()</script><footer>Contact</footer></body></html>"
    )


def as_markdown(paragraphs):
    marked = [text.replace("lake", "[*lake*](https://example.org)") for text in paragraphs]
    return "---\ntitle: Lake\n---\n" + "\n\n".join(marked) + "\n\n```\nx = 1\n```\n![](a.png)\n"


def as_xlsx(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()
