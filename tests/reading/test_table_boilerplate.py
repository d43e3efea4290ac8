"""Labels, stamps and the words of buttons around the text of a table's cells."""

import csv
import io
from itertools import cycle

import pytest

from tests.support import read_one

TEXTS = [
    "The tent went up in ten minutes.",
    "One pole snapped in a light wind!",
    "It kept us dry through two storms",
    "The zip catches on the lining, which is a pity.",
    "We could not fit it back into its bag",
    "There is room for two people and a dog.",
    "Why are the pegs so thin?",
    "I will read more reviews next time.",
]


def read(cells, **options):
    file = io.StringIO()
    csv.writer(file).writerows([["id", "review"], *enumerate(cells)])
    return read_one("a.csv", file.getvalue(), **options)


def texts(cells):
    return [document.text for document in read(cells).documents]


def around(*patterns):
    pairs = enumerate(zip(cycle(patterns), TEXTS), start=1)
    return [pattern.format(text, n=n) for n, (pattern, text) in pairs]


@pytest.mark.parametrize(
    "patterns",
    [
        ["{}READ MORE"],
        ["{} READ MORE"],
        ["{}READ\xa0MORE"] + ["{}READ MORE"] * 7,
        ["{}Read more"],
        ["{} Read more"],
        ["{}\nShow less"],
        ["{}\n\nHelpful | Report"],
        ["{}Weiterlesen »"],
        ["{} Read more..."],
        ["{}", "{}More"],
        ["{}\nRead more", "{}", "{}"],
        ["03/0{n}/2024 {}"],
        ["Reviewed in the Netherlands on March {n}, 2024\n{}"],
        ["✅ Stay Verified | {}", "Not Verified |  {}"],
        ["✅ Stay Verified | {}"] * 7 + ["Not Verified | {}"],
        ["Stay Verified | {}", "{}"],
        ["[Collected in a promotion] {}", "{}"],
        ["(Translated from Dutch) {}"],
        ["Verified Purchase\n{}"],
        ["Customer comment: {}"],
        ["Complaint - {}", "Praise - {}"],
        ["{n}.0 out of 10 stars {}"],
        ["0{n}/Mar/24 2:10 PM;71:0000aaaa-001{n}-4000;{}"],
        ["0{n}/Mar/24 2:10 PM;user{n};{}"],
        ["2024-03-0{n} 14:10:05 - Agent N{n} (Work notes)\n{}"],
        ["2024-03-0{n}T14:10:05Z | desk{n} | {}"],
        ["[2024-03-0{n} 14:10] Agent N{n}: {}"],
        ["3/{n}/2024 9:05 AM {}"],
        ["Agent N{n} | 0{n}.03.2024 | {}"],
        ["On March {n}, 2024, Support wrote: {}"],
        ["DESK-10{n}: {}"],
        ["Verified | 2024-03-0{n} | {}READ MORE"],
    ],
    ids=repr,
)
def test_only_the_text_is_ranked(patterns):
    assert texts(around(*patterns)) == TEXTS


@pytest.mark.parametrize(
    "cells",
    [
        around("{} Thank you."),
        around("I think that {}"),
        around("Pros: {} Cons: none."),
        around("Guest: {}\nDesk: We are sorry."),
        around("Title number {n} | {}"),
        around("201{n}: {}"),
        around("Called customer at 10:3{n}\n{}"),
        around("2024-03-0{n}收到的帐篷是坏的\n{}"),
        around("Background\n\n{}"),
        around("On {n} May 2024 we pitched it at last: {}"),
        around("{}", "{}", "{}", "Update: {}"),
        around("{} I ordered it on my iPhone"),
        around("{} See shop{n}.com"),
        around("Same | {}READ MORE")[:1] * 9,
        [f"{part}: lasts {n} days at most" for n, part in enumerate(["Battery", "Lamp"] * 4)],
    ],
    ids=lambda cells: cells[0],
)
def test_prose_that_only_resembles_it_is_kept(cells):
    assert texts(cells) == cells


@pytest.mark.parametrize("pattern", ['<p style="color: red; top: 0">{}</p>', "&quot;{}&quot;"])
def test_markup_is_left_whole_until_it_is_undone(pattern):
    assert [text.strip('"') for text in texts(around(pattern))] == TEXTS


@pytest.mark.parametrize("gap", ["\n", "\n\n"])
def test_each_comment_in_a_cell_loses_its_stamp(gap):
    stamp = "2024-03-0{n} 14:10:05 - Agent N{n} (Work notes)" + gap
    cells = around(stamp + "{}\n\nCause: a loose peg.\n\n" + stamp + "It is mended.")
    assert texts(cells) == around("{}\n\nCause: a loose peg.\n\nIt is mended.")


def test_a_button_in_lower_case_is_not_taken_from_a_sentence():
    cells = [f"{text}... read more" for text in TEXTS] + ["Now I want to read more"]
    assert texts(cells) == [f"{text}..." for text in TEXTS] + cells[-1:]


def test_what_is_moved_is_named_and_kept_in_fields():
    collection = read(around("Verified | {}READ MORE", "{}READ MORE"), column="review")
    assert [document.fields for document in collection.documents[:2]] == [
        {"id": "0", "review (before the text)": "Verified", "review (after the text)": "READ MORE"},
        {"id": "1", "review (before the text)": "", "review (after the text)": "READ MORE"},
    ]
    before, after = (note.text for note in collection.notes)
    assert "in 4 rows, the extra words before the text, such as “Verified”" in before
    assert "in 8 rows, the extra words after the text, such as “READ MORE”" in after
