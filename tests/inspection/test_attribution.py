from decimal import Decimal

import numpy as np
import pytest

from lexrank.errors import InputError
from lexrank.evaluation.datasets import dataset_at
from lexrank.inspection.attribution import attribute, split_summary, topics_left_out
from lexrank.inspection.figures import find_figures
from tests.support import analysis_of, sample_texts, shared


def corpus_of(texts, **options):
    return analysis_of(texts, **options).corpus


def lacking(summary, *sources, **options):
    found = attribute(summary, corpus_of(sources, **options))
    return [a.text[start:end] for a in found for start, end in sorted(a.figures + a.names)]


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


def test_a_copied_sentence_has_cosine_1_and_its_negation_is_not_flagged():
    corpus = corpus_of(sample_texts("ferry"))
    text = corpus.sentences[0].text
    copied, denied = attribute(f"{text} {text.replace(' was ', ' was not ')}", corpus)
    assert (copied.sources[0].index, copied.sources[0].cosine) == (0, 1)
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
        ("Repairs cost $2m and 20 metres were lost.", []),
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
    expected = ["Damage: the pier broke.", "No ferry", "Hotels suffer.", "Seals thrive."]
    assert split_summary(reply, "en") == expected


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
        return np.mean([each.flagged for each in found])

    assert flagged(corpora) < 0.2
    assert flagged(corpora[1:] + corpora[:1]) > 0.9
