import pytest

import lexrank
from lexrank.reading.blocks import Block
from lexrank.reading.formats.detection import text_format
from lexrank.reading.roles import assign_roles
from tests.support import read_one, split

SAID = [
    "How long have you kept bees on this roof?",
    "We put the first hive up here six years ago.",
    "Do the bees find enough to eat in town?",
    "They do better here than on most farms – it surprised us.",
]


def ranked(blocks):
    return [block.text for block in blocks if block.ranked]


@pytest.mark.parametrize(
    "line",
    [
        "00:12:{start:02} {said}",
        "12:{start:02}\t{said}",
        "12:{start:02} - {said}",
        "(12:{start:02}) {said}",
        "[12:{start:02}.000 --> 12:{end:02}.000]  {said}",
        "[12:{start:02}.000\xa0-->\xa012:{end:02}.000]\xa0{said}",
        "[00:12:{start:02},000 -> 00:12:{end:02},000] [SPEAKER_{voice}]: {said}",
        "[12:{start:02} - 12:{end:02}] Speaker {voice}: {said}",
        "12:{start:02}–12:{end:02}\n{said}",
        "[7{late}.00s -> 7{later}.00s] {said}",
        "00:12:{start:02} P{voice} – {said}",
    ],
)
def test_times_are_taken_out_of_a_file_a_document_and_pasted_text(line):
    lines = [
        line.format(
            start=4 * n, end=4 * n + 4, late=20 + 4 * n, later=24 + 4 * n, voice=n % 2, said=s
        )
        for n, s in enumerate(SAID)
    ]
    assert ranked(assign_roles(list(map(Block, lines)))) == SAID
    parts = read_one("talk.txt", "\n".join(lines)).documents[0].parts
    assert [(b.text, b.time) for b in parts if b.ranked] == [
        (said, f"12:{4 * n:02}") for n, said in enumerate(SAID)
    ]
    assert [row.text for row in lexrank.summarize(["\n".join(lines)]).sentences] == SAID


@pytest.mark.parametrize(
    "labels",
    [("I – ", "R – "), ("Q - ", "A - "), ("Interviewer — ", "Ada Reed — "), ("I- ", "P1- ")],
)
def test_a_name_and_a_dash_open_a_turn(labels):
    lines = [labels[n % 2] + said for n, said in enumerate(SAID)]
    assert ranked(read_one("talk.txt", "\n".join(lines)).documents[0].parts) == SAID
    in_sections = [*map(Block, lines[:2]), Block("Food", "heading", 1), *map(Block, lines[2:])]
    assert ranked(assign_roles(in_sections)) == SAID


@pytest.mark.parametrize(
    "text",
    [
        "09:00 Doors open and coffee is served\n09:30 A talk on bees\n10:30 A walk on the roof",
        "0:00 What this is about\n2:15 The first hive\n7:40 What the bees eat\n9:05 Thanks",
        "3:16 The bees came home.\n1:04 The roof was warm.\n2:11 The hive was full.",
        "Drone – A male bee.\nSuper – A box for honey.\nBrood – The young.\nSmoker – A tool.",
        "Bake 20–30 minutes.\nRest 5 - 10 minutes.\nBake 20–25 minutes.\nRest 5 - 8 minutes.",
        "1.10 We added a map of the hives.\n1.12 We mended the map.\n1.14 We removed the map.",
    ],
)
def test_an_agenda_a_list_of_chapters_or_a_glossary_is_no_transcript(text):
    assert text_format(text).name == "Text"
    assert " ".join(split(text)) == " ".join(text.split("\n"))
