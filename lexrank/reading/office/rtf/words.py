"""What RTF's control words mean. Any other word is formatting, which does not matter here."""

from lexrank.reading.blocks import Role

# fmt: off
CHARACTERS = {
    "line": "\n", "tab": "\t", "emdash": "—", "endash": "–", "bullet": "•", "hyphen": "-",
    "lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "nbsp": "\xa0",
    "emspace": " ", "enspace": " ", "qmspace": " ", "page": " ", "column": " ",
    "zwj": "\u200d", "zwnj": "\u200c", "msup": "^", "msub": "_", "mden": "/", "mrad": "√",
}
PARAGRAPH_ENDS = {"par", "sect", "nestcell", "cell", "row"}
#: Words that switch a look on, or off with a 0.
SWITCHES = {"b": "bold", "v": "hidden", "deleted": "hidden", "super": "raised"}

#: Groups with text of their own, apart from the paragraph that holds them.
STORIES: dict[str, Role] = {
    **dict.fromkeys(("header", "headerl", "headerr", "headerf"), "page furniture"),
    **dict.fromkeys(("footer", "footerl", "footerr", "footerf"), "page furniture"),
    "footnote": "footnote", "annotation": "footnote", "moMathPara": "equation",
    "shptxt": "prose", "dptxbxtext": "prose",
}
#: Where the text of a group goes, if the group begins with one of these words.
DESTINATIONS = {
    "fonttbl": "fonttbl", "stylesheet": "stylesheet", "fldinst": "instruction",
    **dict.fromkeys(("ud", "moMath", "fldrslt"), "text"),
    # These have no text themselves, but a group inside them may.
    **dict.fromkeys(("shpinst", "do", "upr"), "wrapper"),
    **dict.fromkeys((
        "colortbl", "info", "pict", "objdata", "filetbl", "listtable", "listoverridetable",
        "revtbl", "listtext", "pntext", "pn", "shprslt", "sp", "nonshppict", "nonesttables",
        "xe", "tc", "txe", "rxe", "template", "ftnsep", "ftnsepc", "aftnsep", "aftnsepc",
        "mmathPict", "mmathPr", "mrPr", "mctrlPr", "mfPr", "mdPr", "mnaryPr", "mradPr", "maccPr",
        "mmPr", "meqArrPr", "mbarPr", "mboxPr", "mgroupChrPr", "margPr", "moMathParaPr",
        "NeXTGraphic",
    ), "nowhere"),
}
# fmt: on
