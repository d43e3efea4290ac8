from decimal import Decimal

import numpy as np
import pytest

from lexrank.errors import InputError
from lexrank.evaluation.datasets import dataset_at
from lexrank.inspection.attribution import attribute, topics_left_out
from lexrank.inspection.figures import find_figures
from lexrank.inspection.pasted_summary import split_summary
from lexrank.reading.blocks import Block
from lexrank.reading.document import Document, from_blocks
from tests.support import analysis_of, sample_texts, shared


def corpus_of(texts, **options):
    return analysis_of(texts, **options).corpus


def lacking(summary, *sources, **options):
    found = attribute(summary, corpus_of(sources, **options))
    return [piece for each in found for piece in each.pieces()[1::2]]


def test_a_reworded_sentence_finds_its_source_and_an_invented_one_does_not():
    corpus = corpus_of(sample_texts("ferry"))
    reworded, invented = attribute("A hotel is losing its bookings. Volcanoes erupted.", corpus)
    assert corpus.sentences[reworded.sources[0].index].id == "d4s2"
    assert (reworded.flagged, invented.flagged, invented.sources) == (False, True, ())


def test_a_sentence_that_joins_two_finds_both_and_not_a_repeat_of_the_first():
    corpus = corpus_of(sample_texts("violin"))
    [joined] = attribute("The stolen Marlow Museum violin is worth two million crowns.", corpus)
    first, second = (corpus.sentences[source.index].text for source in joined.sources)
    assert "Marlow Museum" in first
    assert "crowns" in second


def test_one_word_in_common_makes_no_further_source():
    corpus = corpus_of(["The meteor shower peaks over Asia.", "It is dangerous!"])
    [found] = attribute("A dangerous meteor shower peaks.", corpus)
    assert [source.index for source in found.sources] == [0]


def test_one_word_in_common_makes_no_close_source_unless_it_is_the_only_word():
    heading, word = attribute("Key facts:\nFacts", corpus_of(["The facts are disputed."]))
    assert (heading.close, word.close) == (False, True)


def test_a_copied_sentence_is_held_whole_and_its_negation_is_not_flagged():
    corpus = corpus_of(sample_texts("ferry"))
    text = corpus.sentences[0].text
    copied, denied = attribute(f"{text} {text.replace(' was ', ' was not ')}", corpus)
    assert (copied.sources[0].index, copied.sources[0].share) == (0, 1)
    assert not denied.flagged


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("1,500 or 1.500 or 1500 or 1.5 thousand or fifteen hundred", [1500] * 5),
        ("3,5 % and 3.50 and 0.125 and 1,234.5", [3.5, 3.5, 0.125, 1234.5]),
        ("Twenty-one of a dozen, on the 3rd; no one knew", [21, 12, 3]),
        ("two million in ٢٠٠٤, often", [2_000_000, 2004]),
    ],
)
def test_figures_are_read_as_values(text, values):
    assert [max(f.values) for f in find_figures(text)] == [Decimal(str(v)) for v in values]


@pytest.mark.parametrize(
    ("summary", "expected"),
    [
        ("Repairs cost $2m and 20 metres of pier were lost.", []),
        ("Repairs cost 2 billion and thirty metres were lost.", ["2 billion", "thirty"]),
        ("Sadly, the U.N. and Cambodian envoys met in October. Afterwards I left.", []),
        ("The UN's envoy saw Vell's pier on Oct. 5.", []),
        (
            "Zorblat and the envoy met Smith of NATO in London.",
            ["Zorblat", "Smith", "NATO", "London"],
        ),
        ("Margaret Thatcher came. Yesterday Vell left.", ["Margaret", "Thatcher"]),
        ('Vell said: "Perhaps not." Nobody agreed.', []),
    ],
)
def test_only_figures_and_names_that_the_sources_lack_are_marked(summary, expected):
    source = (
        "Waves tore twenty metres from the pier on Oct. 5, said Anna Vell. The United Nations "
        "sent an envoy to Cambodia. Repairs will cost two million."
    )
    assert lacking(summary, source) == expected


def test_a_german_noun_is_no_name():
    source = "Der Sturm hat den Hafen zerstört, und die Fähre fährt nicht mehr."
    summary = "Das Schiff bleibt wegen des Wetters in Zorblat."
    assert lacking(summary, source, language="de") == ["Zorblat"]


def test_the_markup_of_a_chat_reply_is_not_part_of_the_summary():
    reply = (
        "Here is a summary:\n\n## Key Points\n**The Storm**\n1. **Damage:** the pier\nbroke [1].\n"
        "- No ferry\n* Hotels suffer. Seals thrive.\n---"
    )
    assert split_summary(reply, "en") == [
        *("Here is a summary:", "Key Points", "The Storm", "Damage: the pier broke."),
        *("No ferry", "Hotels suffer.", "Seals thrive."),
    ]


@pytest.mark.parametrize(
    "lines",
    [
        ["Death toll: 45,000", "The 12 ministers agreed on the following:", "more aid is sent."],
        ["Bridge shut down", "Toll rises to 40", "Divers search the river."],
        ["bridge shut", "toll rises to 40", "divers search the river"],
        ["Ferry cancelled", "iPhone sales fall."],
        ["渡轮停航", "码头受损。"],
        ["[1]", "45"],
    ],
)
def test_no_line_vanishes_or_joins_another(lines):
    assert split_summary("\n".join(lines), "en") == lines


def test_a_bold_line_and_a_heading_are_checked_like_any_other():
    summary = "**Death toll: 45,000**\n## 9 towns flooded\nThe storm killed 231 people."
    assert lacking(summary, "The storm killed 231 people.") == ["45,000", "9"]


def test_a_wrapped_sentence_is_put_together_again():
    wrapped = (
        "The storm that reached the island on Monday tore the roof off the\n"
        "Harbour Hotel, which had opened in May,\nAnna Vell said to the\nlocal paper."
    )
    assert split_summary(wrapped, "en") == [wrapped.replace("\n", " ")]


def test_topics_without_a_close_source_are_left_out():
    corpus = corpus_of(["The violin was found.", "Bread needs flour.", "Seals swim.", "Hello."])
    found = attribute("Bread is made of flour.", corpus)
    assert topics_left_out(found, np.array([0, 1, 2, -1])) == [0, 2]
    assert topics_left_out([], np.array([0, 1, 2, -1])) == [0, 1, 2]


@pytest.mark.parametrize("summary", ["word " * 5000, "Go on. " * 201])
def test_a_summary_that_is_too_long_is_refused_with_the_limit(summary):
    with pytest.raises(InputError, match="The limit is"):
        attribute(summary, corpus_of(["Some text."]))


def test_duc_references_are_seldom_flagged_at_home_and_nearly_always_elsewhere():
    clusters = dataset_at(shared("data/duc2003")).clusters[-5:]
    corpora = [corpus_of(cluster.documents) for cluster in clusters]

    def flagged(sources):
        pairs = zip(clusters, sources, strict=True)
        found = [a for c, corpus in pairs for a in attribute("\n\n".join(c.references), corpus)]
        return np.mean([(not each.close, each.flagged) for each in found], axis=0)

    assert all(flagged(corpora) < (0.1, 0.35))
    assert all(flagged(corpora[1:] + corpora[:1]) > 0.9)


SAYS_IT = (
    "General Vell, who ruled Marlow as a despot for 17 years, was arrested on Friday at a private "
    "clinic after a foreign judge asked that he be extradited for hundreds of presumed murders."
)
RALLY = "About 200 supporters gathered outside the embassy."


def test_a_long_sentence_that_says_it_beats_a_short_one_on_the_same_subject():
    corpus = corpus_of(["Could they try Vell in Marlow?", SAYS_IT])
    [found] = attribute("Vell ruled Marlow for 17 years", corpus)
    assert [(source.index, source.share) for source in found.sources] == [(1, 1)]


def standing(summary, *sources, **options):
    """Where the one figure of the summary stands, and in what."""
    [found] = attribute(summary, corpus_of(sources, **options))
    [figure] = found.figures
    assert found.pieces()[1::2] == [summary[figure.start : figure.end]] * (
        figure.stands != "source"
    )
    return figure.stands, figure.mention and figure.mention.passage.text


def test_a_figure_stands_in_its_source_or_elsewhere_or_nowhere():
    sources = RALLY, "Bread costs 600 now.", "The embassy paid six hundred in fines."
    claim = "About {} supporters gathered outside the embassy.".format
    assert standing(claim("two hundred"), *sources) == ("source", RALLY)
    assert standing(claim(600), *sources) == ("elsewhere", sources[2])
    assert standing(claim(700), *sources) == ("nowhere", None)


@pytest.mark.parametrize("everything", [False, True])
@pytest.mark.parametrize(
    "other",
    [
        Block("A2777 u i 10-17 600", "front matter"),
        Block("600", "page furniture"),
        Block("Lee, A. (2004). Crowds, page 600.", "references"),
        Block("BC-BRITAIN-RALLY-1STLD-600(2TAKES)-NYT"),
        Block("Filed 10-17 0600"),
        Block("See https://example.org/news/600/rally for more."),
    ],
)
def test_a_slug_or_a_page_number_is_no_evidence(other, everything):
    document = from_blocks([other, Block(RALLY)])
    claim = RALLY.replace("200", "600")
    assert standing(claim, document, rank_everything=everything) == ("nowhere", None)


@pytest.mark.parametrize("number", ["17", "30", "1998"])
def test_a_time_stamp_is_evidence_only_for_the_same_time(number):
    document = Document(
        f"{RALLY} They left at 09:30 on 10/17/1998.", fields={"Date": "17 Oct 1998"}
    )
    assert standing(RALLY.replace("200", number), document) == ("nowhere", None)
    assert standing("They left at 9:30.", document)[0] == "source"


def test_a_figure_in_a_table_or_a_field_stands_elsewhere():
    with_table = from_blocks([Block(RALLY), Block("Police 350", "table")])
    with_field = Document(RALLY, fields={"Crowd": "350"})
    claim = RALLY.replace("200", "350")
    assert standing(claim, with_table) == ("elsewhere", "Police 350")
    assert standing(claim, with_field) == ("elsewhere", "350")


def test_on_real_news_the_source_says_it_and_a_slug_excuses_no_figure():
    [cluster] = [c for c in dataset_at(shared("data/duc2003")).clusters if c.name == "d30003t"]
    corpus = corpus_of(cluster.documents)
    ruled, rally = attribute("Pinochet ruled Chile for 17 years\nAbout 600 supporters", corpus)
    assert (corpus.sentences[ruled.sources[0].index].id, ruled.flagged) == ("d6s1", False)
    assert [figure.stands for figure in rally.figures] == ["nowhere"]
