"""The points that most documents make, and those that only one makes."""

from lexrank.inspection.points import by_date, points_of
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import Settings

TOLL = "The hurricane has killed {} people in Honduras, officials said."
BRIDGE = "Floods swept away the bridges on the northern highway."
ALONE = "Coffee growers expect to lose a fifth of this year's harvest."
DOCUMENTS = [
    Document(f"{TOLL.format('9,000')} {BRIDGE}", fields={"Date": "1998-11-04"}),
    Document(f"{TOLL.format(231)} {TOLL.format(232)} {ALONE}", fields={"Date": "1998-10-30"}),
    Document(f"{BRIDGE} {TOLL.format('5,000')}", fields={"Date": "1998-11-02"}),
]


def test_a_point_has_one_sentence_from_each_source_and_no_slider_moves_it():
    for threshold in (0, 0.9):
        settings = Settings(threshold=threshold)
        corpus = analyze(build_corpus(DOCUMENTS, settings, threshold), settings).corpus
        points = points_of(corpus, settings)
        tolls, bridges = (by_date(corpus, sentences) for sentences in points.shared)
        assert corpus.document_of[tolls].tolist() == [1, 2, 0]
        assert all("killed" in corpus.sentences[index].text for index in tolls)
        assert (bridges, points.unique, points.documents) == ([5, 1], [4], 3)


def test_one_shared_name_makes_no_point():
    texts = ["Quillfeather turns eighty next month.", "Could Spain try Quillfeather?"]
    corpus = build_corpus([*map(Document, texts)], Settings(language="en"))
    assert corpus.cosines(0)[1] > 0.3
    assert points_of(corpus, Settings()).shared == []
