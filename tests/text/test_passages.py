import textwrap

import pytest

import lexrank
from tests.support import read_one, split

TALK = (
    "so today we are going to mend the puncture in this old bicycle and the first thing you need "
    "is a bowl of water because the hole is often too small to see you pump a little air into the "
    "tube and hold it under the water until some bubbles come up then you dry the tube and rub it "
    "with a piece of sandpaper so that the glue has something to hold on to and after five minutes "
    "you press the patch on as hard as you can and put the tube back in the tyre"
)
LINES = textwrap.wrap(TALK, 38)
TIMED = "\n".join(f"0:{3 * n:02}\n{line}" for n, line in enumerate(LINES))
SRT = "\n".join(
    f"{n + 1}\n00:00:{3 * n:02},000 --> 00:00:{3 * n + 3:02},000\n{line}\n"
    for n, line in enumerate(LINES)
)


def check(result):
    assert " ".join(row.text for row in result.sentences) == TALK
    assert all(15 <= len(row.text.split()) <= 40 for row in result.sentences[:-1])
    assert len(result.sentences) >= 3
    assert sum("has too little punctuation" in note for note in result.notes) == 1


@pytest.mark.parametrize("text", [TALK, "\n".join(LINES), "\n\n".join(LINES), TIMED])
def test_captions_without_punctuation_become_passages_with_a_note(text):
    check(lexrank.summarize([text]))
    check(lexrank.summarize(read_one("talk.txt", text).documents))


def test_subtitles_without_punctuation_get_the_note():
    check(lexrank.summarize(read_one("talk.srt", SRT).documents))


def test_one_line_past_the_limit_of_a_sentence_is_read():
    assert " ".join(split(" ".join([TALK] * 40))) == " ".join([TALK] * 40)


def test_the_line_setting_overrides_it():
    assert split("\n".join(LINES), lines="paragraphs") == LINES
    assert split(TALK, lines="sentences") == [TALK]


def test_a_list_without_stops_stays_a_list():
    answers = [
        "the pump broke after a week",
        "love it",
        "my son rides it to school every day and has never had a puncture",
        "too heavy for me",
        "the saddle is hard but you get used to it",
        "would buy again",
        "it came without the bell that is in the picture",
    ]
    result = lexrank.summarize(["\n".join(answers)])
    assert [row.text for row in result.sentences] == answers
    assert not any("sentence ends" in note for note in result.notes)


def test_one_long_sentence_stays_whole():
    assert split(f"{TALK}.") == [f"{TALK}."]
