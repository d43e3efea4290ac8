"""Telling the kinds of text apart, and fitting the summary to each."""

import random
from itertools import product

import numpy as np
import pytest

import lexrank
from lexrank.extensions.genre.detection import detect_genre
from lexrank.extensions.plan import PAPER
from lexrank.reading.document import Document
from tests.support import analysis_of, sample_texts

PARTS = ("battery", "screen", "keyboard", "charger", "speaker")
OPINIONS = ("is very good", "is terrible", "works as it should", "broke within a week")
REVIEWS = [
    f"The {part} on this little laptop {opinion} if you ask me."
    for part, opinion in product(PARTS, OPINIONS)
]


def report(*titles):
    body = "The survey of part {0} began in May. It covered site {0}. Work on it ended in June."
    return "\n\n".join(f"{n} {title}\n\n{body.format(n)}" for n, title in enumerate(titles, 1))


@pytest.mark.parametrize(
    ("documents", "genre"),
    [
        (sample_texts()[:1], "article"),
        (sample_texts(), "cluster"),
        (sample_texts("ferry"), "cluster"),
        ([report("Introduction", "Methods", "Results", "Conclusion")], "report"),
        (["\n".join(REVIEWS)], "reviews"),
        (["\n".join(REVIEWS[:10]), "\n".join(REVIEWS[10:])], "reviews"),
        ([f"Parcel {number} came on time." for number in range(200)], "reviews"),
        (["\n".join(f"Parcel {number} came on time." for number in range(60))], "reviews"),
        (["\n".join(f'"{review}" a buyer said.' for review in REVIEWS)], "article"),
        (["\n".join(f"{('Ana', 'Ben')[n % 2]}: {r}" for n, r in enumerate(REVIEWS))], "article"),
    ],
)
def test_the_genre_is_detected_and_told(documents, genre):
    result = lexrank.summarize(documents, genre="auto")
    assert result.genre == genre
    assert result.notes[0].startswith("Fitted to")
    assert result.text == lexrank.summarize(documents, genre=genre).text


def test_the_fit_is_pointed_to_only_where_it_matters():
    reviews = analysis_of(["\n".join(REVIEWS)])
    assert (reviews.genre, reviews.plan, detect_genre(reviews.corpus)) == (None, None, "reviews")
    assert "list of reviews" in PAPER.fit_hint(reviews.corpus)
    assert reviews.replace(genre="auto").plan.fit_hint(reviews.corpus) == ""
    assert PAPER.fit_hint(analysis_of(sample_texts()).corpus) == ""


def test_an_article_jumps_to_its_kth_sentence_as_1_over_k():
    jump = analysis_of(["One came. Two came. Three came."], genre="article").scores.jump
    assert jump == pytest.approx(np.array([6, 3, 2]) / 11)


def test_a_report_jumps_to_its_opening_and_its_conclusion():
    text = report("Introduction", "Methods", "Results", "Conclusions", "Further tables")
    jump = analysis_of([text], genre="report").scores.jump
    expected = np.outer([1, 1 / 4, 1 / 4, 1, 1 / 4], [1, 0.5**0.5, 1]).ravel()
    assert jump == pytest.approx(expected / expected.sum())


@pytest.mark.parametrize("selector", ["csis", "mmr", "none"])
@pytest.mark.parametrize("query", [None, "battery"])
def test_reviews_give_one_summary_in_any_order(selector, query):
    orders = [REVIEWS, REVIEWS[::-1], random.Random(1).sample(REVIEWS, len(REVIEWS))]
    options = {"genre": "auto", "selector": selector, "query": query}
    assert len({lexrank.summarize("\n".join(lines), **options).text for lines in orders}) == 1
    assert len({lexrank.summarize(lines, **options).text for lines in orders}) == 1


def test_a_genre_replaces_only_the_papers_reranker():
    fitted = analysis_of(sample_texts(), genre="auto")
    assert (fitted.selector, fitted.replace(selector="mmr").selector) == ("coverage", "mmr")
    assert fitted.text == fitted.replace(genre=None, selector="coverage").text


def stories(*counts):
    """So many documents on each story. The first story has the most to say."""
    documents = []
    for story, count in enumerate(counts):
        draw = random.Random(story)
        words = [f"w{story}x{number}" for number in range(20 if story else 60)]
        for _ in range(count):
            lines = [" ".join(draw.sample(words, 10)) + "." for _ in range(5 if story else 40)]
            documents.append(Document("\n".join(lines), name=str(story)))
    return documents


def told(documents, **options):
    result = lexrank.summarize(documents, language="en", lines="sentences", **options)
    return [sentence.document for sentence in result.sentences if sentence.selected]


def test_each_story_of_a_mix_gets_its_share():
    mix = stories(3, 3, 3)
    assert told(mix, selector="coverage") == ["0", "0", "0"]
    assert told(mix, genre="auto") == ["0", "1", "2"]
    assert told(mix, genre="auto", sentences=6) == ["0", "0", "1", "1", "2", "2"]
    assert told(mix, genre="auto", query="w0x1") == ["0", "0", "0"]


def test_stray_documents_get_no_share():
    assert told(stories(8, 1, 1), genre="auto", sentences=5) == ["0"] * 5
