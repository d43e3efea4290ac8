"""A fitted summary can be read by itself, in a good order, and cites its sources."""

import pytest

import lexrank
from lexrank.extensions.standalone.dependence import dependence_of, pointer_in
from lexrank.reading.blocks import Block
from lexrank.reading.document import Document
from tests.support import analysis_of, sample_texts

STORM = [
    "A storm closed the harbour of Tarn on Monday and sank four boats.",
    "The mayor of Tarn, Ida Roe, went to the harbour in the evening.",
    "She said that the storm had done more harm to the harbour than any before.",
    "The council will pay for the following repairs to the harbour after the storm:",
    "Fishing will begin again in Tarn once the channel has been dredged.",
]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "That meant the coast was spared."),
        ("en", "But the charge gives few details."),
        ("en", "On Saturday morning, he left the town."),
        ("en", "The road is shut, she said."),
        ("en", "The mayor also called the minister."),
        ("en", "For these reasons the plan failed."),
        ("en", "Officials want him to stand trial."),
        ("en", "“We will rebuild it.”"),
        ("de", "Deshalb bleibt der Hafen zu."),
        ("fr", "C’est la pire tempête du siècle."),
        ("es", "Sin embargo, el puerto sigue cerrado."),
        ("ru", "Однако порт закрыт."),
        ("zh", "然而港口仍然关闭。"),
    ],
)
def test_a_sentence_that_points_back(language, text):
    assert pointer_in(text, language)


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "Police said that they had made two arrests."),
        ("en", "Butter and Italian cheese cost more."),
        ("en", "In this paper we study storms."),
        ("en", "Ida Roe said she would “rebuild it” soon."),
        ("de", "Erdbeben sind dort selten."),
    ],
)
def test_a_sentence_that_does_not(language, text):
    assert not pointer_in(text, language)


def test_fragments():
    lines = [*STORM, "2) Mend the pier.", "and the crane too.", *STORM[:1] * 5]
    corpus = analysis_of(["\n".join(lines)], lines="sentences", rank_everything=True).corpus
    assert dependence_of(corpus, True).is_fragment.nonzero()[0].tolist() == [3, 5, 6]


@pytest.mark.parametrize("selector", ["csis", "mmr"])
def test_a_leaning_sentence_is_avoided_or_comes_with_the_one_before(selector):
    options = {"genre": "auto", "selector": selector, "lines": "sentences"}
    analysis = analysis_of(["\n".join(STORM)], **options)
    avoided = analysis.replace(drop=["d1s2"], sentences=4)
    assert avoided.selection.shown == (0, 4)
    assert avoided.reason(2) == avoided.reason(3) == "needs context"
    assert analysis.replace(sentences=5).selection.shown == (0, 1, 2, 4)
    for steered in ({"query": "harm"}, {"keep": ["d1s3"]}):
        selection = analysis.replace(sentences=2, **steered).selection
        assert (selection.shown, selection.context) == ((1, 2), {1: 2})
        assert analysis.replace(sentences=1, **steered).selection.shown == (2,)
    assert analysis.replace(keep=["d1s3"], drop=["d1s2"]).selection.shown == (0, 2, 4)


@pytest.mark.parametrize("budget", [{"sentences": 5}, {"sentences": 40}, {"words": 120}], ids=str)
def test_no_fitted_sentence_lacks_its_context(budget):
    analysis = analysis_of(sample_texts("blackout"), genre="auto", **budget)
    shown, dependence = analysis.selection.shown, analysis.plan.dependence
    for before, index in zip((None, *shown), shown, strict=False):
        assert dependence.stands_alone[index] or before == index - 1
    assert analysis.corpus.words[list(shown)].sum() <= budget.get("words", 10_000)


def test_the_opening_comes_first_and_the_rest_by_date():
    dates = ["12 March 2021", "2 March 2021", "5 March 2021"]
    documents = [Document(f"{STORM[0]} {STORM[1]}", fields={"Date": date}) for date in dates]
    kept = {"keep": ["d1s2", "d2s2", "d3s1"], "genre": "cluster"}
    assert analysis_of(documents, **kept).selection.shown == (4, 3, 1)
    assert analysis_of(documents, keep=kept["keep"]).selection.shown == (1, 3, 4)


def test_each_of_several_papers_gets_a_sentence():
    def paper(subject, repeats):
        body = " ".join(
            f"The {subject} survey of site {n} found that {subject} numbers fell sharply."
            for n in range(repeats)
        )
        titles = ("Introduction", "Methods", "Results", "Conclusion")
        return "\n\n".join(f"{n} {title}\n\n{body}" for n, title in enumerate(titles, 1))

    papers = [paper("otter", 15), paper("otter and beaver", 15), paper("otter or mink", 1)]
    analysis = analysis_of(papers, genre="auto", redundancy=1)
    assert analysis.corpus.document_of[list(analysis.selection.shown)].tolist() == [0, 1, 2]


def test_a_sentence_cites_its_title_or_file_and_its_page_or_time():
    def document(name, fields, **place):
        return Document(STORM[0], name, parts=(Block(STORM[0], **place),), fields=fields)

    result = lexrank.summarize(
        [
            document("a.pdf", {"Title": "The  storm"}, page=3),
            document("b.pptx", {}, page=2),
            document("c.vtt", {}, time="12:05"),
            STORM[0],
        ]
    )
    assert [(s.page, s.time, s.citation) for s in result.sentences] == [
        (3, None, "The storm, p. 3"),
        (2, None, "b.pptx, slide 2"),
        (None, "12:05", "c.vtt, 12:05"),
        (None, None, "Document 4"),
    ]
