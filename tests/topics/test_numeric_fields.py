"""Each topic's mean of a numeric field, and the codes that only look like numbers."""

import io
import json

import numpy as np
import pandas as pd
import pytest

from lexrank.cli import main
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.reading.fields import field_of
from lexrank.settings import Settings
from lexrank.text.subset import matching
from lexrank.topics.counts import count_topics
from lexrank.topics.group_by import groups_of
from lexrank.topics.means import topic_means
from tests.topics.survey import survey, survey_csv


def documents_with(name, values):
    return [Document("Text.", fields={name: str(value)}) for value in values]


def test_the_means_equal_those_that_pandas_takes_of_the_rows(tmp_path, capsys):
    table = pd.read_csv(io.BytesIO(survey_csv()), keep_default_na=False, dtype=str)
    table.loc[::7, "Rating"] = ""
    source, rows, topics = (tmp_path / name for name in ("survey.csv", "rows.csv", "topics.csv"))
    table.to_csv(source, index=False)
    flags = ["--rows", str(rows), "--csv", str(topics), "--where", "Shop=South", "--json"]
    main(["topics", str(source), *flags])
    written, means = pd.read_csv(rows), pd.read_csv(topics, index_col="Topic")["Mean Rating"]
    assert means["All documents"] == pytest.approx(written["Rating"].mean())
    printed = json.loads(capsys.readouterr().out)["topics"]
    assert len(printed) == 4
    for topic in printed:
        expected = written["Rating"][written[f"Topic: {topic['label']}"] == 1].mean()
        assert means[topic["label"]] == pytest.approx(expected)
        assert topic["means"] == {"Rating": pytest.approx(expected)}


def test_a_scale_comes_first_and_codes_and_row_numbers_have_no_mean():
    documents = [
        Document(
            cells["Comment"],
            fields={
                "Entry": str(at),
                "Area": f"{at % 3:05}",
                "Shop ID": str(at % 4 + 1),
                "Paid": f"${at % 50}.50",
                "Stars": cells["Rating"],
            },
        )
        for at, (_, cells) in enumerate(survey()[:160])
    ]
    counts = count_topics(build_corpus(documents, Settings()), Settings())
    assert [means.field for means in topic_means(documents, counts)] == ["Stars", "Paid"]


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("F", ["00501", "02134", "10001", "10001-1234"]),
        ("F", ["007", "07", "7"]),
        ("F", ["+14155550123", "+442079460000"]),
        ("F", ["12345678901234567890", "12345678901234567891"]),
        ("App version", ["1.1", "1.10", "1.2"]),
        ("zipCode", [str(10001 + 7 * at) for at in range(20)]),
    ],
)
def test_codes_keep_their_spelling_in_groups_and_in_a_filter(name, labels):
    documents = documents_with(name, [*labels, *labels[:1] * 20])
    assert groups_of(field_of(documents, name), np.ones(len(documents), bool)).labels == labels
    for label in labels[1:]:
        assert matching(documents, Settings(where={name: [label]}).where).sum() == 1


def test_many_codes_are_not_cut_into_ranges():
    documents = documents_with("Postcode", [10001 + at % 30 for at in range(90)])
    labels = groups_of(field_of(documents, "Postcode"), np.ones(90, bool)).labels
    assert labels == [*map(str, range(10001, 10021)), "(other)"]


@pytest.mark.parametrize("name", ["Rating", "Paid", "Lines of code", "Number", "Number sold"])
def test_quantities_are_no_codes(name):
    assert not field_of(documents_with(name, ["0", "0.5", "+2", "1,000"]), name).is_code
