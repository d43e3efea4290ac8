"""Paragraphs and tables from RTF, which marks only where a paragraph, a cell or a row ends."""

from lexrank.reading.blocks import Block, Role
from lexrank.reading.office.paragraphs import (
    PLAIN,
    Cells,
    Paragraph,
    Style,
    Tally,
    as_role,
    table_blocks,
)


class Flow:
    """The body, or a story beside it: a footnote, a text box or a page header."""

    def __init__(self, tally: Tally, role: Role = "prose") -> None:
        self.role = role
        self.paragraph = Paragraph(tally)
        #: The style of the paragraph at hand, as it was at the last of its text.
        self.style: Style = PLAIN
        self._tally = tally
        self._blocks: list[Block] = []
        self._rows: Cells = []
        self._row: list[list[Block]] = []
        self._cell: list[Block] = []

    def end(self, word: str, in_table: bool) -> None:
        blocks, self.style = self.paragraph.finish(self.style), PLAIN
        if not in_table and word not in ("cell", "row"):
            self._end_table()
            self._blocks += blocks
            return
        self._cell += blocks
        if word == "cell":
            self._end_cell()
        elif word == "row":
            self._end_row()

    def close(self) -> list[Block]:
        self.end("par", in_table=False)
        return self._blocks if self.role == "prose" else as_role(self._blocks, self.role)

    def _end_cell(self) -> None:
        if self._cell:
            self._row.append(self._cell)
            self._cell = []

    def _end_row(self) -> None:
        self._end_cell()
        if self._row:
            self._rows.append(self._row)
            self._row = []

    def _end_table(self) -> None:
        self._end_row()
        if self._rows:
            self._blocks += table_blocks(self._rows, self._tally)
            self._rows = []
