import random
from dataclasses import replace

from lexrank.reading.blocks import Block
from lexrank.reading.document import from_blocks, with_text

FIRST, SECOND = "The ferry left at dawn.", "It reached the island by noon, in a heavy swell."
PAPER = from_blocks(
    [
        Block("Introdution", "heading", 1, page=1),
        Block(f"{FIRST} {SECOND}", page=1, breaks=(len(FIRST) + 1,)),
        Block("Figure 1. The route.", "caption", page=2),
        Block("Results", "heading", 1, page=3),
        Block("Nobody was hurt.", page=3),
    ]
)
PAPER = replace(PAPER, fields={"Title": "Ferries"})


def parts_after(*paragraphs):
    edited = with_text(PAPER, "\n\n".join(paragraphs))
    assert edited.fields == PAPER.fields
    return [(part.text, part.role, part.page) for part in edited.parts]


def test_deleting_a_heading_and_adding_a_blank_line_makes_no_sentence_a_heading():
    assert parts_after(FIRST, SECOND, "Results", "Nobody was hurt.") == [
        (FIRST, "prose", 1),
        (SECOND, "prose", 2),
        ("Figure 1. The route.", "caption", 2),
        ("Results", "heading", 3),
        ("Nobody was hurt.", "prose", 3),
    ]


def test_a_heading_that_is_corrected_stays_one_and_a_sentence_in_its_place_does_not():
    parts = parts_after("Introduction", f"{FIRST} {SECOND}", "All went well.", "Nobody was hurt.")
    assert [role for _, role, _ in parts] == ["heading", "prose", "caption", "prose", "prose"]


def test_a_page_break_moves_with_its_words():
    part = with_text(PAPER, PAPER.text.replace("at dawn", "before dawn")).parts[1]
    assert part.text[part.breaks[0] :] == SECOND


def test_any_shuffle_of_paragraphs_keeps_their_order_and_roles():
    roles = {part.text: part.role for part in PAPER.parts if part.in_body} | {"New words.": "prose"}
    chance = random.Random(0)
    for _ in range(100):
        paragraphs = chance.sample(list(roles), chance.randint(1, len(roles)))
        body = [part[:2] for part in parts_after(*paragraphs) if part[1] != "caption"]
        assert body == [(text, roles[text]) for text in paragraphs]
