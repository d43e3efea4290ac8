import textwrap
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexrank
from lexrank import limits
from tests.support import sample_texts, split


@pytest.mark.parametrize(
    "sentences",
    [
        ["Dr. Lee met Ms. Roy in the U.S. on Jan. 5.", "It went well."],
        ["It cost $3.50, or 2.5 times more.", "Nobody paid."],
        [
            "See https://example.org/a.B?x=1.Y or www.Example.Org now.",
            "Mail a.B@example.org today.",
        ],
        ["We use Node.js and ASP.NET here.", "They work."],
        ["THE MAYOR SAID NO.", "DR. LEE AGREED.", "IT COST 3.5 MILLION."],
        ['He said "this is bad.', "It got worse.", 'Then "fine" was all he said.'],
        ["It was late (very late.", "We left.", "Nobody minded)."],
        ['"Why?" he asked.', '"Because."', "She left."],
        ["``It is over,'' she said.", "``Go home.''", "They went."],
        ["She said “stop.”", "“Why?” he asked.", "Nobody knew."],
        ["Sen. Roy, R-Miss. on Friday said so.", "Wait... what?"],
        ["the room was clean.", "the staff were kind."],
    ],
)
def test_running_text(sentences):
    assert split(" ".join(sentences)) == sentences


def test_everyday_words_are_not_taken_for_abbreviations():
    expected = ["It opens in May.", "Experts told me.", "Critics call it art.", "See art. IV too."]
    assert split(" ".join(expected)) == expected


def test_a_headline_does_not_hide_that_a_short_text_is_wrapped():
    text = "Storm Hits Coast\nThe storm hit the coast on Monday and it\ndamaged many homes."
    assert split(text) == [
        "Storm Hits Coast",
        "The storm hit the coast on Monday and it damaged many homes.",
    ]


def test_a_missing_space_after_a_full_stop():
    expected = ["It rained.", "We left in 2004.", "Then it stopped!", "Good."]
    assert split("".join(expected)) == expected


@pytest.mark.parametrize(
    ("language", "sentences"),
    [
        ("fr", ["M. Roy a dit : « Non. »", "Il est parti."]),
        ("de", ["Er kam am 3. Mai, z. B. mit dem Zug.", "Sie sagte: „Nein.“", "Gut."]),
        ("cs", ["Stalo se to 12. července.", "Pak pršelo."]),
        ("el", ["Τι κάνεις;", "Καλά."]),
        ("hi", ["आज बारिश हुई।", "नदी बढ़ गई|", "हम घर गए."]),
        ("ar", ["هل وصل القطار؟", "نعم وصل."]),
    ],
)
def test_other_languages(language, sentences):
    assert split(" ".join(sentences), language) == sentences


def test_chinese_and_japanese_need_no_spaces():
    assert split("今天下雨。他说：“走吧！”我们走了。", "zh") == [
        "今天下雨。",
        "他说：“走吧！”",
        "我们走了。",
    ]
    assert split("雨が降った。川があふれた。", "ja") == ["雨が降った。", "川があふれた。"]


@pytest.mark.parametrize("width", [25, 40, 60, 72, 80, 100])
@pytest.mark.parametrize("between", ["\n\n", "\n"])
def test_hard_wrapping_changes_nothing(width, between):
    for text in sample_texts():
        wrapped = between.join(textwrap.fill(part, width) for part in text.split("\n\n"))
        assert split(wrapped) == split(text)


def test_a_headline_over_wrapped_text_stands_alone():
    body = textwrap.fill(sample_texts()[0].split("\n\n")[0], 70)
    assert split(f"Lake closed to swimmers\n{body}") == ["Lake closed to swimmers", *split(body)]


@pytest.mark.parametrize("change", [str, str.lower, str.upper])
@pytest.mark.parametrize("stop", ["", ".", " ."])
def test_one_sentence_a_line(change, stop):
    lines = [change(sentence[:-1]) + stop for sentence in split(sample_texts()[1])]
    assert split("\n".join(lines)) == lines


def test_lists():
    text = "Bring these:\n- a warm coat\n- two maps\n• some water\n1. Go north.\n2. Turn left."
    assert split(text) == [
        "Bring these:",
        "a warm coat",
        "two maps",
        "some water",
        "1. Go north.",
        "2. Turn left.",
    ]


def test_the_line_convention_can_be_overridden():
    text = "It rained. The river\nrose fast."
    assert split(text, lines="wrapped") == ["It rained.", "The river rose fast."]
    assert split(text, lines="paragraphs") == ["It rained.", "The river", "rose fast."]
    assert split(text, lines="sentences") == ["It rained. The river", "rose fast."]


PIECES = [
    *" \n\t.!?\"'()“”«»。-•|@",
    "\r\n",
    "\n\n",
    "Dr.",
    "Word",
    "word",
    "3.5",
    "www.",
    "é",
    "字",
    "है",
]


@given(
    st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=60).map("".join)),
    st.sampled_from(["en", "fr", "de", "el", "hi", "zh", "ja"]),
    st.sampled_from(["auto", "wrapped", "paragraphs", "sentences"]),
)
def test_splitting_loses_no_words(text, language, lines):
    def letters(some):
        return [c for c in unicodedata.normalize("NFC", some) if c.isalnum()]

    sentences = split(text, language, lines)
    assert letters(" ".join(sentences)) == letters(text)
    assert all(sentence == sentence.strip() != "" for sentence in sentences)


def test_limits_are_refused_with_their_cause():
    with pytest.raises(lexrank.InputError, match="limit of 20,000 sentences"):
        lexrank.summarize(["It rains.\n" * (limits.MAX_SENTENCES + 1)])
    with pytest.raises(lexrank.InputError, match=r"talk\.txt: a sentence has"):
        lexrank.summarize([lexrank.Document("word " * 3000, "talk.txt")])
    with pytest.raises(lexrank.InputError, match="40,000,000 characters"):
        lexrank.summarize(["x" * (limits.MAX_TOTAL_CHARACTERS + 1)])
