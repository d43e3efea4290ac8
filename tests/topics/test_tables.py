"""Topics of many short documents: counts, edits, groups, and the two exported tables."""

import io
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.stats import fisher_exact

import lexrank
from lexrank import limits
from lexrank.cli import main
from lexrank.export.topic_tables import rows_csv, topics_csv
from lexrank.inspection.view_data import view_data_of, with_topics
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.reading.fields import field_of
from lexrank.settings import Settings
from lexrank.topics.comparison import compare_groups
from lexrank.topics.counts import count_topics
from lexrank.topics.find import topics_of_all
from lexrank.topics.group_by import fields_to_group_by, groups_of
from lexrank.topics.non_answers import is_non_answer
from tests.support import read_one
from tests.topics.survey import NON_ANSWERS, THEMES, WHEN, survey, survey_csv

ROWS = [(theme, cells) for theme, cells in survey() if cells["Comment"]]
THEME_OF = [theme for theme, _ in ROWS]
DOCUMENTS = [
    Document(cells["Comment"], fields={k: v for k, v in cells.items() if k != "Comment"})
    for _, cells in ROWS
]
CORPUS = build_corpus(DOCUMENTS, Settings())


def themes_in(topic):
    return {THEME_OF[int(name[1:].partition("s")[0]) - 1] for name in topic.sentences}


def table(data):
    return pd.read_csv(io.BytesIO(data), keep_default_na=False, na_values=[""])


@pytest.mark.parametrize("similarity", ["words", "meaning"])
def test_each_theme_is_a_topic_named_by_its_phrase(similarity):
    topics = lexrank.find_topics(DOCUMENTS, similarity=similarity)
    assert [(len(themes_in(topic)), topic.documents) for topic in topics] == [(1, 40)] * 4
    for topic in topics:
        (theme,) = themes_in(topic)
        phrase = topic.label.split(", ")[0].lower()
        assert " " in phrase
        assert phrase in " ".join(THEMES[theme]).lower()


def test_by_words_what_stopped_working_is_not_with_what_works():
    ways = ["It works {}.", "Mine works {}.", "It stopped working {}.", "This is not working {}."]
    texts = [way.format(when) for way in ways for when in WHEN]
    works = {f"d{number}s1" for number in range(1, 21)}
    for topic in lexrank.find_topics(texts):
        assert len({sentence in works for sentence in topic.sentences}) == 1


def test_non_answers_are_counted_apart():
    counts = count_topics(CORPUS, Settings())
    assert (counts.documents, counts.non_answers, counts.total) == ((40,) * 4, 6, 166)
    assert lexrank.find_topics(NON_ANSWERS) == []


def test_what_is_and_is_not_a_non_answer():
    silent = ["N.A.", "???", "I don't know", "Nothing else, thanks!", "RAS", "Keine Angabe", "无"]
    telling = ["No sound.", "Not good", "Nothing works", "😍", "5", "Yes", "No complaints", "Fine"]
    assert [text for text in silent + telling if is_non_answer(text)] == silent


def test_quotes_are_whole_and_different_although_fragments_are_commoner():
    texts = [cells["Comment"] for _, cells in ROWS] + ["Bass", "sound quality"] * 30
    for topic in lexrank.find_topics(texts):
        quoted = {texts[int(name[1:].partition("s")[0]) - 1] for name in topic.quotes}
        assert len(quoted) == 3
        assert all(len(text.split()) > 6 for text in quoted)


@pytest.mark.parametrize("count", [1, 3, 7])
def test_fewer_topics_merge_and_more_split_those_of_the_text(count):
    topics = lexrank.find_topics(DOCUMENTS, count=count)
    assert len({topic.label for topic in topics}) == len(topics) == count
    assert sum(len(themes_in(topic)) for topic in topics) == max(count, 4)


def test_another_count_leaves_the_map_alone():
    view_data, settings = view_data_of(CORPUS, Settings()), Settings(count=6)
    assert len(with_topics(view_data, CORPUS, settings).topics.topics) == 6
    assert (
        view_data_of(build_corpus(DOCUMENTS, settings), settings).places == view_data.places
    ).all()


def test_a_real_difference_is_named_and_an_even_split_is_noise():
    low = compare_groups(CORPUS, Settings(group_by="rating")).findings[0]
    assert low.startswith("Rating 1 (40 documents): More about “wifi connection")
    assert "(100% against 0% elsewhere)" in low
    shops = compare_groups(CORPUS, Settings(group_by="Shop"))
    assert all("within the noise" in finding for finding in shops.findings)


def test_a_gap_that_would_pass_one_test_is_noise_among_many():
    """Of twenty groups of eight rows, the first has six on the Wi-Fi where two are expected."""
    group = [number // 8 for number in range(160)]
    for wifi, other in ((8, 1), (16, 2), (24, 3), (32, 5)):
        group[wifi], group[other] = group[other], group[wifi]
    documents = [
        Document(one.text, fields={"G": str(g)}) for one, g in zip(DOCUMENTS, group, strict=False)
    ]
    found = compare_groups(build_corpus(documents, Settings()), Settings(group_by="G"))
    assert np.max(found.counts) == 6
    assert fisher_exact([[6, 2], [34, 118]]).pvalue < 0.01
    assert not np.any(found.signs)


@pytest.mark.parametrize(
    ("values", "labels"),
    [
        (["b", "", "a", "b"], ["b", "a", "(blank)"]),
        (["10", "9", "9.0", "n/a"], ["9", "10", "(other)"]),
        (range(1, 101), ["1 to 20", "21 to 40", "41 to 60", "61 to 80", "81 to 100"]),
        (
            pd.date_range("2024-01-03", "2024-01-28"),
            [f"Week of 2024-01-{d:02}" for d in (1, 8, 15, 22)],
        ),
        (
            pd.date_range("2023-11-20", "2024-04-30"),
            ["2023-11", "2023-12", *(f"2024-0{m}" for m in "1234")],
        ),
        (
            pd.date_range("2023-01-01", "2024-12-31"),
            [f"{y} Q{q}" for y in (2023, 2024) for q in "1234"],
        ),
    ],
)
def test_the_groups_of_a_field(values, labels):
    documents = [Document("Text.", fields={"F": str(value)}) for value in values]
    groups = groups_of(field_of(documents, "F"), np.ones(len(documents), bool))
    assert groups.labels == labels
    assert groups.by_week == labels[0].startswith("Week")
    assert groups.first_days == [label[-10:] if groups.by_week else None for label in labels]


def test_a_day_is_its_own_first_day_and_a_blank_has_none():
    documents = [Document("Text.", fields={"F": day}) for day in ("2024-01-03", "", "2024-01-05")]
    groups = groups_of(field_of(documents, "F"), np.ones(3, bool))
    assert (groups.first_days, groups.by_week) == (["2024-01-03", "2024-01-05", None], False)


@pytest.mark.parametrize("changes", [{}, {"distinct": True}, {"where": {"Shop": "South"}}])
@pytest.mark.parametrize("field", ["Rating", "Date"])
def test_counts_and_shares_equal_a_pandas_pivot_of_the_rows(field, changes):
    settings = Settings(group_by=field, **changes)
    corpus = build_corpus(DOCUMENTS, settings)
    rows, by_group = table(rows_csv(corpus, settings)), table(topics_csv(corpus, settings))
    long = rows.assign(Topic=rows["Topics"].str.split("; ")).explode("Topic", ignore_index=True)
    pivot = pd.crosstab(long["Topic"], long["Group"]).reindex(by_group["Topic"][:-1], fill_value=0)
    on_screen = np.array(compare_groups(corpus, settings).counts)
    assert pivot[:-2].to_numpy().tolist() == on_screen.tolist()
    for group, size in rows["Group"].value_counts().items():
        assert by_group[f"Documents ({field}: {group})"].tolist() == [*pivot[group], size]
        assert by_group[f"Share ({field}: {group})"][:-1].tolist() == pytest.approx(
            list(pivot[group] / size)
        )


def test_the_command_line_writes_the_original_table_with_its_topics(tmp_path, capsys):
    source, rows, topics = (tmp_path / name for name in ("survey.csv", "rows.csv", "topics.csv"))
    source.write_bytes(survey_csv())
    main(["topics", str(source), "--rows", str(rows), "--csv", str(topics), "--group-by", "Shop"])
    assert "Non-answers: 6 of 166 documents" in capsys.readouterr().out
    original, written = table(survey_csv()), table(rows.read_bytes())
    assert list(written)[:6] == [*original, "Group", "Topics"]
    assert written[["Rating", "Date"]].equals(original[["Rating", "Date"]])
    assert set(written["Shop"]) == {"'=North", "South"}
    shares = written.filter(like="Topic: ").mean().tolist()
    assert table(topics.read_bytes())["Share"][:-1].tolist() == pytest.approx(shares)


def test_the_rows_have_their_edited_text_and_need_no_file():
    read = read_one("survey.csv", survey_csv())
    documents = [replace(read.documents[0], text="Edited."), *read.documents[1:]]
    corpus, (source,) = build_corpus(documents, Settings()), read.sources
    for data, length in ((source.data, 167), (b"", 166)):
        written = table(rows_csv(corpus, Settings(), sources=[replace(source, data=data)]))
        assert list(written)[:5] == ["Rating", "Comment", "Shop", "Date", "Topics"]
        assert (len(written), written["Comment"][0]) == (length, "Edited.")


def test_the_command_line_does_not_write_over_its_input(tmp_path, capsys):
    (source := tmp_path / "survey.csv").write_bytes(survey_csv())
    main(["topics", str(source), "--rows", str(source)])
    assert "another file" in capsys.readouterr().err
    assert source.read_bytes() == survey_csv()


def test_ids_and_constants_are_not_offered_as_groups():
    fields = [{"Id": f"R_{n}", "Age": str(n), "Form": "A", "Shop": "NS"[n % 2]} for n in range(50)]
    assert fields_to_group_by([Document("Text.", fields=one) for one in fields]) == ["Age", "Shop"]


@pytest.mark.parametrize("similarity", ["words", "meaning"])
def test_every_row_outside_a_sample_is_given_its_topic(monkeypatch, similarity):
    monkeypatch.setattr(limits, "MAX_SENTENCES", 100)
    settings = Settings(sample=True, similarity=similarity)
    corpus = build_corpus(DOCUMENTS, settings)
    assert len(corpus) <= 100
    first = count_topics(corpus, settings)
    assert first.estimated == (similarity == "meaning")
    assert sum(first.documents) == pytest.approx(160, abs=6)
    exact = count_topics(corpus, settings, exact=True)
    assert (exact.documents, exact.non_answers, exact.estimated) == ((40,) * 4, 6, False)
    topics = lexrank.find_topics(DOCUMENTS, sample=True, similarity=similarity)
    assert [(len(themes_in(topic)), topic.documents) for topic in topics] == [(1, 40)] * 4


def test_a_progress_callback_does_not_turn_an_estimate_into_a_count(monkeypatch):
    monkeypatch.setattr(limits, "MAX_SENTENCES", 100)
    settings, shares = Settings(sample=True, similarity="meaning"), []
    corpus = build_corpus(DOCUMENTS, settings)
    in_sample, _ = topics_of_all(corpus, settings, progress=shares.append)
    assert len(in_sample) == len(corpus)
    assert count_topics(corpus, settings, progress=shares.append).estimated
    assert not shares

    everything, _ = topics_of_all(corpus, settings, exact=True, progress=shares.append)
    assert len(everything) == len(corpus) + len(corpus.subset.left_out) > len(corpus)
    assert shares
    assert not count_topics(corpus, settings).estimated  # the work is done, so it is used
