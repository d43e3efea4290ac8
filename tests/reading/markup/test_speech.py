import textwrap

import pytest

import lexrank
from lexrank.reading.blocks import Block
from lexrank.reading.formats.detection import text_format
from lexrank.reading.markup.transcripts import transcript_blocks
from tests.reading.markup.reading import SENTENCES, parts, prose, texts
from tests.support import read_one

TEXT = " ".join(SENTENCES)
LINES = textwrap.wrap(TEXT, 35)


def srt(cues):
    timing = "00:00:{:02},000 --> 00:00:{:02},000"
    return "".join(
        f"{n + 1}\r\n{timing.format(n, n + 1)}\r\n{c}\r\n\r\n" for n, c in enumerate(cues)
    )


def vtt(cues):
    timing = "00:{:02}.000 --> 00:{:02}.000 align:start"
    body = "".join(f"id-{n}\n{timing.format(n, n + 1)}\n{c}\n\n" for n, c in enumerate(cues))
    return f"WEBVTT\n\nNOTE checked\n\n{body}"


@pytest.mark.parametrize(
    "data",
    [
        srt(f"{{\\an8}}<i>{line}</i>" for line in LINES),
        vtt(LINES),
        vtt(f"{old}\n<c>{new}</c>" for old, new in zip([" ", *LINES], LINES, strict=False)),
        vtt(c for o, n in zip([" ", *LINES], LINES, strict=False) for c in (f"{o}\n{n}", n)),
        vtt(c for line in LINES for c in (line.split()[0], line)),
        vtt(f"Ada Reed: {line}" for line in LINES),
    ],
    ids=["srt", "vtt", "rolling", "rolling with pauses", "word by word", "named"],
)
def test_sentences_are_whole_and_said_once(data):
    assert prose("captions.txt", data) == SENTENCES


def test_a_line_that_is_really_said_twice_stays():
    said = ["Run!", "Run!", "Why?", "Look!", "Oh."]
    assert prose("a.srt", srt(said)) == said


def test_a_sentence_has_the_time_of_the_cue_in_which_it_begins():
    cues = ["Ask Dr.", "Reed about it. She", "knows the pier.", 'She said "Go!"']
    blocks = parts("a.srt", srt(cues).replace("00:00:03", "01:02:03"))
    assert [(block.time, block.text) for block in blocks] == [
        ("0:00", "Ask Dr. Reed about it."),
        ("0:01", "She knows the pier."),
        ("1:02:03", 'She said "Go!"'),
    ]


def test_sounds_are_set_aside_and_a_dash_is_another_voice():
    blocks = parts("a.srt", srt(["[horn sounds]", "- Is it shut?\n- Since...", "...last Friday."]))
    assert texts(blocks) == ["Is it shut?", "Since last Friday."]
    assert texts(blocks, "caption") == ["[horn sounds]"]


def test_captions_without_stops_are_cut_to_the_length_of_sentences():
    lines = [line.lower().replace(".", "") for line in LINES * 3]
    paragraphs = prose("a.vtt", vtt(lines))
    assert " ".join(paragraphs) == " ".join(lines)
    assert max(len(text.split()) for text in paragraphs) < 40


def test_an_interrupted_speaker_finishes_the_sentence():
    blocks = parts("a.vtt", vtt(["<v Ada>We shut it</v>", "<v Ben>Yes.</v>", "<v Ada>on Friday."]))
    assert [block.text for block in blocks[1:]] == ["Ada", "We shut it on Friday.", "Ben", "Yes."]


@pytest.mark.parametrize(
    "turn",
    [
        "0:0:{n}.0 --> 0:0:{n}.50\n{name}\n{said}",
        "{name}   0:0{n}\n{said}",
        "[00:00:0{n}] {name}: {said}",
        "{name} (00:0{n}):\n{said}",
        "[{name}] 10:00:0{n}\n{said}",
        "{name}: {said}",
        "10:00:0{n} From {name} to Everyone:\n\t{said}",
        "00:00:0{n}\t{name}:\t{said}",
        "{name}\n  9:0{n} AM\n{said}",
        "[10:0{n}] <{name}> {said}",
    ],
)
def test_times_and_names_are_taken_out_of_a_transcript(turn):
    names = ["Ada Reed (she/her)", "Li, Bo"] * 2
    turns = [turn.format(n=n, name=names[n], said=said) for n, said in enumerate(SENTENCES)]
    for blocks in parts("a.txt", "\n\n".join(turns)), transcript_blocks(list(map(Block, turns))):
        assert texts(blocks) == SENTENCES
        assert texts(blocks, "page furniture") == names
        times = [block.time for block in blocks if block.role == "prose"]
        assert all(f":0{n}" in time for n, time in enumerate(times)) or "{n}" not in turn


def test_a_transcript_keeps_its_pages():
    turns = [f"{('Ada', 'Ben')[n % 2]}: {said}" for n, said in enumerate(SENTENCES)]
    blocks = transcript_blocks([Block(turn, page=n + 1) for n, turn in enumerate(turns)])
    assert [block.page for block in blocks if block.role == "prose"] == [1, 2, 3, 4]


@pytest.mark.parametrize("name", ["Ada Reed (she/her)", "Li, Bo", "ada's iPhone", "李波"])
def test_any_name_is_taken_out_of_subtitles(name):
    assert prose("a.vtt", vtt(f"{name}: {said}" for said in SENTENCES)) == SENTENCES


@pytest.mark.parametrize(
    ("line", "date"),
    [
        ("3/5/24, 9:0{n}\u202fPM - {name}: {said}", "3/5/24"),
        ("05.03.24, 21:0{n} - {name}: {said}", "05.03.24"),
        ("05/03/24 21.0{n} - {name}: {said}", "05/03/24"),
        ("5/3/24, 9:0{n} p. m. - {name}: {said}", "5/3/24"),
        ("2024/3/5 下午9:0{n} - {name}: {said}", "2024/3/5"),
        ("\u200e[05/03/2024, 21:0{n}:11] ~\u202f{name}: {said}", "05/03/2024"),
        ("2024-03-05 21:0{n}:11 From {name} to Everyone:\n\t{said}\n", "2024-03-05"),
    ],
)
def test_each_message_of_a_chat_is_a_document(line, date):
    names = ["Mum ❤️", "+44 7700 900123", "ada", "Li, Bo", "ada", "ada"]
    said = [*SENTENCES[:3], f"Note: read on\n{SENTENCES[3]} <This message was edited>"]
    said += ["<Media omitted>", "\u200eimage omitted"]
    file = "\n".join(line.format(n=n, name=names[n], said=text) for n, text in enumerate(said))
    read = read_one("chat.txt", file)
    assert [d.text for d in read.documents] == [*SENTENCES[:3], f"Note: read on\n\n{SENTENCES[3]}"]
    assert [d.fields for d in read.documents] == [{"Sender": n, "Date": date} for n in names[:4]]
    assert "left out. It has 2 of them" in read.notes[0].text


@pytest.mark.parametrize(
    "text",
    [
        "Name: Ada\nTown: Bay\nName: Ben\nTown: Hill",
        "Pier: A support.\nDeck: The road.\nSpan: A gap.\nToll: A fee.",
        "\n".join(f"2024-03-0{n} 10:00 - We walked to the pier." for n in range(1, 6)),
        "Example:\nRun it.\nOutput:\nIt ends.\nExample:\nStop it.\nOutput:\nIt waits.",
        "It shut at 10:30.\nIt opened at 11:30.\nIt shut at 12:30.\nWe left at 13:00.",
    ],
)
def test_a_form_a_glossary_or_a_diary_is_no_transcript(text):
    assert text_format(text).name == "Text"
    assert transcript_blocks([Block(text)]) == [Block(text)]


def test_a_transcript_passed_as_a_string_is_taken_as_it_is():
    text = "\n\n".join(f"{('Ada', 'Ben')[n % 2]}: {said}" for n, said in enumerate(SENTENCES))
    assert lexrank.summarize([text]).sentences[0].text == f"Ada: {SENTENCES[0]}"
