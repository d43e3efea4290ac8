"""Draw small PDFs, in which a test places every line."""

import io
import textwrap
from pathlib import Path

import matplotlib
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from lexrank.reading.pdf import read_pdf
from lexrank.reading.roles import assign_roles

_DEJAVU = Path(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"
pdfmetrics.registerFont(TTFont("DejaVu", _DEJAVU))
CHINESE, KOREAN = "STSong-Light", "HYSMyeongJo-Medium"
pdfmetrics.registerFont(UnicodeCIDFont(CHINESE))
pdfmetrics.registerFont(UnicodeCIDFont(KOREAN))

FERRY = (
    "The ferry to the island was cancelled on nine days last winter, and the harbour board "
    "asked us to find out whether a longer wall would have kept it running."
)
WAVES = (
    "We recorded the height of the waves at the harbour mouth every hour for a year, and "
    "compared each reading with the log that the captain keeps on the bridge."
)
WALL = (
    "A wall that is forty metres longer would have sheltered the berth on seven of those "
    "days, at about the cost of two years of lost fares and late freight."
)


def wrapped(text, width=48):
    return textwrap.wrap(text, width)


class Printer:
    """Writes down the page from ``y``."""

    def __init__(self, size=(612, 792)):
        self._file, self._top = io.BytesIO(), size[1] - 90
        self.canvas = Canvas(self._file, pagesize=size, invariant=True, pageCompression=0)
        self.y = self._top

    def lines(self, lines, x=72, size=10, font="Times-Roman", after=10):
        self.canvas.setFont(font, size)
        for line in lines:
            self.canvas.drawString(x, self.y, line)
            self.y -= 1.2 * size
        self.y -= after
        return self

    def text(self, text, **style):
        return self.lines(wrapped(text), **style)

    def heading(self, text, size=12):
        return self.lines([text], size=size, font="Times-Bold")

    def runs(self, *runs):
        """One line of (text, font, size, rise)."""
        line = self.canvas.beginText(72, self.y)
        for text, font, size, rise in runs:
            line.setFont(font, size)
            line.setRise(rise)
            line.textOut(text)
        line.setRise(0)
        self.canvas.drawText(line)
        self.y -= 12
        return self

    def at(self, y=None):
        self.y = self._top if y is None else y
        return self

    def page(self):
        self.canvas.showPage()
        return self.at()

    def data(self):
        self.canvas.save()
        return self._file.getvalue()

    def blocks(self):
        return assign_roles(read_pdf(self.data()).blocks)

    def read(self):
        return [(block.role, block.text) for block in self.blocks()]

    def prose(self):
        return [text for role, text in self.read() if role == "prose"]


def plain(text):
    return text, "Times-Roman", 10, 0


def raised(text):
    return text, "Times-Roman", 7, 3.5
